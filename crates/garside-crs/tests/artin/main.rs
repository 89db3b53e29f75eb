//! The reductions of the solver for Artin–Tits groups, against the summit sets.
//!
//! `PROPTEST_CASES=10000` makes a sweep that is forty times as large.

mod agreement;
mod examples;
mod generation;
mod groups;
mod normalizers;
#[allow(dead_code)]
#[path = "../reduction/samples.rs"]
mod samples;
