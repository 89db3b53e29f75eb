//! Elements as words, which is how they pass between structures.

use garside_core::{ArtinTits, Element, Result};

/// The element Δᵖ·w, for a word w in the standard generators. The power is never written out.
#[derive(Clone, Debug, Default)]
pub(super) struct Spelled {
    pub(super) power: i64,
    pub(super) letters: Vec<i32>,
}

impl Spelled {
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

    /// The same word with the atom `atoms[i]` in place of the atom i.
    pub(super) fn renamed(mut self, atoms: &[usize]) -> Self {
        for letter in &mut self.letters {
            *letter = letter.signum() * (atoms[letter.unsigned_abs() as usize - 1] as i32 + 1);
        }
        self
    }
}
