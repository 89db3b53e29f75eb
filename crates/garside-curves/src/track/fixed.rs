//! Large integers as approximate numbers.

use num_bigint::BigInt;
use num_traits::{FromPrimitive, Signed, ToPrimitive};

use super::cell::power_of_two;

/// The leading bits that pass between a double and an integer.
const MANTISSA: i64 = 60;

/// `t`·2^`exponent`, rounded down.
pub(super) fn shifted(t: &BigInt, exponent: i64) -> BigInt {
    if exponent < 0 { t >> exponent.unsigned_abs() } else { t << exponent }
}

/// About `t`·2^`exponent`.
pub(super) fn to_double(t: &BigInt, exponent: i64) -> f64 {
    let dropped = (t.bits() as i64 - MANTISSA).max(0);
    match dropped + exponent {
        ..-1000 => 0.0,
        total => (t >> dropped).to_f64().unwrap_or_default() * power_of_two(total),
    }
}

/// About `t`·2^`exponent`, and 0 if `t` is not finite.
pub(super) fn from_double(t: f64, exponent: i64) -> BigInt {
    let own = ((t.abs().to_bits() >> 52) as i64 - 1023).max(-900);
    let leading = BigInt::from_f64(t * power_of_two(MANTISSA - own)).unwrap_or_default();
    shifted(&leading, exponent + own - MANTISSA)
}

/// The logarithm of |`t`| to the base 2.
pub(super) fn log2(t: &BigInt) -> f64 {
    let bits = t.bits() as i64;
    to_double(t, -bits).abs().log2() + bits as f64
}

/// The sum of the absolute values.
pub(super) fn norm(vector: &[BigInt]) -> BigInt {
    let mut sum = BigInt::ZERO;
    for entry in vector {
        match entry.is_negative() {
            true => sum -= entry,
            false => sum += entry,
        }
    }
    sum
}

/// Multiplies by the power of 2 that gives the largest entry this many bits.
pub(super) fn rescale(vector: &mut [BigInt], bits: u64) {
    let exponent = bits as i64 - most_bits(vector) as i64;
    for entry in vector {
        *entry = shifted(entry, exponent);
    }
}

/// The bits of the largest entry.
pub(super) fn most_bits(vector: &[BigInt]) -> u64 {
    vector.iter().map(BigInt::bits).max().unwrap_or(0)
}
