//! From words to elements, and back to short words.

use super::reading::Reading;
use super::{Element, NEGLIGIBLE_BYTES};
use crate::budget::{reserve, spend};
use crate::support::{cancelled, counts_atoms};
use crate::{Error, Garside, Result};

/// The most letters that [`Element::word`] writes: 10⁸.
pub const MAX_WORD_LENGTH: usize = 100_000_000;

/// Letters that are gathered at a time.
const BLOCK: usize = 1 << 16;
/// So few simple elements of so small a group are spelled without counting their letters first.
const UNCOUNTED_SIMPLES: u64 = 64;
const UNCOUNTED_RANK: usize = 64;
/// The room that a word starts with, which most never outgrow.
const SHORT_WORD: usize = 64;

impl<G: Garside> Element<G> {
    /// The element of a word: `i` is the i-th standard generator, `-i` its inverse.
    ///
    /// # Errors
    /// If a letter is no generator, or the factors would take more than half of
    /// [`Budget::DEFAULT_MAX_MEMORY`](crate::Budget::DEFAULT_MAX_MEMORY).
    #[inline(never)]
    pub fn from_word(g: &G, word: &[i32]) -> Result<Self> {
        check_letters(word, g.generator_count())?;
        let mut reading = Reading::new(g, word.len().min(SHORT_WORD));
        for block in word.chunks(BLOCK) {
            g.gather(block, &mut |s, sign| reading.push(g, s, sign));
            if reading.has_failed() {
                break;
            }
        }
        reading.finish(g)
    }

