//! The factors without brackets: generators in their many spellings, Δ, δ and band generators.

use super::cursor::{Cursor, MINUS};
use super::error::{Hint, ParseError, Parsed};
use super::joints::Shape;
use super::names::Meaning;
use super::parse::{Factors, Parser};
use super::word::Term;
use super::{Case, Origin};
use crate::MAX_STRANDS;

/// The ways to write a generator. A word keeps to one: `σ1 -1` may be a flattened σ₁⁻¹.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style<'a> {
    Integer,
    /// `s1`, `f1` or `x1`, with its letter.
    Indexed(char),
    /// `B.1`, with the name of its group.
    Dotted(&'a str),
    Sigma,
    /// `a` to `z`.
    Letter,
    /// The group's own names.
    Named,
}

pub(super) fn letter(at: Cursor<'_>, number: i64) -> Parsed<i32> {
    match number.unsigned_abs() {
        0 => Err(at.error("0 is no generator: they are counted from 1")),
        size if size > MAX_STRANDS as u64 => {
            Err(at.limit(&format!("this generator is beyond the limit of {MAX_STRANDS} strands")))
        }
        _ => Ok(number as i32),
    }
}

impl<'a> Parser<'a> {
    pub(super) fn keep_to(&mut self, style: Style<'a>, at: Cursor<'_>) -> Parsed<()> {
        if *self.style.get_or_insert(style) == style {
            return Ok(());
        }
        Err(at.error("the word mixes two ways to write generators"))
    }

    /// Appends an integer with its exponent.
    pub(super) fn integer(&mut self, factors: &mut Factors, sign: i64) -> Parsed<Shape> {
        let start = self.at;
        // NumPy prints its integers as `np.int64(1)`.
        let wrapped = self.at.eat("np.");
        if wrapped {
            self.at.identifier();
            self.at.expect("(")?;
        }
        let (number, point) = self.at.whole_number()?;
        if wrapped {
            self.at.expect(")")?;
        }
        self.keep_to(Style::Integer, start)?;
        if *self.points.get_or_insert(point) != point {
            return Err(start.error("some numbers have a decimal point and some do not"));
        }
        let power = self.at.exponent()?.unwrap_or(1);
        self.push_letter(factors, letter(start, number)?, sign * power, start)?;
        Ok(Shape::Integer)
    }

    /// Appends any other factor without brackets, with its exponent.
    pub(super) fn symbol(&mut self, factors: &mut Factors, sign: i64) -> Parsed<()> {
        let start = self.at;
        if let Some(meanings) = self.spellings.read(&mut self.at)? {
            return self.names(factors, &meanings, sign, start);
        }
        let letters = self.notation.inverse_case.filter(|_| self.spellings.is_empty());
        if self.at.eat_any(&[r"\Delta", "Delta", "Δ", "∆"]) || letters.is_none() && self.eat_d()
        {
            return self.twist(factors, true, sign, start);
        }
        if self.at.eat_any(&[r"\delta", "delta", "δ"]) {
            return self.twist(factors, false, sign, start);
        }
        if let Some((t, s)) = self.at.eat("a").then(|| self.at.index_pair()).flatten() {
            return self.band(factors, t.max(s), t.min(s), sign, start);
        }
        self.at = start;
        // An exponent may come before the index, as in `\sigma^{-1}_2`.
        let mut power = None;
        let (style, number) = if self.at.eat_any(&[r"\sigma", "sigma", "σ", "𝜎"]) {
            power = self.at.exponent()?;
            (Style::Sigma, self.at.index()?.ok_or_else(|| self.at.expected("an index"))?)
        } else if let Some((group, index)) = self.dotted() {
            (Style::Dotted(group), self.counted(index, start)?)
        } else if let Some(found) = self.indexed(&mut power)? {
            found
        } else if let (Some(case), Some(first @ ('a'..='z' | 'A'..='Z'))) = (letters, start.peek())
        {
            self.at.advance();
            let number = i64::from(first.to_ascii_lowercase() as u8 - b'a' + 1);
            (Style::Letter, if has_case(first, case) { -number } else { number })
        } else {
            return Err(self.unknown());
        };
        self.keep_to(style, start)?;
        let power = if power.is_some() { power } else { self.at.exponent()? };
        self.push_letter(factors, letter(start, number)?, sign * power.unwrap_or(1), start)
    }

