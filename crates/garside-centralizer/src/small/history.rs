//! The moves that made a generating set small, by which the old generators are words in the new.

use garside_core::{Budget, Result};

use crate::presentation::support::Rules;
use crate::presentation::word::{Word, bytes, inverse, letter, product};

/// A change of one generator. A generator keeps its slot, which is its index in the first set.
#[derive(Debug)]
pub(super) enum Move {
    /// z becomes bˡ·z·bʳ, where b is in the slot `by` and `powers` are l and r.
    Multiply { slot: usize, by: usize, powers: [i64; 2] },
    /// z becomes z⁻¹.
    Invert { slot: usize },
    /// z is dropped, as it equals this word in the slots.
    Eliminate { slot: usize, value: Word },
}

/// How a generating set came from an earlier one.
#[derive(Debug)]
pub struct History {
    count: usize,
    /// The slot of each present generator. Any other was eliminated, or has become 1.
    pub(super) slots: Vec<usize>,
    pub(super) moves: Vec<Move>,
}

impl History {
    /// For `count` generators that have not changed yet.
    pub fn new(count: usize) -> Self {
        Self { count, slots: (0..count).collect(), moves: Vec::new() }
    }

    /// The first generators as words in the present ones, among which the `rules` hold.
    ///
    /// Put into a complete set of relators, they give one that is complete with the `rules`: each
    /// move is an automorphism of the free group, or one of Tietze's.
    pub fn originals(&self, rules: &Rules, budget: &Budget) -> Result<Vec<Word>> {
        let mut words = vec![Word::new(); self.count];
        for (generator, &slot) in self.slots.iter().enumerate() {
            words[slot] = vec![letter(generator)];
        }
        for step in self.moves.iter().rev() {
            match *step {
                Move::Multiply { slot, by, powers: [left, right] } => {
                    let repeats = left.unsigned_abs().saturating_add(right.unsigned_abs());
                    budget.check(0, repeats.saturating_mul(bytes(&words[by])))?;
                    let by = [letter(by)];
                    let before = product(&[(&by, -left), (&[letter(slot)], 1), (&by, -right)]);
                    words[slot] = rules.image(&before, &words, budget)?;
                }
                Move::Invert { slot } => words[slot] = inverse(&words[slot]),
                Move::Eliminate { slot, ref value } => {
                    words[slot] = rules.image(value, &words, budget)?
                }
            }
        }
        Ok(words)
    }
}
