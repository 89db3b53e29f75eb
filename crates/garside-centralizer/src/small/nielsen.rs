//! Nielsen moves that shorten or remove generators.

use garside_core::support::{counts_atoms, is_central, sort_by_key};
use garside_core::{Budget, Element, Garside, Result};

use super::history::{History, Move};

/// A generator that is this many times as long as another cannot cancel far enough to shorten it.
const TOO_LONG: u64 = 3;

/// In a set of more generators, enough pairs have no letter in common to pay for finding them.
const FEW_GENERATORS: usize = 6;

struct Generator<G: Garside> {
    /// The element and its inverse.
    signed: [Element<G>; 2],
    length: u64,
    sum: Option<i128>,
    /// The [`support`](Self::support), once a set that is large enough has asked for it.
    support: Option<u64>,
    slot: usize,
    /// The round in which it last changed.
    changed: usize,
    /// The places in the set, as bits, of generators that are no shorter and that it has failed to
    /// shorten in this round. Its products with them are then too long to replace it, too.
    failed: u64,
    /// Those of them with which it commutes.
    commuting: u64,
}

/// The bit of a place in the set. Nothing is remembered about the places that have none.
fn bit(place: usize) -> u64 {
    1_u64.unbounded_shl(place.min(64) as u32)
}

impl<G: Garside> Generator<G> {
    fn new(g: &G, z: Element<G>, length: u64, slot: usize, changed: usize) -> Self {
        let inverse = z.inverse(g);
        let sum = z.exponent_sum(g);
        Self {
            signed: [z, inverse],
            length,
            sum,
            support: None,
            slot,
            changed,
            failed: 0,
            commuting: 0,
        }
    }

    /// The letters of its word, as bits modulo 64. Without a common letter nothing cancels.
    fn support(&mut self, g: &G) -> u64 {
        /// A longer word is likely to have all letters.
        const MOST_LETTERS: u64 = 500;
        *self.support.get_or_insert_with(|| {
            let mut word = Vec::new();
            let is_short = self.length <= MOST_LETTERS && counts_atoms(g);
            if !is_short || self.signed[0].append_plain_word(g, &mut word).is_err() {
                return u64::MAX;
            }
            word.iter().fold(0, |bits, letter| bits | 1 << (letter.unsigned_abs() % 64))
        })
    }

    /// Puts the more positive of the element and its inverse first.
    fn orient(&mut self, moves: &mut Vec<Move>) {
        let [z, inverse] = &self.signed;
        if (self.sum.unwrap_or(0), z.inf()) < (0, inverse.inf()) {
            self.signed.swap(0, 1);
            self.sum = self.sum.map(|sum| -sum);
            moves.push(Move::Invert { slot: self.slot });
        }
    }
}

/// The product bˡ·z·bʳ of two generators, with l and r.
struct Shorter<G: Garside> {
    element: Element<G>,
    length: u64,
    powers: [i64; 2],
}

/// What comes of an attempt to shorten one generator by another.
enum Attempt<G: Garside> {
    Shorter(Shorter<G>),
    /// None of their products is shorter.
    Failed {
        commute: bool,
    },
    Skipped,
}

/// Replaces generators by products with others while that shortens them, and drops those that
/// become 1. Of each generator and its inverse the more positive stays; the shortest come first.
pub(crate) fn nielsen_reduced<G: Garside>(
    g: &G,
    mut generators: Vec<Element<G>>,
    budget: &Budget,
) -> Result<Vec<Element<G>>> {
    if let [z, center] = &mut generators[..]
        && *center == Element::delta_power(g, g.tau_order() as i64)
    {
        // With z reduced first, the centre gives way only to something shorter than itself.
        *z = std::mem::take(z).reduced_by_center(g);
        let length = z.word_length(g);
        // The generic case, in which no move helps.
        if length >= center.word_length(g) {
            let mut z = Generator::new(g, std::mem::take(z), length, 0, 0);
            z.orient(&mut Vec::new());
            let [z, _] = z.signed;
            return Ok(vec![center.clone(), z]);
        }
    }
    History::new(generators.len()).nielsen_reduced(g, generators, budget)
}

impl History {
    /// As [`nielsen_reduced`], for the present generators, and with a record of the moves.
    pub(crate) fn nielsen_reduced<G: Garside>(
        &mut self,
        g: &G,
        generators: Vec<Element<G>>,
        budget: &Budget,
    ) -> Result<Vec<Element<G>>> {
        let mut set = Vec::with_capacity(generators.len());
        for (z, slot) in generators.into_iter().zip(self.slots.drain(..)) {
            let length = z.word_length(g);
            set.push(Generator::new(g, z, length, slot, 0));
        }
        for round in 1.. {
            set.retain(|z| !z.signed[0].is_identity());
            sort_by_key(&mut set, |z| z.length.into());
            if set.iter().all(|z| z.changed + 1 < round) {
                break;
            }
            for z in &mut set {
                z.failed = 0;
            }
            for i in (0..set.len()).rev() {
                for j in (0..set.len()).filter(|&j| j != i) {
                    let tried = set[i].changed.max(set[j].changed) + 1 < round;
                    if !tried {
                        self.shorten(g, &mut set, [i, j], round);
                    }
                }
                budget.check(0, size_of_val(&self.moves[..]) as u64)?;
            }
        }
        for z in &mut set {
            z.orient(&mut self.moves);
        }
        sort_by_key(&mut set, |z| {
            let first_atom = z.signed[0].factors().first().and_then(|x| g.next_atom(x, 0));
            u128::from(z.length) << 64 | first_atom.map_or(0, |atom| atom as u128 + 1)
        });
        let mut reduced = Vec::with_capacity(set.len());
        for Generator { signed: [z, _], slot, .. } in set {
            reduced.push(z);
            self.slots.push(slot);
        }
        Ok(reduced)
    }

