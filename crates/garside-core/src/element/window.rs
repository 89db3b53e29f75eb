//! Finds the factors around a product's end that lie in a proper parabolic subgroup.
//!
//! In a normal form the inverse of a small simple element appears as a large one, its complement.
//! So each factor has two readings, and the one that keeps the support small is taken.

use super::parabolic::Parabolic;
use super::regroup::{LONG, Signed};
use crate::budget::spend;
use crate::{Garside, Sign};

/// The factors that decide whether one of a dual structure is small or the complement of a small
/// one. Read the wrong way, they rotate, and their support grows with each.
const LOOK_AHEAD: usize = 6;

/// The first `length` factors lie in the subgroup of `support`, up to a power of Δ.
pub(super) struct Stretch<S> {
    length: usize,
    support: S,
}

/// Factors from the middle of a window outwards.
pub(super) struct Side<'a, S> {
    pub(super) count: usize,
    pub(super) factor: &'a dyn Fn(usize) -> (&'a S, Sign),
    /// The power of Δ before the first.
    pub(super) power: i64,
}

impl<G: Garside> Parabolic<'_, G> {
    /// Moves Δ^`power` from the left of `s` or its inverse to the right. A `flip` takes one more Δ
    /// or Δ⁻¹ out, which leaves a complement with the other sign.
    #[inline(never)]
    pub(super) fn read(
        &self,
        s: &G::Simple,
        sign: Sign,
        flip: bool,
        power: &mut i64,
    ) -> Signed<G::Simple> {
        spend(self, 2);
        let s = self.tau(s, -*power);
        match (flip, sign) {
            (false, _) => (s, sign),
            (true, Sign::Positive) => {
                *power += 1;
                (self.left_complement(&s), Sign::Negative)
            }
            (true, Sign::Negative) => {
                *power -= 1;
                (self.complement(&s), Sign::Positive)
            }
        }
    }

    /// The stretches with proper support, each half as long again as the one before, which bounds
    /// the depth of windows within windows. `flips` is told how to read the factors.
    #[cold]
    #[inline(never)]
    pub(super) fn stretches(
        &self,
        side: &Side<'_, G::Simple>,
        flips: &mut [bool],
    ) -> Vec<Stretch<G::Simple>> {
        let mut stretches = Vec::new();
        let mut support = self.identity();
        let mut power = side.power;
        let mut wanted = LONG;
        for at in 0..side.count {
            let (s, sign) = (side.factor)(at);
            let inside =
                |flip| self.g.is_prefix(&self.read(s, sign, flip, &mut { power }).0, &support);
            let usual = at > 0 && flips[at - 1];
            if inside(usual) {
                flips[at] = usual;
            } else if inside(!usual) {
                flips[at] = !usual;
            } else {
                if at >= wanted {
                    stretches.push(Stretch { length: at, support: support.clone() });
                    wanted = at + at / 2;
                }
                let Some((flip, wider)) = self.widened(&support, side, at, power) else {
                    return stretches;
                };
                flips[at] = flip;
                support = wider;
            }
            power += i64::from(flips[at]) * if sign == Sign::Positive { 1 } else { -1 };
        }
        if side.count >= wanted {
            stretches.push(Stretch { length: side.count, support });
        }
        stretches
    }

    /// How to read the factor `at`, and the proper support that then holds it too.
    #[cold]
    #[inline(never)]
    fn widened(
        &self,
        support: &G::Simple,
        side: &Side<'_, G::Simple>,
        at: usize,
        power: i64,
    ) -> Option<(bool, G::Simple)> {
        let (s, sign) = (side.factor)(at);
        let size = |flip| {
            let mut power = power;
            let mut joined = support.clone();
            let seen = if self.is_classical() { 1 } else { LOOK_AHEAD };
            for next in at..side.count.min(at + seen) {
                let (s, sign) = (side.factor)(next);
                joined = self.g.join(&joined, &self.read(s, sign, flip, &mut power).0);
            }
            self.g.length(&joined)
        };
        let likely = size(true) < size(false);
        for flip in [likely, !likely] {
            let wider = self.closure(support, &self.read(s, sign, flip, &mut { power }).0);
            if wider != self.delta {
                return Some((flip, wider));
            }
        }
        None
    }

    /// The lengths and support of the proper window that saves the most steps.
    pub(super) fn widest(
        &self,
        behind: &[Stretch<G::Simple>],
        ahead: &[Stretch<G::Simple>],
    ) -> Option<([usize; 2], G::Simple)> {
        let mut best = None;
        let mut most = 0;
        for x in behind {
            for y in ahead {
                spend(self, 1);
                let saved = x.length as u64 * y.length as u64;
                let support = self.g.join(&x.support, &y.support);
                if saved > most && support != self.delta {
                    most = saved;
                    best = Some(([x.length, y.length], support));
                }
            }
        }
        best
    }
}
