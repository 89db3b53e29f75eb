//! Right normal forms.

use std::fmt;

use super::{Element, Product};
use crate::Garside;
use crate::opposite::Opposite;

/// A right normal form x₁⋯xₗ·Δᵖ: each factor is the greatest simple suffix of those up to it.
pub struct RightNormalForm<G: Garside> {
    inf: i64,
    factors: Vec<G::Simple>,
}

impl<G: Garside> RightNormalForm<G> {
    /// The power p of Δ, which is the same as in the left normal form.
    pub fn inf(&self) -> i64 {
        self.inf
    }

    /// The factors x₁, …, xₗ, from left to right. None is 1 or Δ.
    pub fn factors(&self) -> &[G::Simple] {
        &self.factors
    }
}

impl<G: Garside> Element<G> {
    /// The right normal form.
    pub fn right_normal_form(&self, g: &G) -> RightNormalForm<G> {
        let Element { inf, mut factors, .. } = self.opposite(g);
        factors.reverse();
        RightNormalForm { inf, factors }
    }

    pub(super) fn opposite<'g>(&self, g: &'g G) -> Element<Opposite<'g, G>> {
        self.owner.check(g);
        reversed(&Opposite(g), self.inf, &self.factors)
    }

    pub(super) fn from_opposite(g: &G, x: &Element<Opposite<'_, G>>) -> Self {
        reversed(g, x.inf, &x.factors)
    }
}

/// The normal form of xₗ⋯x₁·Δᵖ.
fn reversed<G: Garside>(g: &G, inf: i64, factors: &[G::Simple]) -> Element<G> {
    let mut product = Product::default();
    factors.iter().rev().for_each(|x| product.push(g, x));
    product.push_delta(inf);
    product.finish(g)
}

impl<G: Garside> Clone for RightNormalForm<G> {
    fn clone(&self) -> Self {
        Self { inf: self.inf, factors: self.factors.clone() }
    }
}

impl<G: Garside> fmt::Debug for RightNormalForm<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} Δ^{}", self.factors, self.inf)
    }
}
