//! Elements that come from another `Group` value: of another kernel, structure or group.

use std::borrow::Cow;
use std::mem::discriminant;

use garside_core::support::convert;
use garside_core::{Element as Raw, Error, Garside, Result};

use crate::dispatch::{Structure, Variant, another_structure, dispatch};
use crate::{Element, Group};

impl Group {
    /// The same element in this group, which is its own or has the other structure. The result
    /// has this group's limits.
    ///
    /// # Errors
    /// If the groups differ in more than structure, or the normal form would be too large.
    pub fn convert(&self, x: &Element) -> Result<Element> {
        if *self == x.group {
            return self.own(x);
        }
        if x.group.name().with_dual(self.is_dual()).as_ref() != Some(self.name()) {
            return Err(self.foreign(x));
        }
        let converted = self.run(|_| {
            let (classical, dual) = if self.is_dual() { (&x.group, self) } else { (self, &x.group) };
            match (classical.structure(), dual.structure()) {
                (Structure::Artin(g), Structure::DualArtin(h)) => self.between(g, h, x),
                (_, Structure::Other(h)) => {
                    dispatch!(classical, braids |g| self.between(g, h, x), _ => another_structure(),)
                }
                _ => another_structure(),
            }
        })?;
        Ok(converted.spelled(x.spelling.in_letters()))
    }

    fn between<G: Variant, H: Variant>(
        &self,
        classical: &G,
        dual: &H,
        x: &Element,
    ) -> Result<Element> {
        let number = self.name().coxeter_number();
        Ok(match self.is_dual() {
            true => self.wrap(convert(classical, dual, x.raw(classical), number.map(|h| (2, h)))?),
            false => self.wrap(convert(dual, classical, x.raw(dual), number.map(|h| (h, 2)))?),
        })
    }

    /// `x` in this group's representation, if it belongs to the group.
    pub(crate) fn admit<'a>(&self, x: &'a Element) -> Result<Cow<'a, Element>> {
        if *self != x.group {
            return Err(self.foreign(x));
        }
        Ok(self.value_of(x))
    }

    /// The same for an element that is known to belong to it.
    pub(crate) fn value_of<'a>(&self, x: &'a Element) -> Cow<'a, Element> {
        if discriminant(self.structure()) == discriminant(x.group.structure()) {
            return Cow::Borrowed(x);
        }
        // Only braids have several representations, and they agree on the factors.
        Cow::Owned(self.braid(x.inf(), &x.factor_permutations()).spelled(x.spelling.clone()))
    }

    /// The braid whose normal form has these permutations as its factors.
    pub(crate) fn braid(&self, inf: i64, factors: &[Vec<u32>]) -> Element {
        fn braid<G: garside_core::BraidStructure>(g: &G, inf: i64, factors: &[Vec<u32>]) -> Raw<G> {
            let simple = |images: &Vec<u32>| g.simple(images).expect("a factor is a permutation");
            Raw::from_normal_form_unchecked(inf, factors.iter().map(simple).collect())
        }
        dispatch!(self, braids |g| self.wrap(braid(g, inf, factors)), _ => another_structure(),)
    }

    pub(crate) fn admit_all<G: Variant>(&self, g: &G, elements: &[Element]) -> Result<Vec<Raw<G>>> {
        let mut admitted = Vec::with_capacity(elements.len());
        for x in elements {
            admitted.push(self.admit(x)?.raw(g).clone());
        }
        Ok(admitted)
    }

    /// `x` with this group's representation and limits, if it belongs to the group.
    pub(crate) fn own(&self, x: &Element) -> Result<Element> {
        Ok(Element { group: self.clone(), ..self.admit(x)?.into_owned() })
    }

    fn foreign(&self, x: &Element) -> Error {
        Error::input(format!("an element of {} cannot be used in {self}", x.group))
    }
}

impl Element {
    /// The permutation of each factor, in a group that has permutations.
    pub(crate) fn factor_permutations(&self) -> Vec<Vec<u32>> {
        let mut images = Vec::new();
        dispatch!(self.group, |g| for s in self.raw(g).factors() {
            images.extend(g.permutation(s));
        });
        images
    }
}
