//! Conjugators that lead to an element to which cycling or sliding returns.

use garside_core::support::bytes;
use garside_core::{Budget, Element, Garside, Product, Result};

use crate::Operation;
use crate::minimal::Hopeless;
use crate::transport::Step;

/// The circuit of one vertex under cycling or sliding.
///
/// A super summit conjugator leads into the set exactly when the transport T round the circuit
/// returns to it. With P the pullback, and M a large multiple of all periods, the least such
/// conjugator above s is TᴹPᴹ(s), since P is the left adjoint of T.
pub(crate) struct Circuit<'a, G: Garside> {
    g: &'a G,
    budget: &'a Budget,
    operation: Operation,
    /// The first `length` are in use; a length of 0 means that the vertex is not loaded yet.
    steps: Vec<Step<G>>,
    length: usize,
    current: Element<G>,
    product: Product<G>,
    history: Vec<G::Simple>,
}

impl<'a, G: Garside> Circuit<'a, G> {
    pub(crate) fn new(g: &'a G, operation: Operation, budget: &'a Budget) -> Self {
        Self {
            g,
            budget,
            operation,
            steps: Vec::new(),
            length: 0,
            current: Element::identity(),
            product: Product::default(),
            history: Vec::new(),
        }
    }

    /// Forgets the vertex, and keeps the memory.
    pub(crate) fn unload(&mut self) {
        self.length = 0;
    }

    /// Walks round the circuit of `x`, unless that is done already.
    pub(crate) fn load(&mut self, x: &Element<G>) -> Result<()> {
        if self.length > 0 {
            return Ok(());
        }
        let g = self.g;
        loop {
            if self.steps.len() == self.length {
                self.budget.check(0, 4 * self.length as u64 * bytes(g, x))?;
                self.steps.push(Step::new(g));
            }
            let step = &mut self.steps[self.length];
            let current = if self.length == 0 { x } else { &self.current };
            step.set(g, current, self.operation);
            self.length += 1;
            if g.is_identity(&step.conjugator) {
                return Ok(());
            }
            self.product.set(current);
            self.product.conjugate(g, &step.conjugator);
            self.product.store(g, &mut self.current);
            if self.current == *x {
                return Ok(());
            }
        }
    }

    /// Tᴹ(s).
    fn transported(&mut self, s: G::Simple) -> G::Simple {
        let (g, steps) = (self.g, &self.steps[..self.length]);
        limit(&mut self.history, s, |s| steps.iter().fold(s, |s, step| step.transport(g, &s)))
    }

    /// TᴹPᴹ(s): the least conjugator into the set above a super summit conjugator.
    pub(crate) fn least_recurrent_above(&mut self, s: G::Simple) -> G::Simple {
        let (g, steps) = (self.g, &self.steps[..self.length]);
        let back = |s| steps.iter().rev().fold(s, |s, step| step.pullback(g, &s));
        let pulled = limit(&mut self.history, s, back);
        self.transported(pulled)
    }

    /// The least conjugator into the set above `s`, unless it turns out not to be minimal.
    pub(crate) fn minimal_above(
        &mut self,
        mut s: G::Simple,
        known: &[G::Simple],
        hopeless: &Hopeless<'_, G>,
    ) -> Option<G::Simple> {
        let g = self.g;
        if g.is_identity(&self.steps[0].conjugator) {
            // At a rigid vertex transport only lengthens s.
            loop {
                let next = self.steps[0].transport(g, &s);
                if hopeless.test(&next) {
                    return None;
                } else if next == s || known.contains(&next) {
                    return Some(next);
                }
                s = next;
            }
        }
        // Tᴹ(s) leads into the set and is a prefix of the answer, so it is 1, or the answer, or
        // shows that the answer is not minimal.
        let mut least = self.transported(s.clone());
        if g.is_identity(&least) {
            least = self.least_recurrent_above(s);
        } else if !g.is_prefix(&s, &least) {
            return None;
        }
        (!hopeless.test(&least)).then_some(least)
    }
}

/// fᴹ(s) for all large multiples M of the period.
fn limit<S: Clone + Eq>(history: &mut Vec<S>, mut s: S, f: impl Fn(S) -> S) -> S {
    history.clear();
    loop {
        if let Some(entry) = history.iter().rposition(|earlier| *earlier == s) {
            return history.swap_remove(entry.next_multiple_of(history.len() - entry));
        }
        history.push(s.clone());
        s = f(s);
    }
}
