//! An element of the normalizer of A_X, as a·ρ with a in A_X and a ribbon ρ.
//!
//! The ribbon permutes the components of X. Up to conjugation by A_X, all that matters of a is the
//! class of the *first return* to one component of each orbit. A tuple within A_X is cut in the
//! same way, with ρ = 1.

use garside_core::{Artin, Budget, CoxeterType, Element, Error, Garside, Result};

use super::colours::{Content, Palette, inner_automorphism, inverted};
use super::graph::Colouring;
use super::ribbons::{action, moved, outer_part, ribbon_of};
use super::searches::Elt;
use super::spelled::{inverse, renamed, restricted};
use crate::diagram::typed_components;

/// An orbit of components under a ribbon.
pub(super) struct Orbit {
    pub(super) kind: CoxeterType,
    /// The atoms of each component in standard order, as the ribbon carries them along.
    pub(super) components: Vec<Vec<usize>>,
    /// The automorphism with which the first component comes back.
    pub(super) monodromy: Vec<usize>,
}

impl Orbit {
    pub(super) fn all(g: &Artin, atoms: &[usize], ribbon: &Elt) -> Result<Vec<Self>> {
        let action = action(g, ribbon);
        let mut orbits: Vec<Self> = Vec::new();
        for (kind, first) in typed_components(g, atoms)? {
            let mut seen = orbits.iter().flat_map(|orbit| &orbit.components);
            if seen.any(|component| component.contains(&first[0])) {
                continue;
            }
            let mut components = vec![first.clone()];
            let mut next = moved(&first, &action);
            while !first.contains(&next[0]) {
                let further = moved(&next, &action);
                components.push(std::mem::replace(&mut next, further));
            }
            let place = |atom: &usize| first.iter().position(|own| own == atom);
            orbits.push(Self {
                kind,
                components,
                monodromy: next.iter().filter_map(place).collect(),
            });
        }
        Ok(orbits)
    }

    /// The power 0 or 1 of the component's Δ that induces the monodromy. There is none for some
    /// automorphisms of type D in even rank.
    pub(super) fn twist(&self) -> Option<usize> {
        match self.monodromy.is_sorted() {
            true => Some(0),
            false => (self.monodromy == inner_automorphism(self.kind)).then_some(1),
        }
    }

    /// The conjugate of a word in a component by this power of its Δ.
    pub(super) fn turned(&self, word: &[i32], power: i64) -> Vec<i32> {
        if power % 2 == 0 { word.to_vec() } else { renamed(word, &inner_automorphism(self.kind)) }
    }
}

#[derive(Clone)]
pub(super) struct Cut {
    /// X, sorted.
    pub(super) atoms: Vec<usize>,
    pub(super) outer: Elt,
    pub(super) ribbon: Elt,
    /// A word in X for the part a of each entry.
    inner: Vec<Vec<i32>>,
}

impl Cut {
    /// For one element that normalizes A_X and has no large central factor, or a tuple in A_X.
    pub(super) fn new(g: &Artin, atoms: &[usize], xs: &[Elt], outer: Elt) -> Result<Self> {
        let ribbon = ribbon_of(g, atoms, &outer)?;
        let back = ribbon.inverse(g);
        let inner = xs.iter().map(|x| fraction(g, &x.mul(g, &back))).collect();
        Ok(Self { atoms: atoms.to_vec(), outer, ribbon, inner })
    }

    pub(super) fn of_element(g: &Artin, atoms: &[usize], x: &Elt) -> Result<Self> {
        Self::new(g, atoms, std::slice::from_ref(x), outer_part(g, atoms, x))
    }

    pub(super) fn orbits(&self, g: &Artin) -> Result<Vec<Orbit>> {
        Orbit::all(g, &self.atoms, &self.ribbon)
    }

