//! Any Garside monoid with few simple elements, driven by tables.

mod build;
mod divisors;
mod least;
mod parse;
mod presentation;
mod side;
mod stephen;
mod work;

use std::fmt;
use std::sync::Arc;

pub use presentation::Presentation;

pub(crate) use self::build::from_divisors;
pub(crate) use self::divisors::{Divisors, NONE};
use self::side::Side;
use crate::cycles::Cycles;
use crate::{Budget, Garside, Result};

/// A Garside monoid whose simple elements are listed, so that each operation is a look-up.
/// Its generators are its atoms. It is cheap to clone.
///
/// ```
/// use garside_core::{Budget, Element, Monoid};
///
/// let g = Monoid::new(&"<a,b | a b a = b b>".parse()?, &Budget::default())?;
/// assert_eq!(g.simple_count(), "8");
/// assert_eq!(Element::from_word(&g, &[2, 2, 2])?, Element::delta_power(&g, 1));
///
/// let refused = Monoid::new(&"<a,b | a b a = b a b | a b>".parse()?, &Budget::default());
/// assert!(refused.unwrap_err().to_string().ends_with("b is no prefix of Δ = a b"));
/// # Ok::<(), garside_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Monoid(Arc<Tables>);

/// A simple element of a [`Monoid`]: its place in the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SimpleIndex(u16);

struct Tables {
    atoms: Vec<SimpleIndex>,
    prefixes: Side,
    suffixes: Side,
    complements: Vec<SimpleIndex>,
    left_complements: Vec<SimpleIndex>,
    tau: Cycles,
    lengths: Vec<u16>,
    homogeneous: bool,
}

impl Monoid {
    /// The most simple elements.
    pub const MAX_SIMPLES: usize = 60_000;

    /// The monoid with this presentation, once it is proved to be Garside. If the presentation
    /// has no word for Δ, that is the least Garside element.
    ///
    /// # Errors
    /// Of kind `Input` if an axiom fails or a generator is no atom; the message has a witness.
    /// Of kind `Limit` if the listing passes [`MAX_SIMPLES`](Self::MAX_SIMPLES) or a fixed number
    /// of steps, which it also may for a monoid that is not Garside, or if the budget runs out.
    pub fn new(presentation: &Presentation, budget: &Budget) -> Result<Self> {
        build::from_presentation(presentation, budget)
    }

    /// The number of simple elements, in decimal.
    pub fn simple_count(&self) -> String {
        self.0.lengths.len().to_string()
    }
}

impl fmt::Debug for Monoid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Monoid({} atoms, {} simples)", self.atom_count(), self.simple_count())
    }
}

impl Garside for Monoid {
    type Simple = SimpleIndex;

    #[inline]
    fn identity(&self) -> SimpleIndex {
        SimpleIndex(0)
    }

    #[inline]
    fn delta(&self) -> SimpleIndex {
        SimpleIndex((self.0.lengths.len() - 1) as u16)
    }

    #[inline]
    fn atom_count(&self) -> usize {
        self.0.atoms.len()
    }

    #[inline]
    fn atom(&self, index: usize) -> SimpleIndex {
        self.0.atoms[index]
    }

    #[inline]
    fn tau_order(&self) -> usize {
        self.0.tau.order()
    }

    #[inline]
    fn starts_with(&self, s: &SimpleIndex, atom: usize) -> bool {
        self.0.prefixes.atoms.contains(s.0.into(), atom)
    }

    #[inline]
    fn ends_with(&self, s: &SimpleIndex, atom: usize) -> bool {
        self.0.suffixes.atoms.contains(s.0.into(), atom)
    }

    #[inline]
    fn product(&self, a: &SimpleIndex, b: &SimpleIndex) -> SimpleIndex {
        self.left_complement(&self.left_quotient(b, &self.complement(a)))
    }

    #[inline]
    fn left_quotient(&self, a: &SimpleIndex, b: &SimpleIndex) -> SimpleIndex {
        SimpleIndex(self.0.prefixes.remainder(a.0, b.0))
    }

