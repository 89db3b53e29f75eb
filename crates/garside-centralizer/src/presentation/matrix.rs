//! Integer matrices: the Smith normal form, and inverses. All arithmetic is checked.

use garside_core::{Budget, Error, Result};
use num_integer::Integer;

use super::commutations::commuting_pair;
use super::word::{Word, exponent_sums};

pub(crate) type Row = Vec<i128>;

fn too_large() -> Error {
    Error::limit("the relations among the generators have coefficients that are too large")
}

/// a + `factor`·b.
pub(crate) fn add_multiple(a: i128, factor: i128, b: i128) -> Result<i128> {
    let sum = factor.checked_mul(b).and_then(|product| product.checked_add(a));
    sum.filter(|&sum| sum != i128::MIN).ok_or_else(too_large)
}

/// Adds a multiple of `other` to `row`.
pub(crate) fn add_row(row: &mut [i128], factor: i128, other: &[i128]) -> Result<()> {
    for (a, &b) in row.iter_mut().zip(other) {
        *a = add_multiple(*a, factor, b)?;
    }
    Ok(())
}

/// The position of an entry other than 0 with the least absolute value.
pub(crate) fn least_entry(row: &[i128]) -> Option<usize> {
    (0..row.len()).filter(|&i| row[i] != 0).min_by_key(|&i| row[i].abs())
}

/// The entry as an exponent.
pub(crate) fn exponent(entry: i128) -> Result<i64> {
    i64::try_from(entry).map_err(|_| too_large())
}

/// Adds `row` to the lattice of an echelon form, whose row i is zero or starts in column i.
pub(crate) fn insert(echelon: &mut [Row], mut row: Row) -> Result<()> {
    for (column, pivot) in echelon.iter_mut().enumerate() {
        while row[column] != 0 {
            if pivot[column] != 0 {
                let quotient = row[column] / pivot[column];
                add_row(&mut row, -quotient, pivot)?;
            }
            if row[column] != 0 {
                std::mem::swap(pivot, &mut row);
            }
        }
    }
    Ok(())
}

/// The inverse of a square matrix, if it has one over the integers.
pub(super) fn inverted(matrix: Vec<Row>) -> Result<Option<Vec<Row>>> {
    let size = matrix.len();
    let mut echelon = vec![vec![0; 2 * size]; size];
    for (i, mut row) in matrix.into_iter().enumerate() {
        row.extend((0..size).map(|j| i128::from(i == j)));
        insert(&mut echelon, row)?;
    }
    for column in (0..size).rev() {
        let (above, [pivot, ..]) = echelon.split_at_mut(column) else { break };
        let unit = pivot[column];
        if unit.abs() != 1 {
            return Ok(None);
        }
        for entry in pivot.iter_mut() {
            *entry *= unit;
        }
        for row in above {
            let factor = -row[column];
            add_row(row, factor, pivot)?;
        }
    }
    Ok(Some(echelon.iter().map(|row| row[size..].to_vec()).collect()))
}

/// The invariant factors of the abelianization: the torsion, each a divisor of the next, and
/// then 0 for each ℤ.
pub(super) fn invariant_factors(
    count: usize,
    relators: &[Word],
    budget: &Budget,
) -> Result<Vec<u64>> {
    let mut rows = Vec::new();
    for relator in relators.iter().filter(|relator| commuting_pair(relator).is_none()) {
        budget.check(0, (rows.len() * count * size_of::<i128>()) as u64)?;
        let row = exponent_sums(relator, count);
        if least_entry(&row).is_some() {
            rows.push(row);
        }
    }
    let mut diagonal = diagonalized(rows, budget)?;
    let free = count - diagonal.len();
    diagonal.retain(|&entry| entry != 1);
    // ℤ/a × ℤ/b is ℤ/gcd × ℤ/lcm.
    for i in 0..diagonal.len() {
        for j in i + 1..diagonal.len() {
            let gcd = diagonal[i].gcd(&diagonal[j]);
            diagonal[j] = add_multiple(0, diagonal[i] / gcd, diagonal[j])?;
            diagonal[i] = gcd;
        }
    }
    let mut factors = Vec::new();
    for entry in diagonal.into_iter().filter(|&entry| entry != 1) {
        factors.push(u64::try_from(entry).map_err(|_| too_large())?);
    }
    factors.resize(factors.len() + free, 0);
    Ok(factors)
}

/// The positive entries of a diagonal form of `rows`, none of which is zero. Each pivot is a least
/// entry, which keeps the others small.
fn diagonalized(mut rows: Vec<Row>, budget: &Budget) -> Result<Vec<i128>> {
    let mut diagonal = Vec::new();
    loop {
        budget.check(0, 0)?;
        let pivots = (0..rows.len()).filter_map(|i| Some((i, least_entry(&rows[i])?)));
        let Some((i, column)) = pivots.min_by_key(|&(i, j)| rows[i][j].abs()) else {
            return Ok(diagonal);
        };
        let mut pivot = rows.swap_remove(i);
        let entry = pivot[column];
        for row in rows.iter_mut().filter(|row| row[column] != 0) {
            let quotient = row[column] / entry;
            add_row(row, -quotient, &pivot)?;
        }
        // Once the column is clear, operations on columns touch only this row.
        if rows.iter().all(|row| row[column] == 0) {
            for other in &mut pivot {
                *other %= entry;
            }
            if least_entry(&pivot).is_none() {
                diagonal.push(entry.abs());
                continue;
            }
            pivot[column] = entry;
        }
        rows.push(pivot);
    }
}
