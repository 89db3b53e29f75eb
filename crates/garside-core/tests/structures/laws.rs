//! The law suite passes on every structure and kernel, and fails on broken ones.

use garside_core::{BraidStructure, BraidTask, DualBraids, Garside, Kernel, TorusKnot, laws};

use crate::{TYPES, artin, dual};

pub(crate) fn obeys<G: Garside>(name: &str, g: &G) {
    let rounds = (600 / g.length(&g.delta()).max(g.atom_count()).max(1)).clamp(1, 25);
    laws::check(g, 1, rounds).unwrap_or_else(|broken| panic!("{name}: {broken}"));
}

#[test]
fn every_braid_kernel() {
    struct Laws(Kernel);

    impl BraidTask for Laws {
        type Output = ();

        fn run<G: BraidStructure>(self, g: G) {
            obeys(&format!("{} on {} strands", self.0, g.strands()), &g);
        }
    }

    for kernel in Kernel::available() {
        for strands in [1, 2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17, 32, 33, 63, 64] {
            kernel.run(strands, Laws(kernel)).unwrap();
        }
    }
    Kernel::Auto.run(65, Laws(Kernel::Auto)).unwrap();
}

#[test]
fn dual_braids() {
    for strands in [1, 2, 3, 4, 5, 6, 9, 16, 17, 40] {
        obeys(&format!("{strands} strands"), &DualBraids::new(strands).unwrap());
    }
}

#[test]
fn classical_artin_groups() {
    for name in TYPES.iter().chain(&["A23", "B17", "D17", "A66"]) {
        obeys(name, &artin(name));
    }
}

#[test]
fn dual_artin_groups() {
    for name in TYPES.iter().chain(&["A23", "B17", "D17"]) {
        obeys(name, &dual(name));
    }
}

#[test]
fn torus_knot_groups() {
    for (p, q) in [(2, 2), (2, 3), (3, 2), (3, 3), (3, 5), (4, 6), (300, 7)] {
        obeys(&format!("torus {p},{q}"), &TorusKnot::new(p, q).unwrap());
    }
}

/// The free abelian group of rank 3, with a fault in the method of this name.
struct Faulty(&'static str);

impl Garside for Faulty {
    type Simple = u8;

    fn identity(&self) -> u8 {
        0
    }

    fn delta(&self) -> u8 {
        if self.0 == "delta" { 3 } else { 7 }
    }

    fn atom_count(&self) -> usize {
        3
    }

    fn atom(&self, index: usize) -> u8 {
        1 << index
    }

    fn tau_order(&self) -> usize {
        if self.0 == "tau_order" { 2 } else { 1 }
    }

    fn starts_with(&self, s: &u8, atom: usize) -> bool {
        s >> atom & 1 == 1
    }

    fn ends_with(&self, s: &u8, atom: usize) -> bool {
        self.starts_with(s, atom) && (self.0, *s) != ("ends_with", 5)
    }

    fn product(&self, a: &u8, b: &u8) -> u8 {
        a | b
    }

    fn left_quotient(&self, a: &u8, b: &u8) -> u8 {
        if self.0 == "left_quotient" && a != b { *b } else { a ^ b }
    }

    fn right_quotient(&self, a: &u8, b: &u8) -> u8 {
        a ^ b
    }

    fn join(&self, a: &u8, b: &u8) -> u8 {
        if self.0 == "join" { *a.max(b) } else { a | b }
    }

    fn spell_atom(&self, atom: usize, word: &mut Vec<i32>) {
        word.push(atom as i32 + i32::from(self.0 != "spell_atom"));
    }

    fn permutation(&self, s: &u8) -> Option<Vec<u32>> {
        (self.0 == "permutation").then(|| if *s == 0 { vec![0, 1] } else { vec![1, 0] })
    }
}

#[test]
fn faults_are_named() {
    assert_eq!(laws::check(&Faulty("none"), 1, 50), Ok(()));
    for (fault, law) in [
        ("delta", "each atom divides Δ on both sides"),
        ("tau_order", "tau_order is the order of τ"),
        ("ends_with", "a product ends with its last atom"),
        ("left_quotient", "division by atoms ends"),
        ("join", "`join` agrees with its default"),
        ("spell_atom", "`spell_atom` reads back"),
        ("permutation", "`permutation` keeps products"),
    ] {
        let broken = laws::check(&Faulty(fault), 1, 50).unwrap_err();
        assert_eq!(broken.law(), law);
        assert!(broken.to_string().contains(law));
    }
}
