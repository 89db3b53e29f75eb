//! Files and standard input, as editors, spreadsheets and programs save them.

mod cells;
mod coordinates;
mod decode;
mod header;
mod held;
mod json;
mod lines;
mod rows;
mod sniff;

pub(crate) use cells::Cell;
pub(crate) use coordinates::coordinates;
pub(crate) use lines::{Lines, MAX_LINE};
pub(crate) use rows::{Row, Rows};

/// A fault in the input, and where it is.
#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub(crate) error: garside::Error,
    pub(crate) line: Option<u64>,
    pub(crate) column: Option<usize>,
}

impl Fault {
    pub(crate) fn new(message: &str) -> Self {
        garside::Error::input(message).into()
    }

    pub(crate) fn at(column: usize, message: &str) -> Self {
        Self { column: Some(column), ..Self::new(message) }
    }

    /// The same on this line, unless it knows its own.
    pub(crate) fn on_line(self, line: Option<u64>) -> Self {
        Self { line: self.line.or(line), ..self }
    }

    /// The same with more words after its cause. A budget's error stays as it is.
    pub(crate) fn with_note(self, note: &str) -> Self {
        let message = format!("{}{note}", self.error);
        let error = match self.error.kind() {
            garside::ErrorKind::Input => garside::Error::input(message),
            garside::ErrorKind::Limit if self.error.progress().is_none() => {
                garside::Error::limit(message)
            }
            _ => self.error,
        };
        Self { error, ..self }
    }
}

impl From<garside::Error> for Fault {
    fn from(error: garside::Error) -> Self {
        Self { error, line: None, column: None }
    }
}

impl std::fmt::Display for Fault {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match (self.line, self.column) {
            (Some(line), Some(column)) => write!(f, "line {line}, column {column}: ")?,
            (Some(line), None) => write!(f, "line {line}: ")?,
            (None, Some(column)) => write!(f, "column {column}: ")?,
            (None, None) => {}
        }
        self.error.fmt(f)
    }
}
