//! Normal forms of short pieces of a word on up to four strands.
//!
//! With 24 simple braids, one look-up left-weights a pair. The time goes into branches that cannot
//! be predicted, and this loop has far fewer of them than a [`Product`](crate::Product).

use std::hint::select_unpredictable;

use super::symmetric::{ENTRIES, Entry};

pub(super) const STRANDS: usize = 4;
/// The letters of a piece. With one more entry, a byte indexes its factors.
pub(super) const PIECE: usize = 254;
/// A power of two above 4!.
const SIMPLES: usize = 32;

pub(super) struct Few {
    delta: u8,
    /// The left-weighted pair with the same product.
    weighted: [[[u8; 2]; SIMPLES]; SIMPLES],
    /// τ⁰ and τ¹.
    twists: [[u8; 2]; SIMPLES],
    /// The run that a run and a letter make, and whether the letter starts a new one.
    steps: [[(u8, bool); 2 * STRANDS]; 2 * SIMPLES],
    /// The factor x for which a run is x or x·Δ⁻¹.
    factors: [u8; 2 * SIMPLES],
}

/// The column of `steps` for a letter.
fn column(letter: i32) -> usize {
    letter as usize % (2 * STRANDS)
}

impl Few {
    /// A run is a simple braid or the inverse of one. Its number is that of its permutation, plus
    /// [`SIMPLES`] if it is negative.
    pub(super) fn new(
        strands: usize,
        entries: &[Entry; ENTRIES],
        products: &[u16],
        within: &[u16],
    ) -> Self {
        let count: usize = (1..=strands).product();
        let mut few = Self {
            delta: count as u8 - 1,
            weighted: [[[0; 2]; SIMPLES]; SIMPLES],
            twists: [[0; 2]; SIMPLES],
            steps: [[(0, false); 2 * STRANDS]; 2 * SIMPLES],
            factors: [0; 2 * SIMPLES],
        };
        for (a, entry) in entries[..count].iter().enumerate() {
            few.twists[a] = entry.twists.map(|twist| twist as u8);
            few.factors[a] = a as u8;
            few.factors[a + SIMPLES] = few.delta - a as u8;
            for (b, next) in entries[..count].iter().enumerate() {
                let moved = usize::from(within[usize::from(!entry.end_crossings & next.crossings)]);
                let undone = usize::from(entries[moved].inverse);
                few.weighted[a][b] =
                    [products[a * count + moved] as u8, products[undone * count + b] as u8];
            }
            for atom in 0..strands - 1 {
                let crossed = entry.end_crossings >> atom & 1 == 1;
                for (letter, own) in [(atom as i32 + 1, 0), (-1 - atom as i32, SIMPLES)] {
                    for sign in [0, SIMPLES] {
                        few.steps[a + sign][column(letter)] = if crossed == (own != sign) {
                            (entry.steps[atom] as u8 + sign as u8, false)
                        } else {
                            (entries[0].steps[atom] as u8 + own as u8, true)
                        };
                    }
                }
            }
        }
        few
    }

    /// The piece as x₁⋯xₗ·Δᵖ, in left-weighted proper factors.
    pub(super) fn normal_form<'a>(
        &self,
        piece: &[i32],
        factors: &'a mut [u8; 256],
    ) -> (&'a [u8], i32) {
        let mut runs = [0; 256];
        let mut count = 0_u8;
        let mut run = 0;
        for &letter in piece {
            runs[usize::from(count)] = run;
            let (next, ends) = self.steps[usize::from(run) % (2 * SIMPLES)][column(letter)];
            count += u8::from(ends);
            run = next;
        }
        runs[usize::from(count)] = run;

        // No sweep passes the Δ in the first entry.
        factors[0] = self.delta;
        let mut length = 0_u8;
        let mut power = 0;
        for &run in &runs[..=usize::from(count)] {
            let factor = self.factors[usize::from(run) % (2 * SIMPLES)];
            let mut carried = self.twists[usize::from(factor) % SIMPLES][power as usize % 2];
            power -= i32::from(usize::from(run) >= SIMPLES);
            let end = length + 1;
            let mut at = end;
            loop {
                let before = factors[usize::from(at - 1)];
                let [grown, rest] =
                    self.weighted[usize::from(before) % SIMPLES][usize::from(carried) % SIMPLES];
                if (grown == before) | (carried == self.delta) {
                    break;
                }
                factors[usize::from(at)] = rest;
                carried = grown;
                at -= 1;
            }
            factors[usize::from(at)] = carried;
            length = select_unpredictable(factors[usize::from(end)] == 0, length, end);
            if carried == self.delta {
                for at in usize::from(at)..usize::from(length) {
                    factors[at] = self.twists[usize::from(factors[at + 1]) % SIMPLES][1];
                }
                length -= 1;
                power += 1;
            }
        }
        (&factors[1..=usize::from(length)], power)
    }
}
