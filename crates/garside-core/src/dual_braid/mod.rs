//! The Birman–Ko–Lee structure on braids.

mod lattice;
mod masks;
mod partition;
mod vector;

pub use partition::NonCrossingPartition;

use crate::braid::check_strands;
use crate::convert::convert;
use crate::{BraidStructure, Element, Error, Garside, MAX_STRANDS, Result};

/// The braid group on 1 to [`MAX_STRANDS`] strands, with the Birman–Ko–Lee structure for
/// δ = σₙ₋₁⋯σ₁.
///
/// The atoms are the band generators aₜ,ₛ = (σₜ₋₁⋯σₛ₊₁)·σₛ·(σₜ₋₁⋯σₛ₊₁)⁻¹ for n ≥ t > s ≥ 1,
/// ordered by t − s and then by s, so the σᵢ come first. The simple elements are the non-crossing
/// partitions of the strands, and a lattice operation takes O(n) steps.
///
/// ```
/// use garside_core::{DualBraids, Element};
///
/// let g = DualBraids::new(4)?;
/// let band = Element::from_simple(&g, &g.band(3, 1)?);
/// assert_eq!(band.word(&g)?, [2, 1, -2]);
///
/// let x = Element::from_word(&g, &[3])?.mul(&g, &band);
/// assert_eq!(g.partition(&x.factors()[0]), [vec![1, 3, 4], vec![2]]);
/// assert_eq!(g.band_word(&x.factors()[0]), [(4, 3), (3, 1)]);
/// # Ok::<(), garside_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct DualBraids {
    strands: usize,
}

impl DualBraids {
    /// The braid group on this many strands.
    ///
    /// # Errors
    /// If `strands` is 0 or above [`MAX_STRANDS`].
    pub fn new(strands: usize) -> Result<Self> {
        check_strands(strands, MAX_STRANDS)?;
        Ok(Self { strands })
    }

    /// The number of strands.
    pub fn strands(&self) -> usize {
        self.strands
    }

    /// The band generator aₜ,ₛ = aₛ,ₜ. Strands count from 1.
    ///
    /// # Errors
    /// If `t` and `s` are not two different strands.
    pub fn band(&self, t: usize, s: usize) -> Result<NonCrossingPartition> {
        if t == s || t.min(s) == 0 || t.max(s) > self.strands {
            return Err(Error::input(format!(
                "a({t},{s}) is no band generator: it needs two different strands from 1 to {}",
                self.strands
            )));
        }
        Ok(self.transposition(s - 1, t - 1))
    }

    /// The pairs (t, s), with t > s, of band generators whose product is `simple`.
    pub fn band_word(&self, simple: &NonCrossingPartition) -> Vec<(usize, usize)> {
        simple.arcs().rev().map(|(s, t)| (t + 1, s + 1)).collect()
    }

    /// The blocks of strands of `simple`, single ones too, in increasing order.
    pub fn partition(&self, simple: &NonCrossingPartition) -> Vec<Vec<usize>> {
        let block = |first| simple.block_from(first).map(|point| point + 1).collect();
        let mut blocks: Vec<Vec<usize>> = simple.firsts().map(block).collect();
        blocks.sort_unstable();
        blocks
    }

    /// The simple element with these blocks, in any order. Other strands stay single.
    ///
    /// # Errors
    /// If a strand does not exist or occurs twice, or two blocks cross.
    pub fn simple<B: AsRef<[usize]>>(&self, blocks: &[B]) -> Result<NonCrossingPartition> {
        let mut simple = self.identity();
        let mut free = vec![true; self.strands];
        for block in blocks {
            let mut block = block.as_ref().to_vec();
            block.sort_unstable();
            for (i, &strand) in block.iter().enumerate() {
                match free.get_mut(strand.wrapping_sub(1)).map(std::mem::take) {
                    Some(true) => {}
                    Some(false) => {
                        return Err(Error::input(format!("strand {strand} occurs twice")));
                    }
                    None => {
                        let n = self.strands;
                        return Err(Error::input(format!("{strand} is no strand from 1 to {n}")));
                    }
                }
                simple.0.swap(strand - 1, block[i.saturating_sub(1)] - 1);
            }
        }
        let mut open: Vec<(usize, usize)> = Vec::new();
        for (s, t) in simple.arcs() {
            while open.pop_if(|arc| arc.1 <= s).is_some() {}
            if let Some(&(a, b)) = open.last().filter(|arc| arc.1 < t) {
                let [a, b, s, t] = [a, b, s, t].map(|point| point + 1);
                return Err(Error::input(format!(
                    "the block of {a} and {b} crosses the block of {s} and {t}"
                )));
            }
            open.push((s, t));
        }
        Ok(simple)
    }

    /// The braid `x` of a classical structure, in this one.
    ///
    /// # Errors
    /// If the numbers of strands differ, the power of Δ would exceed
    /// [`MAX_EXPONENT`](crate::MAX_EXPONENT), or `x` without its full twists is too long for
    /// [`Element::word`].
    pub fn from_classical<G: BraidStructure>(
        &self,
        braids: &G,
        x: &Element<G>,
    ) -> Result<Element<Self>> {
        self.check_same(braids.strands())?;
        convert(braids, self, x, Some((2, self.strands)))
    }

    /// The braid `x` of this structure, in a classical one.
    ///
    /// # Errors
    /// As for [`from_classical`](Self::from_classical).
    pub fn to_classical<G: BraidStructure>(
        &self,
        braids: &G,
        x: &Element<Self>,
    ) -> Result<Element<G>> {
        self.check_same(braids.strands())?;
        convert(self, braids, x, Some((self.strands, 2)))
    }

    fn check_same(&self, strands: usize) -> Result<()> {
        if strands == self.strands {
            return Ok(());
        }
        Err(Error::input(format!(
            "the classical structure has {strands} strands, and the dual one has {}",
            self.strands
        )))
    }

    fn transposition(&self, s: usize, t: usize) -> NonCrossingPartition {
        let mut band = self.identity();
        band.0.swap(s, t);
        band
    }

    /// The index of the atom that joins s and s + `gap`.
    fn atom_index(&self, (gap, s): (usize, usize)) -> usize {
        (gap - 1) * (2 * self.strands - gap) / 2 + s
    }

    /// The (gap, s) of an atom. Counted from the last atom, the gaps start at triangular numbers.
    fn atom_pair(&self, atom: usize) -> (usize, usize) {
        let from_last = self.atom_count() - 1 - atom;
        let gap = self.strands - (8 * from_last + 1).isqrt().div_ceil(2);
        (gap, atom - self.atom_index((gap, 0)))
    }
}
