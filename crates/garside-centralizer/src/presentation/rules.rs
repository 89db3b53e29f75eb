//! Shortens words by relators that are known.
//!
//! Commutators of two generators are built into the arithmetic. Any other relator u·v lets u be
//! replaced by v⁻¹, where commutations bring the letters of u together.

use std::cell::Cell;

use garside_core::support::sort_by_key;
use garside_core::{Budget, Result};

use super::commutations::{Commutations, commuting_pair};
use super::word::{Word, bytes, index, inverse, letter, rotated, substituted};

/// The letters of a subword are gathered from among at most this many others. Few more are found
/// by looking further.
const GAPS: usize = 16;
/// The effort between two looks at the budget, which takes under a millisecond.
const STRIDE: u64 = 1 << 16;

/// Relators that hold among some generators.
#[derive(Clone, Debug)]
pub struct Rules {
    pub(super) commutations: Commutations,
    /// The other relators and their inverses, each written twice, so that its rotations are slices.
    relators: Vec<[Word; 2]>,
    /// The letters compared so far. Unlike a clock, it gives the same answer on every run.
    effort: Cell<u64>,
}

/// The replacement of a subword by the rest of a relator.
struct Replacement {
    /// How many letters it replaces, with those that stand in between.
    span: usize,
    by: Word,
}

/// Rotations of relators, in a linked list for each first letter.
struct Rotations<'a> {
    heads: Vec<usize>,
    entries: Vec<(&'a [i32], usize)>,
}

impl<'a> Rotations<'a> {
    fn list(letter: i32) -> usize {
        2 * index(letter) + usize::from(letter < 0)
    }

    fn starting_with(&self, letter: i32) -> impl Iterator<Item = &'a [i32]> {
        let first = self.entries.get(self.heads[Self::list(letter)]);
        std::iter::successors(first, |(_, next)| self.entries.get(*next)).map(|entry| entry.0)
    }
}

impl Rules {
    /// No relators among `count` generators.
    pub(super) fn free(count: usize) -> Self {
        Self { commutations: Commutations::none(count), relators: Vec::new(), effort: Cell::new(0) }
    }

    pub(super) fn generator_count(&self) -> usize {
        self.commutations.generator_count()
    }

    /// Whether a letter is known to commute with all generators.
    pub fn is_central(&self, a: i32) -> bool {
        (0..self.generator_count()).all(|other| self.commutations.swap(a, letter(other)))
    }

    pub(super) fn effort(&self) -> u64 {
        self.effort.get()
    }

    fn spend(&self, letters: usize, budget: &Budget) -> Result<()> {
        let before = self.effort.replace(self.effort.get() + letters as u64);
        if before / STRIDE == self.effort.get() / STRIDE { Ok(()) } else { budget.check(0, 0) }
    }

    /// Adds a cyclically reduced relator.
    pub(super) fn add(&mut self, relator: &[i32]) {
        let entered = commuting_pair(relator).is_some_and(|pair| self.commutations.insert(pair));
        if !entered && !relator.is_empty() {
            self.relators.push([relator.repeat(2), inverse(relator).repeat(2)]);
        }
    }

    /// The relators other than the commutations.
    pub(super) fn relators(&self) -> impl ExactSizeIterator<Item = &[i32]> {
        self.relators.iter().map(|[twice, _]| &twice[..twice.len() / 2])
    }

    /// Takes out one of the [`relators`](Self::relators). Those before it keep their places.
    pub(super) fn remove(&mut self, position: usize) -> Word {
        let [mut relator, _] = self.relators.swap_remove(position);
        relator.truncate(relator.len() / 2);
        relator
    }

    /// Puts the shortest [`relators`](Self::relators) first.
    pub(super) fn sort(&mut self) {
        sort_by_key(&mut self.relators, |[twice, _]| twice.len() as u128);
    }

