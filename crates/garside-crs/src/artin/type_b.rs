//! Type B as braids with one coloured strand.
//!
//! sᵢ ↦ σᵢ for i < r and sᵣ ↦ σᵣ² identifies the group of rank r with the braids on r + 1 strands
//! that bring the last strand back, and Δ with the full twist. Proper irreducible parabolic
//! subgroups are the curves. To give that strand its colour, it is doubled, and the pair is
//! twisted so that no conjugator can take its tube anywhere else.

use garside_centralizer::Route;
use garside_centralizer::solver::ClassKey;
use garside_core::support::cycles;
use garside_core::{Budget, Error, MAX_EXPONENT, Result};

use super::engine::{Engine, Subgroup};
use super::spelled::{Spelled, atom_of, crossing, exponent_sum, inverse};
use crate::NielsenThurstonType;

pub(super) struct TypeB {
    rank: usize,
    /// The braids on `rank + 1` strands.
    single: Box<dyn Engine>,
    /// The braids on `rank + 2` strands.
    double: Box<dyn Engine>,
}

impl TypeB {
    pub(super) fn new(rank: usize, single: Box<dyn Engine>, double: Box<dyn Engine>) -> Self {
        Self { rank, single, double }
    }

    /// The word with `image` in place of the last generator.
    fn substituted(&self, word: &[i32], image: &[i32]) -> Vec<i32> {
        let mut letters = Vec::new();
        for &letter in word {
            match atom_of(letter) + 1 == self.rank {
                true => letters.extend(image.iter().map(|sigma| sigma * letter.signum())),
                false => letters.push(letter),
            }
        }
        letters
    }

    /// The braid of a word, which is all that is needed of an element up to the centre.
    fn braid(&self, word: &[i32]) -> Spelled {
        Spelled::plain(self.substituted(word, &[self.rank as i32; 2]))
    }

    /// The braid of Δᵖ·`word` with the last strand doubled, and `twists` half twists in the pair.
    fn doubled(&self, power: i64, word: &[i32], twists: i64) -> Spelled {
        let last = self.rank as i32;
        let mut letters = self.substituted(word, &[last, last + 1, last + 1, last]);
        // A full twist of all strands twists the pair too.
        let twists = twists - 2 * power;
        let letter = (last + 1) * twists.signum() as i32;
        letters.extend(std::iter::repeat_n(letter, twists.unsigned_abs() as usize));
        Spelled { power: 2 * power, letters }
    }

    /// An odd number of half twists that marks the pair. No other two strands that change places
    /// cross that often, so the pair is told from them. And no cycle of strands winds round the
    /// pair at that rate, so the curve round it belongs to the canonical reduction system.
    fn marking_twists(&self, word: &[i32]) -> i64 {
        let braid = self.braid(word).letters;
        let images = permutation(self.rank + 1, &braid);
        let mut with_last = vec![0; images.len()];
        let mut with_image = vec![0; images.len()];
        let mut strands = Vec::from_iter(0..images.len());
        for &letter in &braid {
            let at = atom_of(letter);
            for (one, other) in [(strands[at], strands[at + 1]), (strands[at + 1], strands[at])] {
                if other == self.rank {
                    with_last[one] += i64::from(letter.signum());
                } else if other == images[one] as usize {
                    with_image[one] += i64::from(letter.signum());
                }
            }
            strands.swap(at, at + 1);
        }
        let cycles = cycles(&images);
        let is_taken = |twists: i64| {
            cycles.iter().any(|cycle| {
                let winding: i64 = cycle.iter().map(|&strand| with_last[strand]).sum();
                winding == twists * cycle.len() as i64
                    || (cycle.len() == 2 && with_image[cycle[0]] == twists)
            })
        };
        let mut twists = 1;
        while is_taken(twists) {
            twists = if twists > 0 { -twists } else { 2 - twists };
        }
        twists
    }

    /// The twists for the entries of a tuple, and the entries to add. What commutes with the
    /// crossing of the pair keeps its tube.
    fn marking(&self, xs: &[Spelled]) -> (i64, Vec<Spelled>) {
        match xs {
            [x] => (self.marking_twists(&x.letters), Vec::new()),
            _ => (0, vec![Spelled::plain(vec![self.rank as i32 + 1])]),
        }
    }

