//! From a braid in normal form to its train track, and from the track's words back.

use garside_conj::Conjugate;
use garside_core::support::reduced_by_pure_center;
use garside_core::{BraidStructure, Budget, Element, Error, Result};
use garside_curves::short_word;
use garside_curves::track::{Basis, Search, SplittingCycle};

use crate::braids::search::slid;
use crate::braids::strands::permutation;

/// Each attempt doubles the precision or the rounds, so a pseudo-Anosov braid meets the limits of
/// any machine long before it has had this many.
const MOST_ATTEMPTS: usize = 48;

/// The splitting cycle of a conjugate of a braid.
pub(in crate::braids) struct Track<G: BraidStructure> {
    pub(in crate::braids) cycle: SplittingCycle,
    pub(super) conjugator: Element<G>,
}

/// The search for a [`Track`].
pub(in crate::braids) struct Tracker<G: BraidStructure> {
    search: Search,
    conjugator: Element<G>,
    found: Option<SplittingCycle>,
}

impl<G: BraidStructure> Tracker<G> {
    /// A long conjugator costs the track precision and splits, so slidings take it off. They would
    /// only lengthen the word of a braid that has none: that is where they do not halve the factors.
    pub(in crate::braids) fn new(g: &G, x: &Element<G>, budget: &Budget) -> Result<Self> {
        let mut start = slid(g, x, budget)?;
        if 2 * start.element.canonical_length() >= x.canonical_length() {
            start = Conjugate::trivial(x.clone());
        }
        let word = short_word(g, &reduced_by_pure_center(g, start.element), budget)?;
        Ok(Self {
            search: Search::new(g.strands(), &word)?,
            conjugator: start.conjugator,
            found: None,
        })
    }

    /// Makes one attempt, and tells whether the braid is now proved pseudo-Anosov.
    pub(in crate::braids) fn attempt(&mut self, budget: &Budget) -> Result<bool> {
        if self.found.is_none() {
            self.found = self.search.attempt(budget)?;
        }
        Ok(self.found.is_some())
    }

    /// The track of a braid that is known to be pseudo-Anosov.
    pub(in crate::braids) fn finish(mut self, budget: &Budget) -> Result<Track<G>> {
        for _ in 0..MOST_ATTEMPTS {
            self.attempt(budget)?;
            if let Some(cycle) = self.found {
                return Ok(Track { cycle, conjugator: self.conjugator });
            }
        }
        Err(Error::internal("no train track was found for a pseudo-Anosov braid"))
    }
}

impl<G: BraidStructure> Track<G> {
    /// For each puncture of the braid, its position in the conjugate.
    pub(in crate::braids) fn places(&self, g: &G) -> Vec<u32> {
        permutation(g, &self.conjugator)
    }

    /// The root and the rotation of a basis, as braids that commute with `x`.
    pub(super) fn centralizer(
        &self,
        g: &G,
        x: &Element<G>,
        basis: &Basis,
    ) -> Result<[Element<G>; 2]> {
        let back = self.conjugator.inverse(g);
        let symmetry = |word: &[i32]| {
            let z = Element::from_word(g, word)?.conjugate(g, &back);
            match z.commutes_with(g, x) {
                true => Ok(z),
                false => Err(Error::internal("a symmetry of a train track does not commute")),
            }
        };
        let root = if basis.power == 1 { x.clone() } else { symmetry(&basis.root)? };
        let rotation =
            if basis.order == 1 { Element::identity() } else { symmetry(&basis.rotation)? };
        // The rotation itself has the part 1/order of the exponent sum of Δ².
        let twist = (g.strands() * (g.strands() - 1)) as i128;
        let missing =
            twist / i128::from(basis.order) - rotation.exponent_sum(g).unwrap_or_default();
        Ok([reduced_by_pure_center(g, root), rotation.shifted(g, 2 * (missing / twist) as i64)])
    }
}
