//! Curves on a punctured disc, and what they say about braids.
//!
//! A braid on n strands is a motion of n punctures in a disc, so it moves the curves in that disc.
//! [`Dynnikov`] coordinates describe a family of curves by 2n integers. On the standard family the
//! action is faithful, which solves the word problem without any normal form:
//!
//! ```
//! use garside_curves::Dynnikov;
//! use garside_curves::base::{Budget, Result};
//!
//! let image = |word: &[i32]| -> Result<Dynnikov> {
//!     let mut curves = Dynnikov::standard(3)?;
//!     curves.act(word, &Budget::default())?;
//!     Ok(curves)
//! };
//! assert_eq!(image(&[])?.to_string(), "(0, 1; 0, 1; 0, 1)");
//! assert_eq!(image(&[1])?.to_string(), "(1, 0; 0, 2; 0, 1)");
//! assert_eq!(image(&[1, 2, 1])?, image(&[2, 1, 2])?);
//! # Ok::<(), garside_curves::base::Error>(())
//! ```
//!
//! A pseudo-Anosov braid stretches curves exponentially. The image still remembers the braid:
//! [`untangle`] undoes, again and again, the letter that shortens the curves most.
//!
//! ```
//! use garside_curves::base::Budget;
//! use garside_curves::{Dynnikov, untangle};
//!
//! let budget = Budget::default();
//! let word = [1, -2].repeat(100);
//! let mut curves = Dynnikov::standard(3)?;
//! curves.act(&word, &budget)?;
//! assert!(curves.b()[0].bits() > 130);
//! assert_eq!(untangle(&curves, &budget)?, word);
//! # Ok::<(), garside_curves::base::Error>(())
//! ```
//!
//! The word that comes out is short, whichever word went in. [`shorten`] and [`shorten_type_b`] use
//! that on a word, and [`short_word`] on an element, whose normal form can be far longer:
//!
//! ```
//! use garside_curves::base::{Braids, Budget, Element, Random};
//! use garside_curves::{short_word, shorten};
//!
//! let budget = Budget::default();
//! assert_eq!(shorten(3, &[1, 2, 1, -2, -1], &budget)?, [2]);
//!
//! let b32 = Braids::new(32)?;
//! let x = Element::from_word(&b32, &Random::new(1).word(&b32, 1500)?)?;
//! assert!(x.word(&b32)?.len() > 5000);
//! assert!(short_word(&b32, &x, &budget)?.len() < 1000);
//! # Ok::<(), garside_curves::base::Error>(())
//! ```
//!
//! The module [`track`] follows the stretched curves to their limit.

mod action;
mod dynnikov;
pub mod track;
mod words;

pub use dynnikov::Dynnikov;
pub use garside_core as base;
pub use num_bigint::BigInt;
pub use words::{short_word, shorten, shorten_type_b, untangle};
