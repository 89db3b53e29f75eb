//! Counts by formula, relations, and the prefixes of an element.

use std::collections::BTreeSet;

use garside_core::{Braids, Budget, DualBraids, Element, ErrorKind, Garside, TorusKnot, describe};

use crate::{artin, dual, matrix, monoid, read};

fn walked<G: Garside>(g: &G) -> String {
    describe::simple_count(g, &Budget::default()).unwrap()
}

#[test]
fn formulas_agree_with_the_definition() {
    for name in ["A1", "A4", "C3", "D4", "D5", "F4", "G2", "H3", "I2(7)", "A2xB2"] {
        assert_eq!(describe::artin_simple_count(&matrix(name)), walked(&artin(name)));
        assert_eq!(describe::dual_artin_simple_count(&matrix(name)), walked(&dual(name)));
    }
    for n in 1..=6 {
        assert_eq!(describe::braid_simple_count(n), Ok(walked(&Braids::new(n).unwrap())));
        assert_eq!(describe::dual_braid_simple_count(n), Ok(walked(&DualBraids::new(n).unwrap())));
    }
    let torus = TorusKnot::new(4, 7).unwrap();
    assert_eq!(torus.simple_count(), walked(&torus));
    for (name, order, catalan) in [
        ("H4", "14400", "280"),
        ("E6", "51840", "833"),
        ("E7", "2903040", "4160"),
        ("E8", "696729600", "25080"),
    ] {
        assert_eq!(describe::artin_simple_count(&matrix(name)), order);
        assert_eq!(describe::dual_artin_simple_count(&matrix(name)), catalan);
    }
}

#[test]
fn the_greatest_factorial_is_exact() {
    const PRIME: u64 = 1_000_003;
    let digits = describe::braid_simple_count(16_384).unwrap();
    let residue =
        digits.bytes().fold(0, |rest, digit| (10 * rest + u64::from(digit - b'0')) % PRIME);
    assert_eq!(residue, (1..=16_384).fold(1, |product, k| product * k % PRIME));
    assert_eq!(digits.len(), 61_937);
}

#[test]
fn relations_hold_and_keep_to_the_budget() {
    let budget = &Budget::default();
    let g = &dual("B3");
    let few = describe::artin_relations(g, budget).unwrap();
    assert_eq!(few[2], (vec![2, 3, 2, 3], vec![3, 2, 3, 2]));
    for (left, right) in few.iter().chain(&describe::relations(g, budget).unwrap()) {
        assert_eq!(read(g, left), read(g, right));
    }
    let error = describe::artin_relations(&Braids::new(16_384).unwrap(), budget).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
}

fn lists_each_divisor_once<G: Garside>(g: &G, word: &[i32]) {
    let x = read(g, word);
    let mut wanted = BTreeSet::from([Element::identity()]);
    let mut stack = vec![Element::identity()];
    while let Some(prefix) = stack.pop() {
        for atom in 0..g.atom_count() {
            let longer = prefix.mul(g, &Element::from_simple(g, &g.atom(atom)));
            if longer.is_prefix_of(g, &x) && wanted.insert(longer.clone()) {
                stack.push(longer);
            }
        }
    }
    let mut found: Vec<_> = x.prefixes(g).unwrap().collect();
    assert_eq!(x.suffixes(g).unwrap().count(), found.len());
    assert!(found.iter().zip(x.suffixes(g).unwrap()).all(|(p, s)| p.mul(g, &s) == x));
    found.sort();
    assert_eq!(found, Vec::from_iter(wanted));
}

#[test]
fn prefixes_and_suffixes() {
    let b4 = &Braids::new(4).unwrap();
    lists_each_divisor_once(b4, &[]);
    lists_each_divisor_once(b4, &[1, 2, 3].repeat(5));
    lists_each_divisor_once(b4, &[1, 3, 3, 2, 1, 1, 2, 3, 2, 2, 1]);
    lists_each_divisor_once(&dual("B3"), &[3, 2, 1, 3, 2, 1, 2, 2]);
    lists_each_divisor_once(&monoid("<a,b | ababa = bb>").unwrap(), &[2, 2, 1, 2, 2, 2, 2, 1]);
    let huge = Element::delta_power(b4, 1_000_000_000_000_000_000);
    assert_eq!(huge.prefixes(b4).unwrap().nth(3), Some(read(b4, &[1, 1, 1])));
    assert!(read(b4, &[1, -2]).prefixes(b4).is_err());
}
