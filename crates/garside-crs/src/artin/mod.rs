//! The solver for Artin–Tits groups of spherical type.
//!
//! [`ArtinSolver`] solves the irreducible factors of a group apart. Types A and B are braids. In
//! the other types a periodic element goes through the dual structure, and a reducible one is cut
//! along a parabolic subgroup, whose factors are solved in turn. Only what is left searches its
//! sliding circuits.
//!
//! ```
//! use garside_core::{Artin, Budget, Element, Kernel};
//! use garside_crs::artin::{ArtinSolver, Reducer};
//! use garside_crs::centralizer::Solver;
//!
//! let (matrix, budget) = ("E8".parse()?, &Budget::default());
//! let (e8, solver) = (&Artin::new(&matrix), ArtinSolver::new(&matrix, Kernel::Auto));
//! let x = Element::from_word(e8, &[1, 3, 5, -6])?;
//! assert_eq!(solver.canonical_reduction_system(e8, &x, budget)?.len(), 2);
//!
//! let full_twist = Element::delta_power(e8, 2);
//! let root = solver.root(e8, &full_twist, 3, budget)?.expect("3 divides the Coxeter number");
//! assert_eq!(root.pow(e8, 3)?, full_twist);
//! # Ok::<(), garside_core::Error>(())
//! ```

mod colours;
mod cut;
mod engine;
mod factors;
mod filling;
mod general;
mod graph;
mod normalizer;
mod periodic;
mod presentations;
mod reducer;
mod reducible;
mod ribbons;
mod roots;
mod routes;
mod searches;
mod shape;
mod shortening;
mod solver;
mod spelled;
mod tubes;
mod type_b;

pub(crate) use self::factors::{embed, factor_groups, project};
pub(crate) use self::normalizer::{conjugating_ribbon, normalizing_ribbons};
pub use self::reducer::Reducer;
pub(crate) use self::shortening::shortened;
pub use self::solver::ArtinSolver;
