//! Words with unexpanded powers, and their values in a group.

use std::str::FromStr;

use super::{Notation, Origin, ParseError};
use crate::budget::reserve;
use crate::element::check_size;
use crate::{Element, Error, Garside, MAX_EXPONENT, Product, Result};

/// A word as it is written: generators, band generators, Δ, and powers of bracketed words.
///
/// It belongs to no group. `Display` writes it in [`Format::Text`](super::Format::Text).
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Word {
    pub(super) terms: Vec<Term>,
    pub(super) strands: Option<usize>,
    pub(super) origin: Option<Origin>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Term {
    Letters(Vec<i32>),
    /// A power of the structure's Garside element.
    Delta(i64),
    /// A power of δ, the product of the generators from the last to the first.
    Coxeter(i64),
    /// A power of a(t, s), where t > s.
    Band(i32, i32, i64),
    Power(Vec<Term>, i64),
}

impl Word {
    /// Appends a power of Δ.
    pub fn push_delta(&mut self, power: i64) {
        self.terms.extend((power != 0).then_some(Term::Delta(power)));
    }

    /// Appends a power of the band generator that crosses the strands `t` and `s`, counted
    /// from 1. For t > s it is σₜ₋₁⋯σₛ₊₁·σₛ·σₛ₊₁⁻¹⋯σₜ₋₁⁻¹.
    pub fn push_band(&mut self, t: u16, s: u16, power: i64) {
        self.terms.push(Term::Band(t.max(s).into(), t.min(s).into(), power));
    }

    /// Appends a power of another word, in brackets.
    pub fn push_power(&mut self, base: Self, power: i64) {
        self.terms.push(Term::Power(base.terms, power));
    }

    /// Appends another word.
    pub fn append(&mut self, mut other: Self) {
        self.terms.append(&mut other.terms);
    }

    /// The number of strands that the text declared, as `BR[3, {1, -2}]` does.
    pub fn strands(&self) -> Option<usize> {
        self.strands
    }

    /// How generators such as `s1` were numbered, if the text had any.
    pub fn origin(&self) -> Option<Origin> {
        self.origin
    }

    /// The greatest generator that occurs, or 0.
    pub fn greatest_generator(&self) -> usize {
        let mut greatest = 0;
        visit(&self.terms, &mut |term| match term {
            Term::Letters(letters) => {
                greatest = letters.iter().fold(greatest, |most, x| most.max(x.unsigned_abs()));
            }
            Term::Band(t, ..) => greatest = greatest.max(t.unsigned_abs().saturating_sub(1)),
            _ => {}
        });
        greatest as usize
    }

    /// The number of letters once all powers are expanded, if Δ and δ have `delta_letters` each.
    /// It saturates, and nothing is expanded to find it.
    pub fn letter_count(&self, delta_letters: u64) -> u64 {
        letter_count(&self.terms, delta_letters)
    }

    /// Whether Δ or δ occurs, so that the letters depend on the group.
    pub fn has_delta(&self) -> bool {
        self.has(|term| matches!(term, Term::Delta(_) | Term::Coxeter(_)))
    }

    /// Whether band generators occur, which have a meaning in braid groups only.
    pub fn has_bands(&self) -> bool {
        self.has(|term| matches!(term, Term::Band(..)))
    }

    fn has(&self, test: fn(&Term) -> bool) -> bool {
        let mut found = false;
        visit(&self.terms, &mut |term| found |= test(term));
        found
    }

    /// The element that the word stands for. Powers are taken by squaring.
    ///
    /// # Errors
    /// If a letter is no generator of the group, or the normal form would be too large.
    pub fn element<G: Garside>(&self, g: &G) -> Result<Element<G>> {
        self.check_generators(g)?;
        evaluate(g, &self.terms)
    }

    /// The word in standard generators, with all powers expanded and nothing cancelled.
    ///
    /// # Errors
    /// If a letter is no generator of the group, or there are more than `most` letters.
    pub fn letters<G: Garside>(&self, g: &G, most: usize) -> Result<Vec<i32>> {
        self.check_generators(g)?;
        expand(g, &self.terms, most)
    }

    fn check_generators(&self, g: &impl Garside) -> Result<()> {
        if self.has(|term| matches!(term, Term::Band(t, s, _) if *s == 0 || s == t)) {
            return Err(Error::input("a band generator needs two different strands, from 1"));
        }
        match (self.greatest_generator(), g.generator_count()) {
            (greatest, count) if greatest > count => Err(Error::input(format!(
                "the word needs generator {greatest}, and the group has only {count}"
            ))),
            _ => Ok(()),
        }
    }
}

fn visit(terms: &[Term], f: &mut impl FnMut(&Term)) {
    for term in terms {
        match term {
            Term::Power(base, _) => visit(base, f),
            _ => f(term),
        }
    }
}

fn letter_count(terms: &[Term], delta_letters: u64) -> u64 {
    let mut count = 0_u64;
    for term in terms {
        let (base, power) = match *term {
            Term::Letters(ref letters) => (letters.len() as u64, 1),
            Term::Delta(power) | Term::Coxeter(power) => (delta_letters, power),
            Term::Band(t, s, power) => ((2 * (t - s) as u64).saturating_sub(1), power),
            Term::Power(ref base, power) => (letter_count(base, delta_letters), power),
        };
        count = count.saturating_add(base.saturating_mul(power.unsigned_abs()));
    }
    count
}

pub(super) fn band(t: i32, s: i32) -> Vec<i32> {
    (s..t).rev().chain((s + 1..t).map(|i| -i)).collect()
}

fn coxeter(g: &impl Garside) -> Vec<i32> {
    (1..=g.generator_count() as i32).rev().collect()
}

fn evaluate<G: Garside>(g: &G, terms: &[Term]) -> Result<Element<G>> {
    let value = |term: &Term| {
        let (base, power) = match term {
            Term::Letters(letters) => return Element::from_word(g, letters),
            Term::Delta(power) => (Element::delta_power(g, 1), *power),
            Term::Coxeter(power) => (Element::from_word(g, &coxeter(g))?, *power),
            Term::Band(t, s, power) => (Element::from_word(g, &band(*t, *s))?, *power),
            Term::Power(base, power) => (evaluate(g, base)?, *power),
        };
        if power == 1 { Ok(base) } else { base.pow(g, power) }
    };
    let Some((first, rest)) = terms.split_first() else { return Ok(Element::identity()) };
    let mut product = Product::from(value(first)?);
    for term in rest {
        product.mul(g, &value(term)?);
        if product.inf().abs() > MAX_EXPONENT {
            return Err(Error::exponent_too_large());
        }
        check_size(g, product.canonical_length())?;
    }
    Ok(product.finish(g))
}

fn expand<G: Garside>(g: &G, terms: &[Term], most: usize) -> Result<Vec<i32>> {
    let mut letters = Vec::new();
    for term in terms {
        let (mut base, power) = match term {
            Term::Letters(letters) => (letters.clone(), 1),
            Term::Delta(power) => (Element::delta_power(g, 1).word(g)?, *power),
            Term::Coxeter(power) => (coxeter(g), *power),
            Term::Band(t, s, power) => (band(*t, *s), *power),
            Term::Power(base, power) => (expand(g, base, most)?, *power),
        };
        let count = (base.len() as u64).saturating_mul(power.unsigned_abs());
        if count > (most - letters.len()) as u64 {
            return Err(Error::limit(format!("the word has more than {most} letters")));
        }
        reserve((letters.len() as u64 + count).saturating_mul(size_of::<i32>() as u64))?;
        if power < 0 {
            base = base.iter().rev().map(|letter| -letter).collect();
        }
        letters.extend(base.iter().cycle().take(count as usize));
    }
    Ok(letters)
}

impl From<Vec<i32>> for Word {
    fn from(letters: Vec<i32>) -> Self {
        let terms = if letters.is_empty() { Vec::new() } else { vec![Term::Letters(letters)] };
        Self { terms, ..Self::default() }
    }
}

impl FromStr for Word {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Notation::default().parse(text)
    }
}
