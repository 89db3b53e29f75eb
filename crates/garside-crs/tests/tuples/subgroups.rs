//! Random tuples of all the kinds that the recursion tells apart.

use crate::samples::{Sampler, cable, power};

pub(crate) type Words = Vec<Vec<i32>>;

/// Words for `count` braids on `n` strands. Only pieces of at most `widest` strands are random.
pub(crate) fn tuple(s: &mut Sampler, n: usize, count: usize, widest: usize) -> Words {
    match s.below(10) {
        _ if n < 3 => (0..count).map(|_| s.periodic(n)).collect(),
        0 => vec![Vec::new(); count],
        1 | 2 => {
            let rotation = s.periodic(n);
            powers(s, &rotation, count)
        }
        3 if n <= widest => {
            let word = s.word(n - 1, 2 * n);
            powers(s, &word, count)
        }
        4 if n <= widest => (0..count).map(|_| s.word(n - 1, n)).collect(),
        5 if n <= widest => (0..count).map(|_| symmetric(s, n)).collect(),
        _ => tubes(s, n, count, widest),
    }
}

fn powers(s: &mut Sampler, word: &[i32], count: usize) -> Words {
    (0..count).map(|_| power(word, s.below(4) as i32 - 1)).collect()
}

/// A braid that commutes with Δ.
fn symmetric(s: &mut Sampler, n: usize) -> Vec<i32> {
    let mut word = Vec::new();
    for letter in s.word(n / 2, 3) {
        let mirror = letter.signum() * n as i32 - letter;
        word.extend(&[letter, mirror, letter][..2 + usize::from(letter.abs_diff(mirror) == 1)]);
    }
    word
}

/// A cabled tuple, with entries of one interior tuple in some of the tubes of each width.
pub(crate) fn tubes(s: &mut Sampler, n: usize, count: usize, widest: usize) -> Words {
    let (tubular, widths) = loop {
        let tubes = 2 + s.below(n - 2);
        let tubular = tuple(s, tubes, count, widest);
        if let Some(widths) = widths(s, &tubular, tubes, n) {
            break (tubular, widths);
        }
    };
    let mut words = vec![Vec::new(); count];
    let alike = s.clone();
    let mut start = 0;
    for &width in &widths {
        let mut inside = tuple(&mut alike.clone(), width, count, widest);
        match s.below(4) {
            0 | 1 => inside.clear(),
            2 => inside.rotate_left(1),
            _ => {}
        }
        for (word, inside) in words.iter_mut().zip(inside) {
            word.extend(inside.iter().map(|letter| letter + letter.signum() * start));
        }
        start += width as i32;
    }
    for (word, tubular) in words.iter_mut().zip(&tubular) {
        word.extend(cable(tubular, widths.clone()));
    }
    words
}

/// Widths that add up to `n` and are the same along each orbit, if a few tries find some.
fn widths(s: &mut Sampler, tubular: &Words, tubes: usize, n: usize) -> Option<Vec<usize>> {
    let mut orbits = Vec::from_iter(0..tubes);
    for word in tubular {
        let mut from = Vec::from_iter(0..tubes);
        for letter in word {
            from.swap(letter.unsigned_abs() as usize - 1, letter.unsigned_abs() as usize);
        }
        for (tube, &source) in from.iter().enumerate() {
            let (old, new) = (orbits[tube], orbits[source]);
            orbits = orbits.iter().map(|&orbit| if orbit == old { new } else { orbit }).collect();
        }
    }
    let mut widths = vec![1; tubes];
    for _ in 0..4 * n {
        let chosen = orbits[s.below(tubes)];
        let wider = widths.iter().zip(&orbits).map(|(w, &orbit)| w + usize::from(orbit == chosen));
        let wider = Vec::from_iter(wider);
        if wider.iter().sum::<usize>() <= n {
            widths = wider;
        }
    }
    (widths.iter().sum::<usize>() == n).then_some(widths)
}
