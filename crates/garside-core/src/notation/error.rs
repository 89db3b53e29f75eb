//! Why a text is no word.

use std::fmt;

use crate::{Error, ErrorKind};

/// Why a text is no word, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    cause: Error,
    column: usize,
    message: String,
    hint: Option<Hint>,
}

/// The choice of a [`Notation`](super::Notation) that would make a text readable.
///
/// A message never says how to make it: a program adds its own flag or keyword.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Hint {
    /// [`Notation::with_origin`](super::Notation::with_origin)
    Origin,
    /// [`Notation::with_inverse_case`](super::Notation::with_inverse_case)
    InverseCase,
}

pub(super) type Parsed<T> = Result<T, ParseError>;

impl ParseError {
    #[cold]
    pub(super) fn new(cause: Error, column: usize) -> Self {
        Self { message: cause.to_string(), cause, column, hint: None }
    }

    pub(super) fn with_hint(self, hint: Hint) -> Self {
        Self { hint: Some(hint), ..self }
    }

    /// [`ErrorKind::Limit`] if the word is too large, the kind of its error if a running
    /// [`Budget`](crate::Budget) stopped the reading, else [`ErrorKind::Input`].
    pub fn kind(&self) -> ErrorKind {
        self.cause.kind()
    }

    /// The character at which the fault starts, counting from 1.
    pub fn column(&self) -> usize {
        self.column
    }

    /// The cause, without the column.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The choice that is missing, if the text has two readings.
    pub fn hint(&self) -> Option<Hint> {
        self.hint
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "column {}: {}", self.column, self.message)
    }
}

impl std::error::Error for ParseError {}

impl From<ParseError> for Error {
    fn from(error: ParseError) -> Self {
        match error.kind() {
            _ if error.cause.progress().is_some() => error.cause,
            ErrorKind::Limit => Self::limit(error.to_string()),
            _ => Self::input(error.to_string()),
        }
    }
}