    /// The element of a braid on `rank + 2` strands that keeps the tube of the last two.
    fn undoubled(&self, braid: &Spelled) -> Spelled {
        let (twists, word) = full_twists(self.rank + 2, braid);
        let mut forgotten = self.rank + 1;
        let mut letters = Vec::new();
        for letter in word {
            match atom_of(letter) {
                at if at == forgotten => forgotten += 1,
                at if at + 1 == forgotten => forgotten -= 1,
                at if at > forgotten => letters.push(letter - letter.signum()),
                _ => letters.push(letter),
            }
        }
        Spelled { power: twists, letters: self.rewritten(&letters).0 }
    }

    /// Reidemeister–Schreier rewriting: the word w and the position q for which the braid is w
    /// times the positive braid that takes the last strand to q.
    fn rewritten(&self, braid: &[i32]) -> (Vec<i32>, usize) {
        let last = self.rank as i32;
        let mut word = Vec::new();
        let mut push = |letter: i32| match word.last() {
            Some(&top) if top == -letter => _ = word.pop(),
            _ => word.push(letter),
        };
        let mut position = self.rank;
        for &letter in braid {
            let (at, sign) = (atom_of(letter), letter.signum());
            if at > position {
                push(letter - sign);
            } else if at + 1 < position {
                push(letter);
            } else {
                let rightwards = at == position;
                position = if rightwards { at + 1 } else { at };
                if rightwards == (sign > 0) {
                    // The strand that was crossed goes once round the last.
                    for letter in letter.abs()..last {
                        push(-letter);
                    }
                    push(sign * last);
                    for letter in (letter.abs()..last).rev() {
                        push(letter);
                    }
                }
            }
        }
        (word, position)
    }

    /// A braid that commutes with `x` and takes the last strand to a `wanted` position.
    fn leading_to(
        &self,
        x: &Spelled,
        wanted: &dyn Fn(usize) -> bool,
        budget: &Budget,
    ) -> Result<Option<Vec<i32>>> {
        if wanted(self.rank) {
            return Ok(Some(Vec::new()));
        }
        let mut steps = Vec::new();
        for z in self.single.centralizer(std::slice::from_ref(x), budget)?.0 {
            let word = full_twists(self.rank + 1, &z).1;
            steps.push((permutation(self.rank + 1, &word), word));
        }
        let mut reached = vec![(self.rank, Vec::new())];
        let mut done = 0;
        while let Some((position, path)) = reached.get(done).cloned() {
            if wanted(position) {
                return Ok(Some(path));
            }
            for (images, word) in &steps {
                let next = images[position] as usize;
                if reached.iter().all(|known| known.0 != next) {
                    reached.push((next, [&path[..], word].concat()));
                }
            }
            done += 1;
        }
        Ok(None)
    }
}

/// A braid as a number of full twists and a word.
fn full_twists(strands: usize, braid: &Spelled) -> (i64, Vec<i32>) {
    let mut word = Vec::new();
    let half = (braid.power % 2) as i32;
    if half != 0 {
        for end in 1..strands as i32 {
            word.extend((1..=end).rev().map(|letter| half * letter));
        }
    }
    word.extend_from_slice(&braid.letters);
    (braid.power / 2, word)
}

/// Where each strand ends.
fn permutation(strands: usize, braid: &[i32]) -> Vec<u32> {
    let mut images = Vec::from_iter(0..strands as u32);
    for &letter in braid.iter().rev() {
        images.swap(atom_of(letter), atom_of(letter) + 1);
    }
    images
}

impl Engine for TypeB {
    fn centralizer(&self, xs: &[Spelled], budget: &Budget) -> Result<(Vec<Spelled>, Route)> {
        if xs.iter().all(|x| x.letters.is_empty()) {
            let atoms = (1..=self.rank as i32).map(|letter| Spelled::plain(vec![letter]));
            return Ok((atoms.collect(), Route::Central));
        }
        let (twists, mut braids) = self.marking(xs);
        braids.extend(xs.iter().map(|x| self.doubled(0, &x.letters, twists)));
        let (found, route) = self.double.centralizer(&braids, budget)?;
        let mut generators = Vec::new();
        for z in &found {
            budget.check(0, 0)?;
            let z = self.undoubled(z);
            if z.power != 0 || !z.letters.is_empty() {
                generators.push(z);
            }
        }
        Ok((generators, route))
    }

