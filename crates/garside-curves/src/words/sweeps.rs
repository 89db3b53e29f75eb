//! Moves of several letters, which keep the strands of a cable together.
//!
//! The curves turn around a cable as a whole, so only its outer puncture has a large b. Where two
//! cables should be exchanged, the first letter meets two inner punctures and gains next to nothing.
//! Single letters then prefer worse moves, and the word comes out up to twice too long. A sweep
//! carries one puncture across such a plateau, and is judged by its gain for each letter.

use std::ops::Range;

use super::disc::Disc;
use super::greedy::gain;
use crate::action::{Pair, exchanged};

/// The longest sweep, and so the widest cable that is kept together.
const LONGEST: usize = 16;

/// The binary digits after the point in a gain for each letter. Short words have gains like 3/2.
const FRACTION_BITS: u32 = 2;

/// What a score has beyond the bits of the crossings.
pub(super) const SCORE_BITS: u32 = FRACTION_BITS + LONGEST.ilog2();

/// Scores are renewed this far from the letters that were undone.
const SIGHT: usize = 6;

/// Consecutive generators from `start`, each with its better sign.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sweep {
    start: usize,
    letters: usize,
    rightwards: bool,
    /// Positive only if the sweep removes crossings.
    pub(super) score: u64,
}

impl Sweep {
    /// The best of the single letter at `start` and the two sweeps that begin with it.
    pub(super) fn best(disc: Disc, bias: [u32; 2], pairs: &[Pair], start: usize) -> Self {
        let (first_gain, positive) = gain(pairs[start], pairs[start + 1]);
        let score = |gain: i64, letters: usize| {
            ((gain.max(0) as u64) << FRACTION_BITS << bias[usize::from(positive)])
                .div_ceil(letters as u64)
        };
        let mut best = Self { start, letters: 1, rightwards: true, score: score(first_gain, 1) };
        let apart = (pairs[start][0] - pairs[start + 1][0]).abs();
        let is_flat = |left: Pair, right: Pair| 2 * (left[1].abs() + right[1].abs()) < apart;
        // In type B the last generator moves a mirror image too, so it stays single.
        let end = disc.generators - usize::from(disc.type_b);
        if start >= end || !is_flat(pairs[start], pairs[start + 1]) {
            return best;
        }
        for rightwards in [false, true] {
            let room = if rightwards { end - start } else { start + 1 };
            let mut sweep = Self { start, letters: room.min(LONGEST), rightwards, score: 0 };
            let mut moving = pairs[start + usize::from(!rightwards)];
            let mut total = 0;
            for (j, letters) in sweep.generators().zip(1..) {
                let (left, right) =
                    if rightwards { (moving, pairs[j + 1]) } else { (pairs[j], moving) };
                let (gain, positive) = gain(left, right);
                total += gain;
                if !is_flat(left, right) {
                    sweep.letters = letters;
                    break;
                }
                moving = exchanged(left, right, !positive)[usize::from(rightwards)];
            }
            sweep.score = score(total, sweep.letters);
            if sweep.score > best.score {
                best = sweep;
            }
        }
        best
    }

    /// Its generators in order, from 0.
    pub(super) fn generators(self) -> impl Iterator<Item = usize> {
        (0..self.letters)
            .map(move |k| if self.rightwards { self.start + k } else { self.start - k })
    }

    /// The generators whose scores it is likely to change.
    pub(super) fn surroundings(self, disc: Disc) -> Range<usize> {
        let first = if self.rightwards { self.start } else { self.start + 1 - self.letters };
        first.saturating_sub(SIGHT)..disc.generators.min(first + self.letters + SIGHT)
    }
}
