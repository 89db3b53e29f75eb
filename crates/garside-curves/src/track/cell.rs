//! The linear pieces of Dynnikov's action.
//!
//! A vector lists a₁, b₁, a₂, b₂, …. Each letter is linear once the signs of five numbers are known.

use std::mem::{swap, take};
use std::ops::{AddAssign, Neg, SubAssign};

use garside_core::{Budget, Result};
use num_bigint::BigInt;
use num_traits::Signed;

/// A letter makes the numbers at most four times as large, so this many cannot overflow a double.
pub(super) const LETTERS_PER_BLOCK: usize = 256;

/// A double or an integer of any size.
pub(super) trait Number:
    Clone + Default + Neg<Output = Self> + for<'a> AddAssign<&'a Self> + for<'a> SubAssign<&'a Self>
{
}

impl Number for f64 {}
impl Number for BigInt {}

/// A cone of laminations on which a word is linear: for each letter, five signs as bits.
pub(super) struct Cell(Vec<u8>);

impl Cell {
    /// Moves `vector` by `word`, and returns the cell in which it lay.
    pub(super) fn act(word: &[i32], vector: &mut [BigInt], budget: &Budget) -> Result<Self> {
        let mut cell = Vec::with_capacity(word.len());
        let mut scratch = Default::default();
        for block in word.chunks(LETTERS_PER_BLOCK) {
            budget.check(0, bytes(vector))?;
            for &letter in block {
                let mut signs = 0;
                let record = |index: u8, t: &BigInt| {
                    signs |= u8::from(t.is_positive()) << index;
                    t.is_positive()
                };
                exchange(vector, letter, &mut scratch, record);
                cell.push(signs);
            }
        }
        Ok(Self(cell))
    }

    /// Applies the linear map with which `word` agrees on this cell.
    pub(super) fn apply(&self, word: &[i32], vector: &mut [BigInt], budget: &Budget) -> Result<()> {
        let mut scratch = Default::default();
        for (block, signs) in word.chunks(LETTERS_PER_BLOCK).zip(self.0.chunks(LETTERS_PER_BLOCK)) {
            budget.check(0, bytes(vector))?;
            for (&letter, signs) in block.iter().zip(signs) {
                exchange(vector, letter, &mut scratch, |index, _| signs >> index & 1 == 1);
            }
        }
        Ok(())
    }

    /// A column of that linear map, and the power of 2 by which it is to be multiplied.
    pub(super) fn column(&self, word: &[i32], size: usize, index: usize) -> (Vec<f64>, i64) {
        let mut column = vec![0.0; size];
        column[index] = 1.0;
        let mut exponent = 0;
        // The letters that reach an entry other than 0.
        let mut reach = index / 2..=index / 2 + 1;
        for (block, signs) in word.chunks(LETTERS_PER_BLOCK).zip(self.0.chunks(LETTERS_PER_BLOCK)) {
            for (&letter, signs) in block.iter().zip(signs) {
                let i = letter.unsigned_abs() as usize;
                if reach.contains(&i) {
                    reach = (i - 1).min(*reach.start())..=(i + 1).max(*reach.end());
                    exchange(&mut column, letter, &mut [0.0; 2], |bit, _| signs >> bit & 1 == 1);
                }
            }
            exponent += normalize(&mut column);
        }
        (column, exponent)
    }
}

/// One letter. `is_positive` is asked about five numbers, each with its index.
#[inline]
fn exchange<T: Number>(
    vector: &mut [T],
    letter: i32,
    [d, z]: &mut [T; 2],
    mut is_positive: impl FnMut(u8, &T) -> bool,
) {
    let [.., x, y, u, v] = &mut vector[..2 * letter.unsigned_abs() as usize + 2] else { return };
    // The inverse letter is the mirror image, and the mirror negates each a.
    let mirror = |x: &mut T, u: &mut T| {
        if letter < 0 {
            *x = -take(x);
            *u = -take(u);
        }
    };
    mirror(x, u);
    d.clone_from(x);
    *d -= u;
    z.clone_from(d);
    match is_positive(0, y) {
        true => *x += y,
        false => *z -= y,
    }
    if !is_positive(1, z) {
        *x -= z;
    }
    if is_positive(2, v) {
        *z += v;
        *d += v;
    } else {
        *u += v;
    }
    if !is_positive(3, d) {
        *u += d;
    }
    swap(y, v);
    if is_positive(4, z) {
        *y -= z;
        *v += z;
    }
    mirror(x, u);
}

/// Moves a vector of doubles by `word`, and returns the power of 2 by which it is to be multiplied.
pub(super) fn act_roughly(word: &[i32], vector: &mut [f64]) -> i64 {
    let above = |t: f64| if t > 0.0 { t } else { 0.0 };
    let below = |t: f64| if t < 0.0 { t } else { 0.0 };
    let mut exponent = 0;
    for block in word.chunks(LETTERS_PER_BLOCK) {
        for &letter in block {
            let pairs = &mut vector[2 * letter.unsigned_abs() as usize - 2..][..4];
            let [x, y, u, v] = [pairs[0], pairs[1], pairs[2], pairs[3]];
            let sign = f64::from(letter.signum());
            let d = sign * (x - u);
            let z = above(d - below(y) + above(v));
            pairs[0] = x + sign * (above(y) + above(below(y) - d));
            pairs[1] = v - z;
            pairs[2] = u + sign * (below(v) + below(d + above(v)));
            pairs[3] = y + z;
        }
        exponent += normalize(vector);
    }
    exponent
}

/// Divides by the power of 2 that brings the largest entry near 1, and returns its exponent.
fn normalize(vector: &mut [f64]) -> i64 {
    /// Smaller entries become 0, since processors are slow on numbers that are about to underflow.
    const NEGLIGIBLE: f64 = 1e-280;
    let largest =
        vector.iter().fold(NEGLIGIBLE, |most, t| if t.abs() > most { t.abs() } else { most });
    let exponent = (largest.to_bits() >> 52) as i64 - 1023;
    let factor = power_of_two(-exponent);
    for entry in vector {
        *entry = if entry.abs() * factor < NEGLIGIBLE { 0.0 } else { *entry * factor };
    }
    exponent
}

/// 2 to this power, or the nearest power that is a normal double.
pub(super) fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent.clamp(-1022, 1023) + 1023) as u64) << 52)
}

/// About the bytes that a vector takes.
pub(super) fn bytes(vector: &[BigInt]) -> u64 {
    vector.iter().map(|entry| size_of::<BigInt>() as u64 + entry.bits() / 8).sum()
}
