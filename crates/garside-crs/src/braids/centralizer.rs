//! Centralizers of braids through their components.

use garside_centralizer::presentation::support::{History, reduced_among_neighbours};
use garside_centralizer::{Centralizer, Route};
use garside_core::{BraidStructure, Budget, Element, Result};

use super::presentation::Extension;
use super::search::{Shape, shape};
use super::{FEW_STRANDS, allowance, pseudo_anosov};

/// Nielsen moves try all pairs, which up to this many generators takes milliseconds.
pub(super) const ALL_PAIRS: usize = 48;
/// A longer list is already small in number. So it is only shortened in runs of this many, which
/// mostly come from one component.
const NEIGHBOURS: usize = 8;

/// Generators for the braids that commute with `x`.
///
/// A braid with few strands and few sliding circuits goes to [`garside_centralizer::centralizer`].
/// So does a pseudo-Anosov braid, unless its circuits are many and its train track answers; it gets
/// two generators. All others go to [`centralizer_by_components`], whose bound always holds.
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
/// (González-Meneses and Wiest). Only pseudo-Anosov components need a search.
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
    let generators = Extension::new(g, x, shape, budget)?.generators(budget)?;
    Ok(small_set(g, generators, budget)?.0)
}

/// Short generators from those of the components, and the moves that lead to them.
pub(super) fn small_set<G: BraidStructure>(
    g: &G,
    generators: Vec<Element<G>>,
    budget: &Budget,
) -> Result<(Centralizer<G>, History)> {
    let neighbours = if generators.len() <= ALL_PAIRS { ALL_PAIRS } else { NEIGHBOURS };
    let (small, history) = reduced_among_neighbours(g, generators, neighbours, budget)?;
    Ok((Centralizer::new(small, Route::Components), history))
}
