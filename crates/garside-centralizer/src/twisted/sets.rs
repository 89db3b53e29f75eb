//! The five finite sets of a twisted conjugacy class, and their graphs.

use std::collections::VecDeque;
use std::fmt;

use garside_conj::{SetKind, SummitSet, final_factor, initial_factor};
use garside_core::{
    Automorphism, Budget, Element, Error, Garside, Product, Result, Twisted, support,
};
use garside_graph::Colour;

/// An element y of the twisted set of this kind in the class of `x`, and a c with
/// c⁻¹·x·F(c) = y.
///
/// # Errors
/// If the positive conjugates are asked for and `x` is not positive, or the budget runs out.
pub fn representative<G: Garside>(
    g: &G,
    f: &Automorphism,
    x: &Element<G>,
    kind: SetKind,
    budget: &Budget,
) -> Result<(Element<G>, Element<G>)> {
    if kind == SetKind::Positive {
        let refused = || Error::input("only a positive element has a set of positive conjugates");
        return x.is_positive().then(|| (x.clone(), Element::identity())).ok_or_else(refused);
    }
    // Twisted sliding, until it returns to a landmark that moves at each power of two (Brent).
    let mut current = x.clone();
    let mut conjugator = Product::default();
    let mut landmark = (x.clone(), Element::identity());
    let mut steps = 0_u64;
    while current.canonical_length() > 0 {
        budget.check(0, 3 * support::bytes(g, &current) + support::bytes(g, &landmark.1))?;
        let room = f.apply_to_simple(g, &g.complement(&final_factor(g, &current)), -1);
        let prefix = g.meet(&initial_factor(g, &current), &room);
        if g.is_identity(&prefix) {
            break;
        }
        let mut slid = Product::from(current);
        slid.push(g, &f.apply_to_simple(g, &prefix, 1));
        slid.divide_left(g, &prefix);
        current = slid.finish(g);
        if current == landmark.0 {
            return Ok(landmark);
        }
        conjugator.push(g, &prefix);
        steps += 1;
        if steps.is_power_of_two() {
            landmark = (current.clone(), conjugator.clone().finish(g));
        }
    }
    Ok((current, conjugator.finish(g)))
}

/// A twisted set as an ordinary one in the extension.
struct Lifted<'a, G: Garside> {
    extension: Twisted<'a, G>,
    member: Element<Twisted<'a, G>>,
    kind: SetKind,
    /// From the given element to the member.
    conjugator: Element<G>,
}

impl<'a, G: Garside> Lifted<'a, G> {
    fn new(
        g: &'a G,
        f: &'a Automorphism,
        x: &Element<G>,
        kind: SetKind,
        budget: &Budget,
    ) -> Result<Self> {
        let (member, conjugator) = representative(g, f, x, kind, budget)?;
        // With the Garside element Δᵖ·t, the summit set of x·t has the conjugates above Δᵖ.
        let (power, kind) = match kind {
            SetKind::Positive => (0, SetKind::Summit),
            _ => (member.inf(), kind),
        };
        let extension = Twisted::new(g, f, power);
        Ok(Self { member: extension.lift(&member)?, extension, kind, conjugator })
    }

    fn set(&self, budget: &Budget) -> Result<SummitSet<Twisted<'a, G>>> {
        SummitSet::new(&self.extension, &self.member, self.kind, budget)
    }
}

/// The number of elements in the twisted set of this kind in the class of `x`.
///
/// # Errors
/// As for [`representative`].
pub fn summit_size<G: Garside>(
    g: &G,
    f: &Automorphism,
    x: &Element<G>,
    kind: SetKind,
    budget: &Budget,
) -> Result<usize> {
    Ok(Lifted::new(g, f, x, kind, budget)?.set(budget)?.len())
}

/// The elements of the twisted set of this kind in the class of `x`.
///
/// # Errors
/// As for [`representative`].
pub fn summit_set<G: Garside>(
    g: &G,
    f: &Automorphism,
    x: &Element<G>,
    kind: SetKind,
    budget: &Budget,
) -> Result<Vec<Element<G>>> {
    let lifted = Lifted::new(g, f, x, kind, budget)?;
    let mut elements = Vec::new();
    let mut memory = 0;
    for y in lifted.set(budget)?.iter(&lifted.extension) {
        let (y, _) = lifted.extension.split(&y)?;
        memory += support::bytes(g, &y);
        elements.push(y);
        budget.check(elements.len() as u64, memory)?;
    }
    Ok(elements)
}

