//! Finds the parabolic subgroup along which an element is cut, or proves that there is none.
//!
//! The search holds a proper standard subgroup A_X that a power of the element normalizes, at
//! first the trivial one, and enlarges it while it can. If the outer part normalizes any larger
//! subgroup, some vertex of its sliding circuits normalizes a standard one. It ends in two ways.
//!
//! If the outer part is periodic, a power of the element lies in A_X up to the centre, and the
//! parabolic closure of that power is taken. Otherwise A_X is maximal, and is taken once the
//! centralizer is known to normalize it. Either subgroup depends on the element alone, so all
//! conjugators and roots respect it.

use garside_conj::{SetKind, is_rigid};
use garside_core::{Artin, Budget, CoxeterType, Element, Garside, Result};

use super::general::General;
use super::graph::{Colouring, Expand, Graph, Rules, Vertex};
use super::ribbons::{Moving, outer_part};
use super::searches::{Elt, attempt};
use crate::Parabolic;
use crate::order::coxeter_order;

/// The vertices of the first of some searches that take turns. Each round has four times as many.
const FIRST_ALLOWANCE: u64 = 32;
/// The powers that are tried before the first search. Each round has twice as many.
const FIRST_POWERS: i64 = 6;

/// What an element does outside its subgroup.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Motion {
    Periodic,
    /// The sliding circuits of the power with this exponent are few, or as few as were found.
    PseudoAnosov(i64),
}

impl Motion {
    /// The powers to search, in turn. What is found for the first is checked on the element, and
    /// always holds for it if the centralizer of that power is abelian.
    pub(super) fn exponents(self) -> Vec<i64> {
        match self {
            Self::PseudoAnosov(exponent @ 2..) => vec![exponent, 1],
            _ => vec![1],
        }
    }
}

/// The conjugate by `conjugator` normalizes the subgroup of `atoms`, which depends on it alone.
pub(super) struct Reduction {
    pub(super) conjugator: Elt,
    pub(super) atoms: Vec<usize>,
    pub(super) motion: Motion,
}

pub(super) enum Shape {
    Irreducible(Motion),
    Reducible(Reduction),
    /// The subgroup that was found is not known to depend on the element alone.
    Unknown,
}

/// What one look at an outer part shows about its power with this exponent.
enum Finding {
    /// After this ribbon it normalizes the subgroup of more atoms.
    Larger(Elt, Vec<usize>),
    /// It is a power of Δ.
    Periodic,
    Maximal,
}

impl General {
    pub(super) fn shape(&self, x: &Elt, budget: &Budget) -> Result<Shape> {
        let g = &self.g;
        let x = x.clone().reduced_by_center(g);
        if let Some(shape) = self.by_closure(&x, budget)? {
            return Ok(shape);
        }
        let mut conjugator = Element::identity();
        let mut atoms = Vec::new();
        // The power of the conjugate that normalizes the atoms.
        let mut exponent = 1;
        let mut power = x.clone();
        loop {
            let (finding, more) = self.examine(&atoms, outer_part(g, &atoms, &power), budget)?;
            exponent *= more;
            match finding {
                Finding::Larger(ribbon, larger) => {
                    conjugator = conjugator.mul(g, &ribbon);
                    atoms = larger;
                    power = x.conjugate(g, &conjugator);
                    if Parabolic::generated_by(g, atoms.clone()).is_normalized_by(g, &power) {
                        exponent = 1;
                    }
                    power = power.pow(g, exponent)?;
                }
                Finding::Periodic if atoms.is_empty() => {
                    return Ok(Shape::Irreducible(Motion::Periodic));
                }
                Finding::Periodic => {
                    let turns = outer_part(g, &atoms, &power.pow(g, more)?).inf();
                    let times = if turns % g.tau_order() as i64 == 0 { 1 } else { 2 };
                    let inside = x.pow(g, exponent * times)?.shifted(g, -turns * times);
                    return Ok(self.by_closure(&inside, budget)?.unwrap_or(Shape::Unknown));
                }
                Finding::Maximal if atoms.is_empty() => {
                    return Ok(Shape::Irreducible(Motion::PseudoAnosov(exponent)));
                }
                Finding::Maximal => {
                    let p = Parabolic::new(g, &atoms, &conjugator)?;
                    return Ok(match self.is_canonical(&p, &x, exponent, budget)? {
                        true => {
                            Shape::Reducible(Reduction::new(&p, Motion::PseudoAnosov(exponent)))
                        }
                        false => Shape::Unknown,
                    });
                }
            }
        }
    }

