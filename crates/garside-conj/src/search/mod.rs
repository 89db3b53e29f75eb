//! The one breadth-first search. It sees vertices and labels only as packed bytes.

mod moves;
mod store;
mod summit;
mod tuples;

use garside_core::{Budget, Result};

pub(crate) use self::moves::Moves;
use self::moves::{Move, Round};
pub(crate) use self::store::Store;
pub(crate) use self::summit::{Packing, SummitSpace};
pub(crate) use self::tuples::TupleSpace;
use crate::orbit::Shift;
use crate::parallel;

/// The bytes of moves after which the budget is asked again: some tens of small vertices, so that
/// reading the clock costs under one percent.
const CHECK_AFTER: usize = 1024;
/// Threads join in once this many vertices wait. Half of them make a round, of four tasks or more.
const PARALLEL_FROM: usize = 256;

/// A connected graph, given by the moves from each vertex.
pub(crate) trait Space: Sync {
    /// Working memory for one thread.
    fn expander<'a>(&'a self, budget: &'a Budget) -> Box<dyn Expander + 'a>;

    /// Whether there are [`Expander::symmetries`].
    fn has_symmetries(&self) -> bool {
        false
    }
}

pub(crate) trait Expander: Send {
    /// Adds the moves by minimal simple elements.
    fn arrows(&mut self, source: u32, vertex: &[u8], moves: &mut Moves) -> Result<()>;

    /// Adds moves that permute the vertices and carry arrows to arrows. Of all the vertices that
    /// they connect, only one needs its arrows computed.
    fn symmetries(&mut self, _source: u32, _vertex: &[u8], _moves: &mut Moves) {}
}

/// Which moves a search remembers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Record {
    Nothing,
    /// The one that found each vertex; the vertex i + 1 is the target of the edge i.
    Tree,
    Everything,
}

/// A remembered move.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    pub(crate) source: u32,
    pub(crate) target: u32,
    pub(crate) shift: Shift,
    pub(crate) in_tree: bool,
    /// Where the label starts in [`Search::labels`].
    pub(crate) label: usize,
}

/// Recognizes the vertex at which a search ends early.
pub(crate) type Goal<'a> = &'a (dyn Fn(&[u8]) -> bool + Sync);

/// A search and its result.
pub(crate) struct Search<'a> {
    pub(crate) store: Store,
    /// The elements that the stored vertices stand for.
    pub(crate) size: u64,
    pub(crate) edges: Vec<Edge>,
    pub(crate) labels: Vec<u8>,
    record: Record,
    /// The bytes that the caller will spend on each edge and on each vertex.
    pub(crate) surcharge: [u64; 2],
    /// With symmetries, the first vertex of each orbit. Without, all vertices lead.
    leaders: Option<Vec<u32>>,
    goal: Option<Goal<'a>>,
    /// The goal's index, once it is found.
    pub(crate) found: Option<u32>,
    next_check: u64,
}

impl<'a> Search<'a> {
    /// A search from `root`, which stands for `size` elements. It ends early at `goal`.
    pub(crate) fn new(root: &[u8], size: u64, record: Record, goal: Option<Goal<'a>>) -> Self {
        let mut store = Store::default();
        store.insert(root, store::hash(root));
        let found = goal.is_some_and(|goal| goal(root)).then_some(0);
        let (edges, labels, surcharge) = (Vec::new(), Vec::new(), [0; 2]);
        Self {
            store,
            size,
            edges,
            labels,
            record,
            surcharge,
            leaders: None,
            goal,
            found,
            next_check: 0,
        }
    }

    pub(crate) fn run(&mut self, space: &dyn Space, budget: &Budget) -> Result<()> {
        if self.found.is_some() {
            return Ok(());
        }
        let mut worker =
            Worker { expander: space.expander(budget), moves: Moves::default(), budget };
        if space.has_symmetries() {
            self.leaders = Some(Vec::new());
            self.complete_orbit(0, &mut worker)?;
        }
        let (mut done, mut unchecked, mut moves) = (0, CHECK_AFTER, Moves::default());
        while done < self.leader_count() && self.found.is_none() {
            let waiting = self.leader_count() - done;
            if waiting >= PARALLEL_FROM && parallel::has_threads() {
                parallel::in_pool(&mut || self.run_in_parallel(space, &mut done, &mut worker))?;
            } else {
                let source = self.leader(done);
                moves.clear();
                let expanded = worker.expander.arrows(source, self.store.get(source), &mut moves);
                // Reading the clock can take as long as a small vertex does.
                unchecked += moves.bytes.len() + 16;
                if expanded.is_err() || unchecked > CHECK_AFTER {
                    unchecked = 0;
                    self.check(budget)?;
                }
                expanded?;
                self.enter_arrows(&moves, &mut worker)?;
                done += 1;
            }
        }
        if self.found.is_none() { self.check(budget) } else { Ok(()) }
    }

