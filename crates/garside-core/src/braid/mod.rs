//! The classical Garside structure on braids, in four representations.
//!
//! A simple braid is a permutation: entry i says where the strand that starts at i ends. All
//! representations order their simple elements lexicographically by it, so that results do not
//! depend on which one is used.

mod exchange;
mod few;
mod kernel;
mod merge;
mod permutation;
mod symmetric;
mod table;
mod vector;
mod wide;

pub(crate) use kernel::vectorized;
pub use kernel::{BraidTask, Kernel};
pub use table::{Braids6, PermutationIndex};
pub use vector::{Braids16, Braids64, PermutationLanes};
pub use wide::{Braids, Permutation};

use crate::{ArtinTits, Error, Result};

/// The most strands that a braid group may have.
pub const MAX_STRANDS: usize = 16_384;

/// A representation of the classical structure on braids. The atom i is σᵢ₊₁, which crosses the
/// strands at positions i and i + 1.
pub trait BraidStructure: ArtinTits + Clone {
    /// The number of strands.
    fn strands(&self) -> usize;

    /// The same representation on another number of strands. Fewer are always possible.
    ///
    /// # Errors
    /// If `strands` is 0 or more than the representation holds.
    fn with_strands(&self, strands: usize) -> Result<Self>;

    /// The simple braid in which the strand that starts at i ends at `images[i]`.
    ///
    /// # Errors
    /// If `images` is not a permutation of the positions `0..strands`.
    fn simple(&self, images: &[u32]) -> Result<Self::Simple>;
}

pub(crate) fn check_strands(strands: usize, most: usize) -> Result<()> {
    match strands {
        0 => Err(Error::input("a braid needs at least one strand")),
        n if n > most => Err(Error::limit(format!("{n} strands exceed the limit of {most}"))),
        _ => Ok(()),
    }
}

/// The methods of [`Garside`](crate::Garside) that depend only on the number of strands.
macro_rules! strand_methods {
    () => {
        #[inline]
        fn atom_count(&self) -> usize {
            self.strands() - 1
        }

        #[inline]
        fn tau_order(&self) -> usize {
            if self.strands() > 2 { 2 } else { 1 }
        }

        #[inline]
        fn relation_length(&self, i: usize, j: usize) -> Option<u32> {
            Some(super::relation_length(i, j))
        }

        fn is_homogeneous(&self) -> bool {
            true
        }

        fn random_simple(&self, below: &mut impl FnMut(usize) -> usize) -> Self::Simple {
            let mut images: Vec<u32> = (0..self.strands() as u32).collect();
            (1..images.len()).for_each(|last| images.swap(last, below(last + 1)));
            self.simple(&images).expect("a shuffle is a permutation")
        }
    };
}
use strand_methods;

impl ArtinTits for Braids {}
impl ArtinTits for Braids6 {}
impl ArtinTits for Braids16 {}
impl ArtinTits for Braids64 {}

/// The Coxeter matrix of type A.
#[inline]
pub(crate) fn relation_length(i: usize, j: usize) -> u32 {
    match i.abs_diff(j) {
        0 => 1,
        1 => 3,
        _ => 2,
    }
}
