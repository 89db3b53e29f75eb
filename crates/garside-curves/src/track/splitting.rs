//! Splits a measured train track until it repeats. Nothing here is a proof.
//!
//! The track is dual to a triangulation in which one side of each triangle weighs as much as the
//! other two. Its points are the punctures and the singularities. To split a large branch is to
//! flip an edge that is heaviest on both sides, and where that leaves no weight, the ends of the
//! edge are one singularity.

use garside_core::{Budget, Error, Result};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::cell::bytes;
use super::fixed::log2;
use super::lamination::Lamination;
use super::marking::{Marking, Point};
use super::triangulation::{Standard, Triangulation};
use super::trigons::Measured;

/// Weights count as equal if their logarithms differ by less than this.
const ALIKE: f64 = 1e-6;
/// The bits by which a weight must exceed those that count as zero, for a split to be trusted.
const MARGIN: u64 = 12;
/// The flips between two looks at the budget.
const FLIPS_PER_CHECK: usize = 64;

/// Why no cycle was found.
enum Stop {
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

/// A cycle of splits whose end seems to be the image of its start under the braid, which takes the
/// puncture i to `permutation[i]`. The lamination is good to `bits` bits.
pub(super) fn find_cycle(
    lamination: &Lamination,
    bits: u64,
    permutation: &[usize],
    letters: usize,
    budget: &Budget,
) -> Result<Option<Marking>> {
    // Errors grow as fast as weights shrink, so the two meet halfway.
    let zero = &lamination.before >> (bits / 2);
    // A pseudo-Anosov braid needs a few flips for each letter and period. Twisting can go on for ever.
    let most_flips = (letters + permutation.len()).saturating_mul(bits as usize / 4);
    let mut points = points_of(&lamination.vector, &zero);
    // An odd factor keeps the thresholds away from the weights.
    let mut threshold: BigInt = (&lamination.before * 1_000_003) >> 20;
    // The second run has the true singularities from the start, and so consists of flips alone.
    for has_trigons in [false, true] {
        let mut track = Track::new(points, lamination, &zero, most_flips, budget);
        match track.run(lamination, permutation, threshold, has_trigons) {
            Ok(marking) => return Ok(Some(marking)),
            Err(Stop::Merged(singular, periodic)) => (points, threshold) = (singular, periodic),
            Err(Stop::Imprecise) => break,
            Err(Stop::Budget(error)) => return Err(error),
        }
    }
    Ok(None)
}

/// The punctures, and a point in each triangle that the lamination leaves a trigon in.
fn points_of(vector: &[BigInt], zero: &BigInt) -> Vec<Point> {
    let strands = vector.len() / 2;
    let punctures = Vec::from_iter((0..strands).map(Point::Puncture));
    let weights = Marking::standard_weights(&punctures, vector);
    let disc = Standard(strands);
    let mut points = Vec::new();
    for i in 0..strands {
        // The trigon lies on the side on which the lamination turns back round the puncture.
        let turns = &vector[2 * i + 1];
        let passes = (&weights[disc.up(i)]).min(&weights[disc.down(i)]) - turns.abs();
        let has_trigon = 0 < i && i + 1 < strands && turns.abs() > *zero && passes > *zero;
        match (has_trigon, turns.is_positive()) {
            (false, _) => points.push(Point::Puncture(i)),
            (true, true) => points.extend([Point::Puncture(i), Point::Beside(i)]),
            (true, false) => points.extend([Point::Beside(i), Point::Puncture(i)]),
        }
    }
    points
}

struct Track<'a> {
    points: Vec<Point>,
    /// The points that have been merged into others.
    merged: Vec<usize>,
    triangulation: Triangulation,
    weights: Vec<BigInt>,
    flips: Vec<usize>,
    zero: &'a BigInt,
    most_flips: usize,
    budget: &'a Budget,
}

impl<'a> Track<'a> {
    fn new(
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

    /// Compares the track that is split down to a weight t with the one at t/λ, for ever lower t.
    fn run(
        &mut self,
        lamination: &Lamination,
        permutation: &[usize],
        mut threshold: BigInt,
        mut has_trigons: bool,
    ) -> Result<Marking, Stop> {
        self.open()?;
        let period = log2(&lamination.after) - log2(&lamination.before);
        let top = lamination.before.bits();
        loop {
            self.split_above(&threshold)?;
            if has_trigons {
                has_trigons = self.absorb_trigons()?;
                self.split_above(&threshold)?;
            }
            let start = self.triangulation.clone();
            let sizes = self.sizes(0.0);
            let before = (self.flips.len(), self.merged.len());
            let lower = &threshold * &lamination.before / &lamination.after;
            self.split_above(&lower)?;
            if !has_trigons
                && before.0 < self.flips.len()
                && before.1 == self.merged.len()
                && let Some(closing) = self.closing(&start, &sizes, period, permutation)
            {
                return self.finish(before.0, closing, threshold);
            }
            threshold = lower;
            // A small dilatation has many periods to a bit, so the looks become rarer with depth.
            let skipped = top.saturating_sub(threshold.bits()) / 8 + 1;
            if skipped as f64 > period {
                threshold >>= skipped;
            }
        }
    }

    /// Joins each trigon's point to its puncture, which leaves a switch in every triangle near it.
    fn open(&mut self) -> Result<(), Stop> {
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
    fn split_above(&mut self, threshold: &BigInt) -> Result<(), Stop> {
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
    fn absorb_trigons(&mut self) -> Result<bool, Stop> {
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

    /// The logarithms of the weights, plus `offset`.
    fn sizes(&self, offset: f64) -> Vec<f64> {
        self.weights.iter().map(|weight| log2(weight) + offset).collect()
    }

    /// The isomorphism from an earlier track to this one that divides the weights by the
    /// dilatation and moves the punctures as the braid does. No symmetry fixes all of them.
    fn closing(
        &self,
        start: &Triangulation,
        earlier: &[f64],
        period: f64,
        permutation: &[usize],
    ) -> Option<Vec<usize>> {
        let sizes = self.sizes(period);
        let end = &self.triangulation;
        let agree = |half: usize, image: usize| {
            let points = (self.points.get(start.origin(half)), self.points.get(end.origin(image)));
            (earlier[half / 2] - sizes[image / 2]).abs() < ALIKE
                && match points {
                    (Some(&Point::Puncture(i)), Some(&Point::Puncture(j))) => permutation[i] == j,
                    (Some(Point::Beside(_)), Some(Point::Beside(_))) | (None, None) => true,
                    _ => false,
                }
        };
        let root = 2 * (0..start.edges()).find(|&edge| start.has(edge))?;
        let mut images =
            (0..2 * end.edges()).filter(|&half| end.has(half / 2) && agree(root, half));
        images.find_map(|image| start.isomorphism(end, [root, image], &agree))
    }

    fn finish(
        &mut self,
        preperiod: usize,
        closing: Vec<usize>,
        threshold: BigInt,
    ) -> Result<Marking, Stop> {
        let mut points = std::mem::take(&mut self.points);
        if !self.merged.is_empty() {
            let singular = (0..points.len()).filter(|point| !self.merged.contains(point));
            points = singular.map(|point| points[point]).collect();
            return Err(Stop::Merged(points, threshold));
        }
        let period = self.flips.split_off(preperiod);
        Ok(Marking { points, preperiod: std::mem::take(&mut self.flips), period, closing })
    }
}
