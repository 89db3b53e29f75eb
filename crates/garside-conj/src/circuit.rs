//! Iterated cycling and sliding, and the way into each set.

use std::fmt;

use garside_core::support::bytes;
use garside_core::{Budget, Element, Error, Garside, Product, Result};

use crate::{Conjugate, Operation, SetKind, is_rigid};

/// A search holds about this many copies of an element besides its tables: the element and its
/// inverse in the steps of a transport, a running product, and the conjugates being packed.
const WORKING_COPIES: u64 = 8;
/// Less than this is not worth a look at the clock.
pub(crate) const NEGLIGIBLE_BYTES: u64 = 1 << 20;

/// The elements that an [`Operation`] runs through, up to the first repetition.
pub struct Trajectory<G: Garside> {
    elements: Vec<Element<G>>,
    entry: usize,
}

impl<G: Garside> Trajectory<G> {
    /// All elements, each once, from the starting one on.
    pub fn elements(&self) -> &[Element<G>] {
        &self.elements
    }

    /// The last elements: those to which the operation returns.
    pub fn circuit(&self) -> &[Element<G>] {
        &self.elements[self.entry..]
    }
}

impl<G: Garside> fmt::Debug for Trajectory<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} then {:?}", &self.elements[..self.entry], self.circuit())
    }
}

/// Applies `operation` to `x` until an element repeats.
///
/// # Errors
/// If the budget runs out.
pub fn trajectory<G: Garside>(
    g: &G,
    x: &Element<G>,
    operation: Operation,
    budget: &Budget,
) -> Result<Trajectory<G>> {
    let walk = walk(g, x, operation, budget)?;
    let count = (walk.entry + walk.period) as u64;
    let mut elements = vec![x.clone()];
    for s in &walk.conjugators[..walk.entry + walk.period - 1] {
        budget.check(count, count * bytes(g, x))?;
        elements.push(elements[elements.len() - 1].conjugate_by_simple(g, s));
    }
    Ok(Trajectory { elements, entry: walk.entry })
}

/// An element of the set of this kind in the class of `x`, with its conjugator.
///
/// For the positive conjugates this is `x`. For the others it is the first element of a sliding
/// circuit that iterated sliding reaches, which lies in all four sets.
///
/// # Errors
/// If the positive conjugates are asked for and `x` is not positive, or the budget runs out.
pub fn representative<G: Garside>(
    g: &G,
    x: &Element<G>,
    kind: SetKind,
    budget: &Budget,
) -> Result<Conjugate<G>> {
    // Every search starts here.
    let working = WORKING_COPIES * bytes(g, x);
    if working > NEGLIGIBLE_BYTES {
        budget.check(0, working)?;
    }
    if kind == SetKind::Positive {
        if !x.is_positive() {
            return Err(Error::input(format!(
                "the set of positive conjugates needs a positive element, and this one has inf {}",
                x.inf()
            )));
        }
        return Ok(Conjugate::trivial(x.clone()));
    }
    if x.canonical_length() == 0 || is_rigid(g, x) {
        return Ok(Conjugate::trivial(x.clone()));
    }
    let Walk { conjugators, entry, period, mut last } = walk(g, x, Operation::Sliding, budget)?;
    let overshoot = (conjugators.len() - entry) % period;
    if overshoot > 0 {
        conjugators[entry + overshoot..entry + period].iter().for_each(|s| last.conjugate(g, s));
    }
    let conjugator = Element::from_simples(g, 0, &conjugators[..entry]);
    Ok(Conjugate { element: last.finish(g), conjugator })
}

/// The steps of an iteration, at least once round its circuit.
struct Walk<G: Garside> {
    conjugators: Vec<G::Simple>,
    /// The steps before the circuit.
    entry: usize,
    period: usize,
    /// The element after all steps.
    last: Product<G>,
}

/// Brent's cycle search. It holds two elements, and a step touches only the ends of one.
fn walk<G: Garside>(
    g: &G,
    x: &Element<G>,
    operation: Operation,
    budget: &Budget,
) -> Result<Walk<G>> {
    let mut current = Product::default();
    current.set(x);
    let (mut saved, mut saved_at) = (Element::identity(), 0);
    let mut conjugators = Vec::with_capacity(16);
    let period = loop {
        let s = operation.conjugator_of_product(g, &current);
        let (steps, fixed) = (conjugators.len(), g.is_identity(&s));
        if steps > saved_at && s == conjugators[saved_at] && equals(g, &current, &saved) {
            break steps - saved_at;
        }
        if fixed {
            conjugators.push(s);
            break 1;
        }
        if steps == 0 || steps.is_power_of_two() {
            current.store(g, &mut saved);
            saved_at = steps;
        }
        if steps % 16 == 15 {
            budget.check(0, (steps * g.simple_bytes()) as u64)?;
        }
        current.conjugate(g, &s);
        conjugators.push(s);
    };
    // Two elements with the same successor are equal exactly when their conjugators are.
    let mut entry = conjugators.len() - period;
    while entry > 0 && conjugators[entry - 1] == conjugators[entry - 1 + period] {
        entry -= 1;
    }
    Ok(Walk { conjugators, entry, period, last: current })
}

fn equals<G: Garside>(g: &G, x: &Product<G>, y: &Element<G>) -> bool {
    x.inf() == y.inf()
        && x.canonical_length() == y.canonical_length()
        && y.factors().iter().enumerate().all(|(i, factor)| x.factor(g, i).as_ref() == Some(factor))
}
