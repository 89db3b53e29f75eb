//! What may stand between two factors.
//!
//! Juxtaposition multiplies, but so many other things look like it: a row number before a word,
//! two cells of a table, an exponent that fell to the line. Those are refused here.

use super::cursor::Cursor;
use super::error::Parsed;

/// What a factor looks like from outside.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    /// `-2`, also with an exponent.
    Integer,
    /// `[1, 2]`, `{1, 2}` or `(1, 2)`. Python can repeat and join those that are its own.
    List { round: bool, python: bool },
    /// `(1 2)`.
    Group,
    /// A generator with a name, Δ, or a power of a bracket.
    Other,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Joint {
    Touching,
    Space,
    Tab,
    Comma,
    Semicolon,
    /// `·` or `\cdot`, which only ever multiply.
    Cdot,
    Stop,
    Star,
    Slash,
}

impl Joint {
    /// Takes the spacing and the sign after a factor.
    pub(super) fn read(at: &mut Cursor<'_>) -> Self {
        let start = *at;
        at.skip_space();
        let joint = match at.peek() {
            Some(',') => Self::Comma,
            Some(';') => Self::Semicolon,
            Some('·' | '⋅' | '∙') => Self::Cdot,
            Some('.') if !at.rest.starts_with("..") => Self::Stop,
            Some('*' | '∗') => Self::Star,
            Some('/') => Self::Slash,
            Some('\\') if !at.rest.starts_with(r"\cdots") && at.eat(r"\cdot") => {
                at.skip_space();
                return Self::Cdot;
            }
            _ => {
                return match start.up_to(*at) {
                    "" => Self::Touching,
                    gap if gap.contains('\t') && !gap.contains('\n') => Self::Tab,
                    _ => Self::Space,
                };
            }
        };
        at.advance();
        at.skip_space();
        joint
    }

    pub(super) fn is_operator(self) -> bool {
        matches!(self, Self::Cdot | Self::Stop | Self::Star | Self::Slash)
    }

    fn is_comma(self) -> bool {
        matches!(self, Self::Comma | Self::Semicolon)
    }
}

/// The joints of one product so far.
#[derive(Default)]
pub(super) struct Joints<'a> {
    last: Option<Joint>,
    between_integers: Option<Joint>,
    first_comma: Option<Cursor<'a>>,
    integers: usize,
    factors: usize,
}

pub(super) const ROW_NUMBER: &str = "a number beside a bracketed word may be a generator, a row \
    number or the number of strands: write one list, or {3, {…}} for strands";

impl<'a> Joints<'a> {
    pub(super) fn count(&mut self, shape: Shape) {
        self.integers += usize::from(shape == Shape::Integer);
        self.factors += 1;
    }

    /// Checks the joint at `at`, between factors of these shapes.
    pub(super) fn check(&mut self, at: Cursor<'a>, joint: Joint, shapes: [Shape; 2]) -> Parsed<()> {
        use Shape::{Group, Integer, List};
        let after_slash = self.last.replace(joint) == Some(Joint::Slash);
        if joint.is_comma() {
            self.first_comma.get_or_insert(at);
        }
        let fault = match (shapes, joint) {
            _ if after_slash && !joint.is_operator() => {
                "it is unclear how much the / divides by: use brackets"
            }
            ([Integer, _] | [_, Integer], Joint::Star | Joint::Slash | Joint::Stop) => {
                "a number next to this sign may be a generator or a count: \
                 write a space for a product, or ^ for a power"
            }
            ([Integer, List { .. }] | [List { .. }, Integer], _) => ROW_NUMBER,
            ([Integer, _] | [_, Integer], Joint::Touching) => {
                "a number that touches its neighbour may be a generator or an exponent: \
                 write a space or a ^"
            }
            ([Integer, Integer], _) if *self.between_integers.get_or_insert(joint) != joint => {
                "the numbers are separated in two ways, as the cells of a table and a word are"
            }
            ([Integer, Integer], _) => return Ok(()),
            ([Integer, Group] | [Group, Integer], _) if joint != Joint::Space => ROW_NUMBER,
            (_, Joint::Tab) => "a tab separates the cells of a table, not the factors of a word",
            ([List { round: false, .. }, List { .. }], Joint::Touching | Joint::Space) => {
                "these may be two words or their product: write [[…], […]] or one list"
            }
            _ => return Ok(()),
        };
        Err(at.trimmed().error(fault))
    }

    /// Commas belong to lists of integers.
    pub(super) fn finish(&self) -> Parsed<()> {
        match self.first_comma {
            Some(comma) if self.integers == 0 => Err(comma.trimmed().error(
                "a comma here may mean a list of words, a commutator or a product: \
                 write a product with spaces, and a list with one word a line",
            )),
            _ => Ok(()),
        }
    }

    /// Whether the factors are integers with commas between them, or fewer than two integers.
    pub(super) fn is_python_list(&self) -> bool {
        self.integers == self.factors && self.between_integers.is_none_or(|j| j == Joint::Comma)
    }

    pub(super) fn has_comma(&self) -> bool {
        self.first_comma.is_some()
    }

    pub(super) fn factors(&self) -> usize {
        self.factors
    }
}
