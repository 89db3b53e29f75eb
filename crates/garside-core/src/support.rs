//! Small things that the crates of this workspace share. They are no part of the API.

pub use crate::convert::convert;
use crate::{CoxeterMatrix, Element, Garside};

/// The h with δʰ = Δ², which exists if all components have the same Coxeter number.
pub fn common_coxeter_number(matrix: &CoxeterMatrix) -> Option<usize> {
    let mut numbers = matrix.components().iter().map(|c| c.kind().coxeter_number());
    numbers.next().filter(|&h| numbers.all(|other| other == h))
}

/// Whether the length of a word is that in the atoms. It is then the same for an element and its
/// inverse, and at least the exponent sum.
#[inline]
pub fn counts_atoms<G: Garside>(g: &G) -> bool {
    g.is_homogeneous() && g.generator_count() == g.atom_count()
}

/// The cycles of a permutation, each from its least point on.
pub fn cycles(images: &[u32]) -> Vec<Vec<usize>> {
    let mut seen = vec![false; images.len()];
    let mut cycles = Vec::new();
    for start in 0..images.len() {
        let mut cycle = Vec::new();
        let mut at = start;
        while !std::mem::replace(&mut seen[at], true) {
            cycle.push(at);
            at = images[at] as usize;
        }
        if !cycle.is_empty() {
            cycles.push(cycle);
        }
    }
    cycles
}

/// The sorted lengths of the cycles of a permutation.
pub fn cycle_type(images: &[u32]) -> Vec<usize> {
    let mut lengths: Vec<usize> = cycles(images).iter().map(Vec::len).collect();
    lengths.sort_unstable();
    lengths
}

/// The indices of `keys` from the least key to the greatest; equal ones keep their order.
///
/// Generic code sorts through this, since a sort is compiled anew for each type that it moves.
pub fn sorted_indices(keys: &[u128]) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..keys.len()).collect();
    indices.sort_unstable_by_key(|&index| (keys[index], index));
    indices
}

/// Sorts by a key that is computed once for each item. Equal ones keep their order.
pub fn sort_by_key<T>(items: &mut [T], key: impl FnMut(&T) -> u128) {
    let keys: Vec<u128> = items.iter().map(key).collect();
    let mut sources = sorted_indices(&keys);
    for place in 0..items.len() {
        // An item that was swapped away is where the one that replaced it came from.
        while sources[place] < place {
            sources[place] = sources[sources[place]];
        }
        items.swap(place, sources[place]);
    }
}

/// The bytes that `x` takes.
pub fn bytes<G: Garside>(g: &G, x: &Element<G>) -> u64 {
    (size_of::<Element<G>>() + x.canonical_length() * g.simple_bytes()) as u64
}

/// Whether `x` is a central power of Δ.
pub fn is_central<G: Garside>(g: &G, x: &Element<G>) -> bool {
    x.canonical_length() == 0 && x.inf() % g.tau_order() as i64 == 0
}

/// `x` times the central power of Δ that puts its infimum in `0..tau_order`.
pub fn modulo_center<G: Garside>(g: &G, x: Element<G>) -> Element<G> {
    let inf = x.inf().rem_euclid(g.tau_order() as i64);
    Element::from_normal_form_unchecked(inf, x.into_factors())
}

/// `x` times a central and pure power of Δ that gives it a short word. Where the longest element
/// of the Coxeter group is central, the least central power is not pure.
pub fn reduced_by_pure_center<G: Garside>(g: &G, x: Element<G>) -> Element<G> {
    let order = g.tau_order() as i64;
    let center = Element::delta_power(g, order).permutation(g).unwrap_or_default();
    let turns = cycle_type(&center).into_iter().fold(1, num_integer::lcm);
    x.reduced_by_delta(g, order * turns as i64)
}

/// A bound on the degree of a root of an element that is not periodic.
///
/// The limits of inf(rⁿ)/n and sup(rⁿ)/n are different fractions with denominators of at most
/// ‖Δ‖, the number of atoms in Δ (Lee and Lee). For a k-th power they are k times as far apart,
/// and at most its canonical length. The structure is homogeneous.
pub fn greatest_root_degree<G: Garside>(g: &G, x: &Element<G>) -> u64 {
    let atoms = g.length(&g.delta()) as u64;
    (x.canonical_length() as u64).saturating_mul(atoms.saturating_mul(atoms))
}

#[test]
fn sorting_through_indices_is_stable() {
    let mut items: Vec<(u128, usize)> = (0..200).map(|i| ((i * i % 23) as u128, i)).collect();
    let mut expected = items.clone();
    expected.sort_unstable();
    sort_by_key(&mut items, |item| item.0);
    assert_eq!(items, expected);
}

/// `word` without the letters that the relations of `g` bring together to cancel.
pub fn cancelled<G: Garside>(g: &G, word: Vec<i32>) -> Vec<i32> {
    crate::element::rewriting::cancelled(word, &|i, j| g.relation_length(i, j))
}

/// `x` times the central power of Δ that is likely to give it the shortest word in the end.
///
/// The normal form of a braid on many strands spells many letters that untangling cancels, so
/// [`Element::word_length`] hardly notices a full twist too many. The exponent sum does. For braids
/// this adds half of its size to the estimate, which on random words of all mixtures of signs
/// mostly comes within a few percent of the best choice.
pub fn balanced_by_center<G: Garside>(g: &G, x: Element<G>) -> Element<G> {
    x.balanced_by_center(g)
}

/// Lets `next` act after `images`.
#[inline]
pub(crate) fn compose<T: Copy + Into<u32>>(images: &mut [u32], next: &[T]) {
    for image in images {
        *image = next[*image as usize].into();
    }
}

/// [`Element::word`] before relations shorten it, for a caller who shortens it in a better way.
///
/// # Errors
/// If it would be too long.
pub fn unrewritten_word<G: Garside>(g: &G, x: &Element<G>) -> crate::Result<Vec<i32>> {
    x.unrewritten_word(g)
}
