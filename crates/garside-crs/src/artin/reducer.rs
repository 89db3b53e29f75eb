//! One trait for types, reduction systems and periods.

use garside_centralizer::solver::{Solver, SummitSets};
use garside_core::{ArtinTits, BraidStructure, Budget, Element, Result};

use crate::braids::{self, BraidSolver};
use crate::order::untwisted;
use crate::period::{multiple_of_period, period_by};
use crate::{NielsenThurstonType, Simplex, reduction};

/// A [`Solver`] that also does Nielsen–Thurston theory. The defaults search the sliding circuits,
/// and take their centralizers from the solver. All implementations give the same answers.
#[allow(clippy::missing_errors_doc)]
pub trait Reducer<G: ArtinTits>: Solver<G> {
    /// The Nielsen–Thurston type; see [`classify`](crate::classify) for direct products.
    fn classify(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<NielsenThurstonType> {
        reduction::classify(g, x, budget)
    }

    /// The proper irreducible parabolic subgroups that have a finite orbit under `x` and are
    /// adjacent to all others that have one. It is empty unless `x` is reducible.
    fn canonical_reduction_system(
        &self,
        g: &G,
        x: &Element<G>,
        budget: &Budget,
    ) -> Result<Simplex<G>> {
        reduction::system_by(g, x, &|y| self.centralizer(g, y, budget), budget)
    }

    /// The period of the sequence Z(x), Z(x²), Z(x³), … of centralizers.
    fn period(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<u64> {
        let x = &untwisted(g, x);
        period_by(g, x, multiple_of_period(g, x, budget)?, &|y| self.centralizer(g, y, budget))
    }
}

impl<G: ArtinTits> Reducer<G> for SummitSets {}

impl<G: BraidStructure> Reducer<G> for BraidSolver {
    fn classify(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<NielsenThurstonType> {
        braids::classify(g, x, budget)
    }

    fn canonical_reduction_system(
        &self,
        g: &G,
        x: &Element<G>,
        budget: &Budget,
    ) -> Result<Simplex<G>> {
        braids::canonical_reduction_system(g, x, budget)
    }

    fn period(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<u64> {
        braids::period(g, x, budget)
    }
}
