//! Answers for people. Where an answer has words, all else is a comment, so it is a list of
//! words that `--file` reads.

mod answers;
mod centralizers;
mod geometry;

use garside::notation::{Format, Word};
use garside::{Element, Group, Result};

use super::{Label, printable};
use crate::input::Fault;
use crate::request::Answer;
use crate::run::{Out, Outcome};

/// How words are written.
#[derive(Clone, Copy)]
pub(crate) struct Style {
    pub(crate) format: Format,
    pub(crate) bands: bool,
    pub(crate) brief: bool,
}

impl Style {
    fn spell(self, x: &Element) -> Result<String> {
        match self.bands {
            true => Ok(x.band_word()?.display(self.format).to_string()),
            false => x.format(self.format),
        }
    }

    /// A word as it stands, in the group's own names.
    fn letters(self, group: &Group, letters: &[i32]) -> String {
        let names = group.generator_names().unwrap_or_default();
        Word::from(letters.to_vec()).display_named(self.format, names).to_string()
    }

    /// Writes the answer under a title, which may be empty.
    pub(super) fn answer(
        self,
        out: &mut Out<'_>,
        label: &Label<'_>,
        answer: &Answer,
    ) -> Result<()> {
        Page { out, style: self, title: printable(&title(label)) }.answer(answer)
    }

    /// The error goes to standard error. An answer that `is_begun` also says that it broke off.
    pub(super) fn error(
        self,
        out: &mut Out<'_>,
        label: &Label<'_>,
        fault: &Fault,
        is_begun: bool,
    ) -> Outcome {
        if is_begun {
            let cause = printable(&fault.to_string());
            out.push_line(&format!("{} error, the answer is incomplete: {cause}", self.mark()));
        }
        let name = label.name.map(|name| format!(" ({name})")).unwrap_or_default();
        Outcome::Failed(format!("{fault}{name}"))
    }

    /// What starts a comment.
    fn mark(self) -> &'static str {
        match self.format {
            Format::Latex => "%",
            Format::Magma => "//",
            _ => "#",
        }
    }
}

fn title(label: &Label<'_>) -> String {
    let row = label.name.map(str::to_owned).or(label.row.map(|row| format!("row {row}")));
    let word = label.index.map(|index| format!("word {}", index + 1));
    let mut title = String::new();
    for part in [&row, &word, &label.group].into_iter().flatten() {
        title += if title.is_empty() { "" } else { ", " };
        title += part;
    }
    title
}

struct Page<'o, 'a> {
    out: &'o mut Out<'a>,
    style: Style,
    title: String,
}

fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

fn generators(list: &[Element]) -> String {
    counted(list.len(), "generator", "generators")
}

impl Page<'_, '_> {
    fn line(&mut self, text: &str) -> Result<()> {
        self.out.breathe()?;
        self.out.push_line(text);
        Ok(())
    }

    /// The text after the title, the first time that there is one.
    fn titled(&mut self, text: &str) -> String {
        let title = std::mem::take(&mut self.title);
        let colon = if title.is_empty() || text.is_empty() { "" } else { ": " };
        format!("{title}{colon}{text}")
    }

    /// An answer without words.
    fn verdict(&mut self, text: &str) -> Result<()> {
        let line = self.titled(text);
        self.line(&line)
    }

    fn comment(&mut self, text: &str) -> Result<()> {
        let mark = self.style.mark();
        match self.titled(text) {
            line if line.is_empty() => Ok(()),
            line => self.line(&format!("{mark} {line}")),
        }
    }

    /// The line above some words, which is the whole answer if they are left out.
    fn heading(&mut self, text: &str) -> Result<()> {
        if self.style.brief { self.verdict(text) } else { self.comment(text) }
    }

    fn word(&mut self, x: &Element) -> Result<()> {
        if self.style.brief { Ok(()) } else { self.line(&self.style.spell(x)?) }
    }

    fn words(&mut self, heading: &str, xs: &[Element]) -> Result<()> {
        self.heading(heading)?;
        xs.iter().try_for_each(|x| self.word(x))
    }

    /// A word with a comment. Only `#` starts one after a word, so other marks go on the line above.
    fn marked_word(&mut self, x: &Element, note: &str) -> Result<()> {
        let word = self.style.spell(x)?;
        match self.style.mark() {
            _ if note.is_empty() => self.line(&word),
            "#" => self.line(&format!("{word}  # {note}")),
            _ => {
                self.comment(&format!("{note}:"))?;
                self.line(&word)
            }
        }
    }
}
