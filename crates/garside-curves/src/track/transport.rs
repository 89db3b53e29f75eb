//! Carries the standard family of arcs through flips, and reads a braid off its image.
//!
//! The arcs end on the boundary, for which the triangulations of the sphere have no room. So one
//! edge at ∞ is doubled, and the boundary closes the triangle between the two copies. That triangle
//! slides round ∞ to the next edge whenever its own is to be flipped.

use garside_core::{Budget, Result};
use num_bigint::BigInt;

use super::cell::bytes;
use super::marking::{Marking, Point, inverse};
use super::triangulation::{Standard, Triangulation};
use crate::{Dynnikov, untangle};

/// The flips between two looks at the budget.
const FLIPS_PER_CHECK: usize = 256;

/// A triangulated disc with the arcs in it. Callers know the edges by names that they can change.
#[derive(Clone)]
pub(super) struct Transport {
    disc: Standard,
    triangulation: Triangulation,
    weights: Vec<BigInt>,
    /// The edge with each name. The second copy of the doubled edge has the name `disc.spare()`.
    edges: Vec<usize>,
    names: Vec<usize>,
}

impl Transport {
    /// The standard family on this many points.
    pub(super) fn new(points: usize) -> Self {
        let disc = Standard(points);
        let mut weights = vec![BigInt::ZERO; disc.edges() + 2];
        for i in 0..points {
            weights[disc.up(i)] = (points - i).into();
            weights[disc.down(i)] = (points - i).into();
            if i + 1 < points {
                weights[disc.line(i)] = (2 * (points - 1 - i)).into();
            }
        }
        weights[disc.spare()] = points.into();
        weights[disc.boundary()] = (2 * points).into();
        let names = Vec::from_iter(0..=disc.spare());
        Self { disc, triangulation: disc.triangulation(true), weights, edges: names.clone(), names }
    }

    /// Flips the edges with these names, in turn.
    pub(super) fn flip(
        &mut self,
        names: &mut dyn Iterator<Item = &usize>,
        budget: &Budget,
    ) -> Result<()> {
        for (count, &name) in names.enumerate() {
            if count.is_multiple_of(FLIPS_PER_CHECK) {
                budget.check(0, bytes(&self.weights))?;
            }
            if self.doubled() == name {
                self.triangulation.flip_with(self.edges[self.disc.spare()], &mut self.weights);
            }
            self.triangulation.flip_with(self.edges[name], &mut self.weights);
        }
        Ok(())
    }

    /// Gives the edge with the name i the name `names[i]`.
    pub(super) fn rename(&mut self, names: &[usize]) {
        for name in self.names.iter_mut().filter(|name| **name != self.disc.spare()) {
            *name = names[*name];
        }
        self.edges = inverse(&self.names);
    }

    /// The two copies of the doubled edge, in their order round the boundary's triangle.
    fn copies(&self) -> [usize; 2] {
        let first = self.triangulation.next(2 * self.disc.boundary() + 1);
        [first / 2, self.triangulation.next(first) / 2]
    }

    fn doubled(&self) -> usize {
        let [first, second] = self.copies();
        self.names[first].min(self.names[second])
    }

    /// Slides the boundary round ∞, across one of the two copies, until it is at the first point.
    fn turn(&mut self, side: usize) {
        loop {
            let name = self.doubled();
            let copies = self.copies();
            self.edges[name] = copies[1 - side];
            self.names[copies[1 - side]] = name;
            self.edges[self.disc.spare()] = copies[side];
            self.names[copies[side]] = self.disc.spare();
            self.triangulation.flip_with(copies[side], &mut self.weights);
            if self.doubled() == self.disc.up(0) {
                return;
            }
        }
    }

    /// Takes out the full twists that the slides have left, as far as that shortens the arcs.
    fn unwind(&mut self, budget: &Budget) -> Result<()> {
        let length = |arcs: &Self| arcs.weights.iter().sum::<BigInt>();
        self.turn(0);
        for side in [0, 1] {
            loop {
                budget.check(0, 2 * bytes(&self.weights))?;
                let mut turned = self.clone();
                turned.turn(side);
                if length(&turned) >= length(self) {
                    break;
                }
                *self = turned;
            }
        }
        Ok(())
    }

    /// A word for the braid that has moved the arcs, up to full twists. The triangulation must be
    /// Dynnikov's again, with its own names. The strands that start at `from`'s singularities are erased.
    pub(super) fn into_braid(mut self, from: &Marking, budget: &Budget) -> Result<Vec<i32>> {
        self.unwind(budget)?;
        let disc = self.disc;
        let weight = |name: usize| &self.weights[self.edges[name]];
        let [below, above] = self.copies().map(|edge| &self.weights[edge]);
        let mut a = vec![(above - below) / 2];
        a.extend((1..disc.0).map(|i| (weight(disc.up(i)) - weight(disc.down(i))) / 2));
        let mut b = Vec::new();
        let mut left = &self.weights[disc.boundary()];
        for right in (0..disc.0 - 1).map(|i| weight(disc.line(i))).chain([&BigInt::ZERO]) {
            b.push((left - right) / 2);
            left = right;
        }
        let word = untangle(&Dynnikov::from_coordinates(a, b)?, budget)?;
        Ok(erased(&word, &from.points))
    }
}

/// The braid of the punctures alone.
fn erased(word: &[i32], points: &[Point]) -> Vec<i32> {
    // The number of punctures left of each position, and of all.
    let mut counts = vec![0];
    for (i, point) in points.iter().enumerate() {
        counts.push(counts[i] + i32::from(matches!(point, Point::Puncture(_))));
    }
    let mut kept = Vec::new();
    for &letter in word {
        let i = letter.unsigned_abs() as usize;
        if counts[i + 1] - counts[i - 1] == 2 {
            kept.push(letter.signum() * counts[i]);
        }
        counts[i] = counts[i - 1] + counts[i + 1] - counts[i];
    }
    kept
}
