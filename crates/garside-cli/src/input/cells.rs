//! Splits a line of a table into cells that know their places.

use super::Fault;

/// The text of a cell, and where in the file it starts.
#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    pub(crate) text: String,
    /// `None` on the command line.
    pub(crate) line: Option<u64>,
    pub(crate) column: usize,
}

impl Cell {
    /// A word on the command line.
    pub(crate) fn argument(text: &str) -> Self {
        Self { text: text.to_owned(), line: None, column: 1 }
    }

    /// Places a fault at a character of the text, counted from 1. The text may span lines.
    pub(crate) fn place(&self, character: usize, fault: Fault) -> Fault {
        let mut line = self.line;
        let mut column = self.column;
        for passed in self.text.chars().take(character - 1) {
            column += 1;
            if let (Some(number), '\n') = (&mut line, passed) {
                *number += 1;
                column = 1;
            }
        }
        Fault { line, column: Some(column), ..fault }
    }
}

/// The cells of a line, trimmed and unquoted; or the column of a quote that is never closed.
///
/// Brackets protect delimiters as quotes do, as in `3_1,[1,1,1]`. With a space for the delimiter,
/// any run of white space separates.
pub(super) fn split(line: &str, delimiter: char) -> Result<Vec<Cell>, usize> {
    let is_delimiter = |c: char| c == delimiter || delimiter == ' ' && c.is_whitespace();
    let mut cells = Vec::new();
    let mut rest = if delimiter == ' ' { line.trim_end() } else { line };
    let mut column = 1;
    let mut brackets_close = true;
    loop {
        let is_padding = |c: char| c.is_whitespace() && (delimiter == ' ' || c != delimiter);
        let cell = rest.trim_start_matches(is_padding);
        let start = column + rest[..rest.len() - cell.len()].chars().count();
        let quoted = cell.starts_with('"');
        let mut protected = 0;
        if quoted {
            protected = closing_quote(cell).ok_or(start)?;
        } else if brackets_close {
            match end_outside_brackets(cell, &is_delimiter) {
                Some(end) => protected = end,
                None => brackets_close = false,
            }
        }
        let end = cell[protected..].find(is_delimiter).map_or(cell.len(), |at| protected + at);
        let text = match quoted {
            true => cell[1..protected - 1].replace("\"\"", "\"") + cell[protected..end].trim_end(),
            false => cell[..end].to_owned(),
        };
        let padding = text.chars().take_while(|c| c.is_whitespace()).count();
        let text_column = start + usize::from(quoted) + padding;
        cells.push(Cell { text: text.trim().to_owned(), line: None, column: text_column });
        let mut after = cell[end..].chars();
        if after.next().is_none() {
            return Ok(cells);
        }
        column = start + cell[..end].chars().count() + 1;
        rest = after.as_str();
    }
}

/// The offset after the quote that closes the one at the start.
fn closing_quote(cell: &str) -> Option<usize> {
    let mut at = 1;
    loop {
        at += cell[at..].find('"')? + 1;
        if !cell[at..].starts_with('"') {
            return Some(at);
        }
        at += 1;
    }
}

/// The offset of the first delimiter outside brackets, or `None` if a bracket stays open.
fn end_outside_brackets(cell: &str, is_delimiter: &dyn Fn(char) -> bool) -> Option<usize> {
    let mut depth = 0_usize;
    for (at, next) in cell.char_indices() {
        match next {
            '(' | '[' | '{' => depth += 1,
            '<' if at == 0 && cell.starts_with("< ") => depth += 1,
            ')' | ']' | '}' | '>' => depth = depth.saturating_sub(1),
            _ if depth == 0 && is_delimiter(next) => return Some(at),
            _ => {}
        }
    }
    (depth == 0).then_some(cell.len())
}
