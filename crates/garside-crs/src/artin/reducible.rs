//! Centralizers and conjugacy along a parabolic subgroup.
//!
//! A conjugator between two cuts is a ribbon that conjugates their outer parts and keeps the
//! colours, times an element of A_X that conjugates the first returns. So a centralizer is the
//! product of those of the first returns, extended by such ribbons.

use garside_conj::SetKind;
use garside_core::support::is_central;
use garside_core::{Budget, CoxeterElement, Element, Garside, Result};

use super::colours::Palette;
use super::cut::Cut;
use super::general::General;
use super::graph::{Colouring, Expand, Graph, Rules, Symmetries, Vertex};
use super::ribbons::{Moving, action, elementary_ribbons, outer_part};
use super::searches::Elt;
use super::shape::Motion;
use super::tubes::Tubes;

/// A cut with its colours.
pub(super) struct Coloured {
    pub(super) cut: Cut,
    pub(super) colouring: Colouring,
    pub(super) motion: Motion,
}

impl General {
    /// The minimal ribbons that conjugate a vertex into the sliding circuits.
    pub(super) fn minimal_ribbons(
        &self,
        vertex: &Vertex,
        budget: &Budget,
    ) -> Result<Vec<CoxeterElement>> {
        let (g, kind) = (&self.g, SetKind::SlidingCircuits);
        let atoms = vertex.colouring.atoms();
        if atoms.is_empty() {
            return (self.searches.minimal)(g, &vertex.outer, kind, budget);
        }
        let elementary = elementary_ribbons(g, &atoms);
        if is_central(g, &vertex.outer) {
            return Ok(elementary);
        }
        let mut minimal: Vec<CoxeterElement> = Vec::new();
        for ribbon in elementary {
            let least = (self.searches.least)(g, &vertex.outer, kind, &ribbon, budget)?;
            if !minimal.iter().any(|known| g.is_prefix(known, &least)) {
                minimal.retain(|known| !g.is_prefix(&least, known));
                minimal.push(least);
            }
        }
        Ok(minimal)
    }

    /// The vertex to which a power of the outer part slides, and the ribbon that leads there.
    pub(super) fn summit(
        &self,
        x: &Coloured,
        exponent: i64,
        symmetries: &Symmetries,
        budget: &Budget,
    ) -> Result<(Vertex, Elt)> {
        let (g, atoms) = (&self.g, &x.cut.atoms);
        let mut moving = Moving::new(atoms, outer_part(g, atoms, &x.cut.outer.pow(g, exponent)?));
        moving.slide(g, usize::MAX, budget)?;
        let colouring = x.colouring.moved(&action(g, &moving.path), symmetries);
        Ok((Vertex { colouring, outer: moving.outer }, moving.path))
    }

    pub(super) fn graph(
        &self,
        (root, goal): (Vertex, Option<&Vertex>),
        motion: Motion,
        symmetries: &Symmetries,
        budget: &Budget,
    ) -> Result<Graph> {
        let rules = Rules {
            expand: if motion == Motion::Periodic { Expand::All } else { Expand::Orbits },
            symmetries,
            minimal: &|vertex, budget| self.minimal_ribbons(vertex, budget),
            is_goal: &|vertex| Some(vertex) == goal,
        };
        Graph::new(&self.g, root, &rules, budget)
    }

    /// The tubes, where they describe all ribbons that commute with the outer part.
    fn tubes(&self, x: &Coloured, symmetries: &Symmetries) -> Option<Tubes> {
        Tubes::new(self.kind, &x.colouring, symmetries)
            .filter(|_| is_central(&self.g, &x.cut.outer))
    }

