//! The tokens of a word: numbers, subscripts, exponents, brackets and spacing.

use super::error::{ParseError, Parsed};
use crate::Error;

/// The hyphen, the minus sign, and the dashes that editors put in their place.
pub(super) const MINUS: [char; 6] = ['-', '−', '–', '‐', '‑', '－'];
const DIGITS: &str = "0123456789";
pub(super) const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
pub(super) const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/// A command that begins another stands after it.
const LATEX_SPACING: [&str; 19] = [
    r"\,", r"\;", r"\:", r"\!", r"\ ", r"\quad", r"\qquad", r"\left", r"\right", r"\bigl",
    r"\bigr", r"\big", r"\Bigl", r"\Bigr", r"\Big", r"\(", r"\)", r"\[", r"\]",
];
const BRACKETS: [(&str, &str); 4] = [("(", ")"), ("[", "]"), ("{", "}"), (r"\{", r"\}")];

fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')
}

/// The part of a text that is still to be read.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    text: &'a str,
    /// A slice of `text`. It ends early for an entry of a list.
    pub(super) rest: &'a str,
}

impl<'a> Cursor<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, rest: text }
    }

    /// A cursor on a slice of the same text.
    pub(super) fn on(&self, rest: &'a str) -> Self {
        Self { rest, ..*self }
    }

    /// The text from here to a later position.
    pub(super) fn up_to(&self, later: Self) -> &'a str {
        &self.rest[..self.rest.len() - later.rest.len()]
    }

    #[cold]
    pub(super) fn fail(&self, cause: Error) -> ParseError {
        let offset = self.rest.as_ptr().addr() - self.text.as_ptr().addr();
        ParseError::new(cause, self.text[..offset].chars().count() + 1)
    }

    pub(super) fn error(&self, message: &str) -> ParseError {
        self.fail(Error::input(message))
    }

    pub(super) fn limit(&self, message: &str) -> ParseError {
        self.fail(Error::limit(message))
    }

    pub(super) fn expected(&self, what: &str) -> ParseError {
        self.error(&match self.peek() {
            Some(found) => format!("expected {what}, found {found:?}"),
            None => format!("expected {what}, but the word ends"),
        })
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    pub(super) fn advance(&mut self) {
        self.rest = &self.rest[self.peek().map_or(0, char::len_utf8)..];
    }

    pub(super) fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    pub(super) fn eat_any(&mut self, tokens: &[&str]) -> bool {
        tokens.iter().any(|token| self.eat(token))
    }

    /// Takes `token` from the end.
    pub(super) fn eat_last(&mut self, token: &str) -> bool {
        self.rest.strip_suffix(token).map(|rest| self.rest = rest).is_some()
    }

    /// Takes `token` if it comes next, with any spacing around it.
    pub(super) fn eat_spaced(&mut self, token: &str) -> bool {
        let mut ahead = *self;
        ahead.skip_space();
        let found = ahead.eat(token);
        if found {
            ahead.skip_space();
            *self = ahead;
        }
        found
    }

    pub(super) fn expect(&mut self, token: &str) -> Parsed<()> {
        self.skip_space();
        if self.eat(token) { Ok(()) } else { Err(self.expected(&format!("'{token}'"))) }
    }

    pub(super) fn skip_space(&mut self) {
        while let Some(next) = self.peek() {
            // `$.1` is a generator of a group that has no name in Magma.
            if is_blank(next) || next == '$' && !self.rest.starts_with("$.") {
                self.advance();
            } else if next != '\\' || !self.eat_any(&LATEX_SPACING) {
                return;
            }
        }
    }

    /// The same text without the spacing at either end.
    pub(super) fn trimmed(mut self) -> Self {
        self.skip_space();
        while LATEX_SPACING.iter().any(|command| self.eat_last(command))
            || self.rest.ends_with(|c| is_blank(c) || c == '$') && self.drop_last()
        {}
        self
    }

    fn drop_last(&mut self) -> bool {
        let mut characters = self.rest.chars();
        let found = characters.next_back().is_some();
        self.rest = characters.as_str();
        found
    }

    /// Takes an opening bracket, and returns the one that closes it.
    pub(super) fn open(&mut self) -> Option<&'static str> {
        BRACKETS.into_iter().find(|pair| self.eat(pair.0)).map(|pair| pair.1)
    }

    /// Takes the Latin letters and the digits of a name such as `B4`.
    pub(super) fn identifier(&mut self) -> &'a str {
        let start = *self;
        if self.rest.starts_with(|c: char| c.is_ascii_alphabetic()) {
            self.rest = self.rest.trim_start_matches(|c: char| c.is_ascii_alphanumeric());
        }
        start.up_to(*self)
    }

    /// A number in the given digits. It saturates, and so fails every later check on its size.
    fn digits(&mut self, digits: &str) -> Option<i64> {
        let mut number = None;
        while let Some(digit) = self.peek().and_then(|c| digits.chars().position(|d| d == c)) {
            number = Some(number.unwrap_or(0_i64).saturating_mul(10).saturating_add(digit as i64));
            self.advance();
        }
        number
    }

    pub(super) fn natural(&mut self) -> Option<i64> {
        let length = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        let (digits, rest) = self.rest.split_at(length);
        self.rest = rest;
        (length > 0).then(|| digits.parse().unwrap_or(i64::MAX))
    }

    pub(super) fn at_integer(&self) -> bool {
        self.peek().is_some_and(|c| c.is_ascii_digit() || c == '+' || MINUS.contains(&c))
    }

    pub(super) fn integer(&mut self) -> Parsed<i64> {
        let negative = self.rest.starts_with(MINUS);
        if negative || self.rest.starts_with('+') {
            self.advance();
        }
        let size = self.natural().ok_or_else(|| self.expected("a number"))?;
        Ok(if negative { -size } else { size })
    }

    /// An integer, also as `2.0`, `2.`, `2.000e+00` or R's `2L`; and whether it had a point.
    pub(super) fn whole_number(&mut self) -> Parsed<(i64, bool)> {
        let start = *self;
        let number = self.integer()?;
        if self.rest.starts_with("..") || !self.eat(".") {
            self.eat("L");
            return Ok((number, false));
        }
        let point = *self;
        self.natural();
        let fraction = point.up_to(*self).trim_end_matches('0');
        let places = if self.eat_any(&["e", "E"]) { self.integer()? } else { 0 };
        if places < fraction.len() as i64 {
            return Err(start.error("a generator is a whole number"));
        }
        let mut size = number.abs();
        // Twenty places saturate any number but 0.
        for place in 0..places.min(20) as usize {
            let digit = fraction.as_bytes().get(place).map_or(0, |digit| digit - b'0');
            size = size.saturating_mul(10).saturating_add(digit.into());
        }
        Ok((if start.rest.starts_with(MINUS) { -size } else { size }, true))
    }

    /// An integer, bare or in one pair of brackets.
    fn argument(&mut self) -> Parsed<i64> {
        let Some(close) = self.open() else { return self.integer() };
        self.skip_space();
        let number = self.integer()?;
        self.expect(close).map(|()| number)
    }

    /// `_12`, `_{12}` or `₁₂`.
    pub(super) fn subscript(&mut self) -> Parsed<Option<i64>> {
        if self.eat_spaced("_") {
            let start = *self;
            let index = self.argument()?;
            return if index < 0 { Err(start.expected("an index")) } else { Ok(Some(index)) };
        }
        Ok(self.digits(SUBSCRIPTS))
    }

    /// `12`, or a subscript.
    pub(super) fn index(&mut self) -> Parsed<Option<i64>> {
        self.natural().map_or_else(|| self.subscript(), |index| Ok(Some(index)))
    }

    /// `(3,1)`, `[3,1]`, `_{3,1}` or `₃,₁`, if that comes next.
    pub(super) fn index_pair(&mut self) -> Option<(i64, i64)> {
        let mut ahead = *self;
        ahead.eat("_");
        let close = ahead.open();
        let digits = if close.is_some() { DIGITS } else { SUBSCRIPTS };
        ahead.skip_space();
        let first = ahead.digits(digits)?;
        let second = ahead.eat_spaced(",").then(|| ahead.digits(digits))??;
        if let Some(close) = close {
            ahead.skip_space();
            ahead.eat(close).then_some(())?;
        }
        *self = ahead;
        Some((first, second))
    }

    /// `^-2`, `^{-2}`, `^(-2)`, `**-2` or `⁻²`.
    pub(super) fn exponent(&mut self) -> Parsed<Option<i64>> {
        // Nearly every letter of a long word ends in one of these ways.
        if let [] | [b',', ..] | [b' ', b'-' | b'0'..=b'9', ..] = self.rest.as_bytes() {
            return Ok(None);
        }
        if self.eat_spaced("^") || self.eat_spaced("**") {
            let mut inside = *self;
            let is_list = inside.open() == Some("]");
            if is_list || inside.peek().is_some_and(char::is_alphabetic) {
                return Err(self.error("an exponent is a whole number: write x^c as c^-1 x c"));
            }
            return self.argument().map(Some);
        }
        if self.eat("⁻") {
            let power = self.digits(SUPERSCRIPTS).ok_or_else(|| self.expected("a raised digit"))?;
            return Ok(Some(-power));
        }
        Ok(self.digits(SUPERSCRIPTS))
    }
}
