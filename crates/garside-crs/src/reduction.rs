//! Nielsen–Thurston types and canonical reduction systems by the sliding circuits.

use std::fmt;

use garside_centralizer::centralizer;
use garside_conj::{Exploration, SetKind, is_rigid, representative};
use garside_core::{ArtinTits, Budget, Element, Result};
use hashbrown::HashSet;

use crate::artin::{embed, factor_groups, project};
use crate::diagram::is_product;
use crate::order::{coxeter_order, untwisted};
use crate::period::{Centralizers, multiple_of_period};
use crate::simplex::{standard_orbit, standard_subgroups, subgroup_bytes};
use crate::{Parabolic, Simplex};

/// The three kinds of elements. They display as `periodic`, `reducible` and `pseudo-anosov`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NielsenThurstonType {
    /// A power of it is central.
    Periodic,
    /// It is not periodic, and preserves a [`Simplex`] that is not empty.
    Reducible,
    /// It is neither periodic nor reducible.
    PseudoAnosov,
}

impl NielsenThurstonType {
    /// The type in a direct product, from those in its factors.
    pub(crate) fn of_product(types: &[Self]) -> Self {
        let order = [Self::Reducible, Self::PseudoAnosov];
        order.into_iter().find(|kind| types.contains(kind)).unwrap_or(Self::Periodic)
    }
}

impl fmt::Display for NielsenThurstonType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Periodic => "periodic",
            Self::Reducible => "reducible",
            Self::PseudoAnosov => "pseudo-anosov",
        })
    }
}

/// The Nielsen–Thurston type. The solvers of [`braids`](crate::braids) and
/// [`artin`](crate::artin) are faster.
///
/// An element of a direct product is reducible if it is so in some factor, periodic if it is so in
/// all, and else pseudo-Anosov.
///
/// # Errors
/// If the budget runs out.
pub fn classify<G: ArtinTits>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<NielsenThurstonType> {
    if is_product(g) {
        let mut types = Vec::new();
        for factor in &factor_groups(g)? {
            types.push(classify(&factor.1, &project(g, x, factor)?, budget)?);
        }
        return Ok(NielsenThurstonType::of_product(&types));
    }
    let x = representative(g, &untwisted(g, x), SetKind::SlidingCircuits, budget)?.element;
    if is_periodic(g, &x)? {
        return Ok(NielsenThurstonType::Periodic);
    }
    // Sliding, cycling and τ keep a preserved standard simplex standard, so if x preserves any
    // simplex, some vertex preserves a standard one.
    let standard = standard_subgroups(g, budget)?;
    let reduces = |x: &Element<G>| standard.iter().any(|p| standard_orbit(g, p, x).is_some());
    if reduces(&x) {
        return Ok(NielsenThurstonType::Reducible);
    }
    let circuits = Exploration::of_orbits(g, &x, SetKind::SlidingCircuits, budget)?;
    for vertex in 0..circuits.vertex_count() {
        budget.check(circuits.vertex_count() as u64, 0)?;
        if reduces(&circuits.vertex(g, vertex)) {
            return Ok(NielsenThurstonType::Reducible);
        }
    }
    Ok(NielsenThurstonType::PseudoAnosov)
}

/// For `x` in a sliding circuit. A periodic element has at most one factor there, and its first
/// pure power is central, because pure roots are unique.
fn is_periodic<G: ArtinTits>(g: &G, x: &Element<G>) -> Result<bool> {
    if x.canonical_length() > 1 || is_rigid(g, x) {
        return Ok(false);
    }
    // A periodic element is a root of a power of Δ² whose degree is a regular number.
    let order = coxeter_order(g, x)?;
    let possible = order <= 2 * g.length(&g.delta()).max(1) as i64;
    Ok(possible && x.pow(g, order)?.canonical_length() == 0)
}

/// The canonical reduction system: the proper irreducible parabolic subgroups that have a finite
/// orbit under `x` and are adjacent to all others that have one.
///
/// In a direct product it is the union of the systems in the factors.
///
/// It takes the sliding circuits and the centralizer of a power of `x`. The solvers of
/// [`braids`](crate::braids) and [`artin`](crate::artin) mostly need neither.
///
/// # Errors
/// If the budget runs out.
pub fn canonical_reduction_system<G: ArtinTits>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Simplex<G>> {
    system_by(g, x, &|y| centralizer(g, y, budget), budget)
}

