//! The moves from vertices, and their computation on many threads.

use std::sync::{Mutex, PoisonError};

use garside_core::{Budget, Result};

use super::{CHECK_AFTER, Space, Store, store};
use crate::orbit::Shift;
use crate::parallel;

/// The vertices in one thread's task: some 30 µs of work or more, against 1 µs to hand it out.
const TASK: usize = 32;

/// Moves from some vertices, waiting to be entered.
pub(crate) struct Moves {
    /// For each move, the target and then the label.
    pub(crate) bytes: Vec<u8>,
    pub(super) entries: Vec<Move>,
}

pub(super) struct Move {
    pub(super) source: u32,
    pub(super) hash: u32,
    pub(super) shift: Shift,
    pub(super) size: u64,
    /// Where the target starts, where the label starts, and where it ends.
    pub(super) cuts: [usize; 3],
}

impl Default for Moves {
    fn default() -> Self {
        Self { bytes: Vec::with_capacity(512), entries: Vec::with_capacity(8) }
    }
}

impl Moves {
    /// Ends a move, whose target and then label were just appended to `bytes`.
    /// The target stands for `size` elements.
    pub(crate) fn push(&mut self, source: u32, label_start: usize, shift: Shift, size: u64) {
        let start = self.entries.last().map_or(0, |last| last.cuts[2]);
        let hash = store::hash(&self.bytes[start..label_start]);
        let cuts = [start, label_start, self.bytes.len()];
        self.entries.push(Move { source, hash, shift, size, cuts });
    }

    pub(super) fn clear(&mut self) {
        self.bytes.clear();
        self.entries.clear();
    }
}

/// Copies of some vertices, so that they can be expanded while the store grows, and their moves.
#[derive(Default)]
pub(super) struct Round {
    bytes: Vec<u8>,
    vertices: Vec<(u32, std::ops::Range<usize>)>,
    /// For each task. Those beyond the tasks in use are kept for their memory.
    moves: Vec<Mutex<Moves>>,
}

impl Round {
    pub(super) const MOST: usize = 64 * TASK;

    pub(super) fn set(&mut self, sources: impl Iterator<Item = u32>, store: &Store) {
        self.bytes.clear();
        self.vertices.clear();
        for source in sources {
            let start = self.bytes.len();
            self.bytes.extend_from_slice(store.get(source));
            self.vertices.push((source, start..self.bytes.len()));
        }
    }

    fn tasks(&self) -> usize {
        self.vertices.len().div_ceil(TASK)
    }

    /// Finds the moves of all vertices. `reached` is the search's size and memory.
    pub(super) fn expand(
        &mut self,
        space: &dyn Space,
        reached: (u64, u64),
        budget: &Budget,
    ) -> Result<()> {
        let tasks = self.tasks();
        self.moves.resize_with(self.moves.len().max(tasks), Mutex::default);
        parallel::for_each(tasks, budget, &|task| {
            let vertices = &self.vertices[task * TASK..self.vertices.len().min((task + 1) * TASK)];
            let mut slot = self.moves[task].lock().unwrap_or_else(PoisonError::into_inner);
            // Neighbouring slots share a cache line, so each is filled elsewhere.
            let mut moves =
                std::mem::replace(&mut *slot, Moves { bytes: Vec::new(), entries: Vec::new() });
            let (mut expander, mut checked) = (space.expander(budget), 0);
            moves.clear();
            for (source, range) in vertices {
                if moves.bytes.len() >= checked {
                    checked = moves.bytes.len() + CHECK_AFTER;
                    budget.check(reached.0, reached.1 + (2 * tasks * moves.bytes.len()) as u64)?;
                }
                expander.arrows(*source, &self.bytes[range.clone()], &mut moves)?;
            }
            *slot = moves;
            Ok(())
        })
    }

    /// The moves that [`expand`](Self::expand) found, in order.
    pub(super) fn moves(&mut self) -> impl Iterator<Item = &Moves> {
        let tasks = self.tasks();
        let slots = self.moves[..tasks].iter_mut();
        slots.map(|slot| &*slot.get_mut().unwrap_or_else(PoisonError::into_inner))
    }
}
