//! The grammar of one word.
//!
//! ```text
//! product = factor (joint factor)* | repeated ("+" repeated)* | range
//! factor  = (integer | generator | symbol | name? bracket product bracket) exponent?
//! ```
//!
//! `joints` says which joints two factors may have, `lists` reads the list expressions of Python
//! and GAP, and `symbols` the factors without brackets.

use super::cursor::Cursor;
use super::error::Parsed;
use super::joints::{Joint, Joints, ROW_NUMBER, Shape};
use super::names::Spellings;
use super::symbols::Style;
use super::word::Term;
use super::{MAX_NESTING, Notation, Origin};
use crate::budget::reserve;
use crate::{MAX_EXPONENT, MAX_WORD_LENGTH};

/// What may stand before a bracketed list of integers, besides `B`, `B4` and the like.
const CONSTRUCTORS: [&str; 10] =
    ["Braid", "braid", "ClosedBraid", "array", "c", "list", "List", "tuple", "vector", "Vector"];
/// The growth of the terms between two looks at the budget. It takes under a millisecond.
const BYTES_BETWEEN_CHECKS: u64 = 1 << 16;

/// Factors, and what they come to once their powers are expanded.
#[derive(Default)]
pub(super) struct Factors {
    pub(super) terms: Vec<Term>,
    letters: u64,
    deltas: u64,
}

pub(super) struct Parser<'a> {
    pub(super) at: Cursor<'a>,
    pub(super) notation: Notation,
    pub(super) spellings: &'a Spellings,
    /// How `s1` is read on this pass.
    pub(super) origin: Origin,
    pub(super) met_zero: bool,
    /// The first sign that a program wrote the text, which may then count from 0.
    pub(super) program_syntax: Option<Cursor<'a>>,
    pub(super) style: Option<Style<'a>>,
    /// Whether the integers of this word have decimal points.
    pub(super) points: Option<bool>,
    depth: usize,
    bytes: u64,
}

impl<'a> Parser<'a> {
    pub(super) fn new(at: Cursor<'a>, notation: Notation, spellings: &'a Spellings) -> Self {
        Self {
            at,
            notation,
            spellings,
            origin: notation.origin.unwrap_or(Origin::One),
            met_zero: false,
            program_syntax: None,
            style: None,
            points: None,
            depth: 0,
            bytes: 0,
        }
    }

    pub(super) fn begin_word(&mut self) {
        self.style = None;
        self.points = None;
        self.depth = 0;
    }

    pub(super) fn all_of(&mut self, text: Cursor<'a>) -> Parsed<Vec<Term>> {
        self.at = text;
        Ok(self.product(None)?.0.terms)
    }

    /// Takes the bracket `close`, or finds the end of the text.
    pub(super) fn closes(&mut self, close: Option<&str>) -> Parsed<bool> {
        match close {
            None => Ok(self.at.rest.is_empty()),
            Some(close) if self.at.rest.is_empty() => Err(self.at.expected(&format!("'{close}'"))),
            Some(close) => Ok(self.at.eat(close)),
        }
    }

    /// Factors up to the bracket `close`, or to the end of the text; and the shape of it all.
    fn product(&mut self, close: Option<&str>) -> Parsed<(Factors, Shape)> {
        let round = close == Some(")");
        let python = Shape::List { round, python: round || close == Some("]") };
        let mut factors = Factors::default();
        let mut joints = Joints::default();
        self.at.skip_space();
        let start = self.at;
        if self.closes(close)? {
            return Ok((factors, if round { Shape::Group } else { python }));
        }
        if self.range(&mut factors, close)? {
            return Ok((factors, python));
        }
        if self.at_repetition() {
            return Ok((self.concatenation(None, close)?, python));
        }
        let first = self.factor(&mut factors, 1)?;
        if matches!(first, Shape::List { python: true, .. }) && self.at_list_operator() {
            let shape = if round { python } else { Shape::List { round, python: false } };
            return Ok((self.concatenation(Some(factors), close)?, shape));
        }
        joints.count(first);
        let mut last = first;
        let trailing = loop {
            let at = self.at;
            let joint = Joint::read(&mut self.at);
            self.skip_dtype(joint);
            if !joint.is_operator() && self.closes(close)? {
                break joint;
            }
            let shape = self.factor(&mut factors, if joint == Joint::Slash { -1 } else { 1 })?;
            joints.check(at, joint, [last, shape])?;
            joints.count(shape);
            self.note_syntax(at, joint);
            last = shape;
        };
        joints.finish()?;
        let is_pair = joints.factors() == 2 && [first, last] == [Shape::Integer, Shape::Group];
        if is_pair && close.is_none() && start.rest.starts_with(|c: char| c.is_ascii_digit()) {
            return Err(start.error(ROW_NUMBER));
        }
        let shape = if round && joints.factors() == 1 && matches!(first, Shape::List { .. }) {
            first
        } else if self.style != Some(Style::Integer) {
            Shape::Other
        } else if round && !joints.has_comma() && trailing != Joint::Comma {
            Shape::Group
        } else if joints.is_python_list() {
            python
        } else {
            Shape::List { round, python: false }
        };
        Ok((factors, shape))
    }

    /// `s1*s2` and `s1/s2` come from SageMath or GAP, and `s_1.s_2` from flipper.
    fn note_syntax(&mut self, at: Cursor<'a>, joint: Joint) {
        let is_flipper = || at.rest.get(1..).is_some_and(|next| next.starts_with("s_"));
        if matches!(self.style, Some(Style::Indexed(_)))
            && (matches!(joint, Joint::Star | Joint::Slash) || joint == Joint::Stop && is_flipper())
        {
            self.program_syntax.get_or_insert(at);
        }
    }

