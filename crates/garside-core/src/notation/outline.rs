//! The outline of a text: one word, a word with its number of strands, or a list of words.

use super::cursor::Cursor;
use super::error::{Hint, Parsed};
use super::names::Spellings;
use super::parse::Parser;
use super::symbols::Style;
use super::word::Term;
use super::{Notation, Origin, Word};
use crate::MAX_STRANDS;

const IDENTITIES: [&str; 13] = [
    "e",
    "ε",
    "id",
    r"\varepsilon",
    "One(B)",
    "Id(B)",
    "Id($)",
    "Identity(B)",
    "B.one()",
    "<identity ...>",
    "<identity>",
    "<identity> of ...",
    "< e >",
];

pub(super) fn words(notation: Notation, text: &str, names: &[String]) -> Parsed<Vec<Word>> {
    let whole = unquoted(Cursor::new(text));
    let entries = entries(whole).unwrap_or_else(|| vec![whole]);
    let spellings = Spellings::new(names, notation.inverse_case);
    let mut parser = Parser::new(whole, notation, &spellings);
    let mut words = parser.words(&entries);
    // One `s0` anywhere shows where all the entries count from.
    if parser.met_zero && notation.origin.is_none() {
        parser.origin = Origin::Zero;
        words = parser.words(&entries);
    }
    match parser.program_syntax {
        Some(at) if words.is_ok() && !parser.met_zero && notation.origin.is_none() => {
            let message = "these generators may count from 0, as in SageMath's braid groups, \
                           or from 1, as in GAP";
            Err(at.error(message).with_hint(Hint::Origin))
        }
        _ => words,
    }
}

