//! From a model to the answers, on the generators that the solver returns.

use garside_core::support::modulo_center;
use garside_core::{Budget, Element, Error, Garside, Result};

use super::alphabet::{Alphabet, Descent};
use super::change::{Change, completed, inverse_substitution};
use super::graph::graph_model;
use super::models::{Model, evident_model};
use super::plane::divided;
use super::rules::Rules;
use super::text::abelian_group;
use super::word::{Word, product};
use super::{Expression, FinitePresentation, Formula, Presented};
use crate::Centralizer;
use crate::periodic::central_power;

/// With up to this many central turns, an element is also rewritten as it stands. A generator
/// may well have a few.
const FEW_TURNS: u64 = 4;
/// An element that is this many times as long as x may be mostly a power of x, which is then not
/// rewritten. A smaller power is cheap, and may have a shorter word than the repeated one of x.
const LARGE_POWER: usize = 64;

/// A centralizer whose relations are known, and whose elements can be written in its generators.
#[allow(missing_debug_implementations)]
pub struct Description<'g, G: Garside> {
    g: &'g G,
    model: Box<dyn Model<G> + 'g>,
    centralizer: Centralizer<G>,
    alphabet: Alphabet<G>,
    rules: Rules,
    /// Present where the generators are not the model's.
    change: Option<Change>,
}

/// Whether `z` commutes with `x`, however large their powers of Δ are.
pub fn commute<G: Garside>(g: &G, x: &Element<G>, z: &Element<G>) -> bool {
    modulo_center(g, x.clone()).commutes_with(g, &modulo_center(g, z.clone()))
}

impl<'g, G: Garside> Description<'g, G> {
    /// The centralizer `found` of `x`, through the summit graph unless it is evident.
    pub fn by_graph(
        g: &'g G,
        x: &Element<G>,
        found: &Centralizer<G>,
        budget: &Budget,
    ) -> Result<Self> {
        let model = match evident_model(g, x, found, budget)? {
            Some(model) => model,
            None => graph_model(g, x, budget)?,
        };
        Self::new(g, model, found, budget)
    }

    /// Takes the generators of `found` if words in them turn up for those of the model, as they
    /// always do for two bases. Else it keeps the model's, as it does once they are untangled.
    pub fn new(
        g: &'g G,
        mut model: Box<dyn Model<G> + 'g>,
        found: &Centralizer<G>,
        budget: &Budget,
    ) -> Result<Self> {
        let mut alphabet = Alphabet::new(g, model.centralizer().generators());
        let mut rules = alphabet.rules(g, budget)?;
        let untangled = model.untangle(&rules, budget)?;
        if untangled {
            alphabet = Alphabet::new(g, model.centralizer().generators());
            rules = alphabet.rules(g, budget)?;
        }
        let centralizer = model.centralizer().clone();
        let mut this = Self { g, model, centralizer, alphabet, rules, change: None };
        if !untangled {
            this.adopt(found, budget)?;
        }
        Ok(this)
    }

    fn adopt(&mut self, found: &Centralizer<G>, budget: &Budget) -> Result<()> {
        if self.generators() != found.generators() {
            let alphabet = Alphabet::new(self.g, found.generators());
            let Some(words) = self.words_in(found.generators(), &alphabet, budget)? else {
                return Ok(());
            };
            let rules = std::mem::replace(&mut self.rules, alphabet.rules(self.g, budget)?);
            self.change = Some(Change { rules, words });
            self.alphabet = alphabet;
        }
        self.centralizer = found.clone();
        Ok(())
    }

    /// The generators of all answers.
    pub fn generators(&self) -> &[Element<G>] {
        self.centralizer.generators()
    }

    /// A word in `others` for each generator.
    fn words_in(
        &self,
        others: &[Element<G>],
        alphabet: &Alphabet<G>,
        budget: &Budget,
    ) -> Result<Option<Vec<Word>>> {
        let mut definitions = Vec::new();
        for z in others {
            definitions.push(self.word(z, budget)?);
        }
        if self.rules.commutations.are_all() {
            return inverse_substitution(&definitions, self.rules.generator_count(), budget);
        }
        let mut known = Vec::new();
        for z in self.generators() {
            let Descent { left, rest, right } = alphabet.descend(self.g, z, budget)?;
            known.push(rest.is_identity().then(|| product(&[(&left, 1), (&right, 1)])));
        }
        Ok(completed(known, &definitions))
    }

