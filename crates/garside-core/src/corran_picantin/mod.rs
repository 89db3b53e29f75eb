//! The Corran–Picantin structure on the braid group of G(e,e,n).

mod rows;

use num_integer::Integer;

use self::rows::{Key, Keys};
use crate::budget::spend;
use crate::describe::ratio;
use crate::monomial::{Matrices, Monomial, matrix_methods};
use crate::{Error, Garside, Result, Sign};

/// The braid group B(e,e,n) of the complex reflection group G(e,e,n), with the Garside structure
/// of Corran and Picantin.
///
/// The generators are t₀, …, tₑ₋₁, s₃, …, sₙ, in this order. All products tᵢ·tᵢ₋₁ are equal, and
/// each tᵢ, s₃, …, sₙ satisfy the braid relations of a path. A simple element is held as its
/// matrix, so none is listed, and a lattice operation takes O(n²) steps at most.
///
/// ```
/// use garside_core::{CorranPicantin, Element};
///
/// let g = CorranPicantin::new(3, 4)?;
/// assert_eq!(g.simple_count(), "315");
/// assert_eq!(Element::from_word(&g, &[2, 1])?, Element::from_word(&g, &[1, 3])?);
/// # Ok::<(), garside_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct CorranPicantin {
    matrices: Matrices,
    /// The diagonal matrix (ζ¹⁻ⁿ, ζ, …, ζ).
    delta: Monomial,
    /// The colour of its first row.
    corner: usize,
}

impl CorranPicantin {
    /// The group B(e,e,n).
    ///
    /// # Errors
    /// If `e` or `n` is below 2, `n` is above 256, or `e`·`n` is above 32,768.
    pub fn new(e: usize, n: usize) -> Result<Self> {
        if e.min(n) < 2 {
            return Err(Error::input(format!(
                "a Corran–Picantin monoid needs e and n of at least 2, not {e} and {n}"
            )));
        }
        let matrices = Matrices::new(e, n)?;
        let corner = matrices.minus(1, n % e);
        let delta = matrices.matrix(|row| (row, if row == 0 { corner } else { 1 }));
        Ok(Self { matrices, delta, corner })
    }

    /// The pair (e, n).
    pub fn parameters(&self) -> (usize, usize) {
        (self.matrices.e, self.matrices.n)
    }

    /// The number of simple elements, (e + 2)(e + 4)⋯(e + 2n − 2), in decimal.
    pub fn simple_count(&self) -> String {
        let (e, n) = self.parameters();
        ratio(&(1..n).map(|k| e + 2 * k).collect::<Vec<_>>(), &[])
    }

    /// The generator swaps this row with the one before.
    fn row_of(&self, atom: usize) -> usize {
        (atom + 2).saturating_sub(self.matrices.e).max(1)
    }

    /// Transposition reverses products, keeps Δ and each sᵢ, and takes tₖ to t₋ₖ.
    fn transposed(&self, atom: usize) -> usize {
        if atom < self.matrices.e { self.matrices.minus(0, atom) } else { atom }
    }

    /// The colour of Δ in this row.
    #[inline]
    fn diagonal(&self, row: usize) -> usize {
        if row == 0 { self.corner } else { 1 }
    }

    /// Writes the rows of ∂s.
    #[inline]
    fn load_room(&self, s: &Monomial, room: &mut [Key]) {
        let m = self.matrices;
        for (row, (column, colour)) in m.entries(s).enumerate() {
            room[column] = Key::new((row, m.minus(self.diagonal(row), colour)));
        }
    }

    /// Writes the s for which ∂s has these rows.
    #[inline]
    fn store_before(&self, room: &[Key], s: &mut Monomial) {
        self.matrices.overwrite(s, |column| {
            let row = room[column].column();
            (row, (column, self.matrices.minus(self.diagonal(row), room[column].colour())))
        });
    }

    /// The s for which ∂s has these rows.
    fn before(&self, room: &[Key]) -> Monomial {
        let mut s = self.delta.clone();
        self.store_before(room, &mut s);
        s
    }

