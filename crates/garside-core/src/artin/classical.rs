//! The classical structure, whose simple elements are those of the Coxeter group.

use std::fmt;
use std::sync::Arc;

use super::small::SmallRoots;
use super::walk::Trail;
use crate::budget::spend;
use crate::coxeter::roots::{Frame, Root, RootSystem, is_negative, reflection};
use crate::layers::Layered;
use crate::{ArtinTits, CoxeterMatrix, Garside, Sign};

/// A walk of this many letters counts as one more step against the budget.
const LETTERS_PER_STEP: u16 = 64;

/// An Artin–Tits group of spherical type, with its classical structure.
///
/// A simple element permutes the roots, and is held as the images of the simple roots under it
/// and its inverse; up to rank 8 that needs no heap. The Coxeter group is never listed: a
/// lattice operation takes a few steps for each reflection.
///
/// In [`permutation`](Garside::permutation), point 2i is a positive root and 2i + 1 its negative.
/// The simple roots come first.
///
/// ```
/// use garside_core::{Artin, Element, Garside};
///
/// let e8 = Artin::new(&"E8".parse()?);
/// assert_eq!(e8.length(&e8.delta()), 120);
/// let coxeter = Element::from_word(&e8, &[1, 2, 3, 4, 5, 6, 7, 8])?;
/// assert_eq!(coxeter.pow(&e8, 15)?, Element::delta_power(&e8, 1));
/// # Ok::<(), garside_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Artin {
    roots: Arc<RootSystem>,
    small: Option<Arc<SmallRoots>>,
    /// The image of each root under the longest element.
    longest: Arc<[Root]>,
    identity: Frame,
    delta: Frame,
    tau_order: usize,
}

/// A simple element of [`Artin`].
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CoxeterElement {
    forward: Frame,
    inverse: Frame,
    length: u16,
}

impl CoxeterElement {
    /// The simple element that the same letters spell backwards.
    #[inline]
    fn reversed(self) -> Self {
        Self { forward: self.inverse, inverse: self.forward, length: self.length }
    }

    #[inline]
    fn involution(frame: Frame, length: u16) -> Self {
        Self { forward: frame.clone(), inverse: frame, length }
    }
}

impl fmt::Debug for CoxeterElement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.forward.fmt(f)
    }
}

impl Artin {
    /// The Artin–Tits group of this matrix.
    pub fn new(matrix: &CoxeterMatrix) -> Self {
        let roots = RootSystem::new(matrix);
        let identity = roots.identity();
        let mut delta = identity.clone();
        while let Some(s) = delta.iter().position(|&root| !is_negative(root)) {
            roots.step(&mut delta, s);
        }
        let central = delta.iter().enumerate().all(|(s, &root)| reflection(root) == s);
        let longest = roots.permutation(&delta).into();
        let small = SmallRoots::new(&roots).map(Arc::new);
        let tau_order = if central { 1 } else { 2 };
        Self { roots: roots.into(), small, longest, identity, delta, tau_order }
    }

    /// The Coxeter matrix.
    pub fn matrix(&self) -> &CoxeterMatrix {
        &self.roots.matrix
    }

    /// The length of Δ.
    #[inline]
    fn top(&self) -> u16 {
        self.roots.reflection_count() as u16
    }

    /// The frame of w·w₀, from that of w.
    #[inline]
    fn times_longest(&self, frame: &[Root]) -> Frame {
        let delta = &self.delta[..];
        Frame::from_fn(frame.len(), |s| frame[reflection(delta[s])] ^ 1)
    }

    /// The frame of w₀·w, from that of w.
    #[inline]
    fn longest_times(&self, frame: &[Root]) -> Frame {
        Frame::from_fn(frame.len(), |s| self.longest[usize::from(frame[s])])
    }

    /// Counts a walk, which in the largest groups takes a millisecond.
    #[inline]
    fn count(&self, letters: u16) {
        if letters >= LETTERS_PER_STEP {
            spend(self, usize::from(letters / LETTERS_PER_STEP));
        }
    }

    /// Multiplies the frames `x` and `y` on the right by the greatest common suffix of their
    /// elements, or with `grow` of the second and the complement of the first. Returns its length.
    /// The frames of their inverses are kept up, if they are given.
    fn walk(
        &self,
        grow: bool,
        x: &mut Frame,
        y: &mut Frame,
        inverses: [Option<&mut Frame>; 2],
    ) -> u16 {
        if let Some(small) = &self.small {
            let walked = small.walk(grow, x, y);
            for (frame, inverse) in [x, y].into_iter().zip(inverses) {
                if let Some(inverse) = inverse.filter(|_| walked.length > 0) {
                    small.catch_up(&walked, frame, inverse);
                }
            }
            return walked.length as u16;
        }
        let trail = Trail::walk(&self.roots, grow, x, y, |_| ());
        for (frame, inverse) in [x, y].into_iter().zip(inverses) {
            if let Some(inverse) = inverse {
                trail.catch_up(&self.roots, frame, inverse);
            }
        }
        self.count(trail.length);
        trail.length
    }

