//! Curves on a punctured disc, and what they say about braids.

mod action;
mod dynnikov;
pub mod track;
mod words;

pub use dynnikov::Dynnikov;
pub use garside_core as base;
pub use num_bigint::BigInt;
pub use words::{short_word, shorten, shorten_type_b, untangle};
