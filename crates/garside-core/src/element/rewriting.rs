//! Shortens a word by the relations of an Artin–Tits group, letter by letter.
//!
//! Before a letter is appended, the word is rewritten, at no cost in length, so that it ends with
//! the inverse of that letter, if a bounded search finds a way. The bounds keep the time linear.

use super::crossings::Crossings;
use crate::Braids;
use crate::budget::{reserve, stop};

/// The relations that the search may try for one letter. It branches at each, so it needs a bound.
const TURNS: u32 = 12;

/// The same where [`Crossings`] spare the hopeless searches. Those stir the word, which helps later
/// ones a little, and this many more make up for that.
const TURNS_IF_HOPEFUL: u32 = 18;

/// The commuting letters that a letter may pass at a time. In a random word on n strands it meets
/// a neighbour after n/3 letters, so this serves up to some hundreds of strands.
const SKIPS: usize = 100;

/// A longer braid word is only freely reduced. The search costs more than the normal form, which
/// algorithms that spell braids cannot afford, and untangling does better on such words.
const LONG_BRAID_WORD: usize = 500;

/// Each pass gains a fraction of the one before, and this many leave next to nothing.
const PASSES: usize = 8;

/// A pass that removes at most one letter in this many is not worth repeating.
const WORTHWHILE: usize = 20;

/// A search asks for at least this many relations for each letter. If that is more than there are,
/// and the generators are few enough for the table to stay in the cache, they are tabulated.
const LOOKS_PER_LETTER: usize = 8;
const TABULATED_GENERATORS: usize = 64;

/// The letters between two looks at the running budget: some milliseconds.
const LETTERS_PER_CHECK: usize = 1 << 16;

/// `relation` is [`Garside::relation_length`](crate::Garside::relation_length).
pub(crate) fn cancelled(
    word: Vec<i32>,
    relation: &dyn Fn(usize, usize) -> Option<u32>,
) -> Vec<i32> {
    if word.iter().all(|&letter| (letter > 0) == (word[0] > 0)) {
        return word;
    }
    let generators = word.iter().map(|letter| letter.unsigned_abs() as usize).max().unwrap_or(0);
    let is_braid = || (1..generators).all(|i| relation(i - 1, i) == Some(3));
    let searches = word.len() <= LONG_BRAID_WORD || !is_braid();
    if generators > TABULATED_GENERATORS || generators * generators > LOOKS_PER_LETTER * word.len()
    {
        return Rewriter { relation, searches, is_braid: false, turns: 0 }.rewrite(word, PASSES);
    }
    let mut table = Vec::with_capacity(generators * generators);
    for i in 0..generators {
        table.extend((0..generators).map(|j| relation(i, j)));
    }
    let relation = |i: usize, j: usize| table[i * generators + j];
    Rewriter { relation, searches, is_braid: false, turns: 0 }.rewrite(word, PASSES)
}

impl Braids {
    /// The rewriting of [`Element::word`](crate::Element::word), for a valid word of any length, in
    /// one pass unless it is `thorough`. With `type_b` as the rank, it works in that group instead.
    #[doc(hidden)]
    pub fn rewritten(word: Vec<i32>, type_b: Option<usize>, thorough: bool) -> Vec<i32> {
        let relation = |i: usize, j: usize| match i.abs_diff(j) {
            1 => Some(if Some(i.max(j) + 1) == type_b { 4 } else { 3 }),
            _ => Some(2),
        };
        let passes = if thorough { PASSES } else { 1 };
        Rewriter { relation, searches: true, is_braid: type_b.is_none(), turns: 0 }
            .rewrite(word, passes)
    }
}

struct Rewriter<F> {
    relation: F,
    /// Whether to use relations at all, or only to cancel adjacent letters.
    searches: bool,
    /// Whether the word is known to be a braid word, so that [`Crossings`] can spare searches.
    is_braid: bool,
    /// What is left of [`TURNS`] for the present letter.
    turns: u32,
}

impl<F: Fn(usize, usize) -> Option<u32>> Rewriter<F> {
    /// The relations read the same backwards, and each direction finds what the other leaves.
    fn rewrite(&mut self, mut word: Vec<i32>, passes: usize) -> Vec<i32> {
        self.cancel(&mut word);
        for pass in 1..passes {
            let before = word.len();
            word.reverse();
            self.cancel(&mut word);
            let backwards = pass % 2 == 1;
            if backwards && (WORTHWHILE * (before - word.len()) <= word.len() || pass + 1 == passes)
            {
                word.reverse();
                break;
            }
        }
        word
    }

