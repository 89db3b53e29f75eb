//! Sorts elements into conjugacy classes without comparing all pairs.
//!
//! Each element slides to a circuit. The sliding circuits of one element of a class are then
//! listed, and all that lies on them is struck off. Where they are too many to list, the solver's
//! invariants take their place.

use garside_conj::{SetKind, SummitSet, representative};
use garside_core::support::{bytes, cycle_type};
use garside_core::{Budget, Element, Garside, Result};
use hashbrown::HashMap;

use super::Solver;
use crate::parallel::map;

/// The sliding circuits that are listed for each factor before the solver is asked. That is about
/// the price of an invariant from curves, and it serves the whole class at once.
const VERTICES_PER_FACTOR: u64 = 64;

/// Numbers that conjugate elements share.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ClassKey {
    numbers: Vec<i64>,
    complete: bool,
}

impl ClassKey {
    /// Numbers that only conjugate elements share.
    pub fn complete(numbers: Vec<i64>) -> Self {
        Self { numbers, complete: true }
    }

    /// Numbers that other elements may have too. Those are told apart by a conjugacy test.
    pub fn partial(numbers: Vec<i64>) -> Self {
        Self { numbers, complete: false }
    }

    /// The numbers.
    pub fn numbers(&self) -> &[i64] {
        &self.numbers
    }

    /// Whether elements with this key are conjugate.
    pub fn is_complete(&self) -> bool {
        self.complete
    }
}

/// The conjugacy classes among `elements`, as ascending lists of indices in the order of their
/// first members. [`Solver::conjugator`] leads from one member to another.
///
/// # Errors
/// If the budget runs out.
pub fn classes<G: Garside>(
    solver: &dyn Solver<G>,
    g: &G,
    elements: &[Element<G>],
    budget: &Budget,
) -> Result<Vec<Vec<usize>>> {
    budget.check(0, 3 * elements.iter().map(|x| bytes(g, x)).sum::<u64>())?;
    let kind = SetKind::SlidingCircuits;
    let summits = map(elements, budget, |x| Ok(representative(g, x, kind, budget)?.element))?;
    let mut sorting = Sorting::default();
    for x in &summits {
        sorting.add(&packed(g, x));
    }
    let strike_off = |sorting: &mut Sorting, index: usize, budget: &Budget| {
        for y in SummitSet::new(g, &summits[index], kind, budget)?.iter(g) {
            sorting.join(&packed(g, &y), index);
        }
        sorting.join(&packed(g, &summits[index]), index);
        Ok(())
    };
    for (index, x) in summits.iter().enumerate() {
        budget.check(0, 0)?;
        let allowance = VERTICES_PER_FACTOR * (x.canonical_length() as u64 + 1);
        if !sorting.is_open(index)
            || budget.attempt(allowance, |few| strike_off(&mut sorting, index, few))?.is_some()
        {
            continue;
        }
        let Some(mut key) = solver.class_key(g, x, budget)? else {
            strike_off(&mut sorting, index, budget)?;
            continue;
        };
        // Two words of 64 bits would hold the sum, but any function of it is an invariant.
        key.numbers.extend([x.inf(), x.sup(), x.exponent_sum(g).unwrap_or(0) as i64]);
        let cycles = cycle_type(&x.permutation(g).unwrap_or_default());
        key.numbers.extend(cycles.into_iter().map(|length| length as i64));
        let mut is_conjugate =
            |other: usize| Ok(solver.conjugator(g, &summits[other], x, budget)?.is_some());
        let leader = sorting.leader_with_key(key, index, &mut is_conjugate)?;
        sorting.join(&packed(g, x), leader);
    }
    Ok(sorting.classes())
}

/// Bytes that are equal exactly for equal elements.
pub(super) fn packed<G: Garside>(g: &G, x: &Element<G>) -> Vec<u8> {
    let mut bytes = x.inf().to_le_bytes().to_vec();
    for s in x.factors() {
        g.pack(s, &mut bytes);
    }
    bytes
}

/// A partition in the making. The leader of a class is its first element.
#[derive(Default)]
pub(super) struct Sorting {
    /// The first element with each packed form.
    firsts: HashMap<Vec<u8>, usize>,
    /// For each element, the first that equals it.
    twins: Vec<usize>,
    /// For each first element, the leader of its class once that is known.
    leaders: Vec<Option<usize>>,
    keys: HashMap<ClassKey, Vec<usize>>,
}

impl Sorting {
    pub(super) fn add(&mut self, packed: &[u8]) {
        self.twins.push(*self.firsts.entry_ref(packed).or_insert(self.twins.len()));
        self.leaders.push(None);
    }

    pub(super) fn is_open(&self, index: usize) -> bool {
        self.leaders[self.twins[index]].is_none()
    }

    /// Puts the elements with this form, if there are any, into the class of `leader`.
    pub(super) fn join(&mut self, packed: &[u8], leader: usize) {
        if let Some(&first) = self.firsts.get(packed) {
            self.leaders[first] = Some(leader);
        }
    }

    fn leader_with_key(
        &mut self,
        key: ClassKey,
        index: usize,
        is_conjugate: &mut dyn FnMut(usize) -> Result<bool>,
    ) -> Result<usize> {
        let complete = key.complete;
        let leaders = self.keys.entry(key).or_default();
        for &leader in leaders.iter() {
            if complete || is_conjugate(leader)? {
                return Ok(leader);
            }
        }
        leaders.push(index);
        Ok(index)
    }

    pub(super) fn classes(&self) -> Vec<Vec<usize>> {
        let mut classes = vec![Vec::new(); self.twins.len()];
        for (index, &first) in self.twins.iter().enumerate() {
            classes[self.leaders[first].unwrap_or(first)].push(index);
        }
        classes.retain(|class| !class.is_empty());
        classes
    }
}