/// An arrow of a twisted [`SummitGraph`], from x to s⁻¹·x·F(s).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Arrow<S> {
    /// The index of x.
    pub source: usize,
    /// The index of its conjugate.
    pub target: usize,
    /// The minimal simple element s.
    pub label: S,
    /// The colour. It is defined within the super summit set, unless that has a power of Δ.
    pub colour: Option<Colour>,
    /// Whether the arrow is in the spanning tree.
    pub in_tree: bool,
}

/// The graph of a twisted set, with a breadth-first spanning tree from the vertex 0.
pub struct SummitGraph<G: Garside> {
    vertices: Vec<Element<G>>,
    arrows: Vec<Arrow<G::Simple>>,
    /// The index of the tree arrow into each vertex but the root.
    parents: Vec<Option<usize>>,
    to_root: Element<G>,
}

impl<G: Garside> SummitGraph<G> {
    /// The graph of the twisted set of this kind in the class of `x`.
    ///
    /// # Errors
    /// As for [`representative`].
    pub fn new(
        g: &G,
        f: &Automorphism,
        x: &Element<G>,
        kind: SetKind,
        budget: &Budget,
    ) -> Result<Self> {
        let Lifted { extension, member, kind, conjugator } = Lifted::new(g, f, x, kind, budget)?;
        let whole = garside_graph::SummitGraph::new(&extension, &member, kind, budget)?;
        let mut vertices = Vec::new();
        let mut memory = 0;
        for node in whole.graph().raw_nodes() {
            memory += 2 * support::bytes(&extension, &node.weight);
            budget.check(vertices.len() as u64, memory)?;
            vertices.push(extension.split(&node.weight)?.0);
        }
        // The new atom keeps every set, so the other minimal elements lie in G.
        let mut arrows = Vec::new();
        for edge in whole.graph().raw_edges() {
            if let (label, false) = edge.weight.simple.clone() {
                let [source, target] = [edge.source().index(), edge.target().index()];
                let colour = edge.weight.colour;
                arrows.push(Arrow { source, target, label, colour, in_tree: false });
            }
        }
        let ends: Vec<_> = arrows.iter().map(|arrow| (arrow.source, arrow.target)).collect();
        let parents = spanning_tree(vertices.len(), &ends);
        for &arrow in parents.iter().flatten() {
            arrows[arrow].in_tree = true;
        }
        let step = extension.split(&whole.root().conjugator)?;
        let step = super::projected(g, f, &extension.split(&member)?.0, step);
        Ok(Self { vertices, arrows, parents, to_root: conjugator.mul(g, &step) })
    }

    /// The elements of the set.
    pub fn vertices(&self) -> &[Element<G>] {
        &self.vertices
    }

    /// The arrows.
    pub fn arrows(&self) -> &[Arrow<G::Simple>] {
        &self.arrows
    }

    /// A twisted conjugator from the element that the graph was made for to `vertex`.
    ///
    /// # Panics
    /// If there is no such vertex.
    pub fn conjugator_to(&self, g: &G, mut vertex: usize) -> Element<G> {
        let mut labels = Vec::new();
        while let Some(arrow) = self.parents[vertex] {
            labels.push(self.arrows[arrow].label.clone());
            vertex = self.arrows[arrow].source;
        }
        labels.reverse();
        self.to_root.mul(g, &Element::from_simples(g, 0, &labels))
    }
}

/// For each vertex, the arrow by which a breadth-first search from the vertex 0 arrives.
fn spanning_tree(count: usize, arrows: &[(usize, usize)]) -> Vec<Option<usize>> {
    let mut leaving = vec![Vec::new(); count];
    for (index, &(source, _)) in arrows.iter().enumerate() {
        leaving[source].push(index);
    }
    let mut parents = vec![None; count];
    let mut queue = VecDeque::from([0]);
    while let Some(vertex) = queue.pop_front() {
        for &index in &leaving[vertex] {
            let target = arrows[index].1;
            if target != 0 && parents[target].is_none() {
                parents[target] = Some(index);
                queue.push_back(target);
            }
        }
    }
    parents
}

impl<G: Garside> fmt::Debug for SummitGraph<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "SummitGraph({:?}, {:?})", self.vertices, self.arrows)
    }
}
