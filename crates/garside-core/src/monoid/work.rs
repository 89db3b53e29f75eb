//! The bound on the work of building a monoid, and the errors that it ends in.

use super::presentation::spelled;
use crate::{Budget, Error, Monoid, Result};

/// It is undecidable whether a presentation is Garside, so the steps are bounded. Those of the
/// Artin monoids with nearly [`Monoid::MAX_SIMPLES`] simple elements stay well below this.
const MAX_STEPS: u64 = 400_000_000;
/// A few milliseconds, in which most presentations are decided.
const GLANCE: u64 = 2_000_000;
/// The steps between two looks at the budget, which take about a millisecond.
const STRIDE: u64 = 1 << 18;

/// The steps taken so far, and the names in which errors show their witnesses.
pub(super) struct Work<'a> {
    names: &'a [String],
    budget: &'a Budget,
    steps: u64,
    checked: u64,
    most: u64,
}

impl<'a> Work<'a> {
    pub(super) fn new(names: &'a [String], budget: &'a Budget) -> Self {
        Self { names, budget, steps: 0, checked: 0, most: MAX_STEPS }
    }

    /// A separate count, which allows only a few steps.
    pub(super) fn glance(&self) -> Self {
        Self { most: GLANCE, ..Self::new(self.names, self.budget) }
    }

    /// Counts steps, while the caller holds `bytes`.
    pub(super) fn spend(&mut self, steps: usize, bytes: usize) -> Result<()> {
        self.steps += steps as u64;
        if self.steps < self.checked {
            return Ok(());
        }
        self.checked = self.steps + STRIDE;
        if self.steps > self.most {
            return Err(Error::limit(format!(
                "no Garside structure was found within the limit of {} steps",
                self.most
            )));
        }
        self.hold(bytes)
    }

    /// Asks the budget for this much memory.
    pub(super) fn hold(&self, bytes: usize) -> Result<()> {
        self.budget.check(0, bytes as u64)
    }

    /// A word as an error shows it: a long one loses its middle.
    pub(super) fn show(&self, word: &[u8]) -> String {
        const END: usize = 30;
        if word.len() <= 3 * END {
            return spelled(self.names, word);
        }
        let [first, last] = [&word[..END], &word[word.len() - END..]];
        format!("{} … {}", spelled(self.names, first), spelled(self.names, last))
    }

    /// The error for a broken axiom. Each `{}` in `witness` stands for the next of `words`.
    pub(super) fn broken(&self, axiom: &str, witness: &str, words: &[&[u8]]) -> Error {
        let mut message = format!("the presentation is not Garside: {axiom}, as {witness}");
        for word in words {
            message = message.replacen("{}", &self.show(word), 1);
        }
        Error::input(message)
    }
}

pub(super) fn too_many_simples() -> Error {
    Error::limit(format!(
        "the listing of the monoid's simple elements exceeds the limit of {}",
        Monoid::MAX_SIMPLES
    ))
}
