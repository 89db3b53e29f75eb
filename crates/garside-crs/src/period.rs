//! The period of the sequence of centralizers Z(x), Z(x²), Z(x³), ….

use garside_centralizer::Centralizer;
use garside_centralizer::solver::SummitSets;
use garside_core::{ArtinTits, Budget, Element, Result};

use crate::Krammer;
use crate::artin::Reducer;
use crate::diagram::require_irreducible;
use crate::krammer::Spectrum;
use crate::order::{coxeter_order, least_divisor};

/// A multiple of the [`period`], found without any centralizer.
///
/// With o the order of `x` in the Coxeter group, it is the least divisor d of o for which the
/// [`Krammer`] matrices of xᵈ and xᵒ have equally many distinct eigenvalues. Each is then a
/// polynomial in the other. The matrices are those of [`Krammer::new`]; eigenvalues that meet
/// there by chance can only make d larger.
///
/// # Errors
/// If the group is reducible; if `x` is not pure and the matrices would have more than
/// [`Krammer::MAX_DIMENSION`] rows; or if the budget runs out.
pub fn krammer_period<G: ArtinTits>(g: &G, x: &Element<G>, budget: &Budget) -> Result<u64> {
    require_irreducible(g, "the Krammer period")?;
    let order = coxeter_order(g, x)?;
    if order == 1 {
        return Ok(1);
    }
    Ok(period_in(g, &Krammer::new(g)?, x, order, budget)? as u64)
}

fn period_in<G: ArtinTits>(
    g: &G,
    krammer: &Krammer,
    x: &Element<G>,
    order: i64,
    budget: &Budget,
) -> Result<i64> {
    let spectrum = Spectrum::new(krammer.matrix(g, x, budget)?, budget)?;
    let fewest = spectrum.distinct_powers(order, budget)?;
    least_divisor(order, |d| Ok(spectrum.distinct_powers(d, budget)? == fewest))
}

/// The Krammer period where the group has such matrices, and else the order.
pub(crate) fn multiple_of_period<G: ArtinTits>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<i64> {
    let order = coxeter_order(g, x)?;
    match (order > 1).then(|| Krammer::new(g)) {
        Some(Ok(krammer)) => period_in(g, &krammer, x, order, budget),
        _ => Ok(order),
    }
}

/// The period of the sequence Z(x), Z(x²), Z(x³), … of centralizers: the least d for which xᵈ
/// commutes with all that any power of `x` commutes with. The group need not be irreducible.
///
/// # Errors
/// If the budget runs out.
pub fn period<G: ArtinTits>(g: &G, x: &Element<G>, budget: &Budget) -> Result<u64> {
    SummitSets.period(g, x, budget)
}

/// A solver's centralizers, in one group and under one budget.
pub(crate) type Centralizers<'a, G> = &'a dyn Fn(&Element<G>) -> Result<Centralizer<G>>;

/// The period of `x`, which has no large central factor, from a multiple of it.
pub(crate) fn period_by<G: ArtinTits>(
    g: &G,
    x: &Element<G>,
    multiple: i64,
    centralizer: Centralizers<'_, G>,
) -> Result<u64> {
    if multiple == 1 {
        return Ok(1);
    }
    // Pure roots are unique, so Z(xᵐ) depends only on gcd(m, multiple).
    let greatest = centralizer(&x.pow(g, multiple)?)?;
    let period = least_divisor(multiple, |d| {
        let power = x.pow(g, d)?;
        Ok(greatest.generators().iter().all(|z| z.commutes_with(g, &power)))
    })?;
    Ok(period as u64)
}
