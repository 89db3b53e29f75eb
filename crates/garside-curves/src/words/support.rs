//! Splits a word into commuting parts, so that its cost follows its support.

use std::ops::RangeInclusive;

use garside_core::Result;

use super::disc::Disc;

/// Joins the results of `shorten` on the parts of `word`: one for each interval of generators that
/// occur, on a disc of its own.
pub(super) fn by_parts(
    disc: Disc,
    word: Vec<i32>,
    shorten: &dyn Fn(Disc, Vec<i32>) -> Result<Vec<i32>>,
) -> Result<Vec<i32>> {
    let disc_of = |interval: &RangeInclusive<i32>| Disc {
        generators: (interval.end() - interval.start() + 1) as usize,
        type_b: disc.type_b && *interval.end() as usize == disc.generators,
    };
    if has_all_generators(disc, &word) {
        return shorten(disc, word);
    }
    let intervals = intervals(disc, &word);
    if let [interval] = &intervals[..]
        && *interval.start() == 1
    {
        return shorten(disc_of(interval), word);
    }
    let mut parts = vec![Vec::new(); intervals.len()];
    for &letter in &word {
        let part = intervals.partition_point(|interval| *interval.end() < letter.abs());
        parts[part].push(letter - letter.signum() * (intervals[part].start() - 1));
    }
    let mut whole = word;
    whole.clear();
    for (interval, part) in intervals.iter().zip(parts) {
        for letter in shorten(disc_of(interval), part)? {
            whole.push(letter + letter.signum() * (interval.start() - 1));
        }
    }
    Ok(whole)
}

/// The common case on few strands, seen without the heap.
fn has_all_generators(disc: Disc, word: &[i32]) -> bool {
    let occurring = || word.iter().fold(0_u64, |set, letter| set | 1 << letter.unsigned_abs());
    (1..64).contains(&disc.generators) && occurring().count_ones() as usize == disc.generators
}

/// The maximal intervals of generators that occur, from left to right.
fn intervals(disc: Disc, word: &[i32]) -> Vec<RangeInclusive<i32>> {
    let mut sets = vec![0_u64; disc.generators / 64 + 1];
    for letter in word {
        let i = letter.unsigned_abs() as usize;
        sets[i / 64] |= 1 << (i % 64);
    }
    let mut intervals: Vec<RangeInclusive<i32>> = Vec::new();
    for (mut set, base) in sets.into_iter().zip((0..).step_by(64)) {
        while set != 0 {
            let i = base + set.trailing_zeros() as i32;
            set &= set - 1;
            match intervals.last_mut() {
                Some(last) if *last.end() == i - 1 => *last = *last.start()..=i,
                _ => intervals.push(i..=i),
            }
        }
    }
    intervals
}
