//! Answers as one line of JSON, written as they are unpacked.

mod answers;
mod centralizers;
mod geometry;
mod letters;

use garside::{Element, ErrorKind, Result};

use super::Label;
use crate::input::Fault;
use crate::request::Answer;
use crate::run::{Out, Outcome};

/// The letters of a word that are written between two pauses.
const LETTERS_AT_A_TIME: usize = 1 << 10;

pub(super) fn answer(
    out: &mut Out<'_>,
    label: &Label<'_>,
    answer: &Answer,
    brief: bool,
) -> Result<()> {
    let mut json = Json { out, first: true, brief };
    json.label(label);
    json.answer(answer)?;
    out.push("}\n");
    Ok(())
}

/// Writes the error as the last field of an answer that `is_begun`, or else as the only one.
pub(super) fn error(
    out: &mut Out<'_>,
    label: &Label<'_>,
    fault: &Fault,
    is_begun: bool,
) -> Outcome {
    let mut json = Json { out, first: !is_begun, brief: false };
    if !is_begun {
        json.label(label);
    }
    let message = fault.to_string();
    let kind = match fault.error.kind() {
        ErrorKind::Input => "input",
        ErrorKind::Limit | ErrorKind::Cancelled => "limit",
        _ => "internal",
    };
    json.key("error").open(b"{}");
    json.string("kind", kind);
    json.string("message", &message);
    if let Some(line) = fault.line {
        json.number("line", line);
    }
    if let Some(column) = fault.column {
        json.number("column", column);
    }
    json.close();
    out.push("}\n");
    Outcome::FailedInAnswer(message)
}

/// A writer of JSON. After an error, `Out` closes the brackets that it has left open.
struct Json<'o, 'a> {
    out: &'o mut Out<'a>,
    /// Whether the innermost list or object is still empty.
    first: bool,
    /// Whether fields that hold words are left out.
    brief: bool,
}

impl Json<'_, '_> {
    fn open(&mut self, brackets: &[u8; 2]) {
        self.out.open_bracket(brackets);
        self.first = true;
    }

    fn close(&mut self) {
        self.out.close_bracket();
        self.first = false;
    }

    fn comma(&mut self) {
        if !std::mem::take(&mut self.first) {
            self.out.push(",");
        }
    }

    /// Starts a field, whose value the caller writes.
    fn key(&mut self, key: &str) -> &mut Self {
        self.comma();
        self.out.push("\"");
        self.out.push(key);
        self.out.push("\":");
        self
    }

    /// Starts an entry of a list, which the caller writes.
    fn entry(&mut self) -> Result<&mut Self> {
        self.out.breathe()?;
        self.comma();
        Ok(self)
    }

    fn number(&mut self, key: &str, number: impl itoa::Integer) {
        self.key(key).out.push(itoa::Buffer::new().format(number));
    }

    fn nullable(&mut self, key: &str, number: Option<u64>) {
        match number {
            Some(number) => self.number(key, number),
            None => self.key(key).out.push("null"),
        }
    }

    /// A finite double, in the fewest digits that give it back, or `null`.
    fn double(&mut self, key: &str, number: Option<f64>) {
        let text = number.map_or_else(|| "null".to_owned(), |number| format!("{number:?}"));
        self.key(key).out.push(&text);
    }

    fn quoted(&mut self, text: &str) {
        serde_json::to_writer(&mut self.out.bytes, text).expect("a Vec takes any bytes");
    }

    fn string(&mut self, key: &str, text: &str) {
        self.key(key).quoted(text);
    }

    fn strings(&mut self, texts: &mut dyn Iterator<Item = String>) -> Result<()> {
        self.open(b"[]");
        for text in texts {
            self.entry()?.quoted(&text);
        }
        self.close();
        Ok(())
    }

    fn flag(&mut self, key: &str, flag: bool) {
        self.key(key).out.push(if flag { "true" } else { "false" });
    }

    fn integers(&mut self, list: &[impl itoa::Integer + Copy]) -> Result<()> {
        let mut digits = itoa::Buffer::new();
        self.open(b"[]");
        for (index, &number) in list.iter().enumerate() {
            if index > 0 {
                self.out.bytes.push(b',');
            }
            self.out.push(digits.format(number));
        }
        self.close();
        Ok(())
    }

    fn letters(&mut self, word: &[i32]) -> Result<()> {
        self.open(b"[]");
        for (index, portion) in word.chunks(LETTERS_AT_A_TIME).enumerate() {
            if index > 0 {
                self.out.breathe()?;
                self.out.bytes.push(b',');
            }
            letters::append(portion, &mut self.out.bytes);
            self.out.bytes.pop();
        }
        self.close();
        Ok(())
    }

    fn word(&mut self, key: &str, x: &Element) -> Result<()> {
        if self.brief { Ok(()) } else { self.key(key).letters(&x.word()?) }
    }

    /// A list that holds words. `fill` writes its entries.
    fn list(&mut self, key: &str, fill: &mut dyn FnMut(&mut Self) -> Result<()>) -> Result<()> {
        if !self.brief {
            self.key(key).open(b"[]");
            fill(self)?;
            self.close();
        }
        Ok(())
    }

    fn words(&mut self, key: &str, xs: &[Element]) -> Result<()> {
        self.list(key, &mut |json| xs.iter().try_for_each(|x| json.word_entry(x)))
    }

    fn word_entry(&mut self, x: &Element) -> Result<()> {
        self.entry()?.letters(&x.word()?)
    }

    /// A list of objects that hold words. `fill` writes the fields of one.
    fn objects<T>(
        &mut self,
        key: &str,
        items: impl IntoIterator<Item = T>,
        fill: fn(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        let mut items = items.into_iter();
        self.list(key, &mut |json| {
            for item in &mut items {
                json.entry()?.open(b"{}");
                fill(json, item)?;
                json.close();
            }
            Ok(())
        })
    }

    /// Opens the answer. Its own brace is closed by whoever ends the line.
    fn label(&mut self, label: &Label<'_>) {
        self.out.push("{");
        if let Some(id) = label.id {
            self.key("id").out.push(id);
        }
        if let Some(name) = label.name {
            self.string("name", name);
        }
        if let Some(index) = label.index {
            self.number("index", index);
        }
        if let Some(group) = &label.group {
            self.string("group", group);
        }
    }
}
