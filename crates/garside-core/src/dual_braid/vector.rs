//! Meets and rotations of non-crossing partitions of up to 16 points, in one vector register.

use fearless_simd::{Level, prelude::*, u8x16};

use crate::braid::vectorized;

/// The points that fit. Entries beyond a partition's own are 0.
pub(super) const LANES: usize = 16;

type Entries = [u16; LANES];

/// The common refinement.
pub(super) fn meet(points: usize, a: &Entries, b: &Entries) -> Entries {
    let level = Level::new();
    vectorized!(level, simd => {
        let circle = Circle::new(simd, points);
        circle.store(restricted(circle.load(b), circle.labels(circle.load(a))))
    })
}

/// [`Garside::left_weight`](crate::Garside::left_weight).
pub(super) fn left_weight(points: usize, a: &mut Entries, b: &mut Entries) -> bool {
    let level = Level::new();
    vectorized!(level, simd => {
        let circle = Circle::new(simd, points);
        let (x, y) = (circle.load(a), circle.load(b));
        // The inverse of ∂a = a⁻¹δ has the same blocks, and is only a shuffle away.
        let room_inverse = then(circle.previous, x);
        let moved = restricted(y, circle.labels(room_inverse));
        if moved.simd_eq(circle.identity).all_true() {
            false
        } else {
            let moved_inverse = restricted(room_inverse, circle.labels(y));
            *a = circle.store(then(x, moved));
            *b = circle.store(then(moved_inverse, y));
            true
        }
    })
}

/// The conjugate by the rotation through `steps` points, which are fewer than `points`.
pub(super) fn rotated(points: usize, s: &Entries, steps: usize) -> Entries {
    let level = Level::new();
    vectorized!(level, simd => {
        let circle = Circle::new(simd, points);
        let back = circle.rotation(points, points - steps);
        circle.store(then(then(back, circle.load(s)), circle.rotation(points, steps)))
    })
}

/// For each number of points, the entries of 1 and of δ.
pub(super) static ENDS: [[Entries; 2]; LANES + 1] = {
    let mut ends = [[[0; LANES]; 2]; LANES + 1];
    let mut points = 1;
    while points <= LANES {
        let mut point = 0;
        while point < points {
            ends[points][0][point] = point as u16;
            ends[points][1][point] = ((point + 1) % points) as u16;
            point += 1;
        }
        points += 1;
    }
    ends
};

/// The permutations that all operations on so many points need. They fix the other lanes.
#[derive(Clone, Copy)]
struct Circle<S: Simd> {
    simd: S,
    identity: u8x16<S>,
    previous: u8x16<S>,
    /// `identity` in the other lanes, and 0 in the points.
    padding: u8x16<S>,
}

impl<S: Simd> Circle<S> {
    #[inline(always)]
    fn new(simd: S, points: usize) -> Self {
        let identity = u8x16::from_fn(simd, |lane| lane as u8);
        let used = identity.simd_lt(u8x16::splat(simd, points as u8));
        let previous = used.select(identity.shift_elements_right::<1>(points as u8 - 1), identity);
        Self { simd, identity, previous, padding: used.select(u8x16::splat(simd, 0), identity) }
    }

    #[inline(always)]
    fn rotation(self, points: usize, steps: usize) -> u8x16<S> {
        let points = u8x16::splat(self.simd, points as u8);
        let ahead = self.identity + u8x16::splat(self.simd, steps as u8);
        let wrapped = ahead.simd_lt(points).select(ahead, ahead - points);
        self.identity.simd_lt(points).select(wrapped, self.identity)
    }

    #[inline(always)]
    fn load(self, entries: &Entries) -> u8x16<S> {
        u8x16::from_fn(self.simd, |lane| entries[lane] as u8) | self.padding
    }

    #[inline(always)]
    fn store(self, images: u8x16<S>) -> Entries {
        let bytes = (images ^ self.padding).to_array();
        let mut entries = [0; LANES];
        for (entry, byte) in entries.iter_mut().zip(bytes) {
            *entry = byte.into();
        }
        entries
    }

    /// The least point of each point's cycle, by repeated squaring.
    #[inline(always)]
    fn labels(self, mut power: u8x16<S>) -> u8x16<S> {
        let mut labels = self.identity;
        for _ in 0..LANES.ilog2() {
            labels = labels.min(then(power, labels));
            power = then(power, power);
        }
        labels
    }
}

#[inline(always)]
fn then<S: Simd>(first: u8x16<S>, second: u8x16<S>) -> u8x16<S> {
    second.swizzle_dyn_within_blocks(first)
}

/// Sends each point to the first one on its cycle of `next` that has the same label.
#[inline(always)]
fn restricted<S: Simd>(next: u8x16<S>, labels: u8x16<S>) -> u8x16<S> {
    // The powers are tried from the highest down, so that no branch depends on the blocks.
    let mut powers = [next; LANES];
    for exponent in 1..LANES {
        powers[exponent] = then(powers[exponent / 2], powers[(exponent - 1) / 2]);
    }
    let mut found = powers[LANES - 1];
    for exponent in (0..LANES - 1).rev() {
        found = then(powers[exponent], labels).simd_eq(labels).select(powers[exponent], found);
    }
    found
}
