//! Division on one side, by tables.

use super::divisors::AtomSets;

/// Up to this many simple elements, all pairs are tabled: 8 MiB on each side. Beyond it a pair
/// is divided atom by atom, with one look-up for each.
const MOST_FOR_PAIRS: usize = 2048;

/// The simple elements under the prefix order, or under the suffix order. The comments speak of
/// prefixes.
#[derive(Clone)]
pub(super) struct Side {
    count: usize,
    letters: usize,
    /// The atoms that divide each simple element.
    pub(super) atoms: AtomSets,
    /// a⁻¹·s at `s * letters + a`, where the atom a divides s.
    quotients: Vec<u16>,
    /// (a ∧ b)⁻¹·b at `a * count + b`, or nothing.
    remainders: Vec<u16>,
}

impl Side {
    /// From the table of a⁻¹·s, in which each quotient comes before s.
    pub(super) fn new(letters: usize, quotients: &[u32]) -> Self {
        let count = quotients.len() / letters;
        let atoms = AtomSets::new(letters, quotients);
        let quotients = quotients.iter().map(|&s| s as u16).collect();
        let mut side = Self { count, letters, atoms, quotients, remainders: Vec::new() };
        if count <= MOST_FOR_PAIRS {
            let mut remainders = Vec::with_capacity(count * count);
            for a in 0..count {
                for b in 0..count {
                    remainders.push(match side.atoms.first_common(a, b, 0) {
                        Some(atom) => remainders[side.over(a, atom) * count + side.over(b, atom)],
                        None => b as u16,
                    });
                }
            }
            side.remainders = remainders;
        }
        side
    }

    /// The most bytes that a side of this size takes.
    pub(super) fn bytes(count: usize, letters: usize) -> usize {
        let pairs = if count <= MOST_FOR_PAIRS { count * count } else { 0 };
        size_of::<u16>() * (pairs + count * letters) + count * letters.next_multiple_of(64) / 8
    }

    /// `atom`⁻¹·s.
    #[inline]
    pub(super) fn over(&self, s: usize, atom: usize) -> usize {
        self.quotients[s * self.letters + atom].into()
    }

    /// (a ∧ b)⁻¹·b.
    #[inline]
    pub(super) fn remainder(&self, a: u16, b: u16) -> u16 {
        match self.remainders.get(usize::from(a) * self.count + usize::from(b)) {
            Some(&rest) => rest,
            None => self.cancel_atoms(a, b).1,
        }
    }

    /// Both elements without their meet.
    #[inline]
    pub(super) fn cancel(&self, a: u16, b: u16) -> (u16, u16) {
        if self.remainders.is_empty() {
            return self.cancel_atoms(a, b);
        }
        (self.remainder(b, a), self.remainder(a, b))
    }

    fn cancel_atoms(&self, a: u16, b: u16) -> (u16, u16) {
        let mut a = usize::from(a);
        let mut b = usize::from(b);
        while let Some(atom) = self.atoms.first_common(a, b, 0) {
            a = self.over(a, atom);
            b = self.over(b, atom);
        }
        (a as u16, b as u16)
    }
}
