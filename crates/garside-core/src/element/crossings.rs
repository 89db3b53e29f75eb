//! The signs with which each two strands of a braid word have crossed.
//!
//! Braid relations keep the crossings of two strands in their order. So they can bring a letter to
//! cancel only with the last crossing of its own two strands, and only if that has the other sign.
//! Rewriting also passes a strand over a full twist of two others, which the table does not follow.
//! So it only tells which searches are promising.

/// On more strands the table would cost more than the searches that it saves.
const MOST_STRANDS: usize = 32;

/// Both digits at once, in the place of the oldest crossing, stand for all that are forgotten.
const FORGOTTEN: u32 = 3 << 30;

/// The crossings of a word that grows by one letter at a time.
pub(super) struct Crossings {
    /// The strand at each position.
    strands: [u8; MOST_STRANDS],
    /// For each two strands, the [`digit`]s of their last 16 crossings, the very last lowest.
    signs: [u32; MOST_STRANDS * (MOST_STRANDS - 1) / 2],
}

/// Two bits for the sign of a letter, not both 0.
fn digit(letter: i32) -> u32 {
    1 + u32::from(letter > 0)
}

impl Crossings {
    /// Those of the empty word, if the letters of `word` are within reach.
    pub(super) fn for_letters(word: &[i32]) -> Option<Self> {
        let fits = word.iter().all(|letter| (letter.unsigned_abs() as usize) < MOST_STRANDS);
        fits.then(|| Self {
            strands: std::array::from_fn(|position| position as u8),
            signs: [0; _],
        })
    }

    /// Exchanges the strands of `letter`, and returns the index of that pair.
    #[inline]
    pub(super) fn exchange(&mut self, letter: i32) -> usize {
        let i = letter.unsigned_abs() as usize;
        self.strands.swap(i - 1, i);
        let (p, q) = (usize::from(self.strands[i - 1]), usize::from(self.strands[i]));
        p.max(q) * (p.max(q) - 1) / 2 + p.min(q)
    }

    /// Whether the pair's last crossing may have the other sign.
    #[inline]
    pub(super) fn opposes(&self, pair: usize, letter: i32) -> bool {
        self.signs[pair] & digit(-letter) != 0
    }

    /// Notes that the letter is appended, or that it `cancels` the pair's last crossing.
    #[inline]
    pub(super) fn record(&mut self, pair: usize, letter: i32, cancels: bool) {
        let signs = &mut self.signs[pair];
        let oldest = *signs & FORGOTTEN;
        *signs = if cancels {
            *signs >> 2 | if oldest == FORGOTTEN { FORGOTTEN } else { 0 }
        } else {
            *signs << 2 | digit(letter) | if oldest == 0 { 0 } else { FORGOTTEN }
        };
    }
}
