//! The canonical reduction system of a braid: cut until no piece is reducible, then glue.

use std::ops::Range;

use garside_core::{BraidStructure, Budget, Element, Error, Result};

use super::search::{Shape, shape};
use super::strands::{permutation, sort_curves};
use super::tubes::Tubes;
use super::{curve_subgroup, punctures_of};
use crate::order::untwisted;
use crate::{NielsenThurstonType, Simplex};

/// The most levels of tubes within tubes, so that the recursion fits the stack of any thread.
const MAX_DEPTH: usize = 256;

/// Refuses to cut a piece that this many cuts have led to, if they are too many.
pub(super) fn check_depth(depth: usize) -> Result<()> {
    if depth > MAX_DEPTH {
        return Err(Error::limit(format!("curves are nested more than {MAX_DEPTH} deep")));
    }
    Ok(())
}

/// What a braid does on a piece of the disc without further curves.
#[derive(Clone, Copy)]
enum Motion {
    /// On average, each step turns the piece by the fraction `turns`/`steps` of a full twist.
    Rotation {
        turns: i128,
        steps: i128,
    },
    PseudoAnosov,
}

impl Motion {
    /// The same motion, if it takes `length` steps of a braid to make one of these.
    fn slowed(self, length: usize) -> Self {
        match self {
            Self::Rotation { turns, steps } => {
                Self::Rotation { turns, steps: steps * length as i128 }
            }
            Self::PseudoAnosov => self,
        }
    }

    /// Whether two neighbouring pieces are one periodic piece. A full twist of their union is a
    /// full twist of each, so they are if they turn alike; else a power twists about the curve.
    fn glues_to(self, other: Self) -> bool {
        match (self, other) {
            (Self::Rotation { turns: a, steps: b }, Self::Rotation { turns: c, steps: d }) => {
                a * d == c * b
            }
            _ => false,
        }
    }

    fn kind(self) -> NielsenThurstonType {
        match self {
            Self::Rotation { .. } => NielsenThurstonType::Periodic,
            Self::PseudoAnosov => NielsenThurstonType::PseudoAnosov,
        }
    }
}

/// Curves that are round after a conjugation, with the motion outside all of them and that just
/// inside each.
struct Cuts<G: BraidStructure> {
    conjugator: Element<G>,
    outside: Motion,
    curves: Vec<(Range<usize>, Motion)>,
}

impl<G: BraidStructure> Cuts<G> {
    fn new(g: &G, x: &Element<G>, depth: usize, budget: &Budget) -> Result<Self> {
        check_depth(depth)?;
        Self::of_shape(g, x, shape(g, x, budget)?, depth, budget)
    }

    fn of_shape(
        g: &G,
        x: &Element<G>,
        shape: Shape<G>,
        depth: usize,
        budget: &Budget,
    ) -> Result<Self> {
        let whole = |outside| Ok(Self { conjugator: Element::identity(), outside, curves: vec![] });
        let (steps, curves) = match shape {
            Shape::PseudoAnosov => return whole(Motion::PseudoAnosov),
            Shape::Periodic => {
                let turns = x.exponent_sum(g).unwrap_or_default();
                let n = g.strands() as i128;
                return whole(Motion::Rotation { turns, steps: n * (n - 1) });
            }
            Shape::Reducible { steps, curves } => (steps, curves),
        };
        let conjugator = Element::from_simples(g, 0, &steps);
        let tubes = Tubes::new(g, &x.conjugate(g, &conjugator), &curves)?;
        let outer = Self::new(&tubes.group, &tubes.tubular, depth + 1, budget)?;
        let starts = tubes.starts_after(&permutation(&tubes.group, &outer.conjugator));
        let mut bounds = [&starts[..], &[g.strands()]].concat();
        bounds.sort_unstable();
        let widened = outer.curves.into_iter().map(|(c, m)| (bounds[c.start]..bounds[c.end], m));
        let mut curves = Vec::from_iter(widened);
        let mut frames = tubes.trivial();
        for orbit in &tubes.orbits {
            let fibre = &tubes.fibres[orbit[0]];
            if fibre.strands() == 1 {
                continue;
            }
            budget.check(0, 0)?;
            let mut inner = Self::new(fibre, &tubes.first_return(orbit), depth + 1, budget)?;
            inner.curves.push((0..fibre.strands(), inner.outside));
            for start in orbit.iter().map(|&tube| starts[tube]) {
                for (curve, motion) in &inner.curves {
                    let punctures = start + curve.start..start + curve.end;
                    curves.push((punctures, motion.slowed(orbit.len())));
                }
            }
            tubes.spread(orbit, inner.conjugator, &mut frames);
        }
        let conjugator = conjugator.mul(g, &tubes.assemble(g, &outer.conjugator, &frames)?);
        Ok(Self { conjugator: untwisted(g, &conjugator), outside: outer.outside, curves })
    }

