//! Nielsen moves that shorten or remove generators.

use garside_core::support::is_central;
use garside_core::{Budget, Element, Garside, Result};

struct Generator<G: Garside> {
    /// The element and its inverse.
    signed: [Element<G>; 2],
    length: u64,
    /// The round in which it last changed.
    changed: usize,
}

impl<G: Garside> Generator<G> {
    fn new(g: &G, z: Element<G>, length: u64, changed: usize) -> Self {
        let inverse = z.inverse(g);
        Self { signed: [z, inverse], length, changed }
    }
}

/// Replaces generators by products with others while that shortens them, and drops those that
/// become 1. Of each generator and its inverse the more positive stays; the shortest come first.
pub(crate) fn shortened<G: Garside>(
    g: &G,
    generators: Vec<Element<G>>,
    budget: &Budget,
) -> Result<Vec<Element<G>>> {
    if let [z, center] = &generators[..]
        && *center == Element::delta_power(g, g.tau_order() as i64)
    {
        // The generic case, in which no move helps once z is reduced and the longer of the two.
        let z = z.clone().reduced_by_center(g);
        if z.word_length(g) >= center.word_length(g) {
            let inverse = z.inverse(g);
            return Ok(vec![center.clone(), oriented(g, [z, inverse])]);
        }
    }
    let measured = |z: Element<G>| {
        let length = z.word_length(g);
        Generator::new(g, z, length, 0)
    };
    let mut set: Vec<_> = generators.into_iter().map(measured).collect();
    for round in 1.. {
        set.retain(|z| !z.signed[0].is_identity());
        set.sort_by_cached_key(|z| z.length);
        if set.iter().all(|z| z.changed + 1 < round) {
            break;
        }
        for i in (0..set.len()).rev() {
            budget.check(0, 0)?;
            for j in (0..set.len()).filter(|&j| j != i) {
                let tried = set[i].changed.max(set[j].changed) + 1 < round;
                if !tried && let Some((z, length)) = shorter(g, &set[i], &set[j]) {
                    set[i] = Generator::new(g, z, length, round);
                }
            }
        }
    }
    let mut set: Vec<_> = set.into_iter().map(|z| (z.length, oriented(g, z.signed))).collect();
    let first_atom = |z: &Element<G>| z.factors().first().and_then(|x| g.next_atom(x, 0));
    set.sort_by_cached_key(|(length, z)| (*length, first_atom(z)));
    Ok(set.into_iter().map(|(_, z)| z).collect())
}

/// Something shorter than `z` that generates the same with `by`.
fn shorter<G: Garside>(g: &G, z: &Generator<G>, by: &Generator<G>) -> Option<(Element<G>, u64)> {
    if z.length == 0 || by.length == 0 {
        return None;
    }
    if by.signed.contains(&z.signed[0]) {
        return Some((Element::identity(), 0));
    }
    // Only 1 is shorter than a letter, and a much longer generator cannot cancel far enough.
    if z.length == 1 || by.length > 3 * z.length {
        return None;
    }
    let (mut best, mut least) = (None, z.length);
    let mut offer = |candidate: Element<G>| {
        let length = candidate.word_length(g);
        let better = length < least;
        if better {
            (best, least) = (Some(candidate), length);
        }
        better
    };
    let z = &z.signed[0];
    let mut commute = is_central(g, z) || is_central(g, &by.signed[0]);
    for sign in 0..2 {
        let step = &by.signed[sign];
        let right = z.mul(g, step);
        if !commute {
            let left = step.mul(g, z);
            commute = left == right;
            if !commute {
                offer(by.signed[1 - sign].mul(g, &right));
                offer(left);
            }
        }
        // Doubling the step takes off a high power in few rounds.
        let (mut product, mut power) = (right, None);
        while offer(product) {
            let step = power.as_ref().unwrap_or(step);
            let square = step.mul(g, step);
            product = z.mul(g, &square);
            power = Some(square);
        }
    }
    best.map(|z| (z, least))
}

fn oriented<G: Garside>(g: &G, [z, inverse]: [Element<G>; 2]) -> Element<G> {
    if (z.exponent_sum(g).unwrap_or(0), z.inf()) < (0, inverse.inf()) { inverse } else { z }
}
