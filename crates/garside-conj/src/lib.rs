//! Conjugacy in Garside groups: cycling and sliding, summit sets, decision and search.
//!
//! A conjugacy class is infinite, but it holds finite sets that depend on the class alone. Two
//! elements are conjugate exactly when these sets meet. [`SetKind`] names five of them; the
//! smallest is the set of sliding circuits, which [`cyclic_sliding`] leads into.
//!
//! ```
//! use garside_conj::{SetKind, SummitSet, conjugator, representative};
//! use garside_core::{Braids, Budget, Element};
//!
//! let (b4, budget) = (&Braids::new(4)?, &Budget::default());
//! let x = Element::from_word(b4, &[-2, 3, 1, 2, -3, 2])?;
//!
//! let found = representative(b4, &x, SetKind::SlidingCircuits, budget)?;
//! assert_eq!(x.conjugate(b4, &found.conjugator), found.element);
//! assert_eq!(found.element.canonical_length(), 1);
//! assert_eq!(SummitSet::new(b4, &x, SetKind::SuperSummit, budget)?.len(), 4);
//!
//! let y = Element::from_word(b4, &[3, 2])?;
//! let c = conjugator(b4, &x, &y, budget)?.expect("both are conjugate to σ₁σ₂");
//! assert_eq!(x.conjugate(b4, &c), y);
//! # Ok::<(), garside_core::Error>(())
//! ```
//!
//! Each set is connected by its [`minimal_simple_elements`], of which a vertex has at most one
//! for each atom. One breadth-first search follows them, whatever the set; [`Exploration`] keeps
//! its arrows. With the default feature `rayon`, a large search runs on the current thread pool,
//! with the same result on any number of threads.
//!
//! [`conjugator`] searches the sliding circuits, which are exponentially many for periodic and
//! reducible elements. In braid and Artin–Tits groups take a solver of `garside-crs` instead.

mod circuit;
mod conjugacy;
mod cycling;
mod exploration;
mod kind;
mod minimal;
mod orbit;
#[doc(hidden)]
pub mod parallel;
mod recurrent;
mod search;
mod set;
mod transport;
mod tuples;

pub use circuit::{Trajectory, representative, trajectory};
pub use conjugacy::{conjugator, find_conjugate};
pub use cycling::{
    Conjugate, Operation, cyclic_sliding, cycling, decycling, final_factor, initial_factor,
    is_rigid, preferred_prefix, rigidity, twisted_decycling,
};
pub use exploration::{Arrow, Exploration};
pub use garside_core as base;
pub use kind::SetKind;
pub use minimal::{least_conjugator, minimal_simple_elements};
pub use orbit::rigid_stabilizer;
pub use set::SummitSet;
pub use transport::{pullback, transport};
pub use tuples::{TupleExploration, simultaneous_conjugator};
