//! Presentations of centralizers in type A, through braids.

use garside_centralizer::Solver;
use garside_centralizer::presentation::{Expression, Presented};
use garside_core::{ArtinTits, Braids, Budget, Element, Kernel, Result};

use super::spelled::{Spelled, renamed, restricted};
use crate::braids::BraidSolver;

/// A group of type A, and the braid group that it is.
pub(super) struct Path<'a, G> {
    g: &'a G,
    /// The atoms along the diagram.
    atoms: &'a [usize],
    braids: Braids,
}

impl<'a, G: ArtinTits> Path<'a, G> {
    pub(super) fn new(g: &'a G, atoms: &'a [usize], kernel: Kernel) -> Result<Self> {
        Ok(Self { g, atoms, braids: Braids::with_kernel(atoms.len() + 1, kernel)? })
    }

    pub(super) fn presentation(&self, x: &Element<G>, budget: &Budget) -> Result<Presented<G>> {
        BraidSolver.presentation(&self.braids, &self.braid(x)?, budget)?.map(|z| self.element(z))
    }

    pub(super) fn express(
        &self,
        x: &Element<G>,
        z: &Element<G>,
        budget: &Budget,
    ) -> Result<Option<Expression<G>>> {
        let found = BraidSolver.express(&self.braids, &self.braid(x)?, &self.braid(z)?, budget)?;
        found.map(|expression| expression.map(|z| self.element(z))).transpose()
    }

    fn braid(&self, x: &Element<G>) -> Result<Element<Braids>> {
        let Spelled { power, letters } = Spelled::new(self.g, x);
        Spelled { power, letters: restricted(&letters, self.atoms) }.element(&self.braids)
    }

    fn element(&self, braid: &Element<Braids>) -> Result<Element<G>> {
        let Spelled { power, letters } = Spelled::new(&self.braids, braid);
        Spelled { power, letters: renamed(&letters, self.atoms) }.element(self.g)
    }
}