    /// (a ∧ b)⁻¹·b, where `a` is the frame of a⁻¹.
    fn remainder(&self, mut a: Frame, mut b: CoxeterElement) -> CoxeterElement {
        b.length -= self.walk(false, &mut a, &mut b.inverse, [None, Some(&mut b.forward)]);
        b
    }

    /// a ∧ b, from the frames of a⁻¹ and b⁻¹.
    fn common(&self, mut a: Frame, mut b: Frame) -> CoxeterElement {
        let mut meet = self.identity();
        if let Some(small) = &self.small {
            let walked = small.walk(false, &mut a, &mut b);
            small.follow(&walked, &mut meet.forward);
            small.catch_up(&walked, &meet.forward, &mut meet.inverse);
            meet.length = walked.length as u16;
            return meet;
        }
        let forward = &mut meet.forward[..];
        let trail =
            Trail::walk(&self.roots, false, &mut a, &mut b, |s| self.roots.step(forward, s));
        trail.catch_up(&self.roots, &meet.forward, &mut meet.inverse);
        self.count(trail.length);
        meet.length = trail.length;
        meet
    }

    /// a·(∂a ∧ b), where `b` is the frame of b⁻¹.
    fn extended(&self, mut a: CoxeterElement, mut b: Frame) -> CoxeterElement {
        a.length += self.walk(true, &mut a.forward, &mut b, [Some(&mut a.inverse), None]);
        a
    }
}

impl fmt::Debug for Artin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Artin({})", self.matrix())
    }
}

impl ArtinTits for Artin {}

impl Layered for Artin {
    /// The frame and the length.
    type Layer = (Frame, u16);

    fn blank(&self) -> Self::Layer {
        (self.identity.clone(), 0)
    }

    fn neighbours(&self, i: usize) -> [usize; 3] {
        self.roots.neighbours(i)
    }

    fn fits(&self, (frame, _): &Self::Layer, _: Sign, i: usize, cancels: bool) -> bool {
        is_negative(frame[i]) == cancels
    }

    fn absorb(&self, (frame, length): &mut Self::Layer, i: usize) {
        *length = if is_negative(frame[i]) { *length - 1 } else { *length + 1 };
        self.roots.step(frame, i);
    }
}

impl Garside for Artin {
    type Simple = CoxeterElement;

    #[inline]
    fn identity(&self) -> CoxeterElement {
        CoxeterElement::involution(self.identity.clone(), 0)
    }

    #[inline]
    fn delta(&self) -> CoxeterElement {
        CoxeterElement::involution(self.delta.clone(), self.top())
    }

    #[inline]
    fn atom_count(&self) -> usize {
        self.roots.rank()
    }

    fn atom(&self, index: usize) -> CoxeterElement {
        let mut frame = self.identity.clone();
        self.roots.step(&mut frame, index);
        CoxeterElement::involution(frame, 1)
    }

    #[inline]
    fn tau_order(&self) -> usize {
        self.tau_order
    }

    #[inline]
    fn starts_with(&self, s: &CoxeterElement, atom: usize) -> bool {
        is_negative(s.inverse[atom])
    }

    #[inline]
    fn ends_with(&self, s: &CoxeterElement, atom: usize) -> bool {
        is_negative(s.forward[atom])
    }

    fn product(&self, a: &CoxeterElement, b: &CoxeterElement) -> CoxeterElement {
        self.extended(a.clone(), b.inverse.clone())
    }

    fn left_quotient(&self, a: &CoxeterElement, b: &CoxeterElement) -> CoxeterElement {
        self.remainder(a.inverse.clone(), b.clone())
    }

    fn right_quotient(&self, a: &CoxeterElement, b: &CoxeterElement) -> CoxeterElement {
        self.remainder(b.forward.clone(), a.clone().reversed()).reversed()
    }

    fn spell(&self, s: &CoxeterElement, word: &mut Vec<i32>) {
        self.count(s.length);
        let (mut rest, mut from) = (s.inverse.clone(), 0);
        while let Some(first) = (from..rest.len()).find(|&i| is_negative(rest[i])) {
            word.push(first as i32 + 1);
            self.roots.step(&mut rest, first);
            from = self.roots.neighbours(first).into_iter().fold(first, usize::min);
        }
    }

