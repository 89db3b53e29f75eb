//! The lamination that a pseudo-Anosov braid stretches, to any precision. Nothing here is a proof.
//!
//! The braid's powers draw every curve towards it, at a rate that is poor on many strands. So
//! doubles only come near it, and Newton's method gives the digits. Where doubles cannot hold the
//! problem, the powers are taken in integers, by squaring the matrix of a cell if need be.

use garside_core::{Budget, Result};
use num_bigint::BigInt;
use num_traits::Zero;

use super::cell::{Cell, act_roughly, bytes, power_of_two};
use super::fixed::{from_double, most_bits, norm, rescale};
use super::newton::Corrector;

/// A step of Newton's method gains up to 50 bits. With fewer than this its matrix is out of date.
const NEWTON_GAIN: u64 = 10;
/// How often in a row a new matrix may fail to help. The first steps from afar need not.
const NEWTON_PATIENCE: usize = 3;
/// A round in integers that gains this many bits is worth as much as a step of Newton's method.
const POWER_GAIN: u64 = 24;
/// The rounds after which that gain shows. The first only turns the start towards the lamination.
const TRIAL_ROUNDS: usize = 2;
/// About how many rounds in doubles cost as much as one in integers.
const COST_OF_INTEGERS: usize = 64;
/// Doubles have settled when no pair of coordinates moves by more than this part of its size.
const SETTLED: f64 = 1e-9;

/// An approximation, with its dilatation as the quotient of two norms.
#[derive(Clone, Debug)]
pub(super) struct Lamination {
    pub(super) vector: Vec<BigInt>,
    pub(super) before: BigInt,
    pub(super) after: BigInt,
    /// The bits in which the vector and its image are proportional.
    accuracy: u64,
}

impl Lamination {
    /// Measures a vector, and returns its image and its cell as well.
    fn new(
        word: &[i32],
        vector: Vec<BigInt>,
        budget: &Budget,
    ) -> Result<(Self, Vec<BigInt>, Cell)> {
        let mut image = vector.clone();
        let cell = Cell::act(word, &mut image, budget)?;
        let before = norm(&vector);
        let after = norm(&image);
        let mut error = 0;
        for (v, w) in vector.iter().zip(&image) {
            budget.check(0, 0)?;
            error = error.max((v * &after - w * &before).bits());
        }
        // Penner's bound: on n strands a dilatation exceeds 1 + 1/8n.
        let stretches = (&after - &before) * (4 * vector.len()) > before;
        let agreement = (before.bits() + after.bits()).saturating_sub(error);
        let accuracy = if stretches { agreement } else { 0 };
        Ok((Self { vector, before, after, accuracy }, image, cell))
    }
}

/// The state of the iterations, which go on where they stopped.
#[derive(Clone, Debug)]
pub(super) struct Iteration {
    word: Vec<i32>,
    rough: Vec<f64>,
    /// The logarithm of the growth in the last round of `rough`, to the base 2.
    growth: f64,
    exact: Vec<BigInt>,
    /// The rounds in doubles that the next try may take.
    rounds: usize,
}

impl Iteration {
    pub(super) fn new(strands: usize, word: &[i32]) -> Self {
        // Any start will do. One without symmetry lies on no wall between cells.
        let start = |i: usize| (i * i % 11 + i % 7) as i64 - 7;
        Self {
            word: word.to_vec(),
            rough: (0..2 * strands).map(|i| start(i) as f64).collect(),
            growth: 0.0,
            exact: (0..2 * strands).map(|i| start(i).into()).collect(),
            rounds: 2 * strands + 16,
        }
    }

    pub(super) fn word(&self) -> &[i32] {
        &self.word
    }

    /// Iterates in doubles. In the second half each image is averaged with the vector before it,
    /// which damps the eigenvalues near the unit circle that come with a small dilatation.
    pub(super) fn approach(&mut self, budget: &Budget) -> Result<()> {
        let length = |vector: &[f64]| vector.iter().map(|t| t.abs()).sum::<f64>();
        let mut image = self.rough.clone();
        for round in 0..self.rounds {
            budget.check(0, 0)?;
            image.copy_from_slice(&self.rough);
            let exponent = act_roughly(&self.word, &mut image);
            let stretch = length(&image).max(f64::MIN_POSITIVE);
            self.growth = exponent as f64 + (stretch / length(&self.rough)).log2();
            let kept = if 2 * round < self.rounds || self.growth > 1.0 { 0.0 } else { 0.5 };
            let mut settled = true;
            for (pair, next) in self.rough.chunks_exact_mut(2).zip(image.chunks_exact(2)) {
                let next = [next[0] / stretch, next[1] / stretch];
                let change = [next[0] - pair[0], next[1] - pair[1]];
                settled &= length(&change) <= SETTLED * length(&next);
                pair[0] = kept * pair[0] + (1.0 - kept) * next[0];
                pair[1] = kept * pair[1] + (1.0 - kept) * next[1];
            }
            if settled {
                break;
            }
        }
        Ok(())
    }

    /// An estimate of the bits by which weights shrink before the splittings become periodic: they
    /// must come down to the thinnest part of the lamination, and then run through a period or two.
    pub(super) fn depth(&self) -> u64 {
        let sizes = self.rough.chunks_exact(2).map(|pair| pair[0].abs() + pair[1].abs());
        // What is still thinner belongs to a part of the disc that a reducible braid leaves behind.
        let floor = power_of_two(-(self.rough.len() as i64));
        let thinnest = sizes.fold(1.0, f64::min).max(floor);
        (3.0 * self.growth - thinnest.log2()) as u64
    }

