//! The fast routes for braids, which cut a braid along its curves.
//!
//! [`classify`], [`canonical_reduction_system`] and [`period`] give the same answers as their
//! namesakes at the root of the crate, but enumerate no summit set. In their budget, a search that
//! reaches the m-th power of a braid has m vertices. All but [`classify`] also meet a limit if
//! curves are nested more than 256 deep.
//!
//! [`centralizer`], [`conjugator`] and [`root`] work component by component, so that periodic and
//! reducible braids, whose summit sets grow exponentially with the number of strands, stay within reach.

mod arcs;
mod centralizer;
mod conjugacy;
mod decomposition;
mod dilatation;
mod key;
mod presentation;
mod pseudo_anosov;
mod regular;
mod root;
mod rotation;
mod search;
mod solver;
mod strands;
mod system;
mod tubes;
mod tuples;

use std::ops::Range;

use garside_core::{BraidStructure, Budget, Element, Result};

pub use self::centralizer::{centralizer, centralizer_by_components};
pub use self::conjugacy::{conjugator, conjugator_by_components};
pub use self::decomposition::{Component, Curve, Decomposition, decomposition};
pub use self::dilatation::{Dilatation, Prongs, dilatation};
pub use self::root::root;
use self::search::{Shape, shape};
pub use self::solver::BraidSolver;
use self::system::System;
use crate::order::{coxeter_order, lcm, untwisted};
use crate::{NielsenThurstonType, Parabolic, Simplex};

/// The Nielsen–Thurston type. All braids on one or two strands are periodic.
///
/// # Errors
/// If the budget runs out.
pub fn classify<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<NielsenThurstonType> {
    Ok(match shape(g, x, budget)? {
        Shape::Periodic => NielsenThurstonType::Periodic,
        Shape::PseudoAnosov => NielsenThurstonType::PseudoAnosov,
        Shape::Reducible { .. } => NielsenThurstonType::Reducible,
    })
}

/// The canonical reduction system. It is empty unless `x` is reducible and not periodic.
///
/// # Errors
/// If the budget runs out.
pub fn canonical_reduction_system<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Simplex<G>> {
    Ok(System::new(g, x, budget)?.simplex)
}

/// The period of the sequence Z(x), Z(x²), Z(x³), … of centralizers.
///
/// A pure power commutes with the twists about its curves and with all pure braids of its periodic
/// components. So the period is the first power that fixes each curve and is central on each
/// periodic component. That is enough, as pseudo-Anosov braids have unique roots.
///
/// # Errors
/// If the budget runs out, or the period does not fit in 63 bits.
pub fn period<G: BraidStructure>(g: &G, x: &Element<G>, budget: &Budget) -> Result<u64> {
    let mut periods = Vec::new();
    for part in decomposition(g, &untwisted(g, x), budget)?.components() {
        // The group on two strands is its own centre.
        let rotates = part.kind == NielsenThurstonType::Periodic && part.tubes.len() > 2;
        let order = if rotates { coxeter_order(&part.group, &part.braid)? } else { 1 };
        periods.push(order as usize * part.curves.len().max(1));
    }
    Ok(lcm(periods)? as u64)
}

/// Up to here, a short search through sliding circuits mostly succeeds, and costs little when it
/// does not. So it comes before the braid is classified.
const FEW_STRANDS: usize = 8;

/// The vertices to spend on a braid's own sliding circuits. An orbit has up to two for each factor.
fn allowance<G: BraidStructure>(x: &Element<G>) -> u64 {
    16 * (x.canonical_length() as u64 + 1)
}

/// The subgroup of the braids inside a round curve.
fn curve_subgroup<G: BraidStructure>(g: &G, punctures: &Range<usize>) -> Parabolic<G> {
    Parabolic::generated_by(g, (punctures.start..punctures.end - 1).collect())
}

/// The punctures inside a curve, once its standardizer has made it round.
fn punctures_of<G: BraidStructure>(curve: &Parabolic<G>) -> Range<usize> {
    let start = curve.atoms()[0];
    start..start + curve.atoms().len() + 1
}
