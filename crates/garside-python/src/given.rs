//! An argument that stands for an element. It is only copied under the GIL: parsing it and finding
//! its normal form are part of the call's work, and so obey its limits.

use garside::notation::{Notation, Word};
use garside::{Error, Group, Result};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::arguments::{is_plain, letters, permutation};
use crate::call::Call;
use crate::error::{unless_too_large, with_hint};
use crate::permutations;
use crate::value::Value;
use crate::written::Written;

pub(crate) enum Given {
    Element(Value),
    Letters(Vec<i32>),
    Text(String, Notation),
    /// The images of 1, 2, …, which stand for their permutation braid.
    Permutation(Vec<u32>),
}

impl Given {
    /// Reads anything but one of our elements, which would be read through its `Tietze()`.
    pub(crate) fn read(call: &Call<'_>, value: &Bound<'_, PyAny>) -> PyResult<Self> {
        let expected = "a word is a sequence of integers, a string, or an object with Tietze()";
        if let Ok(text) = value.cast::<PyString>() {
            return Ok(Self::Text(text.to_str()?.to_owned(), Notation::default()));
        }
        if !is_plain(value) {
            if let Some(method) = value.getattr_opt(intern!(call.py, "Tietze"))? {
                return letters(call, &method.call0()?, expected).map(Self::Letters);
            }
            if let Some(images) = permutation(value)? {
                return Ok(Self::Permutation(images));
            }
        }
        letters(call, value, expected).map(Self::Letters)
    }

    /// About the letters that arithmetic on it handles.
    pub(crate) fn size(&self) -> usize {
        match self {
            Self::Element(x) => x.size(),
            Self::Letters(letters) => letters.len(),
            Self::Text(text, _) => text.len(),
            Self::Permutation(images) => images.len().pow(2),
        }
    }

    /// The word as it is written, where generators may have `names`.
    pub(crate) fn word(&self, names: Option<&[String]>) -> Result<Word> {
        match (self, names) {
            (Self::Element(x), _) => Ok(x.tietze()?.into()),
            (Self::Letters(letters), _) => Ok(letters.clone().into()),
            (Self::Text(text, notation), None) => notation.parse(text).map_err(with_hint),
            (Self::Text(text, notation), Some(names)) => {
                notation.parse_named(text, names).map_err(with_hint)
            }
            (Self::Permutation(images), _) => Ok(permutations::standard_lift(images)?.into()),
        }
    }

    pub(crate) fn value(&self, group: &Group) -> Result<Value> {
        match self {
            Self::Element(x) => Ok(x.clone()),
            Self::Letters(letters) => of_letters(group, letters),
            Self::Text(..) => of_word(group, &self.word(group.generator_names())?),
            Self::Permutation(images) if group.strands().is_some() => {
                of_letters(group, &permutations::standard_lift(images)?)
            }
            Self::Permutation(_) => Err(Error::input(format!(
                "a permutation stands for a braid, and {group} is no braid group"
            ))),
        }
    }
}

pub(crate) fn values(given: &[Given], group: &Group) -> Result<Vec<Value>> {
    let budget = garside::Budget::current();
    given.iter().map(|x| budget.check(0, 0).and_then(|()| x.value(group))).collect()
}

fn of_letters(group: &Group, letters: &[i32]) -> Result<Value> {
    Ok(Value::new(group.element(letters)?, Written::new(letters)))
}

pub(crate) fn of_word(group: &Group, word: &Word) -> Result<Value> {
    let Some(letters) = unless_too_large(group.expand(word, Written::MAX_LETTERS))? else {
        return Ok(group.evaluate(word)?.into());
    };
    let mut x = of_letters(group, &letters)?;
    if word.has_delta() {
        // Δ reads better as a symbol, which the short word uses.
        x.written = x.written.as_bound();
    }
    Ok(x)
}
