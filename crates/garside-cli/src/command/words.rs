//! Runs a subcommand on its words, from the command line or from a file.

use std::io::{self, IsTerminal};
use std::path::Path;

use garside::notation::Word;
use garside::{Element, ErrorKind, Group};

use super::arguments::Options;
use super::reader::{Reader, named_group, smallest_group};
use super::values;
use crate::input::{Cell, Fault, Lines, Row, Rows};
use crate::output::{Label, Writing};
use crate::request::{Answer, Request};
use crate::run::{Groups, Out, Session, Source, within};

/// Makes the request from a row's elements, which those of the extra words follow.
pub(super) type Build<'a> = &'a (dyn Fn(Group, Vec<Element>) -> Request + Sync);

/// Answers a question about one word, and any `extras`.
pub(super) fn each(
    options: &Options,
    session: &Session,
    extras: &[&str],
    build: Build<'_>,
) -> io::Result<()> {
    let word = options.text("word");
    if options.path("file").is_some() && word.is_some() {
        return Err(io::Error::other("give a word or --file, not both"));
    }
    Question::new(options, false, extras, build)?.ask(options, session, word)
}

/// Answers a question about two words, and any `extras`.
pub(super) fn each_pair(
    options: &Options,
    session: &Session,
    extras: &[&str],
    build: Build<'_>,
) -> io::Result<()> {
    let (word, other) = match (options.path("file"), options.text("word"), options.text("other")) {
        (Some(_), Some(_), Some(_)) => {
            return Err(io::Error::other("with --file, give only the second word"));
        }
        (Some(_), other, _) => (None, other),
        (None, word, other) => (word, other),
    };
    let extras = [other.as_slice(), extras].concat();
    Question::new(options, other.is_none(), &extras, build)?.ask(options, session, word)
}

/// What is asked of each row.
struct Question<'a> {
    reader: Reader,
    writing: Writing,
    /// The name of the group, if the options give one.
    group: Option<String>,
    /// Whether each row must bring a second word.
    paired: bool,
    /// Words from the command line that go with each row.
    extras: &'a [&'a str],
    build: Build<'a>,
}

/// The rows of a file, each with its number.
struct Counted(Rows, u64);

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

impl<'a> Question<'a> {
    fn new(
        options: &Options,
        paired: bool,
        extras: &'a [&'a str],
        build: Build<'a>,
    ) -> io::Result<Self> {
        let reader = Reader::new(options);
        Ok(Self {
            reader,
            writing: options.writing(),
            group: options.group()?,
            paired,
            extras,
            build,
        })
    }

    fn ask(&self, options: &Options, session: &Session, word: Option<&str>) -> io::Result<()> {
        let file = options.path("file");
        if let Some(word) = word.filter(|word| *word != "-") {
            let row = Row { word: Cell::argument(word), ..Row::default() };
            session.once(&mut |out| self.answer_row(&mut session.groups(), &row, None, out));
            return Ok(());
        }
        // A fault that would hit every row is reported once.
        let mut group = None;
        let checked = within(&session.limits.budget(), &mut || {
            group = named_group(&mut session.groups(), self.group.as_deref())?;
            self.reader.arguments(self.extras, group.as_ref()).map(drop)
        });
        if let Err(fault) = checked {
            session.once(&mut |out| self.writing.fail(out, &Label::default(), fault.clone()));
            return Ok(());
        }
        if word.is_none() && file.is_none() && io::stdin().is_terminal() {
            return Err(io::Error::other("give a word, or --file; --help has an example"));
        }
        let rows = session.sink.while_waiting(|| {
            let lines = Lines::open(file.unwrap_or(Path::new("-")), session.longest_line)?;
            let is_word = |text: &str| self.reader.is_word(text, group.as_ref());
            Rows::new(lines, options.text("column"), &is_word)
        })?;
        session.serve(
            Counted(rows, 0),
            || session.groups(),
            |groups, (row, count), out| self.answer_row(groups, row, *count, out),
        )
    }

    /// Each word of the row has its own budget. That of the first also pays for the reading.
    fn answer_row(&self, groups: &mut Groups, row: &Row, count: Option<u64>, out: &mut Out<'_>) {
        if let Some(warning) = &row.warning {
            out.warn(warning);
        }
        let label =
            Label { line: row.line, row: count, name: row.name.as_deref(), ..Label::default() };
        let mut budget = groups.limits().budget();
        let mut named = None;
        let mut requests = Vec::new();
        let read = within(&budget, &mut || {
            row.fault.clone().map_or(Ok(()), Err)?;
            named = self.named_group(groups, row)?;
            requests = self.requests(row, named.as_ref())?;
            Ok(())
        });
        if let Err(fault) = read {
            return self.writing.fail(out, &label, fault);
        }
        for (index, words) in requests.iter().enumerate() {
            if index > 0 {
                budget = groups.limits().budget();
            }
            let label = Label { index: (requests.len() > 1).then_some(index), ..label.clone() };
            self.writing.respond(out, &budget, label, &mut |label, out| {
                let in_word = |fault| place(&row.word, fault);
                self.reader.check_origin(words, out, false).map_err(in_word)?;
                let group = named.clone().map_or_else(|| smallest_group(groups, words), Ok)?;
                let answer = self.answer(group.clone(), words, &row.word);
                self.reader.check_origin(words, out, true).map_err(in_word)?;
                label.group = self.group.is_none().then(|| group.to_string());
                answer
            });
        }
    }

    /// The group that the options name, or else the row.
    fn named_group(&self, groups: &mut Groups, row: &Row) -> Result<Option<Group>, Fault> {
        match (&self.group, &row.group, &row.strands) {
            (None, Some(cell), _) => named_group(groups, Some(&cell.text)),
            (None, None, Some(cell)) => {
                let strands = values::strands(&cell.text).ok_or_else(|| {
                    let message = "the number of strands must be a positive whole number";
                    cell.place(1, Fault::new(&format!("{message}, not \"{:.40}\"", cell.text)))
                })?;
                named_group(groups, Some(&format!("braid:{strands}")))
            }
            (name, ..) => named_group(groups, name.as_deref()),
        }
    }

    /// The words of each request that the row makes.
    fn requests(&self, row: &Row, group: Option<&Group>) -> Result<Vec<Vec<Word>>, Fault> {
        let mut extras = self.reader.arguments(self.extras, group)?;
        let words = self.reader.list(&row.word, group)?;
        let mut requests = Vec::new();
        match (self.paired, &row.other) {
            (true, None) if words.len() == 2 => requests.push(words),
            (true, None) => return Err(Fault::new("this needs two words: the second is missing")),
            (paired, other) => {
                if let (true, Some(other)) = (paired, other) {
                    extras.insert(0, self.reader.one(other, group)?);
                }
                for word in words {
                    requests.push(vec![word]);
                }
            }
        }
        for words in &mut requests {
            words.extend_from_slice(&extras);
        }
        Ok(requests)
    }

    fn answer(&self, group: Group, words: &[Word], cell: &Cell) -> Result<Answer, Fault> {
        let mut elements = Vec::new();
        for word in words {
            elements.push(group.evaluate(word).map_err(|error| place(cell, error.into()))?);
        }
        Ok((self.build)(group, elements).answer()?)
    }
}

/// Places a fault at the start of its word, if that is in a file and is itself to blame.
fn place(cell: &Cell, fault: Fault) -> Fault {
    let is_to_blame = fault.error.progress().is_none() && fault.error.kind() != ErrorKind::Internal;
    if cell.line.is_some() && is_to_blame { cell.place(1, fault) } else { fault }
}
