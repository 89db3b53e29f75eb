//! The meet of two simple braids on any number of strands, in place.
//!
//! Each strand has two keys. Neighbours change places while their `rising` keys ascend and their
//! `falling` keys descend. With a⁻¹ and b as the keys that moves ∂a ∧ b from b to a, and the other
//! lattice operations differ only in their keys.

use std::ops::Range;

use fearless_simd::Level;

use super::kernel::{WIDE_LANES, transpose};
use super::merge::merge_sort;

/// The moves for each strand after which an insertion gives way to the other methods.
const INSERTION_MOVES: usize = 12;
/// Up to this many strands, an insertion needs no heap.
const ON_STACK: usize = 256;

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
        Some(_) if n <= WIDE_LANES => insertion_sort(rising, falling),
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

/// Makes the exchanges in time proportional to the pairs that do *not* cross, unless those are many
/// or all. They are the crossings of a join, in which each strand goes just before the first
/// earlier one that it crosses in either braid.
fn reverse_join(rising: &mut [u16], falling: &mut [u16]) -> bool {
    let n = rising.len();
    let mut stack = [Entry::default(); ON_STACK];
    let mut heap = Vec::new();
    let order = stack.get_mut(..n).unwrap_or_else(|| {
        heap.resize(n, Entry::default());
        &mut heap
    });
    let most = (INSERTION_MOVES * n).min(n * (n - 1) / 2 - 1);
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
