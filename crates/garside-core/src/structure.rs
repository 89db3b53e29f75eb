//! The trait for a Garside structure.

use std::fmt::Debug;
use std::hash::Hash;

use crate::budget::spend;

/// Whether a simple element stands in a product as itself or as its inverse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sign {
    /// The element itself.
    Positive,
    /// Its inverse.
    Negative,
}

/// A Garside structure of finite type: the lattice of simple elements of a group.
///
/// Ten small operations are required. All others follow their definitions, atom by atom, and a
/// structure overrides those that it can do faster. Neither τ² = 1 nor relations that keep
/// length are assumed.
///
/// Notation: a ≼ b says that a is a prefix of b, ∧ and ∨ are the meet and join in that order,
/// ∂a = a⁻¹Δ, and τ(a) = Δ⁻¹aΔ. Atoms are numbered from 0. In a word, the letter `i + 1` is the
/// atom `i`, so the standard generators must be the first atoms.
///
/// The methods trust their arguments: a simple element of another structure, or a broken
/// precondition, gives a meaningless result or a panic.
pub trait Garside: Send + Sync + Sized {
    /// A simple element. Equal elements must be equal values; the order is any total order.
    type Simple: Clone + Ord + Hash + Debug + Send + Sync;

    /// The neutral element.
    fn identity(&self) -> Self::Simple;

    /// The Garside element Δ.
    fn delta(&self) -> Self::Simple;

    /// The number of atoms.
    fn atom_count(&self) -> usize;

    /// The atom with this index.
    fn atom(&self, index: usize) -> Self::Simple;

    /// The order of τ: the least e > 0 for which Δᵉ is central.
    fn tau_order(&self) -> usize;

    /// Whether the atom is a prefix of `s`.
    fn starts_with(&self, s: &Self::Simple, atom: usize) -> bool;

    /// Whether the atom is a suffix of `s`.
    fn ends_with(&self, s: &Self::Simple, atom: usize) -> bool;

