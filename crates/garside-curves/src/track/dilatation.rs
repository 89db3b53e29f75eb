//! The growth rate of curves under a braid.

use garside_core::{Budget, Error, Result};
use num_bigint::BigInt;
use num_traits::One;

use super::cycle::SplittingCycle;
use super::fixed::to_double;
use super::logarithm::Interval;
use super::polynomial::product;
use super::veering::Prongs;

/// The bits to which entropies are first bounded: those of a double, and 27 more for the least
/// entropies and for the rounding.
const FIRST_BITS: u64 = 80;
/// One multiplication at this many decimal places takes about as long as the budget may go unchecked.
const MAX_PLACES: usize = 100_000;

/// The dilatation λ of a braid: the greatest rate at which its powers lengthen a curve.
///
/// It is 1 unless the braid has a pseudo-Anosov component. The *entropy* is ln λ.
#[derive(Clone, Debug)]
pub struct Dilatation {
    /// The components whose rate may be the greatest, each with the length of its orbit.
    components: Vec<(SplittingCycle, u32)>,
    prongs: Option<Prongs>,
    entropy: f64,
}

impl Dilatation {
    /// That of a pseudo-Anosov braid, from the cycle of a conjugate in which its i-th puncture has
    /// the position `places[i]`.
    ///
    /// # Errors
    /// If `places` is no permutation of the positions, or the budget runs out.
    pub fn of_pseudo_anosov(
        cycle: SplittingCycle,
        places: &[u32],
        budget: &Budget,
    ) -> Result<Self> {
        let strands = cycle.strands();
        if places.len() != strands || !(0..strands as u32).all(|place| places.contains(&place)) {
            return Err(Error::input(format!("the places are no permutation of 0..{strands}")));
        }
        let mut prongs = cycle.prongs().clone();
        prongs.punctures = places.iter().map(|&place| prongs.punctures[place as usize]).collect();
        Ok(Self { prongs: Some(prongs), ..Self::of_components(vec![(cycle, 1)], budget)? })
    }

    /// That of any other braid. Each of its pseudo-Anosov components comes as the cycle of its
    /// first return, with the number of steps that this takes.
    ///
    /// # Errors
    /// If such a number is 0, or the budget runs out.
    pub fn of_components(components: Vec<(SplittingCycle, u32)>, budget: &Budget) -> Result<Self> {
        if components.iter().any(|(_, steps)| *steps == 0) {
            return Err(Error::input("a component cannot return after 0 steps"));
        }
        let mut entropies = Vec::new();
        for (cycle, steps) in &components {
            entropies.push(entropy(cycle, *steps, FIRST_BITS, budget)?);
        }
        let greatest =
            entropies.iter().map(|bounds| &bounds.low).max().cloned().unwrap_or_default();
        let contenders = components.into_iter().zip(entropies).filter(|(_, e)| e.high >= greatest);
        Ok(Self {
            components: contenders.map(|(component, _)| component).collect(),
            prongs: None,
            entropy: to_double(&greatest, -(FIRST_BITS as i64)),
        })
    }

    /// The entropy ln λ, with an error of less than one unit in the last place.
    pub fn entropy(&self) -> f64 {
        self.entropy
    }

    /// The prongs of the invariant foliations, if the braid is pseudo-Anosov.
    pub fn prongs(&self) -> Option<&Prongs> {
        self.prongs.as_ref()
    }

    /// The decimal expansion of the entropy, cut off after this many places. Each digit is proved.
    ///
    /// # Errors
    /// If `places` exceeds 100,000, or the budget runs out.
    pub fn entropy_digits(&self, places: usize, budget: &Budget) -> Result<String> {
        self.expansion(places, 0, &|cycle, steps, bits| entropy(cycle, steps, bits, budget))
    }

    /// The decimal expansion of λ, cut off after this many places. Each digit is proved.
    ///
    /// # Errors
    /// If `places` exceeds 100,000, or the budget runs out.
    pub fn digits(&self, places: usize, budget: &Budget) -> Result<String> {
        self.expansion(places, 1, &|cycle, steps, bits| {
            cycle.bounds(bits, budget)?.root(steps, budget)
        })
    }

    /// The greatest of `least` and the numbers that `bound` encloses for the components. Those are
    /// irrational, so sharp enough bounds agree in their first places.
    fn expansion(
        &self,
        places: usize,
        least: u8,
        bound: &dyn Fn(&SplittingCycle, u32, u64) -> Result<Interval>,
    ) -> Result<String> {
        if places > MAX_PLACES {
            return Err(Error::limit(format!("{places} places exceed the limit of {MAX_PLACES}")));
        }
        // A decimal place has less than 10/3 bits.
        let mut bits = places as u64 * 10 / 3 + 32;
        loop {
            let low = BigInt::from(least) << bits;
            let mut greatest = Interval { high: low.clone(), low, bits };
            for (cycle, steps) in &self.components {
                let Interval { low, high, .. } = bound(cycle, *steps, bits)?;
                greatest.low = greatest.low.max(low);
                greatest.high = greatest.high.max(high);
            }
            if let Some(text) = greatest.decimal(places as u32) {
                return Ok(text);
            }
            bits *= 2;
        }
    }

    /// A monic integer polynomial whose largest root is λ, from the constant coefficient upwards.
    ///
    /// It has no cyclotomic factor, except that λ = 1 gives t − 1. It need not be irreducible.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn polynomial(&self, budget: &Budget) -> Result<Vec<BigInt>> {
        if self.components.is_empty() {
            return Ok(vec![-BigInt::one(), BigInt::one()]);
        }
        // Bounds cannot prove two rates equal, so each contender gives a factor.
        let mut factors = Vec::new();
        let mut whole = vec![BigInt::one()];
        for (cycle, steps) in &self.components {
            let factor = (cycle.polynomial(budget)?, *steps);
            if !factors.contains(&factor) {
                whole = product(&whole, &factor.0, *steps as usize);
                factors.push(factor);
            }
        }
        Ok(whole)
    }
}

/// Bounds on the entropy of a component that returns after `steps`.
fn entropy(cycle: &SplittingCycle, steps: u32, bits: u64, budget: &Budget) -> Result<Interval> {
    let Interval { low, high, bits } = cycle.bounds(bits, budget)?.ln(budget)?;
    Ok(Interval { low: low / steps, high: high / steps + 1, bits })
}
