//! From a braid in normal form to its train track, and from the track's words back.

use garside_conj::Conjugate;
use garside_core::{BraidStructure, Budget, Element, Error, Result};
use garside_curves::track::{Basis, Search, SplittingCycle};
use garside_curves::{short_word, shorten};

use crate::braids::search::slid;
use crate::braids::strands::permutation;

/// Each attempt doubles the precision or the rounds, so a pseudo-Anosov braid meets the limits of
/// any machine long before it has had this many.
const MOST_ATTEMPTS: usize = 48;
/// Hardly a braid near its axis needs more attempts than this. Far from it, doubles lose too many bits.
const ATTEMPTS_AS_GIVEN: usize = 4;

/// The percentage of its letters below which a rotated word is taken. A conjugator with a tenth of
/// the letters can already cancel more bits than a double has.
const WORTH_TURNING: usize = 95;

/// The splitting cycle of a conjugate of a braid.
pub(in crate::braids) struct Track<G: BraidStructure> {
    pub(in crate::braids) cycle: SplittingCycle,
    pub(super) conjugator: Element<G>,
}

/// The search for a [`Track`].
pub(in crate::braids) struct Tracker<G: BraidStructure> {
    search: Search,
    conjugator: Element<G>,
    found: Option<SplittingCycle>,
    /// The group and the conjugate after slidings, as long as the search has not moved to that.
    reserve: Option<(G, Conjugate<G>)>,
}

impl<G: BraidStructure> Tracker<G> {
    /// A long conjugator costs the track precision and splits, so slidings take it off. They would
    /// only lengthen the word of a braid that has none: that is where they do not halve the factors.
    pub(in crate::braids) fn new(g: &G, x: &Element<G>, budget: &Budget) -> Result<Self> {
        let summit = slid(g, x, budget)?;
        if 2 * summit.element.canonical_length() < x.canonical_length() {
            return Self::starting_at(g, summit, budget);
        }
        let reserve = (summit.element != *x).then(|| (g.clone(), summit));
        Ok(Self { reserve, ..Self::starting_at(g, Conjugate::trivial(x.clone()), budget)? })
    }

    fn starting_at(g: &G, start: Conjugate<G>, budget: &Budget) -> Result<Self> {
        let mut word = short_word(g, &least_twisted(g, start.element, budget)?, budget)?;
        let mut conjugator = start.conjugator;
        // What is left of a conjugator cancels once the two ends of the word meet.
        loop {
            let (head, tail) = word.split_at(word.len() / 2);
            let turned = shorten(g.strands(), &[tail, head].concat(), budget)?;
            if 100 * turned.len() >= WORTH_TURNING * word.len() {
                break;
            }
            conjugator = conjugator.mul(g, &Element::from_word(g, head)?);
            word = turned;
        }
        Ok(Self {
            search: Search::new(g.strands(), &word)?,
            conjugator,
            found: None,
            reserve: None,
        })
    }

    /// Makes one attempt, and tells whether the braid is now proved pseudo-Anosov.
    pub(in crate::braids) fn attempt(&mut self, budget: &Budget) -> Result<bool> {
        if self.found.is_none() {
            self.found = self.search.attempt(budget)?;
        }
        Ok(self.found.is_some())
    }

    /// The track of a braid that is known to be pseudo-Anosov.
    pub(in crate::braids) fn finish(mut self, budget: &Budget) -> Result<Track<G>> {
        for attempts in 0..MOST_ATTEMPTS {
            if attempts == ATTEMPTS_AS_GIVEN
                && let Some((g, summit)) = self.reserve.take()
            {
                self = Self::starting_at(&g, summit, budget)?;
            }
            self.attempt(budget)?;
            if let Some(cycle) = self.found {
                return Ok(Track { cycle, conjugator: self.conjugator });
            }
        }
        Err(Error::internal("no train track was found for a pseudo-Anosov braid"))
    }
}

impl<G: BraidStructure> Track<G> {
    /// For each puncture of the braid, its position in the conjugate.
    pub(in crate::braids) fn places(&self, g: &G) -> Vec<u32> {
        permutation(g, &self.conjugator)
    }

    /// The root and the rotation of a basis, as braids that commute with `x`.
    pub(super) fn centralizer(
        &self,
        g: &G,
        x: &Element<G>,
        basis: &Basis,
    ) -> Result<[Element<G>; 2]> {
        let back = self.conjugator.inverse(g);
        let symmetry = |word: &[i32]| {
            let z = Element::from_word(g, word)?.conjugate(g, &back);
            match z.commutes_with(g, x) {
                true => Ok(z),
                false => Err(Error::internal("a symmetry of a train track does not commute")),
            }
        };
        let root = if basis.power == 1 { x.clone() } else { symmetry(&basis.root)? };
        let rotation =
            if basis.order == 1 { Element::identity() } else { symmetry(&basis.rotation)? };
        // The rotation itself has the part 1/order of the exponent sum of Δ².
        let twist = (g.strands() * (g.strands() - 1)) as i128;
        let missing =
            twist / i128::from(basis.order) - rotation.exponent_sum(g).unwrap_or_default();
        Ok([root, rotation.shifted(g, 2 * (missing / twist) as i64)])
    }
}

/// `x` times the power of Δ² that gives it a short word.
///
/// The normal form of a sparse braid spells many letters that cancel, so its length can favour one
/// full twist too many. The exponent sum cannot, and where the two disagree the words decide.
pub(super) fn least_twisted<G: BraidStructure>(
    g: &G,
    x: Element<G>,
    budget: &Budget,
) -> Result<Element<G>> {
    let by_factors = x.reduced_by_center(g);
    let twist = (g.strands() * (g.strands() - 1)) as i128;
    let sum = by_factors.exponent_sum(g).unwrap_or_default();
    let twists = (sum + twist / 2).div_euclid(twist);
    if twists == 0 {
        return Ok(by_factors);
    }
    let by_sum = by_factors.clone().shifted(g, -2 * twists as i64);
    let letters = short_word(g, &by_sum, budget)?.len();
    let is_shorter =
        (letters as i128) < sum.abs() || letters < short_word(g, &by_factors, budget)?.len();
    Ok(if is_shorter { by_sum } else { by_factors })
}