    /// The shape of all roots of `x` up to the centre, if `x` lies in a proper subgroup. No other
    /// central multiple of `x` then does.
    fn by_closure(&self, x: &Elt, budget: &Budget) -> Result<Option<Shape>> {
        if x.is_identity() {
            return Ok(Some(Shape::Irreducible(Motion::Periodic)));
        }
        let closure = (self.searches.closure)(&self.g, x, budget)?;
        let shape = || Shape::Reducible(Reduction::new(&closure, Motion::Periodic));
        Ok(closure.is_proper(&self.g).then(shape))
    }

    /// Looks at an outer part and at more and more of its powers, until one is rigid or a search
    /// through its own circuits ends. A rigid power mostly has far fewer circuits.
    fn examine(&self, atoms: &[usize], outer: Elt, budget: &Budget) -> Result<(Finding, i64)> {
        let g = &self.g;
        let mut base = Moving::new(atoms, outer);
        if let Some(larger) = self.settle(&mut base, budget)? {
            return Ok((larger, 1));
        }
        if let Some(order) = self.central_exponent(&base)? {
            return Ok((Finding::Periodic, order));
        }
        // No power of a periodic element has two factors on its circuit.
        let mut grows = base.outer.canonical_length() > 1;
        let mut power = base.clone();
        let mut root = base.outer.clone();
        let mut exponent = 1;
        let mut bound = FIRST_POWERS;
        let mut allowance = FIRST_ALLOWANCE;
        while !is_rigid(g, &power.outer) {
            if exponent == bound {
                if grows
                    && let Some(found) = attempt(budget, allowance, |few| self.search(&base, few))?
                {
                    return Ok((found, 1));
                }
                bound *= 2;
                allowance = allowance.saturating_mul(4);
            }
            exponent += 1;
            let product = outer_part(g, &power.atoms, &power.outer.mul(g, &root));
            let mut next = Moving::new(&power.atoms, product);
            let patience = 2 * (next.outer.canonical_length() + g.atom_count());
            let closed = next.slide(g, if grows { patience } else { usize::MAX }, budget)?;
            grows |= closed && next.outer.canonical_length() > 1;
            root = outer_part(g, &next.atoms, &root.conjugate(g, &next.path));
            power = Moving { path: power.path.mul(g, &next.path), ..next };
            if power.outer.canonical_length() == 0 {
                return Ok((Finding::Periodic, exponent));
            }
            if let Some(larger) = self.visibly_larger(&power) {
                return Ok((larger, exponent));
            }
        }
        Ok((self.search(&power, budget)?, exponent))
    }

    /// An exponent that makes the outer part a power of Δ, if its first pure power is one.
    fn central_exponent(&self, base: &Moving) -> Result<Option<i64>> {
        let (g, x) = (&self.g, &base.outer);
        if x.canonical_length() == 0 {
            return Ok(Some(1));
        }
        if x.canonical_length() > 1 || is_rigid(g, x) {
            return Ok(None);
        }
        let order = coxeter_order(g, x)?;
        let is_central = order <= 2 * self.kind.coxeter_number() as i64
            && outer_part(g, &base.atoms, &x.pow(g, order)?).canonical_length() == 0;
        Ok(is_central.then_some(order))
    }

