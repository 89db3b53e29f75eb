//! Nielsen moves that shorten or remove generators.

use garside_core::support::{is_central, sort_by_key};
use garside_core::{Budget, Element, Garside, Result};

use super::history::{History, Move};

/// A generator that is this many times as long as another cannot cancel far enough to shorten it.
const TOO_LONG: u64 = 3;

struct Generator<G: Garside> {
    /// The element and its inverse.
    signed: [Element<G>; 2],
    length: u64,
    slot: usize,
    /// The round in which it last changed.
    changed: usize,
}

impl<G: Garside> Generator<G> {
    fn new(g: &G, z: Element<G>, length: u64, slot: usize, changed: usize) -> Self {
        let inverse = z.inverse(g);
        Self { signed: [z, inverse], length, slot, changed }
    }

    /// Puts the more positive of the element and its inverse first.
    fn orient(&mut self, g: &G, moves: &mut Vec<Move>) {
        let [z, inverse] = &self.signed;
        if (z.exponent_sum(g).unwrap_or(0), z.inf()) < (0, inverse.inf()) {
            self.signed.swap(0, 1);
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

/// Replaces generators by products with others while that shortens them, and drops those that
/// become 1. Of each generator and its inverse the more positive stays; the shortest come first.
pub(crate) fn nielsen_reduced<G: Garside>(
    g: &G,
    generators: Vec<Element<G>>,
    budget: &Budget,
) -> Result<Vec<Element<G>>> {
    if let [z, center] = &generators[..]
        && *center == Element::delta_power(g, g.tau_order() as i64)
    {
        // The generic case, in which no move helps once z is reduced and the longer of the two.
        let z = z.clone().reduced_by_center(g);
        let length = z.word_length(g);
        if length >= center.word_length(g) {
            let mut z = Generator::new(g, z, length, 0, 0);
            z.orient(g, &mut Vec::new());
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
            for i in (0..set.len()).rev() {
                for j in (0..set.len()).filter(|&j| j != i) {
                    let tried = set[i].changed.max(set[j].changed) + 1 < round;
                    if !tried && let Some(found) = shorter(g, &set[i], &set[j]) {
                        let slot = set[i].slot;
                        self.moves.push(Move::Multiply {
                            slot,
                            by: set[j].slot,
                            powers: found.powers,
                        });
                        set[i] = Generator::new(g, found.element, found.length, slot, round);
                    }
                }
                budget.check(0, size_of_val(&self.moves[..]) as u64)?;
            }
        }
        for z in &mut set {
            z.orient(g, &mut self.moves);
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
}

/// Something shorter than `z` that generates the same with `by`.
fn shorter<G: Garside>(g: &G, z: &Generator<G>, by: &Generator<G>) -> Option<Shorter<G>> {
    if z.length == 0 || by.length == 0 {
        return None;
    }
    if let Some(side) = by.signed.iter().position(|b| *b == z.signed[0]) {
        return Some(Shorter {
            element: Element::identity(),
            length: 0,
            powers: [0, [-1, 1][side]],
        });
    }
    // Only 1 is shorter than a letter.
    if z.length == 1 || by.length > z.length.saturating_mul(TOO_LONG) {
        return None;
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
    let z = &z.signed[0];
    let mut commute = is_central(g, z) || is_central(g, &by.signed[0]);
    for (side, sign) in [(0, 1), (1, -1)] {
        let step = &by.signed[side];
        let right = z.mul(g, step);
        if !commute {
            let left = step.mul(g, z);
            commute = left == right;
            if !commute {
                offer(by.signed[1 - side].mul(g, &right), [-sign, sign]);
                offer(left, [sign, 0]);
            }
        }
        // Doubling the step takes off a high power in few rounds.
        let mut product = right;
        let mut power = None;
        let mut exponent: i64 = sign;
        while offer(product, [0, exponent]) {
            let step = power.as_ref().unwrap_or(step);
            let square = step.mul(g, step);
            product = z.mul(g, &square);
            power = Some(square);
            exponent = exponent.saturating_mul(2);
        }
    }
    best
}
