//! The braids of tubes that extend to the centralizer, and how they permute the orbits of tubes.

use garside_centralizer::presentation::word::{Word, commutator, letter, product};
use garside_core::{Budget, Result};

use super::mixed::Mixed;
use super::structure::Structure;

/// A group that acts on the orbits of tubes. A *class* is an orbit of that action, and is named by
/// one of its orbits of tubes, its *base*.
pub(in crate::braids) enum Quotient {
    /// For a periodic tubular braid.
    Mixed {
        group: Mixed,
        /// The orbit that each strand stands for. The axis need not have one.
        orbits: Vec<Option<usize>>,
    },
    /// ℤ², for a pseudo-Anosov one: where each of its two generators takes each orbit.
    Plane([Vec<usize>; 2]),
}

impl Quotient {
    /// The base of each class.
    pub(in crate::braids) fn bases(&self) -> Vec<usize> {
        match self {
            Self::Mixed { group, orbits } => {
                (0..group.block_count()).filter_map(|block| orbits[group.first(block)]).collect()
            }
            Self::Plane([images, _]) => {
                let mut seen = vec![false; images.len()];
                let mut bases = Vec::new();
                for base in 0..images.len() {
                    if !seen[base] {
                        bases.push(base);
                        for (orbit, _) in self.class(base) {
                            seen[orbit] = true;
                        }
                    }
                }
                bases
            }
        }
    }

    /// The orbits in the class of `base`, which comes first, each with a word that takes it there.
    pub(super) fn class(&self, base: usize) -> Vec<(usize, Word)> {
        let mut class = vec![(base, Word::new())];
        match self {
            Self::Mixed { group, orbits } => {
                let block = block_of(group, orbits, base);
                let mut word = Word::new();
                for strand in (group.first(block)..).take(group.size(block) - 1) {
                    word.push(group.crossing(strand));
                    class.extend(orbits[strand + 1].map(|orbit| (orbit, word.clone())));
                }
            }
            Self::Plane(images) => {
                let mut next = 0;
                while let Some((orbit, word)) = class.get(next).cloned() {
                    for (generator, images) in images.iter().enumerate() {
                        if class.iter().all(|(known, _)| *known != images[orbit]) {
                            class.push((images[orbit], [&word[..], &[letter(generator)]].concat()));
                        }
                    }
                    next += 1;
                }
            }
        }
        class
    }

    /// Generators for the elements that fix `base`.
    pub(super) fn stabilizer(&self, base: usize) -> Vec<Word> {
        let images = match self {
            Self::Mixed { group, orbits } => {
                return group.stabilizer(block_of(group, orbits, base));
            }
            Self::Plane(images) => images,
        };
        // Schreier's lemma.
        let class = self.class(base);
        let mut generators = Vec::new();
        for (orbit, out) in &class {
            for (generator, images) in images.iter().enumerate() {
                let back = class.iter().filter(|(image, _)| *image == images[*orbit]);
                generators.extend(
                    back.map(|(_, back)| {
                        product(&[(out, 1), (&[letter(generator)], 1), (back, -1)])
                    }),
                );
            }
        }
        generators
    }

    /// Words that take `other`, a base, to the orbits of its class other than `base`: to one at
    /// least of those that the stabilizer of `base` takes to one another.
    pub(super) fn partners(&self, base: usize, other: usize) -> Vec<Word> {
        let class = self.class(other).into_iter().filter(|(orbit, _)| *orbit != base);
        let enough = if matches!(self, Self::Mixed { .. }) { 1 } else { usize::MAX };
        class.take(enough).map(|(_, word)| word).collect()
    }

    pub(super) fn relators(&self, budget: &Budget) -> Result<Vec<Word>> {
        match self {
            Self::Mixed { group, .. } => group.relators(budget),
            Self::Plane(_) => Ok(vec![commutator(&[1], &[2])]),
        }
    }

    pub(super) fn structure(&self) -> Structure {
        match self {
            Self::Mixed { group, .. } => {
                Structure::mixed((0..group.block_count()).map(|block| group.size(block)).collect())
            }
            Self::Plane(_) => Structure::abelian(2),
        }
    }
}

fn block_of(group: &Mixed, orbits: &[Option<usize>], orbit: usize) -> usize {
    group.block_of(orbits.iter().position(|&other| other == Some(orbit)).unwrap_or(0))
}
