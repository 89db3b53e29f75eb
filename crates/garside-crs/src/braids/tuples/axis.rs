//! Tuples with a pseudo-Anosov braid x among the words in their entries.
//!
//! The centralizer of x is ⟨a⟩ × ⟨d⟩ with d periodic, and it is also that of each member that is not
//! periodic. So if some entry does not commute with x, only powers of d commute with it, and at most
//! one power of a takes it to a given braid up to those.

use garside_conj::Conjugate;
use garside_core::support::{bytes, is_central};
use garside_core::{BraidStructure, Budget, Element, Error, Result};
use num_integer::Integer;

use super::symmetry::may_have_symmetry;
use super::tuple::Tuple;
use crate::braids::allowance;
use crate::braids::pseudo_anosov::{self, Colourings};
use crate::braids::search::rigid_power;
use crate::order::untwisted;

/// Up to here a simple braid fits vector registers, and a short search that fails costs little.
const MANY_STRANDS: usize = 64;

pub(super) fn centralizer<G: BraidStructure>(
    tuple: &Tuple<G>,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Vec<Element<G>>> {
    let g = &tuple.group;
    if tuple.entries.iter().all(|entry| entry.commutes_with(g, x)) {
        return Colourings::new(g, x, &tuple.colours, budget)?.stabilizer(g);
    }
    if !may_have_symmetry(tuple, budget)? {
        return Ok(vec![Element::delta_power(g, 2)]);
    }
    for turn in Axis::new(g, x, budget)?.turns {
        budget.check(0, 0)?;
        if tuple.is_taken_to(tuple, &turn) {
            return Ok(vec![turn]);
        }
    }
    Err(Error::internal("the centre does not commute with a tuple"))
}

/// `y` is the same word in the entries of `to` as `x` is in those of `from`.
pub(super) fn conjugator<G: BraidStructure>(
    from: &Tuple<G>,
    to: &Tuple<G>,
    x: &Element<G>,
    y: &Element<G>,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    let g = &from.group;
    let direct = |budget: &Budget| garside_conj::conjugator(g, x, y, budget);
    let found = match by_few_circuits(g, x, budget, &direct)? {
        Some(found) => found,
        None => pseudo_anosov::conjugator(g, x, y, budget)?,
    };
    let Some(c) = found else { return Ok(None) };
    if from.is_taken_to(to, &c) {
        return Ok(Some(c));
    }
    // All other candidates are z·c, where z commutes with x.
    let back = c.inverse(g);
    let mut candidates = Vec::new();
    if let Some(index) = from.entries.iter().position(|entry| !entry.commutes_with(g, x)) {
        let axis = Axis::new(g, x, budget)?;
        let goal = to.entries[index].conjugate(g, &back);
        if let Some(power) = axis.exponent(g, &from.entries[index], &goal, budget)? {
            let shift = axis.step.pow(g, power)?;
            candidates.extend(axis.turns.iter().map(|turn| shift.mul(g, turn)));
        }
    } else {
        let colourings = Colourings::new(g, x, &from.colours, budget)?;
        candidates.extend(colourings.leading_to(g, &to.colours_after(&back))?);
    }
    for z in candidates {
        budget.check(0, 0)?;
        let candidate = z.mul(g, &c);
        if from.is_taken_to(to, &candidate) {
            return Ok(Some(candidate));
        }
    }
    Ok(None)
}

/// The centralizer ⟨a⟩ × ⟨d⟩ of a pseudo-Anosov braid.
struct Axis<G: BraidStructure> {
    /// a, modulo the centre.
    step: Element<G>,
    /// d¹, d², … up to the first central one.
    turns: Vec<Element<G>>,
}

impl<G: BraidStructure> Axis<G> {
    fn new(g: &G, x: &Element<G>, budget: &Budget) -> Result<Self> {
        let direct = |budget: &Budget| garside_centralizer::centralizer(g, x, budget);
        let basis = match by_few_circuits(g, x, budget, &direct)? {
            Some(basis) => basis,
            None => pseudo_anosov::centralizer(g, x, budget)?,
        };
        let [p, q] = basis.generators() else {
            return Err(Error::internal("a pseudo-Anosov braid has no two generators"));
        };
        let [step, periodic] = split(g, p, q, budget)?;
        let mut turns = Vec::new();
        let mut turn = periodic.clone();
        while !is_central(g, &turn) {
            budget.check(0, turns.len() as u64 * bytes(g, &turn))?;
            let next = turn.mul(g, &periodic);
            turns.push(std::mem::replace(&mut turn, next));
        }
        turns.push(turn);
        Ok(Self { step: untwisted(g, &step), turns })
    }

    /// The k for which some aᵏ·dʲ conjugates `x` to `goal`. No power of a commutes with `x`.
    fn exponent(
        &self,
        g: &G,
        x: &Element<G>,
        goal: &Element<G>,
        budget: &Budget,
    ) -> Result<Option<i64>> {
        let goals = Vec::from_iter(self.turns.iter().map(|turn| goal.conjugate(g, turn)));
        // What a walk finds needs no proof, and lengths are about convex along any axis.
        if let Some(power) = walk(g, x, &goals, &self.step, 1, budget)? {
            return Ok(Some(power));
        }
        let (Conjugate { element, conjugator, .. }, stride) = rigid(g, &self.step, budget)?;
        let goals = Vec::from_iter(goals.iter().map(|goal| goal.conjugate(g, &conjugator)));
        walk(g, &x.conjugate(g, &conjugator), &goals, &element, stride as usize, budget)
    }
}

/// Tries a short search through the sliding circuits of `x`, which mostly takes a twentieth of the
/// time of its train track. On many strands that holds only with a factor for every two strands.
fn by_few_circuits<G: BraidStructure, T>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
    search: &dyn Fn(&Budget) -> Result<T>,
) -> Result<Option<T>> {
    if g.strands() > MANY_STRANDS.max(2 * x.canonical_length()) {
        return Ok(None);
    }
    budget.attempt(allowance(x), search)
}

