//! The regular form of a braid (González-Meneses and Wiest).
//!
//! Its outermost curves are round. In each orbit of tubes only the last has a braid inside, and
//! where two of those are conjugate they are equal. What is left to compare is the tubular braid,
//! which is periodic or pseudo-Anosov, with each strand coloured by what its tube holds.

use garside_core::{BraidStructure, Budget, Element, Result};

use super::conjugator_by_components;
use super::search::Shape;
use super::strands::{outermost, permutation};
use super::system::System;
use super::tubes::{Tubes, straightened};
use crate::NielsenThurstonType;

/// The meaning of a colour: a braid of first return, its strands, and the length of its orbit.
pub(super) struct Colour<G: BraidStructure> {
    pub(super) braid: Element<G>,
    size: (usize, usize),
}

pub(super) struct Regular<G: BraidStructure> {
    /// Conjugates the given braid to the one that `tubes` describes.
    pub(super) conjugator: Element<G>,
    pub(super) tubes: Tubes<G>,
    /// Whether the tubular braid is periodic.
    pub(super) periodic: bool,
    /// For each tube, an index into the palette.
    pub(super) colours: Vec<usize>,
}

impl<G: BraidStructure> Regular<G> {
    /// Adds the colours that it needs to `palette`.
    pub(super) fn new(
        g: &G,
        x: &Element<G>,
        shape: Shape<G>,
        palette: &mut Vec<Colour<G>>,
        budget: &Budget,
    ) -> Result<Self> {
        let system = System::of_shape(g, x, shape, budget)?;
        let curves = outermost(system.curves.into_iter().map(|(curve, _)| curve).collect());
        let (rounding, curves) = straightened(g, &system.conjugator, &curves)?;
        let mut tubes = Tubes::new(g, &x.conjugate(g, &rounding), &outermost(curves))?;
        let mut frames = tubes.trivial();
        let mut interiors = tubes.trivial();
        let mut colours = vec![0; frames.len()];
        for orbit in &tubes.orbits {
            let (fibre, braid) = (&tubes.fibres[orbit[0]], tubes.first_return(orbit));
            let size = (fibre.strands(), orbit.len());
            let mut known = None;
            for (index, colour) in palette.iter().enumerate() {
                if known.is_none() && colour.size == size {
                    let found = conjugator_by_components(fibre, &braid, &colour.braid, budget)?;
                    known = found.map(|c| (index, c));
                }
            }
            let (colour, frame) = known.unwrap_or_else(|| {
                palette.push(Colour { braid, size });
                (palette.len() - 1, Element::identity())
            });
            tubes.spread(orbit, frame, &mut frames);
            for &tube in orbit {
                colours[tube] = colour;
            }
            interiors[orbit[orbit.len() - 1]] = palette[colour].braid.clone();
        }
        let frames = tubes.assemble(g, &Element::identity(), &frames)?;
        tubes.interiors = interiors;
        let periodic = system.outside == NielsenThurstonType::Periodic;
        Ok(Self { conjugator: rounding.mul(g, &frames), tubes, periodic, colours })
    }

    /// Conjugates to the regular form in which each orbit starts at one of these tubes.
    pub(super) fn start_orbits_at(&mut self, g: &G, firsts: &[usize]) -> Result<()> {
        let tubes = &mut self.tubes;
        let mut frames = tubes.trivial();
        let mut is_first = vec![false; frames.len()];
        for &tube in firsts {
            is_first[tube] = true;
        }
        for index in 0..tubes.orbits.len() {
            let orbit = &mut tubes.orbits[index];
            let last = orbit[orbit.len() - 1];
            let start = orbit.iter().position(|tube| is_first[*tube]).unwrap_or(0);
            orbit.rotate_left(start);
            let orbit = &tubes.orbits[index];
            tubes.spread(orbit, Element::identity(), &mut frames);
            tubes.interiors.swap(last, orbit[orbit.len() - 1]);
        }
        if !frames.iter().all(Element::is_identity) {
            let frames = tubes.assemble(g, &Element::identity(), &frames)?;
            self.conjugator = self.conjugator.mul(g, &frames);
        }
        Ok(())
    }

    /// A conjugator between two regular forms, from one between their coloured tubular braids.
    pub(super) fn lift(&self, g: &G, other: &Self, tubular: &Element<G>) -> Result<Element<G>> {
        let (tubes, images) = (&self.tubes, permutation(&self.tubes.group, tubular));
        let mut interiors = tubes.trivial();
        // Only the last tube of an orbit of `self` holds a braid, and the steps end before it.
        for step in tubes.orbits.iter().flat_map(|orbit| orbit.windows(2)) {
            let theirs = &other.tubes.interiors[images[step[0]] as usize];
            interiors[step[1]] = interiors[step[0]].mul(&tubes.fibres[step[0]], theirs);
        }
        tubes.assemble(g, tubular, &interiors)
    }
}
