//! Tietze moves on the presentation that a collapse leaves.

use std::cmp::Reverse;

use garside_core::{Budget, Result};
use hashbrown::HashSet;

use super::cells::Cells;
use super::collapse::{Collapse, STRIDE};
use super::history::{History, Move};
use crate::presentation::word::{
    Word, append, cyclic_core, index, letter, solved, sort_distinct, substituted,
};

/// A longer relator hardly ever has a generator only once, so it is not looked at here. At worst
/// that keeps a generator too many.
const LONGEST: usize = 200;

/// Drops the chosen arrows that occur once in a relator, and so are products of the others. The
/// one with the longest loop goes first.
pub(super) fn eliminations(
    cells: &Cells,
    collapse: &Collapse,
    lengths: &[u64],
    budget: &Budget,
) -> Result<History> {
    let mut history = History::new(lengths.len());
    if lengths.len() < 2 {
        return Ok(history);
    }
    let mut relators = short_relators(cells, collapse, budget)?;
    let mut counts = vec![0_u32; lengths.len()];
    let mut values: Vec<Word> = (0..lengths.len()).map(|slot| vec![letter(slot)]).collect();
    loop {
        budget.check(0, 0)?;
        let mut best = None;
        for (at, relator) in relators.iter().enumerate() {
            for &letter in relator {
                counts[index(letter)] += 1;
            }
            for (position, &letter) in relator.iter().enumerate() {
                let slot = index(letter);
                if std::mem::take(&mut counts[slot]) == 1 {
                    best =
                        best.max(Some((lengths[slot], slot, Reverse(relator.len()), at, position)));
                }
            }
        }
        let Some((_, slot, _, at, position)) = best else { return Ok(history) };
        values[slot] = solved(&relators[at], position);
        history.slots.retain(|&other| other != slot);
        history.moves.push(Move::Eliminate { slot, value: values[slot].clone() });
        for relator in &mut relators {
            *relator = cyclic_core(&substituted(relator, &values)).to_vec();
        }
        relators.retain(|relator| relator.len() <= LONGEST);
        sort_distinct(&mut relators);
    }
}

/// The spare cells as words in the chosen arrows, each once.
fn short_relators(cells: &Cells, collapse: &Collapse, budget: &Budget) -> Result<Vec<Word>> {
    let mut words: Vec<Option<Word>> = vec![Some(Word::new()); cells.arrow_count()];
    let rewritten = |words: &[Option<Word>], path: &[i32]| {
        let mut word = Word::new();
        for &letter in path {
            append(&mut word, words[index(letter)].as_ref()?, letter.signum().into());
        }
        (word.len() <= LONGEST).then_some(word)
    };
    for (slot, &arrow) in collapse.chosen.iter().enumerate() {
        words[arrow] = Some(vec![letter(slot)]);
    }
    for portion in collapse.derived.chunks(STRIDE) {
        budget.check(0, 0)?;
        for &(arrow, cell) in portion {
            words[arrow] = rewritten(&words, &cells.expression(arrow, cell));
        }
    }
    let mut distinct = HashSet::new();
    for portion in collapse.spare.chunks(STRIDE) {
        budget.check(0, 0)?;
        for word in portion.iter().filter_map(|&cell| rewritten(&words, cells.get(cell))) {
            let core = cyclic_core(&word);
            if !core.is_empty() && !distinct.contains(core) {
                distinct.insert(core.to_vec());
            }
        }
    }
    let mut relators = Vec::from_iter(distinct);
    sort_distinct(&mut relators);
    Ok(relators)
}
