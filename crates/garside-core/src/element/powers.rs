//! Hands a product with long sweeps to the [grid](super::grid), if its two sides are long.

use super::Product;
use super::grid::Grid;
use super::parabolic::Parabolic;
use super::regroup::{Backlog, Change, Signed};
use crate::budget::spend;
use crate::{Garside, Sign};

/// With fewer factors on one side, the sweeps cost no more than numbering the other.
const LEAST_SIDE: usize = 256;
/// The blocks that a grid may compute for each of its factors, since one side may not repeat.
const BLOCKS_PER_FACTOR: usize = 4;
/// It may compute one more for so many steps of the sweeps, which lets long periods through.
const STEPS_PER_BLOCK: usize = 16;
/// A bound on the tables, of some 100 MB.
const MOST_BLOCKS: usize = 1 << 20;

/// Factors are taken to repeat if so many in a row occur again within `LONGEST_PERIOD`.
const REPEATED: usize = 16;
const LONGEST_PERIOD: usize = 4096;

/// Whether the top of the stack repeats.
fn repeats<T: PartialEq>(stack: &[T]) -> bool {
    let mut runs = stack.windows(REPEATED).rev().take(LONGEST_PERIOD);
    let top = runs.next();
    runs.any(|run| Some(run) == top)
}

impl<G: Garside> Parabolic<'_, G> {
    /// Multiplies `factors`·Δ^`power` by as much of the stack `waiting` as has a cheap normal form,
    /// and puts the result on the stack. `steps` have been spent on sweeps.
    #[cold]
    #[inline(never)]
    pub(super) fn multiply_repeating(
        &self,
        factors: &[G::Simple],
        power: i64,
        waiting: &mut Vec<Signed<G::Simple>>,
        steps: usize,
    ) -> Option<Change> {
        if factors.len() < LEAST_SIDE || waiting.len() < LEAST_SIDE {
            return None;
        }
        let mut next = Product::default();
        let mut backlog = Backlog::<G::Simple>::new();
        while !backlog.is_due()
            && let Some((s, sign)) = waiting.pop()
        {
            backlog.record(next.push_signed(self, &s, sign));
        }
        if next.canonical_length() < LEAST_SIDE && repeats(waiting) {
            // Their own sweeps are long too. Taking no more than there are on the other side makes
            // the sides double, and keeps the recursion shallow.
            backlog.waiting = waiting.split_off(waiting.len().saturating_sub(factors.len()));
            backlog.waiting.reverse();
            next.catch_up(self, self, backlog);
        }
        let next = next.finish(self);
        let mut change = Change { taken: 0, power: next.inf, untouched: waiting.len() };
        let mut result = None;
        // In random factors a long sweep is chance, and the grid would find no equal blocks.
        let is_promising = |y: &[_]| repeats(factors) || repeats(y) || repeats(&y[..LEAST_SIDE]);
        if next.factors.len() >= LEAST_SIDE && is_promising(&next.factors) {
            result = self.by_grid([(factors, power + next.inf), (&next.factors, 0)], steps);
        }
        match result {
            Some(_) => change.taken = factors.len(),
            None => change.untouched = usize::MAX,
        }
        for s in result.unwrap_or(next.factors).into_iter().rev() {
            waiting.push((s, Sign::Positive));
        }
        Some(change)
    }

    /// Factors whose product is that of two normal forms, each under a power of τ.
    fn by_grid(&self, sides: [(&[G::Simple], i64); 2], steps: usize) -> Option<Vec<G::Simple>> {
        let g = self.g;
        let packed = |s: &G::Simple| {
            let mut bytes = Vec::new();
            spend(g, 1);
            g.pack(s, &mut bytes);
            bytes
        };
        let weigh = |[mut a, mut b]: [&[u8]; 2]| {
            let (mut a, mut b) = (g.unpack(&mut a), g.unpack(&mut b));
            self.left_weight(&mut a, &mut b);
            [packed(&a), packed(&b)]
        };
        let size = sides[0].0.len() + sides[1].0.len();
        let allowance = MOST_BLOCKS.min(BLOCKS_PER_FACTOR * size + steps / STEPS_PER_BLOCK);
        let mut grid = Grid::new(&packed(&g.identity()), &weigh, allowance);
        let mut blocks = [Vec::new(), Vec::new()];
        for (blocks, (factors, power)) in blocks.iter_mut().zip(sides) {
            for s in factors {
                blocks.push(grid.number(&packed(&self.tau(s, power))));
            }
        }
        let [x, y] = blocks;
        let mut factors = Vec::new();
        for block in grid.product(x, y)? {
            spend(g, 1);
            factors.push(g.unpack(&mut grid.bytes(block)));
        }
        Some(factors)
    }
}
