//! Helpers on permutations given as slices of images.

use crate::{Error, Result};

pub(super) fn check(images: &[u32], strands: usize) -> Result<()> {
    let mut seen = vec![false; strands];
    let fresh = |&image: &u32| {
        seen.get_mut(image as usize).is_some_and(|seen| !std::mem::replace(seen, true))
    };
    if images.len() == strands && images.iter().all(fresh) {
        return Ok(());
    }
    Err(Error::input(format!("{images:?} is not a permutation of 0 to {}", strands - 1)))
}

/// The letters that [`spell`] writes at once.
const RUN: usize = 8;

/// Appends the part of the first reduced word in lexicographic order that belongs to the strands
/// from `first` on. Each of them crosses `code[i]` earlier ones, in one descending run of letters.
#[inline]
pub(super) fn spell<T: Copy + Into<usize>>(first: usize, code: &[T], word: &mut Vec<i32>) {
    let mut end = word.len();
    let length: usize = code.iter().map(|&count| count.into()).sum();
    // Runs are written in whole pieces, and the next one overwrites what was too much.
    word.resize(end + length + RUN, 0);
    for (strand, &count) in (first as i32..).zip(code) {
        let mut letters: [i32; RUN] = std::array::from_fn(|i| strand - i as i32);
        let mut at = end;
        end += count.into();
        loop {
            word[at..at + RUN].copy_from_slice(&letters);
            at += RUN;
            if at >= end {
                break;
            }
            letters = letters.map(|letter| letter - RUN as i32);
        }
    }
    word.truncate(end);
}

/// Up to this distance between crossing strands, comparing all such pairs in vectors is quicker
/// than a tree.
const BAND: usize = 256;

/// For each strand, how many earlier ones it crosses. This costs by how far strands move, in the
/// braid or in its complement.
pub(super) fn code(images: &[u16]) -> Vec<u16> {
    let n = images.len();
    let mut moved = 0;
    let mut moved_in_mirror = 0;
    for (start, &end) in (0..n as i16).zip(images) {
        moved = moved.max((end as i16 - start).abs());
        moved_in_mirror = moved_in_mirror.max((n as i16 - 1 - end as i16 - start).abs());
    }
    // Strands further apart than this all cross, or none of them do.
    let band = n.min(2 * moved.min(moved_in_mirror) as usize);
    if band > BAND {
        return code_by_tree(images);
    }
    let mut code = vec![0_u16; n];
    for gap in 1..band {
        for ((count, &right), &left) in code[gap..].iter_mut().zip(&images[gap..]).zip(images) {
            *count += u16::from(left as i16 > right as i16);
        }
    }
    if moved_in_mirror < moved {
        for (far, count) in (1..).zip(&mut code[band.max(1)..]) {
            *count += far;
        }
    }
    code
}

/// The same with a Fenwick tree.
fn code_by_tree(images: &[u16]) -> Vec<u16> {
    let mut tree = vec![0_u16; images.len() + 1];
    let mut code = Vec::with_capacity(images.len());
    for (earlier, &image) in (0..).zip(images) {
        let mut count: u16 = earlier;
        let mut node = usize::from(image);
        while node > 0 {
            count -= tree[node];
            node &= node - 1;
        }
        code.push(count);
        node = usize::from(image) + 1;
        while node < tree.len() {
            tree[node] += 1;
            node += node & node.wrapping_neg();
        }
    }
    code
}
