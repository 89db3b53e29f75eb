//! Shortens words by relators that are known.
//!
//! Commutators of two generators are built into the arithmetic, as in a right-angled Artin group.
//! Any other relator u·v lets u be replaced by v⁻¹, where commutations bring the letters of u together.

use std::cell::Cell;

use garside_core::support::sort_by_key;
use garside_core::{Budget, Result};

use super::word::{
    Word, bytes, commutator, from_syllables, index, inverse, letter, rotated, substituted,
    syllables,
};

/// With more generators than this, the table of commuting pairs is not kept.
pub(super) const MOST_GENERATORS: usize = 2048;
/// A letter moves back past at most this many syllables, which keeps a reduction linear.
const REACH: usize = 256;
/// The letters of a subword are gathered from among at most this many others.
const GAPS: usize = 24;

/// Relators that hold among some generators.
#[derive(Debug)]
pub struct Rules {
    count: usize,
    /// For each pair of generators, whether it commutes.
    commuting: Vec<bool>,
    /// The other relators, each with its inverse.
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

impl Rules {
    /// No relators among `count` generators.
    pub(super) fn free(count: usize) -> Self {
        let pairs = if count <= MOST_GENERATORS { count * count } else { 0 };
        Self { count, commuting: vec![false; pairs], relators: Vec::new(), effort: Cell::new(0) }
    }

    pub(super) fn count(&self) -> usize {
        self.count
    }

    pub(super) fn effort(&self) -> u64 {
        self.effort.get()
    }

    fn spend(&self, letters: usize) {
        self.effort.set(self.effort.get() + letters as u64);
    }

    /// Whether the generators with these indices are known to commute.
    pub(super) fn commute(&self, i: usize, j: usize) -> bool {
        i == j || self.commuting.get(i * self.count + j) == Some(&true)
    }

    /// Whether all generators are known to commute.
    pub(super) fn are_abelian(&self) -> bool {
        (0..self.count).all(|i| (0..i).all(|j| self.commute(i, j)))
    }

    /// Adds a cyclically reduced relator.
    pub(super) fn add(&mut self, relator: Word) {
        match relator[..] {
            [] => {}
            [a, b, c, d] if (a, b) == (-c, -d) && !self.commuting.is_empty() => {
                self.commuting[index(a) * self.count + index(b)] = true;
                self.commuting[index(b) * self.count + index(a)] = true;
            }
            _ => {
                let inverse = inverse(&relator);
                self.relators.push([relator, inverse]);
            }
        }
    }

    /// The commutators of two generators, in order.
    pub(super) fn commutators(&self) -> Vec<Word> {
        let mut commutators = Vec::new();
        for i in 0..self.count {
            for j in (i + 1..self.count).filter(|&j| self.commute(i, j)) {
                commutators.push(commutator(&[letter(i)], &[letter(j)]));
            }
        }
        commutators
    }

    /// The relators other than the commutators of two generators.
    pub(super) fn relators(&self) -> impl ExactSizeIterator<Item = &Word> {
        self.relators.iter().map(|[relator, _]| relator)
    }

    /// Takes out one of the [`relators`](Self::relators). Those before it keep their places.
    pub(super) fn remove(&mut self, position: usize) -> Word {
        let [relator, _] = self.relators.remove(position);
        relator
    }

    /// Puts the shortest [`relators`](Self::relators) first.
    pub(super) fn sort(&mut self) {
        sort_by_key(&mut self.relators, |[relator, _]| relator.len() as u128);
    }

    /// The syllables of `word`, merged and sorted as far as commutations allow.
    fn collected(&self, word: &[i32]) -> Vec<(usize, i64)> {
        let mut done: Vec<(usize, i64)> = Vec::new();
        'next: for (generator, exponent) in syllables(word) {
            let mut place = done.len();
            for at in (done.len().saturating_sub(REACH)..done.len()).rev() {
                let other = done[at].0;
                if other == generator {
                    done[at].1 += exponent;
                    if done[at].1 == 0 {
                        done.remove(at);
                    }
                    continue 'next;
                }
                if !self.commute(generator, other) {
                    break;
                }
                if other > generator {
                    place = at;
                }
            }
            done.insert(place, (generator, exponent));
        }
        self.spend(8 * word.len());
        done
    }

    /// `word` without the letters that commutations can bring together to cancel.
    pub(super) fn reduced(&self, word: &[i32]) -> Word {
        from_syllables(&self.collected(word))
    }

    /// The same for a cyclic word.
    pub(super) fn cyclically_reduced(&self, word: &[i32]) -> Word {
        let mut word = self.collected(word);
        while let Some((first, last)) = self.meeting_ends(&word) {
            word[first].1 += word.remove(last).1;
            if word[first].1 == 0 {
                word.remove(first);
            }
        }
        from_syllables(&word)
    }

    /// Two syllables of one generator, of which one can move to the start and one to the end.
    fn meeting_ends(&self, word: &[(usize, i64)]) -> Option<(usize, usize)> {
        (0..word.len().min(REACH)).find_map(|first| {
            let generator = word[first].0;
            let passes =
                |other: &(usize, i64)| other.0 != generator && self.commute(other.0, generator);
            if !word[..first].iter().all(passes) {
                return None;
            }
            let last = word.iter().rposition(|other| !passes(other))?;
            (last > first && word[last].0 == generator).then_some((first, last))
        })
    }

