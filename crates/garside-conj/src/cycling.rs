//! Single steps: cycling, decycling and cyclic sliding, and the factors that they conjugate by.

use std::fmt;
use std::hash::{Hash, Hasher};

use garside_core::{Element, Garside, Product};

/// A conjugate c⁻¹·x·c of some element x, with its conjugator c.
#[non_exhaustive]
pub struct Conjugate<G: Garside> {
    /// c⁻¹·x·c.
    pub element: Element<G>,
    /// c.
    pub conjugator: Element<G>,
}

impl<G: Garside> Conjugate<G> {
    /// The conjugate of `x` by `conjugator`.
    pub fn new(g: &G, x: &Element<G>, conjugator: Element<G>) -> Self {
        Self { element: x.conjugate(g, &conjugator), conjugator }
    }

    /// `x` as its own conjugate.
    pub fn trivial(x: Element<G>) -> Self {
        Self { element: x, conjugator: Element::identity() }
    }

    fn by_simple(g: &G, x: &Element<G>, s: &G::Simple) -> Self {
        Self { element: x.conjugate_by_simple(g, s), conjugator: Element::from_simple(g, s) }
    }
}

impl<G: Garside> Clone for Conjugate<G> {
    fn clone(&self) -> Self {
        Self { element: self.element.clone(), conjugator: self.conjugator.clone() }
    }
}

impl<G: Garside> PartialEq for Conjugate<G> {
    fn eq(&self, other: &Self) -> bool {
        self.element == other.element && self.conjugator == other.conjugator
    }
}

impl<G: Garside> Eq for Conjugate<G> {}

impl<G: Garside> Hash for Conjugate<G> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.element, &self.conjugator).hash(state);
    }
}

impl<G: Garside> fmt::Debug for Conjugate<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} by {:?}", self.element, self.conjugator)
    }
}

/// A conjugation by a simple element that can be iterated, and that has a transport.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Operation {
    /// Conjugation by the initial factor.
    Cycling,
    /// Conjugation by the preferred prefix.
    Sliding,
}

impl fmt::Display for Operation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Cycling => "cycling",
            Self::Sliding => "sliding",
        })
    }
}

impl Operation {
    /// The simple element that this conjugates `x` by.
    pub(crate) fn conjugator<G: Garside>(self, g: &G, x: &Element<G>) -> G::Simple {
        self.conjugator_from_ends(g, x.inf(), x.factors().first().zip(x.factors().last()))
    }

    pub(crate) fn conjugator_of_product<G: Garside>(self, g: &G, x: &Product<G>) -> G::Simple {
        let (first, last) = (x.factor(g, 0), x.factor(g, x.canonical_length().saturating_sub(1)));
        self.conjugator_from_ends(g, x.inf(), first.as_ref().zip(last.as_ref()))
    }

    fn conjugator_from_ends<G: Garside>(
        self,
        g: &G,
        inf: i64,
        ends: Option<(&G::Simple, &G::Simple)>,
    ) -> G::Simple {
        let Some((first, last)) = ends else { return g.identity() };
        let initial = g.tau(first, -inf);
        match self {
            Self::Cycling => initial,
            Self::Sliding => g.meet(&initial, &g.complement(last)),
        }
    }
}

/// ι(x) = τ⁻ᵖ(x₁) for x = Δᵖ·x₁⋯xₗ, or 1 for a power of Δ.
pub fn initial_factor<G: Garside>(g: &G, x: &Element<G>) -> G::Simple {
    Operation::Cycling.conjugator(g, x)
}

/// φ(x) = xₗ, or Δ for a power of Δ.
pub fn final_factor<G: Garside>(g: &G, x: &Element<G>) -> G::Simple {
    x.factors().last().cloned().unwrap_or_else(|| g.delta())
}

/// 𝔭(x) = ι(x) ∧ ι(x⁻¹).
pub fn preferred_prefix<G: Garside>(g: &G, x: &Element<G>) -> G::Simple {
    Operation::Sliding.conjugator(g, x)
}

/// Whether `x` has factors and φ(x)·ι(x) is left-weighted, so that cycling only rotates them.
pub fn is_rigid<G: Garside>(g: &G, x: &Element<G>) -> bool {
    x.canonical_length() > 0 && g.is_identity(&preferred_prefix(g, x))
}

/// How many leading factors of `x` stay as they are in x·ι(x). A rigid element keeps them all.
pub fn rigidity<G: Garside>(g: &G, x: &Element<G>) -> usize {
    let product = x.mul(g, &Element::from_simple(g, &initial_factor(g, x)));
    let pairs = x.factors().iter().zip(product.factors());
    pairs.take_while(|(a, b)| product.inf() == x.inf() && a == b).count()
}

/// The conjugate by ι(x), which moves the first factor to the end.
pub fn cycling<G: Garside>(g: &G, x: &Element<G>) -> Conjugate<G> {
    Conjugate::by_simple(g, x, &initial_factor(g, x))
}

/// The conjugate by φ(x)⁻¹, which moves the last factor to the front.
pub fn decycling<G: Garside>(g: &G, x: &Element<G>) -> Conjugate<G> {
    Conjugate::new(g, x, Element::from_simple(g, &final_factor(g, x)).inverse(g))
}

/// The conjugate by ι(x⁻¹) = ∂φ(x): decycling, then τ.
pub fn twisted_decycling<G: Garside>(g: &G, x: &Element<G>) -> Conjugate<G> {
    Conjugate::by_simple(g, x, &g.complement(&final_factor(g, x)))
}

/// The conjugate by the preferred prefix.
pub fn cyclic_sliding<G: Garside>(g: &G, x: &Element<G>) -> Conjugate<G> {
    Conjugate::by_simple(g, x, &preferred_prefix(g, x))
}
