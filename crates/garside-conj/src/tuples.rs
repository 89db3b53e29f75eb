//! Simultaneous conjugacy, after González-Meneses (2005) and Kalka, Tsaban and Vishne.
//!
//! Bounds on the infimum and supremum of each entry cut a finite set out of the class of a
//! tuple. The bounds are first tightened as far as they go, and the set is then searched.

use std::fmt;

use garside_core::{Budget, Element, Error, Garside, Product, Result};

use crate::conjugacy::invariants_differ;
use crate::search::{Goal, Record, Search, TupleSpace};
use crate::transport::keep_infima;
use crate::{Arrow, SetKind, representative};

/// An element c with c⁻¹·xᵢ·c = yᵢ for all i, or `None` if there is none.
///
/// # Errors
/// If the tuples differ in length, or the budget runs out.
pub fn simultaneous_conjugator<G: Garside>(
    g: &G,
    xs: &[Element<G>],
    ys: &[Element<G>],
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    if xs.len() != ys.len() {
        return Err(Error::input(format!(
            "a system needs as many right sides as left sides, not {} and {}",
            ys.len(),
            xs.len()
        )));
    }
    // Conjugates x and y have inf x ≤ sup y, so both are small without the central factor of x.
    if xs.iter().zip(ys).any(|(x, y)| x.inf() > y.sup() || y.inf() > x.sup()) {
        return Ok(None);
    }
    let ys = &without_center(g, ys, xs);
    let xs = &without_center(g, xs, xs);
    for (x, y) in test_elements(g, xs).zip(test_elements(g, ys)) {
        budget.check(0, 0)?;
        let length = |x| {
            Ok::<_, Error>(
                representative(g, x, SetKind::SuperSummit, budget)?.element.canonical_length(),
            )
        };
        if invariants_differ(g, &x, &y) || length(&x)? != length(&y)? {
            return Ok(None);
        }
    }
    let from = Descent::tightest(g, xs, budget)?;
    let mut to = Descent::new(g, ys);
    for (index, &bound) in from.space.bounds.iter().enumerate() {
        to.space.bounds[index] = to.space.bounds[index].min(bound);
    }
    for (index, &bound) in from.space.bounds.iter().enumerate() {
        while to.space.bounds[index] < bound {
            if !to.tighten(index, usize::MAX, budget)? {
                return Ok(None);
            }
        }
    }
    let mut goal = Vec::new();
    from.space.pack(&to.tuple, &mut goal);
    let is_goal = |vertex: &[u8]| vertex == goal;
    let search = from.search(Record::Tree, Some(&is_goal), budget)?;
    let Some(found) = search.found else { return Ok(None) };
    let mut c = from.conjugator;
    for edge in &search.path_to(found) {
        c.push(g, &Arrow::unpack(g, &search, edge).label);
    }
    c.mul(g, &to.conjugator.finish(g).inverse(g));
    Ok(Some(c.finish(g).reduced_by_center(g)))
}

/// Each entry without the central power of Δ that the same one of `model` has.
fn without_center<G: Garside>(
    g: &G,
    tuple: &[Element<G>],
    model: &[Element<G>],
) -> Vec<Element<G>> {
    let center = |x: &Element<G>| x.inf() - x.inf().rem_euclid(g.tau_order() as i64);
    tuple.iter().zip(model).map(|(x, model)| x.clone().shifted(g, -center(model))).collect()
}

/// Each entry, and its product and quotient with the next. A solution conjugates these too.
fn test_elements<'a, G: Garside>(
    g: &'a G,
    tuple: &'a [Element<G>],
) -> impl Iterator<Item = Element<G>> + 'a {
    let both =
        |pair: &[Element<G>]| [pair[0].mul(g, &pair[1]), pair[0].mul(g, &pair[1].inverse(g))];
    tuple.iter().cloned().chain(tuple.windows(2).flat_map(both))
}

/// The graph of minimal simple elements on a finite set of simultaneous conjugates of a tuple.
///
/// Its loops at vertex 0 give all that commutes with each entry there. Vertices and arrows are
/// ordered as in [`Exploration::of_elements`](crate::Exploration::of_elements).
pub struct TupleExploration<G: Garside> {
    conjugator: Element<G>,
    arrows: Vec<Arrow<G::Simple>>,
}

