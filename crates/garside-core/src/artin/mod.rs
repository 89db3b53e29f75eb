//! The classical and the dual structure of an Artin–Tits group of spherical type.

mod classical;
mod dual;
mod reflections;
mod small;
mod walk;

pub use classical::{Artin, CoxeterElement};
pub use dual::{DualArtin, ReflectionSet};