    /// Generators for the ribbons that commute with the outer part and keep the colours.
    pub(super) fn commuting_ribbons(
        &self,
        x: &Coloured,
        symmetries: &Symmetries,
        budget: &Budget,
    ) -> Result<Vec<Elt>> {
        let g = &self.g;
        let mut ribbons = Vec::new();
        if let Some(tubes) = self.tubes(x, symmetries) {
            for word in tubes.stabilizer(budget)? {
                budget.check(0, 0)?;
                let ribbon = Element::from_word(g, &word)?;
                if !ribbon.is_identity() && !ribbons.contains(&ribbon) {
                    ribbons.push(ribbon);
                }
            }
            return Ok(ribbons);
        }
        for exponent in x.motion.exponents() {
            let (root, path) = self.summit(x, exponent, symmetries, budget)?;
            let loops = self.graph((root, None), x.motion, symmetries, budget)?.loops(g, budget)?;
            let back = path.inverse(g);
            ribbons = loops.iter().map(|z| z.conjugate(g, &back)).collect();
            ribbons = (self.searches.small)(g, ribbons, budget)?;
            if ribbons.iter().all(|z| z.commutes_with(g, &x.cut.ribbon)) {
                break;
            }
        }
        Ok(ribbons)
    }

    /// A ribbon that conjugates one outer part to the other and keeps the colours.
    fn conjugating_ribbon(
        &self,
        x: &Coloured,
        y: &Coloured,
        symmetries: &Symmetries,
        budget: &Budget,
    ) -> Result<Option<Elt>> {
        let g = &self.g;
        let colours = |side: &Coloured| {
            let mut colours = Vec::from_iter(side.colouring.0.iter().map(|part| part.0));
            colours.sort_unstable();
            (colours, side.cut.ribbon.exponent_sum(g), side.motion == Motion::Periodic)
        };
        if colours(x) != colours(y) {
            return Ok(None);
        }
        if let (Some(from), Some(to)) = (self.tubes(x, symmetries), self.tubes(y, symmetries)) {
            return from.leading_to(&to).map(|word| Element::from_word(g, &word)).transpose();
        }
        for exponent in x.motion.exponents() {
            let (root, there) = self.summit(x, exponent, symmetries, budget)?;
            let (goal, other) = self.summit(y, exponent, symmetries, budget)?;
            if (root.outer.inf(), root.outer.sup()) != (goal.outer.inf(), goal.outer.sup()) {
                break;
            }
            let graph = self.graph((root, Some(&goal)), x.motion, symmetries, budget)?;
            let Some(goal) = graph.goal else { break };
            let ribbon = there.mul(g, &graph.path(g, goal)).mul(g, &other.inverse(g));
            if x.cut.ribbon.conjugate(g, &ribbon) == y.cut.ribbon {
                return Ok(Some(ribbon));
            }
        }
        Ok(None)
    }

    /// Generators for what commutes with a cut.
    pub(super) fn cut_centralizer(
        &self,
        x: &Coloured,
        palette: &mut Palette<'_>,
        budget: &Budget,
    ) -> Result<Vec<Elt>> {
        let (g, cut) = (&self.g, &x.cut);
        let mut generators = Vec::new();
        let mut done = Vec::new();
        for orbit in cut.orbits(g)? {
            let content = cut.first_return(g, &orbit, palette)?;
            // Ribbons can take a tube to any other of its colour, unless that is in the core.
            let colour = palette.colour(orbit.kind, &content, budget)?.0;
            let tubes = self.tubes(x, &palette.symmetries);
            if tubes.is_some_and(|tubes| !tubes.is_in_core(orbit.components[0][0])) {
                if done.contains(&colour) {
                    continue;
                }
                done.push(colour);
            }
            for z in palette.centralizer(orbit.kind, &content, budget)? {
                generators.push(Element::from_word(g, &cut.spread(cut, &orbit, z))?);
            }
        }
        for ribbon in self.commuting_ribbons(x, &palette.symmetries, budget)? {
            let inner = cut.conjugate(g, &ribbon).inner_conjugator(g, cut, palette, budget)?;
            generators.push(ribbon.mul(g, &inner));
        }
        Ok(generators)
    }

    pub(super) fn cut_conjugator(
        &self,
        x: &Coloured,
        y: &Coloured,
        palette: &mut Palette<'_>,
        budget: &Budget,
    ) -> Result<Option<Elt>> {
        let g = &self.g;
        let Some(ribbon) = self.conjugating_ribbon(x, y, &palette.symmetries, budget)? else {
            return Ok(None);
        };
        let inner = x.cut.conjugate(g, &ribbon).inner_conjugator(g, &y.cut, palette, budget)?;
        Ok(Some(ribbon.mul(g, &inner)))
    }
}
