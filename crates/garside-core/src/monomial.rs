//! Monomial matrices whose entries are roots of unity: the elements of G(e,1,n).

use std::fmt;

use crate::row::Row;
use crate::{Error, Result};

/// The greatest rank.
const MAX_RANK: usize = 256;
/// The greatest e·n. With it a column and an exponent fit in 16 bits.
const MAX_POINTS: usize = 1 << 15;
/// The rows that need no heap: a matrix then takes 48 bytes.
pub(crate) const INLINE: usize = 23;

type Entries = Row<u16, INLINE>;
/// A row, and its column and colour.
type Placed = (usize, (usize, usize));

/// A simple element of [`CorranPicantin`](crate::CorranPicantin) or
/// [`DualMonomial`](crate::DualMonomial): its matrix in the reflection group.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Monomial(Entries);

impl fmt::Debug for Monomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The group of n × n monomial matrices over the powers of ζ = exp(2πi/e).
///
/// The entry ζᵏ of a row is the pair (column, k), and k is called its colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Matrices {
    pub(crate) e: usize,
    pub(crate) n: usize,
    /// The bits of a column.
    shift: u32,
}

impl Matrices {
    pub(crate) fn new(e: usize, n: usize) -> Result<Self> {
        if n > MAX_RANK || e.saturating_mul(n) > MAX_POINTS {
            return Err(Error::limit(format!(
                "the rank {n} with roots of unity of order {e} exceeds the limits: \
                 {MAX_RANK} for the rank, and {MAX_POINTS} for the product of the two"
            )));
        }
        Ok(Self { e, n, shift: n.next_power_of_two().ilog2() })
    }

    /// The sum of two colours, of which one may be e.
    #[inline]
    pub(crate) fn plus(self, a: usize, b: usize) -> usize {
        // Without a branch: below e, the difference wraps around to a large number.
        (a + b).min((a + b).wrapping_sub(self.e))
    }

    #[inline]
    pub(crate) fn minus(self, a: usize, b: usize) -> usize {
        self.plus(a, self.e - b)
    }

    #[inline]
    fn split(self, code: u16) -> (usize, usize) {
        (usize::from(code) & ((1 << self.shift) - 1), usize::from(code) >> self.shift)
    }

    #[inline]
    fn code(self, (column, colour): (usize, usize)) -> u16 {
        (colour << self.shift | column) as u16
    }

    #[inline]
    pub(crate) fn entry(self, w: &Monomial, row: usize) -> (usize, usize) {
        self.split(w.0[row])
    }

    #[inline]
    pub(crate) fn entries(self, w: &Monomial) -> impl Iterator<Item = (usize, usize)> {
        w.0.iter().map(move |&code| self.split(code))
    }

    #[inline]
    pub(crate) fn set(self, w: &mut Monomial, row: usize, entry: (usize, usize)) {
        w.0[row] = self.code(entry);
    }

    #[inline]
    pub(crate) fn matrix(self, mut entry: impl FnMut(usize) -> (usize, usize)) -> Monomial {
        Monomial(Entries::from_fn(self.n, |row| self.code(entry(row))))
    }

    /// The matrix with the (row, entry) that `place` gives for each of `0..n`.
    #[inline]
    pub(crate) fn scattered(self, place: impl Fn(usize) -> Placed) -> Monomial {
        let mut w = Monomial(Entries::zeroed(self.n));
        self.overwrite(&mut w, place);
        w
    }

    /// The same, in the memory of `w`.
    #[inline]
    pub(crate) fn overwrite(self, w: &mut Monomial, place: impl Fn(usize) -> Placed) {
        let slots = &mut w.0[..];
        for i in 0..slots.len() {
            let (row, entry) = place(i);
            slots[row] = self.code(entry);
        }
    }

    #[inline]
    pub(crate) fn identity(self) -> Monomial {
        self.matrix(|row| (row, 0))
    }

    #[inline]
    pub(crate) fn is_identity(self, w: &Monomial) -> bool {
        w.0.iter().zip(0..).all(|(&code, row)| code == row)
    }

