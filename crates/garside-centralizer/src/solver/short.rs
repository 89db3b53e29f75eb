//! A short conjugator among all that there are.

use garside_core::support::{balanced_by_center, bytes, is_central};
use garside_core::{Budget, Element, Garside, Result};
use hashbrown::HashMap;

use super::classes::packed;
use super::{Solver, common_centralizer, solve_system};

/// The vertices for each factor that a centralizer may cost when it only serves to shorten.
const VERTICES_PER_FACTOR: u64 = 64;
/// The descent gives up after it has looked around this many conjugators and found none shorter.
/// That takes it over the ridges of two or three generators that short examples have.
const PATIENCE: usize = 12;
/// Short examples are checked by hand, so there a shortest conjugator is worth a blind search: for
/// elements with at most this many factors, through at most this many conjugates. On six strands
/// that finds those of four letters, in a twentieth of a millisecond.
const NEARBY_FACTORS: usize = 10;
const NEARBY_CONJUGATES: usize = 256;

/// As [`solve_system`], but the solution c is then shortened within its coset Z·c, as far as the
/// centralizer Z is cheap to find and its generators lead downhill. A solution of very few letters
/// is looked for directly.
///
/// # Errors
/// As for [`solve_system`].
pub fn short_solution<G: Garside>(
    solver: &dyn Solver<G>,
    g: &G,
    xs: &[Element<G>],
    ys: &[Element<G>],
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    let Some(c) = solve_system(solver, g, xs, ys, budget)? else { return Ok(None) };
    let mut c = balanced_by_center(g, c);
    if !is_short_enough(g, &c, xs, ys) {
        let factors: usize = xs.iter().map(|x| x.canonical_length() + 1).sum();
        let allowance = VERTICES_PER_FACTOR * (factors + g.generator_count()) as u64;
        let centralizer = |budget: &Budget| common_centralizer(solver, g, xs, budget);
        if let Some(centralizer) = budget.attempt(allowance, centralizer)? {
            c = descend(g, c, centralizer.generators(), budget)?;
        }
    }
    match (xs, ys) {
        ([x], [y]) => Ok(Some(shortest_nearby(g, x, y, &c, budget)?.unwrap_or(c))),
        _ => Ok(Some(c)),
    }
}

/// A shortest conjugator, if it is shorter than the `known` one and is found within a few steps.
/// The conjugates by ever longer words are listed from both sides, until two meet.
fn shortest_nearby<G: Garside>(
    g: &G,
    x: &Element<G>,
    y: &Element<G>,
    known: &Element<G>,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    let generators = g.generator_count();
    if x.canonical_length().max(y.canonical_length()) > NEARBY_FACTORS
        || 2 * generators > NEARBY_CONJUGATES
    {
        return Ok(None);
    }
    // On each side: the conjugates of the last round, and a word to each that has been reached.
    let mut newest = [vec![x.clone()], vec![y.clone()]];
    let mut reached: [HashMap<Vec<u8>, Vec<i32>>; 2] =
        [x, y].map(|start| HashMap::from([(packed(g, start), Vec::new())]));
    let mut work = 0;
    for length in 1..known.word_length(g) {
        let side = length as usize % 2;
        work += 2 * generators * newest[side].len();
        if work > NEARBY_CONJUGATES || newest[side].is_empty() {
            break;
        }
        budget.check(0, 0)?;
        for from in std::mem::take(&mut newest[side]) {
            let way = reached[side][&packed(g, &from)].clone();
            for letter in (1..=generators as i32).flat_map(|i| [i, -i]) {
                let next = from.conjugate(g, &Element::from_word(g, &[letter])?);
                let key = packed(g, &next);
                if reached[side].contains_key(&key) {
                    continue;
                }
                let word = [&way[..], &[letter]].concat();
                if let Some(other) = reached[1 - side].get(&key) {
                    let (there, back) = if side == 0 { (&word, other) } else { (other, &word) };
                    let back = Element::from_word(g, back)?.inverse(g);
                    return Ok(Some(Element::from_word(g, there)?.mul(g, &back)));
                }
                reached[side].insert(key, word);
                newest[side].push(next);
            }
        }
    }
    Ok(None)
}

/// No conjugator is shorter than half the difference in length of the two sides. One that is
/// within a quarter of that bound, as that of a generic pair is, has little to lose.
fn is_short_enough<G: Garside>(
    g: &G,
    c: &Element<G>,
    xs: &[Element<G>],
    ys: &[Element<G>],
) -> bool {
    let length = c.word_length(g);
    let mut differences =
        xs.iter().zip(ys).map(|(x, y)| x.word_length(g).abs_diff(y.word_length(g)));
    length <= 1 || differences.any(|difference| length <= difference / 2 + difference / 8)
}

/// A best-first search through the products z·c, for z in the group of the generators.
fn descend<G: Garside>(
    g: &G,
    c: Element<G>,
    generators: &[Element<G>],
    budget: &Budget,
) -> Result<Element<G>> {
    let mut steps = Vec::new();
    for z in generators.iter().filter(|z| !is_central(g, z)) {
        steps.push(z.clone());
        steps.push(z.inverse(g));
    }
    let mut best = (c.word_length(g), c);
    // The conjugators met since the best one, which comes first. The first `done` are expanded.
    let mut met = vec![best.clone()];
    let mut done = 0;
    while done < met.len().min(PATIENCE) && best.0 > 1 {
        let nearest = (done..met.len()).min_by_key(|&index| met[index].0).unwrap_or(done);
        met.swap(done, nearest);
        let from = met[done].1.clone();
        done += 1;
        for step in &steps {
            budget.check(0, met.len() as u64 * bytes(g, &from))?;
            let next = balanced_by_center(g, step.mul(g, &from));
            let next = (next.word_length(g), next);
            if next.0 < best.0 {
                best = next.clone();
                (met, done) = (vec![next], 0);
                break;
            }
            // What is twice as long as the best is too far uphill.
            if next.0 <= 2 * best.0 + 4 && !met.contains(&next) {
                met.push(next);
            }
        }
    }
    Ok(best.1)
}
