//! Exact computation in braid groups and other Garside groups.
//!
//! ```
//! let b4 = garside::Group::braids(4)?;
//! for generator in b4.element(&[1])?.centralizer()?.generators() {
//!     println!("{generator}");
//! }
//! # Ok::<(), garside::Error>(())
//! ```
//!
//! A [`Group`] is chosen at run time, and makes [`Element`]s from lists of letters or from text.
//! An element is always in normal form, so `==` solves the word problem. The conjugate of x by c
//! is c⁻¹·x·c throughout.
//!
//! ```
//! use garside::{Group, SetKind};
//!
//! let b4 = Group::braids(4)?;
//! let (x, y) = (b4.parse("s1 s2")?, b4.parse("σ₃σ₂")?);
//! let c = x.conjugator(&y)?.expect("they are conjugate");
//! assert_eq!(x.conjugate(&c)?, y);
//! assert_eq!(x.summit_set(SetKind::SuperSummit)?.len(), 4);
//!
//! // The same methods work in every group.
//! let e8: Group = "artin:E8".parse()?;
//! assert_eq!(e8.parse("(1 2 3 4 5 6 7 8)^15")?, e8.delta());
//! assert!(x.mul(&e8.delta()).is_err());
//! # Ok::<(), garside::Error>(())
//! ```
//!
//! Searches can grow exponentially. Each obeys the [`Limits`] of its group, and fails with an
//! [`Error`] that says how far it came. Large ones run on the current `rayon` thread pool.
//!
//! The algorithms are in the crates below this one, generic over a [`Garside`](base::Garside)
//! structure. Use them for a structure of your own, or to work with simple elements directly.
//! There you choose the [`Solver`](centralizer::Solver) that a group picks here:
//!
//! | structure | solver |
//! | --- | --- |
//! | classical braids | [`BraidSolver`](crs::braids::BraidSolver) |
//! | classical Artin–Tits groups | [`ArtinSolver`](crs::artin::ArtinSolver) |
//! | their dual structures | [`DualSolver`](crs::DualSolver) |
//! | any other | [`SummitSets`](centralizer::solver::SummitSets) |

mod centralizers;
mod conjugacy;
mod conversion;
mod describe;
mod diagram;
mod dispatch;
mod dynamics;
mod element;
mod equations;
mod graphs;
mod group;
mod normal_form;
mod operators;
mod parabolic;
mod presentations;
mod random;
mod reduction;
mod roles;
mod spelling;
#[cfg(feature = "serde")]
mod stored;
mod structures;
mod text;
mod twisted;

pub use garside_centralizer::presentation::{AlgebraSystem, FinitePresentation, Formula};
pub use garside_centralizer::{Method, Options as CentralizerOptions, Route};
pub use garside_conj::{Operation, SetKind};
pub use garside_core::{
    Budget, CoxeterMatrix, Error, ErrorKind, Kernel, Limits, MAX_EXPONENT, MAX_STRANDS,
    MAX_WORD_LENGTH, Progress, Random, Result, notation,
};
pub use garside_crs::NielsenThurstonType;
pub use garside_crs::braids::{Curve, Prongs};
pub use garside_curves::{BigInt, Dynnikov};
pub use garside_graph::Colour;
pub use {
    garside_centralizer as centralizer, garside_conj as conj, garside_core as base,
    garside_crs as crs, garside_curves as curves, garside_graph as graph,
};

pub use self::centralizers::{Centralizer, Class};
pub use self::conjugacy::{Conjugate, SummitSet};
pub use self::describe::Description;
pub use self::diagram::Diagram;
pub use self::dynamics::Dilatation;
pub use self::element::Element;
pub use self::graphs::{Arrow, SummitGraph};
pub use self::group::Group;
pub use self::normal_form::{NormalForm, Side};
pub use self::parabolic::Subgroup;
pub use self::presentations::{Expression, Presented};
pub use self::reduction::{Component, Decomposition};
pub use self::roles::Role;
pub use self::twisted::Twist;
