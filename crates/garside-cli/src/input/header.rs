//! What the headings of a table, or the keys of a JSON object, say about its cells.

use super::cells::{Cell, split};
use super::{Fault, Row};

pub(super) const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];
/// Headings, in lower case and without punctuation.
const WORDS: [&str; 8] =
    ["braid", "braids", "word", "words", "braidword", "braidwords", "braidnotation", "element"];
const NAMES: [&str; 7] = ["name", "knot", "link", "label", "id", "knotname", "linkname"];
/// The surer ones come first. Any other heading that ends in `strands` comes before `n`.
const STRANDS: [&str; 8] = [
    "strands",
    "nstrands",
    "strandcount",
    "strandscount",
    "strandnumber",
    "nstrand",
    "strings",
    "nstrings",
];

/// Which cell holds what.
#[derive(Clone)]
pub(super) struct Layout {
    pub(super) delimiter: char,
    pub(super) headings: Vec<String>,
    pub(super) word: usize,
    pub(super) name: Option<usize>,
    pub(super) other: Option<usize>,
    pub(super) group: Option<usize>,
    pub(super) strands: Option<usize>,
}

pub(super) fn normalized(heading: &str) -> String {
    let mut normal = String::new();
    for letter in heading.chars().filter(|c| c.is_alphanumeric()) {
        normal.extend(letter.to_lowercase());
    }
    normal
}

pub(super) fn is_word_heading(normal: &str) -> bool {
    WORDS.contains(&normal)
}

fn position(headings: &[String], wanted: &[&str]) -> Option<usize> {
    wanted.iter().find_map(|wanted| headings.iter().position(|heading| heading == wanted))
}

impl Layout {
    /// The layout with these headings, and the words in this column.
    pub(super) fn new(delimiter: char, headings: Vec<String>, word: usize) -> Self {
        let besides_word = |index: Option<usize>| index.filter(|&index| index != word);
        let strands = position(&headings, &STRANDS)
            .or_else(|| headings.iter().position(|heading| heading.ends_with("strands")))
            .or_else(|| position(&headings, &["n"]));
        Self {
            delimiter,
            word,
            name: besides_word(position(&headings, &NAMES)),
            other: besides_word(position(&headings, &["other"])),
            group: besides_word(position(&headings, &["group"])),
            strands: besides_word(strands),
            headings,
        }
    }

    /// The layout of a table without headings.
    pub(super) fn headless(delimiter: char, width: usize, word: usize) -> Self {
        let name = (0..width).find(|&index| index != word);
        Self { name, ..Self::new(delimiter, vec![String::new(); width], word) }
    }

    /// The layout that these headings set, if one of them is that of the words. `column` is that
    /// heading or its number from 1.
    pub(super) fn of_headings(
        delimiter: char,
        cells: &[Cell],
        column: Option<&str>,
    ) -> Result<Option<Self>, String> {
        let headings: Vec<String> = cells.iter().map(|cell| normalized(&cell.text)).collect();
        let number = column.and_then(|column| column.parse::<usize>().ok());
        let wanted = column.map(normalized);
        let mut found = (0..cells.len()).filter(|&index| match (number, &wanted) {
            (Some(number), _) => index + 1 == number && !cells[index].text.is_empty(),
            (None, Some(wanted)) => headings[index] == *wanted,
            (None, None) => is_word_heading(&headings[index]),
        });
        let Some(word) = found.next() else { return Ok(None) };
        if let Some(second) = found.next() {
            return Err(format!(
                "columns {} ({:?}) and {} ({:?}) may both hold the words: choose one with --column",
                word + 1,
                cells[word].text,
                second + 1,
                cells[second].text
            ));
        }
        Ok(Some(Self::new(delimiter, headings, word)))
    }

    /// Without a heading such as `name`, the first other column that has a heading names the rows.
    pub(super) fn named_by_default(mut self, cells: &[Cell]) -> Self {
        let is_headed = |index: usize| !self.headings[index].is_empty() || cells[index].text == "#";
        let first = (0..cells.len()).find(|&index| !self.has_role(index) && is_headed(index));
        self.name = self.name.or(first);
        self
    }

    pub(super) fn has_role(&self, index: usize) -> bool {
        [Some(self.word), self.name, self.other, self.group, self.strands].contains(&Some(index))
    }

