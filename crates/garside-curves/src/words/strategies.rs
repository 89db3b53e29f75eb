//! Untangles a word once, and again in other ways where the result shows that they may help.

use garside_core::{Budget, Result};

use super::disc::Disc;
use super::exponent_sum;
use super::geodesic::is_geodesic;
use super::greedy::Strategy;
use super::large::{self, Outcome};
use super::windows::{self, Untangled};

/// The biases, as powers of two, that are tried in turn while they help. They suit words in which
/// about 70, 85, 95 and 99 letters in 100 have one sign.
const BIASES: [u32; 4] = [1, 2, 4, 8];

/// A bias is tried if the exponent sum is at least this fraction of the length, and at least
/// [`LOPSIDED_SUM`]. Below either, the twists that it would save are too few.
const LOPSIDED_FRACTION: u64 = 4;
const LOPSIDED_SUM: u64 = 12;

/// The longest word that is untangled in large integers when windows spill. The time is quadratic,
/// and about a tenth of a second here.
const LONGEST_AT_ONCE: usize = 40_000;

/// Results of untangling with at most this many letters are rewritten too. That saves a letter in
/// twenty at five times the cost, which pays only where someone reads each letter.
const READABLE: usize = 80;

/// Eight crossings of two 2-cables. In a shorter word, rewriting finds what sweeps would.
const SHORTEST_CABLE: usize = 32;

/// The best result of the strategies that suit `word`. It may be longer than `word`.
pub(super) fn untangled(disc: Disc, word: &[i32], budget: &Budget) -> Result<Vec<i32>> {
    let mut forwards = untangled_with(disc, Strategy::default(), word, budget)?;
    if is_geodesic(disc, &forwards.word) {
        return Ok(forwards.word);
    }
    // One wrong turn can cost a whole twist, but it seldom happens from both ends. The relations
    // read the same backwards.
    forwards.word.reverse();
    let backwards = untangled_with(disc, Strategy::default(), &forwards.word, budget)?;
    forwards.word.reverse();
    if backwards.word.len() < forwards.word.len() {
        let mut word = improved(disc, backwards, budget)?;
        word.reverse();
        Ok(word)
    } else {
        improved(disc, forwards, budget)
    }
}

/// Tries sweeps, biases and rewriting on a result of the default strategy.
fn improved(disc: Disc, first: Untangled, budget: &Budget) -> Result<Vec<i32>> {
    let mut strategy = Strategy::default();
    let mut best = first.word;
    if first.cabled && best.len() >= SHORTEST_CABLE {
        let sweeping = Strategy { sweeps: true, ..strategy };
        let swept = untangled_with(disc, sweeping, &best, budget)?.word;
        if swept.len() < best.len() {
            strategy = sweeping;
            best = swept;
        }
    }
    let sum = exponent_sum(&best);
    if sum.unsigned_abs() >= LOPSIDED_SUM.max(best.len() as u64 / LOPSIDED_FRACTION) {
        for shift in BIASES {
            strategy.bias = if sum > 0 { [0, shift] } else { [shift, 0] };
            let biased = untangled_with(disc, strategy, &best, budget)?.word;
            if biased.len() > best.len() {
                break;
            }
            best = biased;
        }
    }
    if best.len() <= READABLE && !is_geodesic(disc, &best) {
        disc.rewritten(best, false, budget)
    } else {
        Ok(best)
    }
}

fn untangled_with(
    disc: Disc,
    strategy: Strategy,
    word: &[i32],
    budget: &Budget,
) -> Result<Untangled> {
    let mut untangled = windows::untangle(disc, strategy, word, budget)?;
    let letters = untangled.word.len();
    let source = if word.len() < letters { word } else { &untangled.word };
    if untangled.spilled && source.len() <= LONGEST_AT_ONCE {
        let image = large::image(disc, source, budget)?;
        if let Outcome::Word(word) = large::untangle(disc, strategy, image, letters, budget)? {
            untangled.word = word;
        }
    }
    Ok(untangled)
}
