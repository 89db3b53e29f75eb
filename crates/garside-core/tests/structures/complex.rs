//! Complex braid groups: the dual monoids and those of Corran and Picantin.

use garside_core::{
    Budget, ComplexType, CorranPicantin, DualMonoid, Element, ErrorKind, Garside, describe,
};

use crate::laws::obeys;
use crate::{monoid, presentation, read};

fn dual_monoid(name: &str) -> DualMonoid {
    let parsed: ComplexType = name.parse().unwrap();
    assert_eq!(parsed.to_string(), name);
    parsed.dual_monoid(&Budget::default()).unwrap()
}

/// The laws hold, and Δ is the product of the first atoms.
fn is_dual<G: Garside>(name: &str, g: &G) {
    obeys(name, g);
    let word: Vec<i32> = (1..=g.length(&g.delta()) as i32).rev().collect();
    assert_eq!(read(g, &word), Element::delta_power(g, 1), "{name}");
}

/// The monoid of these relations, which is built without the structure, has as many simples.
fn is_presented_by<G: Garside>(g: &G, relations: &[describe::Relation], count: &str) {
    assert_eq!(describe::simple_count(g, &Budget::default()).unwrap(), count);
    let text = presentation(g.atom_count(), relations);
    assert_eq!(monoid(&text).unwrap().simple_count(), count, "{text}");
}

fn quadratic_relations<G: Garside>(g: &G) -> Vec<describe::Relation> {
    let mut relations = describe::relations(g, &Budget::default()).unwrap();
    relations.retain(|(left, _)| left.len() == 2);
    relations
}

#[test]
fn exceptional_groups_have_their_catalan_numbers() {
    let degrees: &[(u32, &[usize])] = &[
        (4, &[4, 6]),
        (5, &[6, 12]),
        (6, &[4, 12]),
        (8, &[8, 12]),
        (9, &[8, 24]),
        (10, &[12, 24]),
        (14, &[6, 24]),
        (16, &[20, 30]),
        (17, &[20, 60]),
        (18, &[30, 60]),
        (20, &[12, 30]),
        (21, &[12, 60]),
        (23, &[2, 6, 10]),
        (24, &[4, 6, 14]),
        (25, &[6, 9, 12]),
        (26, &[6, 12, 18]),
        (27, &[6, 12, 30]),
        (28, &[2, 6, 8, 12]),
        (29, &[4, 8, 12, 20]),
        (30, &[2, 12, 20, 30]),
        (32, &[12, 18, 24, 30]),
        (33, &[4, 6, 10, 12, 18]),
        (34, &[6, 12, 18, 24, 30, 42]),
        (35, &[2, 5, 6, 8, 9, 12]),
        (36, &[2, 6, 8, 10, 12, 14, 18]),
        (37, &[2, 8, 12, 14, 18, 20, 24, 30]),
    ];
    for &(number, degrees) in degrees {
        let name = format!("G{number}");
        let DualMonoid::Exceptional(g) = dual_monoid(&name) else { panic!("{name}") };
        let h = degrees[degrees.len() - 1];
        let raised: usize = degrees.iter().map(|degree| degree + h).product();
        let catalan = (raised / degrees.iter().product::<usize>()).to_string();
        assert_eq!(g.simple_count(), catalan, "{name}");
        let centre = degrees.iter().fold(0, |gcd, &degree| num_integer::gcd(gcd, degree));
        assert_eq!(g.tau_order(), h / centre, "{name}");
        is_dual(&name, &g);
        if number <= 34 {
            is_presented_by(&g, &quadratic_relations(&g), &catalan);
        }
    }
}

#[test]
fn the_infinite_families() {
    for (name, atoms, simples) in [
        ("G(1,1,1)", 0, "1"),
        ("G(1,1,2)", 1, "2"),
        ("G(1,1,5)", 10, "42"),
        ("G(5,1,1)", 1, "2"),
        ("G(2,1,2)", 4, "6"),
        ("G(3,1,3)", 9, "20"),
        ("G(2,1,5)", 25, "252"),
        ("G(2,2,2)", 2, "4"),
        ("G(2,2,3)", 6, "14"),
        ("G(2,2,5)", 20, "182"),
        ("G(7,7,2)", 7, "9"),
        ("G(3,3,3)", 8, "18"),
        ("G(4,4,3)", 10, "22"),
        ("G(3,3,4)", 15, "65"),
        ("G(5,5,4)", 21, "95"),
        ("G(6,6,4)", 24, "110"),
    ] {
        let DualMonoid::Monomial(g) = dual_monoid(name) else { panic!("{name}") };
        assert_eq!((g.atom_count(), &g.simple_count()[..]), (atoms, simples), "{name}");
        is_dual(name, &g);
        if atoms > 0 {
            is_presented_by(&g, &quadratic_relations(&g), simples);
        }
    }
    for name in ["G(1,1,24)", "G(4,1,9)", "G(3,3,10)", "G(2,2,25)", "G(300,300,3)"] {
        let DualMonoid::Monomial(g) = dual_monoid(name) else { panic!("{name}") };
        is_dual(name, &g);
    }
}

#[test]
fn other_groups_are_refused_with_advice() {
    for (name, advice) in [
        ("G7", "monoid:<a,b,c | a b c = b c a = c a b>"),
        ("G12", "a b c a = b c a b"),
        ("G(4,2,2)", "a b c = b c a"),
        ("G(6,3,2)", "artin:B2"),
        ("G(4,2,3)", "not well generated"),
        ("G31", "not well generated"),
        ("G38", "G4 to G37"),
        ("G(4,3,2)", "p divides m"),
        ("G(0,0,0)", "positive"),
        ("G(3,3)", "G(m,p,n)"),
    ] {
        let error = name.parse::<ComplexType>().unwrap_err();
        assert!(error.kind() == ErrorKind::Input && error.to_string().contains(advice), "{error}");
    }
    assert_eq!("G(3,3,999)".parse::<ComplexType>().unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(CorranPicantin::new(1, 3).unwrap_err().kind(), ErrorKind::Input);
    assert_eq!(CorranPicantin::new(usize::MAX, 3).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn corran_picantin_monoids_have_their_presentation() {
    for (e, n) in [(2, 2), (5, 2), (2, 4), (3, 3), (4, 3), (3, 4), (4, 4), (3, 5)] {
        let g = CorranPicantin::new(e as usize, n as usize).unwrap();
        let mut relations: Vec<_> = (2..=e).map(|i| (vec![1, e], vec![i, i - 1])).collect();
        for s in e + 1..=e + n - 2 {
            for t in 1..s {
                let braided = t == s - 1 || s == e + 1;
                let length = if braided { 3 } else { 2 };
                relations.push(([s, t, s][..length].to_vec(), [t, s, t][..length].to_vec()));
            }
        }
        for (left, right) in &relations {
            assert_eq!(read(&g, left), read(&g, right));
        }
        is_presented_by(&g, &relations, &g.simple_count());
        obeys(&format!("{e},{n}"), &g);
    }
    for (e, n) in [(7, 10), (6, 9), (3, 24), (300, 4), (2, 70)] {
        obeys(&format!("{e},{n}"), &CorranPicantin::new(e, n).unwrap());
    }
    assert_eq!(CorranPicantin::new(7, 10).unwrap().simple_count(), "75293843625");
    assert!(size_of::<garside_core::Monomial>() <= 48);
}
