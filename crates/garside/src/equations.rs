//! Conjugators, conjugacy systems, roots and the Hurwitz action.

use std::slice;

use garside_centralizer::solver;
use garside_core::{Error, Result};

use crate::dispatch::dispatch;
use crate::{Centralizer, Element, Group};

impl Element {
    /// An element c with c⁻¹·`self`·c = `other`, if there is one. It is as short modulo the
    /// centralizer as is cheap to find.
    ///
    /// # Errors
    /// If the groups differ, or a limit is met.
    pub fn conjugator(&self, other: &Self) -> Result<Option<Self>> {
        self.group.solve_system(slice::from_ref(self), slice::from_ref(other))
    }

    /// An element r with rᵏ = `self` for k = `degree`, if there is one.
    ///
    /// # Errors
    /// If `degree` is 0, or a limit is met.
    pub fn root(&self, degree: i64) -> Result<Option<Self>> {
        let group = &self.group;
        group.run(|budget| {
            let root = dispatch!(group, |g| {
                group.solver(g)?.root(g, self.raw(g), degree, budget)?.map(|r| group.checked(r))
            });
            root.map(|root| root?.spelled_like(&[self], budget)).transpose()
        })
    }

    /// A pure element c with c⁻¹·`self`·c = `other`, if there is one.
    ///
    /// # Errors
    /// If the groups differ or have no [permutations](Self::permutation), or a limit is met.
    pub fn pure_conjugator(&self, other: &Self) -> Result<Option<Self>> {
        self.group.pure_solution(slice::from_ref(self), slice::from_ref(other))
    }
}

impl Group {
    /// An element c with c⁻¹·xᵢ·c = yᵢ for all i, if there is one. All solutions are then the
    /// z·c with z in the [`common_centralizer`](Self::common_centralizer) of the xᵢ.
    ///
    /// # Errors
    /// If the lists differ in length or hold an element of another group, or a limit is met.
    pub fn solve_system(&self, xs: &[Element], ys: &[Element]) -> Result<Option<Element>> {
        self.solution(xs, ys, false)
    }

    /// A pure solution of the same system, if there is one.
    ///
    /// # Errors
    /// As for [`solve_system`](Self::solve_system) and [`Element::pure_conjugator`].
    pub fn pure_solution(&self, xs: &[Element], ys: &[Element]) -> Result<Option<Element>> {
        if self.identity().permutation().is_none() {
            return Err(Error::input(format!(
                "pure elements need a braid or Artin-Tits group, not {self}"
            )));
        }
        self.solution(xs, ys, true)
    }

    fn solution(&self, xs: &[Element], ys: &[Element], pure: bool) -> Result<Option<Element>> {
        self.run(|budget| {
            let found = dispatch!(self, |g| {
                let solve = if pure { solver::pure_solution } else { solver::short_solution };
                let (xs, ys) = (self.admit_all(g, xs)?, self.admit_all(g, ys)?);
                solve(self.solver(g)?, g, &xs, &ys, budget)?.map(|c| self.checked(c))
            });
            let inputs = Vec::from_iter(xs.iter().chain(ys));
            found.map(|c| c?.spelled_like(&inputs, budget)).transpose()
        })
    }

    /// The elements that commute with each of `elements`.
    ///
    /// # Errors
    /// If one belongs to another group, or a limit is met.
    pub fn common_centralizer(&self, elements: &[Element]) -> Result<Centralizer> {
        self.run(|budget| {
            let found = dispatch!(self, |g| {
                let xs = self.admit_all(g, elements)?;
                self.centralizer(solver::common_centralizer(self.solver(g)?, g, &xs, budget)?)?
            });
            found.spelled_like(&Vec::from_iter(elements), budget)
        })
    }

    /// The tuple after the Hurwitz action of a braid on as many strands as it has entries. The
    /// letter i turns the entries (a, b) at i and i + 1 into (b, b⁻¹·a·b).
    ///
    /// # Errors
    /// If a letter does not fit the tuple, an entry belongs to another group, or a limit is met.
    pub fn hurwitz(&self, tuple: &[Element], braid: &[i32]) -> Result<Vec<Element>> {
        self.run(|budget| {
            let moved = dispatch!(self, |g| {
                self.checked_all(garside_core::hurwitz(
                    g,
                    &self.admit_all(g, tuple)?,
                    braid,
                    budget,
                )?)?
            });
            // The entries are conjugates of the given ones, so they are no higher powers of them.
            let given = |x: Element| match tuple.iter().find(|given| **given == x) {
                Some(given) => x.spelled(given.spelling.clone()),
                None => x,
            };
            Ok(moved.into_iter().map(given).collect())
        })
    }
}
