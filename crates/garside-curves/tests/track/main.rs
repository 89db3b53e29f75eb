//! Splitting cycles against values from the literature, and against the laws of the dilatation.

mod known;
mod laws;

use garside_curves::base::Budget;
use garside_curves::track::{Dilatation, Search, SplittingCycle};

/// The cycle, if one of the first attempts finds it.
fn search(strands: usize, word: &[i32], attempts: usize) -> Option<SplittingCycle> {
    let mut search = Search::new(strands, word).unwrap();
    (0..attempts).find_map(|_| search.attempt(&Budget::default()).unwrap())
}

fn cycle(strands: usize, word: &[i32]) -> SplittingCycle {
    search(strands, word, 16).expect("the braid is pseudo-Anosov")
}

fn dilatation(cycle: SplittingCycle) -> Dilatation {
    let places = Vec::from_iter(0..cycle.strands() as u32);
    Dilatation::of_pseudo_anosov(cycle, &places, &Budget::default()).unwrap()
}

fn inverse(word: &[i32]) -> Vec<i32> {
    word.iter().rev().map(|letter| -letter).collect()
}

fn conjugate(word: &[i32], by: &[i32]) -> Vec<i32> {
    [&inverse(by), word, by].concat()
}
