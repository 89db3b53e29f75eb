//! Presentations of centralizers of braids, and words in their generators, from the components.

mod annulus;
mod extension;
mod mixed;
mod quotient;
mod structure;

use garside_centralizer::presentation::support::{
    Description, History, Model, Rules, commute, evident_model, graph_model,
};
use garside_centralizer::presentation::word::Word;
use garside_centralizer::presentation::{Expression, Presented};
use garside_centralizer::{Centralizer, Route, Solver};
use garside_core::support::is_central;
use garside_core::{BraidStructure, Budget, Element, Result};

pub(super) use self::extension::Extension;
use self::structure::Structure;
use super::BraidSolver;
use super::centralizer::small_set;
use super::search::shape;

/// The shortening of generators is undone if a natural one is a word of more letters than this in
/// the short ones, central letters aside. Relators then have dozens of letters in place of about ten.
const TANGLED: usize = 8;

/// The extension with its natural generators, and the short ones that come from them.
struct Components<G: BraidStructure> {
    extension: Extension<G>,
    natural: Vec<Element<G>>,
    centralizer: Centralizer<G>,
    /// Leads from the natural generators to those of the centralizer.
    history: History,
}

impl<G: BraidStructure> Model<G> for Components<G> {
    fn centralizer(&self) -> &Centralizer<G> {
        &self.centralizer
    }

    fn untangle(&mut self, rules: &Rules, budget: &Budget) -> Result<bool> {
        let count = self.natural.len();
        let undo = count == self.centralizer.generators().len()
            && is_tangled(&self.history, rules, budget)?;
        if undo {
            self.centralizer = Centralizer::new(self.natural.clone(), Route::Components);
            self.history = History::new(count);
        }
        Ok(undo)
    }

    fn relators(&self, _: &G, rules: &Rules, budget: &Budget) -> Result<Vec<Word>> {
        let originals = self.history.originals(rules, budget)?;
        let mut relators = self.extension.relators(budget)?;
        for relator in &mut relators {
            *relator = rules.image(relator, &originals, budget)?;
        }
        Ok(relators)
    }

    fn rewrite(&self, _: &G, z: &Element<G>, rules: &Rules, budget: &Budget) -> Result<Word> {
        let originals = self.history.originals(rules, budget)?;
        rules.image(&self.extension.rewrite(z, budget)?, &originals, budget)
    }
}

fn is_tangled(history: &History, rules: &Rules, budget: &Budget) -> Result<bool> {
    let is_long = |word: &Word| {
        word.iter().filter(|&&letter| !rules.is_central(letter)).nth(TANGLED).is_some()
    };
    Ok(history.originals(rules, budget)?.iter().any(is_long))
}

pub(super) fn presentation<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Presented<G>> {
    let (description, structure) = describe(g, x, budget)?;
    description.presentation(structure.map(|structure| structure.to_string()), budget)
}

pub(super) fn express<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    z: &Element<G>,
    budget: &Budget,
) -> Result<Option<Expression<G>>> {
    if !commute(g, x, z) {
        return Ok(None);
    }
    describe(g, x, budget)?.0.express(x, z, budget).map(Some)
}

/// The centralizer on the solver's generators, and its structure unless that is ℤ or ℤ².
fn describe<'g, G: BraidStructure>(
    g: &'g G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<(Description<'g, G>, Option<Structure>)> {
    let found = BraidSolver.centralizer(g, x, budget)?;
    // The whole group is a mixed braid group too, and as such gets its name and shorter words.
    if !is_central(g, x)
        && let Some(model) = evident_model(g, x, &found, budget)?
    {
        return Ok((Description::new(g, model, &found, budget)?, None));
    }
    let extension = Extension::new(g, x, shape(g, x, budget)?, budget)?;
    let structure = extension.structure();
    let natural = extension.generators(budget)?;
    let (centralizer, history) = small_set(g, natural.clone(), budget)?;
    let model = Box::new(Components { extension, natural, centralizer, history });
    let mut description = Description::new(g, model, &found, budget)?;
    // The generators come from a graph only if it is small.
    if description.generators() != found.generators() && matches!(found.route(), Route::Graph(_)) {
        let by_graph = Description::new(g, graph_model(g, x, budget)?, &found, budget)?;
        if by_graph.generators() == found.generators() {
            description = by_graph;
        }
    }
    Ok((description, Some(structure)))
}
