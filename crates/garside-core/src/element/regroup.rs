//! Long products inside reducible or proper parabolic subgroups, in linear time.
//!
//! In σ₁ᴺ·σ₃ᴺ each new factor sweeps back through all the others. So does each Δ of a parabolic
//! subgroup, as in (σ₁σ₂⁻¹)ᴺ on four strands. When sweeps have been long for a while, we therefore
//! look for a *window*: the last factors of the product and the next ones to come, which up to
//! powers of Δ lie in a proper parabolic subgroup. Each irreducible component of that subgroup
//! multiplies its share with its own Δ. The results are fractions a⁻¹·b, whose normal forms hold in
//! the whole group too, and those of commuting components merge factor by factor.
//! Where no window helps, the factors may still [repeat](super::grid).

use super::parabolic::{Parabolic, has_parabolics};
use super::window::Side;
use super::{Element, Product};
use crate::budget::{reserve, spend, stop};
use crate::{Garside, Sign};

/// A sweep through fewer factors is cheaper than the bookkeeping of a window.
pub(super) const LONG: usize = 24;
/// The steps of long sweeps before a window is sought. A search in vain costs a few dozen.
const PATIENCE: usize = 1024;
/// The steps added for each generator, since a support is built one generator at a time.
const PATIENCE_PER_GENERATOR: usize = 32;
/// A window reaches back at most this many factors for each step that was spent.
const REACH_PER_STEP: usize = 4;

pub(super) type Signed<S> = (S, Sign);

/// The steps of long sweeps, and the factors that have been held back since they became too many.
pub(super) struct Backlog<S> {
    steps: usize,
    pub(super) waiting: Vec<Signed<S>>,
    /// The power of Δ that follows them.
    power: i64,
}

impl<S> Backlog<S> {
    pub(super) fn new() -> Self {
        Self { steps: 0, waiting: Vec::new(), power: 0 }
    }

    #[inline]
    pub(super) fn record(&mut self, sweep: usize) {
        if sweep >= LONG {
            self.steps += sweep;
        }
    }

    #[inline(never)]
    fn hold<G: Garside<Simple = S>>(&mut self, g: &G, s: &S, sign: Sign) {
        spend(g, 1);
        self.waiting.push((g.tau(s, -self.power), sign));
    }

    #[inline]
    pub(super) fn is_due(&self) -> bool {
        self.steps > PATIENCE
    }
}

impl<G: Garside> Product<G> {
    /// Multiplies on the right by `s` or its inverse: now, or in [`catch_up`](Self::catch_up).
    /// Returns the steps that this took.
    #[inline]
    pub(super) fn offer(
        &mut self,
        g: &G,
        s: &G::Simple,
        sign: Sign,
        backlog: &mut Backlog<G::Simple>,
    ) -> usize {
        if backlog.is_due() {
            backlog.hold(g, s, sign);
            return 0;
        }
        let sweep = self.push_signed(g, s, sign);
        backlog.record(sweep);
        sweep
    }

    /// The same for a small power of Δ.
    pub(super) fn offer_delta(&mut self, power: i64, backlog: &mut Backlog<G::Simple>) {
        if backlog.is_due() {
            backlog.power += power;
        } else {
            self.push_delta(power);
        }
    }

    /// Multiplies by the factors that wait. `group` is `g` in another type.
    #[inline(never)]
    pub(super) fn catch_up<B: Garside<Simple = G::Simple>>(
        &mut self,
        g: &G,
        group: &Parabolic<'_, B>,
        mut backlog: Backlog<G::Simple>,
    ) {
        backlog.waiting.reverse();
        let least = PATIENCE + PATIENCE_PER_GENERATOR * group.g.generator_count();
        let mut patience = least;
        // The factors that no window has held. While none of them is taken, patience doubles, so
        // the loop ends, and windows that do not help cost no more than the sweeps.
        let mut fresh = backlog.waiting.len();
        loop {
            if backlog.steps > patience {
                let steps = std::mem::take(&mut backlog.steps);
                let waiting = &mut backlog.waiting;
                fresh = fresh.min(waiting.len());
                let mut untouched = fresh;
                for by_window in [true, false] {
                    let (factors, power) = self.tail(g, REACH_PER_STEP * steps);
                    let change = if by_window {
                        group.regroup(factors, power, waiting)
                    } else {
                        group.multiply_repeating(factors, power, waiting, steps)
                    };
                    if let Some(change) = change {
                        self.replace_tail(change.taken, change.power);
                        untouched = untouched.min(change.untouched);
                    }
                    if untouched < fresh {
                        break;
                    }
                }
                patience = if untouched < fresh { least } else { 2 * patience };
                fresh = untouched;
            }
            let Some((s, sign)) = backlog.waiting.pop() else {
                return self.push_delta(backlog.power);
            };
            backlog.record(self.push_signed(g, &s, sign));
        }
    }
}

