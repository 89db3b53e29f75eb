//! A tournament among the generators, which knows the one with the greatest score.

#[derive(Debug)]
pub(super) struct Tournament {
    /// A binary tree with its root at 1. An entry is a score followed by a generator's index.
    nodes: Vec<u64>,
    pub(super) index_bits: u32,
}

impl Tournament {
    /// All scores start at 0. They must leave `index_bits` bits free.
    pub(super) fn new(generators: usize) -> Self {
        let index_bits = generators.max(2).next_power_of_two().ilog2();
        Self { nodes: vec![0; 2 << index_bits], index_bits }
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
        while left > 1 {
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
        for node in (1..leaves).rev() {
            self.nodes[node] = self.nodes[2 * node].max(self.nodes[2 * node + 1]);
        }
    }

    /// The last generator with the greatest score, and that score, unless it is 0.
    #[inline]
    pub(super) fn winner(&self) -> Option<(usize, u64)> {
        let score = self.nodes[1] >> self.index_bits;
        (score > 0).then_some((self.nodes[1] as usize & (self.nodes.len() / 2 - 1), score))
    }
}