    /// Emits P and N⁻¹, where `rooms` holds ∂P and ∂(Nᵀ), and starts both again from 1.
    fn flush(&self, rooms: &mut [Keys; 2], emit: &mut dyn FnMut(&Monomial, Sign)) {
        let m = self.matrices;
        let positive = self.before(&rooms[0]);
        if !m.is_identity(&positive) {
            emit(&positive, Sign::Positive);
        }
        let negative = self.before(&rooms[1]);
        if !m.is_identity(&negative) {
            emit(&m.transpose(&negative), Sign::Negative);
        }
        rooms.fill(rows::keys(m, &self.delta));
    }

    /// Cuts the word into pieces P·N⁻¹. A positive letter joins P if it commutes with N.
    fn pieces(&self, word: &[i32], emit: &mut dyn FnMut(&Monomial, Sign)) {
        let m = self.matrices;
        let mut rooms = [(); 2].map(|()| rows::keys(m, &self.delta));
        // The rows that N moves. They are taken modulo 64, which only ends a piece early.
        let mut moved = 0_u64;
        for &letter in word {
            let atom = letter.unsigned_abs() as usize - 1;
            let pair = 0b11_u64.rotate_left(self.row_of(atom) as u32);
            let negative = letter < 0;
            let atom = if negative { self.transposed(atom) } else { atom };
            let side = usize::from(negative);
            if !((negative || moved & pair == 0) && rows::divide(m, &mut rooms[side], atom)) {
                self.flush(&mut rooms, emit);
                moved = 0;
                rows::divide(m, &mut rooms[side], atom);
            }
            if negative {
                moved |= pair;
            }
        }
        self.flush(&mut rooms, emit);
    }

    /// Replaces `t` by x⁻¹(x ∨ t), which is ∂x without the suffix that it shares with ∂t.
    fn complete(&self, x: &Monomial, t: &mut Monomial) {
        let m = self.matrices;
        let [mut ours, mut theirs] = [x, t].map(|s| {
            // The rows of (∂s)ᵀ.
            let mut keys = Keys::zeroed(m.n);
            for (row, (key, (column, colour))) in keys.iter_mut().zip(m.entries(s)).enumerate() {
                *key = Key::new((column, m.minus(self.diagonal(row), colour)));
            }
            keys
        });
        let rest = &mut ours[..];
        rows::cancel(m, rest, &mut theirs, |_| {});
        m.overwrite(t, |row| (rest[row].column(), (row, rest[row].colour())));
    }

    /// Both elements without their meet.
    fn cancelled(&self, a: &Monomial, b: &Monomial) -> [Keys; 2] {
        let mut a = rows::keys(self.matrices, a);
        let mut b = rows::keys(self.matrices, b);
        rows::cancel(self.matrices, &mut a, &mut b, |_| {});
        [a, b]
    }
}

impl Garside for CorranPicantin {
    matrix_methods!();

    #[inline]
    fn atom_count(&self) -> usize {
        self.matrices.e + self.matrices.n - 2
    }

    fn atom(&self, index: usize) -> Monomial {
        let row = self.row_of(index);
        self.matrices.reflection(row, row - 1, if row == 1 { index } else { 0 })
    }

    fn tau_order(&self) -> usize {
        self.matrices.e / self.matrices.e.gcd(&self.matrices.n)
    }

    fn starts_with(&self, s: &Monomial, atom: usize) -> bool {
        rows::starts_with(self.matrices, |row| Key::new(self.matrices.entry(s, row)), atom)
    }

    fn ends_with(&self, s: &Monomial, atom: usize) -> bool {
        self.starts_with(&self.matrices.transpose(s), self.transposed(atom))
    }

    fn relation_length(&self, i: usize, j: usize) -> Option<u32> {
        let m = self.matrices;
        match self.row_of(i).abs_diff(self.row_of(j)) {
            _ if i == j => Some(1),
            // Two consecutive tᵢ generate the Artin group of type I₂(e).
            0 => (m.plus(i, 1) == j || m.plus(j, 1) == i).then_some(m.e as u32),
            1 => Some(3),
            _ => Some(2),
        }
    }

