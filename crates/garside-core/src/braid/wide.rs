//! Braids on any number of strands.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Range;

use fearless_simd::Level;

use super::exchange::exchange;
use super::{BraidStructure, Kernel, MAX_STRANDS, check_strands, permutation, strand_methods};
use crate::budget::{reserve, spend, stop};
use crate::layers::{Crossings, Layered};
use crate::{Garside, Result, Sign};

/// The strands whose letters are spelled between two looks at the budget.
const SPELLED_STRANDS: usize = 256;

/// The braid group on 1 to [`MAX_STRANDS`] strands. A lattice operation takes O(n log n) steps, and
/// O(n) on braids with few crossings and on their complements. On up to 64 strands,
/// [`Kernel::run`] offers faster types. Groups on as many strands are equal, whatever their kernels.
#[derive(Clone, Debug)]
pub struct Braids {
    strands: usize,
    /// The vector instructions, if any are to be used.
    level: Option<Level>,
}

impl PartialEq for Braids {
    fn eq(&self, other: &Self) -> bool {
        self.strands == other.strands
    }
}

impl Eq for Braids {}

impl Hash for Braids {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.strands.hash(state);
    }
}

/// A simple element of [`Braids`].
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Permutation(
    /// The images, then those of the inverse.
    Box<[u16]>,
);

impl Permutation {
    fn from_images(images: impl ExactSizeIterator<Item = u16>) -> Self {
        let n = images.len();
        let mut both = vec![0; 2 * n].into_boxed_slice();
        let (forward, inverse) = both.split_at_mut(n);
        for ((start, slot), end) in (0..).zip(forward).zip(images) {
            *slot = end;
            inverse[usize::from(end)] = start;
        }
        Self(both)
    }

    fn images(&self) -> &[u16] {
        &self.0[..self.0.len() / 2]
    }

    fn inverse(&self) -> &[u16] {
        &self.0[self.0.len() / 2..]
    }

    /// The images, and those of the inverse.
    fn halves(&mut self) -> (&mut [u16], &mut [u16]) {
        self.0.split_at_mut(self.0.len() / 2)
    }

    /// The simple braid that the same letters spell backwards.
    fn reversed(mut self) -> Self {
        let (forward, inverse) = self.halves();
        forward.swap_with_slice(inverse);
        self
    }

    fn composition(first: &[u16], second: &[u16]) -> Self {
        Self::from_images(first.iter().map(|&i| second[usize::from(i)]))
    }
}

/// Makes `inverse` that of `images` again, after these entries have changed places.
fn invert(images: &[u16], changed: Range<usize>, inverse: &mut [u16]) {
    // Unrolled, the stores are all that this costs.
    let (pieces, rest) = images[changed.clone()].as_chunks::<8>();
    let mut start = changed.start as u16;
    let mut place = |end: &u16| {
        inverse[usize::from(*end)] = start;
        start += 1;
    };
    for piece in pieces {
        piece.iter().for_each(&mut place);
    }
    rest.iter().for_each(place);
}

/// Whether the entries are `first`, `first + step`, …. Whole pieces are compared in vectors.
#[inline]
fn is_progression(images: &[u16], first: u16, step: i16) -> bool {
    let (pieces, rest) = images.as_chunks::<16>();
    let mut wanted: [u16; 16] = std::array::from_fn(|i| first.wrapping_add_signed(step * i as i16));
    for piece in pieces {
        if *piece != wanted {
            return false;
        }
        wanted = wanted.map(|image| image.wrapping_add_signed(16 * step));
    }
    rest.iter().zip(wanted).all(|(&image, wanted)| image == wanted)
}

impl fmt::Debug for Permutation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.images().fmt(f)
    }
}

impl Braids {
    /// The braid group on this many strands, with this processor's best instructions.
    ///
    /// # Errors
    /// If `strands` is 0 or above [`MAX_STRANDS`].
    pub fn new(strands: usize) -> Result<Self> {
        Self::with_kernel(strands, Kernel::Auto)
    }

