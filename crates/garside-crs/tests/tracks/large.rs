//! Braids whose sliding circuits are out of reach, and exponents that cannot be spelled.

use garside_centralizer::Route;
use garside_centralizer::solver::classes;
use garside_core::{Braids, Budget, Element};
use garside_crs::braids::{self, BraidSolver};

use crate::samples::{Sampler, element, small_dilatation, weaving};

/// Far fewer vertices than these braids have sliding circuits.
fn budget() -> Budget {
    Budget::default().with_max_vertices(5000).with_max_memory(1 << 24)
}

#[test]
fn centralizers_conjugators_and_roots() {
    let mut sampler = Sampler::new(3);
    let once = sampler.each_letter_once(30);
    for (n, word) in [(13, weaving(13)), (24, weaving(24)), (30, once), (35, small_dilatation(35))]
    {
        let g = &Braids::new(n).unwrap();
        let x = element(g, &word);
        let found = braids::centralizer(g, &x, &budget()).unwrap();
        assert_eq!((found.route(), found.generators().len()), (Route::TrainTrack, 2));
        assert!(found.generators().iter().all(|z| z.commutes_with(g, &x)));
        assert!(found.generators()[0].word_length(g) <= x.word_length(g));

        let y = element(g, &sampler.hidden(n, &word));
        let c = braids::conjugator(g, &x, &y, &budget()).unwrap().unwrap();
        assert_eq!(x.conjugate(g, &c), y);

        let y = y.shifted(g, 2 * 10_i64.pow(16));
        assert_eq!(braids::root(g, &y.pow(g, 6).unwrap(), 3, &budget()).unwrap(), y.pow(g, 2).ok());
        assert_eq!(braids::root(g, &y, 2, &budget()).unwrap(), None);
    }
}

/// The full twist has a square root in the centralizer of a braid with a half turn, and only there.
#[test]
fn a_root_may_need_the_rotation() {
    for n in [14, 15] {
        let g = &Braids::new(n).unwrap();
        let x = element(g, &weaving(n).repeat(2)).shifted(g, 2);
        let found = braids::root(g, &x, 2, &budget()).unwrap();
        assert_eq!(found.map(|r| r.pow(g, 2).unwrap()), (n == 14).then_some(x));
    }
}

#[test]
fn roots_of_huge_degree() {
    let g = &Braids::new(40).unwrap();
    for word in [weaving(40), vec![1, -2, 5, -6], vec![1, -3]] {
        let sum = element(g, &word).exponent_sum(g).unwrap() as i64;
        for degree in [999_983, 10_i64.pow(17) + 3] {
            // The exponent sum is no obstacle: 40·39·twists + sum is a multiple of the degree.
            let twists = (0..1560).find(|k| (i128::from(degree) * k - i128::from(sum)) % 1560 == 0);
            let twists = (i128::from(degree) * twists.unwrap() - i128::from(sum)) / 1560;
            let twists = if twists == 0 { degree - 1 } else { twists as i64 };
            let x = element(g, &word).shifted(g, 2 * twists);
            assert_eq!(braids::root(g, &x, degree, &budget()).unwrap(), None);
        }
    }
}

/// The root turns the tubes by a part of a turn, so its power has full twists with no evident root.
#[test]
fn roots_of_reducible_braids_share_out_the_full_twists() {
    let g = &Braids::new(6).unwrap();
    let turn = [2, 1, 3, 2, 4, 3, 5, 4];
    for inside in [&[1][..], &[-1, -1], &[1, 1, 1, 1, 1]] {
        for twists in [0, -5, 10_i64.pow(15)] {
            let r = element(g, &[&turn, inside].concat()).shifted(g, 2 * twists);
            for degree in [2, 3, 6, 50] {
                let x = r.pow(g, degree).unwrap();
                let found = braids::root(g, &x, degree, &budget()).unwrap().unwrap();
                assert_eq!(found.pow(g, degree).unwrap(), x);
            }
        }
    }
}

#[test]
fn classes_of_braids_with_many_circuits() {
    let n = 20;
    let g = &Braids::new(n).unwrap();
    let mut sampler = Sampler::new(4);
    let words = [
        weaving(n),
        sampler.each_letter_once(n),
        weaving(n - 2),
        [weaving(n - 4), vec![18, -19]].concat(),
        Vec::from_iter(1..n as i32),
    ];
    let mut elements: Vec<Element<Braids>> = Vec::new();
    for twists in [0, 0, 2 * 10_i64.pow(17)] {
        elements.extend(
            words.iter().map(|word| element(g, &sampler.hidden(n, word)).shifted(g, twists)),
        );
    }
    let pairs = (0..5).map(|i| vec![i, i + 5]);
    let expected = Vec::from_iter(pairs.chain((10..15).map(|i| vec![i])));
    assert_eq!(classes(&BraidSolver, g, &elements, &budget()).unwrap(), expected);
}

/// By its normal form alone, such a braid can look shorter with a full twist of 9,900 letters.
#[test]
fn a_sparse_braid_gains_no_full_twist() {
    let g = &Braids::new(100).unwrap();
    let mut sampler = Sampler::new(6);
    let mut tracks = 0;
    for _ in 0..3 {
        let x = element(g, &sampler.word(100, 1200).repeat(2));
        let found = braids::centralizer(g, &x, &budget()).unwrap();
        if found.route() == Route::TrainTrack {
            tracks += 1;
            assert!(found.generators().iter().any(|z| z.pow(g, 2).unwrap() == x));
        }
    }
    assert!(tracks > 0);
}