    #[inline]
    fn right_quotient(&self, a: &SimpleIndex, b: &SimpleIndex) -> SimpleIndex {
        SimpleIndex(self.0.suffixes.remainder(b.0, a.0))
    }

    /// Finds the relations whose sides are simple.
    fn relation_length(&self, i: usize, j: usize) -> Option<u32> {
        let mut rests = [self.delta().0.into(); 2];
        let mut atoms = [i, j];
        let mut length = 0;
        while length == 0 || rests[0] != rests[1] {
            for (rest, atom) in rests.iter_mut().zip(atoms) {
                let side = &self.0.prefixes;
                *rest = side.atoms.contains(*rest, atom).then(|| side.over(*rest, atom))?;
            }
            atoms.reverse();
            length += 1;
        }
        Some(length)
    }

    #[inline]
    fn length(&self, s: &SimpleIndex) -> usize {
        self.0.lengths[usize::from(s.0)].into()
    }

    #[inline]
    fn is_homogeneous(&self) -> bool {
        self.0.homogeneous
    }

    #[inline]
    fn next_atom(&self, s: &SimpleIndex, from: usize) -> Option<usize> {
        self.0.prefixes.atoms.first_common(s.0.into(), s.0.into(), from)
    }

    #[inline]
    fn is_prefix(&self, a: &SimpleIndex, b: &SimpleIndex) -> bool {
        self.0.prefixes.remainder(b.0, a.0) == 0
    }

    #[inline]
    fn complement(&self, s: &SimpleIndex) -> SimpleIndex {
        self.0.complements[usize::from(s.0)]
    }

    #[inline]
    fn left_complement(&self, s: &SimpleIndex) -> SimpleIndex {
        self.0.left_complements[usize::from(s.0)]
    }

    #[inline]
    fn tau(&self, s: &SimpleIndex, power: i64) -> SimpleIndex {
        if power == 0 || self.tau_order() == 1 {
            return *s;
        }
        SimpleIndex(self.0.tau.image(s.0.into(), power) as u16)
    }

    #[inline]
    fn meet(&self, a: &SimpleIndex, b: &SimpleIndex) -> SimpleIndex {
        self.right_quotient(b, &SimpleIndex(self.0.prefixes.remainder(a.0, b.0)))
    }

    #[inline]
    fn suffix_meet(&self, a: &SimpleIndex, b: &SimpleIndex) -> SimpleIndex {
        self.left_quotient(&SimpleIndex(self.0.suffixes.remainder(a.0, b.0)), b)
    }

    #[inline]
    fn left_weight(&self, a: &mut SimpleIndex, b: &mut SimpleIndex) -> bool {
        let (room, rest) = self.0.prefixes.cancel(self.complement(a).0, b.0);
        let moved = rest != b.0;
        *a = self.left_complement(&SimpleIndex(room));
        *b = SimpleIndex(rest);
        moved
    }

    fn head(&self, factors: &[SimpleIndex], s: &SimpleIndex) -> SimpleIndex {
        let mut head = *s;
        for x in factors.iter().rev() {
            let room = self.0.prefixes.remainder(head.0, self.complement(x).0);
            head = self.left_complement(&SimpleIndex(room));
        }
        head
    }

    fn residual(&self, factors: &[SimpleIndex], t: &SimpleIndex) -> SimpleIndex {
        let mut t = *t;
        for x in factors {
            if self.is_identity(&t) {
                break;
            }
            // x⁻¹(x ∨ t) is ∂x without the suffix that it shares with ∂t.
            t.0 = self.0.suffixes.remainder(self.complement(&t).0, self.complement(x).0);
        }
        t
    }

    fn random_simple(&self, below: &mut impl FnMut(usize) -> usize) -> SimpleIndex {
        SimpleIndex(below(self.0.lengths.len()) as u16)
    }

    #[inline]
    fn pack(&self, s: &SimpleIndex, bytes: &mut Vec<u8>) {
        bytes.extend(s.0.to_le_bytes());
    }

    #[inline]
    fn unpack(&self, bytes: &mut &[u8]) -> SimpleIndex {
        let s = u16::from_le_bytes([bytes[0], bytes[1]]);
        *bytes = &bytes[2..];
        SimpleIndex(s)
    }
}
