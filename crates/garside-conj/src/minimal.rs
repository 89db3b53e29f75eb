//! Minimal simple elements: the least conjugator above each atom that stays in a set.

use garside_core::support::bytes;
use garside_core::{Budget, Element, Error, Garside, Product, Result};

use crate::transport::{Chain, Step, keep_infima};
use crate::{Operation, SetKind, is_rigid, representative, trajectory};

/// The minimal simple elements of `x`: those s ≠ 1 that conjugate it into its set, while no
/// proper prefix does. They come in the order of the last atom that each starts with.
///
/// # Errors
/// If `x` is not in the set of this kind, or the budget runs out.
pub fn minimal_simple_elements<G: Garside>(
    g: &G,
    x: &Element<G>,
    kind: SetKind,
    budget: &Budget,
) -> Result<Vec<G::Simple>> {
    let mut minimal = Vec::new();
    Conjugators::checked(g, x, kind, budget)?.minimal(x, &mut minimal)?;
    Ok(minimal)
}

/// The least simple element that has `s` as a prefix and conjugates `x` into its set.
///
/// # Errors
/// If `x` is not in the set of this kind, or the budget runs out.
pub fn least_conjugator<G: Garside>(
    g: &G,
    x: &Element<G>,
    kind: SetKind,
    s: &G::Simple,
    budget: &Budget,
) -> Result<G::Simple> {
    Conjugators::checked(g, x, kind, budget)?.least_above(x, s)
}

/// The operation that must return to each element of the set of `x`, if that says more than
/// being a super summit element.
pub(crate) fn recurrence<G: Garside>(g: &G, x: &Element<G>, kind: SetKind) -> Option<Operation> {
    match (kind, x.canonical_length()) {
        // With one factor, cycling is a power of τ.
        (SetKind::UltraSummit, 0 | 1) | (_, 0) => None,
        // Both sets then consist of the rigid conjugates (Birman, Gebhardt, González-Meneses).
        (SetKind::UltraSummit, _) if is_rigid(g, x) => Some(Operation::Sliding),
        (SetKind::UltraSummit, _) => Some(Operation::Cycling),
        (SetKind::SlidingCircuits, _) => Some(Operation::Sliding),
        _ => None,
    }
}

/// Collects the minimal ones among the least conjugators above the atoms from `next`.
///
/// `least(atom, hopeless)` may give up on a prefix of its result that is `hopeless`: one that
/// starts with a later atom, or with the atom of a conjugator already found. So each minimal
/// element is found once, from the last atom that it starts with (Franco, González-Meneses).
pub(crate) fn collect_minimal<G: Garside>(
    g: &G,
    next: impl Fn(usize) -> Option<usize>,
    atoms: &mut Vec<usize>,
    minimal: &mut Vec<G::Simple>,
    mut least: impl FnMut(usize, &Hopeless<'_, G>) -> Result<Option<G::Simple>>,
) -> Result<()> {
    atoms.clear();
    minimal.clear();
    let mut from = 0;
    while let Some(atom) = next(from) {
        from = atom + 1;
        if let Some(s) = least(atom, &Hopeless { g, from, found: atoms })? {
            atoms.push(atom);
            minimal.push(s);
        }
    }
    Ok(())
}

/// See [`collect_minimal`].
pub(crate) struct Hopeless<'a, G> {
    g: &'a G,
    from: usize,
    found: &'a [usize],
}

impl<G: Garside> Hopeless<'_, G> {
    pub(crate) fn test(&self, s: &G::Simple) -> bool {
        self.g.next_atom(s, self.from).is_some()
            || self.found.iter().any(|&atom| self.g.starts_with(s, atom))
    }
}

/// Finds conjugators at the vertices of one set, in memory that is reused from each to the next.
pub(crate) struct Conjugators<'a, G: Garside> {
    g: &'a G,
    kind: SetKind,
    /// x and x⁻¹.
    sides: [Chain<G>; 2],
    circuit: Option<Circuit<'a, G>>,
    atoms: Vec<usize>,
}

impl<'a, G: Garside> Conjugators<'a, G> {
    /// For the set that holds `member`.
    pub(crate) fn new(g: &'a G, member: &Element<G>, kind: SetKind, budget: &'a Budget) -> Self {
        let circuit = recurrence(g, member, kind).map(|operation| Circuit {
            g,
            budget,
            operation,
            steps: Vec::new(),
            length: 0,
            current: Element::identity(),
            product: Product::default(),
            history: Vec::new(),
        });
        Self { g, kind, sides: [Chain::new(), Chain::new()], circuit, atoms: Vec::new() }
    }

