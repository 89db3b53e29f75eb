//! Dynnikov's formulas, for machine integers and for integers of any size.
//!
//! The letter σᵢ^ε changes the pairs (x, y) and (u, v) of the two punctures that it exchanges.
//! With t⁺ = max(t, 0), t⁻ = min(t, 0), d = ε(x − u) and z = d − y⁻ + v⁺, they become
//!
//! (x + ε(y⁺ + (y⁻ − d)⁺), v − z⁺) and (u + ε(v⁻ + (d + v⁺)⁻), y + z⁺).

use garside_core::{Error, MAX_STRANDS, Result};
use num_bigint::BigInt;
use num_traits::Signed;

/// The coordinates (a, b) of one puncture, as machine integers.
pub(crate) type Pair = [i64; 2];

/// The pairs of two neighbouring punctures after a letter. No value on the way is more than six
/// times the largest argument.
#[inline]
pub(crate) fn exchanged([x, y]: Pair, [u, v]: Pair, positive: bool) -> [Pair; 2] {
    // A random word would defeat the prediction of a branch. A negative part compiles to a mask,
    // where a positive part may become a branch, so z⁺ is written as z − z⁻.
    let mask = i64::from(positive) - 1;
    let signed = |t: i64| (t ^ mask) - mask;
    let d = signed(x - u);
    let (y_minus, v_minus) = (y.min(0), v.min(0));
    let (p, q) = (d - y_minus, d + v - v_minus);
    let left_b = v_minus - p + (q - y_minus).min(0);
    [[x + signed(y - y_minus - p.min(0)), left_b], [u + signed(v_minus + q.min(0)), y + v - left_b]]
}

/// The action on large integers. It keeps its intermediate values from letter to letter, so that
/// it allocates only when they grow.
#[derive(Debug, Default)]
pub(crate) struct Action {
    d: BigInt,
    t: BigInt,
}

impl Action {
    /// Applies a letter, which must be a generator of the braids on `a.len()` strands.
    pub(crate) fn apply(&mut self, a: &mut [BigInt], b: &mut [BigInt], letter: i32) {
        let i = letter.unsigned_abs() as usize;
        let ([.., x, u], [.., y, v]) = (&mut a[..=i], &mut b[..=i]) else { return };
        let add = |sum: &mut BigInt, term: &BigInt| match letter > 0 {
            true => *sum += term,
            false => *sum -= term,
        };
        let Self { d, t } = self;
        d.clone_from(if letter > 0 { x } else { u });
        *d -= if letter > 0 { &*u } else { &*x };

        // t = d − y⁻, and x gains ε(y⁺ − t⁻).
        t.clone_from(d);
        if y.is_negative() {
            *t -= &*y;
        } else {
            add(x, y);
        }
        if t.is_negative() {
            match letter > 0 {
                true => *x -= &*t,
                false => *x += &*t,
            }
        }
        // Now t becomes z, and d becomes d + v⁺.
        if v.is_positive() {
            *t += &*v;
            *d += &*v;
        } else {
            add(u, v);
        }
        if d.is_negative() {
            add(u, d);
        }
        std::mem::swap(y, v);
        if t.is_positive() {
            *y -= &*t;
            *v += &*t;
        }
    }
}

pub(crate) fn check_strands(strands: usize) -> Result<()> {
    match strands {
        0 => Err(Error::input("a braid needs at least one strand")),
        1..=MAX_STRANDS => Ok(()),
        _ => Err(Error::limit(format!("{strands} strands exceed the limit of {MAX_STRANDS}"))),
    }
}

/// Checks that each letter is one of ±1, …, ±`generators`.
pub(crate) fn check_word(word: &[i32], generators: usize) -> Result<()> {
    let is_generator = |letter: &i32| (1..=generators).contains(&(letter.unsigned_abs() as usize));
    let Some(position) = word.iter().position(|letter| !is_generator(letter)) else {
        return Ok(());
    };
    let known = match generators {
        0 => "this group has no generators".to_owned(),
        count => format!("the letters are 1 to {count} and their negatives"),
    };
    let letter = word[position];
    let position = position + 1;
    Err(Error::input(format!("letter {position} of the word is {letter}, no generator: {known}")))
}