    /// Tries to shorten the generator at place `i` by that at `j`.
    fn shorten<G: Garside>(
        &mut self,
        g: &G,
        set: &mut [Generator<G>],
        [i, j]: [usize; 2],
        round: usize,
    ) {
        if set.len() > FEW_GENERATORS && set[i].support(g) & set[j].support(g) == 0 {
            return;
        }
        let commute = (set[i].failed & bit(j) != 0).then(|| set[i].commuting & bit(j) != 0);
        match attempt(g, &set[i], &set[j], commute) {
            Attempt::Shorter(Shorter { element, length, powers }) => {
                let slot = set[i].slot;
                self.moves.push(Move::Multiply { slot, by: set[j].slot, powers });
                set[i] = Generator::new(g, element, length, slot, round);
                for z in set {
                    z.failed &= !bit(i);
                }
            }
            Attempt::Failed { commute } if set[j].length <= set[i].length && counts_atoms(g) => {
                set[j].failed |= bit(i);
                set[j].commuting &= !bit(i);
                set[j].commuting |= if commute { bit(i) } else { 0 };
            }
            _ => {}
        }
    }
}

/// Seeks something shorter than `z` that generates the same with `by`. If the attempt the other way
/// round has failed, `known` says whether they commute, and only conjugates are left to try.
fn attempt<G: Garside>(
    g: &G,
    z: &Generator<G>,
    by: &Generator<G>,
    known: Option<bool>,
) -> Attempt<G> {
    if z.length == 0 || by.length == 0 {
        return Attempt::Skipped;
    }
    if let Some(side) = by.signed.iter().position(|b| *b == z.signed[0]) {
        let powers = [0, [-1, 1][side]];
        return Attempt::Shorter(Shorter { element: Element::identity(), length: 0, powers });
    }
    // Only 1 is shorter than a letter.
    if z.length == 1 || by.length > z.length.saturating_mul(TOO_LONG) {
        return Attempt::Skipped;
    }
    let mut best = None;
    let mut least = z.length;
    let mut offer = |element: Element<G>, powers: [i64; 2]| {
        let length = element.word_length(g);
        let better = length < least;
        if better {
            best = Some(Shorter { element, length, powers });
            least = length;
        }
        better
    };
    let sums = z.sum.zip(by.sum).filter(|_| counts_atoms(g));
    let is_too_long = |sign: i64| {
        sums.is_some_and(|(own, other)| (own + i128::from(sign) * other).abs() >= z.length.into())
    };
    let z = &z.signed[0];
    let mut commute =
        if is_central(g, z) || is_central(g, &by.signed[0]) { Some(true) } else { known };
    for (side, sign) in [(0, 1), (1, -1)] {
        let step = &by.signed[side];
        let tries_products = known.is_none() && !is_too_long(sign);
        if commute == Some(true) && !tries_products {
            continue;
        }
        let right = z.mul(g, step);
        let mut left = None;
        if commute.is_none() {
            commute = Some(*left.insert(step.mul(g, z)) == right);
        }
        if commute == Some(false) {
            offer(by.signed[1 - side].mul(g, &right), [-sign, sign]);
            if tries_products {
                offer(left.unwrap_or_else(|| step.mul(g, z)), [sign, 0]);
            }
        }
        // Doubling the step takes off a high power in few rounds.
        let mut product = right;
        let mut power = None;
        let mut exponent: i64 = sign;
        while tries_products && offer(product, [0, exponent]) {
            let step = power.as_ref().unwrap_or(step);
            let square = step.mul(g, step);
            product = z.mul(g, &square);
            power = Some(square);
            exponent = exponent.saturating_mul(2);
        }
    }
    best.map_or(Attempt::Failed { commute: commute == Some(true) }, Attempt::Shorter)
}

#[cfg(test)]
mod tests {
    use garside_core::{Braids6, Random};

    use super::*;

    /// The products that are left out as hopeless must really be no shorter.
    #[test]
    fn no_product_or_conjugate_is_shorter_in_the_end() {
        let g = &Braids6::new(6).unwrap();
        let mut random = Random::new(1);
        for count in (2..12).cycle().take(100) {
            let mut element = || Element::from_word(g, &random.word(g, 8).unwrap()).unwrap();
            let given = (0..count).map(|_| element()).collect();
            let set = nielsen_reduced(g, given, &Budget::default()).unwrap();
            for z in &set {
                let length = z.word_length(g);
                for by in set.iter().filter(|by| *by != z && by.word_length(g) <= TOO_LONG * length)
                {
                    for b in [by, &by.inverse(g)] {
                        for other in [z.mul(g, b), b.mul(g, z), z.conjugate(g, b)] {
                            assert!(other.word_length(g) >= length, "{z:?} by {b:?}");
                        }
                    }
                }
            }
        }
    }
}
