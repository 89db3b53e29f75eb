use garside_centralizer::presentation::FinitePresentation;
use garside_centralizer::solver::{Solver, SummitSets};
use garside_core::{BraidStructure, Braids64, Budget, DualBraids, Element, ErrorKind};
use garside_crs::braids::BraidSolver;
use proptest::prelude::*;

use crate::samples::{Sampler, budget, cable, config, element, power, sampler};
use crate::subgroups::subgroup_counts;

type Braid = Element<Braids64>;

pub(crate) fn value(g: &Braids64, generators: &[Braid], word: &[i32]) -> Braid {
    let factor = |&letter: &i32| {
        generators[letter.unsigned_abs() as usize - 1].pow(g, letter.signum().into()).unwrap()
    };
    word.iter().map(factor).fold(Element::identity(), |product, z| product.mul(g, &z))
}

/// The presentation, once its generators are seen to be as few as the usual ones and its relators to hold.
pub(crate) fn presentation(g: &Braids64, x: &Braid) -> (Vec<Braid>, FinitePresentation) {
    let (found, group) = BraidSolver.presentation(g, x, &budget()).unwrap().into_parts();
    let usual = BraidSolver.centralizer(g, x, &budget()).unwrap();
    assert_eq!(found.generators().len(), usual.generators().len());
    for relator in group.relators() {
        assert!(value(g, found.generators(), relator).is_identity());
    }
    (found.into_generators(), group)
}

/// Expresses `z`, multiplies the word out, and returns its length.
pub(crate) fn check_member(g: &Braids64, x: &Braid, generators: &[Braid], z: &Braid) -> usize {
    let (found, formula) = BraidSolver.express(g, x, z, &budget()).unwrap().unwrap().into_parts();
    let word = formula.word(&budget()).unwrap();
    assert_eq!(found.generators(), generators);
    assert_eq!(value(g, generators, &word), *z);
    word.len()
}

/// Expresses `x`, the full twist and a random product.
pub(crate) fn check_members(g: &Braids64, x: &Braid, generators: &[Braid], s: &mut Sampler) {
    let product = value(g, generators, &s.word(generators.len(), 30));
    for z in [x, &Element::delta_power(g, -2), &product] {
        check_member(g, x, generators, z);
    }
}

/// Both routes give as many subgroups of each index up to `most`, and each has the other's generators.
pub(crate) fn check_against_graph(g: &Braids64, x: &Braid, most: usize) {
    let (generators, group) = presentation(g, x);
    let (found, expected) = SummitSets.presentation(g, x, &budget()).unwrap().into_parts();
    assert_eq!(group.abelianization(), expected.abelianization(), "{group}\n{expected}");
    assert_eq!(
        subgroup_counts(&group, most),
        subgroup_counts(&expected, most),
        "{group}\n{expected}"
    );
    for z in found.generators() {
        check_member(g, x, &generators, z);
    }
}

fn rotation(strands: i32, axis: usize, exponent: i32) -> Vec<i32> {
    power(&[Vec::from_iter(1..strands), vec![1; axis]].concat(), exponent)
}

/// Three tubes of two strands, which the centralizer of the cube of σ₁σ₂⁻¹ can only rotate.
fn in_pseudo_anosov_tubes(inside: &[i32]) -> Vec<i32> {
    [inside, &cable(&power(&[1, -2], 3), vec![2; 3])].concat()
}

proptest! {
    #![proptest_config(config(80))]

    #[test]
    fn both_routes_have_as_many_subgroups_of_small_index(mut s in sampler()) {
        let g = Braids64::new(3 + s.below(4))?;
        let word = s.braid(g.strands(), 5);
        check_against_graph(&g, &s.hide(&g, &word, 6), 4);
    }
}

proptest! {
    #![proptest_config(config(20))]

    #[test]
    fn members_are_expressed_on_many_strands(mut s in sampler()) {
        let g = Braids64::new(7 + s.below(12))?;
        let word = s.braid(g.strands(), 4);
        let x = s.hide(&g, &word, 20);
        check_members(&g, &x, &presentation(&g, &x).0, &mut s);
    }
}

#[test]
fn mixed_and_wreath_products_agree_with_the_graph() {
    let cases = [
        (7, vec![1, 3, 3]),
        (7, vec![1, 3, 3, 5, 5, 5]),
        (8, vec![1, 3, 5, 5]),
        (7, rotation(7, 1, 2)),
        (8, [vec![1], cable(&rotation(6, 0, 3), vec![2, 1, 1, 2, 1, 1])].concat()),
        (6, in_pseudo_anosov_tubes(&[1, 3, 5])),
    ];
    for (strands, word) in cases {
        let g = &Braids64::new(strands).unwrap();
        check_against_graph(g, &element(g, &word), 3);
    }
}

