//! From one generating set to another.

use garside_core::{Budget, Result};

use super::matrix::{exponent, inverted};
use super::rules::Rules;
use super::word::{Word, append, exponent_sums, index, letter, product, substituted};

/// The rules among a model's generators, and a word for each in the generators that replace them.
pub(super) struct Change {
    pub(super) rules: Rules,
    pub(super) words: Vec<Word>,
}

impl Change {
    /// Tietze's moves: the old relators in the new generators, and for each of these that it equals
    /// its word in the old ones, which `definitions` gives in the new.
    pub(super) fn carried_over(
        &self,
        mut relators: Vec<Word>,
        definitions: &[Word],
        rules: &Rules,
        budget: &Budget,
    ) -> Result<Vec<Word>> {
        relators.extend(self.rules.commutations.relators());
        relators.extend(self.rules.relators().map(Word::from));
        for relator in &mut relators {
            *relator = rules.image(relator, &self.words, budget)?;
        }
        for (generator, word) in definitions.iter().enumerate() {
            relators.push(product(&[(word, 1), (&[letter(generator)], -1)]));
        }
        Ok(relators)
    }
}

/// A basis of ℤ^`rank` in terms of the elements `words`, if they are a basis too.
pub(super) fn inverse_substitution(
    words: &[Word],
    rank: usize,
    budget: &Budget,
) -> Result<Option<Vec<Word>>> {
    if words.len() != rank {
        return Ok(None);
    }
    let Some(rows) = inverted(words.iter().map(|word| exponent_sums(word, rank)).collect())? else {
        return Ok(None);
    };
    let mut inverse = vec![Word::new(); rank];
    for (word, row) in inverse.iter_mut().zip(rows) {
        for (generator, entry) in row.into_iter().enumerate() {
            let entry = exponent(entry)?;
            budget.check(0, entry.unsigned_abs().saturating_mul(size_of::<i32>() as u64))?;
            append(word, &[letter(generator)], entry);
        }
    }
    Ok(Some(inverse))
}

/// Words in the new generators for all old ones, from those that are `known`. Each new generator
/// has a definition in the old ones, which is solved for an unknown letter if it has just one.
pub(super) fn completed(mut known: Vec<Option<Word>>, definitions: &[Word]) -> Option<Vec<Word>> {
    loop {
        let values = Vec::from_iter(known.iter().map(|word| word.clone().unwrap_or_default()));
        if known.iter().all(Option::is_some) {
            return Some(values);
        }
        let (new, at) = definitions.iter().enumerate().find_map(|(new, word)| {
            let mut unknown = (0..word.len()).filter(|&at| known[index(word[at])].is_none());
            unknown.next().filter(|_| unknown.next().is_none()).map(|at| (new, at))
        })?;
        let word = &definitions[new];
        let [before, after] = [&word[..at], &word[at + 1..]].map(|part| substituted(part, &values));
        let value = product(&[(&before, -1), (&[letter(new)], 1), (&after, -1)]);
        known[index(word[at])] = Some(product(&[(&value, word[at].signum().into())]));
    }
}
