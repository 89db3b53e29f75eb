//! The centralizer as the fundamental group of the sliding circuits with their cells.

use std::cell::OnceCell;

use garside_conj::{Exploration, SetKind, representative};
use garside_core::support::modulo_center;
use garside_core::{Budget, Element, Error, Garside, Result};
use hashbrown::HashSet;

use super::models::Model;
use super::rules::Rules;
use super::word::{Word, bytes, index, product, substituted};
use crate::centralizer::{carried_back, graph_complex};
use crate::small::{Complex, Paths};
use crate::{Centralizer, Route};

const KIND: SetKind = SetKind::SlidingCircuits;

/// The same generators as the route through the whole graph gives.
pub fn graph_model<'g, G: Garside + 'g>(
    g: &'g G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Box<dyn Model<G> + 'g>> {
    let summit = representative(g, &modulo_center(g, x.clone()), KIND, budget)?;
    let graph = Exploration::of_elements(g, &summit.element, KIND, budget)?;
    let (loops, mut complex) = graph_complex(g, &graph, KIND, budget)?;
    let generators = carried_back(g, loops, &summit.conjugator);
    let generators = complex.history.nielsen_reduced(g, generators, budget)?;
    Ok(Box::new(Graph {
        centralizer: Centralizer::new(generators, Route::Graph(KIND)),
        conjugator: summit.conjugator,
        paths: Paths::new(g, graph.arrows()),
        graph,
        loops: Loops { complex, words: OnceCell::new() },
    }))
}

struct Graph<G: Garside> {
    centralizer: Centralizer<G>,
    /// Conjugates the element to the root.
    conjugator: Element<G>,
    graph: Exploration<G>,
    paths: Paths,
    loops: Loops,
}

impl<G: Garside> Graph<G> {
    /// Follows a positive conjugator into the set, and returns the vertex where it ends. Each of
    /// its factors stays in the set, since such conjugators are closed under meets.
    fn follow(&self, g: &G, mut vertex: usize, c: &Element<G>, path: &mut Word) -> Result<usize> {
        let (arrows, delta) = (self.graph.arrows(), g.delta());
        for s in std::iter::repeat_n(&delta, c.inf() as usize).chain(c.factors()) {
            match self.paths.first_arrow(g, arrows, vertex, s) {
                Some(arrow) if self.paths.follow(g, arrows, arrow, s, path) => {}
                _ => return Err(Error::internal("a conjugator leaves the sliding circuits")),
            }
            vertex = arrows[index(path[path.len() - 1])].target;
        }
        Ok(vertex)
    }
}

impl<G: Garside> Model<G> for Graph<G> {
    fn centralizer(&self) -> &Centralizer<G> {
        &self.centralizer
    }

    fn relators(&self, _: &G, rules: &Rules, budget: &Budget) -> Result<Vec<Word>> {
        self.loops.relators(rules, budget)
    }

    /// With z = u⁻¹·v, the loop runs backwards along u to some vertex, and home along v.
    fn rewrite(&self, g: &G, z: &Element<G>, rules: &Rules, budget: &Budget) -> Result<Word> {
        let (u, v) = z.conjugate(g, &self.conjugator).np_form(g);
        let factors = (u.sup() + v.sup()) as u64;
        budget.check(0, factors * (g.length(&g.delta()) * size_of::<i32>()) as u64)?;
        let turn = self.follow(g, 0, &modulo_center(g, u.inverse(g)), &mut Word::new())?;
        let mut paths = [Word::new(), Word::new()];
        self.follow(g, turn, &u, &mut paths[0])?;
        self.follow(g, turn, &v, &mut paths[1])?;
        let path = product(&[(&paths[0], -1), (&paths[1], 1)]);
        rules.image(&path, self.loops.words(rules, budget)?, budget)
    }
}

/// The loops of all arrows, as words in the final generators.
struct Loops {
    complex: Complex,
    words: OnceCell<Vec<Word>>,
}

impl Loops {
    fn words(&self, rules: &Rules, budget: &Budget) -> Result<&[Word]> {
        if let Some(words) = self.words.get() {
            return Ok(words);
        }
        let Complex { cells, collapse, history } = &self.complex;
        let mut words = vec![Word::new(); cells.arrow_count()];
        for (&arrow, word) in collapse.chosen.iter().zip(history.originals(rules, budget)?) {
            words[arrow] = word;
        }
        let mut memory = 0;
        for &(arrow, cell) in &collapse.derived {
            words[arrow] = rules.image(&cells.expression(arrow, cell), &words, budget)?;
            memory += bytes(&words[arrow]);
            budget.check(0, memory)?;
        }
        Ok(self.words.get_or_init(|| words))
    }

    /// Each cell that derives no arrow is a relator.
    fn relators(&self, rules: &Rules, budget: &Budget) -> Result<Vec<Word>> {
        let words = self.words(rules, budget)?;
        let mut relators = HashSet::new();
        let mut memory = 0;
        for &cell in &self.complex.collapse.spare {
            let relator = substituted(self.complex.cells.get(cell), words);
            if !relator.is_empty() {
                let relator = rules.commutations.cyclically_reduced(&relator);
                let size = bytes(&relator);
                if relators.insert(relator) {
                    memory += size;
                }
                budget.check(0, memory)?;
            }
        }
        Ok(relators.into_iter().collect())
    }
}
