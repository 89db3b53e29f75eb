//! Short words for braids.

use garside_core::{BraidStructure, Budget, Element, Result};

use crate::action::check_word;
use crate::{Dynnikov, untangle};

/// A word for the same braid that is no longer than `word`.
///
/// # Errors
/// If a letter is no generator, or the budget runs out.
pub fn shorten(strands: usize, word: &[i32], budget: &Budget) -> Result<Vec<i32>> {
    let mut image = Dynnikov::standard(strands)?;
    image.act(word, budget)?;
    let short = untangle(&image, budget)?;
    Ok(if short.len() < word.len() { short } else { word.to_vec() })
}

/// A short word for `x`, which depends on the braid alone.
///
/// # Errors
/// If the word is too long to write, or the budget runs out.
pub fn short_word<G: BraidStructure>(g: &G, x: &Element<G>, budget: &Budget) -> Result<Vec<i32>> {
    shorten(g.strands(), &x.word(g)?, budget)
}

/// A word for the same element of the Artin–Tits group of type B that is no longer than `word`.
/// The generators `rank - 1` and `rank` have the relation of length 4.
///
/// # Errors
/// If a letter is no generator, or the budget runs out.
pub fn shorten_type_b(rank: usize, word: &[i32], budget: &Budget) -> Result<Vec<i32>> {
    check_word(word, rank)?;
    let is_last = |letter: i32| letter.unsigned_abs() as usize == rank;
    let mut braid = Vec::new();
    for &letter in word {
        braid.extend(std::iter::repeat_n(letter, 1 + usize::from(is_last(letter))));
    }
    let braid = shorten(rank.saturating_add(1), &braid, budget)?;
    let mut short = Vec::new();
    let mut letters = braid.into_iter();
    while let Some(letter) = letters.next() {
        if is_last(letter) && letters.next() != Some(letter) {
            return Ok(word.to_vec());
        }
        short.push(letter);
    }
    Ok(if short.len() < word.len() { short } else { word.to_vec() })
}
