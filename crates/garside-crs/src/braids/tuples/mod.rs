//! Centralizers and conjugacy of tuples of braids.
//!
//! A subgroup of braids is finite cyclic modulo the centre, or holds a pseudo-Anosov braid, or
//! permutes the curves of a reduction system (Ivanov). [`action`] proves one of the three. In the
//! last case the tuple is [`cut`] into a tubular tuple and interior tuples. What a tube holds
//! becomes the colour of its strand, so every problem here is one for a coloured [`Tuple`].

mod action;
mod annulus;
mod axis;
mod cut;
mod matching;
mod symmetry;
mod tuple;

use garside_centralizer::solver::{Solver, SummitSets};
use garside_centralizer::{Centralizer, Route};
use garside_core::support::sort_by_key;
use garside_core::{BraidStructure, Budget, Element, Error, Result};

use self::tuple::Tuple;

/// Why the recursion has no answer.
enum Failure {
    Error(Error),
    /// No word that was tried has shown how some subgroup acts.
    NoProof,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

type Proved<T> = std::result::Result<T, Failure>;

pub(super) fn centralizer<G: BraidStructure>(
    g: &G,
    xs: &[Element<G>],
    budget: &Budget,
) -> Result<Centralizer<G>> {
    match Tuple::plain(g, xs, budget)?.centralizer(budget) {
        Ok(mut generators) => {
            sort_by_key(&mut generators, |z| z.word_length(g).into());
            Ok(Centralizer::new(generators, Route::Components))
        }
        Err(Failure::Error(error)) => Err(error),
        Err(Failure::NoProof) => SummitSets.tuple_centralizer(g, xs, budget),
    }
}

pub(super) fn conjugator<G: BraidStructure>(
    g: &G,
    xs: &[Element<G>],
    ys: &[Element<G>],
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    match Tuple::plain(g, xs, budget)?.conjugator(&Tuple::plain(g, ys, budget)?, budget) {
        Ok(found) => Ok(found),
        Err(Failure::Error(error)) => Err(error),
        Err(Failure::NoProof) => SummitSets.tuple_conjugator(g, xs, ys, budget),
    }
}
