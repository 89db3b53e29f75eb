//! Group elements in left normal form, and the group operations.

mod crossings;
mod divisors;
mod grid;
mod hurwitz;
mod lattice;
mod owner;
mod parabolic;
mod powers;
mod product;
mod reading;
mod regroup;
pub(crate) mod rewriting;
mod right;
mod syllables;
mod window;
mod word;

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

pub use divisors::Splittings;
pub use hurwitz::hurwitz;
pub use product::Product;
pub use right::RightNormalForm;
pub use word::MAX_WORD_LENGTH;

use self::owner::Owner;
use self::regroup::Backlog;
use crate::budget::{reserve, spend, stop};
use crate::{Budget, Error, Garside, Result, Sign};

/// The greatest power of Δ, in absolute value, that [`Element::pow`] returns: 10¹⁸.
///
/// A few elements within this bound can be multiplied without overflow. Operations that return
/// no `Result` panic where the power would leave the range of `i64`, or end a [`Budget::run`] with an
/// error; it never wraps around.
pub const MAX_EXPONENT: i64 = 1_000_000_000_000_000_000;

/// An element of a Garside group, in left normal form Δᵖ·x₁⋯xₗ.
///
/// It does not hold its structure: each operation takes the one that the element was made in,
/// and a debug build panics at most others.
/// `Ord` is an arbitrary total order; the prefix order is [`Element::is_prefix_of`].
pub struct Element<G: Garside> {
    inf: i64,
    factors: Vec<G::Simple>,
    owner: Owner,
}

impl<G: Garside> Element<G> {
    fn new(g: &G, inf: i64, factors: Vec<G::Simple>) -> Self {
        Self { inf, factors, owner: Owner::of(g) }
    }

    /// The neutral element.
    pub fn identity() -> Self {
        Self::from_normal_form_unchecked(0, Vec::new())
    }

    /// Δ to this power.
    pub fn delta_power(g: &G, power: i64) -> Self {
        Self::identity().shifted(g, power)
    }

    /// A simple element.
    pub fn from_simple(g: &G, s: &G::Simple) -> Self {
        Self::from_simples(g, 0, std::slice::from_ref(s))
    }

    /// Δ to the given power, times any simple elements.
    #[inline(never)]
    pub fn from_simples(g: &G, power: i64, simples: &[G::Simple]) -> Self {
        let mut product = Product::with_room(g, &Self::delta_power(g, power), simples.len());
        let mut backlog = Backlog::new();
        for s in simples {
            product.offer(g, s, Sign::Positive, &mut backlog);
        }
        product.settle(g, &mut backlog);
        product.finish(g)
    }

    /// The element with this normal form, taken on trust: no factor is 1 or Δ, and neighbours
    /// are left-weighted. [`from_simples`](Self::from_simples) asks for neither.
    pub fn from_normal_form_unchecked(inf: i64, factors: Vec<G::Simple>) -> Self {
        Self { inf, factors, owner: Owner::default() }
    }

    /// The infimum p: the greatest power of Δ that is a prefix.
    pub fn inf(&self) -> i64 {
        self.inf
    }

    /// The supremum p + l: the least power of Δ of which this is a prefix.
    pub fn sup(&self) -> i64 {
        add_exponents(self.inf, self.factors.len() as i64)
    }

    /// The number l of factors.
    pub fn canonical_length(&self) -> usize {
        self.factors.len()
    }

    /// The factors x₁, …, xₗ. None is 1 or Δ.
    pub fn factors(&self) -> &[G::Simple] {
        &self.factors
    }

    /// The factors, by value.
    pub fn into_factors(self) -> Vec<G::Simple> {
        self.factors
    }

    /// Whether this is the neutral element.
    pub fn is_identity(&self) -> bool {
        self.inf == 0 && self.factors.is_empty()
    }

    /// Whether this lies in the monoid that the atoms generate.
    pub fn is_positive(&self) -> bool {
        self.inf >= 0
    }

