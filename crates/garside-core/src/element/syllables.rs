//! An element as a short product of simple elements and their inverses.

use super::Element;
use super::word::{invert, select_least};
use crate::budget::spend;
use crate::support::counts_atoms;
use crate::{Garside, Sign};

/// A syllable moves back past at most this many others, which keeps the whole linear.
const REACH: usize = 32;

impl<G: Garside> Element<G> {
    /// Appends [`word`](Self::word) as it is before relations shorten it, for callers that shorten
    /// it in a better way. They must first check that [`word_length`](Self::word_length) is bearable.
    #[doc(hidden)]
    pub fn spell_syllables(&self, g: &G, word: &mut Vec<i32>) {
        let (power, syllables) = self.syllables(g);
        if power != 0 {
            let start = word.len();
            let sign = if power > 0 { Sign::Positive } else { Sign::Negative };
            spell(g, &g.delta(), sign, word);
            let delta = start..word.len();
            // In the trivial group Δ has no letters, whatever its power.
            for _ in (1..power.unsigned_abs()).take_while(|_| !delta.is_empty()) {
                spend(g, 1);
                word.extend_from_within(delta.clone());
            }
        }
        for (s, sign) in &syllables {
            spend(g, 1);
            spell(g, s, *sign, word);
        }
    }

    /// A power of Δ and signed simple elements whose product is `self`.
    pub(super) fn syllables(&self, g: &G) -> (i64, Vec<(G::Simple, Sign)>) {
        let mut pending = self.inf.saturating_neg().clamp(0, self.factors.len() as i64) as usize;
        let power = self.inf + pending as i64;
        let inverted = self.with_lengths(g, |lengths| least(lengths.changes, pending));
        let mut syllables = Vec::with_capacity(inverted.len());
        let mut waiting = Vec::new();
        for (x, inverted) in self.factors.iter().zip(inverted) {
            spend(g, 1);
            let x = g.tau(x, pending as i64);
            pending -= usize::from(inverted);
            waiting.push(match inverted {
                true => (g.left_complement(&x), Sign::Negative),
                false => (x, Sign::Positive),
            });
            settle(g, &mut syllables, &mut waiting);
        }
        (power, syllables)
    }
}

/// Appends the letters of `s` or of its inverse.
fn spell<G: Garside>(g: &G, s: &G::Simple, sign: Sign, word: &mut Vec<i32>) {
    let start = word.len();
    g.spell(s, word);
    if sign == Sign::Negative {
        invert(&mut word[start..]);
    }
}

/// Marks the `count` least values; among equal ones, the first. It reorders `values`.
fn least(values: &mut [i64], count: usize) -> Vec<bool> {
    if count == 0 || count == values.len() {
        return vec![count > 0; values.len()];
    }
    // With its position as the last digit, each value is distinct and remembers where it stood.
    let base = values.len() as i64;
    for (value, position) in values.iter_mut().zip(0..) {
        *value = *value * base + position;
    }
    select_least(values, count);
    let mut marked = vec![false; values.len()];
    for value in &values[..count] {
        marked[value.rem_euclid(base) as usize] = true;
    }
    marked
}

/// Moves the `waiting` syllables, last first, to the end of `done`, rewriting as they arrive.
fn settle<G: Garside>(
    g: &G,
    done: &mut Vec<(G::Simple, Sign)>,
    waiting: &mut Vec<(G::Simple, Sign)>,
) {
    while let Some(next) = waiting.pop() {
        if g.is_identity(&next.0) {
            continue;
        }
        let last = done.last().filter(|_| waiting.len() < REACH);
        match last.and_then(|last| shorter_pair(g, last, &next)) {
            Some([first, second]) => {
                done.pop();
                waiting.extend([second, first]);
            }
            None => done.push(next),
        }
    }
}

/// The same product with fewer letters, for two syllables of opposite sign.
fn shorter_pair<G: Garside>(
    g: &G,
    (a, first): &(G::Simple, Sign),
    (b, second): &(G::Simple, Sign),
) -> Option<[(G::Simple, Sign); 2]> {
    if first == second {
        return None;
    }
    // a⁻¹·b and a·b⁻¹ lose their common part, or turn into the other kind of fraction.
    let left = *first == Sign::Negative;
    let meet = if left { g.meet(a, b) } else { g.suffix_meet(a, b) };
    let join = if left { g.join(a, b) } else { g.suffix_join(a, b) };
    let reduced = || {
        [a, b].map(|s| if left { g.left_quotient(&meet, s) } else { g.right_quotient(s, &meet) })
    };
    let turned = || {
        [a, b].map(|s| if left { g.left_quotient(s, &join) } else { g.right_quotient(&join, s) })
    };
    let letters = |[c, d]: [G::Simple; 2]| g.letter_count(&c) + g.letter_count(&d);
    let now = g.letter_count(a) + g.letter_count(b);
    // Where letters add up, the quotients need not be formed to be measured.
    let (less, other) = match counts_atoms(g) {
        true => (now - 2 * g.letter_count(&meet), 2 * g.letter_count(&join) - now),
        false => (letters(reduced()), letters(turned())),
    };
    if other < less.min(now) {
        let [c, d] = turned();
        Some([(c, *second), (d, *first)])
    } else if less < now {
        let [c, d] = reduced();
        Some([(c, *first), (d, *second)])
    } else {
        None
    }
}
