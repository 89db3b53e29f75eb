//! The least Garside element of a presented monoid.
//!
//! In a Garside monoid, word reversing computes least common multiples once it knows those of
//! all pairs of generators. A presentation need not list them. So each is read off the prefixes
//! of some common multiple, which comes from a relation or from reversing through a third
//! generator. By induction on the length of the multiple, that reaches every pair.

use super::divisors::{Balance, Divisors, NONE};
use super::presentation::{Presentation, Word};
use super::stephen::Relations;
use super::work::{Work, too_many_simples};
use crate::{Error, ErrorKind, Monoid, Result};

/// Reversing recurses about once for each factor of the relations that it nests.
const MAX_DEPTH: usize = 400;
const NO_MULTIPLES: &str = "it lacks least common multiples or does not cancel";

/// The prefixes of the least element that all generators divide and whose suffixes are prefixes.
pub(super) fn least_garside_element(
    presentation: &Presentation,
    work: &mut Work<'_>,
) -> Result<Divisors> {
    match search(presentation, &mut work.glance()) {
        Err(error) if error.kind() == ErrorKind::Limit => {}
        decided => return decided,
    }
    // The axioms are symmetric, and a failure may show on one side only, as for a b = b a a.
    let mut mirror = presentation.clone();
    for word in mirror.chains.iter_mut().flatten() {
        word.reverse();
    }
    match search(&mirror, &mut work.glance()) {
        Err(error) if error.kind() == ErrorKind::Input => {
            Err(Error::input(format!("with its words read backwards, {error}")))
        }
        _ => search(presentation, work),
    }
}

fn search(presentation: &Presentation, work: &mut Work<'_>) -> Result<Divisors> {
    let relations = &Relations::new(presentation);
    let letters = presentation.names.len();
    let complements = vec![None; letters * letters];
    let mut reversing = Reversing { letters, complements, open: Vec::new(), relations, work };
    reversing.learn_relations(presentation)?;
    reversing.complete()?;

    // Each of these words is simple for every Garside element, and so is their multiple.
    let mut lacking: Vec<Word> = (0..letters).map(|letter| vec![letter as u8]).collect();
    let mut delta = Word::new();
    loop {
        for word in &lacking {
            let rest = reversing.complement(&delta, word)?;
            delta.extend(rest.ok_or_else(|| Error::internal("a complement is missing"))?);
            if delta.len() >= Monoid::MAX_SIMPLES {
                return Err(too_many_simples());
            }
        }
        let divisors = relations.divisors(&delta, reversing.work)?;
        let Balance::Lacks(suffixes) = divisors.balance(reversing.work)? else {
            return Ok(divisors);
        };
        lacking = suffixes;
    }
}

struct Reversing<'a, 'w> {
    letters: usize,
    /// At `a * letters + b`, the word a\b for which a·(a\b) is the least multiple of a and b.
    complements: Vec<Option<Word>>,
    /// The reversings that have begun and not ended.
    open: Vec<(u8, Word)>,
    relations: &'a Relations<'a>,
    work: &'a mut Work<'w>,
}

impl Reversing<'_, '_> {
    fn known(&self, a: u8, b: u8) -> Option<&Word> {
        self.complements[usize::from(a) * self.letters + usize::from(b)].as_ref()
    }

    /// Learns the least common multiples of the generators that divide `word`.
    fn learn(&mut self, word: &[u8]) -> Result<()> {
        let divisors = self.relations.divisors(word, self.work)?;
        divisors.balance(self.work)?;
        let starts = divisors.first_letters();
        let shorter = divisors.quotients(&divisors.right);
        for (pair, join) in divisors.atom_joins(&starts, self.work)?.into_iter().enumerate() {
            if join == NONE || self.complements[pair].is_some() {
                continue;
            }
            // From the multiple back to a, through the prefixes that start with a.
            let a = pair / self.letters;
            let before = |s: u32| {
                let mut row = shorter[s as usize * self.letters..][..self.letters].iter().zip(0..);
                row.find(|&(&t, _): &(_, usize)| t != NONE && starts.contains(t as usize, a))
            };
            let mut rest = Word::new();
            let mut s = join;
            while let Some((&t, letter)) = before(s) {
                rest.push(letter as u8);
                s = t;
            }
            rest.reverse();
            self.complements[pair] = Some(rest);
        }
        self.work.spend(self.complements.len() / 8, 0)
    }

