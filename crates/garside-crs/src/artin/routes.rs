//! The choice of route for centralizers and conjugators, by the shape of an element or a tuple.

use garside_centralizer::{Centralizer, Route};
use garside_conj::SetKind;
use garside_core::{Artin, Budget, Element, Result};

use super::colours::Palette;
use super::cut::Cut;
use super::general::General;
use super::periodic::Question;
use super::reducible::Coloured;
use super::ribbons::outer_part;
use super::searches::Elt;
use super::shape::{Motion, Reduction, Shape};

/// How many products of a tuple's entries are tried for the closure of them all.
const PRODUCTS: i64 = 4;

impl General {
    /// The cut of `xs` along a subgroup.
    fn coloured(
        &self,
        xs: &[Elt],
        reduction: &Reduction,
        palette: &mut Palette<'_>,
        budget: &Budget,
    ) -> Result<Coloured> {
        let g = &self.g;
        let xs = Vec::from_iter(xs.iter().map(|x| x.conjugate(g, &reduction.conjugator)));
        let cut = Cut::new(g, &reduction.atoms, &xs, outer_part(g, &reduction.atoms, &xs[0]))?;
        let colouring = cut.colouring(g, palette, budget)?;
        Ok(Coloured { cut, colouring, motion: reduction.motion })
    }

    /// The parabolic closure of all entries, if it is proper and some product of them has it.
    fn common_closure(&self, xs: &[Elt], budget: &Budget) -> Result<Shape> {
        let g = &self.g;
        let mut product = Element::identity();
        for round in 0..PRODUCTS {
            for (index, x) in (0..).zip(xs) {
                product = product.mul(g, &x.pow(g, 1 + index * round % 3)?);
            }
            let closure = (self.searches.closure)(g, &product, budget)?;
            if !closure.is_proper(g) {
                break;
            }
            if xs.iter().all(|x| closure.contains(g, x)) {
                return Ok(Shape::Reducible(Reduction::new(&closure, Motion::Periodic)));
            }
        }
        Ok(Shape::Unknown)
    }

    /// The shape of the entries, and the power of Δ to take off the first.
    fn common_shape(&self, xs: &[Elt], budget: &Budget) -> Result<(Shape, i64)> {
        let [x] = xs else { return Ok((self.common_closure(xs, budget)?, 0)) };
        let shape = self.shape(x, budget)?;
        let turns = match &shape {
            Shape::Reducible(reduction) => self.outer_turns(x, reduction),
            _ => 0,
        };
        Ok((shape, turns))
    }

    pub(super) fn irreducible_centralizer(
        &self,
        x: &Elt,
        motion: Motion,
        budget: &Budget,
    ) -> Result<Centralizer<Artin>> {
        let g = &self.g;
        let x = &x.clone().reduced_by_center(g);
        if motion == Motion::Periodic {
            let generators = self.periodic(x, Question::Centralizer, budget)?;
            let route = Route::Graph(SetKind::SlidingCircuits);
            return Ok(Centralizer::new((self.searches.shortened)(g, generators, budget)?, route));
        }
        if let Motion::PseudoAnosov(exponent @ 2..) = motion {
            let found = self.searches.summit.centralizer(g, &x.pow(g, exponent)?, budget)?;
            if found.generators().iter().all(|z| z.commutes_with(g, x)) {
                return Ok(found);
            }
        }
        self.searches.summit.centralizer(g, x, budget)
    }

    /// The entries are different, not central, and have no large central factors.
    pub(super) fn find_centralizer(
        &self,
        xs: &[Elt],
        budget: &Budget,
    ) -> Result<Centralizer<Artin>> {
        let g = &self.g;
        let (shape, turns) = self.common_shape(xs, budget)?;
        if let Shape::Irreducible(motion) = shape {
            return self.irreducible_centralizer(&xs[0], motion, budget);
        }
        if let Shape::Reducible(reduction) = shape {
            let palette = &mut Palette::new(&self.searches);
            let x = self.coloured(&shifted(g, xs, -turns), &reduction, palette, budget)?;
            let back = reduction.conjugator.inverse(g);
            let found = self.cut_centralizer(&x, palette, budget)?;
            let generators = found.iter().map(|z| z.conjugate(g, &back)).collect();
            return Ok(Centralizer::new(
                (self.searches.shortened)(g, generators, budget)?,
                Route::ParabolicClosure,
            ));
        }
        match xs {
            [x] => self.searches.summit.centralizer(g, x, budget),
            _ => self.searches.summit.tuple_centralizer(g, xs, budget),
        }
    }

    /// `xs` is as for [`find_centralizer`](Self::find_centralizer), and `ys` has the same sums.
    pub(super) fn find_conjugator(
        &self,
        xs: &[Elt],
        ys: &[Elt],
        budget: &Budget,
    ) -> Result<Option<Elt>> {
        let (g, summit) = (&self.g, self.searches.summit);
        let (shape, turns) = self.common_shape(xs, budget)?;
        match shape {
            Shape::Irreducible(Motion::Periodic) => {
                if !matches!(self.shape(&ys[0], budget)?, Shape::Irreducible(Motion::Periodic)) {
                    return Ok(None);
                }
                return Ok(self.periodic(&xs[0], Question::ConjugatorTo(&ys[0]), budget)?.pop());
            }
            Shape::Irreducible(Motion::PseudoAnosov(exponent @ 2..)) => {
                let (x, y) = (xs[0].pow(g, exponent)?, ys[0].pow(g, exponent)?);
                let found = summit.conjugator(g, &x, &y, budget)?;
                if found.as_ref().is_none_or(|c| xs[0].conjugate(g, c) == ys[0]) {
                    return Ok(found);
                }
            }
            Shape::Reducible(from) => match self.common_shape(ys, budget)?.0 {
                Shape::Irreducible(_) => return Ok(None),
                // The same products of a conjugate tuple would have shown its closure.
                Shape::Unknown if ys.len() > 1 => return Ok(None),
                Shape::Unknown => {}
                Shape::Reducible(to) => {
                    let palette = &mut Palette::new(&self.searches);
                    let x = self.coloured(&shifted(g, xs, -turns), &from, palette, budget)?;
                    let y = self.coloured(&shifted(g, ys, -turns), &to, palette, budget)?;
                    let back = to.conjugator.inverse(g);
                    let found = self.cut_conjugator(&x, &y, palette, budget)?;
                    return Ok(found.map(|c| from.conjugator.mul(g, &c).mul(g, &back)));
                }
            },
            _ => {}
        }
        match (xs, ys) {
            ([x], [y]) => summit.conjugator(g, x, y, budget),
            _ => summit.tuple_conjugator(g, xs, ys, budget),
        }
    }
}

fn shifted(g: &Artin, xs: &[Elt], power: i64) -> Vec<Elt> {
    xs.iter().map(|x| x.clone().shifted(g, power)).collect()
}
