//! The dual structure, whose simple elements are the non-crossing partitions of a Coxeter group.

use std::fmt;
use std::sync::Arc;

use num_integer::Integer;

use super::reflections::{BITS, INLINE, Reflections, UNROLLED, first_one, intersect};
use crate::budget::spend;
use crate::convert::convert;
use crate::layers::{Descending, Layered};
use crate::row::Row;
use crate::{Artin, CoxeterMatrix, Element, Error, Garside, Result, Sign};

type Words = Row<usize, INLINE>;

/// An Artin–Tits group of spherical type, with the dual structure for δ = sᵣ⋯s₁.
///
/// The atoms are the reflections, with the standard generators first. A simple element is held
/// as the set of the atoms that divide it, so a meet is an intersection, and any other operation
/// is a few intersections for each generator. Roots are numbered as in [`Artin`].
///
/// ```
/// use garside_core::{Artin, DualArtin, Element, Garside};
///
/// let matrix = "H3".parse()?;
/// let (classical, dual) = (Artin::new(&matrix), DualArtin::new(&matrix)?);
/// assert_eq!(dual.atom_count(), 15);
/// let delta = Element::delta_power(&classical, 1);
/// assert_eq!(dual.from_classical(&classical, &delta)?, Element::delta_power(&dual, 5));
/// # Ok::<(), garside_core::Error>(())
/// ```
#[derive(Clone)]
pub struct DualArtin {
    reflections: Arc<Reflections>,
    delta: ReflectionSet,
    tau_order: usize,
}

/// A simple element of [`DualArtin`]: the set of the reflections that divide it.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ReflectionSet(Words);

impl ReflectionSet {
    #[inline]
    fn contains(&self, t: usize) -> bool {
        self.0[t / BITS] >> (t % BITS) & 1 == 1
    }

    #[inline]
    fn insert(&mut self, t: usize) {
        self.0[t / BITS] |= 1 << (t % BITS);
    }

    #[inline]
    fn first(&self) -> Option<usize> {
        first_one(&self.0)
    }

    /// The reflections.
    #[inline]
    fn members(&self) -> impl Iterator<Item = usize> {
        (0..).step_by(BITS).zip(&*self.0).flat_map(|(start, &word)| {
            let rests =
                std::iter::successors(Some(word), |&rest| Some(rest & rest.wrapping_sub(1)));
            rests
                .take_while(|&rest| rest != 0)
                .map(move |rest| start + rest.trailing_zeros() as usize)
        })
    }

    #[inline]
    fn intersect(&mut self, other: &[usize]) {
        intersect(&mut self.0, other);
    }
}

impl fmt::Debug for ReflectionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.members()).finish()
    }
}

impl DualArtin {
    /// The most reflections, which allows A180, B128, D128 and I2(16384).
    pub const MAX_REFLECTIONS: usize = 16_384;

    /// The greatest order of τ. Only products of several types can exceed it.
    pub const MAX_TAU_ORDER: usize = 1 << 20;

    /// The dual structure for this matrix and its numbering.
    ///
    /// # Errors
    /// If it exceeds [`MAX_REFLECTIONS`](Self::MAX_REFLECTIONS) or
    /// [`MAX_TAU_ORDER`](Self::MAX_TAU_ORDER).
    pub fn new(matrix: &CoxeterMatrix) -> Result<Self> {
        let count = matrix.reflection_count();
        if count > Self::MAX_REFLECTIONS {
            return Err(Error::limit(format!(
                "the Coxeter group has {count} reflections, and the limit for a dual structure is {}",
                Self::MAX_REFLECTIONS
            )));
        }
        let reflections = Reflections::new(matrix)?;
        let mut order = 1_u64;
        for t in 0..count {
            order = order.lcm(&(reflections.orbit_length(t) as u64));
            if order > Self::MAX_TAU_ORDER as u64 {
                return Err(Error::limit(format!(
                    "the least central power of δ exceeds the limit of {}",
                    Self::MAX_TAU_ORDER
                )));
            }
        }
        let mut delta = ReflectionSet(Words::zeroed(reflections.width));
        for t in 0..count {
            delta.insert(t);
        }
        Ok(Self { reflections: reflections.into(), delta, tau_order: order as usize })
    }

    /// The Coxeter matrix.
    pub fn matrix(&self) -> &CoxeterMatrix {
        &self.reflections.roots.matrix
    }

