//! `garside untangle`, whose rows hold coordinates in place of words.

use std::io;

use clap::Command;

use super::arguments::{Options, positional};
use super::options::{file, group, writing};
use super::table::{self, AnswerRow, Counted, place};
use crate::input::coordinates;
use crate::request::Request;
use crate::run::Session;

pub(super) fn declare(command: Command) -> Command {
    let help = "A pair for each strand, as in \"(a1, b1; a2, b2)\" [default: standard input]";
    let command = command.arg(positional("coordinates", "COORDINATES", help));
    let help =
        "Read one list of coordinates a line, a table such as CSV, or JSON; - is standard input";
    writing(file(group(command), help, "The heading or number of the column of coordinates"))
}

pub(super) fn run(options: &Options, session: &Session) -> io::Result<()> {
    let name = options.group()?;
    let writing = options.writing();
    let answer: AnswerRow<'_> = &|groups, row, label, out| {
        writing.respond(out, &groups.limits().budget(), label, &mut |label, _| {
            let named = table::group_of(groups, name.as_deref(), row)?;
            let found = coordinates(&row.word.text).map_err(|e| place(&row.word, e.into()))?;
            let group = match named {
                Some(group) => group,
                None => groups.get(&format!("braid:{}", found.strands()))?,
            };
            label.group = name.is_none().then(|| group.to_string());
            Ok(Request::Untangle(group, found).answer()?)
        });
    };
    match options.text("coordinates") {
        Some(_) if options.path("file").is_some() => {
            Err(io::Error::other("give coordinates or --file, not both"))
        }
        Some(text) if text != "-" => {
            table::answer_argument(session, text, answer);
            Ok(())
        }
        dash => {
            let rows = Counted::open(options, session, dash.is_some(), &looks_like_numbers)?;
            table::answer_rows(session, rows, answer)
        }
    }
}

/// A wrong number of coordinates is a fault of its row, and must not make that a title.
fn looks_like_numbers(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit()) && !text.contains(char::is_alphabetic)
}
