//! Two proofs that a set generates a whole centralizer.

use std::collections::{BTreeSet, HashSet};

use garside_centralizer::solver::{Solver, SummitSets};
use garside_core::{Artin, Element};

use crate::groups::{Elt, reference};
use crate::samples::budget;

/// Checks the generators against the centralizer that the summit sets give, if those are small:
/// each of its generators is a product of them, or else they generate a subgroup of index 1.
pub(crate) fn assert_is_centralizer(g: &Artin, generators: &[Elt], x: &Elt) {
    assert!(generators.iter().all(|z| z.commutes_with(g, x) && !z.is_identity()));
    let Some(plain) = reference(|few| SummitSets.centralizer(g, x, few)) else { return };
    let (own, other) = (generators.len(), plain.generators().len());
    assert!(own <= 2 * other + 2, "{g:?} {:?}: {own} generators for {other}", x.word(g));
    if are_products(g, generators, plain.generators(), 1000) {
        return;
    }
    let (basis, presentation) = SummitSets.presentation(g, x, &budget()).unwrap().into_parts();
    let mut cosets = Cosets::new(presentation.generator_count());
    for z in generators {
        let found = SummitSets.express(g, x, z, &budget()).unwrap().unwrap();
        assert_eq!(found.centralizer().generators(), basis.generators());
        cosets.close(0, &found.formula().word(&budget()).unwrap());
    }
    assert!(cosets.is_single(presentation.relators()), "{g:?} {:?}", x.word(g));
}

/// Multiplies and conjugates each target by generators, the shortest result first, until it is 1
/// or has been met on the way from an earlier target. Gives up after `most` elements.
pub(crate) fn are_products(g: &Artin, generators: &[Elt], targets: &[Elt], most: usize) -> bool {
    let mut steps = Vec::from_iter(generators.iter().flat_map(|z| [z.clone(), z.inverse(g)]));
    let mut members = HashSet::from([Element::identity()]);
    let mut open = targets.to_vec();
    let mut patience = 50;
    while !open.is_empty() && patience <= most {
        open.retain(|target| {
            let mut seen = HashSet::from([target.clone()]);
            let mut queue = BTreeSet::from([(0, target.clone())]);
            while let Some((_, x)) = queue.pop_first() {
                if members.contains(&x) {
                    members.extend(seen);
                    steps.extend([target.clone(), target.inverse(g)]);
                    return false;
                }
                if seen.len() > patience {
                    break;
                }
                let moves = |step: &Elt| [step.mul(g, &x), x.mul(g, step), x.conjugate(g, step)];
                for next in steps.iter().flat_map(moves) {
                    if seen.insert(next.clone()) {
                        queue.insert((next.word_length(g), next));
                    }
                }
            }
            true
        });
        patience *= 4;
    }
    open.is_empty()
}

/// The enumeration of Todd and Coxeter. Coset 0 is the subgroup.
struct Cosets {
    /// An earlier coset that is known to be the same, or the coset itself.
    same: Vec<usize>,
    /// The images under each generator and its inverse.
    images: Vec<Vec<Option<usize>>>,
}

impl Cosets {
    const MOST: usize = 1_000_000;

    fn new(generators: usize) -> Self {
        Self { same: vec![0], images: vec![vec![None; 2 * generators]] }
    }

    fn first(&mut self, mut coset: usize) -> usize {
        while self.same[coset] != coset {
            self.same[coset] = self.same[self.same[coset]];
            coset = self.same[coset];
        }
        coset
    }

    fn image(&mut self, coset: usize, letter: i32) -> usize {
        let coset = self.first(coset);
        let column = 2 * (letter.unsigned_abs() as usize - 1) + usize::from(letter < 0);
        let new = self.same.len();
        let image = *self.images[coset][column].get_or_insert(new);
        if image == new {
            self.same.push(new);
            self.images.push(vec![None; self.images[0].len()]);
            self.images[new][column ^ 1] = Some(coset);
        }
        self.first(image)
    }

    /// Makes the word lead from the coset to itself.
    fn close(&mut self, coset: usize, word: &[i32]) {
        let end = word.iter().fold(coset, |at, &letter| self.image(at, letter));
        let mut pairs = vec![(coset, end)];
        while let Some((a, b)) = pairs.pop() {
            let (a, b) = (self.first(a), self.first(b));
            let (kept, dropped) = (a.min(b), a.max(b));
            if kept == dropped {
                continue;
            }
            self.same[dropped] = kept;
            for (column, image) in std::mem::take(&mut self.images[dropped]).into_iter().enumerate()
            {
                if let Some(image) = image {
                    pairs.push((*self.images[kept][column].get_or_insert(image), image));
                }
            }
        }
    }

    /// Whether the enumeration shows that there is only one coset.
    fn is_single(&mut self, relators: &[Vec<i32>]) -> bool {
        let generators = self.images[0].len() as i32 / 2;
        let mut coset = 0;
        while coset < self.same.len() && self.same.len() < Self::MOST {
            if self.same[coset] == coset {
                for relator in relators {
                    self.close(coset, relator);
                }
            }
            if (1..=generators).all(|letter| self.image(0, letter) == 0) {
                return true;
            }
            coset += 1;
        }
        false
    }
}

#[test]
fn a_proper_subgroup_has_more_than_one_coset() {
    let relators = [vec![1, 1], vec![2, 2], vec![1, 2, 1, 2, 1, 2]];
    let mut cosets = Cosets::new(2);
    cosets.close(0, &[1, 2]);
    assert!(!cosets.is_single(&relators));
    cosets.close(0, &[1, 2, 1]);
    assert!(cosets.is_single(&relators));
}
