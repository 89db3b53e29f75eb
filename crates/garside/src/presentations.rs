//! Presentations of centralizers, and words in their generators.

use garside_centralizer::presentation::{FinitePresentation, Formula};
use garside_core::Result;

use crate::dispatch::dispatch;
use crate::{Centralizer, Element};

/// The generators of a centralizer, and all relations among them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Presented {
    /// The generators z1, z2, ….
    pub centralizer: Centralizer,
    /// The relators, the abelianization and, where it is known, a name for the group.
    pub presentation: FinitePresentation,
}

/// An element of a centralizer, in terms of its generators.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Expression {
    /// The generators z1, z2, …, which are those of [`Element::centralizer_presentation`].
    pub centralizer: Centralizer,
    /// The element as a product of their powers.
    pub formula: Formula,
}

impl Element {
    /// A small generating set of the centralizer, with a complete set of relators.
    ///
    /// ```
    /// let found = garside::Group::braids(4)?.parse("1")?.centralizer_presentation()?;
    /// assert_eq!(found.presentation.abelianization(), [0, 0, 0]);
    /// assert!(found.presentation.is_proven_smallest());
    /// # Ok::<(), garside::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a limit is met.
    pub fn centralizer_presentation(&self) -> Result<Presented> {
        let group = &self.group;
        group.run(|budget| {
            let (centralizer, presentation) = dispatch!(group, |g| {
                let (z, rest) = group.solver(g)?.presentation(g, self.raw(g), budget)?.into_parts();
                (group.centralizer(z)?, rest)
            });
            Ok(Presented { centralizer: centralizer.spelled_like(&[self], budget)?, presentation })
        })
    }

    /// `other` in the generators of the centralizer, or `None` if it does not commute with `self`.
    ///
    /// ```
    /// let b4 = garside::Group::braids(4)?;
    /// let found = b4.parse("1")?.express(&b4.parse("3 1 3")?)?.expect("they commute");
    /// assert_eq!(found.formula.word(&garside::Budget::default())?.len(), 3);
    /// # Ok::<(), garside::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the groups differ, or a limit is met.
    pub fn express(&self, other: &Self) -> Result<Option<Expression>> {
        let (group, other) = (&self.group, self.group.admit(other)?);
        group.run(|budget| {
            let (centralizer, formula) = dispatch!(group, |g| {
                let found = group.solver(g)?.express(g, self.raw(g), other.raw(g), budget)?;
                let Some((z, formula)) = found.map(|found| found.into_parts()) else {
                    return Ok(None);
                };
                (group.centralizer(z)?, formula)
            });
            Ok(Some(Expression {
                centralizer: centralizer.spelled_like(&[self], budget)?,
                formula,
            }))
        })
    }
}