    /// Slides to a circuit, unless a larger subgroup shows first. The circuit of a reducible
    /// element can be as long as the product of those of its parts.
    fn settle(&self, moving: &mut Moving, budget: &Budget) -> Result<Option<Finding>> {
        let mut limit = 2 * self.g.atom_count();
        loop {
            let closed = moving.slide(&self.g, limit, budget)?;
            let larger = match moving.outer.canonical_length() {
                0 => None,
                _ => self.visibly_larger(moving),
            };
            if closed || larger.is_some() {
                return Ok(larger);
            }
            limit *= 2;
        }
    }

    fn visibly_larger(&self, moving: &Moving) -> Option<Finding> {
        let larger = self.supports().larger_normalized(&self.g, &moving.atoms, &moving.outer)?;
        Some(Finding::Larger(moving.path.clone(), larger))
    }

    /// Searches the circuits of an outer part that is not periodic.
    fn search(&self, start: &Moving, budget: &Budget) -> Result<Finding> {
        let g = &self.g;
        let larger = |vertex: &Vertex| {
            self.supports().larger_normalized(g, &vertex.colouring.atoms(), &vertex.outer)
        };
        let rules = Rules {
            expand: Expand::Orbits,
            symmetries: &[],
            minimal: &|vertex, budget| self.minimal_ribbons(vertex, budget),
            is_goal: &|vertex| larger(vertex).is_some(),
        };
        let root = Vertex { colouring: Colouring::plain(&start.atoms), outer: start.outer.clone() };
        let graph = Graph::new(g, root, &rules, budget)?;
        let found = graph.goal.and_then(|goal| Some((goal, larger(&graph.vertices[goal])?)));
        Ok(match found {
            Some((goal, atoms)) => Finding::Larger(start.path.mul(g, &graph.path(g, goal)), atoms),
            None => Finding::Maximal,
        })
    }

    /// Whether the centralizer of `x` normalizes `p`, a maximal subgroup that the power of `x`
    /// with this exponent normalizes with an outer part that is not periodic.
    ///
    /// In type D it always does, as the manual shows through curves in an orbifold. In the
    /// exceptional types, each loop among the sliding circuits of `x` or of that power is checked.
    fn is_canonical(
        &self,
        p: &Parabolic<Artin>,
        x: &Elt,
        exponent: i64,
        budget: &Budget,
    ) -> Result<bool> {
        let g = &self.g;
        if !p.is_normalized_by(g, x) {
            return Ok(false);
        }
        if matches!(self.kind, CoxeterType::D(_)) {
            return Ok(true);
        }
        let candidates = [x.pow(g, exponent)?, x.clone()];
        let mut allowance = FIRST_ALLOWANCE;
        loop {
            for y in &candidates[usize::from(exponent == 1)..] {
                let check = |few: &Budget| self.loops_commute(y, p.central_element(), few);
                let allowance = if exponent == 1 { u64::MAX } else { allowance };
                if let Some(verdict) = attempt(budget, allowance, check)? {
                    return Ok(verdict);
                }
            }
            allowance = allowance.saturating_mul(4);
        }
    }

    /// Whether all that commutes with `x` commutes with `z`.
    fn loops_commute(&self, x: &Elt, z: &Elt, budget: &Budget) -> Result<bool> {
        let g = &self.g;
        let orbits = (self.searches.orbits)(g, x, SetKind::SlidingCircuits, budget)?;
        let mut images = vec![Element::identity(); orbits.vertex_count()];
        images[0] = z.conjugate(g, &orbits.root().conjugator);
        for arrow in orbits.arrows() {
            budget.check(0, 0)?;
            let image = images[arrow.source].conjugate(g, &orbits.conjugator(g, arrow));
            if arrow.in_tree {
                images[arrow.target] = image;
            } else if images[arrow.target] != image {
                return Ok(false);
            }
        }
        for (vertex, image) in images.iter().enumerate() {
            budget.check(0, 0)?;
            if !orbits.stabilizer(g, vertex).iter().all(|turn| turn.commutes_with(g, image)) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl Reduction {
    pub(super) fn new(p: &Parabolic<Artin>, motion: Motion) -> Self {
        Self { conjugator: p.standardizer().clone(), atoms: p.atoms().to_vec(), motion }
    }
}
