//! The answers of a solver: generators together with words in them.

use std::fmt;

use garside_core::{Element, Garside, Result};

use super::{FinitePresentation, Formula};
use crate::Centralizer;

/// The generators of a centralizer, and all relations among them.
pub struct Presented<G: Garside> {
    centralizer: Centralizer<G>,
    presentation: FinitePresentation,
}

/// The generators of a centralizer, and one of its elements as a word in them.
pub struct Expression<G: Garside> {
    centralizer: Centralizer<G>,
    formula: Formula,
}

/// The images of the generators, in the same order.
fn mapped<G: Garside, H: Garside>(
    centralizer: &Centralizer<G>,
    image: &mut dyn FnMut(&Element<G>) -> Result<Element<H>>,
) -> Result<Centralizer<H>> {
    let mut images = Vec::new();
    for z in centralizer.generators() {
        images.push(image(z)?);
    }
    Ok(Centralizer::new(images, centralizer.route()))
}

impl<G: Garside> Presented<G> {
    /// The result of a route that is implemented elsewhere. `presentation` is on the generators
    /// of `centralizer`.
    pub fn new(centralizer: Centralizer<G>, presentation: FinitePresentation) -> Self {
        Self { centralizer, presentation }
    }

    /// The generators, and how they were found.
    pub fn centralizer(&self) -> &Centralizer<G> {
        &self.centralizer
    }

    /// The relators, the abelianization and the structure.
    pub fn presentation(&self) -> &FinitePresentation {
        &self.presentation
    }

    /// Both, by value.
    pub fn into_parts(self) -> (Centralizer<G>, FinitePresentation) {
        (self.centralizer, self.presentation)
    }

    /// Carries the generators through an isomorphism, and keeps the relators.
    ///
    /// # Errors
    /// Those of `image`.
    pub fn map<H: Garside>(
        self,
        mut image: impl FnMut(&Element<G>) -> Result<Element<H>>,
    ) -> Result<Presented<H>> {
        Ok(Presented::new(mapped(&self.centralizer, &mut image)?, self.presentation))
    }
}

impl<G: Garside> Expression<G> {
    /// The result of a route that is implemented elsewhere. `formula` is in the generators of
    /// `centralizer`.
    pub fn new(centralizer: Centralizer<G>, formula: Formula) -> Self {
        Self { centralizer, formula }
    }

    /// The generators, and how they were found.
    pub fn centralizer(&self) -> &Centralizer<G> {
        &self.centralizer
    }

    /// The element in terms of the generators.
    pub fn formula(&self) -> &Formula {
        &self.formula
    }

    /// Both, by value.
    pub fn into_parts(self) -> (Centralizer<G>, Formula) {
        (self.centralizer, self.formula)
    }

    /// Carries the generators through an isomorphism, and keeps the formula.
    ///
    /// # Errors
    /// Those of `image`.
    pub fn map<H: Garside>(
        self,
        mut image: impl FnMut(&Element<G>) -> Result<Element<H>>,
    ) -> Result<Expression<H>> {
        Ok(Expression::new(mapped(&self.centralizer, &mut image)?, self.formula))
    }
}

impl<G: Garside> Clone for Presented<G> {
    fn clone(&self) -> Self {
        Self::new(self.centralizer.clone(), self.presentation.clone())
    }
}

impl<G: Garside> Clone for Expression<G> {
    fn clone(&self) -> Self {
        Self::new(self.centralizer.clone(), self.formula.clone())
    }
}

impl<G: Garside> fmt::Debug for Presented<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} with {:?}", self.centralizer, self.presentation)
    }
}

impl<G: Garside> fmt::Debug for Expression<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} in {:?}", self.formula, self.centralizer)
    }
}
