//! The prefixes of a word in a presented monoid, by Stephen's procedure.
//!
//! Start from the path that spells the word. Wherever one side of a relation can be read, sew on
//! the other side, and fold edges that share their source and letter. When nothing changes, the
//! vertices are exactly the prefixes. Nothing is assumed of the monoid, not even that it cancels,
//! and the words of an element are never listed.

use super::divisors::{Divisors, NONE};
use super::presentation::{Presentation, Word};
use super::work::{Work, too_many_simples};
use crate::{Error, Monoid, Result};

/// Vertices are made before they are found equal, so there is room for more than the limit.
const MAX_VERTICES: usize = Monoid::MAX_SIMPLES / 2 * 3;
/// A pass starts again from the short prefixes, where vertices are found equal, when the graph has
/// grown by this fraction. Artin monoids then need a sixth more vertices than they keep.
const GROWTH_DIVISOR: usize = 8;
/// A small graph may grow by this many vertices.
const LEAST_GROWTH: usize = 64;
/// What it costs to visit and sort a vertex, in steps along an edge.
const VERTEX_STEPS: usize = 40;

/// The relations of a presentation, by the first letters of their sides. No side is empty.
pub(super) struct Relations<'a> {
    chains: &'a [Vec<Word>],
    sides: Vec<Vec<(usize, &'a [u8])>>,
}

impl<'a> Relations<'a> {
    pub(super) fn new(presentation: &'a Presentation) -> Self {
        let mut sides = vec![Vec::new(); presentation.names.len()];
        for (index, chain) in presentation.chains.iter().enumerate() {
            for side in chain {
                sides[usize::from(side[0])].push((index, &side[..]));
            }
        }
        Self { chains: &presentation.chains, sides }
    }

    /// The prefixes of `word`.
    pub(super) fn divisors(&self, word: &[u8], work: &mut Work<'_>) -> Result<Divisors> {
        if word.len() >= Monoid::MAX_SIMPLES {
            return Err(too_many_simples());
        }
        let mut graph = Graph::new(self.sides.len(), vec![NONE; self.sides.len()]);
        graph.extend(0, word);
        loop {
            self.pass(&mut graph, work)?;
            let changed = graph.changed;
            work.spend(graph.next.len() + VERTEX_STEPS * graph.len(), 2 * graph.bytes())?;
            graph = graph.sorted(work)?;
            let most = if changed { MAX_VERTICES } else { Monoid::MAX_SIMPLES };
            if graph.len() > most {
                return Err(too_many_simples());
            }
            if !changed {
                return Ok(Divisors::new(graph.letters, graph.next));
            }
        }
    }

    /// Applies the relations at each vertex, from the shortest prefix on.
    fn pass(&self, graph: &mut Graph, work: &mut Work<'_>) -> Result<()> {
        let most = graph.len() + graph.len() / GROWTH_DIVISOR + LEAST_GROWTH;
        let mut applied_at = vec![NONE; self.chains.len()];
        let mut vertex = 0;
        while (vertex as usize) < graph.len() {
            for (letter, sides) in self.sides.iter().enumerate() {
                if graph.merged[vertex as usize] != vertex || !graph.has_edge(vertex, letter) {
                    continue;
                }
                for &(chain, side) in sides {
                    if applied_at[chain] == vertex {
                        continue;
                    }
                    let (end, read) = graph.follow(vertex, side);
                    work.spend(read, graph.bytes())?;
                    if read < side.len() {
                        continue;
                    }
                    applied_at[chain] = vertex;
                    for other in &self.chains[chain] {
                        if !std::ptr::eq(&other[..], side) {
                            graph.sew(vertex, other, end);
                            work.spend(other.len(), graph.bytes())?;
                        }
                        if graph.len() > most {
                            return Ok(());
                        }
                    }
                }
            }
            vertex += 1;
        }
        Ok(())
    }
}

/// A graph with at most one edge for each source and letter. Vertex 0 is the empty word.
struct Graph {
    letters: usize,
    next: Vec<u32>,
    /// For each vertex, itself or an earlier one that it was found equal to.
    merged: Vec<u32>,
    changed: bool,
}

impl Graph {
    fn new(letters: usize, next: Vec<u32>) -> Self {
        let merged = (0..(next.len() / letters) as u32).collect();
        Self { letters, next, merged, changed: false }
    }

    fn len(&self) -> usize {
        self.merged.len()
    }

    fn bytes(&self) -> usize {
        size_of::<u32>() * (self.next.len() + self.len())
    }

    fn slot(&self, vertex: u32, letter: usize) -> usize {
        vertex as usize * self.letters + letter
    }

    fn has_edge(&self, vertex: u32, letter: usize) -> bool {
        self.next[self.slot(vertex, letter)] != NONE
    }

