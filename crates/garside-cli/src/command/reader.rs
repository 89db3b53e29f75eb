//! From arguments and cells to parsed words with their group.

use std::sync::OnceLock;

use garside::notation::{Hint, Notation, Origin, ParseError, Word};
use garside::{Error, ErrorKind, Group, Limits};

use super::arguments::Options;
use crate::input::{Cell, Fault};
use crate::run::{Groups, Out};

const INDEX_FROM: &str = ": say which, with --index-from 0 or --index-from 1";
const INVERSE_CASE: &str = ": say which, with --inverse-case upper or --inverse-case lower";
/// The memory for trying whether a line is a word. No title or header comes near it.
const TRIAL_MEMORY: u64 = 1 << 18;

/// Reads the words of one command, which must agree on where `s1` counts from.
pub(super) struct Reader {
    notation: Notation,
    /// That of the first word which has one.
    origin: OnceLock<Origin>,
}

/// The group's own names for its generators, if it is known and has any.
fn names(group: Option<&Group>) -> &[String] {
    group.and_then(Group::generator_names).unwrap_or_default()
}

impl Reader {
    pub(super) fn new(options: &Options) -> Self {
        Self { notation: options.notation(), origin: OnceLock::new() }
    }

    pub(super) fn list(&self, cell: &Cell, group: Option<&Group>) -> Result<Vec<Word>, Fault> {
        self.notation.parse_list_named(&cell.text, names(group)).map_err(|error| fault(cell, error))
    }

    pub(super) fn one(&self, cell: &Cell, group: Option<&Group>) -> Result<Word, Fault> {
        self.notation.parse_named(&cell.text, names(group)).map_err(|error| fault(cell, error))
    }

    /// Words from the command line. A fault quotes its word.
    pub(super) fn arguments(
        &self,
        texts: &[&str],
        group: Option<&Group>,
    ) -> Result<Vec<Word>, Fault> {
        let mut words = Vec::new();
        for text in texts {
            let quote = |fault: Fault| fault.with_note(&format!(" (in \"{text:.40}\")"));
            let word = self.one(&Cell::argument(text), group).map_err(quote)?;
            if let Some(origin) = word.origin() {
                self.agree(origin).map_err(quote)?;
            }
            words.push(word);
        }
        Ok(words)
    }

    /// Whether the text is a word, or fails only for its size or for want of an option.
    pub(super) fn is_word(&self, text: &str, group: Option<&Group>) -> bool {
        let trial = Limits::default().with_max_memory(TRIAL_MEMORY);
        match trial.run(|| Ok(self.notation.parse_list_named(text, names(group)))) {
            Ok(Ok(_)) => true,
            Ok(Err(error)) => error.kind() != ErrorKind::Input || error.hint().is_some(),
            Err(_) => false,
        }
    }

    fn agree(&self, origin: Origin) -> Result<(), Fault> {
        if *self.origin.get_or_init(|| origin) == origin {
            return Ok(());
        }
        let message = "some words have s0 or B.0 and some do not, so s1 and B.1 have two readings";
        Err(Fault::new(message).with_note(INDEX_FROM))
    }

    /// Checks that the words of a row count from where the first such word of the run does.
    ///
    /// Rows are read in parallel, so an earlier one may still be to come. Then this passes,
    /// unless it is to `wait` for that row.
    pub(super) fn check_origin(
        &self,
        words: &[Word],
        out: &Out<'_>,
        wait: bool,
    ) -> Result<(), Fault> {
        for origin in words.iter().filter_map(Word::origin) {
            if self.origin.get().is_some() || out.is_first(wait) {
                self.agree(origin)?;
            }
        }
        Ok(())
    }
}

fn fault(cell: &Cell, error: ParseError) -> Fault {
    let (column, hint) = (error.column(), error.hint());
    let message = error.message().to_owned();
    let error = match Error::from(error) {
        stopped if stopped.progress().is_some() => return stopped.into(),
        error if error.kind() == ErrorKind::Limit => Error::limit(message),
        _ => Error::input(message),
    };
    cell.place(column, error.into()).with_note(match hint {
        Some(Hint::Origin) => INDEX_FROM,
        Some(Hint::InverseCase) => INVERSE_CASE,
        _ => "",
    })
}

/// The group with this name, if there is one.
pub(super) fn named_group(groups: &mut Groups, name: Option<&str>) -> Result<Option<Group>, Fault> {
    Ok(name.map(|name| groups.get(name)).transpose()?)
}

/// The smallest braid group that holds the words.
pub(super) fn smallest_group(groups: &mut Groups, words: &[Word]) -> Result<Group, Fault> {
    let greatest = words.iter().map(Word::greatest_generator).max().unwrap_or(0);
    let strands = match words.iter().find_map(Word::strands) {
        Some(strands) => strands,
        None if greatest == 0 && words.iter().any(Word::has_delta) => {
            return Err(Fault::new("Δ depends on the group: name it with -n or --group"));
        }
        None => greatest + 1,
    };
    Ok(groups.get(&format!("braid:{strands}"))?)
}
