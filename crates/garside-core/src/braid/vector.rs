//! Braids on up to 16 and up to 64 strands, on the vector kernel.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use fearless_simd::{Level, u8x16, u8x64};

use super::kernel::{Kernel, Lattice, vectorized};
use super::{BraidStructure, check_strands, permutation, strand_methods};
use crate::budget::spend;
use crate::layers::{Crossings, Layered};
use crate::{Garside, Result, Sign};

/// The factors that the kernel goes through between two calls of [`spend`].
const BATCH: usize = 1024;

/// A simple element of [`Braids16`] or [`Braids64`]: a permutation and its inverse, a byte for
/// each of `N` lanes.
#[derive(Clone, Copy)]
#[repr(align(16))]
pub struct PermutationLanes<const N: usize> {
    pub(super) images: [u8; N],
    pub(super) inverse: [u8; N],
}

impl<const N: usize> PermutationLanes<N> {
    const FIXED: [u8; N] = {
        let (mut lanes, mut lane) = ([0; N], 0);
        while lane < N {
            lanes[lane] = lane as u8;
            lane += 1;
        }
        lanes
    };
    pub(super) const IDENTITY: Self = Self { images: Self::FIXED, inverse: Self::FIXED };

    #[inline]
    fn from_images(images: impl Iterator<Item = u8>) -> Self {
        let mut s = Self::IDENTITY;
        for (start, end) in (0..N).zip(images) {
            (s.images[start], s.inverse[usize::from(end) % N]) = (end, start as u8);
        }
        s
    }

    #[inline]
    fn reversed(self) -> Self {
        Self { images: self.inverse, inverse: self.images }
    }
}

impl<const N: usize> PartialEq for PermutationLanes<N> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        // Most permutations differ early, and 16 bytes are compared at once.
        let first = |s: &Self| s.images.first_chunk().map(|&lanes| u128::from_ne_bytes(lanes));
        first(self) == first(other) && (N == 16 || self.images == other.images)
    }
}

impl<const N: usize> Eq for PermutationLanes<N> {}

impl<const N: usize> PartialOrd for PermutationLanes<N> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<const N: usize> Ord for PermutationLanes<N> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let mut at = 0;
        while let (Some(ours), Some(theirs)) =
            (self.images[at..].first_chunk(), other.images[at..].first_chunk())
        {
            if ours != theirs {
                return u64::from_be_bytes(*ours).cmp(&u64::from_be_bytes(*theirs));
            }
            at += 8;
        }
        Ordering::Equal
    }
}

impl<const N: usize> Hash for PermutationLanes<N> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write(&self.images);
    }
}

impl<const N: usize> fmt::Debug for PermutationLanes<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let moved = (0..N).rposition(|lane| self.images[lane] != lane as u8);
        self.images[..moved.map_or(0, |lane| lane + 1)].fmt(f)
    }
}

/// The sum of at most 64 bytes, each below 64, by arithmetic in words.
#[inline(always)]
fn sum_of_bytes(bytes: &[u8]) -> usize {
    const EVEN: u64 = 0x00ff_00ff_00ff_00ff;
    let words = bytes.as_chunks::<8>().0.iter().map(|&chunk| u64::from_le_bytes(chunk));
    let quarters: u64 = words.map(|word| (word + (word >> 8)) & EVEN).sum();
    (quarters.wrapping_mul(0x0001_0001_0001_0001) >> 48) as usize
}

/// Evaluates `$body` with the group's instruction set enabled and `$k` bound to its [`Lattice`].
macro_rules! kernel {
    ($group:ident, $vector:ident, $k:ident => $body:expr) => {
        vectorized!($group.level, simd => {
            let $k = Lattice::<_, $vector<_>>::new(simd, $group.strands, &$group.delta.images);
            $body
        })
    };
}

/// The same for the operations that meet. With AVX2 it pays to leave out lanes that are not used.
macro_rules! narrow_kernel {
    ($group:ident, u8x64, $k:ident => $body:expr) => {
        match $group.level {
            #[cfg(target_arch = "x86_64")]
            Level::Avx2(simd) if $group.strands <= 32 => fearless_simd::Simd::vectorize(
                simd,
                #[inline(always)]
                || {
                    let delta = &$group.delta.images;
                    let $k = Lattice::<_, fearless_simd::u8x32<_>>::new(simd, $group.strands, delta);
                    $body
                },
            ),
            _ => kernel!($group, u8x64, $k => $body),
        }
    };
    ($group:ident, $vector:ident, $k:ident => $body:expr) => {
        kernel!($group, $vector, $k => $body)
    };
}

