//! A finished search with all its arrows.

use std::fmt;

use garside_core::support::bytes;
use garside_core::{Budget, Element, Garside, Result};

use crate::orbit::Shift;
use crate::search::{Edge, Packing, Record, Search, Store, SummitSpace};
use crate::{Conjugate, SetKind, representative};

/// An arrow of an [`Exploration`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Arrow<S> {
    /// The index of the vertex that it leaves.
    pub source: usize,
    /// The index of the vertex that it reaches.
    pub target: usize,
    /// The simple element that it conjugates by.
    pub label: S,
    /// Whether the search first reached the target by it. These arrows form a spanning tree.
    pub in_tree: bool,
    shift: Shift,
}

impl<S> Arrow<S> {
    pub(crate) fn unpack<G: Garside<Simple = S>>(g: &G, search: &Search, edge: &Edge) -> Self {
        let label = g.unpack(&mut &search.labels[edge.label..]);
        let (source, target) = (edge.source as usize, edge.target as usize);
        Self { source, target, label, in_tree: edge.in_tree, shift: edge.shift }
    }

    /// The label, then the way from where it leads to the target's own element.
    pub(crate) fn conjugator<G: Garside<Simple = S>>(
        &self,
        g: &G,
        source: impl FnOnce() -> Element<G>,
    ) -> Element<G> {
        let label = Element::from_simple(g, &self.label);
        let reached = match self.shift.cyclings {
            0 => Element::identity(),
            _ => source().conjugate_by_simple(g, &self.label),
        };
        label.mul(g, &self.shift.conjugator(g, &reached))
    }
}

/// The vertices and arrows that a search through a whole set has found.
///
/// Vertex 0 is the root. Each other vertex is the target of one tree arrow, which comes before
/// all other arrows that touch it.
pub struct Exploration<G: Garside> {
    packing: Packing,
    store: Store,
    size: u64,
    root: Conjugate<G>,
    arrows: Vec<Arrow<G::Simple>>,
}

impl<G: Garside> Exploration<G> {
    /// The set of this kind in the class of `x`, with a vertex for each element and an arrow for
    /// each of its minimal simple elements. Arrows are sorted by source.
    ///
    /// # Errors
    /// If the positive conjugates are asked for and `x` is not positive, or the budget runs out.
    pub fn of_elements(g: &G, x: &Element<G>, kind: SetKind, budget: &Budget) -> Result<Self> {
        Self::new(g, x, kind, false, budget)
    }

    /// The same up to the symmetries of the set, which is much less work for long elements.
    ///
    /// A vertex stands for its orbit under τ and, if it is rigid, under cycling. Where cycling
    /// or sliding permute the vertices, they are arrows too, and only one vertex of each orbit
    /// has its minimal simple elements: transport gives the rest. So every conjugator between
    /// vertices is still a product of [`conjugator`](Self::conjugator)s of arrows, of
    /// [`stabilizer`](Self::stabilizer)s, and of their inverses.
    ///
    /// # Errors
    /// As for [`of_elements`](Self::of_elements).
    pub fn of_orbits(g: &G, x: &Element<G>, kind: SetKind, budget: &Budget) -> Result<Self> {
        Self::new(g, x, kind, true, budget)
    }

    fn new(g: &G, x: &Element<G>, kind: SetKind, orbits: bool, budget: &Budget) -> Result<Self> {
        let Conjugate { element: member, conjugator } = representative(g, x, kind, budget)?;
        let packing = Packing::new(g, &member, kind, orbits);
        let space = SummitSpace { g, member: &member, packing };
        let (mut search, shift) = space.search(Record::Everything, None);
        // Room for the unpacked arrows and vertices, and for a graph of them.
        search.surcharge = [2 * (g.simple_bytes() as u64 + 32), bytes(g, &member) + 16];
        search.run(&space, budget)?;
        let root = Conjugate {
            element: shift.apply(g, &member),
            conjugator: conjugator.mul(g, &shift.conjugator(g, &member)),
        };
        let arrows = search.edges.iter().map(|edge| Arrow::unpack(g, &search, edge)).collect();
        Ok(Self { packing, store: search.store, size: search.size, root, arrows })
    }

    /// The element of vertex 0, with the conjugator from the element that the search was given.
    pub fn root(&self) -> &Conjugate<G> {
        &self.root
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.store.len()
    }

    /// The number of elements in the set.
    pub fn element_count(&self) -> u64 {
        self.size
    }

    /// The element of a vertex.
    ///
    /// # Panics
    /// If there is no such vertex.
    pub fn vertex(&self, g: &G, index: usize) -> Element<G> {
        assert!(index < self.vertex_count(), "there is no vertex {index}");
        self.packing.unpack(g, self.store.get(index as u32), Element::identity())
    }

    /// The arrows, in the order of the search.
    pub fn arrows(&self) -> &[Arrow<G::Simple>] {
        &self.arrows
    }

    /// The element that conjugates the source of `arrow` to its target: the label and, among
    /// orbits, the way on to the element that stands for the target.
    pub fn conjugator(&self, g: &G, arrow: &Arrow<G::Simple>) -> Element<G> {
        arrow.conjugator(g, || self.vertex(g, arrow.source))
    }

    /// Generators for the symmetries that fix a vertex, as conjugators. Among elements, none.
    ///
    /// # Panics
    /// If there is no such vertex.
    pub fn stabilizer(&self, g: &G, index: usize) -> Vec<Element<G>> {
        self.packing.symmetry.stabilizer(g, &self.vertex(g, index))
    }
}

impl<G: Garside> fmt::Debug for Exploration<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Exploration")
            .field("root", &self.root)
            .field("vertices", &self.vertex_count())
            .field("arrows", &self.arrows.len())
            .finish()
    }
}
