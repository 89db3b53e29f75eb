//! How the subgroup of a tuple acts on the disc, shown by a word in its entries.

use garside_core::support::bytes;
use garside_core::{BraidStructure, Budget, Element, Product, Result};
use num_integer::Integer;

use super::cut::Cut;
use super::tuple::Tuple;
use super::{Failure, Proved};
use crate::braids::search::{Shape, shape};

/// The words that are tried before the search among all conjugates takes over. The last have each
/// entry over a thousand times, and nearly every word of that length would do.
const WORDS: usize = 32;

/// What is proved about the subgroup that the entries and the centre generate.
pub(super) enum Action<G: BraidStructure> {
    /// This periodic braid generates it.
    Cyclic(Element<G>),
    /// The word has this value, which is pseudo-Anosov.
    PseudoAnosov(Word, Element<G>),
    /// It permutes some curves in the canonical reduction system of the word's value.
    Reducible(Word, Cut<G>),
}

/// A random product is pseudo-Anosov on each piece where some member of the subgroup is, and twists
/// about each curve where some member does. So few words are needed, and any word is safe.
pub(super) fn action<G: BraidStructure>(tuple: &Tuple<G>, budget: &Budget) -> Proved<Action<G>> {
    let g = &tuple.group;
    if let Some(rotation) = cyclic_generator(tuple, budget)? {
        return Ok(Action::Cyclic(rotation));
    }
    // In a generic tuple the first entry is enough, and it is shorter than a product.
    let first = &tuple.entries[0];
    if tuple.entries.len() > 1 && matches!(shape(g, first, budget)?, Shape::PseudoAnosov) {
        return Ok(Action::PseudoAnosov(Word(vec![(0, 1)]), first.clone()));
    }
    let mut words = Words::new(tuple.entries.len());
    for _ in 0..WORDS {
        let word = words.draw(budget)?;
        let x = word.value(tuple, budget)?;
        let shape = shape(g, &x, budget)?;
        if matches!(shape, Shape::PseudoAnosov) {
            return Ok(Action::PseudoAnosov(word, x));
        }
        if let Some(cut) = Cut::along(tuple, &x, shape, budget)? {
            return Ok(Action::Reducible(word, cut));
        }
    }
    Err(Failure::NoProof)
}

/// The generator with a positive exponent sum, if the entries and the centre generate a cyclic group.
///
/// Periodic braids that commute do so. The exponent sum is then injective, as there is no torsion.
pub(super) fn cyclic_generator<G: BraidStructure>(
    tuple: &Tuple<G>,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    let g = &tuple.group;
    let sum = |x: &Element<G>| x.exponent_sum(g).unwrap_or_default() as i64;
    if tuple.entries.iter().skip(1).any(|x| !x.commutes_with(g, &tuple.entries[0])) {
        return Ok(None);
    }
    let mut generator = Element::delta_power(g, 2);
    for x in &tuple.entries {
        if !x.commutes_with(g, &generator) || !matches!(shape(g, x, budget)?, Shape::Periodic) {
            return Ok(None);
        }
        let bezout = sum(&generator).extended_gcd(&sum(x));
        generator = generator.pow(g, bezout.x)?.mul(g, &x.pow(g, bezout.y)?);
    }
    Ok(Some(generator))
}

/// A product of entries, each given by its index and an exponent.
pub(super) struct Word(Vec<(usize, i64)>);

impl Word {
    pub(super) fn value<G: BraidStructure>(
        &self,
        tuple: &Tuple<G>,
        budget: &Budget,
    ) -> Result<Element<G>> {
        let g = &tuple.group;
        let mut product = Product::default();
        for &(index, exponent) in &self.0 {
            let x = &tuple.entries[index];
            budget
                .check(0, bytes(g, x) + (product.canonical_length() * g.simple_bytes()) as u64)?;
            product.mul(g, &x.pow(g, exponent)?);
        }
        Ok(product.finish(g))
    }
}

/// Ever longer words that look random, and depend only on the number of entries.
struct Words {
    entries: usize,
    /// How often the next word runs through the entries.
    rounds: usize,
    state: u64,
}

impl Words {
    fn new(entries: usize) -> Self {
        Self { entries, rounds: 1, state: 0 }
    }

    fn draw(&mut self, budget: &Budget) -> Result<Word> {
        budget.check(0, (self.rounds * self.entries * size_of::<(usize, i64)>()) as u64)?;
        let mut word = Vec::new();
        for round in 0..self.rounds {
            // With squares, the words do not all keep a parity that hides part of the subgroup.
            let exponents: &[i64] = if round == 0 { &[1, -1] } else { &[1, -1, 1, 2] };
            for index in 0..self.entries {
                word.push((index, exponents[self.below(exponents.len())]));
            }
        }
        self.rounds += 1 + self.rounds / 4;
        Ok(Word(word))
    }

    /// The high bits of a linear congruential generator, with the constants of Knuth's MMIX.
    fn below(&mut self, bound: usize) -> usize {
        const MULTIPLIER: u64 = 6_364_136_223_846_793_005;
        const INCREMENT: u64 = 1_442_695_040_888_963_407;
        self.state = self.state.wrapping_mul(MULTIPLIER).wrapping_add(INCREMENT);
        (((self.state >> 32) * bound as u64) >> 32) as usize
    }
}
