//! A tuple of braids with coloured strands, and the two problems that are posed for it.

use garside_centralizer::presentation::support::reduced_among_neighbours;
use garside_core::support::{bytes, is_central, reduced_by_pure_center};
use garside_core::{BraidStructure, Budget, Element, Result};

use super::action::{Action, action, cyclic_generator};
use super::annulus::Annulus;
use super::cut::Cut;
use super::{Proved, axis, matching};
use crate::braids::centralizer::ALL_PAIRS;
use crate::braids::conjugacy::least_turned;
use crate::braids::search::shape;
use crate::braids::strands::permutation;
use crate::braids::system::check_depth;
use crate::braids::tubes::permuted;

/// A list beyond [`ALL_PAIRS`] is shortened in portions, whose members come from neighbouring
/// components. On 40 strands that loses at most a quarter in length.
const PORTION: usize = 16;
/// A list this long is nearly all loops of one tube round another, which no move shortens.
const MANY_GENERATORS: usize = 200;

/// Braids on coloured strands. A conjugator must keep the colours, but the entries need not.
pub(super) struct Tuple<G: BraidStructure> {
    pub(super) group: G,
    /// The given entries modulo the centre, without those that are trivial or repeated.
    pub(super) entries: Vec<Element<G>>,
    pub(super) colours: Vec<usize>,
    /// The number of cuts that led here.
    pub(super) depth: usize,
    /// For each given entry its exponent sum and its place in `entries`. Where these agree, two
    /// tuples have the same conjugators as their `entries`.
    given: Vec<(i128, Option<usize>)>,
}

impl<G: BraidStructure> Tuple<G> {
    /// The tuple whose strands are all alike.
    pub(super) fn plain(g: &G, given: &[Element<G>], budget: &Budget) -> Result<Self> {
        Self::new(g, given.to_vec(), vec![0; g.strands()], 0, budget)
    }

    pub(super) fn new(
        g: &G,
        given: Vec<Element<G>>,
        colours: Vec<usize>,
        depth: usize,
        budget: &Budget,
    ) -> Result<Self> {
        check_depth(depth)?;
        let mut tuple =
            Self { group: g.clone(), entries: Vec::new(), colours, depth, given: Vec::new() };
        let full_twist = (g.strands() * (g.strands() - 1)).max(1) as i128;
        for x in given {
            budget.check(0, 0)?;
            let sum = x.exponent_sum(g).unwrap_or_default();
            if is_central(g, &x) {
                tuple.given.push((sum, None));
                continue;
            }
            // Going by the exponent sum takes the same full twists off conjugate braids.
            let twists = (sum + full_twist / 2).div_euclid(full_twist);
            let x = x.shifted(g, -2 * twists as i64);
            let known = tuple.entries.iter().position(|entry| *entry == x);
            tuple.given.push((sum, known.or(Some(tuple.entries.len()))));
            if known.is_none() {
                tuple.entries.push(x);
            }
        }
        Ok(tuple)
    }

    /// The colours of the conjugate by `c`.
    pub(super) fn colours_after(&self, c: &Element<G>) -> Vec<usize> {
        permuted(&self.colours, &permutation(&self.group, c))
    }

    /// Whether the conjugate by `c` is `other`.
    pub(super) fn is_taken_to(&self, other: &Self, c: &Element<G>) -> bool {
        let g = &self.group;
        let mut equations = self.entries.iter().zip(&other.entries);
        self.colours_after(c) == other.colours && equations.all(|(x, y)| x.mul(g, c) == c.mul(g, y))
    }

    /// Generators for the braids that commute with the entries and keep the colours.
    pub(super) fn centralizer(&self, budget: &Budget) -> Proved<Vec<Element<G>>> {
        let g = &self.group;
        let mut back = Element::identity();
        let mut generators = match action(self, budget)? {
            Action::Cyclic(rotation) => {
                Annulus::new(self, &rotation, budget)?.centralizer(g, budget)?
            }
            Action::PseudoAnosov(_, x) => axis::centralizer(self, &x, budget)?,
            Action::Reducible(_, cut) => {
                back = cut.conjugator.inverse(g);
                matching::round_centralizer(self, &cut, budget)?
            }
        };
        // Once is enough, and with round curves it takes a tenth of the time for shorter words.
        if self.depth == 0 && generators.len() < MANY_GENERATORS {
            let neighbours = if generators.len() <= ALL_PAIRS { ALL_PAIRS } else { PORTION };
            generators = reduced_among_neighbours(g, generators, neighbours, budget)?.0;
        }
        let mut memory = 0;
        for z in &mut generators {
            *z = z.conjugate(g, &back);
            memory += bytes(g, z);
            budget.check(0, memory)?;
        }
        Ok(generators)
    }

    /// A braid that conjugates the entries to those of `other`, and the colours too.
    pub(super) fn conjugator(&self, other: &Self, budget: &Budget) -> Proved<Option<Element<G>>> {
        if self.given != other.given || sorted(&self.colours) != sorted(&other.colours) {
            return Ok(None);
        }
        if self.entries == other.entries && self.colours == other.colours {
            return Ok(Some(Element::identity()));
        }
        // A conjugator takes each word in the entries to the same word in those of `other`.
        let g = &self.group;
        let found = match action(self, budget)? {
            Action::Cyclic(rotation) => {
                let Some(theirs) = cyclic_generator(other, budget)? else { return Ok(None) };
                let from = Annulus::new(self, &rotation, budget)?;
                let to = Annulus::new(other, &theirs, budget)?;
                let Some(c) = from.conjugator(g, &to) else { return Ok(None) };
                Some(least_turned(g, &rotation.pow(g, from.period()?)?, c, budget)?)
            }
            Action::PseudoAnosov(word, x) => {
                axis::conjugator(self, other, &x, &word.value(other, budget)?, budget)?
            }
            Action::Reducible(word, cut) => {
                let y = word.value(other, budget)?;
                let theirs = Cut::along(other, &y, shape(g, &y, budget)?, budget)?;
                let Some(theirs) = theirs else { return Ok(None) };
                matching::conjugator(self, &cut, &theirs, budget)?
            }
        };
        Ok(found.map(|c| reduced_by_pure_center(g, c)))
    }
}

fn sorted(colours: &[usize]) -> Vec<usize> {
    let mut sorted = colours.to_vec();
    sorted.sort_unstable();
    sorted
}
