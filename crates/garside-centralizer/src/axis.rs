//! The conjugates of a tuple by a centralizer ⟨a⟩ × ⟨d⟩ of rank two, where d is periodic.

use garside_conj::{Conjugate, is_rigid};
use garside_core::{Budget, Element, Garside, Result};

use crate::centralizer::rank_two_centralizer;

/// About this many orbits of sliding circuits are searched for the centralizer. A generic element
/// has one or two, and an entry with more than this is better passed over for the next.
const ORBITS: u64 = 200;
/// A walk without a proof gives up after this many steps outside its bounds. Lengths are nearly
/// convex along an axis, so a later return is rare, and the search among tuples still finds it.
const PATIENCE: usize = 8;

/// The centralizer of one element, and a tuple, both conjugated to that element's summit.
pub(crate) struct Axis<'g, G: Garside> {
    g: &'g G,
    pub(crate) summit: Conjugate<G>,
    /// a, rigid if possible.
    pub(crate) step: Element<G>,
    /// d¹, d², … up to the first central one.
    pub(crate) roots: Vec<Element<G>>,
    pub(crate) tuple: Vec<Element<G>>,
}

/// What a walk along the powers of a shows.
pub(crate) enum Outcome<G: Garside> {
    /// The first aᵏ·dʲ that conjugates the tuple to the goal.
    Reached(Element<G>),
    Never,
    Unknown,
}

pub(crate) fn conjugates<G: Garside>(
    g: &G,
    tuple: &[Element<G>],
    c: &Element<G>,
) -> Vec<Element<G>> {
    tuple.iter().map(|x| x.conjugate(g, c)).collect()
}

impl<'g, G: Garside> Axis<'g, G> {
    /// `None` unless a short search shows the centralizer of `x` to have this shape.
    pub(crate) fn new(
        g: &'g G,
        x: &Element<G>,
        tuple: &[Element<G>],
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let Some((summit, lattice)) = rank_two_centralizer(g, x, ORBITS, budget)? else {
            return Ok(None);
        };
        let (a, roots) = lattice.parts();
        let rigid = roots.iter().map(|d| a.mul(g, d)).find(|step| is_rigid(g, step));
        let step = rigid.unwrap_or_else(|| a.clone());
        let roots = roots.to_vec();
        let tuple = conjugates(g, tuple, &summit.conjugator);
        Ok(Some(Self { g, summit, step, roots, tuple }))
    }

    /// The first power of d that conjugates the tuple to `goal`.
    pub(crate) fn turn_to(&self, goal: &[Element<G>]) -> Option<&Element<G>> {
        self.roots.iter().find(|d| conjugates(self.g, &self.tuple, d) == goal)
    }

    /// Tries stepᵏ·dʲ for k = 1, 2, …, where `step` is a or its inverse.
    ///
    /// The conjugators that keep inf and sup within bounds are closed under meets, and the powers
    /// of a rigid step are the meets of a higher one with the powers of Δ. So an entry that such a
    /// step takes out of bounds that hold its start and its goals never comes back.
    pub(crate) fn walk(
        &self,
        step: &Element<G>,
        goal: &[Element<G>],
        budget: &Budget,
    ) -> Result<Outcome<G>> {
        let g = self.g;
        let goals: Vec<_> = self.roots.iter().map(|d| conjugates(g, goal, &d.inverse(g))).collect();
        let out_of_bounds = |(i, x): (usize, &Element<G>)| {
            let ends = || goals.iter().chain([&self.tuple]).map(|end| &end[i]);
            ends().all(|end| x.inf() < end.inf()) || ends().all(|end| x.sup() > end.sup())
        };
        let mut tuple = self.tuple.clone();
        let mut patience = PATIENCE;
        // An orbit that is not finite leaves every bound on length behind, so this ends.
        for power in 1.. {
            budget.check(0, 0)?;
            tuple = conjugates(g, &tuple, step);
            if let Some(j) = goals.iter().position(|goal| *goal == tuple) {
                return Ok(Outcome::Reached(step.pow(g, power)?.mul(g, &self.roots[j])));
            }
            if tuple == self.tuple {
                return Ok(Outcome::Never);
            }
            if tuple.iter().enumerate().any(out_of_bounds) {
                if is_rigid(g, step) {
                    return Ok(Outcome::Never);
                }
                patience -= 1;
            }
            if patience == 0 {
                break;
            }
        }
        Ok(Outcome::Unknown)
    }
}