    fn rewrite(&self, z: &Element<G>, budget: &Budget) -> Result<Word> {
        if z.is_identity() {
            return Ok(Word::new());
        }
        match &self.change {
            None => self
                .rules
                .dehn_reduced(&self.model.rewrite(self.g, z, &self.rules, budget)?, budget),
            Some(Change { rules, words }) => {
                self.rules.image(&self.model.rewrite(self.g, z, rules, budget)?, words, budget)
            }
        }
    }

    /// The presentation, in which each relator is checked. An abelian group names itself.
    pub fn presentation(self, structure: Option<String>, budget: &Budget) -> Result<Presented<G>> {
        let is_abelian = self.rules.commutations.are_all();
        let relators = match &self.change {
            _ if is_abelian => Vec::new(),
            None => self.model.relators(self.g, &self.rules, budget)?,
            Some(change) => {
                let mut definitions = Vec::new();
                for z in self.generators() {
                    definitions.push(self.rewrite(z, budget)?);
                }
                let relators = self.model.relators(self.g, &change.rules, budget)?;
                change.carried_over(relators, &definitions, &self.rules, budget)?
            }
        };
        let mut presentation = FinitePresentation::with_rules(self.rules, relators, budget)?;
        for relator in presentation.relators() {
            if !self.alphabet.value(self.g, relator, budget)?.is_identity() {
                return Err(Error::internal("a relator of a centralizer does not hold"));
            }
        }
        let abelian = is_abelian.then(|| abelian_group(presentation.abelianization()));
        if let Some(name) = abelian.or(structure) {
            presentation = presentation.with_structure(name);
        }
        Ok(Presented::new(self.centralizer, presentation))
    }

    /// A checked formula for `z`, which is in the centralizer of `x`.
    pub fn express(self, x: &Element<G>, z: &Element<G>, budget: &Budget) -> Result<Expression<G>> {
        let g = self.g;
        let x = x.clone().reduced_by_center(g);
        let is_long = z.canonical_length() > LARGE_POWER * x.canonical_length();
        let mut formula = None;
        if is_long && central_power(g, &x, budget)?.is_none() {
            let (exponent, rest) = divided(g, z, &x, budget)?;
            if rest.canonical_length() <= z.canonical_length() / 2 {
                formula = Some(self.formula(&rest, (self.word(&x, budget)?, exponent), budget)?);
            }
        }
        let formula = formula.map_or_else(|| self.formula(z, (Word::new(), 0), budget), Ok)?;
        Ok(Expression::new(self.centralizer, formula))
    }

    /// A formula for `z` times a central `power`.
    fn formula(&self, z: &Element<G>, power: (Word, i64), budget: &Budget) -> Result<Formula> {
        let order = self.g.tau_order() as i64;
        let reduced = z.clone().reduced_by_center(self.g);
        let turns = (z.inf() - reduced.inf()) / order;
        let center = Element::delta_power(self.g, if turns == 0 { 0 } else { order });
        let center = (self.word(&center, budget)?, turns);
        let formula = Formula::new(vec![(self.word(&reduced, budget)?, 1), power.clone(), center]);
        if self.rules.commutations.are_all() {
            return Ok(formula.collected(self.rules.generator_count()));
        }
        if (1..=FEW_TURNS).contains(&turns.unsigned_abs()) {
            let whole = Formula::new(vec![(self.word(z, budget)?, 1), power]);
            if whole.length() <= formula.length() {
                return Ok(whole);
            }
        }
        Ok(formula)
    }

    /// The shorter of the model's word and of that after a descent. It is checked.
    fn word(&self, z: &Element<G>, budget: &Budget) -> Result<Word> {
        let mut word = self.rewrite(z, budget)?;
        if word.len() > 1 && !self.rules.commutations.are_all() {
            let descent = self.alphabet.descend(self.g, z, budget)?;
            if descent.rest != *z {
                let rest = self.rewrite(&descent.rest, budget)?;
                let other = self
                    .rules
                    .dehn_reduced(&[descent.left, rest, descent.right].concat(), budget)?;
                if other.len() < word.len() {
                    word = other;
                }
            }
        }
        if self.alphabet.value(self.g, &word, budget)? != *z {
            return Err(Error::internal("a word in the generators of a centralizer is wrong"));
        }
        Ok(word)
    }
}
