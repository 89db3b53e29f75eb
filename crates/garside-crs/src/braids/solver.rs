//! The routes of this module as one solver.

use garside_centralizer::Centralizer;
use garside_centralizer::presentation::{Expression, Presented};
use garside_centralizer::solver::{ClassKey, Solver};
use garside_core::{BraidStructure, Braids, Budget, Element, Result};

use super::{key, presentation, tuples};

/// The solver for braids. It cuts them along their curves, so that periodic and reducible braids
/// and tuples need no summit set. Generic braids take the short way through their few circuits.
///
/// ```
/// use garside_core::{Braids, Budget, Element};
/// use garside_crs::braids::BraidSolver;
/// use garside_crs::centralizer::solver;
///
/// // This braid has 2²⁸ super summit conjugates.
/// let b30 = &Braids::new(30)?;
/// let delta = Element::from_word(b30, &Vec::from_iter(1..30))?;
/// let both = [delta.clone(), delta.shifted(b30, 2)];
/// let z = solver::common_centralizer(&BraidSolver, b30, &both, &Budget::default())?;
/// assert_eq!(z.generators().len(), 1);
/// # Ok::<(), garside_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct BraidSolver;

impl<G: BraidStructure> Solver<G> for BraidSolver {
    fn centralizer(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Centralizer<G>> {
        super::centralizer(g, x, budget)
    }

    /// The work lies in the relators and not in the braids, so it is compiled for one representation.
    fn presentation(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Presented<G>> {
        let any = &Braids::new(g.strands())?;
        presentation::presentation(any, &carried(g, any, x)?, budget)?.map(|z| carried(any, g, z))
    }

    fn express(
        &self,
        g: &G,
        x: &Element<G>,
        z: &Element<G>,
        budget: &Budget,
    ) -> Result<Option<Expression<G>>> {
        let any = &Braids::new(g.strands())?;
        let found = presentation::express(any, &carried(g, any, x)?, &carried(g, any, z)?, budget)?;
        found.map(|found| found.map(|z| carried(any, g, z))).transpose()
    }

    fn conjugator(
        &self,
        g: &G,
        x: &Element<G>,
        y: &Element<G>,
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        super::conjugator(g, x, y, budget)
    }

    fn root(
        &self,
        g: &G,
        x: &Element<G>,
        degree: i64,
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        super::root(g, x, degree, budget)
    }

    fn tuple_centralizer(
        &self,
        g: &G,
        xs: &[Element<G>],
        budget: &Budget,
    ) -> Result<Centralizer<G>> {
        tuples::centralizer(g, xs, budget)
    }

    fn tuple_conjugator(
        &self,
        g: &G,
        xs: &[Element<G>],
        ys: &[Element<G>],
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        tuples::conjugator(g, xs, ys, budget)
    }

    fn class_key(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Option<ClassKey>> {
        key::class_key(g, x, budget).map(Some)
    }

    fn word(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Vec<i32>> {
        garside_curves::short_word(g, x, budget)
    }

    fn respell(&self, g: &G, x: &Element<G>, word: &[i32], budget: &Budget) -> Result<Vec<i32>> {
        /// Untangling takes about this many times as long for a letter of a word as for one of a
        /// normal form, whose factors it follows without any detour.
        const WORD_COST: u64 = 20;
        if x.word_length(g) <= WORD_COST * word.len() as u64 {
            let own = self.word(g, x, budget)?;
            if own.len() <= word.len() {
                return Ok(own);
            }
        }
        garside_curves::shorten(g.strands(), word, budget)
    }
}

/// The same braid in another representation.
fn carried<G: BraidStructure, H: BraidStructure>(
    from: &G,
    to: &H,
    x: &Element<G>,
) -> Result<Element<H>> {
    let mut factors = Vec::with_capacity(x.canonical_length());
    for s in x.factors() {
        factors.push(to.simple(&super::strands::images(from, s))?);
    }
    Ok(Element::from_normal_form_unchecked(x.inf(), factors))
}
