//! The rows of a file: a list of words, a table with a column of them, or JSON.

use std::collections::VecDeque;
use std::io;

use super::header::{DELIMITERS, Layout};
use super::held::{Code, Held, Lookahead, starts_with_bracket};
use super::lines::LEGACY;
use super::sniff::{self, IsWord};
use super::{Cell, Fault, Lines, json};

/// How many lines a quoted cell may span.
const MOST_QUOTED_LINES: usize = 10_000;

/// One word of a list, or one row of a table.
#[derive(Debug, Default)]
pub(crate) struct Row {
    /// `None` on the command line.
    pub(crate) line: Option<u64>,
    pub(crate) name: Option<String>,
    pub(crate) word: Cell,
    pub(crate) other: Option<Cell>,
    pub(crate) group: Option<Cell>,
    pub(crate) strands: Option<Cell>,
    pub(crate) fault: Option<Fault>,
    pub(crate) warning: Option<String>,
}

impl Row {
    pub(super) fn failed(line: Option<u64>, fault: Fault) -> Self {
        Self { line, fault: Some(fault), ..Self::default() }
    }
}

/// The rows of a file. It is a table if a header comes before the first word.
pub(crate) struct Rows {
    lines: Lookahead,
    layout: Option<Layout>,
    column: Option<String>,
    /// The rows of a JSON document that are still to come.
    pending: VecDeque<Row>,
    has_row: bool,
    has_warned: bool,
    /// A warning that goes with the next row.
    warning: Option<String>,
}

impl Rows {
    /// Reads up to the header or the first word. `column` is a heading, or a number from 1.
    pub(crate) fn new(lines: Lines, column: Option<&str>, is_word: IsWord<'_>) -> io::Result<Self> {
        let mut lines = Lookahead::new(lines);
        let layout = sniff::layout(&mut lines, column, is_word)?;
        let warning = match &layout {
            Some(layout) => sniff::drop_second_header(&mut lines, layout, is_word)?,
            None => None,
        };
        let column = column.map(str::to_owned);
        Ok(Self {
            lines,
            layout,
            column,
            pending: VecDeque::new(),
            has_row: false,
            has_warned: false,
            warning,
        })
    }

    /// Whether [`next`](Self::next) returns without waiting for the source.
    pub(crate) fn is_ready(&mut self) -> bool {
        !self.pending.is_empty() || self.lines.is_ready()
    }

    /// The next row, or `Some(None)` for a line without one.
    pub(crate) fn next(&mut self) -> io::Result<Option<Option<Row>>> {
        if self.pending.is_empty() {
            if self.lines.held.is_empty() && !self.lines.read()? {
                return Ok(None);
            }
            let Some(mut line) = self.lines.held.pop_front() else { return Ok(Some(None)) };
            match (line.fault.take(), &self.layout) {
                (Some(fault), _) => self.pending.push_back(Row::failed(Some(line.number), fault)),
                (None, Some(layout)) if layout.headings.len() > 1 => self.read_cells(line)?,
                (None, _) => self.read_word(&line)?,
            }
        }
        let mut row = self.pending.pop_front();
        if let Some(row) = &mut row {
            row.warning = self.warning.take();
            if self.lines.legacy.is_some() {
                self.check_encoding(row);
            }
        }
        Ok(Some(row))
    }

    /// Bytes of a legacy code page spoil a word, but a name only loses some letters.
    fn check_encoding(&mut self, row: &mut Row) {
        for cell in [Some(&row.word), row.other.as_ref(), row.group.as_ref()].into_iter().flatten()
        {
            if let Some(index) = cell.text.chars().position(|c| c == char::REPLACEMENT_CHARACTER) {
                row.fault = Some(cell.place(index + 1, Fault::new(LEGACY)));
            }
        }
        let is_spoilt = |name: &String| name.contains(char::REPLACEMENT_CHARACTER);
        if !self.has_warned && row.warning.is_none() && row.name.as_ref().is_some_and(is_spoilt) {
            self.has_warned = true;
            let line = row.line.unwrap_or_default();
            row.warning = Some(format!(
                "warning: line {line}: names are shown with \u{fffd} for some letters, as {LEGACY}"
            ));
        }
    }

