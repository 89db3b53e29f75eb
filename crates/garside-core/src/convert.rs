//! Carries elements between two Garside structures on one group.

use crate::{Element, Error, Garside, MAX_EXPONENT, Result};

/// The element of `to` that has the same words as `x`.
///
/// `twist` is a pair (p, q) of positive numbers, if there is one, such that Δᵖ in `from` is
/// central and equals Δ^q in `to`. Its powers are never spelled out.
pub fn convert<G: Garside, H: Garside>(
    from: &G,
    to: &H,
    x: &Element<G>,
    twist: Option<(usize, usize)>,
) -> Result<Element<H>> {
    let respell = |x: &Element<G>| Element::from_word(to, &x.unrewritten_word(from)?);
    // Without a twist, the factors of the result grow with the power of Δ anyway.
    let Some((p, q)) = twist else { return respell(x) };
    let short = x.clone().reduced_by_center(from);
    let power = x.inf().checked_sub(short.inf()).ok_or_else(Error::exponent_too_large)?;
    let rest = respell(&short.shifted(from, power % p as i64))?;
    let shift = i128::from(power / p as i64) * q as i128;
    if (shift + i128::from(rest.inf())).abs() > i128::from(MAX_EXPONENT) {
        return Err(Error::exponent_too_large());
    }
    Ok(rest.shifted(to, shift as i64))
}
