//! Answers as JSON and as text.

mod json;
mod text;

use garside::Budget;

pub(crate) use self::text::Style;
use crate::input::Fault;
use crate::request::Answer;
use crate::run::{Out, Outcome, within};

/// Reads a request and answers it. It may add to the label.
pub(crate) type Work<'w, 'a> = &'w mut dyn FnMut(&mut Label<'a>, &Out<'_>) -> Result<Answer, Fault>;

/// What tells one answer from the others.
#[derive(Clone, Default)]
pub(crate) struct Label<'a> {
    pub(crate) line: Option<u64>,
    /// How many rows the file has up to this one.
    pub(crate) row: Option<u64>,
    /// The JSON text of the request's `id`.
    pub(crate) id: Option<&'a str>,
    pub(crate) name: Option<&'a str>,
    /// Which word of its row this is, if there are several.
    pub(crate) index: Option<usize>,
    /// The group, unless the options name it.
    pub(crate) group: Option<String>,
}

/// How answers are written.
#[derive(Clone, Copy)]
pub(crate) enum Writing {
    Json { brief: bool },
    Text(Style),
}

impl Writing {
    /// Does the work and writes its answer, all under one budget; or writes the error.
    /// Returns whether there was an answer.
    pub(crate) fn respond<'a>(
        self,
        out: &mut Out<'_>,
        budget: &Budget,
        mut label: Label<'a>,
        work: Work<'_, 'a>,
    ) -> bool {
        let result = within(budget, &mut || {
            let answer = work(&mut label, out)?;
            Ok(match self {
                Self::Json { brief } => json::answer(out, &label, &answer, brief),
                Self::Text(style) => style.answer(out, &label, &answer),
            }?)
        });
        let answered = result.is_ok();
        match result {
            Ok(()) => out.end(&Outcome::Answered),
            Err(fault) => self.fail(out, &label, fault),
        }
        answered
    }

    /// Ends the answer with an error.
    pub(crate) fn fail(self, out: &mut Out<'_>, label: &Label<'_>, fault: Fault) {
        let fault = fault.on_line(label.line);
        let is_begun = !out.retract(&fault);
        let outcome = match self {
            Self::Json { .. } => json::error(out, label, &fault, is_begun),
            Self::Text(style) => style.error(out, label, &fault, is_begun),
        };
        out.end(&outcome);
    }
}

/// Text from the input, made safe for one line of a terminal.
pub(crate) fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}
