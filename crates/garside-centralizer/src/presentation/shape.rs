//! The form in which a relator is easiest to read.

use super::commutations::Commutations;
use super::word::{Word, commutator, conjugate, inverse, least_rotation, rotated, shortlex};

/// Longer relators are not searched for a familiar shape, which takes cubic time.
const LONGEST: usize = 64;

/// A relator after a number that is the less, the plainer it is.
type Rated = (usize, Word);

/// An equivalent relator, given the commutations: u·v⁻¹ with positive u and v if there is one, and
/// else a commutator, of conjugates of words that are as short as can be.
pub(super) fn shaped(commutations: &Commutations, relator: &[i32]) -> Word {
    if relator.len() > LONGEST {
        return least_rotation(relator);
    }
    let sides = [relator.to_vec(), inverse(relator)];
    let least = |shape: &dyn Fn(&[i32]) -> Option<Rated>| {
        let shapes =
            (0..2 * relator.len()).filter_map(|at| shape(&rotated(&sides[at % 2], at / 2)));
        shapes.min_by(|u, v| u.0.cmp(&v.0).then_with(|| shortlex(&u.1, &v.1))).map(|(_, word)| word)
    };
    least(&|word| Some((0, as_equation(commutations, word)?)))
        .or_else(|| least(&|word| as_commutator(commutations, word)))
        .unwrap_or_else(|| least_rotation(relator))
}

/// The word with its positive letters first, if commutations can bring them there.
fn as_equation(commutations: &Commutations, word: &[i32]) -> Option<Word> {
    let mut positive = Word::new();
    let mut negative = Word::new();
    for &letter in word {
        if letter < 0 {
            negative.push(letter);
        } else if negative.iter().all(|&other| commutations.swap(letter, other)) {
            positive.push(letter);
        } else {
            return None;
        }
    }
    (!positive.is_empty()).then(|| [positive, negative].concat())
}

/// The word as the commutator of two parts of its first half, with the length of their cores.
fn as_commutator(commutations: &Commutations, word: &[i32]) -> Option<Rated> {
    let half = &word[..word.len() / 2];
    let fits = |&cut: &usize| {
        let quotient = [commutator(&half[..cut], &half[cut..]), inverse(word)].concat();
        commutations.reduced(&quotient).is_empty()
    };
    let (u, v) = half.split_at((1..=half.len() / 2).find(fits)?);
    let [u, v] = [u, v].map(|part| {
        let (outside, core) = commutations.as_conjugate(part);
        // What commutes with an element commutes with its inverse.
        let is_negative = core.iter().map(|letter| letter.signum()).sum::<i32>() < 0;
        let core = if is_negative { inverse(&core) } else { core };
        (core.len(), conjugate(&core, &inverse(&outside)))
    });
    let tidy = commutator(&u.1, &v.1);
    // Letters may cancel between the two, and then the word would no longer show them.
    (tidy.len() == word.len()).then_some((u.0 + v.0, tidy))
}
