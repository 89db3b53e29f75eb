//! A group by generators and relators.

use garside_core::{Budget, Error, Result};

use super::matrix::invariant_factors;
use super::rules::Rules;
use super::simplify::simplified;
use super::word::{Word, product};

/// A finite presentation of a group, with its abelianization.
///
/// In a relator, `i` is the i-th generator and `-i` its inverse. In text the generators are called
/// z1, z2, …; [`Display`](std::fmt::Display) writes all that is known, and [`code`](Self::code)
/// writes input for other programs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FinitePresentation {
    generator_count: usize,
    relators: Vec<Word>,
    abelianization: Vec<u64>,
    structure: Option<String>,
}

impl FinitePresentation {
    /// The group with these relators, which are simplified. The generators stay as they are.
    ///
    /// # Errors
    /// If a letter is no generator, or the budget runs out.
    pub fn new(generator_count: usize, relators: &[Vec<i32>], budget: &Budget) -> Result<Self> {
        let unknown =
            |letter: &&i32| !(1..=generator_count).contains(&(letter.unsigned_abs() as usize));
        if let Some(letter) = relators.iter().flatten().find(unknown) {
            return Err(Error::input(format!(
                "a relator has the letter {letter}, but there are {generator_count} generators"
            )));
        }
        budget.check(0, (generator_count as u64).saturating_mul(size_of::<i128>() as u64))?;
        let relators = relators.iter().map(|relator| product(&[(relator, 1)])).collect();
        Self::with_rules(Rules::free(generator_count), relators, budget)
    }

    /// The group in which `rules` and `relators` hold.
    pub(super) fn with_rules(rules: Rules, relators: Vec<Word>, budget: &Budget) -> Result<Self> {
        let generator_count = rules.generator_count();
        let relators = simplified(rules, relators, budget)?;
        let abelianization = invariant_factors(generator_count, &relators, budget)?;
        Ok(Self { generator_count, relators, abelianization, structure: None })
    }

    /// With this name for the [`structure`](Self::structure) of the group.
    #[must_use]
    pub fn with_structure(self, name: impl Into<String>) -> Self {
        Self { structure: Some(name.into()), ..self }
    }

    /// The number of generators.
    pub fn generator_count(&self) -> usize {
        self.generator_count
    }

    /// A complete set of relators: the commutators of two generators, and then the others by
    /// length. Some may follow from the rest.
    pub fn relators(&self) -> &[Vec<i32>] {
        &self.relators
    }

    /// The invariant factors of the abelianization: first the torsion, each a divisor of the
    /// next, and then 0 for each ℤ.
    pub fn abelianization(&self) -> &[u64] {
        &self.abelianization
    }

    /// Whether the abelianization needs as many generators as there are, which proves that no
    /// fewer generate the group. If not, the set may still be a smallest one.
    pub fn is_proven_smallest(&self) -> bool {
        self.abelianization.len() == self.generator_count
    }

    /// A name for the group, such as `ℤ²` or `ℤ × B(2,1)`, where one is known.
    pub fn structure(&self) -> Option<&str> {
        self.structure.as_deref()
    }
}