    /// The same with the given instructions. [`Kernel::Portable`] is scalar code.
    ///
    /// # Errors
    /// Also if the processor lacks them.
    pub fn with_kernel(strands: usize, kernel: Kernel) -> Result<Self> {
        check_strands(strands, MAX_STRANDS)?;
        let level = kernel.level()?;
        Ok(Self { strands, level: (kernel != Kernel::Portable).then_some(level) })
    }

    fn mirror(&self) -> impl Fn(&u16) -> u16 + Copy {
        let last = self.strands as u16 - 1;
        move |position| last - position
    }

    /// The meet of the braids with the images `a` and `b`. `starts` is the inverse of `b`.
    fn common(&self, a: &[u16], b: &[u16], starts: &[u16]) -> Permutation {
        let mut both = Vec::with_capacity(2 * self.strands);
        both.extend(a.iter().map(self.mirror()));
        both.extend_from_slice(b);
        let mut meet = Permutation(both.into());
        let (images, inverse) = meet.halves();
        exchange(self.level, images, inverse);
        for end in &mut *inverse {
            *end = starts[usize::from(*end)];
        }
        invert(inverse, 0..self.strands, images);
        meet
    }

    /// Replaces t by x⁻¹(x ∨ t). Mirroring the images turns the join into a meet.
    fn divide_join(&self, x: &Permutation, t: &mut Permutation) {
        let (images, inverse) = t.halves();
        for end in &mut *images {
            *end = self.mirror()(end);
        }
        inverse.copy_from_slice(x.images());
        exchange(self.level, inverse, images);
        inverse.reverse();
        invert(inverse, 0..self.strands, images);
    }
}

impl BraidStructure for Braids {
    fn strands(&self) -> usize {
        self.strands
    }

    fn with_strands(&self, strands: usize) -> Result<Self> {
        check_strands(strands, MAX_STRANDS)?;
        Ok(Self { strands, ..*self })
    }

    fn simple(&self, images: &[u32]) -> Result<Permutation> {
        permutation::check(images, self.strands)?;
        Ok(Permutation::from_images(images.iter().map(|&image| image as u16)))
    }
}

impl Garside for Braids {
    type Simple = Permutation;

    strand_methods!();

    fn identity(&self) -> Permutation {
        let mut both = Vec::with_capacity(2 * self.strands);
        both.extend(0..self.strands as u16);
        both.extend_from_within(..);
        Permutation(both.into())
    }

    fn delta(&self) -> Permutation {
        Permutation::from_images((0..self.strands as u16).rev())
    }

    fn atom(&self, index: usize) -> Permutation {
        let mut atom = self.identity();
        atom.0.swap(index, index + 1);
        atom.0.swap(self.strands + index, self.strands + index + 1);
        atom
    }

    fn starts_with(&self, s: &Permutation, atom: usize) -> bool {
        s.images()[atom] > s.images()[atom + 1]
    }

    fn ends_with(&self, s: &Permutation, atom: usize) -> bool {
        s.inverse()[atom] > s.inverse()[atom + 1]
    }

    fn product(&self, a: &Permutation, b: &Permutation) -> Permutation {
        Permutation::composition(a.images(), b.images())
    }

    fn left_quotient(&self, a: &Permutation, b: &Permutation) -> Permutation {
        Permutation::composition(a.inverse(), b.images())
    }

    fn right_quotient(&self, a: &Permutation, b: &Permutation) -> Permutation {
        Permutation::composition(a.images(), b.inverse())
    }

    fn spell(&self, s: &Permutation, word: &mut Vec<i32>) {
        let code = permutation::code(s.images());
        for (first, part) in (0..).step_by(SPELLED_STRANDS).zip(code.chunks(SPELLED_STRANDS)) {
            if first > 0
                && let Err(error) = reserve(size_of_val(&word[..]) as u64)
            {
                stop(error);
            }
            permutation::spell(first, part, word);
        }
    }

    fn length(&self, s: &Permutation) -> usize {
        permutation::code(s.images()).iter().map(|&count| usize::from(count)).sum()
    }

    fn permutation(&self, s: &Permutation) -> Option<Vec<u32>> {
        Some(s.images().iter().map(|&image| image.into()).collect())
    }

    fn is_identity(&self, s: &Permutation) -> bool {
        is_progression(s.images(), 0, 1)
    }

    fn is_delta(&self, s: &Permutation) -> bool {
        is_progression(s.images(), self.strands as u16 - 1, -1)
    }

