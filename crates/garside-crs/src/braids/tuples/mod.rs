//! Centralizers and conjugacy of tuples of braids.

use garside_centralizer::Centralizer;
use garside_centralizer::solver::{Solver, SummitSets};
use garside_core::{BraidStructure, Budget, Element, Result};

pub(super) fn centralizer<G: BraidStructure>(
    g: &G,
    xs: &[Element<G>],
    budget: &Budget,
) -> Result<Centralizer<G>> {
    SummitSets.tuple_centralizer(g, xs, budget)
}

pub(super) fn conjugator<G: BraidStructure>(
    g: &G,
    xs: &[Element<G>],
    ys: &[Element<G>],
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    SummitSets.tuple_conjugator(g, xs, ys, budget)
}
