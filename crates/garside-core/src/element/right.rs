//! Right normal forms.

use std::fmt;
use std::hash::{Hash, Hasher};

use super::parabolic::Parabolic;
use super::regroup::Backlog;
use super::{Element, Product};
use crate::opposite::Opposite;
use crate::{Garside, Sign};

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
        reversed(&Opposite(g), &Parabolic::whole(g, true), self.inf, &self.factors)
    }

    pub(super) fn from_opposite(g: &G, x: &Element<Opposite<'_, G>>) -> Self {
        reversed(g, &Parabolic::whole(g, false), x.inf, &x.factors)
    }
}

/// The normal form of xₗ⋯x₁·Δᵖ. `group` is `g` in another type.
#[inline(never)]
fn reversed<G: Garside, B: Garside<Simple = G::Simple>>(
    g: &G,
    group: &Parabolic<'_, B>,
    inf: i64,
    factors: &[G::Simple],
) -> Element<G> {
    let mut product = Product::with_room(g, &Element::identity(), factors.len());
    let mut backlog = Backlog::new();
    for x in factors.iter().rev() {
        product.offer(g, x, Sign::Positive, &mut backlog);
    }
    if backlog.is_due() {
        product.catch_up(g, group, backlog);
    }
    product.push_delta(inf);
    product.finish(g)
}

impl<G: Garside> Clone for RightNormalForm<G> {
    fn clone(&self) -> Self {
        Self { inf: self.inf, factors: self.factors.clone() }
    }
}

impl<G: Garside> PartialEq for RightNormalForm<G> {
    fn eq(&self, other: &Self) -> bool {
        self.inf == other.inf && self.factors == other.factors
    }
}

impl<G: Garside> Eq for RightNormalForm<G> {}

impl<G: Garside> Hash for RightNormalForm<G> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.inf, &self.factors).hash(state);
    }
}

impl<G: Garside> fmt::Debug for RightNormalForm<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} Δ^{}", self.factors, self.inf)
    }
}
