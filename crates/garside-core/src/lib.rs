//! Garside structures, and their elements in normal form.
//!
//! A Garside group has a finite lattice of *simple* elements between 1 and a top element Δ. In a
//! braid group they are the positive braids in which no two strands cross twice. Each element
//! has one *left normal form* Δᵖ·x₁⋯xₗ, where every factor xᵢ is simple and as large as it can
//! be. An [`Element`] is always in that form, so `==` solves the word problem.
//!
//! ```
//! use garside_core::{Braids, Element};
//!
//! let b3 = Braids::new(3)?;
//! let x = Element::from_word(&b3, &[1, 2, 1])?;
//! assert_eq!(x, Element::from_word(&b3, &[2, 1, 2])?);
//! assert_eq!(x, Element::delta_power(&b3, 1));
//!
//! let y = Element::from_word(&b3, &[1, -2])?;
//! assert_eq!((y.inf(), y.sup(), y.canonical_length()), (-1, 1, 2));
//! assert_eq!(y.conjugate(&b3, &x).word(&b3)?, [2, -1]);
//! # Ok::<(), garside_core::Error>(())
//! ```
//!
//! The structure is a value that implements [`Garside`], and is passed to each operation.
//! [`Braids`] works on any number of strands; [`Kernel::run`] hands generic code the fastest
//! representation for a given number of strands on this processor.
//!
//! | structure | group | simple elements |
//! | --- | --- | --- |
//! | [`Braids`] | braids | permutations |
//! | [`DualBraids`] | braids, with band generators | non-crossing partitions |
//! | [`Artin`] | the Artin–Tits group of a [`CoxeterMatrix`] | the Coxeter group |
//! | [`DualArtin`] | the same, with all reflections as atoms | divisors of a Coxeter element |
//! | [`TorusKnot`] | ⟨x, y ∣ xᵖ = y^q⟩ | powers of x or y |
//! | [`Monoid`] | that of a [`Presentation`], or of an exceptional [`ComplexType`] | a list |
//! | [`DualMonomial`] | the braid group of G(d,1,n) or G(e,e,n) | divisors of a Coxeter element |
//! | [`CorranPicantin`] | the braid group of G(e,e,n) | monomial matrices |
//! | [`Twisted`] | any of these, extended by an [`Automorphism`] | pairs |
//!
//! One group can have several structures, each with its own normal form:
//!
//! ```
//! use garside_core::{Artin, DualArtin, Element};
//!
//! let matrix = "F4".parse()?;
//! let (classical, dual) = (Artin::new(&matrix), DualArtin::new(&matrix)?);
//! let x = Element::from_word(&classical, &[4, 3, 2, 1])?;
//! assert_eq!((x.inf(), x.sup()), (0, 1));
//! assert_eq!(dual.from_classical(&classical, &x)?, Element::delta_power(&dual, 1));
//! # Ok::<(), garside_core::Error>(())
//! ```
//!
//! A structure of your own needs ten methods, and [`laws::check`] tests them.

mod artin;
mod braid;
mod budget;
mod complex;
mod convert;
mod corran_picantin;
mod coxeter;
mod cycles;
pub mod describe;
mod dual_braid;
mod element;
mod error;
pub mod laws;
mod layers;
mod monoid;
mod monomial;
pub mod notation;
mod opposite;
mod random;
mod row;
mod structure;
#[doc(hidden)]
pub mod support;
mod torus;
mod twisted;

pub use artin::{Artin, CoxeterElement, DualArtin, ReflectionSet};
pub use braid::{
    BraidStructure, BraidTask, Braids, Braids6, Braids16, Braids64, Kernel, MAX_STRANDS,
    Permutation, PermutationIndex, PermutationLanes,
};
pub use budget::{Budget, Limits, Progress};
pub use complex::{ComplexType, DualMonoid, DualMonomial};
pub use corran_picantin::CorranPicantin;
pub use coxeter::{CoxeterComponent, CoxeterMatrix, CoxeterType};
pub use dual_braid::{DualBraids, NonCrossingPartition};
pub use element::{
    Element, MAX_EXPONENT, MAX_WORD_LENGTH, Product, RightNormalForm, Splittings, hurwitz,
};
pub use error::{Error, ErrorKind, Result};
pub use monoid::{Monoid, Presentation, SimpleIndex};
pub use monomial::Monomial;
pub use random::Random;
pub use structure::{ArtinTits, Garside, Sign};
pub use torus::{TorusKnot, TorusPower};
pub use twisted::{Automorphism, Twisted};
