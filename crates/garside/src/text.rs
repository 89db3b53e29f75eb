//! Elements as words and as text.

use std::fmt;

use garside_core::notation::{Format, Word};
use garside_core::{Error, Garside, MAX_WORD_LENGTH, Result};

use crate::dispatch::{Structure, another_structure, dispatch};
use crate::spelling::Spelling;
use crate::structures::{Other, OtherSimple};
use crate::{Element, Group, NormalForm, Side};

/// A power of Δ with more letters than this is easier to read as a symbol.
const SPELLED_DELTA: u64 = 10;

impl Element {
    /// A short word in the standard generators. It need not be a shortest one.
    ///
    /// An element remembers the word that it was made from, and so do its inverse, its powers and
    /// the answers that equal one of these. It never gets more letters than that word has. So equal
    /// elements can have different words; [`exact_form`](Self::exact_form) is the same for them.
    ///
    /// # Errors
    /// If it would have more than [`MAX_WORD_LENGTH`] letters, or a limit is met.
    pub fn word(&self) -> Result<Vec<i32>> {
        let group = &self.group;
        if matches!(self.spelling, Spelling::Plain) {
            let mut word = Vec::new();
            dispatch!(group, |g| self.raw(g).append_plain_word(g, &mut word))?;
            return Ok(word);
        }
        group.run(|budget| {
            // A given word that is longer than that of the normal form is no help.
            let estimate = match self.spelling {
                Spelling::Given(..) => dispatch!(group, |g| self.raw(g).word_length(g)),
                _ => u64::MAX,
            };
            let useful = usize::try_from(estimate).unwrap_or(usize::MAX);
            let found = match self.given_letters(useful)? {
                Some(given) => dispatch!(group, |g| {
                    group.solver(g)?.respell(g, self.raw(g), &given, budget)
                })?,
                None => dispatch!(group, |g| group.solver(g)?.word(g, self.raw(g), budget))?,
            };
            // In a dual structure the estimate can be too low.
            match found.len() > useful {
                true => Ok(self.given_letters(found.len() - 1)?.unwrap_or(found)),
                false => Ok(found),
            }
        })
    }

    /// A short word as text. [`Format::Text`] and [`Format::Latex`] write a long power of Δ as a
    /// symbol; the other formats are for programs, and use generators only.
    ///
    /// # Errors
    /// If it would have more than [`MAX_WORD_LENGTH`] letters.
    pub fn format(&self, format: Format) -> Result<String> {
        let power = 0.clamp(self.inf(), self.sup());
        let mut word = Word::default();
        if matches!(format, Format::Text | Format::Latex) && self.group.is_long_delta(power) {
            let group = &self.group;
            let rest = dispatch!(group, |g| group.wrap(self.raw(g).clone().shifted(g, -power)));
            let rest = rest.spelled(self.spelling.without_word()).word()?;
            // Only in a dual structure can the whole be shorter than what follows its power of Δ.
            if self.given_letters(rest.len())?.is_none() {
                word.push_delta(power);
                word.append(rest.into());
                return Ok(self.group.written(&word, format));
            }
        }
        Ok(self.group.written(&self.word()?.into(), format))
    }

    /// A word in band generators: a⁻¹·b for the np form (a, b) in the dual structure.
    ///
    /// # Errors
    /// If this is no braid, or the word would be too long.
    pub fn band_word(&self) -> Result<Word> {
        let dual = self.group.dual()?.convert(self)?;
        let (negative, positive) = dual.np_form();
        let (negative, positive) = (bands(&negative)?, bands(&positive)?);
        let mut word = Word::default();
        negative.iter().rev().for_each(|&(t, s)| word.push_band(t, s, -1));
        positive.iter().for_each(|&(t, s)| word.push_band(t, s, 1));
        Ok(word)
    }
}

/// The band generators of a positive dual braid.
fn bands(x: &Element) -> Result<Vec<(u16, u16)>> {
    let Structure::Other(other @ Other::DualBraids(g)) = x.group.structure() else {
        return Err(Error::input(format!("band generators need a braid group, not {}", x.group)));
    };
    // A word in bands takes about ten times the memory of one in letters.
    let most = MAX_WORD_LENGTH / 10;
    if x.exponent_sum().is_some_and(|count| count > most as i128) {
        return Err(Error::limit(format!("the word would have more than {most} band generators")));
    }
    let delta = other.delta();
    let deltas = if g.atom_count() == 0 { 0 } else { x.inf() as usize };
    let mut bands = Vec::new();
    for s in std::iter::repeat_n(&delta, deltas).chain(x.raw(other).factors()) {
        let OtherSimple::DualBraids(s) = s else { another_structure() };
        bands.extend(g.band_word(s).into_iter().map(|(t, s)| (t as u16, s as u16)));
    }
    Ok(bands)
}

impl Group {
    fn written(&self, word: &Word, format: Format) -> String {
        word.display_named(format, self.generator_names().unwrap_or_default()).to_string()
    }

    fn is_long_delta(&self, power: i64) -> bool {
        let letters = || dispatch!(self, |g| g.letter_count(&g.delta())) as u64;
        power != 0 && power.unsigned_abs().saturating_mul(letters()) > SPELLED_DELTA
    }

    /// A word in standard generators, with all powers expanded and nothing cancelled.
    ///
    /// # Errors
    /// If the word does not belong to this group, or has more than `most` letters.
    pub fn expand(&self, word: &Word, most: usize) -> Result<Vec<i32>> {
        self.check_word(word)?;
        self.run(|_| dispatch!(self, |g| word.letters(g, most)))
    }
}

impl NormalForm {
    /// The normal form as text, with each factor in brackets. SageMath, GAP and Magma get Δ spelled out.
    ///
    /// # Errors
    /// If the factors would have more than [`MAX_WORD_LENGTH`] letters in all.
    pub fn format(&self, format: Format) -> Result<String> {
        self.assemble(self.all_words()?.into_iter().map(Word::from), format)
    }

    /// The same with the factors in band generators.
    ///
    /// # Errors
    /// If the group is no braid group, or a factor would be too long.
    pub fn format_bands(&self, format: Format) -> Result<String> {
        let factors: Vec<Word> = self.factors().map(|x| x.band_word()).collect::<Result<_>>()?;
        self.assemble(factors.into_iter(), format)
    }

    fn assemble(&self, factors: impl Iterator<Item = Word>, format: Format) -> Result<String> {
        let (mut delta, mut rest) = (Word::default(), Word::default());
        if matches!(format, Format::Sage | Format::Gap | Format::Magma) && self.inf() != 0 {
            delta.push_power(self.group().delta().word()?.into(), self.inf());
        } else {
            delta.push_delta(self.inf());
        }
        factors.for_each(|factor| rest.push_power(factor, 1));
        let (mut word, end) = if self.side() == Side::Left { (delta, rest) } else { (rest, delta) };
        word.append(end);
        Ok(self.group().written(&word, format))
    }
}

impl fmt::Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(f, self.format(Format::Text), self.inf(), self.sup())
    }
}

impl fmt::Display for NormalForm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(f, self.format(Format::Text), self.inf(), self.sup())
    }
}

fn display(f: &mut fmt::Formatter<'_>, text: Result<String>, inf: i64, sup: i64) -> fmt::Result {
    match text {
        Ok(text) => f.write_str(&text),
        Err(_) => write!(f, "<too long to write: inf {inf}, sup {sup}>"),
    }
}
