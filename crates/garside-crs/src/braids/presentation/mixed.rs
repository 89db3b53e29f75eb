//! Mixed braid groups: the braids that keep each of some blocks of neighbouring strands.
//!
//! The generators are the crossings within blocks, and then for each two blocks the loop of the
//! first strand of the later one round the last strand of the earlier one. A mixed braid group of
//! the annulus is one of the disc whose first block is a single strand, the axis.

use garside_centralizer::presentation::word::{
    Word, append, braid_relator, bytes, commutator, conjugate, index, inverse, letter, product,
};
use garside_core::{Budget, Result};

/// The blocks of a mixed braid group. Strands and blocks count from 0.
pub(in crate::braids) struct Mixed {
    /// The first strand of each block, and then the number of strands.
    starts: Vec<usize>,
    /// The block of each strand.
    blocks: Vec<usize>,
}

impl Mixed {
    /// With a block for each run of equal colours, after one for the axis if there is one.
    pub(in crate::braids) fn new(has_axis: bool, colours: &[usize]) -> Self {
        let mut mixed = Self { starts: vec![0], blocks: Vec::new() };
        let runs = colours.chunk_by(|a, b| a == b).map(<[usize]>::len);
        for (block, size) in has_axis.then_some(1).into_iter().chain(runs).enumerate() {
            mixed.blocks.resize(mixed.blocks.len() + size, block);
            mixed.starts.push(mixed.blocks.len());
        }
        mixed
    }

    pub(super) fn block_count(&self) -> usize {
        self.starts.len() - 1
    }

    pub(super) fn block_of(&self, strand: usize) -> usize {
        self.blocks[strand]
    }

    pub(super) fn size(&self, block: usize) -> usize {
        self.starts[block + 1] - self.starts[block]
    }

    pub(super) fn first(&self, block: usize) -> usize {
        self.starts[block]
    }

    fn last(&self, block: usize) -> usize {
        self.starts[block + 1] - 1
    }

