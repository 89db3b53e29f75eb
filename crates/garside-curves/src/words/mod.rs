//! Short words, by untangling curves and then cancelling what relations bring together.

mod disc;
mod geodesic;
mod greedy;
mod large;
mod support;
mod sweeps;
mod tournament;
mod windows;

use garside_core::{BraidStructure, Budget, Element, Error, MAX_WORD_LENGTH, Result};

use self::disc::Disc;
use self::geodesic::is_geodesic;
use self::greedy::Strategy;
use self::large::Outcome;
use self::support::by_parts;
use self::windows::Untangled;
use crate::Dynnikov;
use crate::action::{check_strands, check_word};

/// The biases, as powers of two, that are tried in turn while they help. They suit words in which
/// about 70, 85, 95 and 99 letters in 100 have one sign.
const BIASES: [u32; 4] = [1, 2, 4, 8];

/// A bias is tried if the exponent sum is at least this fraction of the length, and at least
/// [`LOPSIDED_SUM`]. Below either, the twists that it would save are too few.
const LOPSIDED_FRACTION: u64 = 4;
const LOPSIDED_SUM: u64 = 12;

/// The longest word that is untangled in large integers when windows spill. The time is quadratic,
/// and about a tenth of a second here.
const LONGEST_AT_ONCE: usize = 50_000;

/// Results of untangling with at most this many letters are rewritten too. That saves a letter in
/// twenty at five times the cost, which pays only where someone reads each letter.
const READABLE: usize = 80;

/// Rewriting the word of a normal form is not tried if untangling has saved a third of it: the
/// lengths times these numbers are compared. It then seldom does better, and takes ten times as long.
const SUPERSEDED: (usize, usize) = (3, 2);

/// Four crossings of two 2-cables. Sweeps have nothing to gain in a shorter word.
const SHORTEST_CABLE: usize = 16;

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
        Outcome::Word(word) => by_parts(disc, word, &|disc, word| {
            let short = untangled(disc, &word, budget)?;
            Ok(shorter(short, word))
        }),
        Outcome::TooLong => Err(too_long()),
        Outcome::NoBraid => {
            Err(Error::input("no braid takes the standard family to these coordinates"))
        }
    }
}

/// A word for the same braid that is shorter than `word`, or else `word` itself.
///
/// The time is linear. Letters that cancel across thousands of others may be missed;
/// [`short_word`] sees them in the normal form.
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
/// It has at most [`Element::word_length`] letters. Positive and negative braids get a shortest word.
///
/// # Errors
/// If that bound exceeds [`MAX_WORD_LENGTH`], or the budget runs out.
pub fn short_word<G: BraidStructure>(g: &G, x: &Element<G>, budget: &Budget) -> Result<Vec<i32>> {
    let mut word = room_for(x.word_length(g), budget)?;
    x.spell_syllables(g, &mut word);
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
    by_parts(Disc::braids(strands), word, &|disc, word| {
        if is_geodesic(disc, &word) {
            return Ok(word);
        }
        let short = untangled(disc, &word, budget)?;
        let superseded =
            word.len() > READABLE && SUPERSEDED.0 * short.len() <= SUPERSEDED.1 * word.len();
        if superseded || is_geodesic(disc, &short) {
            return Ok(short);
        }
        Ok(shorter(short, disc.rewritten(word, true, budget)?))
    })
}

/// Shortens a word that may be good already, so that rewriting is its best chance.
fn shorten_given(disc: Disc, word: &[i32], budget: &Budget) -> Result<Vec<i32>> {
    check_word(word, disc.generators)?;
    budget.check(0, bytes(word.len()))?;
    let short = by_parts(disc, word.to_vec(), &|disc, word| {
        if is_geodesic(disc, &word) {
            return Ok(word);
        }
        let word = disc.rewritten(word, true, budget)?;
        if is_geodesic(disc, &word) {
            return Ok(word);
        }
        let short = untangled(disc, &word, budget)?;
        Ok(shorter(word, short))
    })?;
    Ok(if short.len() < word.len() { short } else { word.to_vec() })
}

/// The best result of the strategies that suit `word`. It may be longer than `word`.
fn untangled(disc: Disc, word: &[i32], budget: &Budget) -> Result<Vec<i32>> {
    let mut strategy = Strategy::default();
    let first = untangled_with(disc, strategy, word, budget)?;
    let mut best = first.word;
    if is_geodesic(disc, &best) {
        return Ok(best);
    }
    if first.cabled && best.len() >= SHORTEST_CABLE {
        let sweeping = Strategy { sweeps: true, ..strategy };
        let swept = untangled_with(disc, sweeping, &best, budget)?.word;
        if swept.len() < best.len() {
            strategy = sweeping;
            best = swept;
        }
    }
    let sum = exponent_sum(&best);
    if sum.unsigned_abs() >= LOPSIDED_SUM.max(best.len() as u64 / LOPSIDED_FRACTION) {
        for shift in BIASES {
            strategy.bias = if sum > 0 { [0, shift] } else { [shift, 0] };
            let biased = untangled_with(disc, strategy, &best, budget)?.word;
            if biased.len() > best.len() {
                break;
            }
            best = biased;
        }
    }
    if best.len() <= READABLE { disc.rewritten(best, false, budget) } else { Ok(best) }
}

fn untangled_with(
    disc: Disc,
    strategy: Strategy,
    word: &[i32],
    budget: &Budget,
) -> Result<Untangled> {
    let mut untangled = windows::untangle(disc, strategy, word, budget)?;
    let letters = untangled.word.len();
    if untangled.spilled && letters <= LONGEST_AT_ONCE {
        let image = large::image(disc, &untangled.word, budget)?;
        if let Outcome::Word(word) = large::untangle(disc, strategy, image, letters, budget)? {
            untangled.word = word;
        }
    }
    Ok(untangled)
}

/// The first, unless the second is shorter.
fn shorter(first: Vec<i32>, second: Vec<i32>) -> Vec<i32> {
    if second.len() < first.len() { second } else { first }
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
