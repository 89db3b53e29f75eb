//! Elements as the letters of words: from a word to its value, and by a search the other way.

use garside_core::support::bytes;
use garside_core::{Budget, Element, Garside, Product, Result};
use hashbrown::HashSet;

use super::rules::Rules;
use super::word::{Word, braid_relator, index, letter, syllables};

/// Braid relations are looked for up to this length, the greatest in a crystallographic group.
const LONGEST_BRAID_RELATION: usize = 6;
/// With more generators than this, only commutations are looked for, at a fifth of the cost.
const FEW_GENERATORS: usize = 128;
/// With more than this, none are: the products of all pairs would take seconds, which a word does not repay.
const MANY_GENERATORS: usize = 512;
/// A descent ends after this many steps that reach nothing shorter.
const PATIENCE: usize = 16;
/// It also ends when it has multiplied out this many bytes, which takes some 20 ms.
const DESCENT_BYTES: u64 = 4 << 20;

/// Generators with their inverses.
#[derive(Debug)]
pub struct Alphabet<G: Garside> {
    signed: Vec<[Element<G>; 2]>,
}

/// An element as `left`·`rest`·`right`.
pub(super) struct Descent<G: Garside> {
    pub(super) left: Word,
    pub(super) rest: Element<G>,
    pub(super) right: Word,
}

/// How a descent came to an element.
struct Step {
    length: u64,
    parent: usize,
    /// The letter that was taken off, and whether on the left.
    taken: (i32, bool),
    expanded: bool,
}

impl<G: Garside> Alphabet<G> {
    /// The letter i stands for the i-th of `generators`.
    pub fn new(g: &G, generators: &[Element<G>]) -> Self {
        Self { signed: generators.iter().map(|z| [z.clone(), z.inverse(g)]).collect() }
    }

    fn get(&self, letter: i32) -> &Element<G> {
        &self.signed[index(letter)][usize::from(letter < 0)]
    }

    /// The element that `word` stands for.
    pub fn value(&self, g: &G, word: &[i32], budget: &Budget) -> Result<Element<G>> {
        let mut product = Product::default();
        for (generator, exponent) in syllables(word) {
            budget.check(0, (product.canonical_length() * g.simple_bytes()) as u64)?;
            match exponent {
                1 | -1 => product.mul(g, &self.signed[generator][usize::from(exponent < 0)]),
                _ => product.mul(g, &self.signed[generator][0].pow(g, exponent)?),
            }
        }
        Ok(product.finish(g))
    }

    /// The commutations and braid relations that hold between two generators.
    pub(super) fn rules(&self, g: &G, budget: &Budget) -> Result<Rules> {
        let count = self.signed.len();
        let mut rules = Rules::free(count);
        if count > MANY_GENERATORS {
            return Ok(rules);
        }
        let longest = if count <= FEW_GENERATORS { LONGEST_BRAID_RELATION } else { 2 };
        for j in 0..count {
            for i in 0..j {
                budget.check(0, 0)?;
                let pair = [&self.signed[i][0], &self.signed[j][0]];
                let mut sides = [pair[0].clone(), pair[1].clone()];
                for length in 2..=longest {
                    sides =
                        [sides[0].mul(g, pair[1 - length % 2]), sides[1].mul(g, pair[length % 2])];
                    if sides[0] == sides[1] {
                        rules.add(&braid_relator(&[letter(i)], &[letter(j)], length));
                        break;
                    }
                }
            }
        }
        Ok(rules)
    }

    /// Takes generators off both ends of `z`, always from the shortest element at hand. This
    /// mostly ends at 1 for a short member of the subgroup, and then with a short word.
    pub(super) fn descend(&self, g: &G, z: &Element<G>, budget: &Budget) -> Result<Descent<G>> {
        let mut elements = vec![z.clone()];
        let mut steps = vec![Step::new(z.word_length(g), 0, (0, false))];
        let mut seen = HashSet::new();
        let [mut best, mut idle] = [0; 2];
        let mut memory = 0;
        while steps[best].length > 0 && idle < PATIENCE && memory < DESCENT_BYTES {
            let Some(parent) = expand_shortest(&mut steps) else { break };
            idle += 1;
            for choice in 0..4 * self.signed.len() {
                let letter = letter(choice / 4) * [1, -1][choice % 2];
                let on_left = choice % 4 < 2;
                let (from, by) = (&elements[parent], self.get(-letter));
                let next = if on_left { by.mul(g, from) } else { from.mul(g, by) };
                memory += bytes(g, &next);
                budget.check(0, 2 * memory)?;
                if memory > DESCENT_BYTES {
                    break;
                }
                if seen.insert(next.clone()) {
                    let step = Step::new(next.word_length(g), parent, (letter, on_left));
                    if step.length < steps[best].length {
                        (best, idle) = (steps.len(), 0);
                    }
                    steps.push(step);
                    elements.push(next);
                }
            }
        }
        let (left, right) = taken_off(&steps, best);
        Ok(Descent { left, rest: elements.swap_remove(best), right })
    }
}

impl Step {
    fn new(length: u64, parent: usize, taken: (i32, bool)) -> Self {
        Self { length, parent, taken, expanded: false }
    }
}

fn expand_shortest(steps: &mut [Step]) -> Option<usize> {
    let open = (0..steps.len()).filter(|&at| !steps[at].expanded);
    let shortest = open.min_by_key(|&at| steps[at].length)?;
    steps[shortest].expanded = true;
    Some(shortest)
}

/// The letters that were taken off the left and off the right, on the way to a step.
fn taken_off(steps: &[Step], mut at: usize) -> (Word, Word) {
    let mut left = Word::new();
    let mut right = Word::new();
    while at > 0 {
        let (letter, on_left) = steps[at].taken;
        if on_left { &mut left } else { &mut right }.push(letter);
        at = steps[at].parent;
    }
    left.reverse();
    (left, right)
}
