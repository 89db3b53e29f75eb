//! One trait for the basic problems, and the operations that are written against it.
//!
//! A [`Solver`] finds centralizers, conjugators and roots. [`SummitSets`] does so in every Garside
//! group. `garside-crs` has solvers for braid and Artin–Tits groups, which cut a problem into
//! smaller ones and are exponentially faster on periodic and reducible elements. All that builds
//! on these problems is a function of this module, and takes whichever solver it is given.
//!
//! ```
//! use garside_centralizer::solver::{self, SummitSets};
//! use garside_core::{Braids, Budget, Element};
//!
//! let (b4, budget) = (&Braids::new(4)?, &Budget::default());
//! let (s1, s3) = (Element::from_word(b4, &[1])?, Element::from_word(b4, &[3])?);
//! let (xs, ys) = ([s1.clone(), s3.clone()], [s3, s1]);
//! let c = solver::solve_system(&SummitSets, b4, &xs, &ys, budget)?.expect("Δ is a solution");
//! assert_eq!(xs[0].conjugate(b4, &c), ys[0]);
//! assert!(solver::pure_solution(&SummitSets, b4, &xs, &ys, budget)?.is_none());
//! # Ok::<(), garside_core::Error>(())
//! ```

mod census;
mod classes;
mod pure;
mod short;
mod systems;

use garside_core::support::cancelled;
use garside_core::{Budget, Element, ErrorKind, Garside, Result};

pub(crate) use self::census::census_by;
pub use self::census::{Class, census};
pub use self::classes::{ClassKey, classes};
pub use self::pure::pure_solution;
pub use self::short::short_solution;
#[doc(hidden)]
pub use self::systems::without_center;
pub use self::systems::{Coset, common_centralizer, solution_coset, solve_system};
use crate::presentation::support::{Description, commute};
use crate::presentation::{Expression, Presented};
use crate::{Centralizer, tuples};

/// A way to solve the basic problems in the groups of type `G`. Each method has the summit-set
/// algorithm as its default, and fails only if its arguments have no meaning or the budget runs out.
#[allow(clippy::missing_errors_doc)]
pub trait Solver<G: Garside>: Sync {
    /// A small generating set for the elements that commute with `x`.
    fn centralizer(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Centralizer<G>> {
        crate::centralizer(g, x, budget)
    }

    /// A small generating set for the elements that commute with `x`, and all its relations.
    ///
    /// The generators are those of [`centralizer`](Self::centralizer), unless no words in them are
    /// found for the generators whose relations are known, or the relations would be far longer.
    fn presentation(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Presented<G>> {
        Description::by_graph(g, x, &self.centralizer(g, x, budget)?, budget)?
            .presentation(None, budget)
    }

    /// `z` as a word in the generators of [`presentation`](Self::presentation), or `None` if it
    /// does not commute with `x`. The word is checked, and need not be a shortest one.
    fn express(
        &self,
        g: &G,
        x: &Element<G>,
        z: &Element<G>,
        budget: &Budget,
    ) -> Result<Option<Expression<G>>> {
        if !commute(g, x, z) {
            return Ok(None);
        }
        let found = self.centralizer(g, x, budget)?;
        Description::by_graph(g, x, &found, budget)?.express(x, z, budget).map(Some)
    }

    /// An element c with c⁻¹·x·c = y, or `None` if there is none.
    fn conjugator(
        &self,
        g: &G,
        x: &Element<G>,
        y: &Element<G>,
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        garside_conj::conjugator(g, x, y, budget)
    }

    /// An element r with rᵏ = `x` for k = `degree`, which is not 0, or `None` if there is none.
    fn root(
        &self,
        g: &G,
        x: &Element<G>,
        degree: i64,
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        crate::root(g, x, degree, budget)
    }

    /// The hard case of [`common_centralizer`], which is the function to call: there are two
    /// entries or more, all different, and none is a central power of Δ or has a large one.
    fn tuple_centralizer(
        &self,
        g: &G,
        xs: &[Element<G>],
        budget: &Budget,
    ) -> Result<Centralizer<G>> {
        tuples::centralizer(g, xs, budget)
    }

    /// The hard case of [`solve_system`], which is the function to call: `xs` is as for
    /// [`tuple_centralizer`](Self::tuple_centralizer), and `ys` is as long.
    fn tuple_conjugator(
        &self,
        g: &G,
        xs: &[Element<G>],
        ys: &[Element<G>],
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        tuples::conjugator(g, xs, ys, budget)
    }

    /// An invariant of the class of `x`, by which [`classes`] sorts the elements that have many
    /// sliding circuits. With `None`, which must hold for the whole class, it lists the circuits.
    fn class_key(&self, _g: &G, _x: &Element<G>, _budget: &Budget) -> Result<Option<ClassKey>> {
        Ok(None)
    }

    /// A short word for `x` in the standard generators, which depends on the element alone.
    fn word(&self, g: &G, x: &Element<G>, _budget: &Budget) -> Result<Vec<i32>> {
        x.word(g)
    }

    /// A short word for `x` that is no longer than `word`, which must be one for `x`.
    fn respell(&self, g: &G, x: &Element<G>, word: &[i32], budget: &Budget) -> Result<Vec<i32>> {
        match self.word(g, x, budget) {
            Ok(own) if own.len() <= word.len() => Ok(own),
            Err(error) if error.progress().is_some() || error.kind() != ErrorKind::Limit => {
                Err(error)
            }
            _ => Ok(cancelled(g, word.to_vec())),
        }
    }
}

/// The solver for every Garside group, and the reference for all others: it searches the sliding
/// circuits, which can be exponentially many unless the element is generic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SummitSets;

impl<G: Garside> Solver<G> for SummitSets {}
