use garside_centralizer::centralizer;
use garside_core::{Artin, CoxeterMatrix, Element, ErrorKind, Garside};
use garside_crs::NielsenThurstonType::{Periodic, PseudoAnosov, Reducible};
use garside_crs::{Parabolic, canonical_reduction_system, classify, krammer_period, period};
use proptest::prelude::*;

use crate::samples::{Sampler, artin, budget, config, element, sampler};

fn sample(s: &mut Sampler) -> (Artin, Element<Artin>) {
    let g = artin(["A3", "B3", "B4", "D4", "F4", "H3", "I2(5)"][s.below(7)]);
    let length = s.below(7);
    let x = s.element(&g, length).shifted(&g, s.below(2) as i64);
    (g, x)
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn the_system_is_natural(mut s in sampler()) {
        let (g, x) = sample(&mut s);
        let system = |x: &Element<Artin>| canonical_reduction_system(&g, x, &budget()).unwrap();
        let (own, c) = (system(&x), s.element(&g, 8));
        assert_eq!(own.is_empty(), classify(&g, &x, &budget())? != Reducible);
        assert_eq!(system(&x.pow(&g, [-1, 2, 3][s.below(3)])?), own);
        assert_eq!(system(&x.conjugate(&g, &c)), own.conjugate(&g, &c));
        assert!(
            centralizer(&g, &x, &budget())?.generators().iter().all(|z| own.is_preserved_by(&g, z))
        );
    }

    #[test]
    fn the_period_follows_its_definition(mut s in sampler()) {
        let (g, x) = sample(&mut s);
        let powers = Vec::from_iter((1..=60).map(|m| x.pow(&g, m).unwrap()));
        let identity = g.permutation(&g.identity());
        let pure = powers.iter().find(|power| power.permutation(&g) == identity).unwrap();
        let greatest = centralizer(&g, pure, &budget())?;
        let commutes = |power: &Element<Artin>| {
            greatest.generators().iter().all(|z| z.commutes_with(&g, power))
        };
        let expected = 1 + powers.iter().position(commutes).unwrap() as u64;
        assert_eq!(period(&g, &x, &budget())?, expected);
        assert_eq!(krammer_period(&g, &x, &budget())? % expected, 0);
    }
}

#[test]
fn rank_one_and_powers_of_delta_are_periodic() {
    for (name, power, expected) in [("A1", 3, 1), ("E6", -999_999_999_999_999_999, 2), ("E8", 0, 1)]
    {
        let g = artin(name);
        let x = Element::delta_power(&g, power);
        assert_eq!(classify(&g, &x, &budget()), Ok(Periodic));
        assert!(canonical_reduction_system(&g, &x, &budget()).unwrap().is_empty());
        assert_eq!(period(&g, &x, &budget()), Ok(expected));
    }
}

#[test]
fn a_direct_product_has_types_and_systems_by_factor() {
    let g = Artin::new(&CoxeterMatrix::from_rows(&[[1, 2, 3], [2, 1, 2], [3, 2, 1]]).unwrap());
    for (word, kind) in
        [(&[1, 2, 3][..], Periodic), (&[1, 2, -3], PseudoAnosov), (&[2, 3], Reducible)]
    {
        let x = element(&g, word);
        assert_eq!(classify(&g, &x, &budget()), Ok(kind));
        let expected =
            Vec::from_iter(Parabolic::standard(&g, &[2]).ok().filter(|_| kind == Reducible));
        assert_eq!(canonical_reduction_system(&g, &x, &budget()).unwrap().subgroups(), expected);
    }
    let x = element(&g, &[1, 2, 3]);
    assert_eq!(krammer_period(&g, &x, &budget()).unwrap_err().kind(), ErrorKind::Input);
    assert_eq!(period(&g, &x, &budget()), Ok(3));
}