    fn spell(&self, s: &Monomial, word: &mut Vec<i32>) {
        let mut rest = rows::keys(self.matrices, s);
        let mut copy = rest.clone();
        rows::cancel(self.matrices, &mut rest, &mut copy, |atom| word.push(atom as i32 + 1));
    }

    /// Two rows count once if they are inverted, and else twice if the later entry is not 1.
    fn length(&self, s: &Monomial) -> usize {
        let rows = &rows::keys(self.matrices, s)[..];
        let mut length = 0;
        for (j, later) in rows.iter().enumerate() {
            let inverted = rows[..j].iter().filter(|row| row.column() > later.column()).count();
            length += if later.colour() == 0 { inverted } else { 2 * j - inverted };
        }
        length
    }

    fn left_complement(&self, s: &Monomial) -> Monomial {
        self.before(&rows::keys(self.matrices, s))
    }

    /// Δ is a scalar times ζ⁻ⁿ in the corner, so only the first row and column change.
    fn tau(&self, s: &Monomial, power: i64) -> Monomial {
        let m = self.matrices;
        let mut image = s.clone();
        let (column, colour) = m.entry(s, 0);
        if power == 0 || column == 0 {
            return image;
        }
        let shift = (power.rem_euclid(m.e as i64) as u32 * m.n as u32 % m.e as u32) as usize;
        m.set(&mut image, 0, (column, m.plus(colour, shift)));
        for (row, (column, colour)) in m.entries(s).enumerate() {
            if column == 0 {
                m.set(&mut image, row, (0, m.minus(colour, shift)));
            }
        }
        image
    }

    fn is_prefix(&self, a: &Monomial, b: &Monomial) -> bool {
        let [rest, _] = self.cancelled(a, b);
        rest.iter().enumerate().all(|(row, key)| *key == Key::new((row, 0)))
    }

    fn meet(&self, a: &Monomial, b: &Monomial) -> Monomial {
        let [rest, _] = self.cancelled(a, b);
        let mut suffix = a.clone();
        rows::store(self.matrices, &rest, &mut suffix);
        self.right_quotient(a, &suffix)
    }

    fn suffix_meet(&self, a: &Monomial, b: &Monomial) -> Monomial {
        let m = self.matrices;
        m.transpose(&self.meet(&m.transpose(a), &m.transpose(b)))
    }

    fn join(&self, a: &Monomial, b: &Monomial) -> Monomial {
        let mut rest = b.clone();
        self.complete(a, &mut rest);
        self.product(a, &rest)
    }

    fn head(&self, factors: &[Monomial], s: &Monomial) -> Monomial {
        let m = self.matrices;
        let mut head = s.clone();
        let room = &mut Keys::zeroed(m.n)[..];
        let rest = &mut Keys::zeroed(m.n)[..];
        for x in factors.iter().rev() {
            spend(self, 1);
            self.load_room(x, room);
            rows::load(m, &head, rest);
            rows::cancel(m, room, rest, |_| {});
            self.store_before(room, &mut head);
        }
        head
    }

    fn residual(&self, factors: &[Monomial], t: &Monomial) -> Monomial {
        let mut t = t.clone();
        for x in factors {
            if self.is_identity(&t) {
                break;
            }
            spend(self, 1);
            self.complete(x, &mut t);
        }
        t
    }

    fn left_weight(&self, a: &mut Monomial, b: &mut Monomial) -> bool {
        let m = self.matrices;
        let room = &mut Keys::zeroed(m.n)[..];
        let rest = &mut Keys::zeroed(m.n)[..];
        self.load_room(a, room);
        rows::load(m, b, rest);
        let moved = rows::cancel(m, room, rest, |_| {});
        if moved {
            self.store_before(room, a);
            rows::store(m, rest, b);
        }
        moved
    }

    fn gather(&self, word: &[i32], emit: &mut impl FnMut(&Monomial, Sign)) {
        self.pieces(word, emit);
    }
}
