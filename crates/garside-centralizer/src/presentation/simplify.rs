//! Fewer and shorter relators for the same group, on the same generators.
//!
//! A relator is only ever replaced by one that is equivalent to it, given the others. So the set
//! stays complete, however little effort is left.

use garside_core::{Budget, Result};
use hashbrown::HashSet;

use super::rules::Rules;
use super::shape::shaped;
use super::word::{Word, bytes, cyclic_core, least_rotation, sort_distinct};

/// The letters compared in one stage, after which it starts no search: a few tenths of a second.
const SEARCH_EFFORT: u64 = 100_000_000;
/// The same for Dehn's algorithm, which removes far more for its cost.
const DEHN_EFFORT: u64 = 500_000_000;
/// The longest relators that the first round admits. Most that are needed are no longer.
const FIRST_LENGTH: usize = 12;

/// How hard a search for a shorter relator tries.
#[derive(Clone, Copy)]
struct Search {
    /// The words that it expands without finding a shorter one.
    patience: usize,
    /// The letters by which it lets a word grow on the way.
    growth: usize,
}

/// For the many relators that come in.
const QUICK: Search = Search { patience: 12, growth: 0 };
/// For the few that stay.
const THOROUGH: Search = Search { patience: 150, growth: 2 };

/// Simplifies `relators` together with those in `rules`. The commutators of two generators come
/// first, and then the others by length.
pub(super) fn simplified(
    mut rules: Rules,
    relators: Vec<Word>,
    budget: &Budget,
) -> Result<Vec<Word>> {
    admit(&mut rules, relators, budget)?;
    prune(&mut rules, QUICK, budget)?;
    prune(&mut rules, THOROUGH, budget)?;
    let mut others = Vec::new();
    for relator in rules.relators() {
        budget.check(0, 0)?;
        others.push(shaped(&rules.commutations, relator));
    }
    sort_distinct(&mut others);
    let mut relators = rules.commutations.relators();
    relators.append(&mut others);
    Ok(relators)
}

/// Adds what is left of each relator after those before it. Long ones wait for a later round: they
/// mostly follow from short ones that are yet to turn up, and as rules they would slow all down.
fn admit(rules: &mut Rules, mut waiting: Vec<Word>, budget: &Budget) -> Result<()> {
    let start = rules.effort();
    let memory = waiting.iter().map(|relator| 4 * bytes(relator)).sum();
    let mut longest = FIRST_LENGTH;
    while !waiting.is_empty() {
        for relator in &mut waiting {
            budget.check(0, memory)?;
            *relator = least_rotation(cyclic_core(relator));
        }
        sort_distinct(&mut waiting);
        for relator in std::mem::take(&mut waiting) {
            if rules.effort() - start > DEHN_EFFORT {
                rules.add(&relator);
                continue;
            }
            let relator = rules.cyclically_dehn_reduced(&relator, budget)?;
            if relator.len() <= longest {
                rules.add(&least_equivalent(rules, relator, QUICK, start, budget)?);
            } else {
                waiting.push(relator);
            }
        }
        longest += longest / 2;
    }
    Ok(())
}

/// Tries each relator against all the others, while that shortens any.
fn prune(rules: &mut Rules, search: Search, budget: &Budget) -> Result<()> {
    let start = rules.effort();
    let mut changed = true;
    while std::mem::take(&mut changed) && rules.effort() - start < SEARCH_EFFORT {
        // The longest go first, so that of two that imply each other the shorter stays.
        rules.sort();
        let count = rules.relators().len();
        for position in (0..count).rev() {
            if rules.effort() - start > DEHN_EFFORT {
                break;
            }
            let relator = rules.remove(position);
            let reduced = rules.cyclically_dehn_reduced(&relator, budget)?;
            let reduced = least_equivalent(rules, reduced, search, start, budget)?;
            changed |= (1..relator.len()).contains(&reduced.len());
            rules.add(if reduced.len() < relator.len() { &reduced } else { &relator });
        }
    }
    Ok(())
}

/// The shortest word equivalent to `relator` that a best-first search finds. The effort counts
/// from `start`.
fn least_equivalent(
    rules: &Rules,
    relator: Word,
    search: Search,
    start: u64,
    budget: &Budget,
) -> Result<Word> {
    let mut seen = HashSet::new();
    let mut open = vec![relator.clone()];
    let mut best = relator;
    let mut idle = 0;
    let mut memory = 0;
    while !best.is_empty() && idle < search.patience && rules.effort() - start < SEARCH_EFFORT {
        budget.check(0, memory)?;
        let Some(next) = (0..open.len()).min_by_key(|&at| open[at].len()) else { break };
        let word = open.remove(next);
        let growth = if word.len() == best.len() { search.growth } else { 0 };
        idle += 1;
        rules.for_each_neighbour(&word, growth, budget, &mut |neighbour| {
            if neighbour.len() < best.len() {
                best.clone_from(&neighbour);
                idle = 0;
                open = vec![neighbour];
                return false;
            }
            if seen.insert(least_rotation(&neighbour)) {
                memory += 2 * bytes(&neighbour);
                open.push(neighbour);
            }
            rules.effort() - start < SEARCH_EFFORT
        })?;
    }
    Ok(best)
}
