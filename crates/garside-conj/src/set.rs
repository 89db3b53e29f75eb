//! A whole summit set.

use std::fmt;
use std::marker::PhantomData;

use garside_core::support::{bytes, is_central};
use garside_core::{Budget, Element, Garside, Result};

use crate::orbit::{Shifts, Symmetry};
use crate::search::{Packing, Record, Store, SummitSpace};
use crate::{Operation, SetKind, representative, trajectory};

/// One of the five finite sets of a conjugacy class, packed.
///
/// It stores one element for each orbit under τ and, where the elements are rigid, under
/// cycling. The others are made as they are asked for.
pub struct SummitSet<G: Garside> {
    packing: Packing,
    store: Store,
    size: u64,
    structure: PhantomData<fn(&G)>,
}

impl<G: Garside> SummitSet<G> {
    /// The set of this kind in the class of `x`.
    ///
    /// # Errors
    /// If the positive conjugates are asked for and `x` is not positive, or the budget runs out.
    pub fn new(g: &G, x: &Element<G>, kind: SetKind, budget: &Budget) -> Result<Self> {
        let member = &representative(g, x, kind, budget)?.element;
        let packing = Packing::new(g, member, kind, true);
        let space = SummitSpace { g, member, packing };
        let (mut search, _) = space.search(Record::Nothing, None);
        // A power of Δ has no other conjugate with its infimum, however many atoms there are.
        let alone = match kind {
            SetKind::Positive => is_central(g, member),
            _ => member.canonical_length() == 0,
        };
        if alone { budget.check(1, 0) } else { search.run(&space, budget) }?;
        Ok(Self { packing, store: search.store, size: search.size, structure: PhantomData })
    }

    /// Which of the five sets this is.
    pub fn kind(&self) -> SetKind {
        self.packing.kind
    }

    /// The number of elements, which is at least 1.
    #[expect(clippy::len_without_is_empty, reason = "a summit set is never empty")]
    pub fn len(&self) -> usize {
        self.size as usize
    }

    /// The elements, in an order that depends on neither the threads nor the kernel.
    pub fn iter<'a>(&'a self, g: &'a G) -> impl Iterator<Item = Element<G>> + 'a {
        let mut indices = 0..self.store.len() as u32;
        let mut vertex = Element::identity();
        let mut shifts = Shifts::default();
        std::iter::from_fn(move || {
            loop {
                if let Some(shift) = shifts.next() {
                    return Some(shift.apply(g, &vertex));
                }
                let bytes = self.store.get(indices.next()?);
                vertex = self.packing.unpack(g, bytes, std::mem::take(&mut vertex));
                shifts = self.packing.symmetry.shifts(g, &vertex);
            }
        })
    }

    /// Whether `x` is in the set.
    pub fn contains(&self, g: &G, x: &Element<G>) -> bool {
        let possible = (self.kind() == SetKind::Positive || x.inf() == self.packing.inf)
            && (self.packing.symmetry != Symmetry::Necklace || crate::is_rigid(g, x));
        let mut vertex = Vec::new();
        possible && {
            self.packing.pack(g, x, &mut Vec::new(), &mut vertex);
            self.store.index_of(&vertex).is_some()
        }
    }

    /// The closed orbits of `operation` in the set, each in the order of the operation.
    ///
    /// Those of cycling make up the ultra summit set, and those of sliding the set of sliding
    /// circuits. Elements to which the operation does not return are left out.
    ///
    /// # Errors
    /// If the budget runs out; here all elements are unpacked.
    pub fn orbits(
        &self,
        g: &G,
        operation: Operation,
        budget: &Budget,
    ) -> Result<Vec<Vec<Element<G>>>> {
        let (mut orbits, mut seen, mut memory) = (Vec::new(), hashbrown::HashSet::new(), 0);
        for x in self.iter(g) {
            budget.check(seen.len() as u64, memory)?;
            if seen.contains(&x) {
                continue;
            }
            let trajectory = trajectory(g, &x, operation, budget)?;
            let orbit = trajectory.circuit();
            if orbit[0] == x {
                memory += 2 * orbit.len() as u64 * bytes(g, &x);
                seen.extend(orbit.iter().cloned());
                orbits.push(orbit.to_vec());
            }
        }
        Ok(orbits)
    }
}

impl<G: Garside> fmt::Debug for SummitSet<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SummitSet").field("kind", &self.kind()).field("len", &self.size).finish()
    }
}