pub(crate) fn system_by<G: ArtinTits>(
    g: &G,
    x: &Element<G>,
    centralizer: Centralizers<'_, G>,
    budget: &Budget,
) -> Result<Simplex<G>> {
    if is_product(g) {
        let mut members = Vec::new();
        for factor in &factor_groups(g)? {
            let part = project(g, x, factor)?;
            for p in canonical_reduction_system(&factor.1, &part, budget)?.subgroups() {
                members.push(embed(g, p, factor)?);
            }
        }
        return Ok(Simplex::of_adjacent(members));
    }
    // A member's orbit is a simplex, so only a reducible element has any.
    if classify(g, x, budget)? != NielsenThurstonType::Reducible {
        return Ok(Simplex::of_adjacent(Vec::new()));
    }
    // The subgroups with a finite orbit are those that this power normalizes.
    let start = representative(g, &untwisted(g, x), SetKind::SlidingCircuits, budget)?;
    let power = start.element.pow(g, multiple_of_period(g, &start.element, budget)?)?;
    let normalized = normalized_subgroups(g, &power, budget)?;
    let commuting = centralizer(&power)?;
    let mut members = Vec::new();
    for p in &normalized {
        budget.check(0, 0)?;
        // A set that the centralizer preserves is adjacent to all orbits if it is to these.
        let essential = |q: &Parabolic<G>| normalized.iter().all(|r| q.is_adjacent_to(g, r));
        if !members.contains(p) {
            members.extend(orbit(g, p, commuting.generators(), essential).unwrap_or_default());
        }
    }
    Ok(Simplex::of_adjacent(members).conjugate(g, &start.conjugator.inverse(g)))
}

/// Proper irreducible subgroups that `x` normalizes, at least one from each orbit of its
/// centralizer: those that are standard at some vertex of its sliding circuits.
fn normalized_subgroups<G: ArtinTits>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Vec<Parabolic<G>>> {
    let circuits = Exploration::of_orbits(g, x, SetKind::SlidingCircuits, budget)?;
    let mut back = vec![circuits.root().conjugator.inverse(g); circuits.vertex_count()];
    for arrow in circuits.arrows().iter().filter(|arrow| arrow.in_tree) {
        back[arrow.target] = circuits.conjugator(g, arrow).inverse(g).mul(g, &back[arrow.source]);
    }
    let standard = standard_subgroups(g, budget)?;
    let (mut seen, mut found, mut memory) = (HashSet::new(), Vec::new(), 0);
    for (vertex, back) in back.iter().enumerate() {
        let vertex = circuits.vertex(g, vertex);
        for p in standard.iter().filter(|p| p.is_normalized_by(g, &vertex)) {
            if seen.insert(p.central_element().conjugate(g, back)) {
                let subgroup = p.conjugate(g, back);
                memory += 2 * subgroup_bytes(g, &subgroup);
                found.push(subgroup);
            }
        }
        budget.check(circuits.vertex_count() as u64, memory)?;
    }
    Ok(found)
}

/// The orbit of `p` under a group, if it is a simplex of subgroups that are all `allowed`. This
/// ends, as a simplex has fewer members than the rank.
fn orbit<G: ArtinTits>(
    g: &G,
    p: &Parabolic<G>,
    generators: &[Element<G>],
    allowed: impl Fn(&Parabolic<G>) -> bool,
) -> Option<Vec<Parabolic<G>>> {
    let (mut orbit, mut waiting) = (Vec::new(), vec![p.clone()]);
    while let Some(q) = waiting.pop() {
        if orbit.contains(&q) {
            continue;
        }
        if !orbit.iter().all(|member| q.is_adjacent_to(g, member)) || !allowed(&q) {
            return None;
        }
        waiting.extend(generators.iter().map(|z| q.conjugate(g, z)));
        orbit.push(q);
    }
    Some(orbit)
}
