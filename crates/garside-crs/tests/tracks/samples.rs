//! Seeded words, with symmetries, powers and singularities of high order among them.

use garside_core::{Braids, Element};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

pub(crate) fn element(g: &Braids, word: &[i32]) -> Element<Braids> {
    Element::from_word(g, word).unwrap()
}

pub(crate) fn inverse(word: &[i32]) -> Vec<i32> {
    word.iter().rev().map(|letter| -letter).collect()
}

pub(crate) fn weaving(strands: usize) -> Vec<i32> {
    (1..strands as i32).map(|i| if i % 2 == 1 { i } else { -i }).collect()
}

/// Venzke's braid δ²σ₁⁻¹σ₂⁻¹.
pub(crate) fn small_dilatation(strands: usize) -> Vec<i32> {
    [Vec::from_iter((1..strands as i32).rev()).repeat(2), vec![-1, -2]].concat()
}

pub(crate) struct Sampler(TestRng);

impl Sampler {
    pub(crate) fn new(seed: u8) -> Self {
        Self(TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]))
    }

    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.0.next_u32() as usize % bound
    }

    fn sign(&mut self) -> i32 {
        [1, -1][self.below(2)]
    }

    pub(crate) fn word(&mut self, strands: usize, length: usize) -> Vec<i32> {
        (0..length).map(|_| (1 + self.below(strands - 1) as i32) * self.sign()).collect()
    }

    /// A conjugate by a random word.
    pub(crate) fn hidden(&mut self, strands: usize, word: &[i32]) -> Vec<i32> {
        let length = self.below(3 * strands);
        let by = self.word(strands, length);
        [&inverse(&by), word, &by].concat()
    }

    pub(crate) fn each_letter_once(&mut self, strands: usize) -> Vec<i32> {
        let mut word = Vec::new();
        for i in 1..strands {
            word.insert(self.below(i), i as i32 * self.sign());
        }
        word
    }

    /// A braid that commutes with a rotation by a part 1/k of a turn, times a power of that.
    fn symmetric(&mut self, strands: usize) -> Vec<i32> {
        let turn = Vec::from_iter(1..strands as i32);
        let mut sectors = (2..strands).filter(|&width| strands.is_multiple_of(width));
        let Some(width) = sectors.nth(self.below(2)) else { return weaving(strands) };
        // Conjugates of σ₁ by the powers of the turn are the sides of a polygon.
        let side =
            |i: usize, sign: i32| [turn.repeat(i), vec![sign], inverse(&turn.repeat(i))].concat();
        let mut word = turn.repeat(width * self.below(strands / width));
        for _ in 0..width + self.below(2 * width) {
            let first = self.below(width);
            let sign = self.sign();
            word.extend((first..strands).step_by(width).flat_map(|i| side(i, sign)));
        }
        word
    }

    /// A braid of one of six kinds, of which most are pseudo-Anosov.
    pub(crate) fn braid(&mut self, strands: usize) -> Vec<i32> {
        let length = strands + self.below(4 * strands);
        let word = match self.below(6) {
            0 => self.each_letter_once(strands),
            1 => self.each_letter_once(strands).repeat(2 + self.below(2)),
            2 => self.symmetric(strands).repeat(1 + self.below(2)),
            3 => {
                let turns = Vec::from_iter(1..strands as i32).repeat(1 + self.below(strands));
                [turns, self.word(strands, 1 + length % 3)].concat()
            }
            4 => self.word(strands, length / 2).repeat(2),
            _ => self.word(strands, length),
        };
        self.hidden(strands, &word)
    }
}
