//! Torus knot groups.

use std::fmt;

use crate::{Error, Garside, Result, Sign};

/// The group ⟨x, y | xᵖ = y^q⟩ with Δ = xᵖ. The letter 1 is x, and 2 is y.
///
/// For coprime p and q it is the group of the (p, q) torus knot. Δ is central, and relations
/// keep length only if p = q.
///
/// ```
/// use garside_core::{Element, TorusKnot};
///
/// let trefoil = TorusKnot::new(2, 3)?;
/// assert!(Element::from_word(&trefoil, &[1, 1, -2, -2, -2])?.is_identity());
/// # Ok::<(), garside_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TorusKnot {
    orders: [u32; 2],
}

/// A simple element of [`TorusKnot`]: a power of x or of y, from 1 to Δ.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TorusPower(
    /// How often x and y divide it: one of them is 0, except in Δ.
    [u32; 2],
);

impl fmt::Debug for TorusPower {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            [0, 0] => f.write_str("1"),
            [0, j] => write!(f, "y^{j}"),
            [i, _] => write!(f, "x^{i}"),
        }
    }
}

impl TorusKnot {
    /// The greatest p and q.
    pub const MAX_ORDER: usize = 1_000_000;

    /// The group in which xᵖ = y^q.
    ///
    /// # Errors
    /// If `p` or `q` is below 2 or above [`MAX_ORDER`](Self::MAX_ORDER).
    pub fn new(p: usize, q: usize) -> Result<Self> {
        if p.min(q) < 2 {
            return Err(Error::input(format!(
                "a torus knot group needs p and q of at least 2, not {p} and {q}"
            )));
        }
        if p.max(q) > Self::MAX_ORDER {
            return Err(Error::limit(format!(
                "the exponent {} of the torus knot group exceeds the limit of {}",
                p.max(q),
                Self::MAX_ORDER
            )));
        }
        Ok(Self { orders: [p as u32, q as u32] })
    }

    /// The exponents (p, q).
    pub fn exponents(&self) -> (usize, usize) {
        (self.orders[0] as usize, self.orders[1] as usize)
    }

    /// The number p + q of simple elements, in decimal.
    pub fn simple_count(&self) -> String {
        (self.orders[0] + self.orders[1]).to_string()
    }

    fn power(&self, atom: usize, exponent: u32) -> TorusPower {
        if exponent == self.orders[atom] {
            return self.delta();
        }
        TorusPower(if atom == 0 { [exponent, 0] } else { [0, exponent] })
    }
}

impl TorusPower {
    /// An atom of which this is a power.
    fn base(self) -> usize {
        usize::from(self.0[0] == 0)
    }
}

impl Garside for TorusKnot {
    type Simple = TorusPower;

    fn identity(&self) -> TorusPower {
        TorusPower([0, 0])
    }

    fn delta(&self) -> TorusPower {
        TorusPower(self.orders)
    }

    fn atom_count(&self) -> usize {
        2
    }

    fn atom(&self, index: usize) -> TorusPower {
        self.power(index, 1)
    }

    fn tau_order(&self) -> usize {
        1
    }

    fn starts_with(&self, s: &TorusPower, atom: usize) -> bool {
        s.0[atom] > 0
    }

    fn ends_with(&self, s: &TorusPower, atom: usize) -> bool {
        self.starts_with(s, atom)
    }

    fn product(&self, a: &TorusPower, b: &TorusPower) -> TorusPower {
        let sum = TorusPower([0, 1].map(|i| a.0[i] + b.0[i]));
        self.power(sum.base(), sum.0[sum.base()])
    }

    fn left_quotient(&self, a: &TorusPower, b: &TorusPower) -> TorusPower {
        if self.is_identity(a) { *b } else { self.power(a.base(), b.0[a.base()] - a.0[a.base()]) }
    }

    fn right_quotient(&self, a: &TorusPower, b: &TorusPower) -> TorusPower {
        self.left_quotient(b, a)
    }

    fn spell(&self, s: &TorusPower, word: &mut Vec<i32>) {
        word.extend(std::iter::repeat_n(s.base() as i32 + 1, self.length(s)));
    }

    fn length(&self, s: &TorusPower) -> usize {
        s.0[s.base()] as usize
    }

    fn is_homogeneous(&self) -> bool {
        self.orders[0] == self.orders[1]
    }

    fn tau(&self, s: &TorusPower, _power: i64) -> TorusPower {
        *s
    }

    fn meet(&self, a: &TorusPower, b: &TorusPower) -> TorusPower {
        TorusPower([0, 1].map(|i| a.0[i].min(b.0[i])))
    }

    fn suffix_meet(&self, a: &TorusPower, b: &TorusPower) -> TorusPower {
        self.meet(a, b)
    }

    fn gather(&self, word: &[i32], emit: &mut impl FnMut(&TorusPower, Sign)) {
        for run in word.chunk_by(|a, b| a == b) {
            let atom = run[0].unsigned_abs() as usize - 1;
            let sign = if run[0] > 0 { Sign::Positive } else { Sign::Negative };
            for piece in run.chunks(self.orders[atom] as usize) {
                emit(&self.power(atom, piece.len() as u32), sign);
            }
        }
    }

    fn pack(&self, s: &TorusPower, bytes: &mut Vec<u8>) {
        let code = s.0[s.base()] << 1 | s.base() as u32;
        bytes.extend(&code.to_le_bytes()[..3]);
    }

    fn unpack(&self, bytes: &mut &[u8]) -> TorusPower {
        let code = u32::from_le_bytes([bytes[0], bytes[1], bytes[2], 0]);
        *bytes = &bytes[3..];
        self.power(code as usize & 1, code >> 1)
    }
}
