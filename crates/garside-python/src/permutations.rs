//! Permutation braids, in the words that SageMath and libbraiding give them.
//!
//! SageMath compares and hashes braids by the words of their factors, so these must be the same
//! letter for letter.

use garside::{Budget, Error, MAX_STRANDS, Result, Side};
use pyo3::prelude::*;

use crate::call::Call;
use crate::element::Element;

/// The lexicographically least positive word that takes each strand i to `images[i]`: the swaps
/// of an insertion sort.
fn least_word(mut images: Vec<u32>, budget: &Budget) -> Result<Vec<i32>> {
    let mut word = Vec::new();
    for mut place in 1..images.len() {
        while place > 0 && images[place - 1] > images[place] {
            images.swap(place - 1, place);
            word.push(place as i32);
            place -= 1;
        }
        if word.len() > MAX_STRANDS {
            budget.check(0, size_of_val(&word[..]) as u64)?;
        }
    }
    Ok(word)
}

/// SageMath's word for a permutation: the least one when it is read backwards.
fn backward_word(images: &[u32], budget: &Budget) -> Result<Vec<i32>> {
    let mut inverse = vec![0; images.len()];
    for (strand, &image) in (0..).zip(images) {
        inverse[image as usize] = strand;
    }
    let mut word = least_word(inverse, budget)?;
    word.reverse();
    Ok(word)
}

/// The permutation braid that takes 1, 2, … to `images`.
pub(crate) fn standard_lift(images: &[u32]) -> Result<Vec<i32>> {
    let mut sorted = images.to_vec();
    sorted.sort_unstable();
    if !sorted.into_iter().eq(1..=images.len() as u32) {
        return Err(Error::input(format!("this is no permutation of 1 to {}", images.len())));
    }
    backward_word(&Vec::from_iter(images.iter().map(|image| image - 1)), &Budget::current())
}

/// The power of Δ and a word for each factor of the left or `right` normal form of a classical
/// braid. The words are libbraiding's, or with `backward` those of SageMath without it.
#[pyfunction]
pub(crate) fn factor_words(
    x: &Bound<'_, Element>,
    right: bool,
    backward: bool,
) -> PyResult<(i64, Vec<Vec<i32>>)> {
    let (call, x) = (Call::plain(x.py()), &x.get().value);
    call.compute(x.size(), || {
        let budget = Budget::current();
        let mut words = Vec::new();
        for factor in x.normal_form(if right { Side::Right } else { Side::Left }).factors() {
            budget.check(0, 0)?;
            let images = factor.permutation().unwrap_or_default();
            words.push(match backward {
                true => backward_word(&images, &budget)?,
                false => least_word(images, &budget)?,
            });
        }
        Ok((x.inf(), words))
    })
}
