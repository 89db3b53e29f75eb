//! Tuples by the summit sets: along the axis of a generic entry, or else by a search.

use garside_conj::{TupleExploration, simultaneous_conjugator};
use garside_core::{Budget, Element, Garside, Product, Result};

use crate::axis::{Axis, Outcome, conjugates};
use crate::centralizer::carried_back;
use crate::small::{essential_loops, nielsen_reduced};
use crate::{Centralizer, Route};

/// The entries that are tried as generic elements. Each failure costs a search, and where this many
/// are not generic the others are seldom so.
const FIRST_ENTRIES: usize = 3;

/// If some xᵢ has an abelian centralizer of rank two, as generic elements do, the solutions of
/// its equation are tried in turn, until one fits or none can. Other systems are decided by a
/// search among tuples.
pub(crate) fn conjugator<G: Garside>(
    g: &G,
    xs: &[Element<G>],
    ys: &[Element<G>],
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    if xs.len() != ys.len()
        || xs.iter().zip(ys).any(|(x, y)| x.inf() > y.sup() || y.inf() > x.sup())
    {
        // This gives the error, or refutes the system at once.
        return simultaneous_conjugator(g, xs, ys, budget);
    }
    for (x, y) in candidates(g, xs, xs).zip(candidates(g, ys, xs)) {
        let Some(axis) = Axis::new(g, &x, xs, budget)? else { continue };
        let Some(to_y) = garside_conj::conjugator(g, &axis.summit.element, &y, budget)? else {
            return Ok(None);
        };
        match connect(g, &axis, &conjugates(g, ys, &to_y.inverse(g)), budget)? {
            Outcome::Reached(z) => {
                let c = axis.summit.conjugator.mul(g, &z).mul(g, &to_y);
                return Ok(Some(c.reduced_by_center(g)));
            }
            Outcome::Never => return Ok(None),
            Outcome::Unknown => {}
        }
    }
    simultaneous_conjugator(g, xs, ys, budget)
}

/// Words in the entries that may well be generic: the first few entries, then two products.
///
/// Each entry loses the central power of Δ that the same one of `model` has, so no sum overflows.
fn candidates<'a, G: Garside>(
    g: &'a G,
    tuple: &'a [Element<G>],
    model: &'a [Element<G>],
) -> impl Iterator<Item = Element<G>> + 'a {
    let entry = move |i: usize| {
        let center = model[i].inf() - model[i].inf().rem_euclid(g.tau_order() as i64);
        tuple[i].clone().shifted(g, -center)
    };
    let backwards = move || {
        let mut product = Product::default();
        for i in (0..tuple.len()).rev() {
            product.mul(g, &entry(i));
        }
        product.finish(g)
    };
    let words = if tuple.is_empty() { 0 } else { tuple.len().min(FIRST_ENTRIES) + 2 };
    (0..words).map(move |word| match words - word {
        1 => entry(0).mul(g, &entry(0)).mul(g, &backwards()),
        2 => backwards(),
        _ => entry(word),
    })
}

/// Whether some element of the axis conjugates its tuple to `goal`.
fn connect<G: Garside>(
    g: &G,
    axis: &Axis<'_, G>,
    goal: &[Element<G>],
    budget: &Budget,
) -> Result<Outcome<G>> {
    if let Some(d) = axis.turn_to(goal) {
        return Ok(Outcome::Reached(d.clone()));
    }
    let forward = axis.walk(&axis.step, goal, budget)?;
    if matches!(forward, Outcome::Reached(_)) {
        return Ok(forward);
    }
    Ok(match axis.walk(&axis.step.inverse(g), goal, budget)? {
        Outcome::Never => forward,
        backward => backward,
    })
}

/// The centralizer of a tuple, by the same two routes.
pub(crate) fn centralizer<G: Garside>(
    g: &G,
    elements: &[Element<G>],
    budget: &Budget,
) -> Result<Centralizer<G>> {
    for x in candidates(g, elements, elements) {
        let Some(axis) = Axis::new(g, &x, elements, budget)? else { continue };
        // A subgroup of ⟨a⟩ × ⟨d⟩ has a triangular basis.
        let mut generators = Vec::from_iter(axis.turn_to(&axis.tuple).cloned());
        match axis.walk(&axis.step, &axis.tuple, budget)? {
            Outcome::Reached(z) => generators.push(z),
            Outcome::Never => {}
            Outcome::Unknown => continue,
        }
        let generators = carried_back(g, generators, &axis.summit.conjugator);
        return Ok(Centralizer::new(nielsen_reduced(g, generators, budget)?, Route::Orbits));
    }
    let found = TupleExploration::new(g, elements, budget)?;
    // These conjugators are closed under joins, so a cell's diagonal never needs raising.
    let loops = essential_loops(g, found.arrows(), &mut |_, s| Ok(s.clone()), budget)?;
    let generators = nielsen_reduced(g, carried_back(g, loops, found.conjugator()), budget)?;
    Ok(Centralizer::new(generators, Route::Tuples))
}
