//! A group's own names for its generators, such as `a`, `t0` or `x_1`.

use super::Case;
use super::cursor::{Cursor, SUBSCRIPTS, SUPERSCRIPTS};
use super::error::Parsed;
use crate::budget::reserve;

/// The names of Δ, of which a group may have taken some for generators.
pub(super) const DELTAS: [&str; 3] = ["D", "Delta", "Δ"];
/// The bytes of text between two looks at the budget.
const BYTES_BETWEEN_CHECKS: usize = 1 << 12;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Meaning {
    Letter(i32),
    Delta,
}

/// All the ways to write the generators, and Δ among them. Empty for a group without names.
pub(super) struct Spellings {
    /// The names themselves come first.
    known: Vec<(String, Meaning)>,
    name_count: usize,
}

/// The stem and the index of a name such as `t0` or `x_1`.
fn indexed(name: &str) -> Option<(&str, &str)> {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let index = &name[stem.len()..];
    (!index.is_empty()).then_some((stem.strip_suffix('_').unwrap_or(stem), index))
}

/// The name with its index as a LaTeX subscript, unless that would also be another's.
pub(super) fn latex(name: &str, names: &[String]) -> String {
    let is_twin = |other: &String| other != name && indexed(other) == indexed(name);
    match indexed(name) {
        Some((stem, index)) if !names.iter().any(is_twin) => format!("{stem}_{{{index}}}"),
        _ => name.to_owned(),
    }
}

impl Spellings {
    pub(super) fn new(names: &[String], inverse_case: Option<Case>) -> Self {
        let mut spellings = Self { known: Vec::new(), name_count: names.len() };
        for (name, letter) in names.iter().zip(1..) {
            spellings.known.push((name.clone(), Meaning::Letter(letter)));
        }
        for (name, letter) in names.iter().zip(1..) {
            if let Some((stem, index)) = indexed(name) {
                let lowered = |digit: u8| SUBSCRIPTS.chars().nth(usize::from(digit - b'0'));
                let subscript: String = index.bytes().filter_map(lowered).collect();
                spellings.add(latex(name, names), Meaning::Letter(letter));
                spellings.add(format!("{stem}_{index}"), Meaning::Letter(letter));
                spellings.add(format!("{stem}{subscript}"), Meaning::Letter(letter));
            }
            match inverse_case {
                Some(Case::Upper) => spellings.add(name.to_uppercase(), Meaning::Letter(-letter)),
                Some(Case::Lower) => spellings.add(name.to_lowercase(), Meaning::Letter(-letter)),
                None => {}
            }
        }
        if !names.is_empty() {
            for delta in DELTAS {
                spellings.add(delta.to_owned(), Meaning::Delta);
            }
        }
        spellings
    }

    fn add(&mut self, spelling: String, meaning: Meaning) {
        if !self.spell(&spelling) {
            self.known.push((spelling, meaning));
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.known.is_empty()
    }

    /// Whether the text is one of the spellings.
    pub(super) fn spell(&self, text: &str) -> bool {
        self.known.iter().any(|(spelling, _)| spelling == text)
    }

    /// Whether a name starts so. Beside a name `s3`, an `s1` must not be the first generator.
    pub(super) fn has_initial(&self, initial: char) -> bool {
        self.known.iter().any(|(spelling, _)| spelling.starts_with(initial))
    }

    pub(super) fn listed(&self) -> String {
        let mut list = String::new();
        for (name, _) in &self.known[..self.name_count] {
            list += if list.is_empty() { "" } else { ", " };
            list += name;
        }
        list
    }

    /// Takes a run of juxtaposed names, if one comes next. A name that is the whole run wins;
    /// else there must be only one way to cut it.
    pub(super) fn read(&self, at: &mut Cursor<'_>) -> Parsed<Option<Vec<Meaning>>> {
        if !self.known.iter().any(|(spelling, _)| at.rest.starts_with(spelling)) {
            return Ok(None);
        }
        let run = run(at.rest);
        let meanings = match self.known.iter().find(|(spelling, _)| spelling == run) {
            Some(&(_, meaning)) if !run.is_empty() => vec![meaning],
            _ => match self.cut(run, *at)? {
                meanings if meanings.is_empty() => return Ok(None),
                meanings => meanings,
            },
        };
        at.rest = &at.rest[run.len()..];
        Ok(Some(meanings))
    }

    /// The names that make up the run, or none.
    fn cut(&self, run: &str, at: Cursor<'_>) -> Parsed<Vec<Meaning>> {
        let run = run.as_bytes();
        let fits = |spelling: &str, start: usize| {
            !spelling.is_empty() && run[start..].starts_with(spelling.as_bytes())
        };
        // The number of ways to cut each suffix.
        let mut ways = vec![0_u8; run.len() + 1];
        ways[run.len()] = 1;
        for start in (0..run.len()).rev() {
            if start % BYTES_BETWEEN_CHECKS == BYTES_BETWEEN_CHECKS - 1 {
                let bytes = run.len() * size_of::<Meaning>();
                reserve(bytes as u64).map_err(|error| at.fail(error))?;
            }
            for (spelling, _) in self.known.iter().filter(|known| fits(&known.0, start)) {
                ways[start] = ways[start].saturating_add(ways[start + spelling.len()]);
            }
        }
        if ways[0] > 1 {
            return Err(at.error("this can be cut into generators in two ways: put in spaces"));
        }
        let mut meanings = Vec::new();
        let mut start = 0;
        while let Some((spelling, meaning)) =
            self.known.iter().find(|known| fits(&known.0, start) && ways[start + known.0.len()] > 0)
        {
            meanings.push(*meaning);
            start += spelling.len();
        }
        Ok(meanings)
    }
}

/// The letters, digits, primes and subscripts at the start.
fn run(text: &str) -> &str {
    let is_part = |c: char| c.is_alphanumeric() && !SUPERSCRIPTS.contains(c) || "_'′".contains(c);
    let mut rest = text.trim_start_matches(is_part);
    while text[..text.len() - rest.len()].ends_with('_')
        && let Some(inside) = rest.strip_prefix('{')
        && let Some(after) = inside.trim_start_matches(char::is_alphanumeric).strip_prefix('}')
    {
        rest = after.trim_start_matches(is_part);
    }
    &text[..text.len() - rest.len()]
}
