//! Intervals of real numbers in fixed point, their logarithms and their decimal digits.

use garside_core::{Budget, Result};
use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::fixed::{from_double, log2};

/// The numbers from `low`/2^`bits` to `high`/2^`bits`.
#[derive(Clone, Debug)]
pub(super) struct Interval {
    pub(super) low: BigInt,
    pub(super) high: BigInt,
    pub(super) bits: u64,
}

impl Interval {
    /// An interval that holds the natural logarithms. The numbers must be 1 or more.
    ///
    /// Square roots bring the lower end y near 1, where ln y = 2·artanh((y − 1)/(y + 1)) converges fast.
    pub(super) fn ln(&self, budget: &Budget) -> Result<Self> {
        // A root costs about as much as 64 terms, and saves more as long as few have been taken.
        let nearness = 1 + self.bits.isqrt() / 8;
        // Each root doubles the error, and each term adds at most 4 units to it.
        let guard =
            nearness + u64::from(self.low.bits().ilog2()) + u64::from(self.bits.ilog2()) + 16;
        let bits = self.bits + guard;
        let one = BigInt::one() << bits;
        let mut y = &self.low << guard;
        let mut roots = 0;
        while (&y - &one).bits() + nearness > bits {
            budget.check(0, y.bits())?;
            y = (y << bits).sqrt();
            roots += 1;
        }
        let mut power = ((&y - &one) << bits) / (y + one);
        let square = (&power * &power) >> bits;
        let mut sum = BigInt::ZERO;
        let mut odd = 1_u64;
        while !power.is_zero() {
            budget.check(0, bits)?;
            sum += &power / odd;
            power = (power * &square) >> bits;
            odd += 2;
        }
        // All was rounded down. Above 1 the logarithm grows more slowly than its argument.
        let low = (sum << (roots + 1_u64)) >> guard;
        let high = &low + 2 + (&self.high - &self.low);
        Ok(Self { low, high, bits: self.bits })
    }

    /// An interval that holds the roots of this degree. The numbers must be 1 or more.
    ///
    /// Newton's method descends to the root. Bounds round it hold once their powers, rounded
    /// inwards, enclose this interval.
    pub(super) fn root(self, degree: u32, budget: &Budget) -> Result<Self> {
        /// More than the error of a logarithm in doubles.
        const ABOVE: f64 = 1e-6;
        let bits = self.bits;
        let power = |base: &BigInt, exponent: u32, upwards: bool| -> Result<BigInt> {
            let times = |p: &BigInt, q: &BigInt| ((p * q) >> bits) + u8::from(upwards);
            let mut power = BigInt::one() << bits;
            for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
                budget.check(0, power.bits())?;
                power = times(&power, &power);
                if exponent >> bit & 1 == 1 {
                    power = times(&power, base);
                }
            }
            Ok(power)
        };
        if degree == 1 {
            return Ok(self);
        }
        let size = (log2(&self.high) - bits as f64 + ABOVE) / f64::from(degree);
        let mut root = from_double(size.fract().exp2(), size as i64 + bits as i64);
        loop {
            let quotient = (&self.high << bits) / power(&root, degree - 1, false)?;
            let next = (&root * (degree - 1) + quotient) / degree;
            if next >= root {
                break;
            }
            root = next;
        }
        let mut margin = BigInt::one();
        while power(&(&root - &margin), degree, true)? > self.low
            || power(&(&root + &margin), degree, false)? < self.high
        {
            margin *= 4;
        }
        Ok(Self { low: &root - &margin, high: root + margin, bits })
    }

    /// The decimal expansion up to this many places, if all the numbers begin with it.
    pub(super) fn decimal(&self, places: u32) -> Option<String> {
        let scale = BigInt::from(10).pow(places);
        let digits = (&self.low * &scale) >> self.bits;
        if digits != (&self.high * scale) >> self.bits {
            return None;
        }
        let digits = digits.to_string();
        let mut text = "0".repeat((places as usize + 1).saturating_sub(digits.len())) + &digits;
        if places > 0 {
            text.insert(text.len() - places as usize, '.');
        }
        Some(text)
    }
}
