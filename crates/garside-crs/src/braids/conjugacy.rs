//! The conjugacy problem for braids through their components.

use std::mem::discriminant;

use garside_core::support::reduced_by_pure_center;
use garside_core::{BraidStructure, Budget, Element, Result};

use super::pseudo_anosov::{self, Colourings};
use super::regular::Regular;
use super::rotation::Rotation;
use super::search::{Shape, shape};
use super::strands::permutation;
use super::tubes::permuted;
use super::{FEW_STRANDS, allowance};
use crate::order::{coxeter_order, untwisted};

/// One full turn of a tube round a strand has four letters, so a shorter conjugator holds none.
const FEW_LETTERS: u64 = 3;

/// An element c with c⁻¹·x·c = y, or `None` if there is none.
///
/// Braids with few strands and few sliding circuits go to [`garside_conj::conjugator`]. So do
/// pseudo-Anosov braids, unless their circuits are many and train tracks answer. All others are cut
/// along their canonical reduction systems, and only pseudo-Anosov components need a search.
///
/// # Errors
/// If the budget runs out.
pub fn conjugator<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    y: &Element<G>,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    let direct = |budget: &Budget| garside_conj::conjugator(g, x, y, budget);
    if g.strands() <= FEW_STRANDS
        && let Some(found) = budget.attempt(allowance(x), direct)?
    {
        return found.map(|c| shorter_by_components(g, x, y, c, budget)).transpose();
    }
    conjugator_by_components(g, x, y, budget)
}

/// `c`, or the conjugator from the components if that is shorter. Sliding winds the tubes of a
/// reducible braid round one another, which is hard to undo afterwards.
fn shorter_by_components<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    y: &Element<G>,
    c: Element<G>,
    budget: &Budget,
) -> Result<Element<G>> {
    let length = c.word_length(g);
    if length <= FEW_LETTERS {
        return Ok(c);
    }
    let x_shape @ Shape::Reducible { .. } = shape(g, x, budget)? else { return Ok(c) };
    let other = by_shape(g, x, y, x_shape, budget)?;
    Ok(other.filter(|other| other.word_length(g) < length).unwrap_or(c))
}

/// As [`conjugator`], but without first trying the sliding circuits of a braid on few strands.
///
/// # Errors
/// If the budget runs out.
pub fn conjugator_by_components<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    y: &Element<G>,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    if x == y {
        return Ok(Some(Element::identity()));
    }
    if x.exponent_sum(g) != y.exponent_sum(g) {
        return Ok(None);
    }
    by_shape(g, x, y, shape(g, x, budget)?, budget)
}

/// The same for braids with equal exponent sums, once the shape of `x` is known.
fn by_shape<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    y: &Element<G>,
    x_shape: Shape<G>,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    if matches!(x_shape, Shape::PseudoAnosov) {
        return pseudo_anosov::conjugator(g, x, y, budget);
    }
    let y_shape = shape(g, y, budget)?;
    if discriminant(&x_shape) != discriminant(&y_shape) {
        return Ok(None);
    }
    // Taking the same full twists off both keeps the powers of Δ in the components small.
    let twists = -(x.inf() & !1);
    let [x, y] = [x, y].map(|side| side.clone().shifted(g, twists));
    let mut palette = Vec::new();
    let from = Regular::new(g, &x, x_shape, &mut palette, budget)?;
    let to = Regular::new(g, &y, y_shape, &mut palette, budget)?;
    let Some(tubular) = tubular_conjugator(&from, &to, budget)? else { return Ok(None) };
    let lift = from.lift(g, &to, &reduced_by_pure_center(&from.tubes.group, tubular))?;
    Ok(Some(from.conjugator.mul(g, &lift).mul(g, &to.conjugator.inverse(g)).reduced_by_center(g)))
}

/// A conjugator between the tubular braids that keeps the colours.
fn tubular_conjugator<G: BraidStructure>(
    from: &Regular<G>,
    to: &Regular<G>,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    let invariants = |form: &Regular<G>| {
        let mut colours = form.colours.clone();
        colours.sort_unstable();
        (colours, form.periodic, form.tubes.tubular.exponent_sum(&form.tubes.group))
    };
    if invariants(from) != invariants(to) {
        return Ok(None);
    }
    let g = &from.tubes.group;
    let [x, y] = [from, to].map(|form| &form.tubes.tubular);
    if from.periodic {
        // The exponent sum fixes the class of a periodic braid. Colours know the lengths of their
        // orbits, so that of the axis is no other strand's, and the sorted colours agree.
        let from = Rotation::new(g, x, &from.colours, budget)?;
        let to = Rotation::new(g, y, &to.colours, budget)?;
        let c = from.conjugator.mul(g, &to.conjugator.inverse(g));
        return least_turned(g, x, c, budget).map(Some);
    }
    let Some(plain) = pseudo_anosov::conjugator(g, x, y, budget)? else { return Ok(None) };
    let colours = permuted(&from.colours, &permutation(g, &plain));
    if colours == to.colours {
        return Ok(Some(plain));
    }
    let correction = Colourings::new(g, y, &colours, budget)?.leading_to(g, &to.colours)?;
    Ok(correction.map(|z| plain.mul(g, &z)))
}

/// A short product of a power of the periodic braid `x` and its conjugator `c`.
///
/// The way through a standard rotation may turn the disc far round. The length falls towards the
/// best power from both sides, so steps of half the size each time find it.
pub(super) fn least_turned<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    c: Element<G>,
    budget: &Budget,
) -> Result<Element<G>> {
    let mut steps = Vec::new();
    for _ in 0..coxeter_order(g, x)?.ilog2() {
        let step = steps.last().map_or_else(|| x.clone(), |step: &Element<G>| step.mul(g, step));
        steps.push(untwisted(g, &step));
    }
    let mut best = reduced_by_pure_center(g, c);
    for step in steps.iter().rev().flat_map(|step| [step.clone(), step.inverse(g)]) {
        loop {
            budget.check(0, 0)?;
            let next = reduced_by_pure_center(g, step.mul(g, &best));
            if next.word_length(g) >= best.word_length(g) {
                break;
            }
            best = next;
        }
    }
    Ok(best)
}
