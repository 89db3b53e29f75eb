use garside_centralizer::presentation::FinitePresentation;
use garside_centralizer::solver::{Solver, SummitSets};
use garside_core::{Artin, Braids16, Budget, DualBraids, ErrorKind, Garside, TorusKnot};

use crate::{element, value};

/// The presentation, once its generators are seen to be the usual ones and its relators to hold.
pub(crate) fn presentation<G: Garside>(g: &G, word: &[i32]) -> FinitePresentation {
    let (x, budget) = (element(g, word), &Budget::default());
    let (found, presentation) = SummitSets.presentation(g, &x, budget).unwrap().into_parts();
    assert_eq!(found.generators(), SummitSets.centralizer(g, &x, budget).unwrap().generators());
    assert_eq!(found.generators().len(), presentation.generator_count());
    for relator in presentation.relators() {
        assert!(value(g, found.generators(), relator).is_identity(), "{relator:?} for {word:?}");
    }
    presentation
}

fn braids(strands: usize) -> Braids16 {
    Braids16::new(strands).unwrap()
}

fn simplified(count: usize, relators: &[&[i32]]) -> FinitePresentation {
    let relators = Vec::from_iter(relators.iter().map(|relator| relator.to_vec()));
    FinitePresentation::new(count, &relators, &Budget::default()).unwrap()
}

#[test]
fn a_central_element_gets_the_relations_of_the_group() {
    let artin = ["z1 commutes with z3", "z1 z2 z1 = z2 z1 z2", "z2 z3 z2 = z3 z2 z3"];
    assert_eq!(presentation(&braids(4), &[]).relations(), artin);
    assert_eq!(presentation(&DualBraids::new(4).unwrap(), &[]).relations(), artin);
    assert_eq!(presentation(&DualBraids::new(9).unwrap(), &[]).relators().len(), 28);
    assert_eq!(
        presentation(&TorusKnot::new(3, 4).unwrap(), &[1, 1, 1]).relations(),
        ["z1^3 = z2^4"]
    );
    assert_eq!(presentation(&TorusKnot::new(4, 6).unwrap(), &[]).abelianization(), [2, 0]);
    let dihedral = presentation(&Artin::new(&"I2(7)".parse().unwrap()), &[]);
    assert_eq!(dihedral.relations(), ["z1 z2 z1 z2 z1 z2 z1 = z2 z1 z2 z1 z2 z1 z2"]);
    assert!(!dihedral.is_proven_smallest());
}

#[test]
fn abelian_centralizers_are_named() {
    let cases: [(usize, &[i32], &str); 6] = [
        (1, &[], "1"),
        (2, &[1], "ℤ"),
        (4, &[1, 2, 3], "ℤ"),
        (3, &[1, -2], "ℤ²"),
        (3, &[1], "ℤ²"),
        (4, &[1, -2], "ℤ³"),
    ];
    for (strands, word, name) in cases {
        let found = presentation(&braids(strands), word);
        let rank = found.generator_count();
        assert_eq!(found.structure(), Some(name));
        assert_eq!(found.relators().len(), rank * rank.saturating_sub(1) / 2);
        assert!(found.is_proven_smallest());
    }
}

#[test]
fn artin_groups_come_out_in_their_usual_shape() {
    // The centralizers of Δ and of σ₁ are of type B₃ and of type A₁ × B₃.
    for (strands, word, count) in
        [(6, &[1, 2, 1, 3, 2, 1, 4, 3, 2, 1, 5, 4, 3, 2, 1][..], 1), (5, &[1], 4)]
    {
        let found = presentation(&braids(strands), word);
        let lengths = Vec::from_iter(found.relators().iter().map(Vec::len));
        assert_eq!(lengths, [vec![4; count], vec![6, 8]].concat(), "{found}");
    }
}

#[test]
fn the_abelianization_has_its_torsion_first() {
    assert_eq!(simplified(3, &[&[1; 4], &[3; 6]]).abelianization(), [2, 12, 0]);
    assert_eq!(simplified(2, &[&[1, 1, 2], &[2, 2, 2, -1]]).abelianization(), [7]);
    assert_eq!(simplified(2, &[&[1, 1], &[2, 2]]).abelianization_text(), "(ℤ/2)²");
    // Each generator is the square of the one before, and the last is 1.
    let chain = |count: i32| {
        let mut relators = Vec::from_iter((1..count).map(|i| vec![i, i, -i - 1]));
        relators.push(vec![count]);
        FinitePresentation::new(count as usize, &relators, &Budget::default())
    };
    assert_eq!(chain(64).unwrap().abelianization(), [1 << 63]);
    assert_eq!(chain(140).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn consequences_are_removed_and_long_relators_stay() {
    let braid: &[i32] = &[-2, 1, 2, 1, -2, -1];
    let center = [1, 2, 1, 2, 1, 2, 1, -2, -1, -2, -1, -2, -1, -1];
    assert_eq!(simplified(2, &[&center, braid, &[1, -1]]).relations(), ["z1 z2 z1 = z2 z1 z2"]);
    assert_eq!(simplified(2, &[&[1, 2].repeat(1000)]).relators()[0].len(), 2000);
}

#[test]
fn bad_letters_and_limits_are_errors() {
    for letter in [0, 3, i32::MIN] {
        let found = FinitePresentation::new(2, &[vec![letter]], &Budget::default());
        assert_eq!(found.unwrap_err().kind(), ErrorKind::Input);
    }
    let (g, budget) = (&braids(9), &Budget::default().with_max_vertices(10));
    let found = SummitSets.presentation(g, &element(g, &[1, 3, 5]), budget);
    assert_eq!(found.unwrap_err().kind(), ErrorKind::Limit);
}
