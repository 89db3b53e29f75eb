//! The dual monoids of G(1,1,n), G(d,1,n) and G(e,e,n).
//!
//! The Coxeter element turns a circle of coordinates by one step, and multiplies by ζ once in
//! each round. In G(e,e,n) the last coordinate is at the centre instead, and is multiplied by ζ⁻¹
//! (Bessis and Corran). A divisor is determined by the subspace that it fixes, and the meet of two
//! fixes the sum of their subspaces, as far as a divisor can.

use std::sync::Arc;

use num_integer::Integer;

use crate::describe::catalan;
use crate::monomial::{INLINE, Matrices, Monomial, matrix_methods};
use crate::row::Row;
use crate::{Garside, Result};

/// The dual monoid of G(1,1,n), G(d,1,n) or G(e,e,n), which
/// [`ComplexType::dual_monoid`](crate::ComplexType::dual_monoid) makes.
///
/// Its generators are its atoms. A simple element is held as its matrix, so none is listed.
#[derive(Clone, Debug)]
pub struct DualMonomial {
    matrices: Matrices,
    /// The coordinates on the circle: all, or all but the last.
    circle: usize,
    delta: Monomial,
    /// The (i, j, k) of each atom, as for [`Matrices::reflection`].
    atoms: Arc<[[u16; 3]]>,
}

/// The fixed space of a matrix: for each coordinate, the first one of its cycle and the colour
/// on the way from there.
struct Flat(Row<(u16, u16), INLINE>);

/// Stands for the cycles whose colours do not add up to 0. They fix no vector.
const ZERO: (u16, u16) = (u16::MAX, 0);

impl Flat {
    fn new(m: Matrices, w: &Monomial) -> Self {
        const UNSEEN: (u16, u16) = (u16::MAX, 1);
        let mut flat = Row::from_fn(m.n, |_| UNSEEN);
        let places = &mut flat[..];
        for first in 0..m.n {
            let mut at = first;
            let mut weight = 0;
            while places[at] == UNSEEN {
                places[at] = (first as u16, weight as u16);
                let (next, colour) = m.entry(w, at);
                at = next;
                weight = m.plus(weight, colour);
            }
            while weight != 0 && places[at] != ZERO {
                places[at] = ZERO;
                at = m.entry(w, at).0;
            }
        }
        Self(flat)
    }

    fn is_zero(&self, i: usize) -> bool {
        self.0[i] == ZERO
    }

    /// Whether xⱼ = ζᵏ·xᵢ holds on the space.
    fn lies_in(&self, m: Matrices, [i, j, k]: [usize; 3]) -> bool {
        let [from, to] = [self.0[i], self.0[j]];
        from.0 == to.0 && (from == ZERO || m.plus(from.1.into(), k) == usize::from(to.1))
    }
}

impl DualMonomial {
    /// That of G(e,e,n) if there is a `centre`, for e and n of at least 2, and else of G(e,1,n).
    pub(super) fn new(e: usize, n: usize, centre: bool) -> Result<Self> {
        let matrices = Matrices::new(e, n)?;
        let circle = n - usize::from(centre);
        let last = circle - 1;
        let mut standard: Vec<[usize; 3]> = (0..last).map(|i| [i, i + 1, 0]).collect();
        let mut others = Vec::new();
        for gap in 1..circle {
            for i in 0..circle {
                if i + gap < circle && gap > 1 {
                    others.push([i, i + gap, 0]);
                } else if i + gap >= circle && e > 1 {
                    others.push([i, i + gap - circle, 1]);
                }
            }
        }
        if centre {
            standard.extend((0..e).map(|k| [last, circle, k]));
            others.extend((0..e * last).map(|spoke| [spoke / e, circle, spoke % e]));
        } else if e > 1 {
            standard.push([last, last, 1]);
            others.extend((0..last).map(|i| [i, i, 1]));
        }
        let atoms = standard.iter().chain(&others).map(|atom| atom.map(|x| x as u16)).collect();
        let mut g = Self { matrices, circle, delta: matrices.identity(), atoms };
        g.delta = g.rotation(1);
        Ok(g)
    }

    /// The number of simple elements, the Catalan number of the group, in decimal.
    pub fn simple_count(&self) -> String {
        let Matrices { e, n, .. } = self.matrices;
        let mut degrees: Vec<usize> = (1..=self.circle).map(|k| k * e).collect();
        if self.circle < n {
            degrees.push(n);
        }
        // The symmetric group fixes a line, which has the degree 1.
        catalan(&degrees[usize::from(e == 1)..])
    }

