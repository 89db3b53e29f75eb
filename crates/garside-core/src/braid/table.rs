//! Braids on up to six strands, by table look-up.

use std::fmt;

use super::few::{Few, PIECE};
use super::symmetric::{ENTRIES, Entry, MOST, Tables, rank};
use super::{BraidStructure, check_strands, permutation, strand_methods};
use crate::budget::spend;
use crate::layers::{Crossings, Layered};
use crate::{Garside, Result, Sign};

/// The factors that a loop goes through between two calls of [`spend`], which costs as much as one.
const BATCH: usize = 1024;
/// The steps of a residual between two tests for its end. A wrong guess at one costs several steps.
const UNTESTED: usize = 8;

/// The braid group on 1 to 6 strands. Its simple elements are numbered, and each operation reads
/// a few entries of the symmetric group's tables, which are built on first use.
#[derive(Clone, Copy)]
pub struct Braids6 {
    strands: usize,
    /// The number of simple elements, and the length of a row of `products`.
    count: usize,
    entries: &'static [Entry; ENTRIES],
    words: &'static [[u8; 16]],
    products: &'static [u16],
    greatest_within: &'static [u16],
    few: Option<&'static Few>,
}

/// A simple element of [`Braids6`]: the rank of its permutation in lexicographic order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PermutationIndex(u16);

impl Braids6 {
    /// The braid group on this many strands.
    ///
    /// # Errors
    /// If `strands` is 0 or above 6.
    pub fn new(strands: usize) -> Result<Self> {
        check_strands(strands, MOST)?;
        let Tables { entries, words, products, greatest_within, few } = Tables::of(strands);
        Ok(Self {
            strands,
            count: (1..=strands).product(),
            entries,
            words,
            products,
            greatest_within,
            few: few.as_ref(),
        })
    }

    #[inline]
    fn entry(&self, s: &PermutationIndex) -> &'static Entry {
        &self.entries[usize::from(s.0) % ENTRIES]
    }

    #[inline]
    fn inverse(&self, s: &PermutationIndex) -> PermutationIndex {
        PermutationIndex(self.entry(s).inverse)
    }

    /// s·Δ in the symmetric group: exactly the other pairs cross.
    #[inline]
    fn mirrored(&self, s: &PermutationIndex) -> PermutationIndex {
        PermutationIndex(self.count as u16 - 1 - s.0)
    }

    /// Counts a batch against the budget at every so many steps of a loop.
    #[inline]
    fn pace(&self, step: usize) {
        if step % BATCH == BATCH - 1 {
            spend(self, BATCH);
        }
    }

    /// ∂a ∧ b.
    #[inline]
    fn movable(&self, a: &PermutationIndex, b: &PermutationIndex) -> PermutationIndex {
        self.within(!self.entry(a).end_crossings & self.entry(b).crossings)
    }

    /// Whether `a` ends with each atom that `b` starts with.
    #[inline]
    fn is_left_weighted(&self, a: &PermutationIndex, b: &PermutationIndex) -> bool {
        let atoms = (1 << (self.strands - 1)) - 1;
        !self.entry(a).end_crossings & self.entry(b).crossings & atoms == 0
    }

    /// The greatest simple braid with only these crossings, where there is a greatest: the
    /// lexicographic order extends the prefix order.
    #[inline]
    fn within(&self, crossings: u16) -> PermutationIndex {
        let all = self.greatest_within.len() - 1;
        PermutationIndex(self.greatest_within[usize::from(crossings) & all])
    }
}

impl fmt::Debug for Braids6 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Braids6").field("strands", &self.strands).finish_non_exhaustive()
    }
}

impl BraidStructure for Braids6 {
    #[inline]
    fn strands(&self) -> usize {
        self.strands
    }

    fn with_strands(&self, strands: usize) -> Result<Self> {
        Self::new(strands)
    }

    fn simple(&self, images: &[u32]) -> Result<PermutationIndex> {
        permutation::check(images, self.strands)?;
        let bytes: [u8; MOST] = std::array::from_fn(|i| images.get(i).map_or(0, |&end| end as u8));
        Ok(PermutationIndex(rank(&bytes[..self.strands])))
    }
}

impl Garside for Braids6 {
    type Simple = PermutationIndex;

    strand_methods!();

    #[inline]
    fn identity(&self) -> PermutationIndex {
        PermutationIndex(0)
    }

    #[inline]
    fn delta(&self) -> PermutationIndex {
        self.mirrored(&self.identity())
    }

    #[inline]
    fn atom(&self, index: usize) -> PermutationIndex {
        PermutationIndex(self.entries[0].steps[index])
    }

    #[inline]
    fn starts_with(&self, s: &PermutationIndex, atom: usize) -> bool {
        self.entry(s).crossings >> atom & 1 == 1
    }

    #[inline]
    fn ends_with(&self, s: &PermutationIndex, atom: usize) -> bool {
        self.entry(s).end_crossings >> atom & 1 == 1
    }

    #[inline]
    fn product(&self, a: &PermutationIndex, b: &PermutationIndex) -> PermutationIndex {
        PermutationIndex(self.products[usize::from(a.0) * self.count + usize::from(b.0)])
    }

    #[inline]
    fn left_quotient(&self, a: &PermutationIndex, b: &PermutationIndex) -> PermutationIndex {
        self.product(&self.inverse(a), b)
    }

    #[inline]
    fn right_quotient(&self, a: &PermutationIndex, b: &PermutationIndex) -> PermutationIndex {
        self.product(a, &self.inverse(b))
    }

    fn spell(&self, s: &PermutationIndex, word: &mut Vec<i32>) {
        let end = word.len() + self.length(s);
        word.extend_from_slice(&self.words[usize::from(s.0)].map(i32::from));
        word.truncate(end);
    }

