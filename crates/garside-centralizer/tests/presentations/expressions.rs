use garside_centralizer::solver::{Solver, SummitSets};
use garside_centralizer::{Centralizer, Options, centralizer_with};
use garside_core::{
    Artin, Braids16, Budget, DualBraids, Element, ErrorKind, Garside, Random, Result, TorusKnot,
};

use crate::relators::presentation;
use crate::{element, value};

/// The word for `z`, once it is seen to be one in the generators of the presentation.
fn expressed<G: Garside>(
    solver: &dyn Solver<G>,
    g: &G,
    x: &Element<G>,
    z: &Element<G>,
) -> Vec<i32> {
    let budget = &Budget::default();
    let (found, formula) = solver.express(g, x, z, budget).unwrap().unwrap().into_parts();
    let word = formula.word(budget).unwrap();
    assert_eq!(found.generators(), solver.centralizer(g, x, budget).unwrap().generators());
    assert_eq!(value(g, found.generators(), &word), *z);
    word
}

/// Random products of the raw loops, which have not been through any move, are expressed.
fn check_structure<G: Garside>(g: &G) {
    let (mut random, budget) = (Random::new(3), &Budget::default());
    for length in (0..40).map(|case| case % 8) {
        let word = random.word(g, length).unwrap();
        presentation(g, &word);
        let x = element(g, &word).conjugate(g, &element(g, &random.word(g, 4).unwrap()));
        let raw = centralizer_with(g, &x, &Options::default().with_raw(true), budget).unwrap();
        let mut z = x.inverse(g);
        for (at, other) in raw.generators().iter().rev().take(12).enumerate() {
            z = z.mul(g, &other.pow(g, [1, -1, 2][at % 3]).unwrap());
        }
        expressed(&SummitSets, g, &x, &z);
        let other = element(g, &random.word(g, 2).unwrap());
        let found = SummitSets.express(g, &x, &other, budget).unwrap();
        assert_eq!(found.is_some(), x.commutes_with(g, &other));
    }
}

#[test]
fn members_are_expressed_in_every_structure() {
    check_structure(&Braids16::new(5).unwrap());
    check_structure(&DualBraids::new(5).unwrap());
    check_structure(&TorusKnot::new(4, 6).unwrap());
    for name in ["B3", "D4", "H3", "A1xA2"] {
        check_structure(&Artin::new(&name.parse().unwrap()));
    }
}

#[test]
fn short_products_get_short_words() {
    let g = &Braids16::new(6).unwrap();
    let x = element(g, &[1, 3]);
    let found = SummitSets.centralizer(g, &x, &Budget::default()).unwrap();
    for word in [&[2][..], &[1, -3], &[4, 2, -3, 1, 4], &[3, 3, -4, 2, -1, 3]] {
        let z = value(g, found.generators(), word);
        assert!(expressed(&SummitSets, g, &x, &z).len() <= word.len(), "{word:?}");
    }
}

#[test]
fn large_powers_stay_powers() {
    let (g, budget) = (&Braids16::new(4).unwrap(), &Budget::default());
    let formula = |x: &[i32], z: &Element<Braids16>| {
        let x = element(g, x).shifted(g, -999_999_999_999_999_998);
        SummitSets.express(g, &x, z, budget).unwrap().unwrap().into_parts().1
    };
    let twists = Element::delta_power(g, 1_000_000_000_000_000_000);
    assert_eq!(formula(&[1, 2, 3], &twists).to_string(), "z1^2000000000000000000");
    let whole = formula(&[1], &twists);
    assert!(whole.to_string().ends_with(")^500000000000000000"), "{whole}");
    assert_eq!(whole.word(budget).unwrap_err().kind(), ErrorKind::Limit);
    let power = element(g, &[1, -2, 3]).pow(g, -2000).unwrap().shifted(g, 14);
    // This braid commutes with Δ.
    assert_eq!(formula(&[1, -2, 3], &power).word(budget).unwrap().len(), 2014);
    assert_eq!(formula(&[1], &element(g, &[1; 2000])).to_string(), "z1^2000");
}

/// A solver whose generators are these words in the usual ones.
struct Skewed(&'static [&'static [i32]]);

impl<G: Garside> Solver<G> for Skewed {
    fn centralizer(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Centralizer<G>> {
        let usual = SummitSets.centralizer(g, x, budget)?;
        let generators = self.0.iter().map(|word| value(g, usual.generators(), word)).collect();
        Ok(Centralizer::new(generators, usual.route()))
    }
}

#[test]
fn the_generators_of_another_solver_are_adopted() {
    let plane = Skewed(&[&[1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2], &[-1, -1, -2, -2, -2]]);
    let space = Skewed(&[&[1, 1, 2], &[1, 2, -3, -3], &[-3]]);
    let redundant = Skewed(&[&[1, 2], &[2], &[3], &[2, 3]]);
    let cases: [(&Skewed, usize, &[i32], usize); 5] = [
        (&plane, 5, &[1, 2, 3, 4, 1, 2], 2),
        (&plane, 4, &[1, -2, 3], 2),
        (&plane, 3, &[1], 2),
        (&space, 4, &[1, -2], 3),
        (&redundant, 4, &[1], 3),
    ];
    for (solver, strands, word, rank) in cases {
        let g = &Braids16::new(strands).unwrap();
        let x = element(g, word).conjugate(g, &element(g, &[2, 2, -1]));
        let (found, group) = solver.presentation(g, &x, &Budget::default()).unwrap().into_parts();
        assert_eq!(
            (found.generators().len(), group.abelianization()),
            (solver.0.len(), &vec![0; rank][..])
        );
        for (power, twists) in [(1, 0), (0, 2), (-13, 6), (40, -2)] {
            expressed(solver, g, &x, &x.pow(g, power).unwrap().shifted(g, twists));
        }
    }
}

#[test]
fn answers_are_carried_through_an_isomorphism() {
    let (g, dual) = (&Braids16::new(4).unwrap(), &DualBraids::new(4).unwrap());
    let (x, budget) = (element(g, &[1]), &Budget::default());
    let carry = |z: &Element<Braids16>| dual.from_classical(g, z);
    let found = SummitSets.presentation(g, &x, budget).unwrap().map(carry).unwrap();
    for relator in found.presentation().relators() {
        assert!(value(dual, found.centralizer().generators(), relator).is_identity());
    }
    let found = SummitSets.express(g, &x, &Element::delta_power(g, 2), budget).unwrap().unwrap();
    let (found, formula) = found.map(carry).unwrap().into_parts();
    let twist = value(dual, found.generators(), &formula.word(budget).unwrap());
    assert_eq!(twist, Element::delta_power(dual, 4));
}
