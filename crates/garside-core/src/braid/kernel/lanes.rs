//! The meet of two simple braids in vector registers, by odd–even transposition.
//!
//! The letter i is a common prefix when both permutations descend at i. All even letters can be
//! taken off at once, then all odd ones. Once an odd round takes nothing, nothing is left; that
//! happens within n rounds. Lanes beyond the strands hold fixed points and never descend.

use fearless_simd::{i8x16, i8x32, prelude::*, u8x16, u8x32, u8x64};

use super::Pair;
use super::rows::strip;

/// A vector of bytes, one for each strand.
pub(crate) trait Lanes<S: Simd>: SimdInt<S, Element = u8> {
    /// `self[indices[i]]` in each lane i.
    fn shuffle(self, indices: Self) -> Self;

    /// The meet of `b` and the braid whose images are ordered as the signed bytes of `a`.
    fn meet(simd: S, strands: usize, a: Self, b: Pair<Self>) -> Pair<Self>;
}

/// For each of 16 lanes, the lower or upper lane of its pair, when pairs start at `parity`.
const fn pairing(parity: u8, upper: u8) -> [u8; 16] {
    let mut lanes = [0; 16];
    let mut lane = 0;
    while lane < 16 {
        let alone = parity == 1 && (lane == 0 || lane == 15);
        lanes[lane as usize] = if alone { lane } else { lane - (lane + parity) % 2 + upper };
        lane += 1;
    }
    lanes
}

impl<S: Simd> Lanes<S> for u8x16<S> {
    #[inline(always)]
    fn shuffle(self, indices: Self) -> Self {
        self.swizzle_dyn_within_blocks(indices)
    }

    #[inline(always)]
    fn meet(simd: S, _: usize, mut a: Self, b: Pair<Self>) -> Pair<Self> {
        let identity = Self::from_fn(simd, |lane| lane as u8);
        let (mut rest, mut images) = (b.images, identity);
        macro_rules! round {
            ($parity:literal) => {{
                let lower = Self::load_array(simd, const { pairing($parity, 0) });
                let upper = Self::load_array(simd, const { pairing($parity, 1) });
                let partner = lower + upper - identity;
                let moves = descends(a, lower, upper) & descends(rest, lower, upper);
                a = moves.select(a.shuffle(partner), a);
                rest = moves.select(rest.shuffle(partner), rest);
                images = moves.select(partner, identity).shuffle(images);
                moves
            }};
        }
        loop {
            round!(0);
            if !round!(1).any_true() {
                return Pair { images, inverse: b.inverse.shuffle(rest) };
            }
        }
    }
}

#[inline(always)]
fn descends<S: Simd>(v: u8x16<S>, lower: u8x16<S>, upper: u8x16<S>) -> fearless_simd::mask8x16<S> {
    v.shuffle(lower).bitcast::<i8x16<S>>().simd_gt(v.shuffle(upper).bitcast::<i8x16<S>>())
}

/// SSE2 has no shuffle of bytes, and a loop compiles far more quickly than its emulation.
#[cfg(target_arch = "x86_64")]
#[inline(never)]
fn look_up(table: &[u8; 64], indices: &[u8; 64]) -> [u8; 64] {
    indices.map(|index| table[usize::from(index) % 64])
}

impl<S: Simd> Lanes<S> for u8x32<S> {
    #[inline(always)]
    fn shuffle(self, indices: Self) -> Self {
        self.swizzle_dyn(indices)
    }

    #[inline(always)]
    fn meet(simd: S, strands: usize, a: Self, b: Pair<Self>) -> Pair<Self> {
        let mut a: [i8x16<S>; 2] = a.bitcast::<i8x32<S>>().split().into();
        let mut rest: [i8x16<S>; 2] = b.images.bitcast::<i8x32<S>>().split().into();
        strip(simd, &mut a, &mut rest);
        from_rest::<S, Self, 32>(simd, strands, b, rest[0].combine(rest[1]).bitcast())
    }
}

impl<S: Simd> Lanes<S> for u8x64<S> {
    #[inline(always)]
    fn shuffle(self, indices: Self) -> Self {
        #[cfg(target_arch = "x86_64")]
        if self.simd.level().as_sse4_2().is_none() {
            return Self::load_array(self.simd, look_up(self.as_array(), indices.as_array()));
        }
        self.swizzle_dyn(indices)
    }

    #[inline(always)]
    fn meet(simd: S, strands: usize, a: Self, b: Pair<Self>) -> Pair<Self> {
        let mut rest = quarters(b.images);
        strip(simd, &mut quarters(a), &mut rest);
        let rest = rest[0].combine(rest[1]).combine(rest[2].combine(rest[3]));
        from_rest::<S, Self, 64>(simd, strands, b, rest.bitcast())
    }
}

/// Rows of 16 lanes, which rotate in one step.
#[inline(always)]
fn quarters<S: Simd>(v: u8x64<S>) -> [i8x16<S>; 4] {
    let (low, high) = v.split();
    let (low, high) = (low.split(), high.split());
    [low.0.bitcast(), low.1.bitcast(), high.0.bitcast(), high.1.bitcast()]
}

/// The prefix of `b` that leaves the images `rest`.
#[inline(always)]
fn from_rest<S: Simd, V: Lanes<S>, const N: usize>(
    simd: S,
    strands: usize,
    b: Pair<V>,
    rest: V,
) -> Pair<V> {
    let inverse = b.inverse.shuffle(rest);
    if rest.simd_eq(b.images).all_true() {
        return Pair { images: inverse, inverse };
    }
    let mut images: [u8; N] = std::array::from_fn(|lane| lane as u8);
    let pieces = inverse.as_slice().as_chunks::<8>().0;
    for (piece, starts) in pieces.iter().enumerate().take(strands.div_ceil(8)) {
        for (end, &start) in (8 * piece as u8..).zip(starts) {
            images[usize::from(start) % N] = end;
        }
    }
    Pair { images: V::from_slice(simd, &images), inverse }
}
