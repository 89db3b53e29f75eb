//! Conjugacy by a pure element: a question of membership in a permutation group.

use garside_core::support::reduced_by_pure_center;
use garside_core::{Budget, Element, Error, Garside, Product, Result};

use super::{Coset, Solver, common_centralizer, solve_system};
use crate::schreier_sims::{Chain, Letter, Symbol};

/// A pure c with c⁻¹·xᵢ·c = yᵢ for all i, or `None` if there is none. Pure means that
/// [`Element::permutation`] is the identity: for braids, that each strand ends where it starts.
///
/// # Errors
/// If the structure has no permutations, the two lists differ in length, or the budget runs out.
pub fn pure_solution<G: Garside>(
    solver: &dyn Solver<G>,
    g: &G,
    xs: &[Element<G>],
    ys: &[Element<G>],
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    permutation(g, &Element::identity())?;
    // A pure conjugator keeps each permutation.
    if xs.len() == ys.len() && xs.iter().zip(ys).any(|(x, y)| x.permutation(g) != y.permutation(g))
    {
        return Ok(None);
    }
    let Some(conjugator) = solve_system(solver, g, xs, ys, budget)? else { return Ok(None) };
    if permutation(g, &conjugator)?.is_sorted() {
        return Ok(Some(conjugator));
    }
    Coset::new(common_centralizer(solver, g, xs, budget)?, conjugator).pure_element(g, budget)
}

fn permutation<G: Garside>(g: &G, x: &Element<G>) -> Result<Vec<u32>> {
    x.permutation(g).ok_or_else(|| {
        Error::input(
            "pure elements are defined in braid and Artin-Tits groups, and not in this group",
        )
    })
}

impl<G: Garside> Coset<G> {
    /// A pure element of the coset, or `None` if it has none.
    ///
    /// # Errors
    /// If the structure has no permutations, or the budget runs out.
    pub fn pure_element(&self, g: &G, budget: &Budget) -> Result<Option<Element<G>>> {
        let generators = self.centralizer.generators();
        let mut chain = Chain::default();
        for (index, z) in generators.iter().enumerate() {
            let length = z.word_length(g).max(1);
            chain.insert(permutation(g, z)?, vec![(Symbol::Given(index), false)], length, true);
        }
        let target = permutation(g, &self.conjugator)?;
        let Some(word) = chain.express(&target, budget)? else { return Ok(None) };
        let mut values: Vec<Option<Element<G>>> = vec![None; chain.entries.len()];
        let mut needed = vec![false; chain.entries.len()];
        let mark = |needed: &mut [bool], word: &[Letter]| {
            for (symbol, _) in word {
                if let Symbol::Entry(entry) = symbol {
                    needed[*entry] = true;
                }
            }
        };
        mark(&mut needed, &word);
        for entry in (0..needed.len()).rev() {
            if needed[entry] {
                mark(&mut needed, &chain.entries[entry].word);
            }
        }
        let mut factors = 0;
        let mut evaluate = |values: &[Option<Element<G>>], word: &[Letter]| {
            let mut product = Product::default();
            for &(symbol, inverted) in word {
                let z = match symbol {
                    Symbol::Given(index) => &generators[index],
                    Symbol::Entry(entry) => {
                        values[entry].as_ref().expect("earlier entries come first")
                    }
                };
                factors += z.canonical_length();
                budget.check(0, (factors * g.simple_bytes()) as u64)?;
                product.mul(g, &if inverted { z.inverse(g) } else { z.clone() });
            }
            Ok::<_, Error>(product.finish(g))
        };
        for entry in (0..needed.len()).filter(|&entry| needed[entry]) {
            values[entry] = Some(evaluate(&values, &chain.entries[entry].word)?);
        }
        Ok(Some(reduced_by_pure_center(g, evaluate(&values, &word)?.mul(g, &self.conjugator))))
    }
}
