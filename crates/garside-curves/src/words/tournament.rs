//! A tournament among the generators, which knows the one with the greatest score.

/// The tree ends in this many nodes, whose greatest is found sooner in registers.
const FINALISTS: usize = 8;

#[derive(Debug)]
pub(super) struct Tournament {
    /// A binary tree in which node k has the children 2k and 2k + 1. An entry is
    /// a score followed by a generator's index.
    nodes: Vec<u64>,
    pub(super) index_bits: u32,
}

impl Tournament {
    /// All scores start at 0. They must leave `index_bits` bits free.
    pub(super) fn new(generators: usize) -> Self {
        let index_bits = generators.max(2).next_power_of_two().ilog2();
        Self { nodes: vec![0; 2 * FINALISTS.max(1 << index_bits)], index_bits }
    }

    /// Renews the scores of generator `i`, from 0, and of its neighbours, among `generators`.
    #[inline]
    pub(super) fn renew(
        &mut self,
        i: usize,
        generators: usize,
        mut score: impl FnMut(usize) -> u64,
    ) {
        let leaves = self.nodes.len() / 2;
        let (before, after) = (i.saturating_sub(1), (i + 1).min(generators - 1));
        for j in [before, i, after] {
            self.nodes[leaves + j] = score(j) << self.index_bits | j as u64;
        }
        let (mut left, mut right) = (leaves + before, leaves + after);
        while left >= 2 * FINALISTS {
            left /= 2;
            right /= 2;
            self.nodes[left] = self.nodes[2 * left].max(self.nodes[2 * left + 1]);
            self.nodes[right] = self.nodes[2 * right].max(self.nodes[2 * right + 1]);
        }
    }

    /// Sets all scores.
    pub(super) fn fill(&mut self, generators: usize, mut score: impl FnMut(usize) -> u64) {
        let leaves = self.nodes.len() / 2;
        for j in 0..generators {
            self.nodes[leaves + j] = score(j) << self.index_bits | j as u64;
        }
        for node in (FINALISTS..leaves).rev() {
            self.nodes[node] = self.nodes[2 * node].max(self.nodes[2 * node + 1]);
        }
    }

    /// The last generator with the greatest score, and that score, unless it is 0.
    #[inline]
    pub(super) fn winner(&self) -> Option<(usize, u64)> {
        let finalists = &self.nodes[FINALISTS..2 * FINALISTS];
        let halves: [u64; 4] = std::array::from_fn(|k| finalists[k].max(finalists[k + 4]));
        let best = halves[0].max(halves[1]).max(halves[2].max(halves[3]));
        let score = best >> self.index_bits;
        (score > 0).then_some((best as usize & ((1 << self.index_bits) - 1), score))
    }
}
