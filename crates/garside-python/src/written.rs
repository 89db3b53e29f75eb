//! The word that an element was written with, which SageMath's `Tietze()` gives back.

use std::sync::Arc;

/// A freely reduced word, or nothing if there was none or it has grown too long.
#[derive(Clone, Default)]
pub(crate) struct Written {
    letters: Option<Arc<[i32]>>,
    /// Whether the word is only a bound: the element shows a short word that is no longer.
    is_bound: bool,
}

impl Written {
    /// Keeps a long chain of products from copying ever longer words.
    pub(crate) const MAX_LETTERS: usize = 10_000;

    pub(crate) fn new(letters: &[i32]) -> Self {
        if letters.len() > Self::MAX_LETTERS {
            return Self::default();
        }
        let cancels = letters.windows(2).any(|pair| pair[0] == -pair[1]);
        let letters = if cancels { freely_reduced(letters).into() } else { letters.into() };
        Self { letters: Some(letters), is_bound: false }
    }

    /// The word, whether it is shown or only a bound.
    pub(crate) fn letters(&self) -> Option<&[i32]> {
        self.letters.as_deref()
    }

    /// The word, if it is to be shown as it is.
    pub(crate) fn exact(&self) -> Option<&[i32]> {
        self.letters().filter(|_| !self.is_bound)
    }

    pub(crate) fn as_bound(&self) -> Self {
        Self { is_bound: true, ..self.clone() }
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        let letters = self.letters().zip(other.letters()).and_then(|(a, b)| {
            let cancelled = a.iter().rev().zip(b).take_while(|(x, y)| **x == -**y).count();
            let (a, b) = (&a[..a.len() - cancelled], &b[cancelled..]);
            (a.len() + b.len() <= Self::MAX_LETTERS).then(|| a.iter().chain(b).copied().collect())
        });
        Self { letters, is_bound: self.is_bound || other.is_bound }
    }

    pub(crate) fn inverse(&self) -> Self {
        let letters = self.letters().map(|word| word.iter().rev().map(|letter| -letter).collect());
        Self { letters, ..*self }
    }

    pub(crate) fn reverse(&self) -> Self {
        Self { letters: self.letters().map(|word| word.iter().rev().copied().collect()), ..*self }
    }

    pub(crate) fn pow(&self, exponent: i64) -> Self {
        let base = if exponent < 0 { self.inverse() } else { self.clone() };
        let count = usize::try_from(exponent.unsigned_abs()).unwrap_or(usize::MAX);
        match base.letters() {
            Some(word) if word.len().saturating_mul(count) <= Self::MAX_LETTERS => {
                Self { is_bound: self.is_bound, ..Self::new(&word.repeat(count)) }
            }
            _ => Self::default(),
        }
    }
}

fn freely_reduced(letters: &[i32]) -> Vec<i32> {
    let mut reduced: Vec<i32> = Vec::with_capacity(letters.len());
    for &letter in letters {
        if reduced.pop_if(|last| *last == -letter).is_none() {
            reduced.push(letter);
        }
    }
    reduced
}
