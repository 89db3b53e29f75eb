//! Tuples whose entries are powers of one rotation.
//!
//! What commutes with a rotation is a braid of the quotient annulus, with a point for each orbit of
//! strands (see [`Rotation`]). The colours along an orbit form a necklace. A braid keeps the colours
//! if it takes points to ones with the same necklace, and winds each round the axis by a multiple of
//! its necklace's period.

use std::ops::Range;

use garside_core::support::{bytes, sort_by_key};
use garside_core::{BraidStructure, Budget, Element, Result};

use super::cut::ranked;
use super::tuple::Tuple;
use crate::braids::rotation::{Rotation, unit_word};
use crate::order::{coxeter_order, lcm};

/// A rotation with coloured strands, in a form that depends only on its class.
pub(super) struct Annulus<G: BraidStructure> {
    sectors: Sectors,
    /// Conjugates the rotation to a power of δ or ε, each of whose necklaces starts at its least
    /// rotation. Equal ones are neighbours.
    conjugator: Element<G>,
    /// The colours after that.
    colours: Vec<usize>,
}

impl<G: BraidStructure> Annulus<G> {
    /// `rotation` generates the entries and the centre, and has a positive exponent sum.
    pub(super) fn new(tuple: &Tuple<G>, rotation: &Element<G>, budget: &Budget) -> Result<Self> {
        let g = &tuple.group;
        let sectors = Sectors::new(g.strands(), coxeter_order(g, rotation)? as usize);
        let standard = Rotation::new(g, rotation, &vec![0; g.strands()], budget)?.conjugator;
        let windings = sectors.windings(&tuple.colours_after(&standard), budget)?;
        let wound = standard.mul(g, &Element::from_word(g, &windings)?);
        let sorting = g.simple(&sectors.sorting(&tuple.colours_after(&wound)))?;
        let conjugator = wound.mul(g, &Element::from_simple(g, &sorting));
        Ok(Self { sectors, colours: tuple.colours_after(&conjugator), conjugator })
    }

    /// The rotations have the same exponent sum, which fixes the class of a periodic braid.
    pub(super) fn conjugator(&self, g: &G, other: &Self) -> Option<Element<G>> {
        (self.colours == other.colours)
            .then(|| self.conjugator.mul(g, &other.conjugator.inverse(g)))
    }

    /// The least power of the rotation that keeps the colours.
    pub(super) fn period(&self) -> Result<i64> {
        let necklace = |point| self.sectors.necklace(&self.colours, point);
        lcm((0..self.sectors.width).map(|point| period(&necklace(point))))
    }

    pub(super) fn centralizer(&self, g: &G, budget: &Budget) -> Result<Vec<Element<G>>> {
        let back = self.conjugator.inverse(g);
        let mut generators = Vec::new();
        let mut memory = 0;
        self.sectors.generators(&self.colours, &mut |word| {
            let z = Element::from_word(g, word)?.conjugate(g, &back);
            memory += bytes(g, &z);
            generators.push(z);
            budget.check(0, memory)
        })?;
        Ok(generators)
    }
}

/// The strands of δᵈ or εᵈ: maybe an axis, and then `order` sectors of d points each.
struct Sectors {
    strands: usize,
    /// 1 if the first strand is the axis, else 0.
    axis: usize,
    order: usize,
    width: usize,
}

impl Sectors {
    fn new(strands: usize, order: usize) -> Self {
        let axis = strands % order;
        Self { strands, axis, order, width: strands / order }
    }

    /// The strands over a point of the annulus.
    fn orbit(&self, point: usize) -> impl Iterator<Item = usize> {
        (self.axis + point..self.strands).step_by(self.width)
    }

    fn necklace(&self, colours: &[usize], point: usize) -> Vec<usize> {
        self.orbit(point).map(|strand| colours[strand]).collect()
    }

    /// The crossing of a point with the one before it, in each sector.
    fn crossing(&self, point: usize) -> Vec<i32> {
        self.orbit(point).map(|strand| strand as i32).collect()
    }

    /// The crossings that take `point` back to the place `to`.
    fn approach(&self, point: usize, to: usize) -> Vec<i32> {
        (to + 1..=point).rev().flat_map(|point| self.crossing(point)).collect()
    }

