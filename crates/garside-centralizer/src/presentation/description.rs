//! From a model to the answers, on the generators that the solver returns.

use garside_core::support::modulo_center;
use garside_core::{Budget, Element, Error, Garside, Result};

use super::alphabet::Alphabet;
use super::graph::graph_model;
use super::matrix::{exponent, inverted};
use super::models::{Model, evident_model};
use super::rules::Rules;
use super::text::abelian_group;
use super::word::{Word, append, exponent_sums, letter, product};
use super::{Expression, FinitePresentation, Formula, Presented};
use crate::Centralizer;

/// With up to this many central turns, an element is also rewritten as it stands. A generator
/// may well have a few.
const FEW_TURNS: u64 = 4;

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

/// The rules among a model's generators, and a word for each in the generators that replace them.
struct Change {
    rules: Rules,
    words: Vec<Word>,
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
        let mut words = Vec::new();
        if self.rules.commutations.are_all() {
            for z in others {
                words.push(self.rewrite(z, budget)?);
            }
            return inverse_substitution(&words, self.rules.generator_count(), budget);
        }
        for z in self.generators() {
            let descent = alphabet.descend(self.g, z, budget)?;
            if !descent.rest.is_identity() {
                return Ok(None);
            }
            words.push(product(&[(&descent.left, 1), (&descent.right, 1)]));
        }
        Ok(Some(words))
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

    /// A checked formula for `z`, which is in the centralizer.
    pub fn express(self, z: &Element<G>, budget: &Budget) -> Result<Expression<G>> {
        let (g, order) = (self.g, self.g.tau_order() as i64);
        let reduced = z.clone().reduced_by_center(g);
        let turns = (z.inf() - reduced.inf()) / order;
        let center = Element::delta_power(g, if turns == 0 { 0 } else { order });
        let mut formula =
            Formula::new(self.word(&reduced, budget)?, self.word(&center, budget)?, turns);
        if self.rules.commutations.are_all() {
            formula = formula.collected(self.rules.generator_count());
        } else if (1..=FEW_TURNS).contains(&turns.unsigned_abs()) {
            let whole = Formula::new(self.word(z, budget)?, Word::new(), 0);
            if whole.length() <= formula.length() {
                formula = whole;
            }
        }
        Ok(Expression::new(self.centralizer, formula))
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

impl Change {
    /// Tietze's moves: the old relators in the new generators, and for each of these that it equals
    /// its word in the old ones, which `definitions` gives in the new.
    fn carried_over(
        &self,
        mut relators: Vec<Word>,
        definitions: &[Word],
        rules: &Rules,
        budget: &Budget,
    ) -> Result<Vec<Word>> {
        relators.extend(self.rules.commutations.relators());
        relators.extend(self.rules.relators().map(Word::from));
        for relator in &mut relators {
            *relator = rules.image(relator, &self.words, budget)?;
        }
        for (generator, word) in definitions.iter().enumerate() {
            relators.push(product(&[(word, 1), (&[letter(generator)], -1)]));
        }
        Ok(relators)
    }
}

/// A basis of ℤ^`rank` in terms of the elements `words`, if they are a basis too.
fn inverse_substitution(words: &[Word], rank: usize, budget: &Budget) -> Result<Option<Vec<Word>>> {
    if words.len() != rank {
        return Ok(None);
    }
    let Some(rows) = inverted(words.iter().map(|word| exponent_sums(word, rank)).collect())? else {
        return Ok(None);
    };
    let mut inverse = vec![Word::new(); rank];
    for (word, row) in inverse.iter_mut().zip(rows) {
        for (generator, entry) in row.into_iter().enumerate() {
            let entry = exponent(entry)?;
            budget.check(0, entry.unsigned_abs().saturating_mul(size_of::<i32>() as u64))?;
            append(word, &[letter(generator)], entry);
        }
    }
    Ok(Some(inverse))
}
