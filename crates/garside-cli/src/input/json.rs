//! The rows of a JSON document: objects whose keys are the headings of a table, or strings.
//!
//! Only the outline is walked here. A list of numbers is a word as it stands.

use std::collections::VecDeque;

use super::header::Layout;
use super::{Cell, Fault, Row};

/// How deep the rows may lie in objects and arrays around them.
const MOST_WRAPPERS: usize = 8;

/// Whether the text starts an object, or an array of objects or strings.
pub(super) fn starts(text: &str) -> bool {
    let text = text.trim_start();
    let first = text.strip_prefix('[').map(str::trim_start);
    let object = first.unwrap_or(text).strip_prefix('{').map(str::trim_start);
    object.or(first).is_some_and(|inside| inside.starts_with('"'))
}

/// Appends the rows of a document that starts on this line. `column` is the key of the words.
pub(super) fn read(text: &str, line: u64, column: Option<&str>, rows: &mut VecDeque<Row>) {
    let mut walk = Walk { text, column, rows, passed: 0, line, character: 1 };
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        let Some(end) = value_length(rest) else {
            return walk.fail(rest, "malformed JSON: a bracket or a quote is never closed");
        };
        walk.value(&rest[..end], None, 0);
        rest = rest[end..].trim_start_matches(|c: char| c == ',' || c.is_whitespace());
    }
}

/// The length of the value at the start, if there is a whole one.
fn value_length(text: &str) -> Option<usize> {
    let mut depth = 0_usize;
    let mut in_string = false;
    let mut escaped = false;
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'"' if !escaped => in_string = !in_string,
            _ if in_string => {}
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.checked_sub(1)?,
            b',' | b':' if depth == 0 => return (at > 0).then_some(at),
            _ => {}
        }
        escaped = byte == b'\\' && !escaped;
        if depth == 0 && !in_string && matches!(byte, b'"' | b']' | b'}') {
            return Some(at + 1);
        }
    }
    (depth == 0 && !in_string && !text.is_empty()).then_some(text.len())
}

/// The values of an array; or the keys and the values of an object, in turn.
fn parts(container: &str) -> Option<Vec<&str>> {
    let is_object = container.starts_with('{');
    let mut rest = container[1..container.len() - 1].trim_start();
    let mut parts = Vec::new();
    while !rest.is_empty() {
        let (part, after) = rest.split_at(value_length(rest)?);
        let is_key = is_object && parts.len() % 2 == 0;
        parts.push(part.trim_end());
        rest = after.trim_start();
        if is_key || !rest.is_empty() {
            rest = rest.strip_prefix(if is_key { ':' } else { ',' })?.trim_start();
        }
    }
    (!is_object || parts.len() % 2 == 0).then_some(parts)
}

/// What a string says. Any other value stands for itself, and `null` for nothing.
fn content(value: &str) -> String {
    match value.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        // LaTeX that was pasted in has backslashes that JSON does not allow.
        Some(inside) => serde_json::from_str(value).unwrap_or_else(|_| inside.to_owned()),
        None if value == "null" => String::new(),
        None => value.to_owned(),
    }
}

fn is_letter(value: &str) -> bool {
    value.trim_matches('"').parse::<i32>().is_ok()
}

struct Walk<'a> {
    text: &'a str,
    column: Option<&'a str>,
    rows: &'a mut VecDeque<Row>,
    /// An offset in the text, and its line and column.
    passed: usize,
    line: u64,
    character: usize,
}