    /// The conjugate by a ribbon from X.
    pub(super) fn conjugate(&self, g: &Artin, by: &Elt) -> Self {
        let action = action(g, by);
        let mut atoms = moved(&self.atoms, &action);
        atoms.sort_unstable();
        Self {
            outer: outer_part(g, &atoms, &self.outer.conjugate(g, by)),
            ribbon: self.ribbon.conjugate(g, by),
            inner: self.inner.iter().map(|word| renamed(word, &action)).collect(),
            atoms,
        }
    }

    /// The part in the given component of the first power that brings it back with the same
    /// numbering, but for the ribbon's; or with any numbering, unless `exactly`.
    pub(super) fn returning(&self, g: &Artin, component: &[usize], exactly: bool) -> Vec<Vec<i32>> {
        let action = action(g, &self.ribbon);
        let mut content = vec![Vec::new(); self.inner.len()];
        let mut atoms = component.to_vec();
        loop {
            for (letters, word) in content.iter_mut().zip(&self.inner) {
                letters.extend(restricted(word, &atoms));
            }
            atoms = moved(&atoms, &action);
            if atoms == component || (!exactly && component.contains(&atoms[0])) {
                return content;
            }
        }
    }

    /// How the first return acts on the orbit's first component. An inner monodromy becomes Δ.
    pub(super) fn first_return(
        &self,
        g: &Artin,
        orbit: &Orbit,
        palette: &mut Palette<'_>,
    ) -> Result<Content> {
        let mut words = self.returning(g, &orbit.components[0], false);
        if orbit.twist() == Some(1) {
            words[0].extend_from_slice(&palette.factor(orbit.kind)?.delta);
        }
        Ok(Content { words, twist: orbit.twist().is_none().then(|| inverted(&orbit.monodromy)) })
    }

    /// The components, coloured by their first returns.
    pub(super) fn colouring(
        &self,
        g: &Artin,
        palette: &mut Palette<'_>,
        budget: &Budget,
    ) -> Result<Colouring> {
        let mut parts = Vec::new();
        for orbit in self.orbits(g)? {
            let content = self.first_return(g, &orbit, palette)?;
            let (colour, numbering) = palette.colour(orbit.kind, &content, budget)?;
            for atoms in &orbit.components {
                parts.push((colour, moved(&numbering, atoms)));
            }
        }
        Ok(Colouring::new(parts, &palette.symmetries))
    }

    /// Extends a conjugator between the first returns of two cuts with one ribbon over the orbit.
    pub(super) fn spread(&self, other: &Self, orbit: &Orbit, mut conjugator: Vec<i32>) -> Vec<i32> {
        let mut word = renamed(&conjugator, &orbit.components[0]);
        for step in orbit.components.windows(2) {
            let ours = inverse(&restricted(&self.inner[0], &step[0]));
            conjugator = [ours, conjugator, restricted(&other.inner[0], &step[0])].concat();
            word.extend(renamed(&conjugator, &step[1]));
        }
        word
    }

    /// The element of A_X that conjugates this cut to one with the same ribbon and colouring.
    pub(super) fn inner_conjugator(
        &self,
        g: &Artin,
        other: &Self,
        palette: &mut Palette<'_>,
        budget: &Budget,
    ) -> Result<Elt> {
        let mut word = Vec::new();
        for orbit in self.orbits(g)? {
            let from = self.first_return(g, &orbit, palette)?;
            let to = other.first_return(g, &orbit, palette)?;
            let found = palette.conjugator(orbit.kind, &from, &to, budget)?;
            let found = found.ok_or_else(|| Error::internal("one colour holds two classes"))?;
            word.extend(self.spread(other, &orbit, found));
        }
        Element::from_word(g, &word)
    }
}

/// A word that has only the letters of the support.
fn fraction(g: &Artin, x: &Elt) -> Vec<i32> {
    let spell = |positive: &Elt| {
        let mut word = Vec::new();
        for factor in positive.factors() {
            g.spell(factor, &mut word);
        }
        word
    };
    let (denominator, numerator) = x.np_form(g);
    [inverse(&spell(&denominator)), spell(&numerator)].concat()
}
