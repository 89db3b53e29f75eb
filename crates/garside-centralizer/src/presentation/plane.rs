//! Coordinates in a subgroup ℤ or ℤ² that contains the central powers of Δ, without a summit set.
//!
//! The periodic elements of the subgroup are the powers of one element d, and a basis is d and some
//! p. The canonical length of pᵐ·dʲ is proportional to |m|, up to a bounded error. So lengths lead
//! close to m, and a walk from there meets it.

use garside_core::support::{bytes, is_central};
use garside_core::{Budget, Element, Error, Garside, Result};
use num_integer::Integer;

use super::word::{Word, from_syllables};

/// A descent squares its step at most this often. No element has 2³² factors, and a step that is
/// periodic would never grow too long.
const SQUARINGS: usize = 32;

/// An element with its exponents in the given basis.
struct Point<G: Garside> {
    element: Element<G>,
    exponents: [i64; 2],
}

impl<G: Garside> Point<G> {
    fn new(element: &Element<G>, exponents: [i64; 2]) -> Self {
        Self { element: element.clone(), exponents }
    }

    fn origin() -> Self {
        Self::new(&Element::identity(), [0, 0])
    }

    fn length(&self) -> usize {
        self.element.canonical_length()
    }

    /// The product with a power of `other`.
    fn times(&self, g: &G, other: &Self, power: i64) -> Result<Self> {
        let exponents = moved(self.exponents, other.exponents, power)?;
        Ok(Self { element: self.element.mul(g, &other.element.pow(g, power)?), exponents })
    }

    /// The k with `self` = `other`·Δᵏ, if there is one and that power is central.
    fn central_quotient(&self, g: &G, other: &Self) -> Option<i64> {
        let power = self.element.inf() - other.element.inf();
        (power % g.tau_order() as i64 == 0 && self.element.factors() == other.element.factors())
            .then_some(power)
    }

    /// The product with a power of `step` that is about the shortest.
    fn descended(mut self, g: &G, step: &Self, budget: &Budget) -> Result<Self> {
        let mut squares = vec![Self::new(&step.element, step.exponents)];
        while let [.., last] = &squares[..]
            && (1..=self.length()).contains(&last.length())
            && squares.len() < SQUARINGS
        {
            budget.check(0, 4 * bytes(g, &last.element))?;
            squares.push(last.times(g, last, 1)?);
        }
        for square in squares.iter().rev() {
            for sign in [1, -1] {
                budget.check(0, 0)?;
                let next = self.times(g, square, sign)?;
                if next.length() < self.length() {
                    self = next;
                }
            }
        }
        Ok(self)
    }
}

/// `from` + `power`·`by`.
fn moved(from: [i64; 2], by: [i64; 2], power: i64) -> Result<[i64; 2]> {
    let entry = |i: usize| by[i].checked_mul(power)?.checked_add(from[i]);
    entry(0).zip(entry(1)).map(Into::into).ok_or_else(Error::exponent_too_large)
}

/// `z` as a word in `basis`, which has one element or two. They generate a free abelian group
/// that contains `z` and the central powers of Δ.
pub fn coordinates<G: Garside>(
    g: &G,
    basis: &[Element<G>],
    z: &Element<G>,
    budget: &Budget,
) -> Result<Word> {
    let (p, d) = match basis {
        [d] => (Point::origin(), Point::new(d, [1, 0])),
        [a, b] => adapted_basis(g, Point::new(a, [1, 0]), Point::new(b, [0, 1]), budget)?,
        _ => return Err(Error::internal("a plane has a basis of one element or two")),
    };
    // d, d², … up to Δᵉ or its inverse.
    let mut roots = vec![Point::new(&d.element, d.exponents)];
    while let [.., last] = &roots[..]
        && !is_central(g, &last.element)
    {
        budget.check(0, roots.len() as u64 * bytes(g, &last.element))?;
        roots.push(last.times(g, &d, 1)?);
    }
    let center = &roots[roots.len() - 1];

    // Each of these is z times the element with its exponents.
    let near = Point::new(z, [0, 0]).descended(g, &p, budget)?;
    let mut walkers = [near.times(g, &p, -1)?, near];
    loop {
        for (walker, sign) in walkers.iter_mut().zip([-1, 1]) {
            budget.check(0, 4 * bytes(g, &walker.element))?;
            for root in &roots {
                if let Some(power) = walker.central_quotient(g, root) {
                    let periodic =
                        moved(root.exponents, center.exponents, power / center.element.inf())?;
                    return spelled(moved(periodic, walker.exponents, -1)?, budget);
                }
            }
            *walker = walker.times(g, &p, sign)?;
        }
    }
}

/// An exponent m for which `z`·`x`⁻ᵐ is about the shortest, and that product. `x` is not periodic.
pub(super) fn divided<G: Garside>(
    g: &G,
    z: &Element<G>,
    x: &Element<G>,
    budget: &Budget,
) -> Result<(i64, Element<G>)> {
    let rest = Point::new(z, [0, 0]).descended(g, &Point::new(x, [-1, 0]), budget)?;
    Ok((rest.exponents[0], rest.element))
}

fn spelled([i, j]: [i64; 2], budget: &Budget) -> Result<Word> {
    let letters = i.unsigned_abs().saturating_add(j.unsigned_abs());
    budget.check(0, letters.saturating_mul(size_of::<i32>() as u64))?;
    Ok(from_syllables(&[(0, i), (1, j)]))
}

/// Another basis p, d in which d is periodic.
fn adapted_basis<G: Garside>(
    g: &G,
    mut a: Point<G>,
    mut b: Point<G>,
    budget: &Budget,
) -> Result<(Point<G>, Point<G>)> {
    // Euclid's algorithm by length leaves only a small relation to be found.
    loop {
        if a.length() < b.length() {
            std::mem::swap(&mut a, &mut b);
        }
        a = a.descended(g, &b, budget)?;
        if a.length() >= b.length() {
            break;
        }
    }
    let (i, j) = central_exponents(g, &a, &b, budget)?;
    let bezout = i.extended_gcd(&j);
    let product = |i, j| Point::origin().times(g, &a, i)?.times(g, &b, j);
    Ok((product(bezout.y, -bezout.x)?, product(i / bezout.gcd, j / bezout.gcd)?))
}

/// Exponents, not both 0, for which aⁱ·bʲ is central. The powers of both are listed by length.
fn central_exponents<G: Garside>(
    g: &G,
    a: &Point<G>,
    b: &Point<G>,
    budget: &Budget,
) -> Result<(i64, i64)> {
    let mut powers = [vec![Point::origin()], vec![Point::origin()]];
    let mut memory = 0;
    loop {
        let lengths = [0, 1].map(|side| powers[side][powers[side].len() - 1].length());
        let side = usize::from(lengths[1] <= lengths[0]);
        let own = powers[side].len();
        let next = powers[side][own - 1].times(g, [a, b][side], 1)?;
        let inverse = Point::origin().times(g, &next, -1)?;
        for (other, power) in powers[1 - side].iter().enumerate() {
            for (signed, sign) in [(&next, -1), (&inverse, 1)] {
                if signed.central_quotient(g, power).is_some() {
                    let (own, other) = (own as i64, sign * other as i64);
                    return Ok(if side == 0 { (own, other) } else { (other, own) });
                }
            }
        }
        memory += bytes(g, &next.element);
        budget.check(0, memory)?;
        powers[side].push(next);
    }
}
