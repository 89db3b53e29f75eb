//! Trigons that belong to a singularity of higher order.
//!
//! A triangle in which the lamination turns round all three corners holds a trigon of its
//! complement. If that region has a marked point elsewhere, a gap between leaves leads there from
//! the trigon. Flips of the edges across the gap bring the two together, and leave only switches.

use num_bigint::BigInt;
use num_traits::Signed;

use super::triangulation::Triangulation;

/// A triangulation with the weights of a lamination, of which those up to `zero` are errors.
pub(super) struct Measured<'a> {
    pub(super) triangulation: &'a Triangulation,
    pub(super) weights: &'a [BigInt],
    pub(super) zero: &'a BigInt,
}

impl Measured<'_> {
    /// Twice the weight that turns round the corner at which `half` starts.
    fn corner(&self, half: usize) -> BigInt {
        let opposite = self.triangulation.next(half);
        let before = self.triangulation.next(opposite);
        &self.weights[half / 2] + &self.weights[before / 2] - &self.weights[opposite / 2]
    }

    /// Whether the triangle of `half` holds a trigon.
    pub(super) fn has_trigon(&self, half: usize) -> bool {
        let second = self.triangulation.next(half);
        [half, second, self.triangulation.next(second)].iter().all(|&h| self.corner(h) > *self.zero)
    }

    /// Follows the gap that leaves a trigon through `half`. If it soon ends in the cusp of a
    /// switch, this is the last edge that it crosses.
    pub(super) fn last_edge_of_gap(&self, half: usize) -> Option<usize> {
        let t = self.triangulation;
        // The gap enters a triangle through `side`, at twice this weight from the start of that.
        let mut side = half ^ 1;
        let mut position = &self.weights[half / 2] * 2 - self.corner(half);
        for _ in 0..t.edges() {
            let right = t.next(side);
            let left = t.next(right);
            let beyond: BigInt = &position - self.corner(side);
            if beyond.abs() <= *self.zero {
                return (self.corner(left) <= *self.zero).then_some(side / 2);
            }
            if beyond.is_negative() {
                side = left ^ 1;
            } else {
                position += (&self.weights[right / 2] - &self.weights[side / 2]) * 2;
                side = right ^ 1;
            }
        }
        None
    }
}
