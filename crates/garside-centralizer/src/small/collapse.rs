//! The arrows that the cells express through others.

use std::collections::VecDeque;

use garside_core::support::sorted_indices;
use garside_core::{Budget, Result};

use super::cells::Cells;
use crate::presentation::word::index;

/// The cells or arrows between two looks at the budget, which take well under a millisecond.
pub(super) const STRIDE: usize = 1024;

/// An arrow, with the length of its label in place of the label.
pub(super) struct Link {
    pub(super) source: usize,
    pub(super) target: usize,
    pub(super) in_tree: bool,
    pub(super) letters: usize,
}

/// An order in which all arrows follow from the tree and a few chosen ones.
pub(crate) struct Collapse {
    pub(crate) chosen: Vec<usize>,
    /// Each arrow with a cell in which it occurs once, among arrows that come before it.
    pub(crate) derived: Vec<(usize, usize)>,
    /// The cells that derive no arrow.
    pub(crate) spare: Vec<usize>,
}

impl Collapse {
    /// Derives what it can. When no cell helps, it chooses the open arrow with the shortest loop.
    pub(super) fn new(cells: &Cells, arrows: &[Link], budget: &Budget) -> Result<Self> {
        let mut known: Vec<bool> = arrows.iter().map(|arrow| arrow.in_tree).collect();
        let arrows_of = |cell: usize| cells.get(cell).iter().map(|&letter| index(letter));
        // For each arrow, a linked list of its occurrences: the cell, and the next entry.
        let mut heads = vec![usize::MAX; arrows.len()];
        let mut occurrences = Vec::new();
        let mut open = vec![0_u32; cells.count()];
        for (cell, open) in open.iter_mut().enumerate() {
            if cell % STRIDE == STRIDE - 1 {
                budget.check(0, 0)?;
            }
            for arrow in arrows_of(cell).filter(|&arrow| !known[arrow]) {
                occurrences.push((cell, std::mem::replace(&mut heads[arrow], occurrences.len())));
                *open += 1;
            }
        }
        let mut ready: VecDeque<usize> =
            (0..cells.count()).filter(|&cell| open[cell] == 1).collect();
        let mut candidates = sorted_indices(&loop_lengths(arrows)).into_iter();

        let mut chosen = Vec::new();
        let mut derived = Vec::new();
        let mut used = vec![false; cells.count()];
        loop {
            let arrow = if let Some(cell) = ready.pop_front() {
                let Some(arrow) = arrows_of(cell).find(|&arrow| !known[arrow]) else { continue };
                derived.push((arrow, cell));
                used[cell] = true;
                arrow
            } else if let Some(arrow) = candidates.find(|&arrow| !known[arrow]) {
                chosen.push(arrow);
                arrow
            } else {
                break;
            };
            if derived.len() % STRIDE == STRIDE - 1 {
                budget.check(0, 0)?;
            }
            known[arrow] = true;
            let mut entry = heads[arrow];
            while let Some(&(cell, next)) = occurrences.get(entry) {
                open[cell] -= 1;
                if open[cell] == 1 {
                    ready.push_back(cell);
                }
                entry = next;
            }
        }
        let spare = (0..cells.count()).filter(|&cell| !used[cell]).collect();
        Ok(Self { chosen, derived, spare })
    }
}

/// The letters of the loop through each arrow, along the tree.
fn loop_lengths(arrows: &[Link]) -> Vec<u128> {
    let mut depths = vec![0];
    let mut lengths = Vec::with_capacity(arrows.len());
    for arrow in arrows {
        let depth = depths[arrow.source] + arrow.letters;
        if arrow.in_tree {
            depths.push(depth);
        }
        lengths.push((depth + depths[arrow.target]) as u128);
    }
    lengths
}
