//! Words up to commutations of generators, as in a right-angled Artin group.

use super::word::{Word, commutator, from_syllables, index, letter, syllables};

/// With more generators than this, the table of commuting pairs would pass 4 MB, and is not kept.
const MOST_GENERATORS: usize = 2048;
/// A letter moves back past at most this many syllables, which keeps a reduction linear.
const REACH: usize = 256;

/// The pairs of generators that are known to commute.
#[derive(Clone, Debug)]
pub(super) struct Commutations {
    count: usize,
    table: Vec<bool>,
}

/// The two generators of which a cyclically reduced word is the commutator.
pub(super) fn commuting_pair(relator: &[i32]) -> Option<(usize, usize)> {
    matches!(*relator, [a, b, c, d] if (a, b) == (-c, -d))
        .then(|| (index(relator[0]), index(relator[1])))
}

impl Commutations {
    pub(super) fn none(count: usize) -> Self {
        let pairs = if count <= MOST_GENERATORS { count * count } else { 0 };
        Self { count, table: vec![false; pairs] }
    }

    pub(super) fn generator_count(&self) -> usize {
        self.count
    }

    /// Enters a pair, and returns whether there is a table to enter it in.
    pub(super) fn insert(&mut self, (i, j): (usize, usize)) -> bool {
        if !self.table.is_empty() {
            self.table[i * self.count + j] = true;
            self.table[j * self.count + i] = true;
        }
        !self.table.is_empty()
    }

    fn contains(&self, i: usize, j: usize) -> bool {
        i == j || self.table.get(i * self.count + j) == Some(&true)
    }

    /// Whether two letters commute.
    pub(super) fn swap(&self, a: i32, b: i32) -> bool {
        self.contains(index(a), index(b))
    }

    pub(super) fn are_all(&self) -> bool {
        (0..self.count).all(|i| (0..i).all(|j| self.contains(i, j)))
    }

    /// The commutators of the pairs, in order.
    pub(super) fn relators(&self) -> Vec<Word> {
        let mut commutators = Vec::new();
        for (entry, _) in self.table.iter().enumerate().filter(|(_, commutes)| **commutes) {
            let (i, j) = (entry / self.count, entry % self.count);
            if i < j {
                commutators.push(commutator(&[letter(i)], &[letter(j)]));
            }
        }
        commutators
    }

    /// The syllables of `word`, merged and sorted as far as commutations allow.
    fn collected(&self, word: &[i32]) -> Vec<(usize, i64)> {
        let mut done: Vec<(usize, i64)> = Vec::with_capacity(word.len().min(REACH));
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
                if !self.contains(generator, other) {
                    break;
                }
                if other > generator {
                    place = at;
                }
            }
            done.insert(place, (generator, exponent));
        }
        done
    }

    /// `word` without the letters that commutations can bring together to cancel.
    pub(super) fn reduced(&self, word: &[i32]) -> Word {
        from_syllables(&self.collected(word))
    }

    /// The same for a cyclic word.
    pub(super) fn cyclically_reduced(&self, word: &[i32]) -> Word {
        self.as_conjugate(word).1
    }

    /// Words c and u with `word` = c·u·c⁻¹, where u is cyclically reduced.
    pub(super) fn as_conjugate(&self, word: &[i32]) -> (Word, Word) {
        let mut outside = Vec::new();
        let mut word = self.collected(word);
        while let Some((first, last)) = self.meeting_ends(&word) {
            let (generator, exponent) = word.remove(last);
            outside.push((generator, -exponent));
            word[first].1 += exponent;
            if word[first].1 == 0 {
                word.remove(first);
            }
        }
        (from_syllables(&outside), from_syllables(&word))
    }

    /// Two syllables of one generator, of which one can move to the start and one to the end.
    fn meeting_ends(&self, word: &[(usize, i64)]) -> Option<(usize, usize)> {
        (0..word.len().min(REACH)).find_map(|first| {
            let generator = word[first].0;
            let passes =
                |&(other, _): &(usize, i64)| other != generator && self.contains(other, generator);
            if !word[..first].iter().all(passes) {
                return None;
            }
            let last = word.iter().rposition(|other| !passes(other))?;
            (last > first && word[last].0 == generator).then_some((first, last))
        })
    }
}
