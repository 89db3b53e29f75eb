//! Division by generators, as sorting of the rows of a matrix.
//!
//! Neaime's criteria say when a generator shortens a matrix of G(e,e,n) from the left. Give a row
//! its column as a key, and the negative of that if its entry is not 1. Then sᵢ is a prefix
//! exactly if the key of row i − 1 is above that of row i, and dividing by it swaps the two.

use crate::monomial::{INLINE, Matrices, Monomial};
use crate::row::Row;

/// A row of a matrix: the key in the high half, and the colour in the low half.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Key(i32);

pub(super) type Keys = Row<Key, INLINE>;

impl Key {
    #[inline]
    pub(super) fn new((column, colour): (usize, usize)) -> Self {
        let signed = column as i32 ^ -i32::from(colour != 0);
        Self(signed << 16 | colour as i32)
    }

    #[inline]
    pub(super) fn column(self) -> usize {
        (self.0 >> 16 ^ self.0 >> 31) as usize
    }

    #[inline]
    pub(super) fn colour(self) -> usize {
        usize::from(self.0 as u16)
    }
}

/// Which of t₀, …, tₑ₋₁ are prefixes. Any two have the common multiple t₁t₀.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Turns {
    None,
    One(usize),
    All,
}

impl Turns {
    /// Those of a matrix with these first two rows.
    #[inline]
    pub(super) fn of(m: Matrices, first: Key, second: Key) -> Self {
        if first.column() > second.column() {
            Self::One(m.minus(0, first.colour()))
        } else if second.colour() != 0 {
            Self::All
        } else {
            Self::None
        }
    }

    /// The least k in both sets.
    #[inline]
    pub(super) fn first_common(self, other: Self) -> Option<usize> {
        match (self, other) {
            (Self::All, Self::All) => Some(0),
            (Self::All, Self::One(k)) | (Self::One(k), Self::All) => Some(k),
            (Self::One(k), Self::One(l)) if k == l => Some(k),
            _ => None,
        }
    }
}

#[inline]
pub(super) fn keys(m: Matrices, w: &Monomial) -> Keys {
    let mut keys = Keys::zeroed(m.n);
    load(m, w, &mut keys);
    keys
}

#[inline]
pub(super) fn load(m: Matrices, w: &Monomial, rows: &mut [Key]) {
    for (key, entry) in rows.iter_mut().zip(m.entries(w)) {
        *key = Key::new(entry);
    }
}

#[inline]
pub(super) fn store(m: Matrices, rows: &[Key], w: &mut Monomial) {
    m.overwrite(w, |row| (row, (rows[row].column(), rows[row].colour())));
}

/// Whether the generator is a prefix of the matrix with these rows.
#[inline]
pub(super) fn starts_with(m: Matrices, row: impl Fn(usize) -> Key, atom: usize) -> bool {
    if atom < m.e {
        return Turns::of(m, row(0), row(1)).first_common(Turns::One(atom)).is_some();
    }
    row(atom - m.e + 1) > row(atom - m.e + 2)
}

/// Multiplies on the left by tₖ, which has ζ⁻ᵏ in its first row and ζᵏ in its second.
#[inline]
fn turn(m: Matrices, rows: &mut [Key], k: usize) {
    let [first, second] = [rows[0], rows[1]];
    rows[0] = Key::new((second.column(), m.minus(second.colour(), k)));
    rows[1] = Key::new((first.column(), m.plus(first.colour(), k)));
}

/// Divides on the left by the generator, if it is a prefix. Returns whether it is.
#[inline]
pub(super) fn divide(m: Matrices, rows: &mut [Key], atom: usize) -> bool {
    if !starts_with(m, |row| rows[row], atom) {
        return false;
    }
    if atom < m.e {
        turn(m, rows, atom);
    } else {
        rows.swap(atom - m.e + 1, atom - m.e + 2);
    }
    true
}

/// Divides two matrices by their meet, and returns whether that is not 1. `visit` sees its atoms.
///
/// This is an insertion sort. If no common prefix acts on the rows before the i-th alone, then
/// the greatest that acts on that one too is a beginning of sᵢ⋯s₃·t·t′·s₃⋯sᵢ: the row moves to
/// the top, turns, and comes back.
#[inline]
pub(super) fn cancel(
    m: Matrices,
    a: &mut [Key],
    b: &mut [Key],
    mut visit: impl FnMut(usize),
) -> bool {
    let b = &mut b[..a.len()];
    let mut moved = false;
    for last in 1..a.len() {
        let mut row = last;
        let carried = (a[row], b[row]);
        while row > 1 && (a[row - 1] > carried.0) & (b[row - 1] > carried.1) {
            (a[row], b[row]) = (a[row - 1], b[row - 1]);
            visit(m.e + row - 2);
            row -= 1;
        }
        (a[row], b[row]) = carried;
        moved |= row < last;
        if row > 1 {
            continue;
        }
        while let Some(k) = Turns::of(m, a[0], a[1]).first_common(Turns::of(m, b[0], b[1])) {
            turn(m, a, k);
            turn(m, b, k);
            visit(k);
            moved = true;
        }
        let carried = (a[1], b[1]);
        while row < last && (carried.0 > a[row + 1]) & (carried.1 > b[row + 1]) {
            (a[row], b[row]) = (a[row + 1], b[row + 1]);
            row += 1;
            visit(m.e + row - 2);
        }
        (a[row], b[row]) = carried;
    }
    moved
}
