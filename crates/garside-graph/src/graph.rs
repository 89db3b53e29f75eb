//! The summit graph and its paths.

use std::fmt;

use garside_conj::{Conjugate, Exploration, SetKind, final_factor, initial_factor};
use garside_core::{Budget, Element, Garside, Product, Result, Sign};
use petgraph::graph::{DiGraph, EdgeIndex, NodeIndex};

/// Which of the two initial factors of its source x an arrow's label is a prefix of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Colour {
    /// Of ι(x): a partial cycling.
    Black,
    /// Of ι(x⁻¹): a partial twisted decycling.
    Grey,
    /// Of both.
    Bicoloured,
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Black => "black",
            Self::Grey => "grey",
            Self::Bicoloured => "bicoloured",
        })
    }
}

/// What an arrow carries.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Label<S> {
    /// The minimal simple element.
    pub simple: S,
    /// The colour. It is defined within the super summit set, unless that is a power of Δ.
    pub colour: Option<Colour>,
    /// Whether the arrow is in the spanning tree.
    pub in_tree: bool,
}

/// The graph of one of the five sets of a conjugacy class, with a breadth-first spanning tree.
///
/// The root is the node with index 0. A path is a list of arrows, each with the sign that says
/// whether it is followed forwards or backwards.
pub struct SummitGraph<G: Garside> {
    graph: DiGraph<Element<G>, Label<G::Simple>>,
    root: Conjugate<G>,
    /// The tree arrow into each vertex after the root, and its source.
    parents: Vec<(EdgeIndex, NodeIndex)>,
}

impl<G: Garside> SummitGraph<G> {
    /// The graph of the set of this kind in the class of `x`: Routine 1 of Franco and
    /// González-Meneses.
    ///
    /// # Errors
    /// If the positive conjugates are asked for and `x` is not positive, or the budget runs out.
    pub fn new(g: &G, x: &Element<G>, kind: SetKind, budget: &Budget) -> Result<Self> {
        let found = Exploration::of_elements(g, x, kind, budget)?;
        let mut graph = DiGraph::with_capacity(found.vertex_count(), found.arrows().len());
        for index in 0..found.vertex_count() {
            graph.add_node(found.vertex(g, index));
        }
        let coloured = !matches!(kind, SetKind::Positive | SetKind::Summit);
        let mut parents = Vec::with_capacity(found.vertex_count() - 1);
        for arrow in found.arrows() {
            let (source, target) = (NodeIndex::new(arrow.source), NodeIndex::new(arrow.target));
            let colour = coloured.then(|| colour(g, &graph[source], &arrow.label)).flatten();
            let label = Label { simple: arrow.label.clone(), colour, in_tree: arrow.in_tree };
            let edge = graph.add_edge(source, target, label);
            parents.extend(arrow.in_tree.then_some((edge, source)));
        }
        Ok(Self { graph, root: found.root().clone(), parents })
    }

    /// The vertices and arrows.
    pub fn graph(&self) -> &DiGraph<Element<G>, Label<G::Simple>> {
        &self.graph
    }

    /// The root's element, with the conjugator from the element that the graph was made for.
    pub fn root(&self) -> &Conjugate<G> {
        &self.root
    }

    /// The path in the spanning tree from the root to `vertex`.
    ///
    /// # Panics
    /// If there is no such vertex.
    pub fn path_to(&self, mut vertex: NodeIndex) -> Vec<(EdgeIndex, Sign)> {
        let mut path = Vec::new();
        while vertex.index() > 0 {
            let (edge, parent) = self.parents[vertex.index() - 1];
            path.push((edge, Sign::Positive));
            vertex = parent;
        }
        path.reverse();
        path
    }

    /// Free generators of π₁ at the root: a loop through each arrow outside the tree.
    pub fn loops(&self) -> impl Iterator<Item = Vec<(EdgeIndex, Sign)>> + '_ {
        let edges = self.graph.raw_edges().iter().enumerate();
        edges.filter(|(_, edge)| !edge.weight.in_tree).map(|(index, edge)| {
            let mut path = self.path_to(edge.source());
            path.push((EdgeIndex::new(index), Sign::Positive));
            let back = self.path_to(edge.target()).into_iter().rev();
            path.extend(back.map(|(edge, _)| (edge, Sign::Negative)));
            path
        })
    }

    /// The product of the labels along a path. It conjugates the path's start to its end.
    ///
    /// # Panics
    /// If an arrow is not in the graph.
    pub fn image(&self, g: &G, path: &[(EdgeIndex, Sign)]) -> Element<G> {
        let mut product = Product::default();
        for &(edge, sign) in path {
            match sign {
                Sign::Positive => product.push(g, &self.graph[edge].simple),
                Sign::Negative => product.push_inverse(g, &self.graph[edge].simple),
            }
        }
        product.finish(g)
    }

    /// A conjugator from the element that the graph was made for to `vertex`.
    ///
    /// # Panics
    /// If there is no such vertex.
    pub fn conjugator_to(&self, g: &G, vertex: NodeIndex) -> Element<G> {
        self.root.conjugator.mul(g, &self.image(g, &self.path_to(vertex)))
    }
}

fn colour<G: Garside>(g: &G, x: &Element<G>, label: &G::Simple) -> Option<Colour> {
    let black = g.is_prefix(label, &initial_factor(g, x));
    let grey = g.is_prefix(label, &g.complement(&final_factor(g, x)));
    match (black, grey) {
        (true, true) => Some(Colour::Bicoloured),
        (true, false) => Some(Colour::Black),
        (false, true) => Some(Colour::Grey),
        (false, false) => None,
    }
}

impl<G: Garside> fmt::Debug for SummitGraph<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.graph.fmt(f)
    }
}
