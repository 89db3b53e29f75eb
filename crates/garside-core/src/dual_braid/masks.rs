//! The meet of non-crossing partitions of up to 64 points, with blocks as bit masks.
//!
//! No branch depends on the partitions.

/// The bits of a mask.
pub(super) const POINTS: usize = 64;

/// Writes the common refinement of `a` and `b` into `meet`. Returns whether it joins any points.
#[inline]
pub(super) fn meet(a: &[u16], b: &[u16], meet: &mut [u16; POINTS]) -> bool {
    // Each point with the later ones of its block. The last of a block reads an entry still empty.
    let mut in_a = [0_u64; POINTS];
    let mut in_b = [0_u64; POINTS];
    let mut joined = 0;
    for (point, (&next_a, &next_b)) in a.iter().zip(b).enumerate().rev() {
        let later_a = in_a[usize::from(next_a) % POINTS];
        let later_b = in_b[usize::from(next_b) % POINTS];
        let own = 1 << (point % POINTS);
        in_a[point % POINTS] = later_a | own;
        in_b[point % POINTS] = later_b | own;
        let later = later_a & later_b;
        joined |= later;
        meet[point % POINTS] = (later | 1 << 63).trailing_zeros() as u16;
        meet[(later | own).ilog2() as usize % POINTS] = point as u16;
    }
    joined != 0
}

/// [`Garside::left_weight`](crate::Garside::left_weight).
pub(super) fn left_weight(a: &mut [u16], b: &mut [u16]) -> bool {
    let n = a.len();
    let mut room = [0; POINTS];
    for (after, &next) in (1..).zip(&*a) {
        room[usize::from(next) % POINTS] = after;
    }
    room[usize::from(a[n - 1]) % POINTS] = 0;
    let mut moved = [0; POINTS];
    if !meet(&room[..n], b, &mut moved) {
        return false;
    }
    let mut rest = [0; POINTS];
    for ((ours, &theirs), &image) in a.iter_mut().zip(&*b).zip(&moved) {
        *ours = moved[usize::from(*ours) % POINTS];
        rest[usize::from(image) % POINTS] = theirs;
    }
    b.copy_from_slice(&rest[..n]);
    true
}
