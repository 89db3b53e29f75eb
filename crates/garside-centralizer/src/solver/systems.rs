//! Conjugacy systems c⁻¹·xᵢ·c = yᵢ, and the centralizer of several elements.

use std::fmt;

use garside_core::support::is_central;
use garside_core::{Budget, Element, Error, Garside, Result};

use super::Solver;
use crate::Centralizer;

/// All solutions of a conjugacy system: the products z·c with z in the centralizer.
#[non_exhaustive]
pub struct Coset<G: Garside> {
    /// What commutes with all left sides.
    pub centralizer: Centralizer<G>,
    /// One solution c.
    pub conjugator: Element<G>,
}

impl<G: Garside> Coset<G> {
    /// The coset of a centralizer that holds `conjugator`.
    pub fn new(centralizer: Centralizer<G>, conjugator: Element<G>) -> Self {
        Self { centralizer, conjugator }
    }
}

impl<G: Garside> Clone for Coset<G> {
    fn clone(&self) -> Self {
        Self::new(self.centralizer.clone(), self.conjugator.clone())
    }
}

impl<G: Garside> fmt::Debug for Coset<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} times {:?}", self.centralizer, self.conjugator)
    }
}

/// An element c with c⁻¹·xᵢ·c = yᵢ for all i, or `None` if there is none.
///
/// # Errors
/// If the two lists differ in length, or the budget runs out.
pub fn solve_system<G: Garside>(
    solver: &dyn Solver<G>,
    g: &G,
    xs: &[Element<G>],
    ys: &[Element<G>],
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    if xs.len() != ys.len() {
        return Err(Error::input(format!(
            "a system needs as many right sides as left sides, not {} and {}",
            ys.len(),
            xs.len()
        )));
    }
    if xs == ys {
        return Ok(Some(Element::identity()));
    }
    if let ([x], [y]) = (xs, ys) {
        return solver.conjugator(g, x, y, budget);
    }
    let Some((xs, ys)) = essential_equations(g, xs, ys, budget)? else { return Ok(None) };
    match (&xs[..], &ys[..]) {
        ([x], [y]) => solver.conjugator(g, x, y, budget),
        _ => solver.tuple_conjugator(g, &xs, &ys, budget),
    }
}

/// A small generating set for the elements that commute with each of `elements`.
///
/// # Errors
/// If the budget runs out.
pub fn common_centralizer<G: Garside>(
    solver: &dyn Solver<G>,
    g: &G,
    elements: &[Element<G>],
    budget: &Budget,
) -> Result<Centralizer<G>> {
    if let [x] = elements {
        return solver.centralizer(g, x, budget);
    }
    let (elements, _) = essential_equations(g, elements, elements, budget)?.unwrap_or_default();
    match &elements[..] {
        [] => Centralizer::of_center(g, budget),
        [x] => solver.centralizer(g, x, budget),
        _ => solver.tuple_centralizer(g, &elements, budget),
    }
}

/// All c with c⁻¹·xᵢ·c = yᵢ for all i, or `None` if there is none. One equation is enough.
///
/// # Errors
/// If the two lists differ in length, or the budget runs out.
pub fn solution_coset<G: Garside>(
    solver: &dyn Solver<G>,
    g: &G,
    xs: &[Element<G>],
    ys: &[Element<G>],
    budget: &Budget,
) -> Result<Option<Coset<G>>> {
    let Some(conjugator) = solve_system(solver, g, xs, ys, budget)? else { return Ok(None) };
    Ok(Some(Coset::new(common_centralizer(solver, g, xs, budget)?, conjugator)))
}

type Sides<G> = (Vec<Element<G>>, Vec<Element<G>>);

/// The same system without central factors, and without the equations that then say nothing or
/// repeat another. `None` if that shows it to have no solution.
fn essential_equations<G: Garside>(
    g: &G,
    xs: &[Element<G>],
    ys: &[Element<G>],
    budget: &Budget,
) -> Result<Option<Sides<G>>> {
    let Some((xs, ys)) = without_center(g, xs, ys) else { return Ok(None) };
    let (mut left, mut right): Sides<G> = (Vec::new(), Vec::new());
    for (x, y) in xs.into_iter().zip(ys) {
        budget.check(0, 0)?;
        let forced = match left.iter().position(|earlier| *earlier == x) {
            Some(earlier) => Some(&right[earlier]),
            None => (is_central(g, &x) || is_central(g, &y)).then_some(&x),
        };
        match forced {
            Some(image) if *image != y => return Ok(None),
            Some(_) => {}
            None => {
                left.push(x);
                right.push(y);
            }
        }
    }
    Ok(Some((left, right)))
}

/// The same system with small powers of Δ, or `None` if those show it to have no solution.
pub fn without_center<G: Garside>(g: &G, xs: &[Element<G>], ys: &[Element<G>]) -> Option<Sides<G>> {
    let (mut left, mut right) = (Vec::new(), Vec::new());
    for (x, y) in xs.iter().zip(ys) {
        // Conjugates x and y have inf x ≤ sup y, so after this test both exponents become small.
        if x.inf() > y.sup() || y.inf() > x.sup() {
            return None;
        }
        let reduced = x.clone().reduced_by_center(g);
        let inf = y.inf() - x.inf() + reduced.inf();
        left.push(reduced);
        right.push(Element::from_normal_form_unchecked(inf, y.factors().to_vec()));
    }
    Some((left, right))
}
