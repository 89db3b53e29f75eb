//! The solver for Artin–Tits groups of spherical type.

mod engine;
mod reducer;
mod solver;
mod spelled;

pub use self::reducer::Reducer;
pub use self::solver::ArtinSolver;