    /// The loop of `point` round the axis, which takes each of its strands to the next sector.
    fn turn(&self, point: usize) -> Vec<i32> {
        let first =
            [inverse(&self.approach(self.width - 1, 0)), unit_word(self.strands, self.axis)];
        carried(&self.approach(point, 0), &first.concat())
    }

    /// The loop of `point` round an `earlier` one.
    fn link(&self, point: usize, earlier: usize) -> Vec<i32> {
        carried(&self.approach(point, earlier + 1), &self.crossing(earlier + 1).repeat(2))
    }

    /// Turns each necklace to its least rotation, the short way round.
    fn windings(&self, colours: &[usize], budget: &Budget) -> Result<Vec<i32>> {
        let mut word = Vec::new();
        for point in 0..self.width {
            budget.check(0, size_of_val(&word[..]) as u64)?;
            let necklace = self.necklace(colours, point);
            let period = period(&necklace);
            let twice = necklace.repeat(2);
            let start = (0..period).min_by_key(|&start| &twice[start..][..period]).unwrap_or(0);
            if 2 * start > period {
                word.extend(self.turn(point).repeat(period - start));
            } else if start > 0 {
                word.extend(inverse(&self.turn(point)).repeat(start));
            }
        }
        Ok(word)
    }

    /// The permutation that sorts the points by their necklaces. Long periods come first, since a
    /// point needs as many loops round each earlier necklace as its period says.
    fn sorting(&self, colours: &[usize]) -> Vec<u32> {
        let necklaces = Vec::from_iter((0..self.width).map(|point| self.necklace(colours, point)));
        let (ranks, _) = ranked(&necklaces);
        let mut points = Vec::from_iter(0..self.width);
        sort_by_key(&mut points, |&point| {
            let symmetries = self.order / period(&necklaces[point]);
            (symmetries * self.width + ranks[point]) as u128
        });
        let mut images = vec![0; self.strands];
        for (place, &point) in points.iter().enumerate() {
            for (from, to) in self.orbit(point).zip(self.orbit(place)) {
                images[from] = to as u32;
            }
        }
        images
    }

    /// The runs of points with equal necklaces.
    fn blocks(&self, colours: &[usize]) -> Vec<Range<usize>> {
        let mut blocks: Vec<Range<usize>> = Vec::new();
        for point in 0..self.width {
            match blocks.last_mut() {
                Some(block)
                    if self.necklace(colours, block.start) == self.necklace(colours, point) =>
                {
                    block.end += 1;
                }
                _ => blocks.push(point..point + 1),
            }
        }
        blocks
    }

    /// Visits generators for the braids of the annulus that keep these sorted colours.
    ///
    /// In a pure braid each point in turn runs through the free group on its turn t and its links a
    /// with earlier points. Those that wind by a multiple of p are generated by tᵖ and the tᵏ·a·t⁻ᵏ
    /// with k < p (Schreier). The crossings within the blocks make one point of each enough.
    fn generators(
        &self,
        colours: &[usize],
        visit: &mut dyn FnMut(&[i32]) -> Result<()>,
    ) -> Result<()> {
        let blocks = self.blocks(colours);
        for (index, block) in blocks.iter().enumerate() {
            let first = block.start;
            let period = period(&self.necklace(colours, first));
            for point in first + 1..block.end {
                visit(&self.crossing(point))?;
            }
            for earlier in &blocks[..index] {
                let link = self.link(first, earlier.end - 1);
                visit(&link)?;
                for k in 1..period {
                    visit(&carried(&self.turn(first).repeat(k), &link))?;
                }
            }
            if block.len() > 1 {
                for k in 1..period {
                    visit(&carried(&self.turn(first + 1).repeat(k), &self.link(first + 1, first)))?;
                }
            }
            // The trivial rotation has no axis.
            if self.order > 1 {
                visit(&self.turn(first).repeat(period))?;
            }
        }
        Ok(())
    }
}

/// The least rotation that keeps a necklace.
fn period(necklace: &[usize]) -> usize {
    let length = necklace.len();
    let keeps = |&p: &usize| length.is_multiple_of(p) && necklace[p..] == necklace[..length - p];
    (1..length).find(keeps).unwrap_or(length)
}

fn inverse(word: &[i32]) -> Vec<i32> {
    word.iter().rev().map(|letter| -letter).collect()
}

/// `way`·`word`·`way`⁻¹.
fn carried(way: &[i32], word: &[i32]) -> Vec<i32> {
    [way, word, &inverse(way)].concat()
}
