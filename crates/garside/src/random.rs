//! Seeded random words and elements.

use garside_core::{Element as Raw, Random, Result};

use crate::dispatch::dispatch;
use crate::{Element, Group};

impl Group {
    /// A word whose letters are independent and uniform among the generators and their inverses.
    ///
    /// # Errors
    /// If the group has no generators, or `length` is above
    /// [`MAX_WORD_LENGTH`](crate::MAX_WORD_LENGTH).
    pub fn random_word(&self, random: &mut Random, length: usize) -> Result<Vec<i32>> {
        self.run(|_| dispatch!(self, |g| random.word(g, length)))
    }

    /// A simple element. It may be 1 or Δ.
    pub fn random_simple(&self, random: &mut Random) -> Element {
        dispatch!(self, |g| self.wrap(Raw::from_simple(g, &random.simple(g))))
    }

    /// An element with infimum 0 and this canonical length.
    ///
    /// # Errors
    /// If the only simple elements are 1 and Δ, or a limit is met.
    pub fn random_element(&self, random: &mut Random, canonical_length: usize) -> Result<Element> {
        self.run(|budget| {
            dispatch!(self, |g| Ok(self.wrap(random.element(g, canonical_length, budget)?)))
        })
    }
}
