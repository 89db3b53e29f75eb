//! Periodic braids, as rotations of the disc.
//!
//! A periodic braid on n strands is conjugate to a power of δ = σₙ₋₁⋯σ₁, which turns n points on
//! a circle, or of ε = δσ₁, which turns n − 1 points round a first one. If that power has order
//! r, it permutes r sectors of d neighbouring points. Its centralizer is the braid group of d
//! points in the annulus that is the quotient (Bessis, Digne and Michel).

use std::ops::Range;

use garside_conj::{SetKind, representative};
use garside_core::support::{reduced_by_pure_center, sort_by_key};
use garside_core::{BraidStructure, Budget, DualBraids, Element, Error, Garside, Result};
use num_integer::Integer;

use super::strands::permutation;
use super::tubes::permuted;
use crate::order::{coxeter_order, untwisted};

/// The word of δ if `axis` is 0, or of ε if it is 1.
pub(super) fn unit_word(strands: usize, axis: usize) -> Vec<i32> {
    (1..strands as i32).rev().chain(std::iter::repeat_n(1, axis)).collect()
}

/// A periodic braid with coloured strands, in a form that depends only on its class.
pub(super) struct Rotation<G: BraidStructure> {
    /// 1 if the first strand is the axis, else 0.
    pub(super) axis: usize,
    /// The number of strands in a sector.
    pub(super) width: usize,
    /// Conjugates the braid to a power of δ or ε with sorted colours in each sector.
    pub(super) conjugator: Element<G>,
    /// The colours of the strands of that power.
    colours: Vec<usize>,
}

impl<G: BraidStructure> Rotation<G> {
    /// `x` is periodic and keeps the colours.
    pub(super) fn new(g: &G, x: &Element<G>, colours: &[usize], budget: &Budget) -> Result<Self> {
        let (n, order) = (g.strands(), coxeter_order(g, x)? as usize);
        let axis = usize::from(n % order != 0);
        let width = (n - axis) / order;
        let mut rotation = Self { axis, width, conjugator: Element::identity(), colours: vec![] };
        if order > 1 {
            rotation.conjugator = rotation.standardize(g, &untwisted(g, x), budget)?;
        }
        let colours = permuted(colours, &permutation(g, &rotation.conjugator));
        let mut sorted = Vec::from_iter(0..width);
        sort_by_key(&mut sorted, |i| colours[axis + i] as u128);
        let sorting = rotation.in_each_sector(g, &sorted)?;
        rotation.colours = permuted(&colours, &permutation(g, &sorting));
        rotation.conjugator = reduced_by_pure_center(g, rotation.conjugator.mul(g, &sorting));
        Ok(rotation)
    }

    /// The strands that the conjugator takes to the axis, if there is one, and to the first sector.
    pub(super) fn first_sector(&self, g: &G) -> Vec<usize> {
        let strands = Vec::from_iter(0..g.strands());
        let mut sources = permuted(&strands, &permutation(g, &self.conjugator));
        sources.truncate(self.axis + self.width);
        sources
    }

