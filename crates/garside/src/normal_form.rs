//! Left and right normal forms.

use std::fmt;
use std::str::FromStr;

use garside_core::{Budget, Element as Raw, Error, Garside, MAX_WORD_LENGTH, Result};

use crate::dispatch::dispatch;
use crate::{Element, Group};

/// The side of a normal form, or of the order in which a gcd or lcm is taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Side {
    /// The left normal form, and prefixes.
    #[default]
    Left,
    /// The right normal form, and suffixes.
    Right,
}

/// A normal form: Δᵖ·x₁⋯xₗ on the left, x₁⋯xₗ·Δᵖ on the right. `Display` writes it with each factor
/// in brackets.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct NormalForm {
    side: Side,
    /// Only a container for p and the factors: on the right it is no valid element.
    parts: Element,
}

impl Element {
    /// The left or the right normal form.
    pub fn normal_form(&self, side: Side) -> NormalForm {
        let parts = match side {
            Side::Left => self.clone(),
            Side::Right => dispatch!(self.group, |g| {
                let form = self.raw(g).right_normal_form(g);
                self.like(g, Raw::from_normal_form_unchecked(form.inf(), form.factors().to_vec()))
            }),
        };
        NormalForm { side, parts }
    }

    /// The infimum, and a word for each factor of the left normal form. This depends on neither
    /// the kernel nor the processor, and [`Group::from_exact_form`] reads it.
    ///
    /// # Errors
    /// If the words would have more than [`MAX_WORD_LENGTH`] letters in all.
    pub fn exact_form(&self) -> Result<(i64, Vec<Vec<i32>>)> {
        Ok((self.inf(), self.normal_form(Side::Left).all_words()?))
    }
}

impl NormalForm {
    /// The group of the element.
    pub fn group(&self) -> &Group {
        &self.parts.group
    }

    /// Which normal form this is.
    pub fn side(&self) -> Side {
        self.side
    }

    /// The power p of Δ.
    pub fn inf(&self) -> i64 {
        self.parts.inf()
    }

    /// p + l.
    pub fn sup(&self) -> i64 {
        self.parts.sup()
    }

    /// The factors x₁, …, xₗ. None is 1 or Δ.
    pub fn factors(&self) -> impl ExactSizeIterator<Item = Element> + '_ {
        (0..self.parts.canonical_length()).map(|index| self.factor(index))
    }

    /// A word in the standard generators for each factor, made as it is asked for. An item is an
    /// error if it would have more than [`MAX_WORD_LENGTH`] letters.
    pub fn words(&self) -> impl ExactSizeIterator<Item = Result<Vec<i32>>> + '_ {
        (0..self.parts.canonical_length()).map(|index| self.word(index))
    }

    fn factor(&self, index: usize) -> Element {
        dispatch!(self.group(), |g| self.parts.simple(g, &self.parts.raw(g).factors()[index]))
    }

    /// Hands each of the [`words`](Self::words) to `visit`, which spares their allocation.
    ///
    /// # Errors
    /// The first of the words or of `visit`.
    pub fn for_each_word(&self, visit: &mut dyn FnMut(&[i32]) -> Result<()>) -> Result<()> {
        let mut word = Vec::new();
        for index in 0..self.parts.canonical_length() {
            word.clear();
            self.spell(index, &mut word)?;
            visit(&word)?;
        }
        Ok(())
    }

    fn word(&self, index: usize) -> Result<Vec<i32>> {
        let mut word = Vec::new();
        self.spell(index, &mut word).map(|()| word)
    }

    fn spell(&self, index: usize, word: &mut Vec<i32>) -> Result<()> {
        /// With fewer generators no factor has a million letters, and counting them is not worth it.
        const MANY_GENERATORS: usize = 1000;
        dispatch!(self.group(), |g| {
            let factor = &self.parts.raw(g).factors()[index];
            if g.generator_count() > MANY_GENERATORS {
                word.reserve(check_length(g.letter_count(factor))?);
            }
            g.spell(factor, word);
        });
        Ok(())
    }

    pub(crate) fn all_words(&self) -> Result<Vec<Vec<i32>>> {
        self.group().compute(self.parts.canonical_length(), &|| {
            check_length(dispatch!(self.group(), |g| {
                self.parts.raw(g).factors().iter().map(|factor| g.letter_count(factor)).sum()
            }))?;
            self.words().collect()
        })
    }
}

fn check_length(letters: usize) -> Result<usize> {
    if letters > MAX_WORD_LENGTH {
        return Err(Error::limit(format!(
            "the factors would have {letters} letters, and the limit is {MAX_WORD_LENGTH}"
        )));
    }
    // A megabyte of letters or less is not worth a look at the budget.
    if letters > 1 << 18 {
        Budget::current().check(0, (letters * size_of::<i32>()) as u64)?;
    }
    Ok(letters)
}

impl fmt::Debug for NormalForm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NormalForm")
            .field("side", &self.side)
            .field("inf", &self.inf())
            .field("factors", &self.factors().collect::<Vec<_>>())
            .finish()
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::Left { "left" } else { "right" })
    }
}

impl FromStr for Side {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match name {
            "left" => Ok(Self::Left),
            "right" => Ok(Self::Right),
            _ => Err(Error::input(format!("unknown side {name:?}: it is left or right"))),
        }
    }
}