    /// This power of the Coxeter element.
    fn rotation(&self, power: i64) -> Monomial {
        let m = self.matrices;
        let steps = power.rem_euclid((self.circle * m.e) as i64) as usize;
        let (rounds, ahead) = steps.div_rem(&self.circle);
        m.matrix(|i| {
            if i == self.circle {
                (i, m.minus(0, steps % m.e))
            } else if i + ahead < self.circle {
                (i + ahead, rounds)
            } else {
                (i + ahead - self.circle, m.plus(rounds, 1))
            }
        })
    }

    fn hyperplane(&self, atom: usize) -> [usize; 3] {
        self.atoms[atom].map(usize::from)
    }
}

impl Garside for DualMonomial {
    matrix_methods!();

    #[inline]
    fn atom_count(&self) -> usize {
        self.atoms.len()
    }

    fn atom(&self, index: usize) -> Monomial {
        let [i, j, k] = self.hyperplane(index);
        self.matrices.reflection(i, j, k)
    }

    /// The Coxeter number over the order of the centre.
    fn tau_order(&self) -> usize {
        let Matrices { e, n, .. } = self.matrices;
        match (e, n) {
            (1, 2) => 1,
            _ if self.circle == n => n,
            _ => e * self.circle / e.gcd(&n),
        }
    }

    fn starts_with(&self, s: &Monomial, atom: usize) -> bool {
        Flat::new(self.matrices, s).lies_in(self.matrices, self.hyperplane(atom))
    }

    fn ends_with(&self, s: &Monomial, atom: usize) -> bool {
        self.starts_with(s, atom)
    }

    /// Two reflections that move three coordinates satisfy the braid relation.
    fn relation_length(&self, i: usize, j: usize) -> Option<u32> {
        let [a, b] = [self.atom(i), self.atom(j)];
        let divides = |a, b| self.starts_with(&self.complement(a), b);
        match [divides(&a, j), divides(&b, i)] {
            _ if i == j => Some(1),
            [true, true] => Some(2),
            [false, false] => None,
            _ => {
                let [[p, q, _], [r, s, _]] = [self.hyperplane(i), self.hyperplane(j)];
                let shared = usize::from(p == r || p == s) + usize::from(q == r || q == s);
                (p != q && r != s && shared == 1).then_some(3)
            }
        }
    }

    /// The codimension of the fixed space.
    fn length(&self, s: &Monomial) -> usize {
        let flat = Flat::new(self.matrices, s);
        flat.0.iter().zip(0..).filter(|(place, i)| place.0 != *i).count()
    }

    fn next_atom(&self, s: &Monomial, from: usize) -> Option<usize> {
        let flat = Flat::new(self.matrices, s);
        (from..self.atoms.len()).find(|&atom| flat.lies_in(self.matrices, self.hyperplane(atom)))
    }

    fn is_prefix(&self, a: &Monomial, b: &Monomial) -> bool {
        let m = self.matrices;
        let flat = Flat::new(m, b);
        m.entries(a).enumerate().all(|(i, (j, k))| flat.lies_in(m, [i, j, k]))
    }

    fn tau(&self, s: &Monomial, power: i64) -> Monomial {
        if power == 0 {
            return s.clone();
        }
        let rotation = self.rotation(power);
        self.left_quotient(&rotation, &self.product(s, &rotation))
    }

    /// Each coordinate goes along its cycle in one element, to the first that the other element
    /// ties to it in the same way.
    fn meet(&self, a: &Monomial, b: &Monomial) -> Monomial {
        let m = self.matrices;
        let [of_a, of_b] = [Flat::new(m, a), Flat::new(m, b)];
        m.matrix(|i| {
            // The centre alone is no block.
            let zero_in_both = |i| of_a.is_zero(i) && of_b.is_zero(i);
            if i == self.circle && zero_in_both(i) && !(0..i).any(zero_in_both) {
                return (i, 0);
            }
            let (cycles, other) = if of_a.is_zero(i) { (b, &of_a) } else { (a, &of_b) };
            let (mut j, mut k) = m.entry(cycles, i);
            while !other.lies_in(m, [i, j, k]) {
                let (next, colour) = m.entry(cycles, j);
                j = next;
                k = m.plus(k, colour);
            }
            (j, k)
        })
    }

    fn suffix_meet(&self, a: &Monomial, b: &Monomial) -> Monomial {
        self.meet(a, b)
    }
}