    fn read_word(&mut self, first: &Held) -> io::Result<()> {
        let line = Some(first.number);
        let text = match self.lines.joined(first)? {
            Ok(text) => text,
            Err(fault) => {
                self.pending.push_back(Row::failed(line, fault));
                return Ok(());
            }
        };
        if json::starts(&text) {
            json::read(&text, first.number, self.column.as_deref(), &mut self.pending);
            return Ok(());
        }
        let (word, column) = list_word(&text);
        if word.is_empty() {
            return Ok(());
        }
        let word = Cell { text: word.to_owned(), line, column };
        let fault = if matches!(Layout::of_header(&text, None), Ok(Some(_))) {
            Some(Fault::new("this is a header, but words stand above it"))
        } else if let (Some(column), None) = (&self.column, &self.layout) {
            Some(Fault::new(&format!("this is no table or object with a column {column:?}")))
        } else {
            let message =
                r#"this looks like a table without a column "braid": choose one with --column"#;
            second_cell(&word.text).map(|index| word.place(index + 1, Fault::new(message)))
        };
        self.pending.push_back(Row { line, word, fault, ..Row::default() });
        Ok(())
    }

    fn read_cells(&mut self, first: Held) -> io::Result<()> {
        let Some(layout) = &mut self.layout else { return Ok(()) };
        let number = first.number;
        let mut cells = layout.cells(&first.text);
        let word = cells.as_ref().ok().and_then(|cells| cells.get(layout.word));
        let wraps = word.is_some_and(|word| starts_with_bracket(&word.text))
            && !first.text.contains('"')
            && Code::of(&first.text).depth > 0;
        if wraps && let Ok(text) = self.lines.joined(&first)? {
            cells = layout.cells(&text);
        }
        // A quoted cell may hold line breaks. If the quote never closes, only its line is lost.
        let mut text = first.text;
        let mut joined = 0;
        while cells.is_err() && joined < MOST_QUOTED_LINES && self.lines.reach(joined)? {
            let more = &self.lines.held[joined].text;
            text = text + " " + more;
            joined += 1;
            if more.matches('"').count() % 2 == 1 {
                cells = layout.cells(&text).or(cells);
            }
        }
        match cells {
            Ok(cells) => {
                self.lines.held.drain(..joined);
                if layout.is_filler(&cells, !self.has_row) {
                    return Ok(());
                }
                if !std::mem::replace(&mut self.has_row, true) {
                    layout.see_first_row(&cells);
                }
                self.pending.push_back(layout.row(cells, number));
            }
            Err(column) => {
                let fault = Fault::at(column, "this quote is never closed");
                self.pending.push_back(Row::failed(Some(number), fault));
            }
        }
        Ok(())
    }
}

/// The character at which a line shows that it is a row of a table: a quote, which no word has,
/// or the delimiter between a name and a list.
fn second_cell(text: &str) -> Option<usize> {
    let after_name = || {
        let (name, rest) = text.split_once(DELIMITERS)?;
        let is_name = name.contains(|c: char| c.is_alphabetic() || c == '_')
            && !name.contains(['(', '[', '{', '<', '\\', '^']);
        (is_name && rest.trim_start().starts_with(['[', '{'])).then_some(name.len())
    };
    text.find('"').or_else(after_name).map(|offset| text[..offset].chars().count())
}

/// The word on a line of a list, and its column. Quotes, a bullet of Markdown or YAML, a comment,
/// and the delimiters with which spreadsheets pad short rows are left out.
pub(super) fn list_word(line: &str) -> (&str, usize) {
    let code = line[..Code::of(line).length].trim_end_matches(DELIMITERS);
    let mut word = code.trim_start();
    if let Some(item) = word.strip_prefix("- ").filter(|item| item.starts_with(['[', '`', '"'])) {
        word = item;
    }
    let column = code[..code.len() - word.len()].chars().count() + 1;
    match word.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inside) => (inside.trim_end(), column + 1),
        None => (word.trim_end(), column),
    }
}