    /// The strands that have the next one in their block.
    fn crossings(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.blocks.len() - 1).filter(|&i| self.blocks[i] == self.blocks[i + 1])
    }

    /// The letter that crosses the strands i and i + 1 of one block.
    pub(super) fn crossing(&self, i: usize) -> i32 {
        letter(i - self.blocks[i])
    }

    /// The letter of the loop between the blocks b < c.
    fn link(&self, b: usize, c: usize) -> i32 {
        letter(self.blocks.len() - self.block_count() + c * (c - 1) / 2 + b)
    }

    /// The crossings that take the strand `from` down to `to`, within a block.
    fn descent(&self, from: usize, to: usize) -> Word {
        (to..from).rev().map(|i| self.crossing(i)).collect()
    }

    /// Artin's generator Aᵢⱼ = σⱼ₋₁⋯σᵢ₊₁·σᵢ²·σᵢ₊₁⁻¹⋯σⱼ₋₁⁻¹ of the pure braids, for i < j.
    fn pure(&self, i: usize, j: usize) -> Word {
        let (b, c) = (self.blocks[i], self.blocks[j]);
        if b == c {
            return conjugate(&[self.crossing(i); 2], &inverse(&self.descent(j, i + 1)));
        }
        let from_first = conjugate(&[self.link(b, c)], &self.descent(self.last(b), i));
        conjugate(&from_first, &inverse(&self.descent(j, self.first(c))))
    }

    /// Generators for the braids that fix the first strand of `block`: those of the mixed braid
    /// group in which that strand is a block of its own.
    pub(super) fn stabilizer(&self, block: usize) -> Vec<Word> {
        let fixed = self.first(block);
        let others = self.crossings().filter(|&i| i != fixed);
        let mut generators = Vec::from_iter(others.map(|i| vec![self.crossing(i)]));
        let mut starts = self.starts.clone();
        if self.size(block) > 1 {
            starts.insert(block + 1, fixed + 1);
        }
        for later in 1..starts.len() - 1 {
            for after_earlier in &starts[1..=later] {
                generators.push(self.pure(after_earlier - 1, starts[later]));
            }
        }
        generators
    }

    /// A complete set of relators.
    ///
    /// The group is a semidirect product: the earlier blocks act on the braids of the last block
    /// in the disc without their strands. Those have Lambropoulou's presentation, on the crossings
    /// and the loops aᵢ of the first strand round each earlier strand i, and the action on the aᵢ is
    /// Artin's. Of relations that crossings conjugate to one another, one is listed.
    pub(super) fn relators(&self, budget: &Budget) -> Result<Vec<Word>> {
        let mut relators = Vec::new();
        let mut memory = 0;
        let mut add = |relator: Word| {
            memory += bytes(&relator);
            relators.push(relator);
            budget.check(0, memory)
        };
        for j in self.crossings() {
            for i in self.crossings().take_while(|&i| i < j) {
                let length = if i + 1 == j { 3 } else { 2 };
                add(braid_relator(&[self.crossing(i)], &[self.crossing(j)], length))?;
            }
        }
        for c in 0..self.block_count() {
            for b in 0..c {
                for i in self.crossings() {
                    let length = if i + 1 == self.last(b) || i == self.first(c) { 4 } else { 2 };
                    add(braid_relator(&[self.crossing(i)], &[self.link(b, c)], length))?;
                }
                for d in c + 1..self.block_count() {
                    self.action_on_loops(b, c, d, &mut add)?;
                }
            }
            if self.size(c) > 1 {
                self.nested_loops(c, &mut add)?;
            }
        }
        Ok(relators)
    }

    /// The loops of the first two strands of block d commute where one lies within the other.
    fn nested_loops(&self, d: usize, add: &mut dyn FnMut(Word) -> Result<()>) -> Result<()> {
        let first = self.first(d);
        for c in 0..d {
            let inner = self.pure(self.last(c), first);
            let neighbour = (self.size(c) > 1).then(|| self.last(c) - 1);
            for outer in (0..c).map(|b| self.last(b)).chain(neighbour) {
                add(commutator(&inner, &self.pure(outer, first + 1)))?;
            }
        }
        Ok(())
    }

    /// How the loop between the blocks b and c conjugates the loops of block d, for b < c < d.
    fn action_on_loops(
        &self,
        b: usize,
        c: usize,
        d: usize,
        add: &mut dyn FnMut(Word) -> Result<()>,
    ) -> Result<()> {
        let (p, q) = (self.last(b), self.first(c));
        let a = |i: usize| self.pure(i, self.first(d));
        let link = [self.link(b, c)];
        // The full twist of three strands is central among them.
        add(commutator(&link, &product(&[(&a(p), 1), (&a(q), 1)])))?;
        add(commutator(&a(q), &product(&[(&link, 1), (&a(p), 1)])))?;
        let neighbour = (self.size(b) > 1).then(|| p - 1);
        for i in (0..d).map(|e| self.last(e)).chain(neighbour).filter(|&i| i != p && i != q) {
            // A loop that would cross the link passes the strand q on its other side.
            let clear = if p < i && i < q { conjugate(&a(i), &a(q)) } else { a(i) };
            add(commutator(&link, &clear))?;
        }
        Ok(())
    }

    /// A braid of the group, from Artin's generators to these, after Reidemeister and Schreier.
    ///
    /// Each coset has the simple braid in which no two strands of a block cross. There an earlier
    /// strand always passes over a later one, so only a crossing of the other kind leaves a loop.
    pub(super) fn rewritten(&self, braid: &[i32], budget: &Budget) -> Result<Word> {
        let mut strands = Vec::from_iter(0..self.blocks.len());
        let mut positions = strands.clone();
        let mut word = Word::new();
        for &crossing in braid {
            let (at, sign) = (index(crossing), crossing.signum());
            let (left, right) = (strands[at], strands[at + 1]);
            if self.blocks[left] == self.blocks[right] {
                append(&mut word, &[self.crossing(left)], sign.into());
                continue;
            }
            if (left > right) == (sign > 0) {
                let (p, q) = (left.min(right), left.max(right));
                let mut detour = Word::new();
                for between in (p + 1..q).filter(|&between| positions[between] < at) {
                    append(&mut detour, &self.pure(between, q), 1);
                }
                append(&mut word, &conjugate(&self.pure(p, q), &detour), sign.into());
                budget.check(0, bytes(&word))?;
            }
            strands.swap(at, at + 1);
            positions.swap(left, right);
        }
        Ok(word)
    }
}
