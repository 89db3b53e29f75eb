//! The centralizer of one element: the choice of route, and the routes through graphs.

use std::fmt;
use std::hash::{Hash, Hasher};

use garside_conj::{Conjugate, Exploration, SetKind, least_conjugator, representative};
use garside_core::support::{balanced_by_center, is_central, modulo_center};
use garside_core::{Budget, Element, Garside, Result};
use garside_graph::LoopImages;
use hashbrown::HashSet;

use crate::small::{Complex, RankTwo, nielsen_reduced};
use crate::{Method, Options, Route, generic};

/// Up to this many loops among orbits are multiplied out without a look at the whole graph. Each
/// costs a few products, where a cell of the whole graph costs a few operations on simple elements.
const FEW_LOOPS: usize = 1000;
/// Up to this many elements, the whole graph is built however few orbits they form. Its cells give
/// a smaller generating set than Nielsen moves alone, and at this size in a fraction of a second.
const FEW_ELEMENTS: u64 = 20_000;
/// Orbits with more elements than this on average save more than their longer conjugators cost.
const LARGE_ORBIT: u64 = 8;

/// Generators of a centralizer, and how they were found.
pub struct Centralizer<G: Garside> {
    generators: Vec<Element<G>>,
    route: Route,
}

impl<G: Garside> Centralizer<G> {
    /// The result of a route that is implemented elsewhere.
    pub fn new(generators: Vec<Element<G>>, route: Route) -> Self {
        Self { generators, route }
    }

    /// The generators. In a small set the shortest come first.
    pub fn generators(&self) -> &[Element<G>] {
        &self.generators
    }

    /// The generators, by value.
    pub fn into_generators(self) -> Vec<Element<G>> {
        self.generators
    }

    /// How the generators were found.
    pub fn route(&self) -> Route {
        self.route
    }

    /// Improves a pair of generators of which one is a central power of Δ. The other loses the full
    /// twists that lengthen its word. If it is x or x⁻¹ up to such twists, `x` itself takes its
    /// place if it has none to lose: a reader knows `x`, and has a word for it.
    #[doc(hidden)]
    #[must_use]
    pub fn favouring(mut self, g: &G, x: &Element<G>) -> Self {
        let (center, z) = match &mut self.generators[..] {
            [center, z] if center.canonical_length() == 0 => (center, z),
            [z, center] if center.canonical_length() == 0 => (center, z),
            _ => return self,
        };
        if center.inf().unsigned_abs() != g.tau_order() as u64 || z == x {
            return self;
        }
        let is_shift_of = |y: &Element<G>| {
            z.factors() == y.factors() && z.inf().abs_diff(y.inf()) % g.tau_order() as u64 == 0
        };
        let is_input = z.canonical_length() == x.canonical_length()
            && (is_shift_of(x) || is_shift_of(&x.inverse(g)));
        if is_input && is_balanced(g, x) {
            z.clone_from(x);
        } else {
            *z = balanced_by_center(g, std::mem::take(z));
        }
        self
    }

    /// The whole group.
    pub(crate) fn of_center(g: &G, budget: &Budget) -> Result<Self> {
        budget.check(1, (g.generator_count() * g.simple_bytes()) as u64)?;
        let generator = |atom| Element::from_simple(g, &g.atom(atom));
        Ok(Self::new((0..g.generator_count()).map(generator).collect(), Route::Central))
    }
}

impl<G: Garside> Clone for Centralizer<G> {
    fn clone(&self) -> Self {
        Self::new(self.generators.clone(), self.route)
    }
}

/// Equal generators by the same route. Other generators may give the same subgroup.
impl<G: Garside> PartialEq for Centralizer<G> {
    fn eq(&self, other: &Self) -> bool {
        self.generators == other.generators && self.route == other.route
    }
}

impl<G: Garside> Eq for Centralizer<G> {}

impl<G: Garside> Hash for Centralizer<G> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.generators, self.route).hash(state);
    }
}

impl<G: Garside> fmt::Debug for Centralizer<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} by {}", self.generators, self.route)
    }
}