    /// Appends the word that the normal form spells: that of a⁻¹·b for the
    /// [`np_form`](Self::np_form) (a, b), factor by factor. Nothing is done to shorten it, so this
    /// is far quicker than [`word`](Self::word), and a buffer can serve many elements.
    ///
    /// ```
    /// use garside_core::{Braids, Element};
    ///
    /// let b4 = &Braids::new(4)?;
    /// let mut word = Vec::new();
    /// Element::from_word(b4, &[1, 1, -3])?.append_plain_word(b4, &mut word)?;
    /// assert_eq!(word, [-3, 1, 1]);
    /// # Ok::<(), garside_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If it would have more than [`MAX_WORD_LENGTH`] letters. Then nothing is appended.
    #[inline(never)]
    pub fn append_plain_word(&self, g: &G, word: &mut Vec<i32>) -> Result<()> {
        self.owner.check(g);
        let inverted = self.inf.saturating_neg().clamp(0, self.factors.len() as i64);
        let power = self.inf + inverted;
        let (negative, positive) = self.factors.split_at(inverted as usize);
        // Δ⁻ᵏ·x = (∂⁻¹τᵏx)⁻¹·Δ¹⁻ᵏ.
        let denominator = |index: usize, x| g.left_complement(&g.tau(x, inverted - index as i64));

        let simples = power.unsigned_abs().saturating_add(self.factors.len() as u64);
        if simples > UNCOUNTED_SIMPLES || g.generator_count() > UNCOUNTED_RANK {
            let mut length = power.unsigned_abs().saturating_mul(g.letter_count(&g.delta()) as u64);
            for (index, x) in self.factors.iter().enumerate() {
                spend(g, 1);
                let inverse = (index < negative.len()).then(|| denominator(index, x));
                length =
                    length.saturating_add(g.letter_count(inverse.as_ref().unwrap_or(x)) as u64);
            }
            check_length(length)?;
            word.reserve(length as usize);
        }

        if power != 0 {
            let start = word.len();
            g.spell(&g.delta(), word);
            repeat_from(word, start, power);
        }
        let start = word.len();
        for (index, x) in negative.iter().enumerate().rev() {
            spend(g, 1);
            g.spell(&denominator(index, x), word);
        }
        invert(&mut word[start..]);
        for x in positive {
            spend(g, 1);
            g.spell(x, word);
        }
        Ok(())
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
    #[inline(never)]
    pub fn word(&self, g: &G) -> Result<Vec<i32>> {
        // Where relations keep length, a word in letters of one sign is as short as any.
        let one_sign = self.inf >= 0 || self.sup() <= 0;
        if one_sign && counts_atoms(g) {
            let mut word = Vec::with_capacity(SHORT_WORD);
            self.append_plain_word(g, &mut word)?;
            return Ok(word);
        }
        Ok(cancelled(g, self.unrewritten_word(g)?))
    }

    /// The same without the last step, which takes longer than reading the letters that it saves.
    pub(crate) fn unrewritten_word(&self, g: &G) -> Result<Vec<i32>> {
        let length = self.word_length(g);
        check_length(length)?;
        let mut word = Vec::with_capacity(length as usize);
        self.spell_syllables(g, &mut word);
        Ok(word)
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

    /// See [`balanced_by_center`](crate::support::balanced_by_center).
    pub(crate) fn balanced_by_center(self, g: &G) -> Self {
        /// On fewer than five strands untangling gains little, and the estimate is good.
        const FEWEST_GENERATORS: usize = 4;
        let reduced = self.reduced_by_center(g);
        let rank = g.generator_count();
        // With letters of one sign, the estimate is exact.
        if rank < FEWEST_GENERATORS || reduced.inf >= 0 || reduced.sup() <= 0 {
            return reduced;
        }
        let is_braid = counts_atoms(g)
            && g.letter_count(&g.delta()) == rank * (rank + 1) / 2
            && g.tau_order() == 2;
        if !is_braid {
            return reduced;
        }
        let inf = reduced.with_lengths(g, |mut lengths| {
            let (letters, delta) = (lengths.letters, lengths.delta);
            let sum = |inf: i64| letters + inf * delta;
            if sum(reduced.inf).abs() <= delta {
                return reduced.inf;
            }
            // The weight is convex, so bisect between here and where the sum changes its sign.
            let mut weight = |inf: i64| 2 * lengths.total(inf) + sum(inf).unsigned_abs();
            let step = -2 * sum(reduced.inf).signum();
            let (mut least, mut most) = (0, sum(reduced.inf).abs() / (2 * delta) + 1);
            while least < most {
                let middle = least.midpoint(most);
                let inf = reduced.inf + middle * step;
                if weight(inf + step) < weight(inf) {
                    least = middle + 1;
                } else {
                    most = middle;
                }
            }
            reduced.inf + least * step
        });
        Self { inf, ..reduced }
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
        let additive = counts_atoms(g);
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
        select_least(self.changes, inverted);
        let letters = self.letters + self.changes[..inverted].iter().sum::<i64>();
        let deltas = inf.unsigned_abs() - inverted as u64;
        deltas.saturating_mul(self.delta as u64).saturating_add(letters as u64)
    }
}

/// Moves the `count` least values to the front.
pub(super) fn select_least(values: &mut [i64], count: usize) {
    /// So few values are sorted sooner by exchanges that do not branch.
    const FEW_VALUES: usize = 12;
    if count == 0 || count >= values.len() {
        return;
    }
    if values.len() > FEW_VALUES {
        values.select_nth_unstable(count);
        return;
    }
    for place in 0..count {
        let mut least = values[place];
        for value in &mut values[place + 1..] {
            (least, *value) = (least.min(*value), least.max(*value));
        }
        values[place] = least;
    }
}

fn check_length(length: u64) -> Result<()> {
    if length > MAX_WORD_LENGTH as u64 {
        return Err(Error::limit(format!(
            "the word would have about {length} letters, and the limit is {MAX_WORD_LENGTH}"
        )));
    }
    match length * size_of::<i32>() as u64 {
        ..=NEGLIGIBLE_BYTES => Ok(()),
        bytes => reserve(bytes),
    }
}

pub(super) fn invert(word: &mut [i32]) {
    word.reverse();
    for letter in word {
        *letter = -*letter;
    }
}

/// Raises the letters from `start` on to a power other than 0.
fn repeat_from(word: &mut Vec<i32>, start: usize, power: i64) {
    if power < 0 {
        invert(&mut word[start..]);
    }
    let end = start + (word.len() - start) * power.unsigned_abs() as usize;
    while word.len() < end {
        word.extend_from_within(start..word.len().min(start + end - word.len()));
    }
}

pub(super) fn check_letters(word: &[i32], generators: usize) -> Result<()> {
    let count = u32::try_from(generators).unwrap_or(u32::MAX);
    let bad = |letter: &i32| letter.unsigned_abs().wrapping_sub(1) >= count;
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

#[cfg(test)]
mod tests {
    use super::select_least;

    #[test]
    fn the_least_values_come_first() {
        for length in 0..20 {
            let given: Vec<i64> = (0..length).map(|i| (i * i * 7 + length) % 11 - 5).collect();
            let mut sorted = given.clone();
            sorted.sort_unstable();
            for count in 0..=given.len() {
                let mut values = given.clone();
                select_least(&mut values, count);
                values[..count].sort_unstable();
                values[count..].sort_unstable();
                assert_eq!(values, sorted);
            }
        }
    }
}