    /// The canonical reduction system: the cuts without each curve whose two sides are one
    /// periodic piece.
    fn glued(g: &G, x: &Element<G>, shape: Shape<G>, budget: &Budget) -> Result<Self> {
        let mut cuts = Self::of_shape(g, &untwisted(g, x), shape, 0, budget)?;
        glue(&mut cuts.curves, cuts.outside);
        Ok(cuts)
    }
}

fn glue(curves: &mut Vec<(Range<usize>, Motion)>, outside: Motion) {
    sort_curves(curves, |(curve, _)| curve);
    // The curves around the present one, by their ends and the motions just inside them.
    let mut around = vec![(usize::MAX, outside)];
    curves.retain(|(curve, inside)| {
        around.retain(|&(end, _)| end >= curve.end);
        let essential = !around[around.len() - 1].1.glues_to(*inside);
        around.push((curve.end, *inside));
        essential
    });
}

/// Some conjugator that makes the canonical reduction system of `x` round, and the round curves
/// from left to right.
pub(super) fn essential_curves<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    shape: Shape<G>,
    budget: &Budget,
) -> Result<(Element<G>, Vec<Range<usize>>)> {
    let cuts = Cuts::glued(g, x, shape, budget)?;
    Ok((cuts.conjugator, cuts.curves.into_iter().map(|(curve, _)| curve).collect()))
}

/// The canonical reduction system, and the types of the components.
pub(super) struct System<G: BraidStructure> {
    pub(super) simplex: Simplex<G>,
    /// The minimal standardizer, up to the centre.
    pub(super) conjugator: Element<G>,
    pub(super) outside: NielsenThurstonType,
    /// The round curves of the conjugate, each before those inside it, with the type just inside.
    pub(super) curves: Vec<(Range<usize>, NielsenThurstonType)>,
}

impl<G: BraidStructure> System<G> {
    pub(super) fn new(g: &G, x: &Element<G>, budget: &Budget) -> Result<Self> {
        Self::of_shape(g, x, shape(g, x, budget)?, budget)
    }

    pub(super) fn of_shape(
        g: &G,
        x: &Element<G>,
        shape: Shape<G>,
        budget: &Budget,
    ) -> Result<Self> {
        let cuts = Cuts::glued(g, x, shape, budget)?;
        let back = cuts.conjugator.inverse(g);
        let mut subgroups = Vec::new();
        for (curve, _) in &cuts.curves {
            budget.check(0, 0)?;
            subgroups.push(curve_subgroup(g, curve).conjugate(g, &back));
        }
        let simplex = Simplex::of_adjacent(subgroups.clone());
        let conjugator = simplex.standardizer(g).reduced_by_center(g);
        let mut curves = Vec::new();
        for (subgroup, (_, motion)) in subgroups.iter().zip(&cuts.curves) {
            budget.check(0, 0)?;
            curves.push((punctures_of(&subgroup.conjugate(g, &conjugator)), motion.kind()));
        }
        sort_curves(&mut curves, |(curve, _)| curve);
        Ok(Self { simplex, conjugator, outside: cuts.outside.kind(), curves })
    }
}
