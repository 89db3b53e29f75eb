//! A word in the generators of a centralizer, with its large powers left as they are.

use std::fmt;

use garside_core::{Budget, Error, MAX_WORD_LENGTH, Result};

use super::text::{name, plain};
use super::word::{Word, append, exponent_sums, index, letter};

/// A product of powers of words in the generators z1, z2, … of a centralizer.
///
/// A large power of the element, or a central one of Δ, stays a power: `z1 (z1 z2)^3000000000`.
/// [`Display`](fmt::Display) writes that, and [`word`](Self::word) writes out all letters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Formula {
    powers: Vec<(Word, i128)>,
}

impl Formula {
    /// The product of these powers.
    pub(super) fn new(powers: Vec<(Word, i64)>) -> Self {
        let mut powers = Vec::from_iter(powers.into_iter().map(|(base, k)| (base, i128::from(k))));
        powers.retain(|(base, exponent)| !base.is_empty() && *exponent != 0);
        Self { powers }
    }

    /// The same as one power of each of `count` generators, which commute.
    pub(super) fn collected(&self, count: usize) -> Self {
        let mut powers = Vec::from_iter((0..count).map(|generator| (vec![letter(generator)], 0)));
        for (base, exponent) in &self.powers {
            for (power, sum) in powers.iter_mut().zip(exponent_sums(base, count)) {
                power.1 += sum * exponent;
            }
        }
        powers.retain(|(_, exponent)| *exponent != 0);
        Self { powers }
    }

    /// The number of letters, before any cancel.
    pub(super) fn length(&self) -> u128 {
        let letters =
            |(base, exponent): &(Word, i128)| base.len() as u128 * exponent.unsigned_abs();
        self.powers.iter().map(letters).sum()
    }

    /// The letters: `i` is the i-th generator and `-i` its inverse.
    ///
    /// # Errors
    /// If there would be more than [`MAX_WORD_LENGTH`], or more than the budget has memory for.
    pub fn word(&self, budget: &Budget) -> Result<Vec<i32>> {
        let length = self.length();
        if length > MAX_WORD_LENGTH as u128 {
            return Err(Error::limit(format!(
                "the expression would have {length} letters, and the limit is {MAX_WORD_LENGTH}"
            )));
        }
        /// The repetitions between two looks at the budget.
        const PORTION: i128 = 1 << 12;
        let mut word = Word::new();
        for (base, exponent) in &self.powers {
            let mut rest = *exponent;
            while rest != 0 {
                budget.check(0, length as u64 * size_of::<i32>() as u64)?;
                let portion = rest.clamp(-PORTION, PORTION);
                append(&mut word, base, portion as i64);
                rest -= portion;
            }
        }
        Ok(word)
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut parts = Vec::new();
        for (base, exponent) in &self.powers {
            parts.push(match base[..] {
                _ if *exponent == 1 => plain(base),
                [first, ..] if base.iter().all(|&letter| letter == first) => {
                    let exponent = exponent * base.len() as i128 * i128::from(first.signum());
                    format!("{}^{exponent}", name(index(first)))
                }
                _ => format!("({})^{exponent}", plain(base)),
            });
        }
        f.write_str(&if parts.is_empty() { "1".to_owned() } else { parts.join(" ") })
    }
}
