//! In debug builds, an element remembers the structure that it was made in.

use crate::Garside;

/// A few numbers that tell most structures apart. It is empty in release builds.
#[derive(Clone, Copy, Default)]
pub(super) struct Owner {
    #[cfg(debug_assertions)]
    mark: Option<[u32; 4]>,
}

impl Owner {
    #[cfg(debug_assertions)]
    pub(super) fn of<G: Garside>(g: &G) -> Self {
        // The types of one rank differ in the order of τ, or in their first or last bond.
        let rank = g.generator_count();
        let bond = |i: usize| if rank < 2 { 0 } else { g.relation_length(i, i + 1).unwrap_or(0) };
        let (atoms, order) = (g.atom_count() as u32, g.tau_order() as u32);
        Self { mark: Some([atoms, order, bond(0), bond(rank.saturating_sub(2))]) }
    }

    #[cfg(not(debug_assertions))]
    #[inline]
    pub(super) fn of<G: Garside>(_: &G) -> Self {
        Self {}
    }

    /// Panics in a debug build if the element is known to come from another structure.
    #[inline]
    #[track_caller]
    pub(super) fn check<G: Garside>(self, _g: &G) {
        #[cfg(debug_assertions)]
        assert!(
            self.mark.is_none() || self.mark == Self::of(_g).mark,
            "an element is used with the structure of another group"
        );
    }
}
