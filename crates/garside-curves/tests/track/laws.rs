//! What holds for every pseudo-Anosov braid.

use garside_curves::base::Budget;
use garside_curves::{BigInt, Dynnikov};
use num_traits::{Signed, ToPrimitive};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{conjugate, cycle, dilatation, inverse, search};

/// A number of strands, a braid and a conjugator.
fn braids() -> impl Strategy<Value = (usize, Vec<i32>, Vec<i32>)> {
    (3..9_i32).prop_flat_map(|n| {
        let letter = (1..n, any::<bool>()).prop_map(|(i, up)| if up { i } else { -i });
        let word = |lengths| prop::collection::vec(letter.clone(), lengths);
        (Just(n as usize), word(3 * n as usize..6 * n as usize), word(0..20))
    })
}

fn image(strands: usize, word: &[i32]) -> Dynnikov {
    let mut family = Dynnikov::standard(strands).unwrap();
    family.act(word, &Budget::default()).unwrap();
    family
}

/// The logarithm of the size of the coordinates.
fn log_size(family: &Dynnikov) -> f64 {
    let size: BigInt = family.a().iter().chain(family.b()).map(Signed::abs).sum();
    let dropped = size.bits().saturating_sub(60);
    (size >> dropped).to_f64().unwrap().ln() + dropped as f64 * 2_f64.ln()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 100,
        rng_seed: RngSeed::Fixed(16),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_entropy_is_the_growth_of_curves((n, x, _) in braids()) {
        let Some(found) = search(n, &x, 3) else { return Ok(()) };
        let size = |power: usize| log_size(&image(n, &x.repeat(power)));
        let entropy = dilatation(found).entropy();
        prop_assert!((entropy - (size(80) - size(40)) / 40.0).abs() < 1e-3);
        prop_assert_eq!(dilatation(cycle(n, &inverse(&x))).entropy(), entropy);
        prop_assert_eq!(dilatation(cycle(n, &x.repeat(2))).entropy(), 2.0 * entropy);
    }

    #[test]
    fn the_polynomial_changes_sign_at_the_dilatation((n, x, _) in braids()) {
        let Some(found) = search(n, &x, 3) else { return Ok(()) };
        let found = dilatation(found);
        let polynomial = found.polynomial(&Budget::default()).unwrap();
        let below: BigInt = found.digits(50, &Budget::default()).unwrap().replace('.', "").parse().unwrap();
        let scale = BigInt::from(10).pow(50);
        let value = |t: &BigInt| {
            let terms = polynomial.iter().rev().zip(0..);
            terms.fold(BigInt::ZERO, |sum, (coefficient, i)| sum * t + coefficient * scale.pow(i))
        };
        prop_assert!(value(&below).is_negative() && value(&(&below + 1)).is_positive());
        prop_assert!(value(&scale) != BigInt::ZERO && value(&-&scale) != BigInt::ZERO);
    }

    #[test]
    fn prongs_follow_the_punctures_and_obey_the_index_formula((n, x, c) in braids()) {
        let Some(found) = search(n, &x, 3) else { return Ok(()) };
        let prongs = found.prongs();
        let all = prongs.punctures.iter().chain(&prongs.interior).chain([&prongs.boundary]);
        prop_assert_eq!(all.map(|&count| 2 - count as i64).sum::<i64>(), 4);
        let mut moved = prongs.clone();
        for letter in &c {
            let i = letter.unsigned_abs() as usize;
            moved.punctures.swap(i - 1, i);
        }
        prop_assert_eq!(cycle(n, &conjugate(&x, &c)).prongs().clone(), moved);
    }

    #[test]
    fn conjugates_have_one_key_and_a_conjugator((n, x, c) in braids()) {
        let budget = &Budget::default();
        let Some(from) = search(n, &x, 3) else { return Ok(()) };
        let y = conjugate(&x, &c);
        let to = cycle(n, &y);
        prop_assert_eq!(from.key(budget).unwrap(), to.key(budget).unwrap());
        let found = from.conjugator(&to, budget).unwrap().unwrap();
        prop_assert_eq!(image(n, &conjugate(&x, &found)), image(n, &y));
    }
}