    fn conjugator(
        &self,
        xs: &[Spelled],
        ys: &[Spelled],
        budget: &Budget,
    ) -> Result<Option<Spelled>> {
        let (twists, mut from) = self.marking(xs);
        let mut to = from.clone();
        for (x, y) in xs.iter().zip(ys) {
            // After this test, the two powers of Δ are close.
            let difference = i128::from(y.power) - i128::from(x.power);
            let letters = difference * (self.rank * self.rank) as i128;
            if exponent_sum(&x.letters) != exponent_sum(&y.letters) + letters {
                return Ok(None);
            }
            from.push(self.doubled(0, &x.letters, twists));
            to.push(self.doubled(difference as i64, &y.letters, twists));
        }
        let found = self.double.conjugator(&from, &to, budget)?;
        Ok(found.map(|c| Spelled::plain(self.undoubled(&c).letters)))
    }

    /// All roots of one degree are conjugate by braids that commute with their power
    /// (González-Meneses). So one of them fixes the last strand exactly if any root fixes a
    /// strand to which those braids take it.
    fn root(&self, x: &Spelled, degree: i64, budget: &Budget) -> Result<Option<Spelled>> {
        let center = x.power / degree;
        let braid = Spelled { power: 2 * (x.power % degree), ..self.braid(&x.letters) };
        if braid.power.abs() > MAX_EXPONENT {
            return Err(Error::exponent_too_large());
        }
        let Some(root) = self.single.root(&braid, degree, budget)? else { return Ok(None) };
        let (twists, word) = full_twists(self.rank + 1, &root);
        let images = permutation(self.rank + 1, &word);
        let is_fixed = |position: usize| images[position] as usize == position;
        let Some(z) = self.leading_to(&self.braid(&x.letters), &is_fixed, budget)? else {
            return Ok(None);
        };
        let letters = self.rewritten(&[&z[..], &word, &inverse(&z)].concat()).0;
        Ok(Some(Spelled { power: center + twists, letters }))
    }

    fn class_key(&self, x: &Spelled, budget: &Budget) -> Result<Option<ClassKey>> {
        // The power of Δ that is taken off must depend on the class alone.
        let turns = exponent_sum(&x.letters).div_euclid((self.rank * self.rank) as i128) as i64;
        let braid = Spelled { power: -2 * turns, ..self.braid(&x.letters) };
        let key = self.single.class_key(&braid, budget)?;
        Ok(key.map(|key| ClassKey::partial(key.numbers().to_vec())))
    }

    /// `x` has no power of Δ.
    fn word(&self, x: &Spelled, budget: &Budget) -> Result<Vec<i32>> {
        garside_curves::shorten_type_b(self.rank, &x.letters, budget)
    }

    fn classify(&self, x: &Spelled, budget: &Budget) -> Result<NielsenThurstonType> {
        self.single.classify(&self.braid(&x.letters), budget)
    }

    fn system(&self, x: &Spelled, budget: &Budget) -> Result<Vec<Subgroup>> {
        let mut members = Vec::new();
        for (atoms, b) in self.single.system(&self.braid(&x.letters), budget)? {
            budget.check(0, 0)?;
            let mut braid = full_twists(self.rank + 1, &b).1;
            let position = permutation(self.rank + 1, &braid)[self.rank] as usize;
            let (first, last) = (atoms[0], atoms[0] + atoms.len());
            let mut start = first - usize::from(position < first);
            if (first..=last).contains(&position) {
                // The coloured strand goes to the end of its tube, and the tube to the end.
                braid.extend(crossing(position, 1, last - position));
                braid.extend(crossing(first, atoms.len() + 1, self.rank - last));
                start = self.rank - atoms.len();
            }
            let atoms = Vec::from_iter(start..start + atoms.len());
            members.push((atoms, Spelled::plain(self.rewritten(&braid).0)));
        }
        Ok(members)
    }

    /// The pure braids that commute with a power decide the period, and they all lie in type B.
    fn period(&self, x: &Spelled, budget: &Budget) -> Result<u64> {
        self.single.period(&self.braid(&x.letters), budget)
    }
}
