//! Short words against normal forms, and their lengths against the words that made the braids.

use std::collections::HashSet;
use std::time::Duration;

use garside_curves::base::{
    Artin, Braids, Braids6, Braids16, Braids64, Budget, Element, ErrorKind, Garside, Random,
};
use garside_curves::{Dynnikov, short_word, shorten, shorten_type_b, untangle};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn inverse(word: &[i32]) -> Vec<i32> {
    word.iter().rev().map(|letter| -letter).collect()
}

fn random(strands: usize, letters: usize, seed: u64) -> Vec<i32> {
    Random::new(seed).word(&Braids::new(strands).unwrap(), letters).unwrap()
}

/// The lengths from the element, the coordinates and the word, after checking each result.
fn lengths(strands: usize, word: &[i32]) -> [usize; 3] {
    let g = &Braids64::new(strands).unwrap();
    let budget = &Budget::default();
    let x = Element::from_word(g, word).unwrap();
    let mut image = Dynnikov::standard(strands).unwrap();
    image.act(word, budget).unwrap();
    let results =
        [short_word(g, &x, budget), untangle(&image, budget), shorten(strands, word, budget)];
    let lengths = results.map(|short| {
        let short = short.unwrap();
        assert!(Element::from_word(g, &short).unwrap() == x, "{word:?} became {short:?}");
        short.len()
    });
    assert!(lengths[0] as u64 <= x.word_length(g));
    assert!(lengths[2] <= word.len());
    lengths
}