    fn find(&mut self, mut vertex: u32) -> u32 {
        while self.merged[vertex as usize] != vertex {
            let above = self.merged[self.merged[vertex as usize] as usize];
            self.merged[vertex as usize] = above;
            vertex = above;
        }
        vertex
    }

    fn step(&mut self, vertex: u32, letter: usize) -> Option<u32> {
        let target = self.next[self.slot(vertex, letter)];
        (target != NONE).then(|| self.find(target))
    }

    /// Reads as much of `word` as there are edges for: the vertex reached, and the letters read.
    fn follow(&mut self, start: u32, word: &[u8]) -> (u32, usize) {
        let mut vertex = self.find(start);
        for (read, &letter) in word.iter().enumerate() {
            match self.step(vertex, letter.into()) {
                Some(target) => vertex = target,
                None => return (vertex, read),
            }
        }
        (vertex, word.len())
    }

    fn link(&mut self, source: u32, letter: u8, target: u32) {
        let slot = self.slot(source, letter.into());
        self.next[slot] = target;
        self.changed = true;
    }

    /// Reads `word`, and makes the vertices that it lacks.
    fn extend(&mut self, start: u32, word: &[u8]) -> u32 {
        let (mut vertex, read) = self.follow(start, word);
        for &letter in &word[read..] {
            let fresh = self.len() as u32;
            self.merged.push(fresh);
            self.next.resize(self.next.len() + self.letters, NONE);
            self.link(vertex, letter, fresh);
            vertex = fresh;
        }
        vertex
    }

    /// Makes `word` lead from `start` to `end`.
    fn sew(&mut self, start: u32, word: &[u8], end: u32) {
        let last = word[word.len() - 1];
        let before = self.extend(start, &word[..word.len() - 1]);
        match self.step(before, last.into()) {
            None => self.link(before, last, end),
            Some(reached) if reached != end => self.merge(reached, end),
            Some(_) => {}
        }
    }

    fn merge(&mut self, first: u32, second: u32) {
        let mut pending = vec![(first, second)];
        while let Some((a, b)) = pending.pop() {
            let [a, b] = [self.find(a), self.find(b)];
            if a == b {
                continue;
            }
            let [kept, gone] = [a.min(b), a.max(b)];
            self.merged[gone as usize] = kept;
            self.changed = true;
            for letter in 0..self.letters {
                match (self.step(kept, letter), self.step(gone, letter)) {
                    (Some(own), Some(other)) => pending.push((own, other)),
                    (None, Some(other)) => self.link(kept, letter as u8, other),
                    (_, None) => {}
                }
            }
        }
    }

    /// The same graph without merged vertices, ordered by the longest word of each.
    fn sorted(mut self, work: &Work<'_>) -> Result<Self> {
        let mut waiting = vec![0_u32; self.len()];
        let mut alive = 0;
        for vertex in 0..self.len() as u32 {
            if self.merged[vertex as usize] == vertex {
                alive += 1;
                for letter in 0..self.letters {
                    if let Some(target) = self.step(vertex, letter) {
                        waiting[target as usize] += 1;
                    }
                }
            }
        }
        let mut order = vec![0];
        let mut numbers = vec![0; self.len()];
        let mut next = Vec::with_capacity(alive * self.letters);
        while let Some(&vertex) = order.get(next.len() / self.letters) {
            for letter in 0..self.letters {
                let target = self.step(vertex, letter);
                next.push(target.unwrap_or(NONE));
                if let Some(target) = target {
                    waiting[target as usize] -= 1;
                    if waiting[target as usize] == 0 {
                        numbers[target as usize] = order.len() as u32;
                        order.push(target);
                    }
                }
            }
        }
        if order.len() < alive {
            return Err(self.cycle(work));
        }
        for target in next.iter_mut().filter(|target| **target != NONE) {
            *target = numbers[*target as usize];
        }
        Ok(Self::new(self.letters, next))
    }

    /// The error for a graph with a cycle, which a depth-first search finds.
    fn cycle(&mut self, work: &Work<'_>) -> Error {
        const DONE: u32 = NONE - 1;
        let mut depths = vec![NONE; self.len()];
        let mut path = vec![(0, 0)];
        depths[0] = 0;
        while let Some((vertex, letter)) = path.pop() {
            if letter == self.letters {
                depths[vertex as usize] = DONE;
                continue;
            }
            path.push((vertex, letter + 1));
            let Some(target) = self.step(vertex, letter) else { continue };
            match depths[target as usize] {
                DONE => {}
                NONE => {
                    depths[target as usize] = path.len() as u32;
                    path.push((target, 0));
                }
                depth => {
                    let word: Word = path.iter().map(|&(_, after)| (after - 1) as u8).collect();
                    let words = [&word[..], &word[..depth as usize]];
                    return work.broken("it does not cancel on the left", "{} = {}", &words);
                }
            }
        }
        Error::internal("the prefixes of a word have neither an order nor a cycle")
    }
}
