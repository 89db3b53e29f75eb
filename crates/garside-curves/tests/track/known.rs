//! Braids whose dilatations and symmetries are known.

use std::time::Duration;

use garside_curves::BigInt;
use garside_curves::base::{Budget, ErrorKind};
use garside_curves::track::{Dilatation, Search};

use crate::{conjugate, cycle, dilatation, search};

/// ln((3 + √5)/2), the entropy of σ₁σ₂⁻¹.
const GOLDEN: f64 = 0.962_423_650_119_206_9;

fn integers(coefficients: &[i64]) -> Vec<BigInt> {
    coefficients.iter().map(|&coefficient| coefficient.into()).collect()
}

fn weaving(strands: i32) -> Vec<i32> {
    (1..strands).map(|i| if i % 2 == 1 { i } else { -i }).collect()
}

#[test]
fn least_dilatations_on_three_to_five_strands() {
    let budget = &Budget::default();
    let cases: [(usize, &[i32], &[i64], &str); 3] = [
        (3, &[1, -2], &[1, -3, 1], "2.61803"),
        (4, &[1, 2, -3], &[1, -2, 0, -2, 1], "2.29663"),
        (5, &[1, 2, 3, 4, 1, 2], &[1, -1, -1, -1, 1], "1.72208"),
    ];
    for (strands, word, polynomial, digits) in cases {
        let found = dilatation(cycle(strands, word));
        assert_eq!(found.polynomial(budget).unwrap(), integers(polynomial));
        assert_eq!(found.digits(5, budget).unwrap(), digits);
    }
}

#[test]
fn digits_are_cut_off_and_not_rounded() {
    let budget = &Budget::default();
    let found = dilatation(cycle(3, &[1, -2]));
    assert_eq!(found.entropy(), GOLDEN);
    let digits = "0.9624236501192068949955178268487368462703686687713210393220363376803277352164";
    for places in 1..digits.len() - 1 {
        assert_eq!(found.entropy_digits(places, budget).unwrap(), digits[..places + 2]);
    }
    assert_eq!(found.digits(0, budget).unwrap(), "2");

    // λ = (3 + √5)/2.
    let scale = BigInt::from(10).pow(2000);
    let exact: BigInt = (&scale * 3 + (&scale * &scale * 5_u8).sqrt()) / 2;
    assert_eq!(found.digits(2000, budget).unwrap().replace('.', ""), exact.to_string());
    assert_eq!(found.digits(usize::MAX, budget).unwrap_err().kind(), ErrorKind::Limit);
}

/// Venzke's braids on 2g + 1 strands have the largest root of t^(2g+1) − 2t^(g+1) − 2t^g + 1.
#[test]
fn small_dilatations() {
    for genus in [2, 3, 7, 12, 20] {
        let strands = 2 * genus + 1;
        let word = [Vec::from_iter((1..strands).rev()).repeat(2), vec![-1, -2]].concat();
        let found = dilatation(cycle(strands as usize, &word));
        let t = found.entropy().exp();
        assert!((t.powi(strands) - 2.0 * (t + 1.0) * t.powi(genus) + 1.0).abs() < 1e-12);
        // The polynomial over t + 1, its only cyclotomic factor.
        let sign = |i: i32| if i % 2 == 0 { 1 } else { -1 };
        let quotient = (0..strands).map(|i| if i == genus { sign(i) - 2 } else { sign(i) });
        assert_eq!(
            found.polynomial(&Budget::default()).unwrap(),
            integers(&Vec::from_iter(quotient))
        );
    }
}

#[test]
fn a_dilatation_beyond_the_range_of_doubles() {
    let found = cycle(3, &[1, -2].repeat(1000));
    assert_eq!(found.centralizer(&Budget::default()).unwrap().power, 1000);
    assert!((dilatation(found).entropy() / (1000.0 * GOLDEN) - 1.0).abs() < 4e-16);
}

#[test]
fn weaving_braids_on_an_even_number_of_strands_have_a_half_turn() {
    for strands in 3..=20 {
        let basis = cycle(strands as usize, &weaving(strands)).centralizer(&Budget::default());
        let basis = basis.unwrap();
        assert_eq!((basis.power, basis.order), (1, if strands % 2 == 0 { 2 } else { 1 }));
    }
}