    /// Skips the type in NumPy's `array([1, 2], dtype=int8)`.
    fn skip_dtype(&mut self, joint: Joint) {
        if joint == Joint::Comma && self.at.eat("dtype=") {
            self.at.identifier();
        }
    }

    /// Appends one symbol or bracket, to the power of `sign` times its exponent.
    pub(super) fn factor(&mut self, factors: &mut Factors, sign: i64) -> Parsed<Shape> {
        let start = self.at;
        if self.at.at_integer() || self.at.rest.starts_with("np.int") {
            return self.integer(factors, sign);
        }
        let constructor = self.constructor()?;
        let angle = self.at.eat("<").then_some(">");
        let Some(close) = angle.or_else(|| self.at.open()) else {
            self.symbol(factors, sign)?;
            return Ok(Shape::Other);
        };
        if angle.is_some() {
            self.keep_to(Style::Integer, start)?;
        }
        if self.depth == MAX_NESTING {
            return Err(start.limit(&format!("brackets nest more than {MAX_NESTING} deep")));
        }
        self.depth += 1;
        let (inner, shape) = self.product(Some(close))?;
        self.depth -= 1;
        let exponent = self.at.exponent()?;
        self.push_power(factors, inner, sign * exponent.unwrap_or(1), start)?;
        Ok(match exponent {
            Some(_) => Shape::Other,
            None if constructor => Shape::List { round: true, python: false },
            None => shape,
        })
    }

    /// Takes the name in `B([1, 2])`, `Braid[1, 2]`, `B![1, 2]` or `np.array([1, 2])`.
    fn constructor(&mut self) -> Parsed<bool> {
        let start = self.at;
        let mut ahead = start;
        ahead.eat_any(&["np.", "numpy."]);
        // The search stops early, so that a long word of letters is not scanned again and again.
        let length = ahead.rest.bytes().take(16).take_while(u8::is_ascii_alphanumeric).count();
        let (name, rest) = ahead.rest.split_at(length);
        ahead.rest = rest;
        let is_group =
            name.strip_prefix('B').is_some_and(|n| n.bytes().all(|b| b.is_ascii_digit()));
        if !is_group && !CONSTRUCTORS.contains(&name) {
            return Ok(false);
        }
        ahead.eat_spaced("!");
        let mut inside = ahead;
        if inside.open().is_none() {
            return Ok(false);
        }
        inside.open();
        inside.skip_space();
        let has_letters = self.notation.inverse_case.is_some() || self.spellings.spell(name);
        if has_letters && !inside.at_integer() && !inside.rest.starts_with(']') {
            return Ok(false);
        }
        if is_group && ahead.rest.starts_with("(1)") {
            return Err(start.error("this may be SageMath's identity or σ1: write [] or [1]"));
        }
        self.keep_to(Style::Integer, start)?;
        self.at = ahead;
        Ok(true)
    }

    pub(super) fn push_letter(
        &mut self,
        factors: &mut Factors,
        letter: i32,
        power: i64,
        start: Cursor<'_>,
    ) -> Parsed<()> {
        if let (Some(Term::Letters(letters)), 1 | -1) = (factors.terms.last_mut(), power) {
            letters.push(letter * power as i32);
            self.allocate(size_of::<i32>())?;
            return factors.grow(1, 0, start);
        }
        let term = match power {
            1 | -1 => Term::Letters(vec![letter * power as i32]),
            _ => Term::Power(vec![Term::Letters(vec![letter])], power),
        };
        self.push(factors, term, [1, 0], power, start)
    }

    pub(super) fn push_power(
        &mut self,
        factors: &mut Factors,
        base: Factors,
        power: i64,
        start: Cursor<'_>,
    ) -> Parsed<()> {
        let size = [base.letters, base.deltas];
        self.push(factors, Term::Power(base.terms, power), size, power, start)
    }

    /// Appends a term that is this power of so many letters and Δs.
    pub(super) fn push(
        &mut self,
        factors: &mut Factors,
        term: Term,
        [letters, deltas]: [u64; 2],
        power: i64,
        start: Cursor<'_>,
    ) -> Parsed<()> {
        factors.terms.push(term);
        // A vector of terms starts with room for four.
        self.allocate(4 * size_of::<Term>())?;
        // A power of 0 still has its base computed.
        let times = power.unsigned_abs().max(1);
        factors.grow(letters.saturating_mul(times), deltas.saturating_mul(times), start)
    }

    /// Counts memory against the running budget, which may also stop the reading.
    fn allocate(&mut self, bytes: usize) -> Parsed<()> {
        let before = self.bytes;
        self.bytes += bytes as u64;
        if before / BYTES_BETWEEN_CHECKS == self.bytes / BYTES_BETWEEN_CHECKS {
            return Ok(());
        }
        reserve(self.bytes).map_err(|error| self.at.fail(error))
    }
}

impl Factors {
    fn grow(&mut self, letters: u64, deltas: u64, start: Cursor<'_>) -> Parsed<()> {
        self.letters = self.letters.saturating_add(letters);
        self.deltas = self.deltas.saturating_add(deltas);
        if self.letters > MAX_WORD_LENGTH as u64 {
            return Err(start.limit(&format!(
                "the word exceeds {MAX_WORD_LENGTH} letters once its powers are expanded"
            )));
        }
        if self.deltas > MAX_EXPONENT as u64 {
            return Err(start.limit(&format!("the powers of Δ exceed {MAX_EXPONENT}")));
        }
        Ok(())
    }
}
