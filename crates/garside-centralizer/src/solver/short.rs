//! A short conjugator among all that there are.

use garside_core::{Budget, Element, Garside, Result};

use super::{Solver, common_centralizer, solve_system};

/// The vertices for each factor that a centralizer may cost when it only serves to shorten.
const VERTICES_PER_FACTOR: u64 = 64;
/// Pairs of generators are tried as one step if there are at most this many generators.
const FEW_GENERATORS: usize = 6;

/// As [`solve_system`], but the solution c is then shortened within its coset Z·c, as far as the
/// centralizer Z is cheap to find and its generators lead downhill.
///
/// # Errors
/// As for [`solve_system`].
pub fn short_solution<G: Garside>(
    solver: &dyn Solver<G>,
    g: &G,
    xs: &[Element<G>],
    ys: &[Element<G>],
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    let Some(c) = solve_system(solver, g, xs, ys, budget)? else { return Ok(None) };
    let c = c.reduced_by_center(g);
    if is_short_enough(g, &c, xs, ys) {
        return Ok(Some(c));
    }
    let factors: usize = xs.iter().map(|x| x.canonical_length() + 1).sum();
    let allowance = VERTICES_PER_FACTOR * (factors + g.generator_count()) as u64;
    let found = budget.attempt(allowance, |budget| common_centralizer(solver, g, xs, budget))?;
    match found {
        Some(centralizer) => descend(g, c, centralizer.generators(), budget).map(Some),
        None => Ok(Some(c)),
    }
}

/// No conjugator is shorter than half the difference in length of the two sides. One that is
/// within a quarter of that bound, as that of a generic pair is, has little to lose.
fn is_short_enough<G: Garside>(
    g: &G,
    c: &Element<G>,
    xs: &[Element<G>],
    ys: &[Element<G>],
) -> bool {
    let length = c.word_length(g);
    let mut differences =
        xs.iter().zip(ys).map(|(x, y)| x.word_length(g).abs_diff(y.word_length(g)));
    length <= 1 || differences.any(|difference| length <= difference / 2 + difference / 8)
}

/// Multiplies `c` on the left by generators while that shortens it.
fn descend<G: Garside>(
    g: &G,
    mut c: Element<G>,
    generators: &[Element<G>],
    budget: &Budget,
) -> Result<Element<G>> {
    let mut steps = Vec::new();
    for z in generators {
        steps.extend([z.clone(), z.inverse(g)]);
    }
    let single = steps.len();
    let mut length = c.word_length(g);
    loop {
        let before = length;
        for step in &steps {
            loop {
                budget.check(0, 0)?;
                let next = step.mul(g, &c).reduced_by_center(g);
                let next_length = next.word_length(g);
                if next_length >= length {
                    break;
                }
                (c, length) = (next, next_length);
            }
        }
        if length < before {
            continue;
        }
        if steps.len() > single || !(2..=FEW_GENERATORS).contains(&generators.len()) {
            return Ok(c);
        }
        // No single step helps, so look over the next ridge.
        for first in 0..single {
            for second in (0..single).filter(|second| second / 2 != first / 2) {
                steps.push(steps[first].mul(g, &steps[second]));
            }
        }
    }
}
