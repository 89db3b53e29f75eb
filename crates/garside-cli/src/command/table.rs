//! The rows that a subcommand reads from a file or from standard input, and their groups.

use std::io::{self, IsTerminal};
use std::path::Path;

use garside::{ErrorKind, Group};

use super::arguments::Options;
use super::reader::named_group;
use super::values;
use crate::input::{Cell, Fault, Lines, Row, Rows};
use crate::output::Label;
use crate::run::{Groups, Out, Session, Source};

/// The rows of a file, each with its number.
pub(super) struct Counted(Rows, u64);

impl Counted {
    /// Opens `--file`, or else standard input. `is_entry` tells an entry from a header or a title.
    pub(super) fn open(
        options: &Options,
        session: &Session,
        has_dash: bool,
        is_entry: &dyn Fn(&str) -> bool,
    ) -> io::Result<Self> {
        let file = options.path("file");
        if !has_dash && file.is_none() && io::stdin().is_terminal() {
            return Err(io::Error::other("give a word, or --file; --help has an example"));
        }
        let rows = session.sink.while_waiting(|| {
            let lines = Lines::open(file.unwrap_or(Path::new("-")), session.longest_line)?;
            Rows::new(lines, options.text("column"), is_entry)
        })?;
        Ok(Self(rows, 0))
    }
}

impl Source for Counted {
    type Item = (Row, Option<u64>);

    fn is_ready(&mut self) -> bool {
        self.0.is_ready()
    }

    fn read(&mut self, item: &mut Self::Item) -> io::Result<Option<bool>> {
        let Some(row) = self.0.next()? else { return Ok(None) };
        let Some(row) = row else { return Ok(Some(false)) };
        self.1 += 1;
        *item = (row, Some(self.1));
        Ok(Some(true))
    }
}

/// Answers one row, which has its label.
pub(super) type AnswerRow<'a> = &'a (dyn Fn(&mut Groups, &Row, Label<'_>, &mut Out<'_>) + Sync);

/// Answers the row that an argument is.
pub(super) fn answer_argument(session: &Session, text: &str, answer: AnswerRow<'_>) {
    let row = Row { word: Cell::argument(text), ..Row::default() };
    session.once(&mut |out| answer(&mut session.groups(), &row, Label::default(), out));
}

/// Answers all rows, in parallel.
pub(super) fn answer_rows(
    session: &Session,
    rows: Counted,
    answer: AnswerRow<'_>,
) -> io::Result<()> {
    session.serve(
        rows,
        || session.groups(),
        |groups, (row, count), out| {
            if let Some(warning) = &row.warning {
                out.warn(warning);
            }
            let name = row.name.as_deref();
            answer(
                groups,
                row,
                Label { line: row.line, row: *count, name, ..Label::default() },
                out,
            );
        },
    )
}

/// The group that the options name, or else the row; or the fault of the row.
pub(super) fn group_of(
    groups: &mut Groups,
    name: Option<&str>,
    row: &Row,
) -> Result<Option<Group>, Fault> {
    row.fault.clone().map_or(Ok(()), Err)?;
    match (name, &row.group, &row.strands) {
        (None, Some(cell), _) => named_group(groups, Some(&cell.text)),
        (None, None, Some(cell)) => {
            let strands = values::strands(&cell.text).ok_or_else(|| {
                let message = "the number of strands must be a positive whole number";
                cell.place(1, Fault::new(&format!("{message}, not \"{:.40}\"", cell.text)))
            })?;
            named_group(groups, Some(&format!("braid:{strands}")))
        }
        (name, ..) => named_group(groups, name),
    }
}

/// Places a fault at the start of its word, if that is in a file and is itself to blame.
pub(super) fn place(cell: &Cell, fault: Fault) -> Fault {
    let is_to_blame = fault.error.progress().is_none() && fault.error.kind() != ErrorKind::Internal;
    if cell.line.is_some() && is_to_blame { cell.place(1, fault) } else { fault }
}