#[test]
fn the_dual_graph_agrees_too() {
    let (g, dual) = (&Braids64::new(6).unwrap(), &DualBraids::new(6).unwrap());
    for word in [vec![1, 3], vec![1, -3], vec![1, 2, 4, 5], rotation(6, 0, 3)] {
        let expected = SummitSets.presentation(dual, &element(dual, &word), &budget()).unwrap();
        let (_, group) = presentation(g, &element(g, &word));
        assert_eq!(subgroup_counts(&group, 4), subgroup_counts(expected.presentation(), 4));
    }
}

#[test]
fn structures_are_named() {
    let cases = [
        (1, vec![], "1"),
        (2, vec![1], "ℤ"),
        (5, vec![], "B(5)"),
        (3, vec![1, -2], "ℤ²"),
        (4, vec![1], "ℤ × B(2,1)"),
        (4, vec![1, 3], "ℤ ≀₂ ℤ"),
        (4, vec![1, -3], "ℤ³"),
        (6, [rotation(3, 0, 3), vec![4, 5, 4, 4, 5, 4]].concat(), "B(3) ≀₂ ℤ"),
        (6, [rotation(3, 0, 3), vec![-4, -5, -4, -4, -5, -4]].concat(), "ℤ × B(3)²"),
        (6, in_pseudo_anosov_tubes(&[1, 3, 5]), "ℤ ≀₃ ℤ²"),
        (6, in_pseudo_anosov_tubes(&[1, 3]), "ℤ⁵"),
        (13, vec![1, 3, 5, -6, 8, -9, 11, 11], "ℤ × ((ℤ² × (ℤ²)²) ⋊ B(2,2,1,1))"),
        (30, vec![1], "ℤ × B(28,1)"),
        (30, rotation(30, 0, 10), "B(10,1)"),
        (31, rotation(31, 1, 15), "B(15,1)"),
    ];
    for (strands, word, name) in cases {
        let g = &Braids64::new(strands).unwrap();
        assert_eq!(presentation(g, &element(g, &word)).1.structure(), Some(name), "{word:?}");
    }
}

#[test]
fn an_artin_group_on_many_strands_has_one_relator_for_each_pair() {
    let g = &Braids64::new(40).unwrap();
    for word in [vec![1], rotation(40, 0, 20)] {
        let x = element(g, &word);
        let (generators, group) = presentation(g, &x);
        assert_eq!(group.relators().len(), generators.len() * (generators.len() - 1) / 2);
        assert!(group.relators().iter().all(|relator| relator.len() <= 8));
        assert_eq!(check_member(g, &x, &generators, &value(g, &generators, &[5, -9, 6, 19])), 4);
    }
}

#[test]
fn the_generators_are_the_usual_ones_unless_their_relations_are_tangled() {
    let usual = |g, x| BraidSolver.centralizer(g, &x, &budget()).unwrap().into_generators();
    let groups = [6, 9, 30].map(|strands| Braids64::new(strands).unwrap());
    for (g, word) in groups.iter().zip([&[1, 3, 3][..], &[2, 4, 4, 7], &[1, 3, 5, 5]]) {
        assert_eq!(presentation(g, &element(g, word)).0, usual(g, element(g, word)));
    }
    // On the shortest generators, this one has a relator of 40 letters.
    let g = &Braids64::new(20).unwrap();
    let twists =
        (1..10).map(|k| power(&[2 * k - 1], [1, 2, 3, 4, -1, -2, -3, -4, 5][k as usize - 1]));
    let (_, group) = presentation(g, &element(g, &twists.collect::<Vec<_>>().concat()));
    assert!(group.relators().iter().all(|relator| relator.len() <= 8));
}

#[test]
fn strangers_large_powers_and_limits() {
    let g = &Braids64::new(30).unwrap();
    let x = element(g, &[1, 3]).shifted(g, -999_999_999_999_999_998);
    assert!(BraidSolver.express(g, &x, &element(g, &[2]), &budget()).unwrap().is_none());
    let formula = BraidSolver.express(g, &x, &x, &budget()).unwrap().unwrap().into_parts().1;
    assert!(formula.to_string().ends_with(")^-499999999999999999"));
    assert_eq!(formula.word(&budget()).unwrap_err().kind(), ErrorKind::Limit);
    let power = element(g, &[1, 3]).pow(g, 5000).unwrap();
    let formula = BraidSolver.express(g, &x, &power, &budget()).unwrap().unwrap().into_parts().1;
    assert!(formula.to_string().ends_with(")^5000"));
    let found = BraidSolver.presentation(g, &x, &Budget::default().with_max_memory(10_000));
    assert_eq!(found.unwrap_err().kind(), ErrorKind::Limit);
}
