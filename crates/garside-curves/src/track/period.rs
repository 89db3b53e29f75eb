//! Splits a train track until it repeats. Nothing here is a proof.

use garside_core::{Budget, Result};
use num_bigint::BigInt;
use num_traits::Signed;

use super::fixed::log2;
use super::lamination::Lamination;
use super::marking::{Marking, Point};
use super::splitting::{Stop, Track};
use super::triangulation::{Standard, Triangulation};

/// Weights count as equal if their logarithms differ by less than this.
const ALIKE: f64 = 1e-6;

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

impl Track<'_> {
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
