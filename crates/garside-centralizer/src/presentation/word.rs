//! Words in a free group: the letter `i + 1` is the generator with index i, and `-(i + 1)` its inverse.

/// A freely reduced word.
pub type Word = Vec<i32>;

/// The letter of the generator with this index.
pub fn letter(index: usize) -> i32 {
    index as i32 + 1
}

/// The index of a letter's generator.
pub fn index(letter: i32) -> usize {
    letter.unsigned_abs() as usize - 1
}

/// Multiplies `word` by a power of `other`, and cancels.
pub fn append(word: &mut Word, other: &[i32], exponent: i64) {
    let mut push = |letter: i32| {
        if word.pop_if(|last| *last == -letter).is_none() {
            word.push(letter);
        }
    };
    let repeats = if other.is_empty() { 0 } else { exponent.unsigned_abs() };
    for _ in 0..repeats {
        for at in 0..other.len() {
            push(if exponent > 0 { other[at] } else { -other[other.len() - 1 - at] });
        }
    }
}

/// The product of powers of words.
pub fn product(powers: &[(&[i32], i64)]) -> Word {
    let mut word = Word::new();
    for &(base, exponent) in powers {
        append(&mut word, base, exponent);
    }
    word
}

/// u⁻¹.
pub fn inverse(u: &[i32]) -> Word {
    product(&[(u, -1)])
}

/// c⁻¹·u·c.
pub fn conjugate(u: &[i32], c: &[i32]) -> Word {
    product(&[(c, -1), (u, 1), (c, 1)])
}

/// u·v·u⁻¹·v⁻¹.
pub fn commutator(u: &[i32], v: &[i32]) -> Word {
    product(&[(u, 1), (v, 1), (u, -1), (v, -1)])
}

/// The relator of u·v·u⋯ = v·u·v⋯, with `length` factors on each side.
pub fn braid_relator(u: &[i32], v: &[i32], length: usize) -> Word {
    let mut sides = [Word::new(), Word::new()];
    for at in 0..length {
        append(&mut sides[at % 2], u, 1);
        append(&mut sides[1 - at % 2], v, 1);
    }
    product(&[(&sides[0], 1), (&sides[1], -1)])
}

/// `word` with each generator replaced by its value.
pub fn substituted(word: &[i32], values: &[Word]) -> Word {
    let mut image = Word::new();
    for &letter in word {
        append(&mut image, &values[index(letter)], letter.signum().into());
    }
    image
}

/// The bytes that a word takes in a list.
pub fn bytes(word: &[i32]) -> u64 {
    (size_of::<Word>() + size_of_val(word)) as u64
}

/// What is left of `word` when inverse letters are taken off its two ends.
pub(crate) fn cyclic_core(mut word: &[i32]) -> &[i32] {
    while let [first, middle @ .., last] = word
        && *first == -last
    {
        word = middle;
    }
    word
}

/// The cyclic word, read from this position on.
pub(crate) fn rotated(word: &[i32], start: usize) -> Word {
    [&word[start..], &word[..start]].concat()
}

/// What a relator says that the generator at this position equals.
pub(crate) fn solved(relator: &[i32], position: usize) -> Word {
    let sign = -i64::from(relator[position].signum());
    product(&[(&rotated(relator, position)[1..], sign)])
}

/// The runs of equal letters, each as the index of its generator and an exponent.
pub(crate) fn syllables(word: &[i32]) -> impl Iterator<Item = (usize, i64)> {
    let runs = word.chunk_by(|a, b| a == b);
    runs.map(|run| (index(run[0]), i64::from(run[0].signum()) * run.len() as i64))
}

/// The word with these syllables.
pub fn from_syllables(syllables: &[(usize, i64)]) -> Word {
    let mut word = Word::new();
    for &(generator, exponent) in syllables {
        append(&mut word, &[letter(generator)], exponent);
    }
    word
}

/// The exponent sum of each of `count` generators.
pub(crate) fn exponent_sums(word: &[i32], count: usize) -> Vec<i128> {
    let mut sums = vec![0; count];
    for &letter in word {
        sums[index(letter)] += i128::from(letter.signum());
    }
    sums
}

/// Orders words by length and then letter by letter, with 1 < −1 < 2 < −2 < ⋯.
pub(crate) fn shortlex(u: &[i32], v: &[i32]) -> std::cmp::Ordering {
    let rank = |letter: &i32| (letter.abs(), *letter < 0);
    u.len().cmp(&v.len()).then_with(|| u.iter().map(rank).cmp(v.iter().map(rank)))
}

/// Sorts by [`shortlex`], and keeps each word other than the empty one once.
pub(crate) fn sort_distinct(words: &mut Vec<Word>) {
    words.retain(|word| !word.is_empty());
    words.sort_unstable_by(|u, v| shortlex(u, v));
    words.dedup();
}

/// The least of the rotations of a cyclic word and of its inverse.
pub(crate) fn least_rotation(word: &[i32]) -> Word {
    let mut least = word.to_vec();
    for side in [word, &inverse(word)] {
        let twice = side.repeat(2);
        // A least rotation starts a run, unless the word is a single run.
        for start in (0..word.len()).filter(|&at| at == 0 || side[at - 1] != side[at]) {
            let rotation = &twice[start..][..word.len()];
            if shortlex(rotation, &least).is_lt() {
                least.copy_from_slice(rotation);
            }
        }
    }
    least
}
