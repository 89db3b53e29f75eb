//! The normalizer of a standard parabolic subgroup A_X.
//!
//! A *ribbon* from X to Y is a product of elementary ribbons Δ_X⁻¹·Δ_{X∪t} and their inverses, and
//! conjugates the atoms X to the atoms Y. The normalizer of A_X is A_X ⋊ R, where R is the group of
//! the ribbons from X to itself (Paris; Godelle). Ribbons form a Garside groupoid with the Garside
//! elements Δ_X⁻¹·Δ. An element of R is held as its *outer part*: the element of its coset modulo
//! A_X whose normal form is a power of Δ times simple ribbons. Sliding and cycling of that element
//! are those of the groupoid.

use garside_conj::preferred_prefix;
use garside_core::support::bytes;
use garside_core::{Artin, Budget, CoxeterElement, Element, Garside, Result};

use super::searches::Elt;
use crate::parabolic::garside_element;

/// The atom to which a ribbon conjugates each atom of its source. Other entries mean nothing.
pub(super) fn action(g: &Artin, ribbon: &Elt) -> Vec<usize> {
    on_atoms(g, ribbon.permutation(g))
}

pub(super) fn simple_action(g: &Artin, ribbon: &CoxeterElement) -> Vec<usize> {
    on_atoms(g, g.permutation(ribbon))
}

/// The positive root to which each simple root goes, up to its sign.
fn on_atoms(g: &Artin, roots: Option<Vec<u32>>) -> Vec<usize> {
    let roots = roots.unwrap_or_default();
    (0..g.atom_count()).map(|atom| roots[2 * atom] as usize / 2).collect()
}

pub(super) fn moved(atoms: &[usize], action: &[usize]) -> Vec<usize> {
    atoms.iter().map(|&atom| action[atom]).collect()
}

/// The elementary ribbons that start at these atoms.
pub(super) fn elementary_ribbons(g: &Artin, atoms: &[usize]) -> Vec<CoxeterElement> {
    let delta = garside_element(g, atoms);
    let others = (0..g.atom_count()).filter(|atom| !atoms.contains(atom));
    others.map(|atom| g.left_quotient(&delta, &g.join(&delta, &g.atom(atom)))).collect()
}

/// The length of the Garside element Δ_X⁻¹·Δ of the groupoid.
pub(super) fn top_length(g: &Artin, atoms: &[usize]) -> usize {
    g.length(&g.delta()) - g.length(&garside_element(g, atoms))
}

/// The outer part of an element that normalizes A_X. Each of its factors takes the atoms that have
/// come so far to atoms, and is a prefix of their Δ times a ribbon.
pub(super) fn outer_part(g: &Artin, atoms: &[usize], x: &Elt) -> Elt {
    if atoms.is_empty() {
        return x.clone();
    }
    let mut current = moved(atoms, &action(g, &Element::delta_power(g, x.inf() % 2)));
    let mut ribbons = Vec::new();
    for factor in x.factors() {
        let mut ribbon = factor.clone();
        while let Some(&atom) = current.iter().find(|&&atom| g.starts_with(&ribbon, atom)) {
            ribbon = g.left_quotient(&g.atom(atom), &ribbon);
        }
        if !g.is_identity(&ribbon) {
            current = moved(&current, &simple_action(g, &ribbon));
            ribbons.push(ribbon);
        }
    }
    with_full_factors(g, top_length(g, atoms), Element::from_simples(g, x.inf(), &ribbons))
}

/// Puts Δ in place of the leading factors that are Garside elements of the groupoid.
fn with_full_factors(g: &Artin, top: usize, x: Elt) -> Elt {
    match x.factors().iter().take_while(|factor| g.length(factor) == top).count() {
        0 => x,
        full => Element::from_normal_form_unchecked(x.inf(), x.factors()[full..].to_vec())
            .shifted(g, full as i64),
    }
}

/// The ribbon with this outer part.
pub(super) fn ribbon_of(g: &Artin, atoms: &[usize], outer: &Elt) -> Result<Elt> {
    let delta = Element::from_simple(g, &garside_element(g, atoms));
    Ok(delta.pow(g, -outer.inf())?.mul(g, outer))
}

/// An outer part that is being conjugated by ribbons.
#[derive(Clone)]
pub(super) struct Moving {
    /// Where the atoms have come, in their first order.
    pub(super) atoms: Vec<usize>,
    pub(super) outer: Elt,
    /// The ribbon that has led here.
    pub(super) path: Elt,
}

impl Moving {
    pub(super) fn new(atoms: &[usize], outer: Elt) -> Self {
        Self { atoms: atoms.to_vec(), outer, path: Element::identity() }
    }