    /// The rotations of the relators of which `word` could hold half, but for `slack` letters.
    fn applicable(&self, word: &[i32], slack: usize, budget: &Budget) -> Result<Rotations<'_>> {
        let mut present = vec![false; self.generator_count()];
        for &letter in word {
            present[index(letter)] = true;
        }
        let mut found =
            Rotations { heads: vec![usize::MAX; 2 * present.len()], entries: Vec::new() };
        let mut letters = word.len();
        // A list starts with its last entry, and short relators are to be tried first.
        for both in self.relators.iter().rev() {
            let length = both[0].len() / 2;
            let shared = both[0][..length].iter().filter(|&&letter| present[index(letter)]).count();
            letters += length;
            if 2 * shared.min(word.len()) + slack >= length {
                for rotation in both.iter().flat_map(|twice| twice[1..].windows(length)) {
                    let head = &mut found.heads[Rotations::list(rotation[0])];
                    found.entries.push((rotation, std::mem::replace(head, found.entries.len())));
                }
            }
        }
        self.spend(letters / 2 + found.entries.len(), budget)?;
        Ok(found)
    }

    /// Matches the start of `text` with that of `relator`, as far as it goes. The result is at
    /// most `growth` letters longer than what it replaces.
    fn replacement(
        &self,
        text: &[i32],
        relator: &[i32],
        growth: isize,
        budget: &Budget,
    ) -> Result<Option<Replacement>> {
        let passes = |letter: i32, others: &[i32]| {
            others.iter().all(|&other| self.commutations.swap(letter, other))
        };
        // Letters in between move out to the left if they can, and else to the right.
        let mut gaps = [[0; GAPS]; 2];
        let [mut left, mut right, mut matched] = [0; 3];
        let mut at_last_match = (0, 0);
        for &letter in text {
            let is_free = passes(letter, &gaps[1][..right]);
            if is_free && letter == relator[matched] {
                matched += 1;
                at_last_match = (left, right);
            } else if is_free && passes(letter, &relator[..matched]) {
                gaps[0][left] = letter;
                left += 1;
            } else if self.commutations.swap(letter, relator[matched]) {
                gaps[1][right] = letter;
                right += 1;
            } else {
                break;
            }
            if matched == relator.len() || left + right == GAPS {
                break;
            }
        }
        self.spend(3 * (matched + left + right + 1), budget)?;
        if relator.len() as isize - 2 * matched as isize > growth {
            return Ok(None);
        }
        let (left, right) = at_last_match;
        let by = [&gaps[0][..left], &inverse(&relator[matched..]), &gaps[1][..right]].concat();
        Ok(Some(Replacement { span: matched + left + right, by }))
    }

    /// Visits the cyclic words that one replacement makes of `word`, if it adds at most `growth`
    /// letters, until `visit` returns false.
    pub(super) fn for_each_neighbour(
        &self,
        word: &[i32],
        growth: usize,
        budget: &Budget,
        visit: &mut dyn FnMut(Word) -> bool,
    ) -> Result<()> {
        /// What it costs for each letter to reduce a word and to look it up.
        const HANDLING: usize = 32;
        let rotations = self.applicable(word, growth, budget)?;
        for text in word.repeat(2)[1..].windows(word.len()) {
            for relator in rotations.starting_with(text[0]) {
                if let Some(found) = self.replacement(text, relator, growth as isize, budget)? {
                    self.spend(HANDLING * word.len(), budget)?;
                    let neighbour = [&found.by, &text[found.span..]].concat();
                    if !visit(self.commutations.cyclically_reduced(&neighbour)) {
                        return Ok(());
                    }
                }
            }
        }
        Ok(())
    }

    /// Dehn's algorithm: replaces subwords that are more than half of a relator, while there are any.
    pub(super) fn dehn_reduced(&self, word: &[i32], budget: &Budget) -> Result<Word> {
        let mut word = self.commutations.reduced(word);
        // No word of two letters has more than half of a relator that is worth keeping.
        while word.len() > 2 {
            let rotations = self.applicable(&word, 0, budget)?;
            let mut next = Word::with_capacity(word.len());
            let mut rest = &word[..];
            'text: while let [first, tail @ ..] = rest {
                for relator in rotations.starting_with(*first) {
                    if let Some(found) = self.replacement(rest, relator, -1, budget)? {
                        next.extend(found.by);
                        rest = &rest[found.span..];
                        continue 'text;
                    }
                }
                next.push(*first);
                rest = tail;
            }
            if next.len() == word.len() {
                break;
            }
            word = self.commutations.reduced(&next);
        }
        Ok(word)
    }

    /// A short word for `word`, with each generator replaced by its value.
    pub fn image(&self, word: &[i32], values: &[Word], budget: &Budget) -> Result<Word> {
        budget.check(0, word.iter().map(|&letter| bytes(&values[index(letter)])).sum())?;
        self.dehn_reduced(&substituted(word, values), budget)
    }

    /// Dehn's algorithm for a cyclic word.
    pub(super) fn cyclically_dehn_reduced(&self, word: &[i32], budget: &Budget) -> Result<Word> {
        let mut word = self.commutations.cyclically_reduced(&self.dehn_reduced(word, budget)?);
        loop {
            let turned = self.dehn_reduced(&rotated(&word, word.len() / 2), budget)?;
            if turned.len() == word.len() {
                return Ok(word);
            }
            word = self.commutations.cyclically_reduced(&turned);
        }
    }
}
