//! Splits a measured train track. Nothing here is a proof.
//!
//! The track is dual to a triangulation in which one side of each triangle weighs as much as the
//! other two. Its points are the punctures and the singularities. To split a large branch is to
//! flip an edge that is heaviest on both sides, and where that leaves no weight, the ends of the
//! edge are one singularity.

use garside_core::{Budget, Error, Result};
use num_bigint::BigInt;
use num_traits::Zero;

use super::cell::bytes;
use super::lamination::Lamination;
use super::marking::{Marking, Point};
use super::triangulation::{Standard, Triangulation};
use super::trigons::Measured;

/// The bits by which a weight must exceed those that count as zero, for a split to be trusted.
const MARGIN: u64 = 12;
/// The flips between two looks at the budget.
const FLIPS_PER_CHECK: usize = 64;

/// Why no cycle was found.
pub(super) enum Stop {
    /// The precision is too low, or the braid is not pseudo-Anosov.
    Imprecise,
    /// Some marked points were no singularities. These are the others, and a weight at which the
    /// splits were periodic.
    Merged(Vec<Point>, BigInt),
    Budget(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Budget(error)
    }
}

pub(super) struct Track<'a> {
    pub(super) points: Vec<Point>,
    /// The points that have been merged into others.
    pub(super) merged: Vec<usize>,
    pub(super) triangulation: Triangulation,
    pub(super) weights: Vec<BigInt>,
    pub(super) flips: Vec<usize>,
    zero: &'a BigInt,
    most_flips: usize,
    budget: &'a Budget,
}

impl<'a> Track<'a> {
    pub(super) fn new(
        points: Vec<Point>,
        lamination: &Lamination,
        zero: &'a BigInt,
        most_flips: usize,
        budget: &'a Budget,
    ) -> Self {
        Self {
            triangulation: Standard(points.len()).triangulation(false),
            weights: Marking::standard_weights(&points, &lamination.vector),
            points,
            merged: Vec::new(),
            flips: Vec::new(),
            zero,
            most_flips,
            budget,
        }
    }

    /// Joins each trigon's point to its puncture, which leaves a switch in every triangle near it.
    pub(super) fn open(&mut self) -> Result<(), Stop> {
        let disc = Standard(self.points.len());
        for i in 0..disc.0 - 1 {
            if self.points[i].puncture() == self.points[i + 1].puncture() {
                self.triangulation.flip_with(disc.line(i), &mut self.weights);
                self.flips.push(disc.line(i));
            }
        }
        // An arc between two points that misses the lamination shows that it does not fill.
        match self.weights.iter().all(|weight| weight > self.zero) {
            true => Ok(()),
            false => Err(Stop::Imprecise),
        }
    }

    /// Splits until no branch weighs more than `threshold`. The order of the splits does not matter.
    pub(super) fn split_above(&mut self, threshold: &BigInt) -> Result<(), Stop> {
        if threshold.bits() < self.zero.bits() + MARGIN {
            return Err(Stop::Imprecise);
        }
        let memory = 3 * bytes(&self.weights);
        let mut pending = Vec::from_iter(0..self.weights.len());
        for _ in 0..self.weights.len() {
            self.budget.check(0, memory)?;
            while let Some(edge) = pending.pop() {
                if self.weights[edge] > *threshold && self.is_large(edge) {
                    let diagonal = self.triangulation.diagonal(edge, &self.weights);
                    if &diagonal + self.zero < self.weights[edge] {
                        self.split(edge, diagonal, &mut pending, memory)?;
                    }
                }
            }
            // Beside a trigon, a ring of equal weights may need a flip that gains nothing.
            let heaviest = (0..self.weights.len()).max_by_key(|&edge| &self.weights[edge]);
            let Some(edge) = heaviest.filter(|&edge| self.weights[edge] > *threshold) else {
                return Ok(());
            };
            let diagonal = self.triangulation.diagonal(edge, &self.weights);
            self.split(edge, diagonal, &mut pending, memory)?;
        }
        // Such flips twist without end about a curve that misses the lamination.
        Err(Stop::Imprecise)
    }

    /// Brings each trigon to its singularity if that is near, and tells whether any are left.
    pub(super) fn absorb_trigons(&mut self) -> Result<bool, Stop> {
        loop {
            let flips = self.flips.len();
            let mut is_left = false;
            for half in 0..2 * self.weights.len() {
                self.budget.check(0, 0)?;
                while self.measured().has_trigon(half) {
                    let Some(edge) = self.measured().last_edge_of_gap(half) else {
                        is_left = true;
                        break;
                    };
                    let diagonal = self.triangulation.diagonal(edge, &self.weights);
                    self.split(edge, diagonal, &mut Vec::new(), 0)?;
                }
            }
            if self.flips.len() == flips {
                return Ok(is_left);
            }
        }
    }

    fn measured(&self) -> Measured<'_> {
        Measured { triangulation: &self.triangulation, weights: &self.weights, zero: self.zero }
    }

    fn is_large(&self, edge: usize) -> bool {
        let weight = &self.weights[edge];
        let mut ring =
            self.triangulation.ring(edge).into_iter().map(|half| &self.weights[half / 2]);
        ring.all(|side| side <= weight || side - weight < *self.zero)
    }

    /// Flips an edge, and notes the edges that may have become large.
    fn split(
        &mut self,
        edge: usize,
        diagonal: BigInt,
        pending: &mut Vec<usize>,
        memory: u64,
    ) -> Result<(), Stop> {
        let ring = self.triangulation.ring(edge).map(|half| half / 2);
        if self.flips.len() >= self.most_flips || ring.contains(&edge) {
            return Err(Stop::Imprecise);
        }
        if self.flips.len().is_multiple_of(FLIPS_PER_CHECK) {
            self.budget.check(0, memory + size_of_val(&self.flips[..]) as u64)?;
        }
        pending.extend(ring);
        self.flips.push(edge);
        self.triangulation.flip(edge);
        self.weights[edge] = diagonal;
        if self.weights[edge] <= *self.zero {
            self.merge_ends(edge, ring)?;
        }
        Ok(())
    }

    /// Ends a central split.
    fn merge_ends(&mut self, edge: usize, ring: [usize; 4]) -> Result<(), Stop> {
        let [p, q] = [2 * edge, 2 * edge + 1].map(|half| self.triangulation.origin(half));
        let is_extra = |point: usize| matches!(self.points.get(point), Some(Point::Beside(_)));
        let (kept, lost) = if is_extra(q) { (p, q) } else { (q, p) };
        if p == q || !is_extra(lost) || !self.triangulation.collapse(edge, kept) {
            return Err(Stop::Imprecise);
        }
        self.merged.push(lost);
        for gone in ring.into_iter().chain([edge]).filter(|&e| !self.triangulation.has(e)) {
            self.weights[gone].set_zero();
        }
        Ok(())
    }
}
