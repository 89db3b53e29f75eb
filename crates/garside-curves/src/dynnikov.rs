//! Dynnikov coordinates of any size.

use std::fmt;
use std::ops::Range;

use garside_core::{Budget, Error, Result};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::action::{Action, Pair, check_strands, check_word, exchanged};

/// Below this many bits a letter cannot overflow a machine integer.
const MACHINE_BITS: u32 = 60;

/// The letters between two looks at the budget: some milliseconds on numbers of a million bits.
pub(crate) const LETTERS_PER_CHECK: usize = 256;

/// An integral lamination, that is, a family of disjoint curves, in Dynnikov coordinates.
///
/// The punctures of the strands lie on a horizontal line, between two more that no braid moves.
/// Each strand has a pair (a, b). Twice a is the difference between the crossings of the curves
/// with the two vertical rays from its puncture. Twice b is their crossings with the vertical line
/// to its left, less those with the line to its right. Each list of pairs is one lamination.
///
/// ```
/// use garside_curves::Dynnikov;
/// use garside_curves::base::Budget;
///
/// let mut curve = Dynnikov::round_curve(3, 0..2)?;
/// assert_eq!(curve.to_string(), "(0, -1; 0, 1; 0, 0)");
/// curve.act(&[2, 1], &Budget::default())?;
/// assert_eq!(curve, Dynnikov::round_curve(3, 1..3)?);
/// # Ok::<(), garside_curves::base::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Dynnikov {
    pub(crate) a: Vec<BigInt>,
    pub(crate) b: Vec<BigInt>,
}

impl Dynnikov {
    /// The standard family, whose pairs are all (0, 1). Its k-th curve surrounds the fixed puncture
    /// on the left and the first k strands; within the disc of the strands it is an arc.
    /// Two braids that agree on this family are equal.
    ///
    /// # Errors
    /// If `strands` is 0 or more than [`MAX_STRANDS`](garside_core::MAX_STRANDS).
    pub fn standard(strands: usize) -> Result<Self> {
        check_strands(strands)?;
        Ok(Self { a: vec![BigInt::ZERO; strands], b: vec![1.into(); strands] })
    }

    /// The circle around the strands at these positions, which count from 0.
    ///
    /// # Errors
    /// Unless the range holds two or more of the positions `0..strands`, and no others.
    pub fn round_curve(strands: usize, positions: Range<usize>) -> Result<Self> {
        check_strands(strands)?;
        if positions.len() < 2 || positions.end > strands {
            return Err(Error::input(format!(
                "a curve surrounds two or more of the positions 0..{strands}, not {positions:?}"
            )));
        }
        let mut b = vec![BigInt::ZERO; strands];
        b[positions.start] = (-1).into();
        b[positions.end - 1] = 1.into();
        Ok(Self { a: vec![BigInt::ZERO; strands], b })
    }

    /// The lamination with the pairs `(a[i], b[i])`.
    ///
    /// # Errors
    /// If the lists differ in length, or their length is no possible number of strands.
    pub fn from_coordinates(a: Vec<BigInt>, b: Vec<BigInt>) -> Result<Self> {
        if a.len() != b.len() {
            return Err(Error::input(format!(
                "coordinates come in pairs, but there are {} of a and {} of b",
                a.len(),
                b.len()
            )));
        }
        check_strands(a.len())?;
        Ok(Self { a, b })
    }

    /// The number of strands, and so of pairs.
    pub fn strands(&self) -> usize {
        self.a.len()
    }

    /// The first coordinate of each pair.
    pub fn a(&self) -> &[BigInt] {
        &self.a
    }

    /// The second coordinate of each pair.
    pub fn b(&self) -> &[BigInt] {
        &self.b
    }

    /// Moves the lamination by the letters of `word`, first to last.
    ///
    /// # Errors
    /// If a letter is no generator; then nothing has moved. If the budget runs out; then some
    /// prefix of the word has acted.
    pub fn act(&mut self, word: &[i32], budget: &Budget) -> Result<()> {
        check_word(word, self.strands() - 1)?;
        let rest = self.act_while_small(word, budget)?;
        let mut action = Action::default();
        // Measuring the memory costs as much as a letter for each strand.
        let mut bytes = 0;
        for (count, letters) in rest.chunks(LETTERS_PER_CHECK).enumerate() {
            if count % self.strands().div_ceil(LETTERS_PER_CHECK) == 0 {
                bytes = self.bytes();
            }
            budget.check(0, bytes)?;
            for &letter in letters {
                action.apply(&mut self.a, &mut self.b, letter);
            }
        }
        Ok(())
    }

    /// Applies letters as long as machine integers suffice, and returns the others.
    fn act_while_small<'w>(&mut self, word: &'w [i32], budget: &Budget) -> Result<&'w [i32]> {
        // For a few letters on many strands the conversion costs more than it saves.
        let pairs = (word.len() >= self.strands()).then(|| self.machine_pairs(MACHINE_BITS));
        let Some(mut pairs) = pairs.flatten() else { return Ok(word) };
        let mut done = 0;
        for &letter in word {
            if done % LETTERS_PER_CHECK == 0 {
                budget.check(0, 0)?;
            }
            let i = letter.unsigned_abs() as usize;
            let [[x, y], [u, v]] = exchanged(pairs[i - 1], pairs[i], letter > 0);
            if (x.abs() | y.abs() | u.abs() | v.abs()) >> MACHINE_BITS != 0 {
                break;
            }
            pairs[i - 1] = [x, y];
            pairs[i] = [u, v];
            done += 1;
        }
        for (i, [a, b]) in pairs.into_iter().enumerate() {
            self.a[i] = a.into();
            self.b[i] = b.into();
        }
        Ok(&word[done..])
    }

    /// The pairs as machine integers, if none has more than `bits` bits.
    pub(crate) fn machine_pairs(&self, bits: u32) -> Option<Vec<Pair>> {
        let small = |t: &BigInt| t.to_i64().filter(|_| t.bits() <= bits.into());
        self.a.iter().zip(&self.b).map(|(a, b)| Some([small(a)?, small(b)?])).collect()
    }

    /// The memory that the digits take.
    pub(crate) fn bytes(&self) -> u64 {
        self.a.iter().chain(&self.b).map(BigInt::bits).sum::<u64>() / 8
    }
}

/// Writes `(a₁, b₁; a₂, b₂; …)`.
impl fmt::Display for Dynnikov {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (i, (a, b)) in self.a.iter().zip(&self.b).enumerate() {
            write!(f, "{}{a}, {b}", if i == 0 { "(" } else { "; " })?;
        }
        f.write_str(")")
    }
}
