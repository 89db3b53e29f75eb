//! Presentations of centralizers, and words in their generators.
//!
//! [`Solver::presentation`](crate::Solver::presentation) says which group the generators generate,
//! and [`Solver::express`](crate::Solver::express) how an element is written in them.
//!
//! ```
//! use garside_centralizer::solver::{Solver, SummitSets};
//! use garside_core::{Braids, Budget, Element};
//!
//! let (b4, budget) = (&Braids::new(4)?, &Budget::default());
//! let x = Element::from_word(b4, &[1])?;
//! // The generators are σ₁, σ₃ and σ₂σ₁²σ₂.
//! let (_, group) = SummitSets.presentation(b4, &x, budget)?.into_parts();
//! assert_eq!(group.relations(), ["z1 commutes with z2, z3", "z2 z3 z2 z3 = z3 z2 z3 z2"]);
//! assert_eq!(group.abelianization(), [0, 0, 0]);
//! assert!(group.is_proven_smallest());
//!
//! let z = Element::from_word(b4, &[3, 2, 1, 1, 2, -3])?;
//! let found = SummitSets.express(b4, &x, &z, budget)?.expect("they commute");
//! assert_eq!(found.formula().word(budget)?, [2, 3, -2]);
//! # Ok::<(), garside_core::Error>(())
//! ```

mod alphabet;
mod answers;
mod change;
mod commutations;
mod description;
mod finite;
mod formula;
mod graph;
pub(crate) mod matrix;
mod models;
mod plane;
mod rules;
mod shape;
mod simplify;
mod text;
mod whole_group;
#[doc(hidden)]
pub mod word;

pub use self::answers::{Expression, Presented};
pub use self::finite::FinitePresentation;
pub use self::formula::Formula;
pub use self::text::AlgebraSystem;

/// What the solvers of this workspace build their presentations from. It is no part of the API.
#[doc(hidden)]
pub mod support {
    pub use super::alphabet::Alphabet;
    pub use super::description::{Description, commute};
    pub use super::graph::graph_model;
    pub use super::models::{Model, evident_model};
    pub use super::plane::coordinates;
    pub use super::rules::Rules;
    pub use super::text::{in_digits, raised};
    pub use crate::small::{History, reduced_among_neighbours};
}