    /// The element `x` of the classical structure, in this one.
    ///
    /// # Errors
    /// If the matrices differ, the power of Δ would exceed [`MAX_EXPONENT`](crate::MAX_EXPONENT),
    /// or `x` is too long for [`Element::word`]. Powers of Δ² do not count towards that length
    /// if all components have the same Coxeter number.
    #[inline]
    pub fn from_classical(&self, artin: &Artin, x: &Element<Artin>) -> Result<Element<Self>> {
        convert(artin, self, x, self.full_twist(artin)?.map(|h| (2, h)))
    }

    /// The element `x` of this structure, in the classical one.
    ///
    /// # Errors
    /// As for [`from_classical`](Self::from_classical).
    #[inline]
    pub fn to_classical(&self, artin: &Artin, x: &Element<Self>) -> Result<Element<Artin>> {
        convert(self, artin, x, self.full_twist(artin)?.map(|h| (h, 2)))
    }

    /// The h with δʰ = Δ², which exists if all components have the same Coxeter number.
    fn full_twist(&self, artin: &Artin) -> Result<Option<usize>> {
        if artin.matrix() != self.matrix() {
            return Err(Error::input(format!(
                "the Coxeter matrices {} and {} differ",
                artin.matrix(),
                self.matrix()
            )));
        }
        Ok(crate::support::common_coxeter_number(self.matrix()))
    }

    /// Visits atoms whose product, and hence whose join, is `s`.
    #[inline]
    fn peel(&self, s: &ReflectionSet, mut visit: impl FnMut(usize)) {
        let mut rest = s.clone();
        while let Some(t) = rest.first() {
            visit(t);
            rest.intersect(self.reflections.complement(t));
        }
    }

    /// `within` ∧ ∂f(s), for an automorphism f given on atoms.
    #[inline]
    fn avoiding(
        &self,
        within: &ReflectionSet,
        s: &ReflectionSet,
        f: impl Fn(usize) -> usize,
    ) -> ReflectionSet {
        let mut result = within.clone();
        self.reflections.avoid(&mut result.0, &s.0, f);
        result
    }

    fn join_of(&self, atoms: impl Iterator<Item = usize>) -> ReflectionSet {
        let mut complement = self.delta();
        atoms.for_each(|t| complement.intersect(self.reflections.complement(t)));
        self.left_complement(&complement)
    }

    /// Visits the simple roots of the parabolic subgroup of `s`, in the order whose product is
    /// `s`. They have the shortest words.
    fn canonical_factors(&self, s: &ReflectionSet, mut visit: impl FnMut(usize)) {
        let mut rest = s.clone();
        while let Some(t) = rest.members().min_by_key(|&t| self.reflections.order[t]) {
            spend(self, 1);
            visit(t);
            rest.intersect(self.reflections.complement(t));
        }
    }
}

impl fmt::Debug for DualArtin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "DualArtin({})", self.matrix())
    }
}

impl Garside for DualArtin {
    type Simple = ReflectionSet;

    #[inline]
    fn identity(&self) -> ReflectionSet {
        ReflectionSet(Words::zeroed(self.reflections.width))
    }

    #[inline]
    fn delta(&self) -> ReflectionSet {
        self.delta.clone()
    }

    #[inline]
    fn atom_count(&self) -> usize {
        self.reflections.count()
    }

    #[inline]
    fn atom(&self, index: usize) -> ReflectionSet {
        let mut atom = self.identity();
        atom.insert(index);
        atom
    }

    #[inline]
    fn tau_order(&self) -> usize {
        self.tau_order
    }

    #[inline]
    fn starts_with(&self, s: &ReflectionSet, atom: usize) -> bool {
        s.contains(atom)
    }

    #[inline]
    fn ends_with(&self, s: &ReflectionSet, atom: usize) -> bool {
        self.starts_with(s, atom)
    }

    fn product(&self, a: &ReflectionSet, b: &ReflectionSet) -> ReflectionSet {
        self.join(a, b)
    }

    fn left_quotient(&self, a: &ReflectionSet, b: &ReflectionSet) -> ReflectionSet {
        self.avoiding(b, a, |t| t)
    }

    fn right_quotient(&self, a: &ReflectionSet, b: &ReflectionSet) -> ReflectionSet {
        self.avoiding(a, b, |t| self.reflections.previous[t].into())
    }

    fn generator_count(&self) -> usize {
        self.reflections.roots.rank()
    }

    fn spell_atom(&self, atom: usize, word: &mut Vec<i32>) {
        self.reflections.spell(atom, word);
    }

    fn spell(&self, s: &ReflectionSet, word: &mut Vec<i32>) {
        self.canonical_factors(s, |t| self.spell_atom(t, word));
    }

