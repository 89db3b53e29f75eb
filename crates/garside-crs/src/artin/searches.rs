//! The large generic algorithms that the reductions call, as pointers.
//!
//! A call by name on a concrete structure would compile them into this crate as well as into the
//! program. So they are named only here, in a function that is compiled with its caller.

use garside_centralizer::solver::SummitSets;
use garside_centralizer::{Options, twisted};
use garside_conj::{Exploration, SetKind};
use garside_core::{
    Artin, Automorphism, Budget, CoxeterElement, CoxeterType, Element, Kernel, Result,
};

use super::Reducer;
use super::engine::{Engine, engine};
use super::factors::standard_matrix;
use super::periodic::{Question, in_dual_structure};
use super::spelled::Spelled;
use crate::period::{Centralizers, multiple_of_period, period_by};
use crate::{Parabolic, parabolic_closure};

/// An element of a concrete classical structure.
pub(super) type Elt = Element<Artin>;
type Simple = CoxeterElement;
/// A word, and perhaps one to which it is to be conjugated.
type Words<'a> = (&'a [i32], Option<&'a [i32]>);
type TwistedSearch = fn(CoxeterType, &[usize], Words<'_>, &Budget) -> Result<Vec<Spelled>>;

#[derive(Clone, Copy)]
pub(super) struct Searches {
    pub(super) kernel: Kernel,
    pub(super) engine: fn(CoxeterType, Kernel) -> Result<Box<dyn Engine>>,
    pub(super) summit: &'static dyn Reducer<Artin>,
    pub(super) dual: fn(&Artin, &Elt, Question<'_>, &Budget) -> Result<Vec<Elt>>,
    pub(super) twisted: TwistedSearch,
    pub(super) orbits: fn(&Artin, &Elt, SetKind, &Budget) -> Result<Exploration<Artin>>,
    pub(super) minimal: fn(&Artin, &Elt, SetKind, &Budget) -> Result<Vec<Simple>>,
    pub(super) least: fn(&Artin, &Elt, SetKind, &Simple, &Budget) -> Result<Simple>,
    pub(super) small: fn(&Artin, Vec<Elt>, &Budget) -> Result<Vec<Elt>>,
    pub(super) shortened: fn(&Artin, Vec<Elt>, &Budget) -> Result<Vec<Elt>>,
    pub(super) closure: fn(&Artin, &Elt, &Budget) -> Result<Parabolic<Artin>>,
    pub(super) multiple_of_period: fn(&Artin, &Elt, &Budget) -> Result<i64>,
    pub(super) period: fn(&Artin, &Elt, i64, Centralizers<'_, Artin>) -> Result<u64>,
}

impl Searches {
    #[inline]
    pub(super) fn new(kernel: Kernel) -> Self {
        Self {
            kernel,
            engine,
            summit: &SummitSets,
            dual: in_dual_structure,
            twisted,
            orbits: Exploration::of_orbits,
            minimal: garside_conj::minimal_simple_elements,
            least: garside_conj::least_conjugator,
            small: garside_centralizer::small_generating_set,
            shortened: super::shortened,
            closure: parabolic_closure,
            multiple_of_period,
            period: period_by,
        }
    }
}

/// The twisted conjugator between two words if there is one, or the twisted centralizer of one.
#[inline]
fn twisted(
    kind: CoxeterType,
    twist: &[usize],
    (word, other): Words<'_>,
    budget: &Budget,
) -> Result<Vec<Spelled>> {
    let g = &Artin::new(&standard_matrix(kind)?);
    let images = Vec::from_iter(twist.iter().map(|&atom| atom as i32 + 1));
    let f = &Automorphism::new(g, &images, budget)?;
    let x = &[Element::from_word(g, word)?];
    let found = match other {
        Some(other) => {
            let y = &[Element::from_word(g, other)?];
            Vec::from_iter(twisted::conjugator(&SummitSets, g, f, x, y, budget)?)
        }
        None => twisted::centralizer(&SummitSets, g, f, x, &Options::default(), budget)?
            .into_generators(),
    };
    Ok(Spelled::all(g, &found))
}

/// As [`Budget::attempt`], but it fails where no larger allowance could help.
pub(super) fn attempt<T>(
    budget: &Budget,
    vertices: u64,
    search: impl FnOnce(&Budget) -> Result<T>,
) -> Result<Option<T>> {
    match vertices < budget.max_vertices() {
        true => budget.attempt(vertices, search),
        false => search(budget).map(Some),
    }
}