    /// a·b, given that it is simple.
    fn product(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple;

    /// a⁻¹·b, given that a is a prefix of b.
    fn left_quotient(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple;

    /// a·b⁻¹, given that b is a suffix of a.
    fn right_quotient(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple;

    /// The number of standard generators, in which words are written. By default, all atoms.
    fn generator_count(&self) -> usize {
        self.atom_count()
    }

    /// The m for which two standard generators s and t satisfy s·t·s⋯ = t·s·t⋯, with m letters on
    /// each side: 1 if they are equal, 2 if they commute. Words are shorter where it is known.
    fn relation_length(&self, _i: usize, _j: usize) -> Option<u32> {
        None
    }

    /// Appends a word for the atom. A structure with more atoms than generators overrides this.
    fn spell_atom(&self, atom: usize, word: &mut Vec<i32>) {
        word.push(atom as i32 + 1);
    }

    /// Appends a word in the standard generators for `s`.
    fn spell(&self, s: &Self::Simple, word: &mut Vec<i32>) {
        for_each_atom(self, s, |atom| self.spell_atom(atom, word));
    }

    /// The number of atoms in the decomposition of `s` that always takes the first atom it can.
    fn length(&self, s: &Self::Simple) -> usize {
        let mut length = 0;
        for_each_atom(self, s, |_| length += 1);
        length
    }

    /// The number of letters that [`spell`](Self::spell) appends.
    #[inline]
    fn letter_count(&self, s: &Self::Simple) -> usize {
        if self.generator_count() == self.atom_count() {
            return self.length(s);
        }
        let mut word = Vec::new();
        self.spell(s, &mut word);
        word.len()
    }

    /// Whether all relations between atoms keep length, so that exponent sums are defined.
    fn is_homogeneous(&self) -> bool {
        false
    }

    /// Whether this is a dual structure of an Artin–Tits group, in which the divisors of each simple
    /// element generate a parabolic subgroup. Long products are then split among those.
    #[doc(hidden)]
    fn is_dual_artin_tits(&self) -> bool {
        false
    }

    /// The image of `s` in the group's finite quotient, if it has a standard one: where each
    /// strand ends, or where each root goes. The left factor of a product acts first. The
    /// elements that map to the identity are the *pure* ones.
    fn permutation(&self, _s: &Self::Simple) -> Option<Vec<u32>> {
        None
    }

    /// Lets the [`permutation`](Self::permutation) of `s` act on each of the points, if it has one.
    #[doc(hidden)]
    fn permute(&self, s: &Self::Simple, points: &mut [u32]) {
        if let Some(images) = self.permutation(s) {
            crate::support::compose(points, &images);
        }
    }

    /// Whether `s` is 1.
    #[inline]
    fn is_identity(&self, s: &Self::Simple) -> bool {
        *s == self.identity()
    }

    /// Whether `s` is Δ.
    #[inline]
    fn is_delta(&self, s: &Self::Simple) -> bool {
        *s == self.delta()
    }

    /// The first atom that is a prefix of `s` and has an index of at least `from`.
    fn next_atom(&self, s: &Self::Simple, from: usize) -> Option<usize> {
        (from..self.atom_count()).find(|&atom| self.starts_with(s, atom))
    }

    /// Whether a ≼ b.
    fn is_prefix(&self, a: &Self::Simple, b: &Self::Simple) -> bool {
        self.meet(a, b) == *a
    }

    /// The right complement ∂s = s⁻¹Δ.
    fn complement(&self, s: &Self::Simple) -> Self::Simple {
        self.left_quotient(s, &self.delta())
    }

    /// The left complement ∂⁻¹s = Δs⁻¹.
    fn left_complement(&self, s: &Self::Simple) -> Self::Simple {
        self.right_quotient(&self.delta(), s)
    }

    /// τᵏ(s) = Δ⁻ᵏ·s·Δᵏ, for k = `power`.
    fn tau(&self, s: &Self::Simple, power: i64) -> Self::Simple {
        let steps = 2 * power.rem_euclid(self.tau_order() as i64);
        (0..steps).fold(s.clone(), |s, _| self.complement(&s))
    }

    /// The greatest common prefix a ∧ b.
    fn meet(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        let (mut rest, mut other) = (a.clone(), b.clone());
        while let Some(atom) = (0..self.atom_count())
            .find(|&atom| self.starts_with(&rest, atom) && self.starts_with(&other, atom))
        {
            let atom = self.atom(atom);
            (rest, other) = (self.left_quotient(&atom, &rest), self.left_quotient(&atom, &other));
        }
        self.right_quotient(a, &rest)
    }

    /// The greatest common suffix.
    fn suffix_meet(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        let (mut rest, mut other) = (a.clone(), b.clone());
        while let Some(atom) = (0..self.atom_count())
            .find(|&atom| self.ends_with(&rest, atom) && self.ends_with(&other, atom))
        {
            let atom = self.atom(atom);
            (rest, other) = (self.right_quotient(&rest, &atom), self.right_quotient(&other, &atom));
        }
        self.left_quotient(&rest, a)
    }

    /// The least element a ∨ b that has both as prefixes.
    fn join(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        self.left_complement(&self.suffix_meet(&self.complement(a), &self.complement(b)))
    }

    /// The least element that has both as suffixes.
    fn suffix_join(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        self.complement(&self.meet(&self.left_complement(a), &self.left_complement(b)))
    }

    /// Makes the pair left-weighted: moves as much as possible from `b` to `a`, keeping a·b.
    /// Returns whether anything moved.
    fn left_weight(&self, a: &mut Self::Simple, b: &mut Self::Simple) -> bool {
        let moved = self.meet(&self.complement(a), b);
        if self.is_identity(&moved) {
            return false;
        }
        (*a, *b) = (self.product(a, &moved), self.left_quotient(&moved, b));
        true
    }

    /// Left-weights neighbours from the last pair back, until a pair does not change or a factor
    /// becomes Δ. Returns the index of the last factor that grew, or that of the last factor.
    /// `factors` is not empty.
    fn sweep_back(&self, factors: &mut [Self::Simple]) -> usize {
        let mut at = factors.len() - 1;
        while let [.., a, b] = &mut factors[..=at] {
            if self.is_delta(b) || !self.left_weight(a, b) {
                break;
            }
            spend(self, 1);
            at -= 1;
        }
        at
    }

    /// Left-weights neighbours from the first pair on, until a pair does not change or a factor
    /// becomes 1. Returns the index of the last factor that shrank, or 0.
    fn sweep_forward(&self, factors: &mut [Self::Simple]) -> usize {
        let mut at = 0;
        while let [a, b, ..] = &mut factors[at..] {
            if self.is_identity(a) || !self.left_weight(a, b) {
                break;
            }
            spend(self, 1);
            at += 1;
        }
        at
    }

    /// The greatest simple prefix of x·s, where x is the product of `factors`.
    fn head(&self, factors: &[Self::Simple], s: &Self::Simple) -> Self::Simple {
        let mut head = s.clone();
        for x in factors.iter().rev() {
            spend(self, 1);
            head = self.product(x, &self.meet(&self.complement(x), &head));
        }
        head
    }

    /// x⁻¹(x ∨ t), where x is the product of `factors`: the least s with t ≼ x·s.
    fn residual(&self, factors: &[Self::Simple], t: &Self::Simple) -> Self::Simple {
        let mut t = t.clone();
        for x in factors {
            if self.is_identity(&t) {
                break;
            }
            spend(self, 1);
            t = self.left_quotient(x, &self.join(x, &t));
        }
        t
    }

    /// Cuts a valid word into simple elements and their inverses, and emits them in order.
    fn gather(&self, word: &[i32], emit: &mut impl FnMut(&Self::Simple, Sign)) {
        for &letter in word {
            let sign = if letter > 0 { Sign::Positive } else { Sign::Negative };
            emit(&self.atom(letter.unsigned_abs() as usize - 1), sign);
        }
    }

    /// A random simple element, given a source of uniform numbers below a bound.
    ///
    /// By default this is a chain of random atoms whose length is binomially distributed, which
    /// reaches most simple elements but is not uniform. Classical braids are uniform.
    fn random_simple(&self, below: &mut impl FnMut(usize) -> usize) -> Self::Simple {
        let mut rest = self.delta();
        let mut most = self.length(&rest);
        // Without homogeneity, chains differ in length.
        if !self.is_homogeneous() {
            most = (0..self.atom_count())
                .map(|atom| 1 + self.length(&self.complement(&self.atom(atom))))
                .fold(most, usize::max);
        }
        for _ in 0..(0..most).filter(|_| below(2) == 1).count() {
            let from = below(self.atom_count());
            if let Some(atom) = self.next_atom(&rest, from).or_else(|| self.next_atom(&rest, 0)) {
                rest = self.left_quotient(&self.atom(atom), &rest);
            }
        }
        self.left_complement(&rest)
    }

    /// Appends the compact form in which searches store `s`. Equal elements give equal bytes.
    /// The form is no storage format: it may differ between versions.
    fn pack(&self, s: &Self::Simple, bytes: &mut Vec<u8>) {
        // The atoms, counted from 1 and in groups of seven bits, then 0.
        for_each_atom(self, s, |atom| {
            let mut rest = atom + 1;
            while rest >= 0x80 {
                bytes.push(rest as u8 | 0x80);
                rest >>= 7;
            }
            bytes.push(rest as u8);
        });
        bytes.push(0);
    }

    /// Reads what [`pack`](Self::pack) wrote, and advances `bytes` past it.
    fn unpack(&self, bytes: &mut &[u8]) -> Self::Simple {
        let mut s = self.identity();
        loop {
            let width = 1 + bytes.iter().take_while(|&&byte| byte >= 0x80).count();
            let (digits, rest) = bytes.split_at(width);
            *bytes = rest;
            match digits.iter().rev().fold(0, |sum, &byte| sum << 7 | usize::from(byte & 0x7f)) {
                0 => return s,
                letter => s = self.product(&s, &self.atom(letter - 1)),
            }
        }
    }

    /// The bytes that one simple element takes, on the heap too, for limits on memory.
    fn simple_bytes(&self) -> usize {
        size_of::<Self::Simple>()
    }
}

fn for_each_atom<G: Garside>(g: &G, s: &G::Simple, mut visit: impl FnMut(usize)) {
    let mut rest = s.clone();
    while let Some(atom) = g.next_atom(&rest, 0) {
        visit(atom);
        rest = g.left_quotient(&g.atom(atom), &rest);
    }
}

/// The classical structure of an Artin–Tits group of spherical type: the atoms are the standard
/// generators, and the simple elements are the elements of the Coxeter group. It must define
/// [`Garside::relation_length`] for all pairs.
pub trait ArtinTits: Garside {
    /// The entry of the Coxeter matrix for two atoms: 1 if they are equal, 2 if they commute.
    fn coxeter_entry(&self, i: usize, j: usize) -> u32 {
        self.relation_length(i, j).expect("an Artin-Tits structure has a relation for each pair")
    }
}
