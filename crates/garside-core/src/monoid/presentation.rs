//! Presentations of monoids.

use std::fmt;
use std::str::FromStr;

use crate::{Error, Result};

/// A positive word, with the generators counted from 0.
pub(super) type Word = Vec<u8>;

/// A run of one generator is written as a power from this length on.
const SHORTEST_POWER: usize = 9;

/// Generators and relations for a monoid, perhaps with a word for Δ.
///
/// As text it is `<a,b | a b a = b b | b b b>`. Relations are separated by commas and may chain,
/// as in `a b c = b c a = c a b`. A word may have powers, brackets and `*`, and needs no spaces
/// where it splits into names in only one way. Printing gives one form that reads back.
///
/// ```
/// use garside_core::Presentation;
///
/// let presentation: Presentation = "<a, b | (ab)^2*a = b^2>".parse()?;
/// assert_eq!(presentation.to_string(), "<a,b | a b a b a = b b>");
/// assert_eq!(presentation.generators(), ["a", "b"]);
/// assert_eq!(presentation.relations(), [(vec![1, 2, 1, 2, 1], vec![2, 2])]);
/// # Ok::<(), garside_core::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Presentation {
    pub(super) names: Vec<String>,
    /// Each chain has two words or more, which are all equal.
    pub(super) chains: Vec<Vec<Word>>,
    pub(super) delta: Option<Word>,
}

impl Presentation {
    /// The most generators.
    pub const MAX_GENERATORS: usize = 256;

    /// The most letters in one word.
    pub const MAX_WORD_LENGTH: usize = 5000;

    /// The most letters in all words together.
    pub const MAX_LETTERS: usize = 200_000;

    /// The names of the generators: the letter `i + 1` of a word has the name at index `i`.
    pub fn generators(&self) -> &[String] {
        &self.names
    }

    /// The relations, as pairs of equal words. A chain gives a pair for each of its signs `=`.
    pub fn relations(&self) -> Vec<(Vec<i32>, Vec<i32>)> {
        let letters = |word: &Word| word.iter().map(|&letter| i32::from(letter) + 1).collect();
        let pairs = self.chains.iter().flat_map(|chain| chain.windows(2));
        pairs.map(|pair| (letters(&pair[0]), letters(&pair[1]))).collect()
    }
}

/// A word in the names of the generators.
pub(super) fn spelled(names: &[String], word: &[u8]) -> String {
    let mut parts = Vec::new();
    for run in word.chunk_by(|a, b| a == b) {
        let name = &names[usize::from(run[0])];
        if run.len() >= SHORTEST_POWER {
            parts.push(format!("{name}^{}", run.len()));
        } else {
            parts.resize(parts.len() + run.len(), name.clone());
        }
    }
    if parts.is_empty() { "1".to_owned() } else { parts.join(" ") }
}

impl FromStr for Presentation {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        super::parse::presentation(text)
    }
}

impl fmt::Display for Presentation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "<{} |", self.names.join(","))?;
        for (i, chain) in self.chains.iter().enumerate() {
            for (j, word) in chain.iter().enumerate() {
                let before = match (i, j) {
                    (0, 0) => "",
                    (_, 0) => ",",
                    _ => " =",
                };
                write!(f, "{before} {}", spelled(&self.names, word))?;
            }
        }
        if let Some(delta) = &self.delta {
            write!(f, " | {}", spelled(&self.names, delta))?;
        }
        f.write_str(">")
    }
}

impl fmt::Debug for Presentation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Presentation({self})")
    }
}