/// What a window or a grid has done to a product.
pub(super) struct Change {
    /// The factors that have left its end, and now wait.
    pub(super) taken: usize,
    /// The power of Δ that they and the others in the window have given up.
    pub(super) power: i64,
    /// The factors that wait behind the window, or `usize::MAX` if nothing was gained.
    pub(super) untouched: usize,
}

impl<G: Garside> Parabolic<'_, G> {
    /// Rewrites a window of `factors`·Δ^`power`·`waiting`, where `waiting` is a stack.
    #[cold]
    #[inline(never)]
    fn regroup(
        &self,
        factors: &[G::Simple],
        power: i64,
        waiting: &mut Vec<Signed<G::Simple>>,
    ) -> Option<Change> {
        if factors.len() < LONG || waiting.len() < LONG || !has_parabolics(self.g) {
            return None;
        }
        let backwards = self.reversed();
        let mut components = self.components(&self.delta);
        let mut flips = [vec![false; factors.len()], vec![false; waiting.len()]];
        if components.len() == 1 {
            let last = |i: usize| (&factors[factors.len() - 1 - i], Sign::Positive);
            let next = |i: usize| {
                let (s, sign) = &waiting[waiting.len() - 1 - i];
                (s, *sign)
            };
            let side = Side { count: factors.len(), factor: &last, power };
            let behind = backwards.stretches(&side, &mut flips[0]);
            behind.first()?;
            let side = Side { count: waiting.len(), factor: &next, power: 0 };
            let ahead = self.stretches(&side, &mut flips[1]);
            let (lengths, support) = self.widest(&behind, &ahead)?;
            flips[0].truncate(lengths[0]);
            flips[1].truncate(lengths[1]);
            components = self.components(&support);
        }
        let size = flips[0].len() + flips[1].len();
        if let Err(error) = reserve(2 * size as u64 * self.simple_bytes() as u64) {
            stop(error);
        }

        let mut window = Vec::with_capacity(size);
        let mut before = power;
        for (x, &flip) in factors.iter().rev().zip(&flips[0]) {
            window.push(backwards.read(x, Sign::Positive, flip, &mut before));
        }
        window.reverse();
        let mut after = 0;
        for &flip in &flips[1] {
            let (s, sign) = waiting.pop()?;
            window.push(self.read(&s, sign, flip, &mut after));
        }
        let untouched = waiting.len();
        let [a, b] = self.fraction(&components, window);
        for s in b.into_iter().rev() {
            spend(self, 1);
            waiting.push((self.tau(&s, after), Sign::Positive));
        }
        for s in a {
            spend(self, 1);
            waiting.push((self.tau(&s, after), Sign::Negative));
        }
        Some(Change { taken: flips[0].len(), power: before - power + after, untouched })
    }

    /// The factors, with their Δs, of the positive a and b for which `window` is a⁻¹·b.
    #[cold]
    #[inline(never)]
    fn fraction(
        &self,
        components: &[G::Simple],
        window: Vec<Signed<G::Simple>>,
    ) -> [Vec<G::Simple>; 2] {
        let g = self.g;
        if let [delta] = components {
            let part = &self.part(delta);
            let mut product = Product::default();
            product.catch_up(part, part, Backlog { steps: 0, waiting: window, power: 0 });
            let (a, b) = product.finish(part).np_form(part);
            let with_deltas = |mut x: Element<Self>| {
                let mut factors = vec![delta.clone(); x.inf as usize];
                factors.append(&mut x.factors);
                factors
            };
            return [with_deltas(a), with_deltas(b)];
        }
        let (some, others) = components.split_at(components.len() / 2);
        let support = some.iter().fold(g.identity(), |all, delta| g.join(&all, delta));
        let mut inside = Vec::new();
        let mut outside = Vec::new();
        for (s, sign) in window {
            spend(g, 2);
            let share = g.meet(&s, &support);
            if share != s {
                outside.push((g.left_quotient(&share, &s), sign));
            }
            if !g.is_identity(&share) {
                inside.push((share, sign));
            }
        }
        let mut merged = self.fraction(some, inside);
        for (ours, theirs) in merged.iter_mut().zip(&mut self.fraction(others, outside)) {
            if ours.len() < theirs.len() {
                std::mem::swap(ours, theirs);
            }
            for (s, t) in ours.iter_mut().zip(&*theirs) {
                spend(g, 1);
                *s = g.product(s, t);
            }
        }
        merged
    }
}