/// A conjugate of a pseudo-Anosov braid, up to the centre, and the exponent of its rigid power.
fn rigid<G: BraidStructure>(g: &G, a: &Element<G>, budget: &Budget) -> Result<(Conjugate<G>, i64)> {
    let found = rigid_power(g, &untwisted(g, a), budget)?;
    found.ok_or_else(|| Error::internal("a pseudo-Anosov braid has no rigid power"))
}

/// The elements a and d, from any basis.
fn split<G: BraidStructure>(
    g: &G,
    p: &Element<G>,
    q: &Element<G>,
    budget: &Budget,
) -> Result<[Element<G>; 2]> {
    // A periodic braid is conjugate to a power of δ or ε, and δⁿ = εⁿ⁻¹ = Δ².
    let is_periodic = |z: &Element<G>| -> Result<bool> {
        let power = untwisted(g, z).pow(g, g.strands() as i64 - 1)?;
        Ok(is_central(g, &power) || is_central(g, &power.mul(g, z)))
    };
    let (p, q) = if p.canonical_length() <= q.canonical_length() { (p, q) } else { (q, p) };
    for (step, periodic) in [(q, p), (p, q)] {
        if is_periodic(periodic)? {
            return Ok([step.clone(), periodic.clone()]);
        }
    }
    // Up to periodic braids, p = aⁱ and q = a^±ʲ. Their powers grow at rates in the ratio i : j.
    let rate = |z: &Element<G>| -> Result<(i64, i64)> {
        let (root, steps) = rigid(g, z, budget)?;
        Ok((root.element.pow(g, steps)?.canonical_length() as i64, steps))
    };
    let (p_factors, p_steps) = rate(p)?;
    let (q_factors, q_steps) = rate(q)?;
    let i = p_factors * q_steps;
    let j = q_factors * p_steps;
    let bezout = i.extended_gcd(&j);
    for q in [q.clone(), q.inverse(g)] {
        let periodic = p.pow(g, j / bezout.gcd)?.mul(g, &q.pow(g, -i / bezout.gcd)?);
        if is_periodic(&periodic)? {
            return Ok([p.pow(g, bezout.x)?.mul(g, &q.pow(g, bezout.y)?), periodic]);
        }
    }
    Err(Error::internal("a centralizer has no periodic member"))
}

/// A k for which a⁻ᵏ·x·aᵏ is a goal. If a to the `stride` is rigid, `None` proves that there is none.
///
/// The conjugators that keep inf x and sup x within bounds are closed under meets, and the powers
/// of a rigid braid are the meets of a higher one with the powers of Δ. So if one stride leaves
/// bounds that hold the goals, no further stride comes back. The conjugates are all different, so
/// each of the interleaved sequences does leave.
fn walk<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    goals: &[Element<G>],
    a: &Element<G>,
    stride: usize,
    budget: &Budget,
) -> Result<Option<i64>> {
    let least_inf = goals.iter().map(Element::inf).min().unwrap_or(0);
    let greatest_sup = goals.iter().map(Element::sup).max().unwrap_or(0);
    for (sign, step) in [(1, a.clone()), (-1, a.inverse(g))] {
        let mut conjugate = x.clone();
        // For each k modulo the stride the last bounds, or `None` once they are left.
        let mut bounds = vec![Some((i64::MIN, i64::MAX)); stride];
        let mut open = stride;
        let mut power = 0;
        while open > 0 {
            budget.check(0, bytes(g, &conjugate))?;
            if goals.contains(&conjugate) {
                return Ok(Some(sign * power as i64));
            }
            let last = &mut bounds[power % stride];
            if let Some((inf, sup)) = *last {
                let inside = inf <= conjugate.inf() && conjugate.sup() <= sup;
                let next = (conjugate.inf().min(least_inf), conjugate.sup().max(greatest_sup));
                *last = inside.then_some(next);
                open -= usize::from(!inside);
            }
            conjugate = conjugate.conjugate(g, &step);
            power += 1;
        }
    }
    Ok(None)
}
