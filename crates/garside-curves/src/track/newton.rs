//! Newton's method for an eigenvector of a cell: exact residuals, and corrections in doubles.

use garside_core::{Budget, Result};
use num_bigint::BigInt;

use super::cell::{Cell, LANES, power_of_two};
use super::fixed::{from_double, most_bits, to_double};

/// The equation (A/λ − 1)·δ − μ·v = v − A·v/λ for a correction δ of v, in factored form.
///
/// The largest entry of v stays as it is, and μ takes its place among the unknowns.
pub(super) struct Corrector {
    anchor: usize,
    /// The factors L and U in one square, and the row that was exchanged with each.
    rows: Vec<Vec<f64>>,
    exchanges: Vec<usize>,
}

impl Corrector {
    /// For the matrix A of `cell`, which takes `vector` to `image`. `None` if the equation is singular.
    pub(super) fn new(
        word: &[i32],
        cell: &Cell,
        vector: &[BigInt],
        image: &[BigInt],
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let size = vector.len();
        let memory = (size * size * size_of::<f64>()) as u64;
        budget.check(0, memory)?;
        let anchor = (0..size).max_by_key(|&i| vector[i].magnitude()).unwrap_or(0);
        let before = vector[anchor].bits() as i64;
        let after = image[anchor].bits() as i64;
        let shrink = to_double(&vector[anchor], -before) / to_double(&image[anchor], -after);
        let mut rows = vec![vec![0.0; size]; size];
        for first in (0..size).step_by(LANES) {
            budget.check(0, memory)?;
            let (columns, exponent) = cell.columns(word, size, first);
            let factor = shrink * power_of_two(exponent + before - after);
            for (i, (row, entries)) in rows.iter_mut().zip(columns.chunks_exact(LANES)).enumerate()
            {
                for (j, entry) in (first..size).zip(entries) {
                    row[j] = entry * factor - f64::from(i == j);
                }
            }
        }
        // The one full column goes last, where it fills no others.
        for (row, entry) in rows.iter_mut().zip(vector) {
            row.remove(anchor);
            row.push(-to_double(entry, -before));
        }
        Ok(eliminate(&mut rows, memory, budget)?.map(|exchanges| Self { anchor, rows, exchanges }))
    }

    /// Brings `vector`, which A takes to `image`, nearer to the eigenvector.
    pub(super) fn correct(&self, vector: &mut [BigInt], image: &[BigInt]) {
        let (before, after) = (&vector[self.anchor], &image[self.anchor]);
        let residual =
            Vec::from_iter(vector.iter().zip(image).map(|(v, w)| v * after - w * before));
        let residual_bits = most_bits(&residual) as i64;
        let after_bits = after.bits() as i64;
        let divisor = to_double(after, -after_bits);
        let mut side =
            Vec::from_iter(residual.iter().map(|r| to_double(r, -residual_bits) / divisor));
        self.solve(&mut side);
        side.pop();
        side.insert(self.anchor, 0.0);
        for (entry, step) in vector.iter_mut().zip(side) {
            *entry += from_double(step, residual_bits - after_bits);
        }
    }

    fn solve(&self, side: &mut [f64]) {
        let dot =
            |row: &[f64], known: &[f64]| row.iter().zip(known).map(|(p, q)| p * q).sum::<f64>();
        for (i, row) in self.rows.iter().enumerate() {
            side.swap(i, self.exchanges[i]);
            side[i] -= dot(&row[..i], &side[..i]);
        }
        for (i, row) in self.rows.iter().enumerate().rev() {
            side[i] = (side[i] - dot(&row[i + 1..], &side[i + 1..])) / row[i];
        }
    }
}

/// Gaussian elimination with partial pivoting. Words with few letters for their strands give a band
/// matrix, so zeros are skipped.
fn eliminate(rows: &mut [Vec<f64>], memory: u64, budget: &Budget) -> Result<Option<Vec<usize>>> {
    let mut exchanges = Vec::with_capacity(rows.len());
    for k in 0..rows.len() {
        budget.check(0, memory)?;
        let mut best = k;
        for i in k..rows.len() {
            if rows[i][k].abs() > rows[best][k].abs() {
                best = i;
            }
        }
        if !rows[best][k].is_normal() {
            return Ok(None);
        }
        rows.swap(k, best);
        exchanges.push(best);
        let (done, rest) = rows.split_at_mut(k + 1);
        let pivot = &done[k];
        for row in rest.iter_mut().filter(|row| row[k] != 0.0) {
            let factor = row[k] / pivot[k];
            row[k] = factor;
            for (entry, above) in row[k + 1..].iter_mut().zip(&pivot[k + 1..]) {
                *entry -= factor * above;
            }
        }
    }
    Ok(Some(exchanges))
}
