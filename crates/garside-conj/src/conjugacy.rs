//! The conjugacy decision and search problems.

use garside_core::support::cycle_type;
use garside_core::{Budget, Element, Garside, Product, Result};

use crate::exploration::Arrow;
use crate::search::{Goal, Packing, Record, SummitSpace};
use crate::{Conjugate, SetKind, is_rigid, representative};

/// An element c with c⁻¹·x·c = y, or `None` if there is none.
///
/// Cheap invariants are compared first. Then the sliding circuits of `x` are searched, up to
/// their symmetries, until one of `y` turns up. No central power of Δ would shorten c.
///
/// # Errors
/// If the budget runs out.
pub fn conjugator<G: Garside>(
    g: &G,
    x: &Element<G>,
    y: &Element<G>,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    if x == y {
        return Ok(Some(Element::identity()));
    }
    if invariants_differ(g, x, y) {
        return Ok(None);
    }
    let kind = SetKind::SlidingCircuits;
    let (from, to) = (representative(g, x, kind, budget)?, representative(g, y, kind, budget)?);
    let shape = |x: &Element<G>| (x.inf(), x.sup(), is_rigid(g, x));
    if shape(&from.element) != shape(&to.element) {
        return Ok(None);
    }

    let packing = Packing::new(g, &from.element, kind, true);
    let mut goal = Vec::new();
    let (shift, _) = packing.pack(g, &to.element, &mut Vec::new(), &mut goal);
    let Some(mut c) = search(g, from, packing, &|vertex| vertex == goal, budget)? else {
        return Ok(None);
    };
    c.mul(g, &to.conjugator.mul(g, &shift.conjugator(g, &to.element)).inverse(g));
    Ok(Some(without_powers(g, x, c.finish(g))))
}

/// Searches the set of this kind in the class of `x` for an element that is `wanted`, and stops
/// at the first.
///
/// Only one element is tested for each orbit under τ and, among rigid elements of the two
/// smallest sets, under cycling. So `wanted` must not change along these.
///
/// # Errors
/// If the positive conjugates are asked for and `x` is not positive, or the budget runs out.
pub fn find_conjugate<G: Garside>(
    g: &G,
    x: &Element<G>,
    kind: SetKind,
    wanted: impl Fn(&Element<G>) -> bool + Sync,
    budget: &Budget,
) -> Result<Option<Conjugate<G>>> {
    let from = representative(g, x, kind, budget)?;
    let packing = Packing::new(g, &from.element, kind, true);
    let goal = |vertex: &[u8]| wanted(&packing.unpack(g, vertex, Element::identity()));
    Ok(search(g, from, packing, &goal, budget)?.map(|c| Conjugate::new(g, x, c.finish(g))))
}

/// The conjugator of `from`, continued to the first vertex that is the goal.
fn search<G: Garside>(
    g: &G,
    from: Conjugate<G>,
    packing: Packing,
    goal: Goal<'_>,
    budget: &Budget,
) -> Result<Option<Product<G>>> {
    let space = SummitSpace { g, member: &from.element, packing };
    let (mut search, shift) = space.search(Record::Tree, Some(goal));
    search.run(&space, budget)?;
    let Some(found) = search.found else { return Ok(None) };
    let mut c = Product::from(from.conjugator);
    c.mul(g, &shift.conjugator(g, &from.element));
    for edge in search.path_to(found) {
        let source = || packing.unpack(g, search.store.get(edge.source), Element::identity());
        c.mul(g, &Arrow::unpack(g, &search, &edge).conjugator(g, source));
    }
    Ok(Some(c))
}

/// Takes off the powers of `x` and of the centre that make a conjugator of `x` longer.
fn without_powers<G: Garside>(g: &G, x: &Element<G>, c: Element<G>) -> Element<G> {
    let mut best = c.reduced_by_center(g);
    let mut length = best.word_length(g);
    for step in [x.clone(), x.inverse(g)] {
        let step = step.reduced_by_center(g);
        loop {
            let next = step.mul(g, &best).reduced_by_center(g);
            let next_length = next.word_length(g);
            if next_length >= length {
                break;
            }
            (best, length) = (next, next_length);
        }
    }
    best
}

/// Whether the exponent sums or the cycle types show that `x` and `y` are not conjugate.
pub(crate) fn invariants_differ<G: Garside>(g: &G, x: &Element<G>, y: &Element<G>) -> bool {
    let cycles = |x: &Element<G>| x.permutation(g).map(|images| cycle_type(&images));
    x.exponent_sum(g) != y.exponent_sum(g) || cycles(x) != cycles(y)
}
