//! The type of a braid, read off a rigid power.
//!
//! If a rigid braid is reducible, one of its essential curves is round, or is almost round with
//! inner strands that cross in no factor or in all (González-Meneses and Wiest).

use std::ops::Range;

use garside_core::support::bytes;
use garside_core::{BraidStructure, Budget, Element, Result};

use super::Shape;
use crate::braids::arcs::{AlmostRound, almost_round_curves};
use crate::braids::strands::{Strands, outermost, permutation, uncrossed};
use crate::braids::{curve_subgroup, punctures_of};

/// A family of disjoint round curves that `x` permutes. It is not empty if the orbit of some
/// essential curve is round.
pub(super) fn round_family<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Vec<Range<usize>>> {
    let curves = Strands::new(g, x).round_curves(budget)?;
    Ok(outermost(uncrossed(&curves, g.strands())))
}

/// The shape of `x`. It is pseudo-Anosov if its rigid `power` has no round curve or arc with a
/// finite orbit at all. `None` if there are some, but their images under `x` cross them.
pub(super) fn shape_from_power<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    power: &Element<G>,
    budget: &Budget,
) -> Result<Option<Shape<G>>> {
    let strands = Strands::new(g, power);
    let round = strands.round_curves(budget)?;
    let mut is_reducible = !round.is_empty();
    for punctures in uncrossed(&round, g.strands()) {
        let curve = AlmostRound { standardizer: g.identity(), punctures };
        if let Some(shape) = make_orbit_round(g, x, curve, budget)? {
            return Ok(Some(shape));
        }
    }
    for crossing in [false, true] {
        if strands.steady_pairs(crossing).next().is_none() {
            continue;
        }
        // Strands that cross in every factor of a braid cross in none of its inverse.
        let uncrossing = if crossing { &power.inverse(g) } else { power };
        let Some(curves) = almost_round_curves(g, uncrossing, budget)? else { continue };
        is_reducible = true;
        for curve in curves {
            if let Some(shape) = make_orbit_round(g, x, curve, budget)? {
                return Ok(Some(shape));
            }
        }
    }
    Ok((!is_reducible).then_some(Shape::PseudoAnosov))
}

/// Makes the images of a curve under `x` round, one by one. That succeeds if they are disjoint.
fn make_orbit_round<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    AlmostRound { standardizer, mut punctures }: AlmostRound<G>,
    budget: &Budget,
) -> Result<Option<Shape<G>>> {
    let mut x = x.conjugate_by_simple(g, &standardizer);
    let mut steps = vec![standardizer];
    // The curve comes back when one of its punctures does, and only so many copies fit side by side.
    let images = permutation(g, &x);
    let orbit = std::iter::successors(Some(punctures.start), |&i| Some(images[i] as usize));
    let others = orbit.skip(1).take_while(|i| !punctures.contains(i)).count();
    for _ in 0..others.min(g.strands() / punctures.len() - 1) {
        budget.check(0, bytes(g, &x))?;
        let image = curve_subgroup(g, &punctures).conjugate(g, &x);
        x = x.conjugate(g, image.standardizer());
        // A minimal standardizer never has Δ as a prefix.
        steps.extend_from_slice(image.standardizer().factors());
        punctures = punctures_of(&image);
    }
    let curves = round_family(g, &x, budget)?;
    Ok((!curves.is_empty()).then_some(Shape::Reducible { steps, curves }))
}
