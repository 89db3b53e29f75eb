//! Transport of conjugators along cycling and sliding, and its adjoint, the pullback.
//!
//! Let q(x) be the conjugator of a step, and let x and xˢ be super summit elements. The transport
//! of s is q(x)⁻¹·s·q(xˢ). Since s·ι(xˢ) = x·s·Δ⁻ᵖ ∧ s·Δ, it is a meet of heads of products,
//! which need no normal form of xˢ. A residual undoes a head, and that gives the pullback.

use garside_core::{Element, Error, Garside, Result};

use crate::Operation;

/// The factors of an element Δᵖ·x₁⋯xₗ, with p.
pub(crate) struct Chain<G: Garside> {
    inf: i64,
    factors: Vec<G::Simple>,
}

impl<G: Garside> Chain<G> {
    pub(crate) fn new() -> Self {
        Self { inf: 0, factors: Vec::new() }
    }

    pub(crate) fn set(&mut self, x: &Element<G>) {
        self.inf = x.inf();
        self.factors.clear();
        self.factors.extend_from_slice(x.factors());
    }

    pub(crate) fn set_inverse(&mut self, g: &G, x: &Element<G>) {
        self.inf = -x.sup();
        self.factors.clear();
        for (index, s) in x.factors().iter().rev().enumerate() {
            self.factors.push(g.tau(&g.complement(s), self.inf + index as i64));
        }
    }

    /// Lets the infimum fall to `bound`, by counting the powers of Δ above it as a factor.
    pub(crate) fn relax(&mut self, g: &G, bound: i64) {
        if bound < self.inf {
            self.factors.clear();
            self.factors.push(g.delta());
        }
    }

    /// The least s for which x·s has a greater infimum: a prefix of every positive element whose
    /// conjugate has one.
    pub(crate) fn deficit(&self, g: &G) -> G::Simple {
        g.residual(&self.factors, &g.delta())
    }

    /// Becomes q⁻¹ times `other`, for a prefix q of the initial factor, without normalizing.
    fn set_quotient(&mut self, g: &G, q: &G::Simple, other: &Self) {
        self.inf = other.inf;
        self.factors.clone_from(&other.factors);
        self.factors[0] = g.left_quotient(&g.tau(q, self.inf), &other.factors[0]);
    }

    pub(crate) fn initial_factor(&self, g: &G) -> G::Simple {
        g.tau(&self.factors[0], -self.inf)
    }

    /// The greatest simple prefix of x·s·Δ⁻ᵖ.
    fn head(&self, g: &G, s: &G::Simple) -> G::Simple {
        g.tau(&g.head(&self.factors, s), -self.inf)
    }

    /// The least s with t ≼ x·s·Δ⁻ᵖ. Conjugation by s keeps inf ≥ p when this, of s, is below s.
    pub(crate) fn residual(&self, g: &G, t: &G::Simple) -> G::Simple {
        g.residual(&self.factors, &g.tau(t, self.inf))
    }
}

/// Raises `s` to the least simple element above it that lowers the infimum of no chain.
/// Gives up, with `None`, at an intermediate value that is `hopeless`.
pub(crate) fn keep_infima<G: Garside>(
    g: &G,
    chains: &[Chain<G>],
    mut s: G::Simple,
    hopeless: impl Fn(&G::Simple) -> bool,
) -> Option<G::Simple> {
    let mut settled = 0;
    for chain in chains.iter().cycle() {
        let raised = g.join(&s, &chain.residual(g, &s));
        if raised == s {
            settled += 1;
            if settled == chains.len() {
                break;
            }
        } else if hopeless(&raised) {
            return None;
        } else {
            (s, settled) = (raised, 0);
        }
    }
    Some(s)
}

/// One cycling or sliding of a super summit element with at least one factor.
pub(crate) struct Step<G: Garside> {
    operation: Operation,
    /// x and x⁻¹.
    sides: [Chain<G>; 2],
    /// q⁻¹·x, and for sliding q⁻¹·x⁻¹.
    rests: [Chain<G>; 2],
    /// q and ∂q.
    pub(crate) conjugator: G::Simple,
    complement: [G::Simple; 1],
}

impl<G: Garside> Step<G> {
    pub(crate) fn new(g: &G) -> Self {
        Self {
            operation: Operation::Cycling,
            sides: [Chain::new(), Chain::new()],
            rests: [Chain::new(), Chain::new()],
            conjugator: g.identity(),
            complement: [g.identity()],
        }
    }

    pub(crate) fn set(&mut self, g: &G, x: &Element<G>, operation: Operation) {
        self.operation = operation;
        self.conjugator = operation.conjugator(g, x);
        self.complement = [g.complement(&self.conjugator)];
        self.sides[0].set(x);
        self.sides[1].set_inverse(g, x);
        for side in 0..self.side_count() {
            self.rests[side].set_quotient(g, &self.conjugator, &self.sides[side]);
        }
    }

    fn side_count(&self) -> usize {
        if self.operation == Operation::Sliding { 2 } else { 1 }
    }

    pub(crate) fn transport(&self, g: &G, s: &G::Simple) -> G::Simple {
        let bound = g.head(&self.complement, &g.tau(s, 1));
        self.rests[..self.side_count()].iter().fold(bound, |t, rest| g.meet(&t, &rest.head(g, s)))
    }

    pub(crate) fn pullback(&self, g: &G, t: &G::Simple) -> G::Simple {
        let bound = g.tau(&g.residual(&self.complement, t), -1);
        let rests = &self.rests[..self.side_count()];
        let s = rests.iter().fold(bound, |s, rest| g.join(&s, &rest.residual(g, t)));
        keep_infima(g, &self.sides, s, |_| false).unwrap_or_else(|| g.delta())
    }
}

/// The transport q(x)⁻¹·c·q(xᶜ) of any conjugator `c`, where q is the conjugator of `operation`.
/// It conjugates the image of `x` to the image of xᶜ. If both `x` and xᶜ are super summit
/// elements, transport keeps simple elements simple, and keeps meets.
pub fn transport<G: Garside>(
    g: &G,
    x: &Element<G>,
    operation: Operation,
    c: &Element<G>,
) -> Element<G> {
    let step = |x: &Element<G>| Element::from_simple(g, &operation.conjugator(g, x));
    step(x).inverse(g).mul(g, c).mul(g, &step(&x.conjugate(g, c)))
}

/// The pullback of `t` to a super summit element `x`: the least simple s that keeps `x` in the
/// super summit set, and whose [`transport`] has `t` as a prefix.
///
/// # Errors
/// If `x` is a power of Δ, or the operation shortens it, which shows that it is no super summit
/// element. For other elements outside that set the result has no meaning.
pub fn pullback<G: Garside>(
    g: &G,
    x: &Element<G>,
    operation: Operation,
    t: &G::Simple,
) -> Result<G::Simple> {
    let length = x.canonical_length();
    let image = x.conjugate_by_simple(g, &operation.conjugator(g, x));
    if length == 0 || image.canonical_length() != length {
        return Err(Error::input("a pullback needs a super summit element that is no power of Δ"));
    }
    let mut step = Step::new(g);
    step.set(g, x, operation);
    Ok(step.pullback(g, t))
}
