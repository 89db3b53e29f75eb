//! Nielsen moves on generators that are already few, as far as they are worth their time.

use garside_centralizer::small_generating_set;
use garside_core::support::sort_by_key;
use garside_core::{ArtinTits, Budget, Element, Result};

/// The pairs of generators that are compared, times the length of Δ. That takes some 0.1 s.
const WORK: usize = 100_000;
/// So many neighbours are compared in any case.
const LEAST_PORTION: usize = 4;

/// Generators of the same subgroup, the shortest first. Moves are tried among all pairs of a
/// portion, so a long list in a large group is shortened among neighbours only.
pub(crate) fn shortened<G: ArtinTits>(
    g: &G,
    generators: Vec<Element<G>>,
    budget: &Budget,
) -> Result<Vec<Element<G>>> {
    let each = generators.len() * g.length(&g.delta());
    let mut small = Vec::new();
    for neighbours in generators.chunks(LEAST_PORTION.max(WORK / each.max(1))) {
        small.extend(small_generating_set(g, neighbours.to_vec(), budget)?);
    }
    sort_by_key(&mut small, |z| z.word_length(g).into());
    Ok(small)
}
