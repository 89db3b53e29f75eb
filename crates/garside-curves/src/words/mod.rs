//! Short words, by untangling curves and then cancelling what relations bring together.

mod disc;
mod geodesic;
mod greedy;
mod large;
mod strategies;
mod support;
mod sweeps;
mod tournament;
mod windows;

use garside_core::{BraidStructure, Budget, Element, Error, MAX_WORD_LENGTH, Result};

use self::disc::Disc;
use self::geodesic::is_geodesic;
use self::greedy::Strategy;
use self::large::Outcome;
use self::strategies::untangled;
use self::support::by_parts;
use crate::Dynnikov;
use crate::action::{check_strands, check_word};

/// Rewriting the word of a normal form takes ten times as long as untangling it. It seldom does
/// better once untangling has left at most this percentage of the letters, so it is not tried.
const SUPERSEDED: usize = 66;

/// The same for results of up to [`FEW_LETTERS`], which are nearly always shortest words.
const SUPERSEDED_IF_FEW: usize = 90;
const FEW_LETTERS: usize = 24;

/// The same for a given word. Rewriting does better on random words, of which untangling leaves
/// this much or more, and worse on words from normal forms, of which it leaves less.
const SUPERSEDED_IF_GIVEN: usize = 38;

/// A short word for the braid that takes [`Dynnikov::standard`] to `image`.
///
/// The time is the length of the word times the digits of the coordinates. Where a word is at
/// hand, [`shorten`] is faster.
///
/// # Errors
/// If there is no such braid, if the word would have more than [`MAX_WORD_LENGTH`] letters, or if
/// the budget runs out.
pub fn untangle(image: &Dynnikov, budget: &Budget) -> Result<Vec<i32>> {
    let disc = Disc::braids(image.strands());
    let outcome = match large::is_anchored(image) {
        true => large::untangle(disc, Strategy::default(), image.clone(), MAX_WORD_LENGTH, budget)?,
        false => Outcome::NoBraid,
    };
    match outcome {
        Outcome::Word(word) => shorten_parts(disc, word, |_| 100, budget),
        Outcome::TooLong => Err(too_long()),
        Outcome::NoBraid => {
            Err(Error::input("no braid takes the standard family to these coordinates"))
        }
    }
}

/// A word for the same braid that is shorter than `word`, or else `word` itself.
///
/// The time is linear in the letters, and follows the generators that occur, not the strands. What
/// cancels only across thousands of letters may be missed; [`short_word`] sees it in the normal form.
///
/// # Errors
/// If `strands` is 0 or too large, a letter is no generator, or the budget runs out.
pub fn shorten(strands: usize, word: &[i32], budget: &Budget) -> Result<Vec<i32>> {
    check_strands(strands)?;
    shorten_given(Disc::braids(strands), word, budget)
}

/// The same as [`shorten`] in the Artin–Tits group of type B, where the generators `rank - 1` and
/// `rank` have the relation of length 4.
///
/// # Errors
/// If `rank` is too large, a letter is no generator, or the budget runs out.
pub fn shorten_type_b(rank: usize, word: &[i32], budget: &Budget) -> Result<Vec<i32>> {
    check_strands(rank.saturating_add(1))?;
    shorten_given(Disc { generators: rank, type_b: true }, word, budget)
}

/// A short word for `x`. It depends on the braid alone, and is the same on every kernel.
///
/// It has at most [`Element::word_length`] letters, and positive and negative braids get a shortest
/// word. [`Element::word`] is up to many times longer, and for a few braids slightly shorter.
///
/// # Errors
/// If that bound exceeds [`MAX_WORD_LENGTH`], or the budget runs out.
pub fn short_word<G: BraidStructure>(g: &G, x: &Element<G>, budget: &Budget) -> Result<Vec<i32>> {
    let mut word = room_for(x.word_length(g), budget)?;
    x.spell_syllables(g, &mut word);
    // The word then has all generators, and all with one sign.
    if x.inf() > 0 || x.sup() < 0 {
        return Ok(word);
    }
    shorten_spelled(g.strands(), word, budget)
}

fn room_for(letters: u64, budget: &Budget) -> Result<Vec<i32>> {
    if letters > MAX_WORD_LENGTH as u64 {
        return Err(too_long());
    }
    budget.check(0, bytes(letters as usize))?;
    Ok(Vec::with_capacity(letters as usize))
}

/// Shortens the word of a normal form.
fn shorten_spelled(strands: usize, word: Vec<i32>, budget: &Budget) -> Result<Vec<i32>> {
    let superseded = |letters| if letters <= FEW_LETTERS { SUPERSEDED_IF_FEW } else { SUPERSEDED };
    shorten_parts(Disc::braids(strands), word, superseded, budget)
}

fn shorten_given(disc: Disc, word: &[i32], budget: &Budget) -> Result<Vec<i32>> {
    check_word(word, disc.generators)?;
    budget.check(0, bytes(word.len()))?;
    let short = shorten_parts(disc, freely_reduced(word), |_| SUPERSEDED_IF_GIVEN, budget)?;
    Ok(if short.len() < word.len() { short } else { word.to_vec() })
}

/// Untangles each part of `word`. It also rewrites the part as it stands, unless the result has at
/// most the percentage of its letters that `superseded` gives for the result's length.
fn shorten_parts(
    disc: Disc,
    word: Vec<i32>,
    superseded: fn(usize) -> usize,
    budget: &Budget,
) -> Result<Vec<i32>> {
    by_parts(disc, word, &|disc, word| {
        if is_geodesic(disc, &word) {
            return Ok(word);
        }
        let short = untangled(disc, &word, budget)?;
        let percentage = (100 * short.len() as u64 / word.len() as u64) as usize;
        if percentage <= superseded(short.len()) || is_geodesic(disc, &short) {
            return Ok(short);
        }
        let rewritten = disc.rewritten(word, true, budget)?;
        Ok(if rewritten.len() < short.len() { rewritten } else { short })
    })
}

fn freely_reduced(word: &[i32]) -> Vec<i32> {
    let mut reduced = Vec::with_capacity(word.len());
    for &letter in word {
        if reduced.pop_if(|last| *last == -letter).is_none() {
            reduced.push(letter);
        }
    }
    reduced
}

fn exponent_sum(word: &[i32]) -> i64 {
    word.iter().map(|letter| i64::from(letter.signum())).sum()
}

/// The memory of so many letters.
fn bytes(letters: usize) -> u64 {
    (letters * size_of::<i32>()) as u64
}

fn too_long() -> Error {
    Error::limit(format!("the word would have more than {MAX_WORD_LENGTH} letters"))
}
