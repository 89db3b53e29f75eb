//! Presentations of centralizers: through braids in type A, and else from the summit graph.

use garside_centralizer::presentation::{Expression, Presented};
use garside_centralizer::{Centralizer, Solver};
use garside_core::{ArtinTits, BraidStructure, BraidTask, Budget, Element, Result};

use super::ArtinSolver;
use super::spelled::{Spelled, renamed, restricted};
use crate::braids::BraidSolver;

/// The solver's centralizers, with the default way to their relations.
pub(super) struct ByGraph<'a>(pub(super) &'a ArtinSolver);

impl<G: ArtinTits> Solver<G> for ByGraph<'_> {
    fn centralizer(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Centralizer<G>> {
        self.0.centralizer(g, x, budget)
    }
}

/// The task that presents the centralizer of `x`.
pub(super) struct Present<'a, G: ArtinTits> {
    pub(super) g: &'a G,
    /// The atoms along the diagram.
    pub(super) path: &'a [usize],
    pub(super) x: &'a Element<G>,
    pub(super) budget: &'a Budget,
}

/// The task that expresses an element in the generators of that presentation.
pub(super) struct Express<'a, G: ArtinTits>(pub(super) Present<'a, G>, pub(super) &'a Element<G>);

impl<G: ArtinTits> Present<'_, G> {
    fn braid<H: BraidStructure>(&self, braids: &H, x: &Element<G>) -> Result<Element<H>> {
        let Spelled { power, letters } = Spelled::new(self.g, x);
        Spelled { power, letters: restricted(&letters, self.path) }.element(braids)
    }

    fn element<H: BraidStructure>(&self, braids: &H, braid: &Element<H>) -> Result<Element<G>> {
        let Spelled { power, letters } = Spelled::new(braids, braid);
        Spelled { power, letters: renamed(&letters, self.path) }.element(self.g)
    }
}

impl<G: ArtinTits> BraidTask for Present<'_, G> {
    type Output = Result<Presented<G>>;

    fn run<H: BraidStructure + 'static>(self, braids: H) -> Self::Output {
        let found =
            BraidSolver.presentation(&braids, &self.braid(&braids, self.x)?, self.budget)?;
        found.map(|z| self.element(&braids, z))
    }
}

impl<G: ArtinTits> BraidTask for Express<'_, G> {
    type Output = Result<Option<Expression<G>>>;

    fn run<H: BraidStructure + 'static>(self, braids: H) -> Self::Output {
        let Self(task, z) = self;
        let (x, z) = (task.braid(&braids, task.x)?, task.braid(&braids, z)?);
        let found = BraidSolver.express(&braids, &x, &z, task.budget)?;
        found.map(|expression| expression.map(|z| task.element(&braids, z))).transpose()
    }
}
