//! The relations of a Garside group among its standard generators.

use garside_core::{Budget, Element, Garside, Result};

use super::models::Model;
use super::rules::Rules;
use super::word::{Word, braid_relator, bytes, index, letter, product};
use crate::Centralizer;

/// The length of the braid relation between two generators, where there is one.
type RelationLength<'a> = dyn Fn(usize, usize) -> Option<u32> + 'a;

/// The standard generators.
pub(super) struct WholeGroup<G: Garside>(pub(super) Centralizer<G>);

impl<G: Garside> Model<G> for WholeGroup<G> {
    fn centralizer(&self) -> &Centralizer<G> {
        &self.0
    }

    /// The two ways from 1 to the join of two atoms are all relations (Dehornoy and Paris). In a
    /// dual structure they are many, but follow from the braid relations.
    fn relators(&self, g: &G, _: &Rules, budget: &Budget) -> Result<Vec<Word>> {
        let relation_length = |i, j| g.relation_length(i, j);
        let mut relators = Vec::new();
        let mut memory = 0;
        for j in 0..g.atom_count() {
            for i in 0..j {
                budget.check(0, memory)?;
                let known = if j < g.generator_count() { relation_length(i, j) } else { None };
                let known = known.map(|m| braid_relator(&[letter(i)], &[letter(j)], m as usize));
                let join = g.join(&g.atom(i), &g.atom(j));
                let [u, v] = [i, j].map(|first| spelled_from(g, first, &join));
                let relator = product(&[(&u, 1), (&v, -1)]);
                let is_new = !follows_from_braid_relations(&relator, &relation_length);
                for relator in known.into_iter().chain(is_new.then_some(relator)) {
                    memory += bytes(&relator);
                    relators.push(relator);
                }
            }
        }
        Ok(relators)
    }

    fn rewrite(&self, g: &G, z: &Element<G>, _: &Rules, _: &Budget) -> Result<Word> {
        z.word(g)
    }
}

/// The words of the atoms of `s`, from `first` on. A shorter word for `s` might use the very
/// relation that is being written down.
fn spelled_from<G: Garside>(g: &G, first: usize, s: &G::Simple) -> Word {
    let mut word = Word::new();
    let mut rest = s.clone();
    let mut next = Some(first);
    while let Some(atom) = next {
        g.spell_atom(atom, &mut word);
        rest = g.left_quotient(&g.atom(atom), &rest);
        next = g.next_atom(&rest, 0);
    }
    word
}

/// Whether Dehornoy's double reversing shows that the braid relations make `word` trivial.
fn follows_from_braid_relations(word: &[i32], relation_length: &RelationLength<'_>) -> bool {
    let swapped = |fraction: Word| {
        let (numerator, rest) = fraction.split_at(fraction.partition_point(|&letter| letter > 0));
        reversed(&[rest, numerator].concat(), relation_length)
    };
    reversed(word, relation_length).and_then(swapped).is_some_and(|rest| rest.is_empty())
}

/// `word` as u·v⁻¹ with positive u and v, unless a relation is missing or it takes too long.
fn reversed(word: &[i32], relation_length: &RelationLength<'_>) -> Option<Word> {
    /// The steps allowed for each pair of letters. In a spherical group the count is quadratic, and
    /// in any other the reversing need not end.
    const STEPS: usize = 16;
    let mut done = Word::new();
    let mut waiting = Vec::from_iter(word.iter().rev().copied());
    let mut steps = STEPS * word.len() * word.len();
    while let Some(t) = waiting.pop() {
        let Some(s) = done.pop_if(|last| *last < 0 && t > 0).map(|last| -last) else {
            done.push(t);
            continue;
        };
        steps = steps.checked_sub(1)?;
        if s != t {
            // s⁻¹·t = (t·s·t⋯)·(s·t·s⋯)⁻¹, with one letter fewer than the relation on each side.
            let length = relation_length(index(s), index(t))? as usize;
            waiting.extend((1..length).map(|at| -[t, s][at % 2]));
            waiting.extend((1..length).rev().map(|at| [s, t][at % 2]));
        }
    }
    Some(done)
}
