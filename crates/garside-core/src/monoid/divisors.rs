//! The prefixes of one element of a monoid, and the Garside axioms on them.

use super::presentation::Word;
use super::work::Work;
use crate::{Error, Result};

/// The entry of a table where there is no element.
pub(crate) const NONE: u32 = u32::MAX;

/// All prefixes of an element w. They are numbered from 1, at 0, to w, at the end, in the order
/// of the lengths of their longest words.
///
/// A table has the entry for the prefix s and the generator a at `s * letters + a`.
pub(crate) struct Divisors {
    pub(super) letters: usize,
    /// The table of s·a.
    pub(super) right: Vec<u32>,
    /// The table of a·s.
    pub(super) left: Vec<u32>,
    /// One way to write each prefix but 1 as s·a.
    parents: Vec<(u32, u8)>,
}

/// Whether each suffix of w is a prefix.
pub(super) enum Balance {
    /// It is, and these are the complements s⁻¹w of the prefixes.
    Complements(Vec<u32>),
    /// Some suffixes that are no prefixes.
    Lacks(Vec<Word>),
}

impl Divisors {
    pub(crate) fn new(letters: usize, right: Vec<u32>) -> Self {
        let count = right.len() / letters;
        let mut parents = vec![(NONE, 0); count];
        for (slot, &product) in right.iter().enumerate() {
            if product != NONE && parents[product as usize].0 == NONE {
                parents[product as usize] = ((slot / letters) as u32, (slot % letters) as u8);
            }
        }
        // a·(s·b) = (a·s)·b, and a prefix of a prefix is a prefix.
        let mut left = right[..letters].to_vec();
        for &(s, b) in &parents[1..] {
            for a in 0..letters {
                left.push(match left[s as usize * letters + a] {
                    NONE => NONE,
                    start => right[start as usize * letters + usize::from(b)],
                });
            }
        }
        Self { letters, right, left, parents }
    }

    pub(super) fn len(&self) -> usize {
        self.parents.len()
    }

    pub(super) fn bytes(&self) -> usize {
        2 * size_of_val(&self.right[..])
    }

    pub(super) fn word(&self, mut s: usize) -> Word {
        let mut word = Word::new();
        while s > 0 {
            word.push(self.parents[s].1);
            s = self.parents[s].0 as usize;
        }
        word.reverse();
        word
    }

    /// The pairs (a, s·a).
    pub(super) fn edges(&self, s: usize) -> impl Iterator<Item = (usize, usize)> {
        let row = self.right[s * self.letters..][..self.letters].iter().enumerate();
        row.filter(|(_, product)| **product != NONE).map(|(a, &product)| (a, product as usize))
    }

    /// From the table of s·a that of s·a⁻¹, and from the table of a·s that of a⁻¹·s.
    pub(super) fn quotients(&self, products: &[u32]) -> Vec<u32> {
        let mut quotients = vec![NONE; products.len()];
        for (s, row) in products.chunks(self.letters).enumerate() {
            for (a, &product) in row.iter().enumerate() {
                if product != NONE {
                    quotients[product as usize * self.letters + a] = s as u32;
                }
            }
        }
        quotients
    }

    fn unequal(&self, side: &str, equation: &str, words: [&[u8]; 3], work: &Work<'_>) -> Error {
        let [common, x, y] = words;
        let axiom = format!("it does not cancel on the {side}");
        let witness = format!("{equation} for x = {{}} and the different y = {{}} and z = {{}}");
        work.broken(&axiom, &witness, &[common, x, y])
    }

    /// Checks that the prefixes cancel on both sides, and compares them with the suffixes.
    ///
    /// If they cancel on the right then s ↦ s⁻¹w is injective. So if each suffix is a prefix,
    /// each prefix is a suffix as well.
    pub(super) fn balance(&self, work: &mut Work<'_>) -> Result<Balance> {
        work.spend(3 * self.right.len(), 2 * self.bytes())?;
        let quotients = self.quotients(&self.right);
        let mut complements = vec![NONE; self.len()];
        complements[self.len() - 1] = 0;
        let mut lacking = Vec::new();
        for s in (0..self.len()).rev() {
            for (a, product) in self.edges(s) {
                let other = quotients[product * self.letters + a] as usize;
                if other != s {
                    let words = [&[a as u8][..], &self.word(s), &self.word(other)];
                    return Err(self.unequal("right", "y·x = z·x", words, work));
                }
                if complements[product] == NONE {
                    continue;
                }
                let rest = complements[product] as usize;
                let complement = self.left[rest * self.letters + a];
                if complement == NONE {
                    if lacking.len() < self.letters {
                        lacking.push([&[a as u8][..], &self.word(rest)].concat());
                    }
                } else if complements[s] == NONE {
                    complements[s] = complement;
                } else if complements[s] != complement {
                    let [y, z] = [complement, complements[s]].map(|c| self.word(c as usize));
                    return Err(self.unequal("left", "x·y = x·z", [&self.word(s), &y, &z], work));
                }
            }
        }
        Ok(if lacking.is_empty() {
            Balance::Complements(complements)
        } else {
            Balance::Lacks(lacking)
        })
    }

