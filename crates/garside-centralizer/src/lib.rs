//! Centralizers in Garside groups, and what builds on them.
//!
//! The elements that commute with x are the loops of its summit graph. [`centralizer`] finds
//! them by the fastest route that applies, and returns a small set of short generators. One is
//! dropped only where it is shown to be a product of the others.
//!
//! ```
//! use garside_centralizer::{Route, centralizer};
//! use garside_core::{Braids, Budget, Element};
//!
//! let (b4, budget) = (&Braids::new(4)?, &Budget::default());
//! let z = centralizer(b4, &Element::from_word(b4, &[1])?, budget)?;
//! let words: Result<Vec<_>, _> = z.generators().iter().map(|z| z.word(b4)).collect();
//! assert_eq!(words?, [vec![1], vec![3], vec![2, 1, 1, 2]]);
//!
//! // A generic braid needs no graph, and has two generators.
//! let b3 = &Braids::new(3)?;
//! let z = centralizer(b3, &Element::from_word(b3, &[1, 1, -2, 1, -2])?, budget)?;
//! assert_eq!((z.generators().len(), z.route()), (2, Route::MinimalUltraSummitSet));
//! # Ok::<(), garside_core::Error>(())
//! ```
//!
//! # Which solver to take
//!
//! The functions at the root of this crate search summit sets. That works in every Garside group,
//! but takes exponential time on periodic and reducible elements, such as most short words.
//! **In braid and Artin–Tits groups, take a [`Solver`] from `garside-crs`** and call its methods, or
//! pass it to the functions of [`solver`]. The crate `garside` makes that choice for you.

mod axis;
mod centralizer;
mod generic;
mod options;
#[doc(hidden)]
pub mod parallel;
mod periodic;
mod powers;
pub mod presentation;
mod root;
mod schreier_sims;
mod small;
pub mod solver;
mod summit_sets;
mod tuples;
pub mod twisted;
mod wreath;

pub use centralizer::{Centralizer, centralizer, centralizer_with};
pub use options::{Method, Options, Route};
pub use powers::logarithm;
pub use root::root;
#[doc(hidden)]
pub use root::root_without_search;
pub use small::small_generating_set;
pub use solver::{Class, Coset, Solver};
pub use summit_sets::{
    census, census_with, common_centralizer, pure_conjugator, solution_coset, solve_system,
};
pub use {garside_conj as conj, garside_core as base, garside_graph as graph};