    /// The relators and inverses of which `word` could hold half, but for `slack` letters.
    fn applicable(&self, word: &[i32], slack: usize) -> Vec<&Word> {
        let mut present = vec![false; self.count];
        for &letter in word {
            present[index(letter)] = true;
        }
        let mut found = Vec::new();
        for both in &self.relators {
            let shared = both[0].iter().filter(|&&letter| present[index(letter)]).count();
            self.spend(both[0].len() / 2);
            if 2 * shared.min(word.len()) + slack >= both[0].len() {
                found.extend(both);
            }
        }
        found
    }

    /// Matches the start of `text` with `relator` from `offset` on, as far as it goes. The result
    /// is at most `growth` letters longer than what it replaces.
    fn replacement(
        &self,
        text: &[i32],
        relator: &[i32],
        offset: usize,
        growth: isize,
    ) -> Option<Replacement> {
        let wanted = |matched: usize| relator[(offset + matched) % relator.len()];
        let commute = |a: i32, b: i32| self.commute(index(a), index(b));
        // Letters in between move out to the left if they can, and else to the right.
        let mut gaps = [[0; GAPS]; 2];
        let [mut left, mut right, mut matched] = [0; 3];
        let mut last_match = (0, 0);
        for &letter in text {
            let passes_right = gaps[1][..right].iter().all(|&other| commute(letter, other));
            if letter == wanted(matched) && passes_right {
                matched += 1;
                last_match = (left, right);
            } else if passes_right && (0..matched).all(|at| commute(letter, wanted(at))) {
                gaps[0][left] = letter;
                left += 1;
            } else if commute(letter, wanted(matched)) {
                gaps[1][right] = letter;
                right += 1;
            } else {
                break;
            }
            if matched == relator.len() || left + right == GAPS {
                break;
            }
        }
        self.spend(2 * (matched + left + right + 1));
        if relator.len() as isize - 2 * matched as isize > growth {
            return None;
        }
        let (left, right) = last_match;
        let mut by = gaps[0][..left].to_vec();
        by.extend((matched..relator.len()).rev().map(|at| -wanted(at)));
        by.extend(&gaps[1][..right]);
        Some(Replacement { span: matched + left + right, by })
    }

    /// Visits the cyclic words that one replacement makes of `word`, if it adds at most `growth`
    /// letters, until `visit` returns false.
    pub(super) fn for_each_neighbour(
        &self,
        word: &[i32],
        growth: isize,
        budget: &Budget,
        visit: &mut dyn FnMut(Word) -> bool,
    ) -> Result<()> {
        let twice = word.repeat(2);
        for relator in self.applicable(word, growth.max(0) as usize) {
            self.spend(word.len() * relator.len() / 4);
            for start in 0..word.len() {
                if start % 64 == 63 {
                    budget.check(0, 0)?;
                }
                let text = &twice[start..][..word.len()];
                for offset in (0..relator.len()).filter(|&at| relator[at] == text[0]) {
                    if let Some(found) = self.replacement(text, relator, offset, growth)
                        && !visit(
                            self.cyclically_reduced(&[&found.by, &text[found.span..]].concat()),
                        )
                    {
                        return Ok(());
                    }
                }
            }
        }
        budget.check(0, 0)
    }

    /// Dehn's algorithm: replaces subwords that are more than half of a relator, while there are any.
    pub(super) fn dehn_reduced(&self, word: &[i32], budget: &Budget) -> Result<Word> {
        let mut word = self.reduced(word);
        loop {
            let relators = self.applicable(&word, 0);
            if relators.is_empty() {
                return Ok(word);
            }
            let mut next = Word::with_capacity(word.len());
            let mut rest = &word[..];
            while let [first, tail @ ..] = rest {
                if next.len() % 256 == 255 {
                    budget.check(0, 0)?;
                }
                let found = relators.iter().find_map(|relator| {
                    self.spend(relator.len() / 4);
                    let mut offsets = (0..relator.len()).filter(|&at| relator[at] == *first);
                    offsets.find_map(|offset| self.replacement(rest, relator, offset, -1))
                });
                match found {
                    Some(Replacement { span, by }) => {
                        next.extend(by);
                        rest = &rest[span..];
                    }
                    None => {
                        next.push(*first);
                        rest = tail;
                    }
                }
            }
            if next.len() == word.len() {
                return Ok(word);
            }
            budget.check(0, 0)?;
            word = self.reduced(&next);
        }
    }

    /// A short word for `word`, with each generator replaced by its value.
    pub fn image(&self, word: &[i32], values: &[Word], budget: &Budget) -> Result<Word> {
        budget.check(0, word.iter().map(|&letter| bytes(&values[index(letter)])).sum())?;
        self.dehn_reduced(&substituted(word, values), budget)
    }

    /// Dehn's algorithm for a cyclic word.
    pub(super) fn cyclically_dehn_reduced(&self, word: &[i32], budget: &Budget) -> Result<Word> {
        let mut word = self.cyclically_reduced(&self.dehn_reduced(word, budget)?);
        loop {
            let turned = self.dehn_reduced(&rotated(&word, word.len() / 2), budget)?;
            if turned.len() == word.len() {
                return Ok(word);
            }
            word = self.cyclically_reduced(&turned);
        }
    }
}
