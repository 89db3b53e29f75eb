//! The Garside operations on non-crossing partitions.

use super::partition::{NonCrossingPartition as Partition, Points};
use super::{DualBraids, masks, vector};
use crate::budget::spend;
use crate::layers::{Descending, Layered};
use crate::row::Row;
use crate::{Garside, Sign};

/// A band that spans this many points counts as one step against the budget.
const LETTERS_PER_STEP: usize = 1024;

/// Appends the word of the band that joins the points s < t, counted from 0.
fn spell_band(s: usize, t: usize, word: &mut Vec<i32>) {
    let (low, high) = (s as i32 + 1, t as i32);
    word.extend((low..high + 1).rev());
    word.extend((low + 1..high + 1).map(|letter| -letter));
}

impl DualBraids {
    /// `point` modulo the number of strands, given that it is less than twice that.
    #[inline]
    fn wrap(&self, point: usize) -> usize {
        if point >= self.strands { point - self.strands } else { point }
    }
}

impl Garside for DualBraids {
    type Simple = Partition;

    #[inline]
    fn identity(&self) -> Partition {
        Partition::from_fn(self.strands, |i| i)
    }

    #[inline]
    fn delta(&self) -> Partition {
        Partition::from_fn(self.strands, |i| self.wrap(i + 1))
    }

    #[inline]
    fn atom_count(&self) -> usize {
        self.strands * (self.strands - 1) / 2
    }

    fn atom(&self, index: usize) -> Partition {
        let (gap, s) = self.atom_pair(index);
        self.transposition(s, s + gap)
    }

    #[inline]
    fn tau_order(&self) -> usize {
        if self.strands > 2 { self.strands } else { 1 }
    }

    fn starts_with(&self, simple: &Partition, atom: usize) -> bool {
        let (gap, s) = self.atom_pair(atom);
        simple.block_from(s).find(|&t| t >= s + gap) == Some(s + gap)
    }

    fn ends_with(&self, simple: &Partition, atom: usize) -> bool {
        self.starts_with(simple, atom)
    }

    fn product(&self, a: &Partition, b: &Partition) -> Partition {
        let (a, b) = (&a.0[..], &b.0[..]);
        Partition::from_fn(self.strands, |i| b[usize::from(a[i])].into())
    }

    fn left_quotient(&self, a: &Partition, b: &Partition) -> Partition {
        let (a, b) = (&a.0[..], &b.0[..]);
        Partition::scattered(self.strands, |i| (a[i].into(), b[i].into()))
    }

    fn right_quotient(&self, a: &Partition, b: &Partition) -> Partition {
        self.product(a, &Partition::scattered(self.strands, |i| (b.next(i), i)))
    }

    fn generator_count(&self) -> usize {
        self.strands - 1
    }

    fn spell_atom(&self, atom: usize, word: &mut Vec<i32>) {
        let (gap, s) = self.atom_pair(atom);
        spell_band(s, s + gap, word);
    }

    fn spell(&self, simple: &Partition, word: &mut Vec<i32>) {
        for (s, t) in simple.arcs().rev() {
            // Nested bands have as many letters as a simple braid has crossings.
            spend(self, (t - s) / LETTERS_PER_STEP);
            spell_band(s, t, word);
        }
    }

    fn length(&self, simple: &Partition) -> usize {
        simple.arcs().count()
    }

    fn letter_count(&self, simple: &Partition) -> usize {
        simple.arcs().map(|(s, t)| 2 * (t - s) - 1).sum()
    }

    fn relation_length(&self, i: usize, j: usize) -> Option<u32> {
        Some(crate::braid::relation_length(i, j))
    }

    fn is_dual_artin_tits(&self) -> bool {
        true
    }

    fn is_homogeneous(&self) -> bool {
        true
    }

    fn permutation(&self, simple: &Partition) -> Option<Vec<u32>> {
        Some(simple.0.iter().map(|&image| image.into()).collect())
    }

