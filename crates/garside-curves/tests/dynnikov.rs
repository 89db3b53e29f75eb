//! The action against Dynnikov's formulas as they are printed, and which coordinates are braids.

use garside_curves::base::{Braids, Budget, ErrorKind, Random};
use garside_curves::{BigInt, Dynnikov, untangle};

fn lamination(pairs: &[[i64; 2]]) -> Dynnikov {
    let column = |k: usize| pairs.iter().map(|pair| pair[k].into()).collect();
    Dynnikov::from_coordinates(column(0), column(1)).unwrap()
}

fn moved(x: &Dynnikov, word: &[i32]) -> Dynnikov {
    let mut image = x.clone();
    image.act(word, &Budget::default()).unwrap();
    image
}

fn plain_action(start: &Dynnikov, word: &[i32]) -> Dynnikov {
    let plus = |t: &BigInt| t.max(&BigInt::ZERO).clone();
    let minus = |t: &BigInt| t.min(&BigInt::ZERO).clone();
    let (mut a, mut b) = (start.a().to_vec(), start.b().to_vec());
    for &letter in word {
        let i = letter.unsigned_abs() as usize - 1;
        let [x, y, u, v] = [&a[i], &b[i], &a[i + 1], &b[i + 1]];
        [a[i], b[i], a[i + 1], b[i + 1]] = if letter > 0 {
            let z = x - minus(y) - u + plus(v);
            let left = x + plus(y) + plus(&(plus(v) - &z));
            [left, v - plus(&z), u + minus(v) + minus(&(minus(y) + &z)), y + plus(&z)]
        } else {
            let z = x + minus(y) - u - plus(v);
            let left = x - plus(y) - plus(&(plus(v) + &z));
            [left, v + minus(&z), u - minus(v) - minus(&(minus(y) - &z)), y - minus(&z)]
        };
    }
    Dynnikov::from_coordinates(a, b).unwrap()
}

#[test]
fn the_action_follows_the_formulas() {
    let starts = [
        Dynnikov::standard(2).unwrap(),
        Dynnikov::standard(9).unwrap(),
        Dynnikov::round_curve(5, 1..4).unwrap(),
        lamination(&[[i64::MAX, i64::MIN], [i64::MIN, i64::MAX], [0, -7]]),
        lamination(&[[(1 << 60) - 1, 1 - (1 << 60)], [1 - (1 << 60), (1 << 60) - 1], [3, 0]]),
    ];
    for start in starts {
        let g = Braids::new(start.strands()).unwrap();
        for letters in [0, 1, 3, 50, 3000] {
            let word = Random::new(letters as u64).word(&g, letters).unwrap();
            assert_eq!(moved(&start, &word), plain_action(&start, &word));
        }
    }
}

#[test]
fn a_round_curve_is_kept_by_the_letters_that_do_not_cross_it() {
    let curve = Dynnikov::round_curve(6, 1..4).unwrap();
    let kept: Vec<i32> = (1..6).filter(|&letter| moved(&curve, &[letter]) == curve).collect();
    assert_eq!(kept, [2, 3, 5]);
}

#[test]
fn small_coordinates_are_untangled_or_refused() {
    let standard = Dynnikov::standard(3).unwrap();
    let mut braids = 0;
    for code in 0..7_i64.pow(6) {
        let digit = |k: u32| code / 7_i64.pow(k) % 7 - 3;
        let x = lamination(&[0, 2, 4].map(|k| [digit(k), digit(k + 1)]));
        match untangle(&x, &Budget::default()) {
            Ok(word) => {
                assert_eq!(moved(&standard, &word), x);
                braids += 1;
            }
            Err(error) => assert_eq!(error.kind(), ErrorKind::Input),
        }
    }
    assert!(braids > 10, "{braids}");
}

#[test]
fn large_coordinates_of_no_braid_are_refused() {
    // Three curves that all surround every strand, and then with many circles around two.
    for pairs in [[[0, 0], [0, 0], [0, 3]], [[0, -1 << 62], [0, 1 << 62], [0, 3]]] {
        let x = moved(&lamination(&pairs), &[1, -2].repeat(100));
        assert_eq!(untangle(&x, &Budget::default()).unwrap_err().kind(), ErrorKind::Input);
    }
}

#[test]
fn an_endless_spiral_meets_the_budget() {
    let spiral = lamination(&[[1, -1 << 62], [0, (1 << 62) + 2]]);
    let budget = Budget::default().with_max_memory(1 << 16);
    assert_eq!(untangle(&spiral, &budget).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn bad_input_is_refused() {
    assert!(Dynnikov::standard(0).is_err());
    assert!(Dynnikov::standard(usize::MAX).is_err());
    assert!(Dynnikov::round_curve(4, 2..3).is_err());
    assert!(Dynnikov::round_curve(4, 2..5).is_err());
    assert!(Dynnikov::from_coordinates(vec![BigInt::ZERO], vec![]).is_err());
    let mut x = Dynnikov::standard(3).unwrap();
    assert!(x.act(&[1, 3], &Budget::default()).is_err());
    assert_eq!(x, Dynnikov::standard(3).unwrap());
}
