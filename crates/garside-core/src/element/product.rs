//! A normal form that grows and shrinks at both ends.

use std::fmt;

use super::parabolic::Parabolic;
use super::regroup::Backlog;
use super::{BATCH, Element, Owner, add_exponents, extend_twisted};
use crate::budget::spend;
use crate::{Garside, Sign};

/// A running product, kept in normal form as it is multiplied on either side.
///
/// A step costs only as many left-weightings as it changes factors, which is a constant number
/// on average for random input. To that end the value is held as Δᵃ·x₁⋯xₗ·Δᵇ: a Δ that forms
/// near one end leaves by that end, and the other factors stay untouched.
///
/// ```
/// use garside_core::{Braids, Element, Garside, Product};
///
/// let b4 = Braids::new(4)?;
/// let mut product = Product::from(Element::from_word(&b4, &[1, 2])?);
/// product.push(&b4, &b4.atom(2));
/// product.divide_left(&b4, &b4.atom(0));
/// assert_eq!(product.finish(&b4).word(&b4)?, [2, 3]);
/// # Ok::<(), garside_core::Error>(())
/// ```
pub struct Product<G: Garside> {
    left: i64,
    right: i64,
    /// The factors are `buffer[start..]`; the slots before them are room to grow into.
    buffer: Vec<G::Simple>,
    start: usize,
}

impl<G: Garside> Product<G> {
    pub(super) fn with_room(g: &G, x: &Element<G>, room: usize) -> Self {
        x.owner.check(g);
        let mut buffer = Vec::with_capacity(x.factors.len() + room);
        buffer.extend_from_slice(&x.factors);
        Self { left: x.inf, right: 0, buffer, start: 0 }
    }

    /// Starts again from `x`, reusing the memory.
    pub fn set(&mut self, x: &Element<G>) {
        (self.left, self.right, self.start) = (x.inf, 0, 0);
        self.buffer.clear();
        self.buffer.reserve(x.factors.len() + 2);
        self.buffer.extend_from_slice(&x.factors);
    }

    /// The infimum.
    pub fn inf(&self) -> i64 {
        add_exponents(self.left, self.right)
    }

    /// The canonical length.
    pub fn canonical_length(&self) -> usize {
        self.buffer.len() - self.start
    }

    /// The factor of the left normal form at this index, counting from 0.
    pub fn factor(&self, g: &G, index: usize) -> Option<G::Simple> {
        self.buffer[self.start..].get(index).map(|x| g.tau(x, self.right))
    }

    /// Multiplies on the right by `s`.
    #[inline]
    pub fn push(&mut self, g: &G, s: &G::Simple) {
        self.push_signed(g, s, Sign::Positive);
    }

    /// Multiplies on the right by s⁻¹.
    #[inline]
    pub fn push_inverse(&mut self, g: &G, s: &G::Simple) {
        self.push_signed(g, s, Sign::Negative);
    }

    /// Multiplies on the right by `s` or its inverse. Returns how many earlier factors changed.
    #[inline(never)]
    pub(super) fn push_signed(&mut self, g: &G, s: &G::Simple, sign: Sign) -> usize {
        let negative = i64::from(sign == Sign::Negative);
        if g.is_identity(s) {
            return 0;
        }
        if g.is_delta(s) {
            self.push_delta(1 - 2 * negative);
            return 0;
        }
        let twisted = g.tau(s, self.right.wrapping_neg());
        let factor = if sign == Sign::Negative { g.complement(&twisted) } else { twisted };
        self.push_delta(-negative);
        self.push_twisted(g, factor)
    }

    pub(super) fn push_delta(&mut self, power: i64) {
        self.right = add_exponents(self.right, power);
    }

    /// The value as Δᵃ·x₁⋯xₗ·Δᵇ.
    pub(super) fn parts(&self) -> (i64, &[G::Simple], i64) {
        (self.left, &self.buffer[self.start..], self.right)
    }

    /// At most so many of the last factors, and the power of Δ that follows them, modulo the centre.
    pub(super) fn tail(&self, g: &G, most: usize) -> (&[G::Simple], i64) {
        let from = self.buffer.len() - most.min(self.canonical_length());
        (&self.buffer[from..], self.right % g.tau_order() as i64)
    }

    /// Drops the last factors, and multiplies by a power of Δ.
    pub(super) fn replace_tail(&mut self, count: usize, power: i64) {
        self.buffer.truncate(self.buffer.len() - count);
        self.push_delta(power);
    }

    /// Multiplies by what has been offered and still waits.
    #[inline]
    pub(super) fn settle(&mut self, g: &G, backlog: &mut Backlog<G::Simple>) {
        if backlog.is_due() {
            let backlog = std::mem::replace(backlog, Backlog::new());
            self.catch_up(g, &Parabolic::whole(g, false), backlog);
        }
    }

