//! Roots of periodic elements, which are conjugate to a power of Δ times one simple element.

use garside_conj::{SetKind, conjugator, representative};
use garside_core::support::{bytes, is_central};
use garside_core::{Budget, Element, Garside, Result};
use num_integer::Integer;

/// The q > 0 and m with xᵠ = Δᵐ for the first central power, or `None` if `x` is not periodic.
pub(crate) fn central_power<G: Garside>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Option<(i128, i128)>> {
    let order = g.tau_order() as i64;
    let center = x.inf() - x.inf().rem_euclid(order);
    let step = x.clone().shifted(g, -center);
    let (mut power, mut exponent) = (step.clone(), 1_u64);
    while !is_central(g, &power) {
        budget.check(0, 2 * bytes(g, &power))?;
        // Exactly for periodic elements, no power has two factors at its summit.
        let summit = || representative(g, &power, SetKind::SuperSummit, budget);
        if exponent.is_power_of_two() && summit()?.element.canonical_length() > 1 {
            return Ok(None);
        }
        (power, exponent) = (power.mul(g, &step), exponent + 1);
    }
    let q = i128::from(exponent);
    Ok(Some((q, i128::from(power.inf()) + q * i128::from(center))))
}

/// A root of `x`, where xᵠ = Δᵐ is central. It tries each Δᵃ·s that can be one up to conjugacy;
/// for the budget each simple element is a vertex.
pub(crate) fn root<G: Garside>(
    g: &G,
    x: &Element<G>,
    (q, m): (i128, i128),
    degree: i64,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    // The root is Δ to the power a + p/d in the sense that its d-th power is Δ^(ad + p), up to
    // conjugacy. At its summit it has infimum a (Lee and Lee).
    let whole = q * i128::from(degree);
    let (a, rest) = m.div_mod_floor(&whole);
    let (p, d) = (rest / rest.gcd(&whole), whole / rest.gcd(&whole));
    let atoms = g.length(&g.delta()) as i128;
    if g.is_homogeneous() && p * atoms % d != 0 {
        return Ok(None);
    }
    // Simple elements are listed from 1 upwards, so long ones are reached as complements.
    let upper = 2 * p > d;
    let length = g.is_homogeneous().then(|| (p.min(d - p) * atoms / d) as usize);
    let order = g.tau_order() as i64;
    let (center, inf) = (a as i64 / order * order, a as i64 % order);
    let (mut stack, mut visited) = (vec![(g.identity(), 0)], 0);
    while let Some((s, depth)) = stack.pop() {
        visited += 1;
        budget.check(visited, (stack.len() * g.simple_bytes()) as u64)?;
        if length.is_none_or(|length| depth == length) {
            let factor = if upper { g.complement(&s) } else { s.clone() };
            let r = Element::from_simples(g, inf, &[factor]);
            let lap = i128::from(inf) * d + p;
            if stays_short(g, &r, (d, lap), budget)? {
                // The central part of the power is taken off `x` instead, so that nothing overflows.
                let (laps, rest) = i128::from(degree).div_rem(&(d * i128::from(order)));
                let turns =
                    laps * lap * i128::from(order) + i128::from(center) * i128::from(degree);
                let goal = x.clone().shifted(g, -turns as i64);
                if let Some(c) = conjugator(g, &r.pow(g, rest as i64)?, &goal, budget)? {
                    return Ok(Some(r.conjugate(g, &c).shifted(g, center)));
                }
            }
        }
        if length.is_none_or(|length| depth < length) {
            // Each simple element arises once, as its first atom times the rest.
            let room = g.left_complement(&s);
            for atom in (0..g.atom_count()).filter(|&atom| g.ends_with(&room, atom)) {
                let longer = g.product(&g.atom(atom), &s);
                stack
                    .extend((g.next_atom(&longer, 0) == Some(atom)).then_some((longer, depth + 1)));
            }
        }
    }
    Ok(None)
}

/// Whether r, r², … have at most one factor and rᵈ = Δᵐ. Some conjugate of each periodic
/// element does so: one whose powers are all super summit elements (Lee and Lee).
fn stays_short<G: Garside>(
    g: &G,
    r: &Element<G>,
    (d, m): (i128, i128),
    budget: &Budget,
) -> Result<bool> {
    let mut power = r.clone();
    for _ in 1..d {
        if power.canonical_length() != 1 {
            return Ok(false);
        }
        budget.check(0, 0)?;
        power = power.mul(g, r);
    }
    Ok(power.canonical_length() == 0 && i128::from(power.inf()) == m)
}
