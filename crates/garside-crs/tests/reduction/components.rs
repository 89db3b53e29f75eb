use std::sync::atomic::{AtomicUsize, Ordering};

use garside_centralizer::{Centralizer, Solver};
use garside_core::{BraidStructure, Braids64, Element};
use garside_crs::braids::{
    BraidSolver, canonical_reduction_system, centralizer, centralizer_by_components, conjugator,
    conjugator_by_components,
};
use proptest::prelude::*;

use crate::generation::{assert_expressed, is_proven_generated};
use crate::samples::{budget, config, element, power, sampler};

fn check_centralizer(g: &Braids64, x: &Element<Braids64>, found: &Centralizer<Braids64>) {
    let k = g.strands() / 2;
    assert!(found.generators().len() <= k * (k + 1 + 2 * (g.strands() % 2)) / 2);
    let system = canonical_reduction_system(g, x, &budget()).unwrap();
    assert!(
        found.generators().iter().all(|z| z.commutes_with(g, x) && system.is_preserved_by(g, z))
    );
    // No fewer generators than the abelianization needs can be all.
    let presented = BraidSolver.presentation(g, x, &budget()).unwrap();
    assert!(found.generators().len() >= presented.presentation().abelianization().len());
    let members = [x.clone(), Element::delta_power(g, 2)];
    assert_expressed(&BraidSolver, g, x, presented.centralizer(), &members);
}

/// Whether a conjugator is found. It is checked.
fn are_conjugate(g: &Braids64, x: &Element<Braids64>, y: &Element<Braids64>) -> bool {
    let found = [conjugator, conjugator_by_components].map(|f| f(g, x, y, &budget()).unwrap());
    found.iter().flatten().for_each(|c| assert_eq!(x.conjugate(g, c), *y));
    assert_eq!(found[0].is_some(), found[1].is_some());
    found[0].is_some()
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn both_routes_give_the_same_centralizer(mut s in sampler()) {
        let g = Braids64::new(1 + s.below(6))?;
        let word = s.braid(g.strands(), 6);
        let x = s.hide(&g, &word, 8);
        let expected = garside_centralizer::centralizer(&g, &x, &budget())?;
        let found = centralizer_by_components(&g, &x, &budget())?;
        check_centralizer(&g, &x, &found);
        // Too small a group is never proven to be all, and the right one nearly always.
        static UNPROVEN: AtomicUsize = AtomicUsize::new(0);
        if !is_proven_generated(&g, &x, &found, expected.generators()) {
            assert!(UNPROVEN.fetch_add(1, Ordering::Relaxed) < 5);
        }
        let found = centralizer(&g, &x, &budget())?;
        check_centralizer(&g, &x, &found);
        let presented = BraidSolver.presentation(&g, &x, &budget())?;
        assert_expressed(&BraidSolver, &g, &x, presented.centralizer(), expected.generators());
    }

    #[test]
    fn both_routes_decide_conjugacy_alike(mut s in sampler()) {
        let g = Braids64::new(3 + s.below(4))?;
        let mut word = s.braid(g.strands(), 6);
        let x = s.hide(&g, &word, 8);
        assert!(are_conjugate(&g, &x, &s.hide(&g, &word, 8)));
        // These keep the exponent sum and the permutation, and often the components.
        let squares = s.word(g.strands() - 1, 2);
        let changed =
            [word.clone(), vec![squares[0].abs(); 2], vec![-squares[1].abs(); 2]].concat();
        word.reverse();
        for y in [s.hide(&g, &word, 8), s.hide(&g, &changed, 8)] {
            assert_eq!(
                are_conjugate(&g, &x, &y),
                garside_conj::conjugator(&g, &x, &y, &budget())?.is_some()
            );
        }
    }
}

proptest! {
    #![proptest_config(config(12))]

    #[test]
    fn reducible_braids_on_many_strands_are_answered(mut s in sampler()) {
        let g = Braids64::new(12 + s.below(13))?;
        let word = s.tubes(g.strands(), 5);
        let x = s.hide(&g, &word, 40);
        assert!(are_conjugate(&g, &x, &s.hide(&g, &word, 100)));
        check_centralizer(&g, &x, &centralizer(&g, &x, &budget())?);
    }

    #[test]
    fn all_rotations_are_recognized(mut s in sampler()) {
        let g = Braids64::new([7, 12, 13, 25][s.below(4)])?;
        let delta = Vec::from_iter(1..g.strands() as i32);
        for unit in [[&delta[..], &[1]].concat(), delta] {
            for word in (1..g.strands() as i32).map(|k| power(&unit, k)) {
                assert!(are_conjugate(&g, &s.hide(&g, &word, 60), &element(&g, &word)));
            }
        }
    }
}

#[test]
fn contents_must_sit_in_the_right_tubes() {
    // Three tubes of two strands, moved by the cube of σ₁σ₂⁻¹, whose centralizer only rotates them.
    let g = Braids64::new(6).unwrap();
    let tubular = power(&[2, 1, 3, 2, -4, -3, -5, -4], 3);
    let filled = |inside: &[i32]| element(&g, &[inside, &tubular].concat());
    assert!(are_conjugate(&g, &filled(&[1, -3]), &filled(&[3, -5])));
    assert!(!are_conjugate(&g, &filled(&[1, -3]), &filled(&[-1, 3])));
}

#[test]
fn the_bound_on_generators_is_reached() {
    let g = Braids64::new(9).unwrap();
    let x = element(&g, &[1, 3, 3, 5, 5, 5, 7, 7, 7, 7]).shifted(&g, -999_999_999_999_999_998);
    assert_eq!(centralizer(&g, &x, &budget()).unwrap().generators().len(), 14);
    assert!(are_conjugate(&g, &x, &x.conjugate(&g, &element(&g, &[2, -4, 8, 6]))));
}

#[test]
fn a_rigid_power_stands_in_for_a_braid_with_many_circuits() {
    let g = Braids64::new(12).unwrap();
    let x = element(&g, &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, -11]);
    let found = centralizer(&g, &x, &budget()).unwrap();
    check_centralizer(&g, &x, &found);
    assert_eq!(found.generators().len(), 2);
    assert!(is_proven_generated(&g, &x, &found, &[x.clone(), Element::delta_power(&g, 2)]));
    assert!(are_conjugate(&g, &x, &element(&g, &[-1, 3, 5, 7, 9, 11, 2, 4, 6, 8, 10])));
    assert!(!are_conjugate(&g, &x, &element(&g, &[1, 2, 3, 4, 5, -6, 7, 8, 9, 10, 11])));
}