    /// Appends a proper simple element before Δᵇ. Returns how many earlier factors changed.
    #[inline(always)]
    fn push_twisted(&mut self, g: &G, s: G::Simple) -> usize {
        self.buffer.push(s);
        let factors = &mut self.buffer[self.start..];
        let last = factors.len() - 1;
        let at = g.sweep_back(factors);
        spend(g, 1 + last - at);
        if at == last {
            return 0;
        }
        let emptied = g.is_identity(&factors[last]);
        let end = last - usize::from(emptied);
        let full = g.is_delta(&factors[at]);
        if full {
            for i in at..end {
                if (i - at) % BATCH == BATCH - 1 {
                    spend(g, BATCH);
                }
                factors[i] = g.tau(&factors[i + 1], -1);
            }
            self.push_delta(1);
        }
        self.buffer.truncate(self.start + end + 1 - usize::from(full));
        last - at
    }

    /// Multiplies on the right by `x`.
    #[inline(never)]
    pub fn mul(&mut self, g: &G, x: &Element<G>) {
        x.owner.check(g);
        self.push_delta(x.inf);
        let mut backlog = Backlog::new();
        for (index, s) in x.factors.iter().enumerate() {
            if backlog.is_due() {
                self.offer(g, s, Sign::Positive, &mut backlog);
                continue;
            }
            match self.push_signed(g, s, Sign::Positive) {
                // Once a factor of x arrives unchanged, so do all those after it.
                0 => {
                    return extend_twisted(
                        g,
                        &mut self.buffer,
                        &x.factors[index + 1..],
                        -self.right,
                    );
                }
                sweep => backlog.record(sweep),
            }
        }
        self.settle(g, &mut backlog);
    }

    /// Multiplies on the left by s⁻¹.
    #[inline]
    pub fn divide_left(&mut self, g: &G, s: &G::Simple) {
        self.divide(g, s);
    }

    /// The same. Returns how far the change went.
    #[inline(never)]
    pub(super) fn divide(&mut self, g: &G, s: &G::Simple) -> usize {
        if g.is_identity(s) {
            return 0;
        }
        let t = g.tau(s, self.left);
        match self.buffer.get_mut(self.start) {
            Some(first) if g.is_prefix(&t, first) => *first = g.left_quotient(&t, first),
            _ => {
                self.left = add_exponents(self.left, -1);
                self.prepend(g.left_complement(&t));
            }
        }
        let factors = &mut self.buffer[self.start..];
        let at = g.sweep_forward(factors);
        spend(g, 1 + at);
        if g.is_identity(&factors[at]) {
            factors[..=at].rotate_right(1);
            self.start += 1;
        }
        if self.buffer.get(self.start).is_some_and(|first| g.is_delta(first)) {
            self.start += 1;
            self.left = add_exponents(self.left, 1);
        }
        if self.start > 2 * self.canonical_length() + 16 {
            self.buffer.drain(..self.start - 1);
            self.start = 1;
        }
        at
    }

    fn prepend(&mut self, s: G::Simple) {
        if self.start == 0 {
            self.start = self.buffer.len() / 8 + 1;
            self.buffer.splice(..0, std::iter::repeat_n(s.clone(), self.start));
        }
        self.start -= 1;
        self.buffer[self.start] = s;
    }

    /// Replaces the value x by s⁻¹·x·s.
    pub fn conjugate(&mut self, g: &G, s: &G::Simple) {
        self.push(g, s);
        self.divide_left(g, s);
    }

    /// Writes the value into `target`, reusing its memory.
    pub fn store(&self, g: &G, target: &mut Element<G>) {
        (target.inf, target.owner) = (self.inf(), Owner::of(g));
        target.factors.clear();
        extend_twisted(g, &mut target.factors, &self.buffer[self.start..], self.right);
    }

    /// The value.
    #[inline(never)]
    pub fn finish(mut self, g: &G) -> Element<G> {
        self.buffer.drain(..self.start);
        if self.right != 0 {
            for batch in self.buffer.chunks_mut(BATCH) {
                if batch.len() == BATCH {
                    spend(g, BATCH);
                }
                for x in batch {
                    *x = g.tau(x, self.right);
                }
            }
        }
        Element::new(g, self.inf(), self.buffer)
    }
}

impl<G: Garside> From<Element<G>> for Product<G> {
    fn from(x: Element<G>) -> Self {
        Self { left: x.inf, right: 0, buffer: x.factors, start: 0 }
    }
}

impl<G: Garside> Default for Product<G> {
    fn default() -> Self {
        Element::identity().into()
    }
}

impl<G: Garside> Clone for Product<G> {
    fn clone(&self) -> Self {
        Self { buffer: self.buffer[self.start..].to_vec(), start: 0, ..*self }
    }
}

impl<G: Garside> fmt::Debug for Product<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Δ^{} {:?} Δ^{}", self.left, &self.buffer[self.start..], self.right)
    }
}
