//! Many strands and high powers of Δ, where the answers are known from how the tuples are built.

use garside_centralizer::solver::{Solver, SummitSets};
use garside_conj::simultaneous_conjugator;
use garside_core::{BraidStructure, Braids64, Budget, Element, MAX_EXPONENT, Random};
use garside_crs::braids::BraidSolver;
use proptest::prelude::*;

use crate::brute::assert_generates;
use crate::reference::{are_conjugate, centralizer, conjugates, elements};
use crate::samples::{cable, config, element, power, sampler};
use crate::subgroups::tubes;

proptest! {
    #![proptest_config(config(20))]

    #[test]
    fn reducible_tuples_on_many_strands_are_answered(mut s in sampler()) {
        let g = &Braids64::new(10 + s.below(15))?;
        let xs = elements(g, &tubes(&mut s, g.strands(), 2, 5));
        let xs = conjugates(g, &xs, &s.element(g, 10));
        assert!(are_conjugate(g, &xs, &conjugates(g, &xs, &s.element(g, 60))));
        // A reducible tuple commutes with a twist as well as with the centre.
        assert!(centralizer(g, &xs).len() >= 2);
    }
}

#[test]
fn a_rotation_and_its_square_commute_with_its_powers_alone() {
    let g = &Braids64::new(40).unwrap();
    let delta = Vec::from_iter(1..40);
    let xs = elements(g, &[delta.clone(), power(&delta, 2)]);
    assert_eq!(centralizer(g, &xs), xs[..1]);
}

#[test]
fn a_parabolic_subgroup_commutes_with_the_braids_of_its_tube() {
    let g = &Braids64::new(30).unwrap();
    let xs = Vec::from_iter((1..10).map(|i| element(g, &[i])));
    let widths = [vec![10], vec![1; 20]].concat();
    let mut expected = Vec::from_iter((11..30).map(|i| vec![i]));
    expected.push(cable(&[1, 1], widths));
    expected.push(power(&Vec::from_iter(1..10), 10));
    let found = centralizer(g, &xs);
    assert_eq!(found.len(), expected.len());
    assert_generates(g, &found, &elements(g, &expected));
}

#[test]
fn marks_must_be_equally_far_apart_on_a_necklace() {
    let g = &Braids64::new(24).unwrap();
    let rotation = cable(&Vec::from_iter(1..12), vec![2; 12]);
    let marked =
        |tubes: [i32; 2]| elements(g, &[rotation.clone(), tubes.map(|t| 2 * t + 1).into()]);
    assert!(are_conjugate(g, &marked([0, 5]), &marked([2, 9])));
    assert!(!are_conjugate(g, &marked([0, 5]), &marked([2, 8])));
}

#[test]
fn the_walk_along_an_axis_ends_either_way() {
    // Neither braid is rigid. The first has many sliding circuits, and the second grows so slowly
    // that its powers make Δ² shorter, which hides the periodic member of its centralizer.
    let weaving = Vec::from_iter((1..13).map(|i| if i % 2 == 1 { i } else { -i }));
    let slow = [power(&Vec::from_iter((1..15).rev()), 2), vec![-1, -2]].concat();
    for (strands, word) in [(13, weaving), (15, slow)] {
        let g = &Braids64::new(strands).unwrap();
        let x = element(g, &word);
        let with = |y: &[i32]| [x.clone(), element(g, y)];
        for k in [-17, 3, 40] {
            let moved = [power(&word, -k), vec![4, 4], power(&word, k)].concat();
            assert!(are_conjugate(g, &with(&[4, 4]), &with(&moved)));
        }
        // These are not conjugate even on their own.
        assert!(!are_conjugate(g, &with(&[4, 4]), &with(&[4, 4, 4, 4, -6, -6])));
        assert_eq!(centralizer(g, &with(&[4, 4])), [Element::delta_power(g, 2)]);
    }
}

#[test]
fn a_rotation_may_commute_with_an_irreducible_tuple() {
    // All three entries are the same in each of four sectors.
    let g = &Braids64::new(12).unwrap();
    let delta = Vec::from_iter((1..12).rev());
    let xs = elements(g, &[vec![1, 4, 7, 10], vec![2, 5, 8, 11], delta.clone()]);
    assert_eq!(centralizer(g, &xs), [element(g, &power(&delta, 3))]);
}

#[test]
fn pure_braids_commute_with_a_rotation_only_if_their_strands_look_alike() {
    let g = &Braids64::new(20).unwrap();
    let squares = Vec::from_iter((1..20).map(|i| element(g, &[i, i])));
    assert_eq!(centralizer(g, &squares), [Element::delta_power(g, 2)]);
    let mirrored = Vec::from_iter((1..=10).map(|i| element(g, &[i, i, 20 - i, 20 - i])));
    assert_eq!(centralizer(g, &mirrored), [Element::delta_power(g, 1)]);
}

#[test]
fn conjugators_are_about_as_short_as_the_one_that_hides_the_tuple() {
    let g = &Braids64::new(40).unwrap();
    let budget = &Budget::default();
    let mut random = Random::new(3);
    let delta = Vec::from_iter(1..40);
    let short = [(); 2].map(|()| random.word(g, 20).unwrap());
    for words in [short, [power(&delta, 2), delta]] {
        let xs = elements(g, &words);
        let ys = conjugates(g, &xs, &element(g, &random.word(g, 80).unwrap()));
        let c = BraidSolver.tuple_conjugator(g, &xs, &ys, budget).unwrap().unwrap();
        assert!(BraidSolver.word(g, &c, budget).unwrap().len() <= 2 * 80);
    }
}

#[test]
fn high_powers_of_delta_cost_nothing() {
    let g = &Braids64::new(11).unwrap();
    let budget = &Budget::default();
    let c = element(g, &[3, -7, 4, 4, -1]);
    for twists in [MAX_EXPONENT, -MAX_EXPONENT] {
        let xs = Vec::from_iter((1..=10).map(|i| element(g, &[i]).shifted(g, twists)));
        let ys = conjugates(g, &xs, &c);
        let center = [Element::delta_power(g, 2)];
        assert_eq!(centralizer(g, &xs), center);
        assert_eq!(SummitSets.tuple_centralizer(g, &xs, budget).unwrap().generators(), center);
        assert!(are_conjugate(g, &xs, &ys) && are_conjugate(g, &xs[..4], &ys[..4]));
        assert_eq!(SummitSets.tuple_conjugator(g, &xs, &ys, budget).unwrap(), Some(c.clone()));
        assert_eq!(simultaneous_conjugator(g, &xs, &ys, budget).unwrap(), Some(c.clone()));

        let plain = Vec::from_iter(ys.iter().map(|y| y.clone().shifted(g, -twists)));
        assert!(!are_conjugate(g, &xs, &plain));
        assert_eq!(SummitSets.tuple_conjugator(g, &xs, &plain, budget).unwrap(), None);
    }
}
