//! The operations on simple braids, written once for every vector width and instruction set.

use fearless_simd::prelude::*;

use super::lanes::Lanes;
use crate::PermutationLanes;

/// A permutation and its inverse, so that products and quotients are single shuffles.
#[derive(Clone, Copy)]
pub(crate) struct Pair<V> {
    pub(super) images: V,
    pub(super) inverse: V,
}

impl<V> Pair<V> {
    /// The inverse permutation: the simple braid that the same letters spell backwards.
    #[inline(always)]
    pub(crate) fn reversed(self) -> Self {
        Self { images: self.inverse, inverse: self.images }
    }
}

/// A braid group's constants, held in registers for the length of one operation.
#[derive(Clone, Copy)]
pub(crate) struct Lattice<S, V> {
    simd: S,
    strands: usize,
    delta: V,
}

impl<S: Simd, V: Lanes<S>> Lattice<S, V> {
    #[inline(always)]
    pub(crate) fn new(simd: S, strands: usize, delta: &[u8]) -> Self {
        Self { simd, strands, delta: V::from_slice(simd, &delta[..V::LEN]) }
    }

    #[inline(always)]
    pub(crate) fn load<const N: usize>(self, s: &PermutationLanes<N>) -> Pair<V> {
        let images = V::from_slice(self.simd, &s.images[..V::LEN]);
        Pair { images, inverse: V::from_slice(self.simd, &s.inverse[..V::LEN]) }
    }

    #[inline(always)]
    pub(crate) fn store<const N: usize>(self, s: Pair<V>) -> PermutationLanes<N> {
        let mut stored = PermutationLanes::IDENTITY;
        s.images.store_slice(&mut stored.images[..V::LEN]);
        s.inverse.store_slice(&mut stored.inverse[..V::LEN]);
        stored
    }

    #[inline(always)]
    fn is_identity(self, s: Pair<V>) -> bool {
        s.images.simd_eq(V::from_fn(self.simd, |lane| lane as u8)).all_true()
    }

    /// The product in the symmetric group.
    #[inline(always)]
    pub(crate) fn product(self, a: Pair<V>, b: Pair<V>) -> Pair<V> {
        Pair { images: b.images.shuffle(a.images), inverse: a.inverse.shuffle(b.inverse) }
    }

    /// s·Δ in the symmetric group: exactly the other pairs of strands cross.
    #[inline(always)]
    pub(crate) fn mirrored(self, s: Pair<V>) -> Pair<V> {
        self.product(s, Pair { images: self.delta, inverse: self.delta })
    }

    #[inline(always)]
    pub(crate) fn complement(self, s: Pair<V>) -> Pair<V> {
        self.mirrored(s.reversed())
    }

    #[inline(always)]
    pub(crate) fn meet(self, a: Pair<V>, b: Pair<V>) -> Pair<V> {
        V::meet(self.simd, self.strands, a.images, b)
    }

    #[inline(always)]
    pub(crate) fn join(self, a: Pair<V>, b: Pair<V>) -> Pair<V> {
        self.mirrored(V::meet(self.simd, self.strands, !a.images, self.mirrored(b)))
    }

    /// ∂a ∧ b. The images of ∂a are ordered against those of a⁻¹.
    #[inline(always)]
    fn movable(self, a: Pair<V>, b: Pair<V>) -> Pair<V> {
        V::meet(self.simd, self.strands, !a.inverse, b)
    }

    #[inline(always)]
    pub(crate) fn is_prefix(self, a: Pair<V>, b: Pair<V>) -> bool {
        self.meet(b, a).images.simd_eq(a.images).all_true()
    }

    /// For each strand, how many earlier ones it crosses.
    #[inline(always)]
    pub(crate) fn code<const N: usize>(self, s: Pair<V>) -> [u8; N] {
        let lanes = V::from_fn(self.simd, |lane| lane as u8);
        let zero = V::splat(self.simd, 0);
        let one = V::splat(self.simd, 1);
        let mut counts = zero;
        if V::LEN == 16 {
            // Only so few lanes shift in one step.
            let mut earlier = s.images;
            for _ in 1..self.strands {
                earlier = earlier.shift_elements_right::<1>(0);
                counts += earlier.simd_gt(s.images).select(one, zero);
            }
        } else {
            let mut left = zero;
            for &end in &s.images.as_slice()[..self.strands - 1] {
                let crossed = lanes.simd_gt(left) & V::splat(self.simd, end).simd_gt(s.images);
                counts += crossed.select(one, zero);
                left += one;
            }
        }
        let mut code = [0; N];
        counts.store_slice(&mut code[..V::LEN]);
        code
    }

    /// Bit i says whether `s` starts with the atom i.
    #[inline(always)]
    pub(crate) fn starting_set(self, s: Pair<V>) -> u64 {
        let next = s.images.slide::<1>(V::splat(self.simd, 127));
        s.images.simd_gt(next).to_bitmask()
    }

    #[inline(always)]
    pub(crate) fn sweep_back<const N: usize>(self, factors: &mut [PermutationLanes<N>]) -> usize {
        let mut at = factors.len() - 1;
        let mut b = self.load(&factors[at]);
        while at > 0 && !b.images.simd_eq(self.delta).all_true() {
            let a = self.load(&factors[at - 1]);
            let moved = self.movable(a, b);
            if self.is_identity(moved) {
                break;
            }
            factors[at] = self.store(self.product(moved.reversed(), b));
            b = self.product(a, moved);
            at -= 1;
        }
        factors[at] = self.store(b);
        at
    }

    #[inline(always)]
    pub(crate) fn sweep_forward<const N: usize>(
        self,
        factors: &mut [PermutationLanes<N>],
    ) -> usize {
        let Some(first) = factors.first() else { return 0 };
        let (mut at, mut a) = (0, self.load(first));
        while at + 1 < factors.len() && !self.is_identity(a) {
            let b = self.load(&factors[at + 1]);
            let moved = self.movable(a, b);
            if self.is_identity(moved) {
                break;
            }
            factors[at] = self.store(self.product(a, moved));
            a = self.product(moved.reversed(), b);
            at += 1;
        }
        factors[at] = self.store(a);
        at
    }

    #[inline(always)]
    pub(crate) fn head<const N: usize>(
        self,
        factors: &[PermutationLanes<N>],
        mut s: Pair<V>,
    ) -> Pair<V> {
        for x in factors.iter().rev() {
            let x = self.load(x);
            s = self.product(x, self.movable(x, s));
        }
        s
    }

    #[inline(always)]
    pub(crate) fn residual<const N: usize>(
        self,
        factors: &[PermutationLanes<N>],
        mut t: Pair<V>,
    ) -> Pair<V> {
        for x in factors {
            if self.is_identity(t) {
                break;
            }
            let x = self.load(x);
            t = self.product(x.reversed(), self.join(x, t));
        }
        t
    }
}
