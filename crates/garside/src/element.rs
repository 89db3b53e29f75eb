//! Elements that know their group, and their arithmetic.

use std::fmt;

use garside_core::{Element as Raw, Result};

use crate::dispatch::{Value, Variant, dispatch};
use crate::spelling::Spelling;
use crate::{Group, Side};

/// An element of a [`Group`]. It is immutable and in normal form, so `==` solves the word
/// problem. Elements of different groups are unequal, and any other way of mixing them fails.
///
/// `Display` writes a short word, which [`Group::parse`] reads back. `*` is [`mul`](Self::mul), with
/// a panic in place of its errors.
///
/// The methods that return a `Result` obey the group's [`Limits`](crate::Limits). All others obey
/// those of a [`Limits::run`](crate::Limits::run) around them.
#[derive(Clone)]
pub struct Element {
    pub(crate) group: Group,
    pub(crate) value: Value,
    pub(crate) spelling: Spelling,
}

impl Element {
    /// The typed element. `g` is the structure of its group, and only settles the type.
    pub(crate) fn raw<G: Variant>(&self, _g: &G) -> &Raw<G> {
        G::peek(&self.value)
    }

    /// Another element of the same group.
    pub(crate) fn like<G: Variant>(&self, _g: &G, x: Raw<G>) -> Self {
        self.group.wrap(x)
    }

    /// A simple element of the same group.
    pub(crate) fn simple<G: Variant>(&self, g: &G, s: &G::Simple) -> Self {
        self.group.wrap(Raw::from_simple(g, s))
    }

    /// The group that it belongs to.
    pub fn group(&self) -> &Group {
        &self.group
    }

    /// The infimum: the greatest power of Δ that is a prefix.
    pub fn inf(&self) -> i64 {
        dispatch!(self.group, |g| self.raw(g).inf())
    }

    /// The supremum: the least power of Δ of which this is a prefix.
    pub fn sup(&self) -> i64 {
        self.inf() + self.canonical_length() as i64
    }

    /// The number of factors of the normal form.
    pub fn canonical_length(&self) -> usize {
        dispatch!(self.group, |g| self.raw(g).canonical_length())
    }

    /// Whether this is the neutral element.
    pub fn is_identity(&self) -> bool {
        self.inf() == 0 && self.canonical_length() == 0
    }

    /// Whether this lies in the monoid that the atoms generate.
    pub fn is_positive(&self) -> bool {
        self.inf() >= 0
    }

    /// The exponent sum of any word, in a group whose relations keep length.
    pub fn exponent_sum(&self) -> Option<i128> {
        dispatch!(self.group, |g| self.raw(g).exponent_sum(g))
    }

    /// Where each strand of a braid ends, or where each root goes, counting from 0. The left
    /// factor of a product acts first. `None` in a group without a standard finite quotient.
    pub fn permutation(&self) -> Option<Vec<u32>> {
        dispatch!(self.group, |g| self.raw(g).permutation(g))
    }

    /// The product `self`·`other`.
    ///
    /// # Errors
    /// If the groups differ, or the power of Δ exceeds [`MAX_EXPONENT`](crate::MAX_EXPONENT).
    pub fn mul(&self, other: &Self) -> Result<Self> {
        self.with(other, &|other| {
            dispatch!(self.group, |g| self.group.checked(self.raw(g).mul(g, other.raw(g))))
        })
    }

    /// The inverse.
    #[must_use]
    pub fn inverse(&self) -> Self {
        let inverse = dispatch!(self.group, |g| self.group.wrap(self.raw(g).inverse(g)));
        inverse.spelled(self.spelling.pow(-1))
    }

    /// `self` to this power.
    ///
    /// # Errors
    /// If the power of Δ or the number of factors would be too large.
    pub fn pow(&self, exponent: i64) -> Result<Self> {
        let count = usize::try_from(exponent.unsigned_abs()).unwrap_or(usize::MAX);
        let power = self.group.compute(self.canonical_length().saturating_mul(count), &|| {
            dispatch!(self.group, |g| self.group.checked(self.raw(g).pow(g, exponent)?))
        })?;
        Ok(power.spelled(self.spelling.pow(exponent)))
    }

