//! Seeded random words and elements, for experiments.

use oorandom::Rand64;

use crate::budget::reserve;
use crate::{Budget, Element, Error, Garside, MAX_WORD_LENGTH, Product, Result};

/// The letters that are drawn between two looks at the running budget.
const UNCHECKED_LETTERS: usize = 1 << 18;

/// A seeded source of random words and elements. It is not fit for cryptography.
///
/// A seed gives the same results on every platform and kernel.
///
/// ```
/// use garside_core::{Braids, Budget, Random};
///
/// let b5 = &Braids::new(5)?;
/// assert_eq!(Random::new(7).word(b5, 20)?, Random::new(7).word(b5, 20)?);
/// let x = Random::new(7).element(b5, 12, &Budget::default())?;
/// assert_eq!((x.inf(), x.canonical_length()), (0, 12));
/// # Ok::<(), garside_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Random(Rand64);

impl Random {
    /// The source with this seed.
    pub fn new(seed: u64) -> Self {
        Self(Rand64::new(seed.into()))
    }

    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.0.rand_range(0..bound as u64) as usize
    }

    /// A word whose letters are independent, and uniform among the standard generators and their
    /// inverses.
    ///
    /// # Errors
    /// If letters are asked of the trivial group, or more than [`MAX_WORD_LENGTH`], or a running
    /// budget runs out.
    pub fn word<G: Garside>(&mut self, g: &G, length: usize) -> Result<Vec<i32>> {
        if length > MAX_WORD_LENGTH {
            return Err(Error::limit(format!("a word has at most {MAX_WORD_LENGTH} letters")));
        }
        if length > 0 && g.generator_count() == 0 {
            return Err(Error::input("the trivial group has no letters"));
        }
        let letter = |choice: usize| (choice as i32 / 2 + 1) * (1 - choice as i32 % 2 * 2);
        let mut word = Vec::with_capacity(length);
        for count in 1..=length {
            if count % UNCHECKED_LETTERS == 0 {
                reserve((count * size_of::<i32>()) as u64)?;
            }
            word.push(letter(self.below(2 * g.generator_count())));
        }
        Ok(word)
    }

    /// A simple element, from [`Garside::random_simple`]. It may be 1 or Δ.
    pub fn simple<G: Garside>(&mut self, g: &G) -> G::Simple {
        g.random_simple(&mut |bound| self.below(bound))
    }

    /// An element with infimum 0 and this canonical length: the factors of a product of random
    /// simple elements, leaving out those that would shorten it.
    ///
    /// # Errors
    /// If factors are asked of a group whose only simple elements are 1 and Δ, or the budget runs
    /// out.
    pub fn element<G: Garside>(
        &mut self,
        g: &G,
        canonical_length: usize,
        budget: &Budget,
    ) -> Result<Element<G>> {
        if canonical_length > 0 && (g.atom_count() == 0 || g.is_delta(&g.atom(0))) {
            return Err(Error::input("in this group every element has canonical length 0"));
        }
        let mut product = Product::default();
        while product.canonical_length() < canonical_length {
            budget.check(0, (canonical_length as u64).saturating_mul(g.simple_bytes() as u64))?;
            let (s, before) = (self.simple(g), product.canonical_length());
            product.push(g, &s);
            if product.canonical_length() < before {
                product.push_inverse(g, &s);
            }
        }
        Ok(Element::from_normal_form_unchecked(0, product.finish(g).into_factors()))
    }
}
