//! From many generators to few and short ones. Every step keeps the subgroup.

mod abelian;
mod cells;
mod collapse;
mod history;
mod nielsen;
mod rank_two;
mod tietze;

use garside_conj::Arrow;
use garside_core::support::{sort_by_key, sorted_indices};
use garside_core::{Budget, Element, Garside, Result};
use garside_graph::LoopImages;

use self::cells::Cells;
pub(crate) use self::cells::Paths;
use self::collapse::{Collapse, Link};
pub use self::history::History;
pub(crate) use self::nielsen::nielsen_reduced;
pub(crate) use self::rank_two::RankTwo;

/// Nielsen moves try all pairs, and most of a long list reduces to 1 against the short generators.
/// So it enters in portions of this many, or of as many as have stayed.
const PORTION: usize = 16;

/// The least conjugator into the set above a simple element, at the vertex with this index.
pub(crate) type LeastConjugator<'a, S> = dyn FnMut(usize, &S) -> Result<S> + 'a;

/// A graph with its cells, and how some generators come from the loops of its chosen arrows.
pub(crate) struct Complex {
    pub(crate) cells: Cells,
    pub(crate) collapse: Collapse,
    pub(crate) history: History,
}

/// A set that generates the same subgroup, with no more elements, and the shortest first.
///
/// Generators are multiplied and conjugated by one another while that shortens them, and dropped
/// when they become trivial. The result need not be the smallest set.
///
/// # Errors
/// If the budget runs out.
pub fn small_generating_set<G: Garside>(
    g: &G,
    mut generators: Vec<Element<G>>,
    budget: &Budget,
) -> Result<Vec<Element<G>>> {
    if let [a, b] = &mut generators[..] {
        // The longer comes first, as the short cut for generic elements expects.
        if a.word_length(g) < b.word_length(g) {
            std::mem::swap(a, b);
        }
        return nielsen_reduced(g, generators, budget);
    }
    Ok(reduced_among_neighbours(g, generators, usize::MAX, budget)?.0)
}

/// As [`small_generating_set`], with a record of the moves. These stay within each run of
/// `neighbours` generators.
pub fn reduced_among_neighbours<G: Garside>(
    g: &G,
    mut generators: Vec<Element<G>>,
    neighbours: usize,
    budget: &Budget,
) -> Result<(Vec<Element<G>>, History)> {
    let mut history = History::new(generators.len());
    let mut reduced = Vec::new();
    let mut slots = Vec::new();
    for run in std::mem::take(&mut history.slots).chunks(neighbours) {
        let mut waiting = run.to_vec();
        sort_by_key(&mut waiting, |&slot| u128::from(u64::MAX - generators[slot].word_length(g)));
        let mut small = Vec::new();
        while !waiting.is_empty() {
            let portion = PORTION.max(small.len());
            for slot in waiting.split_off(waiting.len().saturating_sub(portion)) {
                small.push(std::mem::take(&mut generators[slot]));
                history.slots.push(slot);
            }
            small = history.nielsen_reduced(g, small, budget)?;
        }
        reduced.append(&mut small);
        slots.append(&mut history.slots);
    }
    let lengths: Vec<u128> = reduced.iter().map(|z| z.word_length(g).into()).collect();
    generators.clear();
    for at in sorted_indices(&lengths) {
        generators.push(std::mem::take(&mut reduced[at]));
        history.slots.push(slots[at]);
    }
    Ok((generators, history))
}

/// Few loops whose images generate those of all loops, for a graph of minimal simple elements.
pub(crate) fn essential_loops<G: Garside>(
    g: &G,
    arrows: &[Arrow<G::Simple>],
    least: &mut LeastConjugator<'_, G::Simple>,
    budget: &Budget,
) -> Result<Vec<Element<G>>> {
    Ok(Complex::new(g, arrows, least, budget)?.0)
}

impl Complex {
    /// The [`essential_loops`], and the complex.
    ///
    /// The cells present the group. They settle nearly all arrows before any loop is multiplied out;
    /// the relations that are left over remove more, and give a basis if the group is abelian.
    pub(crate) fn new<G: Garside>(
        g: &G,
        arrows: &[Arrow<G::Simple>],
        least: &mut LeastConjugator<'_, G::Simple>,
        budget: &Budget,
    ) -> Result<(Vec<Element<G>>, Self)> {
        let cells = Cells::new(g, arrows, least, budget)?;
        let mut links = Vec::with_capacity(arrows.len());
        for &Arrow { source, target, in_tree, ref label, .. } in arrows {
            links.push(Link { source, target, in_tree, letters: g.letter_count(label) });
        }
        let collapse = Collapse::new(&cells, &links, budget)?;
        let mut images = LoopImages::new(g, arrows, |arrow| Element::from_simple(g, &arrow.label));
        let mut loops = Vec::new();
        let mut lengths = Vec::new();
        for &arrow in &collapse.chosen {
            let z = images.image(&arrows[arrow]);
            budget.check(0, images.memory())?;
            lengths.push(z.word_length(g));
            loops.push(z);
        }

        let mut history = tietze::eliminations(&cells, &collapse, &lengths, budget)?;
        let kept = &history.slots;
        let commute =
            |at: usize| kept[..at].iter().all(|&j| loops[kept[at]].commutes_with(g, &loops[j]));
        if kept.len() > 1 && (0..kept.len()).all(commute) {
            history = abelian::moves_to_basis(&cells, &collapse, budget)?;
            abelian::apply(g, &history, &mut loops, budget)?;
        }
        let generators =
            history.slots.iter().map(|&slot| std::mem::take(&mut loops[slot])).collect();
        Ok((generators, Self { cells, collapse, history }))
    }
}