    /// The product `self`·`other`.
    #[must_use]
    #[inline(never)]
    pub fn mul(&self, g: &G, other: &Self) -> Self {
        let mut product = Product::with_room(g, self, other.factors.len());
        product.mul(g, other);
        product.finish(g)
    }

    /// The inverse.
    #[must_use]
    #[inline(never)]
    pub fn inverse(&self, g: &G) -> Self {
        self.owner.check(g);
        let inf = self.sup().checked_neg().unwrap_or_else(|| overflow());
        let mut factors = Vec::with_capacity(self.factors.len());
        for (x, power) in self.factors.iter().rev().zip(inf..) {
            spend(g, 1);
            factors.push(g.tau(&g.complement(x), power));
        }
        Self::new(g, inf, factors)
    }

    /// `self` to this power.
    ///
    /// # Errors
    /// If the power of Δ would exceed [`MAX_EXPONENT`], or the factors half of
    /// [`Budget::DEFAULT_MAX_MEMORY`].
    #[inline(never)]
    pub fn pow(&self, g: &G, exponent: i64) -> Result<Self> {
        let base = if exponent < 0 { self.inverse(g) } else { self.clone() };
        let times = |a: &Self, b: &Self| {
            if (i128::from(a.inf) + i128::from(b.inf)).abs() > i128::from(MAX_EXPONENT) {
                return Err(Error::exponent_too_large());
            }
            check_size(g, a.factors.len() + b.factors.len())?;
            Ok(a.mul(g, b))
        };
        let count = exponent.unsigned_abs();
        let mut power = Self::identity();
        for bit in (0..u64::BITS - count.leading_zeros()).rev() {
            power = times(&power, &power)?;
            if count >> bit & 1 == 1 {
                power = times(&power, &base)?;
            }
        }
        Ok(power)
    }

    /// The conjugate c⁻¹·`self`·c.
    #[must_use]
    #[inline(never)]
    pub fn conjugate(&self, g: &G, c: &Self) -> Self {
        let mut product = Product::from(c.inverse(g));
        product.mul(g, self);
        product.mul(g, c);
        product.finish(g)
    }

    /// The conjugate s⁻¹·`self`·s by a simple element.
    #[must_use]
    #[inline(never)]
    pub fn conjugate_by_simple(&self, g: &G, s: &G::Simple) -> Self {
        let mut product = Product::with_room(g, self, 1);
        product.conjugate(g, s);
        product.finish(g)
    }

    /// Whether `self`·`other` = `other`·`self`.
    pub fn commutes_with(&self, g: &G, other: &Self) -> bool {
        self.mul(g, other) == other.mul(g, self)
    }

    /// τᵏ(`self`) = Δ⁻ᵏ·`self`·Δᵏ, for k = `power`.
    #[must_use]
    #[inline(never)]
    pub fn tau(&self, g: &G, power: i64) -> Self {
        self.owner.check(g);
        let mut factors = Vec::with_capacity(self.factors.len());
        extend_twisted(g, &mut factors, &self.factors, power);
        Self::new(g, self.inf, factors)
    }

    /// Δᵏ·`self`, for k = `power`, in constant time.
    #[must_use]
    pub fn shifted(self, g: &G, power: i64) -> Self {
        if g.atom_count() == 0 {
            return self; // In the trivial group Δ = 1.
        }
        self.owner.check(g);
        Self::new(g, add_exponents(self.inf, power), self.factors)
    }

    /// The exponent sum of any word in the atoms, if the structure is homogeneous.
    pub fn exponent_sum(&self, g: &G) -> Option<i128> {
        self.owner.check(g);
        g.is_homogeneous().then(|| {
            let mut factors = 0;
            for x in &self.factors {
                spend(g, 1);
                factors += g.length(x);
            }
            i128::from(self.inf) * g.length(&g.delta()) as i128 + factors as i128
        })
    }

