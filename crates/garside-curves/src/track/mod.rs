//! Train tracks: the splitting cycle of a pseudo-Anosov braid, and what it decides.
//!
//! A pseudo-Anosov braid stretches a measured lamination by a factor λ > 1, its *dilatation*. Take a
//! train track that carries it, and keep splitting the heaviest branch. From some point on the tracks
//! repeat, up to the braid and the factor λ (Agol). The splits of one period are the tetrahedra of
//! the *veering triangulation* of the mapping torus, which depends on the conjugacy class alone. So
//! its isomorphisms are the conjugators, and its symmetries are the centralizer.
//!
//! Approximate numbers find the cycle, and an exact check accepts it.
//!
//! ```
//! use garside_curves::base::Budget;
//! use garside_curves::track::{Dilatation, Search};
//!
//! let budget = &Budget::default();
//! let cycle = |word| Search::new(3, word)?.attempt(budget);
//! let x = cycle(&[1, -2, 1, -2])?.expect("the braid is pseudo-Anosov");
//! let y = cycle(&[-2, 1, -2, 1])?.expect("so is this one");
//! assert!(x.conjugator(&y, budget)?.is_some());
//! assert_eq!(x.centralizer(budget)?.power, 2);
//!
//! let dilatation = Dilatation::of_pseudo_anosov(x, &[0, 1, 2], budget)?;
//! assert_eq!(dilatation.digits(10, budget)?, "6.8541019662");
//! assert_eq!(dilatation.polynomial(budget)?, [1.into(), (-7).into(), 1.into()]);
//! # Ok::<(), garside_curves::base::Error>(())
//! ```

mod cell;
mod cycle;
mod dilatation;
mod fixed;
mod isomorphism;
mod lamination;
mod logarithm;
mod marking;
mod newton;
mod period;
mod polynomial;
mod search;
mod splitting;
mod transition;
mod transport;
mod triangulation;
mod trigons;
mod twists;
mod veering;

pub use self::cycle::{Basis, SplittingCycle};
pub use self::dilatation::Dilatation;
pub use self::search::Search;
pub use self::veering::Prongs;
