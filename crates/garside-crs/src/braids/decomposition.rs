//! A braid cut along its canonical reduction system.

use std::fmt;
use std::ops::Range;

use garside_core::{BraidStructure, Budget, Element, Error, MAX_EXPONENT, Product, Result};

use super::strands::Strands;
use super::system::System;
use super::tubes::tubes_within;
use crate::{NielsenThurstonType, Simplex};

/// A conjugate of a braid whose canonical reduction system is round, and its components.
pub struct Decomposition<G: BraidStructure> {
    system: Simplex<G>,
    conjugator: Element<G>,
    conjugate: Element<G>,
    curves: Vec<Curve>,
    components: Vec<Component<G>>,
}

/// A round curve of a [`Decomposition`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Curve {
    /// The punctures that it surrounds, numbered from 0.
    pub punctures: Range<usize>,
    /// The index of the nearest curve around it.
    pub parent: Option<usize>,
    /// The index of the curve that the braid takes it to.
    pub image: usize,
    /// The index of the component just inside it.
    pub component: usize,
}

/// What a braid does on an orbit of the pieces between its curves.
#[non_exhaustive]
pub struct Component<G: BraidStructure> {
    /// The indices of the curves around the pieces, in the order in which the braid visits them.
    /// The outermost piece has none.
    pub curves: Vec<usize>,
    /// For each strand of `braid`, the punctures that it stands for: a single one, or those of a
    /// curve in the first piece.
    pub tubes: Vec<Range<usize>>,
    /// The braid group with a strand for each tube.
    pub group: G,
    /// The braid of the tubes until the first piece comes back.
    pub braid: Element<G>,
    /// The type of `braid`: periodic or pseudo-Anosov.
    pub kind: NielsenThurstonType,
}

/// Cuts `x` along its canonical reduction system.
///
/// # Errors
/// If the budget runs out, or the power of Δ in a component would exceed [`MAX_EXPONENT`].
pub fn decomposition<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Decomposition<G>> {
    let system = System::new(g, x, budget)?;
    let conjugate = x.conjugate(g, &system.conjugator);
    let strands = Strands::new(g, &conjugate);
    let mut curves = nested_curves(&system.curves, &strands, budget)?;

    let tubes_of = |curves: &[Curve], parent: Option<usize>| {
        let children = curves.iter().filter(|curve| curve.parent == parent);
        let disc = parent.map_or(0..g.strands(), |index| curves[index].punctures.clone());
        tubes_within(disc, &Vec::from_iter(children.map(|curve| curve.punctures.clone())))
    };
    let component = |curves: &[Curve], orbit: Vec<usize>| {
        if i128::from(x.inf()).abs() * orbit.len() as i128 > i128::from(MAX_EXPONENT) {
            return Err(Error::limit(format!("the power of Δ exceeds {MAX_EXPONENT}")));
        }
        let first = orbit.first().copied();
        let tubes = tubes_of(curves, first);
        let group = g.with_strands(tubes.len())?;
        let mut braid = Product::default();
        for piece in std::iter::once(first).chain(orbit.iter().skip(1).copied().map(Some)) {
            budget.check(0, 0)?;
            let kept = Vec::from_iter(tubes_of(curves, piece).iter().map(|tube| tube.start));
            braid.mul(&group, &strands.keep(&group, &kept)?);
        }
        let kind = first.map_or(system.outside, |index| system.curves[index].1);
        Ok(Component { curves: orbit, tubes, braid: braid.finish(&group), group, kind })
    };
    let mut components = vec![component(&curves, Vec::new())?];
    for first in 0..curves.len() {
        let mut orbit = Vec::new();
        let mut at = first;
        while curves[at].component == 0 {
            curves[at].component = components.len();
            orbit.push(at);
            at = curves[at].image;
        }
        if !orbit.is_empty() {
            components.push(component(&curves, orbit)?);
        }
    }
    let System { simplex, conjugator, .. } = system;
    Ok(Decomposition { system: simplex, conjugator, conjugate, curves, components })
}

/// The curves with their parents and images, all still in component 0.
fn nested_curves(
    round: &[(Range<usize>, NielsenThurstonType)],
    strands: &Strands,
    budget: &Budget,
) -> Result<Vec<Curve>> {
    let all = || round.iter().map(|(curve, _)| curve);
    let mut curves = Vec::new();
    for (index, punctures) in all().enumerate() {
        budget.check(0, 0)?;
        let end = strands.end(punctures.start);
        let image = all().position(|other| other.len() == punctures.len() && other.contains(&end));
        curves.push(Curve {
            punctures: punctures.clone(),
            parent: all().take(index).rposition(|other| other.end >= punctures.end),
            image: image.ok_or_else(|| Error::internal("a braid moves its reduction system"))?,
            component: 0,
        });
    }
    Ok(curves)
}

impl<G: BraidStructure> Decomposition<G> {
    /// The type of the whole braid.
    pub fn kind(&self) -> NielsenThurstonType {
        if self.curves.is_empty() {
            self.components[0].kind
        } else {
            NielsenThurstonType::Reducible
        }
    }

    /// The canonical reduction system of the braid x itself.
    pub fn system(&self) -> &Simplex<G> {
        &self.system
    }

    /// An element c that makes all curves round: up to the centre, the least positive one.
    pub fn conjugator(&self) -> &Element<G> {
        &self.conjugator
    }

    /// The conjugate c⁻¹·x·c, which the curves and components describe.
    pub fn conjugate(&self) -> &Element<G> {
        &self.conjugate
    }

    /// The curves from left to right, each before those inside it.
    pub fn curves(&self) -> &[Curve] {
        &self.curves
    }

    /// The tubular braid of the outermost curves, then an interior braid for each orbit of curves.
    /// If there are no curves, the one component is the whole braid.
    pub fn components(&self) -> &[Component<G>] {
        &self.components
    }
}

impl<G: BraidStructure> Clone for Component<G> {
    fn clone(&self) -> Self {
        Self {
            curves: self.curves.clone(),
            tubes: self.tubes.clone(),
            group: self.group.clone(),
            braid: self.braid.clone(),
            kind: self.kind,
        }
    }
}

impl<G: BraidStructure> Clone for Decomposition<G> {
    fn clone(&self) -> Self {
        Self {
            system: self.system.clone(),
            conjugator: self.conjugator.clone(),
            conjugate: self.conjugate.clone(),
            curves: self.curves.clone(),
            components: self.components.clone(),
        }
    }
}

impl<G: BraidStructure> fmt::Debug for Component<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:?} on {:?} within {:?}", self.kind, self.braid, self.tubes, self.curves)
    }
}

impl<G: BraidStructure> fmt::Debug for Decomposition<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Decomposition")
            .field("conjugator", &self.conjugator)
            .field("curves", &self.curves)
            .field("components", &self.components)
            .finish_non_exhaustive()
    }
}
