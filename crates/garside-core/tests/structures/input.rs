//! Coxeter matrices are recognized in any numbering, and bad input is refused with its cause.

use garside_core::{CoxeterMatrix, DualArtin, DualBraids, Error, ErrorKind, TorusKnot};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{TYPES, matrix};

fn from_fn(rank: usize, entry: impl Fn(usize, usize) -> u32) -> Result<CoxeterMatrix, Error> {
    let rows: Vec<Vec<u32>> = (0..rank).map(|i| (0..rank).map(|j| entry(i, j)).collect()).collect();
    CoxeterMatrix::from_rows(&rows)
}

/// The entries of the diagram with these edges, on generators counted from 1.
fn diagram(edges: &[(usize, usize, u32)]) -> impl Fn(usize, usize) -> u32 {
    |i, j| {
        let edge = edges.iter().find(|e| [(i + 1, j + 1), (j + 1, i + 1)].contains(&(e.0, e.1)));
        if i == j { 1 } else { edge.map_or(2, |edge| edge.2) }
    }
}

/// Whether the cosine form is positive definite, by elimination.
fn is_definite(rank: usize, entry: impl Fn(usize, usize) -> u32) -> bool {
    let cosine = |i, j| -(std::f64::consts::PI / f64::from(entry(i, j))).cos();
    let mut form: Vec<Vec<f64>> =
        (0..rank).map(|i| (0..rank).map(|j| cosine(i, j)).collect()).collect();
    while let Some(last) = form.pop() {
        let k = form.len();
        if last[k] < 1e-9 {
            return false;
        }
        for row in &mut form {
            let ratio = row[k] / last[k];
            row.iter_mut().zip(&last).for_each(|(entry, pivot)| *entry -= ratio * pivot);
        }
    }
    true
}

