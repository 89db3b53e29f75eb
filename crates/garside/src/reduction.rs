//! Nielsen–Thurston types, reduction systems and periods.
//!
//! All of it is computed in the classical structure, and carried back to the element's own.

use std::borrow::Cow;
use std::ops::Range;

use garside_core::{ArtinTits, BraidStructure, Element as Raw, Error, Result};
use garside_crs::artin::Reducer;
use garside_crs::braids::{self, BraidSolver, Curve};
use garside_crs::{self as crs, NielsenThurstonType};

use crate::dispatch::{Structure, Variant, another_structure, dispatch};
use crate::parabolic::in_classical;
use crate::{Element, Group, Subgroup};

/// A braid x cut along its canonical reduction system.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Decomposition {
    /// The type of x.
    pub kind: NielsenThurstonType,
    /// The canonical reduction system of x.
    pub system: Vec<Subgroup>,
    /// An element c such that all curves of c⁻¹·x·c are round.
    pub conjugator: Element,
    /// Those round curves from left to right, each before the ones inside it.
    pub curves: Vec<Curve>,
    /// The tubular braid, then an interior braid for each orbit of curves.
    pub components: Vec<Component>,
}

/// What a braid does on an orbit of the pieces between its curves.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Component {
    /// The indices of the curves around the pieces. The outermost piece has none.
    pub curves: Vec<usize>,
    /// For each strand of `braid`, the punctures that it stands for, counted from 0.
    pub tubes: Vec<Range<usize>>,
    /// The braid of the tubes until the first piece comes back, in the classical structure.
    pub braid: Element,
    /// The type of `braid`: periodic or pseudo-Anosov.
    pub kind: NielsenThurstonType,
}

/// Evaluates the body with `x` the element in the classical structure `g`, and `reducer` its solver.
macro_rules! classically {
    ($element:expr, |$reducer:ident, $g:ident, $x:ident, $budget:ident| $body:expr) => {{
        let element = $element.classical()?;
        element.group.run(|$budget| {
            dispatch!(
                element.group,
                braids |$g| {
                    let ($reducer, $x) = (&BraidSolver, element.raw($g));
                    $body
                },
                Structure::Artin($g) => {
                    let $reducer = element.group.artin_solver($g);
                    let $x = element.raw($g);
                    $body
                }
                _ => another_structure(),
            )
        })
    }};
}

