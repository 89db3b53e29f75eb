//! The prefixes and suffixes of a positive element.

use super::Element;
use crate::budget::spend;
use crate::{Error, Garside, Result};

impl<G: Garside> Element<G> {
    /// The positive prefixes of a positive element, each once and as they are asked for.
    ///
    /// They come in the lexicographic order of their least words in the atoms, from 1 on. The
    /// iterator holds one such word, and nothing of the prefixes that it has passed.
    ///
    /// ```
    /// use garside_core::{Braids, Element};
    ///
    /// let b3 = &Braids::new(3)?;
    /// let x = Element::from_word(b3, &[1, 2, 2])?;
    /// let words: Result<Vec<_>, _> = x.prefixes(b3)?.map(|prefix| prefix.word(b3)).collect();
    /// assert_eq!(words?, [vec![], vec![1], vec![1, 2], vec![1, 2, 2]]);
    /// assert_eq!(Element::delta_power(b3, 2).suffixes(b3)?.count(), 19);
    /// # Ok::<(), garside_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the element is not positive.
    pub fn prefixes<'g>(&self, g: &'g G) -> Result<impl Iterator<Item = Self> + use<'g, G>> {
        let mut splittings = Splittings::new(self)?;
        Ok(std::iter::from_fn(move || splittings.advance(g).map(|(prefix, _)| prefix.clone())))
    }

    /// The positive suffixes of a positive element: what follows each of its
    /// [`prefixes`](Self::prefixes), in their order.
    ///
    /// # Errors
    /// If the element is not positive.
    pub fn suffixes<'g>(&self, g: &'g G) -> Result<impl Iterator<Item = Self> + use<'g, G>> {
        let mut splittings = Splittings::new(self)?;
        Ok(std::iter::from_fn(move || splittings.advance(g).map(|(_, suffix)| suffix.clone())))
    }
}

/// The walk behind [`Element::prefixes`] and [`Element::suffixes`]: all ways to write a positive
/// element as a product of two. It borrows no structure, so it can be stored beside one.
pub struct Splittings<G: Garside> {
    prefix: Element<G>,
    suffix: Element<G>,
    /// One for the empty word, and one for each atom of the least word of `prefix`.
    levels: Vec<Level<G::Simple>>,
    started: bool,
}

struct Level<S> {
    /// The word is no longer the least of its element if it goes on with one of these.
    forbidden: Vec<S>,
    /// The atoms before this one have been tried.
    next: usize,
}

impl<G: Garside> Splittings<G> {
    /// The walk for `x`.
    ///
    /// # Errors
    /// If `x` is not positive.
    pub fn new(x: &Element<G>) -> Result<Self> {
        if !x.is_positive() {
            return Err(Error::input(format!(
                "only a positive element has a list of prefixes and suffixes, \
                 and this one has the infimum {}",
                x.inf()
            )));
        }
        let levels = vec![Level { forbidden: Vec::new(), next: 0 }];
        Ok(Self { prefix: Element::identity(), suffix: x.clone(), levels, started: false })
    }

    /// The next prefix with the suffix that follows it, or `None` after the last.
    pub fn advance(&mut self, g: &G) -> Option<(&Element<G>, &Element<G>)> {
        while std::mem::replace(&mut self.started, true) && !self.descend(g)? {
            self.levels.pop();
            let atom = Element::from_simple(g, &g.atom(self.levels.last()?.next - 1));
            self.prefix = self.prefix.mul(g, &atom.inverse(g));
            self.suffix = atom.mul(g, &self.suffix);
        }
        Some((&self.prefix, &self.suffix))
    }

    /// Appends the next atom that keeps the word a least one, and says whether there is one.
    fn descend(&mut self, g: &G) -> Option<bool> {
        let level = self.levels.last_mut()?;
        let head = greatest_simple_prefix(g, &self.suffix);
        while let Some(index) = g.next_atom(&head, level.next) {
            spend(g, 1 + level.forbidden.len());
            level.next = index + 1;
            let atom = g.atom(index);
            if level.forbidden.contains(&atom) {
                continue;
            }
            let step = Element::from_simple(g, &atom);
            self.prefix = self.prefix.mul(g, &step);
            self.suffix = step.inverse(g).mul(g, &self.suffix);
            // After a, a multiple of f goes on with a⁻¹(a ∨ f). Only the minimal ones matter.
            let mut forbidden: Vec<G::Simple> = Vec::new();
            for s in &level.forbidden {
                let rest = g.left_quotient(&atom, &g.join(&atom, s));
                if !forbidden.iter().any(|kept| g.is_prefix(kept, &rest)) {
                    forbidden.retain(|kept| !g.is_prefix(&rest, kept));
                    forbidden.push(rest);
                }
            }
            // The words that take a later atom here must not be multiples of this one.
            level.forbidden.push(atom);
            self.levels.push(Level { forbidden, next: 0 });
            return Some(true);
        }
        Some(false)
    }
}

fn greatest_simple_prefix<G: Garside>(g: &G, x: &Element<G>) -> G::Simple {
    match x.factors().first() {
        _ if x.inf() > 0 => g.delta(),
        Some(first) => first.clone(),
        None => g.identity(),
    }
}

impl<G: Garside> std::fmt::Debug for Splittings<G> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Splittings({:?} · {:?})", self.prefix, self.suffix)
    }
}
