//! Cycling, sliding and summit sets.

use std::fmt;
use std::sync::Arc;

use garside_conj::{self as conj, Operation, SetKind};
use garside_core::Result;

use crate::dispatch::{Variant, dispatch};
use crate::spelling::Spelling;
use crate::{Element, Group};

/// A conjugate c⁻¹·x·c of some x, with its conjugator c.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Conjugate {
    /// c⁻¹·x·c.
    pub element: Element,
    /// c.
    pub conjugator: Element,
}

impl Element {
    fn conjugated<G: Variant>(&self, found: conj::Conjugate<G>) -> Conjugate {
        let (element, conjugator) = (found.element, found.conjugator);
        Conjugate { element: self.group.wrap(element), conjugator: self.group.wrap(conjugator) }
    }

    /// The conjugate by the [initial factor](Self::initial_factor).
    pub fn cycling(&self) -> Conjugate {
        dispatch!(self.group, |g| self.conjugated(conj::cycling(g, self.raw(g))))
    }

    /// The conjugate by the inverse of the [final factor](Self::final_factor).
    pub fn decycling(&self) -> Conjugate {
        dispatch!(self.group, |g| self.conjugated(conj::decycling(g, self.raw(g))))
    }

    /// τ of the decycling, which is a conjugate by a simple element.
    pub fn twisted_decycling(&self) -> Conjugate {
        dispatch!(self.group, |g| self.conjugated(conj::twisted_decycling(g, self.raw(g))))
    }

    /// The conjugate by the [preferred prefix](Self::preferred_prefix).
    pub fn cyclic_sliding(&self) -> Conjugate {
        dispatch!(self.group, |g| self.conjugated(conj::cyclic_sliding(g, self.raw(g))))
    }

    /// τ⁻ᵖ(x₁) for the left normal form Δᵖ·x₁⋯xₗ, or 1 if there is no factor.
    #[must_use]
    pub fn initial_factor(&self) -> Self {
        dispatch!(self.group, |g| self.simple(g, &conj::initial_factor(g, self.raw(g))))
    }

    /// The last factor of the left normal form, or Δ if there is none.
    #[must_use]
    pub fn final_factor(&self) -> Self {
        dispatch!(self.group, |g| self.simple(g, &conj::final_factor(g, self.raw(g))))
    }

    /// The gcd of the initial factors of `self` and its inverse.
    #[must_use]
    pub fn preferred_prefix(&self) -> Self {
        dispatch!(self.group, |g| self.simple(g, &conj::preferred_prefix(g, self.raw(g))))
    }

    /// Whether the preferred prefix is 1, so that cycling only rotates the factors.
    pub fn is_rigid(&self) -> bool {
        dispatch!(self.group, |g| conj::is_rigid(g, self.raw(g)))
    }

    /// The rigidity, as a number of factors; see [`garside_conj::rigidity`].
    pub fn rigidity(&self) -> usize {
        dispatch!(self.group, |g| conj::rigidity(g, self.raw(g)))
    }

    /// The elements that `operation` runs through up to the first repetition, from `self` on.
    ///
    /// # Errors
    /// If a limit is met.
    pub fn trajectory(&self, operation: Operation) -> Result<Vec<Self>> {
        self.group.run(|budget| {
            Ok(dispatch!(self.group, |g| {
                self.group.wrap_all(conj::trajectory(g, self.raw(g), operation, budget)?.elements())
            }))
        })
    }

    /// A conjugate in the set of this kind, found without enumerating the set.
    ///
    /// # Errors
    /// As for [`summit_set`](Self::summit_set).
    pub fn representative(&self, kind: SetKind) -> Result<Conjugate> {
        self.group.run(|budget| {
            Ok(dispatch!(self.group, |g| {
                self.conjugated(conj::representative(g, self.raw(g), kind, budget)?)
            }))
        })
    }

    /// The least simple elements other than 1 that conjugate `self` into its set of this kind.
    ///
    /// # Errors
    /// If `self` is not in that set, or a limit is met.
    pub fn minimal_simple_elements(&self, kind: SetKind) -> Result<Vec<Self>> {
        self.group.run(|budget| {
            Ok(dispatch!(self.group, |g| {
                let minimal = conj::minimal_simple_elements(g, self.raw(g), kind, budget)?;
                minimal.iter().map(|s| self.simple(g, s)).collect()
            }))
        })
    }

