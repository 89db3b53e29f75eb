//! The ribbons between standard parabolic subgroups, as words.

use garside_core::{Artin, ArtinTits, Budget, CoxeterType, Element, Result};

use super::factors::standard_matrix;
use super::graph::{Colouring, Expand, Graph, Rules, Vertex};
use super::ribbons::elementary_ribbons;
use super::spelled::renamed;
use super::tubes::Tubes;
use crate::diagram::{components, typed_components};

/// A standard parabolic subgroup of an irreducible factor, in the factor's standard numbering.
struct Standard {
    atoms: Vec<usize>,
    /// Each component has its rank as its colour.
    components: Colouring,
}

impl Standard {
    /// The part of `atoms` within `factor`.
    fn new<G: ArtinTits>(g: &G, factor: &[usize], atoms: &[usize]) -> Self {
        let mut parts = Vec::new();
        for component in components(g, atoms) {
            let places =
                (0..factor.len()).filter(|&at| component.binary_search(&factor[at]).is_ok());
            let places = Vec::from_iter(places);
            if !places.is_empty() {
                parts.push((places.len(), places));
            }
        }
        let components = Colouring::new(parts, &[]);
        Self { atoms: components.atoms(), components }
    }

    fn tubes(&self, kind: CoxeterType) -> Option<Tubes> {
        // Only the sets of atoms count, so the last two of a component may change places.
        let flips = (0..=self.atoms.len()).map(|rank| {
            let mut flipped = Vec::from_iter(0..rank);
            flipped[rank.saturating_sub(2)..].reverse();
            vec![Vec::from_iter(0..rank), flipped]
        });
        Tubes::new(kind, &self.components, &Vec::from_iter(flips))
    }

    /// The sets of atoms that ribbons lead to, up to `goal`. They are few in the exceptional types.
    fn graph(&self, g: &Artin, goal: Option<&Self>, budget: &Budget) -> Result<Graph> {
        let goal = goal.map(|goal| Colouring::plain(&goal.atoms));
        let rules = Rules {
            expand: Expand::All,
            symmetries: &[],
            minimal: &|vertex, _| Ok(elementary_ribbons(g, &vertex.colouring.atoms())),
            is_goal: &|vertex| Some(&vertex.colouring) == goal.as_ref(),
        };
        let root = Vertex { colouring: Colouring::plain(&self.atoms), outer: Element::identity() };
        Graph::new(g, root, &rules, budget)
    }

    fn loops(&self, kind: CoxeterType, budget: &Budget) -> Result<Vec<Vec<i32>>> {
        if let Some(tubes) = self.tubes(kind) {
            return tubes.stabilizer(budget);
        }
        let g = &Artin::new(&standard_matrix(kind)?);
        self.graph(g, None, budget)?.loops(g, budget)?.iter().map(|z| z.word(g)).collect()
    }

    fn path_to(&self, to: &Self, kind: CoxeterType, budget: &Budget) -> Result<Option<Vec<i32>>> {
        if let (Some(from), Some(to)) = (self.tubes(kind), to.tubes(kind)) {
            return Ok(from.leading_to(&to));
        }
        let g = &Artin::new(&standard_matrix(kind)?);
        let graph = self.graph(g, Some(to), budget)?;
        graph.goal.map(|goal| graph.path(g, goal).word(g)).transpose()
    }
}

/// Generators for the ribbons from the sorted `atoms` to themselves.
pub(crate) fn normalizing_ribbons<G: ArtinTits>(
    g: &G,
    atoms: &[usize],
    budget: &Budget,
) -> Result<Vec<Vec<i32>>> {
    let mut words = Vec::new();
    for (kind, factor) in typed_components(g, &Vec::from_iter(0..g.atom_count()))? {
        for word in Standard::new(g, &factor, atoms).loops(kind, budget)? {
            words.push(renamed(&word, &factor));
        }
    }
    Ok(words)
}

/// A ribbon between two sorted sets of atoms. There is one if their subgroups are conjugate (Paris).
pub(crate) fn conjugating_ribbon<G: ArtinTits>(
    g: &G,
    from: &[usize],
    to: &[usize],
    budget: &Budget,
) -> Result<Option<Vec<i32>>> {
    let mut ribbon = Vec::new();
    for (kind, factor) in typed_components(g, &Vec::from_iter(0..g.atom_count()))? {
        let (from, to) = (Standard::new(g, &factor, from), Standard::new(g, &factor, to));
        let Some(word) = from.path_to(&to, kind, budget)? else { return Ok(None) };
        ribbon.extend(renamed(&word, &factor));
    }
    Ok(Some(ribbon))
}
