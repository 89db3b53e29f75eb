//! Simplices: sets of pairwise adjacent parabolic subgroups.

use std::fmt;
use std::hash::{Hash, Hasher};

use garside_core::support::bytes;
use garside_core::{ArtinTits, Budget, Element, Error, Result};
use hashbrown::HashSet;

use crate::Parabolic;
use crate::diagram::joined;

/// A set of proper irreducible parabolic subgroups that are pairwise adjacent. In a braid group,
/// a family of disjoint curves. It may be empty, and has fewer members than the group has atoms.
pub struct Simplex<G: ArtinTits> {
    subgroups: Vec<Parabolic<G>>,
}

impl<G: ArtinTits> Simplex<G> {
    /// The simplex of these subgroups.
    ///
    /// # Errors
    /// If one is the whole group or not irreducible, or two are not adjacent.
    pub fn new(g: &G, subgroups: Vec<Parabolic<G>>) -> Result<Self> {
        for (i, p) in subgroups.iter().enumerate() {
            if !p.is_proper(g) || !p.is_irreducible(g) {
                return Err(Error::input(format!("subgroup {i} is not proper and irreducible")));
            }
            if let Some(j) = subgroups[..i].iter().position(|q| !p.is_adjacent_to(g, q)) {
                return Err(Error::input(format!("subgroups {j} and {i} are not adjacent")));
            }
        }
        Ok(Self::of_adjacent(subgroups))
    }

    pub(crate) fn of_adjacent(mut subgroups: Vec<Parabolic<G>>) -> Self {
        subgroups.sort_by(|p, q| (p.atoms(), p.standardizer()).cmp(&(q.atoms(), q.standardizer())));
        subgroups.dedup();
        Self { subgroups }
    }

    /// The members, ordered by their atoms.
    pub fn subgroups(&self) -> &[Parabolic<G>] {
        &self.subgroups
    }

    /// The number of members.
    pub fn len(&self) -> usize {
        self.subgroups.len()
    }

    /// Whether it has no members.
    pub fn is_empty(&self) -> bool {
        self.subgroups.is_empty()
    }

    /// Whether all members are standard.
    pub fn is_standard(&self) -> bool {
        self.subgroups.iter().all(Parabolic::is_standard)
    }

    /// The simplex of the conjugates c⁻¹·P·c.
    #[must_use]
    pub fn conjugate(&self, g: &G, c: &Element<G>) -> Self {
        Self::of_adjacent(self.subgroups.iter().map(|p| p.conjugate(g, c)).collect())
    }

    /// Whether conjugation by `x` permutes the members.
    pub fn is_preserved_by(&self, g: &G, x: &Element<G>) -> bool {
        self.subgroups.iter().all(|p| {
            let image = p.central_element().conjugate(g, x);
            self.subgroups.iter().any(|q| *q.central_element() == image)
        })
    }

    /// The least positive element whose [`conjugate`](Self::conjugate) is standard.
    pub fn standardizer(&self, g: &G) -> Element<G> {
        // z_P normalizes each standard member, so its denominator leaves that member standard.
        let step = |b: Element<G>, p: &Parabolic<G>| b.mul(g, p.conjugate(g, &b).standardizer());
        self.subgroups.iter().fold(Element::identity(), step)
    }

    fn bytes(&self, g: &G) -> u64 {
        self.subgroups.iter().map(|p| subgroup_bytes(g, p)).sum()
    }
}

pub(crate) fn subgroup_bytes<G: ArtinTits>(g: &G, p: &Parabolic<G>) -> u64 {
    let own = size_of::<Parabolic<G>>() + size_of_val(p.atoms());
    own as u64 + bytes(g, p.central_element()) + bytes(g, p.standardizer())
}

/// All standard simplices but the empty one. Their number is exponential in the rank.
///
/// # Errors
/// If the budget runs out. Each simplex counts as a vertex.
pub fn standard_simplices<G: ArtinTits>(g: &G, budget: &Budget) -> Result<Vec<Simplex<G>>> {
    preserved_standard_simplices(g, &Element::identity(), budget)
}