    /// The conjugate c⁻¹·`self`·c.
    ///
    /// # Errors
    /// As for [`mul`](Self::mul).
    pub fn conjugate(&self, c: &Self) -> Result<Self> {
        self.with(c, &|c| {
            dispatch!(self.group, |g| self.group.checked(self.raw(g).conjugate(g, c.raw(g))))
        })
    }

    /// Δ⁻ᵏ·`self`·Δᵏ, for k = `power`.
    #[must_use]
    pub fn tau(&self, power: i64) -> Self {
        dispatch!(self.group, |g| self.group.wrap(self.raw(g).tau(g, power)))
    }

    /// Whether `self`·`other` = `other`·`self`.
    ///
    /// # Errors
    /// If the groups differ, or a limit is met.
    pub fn commutes_with(&self, other: &Self) -> Result<bool> {
        self.with(other, &|other| {
            Ok(dispatch!(self.group, |g| self.raw(g).commutes_with(g, other.raw(g))))
        })
    }

    /// Whether this is a prefix (on the left) or a suffix (on the right) of `other`.
    ///
    /// # Errors
    /// If the groups differ, or a limit is met.
    pub fn divides(&self, other: &Self, side: Side) -> Result<bool> {
        self.with(other, &|other| {
            Ok(dispatch!(self.group, |g| match side {
                Side::Left => self.raw(g).is_prefix_of(g, other.raw(g)),
                Side::Right => self.raw(g).is_suffix_of(g, other.raw(g)),
            }))
        })
    }

    /// The greatest common prefix (on the left) or suffix (on the right).
    ///
    /// # Errors
    /// If the groups differ, or a limit is met.
    pub fn gcd(&self, other: &Self, side: Side) -> Result<Self> {
        self.lattice(other, &|other| {
            dispatch!(self.group, |g| self.group.wrap(match side {
                Side::Left => self.raw(g).gcd(g, other.raw(g)),
                Side::Right => self.raw(g).suffix_gcd(g, other.raw(g)),
            }))
        })
    }

    /// The least element that has both as prefixes (on the left) or suffixes (on the right).
    ///
    /// # Errors
    /// If the groups differ, or a limit is met.
    pub fn lcm(&self, other: &Self, side: Side) -> Result<Self> {
        self.lattice(other, &|other| {
            dispatch!(self.group, |g| self.group.wrap(match side {
                Side::Left => self.raw(g).lcm(g, other.raw(g)),
                Side::Right => self.raw(g).suffix_lcm(g, other.raw(g)),
            }))
        })
    }

    /// The positive elements (a, b) without a common prefix for which `self` = a⁻¹·b.
    pub fn np_form(&self) -> (Self, Self) {
        dispatch!(self.group, |g| self.pair(self.raw(g).np_form(g)))
    }

    /// The positive elements (a, b) without a common suffix for which `self` = a·b⁻¹.
    pub fn pn_form(&self) -> (Self, Self) {
        dispatch!(self.group, |g| self.pair(self.raw(g).pn_form(g)))
    }

    /// Arithmetic on this element and another, which `work` gets in the same representation.
    fn with<T>(&self, other: &Self, work: &dyn Fn(&Self) -> Result<T>) -> Result<T> {
        let other = self.group.admit(other)?;
        self.group.compute(self.canonical_length() + other.canonical_length(), &|| work(&other))
    }

    /// The same for a gcd or lcm, which is often one of the two.
    fn lattice(&self, other: &Self, work: &dyn Fn(&Self) -> Self) -> Result<Self> {
        self.with(other, &|other| {
            let found = work(other);
            let given = [self, other].into_iter().find(|x| x.value == found.value);
            Ok(found.spelled(given.map(|x| x.spelling.clone()).unwrap_or_default()))
        })
    }

    fn pair<G: Variant>(&self, (a, b): (Raw<G>, Raw<G>)) -> (Self, Self) {
        (self.group.wrap(a), self.group.wrap(b))
    }
}

impl fmt::Debug for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Element({self} in {})", self.group)
    }
}

impl AsRef<Element> for Element {
    fn as_ref(&self) -> &Self {
        self
    }
}
