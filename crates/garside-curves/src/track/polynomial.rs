//! An integer polynomial for the dilatation. Coefficients run from the constant one upwards.

use garside_core::{Budget, Error, Result};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::cycle::SplittingCycle;
use super::isomorphism::mixed;

/// The primes lie below this, so that a product and a sum fit in 64 bits.
const PRIMES_BELOW: u64 = 1 << 31;

impl SplittingCycle {
    /// The minimal polynomial p of a positive vector v under the transition matrix M, without its
    /// cyclotomic factors.
    ///
    /// Modulo a prime, a sequence uᵀMᵏv gives a lower bound on its degree, and mostly p itself
    /// (Wiedemann). A candidate of that degree is accepted if p(M)·v = 0 in integers. It then
    /// divides the characteristic polynomial, and has the Perron root because v is positive.
    pub(super) fn polynomial(&self, budget: &Budget) -> Result<Vec<BigInt>> {
        let size = self.veering.ends.len();
        let vector = Vec::from_iter((0..size as u64).map(|i| 1 + mixed(0, i) % (PRIMES_BELOW / 2)));
        let mut candidate = Vec::new();
        let mut modulus = BigInt::one();
        for prime in (PRIMES_BELOW / 2..PRIMES_BELOW).rev().filter(|&n| is_prime(n)) {
            let residues = recurrence(&self.sequence(&vector, prime, budget)?, prime, budget)?;
            if residues.len() > candidate.len() {
                candidate = vec![BigInt::ZERO; residues.len()];
                modulus = BigInt::one();
            }
            if residues.len() == candidate.len()
                && !lift(&mut candidate, &mut modulus, &residues, prime)
                && self.annihilates(&candidate, &vector, budget)?
            {
                return without_cyclotomic_factors(candidate, budget);
            }
        }
        Err(Error::limit("the coefficients of the polynomial are too large"))
    }

    /// Twice as many terms uᵀMᵏv modulo `prime` as M has rows, for a scattered u.
    fn sequence(&self, vector: &[u64], prime: u64, budget: &Budget) -> Result<Vec<u64>> {
        let add = |sum: &mut u64, term: &u64| {
            *sum += term;
            *sum = (*sum).min(sum.wrapping_sub(prime));
        };
        let scattered = Vec::from_iter((0..vector.len() as u64).map(|i| mixed(prime, i) >> 16));
        let mut power = vector.to_vec();
        let mut terms = Vec::new();
        for _ in 0..2 * vector.len() {
            let dot: u128 = power.iter().zip(&scattered).map(|(p, q)| u128::from(p * q)).sum();
            terms.push((dot % u128::from(prime)) as u64);
            power = self.fold(&power, add, budget)?;
        }
        Ok(terms)
    }

    fn annihilates(&self, polynomial: &[BigInt], vector: &[u64], budget: &Budget) -> Result<bool> {
        let mut value = vec![BigInt::ZERO; vector.len()];
        for coefficient in polynomial.iter().rev() {
            budget.check(0, 2 * super::cell::bytes(&value))?;
            value = self.fold(&value, |sum, term| *sum += term, budget)?;
            for (entry, &factor) in value.iter_mut().zip(vector) {
                *entry += coefficient * factor;
            }
        }
        Ok(value.iter().all(Zero::is_zero))
    }
}

fn is_prime(n: u64) -> bool {
    (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor))
}

fn reciprocal(residue: u64, prime: u64) -> u64 {
    (residue as i64).extended_gcd(&(prime as i64)).x.rem_euclid(prime as i64) as u64
}

