//! Untangling: undo the letter that removes the most crossings, until none removes any.
//!
//! The letter σᵢ^± changes the crossings with one vertical line only, that between its punctures.
//! If their pairs are (x, y) and (u, v), the better of the two signs removes twice
//!
//! gain = min(v − y, |x − u| − y⁺ + v⁻).
//!
//! In an image of the standard family no two punctures share a region, and no curve surrounds just
//! two of the strands. So x ≠ u and the gain is positive wherever y ≤ 0 < v or y < 0 ≤ v. Without
//! such a place every curve turns only once, and the family is standard. Thus single letters
//! always make progress, and they end at the standard family.

use garside_core::{Budget, Result};

use super::bytes;
use super::disc::Disc;
use crate::action::{Pair, exchanged};

/// The letters between two looks at the budget: about a millisecond.
const LETTERS_PER_CHECK: usize = 1 << 16;

/// The powers of two by which the gains of the negative and of the positive letters count.
///
/// Without a bias the word comes out with as many letters of one sign as of the other, and makes
/// up its exponent sum with twists.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Bias(pub(super) [u32; 2]);

/// A tournament among the generators, which knows the one with the greatest score.
#[derive(Debug)]
pub(super) struct Tournament {
    /// A binary tree with its root at 1. An entry is a score followed by a generator's index.
    nodes: Vec<u64>,
    index_bits: u32,
}

impl Tournament {
    /// All scores start at 0. They must leave [`index_bits`] bits free.
    pub(super) fn new(generators: usize) -> Self {
        let index_bits = index_bits(generators);
        Self { nodes: vec![0; 2 << index_bits], index_bits }
    }

    /// Renews the scores of generator `i`, from 0, and of its neighbours, among `generators`.
    #[inline]
    pub(super) fn renew(
        &mut self,
        i: usize,
        generators: usize,
        mut score: impl FnMut(usize) -> u64,
    ) {
        let leaves = self.nodes.len() / 2;
        let (before, after) = (i.saturating_sub(1), (i + 1).min(generators - 1));
        for j in [before, i, after] {
            self.nodes[leaves + j] = score(j) << self.index_bits | j as u64;
        }
        let (mut left, mut right) = (leaves + before, leaves + after);
        while left > 1 {
            left /= 2;
            right /= 2;
            self.nodes[left] = self.nodes[2 * left].max(self.nodes[2 * left + 1]);
            self.nodes[right] = self.nodes[2 * right].max(self.nodes[2 * right + 1]);
        }
    }

    /// Sets all scores.
    pub(super) fn fill(&mut self, generators: usize, mut score: impl FnMut(usize) -> u64) {
        let leaves = self.nodes.len() / 2;
        for j in 0..generators {
            self.nodes[leaves + j] = score(j) << self.index_bits | j as u64;
        }
        for node in (1..leaves).rev() {
            self.nodes[node] = self.nodes[2 * node].max(self.nodes[2 * node + 1]);
        }
    }

    /// The last generator with the greatest score, and that score, unless it is 0.
    #[inline]
    pub(super) fn winner(&self) -> Option<(usize, u64)> {
        let score = self.nodes[1] >> self.index_bits;
        (score > 0).then_some((self.nodes[1] as usize & (self.nodes.len() / 2 - 1), score))
    }
}

pub(super) fn index_bits(generators: usize) -> u32 {
    generators.max(2).next_power_of_two().ilog2()
}

/// An image of the standard family in machine integers.
#[derive(Debug)]
pub(super) struct Tangle {
    disc: Disc,
    bias: Bias,
    pub(super) pairs: Vec<Pair>,
    tournament: Tournament,
}

impl Tangle {
    /// It has no pairs before [`load`](Self::load).
    pub(super) fn new(disc: Disc, bias: Bias) -> Self {
        Self { disc, bias, pairs: Vec::new(), tournament: Tournament::new(disc.generators) }
    }

    /// The bits that each b may have. The crossings with a line are a sum of these, and bound all
    /// coordinates and gains from then on; a score adds the bias and an index.
    pub(super) fn capacity(&self) -> u32 {
        let Bias([negative, positive]) = self.bias;
        61 - 2 * self.tournament.index_bits - negative.max(positive)
    }

    /// Becomes the image of the standard family under the `words` in turn, and returns the most
    /// bits that it had. If they exceed the capacity, it fails with the letters that did fit.
    pub(super) fn load(
        &mut self,
        words: [&[i32]; 2],
        budget: &Budget,
    ) -> Result<Result<u32, usize>> {
        let (disc, capacity) = (self.disc, self.capacity());
        disc.reset(&mut self.pairs);
        let pairs = &mut self.pairs[..];
        let mut size = 1;
        let mut done = 0;
        for &letter in words[0].iter().chain(words[1]) {
            let i = letter.unsigned_abs() as usize;
            let [left, right] = exchanged(pairs[i - 1], pairs[i], letter > 0);
            pairs[i - 1] = left;
            pairs[i] = right;
            disc.mirror(pairs);
            size |= left[1].abs() | right[1].abs();
            if size >> capacity != 0 {
                return Ok(Err(done));
            }
            done += 1;
            if done % LETTERS_PER_CHECK == 0 {
                budget.check(0, 0)?;
            }
        }
        Ok(Ok(size.ilog2() + 1))
    }

    /// Untangles, and appends the letters of the braid to `undone` from last to first.
    ///
    /// It returns the length of `undone` after the last letter that gained more than `coarse` bits,
    /// or `None` if `undone` would get more than `limit` letters.
    pub(super) fn untangle(
        &mut self,
        undone: &mut Vec<i32>,
        limit: usize,
        coarse: u32,
        budget: &Budget,
    ) -> Result<Option<usize>> {
        let (disc, Bias(shifts)) = (self.disc, self.bias);
        let pairs = &mut self.pairs[..];
        let score = |pairs: &[Pair], j: usize| {
            let ([x, y], [u, v]) = (pairs[j], pairs[j + 1]);
            let gain = (v - y).min((x - u).abs() - y.max(0) + v.min(0));
            (gain.max(0) as u64) << shifts[usize::from(x > u)]
        };
        self.tournament.fill(disc.generators, |j| score(pairs, j));
        let mut coarse_letters = undone.len();
        while let Some((i, gain)) = self.tournament.winner() {
            if undone.len() >= limit {
                return Ok(None);
            }
            let positive = pairs[i][0] > pairs[i + 1][0];
            [pairs[i], pairs[i + 1]] = exchanged(pairs[i], pairs[i + 1], !positive);
            disc.mirror(pairs);
            self.tournament.renew(i, disc.generators, |j| score(pairs, j));
            undone.push((i as i32 + 1) * (2 * i32::from(positive) - 1));
            if gain >> coarse != 0 {
                coarse_letters = undone.len();
            }
            if undone.len() % LETTERS_PER_CHECK == 0 {
                budget.check(0, bytes(undone.len()))?;
            }
        }
        Ok(Some(coarse_letters))
    }
}
