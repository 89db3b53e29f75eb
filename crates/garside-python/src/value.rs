//! An element with what is known of its word, apart from any Python object.

use std::borrow::Cow;
use std::ops::Deref;
use std::sync::Arc;

use garside::{Element, Result, Role};

use crate::error::unless_too_large;
use crate::written::Written;

/// It is cheap to clone, so that a search can keep it after its caller has been interrupted.
#[derive(Clone)]
pub(crate) struct Value {
    element: Arc<Element>,
    pub(crate) written: Written,
}

impl Deref for Value {
    type Target = Element;

    fn deref(&self) -> &Element {
        &self.element
    }
}

impl From<Element> for Value {
    fn from(element: Element) -> Self {
        Self::new(element, Written::default())
    }
}

impl Value {
    pub(crate) fn new(element: Element, written: Written) -> Self {
        Self { element: Arc::new(element), written }
    }

    pub(crate) fn copy(&self) -> Element {
        Element::clone(self)
    }

    /// About the letters that arithmetic on it handles.
    pub(crate) fn size(&self) -> usize {
        self.canonical_length().saturating_mul(self.group().generator_count())
    }

    /// The element, such that the facade spells it no longer than it was written.
    pub(crate) fn remembering(&self) -> Result<Cow<'_, Element>> {
        match self.written.letters() {
            Some(letters) => self.group().element(letters).map(Cow::Owned),
            None => Ok(Cow::Borrowed(self)),
        }
    }

    /// The word of `Tietze()`.
    pub(crate) fn tietze(&self) -> Result<Vec<i32>> {
        match self.written.exact() {
            Some(letters) => Ok(letters.to_vec()),
            None => self.remembering()?.word(),
        }
    }

    /// The element with no memory of any word, so that its word depends on it alone.
    pub(crate) fn forgetting(&self) -> Element {
        self.tau(0)
    }

    /// The element with a short word: that which depends on it alone, unless that is longer.
    pub(crate) fn shortened(&self) -> Result<Self> {
        let bare = self.forgetting();
        let present = match self.written.letters() {
            Some(letters) => Some(letters.len()),
            None => unless_too_large(self.word())?.map(|word| word.len()),
        };
        let Some(present) = present else { return Ok(bare.into()) };
        Ok(match unless_too_large(bare.word())? {
            Some(word) if word.len() <= present => Self::new(bare, Written::new(&word).as_bound()),
            _ => self.as_answer(),
        })
    }

    fn as_answer(&self) -> Self {
        Self { element: self.element.clone(), written: self.written.as_bound() }
    }

    /// `answer`, with no longer a word than this one has, if it is the same or the inverse.
    pub(crate) fn recognize(&self, answer: Element) -> Self {
        self.same_or_inverse(&answer).unwrap_or_else(|| answer.into())
    }

    fn same_or_inverse(&self, answer: &Element) -> Option<Self> {
        if answer.canonical_length() != self.canonical_length() {
            return None;
        }
        if *answer == **self {
            return Some(self.as_answer());
        }
        let inverse = (answer.inf() == -self.sup()).then(|| self.inverse())?;
        (inverse == *answer).then(|| Self::new(inverse, self.written.inverse().as_bound()))
    }

    /// The same for several inputs, and for all their powers.
    pub(crate) fn answer(inputs: &[Self], answer: Element) -> Result<Self> {
        for input in inputs {
            if let Some(known) = input.same_or_inverse(&answer) {
                return Ok(known);
            }
            // A power with fewer factors than its base is short by itself.
            if input.written.letters().is_some()
                && (1..answer.canonical_length()).contains(&input.canonical_length())
                && let Some(&Role::Power(exponent)) = answer.roles(input)?.first()
            {
                return Ok(Self::new(answer, input.written.pow(exponent).as_bound()));
            }
        }
        Ok(answer.into())
    }

    pub(crate) fn answers(inputs: &[Self], answers: Vec<Element>) -> Result<Vec<Self>> {
        answers.into_iter().map(|answer| Self::answer(inputs, answer)).collect()
    }
}

pub(crate) fn copies(values: &[Value]) -> Vec<Element> {
    values.iter().map(Value::copy).collect()
}
