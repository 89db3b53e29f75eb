//! Reading and writing words as text.
//!
//! One parser reads words as people and other programs write them, and whatever a [`Format`]
//! writes. It has a grammar for each of those notations, and refuses all else.
//!
//! ```
//! use garside_core::Braids;
//! use garside_core::notation::{Format, Word};
//!
//! let b3 = Braids::new(3)?;
//! let word: Word = "(σ₁σ₂⁻¹)²".parse()?;
//! for text in ["1 -2 1 -2", "BR[3,{1,-2,1,-2}]", r"(\sigma_1\sigma_{2}^{-1})^2", "(s0*s1^-1)^2"] {
//!     assert_eq!(text.parse::<Word>()?.element(&b3)?, word.element(&b3)?);
//! }
//! assert_eq!(word.display(Format::Gap).to_string(), "(B.1*B.2^-1)^2");
//! # Ok::<(), garside_core::Error>(())
//! ```
//!
//! Text with two readings is refused, until a [`Notation`] says which one is meant.
//!
//! ```
//! use garside_core::notation::{Case, Notation, Word};
//!
//! assert!("aBa".parse::<Word>().is_err());
//! let word = Notation::default().with_inverse_case(Case::Upper).parse("aBa")?;
//! assert_eq!(word, Word::from(vec![1, -2, 1]));
//! # Ok::<(), garside_core::Error>(())
//! ```

mod cursor;
mod error;
mod joints;
mod lists;
mod names;
mod outline;
mod parse;
mod print;
mod symbols;
#[cfg(test)]
mod tests;
mod word;

pub use error::{Hint, ParseError};
pub use print::Format;
pub use word::Word;

/// How deep brackets may be nested: 200.
pub const MAX_NESTING: usize = 200;

/// The number of the first generator in a word such as `s1*s2^-1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    /// `s0` is the first generator, as in SageMath's braid groups.
    Zero,
    /// `s1` is the first generator, as in GAP and in papers.
    One,
}

/// The case of a letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Case {
    /// `a` to `z`.
    Lower,
    /// `A` to `Z`.
    Upper,
}

/// The choices that a text cannot make by itself. The default makes none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Notation {
    origin: Option<Origin>,
    inverse_case: Option<Case>,
}

impl Notation {
    /// Says whether `s0` and `B.0`, or `s1` and `B.1`, are the first generator. Integers and σ
    /// always count from one.
    #[must_use]
    pub fn with_origin(self, origin: Origin) -> Self {
        Self { origin: Some(origin), ..self }
    }

    /// Reads `a` to `z` as the generators 1 to 26, and as their inverses in this case.
    #[must_use]
    pub fn with_inverse_case(self, case: Case) -> Self {
        Self { inverse_case: Some(case), ..self }
    }

    /// Reads one word. Powers are not expanded, and a running [`Budget`](crate::Budget) is obeyed.
    ///
    /// # Errors
    /// If the text is no word, has two readings, nests deeper than [`MAX_NESTING`], stands for
    /// more than [`MAX_WORD_LENGTH`](crate::MAX_WORD_LENGTH) letters, or has powers of Δ that add
    /// up to more than [`MAX_EXPONENT`](crate::MAX_EXPONENT).
    pub fn parse(self, text: &str) -> Result<Word, ParseError> {
        self.parse_named(text, &[])
    }

    /// Reads one word, or a list of words such as `[[1, 2], [-1]]` or `[s0*s1, s1^-1]`.
    ///
    /// # Errors
    /// As for [`parse`](Self::parse).
    pub fn parse_list(self, text: &str) -> Result<Vec<Word>, ParseError> {
        self.parse_list_named(text, &[])
    }

    /// Reads one word in a group whose generators have these names.
    ///
    /// A name starts with a letter, and goes on with letters, digits, `_` and `'`. Names may touch
    /// where they can be told apart in one way only, and `t0` may be written `t_0`, `t_{0}` or
    /// `t₀`. Integers and Δ keep their meaning, and so do `D` and `e` unless they are names.
    ///
    /// ```
    /// use garside_core::notation::{Format, Notation};
    ///
    /// let names = ["a".to_owned(), "t0".to_owned()];
    /// let word = Notation::default().parse_named("at0a^-1 D", &names)?;
    /// assert_eq!(word, "1 2 -1 D".parse()?);
    /// assert_eq!(word.display_named(Format::Text, &names).to_string(), "a t0 a^-1 D");
    /// # Ok::<(), garside_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`parse`](Self::parse).
    pub fn parse_named(self, text: &str, names: &[String]) -> Result<Word, ParseError> {
        let mut words = self.parse_list_named(text, names)?;
        match words.len() {
            1 => Ok(words.remove(0)),
            count => Err(cursor::Cursor::new(text)
                .error(&format!("this is a list of {count} words, where one word is expected"))),
        }
    }

    /// As [`parse_list`](Self::parse_list), with the names of [`parse_named`](Self::parse_named).
    ///
    /// # Errors
    /// As for [`parse`](Self::parse).
    pub fn parse_list_named(self, text: &str, names: &[String]) -> Result<Vec<Word>, ParseError> {
        outline::words(self, text, names)
    }
}
