//! The operations of [`solver`] with the solver [`SummitSets`], under the names of their own.

use std::slice;

use garside_core::{Budget, Element, Garside, Result};

use crate::solver::{self, SummitSets};
use crate::{Centralizer, Class, Coset};

/// [`solver::census`] by the summit sets.
///
/// # Errors
/// As for that function.
pub fn census<G: Garside>(g: &G, length: usize, budget: &Budget) -> Result<Vec<Class<G>>> {
    solver::census(&SummitSets, g, length, budget)
}

/// A [`census`] whose centralizers come from another function.
///
/// # Errors
/// As for [`census`], and those of `centralizer`.
pub fn census_with<G: Garside>(
    g: &G,
    length: usize,
    centralizer: fn(&G, &Element<G>, &Budget) -> Result<Centralizer<G>>,
    budget: &Budget,
) -> Result<Vec<Class<G>>> {
    solver::census_by(&|x| centralizer(g, x, budget), g, length, budget)
}

/// [`solver::solve_system`] by the summit sets.
///
/// # Errors
/// As for that function.
pub fn solve_system<G: Garside>(
    g: &G,
    xs: &[Element<G>],
    ys: &[Element<G>],
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    solver::solve_system(&SummitSets, g, xs, ys, budget)
}

/// [`solver::common_centralizer`] by the summit sets.
///
/// # Errors
/// As for that function.
pub fn common_centralizer<G: Garside>(
    g: &G,
    elements: &[Element<G>],
    budget: &Budget,
) -> Result<Centralizer<G>> {
    solver::common_centralizer(&SummitSets, g, elements, budget)
}

/// [`solver::solution_coset`] by the summit sets.
///
/// # Errors
/// As for that function.
pub fn solution_coset<G: Garside>(
    g: &G,
    xs: &[Element<G>],
    ys: &[Element<G>],
    budget: &Budget,
) -> Result<Option<Coset<G>>> {
    solver::solution_coset(&SummitSets, g, xs, ys, budget)
}

/// [`solver::pure_solution`] of the one equation c⁻¹·x·c = y, by the summit sets.
///
/// # Errors
/// As for that function.
pub fn pure_conjugator<G: Garside>(
    g: &G,
    x: &Element<G>,
    y: &Element<G>,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    solver::pure_solution(&SummitSets, g, slice::from_ref(x), slice::from_ref(y), budget)
}
