//! Words as text, for people and for other programs.

use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

use super::Word;
use super::names::{DELTAS, latex};
use super::word::{Term, band};
use crate::Error;
use crate::budget::{reserve, stop};

/// The bytes that are written between two looks at the budget. They take under a millisecond.
const BYTES_BETWEEN_CHECKS: u64 = 1 << 16;

/// A way to write words. The parser reads each of them back, with the default
/// [`Notation`](super::Notation).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// `s1^2 s2^-1`
    #[default]
    Text,
    /// `\sigma_{1}^{2} \sigma_{2}^{-1}`
    Latex,
    /// `B([1, 1, -2])`: input for SageMath, where `B` is the group.
    Sage,
    /// `B.1^2*B.2^-1`: input for GAP, where `B` is the group.
    Gap,
    /// `1 1 -2`
    Plain,
    /// `B.1^2 * B.2^-1`: input for Magma, where `B` is the group.
    Magma,
}

impl Format {
    const ALL: [Self; 6] =
        [Self::Text, Self::Latex, Self::Sage, Self::Gap, Self::Plain, Self::Magma];

    fn times(self) -> &'static str {
        match self {
            Self::Sage | Self::Magma => " * ",
            Self::Gap => "*",
            _ => " ",
        }
    }
}

struct Printer<'a, 'f> {
    f: &'a mut Formatter<'f>,
    format: Format,
    names: &'a [String],
    written: u64,
}

/// Counts the text against the running budget.
impl fmt::Write for Printer<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let before = self.written;
        self.written += text.len() as u64;
        if before / BYTES_BETWEEN_CHECKS != self.written / BYTES_BETWEEN_CHECKS
            && cfg!(panic = "unwind")
        {
            reserve(self.written).unwrap_or_else(|error| stop(error));
        }
        self.f.write_str(text)
    }
}

impl Printer<'_, '_> {
    fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> fmt::Result {
        fmt::Write::write_fmt(self, text)
    }

    fn is_name(&self, text: &str) -> bool {
        self.names.iter().any(|name| name == text)
    }

    fn word(&mut self, terms: &[Term]) -> fmt::Result {
        match (terms, self.format) {
            // `1` is taken: it is the first generator.
            ([], Format::Text | Format::Latex) if !self.is_name("e") => write!(self, "e"),
            ([], Format::Sage) => write!(self, "B([])"),
            ([], Format::Gap) => write!(self, "One(B)"),
            ([], Format::Magma) => write!(self, "Id(B)"),
            ([], _) => write!(self, "[]"),
            _ => {
                self.terms(terms)?;
                // `2 (1 3)` would be refused, as a row number before a word.
                let is_one = |term: &Term| matches!(term, Term::Letters(word) if word.len() == 1);
                match (terms, self.format) {
                    ([first, Term::Power(_, 1)], Format::Plain) if is_one(first) => {
                        write!(self, "^1")
                    }
                    _ => Ok(()),
                }
            }
        }
    }

    fn terms(&mut self, terms: &[Term]) -> fmt::Result {
        for (index, term) in terms.iter().enumerate() {
            if index > 0 {
                write!(self, "{}", self.format.times())?;
            }
            match *term {
                Term::Letters(ref letters) => self.letters(letters)?,
                Term::Delta(power) => self.symbol(&DELTAS, "Delta", power)?,
                Term::Coxeter(power) => self.symbol(&["delta", "delta", "δ"], "delta", power)?,
                Term::Band(t, s, power) => self.band(t, s, power)?,
                Term::Power(ref base, power) => self.bracket(base, power)?,
            }
        }
        Ok(())
    }

