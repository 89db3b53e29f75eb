//! The reflections of a Coxeter group as the atoms of its dual structure, for c = sᵣ⋯s₁.

use std::hint::select_unpredictable;

use crate::budget::reserve;
use crate::coxeter::roots::{RootSystem, is_negative, positive_root, reflection};
use crate::{CoxeterMatrix, Result};

pub(super) const BITS: usize = usize::BITS as usize;
/// The words for 128 reflections. No set has fewer, and those that have more are on the heap.
pub(super) const INLINE: usize = 128 / usize::BITS as usize;

/// Up to this many words, a set has a power of two of them, and loops over them are unrolled.
pub(super) const UNROLLED: usize = 4 * INLINE;

pub(super) struct Reflections {
    pub(super) roots: RootSystem,
    /// Words in a set of reflections.
    pub(super) width: usize,
    /// For each reflection t, the set of those below t⁻¹c.
    pub(super) complements: Vec<usize>,
    /// The orbits of τ, one after the other.
    orbits: Vec<u16>,
    /// For each reflection, where its orbit starts, how long it is, and its own place in it.
    places: Vec<[u16; 3]>,
    /// τ⁻¹ of each reflection.
    pub(super) previous: Vec<u16>,
    /// Each reflection's place among the inversions of the c-sorting word of w₀.
    pub(super) order: Vec<u16>,
    /// Each reflection's length in the standard generators.
    pub(super) letters: Vec<u16>,
}

impl Reflections {
    pub(super) fn new(matrix: &CoxeterMatrix) -> Result<Self> {
        let roots = RootSystem::new(matrix);
        let (rank, count) = (roots.rank(), roots.reflection_count());

        // Read c, c, c, … and keep each letter that makes the word longer.
        let (mut frame, mut inversions) = (roots.identity(), Vec::with_capacity(count));
        for s in (0..rank).rev().cycle() {
            if inversions.len() == count {
                break;
            }
            if !is_negative(frame[s]) {
                inversions.push(reflection(frame[s]));
                roots.step(&mut frame, s);
            }
        }
        let mut order = vec![0; count];
        (0..).zip(&inversions).for_each(|(place, &t)| order[t] = place);

        let mut coxeter = roots.identity();
        (0..rank).rev().for_each(|s| roots.step(&mut coxeter, s));
        let previous: Vec<u16> = roots.expand(&coxeter).iter().map(|root| root >> 1).collect();

        let mut letters = Vec::with_capacity(count);
        for t in 0..count {
            letters.push(roots.origin(t).map_or(1, |(_, parent)| letters[parent] + 2));
        }

        let width = match count.div_ceil(usize::BITS as usize).max(INLINE) {
            words @ ..=UNROLLED => words.next_power_of_two(),
            words => words,
        };
        reserve((count * width * size_of::<usize>()) as u64)?;
        let mut all = Self {
            roots,
            width,
            complements: vec![0; count * width],
            orbits: Vec::with_capacity(count),
            places: vec![[0; 3]; count],
            previous,
            order,
            letters,
        };
        // The inversions of c meet every orbit, and for the one at s, t⁻¹c is c without s.
        for (s, &t) in (0..rank).rev().zip(&inversions) {
            if all.places[t][1] == 0 {
                all.add_orbit(t, s)?;
            }
        }
        Ok(all)
    }

    /// Fills in the orbit of `first`, whose complement is the standard parabolic without `s`.
    fn add_orbit(&mut self, first: usize, s: usize) -> Result<()> {
        let mut avoids = Vec::with_capacity(self.count());
        for t in 0..self.count() {
            avoids.push(self.roots.origin(t).map_or(t != s, |(by, of)| by != s && avoids[of]));
        }
        let mut below: Vec<usize> = (0..self.count()).filter(|&t| avoids[t]).collect();
        let (start, mut t) = (self.orbits.len(), first);
        while t != first || self.orbits.len() == start {
            if self.width > INLINE {
                reserve(0)?;
            }
            self.orbits.push(t as u16);
            let row = &mut self.complements[t * self.width..][..self.width];
            for u in &mut below {
                row[*u / BITS] |= 1 << (*u % BITS);
                *u = self.previous[*u].into();
            }
            t = self.previous[t].into();
        }
        let orbit = &mut self.orbits[start..];
        orbit.reverse();
        for (place, &t) in orbit.iter().enumerate() {
            self.places[usize::from(t)] = [start, orbit.len(), place].map(|n| n as u16);
        }
        Ok(())
    }

    #[inline]
    pub(super) fn count(&self) -> usize {
        self.order.len()
    }

    /// The reflections below t⁻¹c.
    #[inline]
    pub(super) fn complement(&self, t: usize) -> &[usize] {
        &self.complements[t * self.width..][..self.width]
    }

