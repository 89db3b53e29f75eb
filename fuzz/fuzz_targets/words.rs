//! Short words keep their value, by the plain formulas of Dynnikov, and do not grow.
#![no_main]

use garside_curves::base::{Braids, Budget, Element};
use garside_curves::{Dynnikov, short_word, shorten, shorten_type_b, untangle};
use garside_fuzz::{dynnikov, word};

/// Both sides of the powers of two, at which the room in a machine integer changes.
const STRANDS: [usize; 12] = [1, 2, 3, 4, 5, 6, 9, 10, 17, 18, 64, 65];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [size, power, bytes @ ..] = data else { return };
    let strands = STRANDS[usize::from(*size) % STRANDS.len()];
    // Powers outgrow machine integers, and are often reducible or of nearly one sign.
    let power = usize::from(power % 32) + 1;
    let letters = word(&bytes[..bytes.len().min(600 / power)], strands - 1).repeat(power);
    let expected = dynnikov(strands, &letters);
    let budget = &Budget::default();

    let short = shorten(strands, &letters, budget).unwrap();
    assert!(short.len() <= letters.len());
    assert_eq!(dynnikov(strands, &short), expected);

    let g = &Braids::new(strands).unwrap();
    let x = Element::from_word(g, &letters).unwrap();
    let short = short_word(g, &x, budget).unwrap();
    assert!(short.len() as u64 <= x.word_length(g));
    assert_eq!(dynnikov(strands, &short), expected);

    let mut image = Dynnikov::standard(strands).unwrap();
    image.act(&letters, budget).unwrap();
    assert!(image.a().iter().cloned().zip(image.b().iter().cloned()).eq(expected.clone()));
    assert_eq!(dynnikov(strands, &untangle(&image, budget).unwrap()), expected);

    // Type B consists of the braids in which the last generator comes in squares.
    let rank = strands - 1;
    let as_braid = |word: &[i32]| {
        let copies = |letter: i32| if letter.unsigned_abs() as usize == rank { 2 } else { 1 };
        let braid: Vec<i32> =
            word.iter().flat_map(|&letter| vec![letter; copies(letter)]).collect();
        dynnikov(strands, &braid)
    };
    let short = shorten_type_b(rank, &letters, budget).unwrap();
    assert!(short.len() <= letters.len());
    assert_eq!(as_braid(&short), as_braid(&letters));
});