    fn length(&self, s: &CoxeterElement) -> usize {
        s.length.into()
    }

    fn relation_length(&self, i: usize, j: usize) -> Option<u32> {
        Some(self.matrix().entry(i, j))
    }

    fn is_homogeneous(&self) -> bool {
        true
    }

    fn permutation(&self, s: &CoxeterElement) -> Option<Vec<u32>> {
        Some(self.roots.permutation(&s.inverse))
    }

    #[inline]
    fn is_identity(&self, s: &CoxeterElement) -> bool {
        s.length == 0
    }

    #[inline]
    fn is_delta(&self, s: &CoxeterElement) -> bool {
        s.length == self.top()
    }

    fn is_prefix(&self, a: &CoxeterElement, b: &CoxeterElement) -> bool {
        if a.length > b.length
            || a.inverse.iter().zip(&*b.inverse).any(|(&a, &b)| is_negative(a & !b))
        {
            return false;
        }
        let (mut x, mut y) = (a.inverse.clone(), b.inverse.clone());
        self.walk(false, &mut x, &mut y, [None, None]) == a.length
    }

    fn complement(&self, s: &CoxeterElement) -> CoxeterElement {
        let (forward, inverse) = (self.times_longest(&s.inverse), self.longest_times(&s.forward));
        CoxeterElement { forward, inverse, length: self.top() - s.length }
    }

    fn left_complement(&self, s: &CoxeterElement) -> CoxeterElement {
        let (forward, inverse) = (self.longest_times(&s.inverse), self.times_longest(&s.forward));
        CoxeterElement { forward, inverse, length: self.top() - s.length }
    }

    #[inline]
    fn tau(&self, s: &CoxeterElement, power: i64) -> CoxeterElement {
        if power % 2 == 0 || self.tau_order == 1 {
            return s.clone();
        }
        self.complement(&self.complement(s))
    }

    fn meet(&self, a: &CoxeterElement, b: &CoxeterElement) -> CoxeterElement {
        self.common(a.inverse.clone(), b.inverse.clone())
    }

    fn suffix_meet(&self, a: &CoxeterElement, b: &CoxeterElement) -> CoxeterElement {
        self.common(a.forward.clone(), b.forward.clone()).reversed()
    }

    fn left_weight(&self, a: &mut CoxeterElement, b: &mut CoxeterElement) -> bool {
        let inverses = [Some(&mut a.inverse), Some(&mut b.forward)];
        let moved = self.walk(true, &mut a.forward, &mut b.inverse, inverses);
        a.length += moved;
        b.length -= moved;
        moved > 0
    }

    fn head(&self, factors: &[CoxeterElement], s: &CoxeterElement) -> CoxeterElement {
        let mut head = s.clone();
        for x in factors.iter().rev() {
            spend(self, 1);
            head = self.extended(x.clone(), head.inverse);
        }
        head
    }

    fn residual(&self, factors: &[CoxeterElement], t: &CoxeterElement) -> CoxeterElement {
        let mut t = t.clone();
        for x in factors {
            if self.is_identity(&t) {
                break;
            }
            spend(self, 1);
            // x⁻¹(x ∨ t) is what is left of ∂x without the suffix that it shares with ∂t.
            let shared = self.times_longest(&t.inverse);
            t = self.remainder(shared, self.complement(x).reversed()).reversed();
        }
        t
    }

    fn gather(&self, word: &[i32], emit: &mut impl FnMut(&CoxeterElement, Sign)) {
        self.layers(word, self.roots.rank(), |layer, sign| {
            let (forward, length) = layer.clone();
            let inverse = match &self.small {
                Some(small) => small.invert(&forward),
                None => {
                    self.count(self.top());
                    self.roots.invert(&forward)
                }
            };
            let s = CoxeterElement { forward, inverse, length };
            emit(&if sign == Sign::Positive { s } else { s.reversed() }, sign);
        });
    }

    fn pack(&self, s: &CoxeterElement, bytes: &mut Vec<u8>) {
        bytes.extend(s.length.to_le_bytes());
        s.forward.pack(self.roots.root_count(), bytes);
        s.inverse.pack(self.roots.root_count(), bytes);
    }

    fn unpack(&self, bytes: &mut &[u8]) -> CoxeterElement {
        let length = u16::from_le_bytes([bytes[0], bytes[1]]);
        *bytes = &bytes[2..];
        let mut frame = || Frame::unpack(self.roots.rank(), self.roots.root_count(), bytes);
        CoxeterElement { forward: frame(), inverse: frame(), length }
    }

    fn simple_bytes(&self) -> usize {
        size_of::<CoxeterElement>() + 2 * Frame::heap_bytes(self.roots.rank())
    }
}