/// The text without quotes around it, and without the punctuation that ends a statement.
fn unquoted(text: Cursor<'_>) -> Cursor<'_> {
    let mut text = text.trimmed();
    for mark in [";", ";", ","] {
        if text.rest.len() > 1 && text.eat_last(mark) {
            text = text.trimmed();
        }
    }
    for quote in ["\"", "'", "`"] {
        let mut inside = text;
        if inside.eat(quote) && inside.eat_last(quote) {
            return inside.trimmed();
        }
    }
    text
}

/// The entries of a list of words, if the text is one.
fn entries(mut text: Cursor<'_>) -> Option<Vec<Cursor<'_>>> {
    if text.eat_any(&["array(", "np.array("]) {
        text.eat_last(")").then_some(())?;
    }
    let close = text.open()?;
    text.eat_last(close).then_some(())?;
    let text = text.trimmed();
    if text.at_integer() && !is_list_of_letters(text) {
        return None;
    }
    let entries = split(text)?;
    // SageMath, GAP and Magma print their lists so. `[σ1, σ3]` is more likely a commutator.
    let is_printed = close == "]"
        && text.rest.contains('*')
        && text.rest.contains(|c: char| c.is_ascii_alphabetic())
        && !text.rest.contains('\\');
    (is_printed || entries.iter().all(|entry| is_list_of_letters(*entry))).then_some(entries)
}

/// Whether this starts as `[1, 2]`, `3*[1, 2]`, `BR[3, {1}]` or `B([1])` do, and is no power.
fn is_list_of_letters(mut entry: Cursor<'_>) -> bool {
    if entry.natural().is_some() && !entry.eat_spaced("*") {
        return false;
    }
    entry.eat("np.");
    let name = entry.identifier();
    entry.eat("!");
    match entry.open() {
        None => false,
        // `a(3,1)` and `np.int64(1)` are letters.
        Some(_) if name == "a" || name.starts_with("int") => false,
        Some("]") => true,
        Some(_) if !name.is_empty() => true,
        Some(_) => {
            let inside = entry.trimmed().rest;
            !inside.contains('^') && !inside.starts_with(|c: char| c.is_alphabetic() || c == '\\')
                || inside.starts_with(r"\}")
        }
    }
}

/// Cuts at the commas outside brackets, and between the rows of a matrix as NumPy prints it.
/// Gives `None` if there is no cut, or a bracket closes that was not opened.
fn split(text: Cursor<'_>) -> Option<Vec<Cursor<'_>>> {
    let bytes = text.rest.as_bytes();
    let mut entries = Vec::new();
    let mut start = 0;
    let mut depth = 0_usize;
    for (at, &byte) in bytes.iter().enumerate() {
        if at > 0 && bytes[at - 1] == b'\\' && !matches!(byte, b'{' | b'}') {
            continue;
        }
        match byte {
            b'(' | b'[' | b'{' | b'<' => depth += 1,
            b')' | b']' | b'}' | b'>' => depth = depth.checked_sub(1)?,
            _ => {}
        }
        let ends_row = byte == b']' && bytes[at + 1..].trim_ascii_start().starts_with(b"[");
        if depth == 0 && (ends_row || matches!(byte, b',' | b';')) {
            let entry = text.on(&text.rest[start..at + usize::from(ends_row)]).trimmed();
            entries.push(Some(entry).filter(|entry| !entry.rest.is_empty())?);
            start = at + 1;
        }
    }
    let last = text.on(&text.rest[start..]).trimmed();
    entries.extend(Some(last).filter(|entry| !entry.rest.is_empty()));
    (start > 0).then_some(entries)
}

/// The strands and the letters of `{3, {…}}`, `BR[3, {…}]` or `BraidGroup(3)(…)`.
fn declared(mut text: Cursor<'_>) -> Parsed<Option<(usize, Cursor<'_>)>> {
    let name = text.identifier();
    let Some(mut close) = text.open() else { return Ok(None) };
    text.skip_space();
    let number = text;
    let Some(strands) = text.natural() else { return Ok(None) };
    if name == "BraidGroup" {
        text.expect(close)?;
        text.expect("(")?;
        close = ")";
    } else {
        let has_comma = text.eat_spaced(",") || text.eat_spaced(";");
        let inner = { text }.open();
        let is_link_info = name.is_empty() && close.ends_with('}') && inner == Some(close);
        let is_named = matches!(name, "BR" | "Braid" | "braid") && inner.is_some();
        if !(has_comma && (is_link_info || is_named)) {
            return Ok(None);
        }
    }
    if !text.eat_last(close) {
        return Err(text.on(&text.rest[text.rest.len()..]).expected(&format!("'{close}'")));
    }
    if strands > MAX_STRANDS as i64 {
        return Err(number.limit(&format!("the number of strands exceeds {MAX_STRANDS}")));
    }
    Ok(Some((strands as usize, text.trimmed())))
}

impl<'a> Parser<'a> {
    fn words(&mut self, entries: &[Cursor<'a>]) -> Parsed<Vec<Word>> {
        let mut words = Vec::new();
        for entry in entries {
            words.push(self.word(*entry)?);
        }
        Ok(words)
    }

    fn word(&mut self, text: Cursor<'a>) -> Parsed<Word> {
        let is_letters = self.notation.inverse_case.is_some()
            && text.rest.bytes().all(|byte| byte.is_ascii_alphabetic());
        if IDENTITIES.contains(&text.rest) && !is_letters && !self.spellings.spell(text.rest) {
            return Ok(Word::default());
        }
        if text.rest == "1" && self.notation.origin == Some(Origin::Zero) {
            return Err(text.error("1 may be SageMath's identity or a generator: write [] or [1]"));
        }
        self.begin_word();
        let (strands, mut terms) = match declared(text)? {
            None => (None, self.all_of(text)?),
            Some((strands, letters)) => {
                // KnotTheory puts crossings that are drawn side by side in a list of their own.
                let mut terms = Vec::new();
                for part in entries(letters).unwrap_or_else(|| vec![letters]) {
                    terms.append(&mut self.all_of(part)?);
                }
                (Some(strands), terms)
            }
        };
        // The brackets of `[1, 2]` are no part of the word.
        if let [Term::Power(inner, 1)] = &mut terms[..] {
            terms = std::mem::take(inner);
        }
        let counts = matches!(self.style, Some(Style::Indexed(_) | Style::Dotted(_)));
        let word = Word { terms, strands, origin: counts.then_some(self.origin) };
        match strands {
            Some(strands) if word.greatest_generator() >= strands => {
                Err(text.error(&format!("the word does not fit on its {strands} strands")))
            }
            _ => Ok(word),
        }
    }
}