    /// One pass: each letter cancels with one before it, or stays.
    fn cancel(&mut self, word: &mut Vec<i32>) {
        let mut crossings = if self.is_braid { Crossings::for_letters(word) } else { None };
        let mut kept = 0;
        for next in 0..word.len() {
            if (next + 1) % LETTERS_PER_CHECK == 0
                && let Err(error) = reserve(0)
                && cfg!(panic = "unwind")
            {
                stop(error);
            }
            let letter = word[next];
            self.turns = TURNS;
            let cancels = match &mut crossings {
                Some(crossings) => {
                    let pair = crossings.exchange(letter);
                    self.turns = if crossings.opposes(pair, letter) { TURNS_IF_HOPEFUL } else { 0 };
                    let cancels = self.pull(&mut word[..kept], -letter);
                    crossings.record(pair, letter, cancels);
                    cancels
                }
                None if self.searches => self.pull(&mut word[..kept], -letter),
                None => word[..kept].last() == Some(&-letter),
            };
            if cancels {
                kept -= 1;
            } else {
                word[kept] = letter;
                kept += 1;
            }
        }
        word.truncate(kept);
    }

    fn relation(&self, a: i32, b: i32) -> Option<u32> {
        (self.relation)(a.unsigned_abs() as usize - 1, b.unsigned_abs() as usize - 1)
    }

    /// Tries to make `word` end with `a`. Its value and length stay the same either way.
    #[inline]
    fn pull(&mut self, word: &mut [i32], a: i32) -> bool {
        let blocks =
            |&letter: &i32| (letter.abs() == a.abs()) | (self.relation(a, letter) != Some(2));
        let Some(skipped) = word.iter().rev().take(SKIPS).position(blocks) else {
            return false;
        };
        let at = word.len() - 1 - skipped;
        let found = match self.relation(a, word[at]) {
            _ if word[at].abs() == a.abs() => word[at] == a,
            Some(3) => self.turn_braid_relation(&mut word[..=at], a),
            Some(length) => self.turn_relation(&mut word[..=at], a, length as usize),
            None => false,
        };
        if found {
            for position in at..word.len() - 1 {
                word.swap(position, position + 1);
            }
        }
        found
    }

    /// The same for a word that ends with a neighbour b of a. With e the sign of `a`, and s and t
    /// the two generators, tᵉ·sᵏ·t⁻ᵉ = s⁻ᵉ·tᵏ·sᵉ for any k, and tᵉ·sᵉ·tᵉ = sᵉ·tᵉ·sᵉ.
    fn turn_braid_relation(&mut self, word: &mut [i32], a: i32) -> bool {
        let last = word.len() - 1;
        let b = word[last];
        let (s, t) = (a.abs(), b.abs());
        let opposite = (a > 0) != (b > 0);
        let mut start = last;
        while self.turns > 0 {
            self.turns -= 1;
            if !(self.pull(&mut word[..start], a)
                || (opposite && self.pull(&mut word[..start], -a)))
            {
                return false;
            }
            start -= 1;
            if self.pull(&mut word[..start], t * a.signum()) {
                for letter in &mut word[start..last] {
                    *letter = t * letter.signum();
                }
                word[start - 1] = s * b.signum();
                word[last] = a;
                return true;
            }
            if !opposite {
                break;
            }
        }
        false
    }

    /// The same for a relation of any `length`. Of that many alternating letters, let the first
    /// k ≥ 1 have the sign of `a` and the others the opposite. They equal the other alternating
    /// word with the signs in reverse order.
    fn turn_relation(&mut self, word: &mut [i32], a: i32, length: usize) -> bool {
        let Some(first) = word.len().checked_sub(length).filter(|_| self.turns > 0) else {
            return false;
        };
        self.turns -= 1;
        let last = word.len() - 1;
        let generators = [word[last].abs(), a.abs()];
        for at in (first..last).rev() {
            let agreeing = generators[(last - at) % 2] * a.signum();
            let may_oppose = at > first && word[at + 1].signum() != a.signum();
            if !(self.pull(&mut word[..=at], agreeing)
                || (may_oppose && self.pull(&mut word[..=at], -agreeing)))
            {
                return false;
            }
        }
        word[first..].reverse();
        for at in first..=last {
            word[at] = generators[(last - at + 1) % 2] * word[at].signum();
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Element, Garside, Random};

    #[test]
    fn the_searches_that_the_crossings_spare_gain_next_to_nothing() {
        for strands in [3, 5, 9, 32] {
            let g = &Braids::new(strands).unwrap();
            let given = Random::new(2).word(g, 2000).unwrap();
            let [plain, spared] = [false, true].map(|is_braid| {
                let relation = |i, j| g.relation_length(i, j);
                let mut rewriter = Rewriter { relation, searches: true, is_braid, turns: 0 };
                rewriter.rewrite(given.clone(), PASSES)
            });
            assert_eq!(Element::from_word(g, &spared), Element::from_word(g, &given));
            assert!(spared.windows(2).all(|pair| pair[0] != -pair[1]), "{spared:?}");
            let [plain, spared] = [plain.len(), spared.len()];
            assert!(100 * spared <= 103 * plain, "{spared} letters in place of {plain}");
        }
    }
}
