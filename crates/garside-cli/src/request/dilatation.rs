//! The dilatation of a braid, as exactly as it is asked for.

use garside::{BigInt, Element, Prongs, Result};

/// A dilatation is at least 1, so these places fix it to a ten-thousandth of a double's last bit.
const PLACES_OF_A_DOUBLE: usize = 20;
/// A little more than the logarithm of the greatest double.
const GREATEST_ENTROPY: f64 = 710.0;

/// What is wanted beyond doubles.
#[derive(Clone, Copy)]
pub(crate) struct Precision {
    /// The number of decimal places.
    pub(crate) digits: Option<usize>,
    pub(crate) polynomial: bool,
}

pub(crate) struct Growth {
    pub(crate) entropy: f64,
    /// `None` if no double holds it.
    pub(crate) dilatation: Option<f64>,
    pub(crate) prongs: Option<Prongs>,
    /// The decimal expansions of the entropy and the dilatation.
    pub(crate) digits: Option<[String; 2]>,
    /// From the constant coefficient upwards.
    pub(crate) polynomial: Option<Vec<BigInt>>,
}

impl Growth {
    pub(super) fn new(x: &Element, precision: Precision) -> Result<Self> {
        let found = x.dilatation()?;
        let entropy = found.entropy();
        // The exponential of the rounded entropy would be wrong in its last digits.
        let dilatation = match entropy < GREATEST_ENTROPY {
            true => found.digits(PLACES_OF_A_DOUBLE)?.parse().ok().filter(|&x| f64::is_finite(x)),
            false => None,
        };
        let digits = match precision.digits {
            Some(places) => Some([found.entropy_digits(places)?, found.digits(places)?]),
            None => None,
        };
        let polynomial = precision.polynomial.then(|| found.polynomial()).transpose()?;
        Ok(Self { entropy, dilatation, prongs: found.prongs().cloned(), digits, polynomial })
    }
}