    /// Takes a `D` that begins no longer name, such as `Dog`.
    fn eat_d(&mut self) -> bool {
        let begins_name = |c: char| c.is_ascii_alphabetic() && !"sfxadD".contains(c);
        self.at.rest.get(1..).is_some_and(|next| !next.starts_with(begins_name)) && self.at.eat("D")
    }

    /// Appends juxtaposed names. The exponent belongs to the last.
    fn names(
        &mut self,
        factors: &mut Factors,
        meanings: &[Meaning],
        sign: i64,
        start: Cursor<'_>,
    ) -> Parsed<()> {
        if sign < 0 && meanings.len() > 1 {
            return Err(start.error("it is unclear how much the / divides by: use brackets"));
        }
        let exponent = sign * self.at.exponent()?.unwrap_or(1);
        for (index, meaning) in meanings.iter().enumerate() {
            let power = if index + 1 == meanings.len() { exponent } else { 1 };
            match *meaning {
                Meaning::Delta => self.push(factors, Term::Delta(power), [0, 1], power, start)?,
                Meaning::Letter(letter) => {
                    self.keep_to(Style::Named, start)?;
                    self.push_letter(factors, letter, power, start)?;
                }
            }
        }
        Ok(())
    }

    /// Appends Δ or δ. With a subscript n, it is that braid on the first n strands.
    fn twist(
        &mut self,
        factors: &mut Factors,
        is_delta: bool,
        sign: i64,
        start: Cursor<'_>,
    ) -> Parsed<()> {
        let early = self.at.exponent()?;
        let strands = self.at.subscript()?;
        let exponent = if early.is_some() { early } else { self.at.exponent()? };
        if self.at.rest.starts_with(|c: char| c.is_ascii_digit() || MINUS.contains(&c)) {
            return Err(self.at.error("a number after Δ needs a ^ or a space before it"));
        }
        let power = sign * exponent.unwrap_or(1);
        let Some(strands) = strands else {
            let term = if is_delta { Term::Delta(power) } else { Term::Coxeter(power) };
            return self.push(factors, term, [0, 1], power, start);
        };
        if strands < 2 {
            return Err(start.error("the subscript of Δ is a number of strands, at least 2"));
        }
        // δₙ = σₙ₋₁⋯σ₁ and Δₙ = δ₂δ₃⋯δₙ.
        let last = letter(start, strands - 1)?;
        let mut base = Factors::default();
        for top in (if is_delta { 1 } else { last })..=last {
            for letter in (1..=top).rev() {
                self.push_letter(&mut base, letter, 1, start)?;
            }
        }
        self.push_power(factors, base, power, start)
    }

    fn band(
        &mut self,
        factors: &mut Factors,
        t: i64,
        s: i64,
        sign: i64,
        start: Cursor<'_>,
    ) -> Parsed<()> {
        if s == 0 || t == s {
            return Err(start.error("a band generator needs two different strands, from 1"));
        }
        let (t, s) = (letter(start, t)?, letter(start, s)?);
        let power = sign * self.at.exponent()?.unwrap_or(1);
        self.push(factors, Term::Band(t, s, power), [2 * (t - s) as u64 - 1, 0], power, start)
    }

    /// Takes `B.1`, where the group is `$`, or a capital with any digits.
    fn dotted(&mut self) -> Option<(&'a str, i64)> {
        let start = self.at;
        let mut ahead = start;
        ahead.peek().filter(|&c| c == '$' || c.is_ascii_uppercase())?;
        ahead.advance();
        ahead.natural();
        let group = start.up_to(ahead);
        let index = ahead.eat(".").then(|| ahead.natural())??;
        self.at = ahead;
        Some((group, index))
    }

