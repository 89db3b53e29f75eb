//! Roots: a complete decision, with a root.

use std::cell::Cell;

use garside_conj::{SetKind, representative};
use garside_core::support::greatest_root_degree;
use garside_core::{Budget, Element, Error, Garside, Result};

use crate::centralizer::{carried_back, rank_two_centralizer};
use crate::periodic;
use crate::wreath::root_by_search;

/// An element r with rᵏ = `x` for k = `degree`, or `None` if there is none.
///
/// A root commutes with `x`, so where the centralizer is abelian of rank two it is read off its
/// basis. The roots of a periodic element are sought among simple elements. Otherwise the sliding
/// circuits of δ·(x, 1, …, 1) in ℤ ⋉ Gᵏ are searched for an element δ·(r, …, r), after Zheng
/// (2006) and Lee (2007). The solvers of `garside-crs` have faster routes.
///
/// # Errors
/// If `degree` is 0, or the budget runs out.
pub fn root<G: Garside>(
    g: &G,
    x: &Element<G>,
    degree: i64,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    root_with(g, x, degree, &|y, degree| root_by_search(g, y, degree, budget), budget)
}

/// As [`root`], for an element that is periodic or has a centralizer of rank two, or for the
/// degree ±1. It is `None` for the others, and so spares a solver the code of the search.
#[doc(hidden)]
pub fn root_without_search<G: Garside>(
    g: &G,
    x: &Element<G>,
    degree: i64,
    budget: &Budget,
) -> Result<Option<Option<Element<G>>>> {
    let is_open = Cell::new(false);
    let give_up = |_: &_, _| {
        is_open.set(true);
        Ok(None)
    };
    let found = root_with(g, x, degree, &give_up, budget)?;
    Ok((!is_open.get()).then_some(found))
}

/// Finds a root of a summit element, for a degree of 2 or more.
type Search<'a, G> = &'a dyn Fn(&Element<G>, i64) -> Result<Option<Element<G>>>;

fn root_with<G: Garside>(
    g: &G,
    x: &Element<G>,
    degree: i64,
    search: Search<'_, G>,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    match degree {
        0 => return Err(Error::input("the degree of a root cannot be 0")),
        i64::MIN => return Err(Error::limit("the degree of the root does not fit in 63 bits")),
        _ if degree < 0 => return root_with(g, &x.inverse(g), -degree, search, budget),
        1 => return Ok(Some(x.clone())),
        _ => {}
    }
    if x.exponent_sum(g).is_some_and(|sum| sum % i128::from(degree) != 0) {
        return Ok(None);
    }
    let summit = representative(g, x, SetKind::SlidingCircuits, budget)?;
    let y = &summit.element;
    let found = if y.canonical_length() == 0 && y.inf() % degree == 0 {
        Some(Element::delta_power(g, y.inf() / degree))
    } else if degree as u64 > greatest_degree(g, y) {
        None
    } else if let Some(power) = periodic::central_power(g, y, budget)? {
        periodic::root(g, y, power, degree, budget)?
    } else if let Some((inner, lattice)) = rank_two_centralizer(g, y, u64::MAX, budget)? {
        let found = lattice.root(&inner.element, degree)?;
        found.map(|r| r.conjugate(g, &inner.conjugator.inverse(g)))
    } else {
        search(y, degree)?
    };
    Ok(carried_back(g, found.into_iter().collect(), &summit.conjugator).pop())
}

/// A bound on the degree of a root of `x` ≠ 1, a super summit element.
///
/// The limits of inf(rⁿ)/n and sup(rⁿ)/n are fractions with denominators of at most ‖Δ‖ (Lee and
/// Lee), and are not both 0. Those of `x` are k times as large and lie between its inf and sup.
fn greatest_degree<G: Garside>(g: &G, x: &Element<G>) -> u64 {
    if !g.is_homogeneous() {
        return u64::MAX;
    }
    let atoms = g.length(&g.delta()) as u64;
    let by_size = x.inf().unsigned_abs().max(x.sup().unsigned_abs()).saturating_mul(atoms);
    match x.canonical_length() {
        0 | 1 => by_size,
        _ => by_size.min(greatest_root_degree(g, x)),
    }
}
