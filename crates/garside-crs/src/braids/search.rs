//! Finds a family of disjoint curves that a braid preserves, or proves that there is none.
//!
//! Each answer rests on a certificate. For a reducible braid it is a conjugate with round curves.
//! For a pseudo-Anosov braid it is a rigid conjugate of a power: if a rigid braid is reducible,
//! one of its essential curves is round, or is almost round with inner strands that cross in no
//! factor or in all (González-Meneses and Wiest). The search moves one conjugate towards both.

use std::ops::Range;

use garside_conj::{Conjugate, is_rigid};
use garside_core::support::bytes;
use garside_core::{BraidStructure, Budget, Element, Product, Result};

use super::arcs::{AlmostRound, almost_round_curves};
use super::strands::{Strands, outermost, permutation, uncrossed};
use super::{FEW_STRANDS, curve_subgroup, punctures_of};
use crate::order::untwisted;

/// What the search has proved.
pub(super) enum Shape<G: BraidStructure> {
    Periodic,
    PseudoAnosov,
    /// The conjugate by the product of `steps` permutes these disjoint round curves.
    Reducible {
        steps: Vec<G::Simple>,
        curves: Vec<Range<usize>>,
    },
}

pub(super) fn shape<G: BraidStructure>(g: &G, x: &Element<G>, budget: &Budget) -> Result<Shape<G>> {
    let n = g.strands();
    if n <= 2 || x.canonical_length() == 0 {
        return Ok(Shape::Periodic);
    }
    let x = untwisted(g, x);
    let order = rotation_order(&permutation(g, &x));
    if is_periodic(g, &x, order)? {
        return Ok(Shape::Periodic);
    }
    // The punctures inside curves would be blocks of the cycle, and a prime leaves no room.
    if order == Some(n) && (2..=n.isqrt()).all(|d| !n.is_multiple_of(d)) {
        return Ok(Shape::PseudoAnosov);
    }
    Search::new(g, x, budget).run()
}

/// A conjugate of `x` and the exponent of a rigid power of that, if `x` is pseudo-Anosov.
pub(super) fn rigid_power<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Option<(Conjugate<G>, i64)>> {
    if is_periodic(g, x, rotation_order(&permutation(g, x)))? {
        return Ok(None);
    }
    let mut search = Search::new(g, x.clone(), budget);
    let found = matches!(search.run()?, Shape::PseudoAnosov);
    let root = || Conjugate::new(g, x, Element::from_simples(g, 0, &search.steps));
    Ok(found.then(|| (root(), search.exponent)))
}

/// The order of a permutation that a rotation of the disc can induce: all cycles are equally
/// long, but for at most one fixed point. Periodic braids are rotations (Eilenberg, Kerékjártó).
fn rotation_order(images: &[u32]) -> Option<usize> {
    let (mut order, mut fixed) = (1, 0);
    for start in 0..images.len() {
        let (mut at, mut length) = (images[start] as usize, 1);
        // Each cycle is measured at its least point only.
        while at > start {
            (at, length) = (images[at] as usize, length + 1);
        }
        match length {
            _ if at < start => {}
            1 => fixed += 1,
            _ if order == 1 || order == length => order = length,
            _ => return None,
        }
    }
    (order == 1 || fixed <= 1).then_some(order)
}

/// Whether the first pure power is central, as every pure periodic braid is.
fn is_periodic<G: BraidStructure>(g: &G, x: &Element<G>, order: Option<usize>) -> Result<bool> {
    let Some(order) = order else { return Ok(false) };
    let twist = (g.strands() * (g.strands() - 1)) as i128;
    if x.exponent_sum(g).is_some_and(|sum| sum * order as i128 % twist != 0) {
        return Ok(false);
    }
    let mut power = x.clone();
    for bit in (0..order.ilog2()).rev() {
        // The powers of a rigid braid only grow.
        if is_rigid(g, &power) {
            return Ok(false);
        }
        power = power.pow(g, 2)?;
        if order >> bit & 1 == 1 {
            power = power.mul(g, x);
        }
    }
    Ok(power.canonical_length() == 0)
}

/// A conjugate of a braid that is not periodic, and the simple elements that led to it.
struct Search<'a, G: BraidStructure> {
    g: &'a G,
    budget: &'a Budget,
    element: Element<G>,
    steps: Vec<G::Simple>,
    /// That of the last rigid power of `element`.
    exponent: i64,
}

impl<'a, G: BraidStructure> Search<'a, G> {
    fn new(g: &'a G, element: Element<G>, budget: &'a Budget) -> Self {
        Self { g, budget, element, steps: Vec::new(), exponent: 0 }
    }

    fn run(&mut self) -> Result<Shape<G>> {
        let g = self.g;
        // On many strands, a first look after few slidings keeps the conjugator of a plainly
        // reducible braid short.
        let patiences = [4, g.strands()];
        for &patience in &patiences[usize::from(g.strands() <= FEW_STRANDS)..] {
            let mut slid = Product::from(std::mem::take(&mut self.element));
            self.slide(&mut slid, patience)?;
            self.element = slid.finish(g);
            if let Some(shape) = self.visibly_reducible()? {
                return Ok(shape);
            }
        }
        let mut bound = 2;
        loop {
            let mut power = self.element.clone();
            let mut examined = false;
            for exponent in 1..=bound {
                if exponent > 1 {
                    self.budget.check(exponent, 3 * bytes(g, &power))?;
                    let mut product = Product::from(power);
                    product.mul(g, &self.element);
                    power = product.finish(g);
                }
                if !examined && is_rigid(g, &power) {
                    (examined, self.exponent) = (true, exponent as i64);
                    if let Some(shape) = self.examine_rigid(&power)? {
                        return Ok(shape);
                    }
                }
            }
            self.approach_axis(power)?;
            if let Some(shape) = self.visibly_reducible()? {
                return Ok(shape);
            }
            bound *= 2;
        }
    }

