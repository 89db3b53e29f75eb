//! Centralizers, conjugators and roots of pseudo-Anosov braids.
//!
//! A generic braid is rigid after a few slidings and has one or two orbits of sliding circuits,
//! which answer fastest. A braid with few crossings for its strands has exponentially many, because
//! crossings far apart advance independently. Its train track holds all those orders at once.

mod colourings;
mod track;

use garside_centralizer::{Centralizer, Route, root_without_search, small_generating_set};
use garside_conj::{Exploration, SetKind, is_rigid};
use garside_core::{BraidStructure, Budget, Element, Error, Result};

pub(super) use self::colourings::Colourings;
use self::track::least_twisted;
pub(super) use self::track::{Track, Tracker};
use super::allowance;
use super::search::{slid, track_of};
use crate::order::untwisted;

/// A train track costs the square of the length, and an orbit of circuits only the length. So the
/// allowance of a braid is granted once more for each so many factors.
const FACTORS_PER_ALLOWANCE: u64 = 32;
/// Up to here, a search that spends its allowance in vain costs less than the track that follows.
const MODERATE_STRANDS: usize = 32;

/// Runs a search through the sliding circuits of `x` if they may be few, and gives up if they are not.
fn among_few_circuits<G: BraidStructure, T>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
    search: impl FnOnce(&Element<G>, &Budget) -> Result<T>,
) -> Result<Option<T>> {
    let summit = slid(g, x, budget)?.element;
    // Rigid circuits are searched an orbit at a time. On many strands, even one orbit of any other
    // kind costs more than the track, unless the braid is long.
    let is_sparse = g.strands() > MODERATE_STRANDS && summit.canonical_length() < g.strands();
    if is_sparse && !is_rigid(g, &summit) {
        return Ok(None);
    }
    let allowances = 1 + summit.canonical_length() as u64 / FACTORS_PER_ALLOWANCE;
    budget.attempt(allowances * allowance(&summit), |budget| search(&summit, budget))
}

/// Two generators for the centralizer of a pseudo-Anosov braid.
pub(super) fn centralizer<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Centralizer<G>> {
    let direct = |_: &_, budget: &_| garside_centralizer::centralizer(g, x, budget);
    if let Some(found) = among_few_circuits(g, x, budget, direct)? {
        return Ok(found);
    }
    let track = Tracker::new(g, x, budget)?.finish(budget)?;
    let basis = track.cycle.centralizer(budget)?;
    let [root, rotation] = track.centralizer(g, x, &basis)?;
    let mut generators = vec![least_twisted(g, root, budget)?, rotation];
    if basis.order > 1 {
        generators = small_generating_set(g, generators, budget)?;
    } else if generators[0].word_length(g) > generators[1].word_length(g) {
        generators.reverse();
    }
    Ok(Centralizer::new(generators, Route::TrainTrack).favouring(g, x))
}

/// A conjugator from a pseudo-Anosov braid `x` to any braid `y`.
pub(super) fn conjugator<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    y: &Element<G>,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    if x == y {
        return Ok(Some(Element::identity()));
    }
    // A track does not see full twists, which change the exponent sum.
    if x.exponent_sum(g) != y.exponent_sum(g) {
        return Ok(None);
    }
    let direct = |_: &_, budget: &_| garside_conj::conjugator(g, x, y, budget);
    if let Some(found) = among_few_circuits(g, x, budget, direct)? {
        return Ok(found);
    }
    let Some(to) = track_of(g, y, budget)? else { return Ok(None) };
    let from = Tracker::new(g, x, budget)?.finish(budget)?;
    let Some(word) = from.cycle.conjugator(&to.cycle, budget)? else { return Ok(None) };
    let between = Element::from_word(g, &word)?;
    let c = from.conjugator.mul(g, &between).mul(g, &to.conjugator.inverse(g));
    let c = least_twisted(g, without_powers(g, x, c, budget)?, budget)?;
    if x.mul(g, &c) != c.mul(g, y) {
        return Err(Error::internal("an isomorphism of train tracks is no conjugator"));
    }
    Ok(Some(c))
}

/// Takes off the powers of `x` that give a conjugator of `x` more factors.
fn without_powers<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    mut c: Element<G>,
    budget: &Budget,
) -> Result<Element<G>> {
    let x = untwisted(g, x);
    for step in [x.inverse(g), x] {
        // A product has at least as many factors as one side has more than the other.
        while 2 * c.canonical_length() > step.canonical_length() {
            budget.check(0, 0)?;
            let next = step.mul(g, &c);
            if next.canonical_length() >= c.canonical_length() {
                break;
            }
            c = next;
        }
    }
    Ok(c)
}

/// The root of a pseudo-Anosov braid, for a positive degree. It lies in the centralizer.
pub(super) fn root<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    degree: i64,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    // With a single factor, the circuits do not show that the centralizer has rank two.
    let are_few = |summit: &Element<G>, budget: &Budget| {
        Exploration::of_orbits(g, summit, SetKind::SlidingCircuits, budget)?;
        Ok(summit.canonical_length() > 1 && is_rigid(g, summit))
    };
    if among_few_circuits(g, x, budget, are_few)? == Some(true)
        && let Some(found) = root_without_search(g, x, degree, budget)?
    {
        return Ok(found);
    }
    let track = Tracker::new(g, x, budget)?.finish(budget)?;
    let basis = track.cycle.centralizer(budget)?;
    if !basis.power.is_multiple_of(degree as u64) {
        return Ok(None);
    }
    // x = aᵖ·ρ^q, where the exponent sums give q. A root has a part 1/degree of both exponents.
    let [a, rotation] = track.centralizer(g, x, &basis)?;
    let a = a.reduced_by_center(g);
    let sum = |z: &Element<G>| z.exponent_sum(g).unwrap_or_default();
    let turns = (sum(x) - i128::from(basis.power) * sum(&a)) / sum(&rotation);
    if turns % i128::from(degree) != 0 {
        return Ok(None);
    }
    let turns = turns / i128::from(degree);
    let order = i128::from(basis.order);
    let turned = rotation.pow(g, (turns % order) as i64)?.shifted(g, 2 * (turns / order) as i64);
    Ok(Some(a.pow(g, basis.power as i64 / degree)?.mul(g, &turned)))
}