    /// A conjugator from `x` to a power of the unit.
    fn standardize(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Element<G>> {
        let (dual, unit) = (DualBraids::new(g.strands())?, unit_word(g.strands(), self.axis));
        // Modulo the centre, x and the power that turns by one sector generate the same group.
        let exponent = (x.exponent_sum(g).unwrap_or_default() / unit.len() as i128) as i64;
        let bezout = exponent.extended_gcd(&((g.strands() - self.axis) as i64));
        let sector = x.pow(g, bezout.x)?.shifted(g, 2 * bezout.y);
        let sector = dual.from_classical(g, &sector)?;
        // In the dual structure δᵈ is alone in its summit set, and εᵈ is δᵈ times a simple element.
        let summit = representative(&dual, &sector, SetKind::SlidingCircuits, budget)?;
        let (mut x, mut conjugator) = (summit.element, summit.conjugator);
        let blocks = |x: &Element<DualBraids>| {
            let blocks = x.factors().iter().flat_map(|s| dual.partition(s));
            Vec::from_iter(blocks.filter(|block| block.len() > 1))
        };
        // Lee and Lee: partial cyclings take a block round the circle until it joins another.
        while let ref all @ [ref first, _, ..] = blocks(&x)[..] {
            let mut block = dual.simple(&[first])?;
            for _ in 0..g.strands() {
                let step = Element::from_simple(&dual, &block).inverse(&dual);
                (x, conjugator) = (x.conjugate(&dual, &step), conjugator.mul(&dual, &step));
                if blocks(&x).len() < all.len() {
                    break;
                }
                block = dual.tau(&block, self.width as i64);
            }
            if blocks(&x).len() >= all.len() {
                break;
            }
            budget.check(0, 0)?;
        }
        let goal = Element::from_word(&dual, &unit)?.pow(&dual, self.width as i64)?;
        let turn = (0..g.strands() as i64).find(|&turn| x.tau(&dual, turn) == goal);
        let turn =
            turn.ok_or_else(|| Error::internal("partial cycling found no standard rotation"))?;
        let conjugator = conjugator.mul(&dual, &Element::delta_power(&dual, turn));
        dual.to_classical(g, &conjugator.reduced_by_center(&dual))
    }

    /// The simple braid that brings the strands of each sector into this order.
    fn in_each_sector(&self, g: &G, order: &[usize]) -> Result<Element<G>> {
        let mut images = vec![0; g.strands()];
        for start in (self.axis..g.strands()).step_by(self.width) {
            for (image, i) in (start as u32..).zip(order) {
                images[start + i] = image;
            }
        }
        Ok(Element::from_simple(g, &g.simple(&images)?))
    }

    /// The simple braid that takes the last of these strands to the front, in each sector.
    fn to_front(&self, g: &G, strands: Range<usize>) -> Result<Element<G>> {
        let mut order = Vec::from_iter(0..self.width);
        order[strands].rotate_right(1);
        self.in_each_sector(g, &order)
    }

    /// Generators for the braids that commute with the given one and keep its colours: a crossing
    /// for neighbours of one colour, and then for each colour a loop round the axis and one round
    /// each earlier colour. This is the order of the generators of a mixed braid group.
    pub(super) fn centralizer(&self, g: &G, budget: &Budget) -> Result<Vec<Element<G>>> {
        let colours = &self.colours[self.axis..][..self.width];
        let crossing = |i: usize| self.to_front(g, i - 1..i + 1);
        let (firsts, others): (Vec<usize>, Vec<usize>) =
            (0..self.width).partition(|&i| i == 0 || colours[i - 1] != colours[i]);
        let count = (self.width + firsts.len().pow(2)) as u64;
        budget.check(0, count * 4 * g.simple_bytes() as u64)?;
        let mut generators = others.into_iter().map(crossing).collect::<Result<Vec<_>>>()?;
        let round_axis = match self.width == g.strands() {
            true => None,
            false => {
                let mut turn = Element::from_word(g, &unit_word(g.strands(), self.axis))?;
                for i in (1..self.width).rev() {
                    turn = crossing(i)?.inverse(g).mul(g, &turn);
                }
                Some(turn)
            }
        };
        for (index, &first) in firsts.iter().enumerate() {
            let moved = |z: &Element<G>, to| -> Result<_> {
                Ok(z.conjugate(g, &self.to_front(g, to..first + 1)?.inverse(g)))
            };
            generators.extend(round_axis.as_ref().map(|z| moved(z, 0)).transpose()?);
            for &next in &firsts[1..=index] {
                generators.push(moved(&crossing(next)?.pow(g, 2)?, next)?);
            }
        }
        let back = self.conjugator.inverse(g);
        Ok(generators.iter().map(|z| z.conjugate(g, &back)).collect())
    }
}
