//! The images of the simple elements that were seen last.

use std::hash::{Hash, Hasher};
use std::sync::Mutex;

/// A search meets the same few thousand simple elements again and again.
const SLOT_BITS: u32 = 12;

/// A simple element, a power of the automorphism, and the image.
type Entry<S> = (S, i64, S);

/// A table of fixed size, in which a new entry replaces the one with its hash.
pub(super) struct Memo<S>(Vec<Mutex<Option<Entry<S>>>>);

impl<S: Clone + Eq + Hash> Memo<S> {
    pub(super) fn new() -> Self {
        Self(std::iter::repeat_with(Mutex::default).take(1 << SLOT_BITS).collect())
    }

    /// `image()`, unless it is known for `s` and `power`. No thread waits for another.
    pub(super) fn get(&self, s: &S, power: i64, image: &dyn Fn() -> S) -> S {
        let mut hasher = Mixer(power as u64);
        s.hash(&mut hasher);
        let slot = &self.0[(hasher.finish() >> (u64::BITS - SLOT_BITS)) as usize];
        let Ok(mut slot) = slot.try_lock() else { return image() };
        match &*slot {
            Some(entry) if entry.1 == power && entry.0 == *s => entry.2.clone(),
            _ => slot.insert((s.clone(), power, image())).2.clone(),
        }
    }
}

/// Multiplicative hashing, whose high bits are the good ones.
struct Mixer(u64);

impl Hasher for Mixer {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
        for chunk in bytes.chunks(8) {
            let mut word = [0; 8];
            word[..chunk.len()].copy_from_slice(chunk);
            self.0 = (self.0.rotate_left(29) ^ u64::from_le_bytes(word)).wrapping_mul(GOLDEN_RATIO);
        }
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}
