//! The dilatation of braids of every type.

use garside_core::{Braids, Budget};
use garside_crs::braids::dilatation;
use garside_curves::track::Search;

use crate::samples::{Sampler, element, inverse};

/// ln((3 + √5)/2), the entropy of σ₁σ₂⁻¹.
const GOLDEN: f64 = 0.962_423_650_119_206_9;

#[test]
fn reducible_and_periodic_braids() {
    let exchange = [3, 2, 1, 4, 3, 2, 5, 4, 3];
    let cases = [
        (1, vec![], 0.0),
        (2, vec![1, 1, 1], 0.0),
        (5, vec![1, 2, 3, 4], 0.0),
        (5, vec![1, 1, -3], 0.0),
        (5, vec![1, -2, 4], GOLDEN),
        (6, vec![1, -2, 4, -5, 4, -5], 2.0 * GOLDEN),
        // Two tubes change places, so a curve in one is stretched at every other step.
        (6, [&exchange[..], &[1, -2]].concat(), GOLDEN / 2.0),
        // The tubular braid is σ₁σ₂⁻¹, on tubes of two strands.
        (6, vec![2, 1, 3, 2, -4, -3, -5, -4], GOLDEN),
    ];
    for (n, word, entropy) in cases {
        let g = &Braids::new(n).unwrap();
        for twists in [0, -2 * 10_i64.pow(17)].into_iter().filter(|&twists| n > 1 || twists == 0) {
            let x = element(g, &word).shifted(g, twists);
            let found = dilatation(g, &x, &Budget::default()).unwrap();
            assert_eq!((found.entropy(), found.prongs()), (entropy, None), "{word:?}");
        }
    }
}

/// The track is that of a conjugate, whose punctures are in another order.
#[test]
fn prongs_are_those_of_the_braid_itself() {
    let budget = &Budget::default();
    let g = &Braids::new(5).unwrap();
    let mut sampler = Sampler::new(5);
    let mut uneven = 0;
    for _ in 0..40 {
        let by = sampler.word(5, 80);
        let word = [inverse(&by), sampler.word(5, 16), by].concat();
        let found = dilatation(g, &element(g, &word).shifted(g, 10_i64.pow(17)), budget).unwrap();
        let Some(prongs) = found.prongs() else { continue };
        let mut search = Search::new(5, &word).unwrap();
        let direct = (0..16).find_map(|_| search.attempt(budget).unwrap()).unwrap();
        assert_eq!(prongs, direct.prongs());
        uneven += usize::from(prongs.punctures.iter().any(|&count| count > 1));
    }
    assert!(uneven > 0);
}
