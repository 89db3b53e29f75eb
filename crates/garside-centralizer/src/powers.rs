//! Whether one element is a power of another.

use garside_core::support::modulo_center;
use garside_core::{Budget, Element, Garside, Product, Result};

use crate::periodic::central_power;

/// The k with `base`ᵏ = `x`, if there is one that fits in 64 bits. For `x` = 1 it is 0.
///
/// # Errors
/// If the budget runs out.
pub fn logarithm<G: Garside>(
    g: &G,
    x: &Element<G>,
    base: &Element<G>,
    budget: &Budget,
) -> Result<Option<i64>> {
    if x.is_identity() || x == base {
        return Ok(Some(i64::from(!x.is_identity())));
    }
    let signs: &[i64] = match x.exponent_sum(g).zip(base.exponent_sum(g)) {
        None | Some((0, 0)) => &[1, -1],
        Some((sum, unit)) if sum == 0 || unit == 0 || sum % unit != 0 => &[],
        Some((sum, unit)) if (sum > 0) == (unit > 0) => &[1],
        Some(_) => &[-1],
    };
    if signs.is_empty() || base.is_identity() || !x.commutes_with(g, base) {
        return Ok(None);
    }
    if let Some(period) = central_power(g, base, budget)? {
        return periodic_logarithm(g, x, base, period, budget);
    }
    // The powers of a summit element never get shorter, and a conjugator to the summit and back
    // adds no more factors than `base` has, at each end.
    let longest = x.canonical_length() + 4 * base.canonical_length();
    for &sign in signs {
        let step = base.pow(g, sign)?;
        let mut power = Product::from(step.clone());
        let mut exponent = 1;
        while power.canonical_length() <= longest && power.inf().abs() <= FAR {
            budget.check(0, 0)?;
            if (power.inf(), power.canonical_length()) == (x.inf(), x.canonical_length())
                && power.clone().finish(g) == *x
            {
                return Ok(Some(sign * exponent));
            }
            power.mul(g, &step);
            exponent += 1;
        }
    }
    Ok(None)
}

/// Past this infimum a power has left all elements behind, and one more step cannot overflow.
const FAR: i64 = 4 * garside_core::MAX_EXPONENT;

/// The same for `base`ᵠ = Δᵐ, which is central: x is one of the first q powers times some Δᵐ.
fn periodic_logarithm<G: Garside>(
    g: &G,
    x: &Element<G>,
    base: &Element<G>,
    (q, m): (i128, i128),
    budget: &Budget,
) -> Result<Option<i64>> {
    let step = modulo_center(g, base.clone());
    let center = i128::from(base.inf() - step.inf());
    let mut power = Element::identity();
    for rest in 0..q {
        budget.check(0, 0)?;
        let missing = i128::from(x.inf()) - i128::from(power.inf()) - rest * center;
        if power.factors() == x.factors() && missing % m == 0 {
            return Ok(i64::try_from(rest + missing / m * q).ok());
        }
        power = power.mul(g, &step);
    }
    Ok(None)
}