    /// Writes the first spelling that is no generator's name. Programs skip the short one.
    fn symbol(&mut self, spellings: &[&str; 3], command: &str, power: i64) -> fmt::Result {
        let spellings = match self.format {
            Format::Text | Format::Plain => &spellings[..],
            Format::Latex => &[],
            Format::Sage | Format::Gap | Format::Magma => &spellings[1..],
        };
        match spellings.iter().find(|spelling| !self.is_name(spelling)) {
            Some(spelling) => write!(self, "{spelling}")?,
            None => write!(self, "\\{command}")?,
        }
        self.power(power)
    }

    fn band(&mut self, t: i32, s: i32, power: i64) -> fmt::Result {
        match self.format {
            Format::Latex if self.names.is_empty() => write!(self, "a_{{{t},{s}}}")?,
            Format::Text | Format::Plain if self.names.is_empty() => write!(self, "a({t},{s})")?,
            _ => return self.bracket(&[Term::Letters(band(t, s))], power),
        }
        self.power(power)
    }

    fn bracket(&mut self, base: &[Term], power: i64) -> fmt::Result {
        match (self.format, base) {
            (Format::Sage, [Term::Letters(letters)]) if self.names.is_empty() => {
                self.letters(letters)?;
            }
            _ => {
                write!(self, "(")?;
                self.terms(base)?;
                write!(self, ")")?;
            }
        }
        self.power(power)
    }

    fn letters(&mut self, letters: &[i32]) -> fmt::Result {
        match self.format {
            Format::Plain => self.integers(letters, " "),
            Format::Sage if self.names.is_empty() => {
                write!(self, "B([")?;
                self.integers(letters, ", ")?;
                write!(self, "])")
            }
            _ => {
                for (index, run) in letters.chunk_by(|a, b| a == b).enumerate() {
                    if index > 0 {
                        write!(self, "{}", self.format.times())?;
                    }
                    self.generator(run[0].unsigned_abs() as usize)?;
                    self.power(i64::from(run[0].signum()) * run.len() as i64)?;
                }
                Ok(())
            }
        }
    }

    fn integers(&mut self, letters: &[i32], separator: &str) -> fmt::Result {
        for (index, letter) in letters.iter().enumerate() {
            write!(self, "{}{letter}", if index > 0 { separator } else { "" })?;
        }
        Ok(())
    }

    fn generator(&mut self, number: usize) -> fmt::Result {
        let names = self.names;
        match (names.get(number.wrapping_sub(1)), self.format) {
            (Some(name), Format::Latex) => write!(self, "{}", latex(name, names)),
            (Some(name), _) => write!(self, "{name}"),
            (None, Format::Latex) => write!(self, "\\sigma_{{{number}}}"),
            (None, Format::Gap | Format::Magma) => write!(self, "B.{number}"),
            (None, _) => write!(self, "s{number}"),
        }
    }

    fn power(&mut self, power: i64) -> fmt::Result {
        match (self.format, power) {
            (_, 1) => Ok(()),
            (Format::Latex, _) => write!(self, "^{{{power}}}"),
            _ => write!(self, "^{power}"),
        }
    }
}

struct Formatted<'a>(&'a Word, Format, &'a [String]);

impl Display for Formatted<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Printer { f, format: self.1, names: self.2, written: 0 }.word(&self.0.terms)
    }
}

impl Word {
    /// The word in this format.
    pub fn display(&self, format: Format) -> impl Display + '_ {
        Formatted(self, format, &[])
    }

    /// The same with these names for the generators, as in `a b^-1` or `a*b^-1`.
    /// [`Format::Plain`] keeps its integers. Without names, this is [`display`](Self::display).
    pub fn display_named<'a>(&'a self, format: Format, names: &'a [String]) -> impl Display + 'a {
        Formatted(self, format, names)
    }
}

impl Display for Word {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.display(Format::Text).fmt(f)
    }
}

impl Display for Format {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(["text", "latex", "sage", "gap", "plain", "magma"][*self as usize])
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.into_iter().find(|format| format.to_string() == name).ok_or_else(|| {
            Error::input(format!(
                "unknown format {name:?}: use text, latex, sage, gap, magma or plain"
            ))
        })
    }
}
