//! Curves on a punctured disc, and what they say about braids.

pub mod track;

pub use garside_core as base;
