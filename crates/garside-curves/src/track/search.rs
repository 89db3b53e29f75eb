//! The attempts at a splitting cycle, with rising precision.

use garside_core::{Budget, Result};

use super::cycle::SplittingCycle;
use super::lamination::Iteration;
use super::period::find_cycle;
use super::twists::permutation;
use crate::action::{check_strands, check_word};

/// The precision of a first attempt on a short word. Half of it is lost to errors.
const LEAST_BITS: u64 = 128;
/// The splits need twice their depth in bits, and its estimate can be low by half. These bits cost
/// less than a second attempt.
const BITS_PER_DEPTH: u64 = 4;

/// A search for the [`SplittingCycle`] of a braid, in attempts that each come to an end.
///
/// Some attempt succeeds if the braid is pseudo-Anosov, and none does otherwise. So a caller who
/// does not know the type bounds their number, or takes turns with a search for reducing curves.
#[derive(Clone, Debug)]
pub struct Search {
    strands: usize,
    iteration: Iteration,
    /// The precision below which the splitting has failed.
    bits: u64,
}

impl Search {
    /// Prepares the search for the braid with this word.
    ///
    /// # Errors
    /// If there is no braid group on this many strands, or a letter is no generator.
    pub fn new(strands: usize, word: &[i32]) -> Result<Self> {
        check_strands(strands)?;
        check_word(word, strands - 1)?;
        Ok(Self { strands, iteration: Iteration::new(strands, word), bits: 0 })
    }

    /// Makes one more attempt, which takes two to four times as long as the last. Most braids need
    /// one, and those on a hundred strands a few. `None` proves nothing.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn attempt(&mut self, budget: &Budget) -> Result<Option<SplittingCycle>> {
        if self.strands < 3 || self.iteration.word().is_empty() {
            return Ok(None);
        }
        self.iteration.approach(budget)?;
        let bits = self.bits.max(LEAST_BITS + BITS_PER_DEPTH * self.iteration.depth());
        let Some(lamination) = self.iteration.converge(bits, budget)? else { return Ok(None) };
        self.bits = bits.saturating_mul(2);
        let word = self.iteration.word();
        let images = permutation(self.strands, word);
        let found = find_cycle(&lamination, bits, &images, word.len(), budget)?;
        match found {
            Some(marking) => SplittingCycle::proved(&self.iteration, lamination, marking, budget),
            None => Ok(None),
        }
    }
}
