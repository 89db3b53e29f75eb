//! The ribbons of types A, B and D as braids of tubes, so that their arrangements are never listed.
//!
//! A component of type A is a tube of strands, and so is each strand that no atom touches. In types
//! B and D the strands stand beside an axis, and t takes the last one round it. Type D is the
//! subgroup of index 2 with an even number of t in the quotient by t² = 1 (Allcock); its last atom
//! is t·σₙ₋₁·t. The *core* is the tube round the axis: a component of type B, or the components
//! with both last atoms of type D. Ribbons are the braids of the other tubes round the core.

use garside_core::support::sort_by_key;
use garside_core::{Budget, CoxeterType, Result};

use super::graph::{Colouring, Symmetries};
use super::spelled::{crossing, inverse};

/// The colour of a single strand.
const SINGLE: usize = usize::MAX;

#[derive(Clone, Copy, PartialEq, Eq)]
struct Tube {
    colour: usize,
    width: usize,
}

/// Coloured components as tubes. In words, the letter `strands` stands for t.
pub(super) struct Tubes {
    kind: CoxeterType,
    strands: usize,
    tubes: Vec<Tube>,
    /// The number of strands in the core.
    core: usize,
    /// The colouring of the core, and its conjugate by t.
    cores: [Colouring; 2],
    /// A word that conjugates the given atoms to those of the tubes.
    entry: Vec<i32>,
}

impl Tubes {
    /// `None` in the exceptional types. The parts of the colouring are the components, and those
    /// of type A can be reversed.
    pub(super) fn new(
        kind: CoxeterType,
        colouring: &Colouring,
        symmetries: &Symmetries,
    ) -> Option<Self> {
        let rank = kind.rank();
        let atoms = colouring.atoms();
        let has_last = atoms.contains(&(rank - 1));
        let mut flip = Vec::from_iter(0..rank);
        let (strands, has_core) = match kind {
            CoxeterType::A(_) => (rank + 1, false),
            CoxeterType::B(_) => (rank, has_last),
            CoxeterType::D(_) => {
                flip.swap(rank - 2, rank - 1);
                (rank, has_last && atoms.contains(&(rank - 2)))
            }
            _ => return None,
        };
        let flipped = has_last && !has_core && strands == rank;
        let colouring = if flipped { &colouring.moved(&flip, symmetries) } else { colouring };
        let mut starting = vec![Tube { colour: SINGLE, width: 1 }; strands];
        let mut inner = Vec::new();
        let mut core = 0;
        for (colour, atoms) in &colouring.0 {
            if has_core && (atoms.contains(&(rank - 1)) || atoms.contains(&flip[rank - 1])) {
                inner.push((*colour, atoms.clone()));
                core += atoms.len();
            } else if let Some(&first) = atoms.iter().min() {
                starting[first] = Tube { colour: *colour, width: atoms.len() + 1 };
            }
        }
        let mut tubes = Vec::new();
        let mut strand = 0;
        while strand < strands - core {
            tubes.push(starting[strand]);
            strand += starting[strand].width;
        }
        let inner = Colouring(inner);
        let cores = [inner.clone(), inner.moved(&flip, symmetries)];
        let entry = if flipped { vec![strands as i32] } else { Vec::new() };
        Some(Self { kind, strands, tubes, core, cores, entry })
    }

    /// Generators for the ribbons that keep the colouring: a crossing for neighbours of one colour,
    /// a loop for each two colours, and for each colour a loop round the core.
    pub(super) fn stabilizer(&self, budget: &Budget) -> Result<Vec<Vec<i32>>> {
        let (tubes, path) = self.sorted(&self.tubes);
        let mut words = Vec::new();
        let mut lasts = Vec::new();
        for (index, tube) in tubes.iter().enumerate() {
            match tubes.get(index + 1) {
                Some(next) if next == tube => {
                    words.push(crossing(start(&tubes, index), tube.width, tube.width));
                }
                _ => lasts.push(index),
            }
        }
        for (colour, &index) in lasts.iter().enumerate() {
            budget.check(0, words.iter().map(|word| size_of_val(&word[..]) as u64).sum())?;
            for next in lasts[colour..].iter().map(|last| last + 1) {
                words.extend(self.loop_round(&tubes, index, next));
            }
        }
        let back = inverse(&path);
        let mut generators = Vec::new();
        let mut memory = 0;
        for word in self.even_subgroup(words) {
            let word = self.written(&[&path[..], &word, &back].concat());
            memory += size_of_val(&word[..]) as u64;
            budget.check(0, memory)?;
            generators.push(word);
        }
        Ok(generators)
    }

