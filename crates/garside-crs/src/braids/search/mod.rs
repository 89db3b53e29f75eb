//! Finds a family of disjoint curves that a braid preserves, or proves that there is none.
//!
//! Each answer rests on a certificate. For a reducible braid it is a conjugate with round curves.
//! For a pseudo-Anosov braid it is a rigid conjugate of a power without such curves, or a train
//! track. The search moves one conjugate towards the first two, and takes turns with the third.

mod periodic;
mod rigid;

use std::ops::Range;

use garside_conj::{Conjugate, is_rigid};
use garside_core::support::bytes;
use garside_core::{BraidStructure, Budget, Element, Product, Result};

use self::periodic::{is_periodic, is_prime_cycle, rotation_order};
use self::rigid::{round_family, shape_from_power};
use super::FEW_STRANDS;
use super::pseudo_anosov::{Track, Tracker};
use super::strands::permutation;
use crate::order::untwisted;

/// The slidings in a row that may fail to shorten a braid before the first look at it. A generic
/// braid is rigid by then, and a plainly reducible one keeps a short conjugator.
const SHORT_PATIENCE: usize = 4;
/// Even sparse braids on 200 strands mostly have a rigid power below this exponent, at a tenth of
/// the cost of a train track. Those with a small dilatation need exponents up to n², so from here
/// on each doubling is matched by an attempt at a track.
const HIGH_EXPONENT: u64 = 16;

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
    Search::new(g, x, budget).run()
}

/// The train track of `x`, or `None` if it is not pseudo-Anosov.
pub(super) fn track_of<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Option<Track<G>>> {
    let mut search = Search::new(g, x, budget);
    if !matches!(search.run()?, Shape::PseudoAnosov) {
        return Ok(None);
    }
    search.take_tracker()?.finish(budget).map(Some)
}

/// A conjugate of `x` and the exponent of a rigid power of that, if `x` is pseudo-Anosov.
pub(super) fn rigid_power<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Option<(Conjugate<G>, i64)>> {
    let mut search = Search::new(g, x, budget);
    if matches!(search.by_permutation()?, Some(Shape::Periodic)) {
        return Ok(None);
    }
    let found = matches!(search.by_conjugates(u64::MAX)?, Shape::PseudoAnosov);
    let exponent = search.rigid_exponent as i64;
    Ok(found.then(|| (search.into_conjugate(), exponent)))
}

/// The conjugate of `x` at which slidings no longer shorten it readily.
pub(super) fn slid<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Conjugate<G>> {
    let mut search = Search::new(g, x, budget);
    search.slide(SHORT_PATIENCE)?;
    Ok(search.into_conjugate())
}

struct Search<'a, G: BraidStructure> {
    g: &'a G,
    budget: &'a Budget,
    given: &'a Element<G>,
    /// A conjugate of the given braid, up to full twists, and the simple elements that led to it.
    element: Element<G>,
    steps: Vec<G::Simple>,
    /// That of the last power of `element` that was found rigid.
    rigid_exponent: u64,
    tracker: Option<Tracker<G>>,
}

impl<'a, G: BraidStructure> Search<'a, G> {
    fn new(g: &'a G, given: &'a Element<G>, budget: &'a Budget) -> Self {
        Self {
            g,
            budget,
            given,
            element: untwisted(g, given),
            steps: Vec::new(),
            rigid_exponent: 0,
            tracker: None,
        }
    }

    fn run(&mut self) -> Result<Shape<G>> {
        match self.by_permutation()? {
            Some(shape) => Ok(shape),
            None => self.by_conjugates(HIGH_EXPONENT),
        }
    }

    /// The shape of a braid that is not periodic. Train tracks join in at the exponent `tracks_from`.
    fn by_conjugates(&mut self, tracks_from: u64) -> Result<Shape<G>> {
        if let Some(shape) = self.by_slidings()? {
            return Ok(shape);
        }
        let mut exponent = 2;
        loop {
            if let Some(shape) = self.by_powers(exponent)? {
                return Ok(shape);
            }
            if exponent >= tracks_from && self.attempt_track()? {
                return Ok(Shape::PseudoAnosov);
            }
            exponent *= 2;
        }
    }

    /// Settles all periodic braids, and the others that permute a prime number of strands cyclically.
    fn by_permutation(&self) -> Result<Option<Shape<G>>> {
        let (g, x) = (self.g, &self.element);
        if g.strands() <= 2 || x.canonical_length() == 0 {
            return Ok(Some(Shape::Periodic));
        }
        Ok(match rotation_order(&permutation(g, x)) {
            Some(order) if is_periodic(g, x, order)? => Some(Shape::Periodic),
            Some(order) if is_prime_cycle(g.strands(), order) => Some(Shape::PseudoAnosov),
            _ => None,
        })
    }