    /// Takes `s1`, `f1` or `x1`; if a case means the inverse, also `S1`.
    fn indexed(&mut self, power: &mut Option<i64>) -> Parsed<Option<(Style<'a>, i64)>> {
        let start = self.at;
        let case = self.notation.inverse_case;
        let first = start.peek().unwrap_or_default();
        let stem = if case.is_some() { first.to_ascii_lowercase() } else { first };
        if !matches!(stem, 's' | 'f' | 'x') || self.spellings.has_initial(stem) {
            return Ok(None);
        }
        let mut ahead = start;
        ahead.advance();
        let early = ahead.exponent()?;
        let found = match ahead.index()? {
            Some(index) => {
                let sign = if case.is_some_and(|case| has_case(first, case)) { -1 } else { 1 };
                (Style::Indexed(stem), sign * self.counted(index, start)?)
            }
            // SageMath calls the one generator on two strands `s`.
            None if stem == 's'
                && case.is_none()
                && self.style.is_none()
                && ahead.rest.is_empty() =>
            {
                (Style::Sigma, 1)
            }
            None => return Ok(None),
        };
        self.at = ahead;
        *power = early;
        Ok(Some(found))
    }

    /// The number from 1 of the generator with this index.
    fn counted(&mut self, index: i64, at: Cursor<'_>) -> Parsed<i64> {
        self.met_zero |= index == 0;
        match self.origin {
            Origin::Zero => Ok(index.saturating_add(1)),
            Origin::One if index > 0 => Ok(index),
            Origin::One => Err(at.error("there is no generator 0 when they are counted from one")),
        }
    }

    /// Says what stands here instead of a factor.
    fn unknown(&self) -> ParseError {
        let at = self.at;
        let mut after = at;
        if after.eat_any(&["..", "…", "⋯", r"\dots", r"\cdots", r"\ldots"]) {
            return at.error("dots leave letters out: write them all, or a range such as [1..4]");
        }
        if after.eat_any(&["=", ":="]) {
            return at.error("this is an equation, not a word: give one side of it");
        }
        after.eat("\\");
        if after.identifier().is_empty() && !after.peek().is_some_and(char::is_alphabetic) {
            return at.expected("a generator");
        }
        after.rest = after.rest.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        let name = at.up_to(after);
        if !self.spellings.is_empty() {
            let names = self.spellings.listed();
            at.error(&format!("\"{name:.40}\" is no product of the generators {names:.200}"))
        } else if self.style.is_none() && is_word_of_letters(at.rest) {
            at.error("in a word of letters such as aBa, either case may be the inverse")
                .with_hint(Hint::InverseCase)
        } else if after.open().is_some() {
            at.error(&format!("{name:.40}(…) is no notation for a word that is known here"))
        } else {
            at.error(&format!("\"{name:.40}\" is no generator: write them as 1, s1 or σ1"))
        }
    }
}

fn has_case(letter: char, case: Case) -> bool {
    letter.is_ascii_uppercase() == (case == Case::Upper)
}

/// Whether the text is made of letters from the start of the alphabet, and of their powers.
fn is_word_of_letters(text: &str) -> bool {
    /// How many generators below its last one a word may plausibly leave out.
    const MOST_UNUSED: u32 = 3;
    let mut used = 0_u32;
    let mut previous = ' ';
    for next in text.chars() {
        if next.is_ascii_alphabetic() {
            used |= 1 << (next.to_ascii_lowercase() as u8 - b'a');
        } else if "\\,=:".contains(next)
            || previous.is_ascii_alphabetic() && (next.is_ascii_digit() || next == '_')
        {
            return false;
        }
        previous = next;
    }
    used != 0 && used.ilog2() < used.count_ones() + MOST_UNUSED
}
