//! The dual monoids of the exceptional groups: the interval below a Coxeter element (Bessis).
//!
//! The matrices are taken modulo a prime that holds the roots of unity in them, and divides the
//! order of none of the groups. That keeps the group and the dimension of each fixed space.

use std::collections::HashMap;

use crate::monoid::{Divisors, NONE, from_divisors};
use crate::{Budget, CoxeterType, Monoid, Result};

/// One more than a multiple of 840, so there are roots of unity of the orders up to 8, 10 and 15.
const PRIME: u32 = 2521;
const PRIMITIVE_ROOT: u32 = 17;
const MAX_RANK: usize = 8;

type Matrix = [[u32; MAX_RANK]; MAX_RANK];

/// A group that reflections of order 2 generate.
#[derive(Clone, Copy)]
pub(super) enum Diagram {
    Real(CoxeterType),
    /// A path of this many vertices with one more edge, from the vertex `from` to `from + 2`.
    /// Its entry in the Cartan matrix is the sum of these powers of a root of unity of this order.
    Triangle {
        rank: usize,
        from: usize,
        order: u32,
        powers: &'static [u32],
    },
}

/// The sum of the powers of a root of unity of this order, and its conjugate.
fn sum_of_roots(order: u32, powers: &[u32]) -> [u32; 2] {
    let root = |k: u32| (0..(PRIME - 1) / order * k).fold(1, |x, _| x * PRIMITIVE_ROOT % PRIME);
    let sum = |power: &dyn Fn(u32) -> u32| powers.iter().map(|&k| root(power(k))).sum::<u32>();
    [sum(&|k| k) % PRIME, sum(&|k| order - k) % PRIME]
}

fn identity() -> Matrix {
    std::array::from_fn(|i| std::array::from_fn(|j| u32::from(i == j)))
}

fn times(a: &Matrix, b: &Matrix) -> Matrix {
    let entry = |i: usize, j: usize| (0..MAX_RANK).map(|k| a[i][k] * b[k][j]).sum::<u32>() % PRIME;
    std::array::from_fn(|i| std::array::from_fn(|j| entry(i, j)))
}

/// The codimension of the fixed space, which is the rank of w − 1.
fn codimension(mut w: Matrix) -> usize {
    for (i, row) in w.iter_mut().enumerate() {
        row[i] = (row[i] + PRIME - 1) % PRIME;
    }
    let mut rank = 0;
    for column in 0..MAX_RANK {
        let Some(found) = (rank..MAX_RANK).find(|&row| w[row][column] != 0) else { continue };
        w.swap(rank, found);
        let pivot = w[rank];
        rank += 1;
        for row in &mut w[rank..] {
            let factor = PRIME - row[column];
            *row = std::array::from_fn(|j| (row[j] * pivot[column] + factor * pivot[j]) % PRIME);
        }
    }
    rank
}

impl Diagram {
    /// The generating reflections, from a Cartan matrix with −1 on each simple edge.
    fn generators(self) -> Vec<Matrix> {
        let (rank, edges): (usize, Vec<_>) = match self {
            Self::Real(kind) => (kind.rank(), kind.edges().collect()),
            Self::Triangle { rank, .. } => (rank, CoxeterType::A(rank).edges().collect()),
        };
        // Row i of the reflection sᵢ is that of 1 minus the Cartan matrix.
        let mut generators = vec![identity(); rank];
        for (i, generator) in generators.iter_mut().enumerate() {
            generator[i][i] = PRIME - 1;
        }
        for (i, j, label) in edges {
            generators[i][i][j] = 1;
            // 4·cos²(π/m) = 2 + ζ + ζ⁻¹.
            generators[j][j][i] = sum_of_roots(label, &[0, 0, 1, label - 1])[0];
        }
        if let Self::Triangle { from, order, powers, .. } = self {
            let [entry, conjugate] = sum_of_roots(order, powers);
            generators[from][from][from + 2] = PRIME - entry;
            generators[from + 2][from + 2][from] = PRIME - conjugate;
        }
        generators
    }

    /// The monoid whose Δ is the product of the generators from the last to the first.
    pub(super) fn dual_monoid(self, budget: &Budget) -> Result<Monoid> {
        let generators = self.generators();
        let rank = generators.len();
        let coxeter = generators.iter().fold(identity(), |c, s| times(s, &c));
        let mut atoms = generators.clone();
        let mut next = 0;
        while let Some(&reflection) = atoms.get(next) {
            for s in &generators {
                let conjugate = times(s, &times(&reflection, s));
                if !atoms.contains(&conjugate) {
                    atoms.push(conjugate);
                }
            }
            next += 1;
        }
        atoms.retain(|r| codimension(times(r, &coxeter)) + 1 == rank);

        // A simple element is the join of its atoms, and r⁻¹w = w ∧ ∂r for each atom r of w.
        let mut after = vec![0_u128; atoms.len()];
        for (set, r) in after.iter_mut().zip(&atoms) {
            let rest = times(r, &coxeter);
            for (index, t) in atoms.iter().enumerate() {
                *set |= u128::from(codimension(times(t, &rest)) + 2 == rank) << index;
            }
        }
        // The atoms of ∂s, for each simple element s in the order of their lengths.
        let mut rooms = vec![u128::MAX >> (128 - atoms.len())];
        let mut numbers = HashMap::new();
        let mut products = Vec::new();
        while let Some(&room) = rooms.get(products.len() / atoms.len()) {
            budget.check(0, size_of_val(&products[..]) as u64)?;
            for (atom, &set) in after.iter().enumerate() {
                products.push(match room >> atom & 1 {
                    0 => NONE,
                    _ => *numbers.entry(room & set).or_insert_with(|| {
                        rooms.push(room & set);
                        rooms.len() as u32 - 1
                    }),
                });
            }
        }
        from_divisors(&Divisors::new(atoms.len(), products), budget)
    }
}