/// The monic polynomial of the shortest linear recurrence of `terms` (Berlekamp and Massey).
fn recurrence(terms: &[u64], prime: u64, budget: &Budget) -> Result<Vec<u64>> {
    let mut current = vec![1];
    let mut length = 0;
    // The polynomial before the length last grew, the inverse of its error, and when that was.
    let mut previous = (vec![1], 1, 0);
    for n in 1..=terms.len() {
        budget.check(0, 0)?;
        let products = current.iter().zip(terms[..n].iter().rev()).map(|(c, t)| u128::from(c * t));
        let error = (products.sum::<u128>() % u128::from(prime)) as u64;
        if error == 0 {
            continue;
        }
        let (older, inverse, time) = &previous;
        let factor = prime - error * inverse % prime;
        let mut next = current.clone();
        next.resize(next.len().max(older.len() + n - time), 0);
        for (entry, coefficient) in next[n - time..].iter_mut().zip(older) {
            *entry = (*entry + factor * coefficient) % prime;
        }
        if 2 * length < n {
            length = n - length;
            previous = (current, reciprocal(error, prime), n);
        }
        current = next;
    }
    current.resize(length + 1, 0);
    current.reverse();
    Ok(current)
}

/// The Chinese remainder theorem, with residues of least absolute value. Returns whether any changed.
fn lift(values: &mut [BigInt], modulus: &mut BigInt, residues: &[u64], prime: u64) -> bool {
    let reduced = |t: &BigInt| t.mod_floor(&prime.into()).to_u64().unwrap_or_default();
    let inverse = reciprocal(reduced(modulus), prime);
    let mut changed = false;
    for (value, residue) in values.iter_mut().zip(residues) {
        let step = ((residue + prime - reduced(value)) * inverse % prime) as i64;
        changed |= step != 0;
        *value += &*modulus * if 2 * step > prime as i64 { step - prime as i64 } else { step };
    }
    *modulus *= prime;
    changed
}

/// Divides by each Φₖ as often as it goes.
fn without_cyclotomic_factors(mut polynomial: Vec<BigInt>, budget: &Budget) -> Result<Vec<BigInt>> {
    /// k/φ(k) stays below this for all k up to 10⁹.
    const ORDER_PER_DEGREE: usize = 7;
    let mut order = 1;
    while order < ORDER_PER_DEGREE * polynomial.len() {
        budget.check(0, 0)?;
        let primes = (2..=order).filter(|&p| order.is_multiple_of(p) && is_prime(p as u64));
        let primes = Vec::from_iter(primes);
        let degree = primes.iter().fold(order, |count, p| count / p * (p - 1));
        match (degree < polynomial.len()).then(|| over_cyclotomic(&polynomial, order, &primes)) {
            Some(mut quotient)
                if quotient[polynomial.len() - degree..].iter().all(Zero::is_zero) =>
            {
                quotient.truncate(polynomial.len() - degree);
                polynomial = quotient;
            }
            _ => order += 1,
        }
    }
    if !polynomial[polynomial.len() - 1].is_one() {
        polynomial = polynomial.into_iter().map(|coefficient| -coefficient).collect();
    }
    Ok(polynomial)
}

/// As many terms of the power series ±p/Φₖ as p has. Here ±Φₖ = ∏ (1 − t^(k/d))^μ(d), over the
/// products d of some of the `primes` of k.
fn over_cyclotomic(polynomial: &[BigInt], order: usize, primes: &[usize]) -> Vec<BigInt> {
    let mut series = polynomial.to_vec();
    for subset in 0..1_u32 << primes.len() {
        let chosen = primes.iter().enumerate().filter(|(i, _)| subset >> i & 1 == 1);
        let step = chosen.fold(order, |step, (_, prime)| step / prime);
        for i in step..series.len() {
            // A division runs upwards, and a multiplication downwards.
            let divides = subset.count_ones().is_multiple_of(2);
            let at = if divides { i } else { series.len() - 1 + step - i };
            let (lower, upper) = series.split_at_mut(at);
            match divides {
                true => upper[0] += &lower[at - step],
                false => upper[0] -= &lower[at - step],
            }
        }
    }
    series
}

/// The product of `left`(t) and `right`(t^`spacing`).
pub(super) fn product(left: &[BigInt], right: &[BigInt], spacing: usize) -> Vec<BigInt> {
    let mut product = vec![BigInt::ZERO; left.len() + (right.len() - 1) * spacing];
    for (i, p) in left.iter().enumerate() {
        for (j, q) in right.iter().enumerate() {
            product[i + j * spacing] += p * q;
        }
    }
    product
}