/// Whether `x` has letters of both signs, and about as many of each as a random word has: its
/// exponent sum strays by the square root of its length.
fn is_balanced<G: Garside>(g: &G, x: &Element<G>) -> bool {
    let most_letters = x.canonical_length() as u128 * g.letter_count(&g.delta()) as u128;
    let is_small = |sum: i128| sum.unsigned_abs() <= 2 * most_letters.isqrt();
    x.inf() < 0 && 0 < x.sup() && x.exponent_sum(g).is_some_and(is_small)
}

/// A small set of short generators for the elements that commute with `x`.
///
/// An abelian centralizer gets a basis, so a pseudo-Anosov braid gets exactly two generators.
///
/// # Errors
/// If the budget runs out.
pub fn centralizer<G: Garside>(g: &G, x: &Element<G>, budget: &Budget) -> Result<Centralizer<G>> {
    centralizer_with(g, x, &Options::default(), budget)
}

/// The centralizer of `x` by a chosen route. For the graph of the positive conjugates, `x` is
/// first made positive by a central power of Δ.
///
/// # Errors
/// If the budget runs out.
pub fn centralizer_with<G: Garside>(
    g: &G,
    x: &Element<G>,
    options: &Options,
    budget: &Budget,
) -> Result<Centralizer<G>> {
    let automatic = *options == Options::default();
    if automatic && is_central(g, x) {
        return Centralizer::of_center(g, budget);
    }
    let given = x;
    let x = modulo_center(g, x.clone());
    let Conjugate { element: base, conjugator, .. } = representative(g, &x, options.set, budget)?;
    let mut found = None;
    if automatic || options.method == Method::Generic {
        let summit = match options.set {
            SetKind::Positive => representative(g, &x, SetKind::SlidingCircuits, budget)?,
            _ => Conjugate::trivial(base.clone()),
        };
        found = generic::generators(g, &summit.element, budget)?.map(|generators| {
            let generators = carried_back(g, generators.into(), &summit.conjugator);
            (generators, Route::MinimalUltraSummitSet)
        });
    }
    if automatic && found.is_none() && base.canonical_length() > 1 {
        found = by_orbits(g, &base, budget)?.map(|generators| (generators, Route::Orbits));
    }
    let (generators, route) = match found {
        Some(found) => found,
        None => (by_graph(g, &base, options, budget)?, Route::Graph(options.set)),
    };
    let generators = carried_back(g, generators, &conjugator);
    if options.raw {
        return Ok(Centralizer::new(generators, route));
    }
    Ok(Centralizer::new(nielsen_reduced(g, generators, budget)?, route).favouring(g, given))
}

/// Generators of Z(x) from those of Z(c⁻¹xc).
pub(crate) fn carried_back<G: Garside>(
    g: &G,
    generators: Vec<Element<G>>,
    c: &Element<G>,
) -> Vec<Element<G>> {
    if c.is_identity() {
        return generators;
    }
    let back = c.inverse(g);
    let carry = |z: Element<G>| if is_central(g, &z) { z } else { c.mul(g, &z).mul(g, &back) };
    generators.into_iter().map(carry).collect()
}

/// Generators for an element of a sliding circuit, unless the whole graph gives a better set.
fn by_orbits<G: Garside>(
    g: &G,
    base: &Element<G>,
    budget: &Budget,
) -> Result<Option<Vec<Element<G>>>> {
    let orbits = Exploration::of_orbits(g, base, SetKind::SlidingCircuits, budget)?;
    let much_smaller = orbits.element_count() > LARGE_ORBIT * orbits.vertex_count() as u64;
    if orbits.arrows().len() - (orbits.vertex_count() - 1) > FEW_LOOPS && !much_smaller {
        return Ok(None);
    }
    let generators = match rank_two(g, &orbits, budget)? {
        Some(lattice) => lattice.into_basis().into(),
        None if much_smaller && orbits.element_count() > FEW_ELEMENTS => {
            crate::small_generating_set(g, distinct_loops(g, &orbits, budget)?, budget)?
        }
        None => return Ok(None),
    };
    Ok(Some(carried_back(g, generators, &orbits.root().conjugator)))
}