    /// The set of this kind in the conjugacy class.
    ///
    /// # Errors
    /// If the positive conjugates of an element that is not positive are asked for, or a limit
    /// is met.
    pub fn summit_set(&self, kind: SetKind) -> Result<SummitSet> {
        self.group.run(|budget| {
            let set = dispatch!(self.group, |g| {
                Arc::new(conj::SummitSet::new(g, self.raw(g), kind, budget)?) as Arc<dyn AnySet>
            });
            Ok(SummitSet::new(&self.group, kind, set))
        })
    }
}

/// One of the five finite sets of a conjugacy class. It is packed, and cheap to clone.
#[derive(Clone)]
pub struct SummitSet {
    group: Group,
    kind: SetKind,
    set: Arc<dyn AnySet>,
}

type Visitor<'a> = &'a mut dyn FnMut(&[i32]) -> Result<()>;

pub(crate) trait AnySet: Send + Sync {
    fn size(&self) -> usize;
    fn elements<'a>(&'a self, group: &'a Group) -> Box<dyn Iterator<Item = Element> + 'a>;
    fn holds(&self, x: &Element) -> bool;

    /// Visits the word of each element's normal form.
    fn plain_words(&self, group: &Group, visit: Visitor<'_>) -> Result<()> {
        self.elements(group).try_for_each(|x| visit(&x.spelled(Spelling::Plain).word()?))
    }

    fn closed_orbits(&self, group: &Group, operation: Operation) -> Result<Vec<Vec<Element>>>;
}

impl<G: Variant> AnySet for conj::SummitSet<G> {
    fn size(&self) -> usize {
        self.len()
    }

    fn elements<'a>(&'a self, group: &'a Group) -> Box<dyn Iterator<Item = Element> + 'a> {
        Box::new(self.iter(G::of(group.structure())).map(|x| group.wrap(x)))
    }

    fn plain_words(&self, group: &Group, visit: Visitor<'_>) -> Result<()> {
        let (g, mut word) = (G::of(group.structure()), Vec::new());
        for x in self.iter(g) {
            word.clear();
            x.append_plain_word(g, &mut word)?;
            visit(&word)?;
        }
        Ok(())
    }

    fn holds(&self, x: &Element) -> bool {
        self.contains(G::of(x.group.structure()), G::peek(&x.value))
    }

    fn closed_orbits(&self, group: &Group, operation: Operation) -> Result<Vec<Vec<Element>>> {
        let orbits =
            group.run(|budget| self.orbits(G::of(group.structure()), operation, budget))?;
        Ok(orbits.into_iter().map(|orbit| group.wrap_all(&orbit)).collect())
    }
}

impl SummitSet {
    pub(crate) fn new(group: &Group, kind: SetKind, set: Arc<dyn AnySet>) -> Self {
        Self { group: group.clone(), kind, set }
    }

    /// Which of the five sets this is.
    pub fn kind(&self) -> SetKind {
        self.kind
    }

    /// The number of elements, which is at least 1.
    #[expect(clippy::len_without_is_empty, reason = "a summit set is never empty")]
    pub fn len(&self) -> usize {
        self.set.size()
    }

    /// The elements, unpacked one by one, in an order that depends on neither the threads nor
    /// the kernel. The [words](Element::word) of a large set are not shortened.
    pub fn iter(&self) -> impl Iterator<Item = Element> + '_ {
        let spelling = Spelling::in_set_of(self.len());
        self.set.elements(&self.group).map(move |x| x.spelled(spelling.clone()))
    }

    /// Hands the word of each element to `visit`, in the order of [`iter`](Self::iter) and faster.
    ///
    /// # Errors
    /// The first of [`Element::word`] or of `visit`.
    pub fn for_each_word(&self, visit: &mut dyn FnMut(&[i32]) -> Result<()>) -> Result<()> {
        match Spelling::in_set_of(self.len()) {
            Spelling::Plain => self.set.plain_words(&self.group, visit),
            _ => self.iter().try_for_each(|x| visit(&x.word()?)),
        }
    }

    /// Whether `x` is in the set.
    pub fn contains(&self, x: &Element) -> bool {
        self.group.admit(x).is_ok_and(|x| self.set.holds(&x))
    }

    /// The closed orbits of `operation` in the set, each in the order of the operation.
    ///
    /// # Errors
    /// If a limit is met; here all elements are unpacked.
    pub fn orbits(&self, operation: Operation) -> Result<Vec<Vec<Element>>> {
        self.set.closed_orbits(&self.group, operation)
    }
}

impl fmt::Debug for SummitSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "SummitSet({}, {} elements of {})", self.kind, self.len(), self.group)
    }
}