    /// The image under [`Garside::permutation`], if the structure has one. For a braid, entry i
    /// says where the strand that starts at i ends, counting from 0.
    #[inline(never)]
    pub fn permutation(&self, g: &G) -> Option<Vec<u32>> {
        self.owner.check(g);
        let delta = g.permutation(&if self.inf == 0 { g.identity() } else { g.delta() })?;
        let mut images = permutation_power(delta, self.inf);
        for x in &self.factors {
            spend(g, 1);
            g.permute(x, &mut images);
        }
        Some(images)
    }
}

fn permutation_power(mut square: Vec<u32>, exponent: i64) -> Vec<u32> {
    let is_involution = (0..).zip(&square).all(|(point, &image)| square[image as usize] == point);
    if is_involution && exponent % 2 != 0 {
        return square;
    }
    let mut images: Vec<u32> = (0..square.len() as u32).collect();
    if is_involution {
        return images;
    }
    let mut rest = exponent.unsigned_abs();
    while rest > 0 {
        if rest & 1 == 1 {
            crate::support::compose(&mut images, &square);
        }
        square = square.iter().map(|&image| square[image as usize]).collect();
        rest >>= 1;
    }
    if exponent < 0 {
        for (point, image) in (0..).zip(images.clone()) {
            images[image as usize] = point;
        }
    }
    images
}

/// The factors that a loop of cheap steps handles between two calls of [`spend`].
const BATCH: usize = 256;

/// Appends τᵏ of each of `factors`, for k = `power`.
#[inline]
fn extend_twisted<G: Garside>(g: &G, to: &mut Vec<G::Simple>, factors: &[G::Simple], power: i64) {
    to.reserve(factors.len());
    for batch in factors.chunks(BATCH) {
        if batch.len() == BATCH {
            spend(g, BATCH);
        }
        for x in batch {
            to.push(g.tau(x, power));
        }
    }
}

#[inline]
fn add_exponents(a: i64, b: i64) -> i64 {
    a.checked_add(b).unwrap_or_else(|| overflow())
}

#[cold]
fn overflow() -> ! {
    stop(Error::limit("the power of Δ does not fit in 64 bits"))
}

/// No limit is worth a look at the budget for fewer bytes than this.
const NEGLIGIBLE_BYTES: u64 = 1 << 16;

/// Refuses a normal form that would exhaust memory, or the running budget.
#[inline]
pub(crate) fn check_size<G: Garside>(g: &G, factors: usize) -> Result<()> {
    fn check(factors: u64, each: u64) -> Result<()> {
        let most = Budget::DEFAULT_MAX_MEMORY / 2 / each;
        if factors > most {
            let message = format!("the normal form would have more than {most} factors");
            return Err(Error::limit(message));
        }
        reserve(factors * each)
    }
    match factors.saturating_mul(g.simple_bytes()) as u64 {
        ..NEGLIGIBLE_BYTES => Ok(()),
        _ => check(factors as u64, g.simple_bytes() as u64),
    }
}

impl<G: Garside> Clone for Element<G> {
    fn clone(&self) -> Self {
        Self { factors: self.factors.clone(), ..*self }
    }

    fn clone_from(&mut self, source: &Self) {
        (self.inf, self.owner) = (source.inf, source.owner);
        self.factors.clone_from(&source.factors);
    }
}

impl<G: Garside> Default for Element<G> {
    fn default() -> Self {
        Self::identity()
    }
}

impl<G: Garside> PartialEq for Element<G> {
    fn eq(&self, other: &Self) -> bool {
        self.inf == other.inf && self.factors == other.factors
    }
}

impl<G: Garside> Eq for Element<G> {}

impl<G: Garside> PartialOrd for Element<G> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<G: Garside> Ord for Element<G> {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.inf, &self.factors).cmp(&(other.inf, &other.factors))
    }
}

impl<G: Garside> Hash for Element<G> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.inf, &self.factors).hash(state);
    }
}

impl<G: Garside> fmt::Debug for Element<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Δ^{} {:?}", self.inf, self.factors)
    }
}