    fn checked(g: &'a G, x: &Element<G>, kind: SetKind, budget: &'a Budget) -> Result<Self> {
        if kind != SetKind::Positive && is_rigid(g, x) {
            return Ok(Self::new(g, x, kind, budget));
        }
        let summit = representative(g, x, kind, budget)?;
        let super_summit = || summit.element.canonical_length() == x.canonical_length();
        let member = match kind {
            _ if summit.conjugator.is_identity() => true,
            SetKind::Summit => summit.element.inf() == x.inf(),
            SetKind::SuperSummit => super_summit(),
            SetKind::UltraSummit if super_summit() => {
                trajectory(g, x, Operation::Cycling, budget)?.circuit()[0] == *x
            }
            _ => false,
        };
        if !member {
            return Err(Error::input(format!("the element is not in its {kind} set")));
        }
        Ok(Self::new(g, x, kind, budget))
    }

    /// Loads `x`, and returns how many of x and x⁻¹ must keep their infimum.
    fn load(&mut self, x: &Element<G>) -> usize {
        self.sides[0].set(x);
        if let Some(circuit) = &mut self.circuit {
            circuit.length = 0;
        }
        match self.kind {
            // Conjugation by a simple element lowers inf by at most one.
            SetKind::Positive => usize::from(x.inf() == 0),
            SetKind::Summit => 1,
            _ => {
                self.sides[1].set_inverse(self.g, x);
                2
            }
        }
    }

    fn least_above(&mut self, x: &Element<G>, s: &G::Simple) -> Result<G::Simple> {
        let (g, sides) = (self.g, self.load(x));
        let s = keep_infima(g, &self.sides[..sides], s.clone(), |_| false);
        let s = s.unwrap_or_else(|| g.delta());
        match &mut self.circuit {
            Some(circuit) => circuit.load(x).map(|()| circuit.least_recurrent_above(s)),
            None => Ok(s),
        }
    }

    /// Replaces `minimal` by the minimal simple elements of `x`, which is in the set.
    pub(crate) fn minimal(&mut self, x: &Element<G>, minimal: &mut Vec<G::Simple>) -> Result<()> {
        let (g, count) = (self.g, self.load(x));
        let Self { sides, circuit, atoms, .. } = self;
        if count < 2 || x.canonical_length() == 0 {
            let next = |from| (from < g.atom_count()).then_some(from);
            return collect_minimal(g, next, atoms, minimal, |atom, hopeless| {
                Ok(keep_infima(g, &sides[..count], g.atom(atom), |s| hopeless.test(s)))
            });
        }
        // A minimal element is a prefix of ι(x), and then keeps inf, or of ι(x⁻¹), and then
        // keeps sup. Both of these conjugate x into the set.
        let initial = [sides[0].initial_factor(g), sides[1].initial_factor(g)];
        let next = |from| match (g.next_atom(&initial[0], from), g.next_atom(&initial[1], from)) {
            (Some(black), Some(grey)) => Some(black.min(grey)),
            (black, grey) => black.or(grey),
        };
        collect_minimal(g, next, atoms, minimal, |atom, hopeless| {
            let first = usize::from(g.starts_with(&initial[0], atom));
            let last = 2 - usize::from(g.starts_with(&initial[1], atom));
            let s = keep_infima(g, &sides[first..last], g.atom(atom), |s| hopeless.test(s));
            match (s, &mut *circuit) {
                (Some(s), Some(circuit)) if !initial.contains(&s) => {
                    circuit.load(x)?;
                    Ok(circuit.minimal_above(s, &initial, hopeless))
                }
                (s, _) => Ok(s),
            }
        })
    }
}

/// The circuit of one vertex under cycling or sliding.
///
/// A super summit conjugator leads into the set exactly when the transport T round the circuit
/// returns to it. With P the pullback, and M a large multiple of all periods, the least such
/// conjugator above s is TᴹPᴹ(s), since P is the left adjoint of T.
struct Circuit<'a, G: Garside> {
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

impl<G: Garside> Circuit<'_, G> {
    fn load(&mut self, x: &Element<G>) -> Result<()> {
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

    fn transported(&mut self, s: G::Simple) -> G::Simple {
        let (g, steps) = (self.g, &self.steps[..self.length]);
        limit(&mut self.history, s, |s| steps.iter().fold(s, |s, step| step.transport(g, &s)))
    }

    fn least_recurrent_above(&mut self, s: G::Simple) -> G::Simple {
        let (g, steps) = (self.g, &self.steps[..self.length]);
        let back = |s| steps.iter().rev().fold(s, |s, step| step.pullback(g, &s));
        let pulled = limit(&mut self.history, s, back);
        self.transported(pulled)
    }

    /// The least conjugator into the set above `s`, unless it turns out not to be minimal.
    fn minimal_above(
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
