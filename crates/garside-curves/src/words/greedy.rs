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
use super::sweeps::{self, Sweep};
use super::tournament::Tournament;
use crate::action::{Pair, exchanged};

/// The letters between two looks at the budget: some milliseconds.
const LETTERS_PER_CHECK: usize = 1 << 16;

/// A letter is *thin* if one of its punctures has a b with this many bits less than the gain.
const THIN_BITS: u32 = 6;

/// How the next letters are chosen.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Strategy {
    /// The powers of two by which the gains of the negative and of the positive letters count.
    /// Without a bias the word comes out with as many letters of one sign as of the other, and
    /// makes up its exponent sum with twists.
    pub(super) bias: [u32; 2],
    /// Whether a [`Sweep`] may compete with the single letters.
    pub(super) sweeps: bool,
}

/// The gain of the better letter that exchanges these pairs, and whether that undoes a positive one.
#[inline]
pub(super) fn gain([x, y]: Pair, [u, v]: Pair) -> (i64, bool) {
    ((v - y).min((x - u).abs() - y.max(0) + v.min(0)), x > u)
}

/// An image of the standard family in machine integers.
#[derive(Debug)]
pub(super) struct Tangle {
    disc: Disc,
    strategy: Strategy,
    tournament: Tournament,
    pub(super) pairs: Vec<Pair>,
    /// The letters that were undone, from the last of the braid to the first.
    pub(super) undone: Vec<i32>,
    /// How many of the coarse ones were thin, which is the mark of a cable.
    pub(super) thin: usize,
}

impl Tangle {
    /// It has no pairs before [`load`](Self::load).
    pub(super) fn new(disc: Disc, strategy: Strategy, undone: Vec<i32>) -> Self {
        let tournament = Tournament::new(disc.generators);
        Self { disc, strategy, tournament, pairs: Vec::new(), undone, thin: 0 }
    }

    /// The bits that each b may have. The crossings with a line are a sum of these, and bound all
    /// coordinates and gains from then on; a score adds the bias and an index. Sweeps lower only
    /// the sum over all lines.
    pub(super) fn capacity(&self) -> u32 {
        let index_bits = self.tournament.index_bits;
        let [negative, positive] = self.strategy.bias;
        let for_sweeps = if self.strategy.sweeps { index_bits + sweeps::SCORE_BITS } else { 0 };
        61 - 2 * index_bits - negative.max(positive) - for_sweeps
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

    /// Untangles. A letter is *coarse* if its score has more than `coarse` bits. It returns the length
    /// of `undone` after the last of those, or `None` on reaching `limit` letters with work left.
    pub(super) fn untangle(
        &mut self,
        limit: usize,
        coarse: u32,
        budget: &Budget,
    ) -> Result<Option<usize>> {
        if self.strategy.sweeps {
            return self.untangle_by_sweeps(limit, coarse, budget);
        }
        let (disc, bias) = (self.disc, self.strategy.bias);
        let pairs = &mut self.pairs[..];
        let score = |pairs: &[Pair], j: usize| {
            let (gain, positive) = gain(pairs[j], pairs[j + 1]);
            (gain.max(0) as u64) << bias[usize::from(positive)]
        };
        self.tournament.fill(disc.generators, |j| score(pairs, j));
        let mut coarse_letters = self.undone.len();
        while let Some((i, best)) = self.tournament.winner() {
            if self.undone.len() >= limit {
                return Ok(None);
            }
            let least_b = pairs[i][1].unsigned_abs().min(pairs[i + 1][1].unsigned_abs());
            self.undone.push(undo(disc, pairs, i));
            self.tournament.renew(i, disc.generators, |j| score(pairs, j));
            if best >> coarse != 0 {
                self.thin += usize::from(least_b <= best >> THIN_BITS);
                coarse_letters = self.undone.len();
            }
            if self.undone.len().is_multiple_of(LETTERS_PER_CHECK) {
                budget.check(0, bytes(self.undone.len()))?;
            }
        }
        Ok(Some(coarse_letters))
    }

    fn untangle_by_sweeps(
        &mut self,
        limit: usize,
        coarse: u32,
        budget: &Budget,
    ) -> Result<Option<usize>> {
        let (disc, bias) = (self.disc, self.strategy.bias);
        let pairs = &mut self.pairs[..];
        let score = |pairs: &[Pair], j: usize| Sweep::best(disc, bias, pairs, j).score;
        self.tournament.fill(disc.generators, |j| score(pairs, j));
        let mut coarse_letters = self.undone.len();
        while let Some((i, best)) = self.tournament.winner() {
            if self.undone.len() >= limit {
                return Ok(None);
            }
            // A sweep looks further than scores are renewed, so this one may have lost its worth.
            let sweep = Sweep::best(disc, bias, pairs, i);
            if sweep.score < best {
                self.tournament.renew(i, disc.generators, |j| score(pairs, j));
                continue;
            }
            for j in sweep.generators() {
                self.undone.push(undo(disc, pairs, j));
                if self.undone.len().is_multiple_of(LETTERS_PER_CHECK) {
                    budget.check(0, bytes(self.undone.len()))?;
                }
            }
            for j in sweep.surroundings(disc).step_by(2) {
                self.tournament.renew(j, disc.generators, |j| score(pairs, j));
            }
            if best >> coarse != 0 {
                coarse_letters = self.undone.len();
            }
        }
        Ok(Some(coarse_letters))
    }
}

/// Undoes generator `i`, from 0, with the better sign, and returns the letter that is now gone.
#[inline]
fn undo(disc: Disc, pairs: &mut [Pair], i: usize) -> i32 {
    let positive = pairs[i][0] > pairs[i + 1][0];
    [pairs[i], pairs[i + 1]] = exchanged(pairs[i], pairs[i + 1], !positive);
    disc.mirror(pairs);
    (i as i32 + 1) * (2 * i32::from(positive) - 1)
}
