//! Odd–even transposition on any number of strands, whose keys stay in memory.

use std::ops::Range;

use fearless_simd::{Level, i32x8, prelude::*, u16x16};

use super::vectorized;

/// The strands in a vector. There must be more than these.
const WIDE_LANES: usize = 16;
/// Up to this many strands, even a full reversal is quicker than a merge sort.
const ALWAYS_QUICKER: usize = 512;
/// On more, the merge sort takes over after this many vectors for each strand.
const STEPS_PER_STRAND: usize = 6;

/// [`exchange`](crate::braid::exchange::exchange), or `None` if some exchanges are still to be made.
/// A round covers only the strands between the outermost ones that have just moved.
pub(crate) fn transpose(
    level: Level,
    rising: &mut [u16],
    falling: &mut [u16],
) -> Option<Range<usize>> {
    vectorized!(level, simd => rounds(simd, rising, falling))
}

#[inline(always)]
fn rounds<S: Simd>(simd: S, rising: &mut [u16], falling: &mut [u16]) -> Option<Range<usize>> {
    let n = rising.len();
    let falling = &mut falling[..n];
    let mut active = 0..n;
    let (mut first, mut last) = (n, 0);
    let mut steps = 0;
    for round in 0.. {
        let parity = round % 2;
        // The last vector overlaps the one before it, which does no harm.
        let limit = n - WIDE_LANES - (n - parity) % 2;
        let (mut low, mut high) = (n, 0);
        let mut next = active.start + (active.start + parity) % 2;
        while next + 1 < active.end {
            let at = next.min(limit);
            let lanes = at..at + WIDE_LANES;
            if exchange_pairs(simd, &mut rising[lanes.clone()], &mut falling[lanes]) {
                low = low.min(at);
                high = at + WIDE_LANES;
            }
            next += WIDE_LANES;
            steps += 1;
        }
        first = first.min(low);
        last = last.max(high);
        if round > 0 {
            if high == 0 {
                break;
            }
            if n > ALWAYS_QUICKER && steps > STEPS_PER_STRAND * n {
                return None;
            }
            active = low.saturating_sub(1)..n.min(high + 1);
        }
    }
    Some(first.min(last)..last)
}

/// Exchanges the strands 0 and 1, 2 and 3, … where they should be. Returns whether any were.
#[inline(always)]
fn exchange_pairs<S: Simd>(simd: S, rising: &mut [u16], falling: &mut [u16]) -> bool {
    let (up, up_swapped) = pairs(simd, rising);
    let (down, down_swapped) = pairs(simd, falling);
    // As one number, a pair exceeds its mirror image exactly if its more significant key is greater.
    let moves = if cfg!(target_endian = "little") {
        up.simd_gt(up_swapped) & down_swapped.simd_gt(down)
    } else {
        up_swapped.simd_gt(up) & down.simd_gt(down_swapped)
    };
    moves.select(up_swapped, up).bitcast::<u16x16<S>>().store_slice(rising);
    moves.select(down_swapped, down).bitcast::<u16x16<S>>().store_slice(falling);
    moves.any_true()
}

/// The pairs of keys, and the same with the two keys of each swapped. Keys are below 2¹⁵.
#[inline(always)]
fn pairs<S: Simd>(simd: S, keys: &[u16]) -> (i32x8<S>, i32x8<S>) {
    let pairs: i32x8<S> = u16x16::from_slice(simd, keys).bitcast();
    (pairs, pairs << 16 | pairs >> 16)
}