    /// `within` ∧ ∂f(s), for an automorphism f given on atoms: ∂ turns joins into meets.
    #[inline(always)]
    pub(super) fn avoid(&self, within: &mut [usize], s: &[usize], f: impl Fn(usize) -> usize) {
        const DOUBLE: usize = 2 * INLINE;
        match within.len() {
            INLINE => self.avoid_unrolled::<INLINE>(within, s, f),
            DOUBLE => self.avoid_unrolled::<DOUBLE>(within, s, f),
            UNROLLED => self.avoid_unrolled::<UNROLLED>(within, s, f),
            _ => {
                let mut rest = s.to_vec();
                while let Some(t) = first_one(&rest) {
                    intersect(&mut rest, self.complement(t));
                    intersect(within, self.complement(f(t)));
                }
            }
        }
    }

    #[inline(always)]
    fn avoid_unrolled<const W: usize>(
        &self,
        within: &mut [usize],
        s: &[usize],
        f: impl Fn(usize) -> usize,
    ) {
        let rows = self.complements.as_chunks::<W>().0;
        let mut rest = s.as_chunks::<W>().0[0];
        let mut result = within.as_chunks::<W>().0[0];
        while rest.iter().fold(0, |any, word| any | word) != 0 {
            // Which word holds the first reflection is as good as random, so it decides no branch.
            let mut t = 0;
            for (at, word) in rest.iter().enumerate().rev() {
                t = select_unpredictable(*word == 0, t, BITS * at + word.trailing_zeros() as usize);
            }
            intersect(&mut rest, &rows[t]);
            intersect(&mut result, &rows[f(t)]);
        }
        within[..W].copy_from_slice(&result);
    }

    /// Left-weights two sets. `all` is that of δ, and `scratch` has room for three.
    #[inline(always)]
    pub(super) fn left_weight(
        &self,
        a: &mut [usize],
        b: &mut [usize],
        all: &[usize],
        scratch: &mut [usize],
    ) -> bool {
        let (room, rest) = scratch.split_at_mut(all.len());
        let (moved, kept) = rest.split_at_mut(all.len());
        room.copy_from_slice(all);
        self.avoid(room, a, |t| t);
        moved.copy_from_slice(room);
        intersect(moved, b);
        if moved.iter().all(|&word| word == 0) {
            return false;
        }
        kept.copy_from_slice(all);
        self.avoid(kept, moved, |t| t);
        intersect(room, kept);
        intersect(b, kept);
        a.copy_from_slice(all);
        self.avoid(a, room, |t| self.previous[t].into());
        true
    }

    pub(super) fn orbit_length(&self, t: usize) -> usize {
        self.places[t][1].into()
    }

    /// c⁻ᵏ·t·cᵏ, for k = `power`.
    #[inline]
    pub(super) fn tau(&self, t: usize, power: u32) -> usize {
        let [start, length, place] = self.places[t].map(u32::from);
        self.orbits[(start + (place + power) % length) as usize].into()
    }

    /// Appends a shortest word for the atom t.
    ///
    /// Hurwitz moves along the c-sorting word u·s⋯ of w₀ lift t = u·s·u⁻¹ with u and u·s positive
    /// and reduced. That path leads to the chamber u·s and away again, so it is homotopic to any
    /// shortest one whose crossings are positive exactly at the inversions of u·s.
    pub(super) fn spell(&self, t: usize, word: &mut Vec<i32>) {
        let start = word.len();
        let mut core = t;
        while let Some((s, parent)) = self.roots.origin(core) {
            word.push(s as i32);
            core = parent;
        }
        let middle = word.len();
        word.push(core as i32);
        word.extend_from_within(start..middle);
        word[middle + 1..].reverse();
        let mut frame = self.roots.identity();
        for letter in &mut word[start..] {
            let s = *letter as usize;
            let positive = self.order[reflection(frame[s])] <= self.order[t];
            *letter = if positive { *letter + 1 } else { -*letter - 1 };
            self.roots.step(&mut frame, s);
        }
    }

    /// The permutation of the roots under a product of reflections, the first acting first.
    pub(super) fn permutation(&self, factors: &[usize]) -> Vec<u32> {
        let mut frame = self.roots.identity();
        factors.iter().for_each(|&t| self.roots.reflect_all(positive_root(t), &mut frame));
        self.roots.permutation(&frame)
    }
}

#[inline(always)]
pub(super) fn first_one(words: &[usize]) -> Option<usize> {
    let at = words.iter().position(|&word| word != 0)?;
    Some(BITS * at + words[at].trailing_zeros() as usize)
}

#[inline(always)]
pub(super) fn intersect(words: &mut [usize], other: &[usize]) {
    for (word, other) in words.iter_mut().zip(other) {
        *word &= other;
    }
}
