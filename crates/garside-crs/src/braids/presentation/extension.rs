//! The centralizer of a braid as an extension (González-Meneses and Wiest).
//!
//! What moves no tube is the product of the centralizers of the interior braids, one for each orbit
//! of tubes. The [`Quotient`] permutes these factors and does nothing else to them: on its way a
//! tube only takes up powers of its own interior braid, which are central in its factor.

use std::ops::Range;

use garside_centralizer::presentation::support::{Alphabet, coordinates};
use garside_centralizer::presentation::word::{
    Word, append, bytes, commutator, conjugate, letter, product,
};
use garside_core::{BraidStructure, Budget, Element, Result, support};

use super::annulus::quotient_word;
use super::mixed::Mixed;
use super::quotient::Quotient;
use super::structure::Structure;
use crate::braids::pseudo_anosov::Colourings;
use crate::braids::regular::Regular;
use crate::braids::rotation::Rotation;
use crate::braids::search::{Shape, shape};
use crate::braids::strands::permutation;
use crate::braids::tubes::Tubes;
use crate::order::untwisted;

/// The generators are those of each class of orbits in its base, and then those of the quotient.
pub(in crate::braids) struct Extension<G: BraidStructure> {
    group: G,
    regular: Regular<G>,
    /// The standard form of the tubular braid, if that is periodic.
    rotation: Option<Rotation<G>>,
    quotient: Quotient,
    /// The generators of the quotient, as braids of tubes.
    outer: Vec<Element<G>>,
    /// The same as braids that commute with the regular form.
    lifts: Vec<Element<G>>,
    /// The centralizer inside each class of orbits whose tubes have several strands.
    inner: Vec<Self>,
    layout: Layout,
}

/// The base and the generators of each inner centralizer.
#[derive(Default)]
struct Layout(Vec<(usize, Range<usize>)>);

impl<G: BraidStructure> Extension<G> {
    pub(in crate::braids) fn new(
        g: &G,
        x: &Element<G>,
        outer_shape: Shape<G>,
        budget: &Budget,
    ) -> Result<Self> {
        let mut palette = Vec::new();
        let mut regular = Regular::new(g, &untwisted(g, x), outer_shape, &mut palette, budget)?;
        let Regular { tubes: Tubes { group, tubular, orbits, .. }, colours, .. } = &regular;
        let orbit_of = orbit_of_each_tube(orbits);
        let (rotation, outer, quotient) = if regular.periodic {
            let rotation = Rotation::new(group, tubular, colours, budget)?;
            let outer = rotation.centralizer(group, budget)?;
            let sector = rotation.first_sector(group);
            let quotient = mixed_quotient(&sector, rotation.axis, colours, &orbit_of);
            // Orbits that start in one sector make the lifts a homomorphism.
            regular.start_orbits_at(g, &sector)?;
            (Some(rotation), outer, quotient)
        } else {
            let outer = Colourings::new(group, tubular, colours, budget)?.stabilizer(group)?;
            let action = |i: usize| action(&permutation(group, &outer[i]), orbits, &orbit_of);
            let quotient = Quotient::Plane([action(0), action(1)]);
            (None, outer, quotient)
        };

        let mut lifts = Vec::new();
        let mut memory = 0;
        for z in &outer {
            let lift = regular.lift(g, &regular, z)?;
            memory += support::bytes(g, &lift);
            budget.check(0, memory)?;
            lifts.push(lift);
        }
        let mut inner = Vec::new();
        let mut layout = Layout::default();
        for base in quotient.bases() {
            let tube = regular.tubes.orbits[base][0];
            let (fibre, inside) =
                (&regular.tubes.fibres[tube], &palette[regular.colours[tube]].braid);
            if fibre.strands() > 1 {
                let extension = Self::new(fibre, inside, shape(fibre, inside, budget)?, budget)?;
                let start = layout.end();
                layout
                    .0
                    .push((base, start..start + extension.layout.end() + extension.outer.len()));
                inner.push(extension);
            }
        }
        Ok(Self { group: g.clone(), regular, rotation, quotient, outer, lifts, inner, layout })
    }

    pub(in crate::braids) fn generators(&self, budget: &Budget) -> Result<Vec<Element<G>>> {
        let (g, tubes) = (&self.group, &self.regular.tubes);
        let back = self.regular.conjugator.inverse(g);
        let mut found = Vec::new();
        let mut memory = 0;
        let mut add = |z: &Element<G>| {
            let z = z.conjugate(g, &back);
            memory += support::bytes(g, &z);
            found.push(z);
            budget.check(0, memory)
        };
        for (inner, (base, _)) in self.inner.iter().zip(&self.layout.0) {
            for z in inner.generators(budget)? {
                let mut interiors = tubes.trivial();
                for &tube in &tubes.orbits[*base] {
                    interiors[tube] = z.clone();
                }
                add(&tubes.assemble(g, &Element::identity(), &interiors)?)?;
            }
        }
        for lift in &self.lifts {
            add(lift)?;
        }
        Ok(found)
    }

    /// A complete set of relators.
    pub(super) fn relators(&self, budget: &Budget) -> Result<Vec<Word>> {
        let mut relators = self.layout.commutators(&self.quotient, budget)?;
        for (inner, (_, generators)) in self.inner.iter().zip(&self.layout.0) {
            for relator in inner.relators(budget)? {
                relators.push(renumbered(&relator, generators.start));
            }
        }
        for relator in self.quotient.relators(budget)? {
            let mut word = renumbered(&relator, self.layout.end());
            // The lifts of ℤ² commute only up to powers of interior braids.
            if self.rotation.is_none() {
                append(&mut word, &self.kernel_word(&self.lifted(&relator, budget)?, budget)?, -1);
            }
            relators.push(word);
        }
        Ok(relators)
    }

