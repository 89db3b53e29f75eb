//! A parabolic subgroup has the normalizer and the conjugators of its central element.

use garside_centralizer::solver::{Solver, SummitSets};
use garside_core::{Braids, Garside};
use garside_crs::Parabolic;
use proptest::prelude::*;

use crate::generation::assert_is_centralizer;
use crate::groups::{SMALL, cases, reference};
use crate::samples::{artin, budget, sampler};

proptest! {
    #![proptest_config(cases(100))]

    #[test]
    fn normalizers_are_whole(mut s in sampler()) {
        let g = &s.group(&SMALL).0;
        let p = s.subgroup(g).conjugate(g, &s.element(g, 3));
        let found = p.normalizer(g, &budget())?;
        assert!(found.iter().all(|z| p.conjugate(g, z) == p));
        assert_is_centralizer(g, &found, p.central_element());
    }

    #[test]
    fn conjugacy_of_subgroups_is_decided(mut s in sampler()) {
        let g = &s.group(&SMALL).0;
        let p = s.subgroup(g).conjugate(g, &s.element(g, 5));
        for _ in 0..8 {
            let q = s.subgroup(g).conjugate(g, &s.element(g, 5));
            let found = p.conjugator_to(g, &q, &budget())?;
            assert!(found.as_ref().is_none_or(|c| p.conjugate(g, c) == q));
            let (from, to) = (p.central_element(), q.central_element());
            if let Some(plain) = reference(|few| SummitSets.conjugator(g, from, to, few)) {
                assert_eq!(found.is_some(), plain.is_some());
            }
        }
    }
}

/// They are as many as in the Coxeter group: for type A, the partitions of the strands.
#[test]
fn the_classes_of_subgroups_are_counted() {
    for (name, count) in [("A5", 11), ("B4", 12), ("D4", 11), ("F4", 12), ("E6", 17), ("E7", 32)] {
        let g = &artin(name);
        let mut classes: Vec<Parabolic<_>> = Vec::new();
        for set in 0..1 << g.atom_count() {
            let atoms = Vec::from_iter((0..g.atom_count()).filter(|atom| set >> atom & 1 == 1));
            let p = Parabolic::standard(g, &atoms).unwrap();
            let mut alike = classes.iter().filter(|q| q.atoms().len() == atoms.len());
            if alike.all(|q| p.conjugator_to(g, q, &budget()).unwrap().is_none()) {
                classes.push(p);
            }
        }
        assert_eq!(classes.len(), count, "{name}");
    }
}

#[test]
fn curves_are_compared_on_more_strands_than_a_matrix_has_rows() {
    let g = &Braids::new(300).unwrap();
    let [p, q] = [[0, 1, 7], [200, 297, 298]].map(|atoms| Parabolic::standard(g, &atoms).unwrap());
    let c = p.conjugator_to(g, &q, &budget()).unwrap().unwrap();
    assert_eq!(p.conjugate(g, &c), q);
}
