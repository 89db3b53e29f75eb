//! A standard parabolic subgroup as a Garside structure of its own.

use crate::Garside;
use crate::budget::spend;
use crate::opposite::Opposite;

/// The divisors of a balanced simple element: of the Δ of some generators in a classical
/// structure, or of any simple element in a dual one. Their lattice is an interval of the whole.
///
/// The side is chosen at run time, so that the code for both is compiled once.
pub(super) struct Parabolic<'g, G: Garside> {
    pub(super) g: &'g G,
    pub(super) delta: G::Simple,
    /// A multiple of the order of τ.
    order: usize,
    opposite: bool,
}

/// Whether `g` is known to be a classical or dual structure of an Artin–Tits group.
#[cold]
pub(super) fn has_parabolics<G: Garside>(g: &G) -> bool {
    g.is_dual_artin_tits() || is_artin_tits(g)
}

/// The joins of pairs of atoms present a Garside monoid. So it is an Artin–Tits monoid if they are
/// the two sides of braid relations, and the structure is classical if Δ is the join of all atoms.
fn is_artin_tits<G: Garside>(g: &G) -> bool {
    if !g.is_homogeneous() || g.generator_count() != g.atom_count() {
        return false;
    }
    let mut all = g.identity();
    for i in 0..g.atom_count() {
        spend(g, 3);
        all = g.join(&all, &g.atom(i));
        for j in 0..i {
            match g.relation_length(i, j) {
                Some(2) => {}
                Some(m) if g.length(&g.join(&g.atom(i), &g.atom(j))) == m as usize => {}
                _ => return false,
            }
        }
    }
    g.is_delta(&all)
}

impl<'g, G: Garside> Parabolic<'g, G> {
    /// The whole group, or its opposite.
    pub(super) fn whole(g: &'g G, opposite: bool) -> Self {
        Self { g, delta: g.delta(), order: g.tau_order(), opposite }
    }

    pub(super) fn reversed(&self) -> Self {
        Self { delta: self.delta(), opposite: !self.opposite, ..*self }
    }

    /// The irreducible subgroup with this Garside element.
    pub(super) fn part(&self, delta: &G::Simple) -> Self {
        let mut part = Self { delta: delta.clone(), order: 2, ..*self };
        // The orbits of τ on atoms differ in length by a factor of at most 2.
        let atom = self.g.atom(self.g.next_atom(delta, 0).unwrap_or(0));
        let mut image = part.turned(&atom, true);
        while image != atom {
            image = part.turned(&image, true);
            part.order += 2;
        }
        part
    }

    /// τ(s), or τ⁻¹(s).
    #[inline(never)]
    fn turned(&self, s: &G::Simple, forward: bool) -> G::Simple {
        spend(self.g, 2);
        if forward {
            self.complement(&self.complement(s))
        } else {
            self.left_complement(&self.left_complement(s))
        }
    }

    pub(super) fn is_classical(&self) -> bool {
        self.g.generator_count() == self.g.atom_count()
    }

    /// The Garside element of the least parabolic subgroup that contains `s` and that of `support`.
    #[cold]
    #[inline(never)]
    pub(super) fn closure(&self, support: &G::Simple, s: &G::Simple) -> G::Simple {
        let g = self.g;
        let mut closure = g.join(support, s);
        if self.is_classical() {
            // An atom that can follow a prefix of `closure` occurs in its words.
            let mut inner = support.clone();
            while let Some(atom) = g.next_atom(&g.left_quotient(&inner, &closure), 0) {
                spend(g, 3);
                inner = g.join(&inner, &g.atom(atom));
                closure = g.join(&closure, &inner);
            }
        }
        closure
    }

    /// The Garside elements of the irreducible components of the subgroup of `support`.
    #[cold]
    #[inline(never)]
    pub(super) fn components(&self, support: &G::Simple) -> Vec<G::Simple> {
        let g = self.g;
        let mut components = Vec::new();
        let mut covered = g.identity();
        while let Some(atom) = g.next_atom(&g.left_quotient(&covered, support), 0) {
            let atom = g.atom(atom);
            covered = g.join(&covered, &atom);
            let mut merged = atom.clone();
            for component in std::mem::take(&mut components) {
                spend(g, 3);
                let both = g.join(&component, &atom);
                if g.left_quotient(&component, &both) == atom
                    && g.left_quotient(&atom, &both) == component
                {
                    components.push(component);
                } else {
                    merged = g.join(&merged, &component);
                }
            }
            components.push(merged);
        }
        components
    }
}

impl<G: Garside> Garside for Parabolic<'_, G> {
    type Simple = G::Simple;

    fn identity(&self) -> G::Simple {
        self.g.identity()
    }

    fn delta(&self) -> G::Simple {
        self.delta.clone()
    }

    /// Atoms keep their numbers, so this counts those outside the subgroup too.
    fn atom_count(&self) -> usize {
        self.g.atom_count()
    }

    fn atom(&self, index: usize) -> G::Simple {
        self.g.atom(index)
    }

    fn tau_order(&self) -> usize {
        self.order
    }

    fn starts_with(&self, s: &G::Simple, atom: usize) -> bool {
        if self.opposite { self.g.ends_with(s, atom) } else { self.g.starts_with(s, atom) }
    }

    fn ends_with(&self, s: &G::Simple, atom: usize) -> bool {
        if self.opposite { self.g.starts_with(s, atom) } else { self.g.ends_with(s, atom) }
    }

    fn product(&self, a: &G::Simple, b: &G::Simple) -> G::Simple {
        if self.opposite { self.g.product(b, a) } else { self.g.product(a, b) }
    }

    #[inline(never)]
    fn left_quotient(&self, a: &G::Simple, b: &G::Simple) -> G::Simple {
        if self.opposite { self.g.right_quotient(b, a) } else { self.g.left_quotient(a, b) }
    }

    #[inline(never)]
    fn right_quotient(&self, a: &G::Simple, b: &G::Simple) -> G::Simple {
        if self.opposite { self.g.left_quotient(b, a) } else { self.g.right_quotient(a, b) }
    }

    fn is_identity(&self, s: &G::Simple) -> bool {
        self.g.is_identity(s)
    }

    fn is_delta(&self, s: &G::Simple) -> bool {
        *s == self.delta
    }

    fn complement(&self, s: &G::Simple) -> G::Simple {
        self.left_quotient(s, &self.delta)
    }

    fn left_complement(&self, s: &G::Simple) -> G::Simple {
        self.right_quotient(&self.delta, s)
    }

    #[inline(never)]
    fn tau(&self, s: &G::Simple, power: i64) -> G::Simple {
        let order = self.order as i64;
        let power = power.rem_euclid(order);
        if self.g.is_delta(&self.delta) {
            return self.g.tau(s, if self.opposite { -power } else { power });
        }
        let steps = if self.is_classical() { power % 2 } else { power.min(order - power) };
        let mut image = s.clone();
        for _ in 0..steps {
            image = self.turned(&image, 2 * power <= order);
        }
        image
    }

    fn left_weight(&self, a: &mut G::Simple, b: &mut G::Simple) -> bool {
        if self.opposite { Opposite(self.g).left_weight(a, b) } else { self.g.left_weight(a, b) }
    }

    fn simple_bytes(&self) -> usize {
        self.g.simple_bytes()
    }
}