/// The centralizer of the root, if it turns out to be abelian of rank two. The root has two
/// factors or more, and so is not periodic.
fn rank_two<'g, G: Garside>(
    g: &'g G,
    orbits: &Exploration<G>,
    budget: &Budget,
) -> Result<Option<RankTwo<'g, G>>> {
    let mut lattice = RankTwo::new(g, orbits.root().element.clone());
    Ok(for_each_loop(g, orbits, budget, |z| lattice.absorb(z, budget))?.then_some(lattice))
}

/// A conjugate of `x` and its centralizer, if a search through at most about this many orbits
/// shows that to be abelian of rank two.
pub(crate) fn rank_two_centralizer<'g, G: Garside>(
    g: &'g G,
    x: &Element<G>,
    orbits: u64,
    budget: &Budget,
) -> Result<Option<(Conjugate<G>, RankTwo<'g, G>)>> {
    let kind = SetKind::SlidingCircuits;
    let summit = representative(g, x, kind, budget)?;
    let length = summit.element.canonical_length() as u64;
    if length < 2 {
        return Ok(None);
    }
    let explore = |budget: &Budget| Exploration::of_orbits(g, &summit.element, kind, budget);
    let Some(orbits) =
        budget.attempt(orbits.saturating_mul(length * g.tau_order() as u64), explore)?
    else {
        return Ok(None);
    };
    let mut root = orbits.root().clone();
    root.conjugator = summit.conjugator.mul(g, &root.conjugator);
    Ok(rank_two(g, &orbits, budget)?.map(|lattice| (root, lattice)))
}

/// Visits generators of the root's centralizer while `visit` agrees. Returns whether it did.
fn for_each_loop<G: Garside>(
    g: &G,
    found: &Exploration<G>,
    budget: &Budget,
    mut visit: impl FnMut(Element<G>) -> Result<bool>,
) -> Result<bool> {
    let mut images = LoopImages::new(g, found.arrows(), |arrow| found.conjugator(g, arrow));
    for vertex in 0..found.vertex_count() {
        budget.check(found.element_count(), images.memory())?;
        let mut symmetries = found.stabilizer(g, vertex);
        // The element itself and the centre are the same at every vertex.
        if vertex > 0 {
            let x = found.vertex(g, vertex);
            symmetries
                .retain(|z| !is_central(g, z) && z.canonical_length() != x.canonical_length());
            if symmetries.is_empty() {
                continue;
            }
        }
        for z in carried_back(g, symmetries, images.path(vertex)) {
            if !visit(z)? {
                return Ok(false);
            }
        }
    }
    for arrow in found.arrows().iter().filter(|arrow| !arrow.in_tree) {
        budget.check(found.element_count(), images.memory())?;
        if !visit(images.image(arrow))? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Generators for `base`, which is in the set, from the whole graph.
fn by_graph<G: Garside>(
    g: &G,
    base: &Element<G>,
    options: &Options,
    budget: &Budget,
) -> Result<Vec<Element<G>>> {
    let found = Exploration::of_elements(g, base, options.set, budget)?;
    if options.raw {
        return distinct_loops(g, &found, budget);
    }
    Ok(graph_complex(g, &found, options.set, budget)?.0)
}

/// Few generators for the centralizer of the root of a whole graph, and the cells that leave them.
pub(crate) fn graph_complex<G: Garside>(
    g: &G,
    graph: &Exploration<G>,
    set: SetKind,
    budget: &Budget,
) -> Result<(Vec<Element<G>>, Complex)> {
    let mut least = |vertex: usize, s: &G::Simple| {
        least_conjugator(g, &graph.vertex(g, vertex), set, s, budget)
    };
    Complex::new(g, graph.arrows(), &mut least, budget)
}

/// The images of the loops other than 1, each once, in the order of their arrival.
fn distinct_loops<G: Garside>(
    g: &G,
    found: &Exploration<G>,
    budget: &Budget,
) -> Result<Vec<Element<G>>> {
    let mut loops = Vec::new();
    let mut seen = HashSet::new();
    let mut memory = 0;
    for_each_loop(g, found, budget, |z| {
        if !z.is_identity() && seen.insert(z.clone()) {
            memory += 2 * (z.canonical_length() * g.simple_bytes() + size_of_val(&z)) as u64;
            loops.push(z);
        }
        budget.check(0, memory).map(|()| true)
    })?;
    Ok(loops)
}