    /// Slides until that stops shortening the braid, and looks for round curves on the way.
    fn by_slidings(&mut self) -> Result<Option<Shape<G>>> {
        let strands = self.g.strands();
        if strands > FEW_STRANDS {
            self.slide(SHORT_PATIENCE)?;
            if let Some(shape) = self.visibly_reducible()? {
                return Ok(Some(shape));
            }
        }
        // A crossing that holds up a shorter normal form may have to pass all the strands.
        self.slide(strands)?;
        self.visibly_reducible()
    }

    /// Reads the shape off the first rigid power up to `exponent`, or else moves towards the axis.
    fn by_powers(&mut self, exponent: u64) -> Result<Option<Shape<G>>> {
        let g = self.g;
        let mut power = self.element.clone();
        let mut has_been_rigid = false;
        for reached in 1..=exponent {
            if reached > 1 {
                self.budget.check(reached, 3 * bytes(g, &power))?;
                let mut product = Product::from(power);
                product.mul(g, &self.element);
                power = product.finish(g);
            }
            if !has_been_rigid && is_rigid(g, &power) {
                has_been_rigid = true;
                self.rigid_exponent = reached;
                if let Some(shape) = shape_from_power(g, &self.element, &power, self.budget)? {
                    return Ok(Some(self.for_given(shape)));
                }
            }
        }
        self.approach_axis(power)?;
        self.visibly_reducible()
    }

    /// Whether one more attempt at a train track proves the braid pseudo-Anosov.
    fn attempt_track(&mut self) -> Result<bool> {
        let tracker = self.take_tracker()?;
        self.tracker.insert(tracker).attempt(self.budget)
    }

    fn take_tracker(&mut self) -> Result<Tracker<G>> {
        self.tracker.take().map_or_else(|| Tracker::new(self.g, self.given, self.budget), Ok)
    }

    /// Looks for round curves, unless the element is rigid and so gets a closer look anyway.
    fn visibly_reducible(&mut self) -> Result<Option<Shape<G>>> {
        if is_rigid(self.g, &self.element) {
            return Ok(None);
        }
        let curves = round_family(self.g, &self.element, self.budget)?;
        Ok((!curves.is_empty())
            .then(|| self.for_given(Shape::Reducible { steps: Vec::new(), curves })))
    }

    /// The shape of the given braid, from that of its conjugate.
    fn for_given(&mut self, mut shape: Shape<G>) -> Shape<G> {
        if let Shape::Reducible { steps, .. } = &mut shape {
            self.steps.append(steps);
            *steps = std::mem::take(&mut self.steps);
        }
        shape
    }

    /// The conjugate with its full twists again.
    fn into_conjugate(self) -> Conjugate<G> {
        let twists = self.given.inf() - (self.given.inf() & 1);
        let mut conjugate = Conjugate::trivial(self.element.shifted(self.g, twists));
        conjugate.conjugator = Element::from_simples(self.g, 0, &self.steps);
        conjugate
    }

    fn slide(&mut self, patience: usize) -> Result<()> {
        let mut x = Product::from(std::mem::take(&mut self.element));
        self.record_slidings(&mut x, patience)?;
        self.element = x.finish(self.g);
        Ok(())
    }

    /// Slides `x` until it is rigid, or has not become shorter for `patience` steps. The circuit
    /// itself is not needed, and can be as long as the product of those of the components.
    fn record_slidings(&mut self, x: &mut Product<G>, patience: usize) -> Result<()> {
        let g = self.g;
        let mut idle = 0;
        while idle < patience {
            let length = x.canonical_length();
            let ends = x.factor(g, 0).zip(x.factor(g, length.saturating_sub(1)));
            let Some((first, last)) = ends else { break };
            let preferred_prefix = g.meet(&g.tau(&first, -x.inf()), &g.complement(&last));
            if g.is_identity(&preferred_prefix) {
                break;
            }
            x.conjugate(g, &preferred_prefix);
            self.steps.push(preferred_prefix);
            idle = if x.canonical_length() < length { 0 } else { idle + 1 };
            self.budget.check(0, (self.steps.len() * g.simple_bytes()) as u64)?;
        }
        Ok(())
    }

    /// Conjugates to the middle of the normal form of a power, and slides the power from there.
    ///
    /// These conjugators are meets of powers of the braid and of Δ, so round curves stay round
    /// and rigid powers stay rigid. The middle of a high power of a pseudo-Anosov braid has a
    /// rigid power, and slidings of high powers of a reducible braid make curves round.
    fn approach_axis(&mut self, power: Element<G>) -> Result<()> {
        let g = self.g;
        let earlier_steps = self.steps.len();
        let (head, tail) = power.factors().split_at(power.canonical_length() / 2);
        let mut rotated =
            Product::from(Element::from_normal_form_unchecked(power.inf(), tail.to_vec()));
        for factor in head {
            let step = g.tau(factor, -power.inf());
            rotated.push(g, &step);
            self.steps.push(step);
        }
        self.record_slidings(&mut rotated, power.canonical_length())?;
        let mut element = Product::from(std::mem::take(&mut self.element));
        for step in &self.steps[earlier_steps..] {
            element.conjugate(g, step);
        }
        self.element = element.finish(g);
        Ok(())
    }
}
