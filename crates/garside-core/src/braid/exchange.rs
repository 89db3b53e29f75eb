//! The meet of two simple braids on any number of strands, in place.
//!
//! Each strand has two keys. Neighbours change places while their `rising` keys ascend and their
//! `falling` keys descend. With a⁻¹ and b as the keys that moves ∂a ∧ b from b to a, and the other
//! lattice operations differ only in their keys.

use std::hint::select_unpredictable;
use std::ops::Range;

use fearless_simd::Level;

use super::kernel::{BYTE_STRANDS, transpose, transpose_bytes};
use super::merge::merge_sort;

/// The moves for each strand after which an insertion gives way to the other methods.
const INSERTION_MOVES: usize = 12;
/// Up to this many strands, vectors do not pay for being loaded.
const FEW_STRANDS: usize = 8;
/// Up to this many strands, the rounds of a full reversal cost less than a search for blocks.
const UNBLOCKED_STRANDS: usize = 64;

/// Makes all exchanges, with the vector instructions of `level` if there is one. Returns positions
/// outside which nothing has changed, and none exactly if nothing has.
pub(super) fn exchange(
    level: Option<Level>,
    rising: &mut [u16],
    falling: &mut [u16],
) -> Range<usize> {
    let n = rising.len();
    let changed = match level {
        None => merge_sort(rising, falling),
        Some(_) if n <= FEW_STRANDS => insertion_sort(rising, falling),
        Some(level) if n <= BYTE_STRANDS => exchange_bytes(level, rising, falling),
        Some(_) if is_nearly_reversed(rising, falling) && reverse_join(rising, falling) => true,
        Some(level) => match transpose(level, rising, falling) {
            Some(changed) => return changed,
            None => {
                merge_sort(rising, falling);
                true
            }
        },
    };
    if changed { 0..n } else { 0..0 }
}

fn insertion_sort(rising: &mut [u16], falling: &mut [u16]) -> bool {
    let mut changed = false;
    for next in 1..rising.len() {
        let mut at = next;
        while at > 0 && rising[at - 1] < rising[at] && falling[at - 1] > falling[at] {
            rising.swap(at - 1, at);
            falling.swap(at - 1, at);
            changed = true;
            at -= 1;
        }
    }
    changed
}

/// The kernel compares signed bytes, and exchanges where both descend.
fn exchange_bytes(level: Level, rising: &mut [u16], falling: &mut [u16]) -> bool {
    let n = rising.len();
    let mut a = [i8::MAX; BYTE_STRANDS];
    let mut b = [i8::MAX; BYTE_STRANDS];
    let blocked = n > UNBLOCKED_STRANDS && is_nearly_reversed(rising, falling);
    if blocked {
        reverse_blocks(rising, falling, &mut a, &mut b);
    } else {
        for (((a, b), &up), &down) in a.iter_mut().zip(&mut b).zip(&*rising).zip(&*falling) {
            *a = up as i8 ^ i8::MAX;
            *b = down as i8 ^ i8::MIN;
        }
    }
    transpose_bytes(level, n, &mut a, &mut b);
    let mut changes = 0;
    for (((&a, &b), up), down) in a.iter().zip(&b).zip(rising).zip(falling) {
        let now = u16::from((a ^ i8::MAX) as u8);
        changes |= *up ^ now;
        *up = now;
        *down = u16::from((b ^ i8::MIN) as u8);
    }
    changes != 0
}

/// Near Δ the strands fall into short blocks, each of which crosses all others. This makes those
/// crossings at once, and leaves the kernel as many rounds as the longest block has strands.
fn reverse_blocks(
    rising: &[u16],
    falling: &[u16],
    a: &mut [i8; BYTE_STRANDS],
    b: &mut [i8; BYTE_STRANDS],
) {
    let last = (rising.len() - 1) as u8;
    // The start of each strand's block, and by that start the place where the block goes.
    let mut starts = [0_u8; BYTE_STRANDS];
    let mut shifts = [0_u8; BYTE_STRANDS];
    for ((reach, &up), &down) in starts.iter_mut().zip(rising).zip(falling) {
        *reach = (up as u8).max(last - down as u8);
    }
    let mut start = 0_u8;
    let mut reach = 0;
    for (at, entry) in starts[..rising.len()].iter_mut().enumerate() {
        let at = at as u8;
        reach = reach.max(*entry);
        *entry = start;
        shifts[usize::from(start)] = (last - at).wrapping_sub(start);
        start = select_unpredictable(reach == at, at.wrapping_add(1), start);
    }
    for (at, ((&start, &up), &down)) in starts.iter().zip(rising).zip(falling).enumerate() {
        let place = usize::from(shifts[usize::from(start)].wrapping_add(at as u8));
        a[place] = up as i8 ^ i8::MAX;
        b[place] = down as i8 ^ i8::MIN;
    }
}

/// Whether the outer strands look like those of a meet near Δ.
fn is_nearly_reversed(rising: &[u16], falling: &[u16]) -> bool {
    let last = rising.len() - 1;
    let far = (last - last / 4) as u16;
    rising[0] + far <= rising[last] && falling[last] + far <= falling[0]
}

/// The keys of a strand, and the extreme keys of it and the strands before it.
#[derive(Clone, Copy, Default)]
struct Entry {
    rising: u16,
    falling: u16,
    highest: u16,
    lowest: u16,
}

/// Makes the exchanges in time proportional to the pairs that do *not* cross, unless those are
/// many. They are the crossings of a join, in which each strand goes just before the first
/// earlier one that it crosses in either braid.
fn reverse_join(rising: &mut [u16], falling: &mut [u16]) -> bool {
    let n = rising.len();
    let order = &mut vec![Entry::default(); n][..];
    let most = INSERTION_MOVES * n;
    let mut moves = 0;
    for (next, (&up, &down)) in rising.iter().zip(&*falling).enumerate() {
        let mut at = next;
        while at > 0 && (order[at - 1].highest > up) | (order[at - 1].lowest < down) {
            let passed = order[at - 1];
            order[at] = Entry {
                highest: passed.highest.max(up),
                lowest: passed.lowest.min(down),
                ..passed
            };
            at -= 1;
        }
        order[at] = Entry { rising: up, falling: down, highest: up, lowest: down };
        moves += next - at;
        if moves > most {
            return false;
        }
    }
    for ((up, down), entry) in rising.iter_mut().zip(falling).zip(order.iter().rev()) {
        *up = entry.rising;
        *down = entry.falling;
    }
    true
}
