//! The number of simple elements of a structure, and relations that define its group.
//!
//! Numbers are decimal strings, as they outgrow every machine integer. [`simple_count`] follows
//! the definition. Where there is a formula, the structure has a method of that name, or there
//! is a function for it here.
//!
//! ```
//! use garside_core::{Braids, Budget, TorusKnot, describe};
//!
//! let budget = &Budget::default();
//! assert_eq!(describe::simple_count(&Braids::new(5)?, budget)?, "120");
//! assert_eq!(describe::braid_simple_count(21)?, "51090942171709440000");
//! assert_eq!(describe::relations(&TorusKnot::new(2, 3)?, budget)?, [(vec![1, 1], vec![2, 2, 2])]);
//! # Ok::<(), garside_core::Error>(())
//! ```

use std::fmt::Write;

use crate::braid::check_strands;
use crate::{Budget, CoxeterMatrix, Element, Error, Garside, MAX_STRANDS, Result};

/// Two words in the standard generators that are equal in the group.
pub type Relation = (Vec<i32>, Vec<i32>);

/// The number of simple elements of any structure, by a walk through all of them.
///
/// # Errors
/// If the budget runs out. Each simple element counts as a vertex.
pub fn simple_count<G: Garside>(g: &G, budget: &Budget) -> Result<String> {
    let mut count = 0;
    for _ in Element::delta_power(g, 1).prefixes(g)? {
        count += 1;
        budget.check(count, 0)?;
    }
    Ok(count.to_string())
}

/// The number n! of simple elements of the classical structure on n strands.
///
/// # Errors
/// If `strands` is 0 or above [`MAX_STRANDS`].
pub fn braid_simple_count(strands: usize) -> Result<String> {
    Ok(ratio(&symmetric_degrees(strands)?, &[]))
}

/// The Catalan number of simple elements of the dual structure on this many strands.
///
/// # Errors
/// If `strands` is 0 or above [`MAX_STRANDS`].
pub fn dual_braid_simple_count(strands: usize) -> Result<String> {
    Ok(catalan(&symmetric_degrees(strands)?))
}

/// The number of simple elements of [`Artin`](crate::Artin): the order of the Coxeter group.
pub fn artin_simple_count(matrix: &CoxeterMatrix) -> String {
    let mut degrees = Vec::new();
    for component in matrix.components() {
        degrees.extend(component.kind().degrees());
    }
    ratio(&degrees, &[])
}

/// The number of simple elements of [`DualArtin`](crate::DualArtin): the Catalan number of the
/// Coxeter group.
pub fn dual_artin_simple_count(matrix: &CoxeterMatrix) -> String {
    let mut raised = Vec::new();
    let mut degrees = Vec::new();
    for component in matrix.components() {
        for degree in component.kind().degrees() {
            raised.push(degree + component.kind().coxeter_number());
            degrees.push(degree);
        }
    }
    ratio(&raised, &degrees)
}

fn symmetric_degrees(strands: usize) -> Result<Vec<usize>> {
    check_strands(strands, MAX_STRANDS)?;
    Ok((2..=strands).collect())
}

/// ∏ (d + h)/d over the degrees d of an irreducible group, of which h is the greatest.
pub(crate) fn catalan(degrees: &[usize]) -> String {
    let h = degrees.iter().max().unwrap_or(&0);
    ratio(&degrees.iter().map(|degree| degree + h).collect::<Vec<_>>(), degrees)
}

/// The product of `above` over that of `below`, which divides it. All factors are positive and
/// below 2²⁰.
pub(crate) fn ratio(above: &[usize], below: &[usize]) -> String {
    const BASE: u64 = 1_000_000_000;
    let greatest = above.iter().chain(below).max().map_or(0, |&factor| factor);
    let mut exponents = vec![0_i32; greatest + 1];
    for (factors, sign) in [(above, 1), (below, -1)] {
        for &factor in factors {
            let mut rest = factor;
            let mut prime = 2;
            while prime * prime <= rest {
                while rest % prime == 0 {
                    exponents[prime] += sign;
                    rest /= prime;
                }
                prime += 1;
            }
            exponents[rest] += sign;
        }
    }
    // Primes are gathered into factors below the base, each of which costs one pass.
    let mut factors = vec![1];
    for (prime, &exponent) in (0..).zip(&exponents).skip(2) {
        for _ in 0..exponent {
            match factors.last_mut().filter(|last| **last * prime < BASE) {
                Some(last) => *last *= prime,
                None => factors.push(prime),
            }
        }
    }
    let mut limbs = vec![1];
    for factor in factors {
        let mut carry = 0;
        for limb in &mut limbs {
            let value = *limb * factor + carry;
            *limb = value % BASE;
            carry = value / BASE;
        }
        if carry > 0 {
            limbs.push(carry);
        }
    }
    let mut digits = limbs.pop().unwrap_or(1).to_string();
    for limb in limbs.iter().rev() {
        let _ = write!(digits, "{limb:09}");
    }
    digits
}

/// Relations that define the group of any structure: for each two atoms, the two ways to their
/// least common multiple. Those that are the same word on both sides are left out.
///
/// If the generators are the atoms, the words are positive and define the monoid. For the dual
/// structure of an Artin–Tits group, [`artin_relations`] are far fewer.
///
/// # Errors
/// If the budget runs out.
pub fn relations<G: Garside>(g: &G, budget: &Budget) -> Result<Vec<Relation>> {
    pairs(g.atom_count(), budget, &|i, j| {
        let join = g.join(&g.atom(i), &g.atom(j));
        let side = |atom| {
            let mut word = Vec::new();
            g.spell_atom(atom, &mut word);
            g.spell(&g.left_quotient(&g.atom(atom), &join), &mut word);
            word
        };
        Ok((side(i), side(j)))
    })
}

/// The relations s·t·s⋯ = t·s·t⋯ of [`Garside::relation_length`], for each two generators. They
/// define a braid or Artin–Tits group, in its classical and in its dual structure.
///
/// # Errors
/// If two generators have no such relation, or the budget runs out.
pub fn artin_relations<G: Garside>(g: &G, budget: &Budget) -> Result<Vec<Relation>> {
    pairs(g.generator_count(), budget, &|i, j| {
        let [s, t] = [i as i32 + 1, j as i32 + 1];
        let length = g.relation_length(i, j).ok_or_else(|| {
            Error::input(format!("the generators {s} and {t} satisfy no known Artin relation"))
        })?;
        let side = |pair: [i32; 2]| (0..length as usize).map(|k| pair[k % 2]).collect();
        Ok((side([s, t]), side([t, s])))
    })
}

/// The relations for all i < j below `count`.
fn pairs(
    count: usize,
    budget: &Budget,
    relation: &dyn Fn(usize, usize) -> Result<Relation>,
) -> Result<Vec<Relation>> {
    /// Two vectors, each with the least that an allocator gives.
    const OVERHEAD: u64 = size_of::<Relation>() as u64 + 64;
    let total = (count as u64).saturating_mul(count.saturating_sub(1) as u64) / 2;
    let mut bytes = total.saturating_mul(OVERHEAD);
    budget.check(0, bytes)?;
    let mut relations = Vec::new();
    for i in 0..count {
        for j in i + 1..count {
            let (left, right) = relation(i, j)?;
            bytes += (size_of::<i32>() * (left.len() + right.len())) as u64;
            budget.check(0, bytes)?;
            if left != right {
                relations.push((left, right));
            }
        }
    }
    Ok(relations)
}
