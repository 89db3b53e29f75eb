//! From words to elements, and back to short words.

use super::rewriting::shortened;
use super::{Element, Product, check_size};
use crate::budget::{reserve, spend};
use crate::{Error, Garside, Result, Sign};

/// The most letters that [`Element::word`] writes: 10⁸.
pub const MAX_WORD_LENGTH: usize = 100_000_000;

/// Letters read between two checks on the size of the normal form.
const BLOCK: usize = 1 << 14;

impl<G: Garside> Element<G> {
    /// The element of a word: `i` is the i-th standard generator, `-i` its inverse.
    ///
    /// # Errors
    /// If a letter is no generator, or the factors would take more than half of
    /// [`Budget::DEFAULT_MAX_MEMORY`](crate::Budget::DEFAULT_MAX_MEMORY).
    pub fn from_word(g: &G, word: &[i32]) -> Result<Self> {
        check_letters(word, g.generator_count())?;
        let mut product = Product::with_room(g, &Self::identity(), word.len().min(32));
        for block in word.chunks(BLOCK) {
            g.gather(block, &mut |s, sign| match sign {
                Sign::Positive => product.push(g, s),
                Sign::Negative => product.push_inverse(g, s),
            });
            check_size(g, product.canonical_length())?;
        }
        Ok(product.finish(g))
    }

    /// A short word in the standard generators. It depends on the element alone, and need not
    /// be a shortest one.
    ///
    /// Each Δ⁻¹ of the normal form goes into one of the longest factors, which turns into the
    /// inverse of its short complement. Neighbours of opposite sign then cancel what they share,
    /// and change sides where that is shorter. Last, braid relations bring letters together to cancel.
    ///
    /// # Errors
    /// If it would have more than [`MAX_WORD_LENGTH`] letters.
    pub fn word(&self, g: &G) -> Result<Vec<i32>> {
        let length = self.word_length(g);
        if length > MAX_WORD_LENGTH as u64 {
            return Err(Error::limit(format!(
                "the word would have about {length} letters, and the limit is {MAX_WORD_LENGTH}"
            )));
        }
        reserve(length * size_of::<i32>() as u64)?;
        let (power, syllables) = self.syllables(g);
        let mut word = Vec::with_capacity(length as usize);
        let delta = (g.delta(), if power > 0 { Sign::Positive } else { Sign::Negative });
        let deltas = power.unsigned_abs() as usize;
        for (s, sign) in std::iter::repeat_n(&delta, deltas).chain(&syllables) {
            spend(g, 1);
            let start = word.len();
            g.spell(s, &mut word);
            if *sign == Sign::Negative {
                word[start..].reverse();
                word[start..].iter_mut().for_each(|letter| *letter = -*letter);
            }
        }
        Ok(shortened(word, |i, j| g.relation_length(i, j)))
    }

    /// A quick estimate of the length of [`word`](Self::word), by which to compare elements.
    /// Where the atoms are the standard generators it is an upper bound.
    pub fn word_length(&self, g: &G) -> u64 {
        self.with_lengths(g, |mut lengths| lengths.total(self.inf))
    }

    /// `self` times the central power of Δ that gives the least [`word_length`](Self::word_length).
    #[must_use]
    pub fn reduced_by_center(self, g: &G) -> Self {
        self.reduced_by_delta(g, g.tau_order() as i64)
    }

    /// The same with the powers of Δ to the `order`, which is central.
    pub(crate) fn reduced_by_delta(self, g: &G, order: i64) -> Self {
        if g.atom_count() == 0 {
            return self;
        }
        // A factor is best inverted exactly when its complement is shorter, and the length is
        // convex in the power of Δ: the best power is one of the two around that count.
        let inf = self.with_lengths(g, |mut lengths| {
            let ideal = -(lengths.changes.iter().filter(|&&change| change < 0).count() as i64);
            let above = ideal + (self.inf % order - ideal).rem_euclid(order);
            let lower = above != ideal && lengths.total(above - order) < lengths.total(above);
            if lower { above - order } else { above }
        });
        Self { inf, ..self }
    }

    /// Measures the factors. Short elements, which are compared very often, need no heap.
    pub(super) fn with_lengths<T>(&self, g: &G, read: impl FnOnce(Lengths<'_>) -> T) -> T {
        self.owner.check(g);
        let (mut stack, mut heap) = ([0; 24], Vec::new());
        let changes = stack.get_mut(..self.factors.len()).unwrap_or_else(|| {
            heap.resize(self.factors.len(), 0);
            &mut heap
        });
        let delta = g.letter_count(&g.delta()) as i64;
        let additive = g.is_homogeneous() && g.generator_count() == g.atom_count();
        let mut letters = 0;
        for (x, change) in self.factors.iter().zip(&mut *changes) {
            spend(g, 1);
            let own = g.letter_count(x) as i64;
            letters += own;
            *change =
                if additive { delta - own } else { g.letter_count(&g.complement(x)) as i64 } - own;
        }
        read(Lengths { delta, letters, changes })
    }
}

/// The letters of Δ and of all factors, and what inverting each factor adds to them.
pub(super) struct Lengths<'a> {
    delta: i64,
    letters: i64,
    pub(super) changes: &'a mut [i64],
}

impl Lengths<'_> {
    /// The letters with this power of Δ in front. It reorders `changes`.
    fn total(&mut self, inf: i64) -> u64 {
        let inverted = inf.saturating_neg().clamp(0, self.changes.len() as i64) as usize;
        if 0 < inverted && inverted < self.changes.len() {
            self.changes.select_nth_unstable(inverted);
        }
        let letters = self.letters + self.changes[..inverted].iter().sum::<i64>();
        let deltas = inf.unsigned_abs() - inverted as u64;
        deltas.saturating_mul(self.delta as u64).saturating_add(letters as u64)
    }
}

pub(super) fn check_letters(word: &[i32], generators: usize) -> Result<()> {
    let bad = |letter: &i32| letter.unsigned_abs().wrapping_sub(1) as usize >= generators;
    // Without an early exit, the compiler vectorizes the common case.
    if !word.iter().fold(false, |found, letter| found | bad(letter)) {
        return Ok(());
    }
    let position = word.iter().position(bad).unwrap_or_default();
    let known = match generators {
        0 => "this group has no generators".to_owned(),
        count => format!("the letters are 1 to {count} and their negatives"),
    };
    Err(Error::input(format!(
        "letter {} of the word is {}, which is no generator: {known}",
        position + 1,
        word[position]
    )))
}
