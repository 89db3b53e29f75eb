use garside_core::{BraidStructure, Braids64, Element};
use garside_crs::braids::root;
use proptest::prelude::*;

use crate::samples::{budget, config, element, sampler};

/// Whether a root is found. It is checked.
fn has_root(g: &Braids64, x: &Element<Braids64>, degree: i64) -> bool {
    let found = root(g, x, degree, &budget()).unwrap();
    found.inspect(|r| assert_eq!(r.pow(g, degree).unwrap(), *x)).is_some()
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn powers_have_roots(mut s in sampler()) {
        let g = Braids64::new(1 + s.below(14))?;
        let (word, degree) = (s.braid(g.strands(), 5), [-3, -2, 2, 3, 4, 6][s.below(6)]);
        let r = s.hide(&g, &word, 12).shifted(&g, 2_000_000_000 * s.below(2) as i64);
        assert!(has_root(&g, &r.pow(&g, degree)?, degree));
    }

    #[test]
    fn both_routes_find_the_same_roots(mut s in sampler()) {
        let g = Braids64::new(3 + s.below(3))?;
        let word = s.braid(g.strands(), 4);
        let x = s.hide(&g, &word, 4).pow(&g, 1 + s.below(2) as i64)?;
        let (x, degree) = (x.shifted(&g, 2 * s.below(2) as i64), 2 + s.below(2) as i64);
        let expected = garside_centralizer::root(&g, &x, degree, &budget())?;
        assert_eq!(has_root(&g, &x, degree), expected.is_some());
    }
}

#[test]
fn the_full_twist_has_the_roots_of_its_two_rotations() {
    for n in [2, 3, 6, 12, 20] {
        let g = Braids64::new(n).unwrap();
        for degree in 1..=n * (n - 1) {
            let expected = n % degree == 0 || (n - 1) % degree == 0;
            assert_eq!(has_root(&g, &Element::delta_power(&g, 2), degree as i64), expected);
        }
    }
}

#[test]
fn a_root_may_exchange_equal_tubes_only() {
    let g = Braids64::new(4).unwrap();
    let twist = [2, 1, 3, 2, 2, 1, 3, 2];
    assert!(has_root(&g, &element(&g, &[&twist[..], &[1, 3]].concat()), 2));
    assert!(!has_root(&g, &element(&g, &[&twist[..], &[1, 3, 3, 3]].concat()), 2));
    assert!(!has_root(&g, &element(&g, &[1, 3]), 2));
}
