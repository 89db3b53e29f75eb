//! The linear pieces of Dynnikov's action.
//!
//! A vector lists a₁, b₁, a₂, b₂, …. Each letter is linear once the signs of five numbers are known.

use std::mem::{swap, take};
use std::ops::{AddAssign, Neg, SubAssign};

use garside_core::{Budget, Result};
use num_bigint::BigInt;
use num_traits::Signed;

/// A letter makes the numbers at most four times as large, so this many cannot overflow a double.
const LETTERS_PER_BLOCK: usize = 256;

/// An integer of any size, or several doubles side by side.
trait Number:
    Clone + Default + Neg<Output = Self> + for<'a> AddAssign<&'a Self> + for<'a> SubAssign<&'a Self>
{
}

impl Number for BigInt {}
impl Number for Lanes {}

/// The columns of a matrix that are computed together, so that they share the cost of the branches.
pub(super) const LANES: usize = 16;

#[derive(Clone, Copy, Default)]
struct Lanes([f64; LANES]);

impl Neg for Lanes {
    type Output = Self;

    fn neg(self) -> Self {
        Self(self.0.map(f64::neg))
    }
}

impl AddAssign<&Self> for Lanes {
    fn add_assign(&mut self, other: &Self) {
        self.0 = std::array::from_fn(|lane| self.0[lane] + other.0[lane]);
    }
}

impl SubAssign<&Self> for Lanes {
    fn sub_assign(&mut self, other: &Self) {
        *self += &-*other;
    }
}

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

    /// [`LANES`] columns of that linear map from `first` on, row by row, and the power of 2 by which
    /// they are to be multiplied.
    pub(super) fn columns(&self, word: &[i32], size: usize, first: usize) -> (Vec<f64>, i64) {
        let mut rows = vec![Lanes::default(); size];
        for (lane, row) in rows[first..].iter_mut().take(LANES).enumerate() {
            row.0[lane] = 1.0;
        }
        let mut scratch = Default::default();
        let mut exponent = 0;
        // The letters that reach an entry other than 0.
        let mut reach = first / 2..=(first + LANES) / 2;
        for (block, signs) in word.chunks(LETTERS_PER_BLOCK).zip(self.0.chunks(LETTERS_PER_BLOCK)) {
            for (&letter, signs) in block.iter().zip(signs) {
                let i = letter.unsigned_abs() as usize;
                if reach.contains(&i) {
                    reach = (i - 1).min(*reach.start())..=(i + 1).max(*reach.end());
                    exchange(&mut rows, letter, &mut scratch, |bit, _| signs >> bit & 1 == 1);
                }
            }
            let (factor, power) =
                normalizer(rows.iter().map(|row| largest(&row.0)).fold(0.0, f64::max));
            for row in &mut rows {
                scale(&mut row.0, factor);
            }
            exponent += power;
        }
        (rows.iter().flat_map(|row| row.0).collect(), exponent)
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
        let (factor, power) = normalizer(largest(vector));
        scale(vector, factor);
        exponent += power;
    }
    exponent
}

/// Smaller doubles become 0, since processors are slow on numbers that are about to underflow.
const NEGLIGIBLE: f64 = 1e-280;

fn largest(entries: &[f64]) -> f64 {
    entries.iter().fold(NEGLIGIBLE, |most, t| if t.abs() > most { t.abs() } else { most })
}

/// The factor 2⁻ᵏ that brings a number near 1, and k.
fn normalizer(number: f64) -> (f64, i64) {
    let exponent = (number.to_bits() >> 52) as i64 - 1023;
    (power_of_two(-exponent), exponent)
}

fn scale(entries: &mut [f64], factor: f64) {
    for entry in entries {
        *entry = if entry.abs() * factor < NEGLIGIBLE { 0.0 } else { *entry * factor };
    }
}

/// 2 to this power, or the nearest power that is a normal double.
pub(super) fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent.clamp(-1022, 1023) + 1023) as u64) << 52)
}

/// About the bytes that a vector takes.
pub(super) fn bytes(vector: &[BigInt]) -> u64 {
    vector.iter().map(|entry| size_of::<BigInt>() as u64 + entry.bits() / 8).sum()
}