    fn leader_count(&self) -> usize {
        self.leaders.as_ref().map_or(self.store.len(), Vec::len)
    }

    fn leader(&self, index: usize) -> u32 {
        self.leaders.as_ref().map_or(index as u32, |leaders| leaders[index])
    }

    /// Expands one round of leaders while the moves of the last round are entered, until few wait.
    /// The order of entry is that of a single thread. `done` counts the leaders.
    fn run_in_parallel(
        &mut self,
        space: &dyn Space,
        done: &mut usize,
        worker: &mut Worker<'_>,
    ) -> Result<()> {
        let (budget, mut next, mut last) = (worker.budget, Round::default(), Round::default());
        loop {
            let waiting = self.leader_count() - *done;
            let count = if waiting >= PARALLEL_FROM { (waiting / 2).min(Round::MOST) } else { 0 };
            next.set((*done..*done + count).map(|index| self.leader(index)), &self.store);
            *done += count;
            let reached = (self.size, self.memory());
            let mut enter = || last.moves().try_for_each(|moves| self.enter_arrows(moves, worker));
            let (entered, expanded) =
                parallel::join(budget, &mut enter, &mut || next.expand(space, reached, budget));
            entered?;
            if count == 0 || self.found.is_some() {
                return Ok(());
            }
            expanded?;
            std::mem::swap(&mut next, &mut last);
        }
    }

    fn enter_arrows(&mut self, moves: &Moves, worker: &mut Worker<'_>) -> Result<()> {
        for entry in &moves.entries {
            if self.found.is_some() {
                break;
            }
            if self.enter(entry, &moves.bytes, worker.budget)? && self.leaders.is_some() {
                self.complete_orbit(self.store.len() as u32 - 1, worker)?;
            }
        }
        Ok(())
    }

    /// Enters all that the symmetries reach from `leader`, the newest vertex.
    fn complete_orbit(&mut self, leader: u32, worker: &mut Worker<'_>) -> Result<()> {
        self.leaders.get_or_insert_default().push(leader);
        let mut source = leader;
        while (source as usize) < self.store.len() && self.found.is_none() {
            worker.moves.clear();
            worker.expander.symmetries(source, self.store.get(source), &mut worker.moves);
            for entry in &worker.moves.entries {
                self.enter(entry, &worker.moves.bytes, worker.budget)?;
            }
            source += 1;
        }
        Ok(())
    }

    /// Returns whether the target is new.
    fn enter(&mut self, entry: &Move, bytes: &[u8], budget: &Budget) -> Result<bool> {
        let vertex = &bytes[entry.cuts[0]..entry.cuts[1]];
        let (target, new) = self.store.insert(vertex, entry.hash);
        if self.record == Record::Everything || (new && self.record == Record::Tree) {
            let (source, shift, label) = (entry.source, entry.shift, self.labels.len());
            self.edges.push(Edge { source, target, shift, in_tree: new, label });
            self.labels.extend_from_slice(&bytes[entry.cuts[1]..entry.cuts[2]]);
        }
        if new {
            self.size += entry.size;
            if self.goal.is_some_and(|goal| goal(vertex)) {
                self.found = Some(target);
            } else if self.store.len() as u64 >= self.next_check
                || self.size > budget.max_vertices()
            {
                // The limit on vertices is met at the same move on any number of threads.
                self.next_check = self.store.len() as u64 + 64;
                self.store.check_room()?;
                self.check(budget)?;
            }
        }
        Ok(new)
    }

    fn memory(&self) -> u64 {
        let edges = self.edges.len() as u64 * (size_of::<Edge>() as u64 + self.surcharge[0]);
        let vertices = self.store.len() as u64 * self.surcharge[1];
        self.store.memory() + self.labels.len() as u64 + edges + vertices
    }

    fn check(&self, budget: &Budget) -> Result<()> {
        budget.check(self.size, self.memory())
    }

    /// The tree's edges from the root to `vertex`, in a search that records the tree alone.
    pub(crate) fn path_to(&self, mut vertex: u32) -> Vec<Edge> {
        let mut path = Vec::new();
        while vertex > 0 {
            path.push(self.edges[vertex as usize - 1]);
            vertex = path[path.len() - 1].source;
        }
        path.reverse();
        path
    }
}

/// The calling thread's working memory.
struct Worker<'a> {
    expander: Box<dyn Expander + 'a>,
    moves: Moves,
    budget: &'a Budget,
}
