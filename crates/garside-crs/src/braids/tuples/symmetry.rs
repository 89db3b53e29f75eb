//! A quick proof that no periodic braid but the central ones commutes with a tuple.

use garside_core::{BraidStructure, Budget, Result};

use super::cut::orbit_table;
use super::tuple::Tuple;
use crate::braids::strands::{Strands, permutation};

/// Whether the strands leave room for a rotation that commutes with the entries. It would move all
/// strands but at most one, so the first or the second would look like another.
pub(super) fn may_have_symmetry<G: BraidStructure>(
    tuple: &Tuple<G>,
    budget: &Budget,
) -> Result<bool> {
    let g = &tuple.group;
    let mut moves = Vec::new();
    let mut entries = Vec::new();
    for x in &tuple.entries {
        moves.push(permutation(g, x));
        entries.push(Strands::new(g, x));
    }
    has_twin(&moves, &entries, budget)
}

/// Twins have orbits that the entries permute alike, and cycles with as many crossings in each.
fn has_twin(moves: &[Vec<u32>], entries: &[Strands], budget: &Budget) -> Result<bool> {
    let tables = [0, 1].map(|strand| orbit_table(moves, strand).1);
    for other in 1..moves[0].len() {
        budget.check(0, 0)?;
        let table = orbit_table(moves, other).1;
        for strand in (0..other.min(2)).filter(|&strand| tables[strand] == table) {
            let mut alike = true;
            for x in entries {
                alike = alike && crossings(x, strand, budget)? == crossings(x, other, budget)?;
            }
            if alike {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// The crossings that a strand passes in the factors until it closes up. Conjugation keeps their
/// number, given the length of the cycle, up to those in the power of Δ.
fn crossings(x: &Strands, first: usize, budget: &Budget) -> Result<usize> {
    let mut count = 0;
    let mut strand = first;
    loop {
        budget.check(0, 0)?;
        for other in 0..x.count() {
            let steps = x.path(strand).windows(2).zip(x.path(other).windows(2));
            count += steps.filter(|(p, q)| (p[0] < q[0]) != (p[1] < q[1])).count();
        }
        strand = x.end(strand);
        if strand == first {
            return Ok(count);
        }
    }
}
