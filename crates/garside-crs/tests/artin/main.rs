//! The reductions of the solver for Artin–Tits groups, against the summit sets.
//!
//! `PROPTEST_CASES=2560` makes a sweep that is ten times as large. Both proofs that a set generates
//! are searches, and may give up there on a set that is whole.

mod agreement;
mod examples;
mod generation;
mod groups;
mod normalizers;
#[allow(dead_code)]
#[path = "../reduction/samples.rs"]
mod samples;
