//! The engine of the irreducible types that are no braids.

use std::sync::OnceLock;

use garside_centralizer::solver::ClassKey;
use garside_centralizer::{Centralizer, Route};
use garside_core::support::is_central;
use garside_core::{Artin, Budget, CoxeterType, Element, Garside, Result};

use super::colours::Palette;
use super::cut::Cut;
use super::engine::{Engine, Subgroup};
use super::factors::standard_matrix;
use super::ribbons::{Supports, outer_part};
use super::searches::{Elt, Searches};
use super::shape::{Motion, Reduction, Shape};
use super::spelled::{Spelled, atom_of, renamed, restricted};
use crate::NielsenThurstonType;
use crate::diagram::typed_components;
use crate::order::{coxeter_order, untwisted};

/// An irreducible group of type D, E, F, G, H or I in its standard numbering.
pub(super) struct General {
    pub(super) g: Artin,
    pub(super) kind: CoxeterType,
    pub(super) searches: Searches,
    supports: OnceLock<Supports>,
}

impl General {
    pub(super) fn new(kind: CoxeterType, searches: Searches) -> Result<Self> {
        let g = Artin::new(&standard_matrix(kind)?);
        Ok(Self { g, kind, searches, supports: OnceLock::new() })
    }

    pub(super) fn supports(&self) -> &Supports {
        self.supports.get_or_init(|| Supports::new(&self.g))
    }

    /// The central power of Δ without which the outer part of `x` is short.
    pub(super) fn outer_turns(&self, x: &Elt, reduction: &Reduction) -> i64 {
        let g = &self.g;
        let outer = outer_part(g, &reduction.atoms, &x.conjugate(g, &reduction.conjugator));
        let order = g.tau_order() as i64;
        (outer.inf() + outer.canonical_length() as i64 / 2) / order * order
    }

    /// A root has the parabolic closure of its power, so that of a word in some atoms has no others.
    fn root_within(
        &self,
        atoms: &[usize],
        word: &[i32],
        degree: i64,
        budget: &Budget,
    ) -> Result<Option<Spelled>> {
        let mut palette = Palette::new(&self.searches);
        let mut letters = Vec::new();
        for (kind, atoms) in typed_components(&self.g, atoms)? {
            let factor = palette.factor(kind)?;
            let part = Spelled::plain(restricted(word, &atoms));
            let Some(root) = factor.engine.root(&part, degree, budget)? else { return Ok(None) };
            letters.extend(renamed(&factor.letters(&root, budget)?, &atoms));
        }
        Ok(Some(Spelled::plain(letters)))
    }

    /// The subgroup of a reducible element with its factors, and what the first returns add.
    fn system_along(
        &self,
        x: &Elt,
        reduction: &Reduction,
        budget: &Budget,
    ) -> Result<Vec<Subgroup>> {
        let g = &self.g;
        let x = x.clone().shifted(g, -self.outer_turns(x, reduction));
        let cut = Cut::of_element(g, &reduction.atoms, &x.conjugate(g, &reduction.conjugator))?;
        let outside = Spelled::new(g, &reduction.conjugator);
        let mut palette = Palette::new(&self.searches);
        let mut members = Vec::new();
        for (kind, atoms) in typed_components(g, &reduction.atoms)? {
            let factor = palette.factor(kind)?;
            let returning = Spelled::plain(cut.returning(g, &atoms, true).swap_remove(0));
            for (places, b) in factor.engine.system(&returning, budget)? {
                let mut conjugator = outside.clone();
                conjugator.letters.extend(renamed(&factor.letters(&b, budget)?, &atoms));
                members.push((places.iter().map(|&place| atoms[place]).collect(), conjugator));
            }
            members.push((atoms, outside.clone()));
        }
        Ok(members)
    }
}

impl Engine for General {
    fn centralizer(&self, xs: &[Spelled], budget: &Budget) -> Result<(Vec<Spelled>, Route)> {
        let g = &self.g;
        let mut essential = Vec::new();
        for x in xs {
            let x = x.element(g)?.reduced_by_center(g);
            if !is_central(g, &x) && !essential.contains(&x) {
                essential.push(x);
            }
        }
        let found = match essential.is_empty() {
            true => self.searches.summit.centralizer(g, &Element::identity(), budget)?,
            false => self.find_centralizer(&essential, budget)?,
        };
        Ok((Spelled::all(g, found.generators()), found.route()))
    }

