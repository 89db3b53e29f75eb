//! The prefix and suffix orders on elements, and the fractions that they define.

use super::regroup::Backlog;
use super::{Element, Product};
use crate::Garside;

impl<G: Garside> Element<G> {
    /// Whether `self`⁻¹·`other` is positive.
    pub fn is_prefix_of(&self, g: &G, other: &Self) -> bool {
        self.inverse(g).mul(g, other).is_positive()
    }

    /// Whether `other`·`self`⁻¹ is positive.
    pub fn is_suffix_of(&self, g: &G, other: &Self) -> bool {
        other.mul(g, &self.inverse(g)).is_positive()
    }

    /// The greatest common prefix.
    #[must_use]
    #[inline(never)]
    pub fn gcd(&self, g: &G, other: &Self) -> Self {
        let inf = self.inf.min(other.inf);
        // A power of Δ beyond the other's supremum makes no difference, and might overflow.
        if self.sup() <= other.inf {
            return self.clone();
        }
        if other.sup() <= self.inf {
            return other.clone();
        }
        let mut rests = [self, other].map(|x| Product::from(x.clone().shifted(g, -inf)));
        let head = |x: &Product<G>| match x.inf() {
            0 => x.factor(g, 0).unwrap_or_else(|| g.identity()),
            _ => g.delta(),
        };
        let mut factors = Vec::new();
        let mut backlog = Backlog::<G::Simple>::new();
        while !backlog.is_due() {
            let common = g.meet(&head(&rests[0]), &head(&rests[1]));
            if g.is_identity(&common) {
                return Self::new(g, inf, factors);
            }
            for rest in &mut rests {
                backlog.record(rest.divide(g, &common));
            }
            factors.push(common);
        }
        // With x = d·a and y = d·b, x⁻¹·y = a⁻¹·b. Products cope with long sweeps.
        let (a, _) = self.inverse(g).mul(g, other).np_form(g);
        self.mul(g, &a.inverse(g))
    }

    /// The greatest common suffix.
    #[must_use]
    pub fn suffix_gcd(&self, g: &G, other: &Self) -> Self {
        // With x = a·d and y = b·d, x·y⁻¹ = a·b⁻¹.
        self.mul(g, &other.inverse(g)).numerator(g).inverse(g).mul(g, self)
    }

    /// The least element that has both as prefixes.
    #[must_use]
    pub fn lcm(&self, g: &G, other: &Self) -> Self {
        // With x·a = y·b, x⁻¹·y = a·b⁻¹.
        self.mul(g, &self.inverse(g).mul(g, other).numerator(g))
    }

    /// The least element that has both as suffixes.
    #[must_use]
    pub fn suffix_lcm(&self, g: &G, other: &Self) -> Self {
        self.inverse(g).gcd(g, &other.inverse(g)).inverse(g)
    }

    /// The positive elements (a, b) without a common prefix for which `self` = a⁻¹·b.
    #[inline(never)]
    pub fn np_form(&self, g: &G) -> (Self, Self) {
        self.owner.check(g);
        let cut = self.inf.saturating_neg().clamp(0, self.factors.len() as i64) as usize;
        let (negative, positive) = self.factors.split_at(cut);
        let negative = Self::new(g, self.inf.min(0), negative.to_vec());
        (negative.inverse(g), Self::new(g, self.inf.max(0), positive.to_vec()))
    }

    /// The a of [`pn_form`](Self::pn_form).
    fn numerator(&self, g: &G) -> Self {
        let (_, a) = self.opposite(g).np_form(&crate::opposite::Opposite(g));
        Self::from_opposite(g, &a)
    }

    /// The positive elements (a, b) without a common suffix for which `self` = a·b⁻¹.
    pub fn pn_form(&self, g: &G) -> (Self, Self) {
        let (b, a) = self.opposite(g).np_form(&crate::opposite::Opposite(g));
        (Self::from_opposite(g, &a), Self::from_opposite(g, &b))
    }
}
