//! The opposite structure, which turns each algorithm on prefixes into the one on suffixes.

use crate::Garside;

/// The same simple elements, multiplied in the other order.
pub(crate) struct Opposite<'g, G>(pub(crate) &'g G);

impl<G: Garside> Garside for Opposite<'_, G> {
    type Simple = G::Simple;

    fn identity(&self) -> G::Simple {
        self.0.identity()
    }

    fn delta(&self) -> G::Simple {
        self.0.delta()
    }

    fn atom_count(&self) -> usize {
        self.0.atom_count()
    }

    fn atom(&self, index: usize) -> G::Simple {
        self.0.atom(index)
    }

    fn tau_order(&self) -> usize {
        self.0.tau_order()
    }

    fn starts_with(&self, s: &G::Simple, atom: usize) -> bool {
        self.0.ends_with(s, atom)
    }

    fn ends_with(&self, s: &G::Simple, atom: usize) -> bool {
        self.0.starts_with(s, atom)
    }

    fn product(&self, a: &G::Simple, b: &G::Simple) -> G::Simple {
        self.0.product(b, a)
    }

    fn left_quotient(&self, a: &G::Simple, b: &G::Simple) -> G::Simple {
        self.0.right_quotient(b, a)
    }

    fn right_quotient(&self, a: &G::Simple, b: &G::Simple) -> G::Simple {
        self.0.left_quotient(b, a)
    }

    fn simple_bytes(&self) -> usize {
        self.0.simple_bytes()
    }

    fn is_identity(&self, s: &G::Simple) -> bool {
        self.0.is_identity(s)
    }

    fn is_delta(&self, s: &G::Simple) -> bool {
        self.0.is_delta(s)
    }

    fn complement(&self, s: &G::Simple) -> G::Simple {
        self.0.left_complement(s)
    }

    fn left_complement(&self, s: &G::Simple) -> G::Simple {
        self.0.complement(s)
    }

    fn tau(&self, s: &G::Simple, power: i64) -> G::Simple {
        self.0.tau(s, -power)
    }

    fn meet(&self, a: &G::Simple, b: &G::Simple) -> G::Simple {
        self.0.suffix_meet(a, b)
    }

    fn suffix_meet(&self, a: &G::Simple, b: &G::Simple) -> G::Simple {
        self.0.meet(a, b)
    }
}
