use garside_centralizer::*;
use garside_conj::{SetKind, representative};
use garside_core::{Braids6, Braids16, Budget, Element, Garside};
use proptest::prelude::*;

use crate::brute::{self, assert_generates, config, word};

/// Every route commutes with the element, and generates all that brute force finds.
pub(crate) fn check_routes<G: Garside>(g: &G, word: &[i32], sets: &[SetKind]) {
    let budget = &Budget::default();
    let x = Element::from_word(g, word).unwrap();
    let summit = representative(g, &x, SetKind::SuperSummit, budget).unwrap();
    let back = summit.conjugator.inverse(g);
    let mut expected: Vec<_> =
        brute::centralizer(g, &summit.element).iter().map(|z| z.conjugate(g, &back)).collect();
    expected.sort_by_key(|z| z.word_length(g));

    let mut choices = vec![Options::default(), Options::default().with_method(Method::Generic)];
    choices.extend(
        sets.iter().map(|&set| Options::default().with_method(Method::Graph).with_set(set)),
    );
    for options in choices {
        let small = centralizer_with(g, &x, &options, budget).unwrap();
        assert!(small.generators().iter().all(|z| z.commutes_with(g, &x)), "{options:?}");
        let raw = centralizer_with(g, &x, &options.with_raw(true), budget).unwrap();
        assert!(raw.generators().iter().all(|z| z.commutes_with(g, &x)), "{options:?}");
        assert_generates(g, small.generators(), expected.iter().chain(raw.generators()));
    }
}

fn words<G: Garside>(g: &G, word: &[i32]) -> Vec<Vec<i32>> {
    let z = centralizer(g, &Element::from_word(g, word).unwrap(), &Budget::default()).unwrap();
    z.generators().iter().map(|z| z.word(g).unwrap()).collect()
}

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn all_routes_agree_with_brute_force(three in word(2, 8), four in word(3, 7)) {
        check_routes(&Braids6::new(3).unwrap(), &three, SetKind::ALL);
        check_routes(&Braids6::new(4).unwrap(), &four, &SetKind::ALL[2..]);
    }

    #[test]
    fn penner_braids_and_their_powers_get_two_generators(
        extra in prop::collection::vec(1..6, 0..8), c in word(5, 12), power in 1..4_i64
    ) {
        // Odd letters positive, even ones negative and all present: a pseudo-Anosov braid.
        let g = &Braids6::new(6).unwrap();
        let word: Vec<i32> = (1..6).chain(extra).map(|i| if i % 2 == 1 { i } else { -i }).collect();
        let [root, c] = [word, c].map(|word| Element::from_word(g, &word).unwrap());
        let root = root.conjugate(g, &c);
        let x = root.pow(g, power).unwrap();
        for method in [Method::Auto, Method::Graph] {
            let options = Options::default().with_method(method);
            let z = centralizer_with(g, &x, &options, &Budget::default()).unwrap();
            prop_assert_eq!(z.generators().len(), 2);
            assert_generates(g, z.generators(), [&root, &Element::delta_power(g, 2)]);
        }
    }
}

#[test]
fn what_has_broken_other_libraries() {
    assert!(words(&Braids6::new(1).unwrap(), &[]).is_empty());
    assert_eq!(words(&Braids6::new(2).unwrap(), &[-1, -1, -1]), [[1]]);
    assert_eq!(words(&Braids6::new(4).unwrap(), &[]), [[1], [2], [3]]);
    assert_eq!(words(&Braids6::new(4).unwrap(), &[1, 2, 3]), [[1, 2, 3]]);
    check_routes(&Braids6::new(1).unwrap(), &[], SetKind::ALL);
    check_routes(&Braids6::new(2).unwrap(), &[1], SetKind::ALL);
    let periodic: [&[i32]; 5] =
        [&[1, 2, 1, 3, 2, 1], &[1, 2, 3, 1], &[-1, -2, -3], &[1, 2, 3, 1, 1, 2, 3, 1], &[]];
    for word in periodic {
        check_routes(&Braids6::new(4).unwrap(), word, &SetKind::ALL[1..]);
    }
    check_routes(&Braids6::new(5).unwrap(), &[3, 3, 4, 3, 3, 2, 1, 4, 3, 2], &SetKind::ALL[1..]);
}

#[test]
fn the_three_cases_of_a_minimal_ultra_summit_set() {
    let options = Options::default().with_method(Method::Generic).with_raw(true);
    // Two orbits; one orbit that τ turns by half; one orbit that τ fixes.
    let cases: [(usize, &[i32], usize, i64); 3] = [
        (3, &[1, 1, 1, 2, 2], 3, 2),
        (3, &[1, 1, 1, 2, 2, 2], 2, 2),
        (4, &[2, 1, 3, 1, 3, 1, 3], 2, 1),
    ];
    for (strands, word, factors, power) in cases {
        let g = &Braids6::new(strands).unwrap();
        let x = Element::from_word(g, word).unwrap();
        let x = representative(g, &x, SetKind::UltraSummit, &Budget::default()).unwrap().element;
        let z = centralizer_with(g, &x, &options, &Budget::default()).unwrap();
        assert_eq!(z.route(), Route::MinimalUltraSummitSet);
        assert_eq!(z.generators()[1], Element::delta_power(g, power));
        assert_eq!(z.generators()[0].canonical_length(), factors);
        check_routes(g, word, &[]);
    }
}

#[test]
fn a_reducible_braid_on_thirteen_strands_gets_few_short_words() {
    let g = &Braids16::new(13).unwrap();
    let found = words(g, &[1, -2, 5, 6, 9]);
    assert!(found.len() <= 15 && found.iter().all(|word| word.len() <= 40), "{found:?}");
    let elements = |words: &[Vec<i32>]| {
        Vec::from_iter(words.iter().map(|word| Element::from_word(g, word).unwrap()))
    };
    let members = [vec![1, -2], vec![5, 6], vec![9], vec![11], vec![12], vec![10, 9, 9, 10]];
    assert_generates(g, &elements(&found), &elements(&members));
}

#[test]
fn the_census_counts_the_classes_of_the_definition() {
    let (g, budget) = (&Braids6::new(4).unwrap(), &Budget::default());
    for length in 0..=6 {
        let mut open = brute::ball(g, &brute::atoms(g), length);
        open.retain(|x| x.exponent_sum(g) == Some(length as i128));
        let classes = census(g, length, budget).unwrap();
        for class in &classes {
            let set =
                garside_conj::SummitSet::new(g, &class.representative, SetKind::Positive, budget);
            assert!(set.unwrap().iter(g).all(|x| open.remove(&x)));
            assert!(class.centralizer.generators().len() <= 3);
            let commuting = brute::centralizer(g, &class.representative);
            assert_generates(g, class.centralizer.generators(), &commuting);
        }
        assert!(open.is_empty());
    }
    assert_eq!(census(&Braids6::new(3).unwrap(), 11, budget).unwrap().len(), 16);
}

#[test]
fn a_high_power_of_a_slow_pseudo_anosov_braid_is_traced_to_its_root() {
    let g = &Braids6::new(5).unwrap();
    let root = Element::from_word(g, &[1, 2, 3, 4, 1, 2]).unwrap();
    for power in [1, 7, 300, 1001] {
        let z = centralizer(g, &root.pow(g, power).unwrap(), &Budget::default()).unwrap();
        assert_eq!(z.generators().len(), 2);
        assert!(power == 1 || z.route() != Route::Graph(SetKind::SlidingCircuits), "{power}");
        assert_generates(g, z.generators(), [&root, &Element::delta_power(g, 2)]);
    }
}
