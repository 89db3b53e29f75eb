//! The Garside group ℤ ⋉ Gᵏ, in which roots become a question of conjugacy (Lee 2007).

use garside_conj::{SetKind, conjugator, find_conjugate};
use garside_core::{Budget, Element, Error, Garside, Result};
use num_integer::lcm;

/// ℤ ⋉ Gᵏ, where the generator δ of ℤ rotates the entries: δ⁻¹·(…, aᵢ, …)·δ has aᵢ at i + 1.
/// Its Garside element is δ·(Δ, …, Δ), and the prefix order is that of ℤ times those of G, once
/// δ stands on the right.
struct Wreath<'g, G> {
    g: &'g G,
    degree: usize,
}

/// (a₀, …, aₖ₋₁), followed by δ if `turn` is set.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Tuple<S> {
    entries: Vec<S>,
    turn: bool,
}

impl<G: Garside> Wreath<'_, G> {
    fn tuple(&self, turn: bool, entry: impl FnMut(usize) -> G::Simple) -> Tuple<G::Simple> {
        Tuple { entries: (0..self.degree).map(entry).collect(), turn }
    }

    /// The index of the entry that comes to `i` in δʳ·a·δ⁻ʳ.
    fn after(&self, i: usize, turns: i64) -> usize {
        (i as i64 + turns).rem_euclid(self.degree as i64) as usize
    }
}

impl<G: Garside> Garside for Wreath<'_, G> {
    type Simple = Tuple<G::Simple>;

    fn identity(&self) -> Self::Simple {
        self.tuple(false, |_| self.g.identity())
    }

    fn delta(&self) -> Self::Simple {
        self.tuple(true, |_| self.g.delta())
    }

    /// The atoms of each entry in turn, and last δ.
    fn atom_count(&self) -> usize {
        self.degree * self.g.atom_count() + 1
    }

    fn atom(&self, index: usize) -> Self::Simple {
        let (entry, atom) = (index / self.g.atom_count(), index % self.g.atom_count());
        self.tuple(entry == self.degree, |i| {
            if i == entry { self.g.atom(atom) } else { self.g.identity() }
        })
    }

    fn tau_order(&self) -> usize {
        lcm(self.degree, self.g.tau_order())
    }

    fn starts_with(&self, s: &Self::Simple, index: usize) -> bool {
        let (entry, atom) = (index / self.g.atom_count(), index % self.g.atom_count());
        s.entries.get(entry).map_or(s.turn, |a| self.g.starts_with(a, atom))
    }

    fn ends_with(&self, s: &Self::Simple, index: usize) -> bool {
        let (entry, atom) = (index / self.g.atom_count(), index % self.g.atom_count());
        if entry == self.degree {
            return s.turn;
        }
        self.g.ends_with(&s.entries[self.after(entry, -i64::from(s.turn))], atom)
    }

    fn product(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        let entry = |i| self.g.product(&a.entries[i], &b.entries[self.after(i, a.turn.into())]);
        self.tuple(a.turn || b.turn, entry)
    }

    fn left_quotient(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        self.tuple(b.turn && !a.turn, |i| {
            let i = self.after(i, -i64::from(a.turn));
            self.g.left_quotient(&a.entries[i], &b.entries[i])
        })
    }

    fn right_quotient(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        let turn = a.turn && !b.turn;
        self.tuple(turn, |i| {
            self.g.right_quotient(&a.entries[i], &b.entries[self.after(i, turn.into())])
        })
    }

    fn is_identity(&self, s: &Self::Simple) -> bool {
        !s.turn && s.entries.iter().all(|a| self.g.is_identity(a))
    }

    fn is_delta(&self, s: &Self::Simple) -> bool {
        s.turn && s.entries.iter().all(|a| self.g.is_delta(a))
    }

    fn complement(&self, s: &Self::Simple) -> Self::Simple {
        self.tuple(!s.turn, |i| self.g.complement(&s.entries[self.after(i, -i64::from(s.turn))]))
    }

    fn tau(&self, s: &Self::Simple, power: i64) -> Self::Simple {
        self.tuple(s.turn, |i| self.g.tau(&s.entries[self.after(i, -power)], power))
    }

    fn meet(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        self.tuple(a.turn && b.turn, |i| self.g.meet(&a.entries[i], &b.entries[i]))
    }

    fn join(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        self.tuple(a.turn || b.turn, |i| self.g.join(&a.entries[i], &b.entries[i]))
    }

    fn pack(&self, s: &Self::Simple, bytes: &mut Vec<u8>) {
        bytes.push(s.turn.into());
        s.entries.iter().for_each(|a| self.g.pack(a, bytes));
    }

    fn unpack(&self, bytes: &mut &[u8]) -> Self::Simple {
        let turn = bytes[0] == 1;
        *bytes = &bytes[1..];
        self.tuple(turn, |_| self.g.unpack(bytes))
    }

    fn simple_bytes(&self) -> usize {
        size_of::<Self::Simple>() + self.degree * self.g.simple_bytes()
    }
}

/// Sliding keeps δ·(r, …, r) in that shape, so if `x` has a root, such an element is on a circuit.
pub(crate) fn root_by_search<G: Garside>(
    g: &G,
    x: &Element<G>,
    degree: i64,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    let factors = x.canonical_length() as u64 + g.tau_order() as u64 + 2;
    budget.check(0, (degree as u64).saturating_mul(8 * factors * g.simple_bytes() as u64))?;
    let wreath = &Wreath { g, degree: degree as usize };

    // A central power of Δ has an evident root. The rest of x is dealt out evenly to the entries:
    // δ·(y₀, …, yₖ₋₁) is conjugate to δ·(x, 1, …, 1) as soon as y₀⋯yₖ₋₁ = x.
    let order = g.tau_order() as i64;
    let center = x.inf().div_euclid(order).div_euclid(degree) * order;
    let deltas = (x.inf() - center * degree) as usize;
    let pieces: Vec<_> =
        std::iter::repeat_n(g.delta(), deltas).chain(x.factors().to_vec()).collect();
    let rows = pieces.len().div_ceil(wreath.degree);
    let row = |row: usize| {
        let entry = |i: usize| {
            let share = |i: usize| i * pieces.len() / wreath.degree;
            pieces[share(i)..share(i + 1)].get(row).cloned().unwrap_or_else(|| g.identity())
        };
        Tuple { entries: (0..wreath.degree).map(entry).collect(), turn: false }
    };
    let mut simples: Vec<_> = (0..rows).map(row).collect();
    simples.push(wreath.atom(wreath.atom_count() - 1));
    let start = Element::from_simples(wreath, 0, &simples);

    let diagonal = |w: &Element<Wreath<'_, G>>| {
        w.factors().iter().all(|s| s.entries.iter().all(|a| *a == s.entries[0]))
    };
    let Some(found) = find_conjugate(wreath, &start, SetKind::SlidingCircuits, diagonal, budget)?
    else {
        return Ok(None);
    };
    let entries: Vec<_> = found.element.factors().iter().map(|s| s.entries[0].clone()).collect();
    let r = Element::from_simples(g, found.element.inf() + center, &entries);
    let c = conjugator(g, &r.pow(g, degree)?, x, budget)?;
    let c = c.ok_or_else(|| Error::internal("the power of a root is not conjugate to x"))?;
    Ok(Some(r.conjugate(g, &c)))
}