impl Walk<'_> {
    /// The cell of a value, which is a slice of the text.
    fn cell(&mut self, value: &str) -> Cell {
        let offset = value.as_ptr().addr() - self.text.as_ptr().addr();
        for passed in self.text[self.passed.min(offset)..offset].chars() {
            self.character = if passed == '\n' { 1 } else { self.character + 1 };
            self.line += u64::from(passed == '\n');
        }
        self.passed = self.passed.max(offset);
        let column = self.character + usize::from(value.starts_with('"'));
        Cell { text: content(value), line: Some(self.line), column }
    }

    fn fail(&mut self, value: &str, cause: &str) {
        let Cell { line, column, .. } = self.cell(&value[..0]);
        self.rows.push_back(Row::failed(line, Fault::at(column, cause)));
    }

    fn value(&mut self, value: &str, name: Option<String>, depth: usize) {
        if !starts(value) {
            let word = self.cell(value);
            let fault = (value == "null").then(|| Fault::at(word.column, "null is no word"));
            self.rows.push_back(Row { line: word.line, name, word, fault, ..Row::default() });
            return;
        }
        match parts(value) {
            _ if depth == MOST_WRAPPERS => self.fail(value, "the JSON nests too deep"),
            None => self.fail(value, "malformed JSON: a comma or a colon is missing or too many"),
            Some(parts) if value.starts_with('{') => self.object(value, &parts, name, depth),
            Some(entries) if entries.len() > 1 && entries.iter().all(|entry| is_letter(entry)) => {
                self.fail(value, "numbers in quotes may be one word or several: drop the quotes");
            }
            Some(entries) => {
                for entry in entries {
                    self.value(entry, None, depth + 1);
                }
            }
        }
    }

    fn object(&mut self, object: &str, parts: &[&str], name: Option<String>, depth: usize) {
        let mut keys = Vec::new();
        let mut values = Vec::new();
        for member in parts.chunks(2) {
            keys.push(Cell::argument(&content(member[0])));
            values.push(member[1]);
        }
        let layout = match Layout::of_headings(',', &keys, self.column) {
            Ok(Some(layout)) => layout,
            Ok(None) => return self.wrapper(object, keys, &values, depth),
            Err(cause) => return self.fail(object, &cause),
        };
        let words = values[layout.word];
        // The coordinates of one braid are a list of strings.
        let heading = &layout.headings[layout.word];
        let is_plural = heading.ends_with('s') && heading != "coordinates";
        if starts(words) && (is_plural || words.starts_with('{')) {
            if [layout.other, layout.group, layout.strands] != [None; 3] {
                return self.fail(object, "write one object for each word, with its own group");
            }
            return self.value(words, None, depth + 1);
        }
        let mut cells = Vec::new();
        for (index, value) in values.into_iter().enumerate() {
            // A list of names belongs to a list of words, whose answers have their index.
            let is_list = Some(index) == layout.name && value.starts_with(['[', '{']);
            let is_used = layout.has_role(index) && !is_list;
            cells.push(if is_used { self.cell(value) } else { Cell::default() });
        }
        let line = cells[layout.word].line.unwrap_or(self.line);
        let mut row = layout.row(cells, line);
        row.name = row.name.or(name);
        self.rows.push_back(row);
    }

    /// An object without a word holds one array of rows, or maps names to words.
    fn wrapper(&mut self, object: &str, keys: Vec<Cell>, values: &[&str], depth: usize) {
        let is_object = |value: &str| starts(value) && value.starts_with('{');
        let holds_rows = |value: &&&str| {
            value.strip_prefix('[').is_some_and(|inside| is_object(inside.trim_start()))
        };
        let mut arrays = values.iter().filter(holds_rows);
        let is_like_first = |value: &&str| value.as_bytes()[0] == values[0].as_bytes()[0];
        let is_map = self.column.is_none() || values.iter().all(|value| is_object(value));
        let is_map = is_map
            && values.first().is_some_and(|first| first.starts_with(['[', '{', '"']))
            && values.iter().all(is_like_first)
            && (values.len() > 1 || is_object(values[0]))
            && !self.is_record(object, &keys);
        if let (Some(rows), None) = (arrays.next(), arrays.next()) {
            self.value(rows, None, depth + 1);
        } else if is_map {
            for (key, value) in keys.into_iter().zip(values) {
                self.value(value, Some(key.text), depth + 1);
            }
        } else if let Some(column) = self.column {
            self.fail(object, &format!("the object has no key {column:?}"));
        } else {
            self.fail(
                object,
                "the object has no key \"braid\" or \"word\": choose one with --column",
            );
        }
    }

    /// Whether the object describes one thing: it has a name, or is an entry of an array.
    fn is_record(&self, object: &str, keys: &[Cell]) -> bool {
        let offset = object.as_ptr().addr() - self.text.as_ptr().addr();
        let headings = keys.iter().map(|key| super::header::normalized(&key.text)).collect();
        Layout::new(',', headings, keys.len()).name.is_some()
            || self.text[..offset].trim_end().ends_with(['[', ','])
    }
}
