//! Untangling in integers of any size. A letter costs as much as the numbers have digits.

use garside_core::{Budget, Result};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::bytes;
use super::disc::Disc;
use super::greedy::{Strategy, Tangle};
use super::tournament::Tournament;
use crate::Dynnikov;
use crate::action::Action;
use crate::dynnikov::LETTERS_PER_CHECK;

/// The leading bits of a gain that its score keeps, after its length.
const MANTISSA: u32 = 12;

/// Whether the pairs are those of a lamination that crosses the outermost lines as the standard
/// family does. Then no count of crossings can become negative, so untangling ends.
pub(super) fn is_anchored(x: &Dynnikov) -> bool {
    let mut left = BigInt::from(x.strands());
    for (a, b) in x.a.iter().zip(&x.b) {
        let right = &left - b;
        if a.abs() > *(&left).min(&right) {
            return false;
        }
        left = right;
    }
    left.is_zero()
}

/// The image of the standard family under `word`.
pub(super) fn image(disc: Disc, word: &[i32], budget: &Budget) -> Result<Dynnikov> {
    let mut x = Dynnikov::standard(disc.generators + 1)?;
    let mut action = Action::default();
    mirror(disc, &mut x);
    for letters in word.chunks(LETTERS_PER_CHECK) {
        budget.check(0, 0)?;
        for &letter in letters {
            action.apply(&mut x.a, &mut x.b, letter);
            mirror(disc, &mut x);
        }
    }
    Ok(x)
}

/// How untangling ended.
pub(super) enum Outcome {
    Word(Vec<i32>),
    TooLong,
    NoBraid,
}

/// A word of at most `limit` letters that takes the standard family to `x`, which is anchored.
pub(super) fn untangle(
    disc: Disc,
    strategy: Strategy,
    mut x: Dynnikov,
    limit: usize,
    budget: &Budget,
) -> Result<Outcome> {
    let mut small = Tangle::new(disc, strategy, Vec::new());
    let mut tournament = Tournament::new(disc.generators);
    let mut scorer = Scorer { bias: strategy.bias, apart: BigInt::ZERO, rise: BigInt::ZERO };
    let mut action = Action::default();
    let mut undone = Vec::new();
    small.pairs = loop {
        if undone.len() % LETTERS_PER_CHECK == 0 {
            budget.check(0, x.bytes() + bytes(undone.len()))?;
            if let Some(pairs) = x.machine_pairs(small.capacity()) {
                break pairs;
            }
        }
        if undone.is_empty() {
            tournament.fill(disc.generators, |j| scorer.score(&x, j));
        }
        let Some((i, _)) = tournament.winner() else {
            let Some(pairs) = x.machine_pairs(small.capacity()) else {
                return Ok(Outcome::NoBraid);
            };
            break pairs;
        };
        if undone.len() >= limit {
            return Ok(Outcome::TooLong);
        }
        let letter = (i as i32 + 1) * if x.a[i] > x.a[i + 1] { 1 } else { -1 };
        action.apply(&mut x.a, &mut x.b, -letter);
        mirror(disc, &mut x);
        tournament.renew(i, disc.generators, |j| scorer.score(&x, j));
        undone.push(letter);
    };
    small.undone = undone;
    if small.untangle(limit, 0, budget)?.is_none() {
        return Ok(Outcome::TooLong);
    }
    small.undone.reverse();
    let mut standard = Vec::new();
    disc.reset(&mut standard);
    Ok(if small.pairs == standard { Outcome::Word(small.undone) } else { Outcome::NoBraid })
}

/// [`Disc::mirror`] for large integers.
fn mirror(disc: Disc, x: &mut Dynnikov) {
    for coordinates in [&mut x.a, &mut x.b] {
        if disc.type_b
            && let [.., t, image] = &mut coordinates[..]
        {
            image.clone_from(t);
            *image = -std::mem::take(image);
        }
    }
}

/// Computes gains in two numbers that it keeps, so as not to allocate.
struct Scorer {
    bias: [u32; 2],
    apart: BigInt,
    rise: BigInt,
}

impl Scorer {
    /// 0 if generator `j` gains nothing, and otherwise a number that grows with the gain.
    fn score(&mut self, x: &Dynnikov, j: usize) -> u64 {
        let (y, v) = (&x.b[j], &x.b[j + 1]);
        if v <= y {
            return 0;
        }
        let positive = x.a[j] > x.a[j + 1];
        let (larger, smaller) = if positive { (j, j + 1) } else { (j + 1, j) };
        self.apart.clone_from(&x.a[larger]);
        self.apart -= &x.a[smaller];
        if y.is_positive() {
            self.apart -= y;
        }
        if v.is_negative() {
            self.apart += v;
        }
        if !self.apart.is_positive() {
            return 0;
        }
        self.rise.clone_from(v);
        self.rise -= y;
        let gain = (&self.apart).min(&self.rise);
        let mut digits = gain.iter_u64_digits().rev().map(u128::from);
        let top = digits.next().unwrap_or(1) << 64 | digits.next().unwrap_or(0);
        let mantissa = (top << top.leading_zeros() >> (128 - MANTISSA)) as u64;
        (gain.bits() + u64::from(self.bias[usize::from(positive)])) << MANTISSA | mantissa
    }
}
