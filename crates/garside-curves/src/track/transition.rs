//! The transition matrix of a splitting cycle, and bounds on its Perron root.

use garside_core::{Budget, Error, Result};
use num_bigint::BigInt;
use num_traits::Signed;

use super::cell::bytes;
use super::cycle::SplittingCycle;
use super::logarithm::Interval;

/// The folds between two looks at the budget.
const FOLDS_PER_CHECK: usize = 1024;
/// The tries in a row that may fail to sharpen a lamination that is known to exist.
const MOST_TRIES: usize = 40;

impl SplittingCycle {
    /// Multiplies weights by the transition matrix: puts them on the end of the period, and folds
    /// its splits back. `add` adds the entry at its third argument to that at its second.
    pub(super) fn fold<T: Clone>(
        &self,
        weights: &[T],
        add: impl Fn(&mut T, &T),
        budget: &Budget,
    ) -> Result<Vec<T>> {
        let mut folded = weights.to_vec();
        for (weight, half) in weights.iter().zip(self.marking.closing.iter().step_by(2)) {
            folded[half / 2].clone_from(weight);
        }
        let splits = self.marking.period.iter().zip(&self.veering.losers);
        for (count, (&edge, losers)) in splits.rev().enumerate() {
            if count.is_multiple_of(FOLDS_PER_CHECK) {
                budget.check(0, 0)?;
            }
            for &loser in losers {
                if let Ok([sum, term]) = folded.get_disjoint_mut([edge, loser]) {
                    add(sum, term);
                }
            }
        }
        Ok(folded)
    }

    /// Bounds on the dilatation, in units of 2^−`bits`, that are a few units apart.
    ///
    /// For a matrix M ≥ 0 and any vector μ > 0, the Perron root lies between the least and the
    /// greatest of the quotients (Mμ)ᵢ/μᵢ (Collatz and Wielandt).
    pub(super) fn bounds(&self, bits: u64, budget: &Budget) -> Result<Interval> {
        let mut iteration = self.iteration.clone();
        let mut lamination = self.lamination.clone();
        let mut precision = bits + lamination.before.bits();
        for _ in 0..MOST_TRIES {
            let weights = self.marking.weights(&lamination.vector, budget)?;
            if weights.iter().all(Signed::is_positive) {
                let folded = self.fold(&weights, |sum, term| *sum += term, budget)?;
                let memory = 2 * bytes(&folded);
                let mut quotients: Vec<BigInt> = Vec::new();
                for (after, before) in folded.iter().zip(&weights) {
                    budget.check(0, memory)?;
                    quotients.push((after << bits) / before);
                }
                let low = quotients.iter().min().cloned().unwrap_or_default();
                let high = quotients.iter().max().cloned().unwrap_or_default() + 1;
                if &high - &low <= BigInt::from(2) {
                    return Ok(Interval { low, high, bits });
                }
            }
            budget.check(0, precision.saturating_mul(weights.len() as u64))?;
            iteration.approach(budget)?;
            if let Some(sharper) = iteration.converge(precision, budget)? {
                lamination = sharper;
                precision *= 2;
            }
        }
        Err(Error::internal("the invariant lamination could not be sharpened"))
    }
}
