//! Roots: a complete decision, with a root.

use garside_conj::{SetKind, conjugator, find_conjugate, representative};
use garside_core::support::greatest_root_degree;
use garside_core::{Budget, Element, Error, Garside, Result};

use crate::centralizer::{carried_back, rank_two_centralizer};
use crate::periodic;
use crate::wreath::{Tuple, Wreath};

/// An element r with rᵏ = `x` for k = `degree`, or `None` if there is none.
///
/// A root commutes with `x`, so where the centralizer is abelian of rank two it is read off its
/// basis. The roots of a periodic element are sought among simple elements. Otherwise the sliding
/// circuits of δ·(x, 1, …, 1) in ℤ ⋉ Gᵏ are searched for an element δ·(r, …, r), after Zheng
/// (2006) and Lee (2007). For braids, `garside-crs` has a faster route.
///
/// # Errors
/// If `degree` is 0, or the budget runs out.
pub fn root<G: Garside>(
    g: &G,
    x: &Element<G>,
    degree: i64,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    match degree {
        0 => return Err(Error::input("the degree of a root cannot be 0")),
        i64::MIN => return Err(Error::limit("the degree of the root does not fit in 63 bits")),
        _ if degree < 0 => return root(g, &x.inverse(g), -degree, budget),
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
        by_search(g, y, degree, budget)?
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

/// Sliding keeps δ·(r, …, r) in that shape, so if `x` has a root, such an element is on a circuit.
fn by_search<G: Garside>(
    g: &G,
    x: &Element<G>,
    degree: i64,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    let factors = x.canonical_length() as u64 + g.tau_order() as u64 + 2;
    budget.check(0, (degree as u64).saturating_mul(8 * factors * g.simple_bytes() as u64))?;
    let wreath = &Wreath { g, degree: degree as usize };

    // A central power of Δ has an evident root. The rest of x is dealt out evenly to the entries:
    // δ·(y₀, …, yₖ₋₁) is conjugate to δ·(x, 1, …, 1) as soon as y₀⋯yₖ₋₁ = x.
    let order = g.tau_order() as i64;
    let center = x.inf().div_euclid(order).div_euclid(degree) * order;
    let deltas = (x.inf() - center * degree) as usize;
    let pieces: Vec<_> =
        std::iter::repeat_n(g.delta(), deltas).chain(x.factors().to_vec()).collect();
    let rows = pieces.len().div_ceil(wreath.degree);
    let row = |row: usize| {
        let entry = |i: usize| {
            let share = |i: usize| i * pieces.len() / wreath.degree;
            pieces[share(i)..share(i + 1)].get(row).cloned().unwrap_or_else(|| g.identity())
        };
        Tuple { entries: (0..wreath.degree).map(entry).collect(), turn: false }
    };
    let mut simples: Vec<_> = (0..rows).map(row).collect();
    simples.push(wreath.atom(wreath.atom_count() - 1));
    let start = Element::from_simples(wreath, 0, &simples);

    let diagonal = |w: &Element<Wreath<'_, G>>| {
        w.factors().iter().all(|s| s.entries.iter().all(|a| *a == s.entries[0]))
    };
    let Some(found) = find_conjugate(wreath, &start, SetKind::SlidingCircuits, diagonal, budget)?
    else {
        return Ok(None);
    };
    let entries: Vec<_> = found.element.factors().iter().map(|s| s.entries[0].clone()).collect();
    let r = Element::from_simples(g, found.element.inf() + center, &entries);
    let c = conjugator(g, &r.pow(g, degree)?, x, budget)?.expect("rᵏ is conjugate to x");
    Ok(Some(r.conjugate(g, &c)))
}
