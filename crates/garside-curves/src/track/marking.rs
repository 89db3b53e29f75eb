//! The flips that tie a splitting cycle to the disc of the braid.

use garside_core::{Budget, Result};
use num_bigint::BigInt;
use num_traits::Signed;

use super::cell::bytes;
use super::triangulation::{Standard, Triangulation};

/// A marked point on the horizontal line of the disc.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Point {
    Puncture(usize),
    /// A singularity in one of the two triangles at this puncture.
    Beside(usize),
}

impl Point {
    pub(super) fn puncture(self) -> usize {
        let (Self::Puncture(i) | Self::Beside(i)) = self;
        i
    }
}

/// Flips from Dynnikov's triangulation to a triangulation T, and on to a copy of T.
#[derive(Clone, Debug)]
pub(super) struct Marking {
    pub(super) points: Vec<Point>,
    pub(super) preperiod: Vec<usize>,
    pub(super) period: Vec<usize>,
    /// For each half of T, that of the copy.
    pub(super) closing: Vec<usize>,
}

impl Marking {
    /// The weights on Dynnikov's triangulation of `points`, for a lamination of the disc with the
    /// punctures alone. The pairs of the outer two punctures follow from the others, and are not read.
    pub(super) fn standard_weights(points: &[Point], vector: &[BigInt]) -> Vec<BigInt> {
        let disc = Standard(points.len());
        let zero = BigInt::ZERO;
        let pair = |i: usize| match points[i] {
            Point::Puncture(p) => (&vector[2 * p], &vector[2 * p + 1]),
            Point::Beside(p) => (&vector[2 * p], &zero),
        };
        // Half the weight of the first line: the least that leaves no ray a negative weight.
        let mut line = BigInt::ZERO;
        let mut passed = BigInt::ZERO;
        for (a, b) in (1..disc.0 - 1).map(pair) {
            line = line.max(a.abs() + b.max(&zero) + &passed);
            passed += b;
        }
        let mut weights = vec![BigInt::ZERO; disc.edges()];
        weights[disc.up(0)] = line.clone();
        weights[disc.line(0)] = &line * 2;
        for i in 1..disc.0 - 1 {
            let (a, b) = pair(i);
            let wider = &line - b.min(&zero);
            weights[disc.up(i)] = &wider + a;
            weights[disc.down(i)] = wider - a;
            line -= b;
            weights[disc.line(i)] = &line * 2;
        }
        weights[disc.up(disc.0 - 1)] = line;
        weights
    }

    /// The triangulation T.
    pub(super) fn start(&self) -> Triangulation {
        let mut triangulation = Standard(self.points.len()).triangulation(false);
        for &edge in &self.preperiod {
            triangulation.flip(edge);
        }
        triangulation
    }

    /// The weights of a lamination on T.
    pub(super) fn weights(&self, vector: &[BigInt], budget: &Budget) -> Result<Vec<BigInt>> {
        let mut triangulation = Standard(self.points.len()).triangulation(false);
        let mut weights = Self::standard_weights(&self.points, vector);
        let memory = bytes(&weights);
        for &edge in &self.preperiod {
            budget.check(0, memory)?;
            triangulation.flip_with(edge, &mut weights);
        }
        Ok(weights)
    }

    /// For each edge of T, that of the copy.
    pub(super) fn closing_edges(&self) -> Vec<usize> {
        self.closing.iter().step_by(2).map(|half| half / 2).collect()
    }
}

/// The inverse of a permutation.
pub(super) fn inverse(images: &[usize]) -> Vec<usize> {
    let mut inverse = vec![0; images.len()];
    for (i, &image) in images.iter().enumerate() {
        inverse[image] = i;
    }
    inverse
}
