//! Untangles a word of any length in machine integers, and in linear time.
//!
//! A window is as much of the end of the word as fits. As in Lehmer's gcd, the letters that are
//! undone while the numbers are large are those that the whole word would give, so they are kept.
//! The others depend on where the window began. They are carried over into the next one.
//!
//! A word from a normal form strays from a short one by ever more full twists. They would pile up
//! in what is carried; being central, they are counted instead, and put back at the end.

use garside_core::{Budget, Result};

use super::disc::Disc;
use super::greedy::{Strategy, Tangle};
use super::{bytes, exponent_sum};

/// Letters that gain less than this fraction of a window's bits are carried over.
const CARRIED_FRACTION: u32 = 4;

/// At most this many letters are carried for each new one, which keeps the time linear.
const CARRIED_PER_LETTER: usize = 4;

/// A narrower window may carry as much as one of this width, about the widest on four strands.
const NARROW_WINDOW: usize = 256;

/// A braid counts as cabled if more than one letter in this many is thin. In random braids it is
/// one in ten, and in cables a half or more.
const THIN_FRACTION: usize = 3;

/// Untangling gives up once it has written this many times the letters that it was given. No proof
/// bounds them, but cables, the worst case measured, only double.
const GROWTH: usize = 3;

/// So short a word takes microseconds, and its caller has asked the budget.
const UNCHECKED_LETTERS: usize = 256;

/// A word from untangling.
#[derive(Debug)]
pub(super) struct Untangled {
    pub(super) word: Vec<i32>,
    /// Whether too much had to be carried. That happens when some of the strands twist among
    /// themselves, and the opposite twists are far away in the word.
    pub(super) spilled: bool,
    /// Whether strands seem to travel together, so that sweeps may do better.
    pub(super) cabled: bool,
}

pub(super) fn untangle(
    disc: Disc,
    strategy: Strategy,
    word: &[i32],
    budget: &Budget,
) -> Result<Untangled> {
    let mut tangle = Tangle::new(disc, strategy, Vec::with_capacity(word.len()));
    let capacity = tangle.capacity();
    // The braid is always (full twist)^twists · rest · carried · (undone, read backwards).
    let mut twists = 0;
    let mut rest = word;
    let mut carried = Vec::new();
    let mut spilled = false;
    let mut all_coarse = 0;
    let mut width = word.len();
    while !rest.is_empty() || !carried.is_empty() || twists != 0 {
        if word.len() > UNCHECKED_LETTERS {
            budget.check(0, bytes(word.len() + tangle.undone.len()))?;
        }
        if rest.is_empty() {
            disc.push_twists(std::mem::take(&mut twists), &mut carried);
        }
        let (before, window) = rest.split_at(rest.len().saturating_sub(width));
        let bits = match tangle.load([window, &carried], budget)? {
            Ok(bits) => bits,
            Err(_) if window.len() <= 1 => {
                tangle.undone.extend(carried.drain(..).rev());
                continue;
            }
            Err(fitted) => {
                width = (fitted.min(window.len()) * 3 / 4).max(1);
                continue;
            }
        };
        let start = tangle.undone.len();
        let limit = start + GROWTH * (window.len() + carried.len());
        let fine_bits = if window.len() == word.len() { 0 } else { capacity / CARRIED_FRACTION };
        let coarse = tangle.untangle(limit, fine_bits, budget)?;
        all_coarse += coarse.map_or(0, |end| end - start);
        if coarse.is_none() {
            tangle.undone.truncate(start);
            tangle.undone.extend(window.iter().chain(&carried).rev());
        }
        carried.clear();
        rest = before;
        if let Some(coarse) = coarse.filter(|_| !rest.is_empty() || twists != 0) {
            let most = CARRIED_PER_LETTER * window.len().max(NARROW_WINDOW);
            let kept = coarse.max(tangle.undone.len().saturating_sub(most));
            spilled |= kept > coarse;
            carried.extend(tangle.undone.drain(kept..).rev());
            let twist = disc.twist_length() as i64;
            let excess = (exponent_sum(&carried) + twist / 2).div_euclid(twist);
            disc.push_twists(-excess, &mut carried);
            twists += excess;
        }
        // Aim at seven eighths of the capacity, since an overflow wastes the work.
        width = (width * (7 * capacity as usize) / (8 * bits as usize)).clamp(1, 2 * width + 1);
        width = width.min(word.len());
    }
    tangle.undone.reverse();
    let cabled = tangle.thin * THIN_FRACTION > all_coarse;
    Ok(Untangled { word: tangle.undone, spilled, cabled })
}
