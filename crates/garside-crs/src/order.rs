//! Orders of permutations, and elements up to the centre.

use garside_core::support::cycle_type;
use garside_core::{Element, Error, Garside, Result};
use num_integer::Integer;

/// The least common multiple, as long as it can be an exponent.
pub(crate) fn lcm(numbers: impl IntoIterator<Item = usize>) -> Result<i64> {
    let step = |lcm: i64, next: usize| (lcm / lcm.gcd(&(next as i64))).checked_mul(next as i64);
    let lcm = numbers.into_iter().try_fold(1, step);
    lcm.ok_or_else(|| Error::limit("the order of the permutation does not fit in 63 bits"))
}

/// The order of the image of `x` in the Coxeter group.
pub(crate) fn coxeter_order<G: Garside>(g: &G, x: &Element<G>) -> Result<i64> {
    let missing = || Error::input("the structure gives no permutations for its Coxeter group");
    lcm(cycle_type(&x.permutation(g).ok_or_else(missing)?))
}

/// The least divisor of `order` that is `good`, if the good ones are the multiples of one number.
pub(crate) fn least_divisor(order: i64, mut good: impl FnMut(i64) -> Result<bool>) -> Result<i64> {
    let (mut least, mut rest, mut prime) = (order, order, 2);
    while rest > 1 {
        let mut removable = true;
        while rest % prime == 0 {
            rest /= prime;
            removable = removable && good(least / prime)?;
            if removable {
                least /= prime;
            }
        }
        prime += 1;
    }
    Ok(least)
}

/// `x` times the power of Δ² that makes inf 0 or 1. As Δ² is central and pure, this changes no
/// curve, centralizer or permutation, and it keeps exponents small.
pub(crate) fn untwisted<G: Garside>(g: &G, x: &Element<G>) -> Element<G> {
    Element::from_normal_form_unchecked(0, x.factors().to_vec()).shifted(g, x.inf() & 1)
}
