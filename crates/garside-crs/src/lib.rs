//! Parabolic subgroups, Nielsen–Thurston types and canonical reduction systems.
//!
//! A braid is a mapping class of a disc with punctures. It is *periodic* if a power of it is
//! central, *reducible* if instead it preserves a family of disjoint curves, and else
//! *pseudo-Anosov*. Of the families that a reducible braid preserves, one is the least that cuts
//! it into periodic and pseudo-Anosov components: its *canonical reduction system*.
//!
//! ```
//! use garside_core::{Braids, Budget, Element};
//! use garside_crs::{NielsenThurstonType, braids};
//!
//! let (b5, budget) = (Braids::new(5)?, Budget::default());
//! let x = Element::from_word(&b5, &[1, -2, 4])?;
//! assert_eq!(braids::classify(&b5, &x, &budget)?, NielsenThurstonType::Reducible);
//!
//! let parts = braids::decomposition(&b5, &x, &budget)?;
//! let curves: Vec<_> = parts.curves().iter().map(|curve| curve.punctures.clone()).collect();
//! assert_eq!(curves, [0..3, 3..5]);
//! let inside = &parts.components()[parts.curves()[0].component];
//! assert_eq!(inside.kind, NielsenThurstonType::PseudoAnosov);
//! # Ok::<(), garside_core::Error>(())
//! ```
//!
//! Other Artin–Tits groups have no disc. There a [`Parabolic`] subgroup that is proper and
//! irreducible takes the place of a curve, and a [`Simplex`] that of a family of disjoint curves.
//! The functions at the root of this crate work in every group of spherical type, by a search
//! through sliding circuits. The solvers in [`braids`] and [`artin`] give the same answers, and
//! are much faster.
//!
//! ```
//! use garside_core::{Artin, Budget, Element};
//! use garside_crs::{Parabolic, canonical_reduction_system, parabolic_closure, period};
//!
//! let (f4, budget) = (Artin::new(&"F4".parse()?), Budget::default());
//! let x = Element::from_word(&f4, &[1, 2, 4])?;
//! let system = canonical_reduction_system(&f4, &x, &budget)?;
//! let expected = [Parabolic::standard(&f4, &[0, 1])?, Parabolic::standard(&f4, &[3])?];
//! assert_eq!(system.subgroups(), expected);
//! assert_eq!(parabolic_closure(&f4, &x, &budget)?.atoms(), [0, 1, 3]);
//!
//! // The centralizer of xᵐ depends only on m modulo 3.
//! assert_eq!(period(&f4, &x, &budget)?, 3);
//! # Ok::<(), garside_core::Error>(())
//! ```

pub mod artin;
pub mod braids;
mod closure;
mod diagram;
mod dual;
mod krammer;
mod order;
mod parabolic;
mod period;
mod reduction;
mod simplex;

pub use closure::parabolic_closure;
pub use dual::DualSolver;
pub use krammer::Krammer;
pub use parabolic::Parabolic;
pub use period::{krammer_period, period};
pub use reduction::{NielsenThurstonType, canonical_reduction_system, classify};
pub use simplex::{
    Simplex, maximal_standard_simplices, preserved_standard_simplices, standard_simplices,
};
pub use {garside_centralizer as centralizer, garside_conj as conj, garside_core as base};
