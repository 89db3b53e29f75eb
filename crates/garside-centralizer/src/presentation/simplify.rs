//! Fewer and shorter relators for the same group, on the same generators.
//!
//! A relator is only ever replaced by one that is equivalent to it, given the others. So the set
//! stays complete, however little effort is left.

use garside_core::{Budget, Result};
use hashbrown::HashSet;

use super::rules::Rules;
use super::word::{
    Word, bytes, commutator, cyclic_core, index, inverse, least_rotation, rotated, shortlex,
    sort_distinct,
};

/// The letters compared, after which no search is started: some tenths of a second.
const SEARCH_EFFORT: u64 = 100_000_000;
/// The same for Dehn's algorithm, which removes far more for its cost.
const DEHN_EFFORT: u64 = 1_000_000_000;
/// The words that a search expands without finding a shorter one, as a relator first comes in.
const FIRST_PATIENCE: usize = 12;
/// The same when each of the few that are left is tried against all the others.
const LAST_PATIENCE: usize = 150;
/// Longer relators are not searched for a familiar shape, which takes cubic time.
const LONGEST_SHAPED: usize = 64;

/// Simplifies `relators` together with those in `rules`. The commutators of two generators come
/// first, and then the others by length.
pub(super) fn simplified(
    mut rules: Rules,
    mut relators: Vec<Word>,
    budget: &Budget,
) -> Result<Vec<Word>> {
    let memory = relators.iter().map(|relator| bytes(relator)).sum();
    for relator in &mut relators {
        budget.check(0, memory)?;
        let reduced = rules.cyclically_reduced(relator);
        // A relator that cannot be reduced keeps the order of its letters, which may be telling.
        let core = cyclic_core(relator);
        *relator = least_rotation(if reduced.len() < core.len() { &reduced } else { core });
    }
    sort_distinct(&mut relators);
    let start = rules.effort();
    for relator in relators {
        let relator = least_equivalent(&rules, relator, FIRST_PATIENCE, start, budget)?;
        rules.add(relator);
    }

    let start = rules.effort();
    let mut changed = true;
    while std::mem::take(&mut changed) && rules.effort() - start < SEARCH_EFFORT {
        // The longest go first, so that of two that imply each other the shorter stays.
        let count = rules.relators().len();
        for position in (0..count).rev() {
            let relator = rules.remove(position);
            let length = relator.len();
            let relator = least_equivalent(&rules, relator, LAST_PATIENCE, start, budget)?;
            changed |= relator.len() < length;
            rules.add(relator);
        }
        rules.sort();
    }
    listed(&rules, budget)
}

/// The shortest word found that is equivalent to `relator`. The effort counts from `start`.
fn least_equivalent(
    rules: &Rules,
    relator: Word,
    patience: usize,
    start: u64,
    budget: &Budget,
) -> Result<Word> {
    budget.check(0, 0)?;
    if rules.effort() - start > DEHN_EFFORT {
        return Ok(relator);
    }
    let mut best = rules.cyclically_dehn_reduced(&relator, budget)?;
    // A best-first search, which may also pass through words that are a little longer.
    let mut seen = HashSet::new();
    let mut open = vec![best.clone()];
    let mut idle = 0;
    while !best.is_empty() && idle < patience && rules.effort() - start < SEARCH_EFFORT {
        let Some(next) = (0..open.len()).min_by_key(|&at| open[at].len()) else { break };
        let word = open.remove(next);
        let growth = if patience == LAST_PATIENCE && word.len() == best.len() { 2 } else { 0 };
        idle += 1;
        rules.for_each_neighbour(&word, growth, budget, &mut |neighbour| {
            if neighbour.len() < best.len() {
                (best, idle) = (neighbour.clone(), 0);
                open = vec![neighbour];
                return false;
            }
            if seen.insert(least_rotation(&neighbour)) {
                open.push(neighbour);
            }
            rules.effort() - start < SEARCH_EFFORT
        })?;
    }
    Ok(if best.len() < relator.len() { best } else { relator })
}

fn listed(rules: &Rules, budget: &Budget) -> Result<Vec<Word>> {
    let mut commutators = rules.commutators();
    let mut others = Vec::new();
    for relator in rules.relators() {
        budget.check(0, 0)?;
        others.push(shaped(rules, relator));
    }
    sort_distinct(&mut others);
    commutators.append(&mut others);
    Ok(commutators)
}

/// A rotation of the relator or its inverse, up to commutations: u·v⁻¹ with positive u and v if
/// there is one, and else a commutator if there is one.
fn shaped(rules: &Rules, relator: &[i32]) -> Word {
    if relator.len() > LONGEST_SHAPED {
        return least_rotation(relator);
    }
    let sides = [relator.to_vec(), inverse(relator)];
    let least = |shape: &dyn Fn(Word) -> Option<Word>| {
        let rotations = (0..2 * relator.len()).map(|at| rotated(&sides[at % 2], at / 2));
        rotations.filter_map(shape).min_by(|u, v| shortlex(u, v))
    };
    least(&|word| as_equation(rules, &word))
        .or_else(|| least(&|word| as_commutator(rules, &word)))
        .unwrap_or_else(|| least_rotation(relator))
}

/// The word with its positive letters first, if commutations can bring them there.
fn as_equation(rules: &Rules, word: &[i32]) -> Option<Word> {
    let mut positive = Word::new();
    let mut negative = Word::new();
    for &letter in word {
        if letter < 0 {
            negative.push(letter);
        } else if negative.iter().all(|&other| rules.commute(index(letter), index(other))) {
            positive.push(letter);
        } else {
            return None;
        }
    }
    (!positive.is_empty()).then(|| [positive, negative].concat())
}

/// The word as the commutator of two parts of its first half, of which the first is short.
fn as_commutator(rules: &Rules, word: &[i32]) -> Option<Word> {
    let half = &word[..word.len() / 2];
    (1..=half.len() / 2).find_map(|cut| {
        let candidate = commutator(&half[..cut], &half[cut..]);
        let quotient = [&candidate, &inverse(word)[..]].concat();
        rules.reduced(&quotient).is_empty().then_some(candidate)
    })
}
