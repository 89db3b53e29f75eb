//! The groups whose words are shortened: braids, and type B as symmetric braids.

use garside_core::{Braids, Budget, Result};

use super::bytes;
use crate::action::Pair;

/// The letters that are rewritten between two looks at the budget: some milliseconds.
const BLOCK: usize = 1 << 15;

/// A row of `generators + 1` punctures.
///
/// Type B of rank r consists of the braids on 2r strands that commute with the half turn of the
/// disc: sᵢ is σᵢ·σ₂ᵣ₋ᵢ for i < r, and sᵣ is σᵣ. They act on the standard family of the left half
/// together with its image under the half turn. So it is enough to keep the left half and one
/// more puncture, whose pair is always the negative of its neighbour's.
#[derive(Clone, Copy, Debug)]
pub(super) struct Disc {
    pub(super) generators: usize,
    pub(super) type_b: bool,
}

impl Disc {
    pub(super) fn braids(strands: usize) -> Self {
        Self { generators: strands - 1, type_b: false }
    }

    /// Makes `pairs` the standard family.
    pub(super) fn reset(self, pairs: &mut Vec<Pair>) {
        pairs.clear();
        pairs.resize(self.generators + 1, [0, 1]);
        self.mirror(pairs);
    }

    /// Restores the symmetry after a letter.
    #[inline]
    pub(super) fn mirror(self, pairs: &mut [Pair]) {
        if self.type_b
            && let [.., [a, b], image] = pairs
        {
            *image = [-*a, -*b];
        }
    }

    /// The Coxeter number, or half of it in type B: this power of s₁s₂⋯ is the full twist.
    fn twist_rounds(self) -> usize {
        self.generators + usize::from(!self.type_b)
    }

    /// The letters of the full twist, which is central.
    pub(super) fn twist_length(self) -> usize {
        self.generators * self.twist_rounds()
    }

    /// Appends a power of the full twist.
    pub(super) fn push_twists(self, power: i64, word: &mut Vec<i32>) {
        for _ in 0..power.unsigned_abs() as usize * self.twist_rounds() {
            word.extend((1..=self.generators as i32).map(|i| i * power.signum() as i32));
        }
    }

    /// Cancels the letters that a few relations bring together, in one pass unless `thorough`.
    pub(super) fn rewritten(
        self,
        word: Vec<i32>,
        thorough: bool,
        budget: &Budget,
    ) -> Result<Vec<i32>> {
        let rank = self.type_b.then_some(self.generators);
        if word.len() <= BLOCK {
            return Ok(Braids::rewritten(word, rank, thorough));
        }
        let mut whole = Vec::with_capacity(word.len());
        for block in word.chunks(BLOCK) {
            budget.check(0, 2 * bytes(word.len()))?;
            whole.append(&mut Braids::rewritten(block.to_vec(), rank, thorough));
        }
        Ok(whole)
    }
}