    /// The reflection with ζᵏ at (i, j), and ζ⁻ᵏ at (j, i) unless that is the same place.
    pub(crate) fn reflection(self, i: usize, j: usize, k: usize) -> Monomial {
        let mut w = self.identity();
        self.set(&mut w, j, (i, self.minus(0, k)));
        self.set(&mut w, i, (j, k));
        w
    }

    pub(crate) fn product(self, a: &Monomial, b: &Monomial) -> Monomial {
        let [a, b] = [&a.0[..], &b.0[..]];
        self.matrix(|row| {
            let (middle, first) = self.split(a[row]);
            let (column, second) = self.split(b[middle]);
            (column, self.plus(first, second))
        })
    }

    /// a⁻¹·b.
    pub(crate) fn left_quotient(self, a: &Monomial, b: &Monomial) -> Monomial {
        let [a, b] = [&a.0[..], &b.0[..]];
        self.scattered(|i| {
            let (row, lost) = self.split(a[i]);
            let (column, colour) = self.split(b[i]);
            (row, (column, self.minus(colour, lost)))
        })
    }

    /// a·b⁻¹.
    pub(crate) fn right_quotient(self, a: &Monomial, b: &Monomial) -> Monomial {
        let b = &b.0[..];
        let inverse = self.scattered(|row| {
            let (column, colour) = self.split(b[row]);
            (column, (row, self.minus(0, colour)))
        });
        self.product(a, &inverse)
    }

    pub(crate) fn transpose(self, w: &Monomial) -> Monomial {
        self.scattered(|row| {
            let (column, colour) = self.entry(w, row);
            (column, (row, colour))
        })
    }

    /// The action on the row vectors ζᵏ·eᵢ, which have the numbers k·n + i.
    pub(crate) fn permutation(self, w: &Monomial) -> Vec<u32> {
        let mut images = Vec::with_capacity(self.e * self.n);
        for k in 0..self.e {
            for (column, colour) in self.entries(w) {
                images.push((self.plus(k, colour) * self.n + column) as u32);
            }
        }
        images
    }

    pub(crate) fn pack(self, w: &Monomial, bytes: &mut Vec<u8>) {
        w.0.pack(self.e << self.shift, bytes);
    }

    pub(crate) fn unpack(self, bytes: &mut &[u8]) -> Monomial {
        Monomial(Entries::unpack(self.n, self.e << self.shift, bytes))
    }

    pub(crate) fn bytes(self) -> usize {
        size_of::<Monomial>() + Entries::heap_bytes(self.n)
    }
}

/// The methods of `Garside` that only use the matrices, which are in the field `matrices`.
macro_rules! matrix_methods {
    () => {
        type Simple = Monomial;

        #[inline]
        fn identity(&self) -> Monomial {
            self.matrices.identity()
        }

        #[inline]
        fn is_identity(&self, s: &Monomial) -> bool {
            self.matrices.is_identity(s)
        }

        #[inline]
        fn delta(&self) -> Monomial {
            self.delta.clone()
        }

        #[inline]
        fn is_delta(&self, s: &Monomial) -> bool {
            *s == self.delta
        }

        fn product(&self, a: &Monomial, b: &Monomial) -> Monomial {
            self.matrices.product(a, b)
        }

        fn left_quotient(&self, a: &Monomial, b: &Monomial) -> Monomial {
            self.matrices.left_quotient(a, b)
        }

        fn right_quotient(&self, a: &Monomial, b: &Monomial) -> Monomial {
            self.matrices.right_quotient(a, b)
        }

        fn complement(&self, s: &Monomial) -> Monomial {
            self.matrices.left_quotient(s, &self.delta)
        }

        fn is_homogeneous(&self) -> bool {
            true
        }

        fn permutation(&self, s: &Monomial) -> Option<Vec<u32>> {
            Some(self.matrices.permutation(s))
        }

        fn pack(&self, s: &Monomial, bytes: &mut Vec<u8>) {
            self.matrices.pack(s, bytes);
        }

        fn unpack(&self, bytes: &mut &[u8]) -> Monomial {
            self.matrices.unpack(bytes)
        }

        #[inline]
        fn simple_bytes(&self) -> usize {
            self.matrices.bytes()
        }
    };
}
pub(crate) use matrix_methods;