impl<G: Garside> TupleExploration<G> {
    /// Searches the conjugates of `tuple` within bounds that cannot be tightened.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn new(g: &G, tuple: &[Element<G>], budget: &Budget) -> Result<Self> {
        let from = Descent::tightest(g, tuple, budget)?;
        let search = from.search(Record::Everything, None, budget)?;
        let arrows = search.edges.iter().map(|edge| Arrow::unpack(g, &search, edge)).collect();
        Ok(Self { conjugator: from.conjugator.finish(g), arrows })
    }

    /// The conjugator from the given tuple to vertex 0.
    pub fn conjugator(&self) -> &Element<G> {
        &self.conjugator
    }

    /// The arrows.
    pub fn arrows(&self) -> &[Arrow<G::Simple>] {
        &self.arrows
    }
}

impl<G: Garside> fmt::Debug for TupleExploration<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TupleExploration")
            .field("arrows", &self.arrows.len())
            .finish_non_exhaustive()
    }
}

/// A conjugate of a tuple, within bounds.
struct Descent<'a, G: Garside> {
    space: TupleSpace<'a, G>,
    tuple: Vec<Element<G>>,
    conjugator: Product<G>,
}

/// The bounds come in pairs: inf xᵢ has the index 2i, and inf xᵢ⁻¹ = −sup xᵢ the next.
fn infimum<G: Garside>(tuple: &[Element<G>], index: usize) -> i64 {
    if index.is_multiple_of(2) { tuple[index / 2].inf() } else { -tuple[index / 2].sup() }
}

impl<'a, G: Garside> Descent<'a, G> {
    fn new(g: &'a G, tuple: &[Element<G>]) -> Self {
        let bounds = (0..2 * tuple.len()).map(|index| infimum(tuple, index)).collect();
        Self {
            space: TupleSpace { g, bounds },
            tuple: tuple.to_vec(),
            conjugator: Product::default(),
        }
    }

    /// Any bounds would be correct, and tighter ones give a smaller set. A bound that can be
    /// raised is raised in fewer steps than Δ has atoms.
    fn tightest(g: &'a G, tuple: &[Element<G>], budget: &Budget) -> Result<Self> {
        let mut descent = Self::new(g, tuple);
        let steps = g.length(&g.delta());
        let mut open: Vec<usize> = (0..2 * tuple.len()).collect();
        while !open.is_empty() {
            for index in std::mem::take(&mut open) {
                if descent.tighten(index, steps, budget)? {
                    open.push(index);
                    descent.space.bounds = Self::new(g, &descent.tuple).space.bounds;
                }
            }
        }
        Ok(descent)
    }

    /// Tries to raise one bound by one while keeping the others, in at most `steps` steps.
    ///
    /// Each step conjugates by a prefix of every positive solution. As τ keeps the bounds, the
    /// least solution does not start with Δ; and the steps stay in a finite set, where they must
    /// not run in a circle. So without a limit on steps, false means that there is no solution.
    fn tighten(&mut self, index: usize, steps: usize, budget: &Budget) -> Result<bool> {
        let g = self.space.g;
        let mut tuple = self.tuple.clone();
        let mut path = Product::default();
        // Brent's test for a circle: compare with the tuple at the last power of two.
        let mut saved = tuple.clone();
        for step in 1.. {
            if infimum(&tuple, index) > self.space.bounds[index] {
                break;
            }
            budget.check(0, (path.canonical_length() * g.simple_bytes()) as u64)?;
            let chains = self.space.chains(&tuple);
            let s = keep_infima(g, &chains, chains[index].deficit(g), |s| g.is_delta(s));
            let Some(s) = s.filter(|_| step <= steps) else { return Ok(false) };
            path.push(g, &s);
            for x in &mut tuple {
                *x = x.conjugate_by_simple(g, &s);
            }
            if path.inf() > 0 || tuple == saved {
                return Ok(false);
            }
            if step.is_power_of_two() {
                saved.clone_from(&tuple);
            }
        }
        self.space.bounds[index] += 1;
        self.conjugator.mul(g, &path.finish(g));
        self.tuple = tuple;
        Ok(true)
    }

    fn search<'b>(
        &self,
        record: Record,
        goal: Option<Goal<'b>>,
        budget: &Budget,
    ) -> Result<Search<'b>> {
        let mut root = Vec::new();
        self.space.pack(&self.tuple, &mut root);
        let mut search = Search::new(&root, 1, record, goal);
        // Each edge becomes an `Arrow` later: a label, two indices and their padding.
        search.surcharge[0] = self.space.g.simple_bytes() as u64 + 32;
        search.run(&self.space, budget)?;
        Ok(search)
    }
}
