//! The centralizer of a pseudo-Anosov braid acts on the colourings of its strands.

use garside_core::{BraidStructure, Budget, Element, Error, Result};
use hashbrown::HashMap;

use super::centralizer;
use crate::braids::strands::permutation;
use crate::braids::tubes::permuted;

/// The orbit of a colouring under the centralizer ⟨a, b⟩ of a pseudo-Anosov braid.
pub(in crate::braids) struct Colourings<G: BraidStructure> {
    basis: [Element<G>; 2],
    /// For each colouring, exponents for which aⁱ·bʲ leads to it.
    reached: HashMap<Vec<usize>, [i64; 2]>,
    /// The exponents of a basis of the stabilizer.
    relations: [[i64; 2]; 2],
}

impl<G: BraidStructure> Colourings<G> {
    pub(in crate::braids) fn new(
        g: &G,
        x: &Element<G>,
        colours: &[usize],
        budget: &Budget,
    ) -> Result<Self> {
        let basis: [Element<G>; 2] = (centralizer(g, x, budget)?.into_generators().try_into())
            .map_err(|_| Error::internal("no basis was found for a centralizer of rank two"))?;
        let [a, b] = basis.each_ref().map(|z| permutation(g, z));
        let (mut reached, mut row) = (HashMap::<_, [i64; 2]>::new(), colours.to_vec());
        let (mut i, mut j) = (0, 0);
        while !reached.contains_key(&row) {
            j = 0;
            while reached.try_insert(row.clone(), [i, j]).is_ok() {
                (row, j) = (permuted(&row, &b), j + 1);
                budget.check(0, (reached.len() * size_of_val(colours)) as u64)?;
            }
            (row, i) = (permuted(&row, &a), i + 1);
        }
        Ok(Self { basis, relations: [[i, -reached[&row][1]], [0, j]], reached })
    }

    fn element(&self, g: &G, [i, j]: [i64; 2]) -> Result<Element<G>> {
        Ok(self.basis[0].pow(g, i)?.mul(g, &self.basis[1].pow(g, j)?))
    }

    /// Two generators for the elements of the centralizer that keep the colouring.
    pub(in crate::braids) fn stabilizer(&self, g: &G) -> Result<Vec<Element<G>>> {
        self.relations.iter().map(|&exponents| self.element(g, exponents)).collect()
    }

    /// An element of the centralizer that takes the colouring to this one.
    pub(in crate::braids) fn leading_to(
        &self,
        g: &G,
        colours: &[usize],
    ) -> Result<Option<Element<G>>> {
        self.reached.get(colours).map(|&exponents| self.element(g, exponents)).transpose()
    }
}