/// The standard simplices that lie in no other.
///
/// # Errors
/// As for [`standard_simplices`].
pub fn maximal_standard_simplices<G: ArtinTits>(g: &G, budget: &Budget) -> Result<Vec<Simplex<G>>> {
    // They are the maximal nested sets of the diagram, which all have the same size.
    let mut simplices = standard_simplices(g, budget)?;
    let size = simplices.iter().map(Simplex::len).max();
    simplices.retain(|simplex| Some(simplex.len()) == size);
    Ok(simplices)
}

/// The standard simplices that `x` preserves, but the empty one.
///
/// # Errors
/// As for [`standard_simplices`].
pub fn preserved_standard_simplices<G: ArtinTits>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Vec<Simplex<G>>> {
    let standard = standard_subgroups(g, budget)?;
    let mut orbits = Vec::new();
    for p in &standard {
        orbits.extend(standard_orbit(g, p, x).filter(|orbit| orbit.subgroups[0] == *p));
        budget.check(0, 0)?;
    }
    // Each is a union of orbits, and is extended only by orbits after its last.
    let (mut found, mut memory) = (Vec::new(), 0);
    let mut stack = vec![(Vec::new(), 0)];
    while let Some((members, from)) = stack.pop() {
        for (index, orbit) in orbits.iter().enumerate().skip(from) {
            if members.iter().all(|p| orbit.subgroups[0].is_adjacent_to(g, p)) {
                let union = Simplex::of_adjacent([&members[..], &orbit.subgroups].concat());
                memory += union.bytes(g);
                stack.push((union.subgroups.clone(), index + 1));
                found.push(union);
                budget.check(found.len() as u64, memory)?;
            }
        }
    }
    Ok(found)
}

/// The orbit of a standard subgroup under `x`, if that is a standard simplex.
pub(crate) fn standard_orbit<G: ArtinTits>(
    g: &G,
    p: &Parabolic<G>,
    x: &Element<G>,
) -> Option<Simplex<G>> {
    let mut orbit = vec![p.clone()];
    loop {
        let last = &orbit[orbit.len() - 1];
        // A subgroup is standard exactly if its central element is positive.
        let image = last.central_element().conjugate(g, x);
        if image == *p.central_element() {
            return Some(Simplex::of_adjacent(orbit));
        }
        if !image.is_positive() || !p.is_normalized_by(g, &image) {
            return None;
        }
        orbit.push(last.conjugate(g, x));
    }
}

/// The standard subgroups that are proper and irreducible.
pub(crate) fn standard_subgroups<G: ArtinTits>(
    g: &G,
    budget: &Budget,
) -> Result<Vec<Parabolic<G>>> {
    let rank = g.atom_count();
    let mut sets: Vec<Vec<usize>> = (0..rank).map(|atom| vec![atom]).collect();
    let (mut seen, mut subgroups, mut memory) = (HashSet::new(), Vec::new(), 0);
    while let Some(atoms) = sets.get(subgroups.len()).filter(|atoms| atoms.len() < rank).cloned() {
        for atom in (0..rank).filter(|&a| atoms.iter().any(|&b| joined(g, a, b))) {
            if let Err(at) = atoms.binary_search(&atom) {
                let larger = [&atoms[..at], &[atom], &atoms[at..]].concat();
                if seen.insert(larger.clone()) {
                    sets.push(larger);
                }
            }
        }
        let subgroup = Parabolic::generated_by(g, atoms);
        memory += 3 * subgroup_bytes(g, &subgroup);
        budget.check(0, memory)?;
        subgroups.push(subgroup);
    }
    Ok(subgroups)
}

impl<G: ArtinTits> Clone for Simplex<G> {
    fn clone(&self) -> Self {
        Self { subgroups: self.subgroups.clone() }
    }
}

impl<G: ArtinTits> PartialEq for Simplex<G> {
    fn eq(&self, other: &Self) -> bool {
        self.subgroups == other.subgroups
    }
}

impl<G: ArtinTits> Eq for Simplex<G> {}

impl<G: ArtinTits> Hash for Simplex<G> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.subgroups.hash(state);
    }
}

impl<G: ArtinTits> fmt::Debug for Simplex<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(&self.subgroups).finish()
    }
}