    /// The layout that this line sets, if any, and whether the line is a row of data itself.
    pub(super) fn of_header(
        text: &str,
        column: Option<&str>,
    ) -> Result<Option<(Self, bool)>, String> {
        let by_number = column.is_some_and(|column| column.parse::<usize>().is_ok());
        if !by_number && !text.contains(char::is_alphabetic) {
            return Ok(None);
        }
        // A delimiter that does cut the line comes first.
        for cuts in [true, false] {
            for delimiter in DELIMITERS {
                let Ok(cells) = split(text, delimiter) else { continue };
                if (cells.len() > 1) != cuts {
                    continue;
                }
                let Some(layout) = Self::of_headings(delimiter, &cells, column)? else { continue };
                let is_heading = |c: char| c.is_alphabetic() || " _".contains(c);
                let is_data = by_number
                    && !is_word_heading(&layout.headings[layout.word])
                    && !cells[layout.word].text.chars().all(is_heading);
                return Ok(Some(match is_data {
                    true => (Self::headless(delimiter, cells.len(), layout.word), true),
                    false => (layout.named_by_default(&cells), false),
                }));
            }
        }
        Ok(None)
    }

    /// The cells of a line. Where spaces separate them, the word may have spaces too.
    pub(super) fn cells(&self, line: &str) -> Result<Vec<Cell>, usize> {
        let mut cells = split(line, self.delimiter)?;
        let is_headless = self.headings.iter().all(String::is_empty);
        if self.delimiter != ' ' || cells.len() <= self.word + 1 {
            return Ok(cells);
        }
        let first = &cells[self.word];
        let before = line.chars().nth(first.column.wrapping_sub(2));
        let is_letters = |cell: &Cell| cell.text.chars().all(|c| c.is_ascii_alphabetic());
        let is_list = first.text.ends_with([']', '>']) || first.text.starts_with('{');
        let ends_here = before == Some('"')
            || is_list && !cells[self.word + 1].text.starts_with(['*', '+', '^'])
            || is_headless && is_letters(first) && first.text.len() > 1;
        if ends_here && is_headless {
            cells.truncate(self.word + 1);
        } else if !ends_here && (is_headless || self.word + 1 == self.headings.len()) {
            let rest: String = line.chars().skip(first.column - 1).collect();
            cells.truncate(self.word + 1);
            cells[self.word].text = rest.trim_end().to_owned();
        }
        Ok(cells)
    }

    /// Whether the row is empty, a comment, a rule under the header, or a header again.
    pub(super) fn is_filler(&self, cells: &[Cell], is_first: bool) -> bool {
        let is_rule = |cell: &Cell| cell.text.chars().all(|c| "-:=+".contains(c));
        let is_comment =
            cells[0].text.starts_with('#') && cells[1..].iter().all(|cell| cell.text.is_empty());
        let Some(word) = cells.get(self.word) else {
            return is_comment || cells.iter().all(is_rule);
        };
        if word.text.contains(|c: char| c.is_ascii_digit()) {
            return false;
        }
        let heading = normalized(&word.text);
        let mut pairs = cells.iter().zip(&self.headings);
        let is_repeated = is_word_heading(&self.headings[self.word])
            && pairs.all(|(cell, heading)| normalized(&cell.text) == *heading);
        // KnotInfo has a row of keys, and under it a row of headings for people.
        let describes = ["braid", "word", "notation"].iter().any(|part| heading.contains(part))
            || heading == self.headings[self.word] && word.text.contains([' ', '_']);
        is_comment || is_repeated || is_first && describes || cells.iter().all(is_rule)
    }

    /// A column `n` that starts at 0 or 1 numbers the rows, and says nothing about strands.
    pub(super) fn see_first_row(&mut self, cells: &[Cell]) {
        let starts_count = |cell: &Cell| matches!(&*cell.text, "0" | "1");
        if let Some(index) = self.strands
            && self.headings[index] == "n"
            && cells.get(index).is_some_and(starts_count)
        {
            self.strands = None;
            self.name = self.name.or(Some(index));
        }
    }

    pub(super) fn row(&self, mut cells: Vec<Cell>, line: u64) -> Row {
        let surplus = cells.iter().skip(self.headings.len()).find(|cell| !cell.text.is_empty());
        let fault = match (surplus, cells.get(self.word)) {
            (Some(cell), _) => Some(Fault::at(
                cell.column,
                &format!("more cells than headings: quote a word that holds {:?}", self.delimiter),
            )),
            (_, None) => Some(Fault::new("the row ends before the column of the word")),
            (_, Some(cell)) if cell.text.is_empty() => {
                Some(Fault::at(cell.column, "the cell is empty: write [] for the identity"))
            }
            _ => None,
        };
        let mut take = |index: Option<usize>| {
            let cell = std::mem::take(cells.get_mut(index?)?);
            (!cell.text.is_empty()).then(|| Cell { line: cell.line.or(Some(line)), ..cell })
        };
        Row {
            line: Some(line),
            word: take(Some(self.word)).unwrap_or_default(),
            name: take(self.name).map(|cell| cell.text),
            other: take(self.other),
            group: take(self.group),
            strands: take(self.strands),
            fault,
            warning: None,
        }
    }
}
