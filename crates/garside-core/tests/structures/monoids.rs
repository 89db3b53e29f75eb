//! Monoids from presentations: the reader, the axioms, and the least Garside element.

use garside_core::{Budget, Element, ErrorKind, Garside, Monoid, Presentation, Random, describe};

use crate::laws::obeys;
use crate::{artin, monoid, presentation, read};

#[test]
fn presentations_are_read_as_people_write_them() {
    for (text, canonical) in [
        ("<a,b | a b a = b b | b b b>", "<a,b | a b a = b b | b b b>"),
        (" ⟨ a, b ∣ aba=b^2 ⟩ ", "<a,b | a b a = b b>"),
        ("<a b|(a*b)^{2}=ba^3=1, a.b=b·a>", "<a,b | a b a b = b a a a = 1, a b = b a>"),
        ("<s1,s12,t_2 | s1s12t_2 = t_2^20>", "<s1,s12,t_2 | s1 s12 t_2 = t_2^20>"),
        ("<σ>", "<σ |>"),
        ("<a||a a>", "<a | | a a>"),
    ] {
        let read: Presentation = text.parse().unwrap();
        assert_eq!(read.to_string(), canonical);
        assert_eq!(canonical.parse(), Ok(read));
    }
}

#[test]
fn garside_monoids_get_their_least_garside_element() {
    for (text, simples, delta) in [
        ("<a>", 2, &[1][..]),
        ("<a | | a^5>", 6, &[1; 5]),
        ("<a,b | ab = ba | aab>", 6, &[1, 1, 2]),
        ("<a,b | aba = bb>", 8, &[2; 3]),
        ("<a,b | ababa = bb>", 12, &[2; 3]),
        ("<a,b | abababa = bb>", 16, &[2; 3]),
        ("<a,b | aba = bab | (ab)^3>", 19, &[1, 2, 1, 1, 2, 1]),
        ("<a,b | aba = bab, (ab)^9 = (ba)^9, a = a, 1 = 1>", 6, &[1, 2, 1]),
        ("<a,b,c | abc = bca = cab>", 8, &[1, 2, 3]),
        ("<a,b,c | abcab = bcabc = cabca>", 14, &[1, 2, 3, 1, 2]),
        ("<x,y,z | x^2 = y^3, y^3 = z^5>", 9, &[1, 1]),
        ("<x,y | x^200 = y^301>", 501, &[1; 200]),
        (
            "<a,b,c,d,e,f | ac = ca, ab = bd = da, cf = dc = fd, bc = ce = eb, ae = ef = fa, bf = fb>",
            14,
            &[1, 2, 3],
        ),
    ] {
        let g = monoid(text).unwrap();
        assert_eq!(g.simple_count(), simples.to_string(), "{text}");
        assert_eq!(read(&g, delta), Element::delta_power(&g, 1), "{text}");
        obeys(text, &g);
    }
}

#[test]
fn artin_presentations_give_the_normal_forms_of_artin_groups() {
    // B5 has too many simple elements for the tables of pairs.
    for name in ["A4", "D4", "H3", "F4", "A2xI2(7)", "B5"] {
        let classical = artin(name);
        let relations = describe::artin_relations(&classical, &Budget::default()).unwrap();
        let g = monoid(&presentation(classical.atom_count(), &relations)).unwrap();
        obeys(name, &g);
        let word = Random::new(1).word(&g, 200).unwrap();
        let (x, y) = (read(&g, &word), read(&classical, &word));
        assert_eq!((x.inf(), x.sup()), (y.inf(), y.sup()), "{name}");
        assert_eq!(read(&classical, &x.word(&g).unwrap()), y, "{name}");
    }
}

#[test]
fn a_broken_axiom_is_named_with_a_witness() {
    for (text, message) in [
        ("<a,b | ab = aa>", "no common multiple of a and b"),
        ("<a,b>", "no common multiple of a and b"),
        ("<a,b | ab = bb>", "does not cancel on the right"),
        ("<a,b | ab = aa = ba | aa>", "does not cancel"),
        ("<a,b | aa = bb, ab = ba | aa>", "a b = b a does not follow"),
        ("<a,b | aa = bb, ab = ba | aab>", "a and b have the two minimal common multiples"),
        ("<a,b | aba = bab | ab>", "b is no prefix of Δ = a b"),
        ("<a,b | aba = bb | bb>", "b a is a suffix of Δ = b b but no prefix"),
        ("<a,b | ab = ba | 1>", "a is no prefix of Δ = 1"),
        ("<a,b | ab = 1>", "invertible, as a b = 1"),
        ("<a,b | bab = ab>", "not atomic"),
        ("<a,b | ab = ba, ba = aab | ab>", "does not cancel"),
        ("<a,b,c | ab = ba = c>", "write a b for c"),
        ("<a,b,c | aba = bab, bcb = cbc, aca = cac>", "leads back to itself"),
        ("<a,b | ab = bba>", "leads back to itself"),
        ("<a,b | ab = baa>", "with its words read backwards"),
        ("<a,b,c | abc = ba = cba>", "not atomic"),
        ("<a,b | a c = b a>", "column 10 of the presentation: c is no generator"),
        ("<a,b | a b a = b a b", "expected ',', '|' or '>', but found the end"),
        ("<a,a | a = a>", "listed twice"),
        ("<a,b | ab>", "expected '='"),
        ("<a,b | a^-1 = b>", "no inverses"),
        ("<a,aa | aaa = a>", "several ways"),
        ("<| >", "expected a generator"),
    ] {
        let error = monoid(text).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Input, "{text}: {error}");
        assert!(error.to_string().contains(message), "{text}: {error}");
    }
}

#[test]
fn large_monoids_meet_a_limit() {
    let relations = describe::artin_relations(&artin("E6"), &Budget::default()).unwrap();
    assert_eq!(monoid(&presentation(6, &relations)).unwrap().simple_count(), "51840");
    let relations = describe::artin_relations(&artin("A9"), &Budget::default()).unwrap();
    let a9 = presentation(9, &relations);
    for text in [&a9, "<a,b | ab = ba | a^300 b^300>", "<a,b | a^99999999999999999999 = b b>"] {
        assert_eq!(monoid(text).unwrap_err().kind(), ErrorKind::Limit, "{text}");
    }
    let small = Budget::default().with_max_memory(1000);
    let error = Monoid::new(&"<x,y | x^200 = y^301>".parse().unwrap(), &small).unwrap_err();
    assert!(error.progress().is_some(), "{error}");
}
