//! The cells of a summit graph.
//!
//! Two arrows from one vertex continue to two paths with the same product: their least common
//! multiple among the conjugators that stay in the set. These cells are all the relations.
//! A path is a word whose generators are the arrows.

use garside_conj::Arrow;
use garside_core::{Budget, Error, Garside, Result};

use super::LeastConjugator;
use crate::presentation::word::{Word, index, letter, solved};

/// What a letter and a cell take, here and in the lists of a collapse.
const LETTER_BYTES: usize = 16;
const CELL_BYTES: usize = 32;

/// Finds the paths that spell a conjugator, among arrows that are sorted by source.
pub(crate) struct Paths {
    /// The first arrow from each vertex, and the number of arrows.
    first: Vec<usize>,
    /// An atom that each label starts with, which rules out most labels at little cost.
    atoms: Vec<usize>,
}

impl Paths {
    pub(crate) fn new<G: Garside>(g: &G, arrows: &[Arrow<G::Simple>]) -> Self {
        let mut first = vec![0];
        for from in arrows.chunk_by(|a, b| a.source == b.source) {
            first.push(first[first.len() - 1] + from.len());
        }
        let atoms = arrows.iter().map(|arrow| g.next_atom(&arrow.label, 0).unwrap_or(0)).collect();
        Self { first, atoms }
    }

    /// An arrow from `vertex` whose label is a prefix of `s`.
    pub(crate) fn first_arrow<G: Garside>(
        &self,
        g: &G,
        arrows: &[Arrow<G::Simple>],
        vertex: usize,
        s: &G::Simple,
    ) -> Option<usize> {
        (self.first[vertex]..self.first[vertex + 1])
            .find(|&at| g.starts_with(s, self.atoms[at]) && g.is_prefix(&arrows[at].label, s))
    }

    /// Appends a path that starts with `arrow` and has the product `s`. Returns false, after a
    /// part of the way, if `s` leaves the set.
    pub(crate) fn follow<G: Garside>(
        &self,
        g: &G,
        arrows: &[Arrow<G::Simple>],
        mut arrow: usize,
        s: &G::Simple,
        path: &mut Word,
    ) -> bool {
        let mut rest = s.clone();
        loop {
            path.push(letter(arrow));
            rest = g.left_quotient(&arrows[arrow].label, &rest);
            if g.is_identity(&rest) {
                return true;
            }
            match self.first_arrow(g, arrows, arrows[arrow].target, &rest) {
                Some(next) => arrow = next,
                None => return false,
            }
        }
    }
}

/// Closed paths whose image is 1.
pub(crate) struct Cells {
    arrow_count: usize,
    letters: Word,
    starts: Vec<usize>,
}

impl Cells {
    /// `arrows` are sorted by source.
    pub(super) fn new<G: Garside>(
        g: &G,
        arrows: &[Arrow<G::Simple>],
        least: &mut LeastConjugator<'_, G::Simple>,
        budget: &Budget,
    ) -> Result<Self> {
        let paths = Paths::new(g, arrows);
        let mut cells = Self { arrow_count: arrows.len(), letters: Vec::new(), starts: vec![0] };
        for (s, arrow) in arrows.iter().enumerate() {
            let memory = LETTER_BYTES * cells.letters.len() + CELL_BYTES * cells.starts.len();
            budget.check(paths.first.len() as u64 - 1, memory as u64)?;
            for (t, other) in arrows[..s].iter().enumerate().skip(paths.first[arrow.source]) {
                let letters = &mut cells.letters;
                let mut diagonal = g.join(&arrow.label, &other.label);
                let start = letters.len();
                if !paths.follow(g, arrows, s, &diagonal, letters) {
                    letters.truncate(start);
                    diagonal = least(arrow.source, &diagonal)?;
                    paths.follow(g, arrows, s, &diagonal, letters);
                }
                let middle = letters.len();
                if !paths.follow(g, arrows, t, &diagonal, letters) {
                    return Err(Error::internal("a conjugator is no product of minimal ones"));
                }
                cells.close(middle);
            }
        }
        Ok(cells)
    }

    /// Ends a cell, whose second path starts at `middle` and is followed backwards.
    fn close(&mut self, middle: usize) {
        self.letters[middle..].reverse();
        for letter in &mut self.letters[middle..] {
            *letter = -*letter;
        }
        self.starts.push(self.letters.len());
    }

    pub(crate) fn arrow_count(&self) -> usize {
        self.arrow_count
    }

    pub(super) fn count(&self) -> usize {
        self.starts.len() - 1
    }

    pub(crate) fn get(&self, cell: usize) -> &[i32] {
        &self.letters[self.starts[cell]..self.starts[cell + 1]]
    }

    /// The path whose product is the arrow, by a cell in which it occurs once.
    pub(crate) fn expression(&self, arrow: usize, cell: usize) -> Word {
        let cell = self.get(cell);
        solved(cell, cell.iter().position(|&letter| index(letter) == arrow).unwrap_or(0))
    }
}