    #[inline]
    fn length(&self, s: &PermutationIndex) -> usize {
        self.entry(s).length.into()
    }

    fn permutation(&self, s: &PermutationIndex) -> Option<Vec<u32>> {
        Some(self.entry(s).images[..self.strands].iter().map(|&image| image.into()).collect())
    }

    #[inline]
    fn permute(&self, s: &PermutationIndex, points: &mut [u32]) {
        crate::support::compose(points, &self.entry(s).images);
    }

    #[inline]
    fn next_atom(&self, s: &PermutationIndex, from: usize) -> Option<usize> {
        let atom = from + (self.entry(s).crossings >> from.min(MOST)).trailing_zeros() as usize;
        (atom < self.atom_count()).then_some(atom)
    }

    #[inline]
    fn is_prefix(&self, a: &PermutationIndex, b: &PermutationIndex) -> bool {
        self.entry(a).crossings & !self.entry(b).crossings == 0
    }

    #[inline]
    fn complement(&self, s: &PermutationIndex) -> PermutationIndex {
        self.mirrored(&self.inverse(s))
    }

    #[inline]
    fn left_complement(&self, s: &PermutationIndex) -> PermutationIndex {
        self.inverse(&self.mirrored(s))
    }

    #[inline]
    fn tau(&self, s: &PermutationIndex, power: i64) -> PermutationIndex {
        PermutationIndex(self.entry(s).twists[(power & 1) as usize])
    }

    #[inline]
    fn meet(&self, a: &PermutationIndex, b: &PermutationIndex) -> PermutationIndex {
        self.within(self.entry(a).crossings & self.entry(b).crossings)
    }

    #[inline]
    fn suffix_meet(&self, a: &PermutationIndex, b: &PermutationIndex) -> PermutationIndex {
        self.inverse(&self.within(self.entry(a).end_crossings & self.entry(b).end_crossings))
    }

    #[inline]
    fn join(&self, a: &PermutationIndex, b: &PermutationIndex) -> PermutationIndex {
        self.mirrored(&self.within(!(self.entry(a).crossings | self.entry(b).crossings)))
    }

    #[inline(always)]
    fn left_weight(&self, a: &mut PermutationIndex, b: &mut PermutationIndex) -> bool {
        if self.is_left_weighted(a, b) {
            return false;
        }
        let moved = self.movable(a, b);
        (*a, *b) = (self.product(a, &moved), self.left_quotient(&moved, b));
        true
    }

    #[inline]
    fn sweep_back(&self, factors: &mut [PermutationIndex]) -> usize {
        let mut at = factors.len() - 1;
        let mut b = factors[at];
        while at > 0 {
            let mut a = factors[at - 1];
            if self.is_delta(&b) | self.is_left_weighted(&a, &b) {
                break;
            }
            self.left_weight(&mut a, &mut b);
            factors[at] = b;
            b = a;
            at -= 1;
            self.pace(at);
        }
        factors[at] = b;
        at
    }

    #[inline]
    fn sweep_forward(&self, factors: &mut [PermutationIndex]) -> usize {
        let Some(mut a) = factors.first().copied() else { return 0 };
        let mut at = 0;
        while let Some(mut b) = factors.get(at + 1).copied() {
            if self.is_identity(&a) | self.is_left_weighted(&a, &b) {
                break;
            }
            self.left_weight(&mut a, &mut b);
            factors[at] = a;
            a = b;
            at += 1;
            self.pace(at);
        }
        factors[at] = a;
        at
    }

    fn head(&self, factors: &[PermutationIndex], s: &PermutationIndex) -> PermutationIndex {
        let mut head = *s;
        for (step, x) in factors.iter().rev().enumerate() {
            head = self.product(x, &self.movable(x, &head));
            self.pace(step);
        }
        head
    }

    fn residual(&self, factors: &[PermutationIndex], t: &PermutationIndex) -> PermutationIndex {
        let mut t = *t;
        for batch in factors.chunks(UNTESTED) {
            if self.is_identity(&t) {
                break;
            }
            for x in batch {
                t = self.left_quotient(x, &self.join(x, &t));
            }
            if batch.len() == UNTESTED {
                spend(self, UNTESTED);
            }
        }
        t
    }

    fn gather(&self, word: &[i32], emit: &mut impl FnMut(&PermutationIndex, Sign)) {
        if let Some(few) = self.few {
            let mut buffer = [0; 256];
            for piece in word.chunks(PIECE) {
                let (factors, power) = few.normal_form(piece, &mut buffer);
                for &factor in factors {
                    emit(&PermutationIndex(factor.into()), Sign::Positive);
                }
                for _ in 0..power.abs() {
                    emit(&self.delta(), if power > 0 { Sign::Positive } else { Sign::Negative });
                }
            }
            return;
        }
        let crossed = |layer: &PermutationIndex, i| self.ends_with(layer, i);
        let exchange =
            |layer: &mut PermutationIndex, i: usize| layer.0 = self.entry(layer).steps[i];
        let layers = Crossings { strands: self.strands, blank: self.identity(), crossed, exchange };
        layers.layers(word, self.strands - 1, |layer, sign| {
            emit(&if sign == Sign::Positive { *layer } else { self.inverse(layer) }, sign);
        });
    }

    #[inline]
    fn pack(&self, s: &PermutationIndex, bytes: &mut Vec<u8>) {
        bytes.extend_from_slice(&s.0.to_le_bytes());
    }

    #[inline]
    fn unpack(&self, bytes: &mut &[u8]) -> PermutationIndex {
        let index = u16::from_le_bytes([bytes[0], bytes[1]]);
        *bytes = &bytes[2..];
        PermutationIndex(index)
    }
}