    /// Looks for round curves, unless the element is rigid and so gets a closer look anyway.
    fn visibly_reducible(&mut self) -> Result<Option<Shape<G>>> {
        if is_rigid(self.g, &self.element) {
            return Ok(None);
        }
        let curves = self.round_family(&self.element)?;
        let steps = &mut self.steps;
        Ok((!curves.is_empty()).then(|| Shape::Reducible { steps: std::mem::take(steps), curves }))
    }

    /// Slides `x` until it is rigid, or has not become shorter for `patience` steps. The circuit
    /// itself is not needed, and can be as long as the product of those of the components.
    fn slide(&mut self, x: &mut Product<G>, patience: usize) -> Result<()> {
        let (g, mut idle) = (self.g, 0);
        while idle < patience {
            let length = x.canonical_length();
            let ends = x.factor(g, 0).zip(x.factor(g, length.saturating_sub(1)));
            let Some((first, last)) = ends else { break };
            let prefix = g.meet(&g.tau(&first, -x.inf()), &g.complement(&last));
            if g.is_identity(&prefix) {
                break;
            }
            x.conjugate(g, &prefix);
            self.steps.push(prefix);
            idle = if x.canonical_length() < length { 0 } else { idle + 1 };
            if self.steps.len().is_multiple_of(64) {
                self.budget.check(0, (self.steps.len() * g.simple_bytes()) as u64)?;
            }
        }
        Ok(())
    }

    /// Conjugates to the middle of the normal form of a power, and slides the power from there.
    ///
    /// These conjugators are meets of powers of the braid and of Δ, so round curves stay round
    /// and rigid powers stay rigid. The middle of a high power of a pseudo-Anosov braid has a
    /// rigid power, and slidings of high powers of a reducible braid make curves round.
    fn approach_axis(&mut self, power: Element<G>) -> Result<()> {
        let (g, done) = (self.g, self.steps.len());
        let (head, tail) = power.factors().split_at(power.canonical_length() / 2);
        self.steps.extend(head.iter().map(|s| g.tau(s, -power.inf())));
        let mut rotated =
            Product::from(Element::from_normal_form_unchecked(power.inf(), tail.to_vec()));
        self.steps[done..].iter().for_each(|s| rotated.push(g, s));
        self.slide(&mut rotated, power.canonical_length())?;
        let mut element = Product::from(std::mem::take(&mut self.element));
        self.steps[done..].iter().for_each(|s| element.conjugate(g, s));
        self.element = element.finish(g);
        Ok(())
    }

    /// A family of disjoint round curves that `x` permutes. It is not empty if the orbit of some
    /// essential curve is round.
    fn round_family(&self, x: &Element<G>) -> Result<Vec<Range<usize>>> {
        let curves = Strands::new(self.g, x).round_curves(self.budget)?;
        Ok(outermost(uncrossed(&curves, self.g.strands())))
    }

    /// The shape, from a rigid power. A braid is called pseudo-Anosov only if the power has no
    /// round curve or arc with a finite orbit at all.
    fn examine_rigid(&self, power: &Element<G>) -> Result<Option<Shape<G>>> {
        let g = self.g;
        let strands = Strands::new(g, power);
        let round = strands.round_curves(self.budget)?;
        let mut reducible = !round.is_empty();
        for punctures in uncrossed(&round, g.strands()) {
            let curve = AlmostRound { standardizer: g.identity(), punctures };
            if let Some(shape) = self.make_orbit_round(curve)? {
                return Ok(Some(shape));
            }
        }
        for crossing in [false, true] {
            if strands.steady_pairs(crossing).next().is_none() {
                continue;
            }
            // Strands that cross in every factor of a braid cross in none of its inverse.
            let x = if crossing { &power.inverse(g) } else { power };
            let Some(curves) = almost_round_curves(g, x, self.budget)? else { continue };
            reducible = true;
            for curve in curves {
                if let Some(shape) = self.make_orbit_round(curve)? {
                    return Ok(Some(shape));
                }
            }
        }
        Ok((!reducible).then_some(Shape::PseudoAnosov))
    }

    /// Makes the images of a curve round, one by one. That succeeds if they are disjoint.
    fn make_orbit_round(&self, curve: AlmostRound<G>) -> Result<Option<Shape<G>>> {
        let g = self.g;
        let mut x = self.element.conjugate_by_simple(g, &curve.standardizer);
        let mut steps = vec![curve.standardizer];
        let images = permutation(g, &x);
        let orbit =
            std::iter::successors(Some(curve.punctures.start), |&i| Some(images[i] as usize));
        let others = orbit.skip(1).take_while(|i| !curve.punctures.contains(i)).count();
        let mut punctures = curve.punctures;
        for _ in 0..others.min(g.strands() / punctures.len() - 1) {
            self.budget.check(0, bytes(g, &x))?;
            let image = curve_subgroup(g, &punctures).conjugate(g, &x);
            x = x.conjugate(g, image.standardizer());
            // A minimal standardizer never has Δ as a prefix.
            steps.extend_from_slice(image.standardizer().factors());
            punctures = punctures_of(&image);
        }
        let curves = self.round_family(&x)?;
        let steps = || [&self.steps[..], &steps].concat();
        Ok((!curves.is_empty()).then(|| Shape::Reducible { steps: steps(), curves }))
    }
}