impl Element {
    /// The same element in the classical structure.
    pub(crate) fn classical(&self) -> Result<Cow<'_, Self>> {
        if self.group.name().with_dual(false).is_some() && !self.group.is_dual() {
            return Ok(Cow::Borrowed(self));
        }
        self.group.classical()?.convert(self).map(Cow::Owned)
    }

    /// The same, if it is a braid. Only braids have `what`.
    pub(crate) fn classical_braid(&self, what: &str) -> Result<Cow<'_, Self>> {
        self.group.strands_for(what)?;
        self.classical()
    }

    /// The Nielsen–Thurston type.
    ///
    /// # Errors
    /// If the group is no Artin–Tits group, or a limit is met.
    pub fn classify(&self) -> Result<NielsenThurstonType> {
        classically!(self, |reducer, g, x, budget| reducer.classify(g, x, budget))
    }

    /// The type in each irreducible factor of the group, in the order of their first generators.
    ///
    /// # Errors
    /// As for [`classify`](Self::classify).
    pub fn factor_types(&self) -> Result<Vec<NielsenThurstonType>> {
        let x = self.classical()?;
        match x.group.structure() {
            Structure::Artin(g) => {
                x.group.run(|budget| x.group.artin_solver(g).factor_types(g, x.raw(g), budget))
            }
            _ => Ok(vec![x.classify()?]),
        }
    }

    /// The canonical reduction system. It is empty unless the type is reducible.
    ///
    /// # Errors
    /// As for [`classify`](Self::classify).
    pub fn canonical_reduction_system(&self) -> Result<Vec<Subgroup>> {
        classically!(self, |reducer, g, x, budget| {
            self.group.subgroups(&reducer.canonical_reduction_system(g, x, budget)?)
        })
    }

    /// The curves of a braid, with its tubular and interior braids.
    ///
    /// # Errors
    /// If this is no braid, or a limit is met.
    pub fn decomposition(&self) -> Result<Decomposition> {
        let x = self.classical_braid("curves")?;
        self.group.run(|budget| {
            dispatch!(
                x.group,
                braids |g| self.decomposed(&braids::decomposition(g, x.raw(g), budget)?),
                _ => another_structure(),
            )
        })
    }

    /// The period of the sequence Z(x), Z(x²), Z(x³), … of centralizers.
    ///
    /// # Errors
    /// As for [`classify`](Self::classify).
    pub fn period(&self) -> Result<u64> {
        classically!(self, |reducer, g, x, budget| reducer.period(g, x, budget))
    }

    /// The multiple of the period that the Krammer representation gives.
    ///
    /// # Errors
    /// If the group is no irreducible Artin–Tits group, the matrices would be too large, or a
    /// limit is met.
    pub fn krammer_period(&self) -> Result<u64> {
        let x = self.group.plain()?.convert(self)?;
        in_classical!(self.group, |g, budget| crs::krammer_period(g, x.raw(g), budget))
    }

    /// The least parabolic subgroup that holds this element.
    ///
    /// # Errors
    /// As for [`classify`](Self::classify).
    pub fn parabolic_closure(&self) -> Result<Subgroup> {
        classically!(self, |_reducer, g, x, budget| {
            self.group.subgroup(&crs::parabolic_closure(g, x, budget)?)
        })
    }

    fn decomposed<G>(&self, found: &braids::Decomposition<G>) -> Result<Decomposition>
    where
        G: Variant + BraidStructure,
    {
        let mut components = Vec::new();
        for part in found.components() {
            let factors = part.braid.factors().iter().flat_map(|s| part.group.permutation(s));
            // Fewer strands may call for another representation.
            let group = self.group.braids_with(part.tubes.len(), self.group.kernel())?;
            let mut braid = group.braid(part.braid.inf(), &Vec::from_iter(factors));
            if found.curves().is_empty() {
                braid = braid.spelled(self.spelling.in_letters());
            }
            let (curves, tubes) = (part.curves.clone(), part.tubes.clone());
            components.push(Component { curves, tubes, braid, kind: part.kind });
        }
        Ok(Decomposition {
            kind: found.kind(),
            system: self.group.subgroups(found.system())?,
            conjugator: self.group.of_classical(found.conjugator().clone())?,
            curves: found.curves().to_vec(),
            components,
        })
    }
}

impl Group {
    /// The number of strands, in a braid group. Only braids have `what`.
    pub(crate) fn strands_for(&self, what: &str) -> Result<usize> {
        let refusal = || Error::input(format!("only braids have {what}, and {self} has no braids"));
        self.strands().ok_or_else(refusal)
    }

    /// An element of the classical structure, in this group's own.
    fn of_classical<G: Variant>(&self, x: Raw<G>) -> Result<Element> {
        match self.is_dual() {
            true => self.convert(&self.classical()?.wrap(x)),
            false => self.checked(x),
        }
    }

    fn subgroup<G: Variant + ArtinTits>(&self, found: &crs::Parabolic<G>) -> Result<Subgroup> {
        Ok(Subgroup::new(found.atoms(), self.of_classical(found.standardizer().clone())?))
    }

    fn subgroups<G: Variant + ArtinTits>(&self, found: &crs::Simplex<G>) -> Result<Vec<Subgroup>> {
        let mut subgroups = Vec::new();
        for subgroup in found.subgroups() {
            subgroups.push(self.subgroup(subgroup)?);
        }
        Ok(subgroups)
    }
}