/// Powers of a few short words in turn, as people write them.
fn structured() -> impl Strategy<Value = (usize, Vec<i32>)> {
    (2..10_usize).prop_flat_map(|strands| {
        let letter = (1..strands as i32, any::<bool>()).prop_map(|(i, up)| if up { i } else { -i });
        let power = (prop::collection::vec(letter, 0..7), 1..60_usize);
        let powers = prop::collection::vec(power.prop_map(|(word, k)| word.repeat(k)), 0..5);
        (Just(strands), powers.prop_map(|powers| powers.concat()))
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn structured_words_keep_their_value((strands, word) in structured()) {
        let [from_element, ..] = lengths(strands, &word);
        prop_assert!(from_element <= word.len() * 3 / 2);
    }

    #[test]
    fn type_b_words_keep_their_value((strands, word) in structured()) {
        let rank = strands - 1;
        let as_braid = |word: &[i32]| {
            let count = |letter: i32| if letter.abs() == rank as i32 { 2 } else { 1 };
            let braid: Vec<i32> = word.iter().flat_map(|&s| vec![s; count(s)]).collect();
            Element::from_word(&Braids16::new(strands).unwrap(), &braid).unwrap()
        };
        let short = shorten_type_b(rank, &word, &Budget::default()).unwrap();
        prop_assert!(short.len() <= word.len());
        prop_assert_eq!(as_braid(&short), as_braid(&word));
    }
}

#[test]
fn random_braids_get_fewer_letters_than_made_them() {
    for (strands, letters) in [(3, 5000), (4, 5000), (8, 200), (16, 5000), (32, 1500), (64, 1500)] {
        for length in lengths(strands, &random(strands, letters, 3)) {
            assert!(10 * length <= 7 * letters, "{length} of {letters} on {strands} strands");
        }
    }
}

#[test]
fn mostly_positive_and_mostly_negative_braids_do_not_grow() {
    for (strands, letters) in [(4, 3000), (8, 200), (16, 3000)] {
        let mut word = random(strands, letters, 4);
        for letter in word.chunks_mut(5).flat_map(|five| &mut five[1..]) {
            *letter = letter.abs();
        }
        for word in [inverse(&word), word] {
            assert!(lengths(strands, &word).iter().all(|&length| length <= letters));
        }
    }
}

#[test]
fn twists_of_a_few_strands_cancel_across_the_whole_word() {
    let c = random(7, 30, 5);
    let word = [inverse(&c), [1, -2].repeat(1500), c].concat();
    for length in lengths(7, &word) {
        assert!(length <= word.len() + 30, "{length}");
    }
}

#[test]
fn cables_stay_together() {
    for (cables, crossings) in [(4, 30), (8, 100), (8, 1000)] {
        let doubled = |letter: i32| [0, -1, 1, 0].map(|step| 2 * letter + step * letter.signum());
        let word: Vec<i32> = random(cables, crossings, 1).into_iter().flat_map(doubled).collect();
        for length in lengths(2 * cables, &word) {
            assert!(4 * length <= 3 * word.len(), "{length} of {}", word.len());
        }
    }
}

#[test]
fn full_twists_are_written_once() {
    let g = &Braids::new(5).unwrap();
    let x = Element::from_word(g, &[1, -2]).unwrap();
    for power in [2_000, -2_000] {
        let y = x.clone().shifted(g, power);
        let word = short_word(g, &y, &Budget::default()).unwrap();
        assert_eq!(word.len(), 20_000);
        assert!(Element::from_word(g, &word).unwrap() == y);
    }
}

/// Breadth-first search gives the true lengths.
#[test]
fn short_braids_get_shortest_words() {
    let g = &Braids6::new(4).unwrap();
    let mut seen = HashSet::from([Element::identity()]);
    let mut sphere = vec![Element::identity()];
    for radius in 1..=6 {
        let steps = [1, 2, 3, -1, -2, -3].map(|letter| Element::from_word(g, &[letter]).unwrap());
        sphere = sphere.iter().flat_map(|x| steps.iter().map(|step| x.mul(g, step))).collect();
        sphere.retain(|x| seen.insert(x.clone()));
        for x in &sphere {
            assert_eq!(short_word(g, x, &Budget::default()).unwrap().len(), radius, "{x:?}");
        }
    }
    assert_eq!(lengths(5, &[2, -3, -4, -4, -3, -3, -2]), [7; 3]);
}

#[test]
fn every_kernel_gives_the_same_word() {
    fn spelled<G: garside_curves::base::BraidStructure>(g: G, word: &[i32]) -> Vec<i32> {
        short_word(&g, &Element::from_word(&g, word).unwrap(), &Budget::default()).unwrap()
    }
    for letters in [0, 9, 40, 2000] {
        let word = random(6, letters, 6);
        let expected = spelled(Braids::new(6).unwrap(), &word);
        assert_eq!(spelled(Braids6::new(6).unwrap(), &word), expected);
        assert_eq!(spelled(Braids16::new(6).unwrap(), &word), expected);
        assert_eq!(spelled(Braids64::new(6).unwrap(), &word), expected);
    }
}

#[test]
fn commuting_parts_are_shortened_apart() {
    let budget = &Budget::default();
    let word = [16_000, 63, 64, 16_001, 63, -16_000, -64, -63, 7, 16_000];
    assert_eq!(shorten(16_384, &word, budget).unwrap(), [7, 64, 16_000, 16_001]);
    let g = &Braids::new(4).unwrap();
    let x = Element::from_word(g, &[3, 1].repeat(3)).unwrap();
    assert_eq!(short_word(g, &x, budget).unwrap(), [1, 1, 1, 3, 3, 3]);
}

#[test]
fn type_b_is_shortened_from_its_normal_form() {
    for (rank, letters) in [(2, 300), (3, 2000), (5, 60), (8, 2000)] {
        let g = &Artin::new(&format!("B{rank}").parse().unwrap());
        let x = Element::from_word(g, &random(rank + 1, letters, 7)).unwrap();
        let short = shorten_type_b(rank, &x.word(g).unwrap(), &Budget::default()).unwrap();
        assert!(Element::from_word(g, &short).unwrap() == x);
        assert!(10 * short.len() <= 8 * letters, "{} of {letters} in B{rank}", short.len());
    }
}

#[test]
fn long_words_are_rewritten_in_every_type() {
    for name in ["D5", "E6", "F4", "H3", "I2(5)", "I2(8)"] {
        let g = &Artin::new(&name.parse().unwrap());
        for letters in [10, 30, 100, 3000] {
            let x = Element::from_word(g, &random(g.generator_count() + 1, letters, 8)).unwrap();
            let word = x.word(g).unwrap();
            assert!(Element::from_word(g, &word).unwrap() == x, "{name}");
            assert!(word.len() as u64 <= x.word_length(g));
        }
    }
}

#[test]
fn bad_input_and_limits_are_errors() {
    let budget = &Budget::default();
    for (strands, letter) in [(0, 1), (1, 1), (3, 0), (3, -3), (3, i32::MIN)] {
        assert_eq!(shorten(strands, &[letter], budget).unwrap_err().kind(), ErrorKind::Input);
    }
    assert_eq!(shorten_type_b(3, &[4], budget).unwrap_err().kind(), ErrorKind::Input);
    assert_eq!(shorten_type_b(usize::MAX, &[], budget).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(shorten_type_b(0, &[], budget), Ok(vec![]));
    assert_eq!(lengths(1, &[]), [0; 3]);

    let g = &Braids::new(5).unwrap();
    let twist = Element::delta_power(g, -1_000_000_000_000_000_000);
    assert_eq!(short_word(g, &twist, budget).unwrap_err().kind(), ErrorKind::Limit);
    let word = random(5, 5000, 9);
    for tight in [budget.clone().with_timeout(Duration::ZERO), budget.clone().with_max_memory(999)]
    {
        assert_eq!(shorten(5, &word, &tight).unwrap_err().kind(), ErrorKind::Limit);
    }
}