// Two plain types rather than one generic type, so that the kernel is compiled here, optimized,
// and not again in each crate that uses it.
macro_rules! vector_braids {
    ($name:ident, $lanes:literal, $vector:ident) => {
        #[doc = concat!("The braid group on 1 to ", $lanes, " strands, on the vector kernel.")]
        #[derive(Clone, Debug)]
        pub struct $name {
            strands: usize,
            level: Level,
            delta: PermutationLanes<$lanes>,
        }

        impl $name {
            /// The braid group on this many strands, with this processor's best instructions.
            ///
            /// # Errors
            #[doc = concat!("If `strands` is 0 or above ", $lanes, ".")]
            pub fn new(strands: usize) -> Result<Self> {
                Self::with_kernel(strands, Kernel::Auto)
            }

            /// The same with the given instructions.
            ///
            /// # Errors
            /// Also if the processor lacks them.
            pub fn with_kernel(strands: usize, kernel: Kernel) -> Result<Self> {
                Self::with_level(strands, kernel.level()?)
            }

            fn with_level(strands: usize, level: Level) -> Result<Self> {
                check_strands(strands, $lanes)?;
                let delta = PermutationLanes::from_images((0..strands as u8).rev());
                Ok(Self { strands, level, delta })
            }

            /// Not generic, so that its loop is compiled here and not with each caller of `gather`.
            fn with_images(&self, images: &[u8; $lanes]) -> PermutationLanes<$lanes> {
                PermutationLanes::from_images(images[..self.strands].iter().copied())
            }

            /// For each strand, how many earlier ones it crosses.
            fn code(&self, s: &PermutationLanes<$lanes>) -> [u8; $lanes] {
                narrow_kernel!(self, $vector, k => k.code(k.load(s)))
            }
        }

        impl BraidStructure for $name {
            #[inline]
            fn strands(&self) -> usize {
                self.strands
            }

            fn with_strands(&self, strands: usize) -> Result<Self> {
                Self::with_level(strands, self.level)
            }

            fn simple(&self, images: &[u32]) -> Result<Self::Simple> {
                permutation::check(images, self.strands)?;
                Ok(PermutationLanes::from_images(images.iter().map(|&image| image as u8)))
            }
        }

        impl Garside for $name {
            type Simple = PermutationLanes<$lanes>;

            strand_methods!();

            #[inline]
            fn identity(&self) -> Self::Simple {
                PermutationLanes::IDENTITY
            }

            #[inline]
            fn delta(&self) -> Self::Simple {
                self.delta
            }

            #[inline]
            fn atom(&self, index: usize) -> Self::Simple {
                static ATOMS: [PermutationLanes<$lanes>; $lanes - 1] = {
                    let (mut atoms, mut i) = ([PermutationLanes::IDENTITY; $lanes - 1], 0);
                    while i < $lanes - 1 {
                        atoms[i].images.swap(i, i + 1);
                        atoms[i].inverse.swap(i, i + 1);
                        i += 1;
                    }
                    atoms
                };
                ATOMS[index]
            }

            #[inline]
            fn starts_with(&self, s: &Self::Simple, atom: usize) -> bool {
                s.images[atom] > s.images[atom + 1]
            }

            #[inline]
            fn ends_with(&self, s: &Self::Simple, atom: usize) -> bool {
                s.inverse[atom] > s.inverse[atom + 1]
            }

            fn product(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
                kernel!(self, $vector, k => k.store(k.product(k.load(a), k.load(b))))
            }

            fn left_quotient(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
                kernel!(self, $vector, k => k.store(k.product(k.load(a).reversed(), k.load(b))))
            }

            fn right_quotient(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
                kernel!(self, $vector, k => k.store(k.product(k.load(a), k.load(b).reversed())))
            }

            fn spell(&self, s: &Self::Simple, word: &mut Vec<i32>) {
                permutation::spell(0, &self.code(s)[..self.strands], word);
            }

            fn length(&self, s: &Self::Simple) -> usize {
                narrow_kernel!(self, $vector, k => sum_of_bytes(&k.code::<$lanes>(k.load(s))))
            }

            fn permutation(&self, s: &Self::Simple) -> Option<Vec<u32>> {
                Some(s.images[..self.strands].iter().map(|&image| image.into()).collect())
            }

            fn permute(&self, s: &Self::Simple, points: &mut [u32]) {
                crate::support::compose(points, &s.images);
            }

            #[inline]
            fn is_delta(&self, s: &Self::Simple) -> bool {
                *s == self.delta
            }

            fn next_atom(&self, s: &Self::Simple, from: usize) -> Option<usize> {
                let atoms = kernel!(self, $vector, k => k.starting_set(k.load(s))) >> from.min(63);
                (atoms != 0).then(|| from + atoms.trailing_zeros() as usize)
            }

            fn is_prefix(&self, a: &Self::Simple, b: &Self::Simple) -> bool {
                if $lanes > 16 {
                    return self.meet(b, a) == *a;
                }
                kernel!(self, u8x16, k => k.is_prefix(k.load(a), k.load(b)))
            }

            fn complement(&self, s: &Self::Simple) -> Self::Simple {
                kernel!(self, $vector, k => k.store(k.complement(k.load(s))))
            }

            fn left_complement(&self, s: &Self::Simple) -> Self::Simple {
                kernel!(self, $vector, k => k.store(k.mirrored(k.load(s)).reversed()))
            }

            #[inline]
            fn tau(&self, s: &Self::Simple, power: i64) -> Self::Simple {
                #[inline(never)]
                fn twisted(g: &$name, s: &PermutationLanes<$lanes>) -> PermutationLanes<$lanes> {
                    kernel!(g, $vector, k => k.store(k.complement(k.complement(k.load(s)))))
                }
                if power & 1 == 0 { *s } else { twisted(self, s) }
            }

            fn meet(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
                narrow_kernel!(self, $vector, k => k.store(k.meet(k.load(a), k.load(b))))
            }

            fn suffix_meet(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
                self.meet(&a.reversed(), &b.reversed()).reversed()
            }

            fn join(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
                narrow_kernel!(self, $vector, k => k.store(k.join(k.load(a), k.load(b))))
            }

            fn left_weight(&self, a: &mut Self::Simple, b: &mut Self::Simple) -> bool {
                let mut pair = [*a, *b];
                let moved = self.sweep_forward(&mut pair) == 1;
                // A sweep does not start from the identity.
                if !moved && self.is_identity(a) {
                    std::mem::swap(a, b);
                    return !self.is_identity(a);
                }
                [*a, *b] = pair;
                moved
            }

            fn sweep_back(&self, factors: &mut [Self::Simple]) -> usize {
                let mut end = factors.len();
                loop {
                    let start = end.saturating_sub(BATCH);
                    let batch = &mut factors[start..end];
                    let at = narrow_kernel!(self, $vector, k => k.sweep_back(batch));
                    if at > 0 || start == 0 {
                        return start + at;
                    }
                    spend(self, BATCH);
                    end = start + 1;
                }
            }

            fn sweep_forward(&self, factors: &mut [Self::Simple]) -> usize {
                let mut start = 0;
                loop {
                    let end = factors.len().min(start + BATCH);
                    let batch = &mut factors[start..end];
                    start += narrow_kernel!(self, $vector, k => k.sweep_forward(batch));
                    if start + 1 < end || end == factors.len() {
                        return start;
                    }
                    spend(self, BATCH);
                }
            }

            fn head(&self, factors: &[Self::Simple], s: &Self::Simple) -> Self::Simple {
                if factors.len() > BATCH {
                    return factors.rchunks(BATCH).fold(*s, |s, batch| self.head(batch, &s));
                }
                spend(self, factors.len());
                narrow_kernel!(self, $vector, k => k.store(k.head(factors, k.load(s))))
            }

            fn residual(&self, factors: &[Self::Simple], t: &Self::Simple) -> Self::Simple {
                if factors.len() > BATCH {
                    return factors.chunks(BATCH).fold(*t, |t, batch| self.residual(batch, &t));
                }
                spend(self, factors.len());
                narrow_kernel!(self, $vector, k => k.store(k.residual(factors, k.load(t))))
            }

            fn gather(&self, word: &[i32], emit: &mut impl FnMut(&Self::Simple, Sign)) {
                let blank = PermutationLanes::<$lanes>::FIXED;
                let crossed = |layer: &[u8; $lanes], i: usize| layer[i] > layer[i + 1];
                let exchange = |layer: &mut [u8; $lanes], i| layer.swap(i, i + 1);
                let layers = Crossings { strands: self.strands, blank, crossed, exchange };
                layers.layers(word, self.strands - 1, |layer, sign| {
                    let s = self.with_images(layer);
                    emit(&if sign == Sign::Positive { s.reversed() } else { s }, sign);
                });
            }

            fn pack(&self, s: &Self::Simple, bytes: &mut Vec<u8>) {
                if $lanes == 16 {
                    let halves = s.images.as_chunks::<8>().0;
                    let packed = u64::from_le_bytes(halves[0]) | u64::from_le_bytes(halves[1]) << 4;
                    bytes.extend_from_slice(&packed.to_le_bytes());
                } else {
                    bytes.extend_from_slice(&s.images[..self.strands]);
                }
            }

            fn unpack(&self, bytes: &mut &[u8]) -> Self::Simple {
                let (packed, rest) = bytes.split_at(if $lanes == 16 { 8 } else { self.strands });
                *bytes = rest;
                if $lanes == 16 {
                    PermutationLanes::from_images((0..16).map(|i| packed[i % 8] >> (i / 8 * 4) & 15))
                } else {
                    PermutationLanes::from_images(packed.iter().copied())
                }
            }
        }
    };
}

vector_braids!(Braids16, 16, u8x16);
vector_braids!(Braids64, 64, u8x64);