    /// A word for an element of the centralizer.
    pub(super) fn rewrite(&self, z: &Element<G>, budget: &Budget) -> Result<Word> {
        let (g, group) = (&self.group, &self.regular.tubes.group);
        if z.is_identity() {
            return Ok(Word::new());
        }
        let z = z.conjugate(g, &self.regular.conjugator);
        let tubular = self.split(&z)?.tubular;
        let outer = match (&self.rotation, &self.quotient) {
            (Some(rotation), Quotient::Mixed { group: mixed, .. }) => {
                mixed.rewritten(&quotient_word(group, rotation, &tubular, budget)?, budget)?
            }
            _ => coordinates(group, &self.outer, &tubular, budget)?,
        };
        if self.inner.is_empty() {
            return Ok(outer);
        }
        let rest = z.mul(g, &self.lifted(&outer, budget)?.inverse(g));
        let inside = self.kernel_word(&rest, budget)?;
        Ok(product(&[(&inside, 1), (&renumbered(&outer, self.layout.end()), 1)]))
    }

    /// A word for a braid that commutes with the regular form, and moves no tube.
    fn kernel_word(&self, z: &Element<G>, budget: &Budget) -> Result<Word> {
        let interiors = self.split(z)?.interiors;
        let mut word = Word::new();
        for (inner, (base, generators)) in self.inner.iter().zip(&self.layout.0) {
            for (orbit, carrier) in self.quotient.class(*base) {
                let inside =
                    inner.rewrite(&interiors[self.regular.tubes.orbits[orbit][0]], budget)?;
                let carrier = renumbered(&carrier, self.layout.end());
                append(&mut word, &conjugate(&renumbered(&inside, generators.start), &carrier), 1);
            }
        }
        Ok(word)
    }

    /// The product of the lifts along a word in the quotient.
    fn lifted(&self, word: &[i32], budget: &Budget) -> Result<Element<G>> {
        Alphabet::new(&self.group, &self.lifts).value(&self.group, word, budget)
    }

    /// The tubular and interior braids of one that commutes with the regular form.
    fn split(&self, z: &Element<G>) -> Result<Tubes<G>> {
        let mut curves: Vec<Range<usize>> = Vec::new();
        for fibre in &self.regular.tubes.fibres {
            let start = curves.last().map_or(0, |curve| curve.end);
            curves.push(start..start + fibre.strands());
        }
        Tubes::new(&self.group, z, &curves)
    }

    pub(super) fn structure(&self) -> Structure {
        let mut copies = Vec::new();
        for (inner, (base, _)) in self.inner.iter().zip(&self.layout.0) {
            copies.push((inner.structure(), self.quotient.class(*base).len()));
        }
        self.quotient.structure().extended(copies)
    }
}

impl Layout {
    /// The index of the first generator of the quotient.
    fn end(&self) -> usize {
        self.0.last().map_or(0, |(_, generators)| generators.end)
    }

    /// The relators of a permutational wreath product: an inner generator commutes with all that
    /// fixes its orbit, and with the inner generators of all other orbits.
    fn commutators(&self, quotient: &Quotient, budget: &Budget) -> Result<Vec<Word>> {
        let mut relators = Vec::new();
        let mut memory = 0;
        for (class, (base, generators)) in self.0.iter().enumerate() {
            let fixing = quotient.stabilizer(*base);
            let mut commuting =
                Vec::from_iter(fixing.iter().map(|word| renumbered(word, self.end())));
            for (other, theirs) in &self.0[class..] {
                for carrier in quotient.partners(*base, *other) {
                    let carrier = renumbered(&carrier, self.end());
                    commuting.extend(theirs.clone().map(|z| conjugate(&[letter(z)], &carrier)));
                }
            }
            for generator in generators.clone() {
                for word in &commuting {
                    let relator = commutator(&[letter(generator)], word);
                    memory += bytes(&relator);
                    relators.push(relator);
                }
                budget.check(0, memory)?;
            }
        }
        Ok(relators)
    }
}

/// The word in generators that come after so many others.
fn renumbered(word: &[i32], before: usize) -> Word {
    word.iter().map(|letter| letter + letter.signum() * before as i32).collect()
}

fn orbit_of_each_tube(orbits: &[Vec<usize>]) -> Vec<usize> {
    let mut orbit_of = vec![0; orbits.iter().map(Vec::len).sum()];
    for (index, orbit) in orbits.iter().enumerate() {
        for &tube in orbit {
            orbit_of[tube] = index;
        }
    }
    orbit_of
}

/// Where a permutation of the tubes takes each orbit.
fn action(images: &[u32], orbits: &[Vec<usize>], orbit_of: &[usize]) -> Vec<usize> {
    orbits.iter().map(|orbit| orbit_of[images[orbit[0]] as usize]).collect()
}

/// The quotient for a rotation, of whose tubes `sector` has `axis` on the axis and then a sector.
fn mixed_quotient(
    sector: &[usize],
    axis: usize,
    colours: &[usize],
    orbit_of: &[usize],
) -> Quotient {
    let turns = sector.len() < colours.len();
    let colours = Vec::from_iter(sector[axis..].iter().map(|&tube| colours[tube]));
    let mut orbits = vec![None; usize::from(turns) - axis];
    orbits.extend(sector.iter().map(|&tube| Some(orbit_of[tube])));
    Quotient::Mixed { group: Mixed::new(turns, &colours), orbits }
}