    /// A ribbon that takes this colouring to the other.
    pub(super) fn leading_to(&self, other: &Self) -> Option<Vec<i32>> {
        let (tubes, mut word) = self.sorted(&self.tubes);
        let (others, other_path) = other.sorted(&self.tubes);
        let flips = self.cores.iter().position(|core| *core == other.cores[0])?;
        if tubes != others {
            return None;
        }
        let back = inverse(&other_path);
        word.extend(std::iter::repeat_n(self.strands as i32, flips));
        if self.is_odd(&word) != self.is_odd(&back) {
            let odd = tubes.iter().rposition(|tube| tube.width % 2 == 1);
            word.extend(match self.has_symmetric_core() {
                true => vec![self.strands as i32],
                false => self.loop_round(&tubes, odd?, tubes.len())?,
            });
        }
        word.extend(back);
        Some(self.written(&word))
    }

    /// The tubes with the colours together, in the order in which `pattern` first has them, and a
    /// word that leads there. In type D single strands come last, where their loop is just t.
    fn sorted(&self, pattern: &[Tube]) -> (Vec<Tube>, Vec<i32>) {
        let place = |tube: &Tube| match (self.kind, tube.colour) {
            (CoxeterType::D(_), SINGLE) => usize::MAX,
            _ => pattern.iter().position(|other| other == tube).unwrap_or(pattern.len()),
        };
        let mut tubes = self.tubes.clone();
        let mut places = Vec::from_iter(tubes.iter().map(place));
        let mut word = self.entry.clone();
        for end in 1..tubes.len() {
            let mut at = end;
            while at > 0 && places[at - 1] > places[at] {
                word.extend(crossing(start(&tubes, at - 1), tubes[at - 1].width, tubes[at].width));
                tubes.swap(at - 1, at);
                places.swap(at - 1, at);
                at -= 1;
            }
        }
        (tubes, word)
    }

    /// The loop of the tube `index` round a later one or, after the last, round the core.
    fn loop_round(&self, tubes: &[Tube], index: usize, later: usize) -> Option<Vec<i32>> {
        let width = tubes[index].width;
        let from = start(tubes, index);
        let at = start(tubes, later) - width;
        // Negative crossings undo those that sorted the tubes.
        let approach = inverse(&crossing(from, at - from, width));
        let other = tubes.get(later).map_or(self.core, |tube| tube.width);
        let mut word = [&approach[..], &crossing(at, width, other)].concat();
        if later == tubes.len() {
            if matches!(self.kind, CoxeterType::A(_)) {
                return None;
            }
            for passed in 0..width {
                word.extend((self.strands - passed..=self.strands).map(|letter| letter as i32));
            }
        }
        word.extend(crossing(at, other, width));
        word.extend(inverse(&approach));
        Some(word)
    }

    pub(super) fn is_in_core(&self, atom: usize) -> bool {
        self.cores[0].atoms().contains(&atom)
    }

    fn has_symmetric_core(&self) -> bool {
        self.core > 0 && self.cores[0] == self.cores[1]
    }

    /// Whether the word lies outside type D.
    fn is_odd(&self, word: &[i32]) -> bool {
        let count = word.iter().filter(|letter| letter.unsigned_abs() as usize == self.strands);
        matches!(self.kind, CoxeterType::D(_)) && count.count() % 2 == 1
    }

    /// Generators for the even elements. The t of a core makes up for an odd word if it keeps the
    /// colours there. Otherwise Schreier's lemma applies, with the shortest odd word.
    fn even_subgroup(&self, mut words: Vec<Vec<i32>>) -> Vec<Vec<i32>> {
        sort_by_key(&mut words, |word| word.len() as u128);
        let Some(odd) = words.iter().find(|word| self.is_odd(word)) else { return words };
        let back = inverse(odd);
        let mut even = Vec::new();
        for word in &words {
            match (self.is_odd(word), self.has_symmetric_core()) {
                (true, true) => even.push([&word[..], &[self.strands as i32]].concat()),
                (false, true) => even.push(word.clone()),
                (true, false) => {
                    even.extend([[&word[..], &back].concat(), [&odd[..], word].concat()])
                }
                (false, false) => even.extend([word.clone(), [&odd[..], word, &back].concat()]),
            }
        }
        even
    }

    /// The word in the standard generators. In type D it is even.
    fn written(&self, word: &[i32]) -> Vec<i32> {
        if !matches!(self.kind, CoxeterType::D(_)) {
            return word.to_vec();
        }
        let mut letters = Vec::new();
        let mut flipped = false;
        for &letter in word {
            match self.strands - letter.unsigned_abs() as usize {
                0 => flipped = !flipped,
                1 if flipped => letters.push(letter + letter.signum()),
                _ => letters.push(letter),
            }
        }
        letters
    }
}

/// The number of strands before the tube with this index.
fn start(tubes: &[Tube], index: usize) -> usize {
    tubes[..index].iter().map(|tube| tube.width).sum()
}
