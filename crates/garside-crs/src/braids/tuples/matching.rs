//! Conjugators between tuples that are cut, from those between their parts.
//!
//! A conjugator takes each tube to one with a conjugate interior, and its interior braid in one
//! tube fixes those in the whole orbit. So one tube in each class of orbits is a *model*, and the
//! tubes that look like it are marked with its colour. A conjugator between the tubular tuples
//! lifts exactly if it keeps the marks. Twists about the curves count as interior braids.

use garside_core::support::bytes;
use garside_core::{BraidStructure, Budget, Element, Error, Result};

use super::Proved;
use super::cut::{Cut, Interior, orbit_table};
use super::tuple::Tuple;
use crate::braids::strands::permutation;

/// A tube that looks like a model.
struct Mark<'a, G: BraidStructure> {
    model: usize,
    interior: &'a Interior<G>,
    /// Conjugates the interior tuple of the model to that of this tube.
    frame: Element<G>,
}

struct Marked<'a, G: BraidStructure> {
    cut: &'a Cut<G>,
    marks: Vec<Option<Mark<'a, G>>>,
}

impl<'a, G: BraidStructure> Marked<'a, G> {
    /// Takes a model from each orbit that has no mark yet.
    fn by_own_models(cut: &'a Cut<G>, budget: &Budget) -> Proved<Self> {
        let mut marked = Self::unmarked(cut);
        for (tube, interior) in cut.interiors.iter().enumerate() {
            if let Some(interior) = interior
                && marked.mark_in(&interior.orbit).is_none()
            {
                marked.mark_like(tube, interior, budget)?;
            }
        }
        Ok(marked)
    }

    fn unmarked(cut: &'a Cut<G>) -> Self {
        Self { cut, marks: cut.interiors.iter().map(|_| None).collect() }
    }

    fn mark_like(&mut self, model: usize, original: &Interior<G>, budget: &Budget) -> Proved<()> {
        for (mark, interior) in self.marks.iter_mut().zip(&self.cut.interiors) {
            if let Some(interior) = interior
                && mark.is_none()
                && interior.pattern == original.pattern
            {
                budget.check(0, 0)?;
                let frame = original.tuple.conjugator(&interior.tuple, budget)?;
                *mark = frame.map(|frame| Mark { model, interior, frame });
            }
        }
        Ok(())
    }

    fn mark_in(&self, orbit: &[usize]) -> Option<&Mark<'a, G>> {
        orbit.iter().find_map(|&tube| self.marks[tube].as_ref())
    }

    /// The marks of the models themselves.
    fn models(&self) -> impl Iterator<Item = &Mark<'a, G>> {
        self.marks.iter().flatten().filter(|mark| mark.interior.orbit[0] == mark.model)
    }

    /// The tubular braids. A single strand keeps its colour, and wider tubes get new ones.
    fn tubular(&self, whole: &Tuple<G>, budget: &Budget) -> Result<Tuple<G>> {
        let unmarked = whole.colours.iter().max().map_or(0, |last| last + 1);
        let mut colours = self.cut.first_colours.clone();
        for (tube, colour) in colours.iter_mut().enumerate() {
            if let Some(mark) = &self.marks[tube] {
                *colour = unmarked + 1 + mark.model;
            } else if self.cut.interiors[tube].is_some() {
                *colour = unmarked;
            }
        }
        let entries = self.cut.parts.iter().map(|part| part.tubular.clone()).collect();
        Tuple::new(&self.cut.parts[0].group, entries, colours, whole.depth + 1, budget)
    }

    /// A conjugator between the round tuples, from one between their tubular tuples.
    fn lift(&self, g: &G, other: &Self, tubular: &Element<G>) -> Result<Element<G>> {
        let tubes = &self.cut.parts[0];
        let mut interiors = tubes.trivial();
        let mut done = vec![false; interiors.len()];
        for (tube, image) in permutation(&tubes.group, tubular).into_iter().enumerate() {
            let Some(from) = self.marks[tube].as_ref().filter(|_| !done[tube]) else { continue };
            let Some(to) = &other.marks[image as usize] else {
                return Err(Error::internal("a conjugator of tubes has lost a mark"));
            };
            let fibre = &tubes.fibres[tube];
            let first = from.frame.inverse(fibre).mul(fibre, &to.frame);
            spread(from.interior, to.interior, &first, &mut interiors);
            for &tube in &from.interior.orbit {
                done[tube] = true;
            }
        }
        tubes.assemble(g, tubular, &interiors)
    }
}

/// Extends a conjugator between two interior tuples to the other tubes of the orbit.
fn spread<G: BraidStructure>(
    from: &Interior<G>,
    to: &Interior<G>,
    first: &Element<G>,
    interiors: &mut [Element<G>],
) {
    let fibre = &from.tuple.group;
    for (place, &tube) in from.orbit.iter().enumerate() {
        interiors[tube] =
            from.paths[place].inverse(fibre).mul(fibre, first).mul(fibre, &to.paths[place]);
    }
}

/// The centralizer of the tuple with round curves. It is the product of those of the interior
/// tuples, one for each orbit, extended by that of the marked tubular tuple.
pub(super) fn round_centralizer<G: BraidStructure>(
    tuple: &Tuple<G>,
    cut: &Cut<G>,
    budget: &Budget,
) -> Proved<Vec<Element<G>>> {
    let g = &tuple.group;
    let tubes = &cut.parts[0];
    let marked = Marked::by_own_models(cut, budget)?;
    let outside = marked.tubular(tuple, budget)?.centralizer(budget)?;

    let mut generators = Vec::new();
    let mut memory = 0;
    let mut add = |z: Element<G>| {
        memory += bytes(g, &z);
        generators.push(z);
        budget.check(0, memory)
    };
    // Of the orbits that the tubular centralizer permutes, one needs its own generators.
    let mut moves = Vec::new();
    for z in outside.iter().chain(cut.parts.iter().map(|part| &part.tubular)) {
        moves.push(permutation(&tubes.group, z));
    }
    let mut done = vec![false; cut.interiors.len()];
    for (tube, interior) in cut.interiors.iter().enumerate() {
        let Some(interior) = interior.as_ref().filter(|_| !done[tube]) else { continue };
        for reached in orbit_table(&moves, tube).0 {
            done[reached] = true;
        }
        for z in interior.tuple.centralizer(budget)? {
            let mut interiors = tubes.trivial();
            spread(interior, interior, &z, &mut interiors);
            add(tubes.assemble(g, &Element::identity(), &interiors)?)?;
        }
    }
    for z in &outside {
        add(marked.lift(g, &marked, z)?)?;
    }
    Ok(generators)
}

/// A conjugator from `tuple`, which is cut as `from`, to a tuple with as many strands of each colour
/// that is cut as `to` by the same word.
pub(super) fn conjugator<G: BraidStructure>(
    tuple: &Tuple<G>,
    from: &Cut<G>,
    to: &Cut<G>,
    budget: &Budget,
) -> Proved<Option<Element<G>>> {
    let g = &tuple.group;
    let source = Marked::by_own_models(from, budget)?;
    let mut target = Marked::unmarked(to);
    for mark in source.models() {
        target.mark_like(mark.model, mark.interior, budget)?;
    }
    let goal = target.tubular(tuple, budget)?;
    let Some(tubular) = source.tubular(tuple, budget)?.conjugator(&goal, budget)? else {
        return Ok(None);
    };
    let lift = source.lift(g, &target, &tubular)?;
    Ok(Some(from.conjugator.mul(g, &lift).mul(g, &to.conjugator.inverse(g))))
}