    #[inline]
    fn is_identity(&self, simple: &Partition) -> bool {
        match &simple.0 {
            Row::Inline(_, entries) => *entries == vector::ENDS[self.strands][0],
            Row::Heap(entries) => entries.is_sorted(),
        }
    }

    #[inline]
    fn is_delta(&self, simple: &Partition) -> bool {
        match &simple.0 {
            Row::Inline(_, entries) => *entries == vector::ENDS[self.strands][1],
            Row::Heap(_) => (0..self.strands).all(|i| simple.next(i) == self.wrap(i + 1)),
        }
    }

    fn next_atom(&self, simple: &Partition, from: usize) -> Option<usize> {
        if from >= self.atom_count() {
            return None;
        }
        simple.next_pair(self.atom_pair(from)).map(|pair| self.atom_index(pair))
    }

    fn is_prefix(&self, a: &Partition, b: &Partition) -> bool {
        a.refines(b)
    }

    fn complement(&self, s: &Partition) -> Partition {
        Partition::scattered(self.strands, |i| (s.next(i), self.wrap(i + 1)))
    }

    fn left_complement(&self, s: &Partition) -> Partition {
        Partition::scattered(self.strands, |i| (self.wrap(s.next(i) + self.strands - 1), i))
    }

    fn tau(&self, s: &Partition, power: i64) -> Partition {
        match (power.rem_euclid(self.strands as i64) as usize, &s.0) {
            (0, _) => s.clone(),
            (k, Row::Inline(points, entries)) => {
                Partition(Row::Inline(*points, vector::rotated(self.strands, entries, k)))
            }
            (k, Row::Heap(_)) => {
                Partition::scattered(self.strands, |i| (self.wrap(i + k), self.wrap(s.next(i) + k)))
            }
        }
    }

    fn meet(&self, a: &Partition, b: &Partition) -> Partition {
        a.meet(b)
    }

    fn suffix_meet(&self, a: &Partition, b: &Partition) -> Partition {
        a.meet(b)
    }

    fn left_weight(&self, a: &mut Partition, b: &mut Partition) -> bool {
        match (&mut a.0, &mut b.0) {
            (Row::Inline(_, a), Row::Inline(_, b)) => vector::left_weight(self.strands, a, b),
            (a, b) if self.strands <= masks::POINTS => masks::left_weight(a, b),
            _ => {
                let moved = self.complement(a).meet(b);
                if self.is_identity(&moved) {
                    return false;
                }
                *a = self.product(a, &moved);
                *b = self.left_quotient(&moved, b);
                true
            }
        }
    }

    fn head(&self, factors: &[Partition], s: &Partition) -> Partition {
        let mut head = s.clone();
        for x in factors.iter().rev() {
            spend(self, 1);
            let mut rest = std::mem::replace(&mut head, x.clone());
            self.left_weight(&mut head, &mut rest);
        }
        head
    }

    fn gather(&self, word: &[i32], emit: &mut impl FnMut(&Partition, Sign)) {
        let rank = self.strands - 1;
        let neighbours = |i: usize| [i.saturating_sub(1), i, (i + 1).min(rank - 1)];
        Descending { rank, neighbours }.layers(word, rank, |joined, sign| {
            let mut simple = self.identity();
            (1..self.strands).filter(|&i| joined[i - 1]).for_each(|i| simple.0.swap(i - 1, i));
            emit(&simple, sign);
        });
    }

    fn pack(&self, s: &Partition, bytes: &mut Vec<u8>) {
        s.0.pack(self.strands, bytes);
    }

    fn unpack(&self, bytes: &mut &[u8]) -> Partition {
        Partition(Points::unpack(self.strands, self.strands, bytes))
    }

    fn simple_bytes(&self) -> usize {
        size_of::<Partition>() + Points::heap_bytes(self.strands)
    }
}
