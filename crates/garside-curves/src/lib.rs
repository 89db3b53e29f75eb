//! Curves on a punctured disc, and what they say about braids.

mod action;
mod dynnikov;
mod shorten;
pub mod track;
mod untangle;

pub use dynnikov::Dynnikov;
pub use garside_core as base;
pub use num_bigint::BigInt;
pub use shorten::{short_word, shorten, shorten_type_b};
pub use untangle::untangle;
