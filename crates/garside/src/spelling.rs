//! What an element remembers of the word that it was given as.

use std::sync::Arc;

use garside_centralizer::logarithm;
use garside_core::notation::Word;
use garside_core::{Budget, ErrorKind, MAX_WORD_LENGTH, Result};

use crate::Element;
use crate::dispatch::dispatch;

/// How [`Element::word`] goes about it.
#[derive(Clone, Default)]
pub(crate) enum Spelling {
    /// It shortens the word of the normal form.
    #[default]
    Short,
    /// It takes that word as it is. This is for the members of a large set.
    Plain,
    /// It returns no more letters than this power of a given word has.
    Given(Given, i64),
}

#[derive(Clone)]
pub(crate) enum Given {
    Letters(Arc<[i32]>),
    Word(Arc<Word>),
}

/// Nobody reads more words than this, and shortening one takes longer than finding it did.
const READABLE_SET: usize = 100;

impl Spelling {
    /// That of the members of a set of this size.
    pub(crate) fn in_set_of(size: usize) -> Self {
        if size <= READABLE_SET { Self::Short } else { Self::Plain }
    }

    /// That of the element to this power.
    pub(crate) fn pow(&self, exponent: i64) -> Self {
        match self {
            Self::Given(given, power) => power
                .checked_mul(exponent)
                .map_or(Self::Short, |power| Self::Given(given.clone(), power)),
            _ => Self::Short,
        }
    }

    /// That of another element of the same set.
    pub(crate) fn without_word(&self) -> Self {
        match self {
            Self::Given(..) => Self::Short,
            spelling => spelling.clone(),
        }
    }

    /// That of the element in the other structure, where a Δ in the given word would be misread.
    pub(crate) fn in_letters(&self) -> Self {
        match self {
            Self::Given(Given::Word(word), _) if word.has_delta() => Self::Short,
            spelling => spelling.clone(),
        }
    }
}

impl Element {
    pub(crate) fn spelled(self, spelling: Spelling) -> Self {
        Self { spelling, ..self }
    }

    /// The letters that were given for this element, unless they are more than `most`.
    pub(crate) fn given_letters(&self, most: usize) -> Result<Option<Vec<i32>>> {
        let Spelling::Given(given, power) = &self.spelling else { return Ok(None) };
        let count = usize::try_from(power.unsigned_abs()).unwrap_or(usize::MAX);
        let most = most.min(MAX_WORD_LENGTH) / count.max(1);
        let mut letters = match given {
            Given::Letters(letters) if letters.len() <= most => letters.to_vec(),
            Given::Letters(_) => return Ok(None),
            Given::Word(word) => match self.group.expand(word, most) {
                Err(error) if error.kind() == ErrorKind::Limit && error.progress().is_none() => {
                    return Ok(None);
                }
                letters => letters?,
            },
        };
        if *power < 0 {
            letters = letters.iter().rev().map(|letter| -letter).collect();
        }
        Ok(Some(if count == 1 { letters } else { letters.repeat(count) }))
    }

    /// This answer, spelled no longer than the input of which it is a power, if there is one.
    pub(crate) fn spelled_like(self, inputs: &[&Self], budget: &Budget) -> Result<Self> {
        for input in inputs {
            // A power with fewer factors than its base is short by itself.
            if !matches!(input.spelling, Spelling::Given(..))
                || self.canonical_length() < input.canonical_length()
            {
                continue;
            }
            let base = self.group.admit(input)?;
            let exponent = dispatch!(self.group, |g| {
                let (x, base) = (self.raw(g), base.raw(g));
                if x.canonical_length() > base.canonical_length() {
                    logarithm(g, x, base, budget)?
                } else if x == base {
                    Some(1)
                } else {
                    (x.inf() == -base.sup() && *x == base.inverse(g)).then_some(-1)
                }
            });
            if let Some(exponent) = exponent {
                return Ok(self.spelled(input.spelling.pow(exponent)));
            }
        }
        Ok(self)
    }
}