    fn complement(&self, s: &Permutation) -> Permutation {
        let mut both = Vec::with_capacity(s.0.len());
        both.extend(s.inverse().iter().map(self.mirror()));
        both.extend(s.images().iter().rev());
        Permutation(both.into())
    }

    fn left_complement(&self, s: &Permutation) -> Permutation {
        let mut both = Vec::with_capacity(s.0.len());
        both.extend(s.inverse().iter().rev());
        both.extend(s.images().iter().map(self.mirror()));
        Permutation(both.into())
    }

    fn tau(&self, s: &Permutation, power: i64) -> Permutation {
        if power % 2 == 0 {
            return s.clone();
        }
        let mut both = Vec::with_capacity(s.0.len());
        both.extend(s.images().iter().rev().map(self.mirror()));
        both.extend(s.inverse().iter().rev().map(self.mirror()));
        Permutation(both.into())
    }

    fn meet(&self, a: &Permutation, b: &Permutation) -> Permutation {
        self.common(a.images(), b.images(), b.inverse())
    }

    fn suffix_meet(&self, a: &Permutation, b: &Permutation) -> Permutation {
        self.common(a.inverse(), b.inverse(), b.images()).reversed()
    }

    fn join(&self, a: &Permutation, b: &Permutation) -> Permutation {
        let mut rest = b.clone();
        self.divide_join(a, &mut rest);
        let (images, inverse) = rest.halves();
        for start in &mut *inverse {
            *start = a.inverse()[usize::from(*start)];
        }
        invert(inverse, 0..self.strands, images);
        rest
    }

    fn left_weight(&self, a: &mut Permutation, b: &mut Permutation) -> bool {
        let (a_images, a_inverse) = a.halves();
        let (b_images, b_inverse) = b.halves();
        let changed = exchange(self.level, a_inverse, b_images);
        invert(a_inverse, changed.clone(), a_images);
        invert(b_images, changed.clone(), b_inverse);
        !changed.is_empty()
    }

    fn head(&self, factors: &[Permutation], s: &Permutation) -> Permutation {
        let mut head = s.clone();
        for x in factors.iter().rev() {
            spend(self, 1);
            let (images, inverse) = head.halves();
            inverse.copy_from_slice(x.inverse());
            exchange(self.level, inverse, images);
            invert(inverse, 0..self.strands, images);
        }
        head
    }

    fn residual(&self, factors: &[Permutation], t: &Permutation) -> Permutation {
        let mut t = t.clone();
        for x in factors {
            if self.is_identity(&t) {
                break;
            }
            spend(self, 1);
            self.divide_join(x, &mut t);
        }
        t
    }

    fn gather(&self, word: &[i32], emit: &mut impl FnMut(&Permutation, Sign)) {
        let blank: Vec<u16> = (0..self.strands as u16).collect();
        let (crossed, exchange) =
            (|l: &Vec<u16>, i: usize| l[i] > l[i + 1], |l: &mut Vec<u16>, i| l.swap(i, i + 1));
        let layers = Crossings { strands: self.strands, blank, crossed, exchange };
        layers.layers(word, self.strands - 1, |layer, sign| {
            let s = Permutation::from_images(layer.iter().copied());
            emit(&if sign == Sign::Positive { s.reversed() } else { s }, sign);
        });
    }

    fn pack(&self, s: &Permutation, bytes: &mut Vec<u8>) {
        bytes.extend(s.images().iter().map(|&image| image as u8));
        if self.strands > 256 {
            bytes.extend(s.images().iter().map(|&image| (image >> 8) as u8));
        }
    }

    fn unpack(&self, bytes: &mut &[u8]) -> Permutation {
        let (low, rest) = bytes.split_at(self.strands);
        let (high, rest) = rest.split_at(if self.strands > 256 { self.strands } else { 0 });
        *bytes = rest;
        let image = |(i, &low)| u16::from_le_bytes([low, high.get(i).copied().unwrap_or(0)]);
        Permutation::from_images(low.iter().enumerate().map(image))
    }

    fn simple_bytes(&self) -> usize {
        size_of::<Permutation>() + 4 * self.strands + 16
    }
}