/// Each component is its type's standard matrix under the map that it gives.
fn is_labelled(found: &CoxeterMatrix) -> bool {
    found.components().iter().all(|component| {
        let at = component.generators();
        from_fn(at.len(), |i, j| found.entry(at[i], at[j])) == component.kind().to_string().parse()
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn spherical_means_positive_definite(
        tree in prop::collection::vec((1..4_usize, 0..16_usize), 0..10),
        extra in (1..11_usize, 1..40_usize),
    ) {
        let label = |k: usize| *[2, 4, 4, 5, 6].get(k).unwrap_or(&3);
        let edge = |(j, &(back, k)): (usize, &(usize, usize))| {
            (j.saturating_sub(back.div_ceil(2)).max(1), j, label(k))
        };
        let edges: Vec<_> = (2..).zip(&tree).map(edge).chain([(extra.0, extra.1, 3)]).collect();
        let found = from_fn(tree.len() + 1, diagram(&edges));
        prop_assert_eq!(found.is_ok(), is_definite(tree.len() + 1, diagram(&edges)));
        prop_assert!(found.iter().all(is_labelled));
    }

    #[test]
    fn any_numbering_is_recognized(name in prop::sample::select(TYPES), keys in any::<[u8; 32]>()) {
        let standard = matrix(name);
        let mut order: Vec<usize> = (0..standard.rank()).collect();
        order.sort_by_key(|&i| keys[i]);
        let shuffled = from_fn(order.len(), |i, j| standard.entry(order[i], order[j]))?;
        prop_assert!(is_labelled(&shuffled));
        prop_assert_eq!(shuffled.reflection_count(), standard.reflection_count());
        prop_assert_eq!(matrix(&shuffled.to_string()), shuffled);
    }
}

#[test]
fn names_have_the_documented_diagrams() {
    for (name, edges) in [
        ("B3", &[(1, 2, 3), (2, 3, 4)][..]),
        ("H3", &[(1, 2, 3), (2, 3, 5)]),
        ("F4", &[(1, 2, 3), (2, 3, 4), (3, 4, 3)]),
        ("D4", &[(1, 2, 3), (2, 3, 3), (2, 4, 3)]),
        ("D5", &[(1, 2, 3), (2, 3, 3), (3, 4, 3), (3, 5, 3)]),
        ("E6", &[(1, 3, 3), (3, 4, 3), (4, 5, 3), (5, 6, 3), (2, 4, 3)]),
        ("G2xI2(7)", &[(1, 2, 6), (3, 4, 7)]),
    ] {
        let built = from_fn(matrix(name).rank(), diagram(edges)).unwrap();
        assert_eq!((built.to_string().as_str(), &built), (name, &matrix(name)));
    }
    assert_eq!(matrix(" [ [1, 4] , [4,1] ] ").to_string(), "B2");
    assert_eq!(matrix("I2(2) × I2(3)").to_string(), "A1xA1xA2");
}

fn refused<T: std::fmt::Debug>(result: Result<T, Error>, kind: ErrorKind, cause: &str) {
    let error = result.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(cause), "{error:?} for {cause}");
}

#[test]
fn bad_matrices_say_why() {
    let names = ["", "A0", "B1", "D3", "E9", "H5", "I2(1)", "I2(5", "A+3", "A2x", "é", "a3", "C1"];
    for name in names {
        refused(name.parse::<CoxeterMatrix>(), ErrorKind::Input, "no spherical Coxeter type");
    }
    for (text, cause) in [
        ("[]", "at least one row"),
        ("[[1,3],[3,1]", "list of rows"),
        ("[[1,3][3,1]]", "list of rows"),
        ("[[1,3],[3,1],]", "list of rows"),
        ("[1,3]", "list of rows"),
        ("[[1,3],[3]]", "row 2 has length 1"),
        ("[[1,2.5],[2.5,1]]", "\"2.5\""),
        ("[[1,3],[4,1]]", "not symmetric"),
        ("[[2,3],[3,2]]", "diagonal in row 1"),
        ("[[1,1],[1,1]]", "at least 2"),
        ("[[1,0],[0,1]]", "∞"),
        ("[[1,inf],[inf,1]]", "∞"),
        ("[[1,3,3],[3,1,3],[3,3,1]]", "generators 1, 2, 3 has a cycle"),
        ("[[1,4,2],[4,1,4],[2,4,1]]", "more than one label"),
        ("[[1,6,2],[6,1,3],[2,3,1]]", "label 6"),
    ] {
        refused(text.parse::<CoxeterMatrix>(), ErrorKind::Input, cause);
    }
    for name in ["A256", "B182", "I2(32769)", "A99999999999999999999", "I2(4294967295)xA200xA55"] {
        assert_eq!(name.parse::<CoxeterMatrix>().unwrap_err().kind(), ErrorKind::Limit, "{name}");
    }
    refused(DualArtin::new(&matrix("A181")), ErrorKind::Limit, "16384");
    refused(DualArtin::new(&matrix("I2(101)xI2(103)xI2(107)")), ErrorKind::Limit, "central power");
}

#[test]
fn bad_bands_and_exponents_say_why() {
    refused(DualBraids::new(0), ErrorKind::Input, "strand");
    refused(DualBraids::new(usize::MAX), ErrorKind::Limit, "limit");
    let g = DualBraids::new(4).unwrap();
    for (t, s) in [(2, 2), (5, 1), (1, 0), (1, usize::MAX)] {
        refused(g.band(t, s), ErrorKind::Input, "no band generator");
    }
    refused(g.simple(&[[1, 3], [2, 4]]), ErrorKind::Input, "crosses");
    refused(g.simple(&[[1, 3], [3, 4]]), ErrorKind::Input, "twice");
    refused(g.simple(&[[0, 3]]), ErrorKind::Input, "no strand");
    refused(g.simple(&[[1, 5]]), ErrorKind::Input, "no strand");
    refused(TorusKnot::new(1, 3), ErrorKind::Input, "at least 2");
    refused(TorusKnot::new(2, usize::MAX), ErrorKind::Limit, "limit");
}
