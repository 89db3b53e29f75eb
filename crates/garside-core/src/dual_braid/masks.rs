//! The meet of non-crossing partitions of up to 64 points, with blocks as bit masks.
//!
//! No branch depends on the partitions. `N` bounds the number of points, and is a power of two.

/// Writes the common refinement of `a` and `b` into `meet`. Returns whether it joins any points.
#[inline]
pub(super) fn meet<const N: usize>(a: &[u16], b: &[u16], meet: &mut [u16; N]) -> bool {
    // Each point with the later ones of its block. The last of a block reads an entry still empty.
    let mut in_a = [0_u64; N];
    let mut in_b = [0_u64; N];
    let mut joined = 0;
    for (point, (&next_a, &next_b)) in a.iter().zip(b).enumerate().rev() {
        let later_a = in_a[usize::from(next_a) % N];
        let later_b = in_b[usize::from(next_b) % N];
        let own = 1 << (point % N);
        in_a[point % N] = later_a | own;
        in_b[point % N] = later_b | own;
        let later = later_a & later_b;
        joined |= later;
        meet[point % N] = (later | 1 << 63).trailing_zeros() as u16;
        meet[(later | own).ilog2() as usize % N] = point as u16;
    }
    joined != 0
}

/// [`Garside::left_weight`](crate::Garside::left_weight).
pub(super) fn left_weight<const N: usize>(a: &mut [u16], b: &mut [u16]) -> bool {
    let n = a.len();
    let mut room = [0; N];
    for (after, &next) in (1..).zip(&*a) {
        room[usize::from(next) % N] = after;
    }
    room[usize::from(a[n - 1]) % N] = 0;
    let mut moved = [0; N];
    if !meet(&room[..n], b, &mut moved) {
        return false;
    }
    let mut rest = [0; N];
    for ((ours, &theirs), &image) in a.iter_mut().zip(&*b).zip(&moved) {
        *ours = moved[usize::from(*ours) % N];
        rest[usize::from(image) % N] = theirs;
    }
    b.copy_from_slice(&rest[..n]);
    true
}
