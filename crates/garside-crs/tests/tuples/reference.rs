//! Small groups, where the search among all conjugates of a tuple is within reach.

use garside_centralizer::Route;
use garside_centralizer::solver::{Solver, SummitSets};
use garside_conj::simultaneous_conjugator;
use garside_core::{BraidStructure, Braids64, Budget, Element};
use garside_crs::braids::BraidSolver;
use proptest::prelude::*;

use crate::brute::assert_generates;
use crate::samples::{Sampler, cable, config, element, power, sampler};
use crate::subgroups::{Words, tuple};

pub(crate) type Braid = Element<Braids64>;

pub(crate) fn elements(g: &Braids64, words: &[Vec<i32>]) -> Vec<Braid> {
    words.iter().map(|word| element(g, word)).collect()
}

pub(crate) fn conjugates(g: &Braids64, xs: &[Braid], c: &Braid) -> Vec<Braid> {
    xs.iter().map(|x| x.conjugate(g, c)).collect()
}

/// The generators, which are checked to commute with the entries.
pub(crate) fn centralizer(g: &Braids64, xs: &[Braid]) -> Vec<Braid> {
    let found = BraidSolver.tuple_centralizer(g, xs, &Budget::default()).unwrap();
    assert_eq!(found.route(), Route::Components);
    assert!(found.generators().iter().all(|z| conjugates(g, xs, z) == xs));
    found.into_generators()
}

/// Whether a conjugator is found. It is checked.
pub(crate) fn are_conjugate(g: &Braids64, xs: &[Braid], ys: &[Braid]) -> bool {
    let found = BraidSolver.tuple_conjugator(g, xs, ys, &Budget::default()).unwrap();
    found.inspect(|c| assert_eq!(conjugates(g, xs, c), ys)).is_some()
}

fn check_centralizer(g: &Braids64, xs: &[Braid]) {
    let expected = SummitSets.tuple_centralizer(g, xs, &Budget::default()).unwrap();
    assert_generates(g, &centralizer(g, xs), expected.generators());
}

/// The last entry is conjugated by what commutes with the first, so that only the system can fail.
fn check_conjugacy(g: &Braids64, xs: &[Braid], s: &mut Sampler) {
    let budget = &Budget::default();
    assert!(are_conjugate(g, xs, &conjugates(g, xs, &s.element(g, 12))));
    let mut changes = BraidSolver.centralizer(g, &xs[0], budget).unwrap().into_generators();
    changes.push(s.element(g, 1).pow(g, 2).unwrap());
    for change in changes {
        let mut ys = xs.to_vec();
        ys[xs.len() - 1] = xs[xs.len() - 1].conjugate(g, &change);
        let expected = simultaneous_conjugator(g, xs, &ys, budget).unwrap().is_some();
        assert_eq!(are_conjugate(g, xs, &conjugates(g, &ys, &s.element(g, 8))), expected);
    }
}

fn sample(s: &mut Sampler) -> (Braids64, Vec<Braid>) {
    let g = Braids64::new(3 + s.below(5)).unwrap();
    let count = 2 + s.below(2);
    let xs = elements(&g, &tuple(s, g.strands(), count, 6));
    let xs = conjugates(&g, &xs, &s.element(&g, 2));
    (g, xs)
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn the_generators_give_the_whole_centralizer(mut s in sampler()) {
        let (g, xs) = sample(&mut s);
        check_centralizer(&g, &xs);
    }

    #[test]
    fn both_routes_decide_conjugacy_alike(mut s in sampler()) {
        let (g, xs) = sample(&mut s);
        check_conjugacy(&g, &xs, &mut s);
    }
}

/// A cabled braid, and crossings in some of its tubes.
fn marked(tubular: &[i32], widths: &[usize], crossings: &[i32]) -> (Braids64, Vec<Braid>) {
    let g = Braids64::new(widths.iter().sum()).unwrap();
    let xs = elements(&g, &[cable(tubular, widths.to_vec()), crossings.to_vec()]);
    (g, xs)
}

proptest! {
    #![proptest_config(config(1))]

    #[test]
    fn marks_break_the_symmetry_of_a_tubular_braid(mut s in sampler()) {
        let half_turn = power(&[3, 2, 1], 2);
        for (g, xs) in [
            marked(&half_turn, &[2; 4], &[1]),
            marked(&half_turn, &[2; 4], &[1, 3]),
            marked(&half_turn, &[2; 4], &[1, -7]),
            marked(&half_turn, &[2; 4], &[1, 5, 7]),
            marked(&[3, 2, 1], &[2; 4], &[1, 5]),
            marked(&[3, 2, 1, 1], &[1, 2, 2, 2], &[4]),
            marked(&power(&[4, 3, 2, 1, 1], 2), &[1, 2, 1, 2, 1], &[2]),
            marked(&power(&[1, -2], 3), &[2; 3], &[1, -3]),
            marked(&[1, -2], &[2; 3], &[3]),
        ] {
            check_centralizer(&g, &xs);
            check_conjugacy(&g, &xs, &mut s);
        }
    }

    #[test]
    fn irreducible_subgroups_of_each_kind(mut s in sampler()) {
        let examples: [(usize, Words); 5] = [
            (3, vec![vec![1, -2], vec![1, 2, 1]]),
            (4, vec![vec![1, 3, -2], vec![1, 3]]),
            (5, vec![vec![1, -2, 3, -4], vec![2]]),
            (5, vec![vec![4, 3, 2, 1, 4, 3, 2, 1, -1, -2], vec![1, 1]]),
            (6, vec![vec![5, 4, 3, 2, 1], vec![5, 4, 3, 2, 1, 1]]),
        ];
        for (strands, words) in examples {
            let g = Braids64::new(strands)?;
            check_centralizer(&g, &elements(&g, &words));
            check_conjugacy(&g, &elements(&g, &words), &mut s);
        }
    }
}
