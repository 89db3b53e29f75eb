//! Each answer of a train track, against that of the sliding circuits.

use garside_centralizer::solver::Solver;
use garside_core::{BraidStructure, Braids, Budget, Element};
use garside_crs::NielsenThurstonType;
use garside_crs::braids::{self, BraidSolver};
use garside_curves::track::{Basis, Search, SplittingCycle};

use crate::samples::{Sampler, element, inverse};

/// The cycle, which must exist exactly if the rigid powers call the braid pseudo-Anosov.
fn cycle(g: &Braids, word: &[i32]) -> Option<SplittingCycle> {
    let budget = &Budget::default();
    let kind = braids::classify(g, &element(g, word), budget).unwrap();
    let expected = kind == NielsenThurstonType::PseudoAnosov;
    let mut search = Search::new(g.strands(), word).unwrap();
    let attempts = if expected { 12 } else { 2 };
    let found = (0..attempts).find_map(|_| search.attempt(budget).unwrap());
    assert_eq!(found.is_some(), expected, "{word:?}");
    found
}

fn sum(g: &Braids, x: &Element<Braids>) -> i64 {
    x.exponent_sum(g).unwrap() as i64
}

/// Whether `z` is a product of powers of the root and the rotation, up to full twists.
fn is_generated(g: &Braids, basis: &Basis, z: &Element<Braids>) -> bool {
    let root = element(g, &basis.root);
    let rotation = element(g, &basis.rotation);
    let turns =
        Vec::from_iter((0..basis.order as i64).map(|j| rotation.pow(g, j).unwrap().mul(g, z)));
    (0..64).flat_map(|i| [i, -i]).any(|i| {
        let power = root.pow(g, i).unwrap();
        turns.iter().any(|t| t.factors() == power.factors() && (t.inf() - power.inf()) % 2 == 0)
    })
}

fn check_centralizer(g: &Braids, x: &Element<Braids>, basis: &Basis) {
    let rotation = element(g, &basis.rotation);
    assert!(element(g, &basis.root).commutes_with(g, x) && rotation.commutes_with(g, x));
    let twist = (g.strands() * (g.strands() - 1)) as i64;
    assert_eq!((sum(g, &rotation) - twist / basis.order as i64) % twist, 0);
    assert_eq!(rotation.pow(g, basis.order as i64).unwrap().canonical_length(), 0);
    let reference = garside_centralizer::centralizer(g, x, &Budget::default()).unwrap();
    assert!(reference.generators().iter().all(|z| is_generated(g, basis, z)));
}

/// Compares all on one braid, and returns the basis of its centralizer if it is pseudo-Anosov.
fn check(g: &Braids, word: &[i32], sampler: &mut Sampler) -> Option<Basis> {
    let budget = &Budget::default();
    let n = g.strands();
    let x = element(g, word);
    let key = |x: &Element<Braids>| BraidSolver.class_key(g, x, budget).unwrap().unwrap();
    let track = cycle(g, word);

    let reverse = Vec::from_iter(word.iter().rev().copied());
    let mut shuffled = word.to_vec();
    shuffled.swap(sampler.below(word.len()), sampler.below(word.len()));
    for other in [sampler.hidden(n, word), reverse, shuffled, inverse(word)] {
        let y = element(g, &other);
        let expected = garside_conj::conjugator(g, &x, &y, budget).unwrap().is_some();
        let keys = [key(&x), key(&y)];
        assert!(
            expected == (keys[0] == keys[1]) || !expected && !keys[0].is_complete(),
            "{word:?}"
        );
        if let (Some(from), Some(to)) = (&track, cycle(g, &other)) {
            let found = from.conjugator(&to, budget).unwrap();
            assert_eq!(found.is_some() && sum(g, &x) == sum(g, &y), expected, "{word:?} {other:?}");
            if let Some(c) = found {
                assert_eq!(x.conjugate(g, &element(g, &c)).factors(), y.factors());
            }
        }
    }

    let basis = track?.centralizer(budget).unwrap();
    check_centralizer(g, &x, &basis);
    for (degree, twists) in [(2, 0), (2, 1), (3, 0), (3, -1)] {
        let x = x.clone().shifted(g, 2 * twists);
        let found = braids::root(g, &x, degree, budget).unwrap();
        assert!(found.iter().all(|r| r.pow(g, degree).unwrap() == x), "{word:?}");
        if basis.power.is_multiple_of(degree as u64) {
            let square = x.pow(g, 2).unwrap();
            let expected = garside_centralizer::root(g, &square, 2 * degree, budget).unwrap();
            assert_eq!(found, expected, "{word:?}");
        }
    }
    Some(basis)
}

/// Checks `count` braids, and that each kind is among them.
fn sweep(seed: u8, count: usize, most_strands: usize) {
    let mut sampler = Sampler::new(seed);
    let mut bases = Vec::new();
    for _ in 0..count {
        let g = &Braids::new(3 + sampler.below(most_strands - 2)).unwrap();
        let word = sampler.braid(g.strands());
        bases.extend(check(g, &word, &mut sampler));
    }
    let powers = bases.iter().filter(|basis| basis.power > 1).count();
    let symmetric = bases.iter().filter(|basis| basis.order > 1).count();
    println!("{} pseudo-Anosov, {powers} powers, {symmetric} symmetric", bases.len());
    assert!(3 * bases.len() > count && 20 * powers > count && 20 * symmetric > count);
}

#[test]
fn tracks_agree_with_sliding_circuits() {
    sweep(1, 200, 6);
}

#[test]
#[ignore = "takes minutes"]
fn tracks_agree_with_sliding_circuits_on_thousands_of_braids() {
    sweep(2, 5000, 8);
}