/// Its boundary has 11 prongs, and in such a conjugate they first show as separate trigons.
#[test]
fn a_singularity_of_high_order() {
    let by = [7, -3, 12, 5, -9, 2, 2, -11, 6, 8, -4, 1, 10, -7, 3, -6, 9, 5, -12, -2, 4, 11, -8, 1];
    for length in 0..=by.len() {
        let found = cycle(13, &conjugate(&weaving(13), &by[..length]));
        assert_eq!((found.prongs().boundary, found.prongs().interior.len()), (11, 0));
    }
}

/// Two distant halves that grow equally fast: the two largest eigenvalues agree in 60 bits and more.
#[test]
fn eigenvalues_that_doubles_cannot_tell_apart() {
    let word = [[1, -2].repeat(50), [5, -4].repeat(50), vec![3]].concat();
    let found = cycle(6, &word);
    assert_eq!(found.centralizer(&Budget::default()).unwrap().order, 2);
    assert!(dilatation(found).entropy() > 50.0 * GOLDEN);
}

#[test]
fn a_long_conjugator() {
    let by = [1, 1, -2, 3, -4, -2, 3].repeat(30);
    let plain = dilatation(cycle(5, &weaving(5)));
    assert_eq!(dilatation(cycle(5, &conjugate(&weaving(5), &by))).entropy(), plain.entropy());
}

#[test]
fn other_braids_have_no_cycle() {
    let cases: [(usize, &[i32]); 8] = [
        (1, &[]),
        (2, &[1, 1, 1]),
        (3, &[]),
        (3, &[1, 2]),
        (3, &[1, 1]),
        (4, &[1, -2]),
        (6, &[1, -2, 4, -5]),
        (4, &[2, 1, 3, 2, 2, 1, 3, 2, 1]),
    ];
    for (strands, word) in cases {
        assert!(search(strands, word, 6).is_none(), "{word:?}");
    }
}

#[test]
fn components_count_with_their_orbits() {
    let budget = &Budget::default();
    let golden = |power: usize| cycle(3, &[1, -2].repeat(power));
    let found = Dilatation::of_components(vec![(golden(1), 3), (golden(1), 2)], budget).unwrap();
    assert_eq!(found.entropy(), GOLDEN / 2.0);
    assert_eq!(found.digits(10, budget).unwrap(), "1.6180339887");
    assert_eq!(found.polynomial(budget).unwrap(), integers(&[1, 0, -3, 0, 1]));
    assert_eq!(found.prongs(), None);

    let slow = Dilatation::of_components(vec![(golden(37), 37)], budget).unwrap();
    assert_eq!(
        slow.digits(300, budget).unwrap(),
        dilatation(golden(1)).digits(300, budget).unwrap()
    );

    let tied = Dilatation::of_components(vec![(golden(1), 1), (golden(2), 2)], budget).unwrap();
    assert_eq!(tied.digits(10, budget).unwrap(), "2.6180339887");

    let none = Dilatation::of_components(Vec::new(), budget).unwrap();
    assert_eq!(none.entropy_digits(3, budget).unwrap(), "0.000");
    assert_eq!(none.digits(3, budget).unwrap(), "1.000");
    assert_eq!(none.polynomial(budget).unwrap(), integers(&[-1, 1]));
}

#[test]
fn bad_input_and_limits() {
    let budget = &Budget::default();
    for (strands, word) in [(0, &[][..]), (3, &[3]), (3, &[0]), (3, &[i32::MIN])] {
        assert_eq!(Search::new(strands, word).unwrap_err().kind(), ErrorKind::Input);
    }
    let golden = || cycle(3, &[1, -2]);
    let twice = Dilatation::of_pseudo_anosov(golden(), &[0, 1, 1], budget);
    assert_eq!(twice.unwrap_err().kind(), ErrorKind::Input);
    let never = Dilatation::of_components(vec![(golden(), 0)], budget);
    assert_eq!(never.unwrap_err().kind(), ErrorKind::Input);
    for tight in [budget.clone().with_timeout(Duration::ZERO), budget.clone().with_max_memory(1000)]
    {
        let stopped = Search::new(20, &weaving(20)).unwrap().attempt(&tight);
        assert_eq!(stopped.unwrap_err().kind(), ErrorKind::Limit);
    }
}
