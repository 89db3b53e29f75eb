//! Elements as words, which is how they pass between structures.

use garside_core::{ArtinTits, Element, Result};

/// The element Δᵖ·w, for a word w in the standard generators. The power is never written out.
#[derive(Clone, Debug, Default)]
pub(super) struct Spelled {
    pub(super) power: i64,
    pub(super) letters: Vec<i32>,
}

impl Spelled {
    pub(super) fn plain(letters: Vec<i32>) -> Self {
        Self { power: 0, letters }
    }

    /// Each long factor s is written as Δ·(∂s)⁻¹, so that short elements get short words.
    pub(super) fn new<G: ArtinTits>(g: &G, x: &Element<G>) -> Self {
        let half = g.length(&g.delta()) / 2;
        let mut deltas = 0;
        let mut backwards = Vec::new();
        for factor in x.factors().iter().rev() {
            let factor = g.tau(factor, deltas);
            let start = backwards.len();
            if g.length(&factor) > half {
                g.spell(&g.complement(&factor), &mut backwards);
                for letter in &mut backwards[start..] {
                    *letter = -*letter;
                }
                deltas += 1;
            } else {
                g.spell(&factor, &mut backwards);
                backwards[start..].reverse();
            }
        }
        backwards.reverse();
        Self { power: x.inf() + deltas, letters: backwards }
    }

    pub(super) fn all<G: ArtinTits>(g: &G, xs: &[Element<G>]) -> Vec<Self> {
        xs.iter().map(|x| Self::new(g, x)).collect()
    }

    pub(super) fn element<G: ArtinTits>(&self, g: &G) -> Result<Element<G>> {
        Ok(Element::from_word(g, &self.letters)?.shifted(g, self.power))
    }

    pub(super) fn elements<G: ArtinTits>(g: &G, words: &[Self]) -> Result<Vec<Element<G>>> {
        words.iter().map(|word| word.element(g)).collect()
    }
}

pub(super) fn atom_of(letter: i32) -> usize {
    letter.unsigned_abs() as usize - 1
}

pub(super) fn inverse(word: &[i32]) -> Vec<i32> {
    word.iter().rev().map(|letter| -letter).collect()
}

pub(super) fn exponent_sum(word: &[i32]) -> i128 {
    word.iter().map(|&letter| i128::from(letter.signum())).sum()
}

/// The word with the atom `atoms[i]` in place of the atom i.
pub(super) fn renamed(word: &[i32], atoms: &[usize]) -> Vec<i32> {
    word.iter().map(|&letter| letter.signum() * (atoms[atom_of(letter)] as i32 + 1)).collect()
}

/// The letters of the word that are among `atoms`, with i in place of `atoms[i]`. If the other
/// letters commute with those, this is the projection to a direct factor.
pub(super) fn restricted(word: &[i32], atoms: &[usize]) -> Vec<i32> {
    let mut places = vec![0; atoms.iter().max().map_or(0, |last| last + 1)];
    for (place, &atom) in (1..).zip(atoms) {
        places[atom] = place;
    }
    let mut letters = Vec::new();
    for &letter in word {
        if let Some(&place @ 1..) = places.get(atom_of(letter)) {
            letters.push(letter.signum() * place);
        }
    }
    letters
}

/// The positive word in which `left` strands after the first `start` change places with the next
/// `right` strands.
pub(super) fn crossing(start: usize, left: usize, right: usize) -> Vec<i32> {
    let mut word = Vec::new();
    for strand in (start..start + left).rev() {
        for step in 1..=right {
            word.push((strand + step) as i32);
        }
    }
    word
}
