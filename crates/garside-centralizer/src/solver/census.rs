//! The conjugacy classes of the positive elements of one length.

use std::fmt;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use garside_conj::{SetKind, SummitSet, representative};
use garside_core::{Budget, Element, Error, Garside, Result};

use super::Solver;
use super::classes::{Sorting, packed};
use crate::Centralizer;
use crate::parallel::map;

/// The enumeration splits into at least this many tasks.
const TASKS: usize = 256;
const MAX_LENGTH: usize = 100_000;

/// A conjugacy class in a [`census`].
#[non_exhaustive]
pub struct Class<G: Garside> {
    /// The element of its sliding circuits whose word comes first. It is positive.
    pub representative: Element<G>,
    /// The centralizer of that element.
    pub centralizer: Centralizer<G>,
}

impl<G: Garside> fmt::Debug for Class<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} with {:?}", self.representative, self.centralizer)
    }
}

/// The conjugacy classes of the products of `length` atoms, sorted by their representatives'
/// words. The work is spread over the threads. For the budget, each positive
/// element of that length is a vertex.
///
/// # Errors
/// If the structure is not homogeneous, so that elements have no length; if `length` is above
/// 100,000; or if the budget runs out.
pub fn census<G: Garside>(
    solver: &dyn Solver<G>,
    g: &G,
    length: usize,
    budget: &Budget,
) -> Result<Vec<Class<G>>> {
    census_by(&|x| solver.centralizer(g, x, budget), g, length, budget)
}

type CentralizerOf<'a, G> = dyn Fn(&Element<G>) -> Result<Centralizer<G>> + Sync + 'a;

pub(crate) fn census_by<G: Garside>(
    centralizer: &CentralizerOf<'_, G>,
    g: &G,
    length: usize,
    budget: &Budget,
) -> Result<Vec<Class<G>>> {
    if !g.is_homogeneous() {
        return Err(Error::input(
            "a census needs a group whose relations keep the length of words",
        ));
    }
    if length > MAX_LENGTH {
        return Err(Error::limit(format!("the length {length} exceeds the limit of {MAX_LENGTH}")));
    }
    // A class of positive elements has positive sliding circuits, so all of them are listed.
    let on_circuits = on_circuits(g, length, budget)?;
    let mut sorting = Sorting::default();
    for x in &on_circuits {
        sorting.add(&packed(g, x));
    }
    for (index, x) in on_circuits.iter().enumerate() {
        if sorting.is_open(index) {
            for y in SummitSet::new(g, x, SetKind::SlidingCircuits, budget)?.iter(g) {
                sorting.join(&packed(g, &y), index);
            }
        }
    }
    let word = |index: usize| on_circuits[index].word(g);
    map(&first_members(&sorting.classes(), &word, budget)?, budget, |&first| {
        let representative = on_circuits[first].clone();
        Ok(Class { centralizer: centralizer(&representative)?, representative })
    })
}

/// The member of each class whose word comes first, in the order of these words.
fn first_members(
    classes: &[Vec<usize>],
    word: &(dyn Fn(usize) -> Result<Vec<i32>> + Sync),
    budget: &Budget,
) -> Result<Vec<usize>> {
    let mut firsts = map(classes, budget, |members| {
        let mut first = (word(members[0])?, members[0]);
        for &member in &members[1..] {
            first = first.min((word(member)?, member));
        }
        Ok(first)
    })?;
    firsts.sort_unstable();
    Ok(firsts.into_iter().map(|(_, member)| member).collect())
}

/// The positive elements of this length that lie on a sliding circuit.
fn on_circuits<G: Garside>(g: &G, length: usize, budget: &Budget) -> Result<Vec<Element<G>>> {
    let bytes = |x: &Element<G>| (x.canonical_length() * g.simple_bytes() + 96) as u64;
    let (mut level, mut depth) = (vec![Element::identity()], 0);
    while depth < length && level.len() < TASKS {
        budget.check(0, (level.len() * g.atom_count() * g.simple_bytes()) as u64)?;
        level = level.iter().flat_map(|x| longer(g, x)).collect();
        depth += 1;
    }
    let (visited, memory) = (AtomicU64::new(0), AtomicU64::new(0));
    let below = |top: &Element<G>| {
        let (mut found, mut stack, mut unreported) = (Vec::new(), vec![(top.clone(), depth)], 0);
        while let Some((x, depth)) = stack.pop() {
            if depth < length {
                stack.extend(longer(g, &x).map(|y| (y, depth + 1)));
                budget.check(visited.load(Relaxed), stack.len() as u64 * bytes(&x))?;
            } else {
                unreported += 1;
                if representative(g, &x, SetKind::SlidingCircuits, budget)?.element == x {
                    memory.fetch_add(bytes(&x), Relaxed);
                    found.push(x);
                }
            }
            if unreported == 256 || stack.is_empty() {
                let total = visited.fetch_add(unreported, Relaxed) + unreported;
                budget.check(total, memory.load(Relaxed))?;
                unreported = 0;
            }
        }
        Ok(found)
    };
    let found: Vec<Vec<_>> = map(&level, budget, below)?;
    Ok(found.into_iter().flatten().collect())
}

/// The products a·x whose first atom is a. Each positive element arises so from exactly one x.
fn longer<'a, G: Garside>(g: &'a G, x: &'a Element<G>) -> impl Iterator<Item = Element<G>> + 'a {
    let head = match x.factors().first() {
        _ if x.inf() > 0 => g.delta(),
        Some(first) => first.clone(),
        None => g.identity(),
    };
    (0..g.atom_count()).filter_map(move |index| {
        let atom = [g.atom(index)];
        let first = g.next_atom(&g.head(&atom, &head), 0);
        (first == Some(index)).then(|| Element::from_simples(g, 0, &atom).mul(g, x))
    })
}