    /// The generators with which each prefix can start.
    pub(super) fn first_letters(&self) -> AtomSets {
        let blocks = self.letters.div_ceil(64);
        let mut bits = vec![0; self.len() * blocks];
        for (a, atom) in self.edges(0) {
            bits[atom * blocks + a / 64] = 1 << (a % 64);
        }
        for s in 1..self.len() {
            for (_, product) in self.edges(s) {
                for block in 0..blocks {
                    bits[product * blocks + block] |= bits[s * blocks + block];
                }
            }
        }
        AtomSets { blocks, bits }
    }

    /// The least common multiple of the generators a and b at `a * letters + b`, if it is a prefix
    /// of w. `sets` are the [`first_letters`](Self::first_letters).
    ///
    /// If w is balanced and all these exist, the prefixes are a lattice: the interval above s is
    /// the one below s⁻¹w, and a bounded order is a lattice if any two covers of one element have
    /// a join (Björner, Edelman and Ziegler).
    pub(super) fn atom_joins(&self, sets: &AtomSets, work: &mut Work<'_>) -> Result<Vec<u32>> {
        let letters = self.letters;
        let mut joins = vec![NONE; letters * letters];
        for (a, _) in self.edges(0) {
            // The generators that share with a a multiple that is a proper prefix of each s.
            let mut below = vec![0; sets.bits.len()];
            for s in (0..self.len()).filter(|&s| sets.contains(s, a)) {
                work.spend(letters / 8 + 1, 2 * self.bytes())?;
                for (block, &own) in sets.of(s).iter().enumerate() {
                    let mut first_here = own & !below[s * sets.blocks + block];
                    while first_here != 0 {
                        let b = 64 * block + first_here.trailing_zeros() as usize;
                        first_here &= first_here - 1;
                        let earlier = std::mem::replace(&mut joins[a * letters + b], s as u32);
                        if earlier != NONE {
                            return Err(self.no_join([a, b], [earlier as usize, s], work));
                        }
                    }
                }
                for (_, product) in self.edges(s) {
                    for (block, &own) in sets.of(s).iter().enumerate() {
                        below[product * sets.blocks + block] |= own;
                    }
                }
            }
        }
        Ok(joins)
    }

    fn no_join(&self, [a, b]: [usize; 2], [x, y]: [usize; 2], work: &Work<'_>) -> Error {
        work.broken(
            "it is no lattice",
            "{} and {} have the two minimal common multiples {} and {}",
            &[&[a as u8], &[b as u8], &self.word(x), &self.word(y)],
        )
    }
}

/// A set of atoms for each simple element.
#[derive(Clone)]
pub(super) struct AtomSets {
    blocks: usize,
    bits: Vec<u64>,
}

impl AtomSets {
    /// The atoms for which a table has an entry.
    pub(super) fn new(letters: usize, table: &[u32]) -> Self {
        let mut bits = Vec::new();
        for block in table.chunks(letters).flat_map(|row| row.chunks(64)) {
            bits.push(block.iter().rev().fold(0, |set, &s| set << 1 | u64::from(s != NONE)));
        }
        Self { blocks: letters.div_ceil(64), bits }
    }

    #[inline]
    fn of(&self, s: usize) -> &[u64] {
        &self.bits[s * self.blocks..][..self.blocks]
    }

    #[inline]
    pub(super) fn contains(&self, s: usize, atom: usize) -> bool {
        self.bits[s * self.blocks + atom / 64] >> (atom % 64) & 1 == 1
    }

    /// The first atom from `from` on that both sets hold.
    #[inline]
    pub(super) fn first_common(&self, a: usize, b: usize, from: usize) -> Option<usize> {
        let mut wanted = u64::MAX << (from % 64);
        for block in from / 64..self.blocks {
            let both = self.bits[a * self.blocks + block] & self.bits[b * self.blocks + block];
            if both & wanted != 0 {
                return Some(64 * block + (both & wanted).trailing_zeros() as usize);
            }
            wanted = u64::MAX;
        }
        None
    }
}
