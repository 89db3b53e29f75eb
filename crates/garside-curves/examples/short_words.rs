//! Lengths and times of short words: `cargo run --release -p garside-curves --example short_words -- full`.
//!
//! Without the argument it measures the short inputs only, and each just once.

use std::time::Instant;

use garside_curves::base::{
    Artin, BraidStructure, BraidTask, Braids, Budget, Element, Kernel, Random, Result,
};
use garside_curves::{short_word, shorten, shorten_type_b};

/// A row is the mean over as many words as make up this many letters.
const LETTERS_PER_ROW: usize = 40_000;

/// Without `full`, longer words are left out.
const QUICK_LETTERS: usize = 1_000;

/// Makes a word of about so many letters on so many strands.
type Family = fn(&mut Random, usize, usize) -> Result<Vec<i32>>;

/// Strands and letters.
type Size = (usize, usize);

const ROWS: &[(&str, Family, &[Size])] = &[
    ("random", random, &[(4, 12), (5, 20), (4, 100), (8, 200), (8, 1_000), (16, 400), (32, 1_500)]),
    ("random", random, &[(64, 1_500), (200, 3_000), (4, 100_000), (64, 100_000)]),
    ("random", random, &[(16, 1_000), (16, 10_000), (16, 100_000), (16, 1_000_000)]),
    ("9 in 10 positive", lopsided, &[(8, 200), (16, 10_000)]),
    ("alternating", alternating, &[(5, 14), (8, 200)]),
    ("power of 10 letters", power, &[(8, 200), (8, 10_000)]),
    ("2-cable", cable, &[(8, 200), (16, 10_000)]),
    ("conjugate of 4 strands", conjugate, &[(8, 200), (8, 10_000), (8, 100_000)]),
    ("power of a Dehn twist", spiral, &[(8, 200), (8, 10_000)]),
    ("sparse", random, &[(2_000, 200)]),
];

fn random(source: &mut Random, strands: usize, letters: usize) -> Result<Vec<i32>> {
    source.word(&Braids::new(strands)?, letters)
}

fn lopsided(source: &mut Random, strands: usize, letters: usize) -> Result<Vec<i32>> {
    let word = random(source, strands, letters)?.into_iter().zip(0..);
    Ok(word.map(|(letter, at)| if at % 5 == 0 { letter } else { letter.abs() }).collect())
}

fn alternating(source: &mut Random, strands: usize, letters: usize) -> Result<Vec<i32>> {
    let word = random(source, strands, letters)?.into_iter().map(i32::abs);
    Ok(word.map(|i| if i % 2 == 0 { -i } else { i }).collect())
}

fn power(source: &mut Random, strands: usize, letters: usize) -> Result<Vec<i32>> {
    Ok(random(source, strands, 10)?.repeat(letters / 10))
}

fn cable(source: &mut Random, strands: usize, letters: usize) -> Result<Vec<i32>> {
    let doubled = |letter: i32| [0, -1, 1, 0].map(|step| 2 * letter + step * letter.signum());
    Ok(random(source, strands / 2, letters / 4)?.into_iter().flat_map(doubled).collect())
}

fn conjugate(source: &mut Random, strands: usize, letters: usize) -> Result<Vec<i32>> {
    let word = random(source, 4, letters - 40)?;
    disguised(source, strands, &word)
}

fn spiral(source: &mut Random, strands: usize, letters: usize) -> Result<Vec<i32>> {
    disguised(source, strands, &[1, 2, 3].repeat((letters - 40) / 12 * 4))
}

fn disguised(source: &mut Random, strands: usize, word: &[i32]) -> Result<Vec<i32>> {
    let c = random(source, strands, 20)?;
    let inverse: Vec<i32> = c.iter().rev().map(|letter| -letter).collect();
    Ok([&inverse, word, &c].concat())
}

/// The mean length of the results and the mean time, in the fastest of some runs, as two cells.
fn measure<T>(inputs: &[T], runs: usize, f: &dyn Fn(&T) -> Result<Vec<i32>>) -> Result<String> {
    let mut seconds = f64::MAX;
    let mut letters = 0;
    for _ in 0..runs {
        let start = Instant::now();
        letters = 0;
        for input in inputs {
            letters += f(input)?.len();
        }
        seconds = seconds.min(start.elapsed().as_secs_f64());
    }
    let count = inputs.len() as f64;
    Ok(format!("{:.1} | {:.1}", letters as f64 / count, 1e6 * seconds / count))
}

/// Measures the words of the elements that these words give.
struct FromElements<'a> {
    words: &'a [Vec<i32>],
    runs: usize,
}

impl BraidTask for FromElements<'_> {
    type Output = Result<String>;

    fn run<G: BraidStructure>(self, g: G) -> Result<String> {
        let budget = Budget::default();
        let elements = self.words.iter().map(|word| Element::from_word(&g, word));
        let elements = elements.collect::<Result<Vec<_>>>()?;
        let plain = measure(&elements, self.runs, &|x| x.word(&g))?;
        let short = measure(&elements, self.runs, &|x| short_word(&g, x, &budget))?;
        Ok(format!("{plain} | {short}"))
    }
}

fn main() -> Result<()> {
    let full = std::env::args().nth(1).is_some_and(|argument| argument == "full");
    let runs = if full { 2 } else { 1 };
    let budget = Budget::default();
    let sample = |family: Family, strands, letters: usize| {
        let count = if full { LETTERS_PER_ROW.div_ceil(letters) } else { 1 };
        let mut source = Random::new(1);
        (0..count).map(|_| family(&mut source, strands, letters)).collect::<Result<Vec<_>>>()
    };
    println!(
        "| words | strands | letters | `Element::word` | µs | `short_word` | µs | `shorten` | µs |"
    );
    for &(name, family, sizes) in ROWS {
        for &(strands, letters) in sizes.iter().filter(|size| full || size.1 <= QUICK_LETTERS) {
            let words = sample(family, strands, letters)?;
            let elements = Kernel::Auto.run(strands, FromElements { words: &words, runs })??;
            let given = measure(&words, runs, &|word| shorten(strands, word, &budget))?;
            println!("| {name} | {strands} | {letters} | {elements} | {given} |");
        }
    }
    println!("\n| group | letters | `Element::word` | µs | then `shorten_type_b` | µs |");
    for (rank, letters) in [(5, 60), (8, 1_000)] {
        let g = Artin::new(&format!("B{rank}").parse()?);
        let words = sample(random, rank + 1, letters)?;
        let elements = words.iter().map(|word| Element::from_word(&g, word));
        let elements = elements.collect::<Result<Vec<_>>>()?;
        let words = elements.iter().map(|x| x.word(&g)).collect::<Result<Vec<_>>>()?;
        let plain = measure(&elements, runs, &|x| x.word(&g))?;
        let short = measure(&words, runs, &|word| shorten_type_b(rank, word, &budget))?;
        println!("| B{rank} | {letters} | {plain} | {short} |");
    }
    Ok(())
}