    fn conjugator(
        &self,
        xs: &[Spelled],
        ys: &[Spelled],
        budget: &Budget,
    ) -> Result<Option<Spelled>> {
        let g = &self.g;
        let mut from = Vec::new();
        let mut to = Vec::new();
        for (x, y) in xs.iter().zip(ys) {
            let (x, y) = (x.element(g)?, y.element(g)?);
            if x.exponent_sum(g) != y.exponent_sum(g) {
                return Ok(None);
            }
            let short = x.clone().reduced_by_center(g);
            let y = y.shifted(g, short.inf() - x.inf());
            let earlier = from.iter().position(|earlier| *earlier == short).map(|at| &to[at]);
            match earlier.or(is_central(g, &short).then_some(&short)) {
                Some(image) if *image != y => return Ok(None),
                Some(_) => {}
                None => {
                    from.push(short);
                    to.push(y);
                }
            }
        }
        if from == to {
            return Ok(Some(Spelled::default()));
        }
        let found = self.find_conjugator(&from, &to, budget)?;
        Ok(found.map(|c| Spelled::new(g, &c.reduced_by_center(g))))
    }

    fn root(&self, x: &Spelled, degree: i64, budget: &Budget) -> Result<Option<Spelled>> {
        if degree == 1 {
            return Ok(Some(x.clone()));
        }
        let mut present = vec![x.power != 0; self.g.atom_count()];
        for &letter in &x.letters {
            present[atom_of(letter)] = true;
        }
        if present.contains(&false) {
            let atoms = Vec::from_iter((0..present.len()).filter(|&atom| present[atom]));
            return self.root_within(&atoms, &x.letters, degree, budget);
        }
        let found = self.find_root(&x.element(&self.g)?, degree, budget)?;
        Ok(found.map(|root| Spelled::new(&self.g, &root)))
    }

    /// The rank of the parabolic closure.
    fn class_key(&self, x: &Spelled, budget: &Budget) -> Result<Option<ClassKey>> {
        let closure = (self.searches.closure)(&self.g, &x.element(&self.g)?, budget)?;
        Ok(Some(ClassKey::partial(vec![closure.atoms().len() as i64])))
    }

    fn word(&self, x: &Spelled, _budget: &Budget) -> Result<Vec<i32>> {
        x.element(&self.g)?.word(&self.g)
    }

    fn classify(&self, x: &Spelled, budget: &Budget) -> Result<NielsenThurstonType> {
        let x = &x.element(&self.g)?;
        Ok(match self.shape(x, budget)? {
            Shape::Irreducible(Motion::Periodic) => NielsenThurstonType::Periodic,
            Shape::Irreducible(Motion::PseudoAnosov(_)) => NielsenThurstonType::PseudoAnosov,
            Shape::Reducible(_) => NielsenThurstonType::Reducible,
            Shape::Unknown => self.searches.summit.classify(&self.g, x, budget)?,
        })
    }

    fn system(&self, x: &Spelled, budget: &Budget) -> Result<Vec<Subgroup>> {
        let g = &self.g;
        let mut x = x.element(g)?.reduced_by_center(g);
        let mut shape = self.shape(&x, budget)?;
        // The check of the exceptional types must cover the greatest centralizer of any power.
        if matches!(shape, Shape::Reducible(Reduction { motion: Motion::PseudoAnosov(_), .. }))
            && !matches!(self.kind, CoxeterType::D(_))
            && let exponent @ 2.. = (self.searches.multiple_of_period)(g, &x, budget)?
        {
            x = x.pow(g, exponent)?;
            shape = self.shape(&x, budget)?;
        }
        match shape {
            Shape::Irreducible(_) => Ok(Vec::new()),
            Shape::Reducible(reduction) => self.system_along(&x, &reduction, budget),
            Shape::Unknown => {
                let system = self.searches.summit.canonical_reduction_system(g, &x, budget)?;
                let members = system.subgroups().iter();
                Ok(members
                    .map(|p| (p.atoms().to_vec(), Spelled::new(g, p.standardizer())))
                    .collect())
            }
        }
    }

    fn period(&self, x: &Spelled, budget: &Budget) -> Result<u64> {
        let g = &self.g;
        let x = &untwisted(g, &x.element(g)?);
        // The Krammer period mostly spares a pseudo-Anosov element the centralizer of a high power.
        let multiple = match self.shape(x, budget)? {
            Shape::Irreducible(Motion::Periodic)
            | Shape::Reducible(Reduction { motion: Motion::Periodic, .. }) => coxeter_order(g, x)?,
            _ => (self.searches.multiple_of_period)(g, x, budget)?,
        };
        let centralizer = |y: &Elt| {
            let (generators, route) = self.centralizer(&[Spelled::new(g, y)], budget)?;
            Ok(Centralizer::new(Spelled::elements(g, &generators)?, route))
        };
        (self.searches.period)(g, x, multiple, &centralizer)
    }
}
