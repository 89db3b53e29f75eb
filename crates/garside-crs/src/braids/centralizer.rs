//! Centralizers of braids through their components.

use garside_centralizer::{Centralizer, Route, small_generating_set};
use garside_core::support::bytes;
use garside_core::{BraidStructure, Budget, Element, Result};

use super::pseudo_anosov::{self, Colourings};
use super::regular::Regular;
use super::rotation::Rotation;
use super::search::{Shape, shape};
use super::{FEW_STRANDS, allowance};
use crate::order::untwisted;

/// Up to this many generators are shortened all together.
const ALL_PAIRS: usize = 48;

/// Generators for the braids that commute with `x`.
///
/// A braid with few strands and few sliding circuits goes to [`garside_centralizer::centralizer`].
/// So does a pseudo-Anosov braid, or a rigid power of it if its own circuits are many; it gets two
/// generators. All others go to [`centralizer_by_components`], whose bound always holds.
///
/// # Errors
/// If the budget runs out.
pub fn centralizer<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Centralizer<G>> {
    let (pairs, odd) = (g.strands() / 2, g.strands() % 2);
    let direct = |budget: &Budget| garside_centralizer::centralizer(g, x, budget);
    if x.canonical_length() == 0 && x.inf() % 2 == 0 {
        return direct(budget);
    }
    if g.strands() <= FEW_STRANDS
        && let Some(found) = budget.attempt(allowance(x), direct)?
        && found.generators().len() <= pairs * (pairs + 1 + 2 * odd) / 2
    {
        return Ok(found);
    }
    match shape(g, x, budget)? {
        Shape::PseudoAnosov => pseudo_anosov::centralizer(g, x, budget),
        shape => by_components(g, x, shape, budget),
    }
}

/// Generators for the braids that commute with `x`, from the centralizers of its components.
///
/// The centralizer is the product of those of the interior braids, extended by the braids of tubes
/// that commute with the tubular braid and take tubes to ones with conjugate contents
/// (González-Meneses and Wiest). Only pseudo-Anosov components need their sliding circuits.
///
/// There are at most k(k + 1)/2 generators on 2k strands, and k(k + 3)/2 on 2k + 1 strands.
///
/// # Errors
/// If the budget runs out.
pub fn centralizer_by_components<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Centralizer<G>> {
    by_components(g, x, shape(g, x, budget)?, budget)
}

fn by_components<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    shape: Shape<G>,
    budget: &Budget,
) -> Result<Centralizer<G>> {
    let generators = generators(g, x, shape, budget)?;
    // Nielsen moves try all pairs. The set is already small in number, so a long list is shortened
    // among neighbours only, which come from the same component.
    let portion = if generators.len() <= ALL_PAIRS { ALL_PAIRS } else { 8 };
    let mut small = Vec::new();
    for neighbours in generators.chunks(portion) {
        small.extend(small_generating_set(g, neighbours.to_vec(), budget)?);
    }
    small.sort_by_cached_key(|z| z.word_length(g));
    Ok(Centralizer::new(small, Route::Components))
}

fn generators<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    outer_shape: Shape<G>,
    budget: &Budget,
) -> Result<Vec<Element<G>>> {
    let mut palette = Vec::new();
    let regular = Regular::new(g, &untwisted(g, x), outer_shape, &mut palette, budget)?;
    let Regular { tubes, colours, .. } = &regular;
    let (back, mut found, mut memory) = (regular.conjugator.inverse(g), Vec::new(), 0);
    let mut add = |z: Element<G>| {
        let z = z.conjugate(g, &back);
        memory += bytes(g, &z);
        found.push(z);
        budget.check(0, memory)
    };

    let mut done = vec![false; palette.len()];
    for orbit in &tubes.orbits {
        let (fibre, colour) = (&tubes.fibres[orbit[0]], colours[orbit[0]]);
        // What commutes with a rotation can take any orbit to any other of its colour.
        if fibre.strands() == 1 || std::mem::replace(&mut done[colour], regular.periodic) {
            continue;
        }
        let inside = &palette[colour].braid;
        for z in generators(fibre, inside, shape(fibre, inside, budget)?, budget)? {
            let mut interiors = tubes.trivial();
            orbit.iter().for_each(|&tube| interiors[tube] = z.clone());
            add(tubes.assemble(g, &Element::identity(), &interiors)?)?;
        }
    }
    let (group, tubular) = (&tubes.group, &tubes.tubular);
    let outside = match regular.periodic {
        true => Rotation::new(group, tubular, colours, budget)?.centralizer(group, budget)?,
        false => Colourings::new(group, tubular, colours, budget)?.stabilizer(group)?,
    };
    outside.iter().try_for_each(|z| add(regular.lift(g, &regular, z)?))?;
    Ok(found)
}
