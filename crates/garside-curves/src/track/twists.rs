//! Words up to the centre.

use garside_core::{Budget, Result};

use crate::Dynnikov;

pub(super) fn exponent_sum(word: &[i32]) -> i64 {
    word.iter().map(|&letter| i64::from(letter.signum())).sum()
}

/// Where the strand that starts at each position ends.
pub(super) fn permutation(strands: usize, word: &[i32]) -> Vec<usize> {
    let mut starts = Vec::from_iter(0..strands);
    for letter in word {
        let i = letter.unsigned_abs() as usize;
        starts.swap(i - 1, i);
    }
    super::marking::inverse(&starts)
}

/// Whether two words differ by a power of Δ². Their exponent sums tell which it would be.
pub(super) fn equal_up_to_twists(
    strands: usize,
    left: &[i32],
    right: &[i32],
    budget: &Budget,
) -> Result<bool> {
    let excess = exponent_sum(left) - exponent_sum(right);
    let (more, fewer) = if excess > 0 { (left, right) } else { (right, left) };
    let excess = excess.unsigned_abs() as usize;
    if !excess.is_multiple_of(strands * (strands - 1)) {
        return Ok(false);
    }
    let mut image = Dynnikov::standard(strands)?;
    let mut other = image.clone();
    // Δ² = (σ₁⋯σₙ₋₁)ⁿ, and the coordinates are still small if it comes first.
    let turn = Vec::from_iter(1..strands as i32);
    for _ in 0..excess / turn.len() {
        other.act(&turn, budget)?;
    }
    other.act(fewer, budget)?;
    image.act(more, budget)?;
    Ok(image == other)
}
