//! Odd–even transposition on several registers.
//!
//! Row r holds the positions that are r modulo the number of rows. So a round compares lane with
//! lane, and only the first row has to be rotated.

use fearless_simd::{Level, i8x32, prelude::*};

use super::vectorized;

/// The most strands that [`transpose_bytes`] takes.
pub(crate) const BYTE_STRANDS: usize = 256;

/// Exchanges neighbours for as long as they descend in both `a` and `b`. `R` is a power of two.
#[inline(always)]
pub(super) fn strip<S: Simd, V: SimdInt<S, Element = i8>, const R: usize>(
    simd: S,
    a: &mut [V; R],
    b: &mut [V; R],
) {
    for _ in 0..R.ilog2() {
        *a = dealt(a);
        *b = dealt(b);
    }
    let inner = V::from_fn(simd, |lane| lane as i8).simd_lt(V::splat(simd, V::LEN as i8 - 1));
    macro_rules! exchange {
        ($moves:expr, $left:expr, $right:expr) => {{
            let (left, right, moves) = ($left, $right, $moves);
            (a[left], a[right]) =
                (moves.select(a[right], a[left]), moves.select(a[left], a[right]));
            (b[left], b[right]) =
                (moves.select(b[right], b[left]), moves.select(b[left], b[right]));
            moves
        }};
    }
    loop {
        for pair in 0..R / 2 {
            let (left, right) = (2 * pair, 2 * pair + 1);
            exchange!(a[left].simd_gt(a[right]) & b[left].simd_gt(b[right]), left, right);
        }
        a[0] = a[0].rotate_elements_left::<1>();
        b[0] = b[0].rotate_elements_left::<1>();
        let mut moved =
            exchange!(a[R - 1].simd_gt(a[0]) & b[R - 1].simd_gt(b[0]) & inner, R - 1, 0);
        a[0] = a[0].rotate_elements_right::<1>();
        b[0] = b[0].rotate_elements_right::<1>();
        for pair in 1..R / 2 {
            let (left, right) = (2 * pair - 1, 2 * pair);
            let moves = a[left].simd_gt(a[right]) & b[left].simd_gt(b[right]);
            moved |= exchange!(moves, left, right);
        }
        if !moved.any_true() {
            break;
        }
    }
    for _ in 0..R.ilog2() {
        *a = gathered(a);
        *b = gathered(b);
    }
}

/// The entries at even positions, then those at odd ones.
#[inline(always)]
fn dealt<S: Simd, V: SimdInt<S>, const R: usize>(rows: &[V; R]) -> [V; R] {
    let mut dealt = *rows;
    for i in 0..R / 2 {
        (dealt[i], dealt[i + R / 2]) = rows[2 * i].deinterleave(rows[2 * i + 1]);
    }
    dealt
}

/// The inverse of [`dealt`].
#[inline(always)]
fn gathered<S: Simd, V: SimdInt<S>, const R: usize>(rows: &[V; R]) -> [V; R] {
    let mut gathered = *rows;
    for i in 0..R / 2 {
        (gathered[2 * i], gathered[2 * i + 1]) = rows[i].interleave(rows[i + R / 2]);
    }
    gathered
}

/// [`strip`] on the first `strands` keys. The others are `i8::MAX`, and never descend.
pub(crate) fn transpose_bytes(
    level: Level,
    strands: usize,
    a: &mut [i8; BYTE_STRANDS],
    b: &mut [i8; BYTE_STRANDS],
) {
    if strands <= BYTE_STRANDS / 2 {
        vectorized!(level, simd => strip_in_memory::<_, 4>(simd, a, b));
    } else {
        vectorized!(level, simd => strip_in_memory::<_, 8>(simd, a, b));
    }
}

#[inline(always)]
fn strip_in_memory<S: Simd, const R: usize>(
    simd: S,
    a: &mut [i8; BYTE_STRANDS],
    b: &mut [i8; BYTE_STRANDS],
) {
    let (a, b) = (a.as_chunks_mut::<32>().0, b.as_chunks_mut::<32>().0);
    let mut a_rows = [i8x32::splat(simd, 0); R];
    let mut b_rows = a_rows;
    for row in 0..R {
        a_rows[row] = i8x32::load_array(simd, a[row]);
        b_rows[row] = i8x32::load_array(simd, b[row]);
    }
    strip(simd, &mut a_rows, &mut b_rows);
    for row in 0..R {
        a[row] = a_rows[row].to_array();
        b[row] = b_rows[row].to_array();
    }
}