    fn length(&self, s: &ReflectionSet) -> usize {
        let mut length = 0;
        self.peel(s, |_| length += 1);
        length
    }

    fn letter_count(&self, s: &ReflectionSet) -> usize {
        let mut count = 0;
        self.canonical_factors(s, |t| count += usize::from(self.reflections.letters[t]));
        count
    }

    fn relation_length(&self, i: usize, j: usize) -> Option<u32> {
        Some(self.matrix().entry(i, j))
    }

    fn is_dual_artin_tits(&self) -> bool {
        true
    }

    fn is_homogeneous(&self) -> bool {
        true
    }

    fn permutation(&self, s: &ReflectionSet) -> Option<Vec<u32>> {
        let mut factors = Vec::new();
        self.peel(s, |t| factors.push(t));
        Some(self.reflections.permutation(&factors))
    }

    #[inline]
    fn is_identity(&self, s: &ReflectionSet) -> bool {
        s.first().is_none()
    }

    #[inline]
    fn is_delta(&self, s: &ReflectionSet) -> bool {
        *s == self.delta
    }

    fn next_atom(&self, s: &ReflectionSet, from: usize) -> Option<usize> {
        let (word, later) = s.0.get(from / BITS..)?.split_first()?;
        match word >> (from % BITS) {
            0 => Some(from - from % BITS + BITS + first_one(later)?),
            rest => Some(from + rest.trailing_zeros() as usize),
        }
    }

    #[inline]
    fn is_prefix(&self, a: &ReflectionSet, b: &ReflectionSet) -> bool {
        a.0.iter().zip(&*b.0).all(|(a, b)| a & !b == 0)
    }

    fn complement(&self, s: &ReflectionSet) -> ReflectionSet {
        self.left_quotient(s, &self.delta)
    }

    fn left_complement(&self, s: &ReflectionSet) -> ReflectionSet {
        self.right_quotient(&self.delta, s)
    }

    fn tau(&self, s: &ReflectionSet, power: i64) -> ReflectionSet {
        match power.rem_euclid(self.tau_order as i64) as u32 {
            0 => s.clone(),
            k => {
                self.complement(&self.avoiding(&self.delta, s, |t| self.reflections.tau(t, k - 1)))
            }
        }
    }

    #[inline]
    fn meet(&self, a: &ReflectionSet, b: &ReflectionSet) -> ReflectionSet {
        let mut meet = a.clone();
        meet.intersect(&b.0);
        meet
    }

    #[inline]
    fn suffix_meet(&self, a: &ReflectionSet, b: &ReflectionSet) -> ReflectionSet {
        self.meet(a, b)
    }

    fn left_weight(&self, a: &mut ReflectionSet, b: &mut ReflectionSet) -> bool {
        match (&mut a.0, &mut b.0, &self.delta.0) {
            (Row::Inline(_, a), Row::Inline(_, b), Row::Inline(_, all)) => {
                self.reflections.left_weight(a, b, all, &mut [0; 3 * INLINE])
            }
            (a, b, all) => {
                let mut scratch = Row::<usize, { 3 * UNROLLED }>::zeroed(3 * all.len());
                self.reflections.left_weight(a, b, all, &mut scratch)
            }
        }
    }

    fn gather(&self, word: &[i32], emit: &mut impl FnMut(&ReflectionSet, Sign)) {
        let (rank, neighbours) = (self.generator_count(), |i| self.reflections.roots.neighbours(i));
        Descending { rank, neighbours }.layers(word, rank, |layer, sign| {
            emit(&self.join_of((0..rank).filter(|&i| layer[i])), sign);
        });
    }

    fn pack(&self, s: &ReflectionSet, bytes: &mut Vec<u8>) {
        let (mut atoms, mut count) = (Row::<u16, 8>::zeroed(self.generator_count()), 0);
        self.peel(s, |t| {
            atoms[count] = t as u16 + 1;
            count += 1;
        });
        atoms.pack(self.atom_count() + 1, bytes);
    }

    fn unpack(&self, bytes: &mut &[u8]) -> ReflectionSet {
        let atoms = Row::<u16, 8>::unpack(self.generator_count(), self.atom_count() + 1, bytes);
        self.join_of(atoms.iter().map_while(|&atom| usize::from(atom).checked_sub(1)))
    }

    fn simple_bytes(&self) -> usize {
        size_of::<ReflectionSet>() + Words::heap_bytes(self.reflections.width)
    }
}
