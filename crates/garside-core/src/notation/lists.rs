//! Lists of integers as programs compute them: `[1, -2]*4 + [3]` in Python, and the ranges
//! `[1..4]` and `[1, 3..7]` of GAP, SageMath and Magma.

use super::cursor::Cursor;
use super::error::Parsed;
use super::joints::Shape;
use super::parse::{Factors, Parser};
use super::symbols::{Style, letter};

/// The first number, the step and the bound of the range that comes next.
fn bounds(at: &mut Cursor<'_>) -> Option<(i64, i64, i64)> {
    // A failed `integer` would count the columns of the whole text.
    let integer = |at: &mut Cursor<'_>| {
        let digits = at.rest.strip_prefix(['-', '−']).unwrap_or(at.rest);
        digits.starts_with(|c: char| c.is_ascii_digit()).then(|| at.integer().ok())?
    };
    let first = integer(at)?;
    let second = if at.eat_spaced(",") { Some(integer(at)?) } else { None };
    at.eat_spaced("..").then_some(())?;
    let bound = integer(at)?;
    let step = match second {
        Some(second) => second.saturating_sub(first),
        None if at.eat_spaced("by") => integer(at)?,
        None => 1,
    };
    Some((first, step, bound))
}

impl Parser<'_> {
    /// Reads a range with its closing bracket, if one comes next.
    pub(super) fn range(&mut self, factors: &mut Factors, close: Option<&str>) -> Parsed<bool> {
        let start = self.at;
        let mut ahead = start;
        let Some(close) = close else { return Ok(false) };
        let Some((first, step, bound)) = bounds(&mut ahead) else { return Ok(false) };
        ahead.expect(close)?;
        self.at = ahead;
        self.keep_to(Style::Integer, start)?;
        let first = letter(start, first)?;
        let bound = letter(start, bound)?;
        if step == 0 || first != bound && (bound > first) != (step > 0) {
            return Err(start.error("this range is empty: write one that falls as [4,3..1]"));
        }
        for index in 0..=i64::from(bound - first) / step {
            let next = letter(start, i64::from(first) + index * step)?;
            self.push_letter(factors, next, 1, start)?;
        }
        Ok(true)
    }

    /// Whether `3*[` or `3*(` comes next.
    pub(super) fn at_repetition(&self) -> bool {
        let mut ahead = self.at;
        ahead.natural().is_some() && ahead.eat_spaced("*") && ahead.open().is_some()
    }

    /// Whether `+` or `*3` comes next.
    pub(super) fn at_list_operator(&self) -> bool {
        let mut ahead = self.at;
        ahead.eat_spaced("+") || ahead.eat_spaced("*") && ahead.at_integer()
    }

    /// Repeated lists joined by `+`, up to `close`. The first list may have been read.
    pub(super) fn concatenation(
        &mut self,
        mut first: Option<Factors>,
        close: Option<&str>,
    ) -> Parsed<Factors> {
        let mut sum = Factors::default();
        loop {
            let start = self.at;
            let mut count = 1;
            if first.is_none() && self.at_repetition() {
                count = self.count()?;
                self.at.eat_spaced("*");
            }
            let list = first.take().map_or_else(|| self.python_list(), Ok)?;
            while self.at.eat_spaced("*") {
                count = count.saturating_mul(self.count()?);
            }
            self.push_power(&mut sum, list, count, start)?;
            if !self.at.eat_spaced("+") {
                break;
            }
        }
        self.at.skip_space();
        if self.closes(close)? {
            Ok(sum)
        } else {
            Err(self.at.expected("+ or the end of the list"))
        }
    }

    fn count(&mut self) -> Parsed<i64> {
        self.at.natural().ok_or_else(|| self.at.expected("how often to repeat the list"))
    }

    fn python_list(&mut self) -> Parsed<Factors> {
        let start = self.at;
        let mut list = Factors::default();
        match self.factor(&mut list, 1)? {
            Shape::List { python: true, .. } => Ok(list),
            _ => Err(start
                .error("only lists such as [1, -2] are repeated by * and joined by +: use ^ here")),
        }
    }
}