    /// The lamination to `bits` bits, or `None` if that takes more work than this try may do.
    /// The next try may then do twice as much.
    pub(super) fn converge(&mut self, bits: u64, budget: &Budget) -> Result<Option<Lamination>> {
        let mut found = self.by_powers(bits, TRIAL_ROUNDS, budget)?;
        if found.is_none() {
            let start = self.rough.iter().map(|&t| from_double(t, working(bits) as i64));
            found = self.by_newton(start.collect(), bits, budget)?;
        }
        if found.is_none() {
            found = self.by_powers(bits, self.rounds / COST_OF_INTEGERS, budget)?;
        }
        // Squaring pays once the rounds in integers have cost as much as one square.
        let letters = (self.rounds / COST_OF_INTEGERS).saturating_mul(self.word.len());
        if found.is_none() && letters >= self.exact.len().pow(3) {
            found = self.by_squares(bits, budget)?;
        }
        if found.is_none() {
            self.rounds = self.rounds.saturating_mul(2);
        }
        Ok(found)
    }

    /// Applies the braid in integers: `rounds` times, and on for as long as that gains much.
    fn by_powers(
        &mut self,
        bits: u64,
        rounds: usize,
        budget: &Budget,
    ) -> Result<Option<Lamination>> {
        let mut accuracy = 0;
        for round in 0.. {
            rescale(&mut self.exact, working(bits));
            let (lamination, image, _) = Lamination::new(&self.word, self.exact.clone(), budget)?;
            if lamination.accuracy >= bits {
                return Ok(Some(lamination));
            }
            self.exact = image;
            if round >= rounds && lamination.accuracy < accuracy + POWER_GAIN {
                break;
            }
            accuracy = lamination.accuracy;
        }
        Ok(None)
    }

    fn by_newton(
        &mut self,
        mut vector: Vec<BigInt>,
        bits: u64,
        budget: &Budget,
    ) -> Result<Option<Lamination>> {
        let word = &self.word;
        let mut best = 0;
        let mut failures = 0;
        while failures < NEWTON_PATIENCE {
            rescale(&mut vector, working(bits));
            let (mut lamination, mut image, cell) = Lamination::new(word, vector, budget)?;
            let corrector = Corrector::new(word, &cell, &lamination.vector, &image, budget)?;
            let Some(corrector) = corrector else { break };
            loop {
                let Lamination { vector: mut next, accuracy, .. } = lamination;
                corrector.correct(&mut next, &image);
                (lamination, vector, _) = Lamination::new(word, next, budget)?;
                if lamination.accuracy >= bits {
                    self.exact.clone_from(&lamination.vector);
                    return Ok(Some(lamination));
                }
                if lamination.accuracy < accuracy + NEWTON_GAIN {
                    break;
                }
                // The lamination often lies on a wall. Any cell at that wall has it as an
                // eigenvector, so the steps keep to the one for which they were prepared.
                image.clone_from(&lamination.vector);
                cell.apply(word, &mut image, budget)?;
            }
            failures = if lamination.accuracy < best + NEWTON_GAIN { failures + 1 } else { 0 };
            best = best.max(lamination.accuracy);
        }
        Ok(None)
    }

    /// Applies the powers 1, 2, 4, … of the matrix of the present cell.
    fn by_squares(&mut self, bits: u64, budget: &Budget) -> Result<Option<Lamination>> {
        let size = self.exact.len();
        let cell = Cell::act(&self.word, &mut self.exact.clone(), budget)?;
        let mut columns = Vec::new();
        for j in 0..size {
            budget.check(0, size as u64 * bytes(&self.exact) * 3)?;
            let mut column = vec![BigInt::ZERO; size];
            column[j] = 1.into();
            cell.apply(&self.word, &mut column, budget)?;
            columns.append(&mut column);
        }
        let times = |columns: &[BigInt], vector: &[BigInt]| -> Result<Vec<BigInt>> {
            let mut sum = vec![BigInt::ZERO; size];
            for (column, factor) in columns.chunks_exact(size).zip(vector) {
                budget.check(0, 0)?;
                for (total, entry) in sum.iter_mut().zip(column).filter(|_| !factor.is_zero()) {
                    *total += entry * factor;
                }
            }
            Ok(sum)
        };
        // Two eigenvalues can be as close as the inverse of the dilatation.
        let squarings = 2 * u64::from(self.rounds.ilog2()) + most_bits(&columns);
        let mut vector = self.exact.clone();
        for _ in 0..squarings {
            vector = times(&columns, &vector)?;
            rescale(&mut vector, working(bits));
            let (lamination, ..) = Lamination::new(&self.word, vector.clone(), budget)?;
            if lamination.accuracy >= bits {
                self.exact = vector;
                return Ok(Some(lamination));
            }
            let mut square = Vec::new();
            for column in columns.chunks_exact(size) {
                square.append(&mut times(&columns, column)?);
            }
            columns = square;
            rescale(&mut columns, 2 * working(bits));
        }
        // The cell was wrong, but its eigenvector is a better start than the vector that gave it.
        if most_bits(&vector) > 0 {
            self.exact = vector;
        }
        Ok(None)
    }
}

/// The bits to keep for this accuracy. The braid magnifies what is rounded off by the length of
/// a conjugator to its axis, which the depth of the splittings bounds.
fn working(bits: u64) -> u64 {
    bits + bits / 2 + 32
}
