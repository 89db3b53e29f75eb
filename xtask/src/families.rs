//! Families of requests that are ordinary to ask but far from generic, with large summit sets.

use anyhow::{Result, bail};
use garside_core::Random;
use serde_json::{Value, json};

use crate::witnesses::Word;
use crate::workloads::{Generator, conjugate};

pub(crate) const NAMES: [&str; 8] = [
    "weaving",
    "each-letter-once",
    "small-dilatation",
    "sparse",
    "type-B",
    "type-D",
    "type-E",
    "tuples",
];

pub(crate) struct Case {
    pub(crate) request: Value,
    /// The field of the answer that is true by the way the request was built.
    pub(crate) certain: Option<&'static str>,
}

/// The cases of the family with this one of the [`NAMES`].
pub(crate) fn cases(name: &str, seed: u64) -> Result<Vec<Case>> {
    let mut family = Family { generator: Generator(Random::new(seed)), cases: Vec::new() };
    match name {
        "weaving" => {
            for n in [10, 13, 16, 25, 40] {
                let alternating = (1..n as i32).map(|i| if i % 2 == 1 { i } else { -i });
                family.braid(n, &Word::from_iter(alternating))?;
            }
        }
        "each-letter-once" => {
            for n in [12, 16, 20, 30, 50, 100] {
                let signs = family.word(1, n - 1)?;
                let letters = family.shuffled(n - 1)?;
                family.braid(n, &Word::from_iter(letters.iter().zip(signs).map(|(i, s)| i * s)))?;
            }
        }
        "small-dilatation" => {
            for n in [15, 25, 35, 51, 101] {
                let delta = Word::from_iter((1..n as i32).rev());
                family.braid(n, &[&delta[..], &delta, &[-1, -2]].concat())?;
            }
        }
        "sparse" => {
            for (n, per_strand) in [(24, 4), (50, 4), (100, 4), (50, 10), (100, 10), (200, 10)] {
                let x = family.word(n - 1, per_strand * n)?;
                family.braid(n, &x)?;
            }
        }
        "type-B" => family.artin('B', [10, 16, 30])?,
        "type-D" => family.artin('D', [8, 10, 12])?,
        "type-E" => family.artin('E', [6, 7, 8])?,
        "tuples" => {
            for n in [8, 12, 20, 40] {
                family.tuples(n)?;
            }
        }
        _ => bail!("unknown family {name:?}"),
    }
    Ok(family.cases)
}

/// The braid with each strand doubled, and a full twist in the first cable.
fn cabled(word: &[i32]) -> Word {
    let mut cabled = Word::new();
    for letter in word {
        let middle = 2 * letter.abs();
        cabled.extend([middle, middle - 1, middle + 1, middle].map(|i| letter.signum() * i));
    }
    cabled.extend([1, 1]);
    cabled
}

struct Family {
    generator: Generator,
    cases: Vec<Case>,
}

impl Family {
    fn word(&mut self, rank: usize, letters: usize) -> Result<Word> {
        self.generator.word(rank + 1, letters)
    }

    fn words(&mut self, count: usize, rank: usize, letters: usize) -> Result<Vec<Word>> {
        (0..count).map(|_| self.word(rank, letters)).collect()
    }

    /// A uniform number from 1 to `most`.
    fn up_to(&mut self, most: usize) -> Result<usize> {
        Ok(self.word(most, 1)?[0].unsigned_abs() as usize)
    }

    /// The generators in a random order.
    fn shuffled(&mut self, rank: usize) -> Result<Word> {
        let mut letters = Word::new();
        for letter in 1..=rank {
            letters.insert(self.up_to(letter)? - 1, letter as i32);
        }
        Ok(letters)
    }

    fn add(&mut self, request: Value, certain: Option<&'static str>) {
        self.cases.push(Case { request, certain });
    }

    /// The centralizer of x, its conjugacy to a conjugate and to its reverse, and a square root
    /// of a conjugate of x².
    fn questions(&mut self, group: &str, rank: usize, x: &[i32]) -> Result<()> {
        let c = self.word(rank, 2 * rank)?;
        let reverse = Word::from_iter(x.iter().rev().copied());
        let square = conjugate(&x.repeat(2), &c);
        let conjugacy = |y: Word| json!({"op": "conjugate", "group": group, "word": x, "other": y});
        self.add(json!({"op": "centralizer", "group": group, "word": x}), None);
        self.add(conjugacy(conjugate(x, &c)), Some("conjugate"));
        self.add(conjugacy(reverse), None);
        self.add(
            json!({"op": "root", "group": group, "word": square, "degree": 2}),
            Some("exists"),
        );
        Ok(())
    }

    fn braid(&mut self, strands: usize, x: &[i32]) -> Result<()> {
        self.questions(&format!("braid:{strands}"), strands - 1, x)
    }

    /// Three short random words and a power of a Coxeter element, in each rank.
    fn artin(&mut self, letter: char, ranks: [usize; 3]) -> Result<()> {
        for rank in ranks {
            let group = format!("artin:{letter}{rank}");
            let elements = [
                self.word(rank, rank / 2 + 1)?,
                self.word(rank, rank + 2)?,
                self.word(rank, 3 * rank)?,
                self.shuffled(rank)?.repeat(self.up_to(3)?),
            ];
            for x in elements {
                self.questions(&group, rank, &x)?;
                self.add(json!({"op": "crs", "group": group, "word": x}), None);
            }
        }
        Ok(())
    }

    /// Tuples of short words, of a periodic braid twice, and of cables.
    fn tuples(&mut self, n: usize) -> Result<()> {
        let group = format!("braid:{n}");
        let tuples = [
            self.words(3, n - 1, 4)?,
            self.words(2, n - 1, n / 2)?,
            self.words(2, n - 1, n)?,
            vec![Word::from_iter(1..n as i32); 2],
            self.words(2, n / 2 - 1, n / 2)?.iter().map(|word| cabled(word)).collect(),
        ];
        for xs in tuples {
            let c = self.word(n - 1, 2 * n)?;
            let ys = Vec::from_iter(xs.iter().map(|x| conjugate(x, &c)));
            self.add(json!({"op": "centralizer", "group": group, "words": xs}), None);
            let request = json!({"op": "conjugate", "group": group, "words": xs, "others": ys});
            self.add(request, Some("conjugate"));
        }
        Ok(())
    }
}
