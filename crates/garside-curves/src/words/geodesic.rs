//! Quick proofs that a word is a shortest one.

use super::disc::Disc;

/// The bits of a set of generators or strands.
const SET: usize = u64::BITS as usize;

/// Whether `word` is known to be a shortest word for its element.
pub(super) fn is_geodesic(disc: Disc, word: &[i32]) -> bool {
    is_homogeneous(word) || (!disc.type_b && disc.generators < SET && is_coherent(word))
}

/// Whether no generator occurs with both signs, as in positive and in alternating words.
///
/// Seifert's surface of the closure is then a fibre (Stallings), so none has a greater Euler
/// characteristic, which is the strands less the letters. For type B apply this to the symmetric
/// braid, which counts sᵢ twice and sᵣ once, and to sᵣ ↦ σᵣ², which does the opposite.
fn is_homogeneous(word: &[i32]) -> bool {
    // Generators that share a bit can only cost a proof.
    let mut occurring = [0_u64; 2];
    for &letter in word {
        occurring[usize::from(letter > 0)] |= 1 << (letter.unsigned_abs() as usize % SET);
    }
    occurring[0] & occurring[1] == 0
}

/// Whether no two strands cross with both signs. Then the linking numbers need every letter.
fn is_coherent(word: &[i32]) -> bool {
    let mut strands: [u8; SET] = std::array::from_fn(|position| position as u8);
    let mut crossed = [[0_u64; 2]; SET];
    for &letter in word {
        let i = letter.unsigned_abs() as usize;
        let (p, q) = (strands[i - 1], strands[i]);
        strands.swap(i - 1, i);
        let [negative, positive] = &mut crossed[usize::from(p.min(q))];
        *if letter > 0 { &mut *positive } else { &mut *negative } |= 1 << p.max(q);
        if *negative & *positive != 0 {
            return false;
        }
    }
    true
}
