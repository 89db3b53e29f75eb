//! From the image of the standard family back to a word.

use garside_core::{Budget, Error, MAX_WORD_LENGTH, Result};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use crate::Dynnikov;
use crate::action::Action;

/// A short word for the braid that takes [`Dynnikov::standard`] to `image`.
///
/// # Errors
/// If there is no such braid, or the budget runs out.
pub fn untangle(image: &Dynnikov, budget: &Budget) -> Result<Vec<i32>> {
    let n = image.strands();
    let no_braid = || Error::input("no braid takes the standard family to these coordinates");
    let mut x = image.clone();
    let mut lines = vec![BigInt::from(n)];
    for i in 0..n {
        lines.push(&lines[i] - &x.b[i]);
        if x.a[i].abs() > *(&lines[i]).min(&lines[i + 1]) {
            return Err(no_braid());
        }
    }
    let log = |t: &BigInt| {
        let shift = t.bits().saturating_sub(60);
        (t >> shift).to_f64().unwrap_or(1.0).log2() + shift as f64
    };
    let key = |x: &Dynnikov, lines: &[BigInt], i: usize| {
        let (y, v) = (&x.b[i - 1], &x.b[i]);
        let apart = (&x.a[i - 1] - &x.a[i]).abs() - y.max(&BigInt::ZERO) + v.min(&BigInt::ZERO);
        let gain = apart.min(v - y);
        if gain.is_positive() { log(&gain) - log(&(&lines[i] - &gain + 1)) } else { f64::MIN }
    };
    let mut keys: Vec<f64> = (1..n).map(|i| key(&x, &lines, i)).collect();
    let mut action = Action::default();
    let mut word = Vec::new();
    while let Some(i) = (1..n)
        .filter(|&i| keys[i - 1] > f64::MIN)
        .max_by(|&i, &j| keys[i - 1].total_cmp(&keys[j - 1]))
    {
        budget.check(0, 4 * word.len() as u64)?;
        if word.len() == MAX_WORD_LENGTH {
            return Err(Error::limit(format!("a word has at most {MAX_WORD_LENGTH} letters")));
        }
        let letter = if x.a[i - 1] < x.a[i] { i as i32 } else { -(i as i32) };
        action.apply(&mut x.a, &mut x.b, letter);
        word.push(-letter);
        lines[i] = &lines[i - 1] - &x.b[i - 1];
        for j in (i - 1).max(1)..n.min(i + 2) {
            keys[j - 1] = key(&x, &lines, j);
        }
    }
    word.reverse();
    if x == Dynnikov::standard(n)? { Ok(word) } else { Err(no_braid()) }
}