    /// Slides at most `limit` times. Returns whether it has come round a circuit.
    pub(super) fn slide(&mut self, g: &Artin, limit: usize, budget: &Budget) -> Result<bool> {
        let top = top_length(g, &self.atoms);
        // Brent's cycle search.
        let mut saved = self.clone();
        let mut prefixes = Vec::new();
        let mut closed = false;
        let mut saved_at = 0;
        while !closed && prefixes.len() < limit {
            let memory = 3 * bytes(g, &self.outer) + (prefixes.len() * g.simple_bytes()) as u64;
            budget.check(0, memory)?;
            let prefix = preferred_prefix(g, &self.outer);
            if g.is_identity(&prefix) {
                closed = true;
                break;
            }
            self.outer = with_full_factors(g, top, self.outer.conjugate_by_simple(g, &prefix));
            if !self.atoms.is_empty() {
                self.atoms = moved(&self.atoms, &simple_action(g, &prefix));
            }
            prefixes.push(prefix);
            if self.outer == saved.outer {
                // The lap is left out of the path.
                closed = true;
                self.atoms.clone_from(&saved.atoms);
                prefixes.truncate(saved_at);
            } else if prefixes.len().is_power_of_two() {
                saved = self.clone();
                saved_at = prefixes.len();
            }
        }
        self.path = self.path.mul(g, &Element::from_simples(g, 0, &prefixes));
        Ok(closed)
    }
}

/// A set of atoms. The rank is below 256.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct AtomSet([u64; 4]);

impl AtomSet {
    fn of(atoms: impl IntoIterator<Item = usize>) -> Self {
        let mut set = Self::default();
        for atom in atoms {
            set.0[atom / 64] |= 1 << (atom % 64);
        }
        set
    }

    fn contains(self, atom: usize) -> bool {
        self.0[atom / 64] >> (atom % 64) & 1 == 1
    }

    fn union(self, other: Self) -> Self {
        Self(std::array::from_fn(|index| self.0[index] | other.0[index]))
    }

    /// The union of the sets that `images` has for the members.
    fn image(self, images: &[Self]) -> Self {
        let mut union = Self::default();
        for (atom, image) in images.iter().enumerate() {
            if self.contains(atom) {
                union = union.union(*image);
            }
        }
        union
    }
}

/// For each positive root, the simple roots of which it is a sum.
pub(super) struct Supports(Vec<AtomSet>);

impl Supports {
    /// A search from the simple roots reaches each root from a lower one.
    pub(super) fn new(g: &Artin) -> Self {
        let rank = g.atom_count();
        let reflections: Vec<_> =
            (0..rank).filter_map(|atom| g.permutation(&g.atom(atom))).collect();
        let mut supports = vec![AtomSet::default(); g.length(&g.delta())];
        let mut reached = Vec::from_iter(0..rank);
        for (atom, support) in supports[..rank].iter_mut().enumerate() {
            *support = AtomSet::of([atom]);
        }
        let mut done = 0;
        while let Some(&root) = reached.get(done) {
            for (atom, reflection) in reflections.iter().enumerate() {
                let image = reflection[2 * root] as usize / 2;
                if supports[image] == AtomSet::default() {
                    supports[image] = supports[root].union(AtomSet::of([atom]));
                    reached.push(image);
                }
            }
            done += 1;
        }
        Self(supports)
    }

    /// A larger set Y ≠ S than `atoms` for which `x` normalizes A_Y, if there is one.
    ///
    /// That holds exactly if each factor takes the roots of the set that has come so far to those
    /// of a set of atoms, and the last set is Y. So Y must be closed under the map that follows
    /// supports through the factors; and that is enough, as the sets never get smaller.
    pub(super) fn larger_normalized(
        &self,
        g: &Artin,
        atoms: &[usize],
        x: &Elt,
    ) -> Option<Vec<usize>> {
        let rank = g.atom_count();
        let all = AtomSet::of(0..rank);
        let supports = |roots: Vec<usize>| Vec::from_iter(roots.iter().map(|&root| self.0[root]));
        let mut images = supports(action(g, &Element::delta_power(g, x.inf() % 2)));
        let others = Vec::from_iter((0..rank).filter(|atom| !atoms.contains(atom)));
        for factor in x.factors() {
            let step = supports(simple_action(g, factor));
            for image in &mut images {
                *image = image.image(&step);
            }
            if others.iter().all(|&atom| images[atom] == all) {
                return None;
            }
        }
        for atom in others {
            let mut closed = AtomSet::of(atoms.iter().copied().chain([atom]));
            let mut before = AtomSet::default();
            while closed != before {
                before = closed;
                closed = closed.union(closed.image(&images));
            }
            if closed != all {
                return Some((0..rank).filter(|&atom| closed.contains(atom)).collect());
            }
        }
        None
    }
}
