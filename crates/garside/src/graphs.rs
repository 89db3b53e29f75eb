//! Summit graphs.

use std::fmt;
use std::sync::Arc;

use garside_conj::SetKind;
use garside_core::{Element as Raw, Result};
use garside_graph::petgraph::graph::NodeIndex;
use garside_graph::{Colour, Dot};

use crate::dispatch::{Variant, dispatch};
use crate::spelling::Spelling;
use crate::{Element, Group};

/// The graph of a summit set: an arrow labelled s goes from x to s⁻¹·x·s, for each minimal
/// simple element s of x. Vertex 0 is the root of its spanning tree. It is cheap to clone.
#[derive(Clone)]
pub struct SummitGraph {
    group: Group,
    kind: SetKind,
    graph: Arc<dyn AnyGraph>,
}

/// An arrow of a [`SummitGraph`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Arrow {
    /// The index of its source, from 0.
    pub from: usize,
    /// The index of its target.
    pub to: usize,
    /// The minimal simple element that conjugates the source to the target.
    pub label: Element,
    /// Its colour, within the super summit set of an element that is no power of Δ.
    pub colour: Option<Colour>,
    /// Whether it is in the spanning tree.
    pub in_tree: bool,
}

pub(crate) trait AnyGraph: Send + Sync {
    fn counts(&self) -> (usize, usize);
    fn vertex(&self, group: &Group, index: usize) -> Element;
    fn arrow(&self, group: &Group, index: usize) -> Arrow;
    fn conjugator(&self, group: &Group, index: usize) -> Element;
}

impl<G: Variant> AnyGraph for garside_graph::SummitGraph<G> {
    fn counts(&self) -> (usize, usize) {
        (self.graph().node_count(), self.graph().edge_count())
    }

    fn vertex(&self, group: &Group, index: usize) -> Element {
        group.wrap(self.graph()[NodeIndex::new(index)].clone())
    }

    fn arrow(&self, group: &Group, index: usize) -> Arrow {
        let edge = &self.graph().raw_edges()[index];
        Arrow {
            from: edge.source().index(),
            to: edge.target().index(),
            label: group.wrap(Raw::from_simple(G::of(group.structure()), &edge.weight.simple)),
            colour: edge.weight.colour,
            in_tree: edge.weight.in_tree,
        }
    }

    fn conjugator(&self, group: &Group, index: usize) -> Element {
        group.wrap(self.conjugator_to(G::of(group.structure()), NodeIndex::new(index)))
    }
}

impl Element {
    /// The graph of the set of this kind in the conjugacy class.
    ///
    /// # Errors
    /// As for [`summit_set`](Self::summit_set).
    pub fn summit_graph(&self, kind: SetKind) -> Result<SummitGraph> {
        self.group.run(|budget| {
            let graph = dispatch!(self.group, |g| {
                let graph = garside_graph::SummitGraph::new(g, self.raw(g), kind, budget)?;
                Arc::new(graph) as Arc<dyn AnyGraph>
            });
            Ok(SummitGraph::new(&self.group, kind, graph))
        })
    }
}

impl SummitGraph {
    pub(crate) fn new(group: &Group, kind: SetKind, graph: Arc<dyn AnyGraph>) -> Self {
        Self { group: group.clone(), kind, graph }
    }

    /// Which of the five sets the vertices are.
    pub fn kind(&self) -> SetKind {
        self.kind
    }

    /// The vertices, in the order of their indices.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = Element> + '_ {
        let count = self.graph.counts().0;
        let spelling = Spelling::in_set_of(count);
        (0..count).map(move |index| self.graph.vertex(&self.group, index).spelled(spelling.clone()))
    }

    /// The arrows.
    pub fn arrows(&self) -> impl ExactSizeIterator<Item = Arrow> + '_ {
        (0..self.graph.counts().1).map(|index| self.graph.arrow(&self.group, index))
    }

    /// A conjugator from the element that the graph was made for to a vertex, if there is one
    /// with this index.
    pub fn conjugator_to(&self, vertex: usize) -> Option<Element> {
        (vertex < self.graph.counts().0).then(|| self.graph.conjugator(&self.group, vertex))
    }

    /// The graph in Graphviz's DOT language, with elements named by `name`. Grey arrows are
    /// dashed, tree arrows thick, and the root has a double border.
    ///
    /// # Errors
    /// If `name` fails, or the text would exceed the limit on memory.
    pub fn to_dot(&self, title: &str, name: &dyn Fn(&Element) -> Result<String>) -> Result<String> {
        self.group.run(|budget| {
            let mut dot = Dot::new(title);
            let count = self.graph.counts().0 as u64;
            for (index, vertex) in self.vertices().enumerate() {
                dot.vertex(index, &name(&vertex)?);
                budget.check(count, dot.bytes())?;
            }
            for arrow in self.arrows() {
                dot.arrow(
                    (arrow.from, arrow.to),
                    &name(&arrow.label)?,
                    arrow.colour,
                    arrow.in_tree,
                );
                budget.check(count, dot.bytes())?;
            }
            Ok(dot.finish())
        })
    }
}

impl fmt::Debug for SummitGraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (vertices, arrows) = self.graph.counts();
        write!(f, "SummitGraph({}, {vertices} vertices, {arrows} arrows)", self.kind)
    }
}