    fn learn_relations(&mut self, presentation: &Presentation) -> Result<()> {
        for a in 0..self.letters {
            self.complements[a * self.letters + a] = Some(Word::new());
        }
        // A short relation has few prefixes, and may make a long one needless.
        let mut order: Vec<_> = presentation.chains.iter().map(|c| c[0].len()).zip(0..).collect();
        order.sort_unstable();
        for (_, index) in order {
            let chain: &Vec<Word> = &presentation.chains[index];
            let mut firsts = Word::new();
            for side in chain {
                if !firsts.contains(&side[0]) {
                    firsts.push(side[0]);
                }
            }
            if firsts.iter().any(|&a| firsts.iter().any(|&b| self.known(a, b).is_none())) {
                self.learn(&chain[0])?;
            }
        }
        Ok(())
    }

    /// Learns the pairs with which no relation starts.
    fn complete(&mut self) -> Result<()> {
        loop {
            let mut unknown = None;
            let mut learned = false;
            for pair in 0..self.complements.len() {
                let [a, b] = [pair / self.letters, pair % self.letters].map(|letter| letter as u8);
                if a > b || self.known(a, b).is_some() {
                    continue;
                }
                match self.common_multiple(a, b)? {
                    Some(multiple) => {
                        self.learn(&multiple)?;
                        learned = true;
                    }
                    None => unknown = unknown.or(Some([[a], [b]])),
                }
            }
            match unknown {
                None => return Ok(()),
                Some(_) if learned => {}
                Some([a, b]) => {
                    let witness = "the relations lead to no common multiple of {} and {}";
                    return Err(self.work.broken(NO_MULTIPLES, witness, &[&a, &b]));
                }
            }
        }
    }

    /// The shortest multiple of a, b and a third generator that can be found so far.
    fn common_multiple(&mut self, a: u8, b: u8) -> Result<Option<Word>> {
        let mut best: Option<Word> = None;
        self.work.spend(self.letters, 0)?;
        for c in (0..self.letters).map(|c| c as u8) {
            let (Some(to_a), Some(to_b)) = (self.known(c, a), self.known(c, b)) else { continue };
            if best.as_ref().is_some_and(|best| best.len() <= 1 + to_a.len().max(to_b.len())) {
                continue;
            }
            let [to_a, to_b] = [to_a.clone(), to_b.clone()];
            if let Some(rest) = self.complement(&to_a, &to_b)? {
                let multiple = [&[c][..], &to_a, &rest].concat();
                best = best.filter(|best| best.len() <= multiple.len()).or(Some(multiple));
            }
        }
        Ok(best)
    }

    /// u\v, unless it needs a pair that is not known yet.
    fn complement(&mut self, u: &[u8], v: &[u8]) -> Result<Option<Word>> {
        Ok(self.reverse(u, v)?.map(|(rest, _)| rest))
    }

    /// (u\v, v\u), letter by letter of u.
    fn reverse(&mut self, u: &[u8], v: &[u8]) -> Result<Option<(Word, Word)>> {
        let mut rest = v.to_vec();
        let mut back = Word::new();
        for (at, &a) in u.iter().enumerate() {
            if rest.is_empty() {
                back.extend(&u[at..]);
                break;
            }
            let Some((after, more)) = self.reverse_letter(a, rest)? else { return Ok(None) };
            rest = after;
            back.extend(more);
            if rest.len().max(back.len()) >= Monoid::MAX_SIMPLES {
                return Err(too_many_simples());
            }
        }
        Ok(Some((rest, back)))
    }

    /// (a\v, v\a) for a word v that is not empty.
    fn reverse_letter(&mut self, a: u8, v: Word) -> Result<Option<(Word, Word)>> {
        /// What the allocations of one call cost, in steps of Stephen's procedure.
        const CALL: usize = 40;
        self.work.spend(CALL + self.open.len() + v.len() / 16, 0)?;
        if let [b] = v[..] {
            return Ok(self.known(a, b).cloned().zip(self.known(b, a).cloned()));
        }
        let problem = (a, v);
        // A multiple of the two would be a proper factor of itself.
        if self.open.contains(&problem) {
            let witness = "the search for a common multiple of {} and {} leads back to itself";
            return Err(self.work.broken(NO_MULTIPLES, witness, &[&[a], &problem.1]));
        }
        if self.open.len() == MAX_DEPTH {
            return Err(Error::limit(format!(
                "no Garside element was found: word reversing exceeds the depth of {MAX_DEPTH}"
            )));
        }
        self.open.push(problem.clone());
        let found = self.reverse(&problem.1, &[a])?;
        self.open.pop();
        Ok(found.map(|(back, rest)| (rest, back)))
    }
}
