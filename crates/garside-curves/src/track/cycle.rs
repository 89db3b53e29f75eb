//! A proved splitting cycle, and the braids that its isomorphisms are.

use std::sync::OnceLock;

use garside_core::{Budget, Error, Result};
use num_integer::Integer;

use super::isomorphism::{CanonicalForm, Isomorphism};
use super::lamination::{Iteration, Lamination};
use super::marking::{Marking, inverse};
use super::transport::Transport;
use super::triangulation::Standard;
use super::twists::{equal_up_to_twists, exponent_sum};
use super::veering::{Prongs, Veering};

/// The periodic splitting sequence of a pseudo-Anosov braid x. That it exists proves the type.
///
/// A [`Search`](super::Search) finds it. It sees x only up to full twists.
#[derive(Clone, Debug)]
pub struct SplittingCycle {
    pub(super) iteration: Iteration,
    pub(super) lamination: Lamination,
    pub(super) marking: Marking,
    pub(super) veering: Veering,
    form: OnceLock<CanonicalForm>,
}

/// A basis of the centralizer of a pseudo-Anosov braid x, which is free abelian of rank two.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Basis {
    /// A pseudo-Anosov braid with the least dilatation in the centralizer. If `power` is 1, it is x.
    pub root: Vec<i32>,
    /// x is this power of `root`, times some power of the rotation.
    pub power: u64,
    /// Up to full twists, the periodic braid whose `order`-th power is Δ². It is empty if that is Δ².
    pub rotation: Vec<i32>,
    /// The number of symmetries of x modulo the centre.
    pub order: u64,
}

impl SplittingCycle {
    /// The certificate: the flips veer, and the braid that they are is x, up to full twists.
    pub(super) fn proved(
        iteration: &Iteration,
        lamination: Lamination,
        marking: Marking,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let Some(veering) = Veering::new(&marking) else { return Ok(None) };
        let iteration = iteration.clone();
        let cycle = Self { iteration, lamination, marking, veering, form: OnceLock::new() };
        let monodromy = cycle.braid(&cycle, &Isomorphism::periods(&cycle.veering, 1), budget)?;
        let is_x = equal_up_to_twists(cycle.strands(), &monodromy, cycle.iteration.word(), budget)?;
        Ok(is_x.then_some(cycle))
    }

    /// The number of strands.
    pub fn strands(&self) -> usize {
        self.prongs().punctures.len()
    }

    /// The number of splits in a period, which is that of the tetrahedra in the veering triangulation.
    pub fn splits(&self) -> usize {
        self.veering.tetrahedra()
    }

    /// The prongs of the invariant foliations.
    pub fn prongs(&self) -> &Prongs {
        &self.veering.prongs
    }

    /// Numbers that two braids share exactly if they are conjugate up to full twists.
    /// They are a few times as many as the [`splits`](Self::splits), and may change between releases.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn key(&self, budget: &Budget) -> Result<&[i64]> {
        Ok(&self.form(budget)?.numbering.code)
    }

    /// A word c for which c⁻¹·x·c is the braid of `other` up to full twists, or `None` if there is none.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn conjugator(&self, other: &Self, budget: &Budget) -> Result<Option<Vec<i32>>> {
        if self.splits() != other.splits() || self.key(budget)? != other.key(budget)? {
            return Ok(None);
        }
        let map = self.form(budget)?.numbering.onto(&other.form(budget)?.numbering);
        // A short conjugator matches layers that are equally many flips from their discs.
        let lead = self.marking.preperiod.len() as i64 - other.marking.preperiod.len() as i64;
        let splits = self.splits() as i64;
        let periods = (lead - map.advance() + splits / 2).div_euclid(splits);
        self.braid(other, &map.delayed(periods), budget).map(Some)
    }

    /// Two generators of the centralizer.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn centralizer(&self, budget: &Budget) -> Result<Basis> {
        let form = self.form(budget)?;
        let moving = form.symmetries.iter().filter(|(_, advance)| *advance > 0);
        let (root, power) = match moving.min_by_key(|(_, advance)| advance) {
            None => (self.iteration.word().to_vec(), 1),
            Some(&(face, advance)) => {
                let symmetry = form.symmetry(&self.veering, face, advance);
                (self.braid(self, &symmetry, budget)?, self.splits() as u64 / advance as u64)
            }
        };
        let order = form.symmetries.len() as u64 / power;
        let rotation = if order == 1 { Vec::new() } else { self.rotation(form, order, budget)? };
        Ok(Basis { root, power, rotation, order })
    }

    /// The symmetries that do not advance are the rotations of the disc by multiples of 1/`order`
    /// of a turn. The exponent sum of one tells its angle, and so which of its powers is the least.
    fn rotation(&self, form: &CanonicalForm, order: u64, budget: &Budget) -> Result<Vec<i32>> {
        let root = form.numbering.root();
        let order = order as i64;
        for &(face, _) in form.symmetries.iter().filter(|(_, advance)| *advance == 0) {
            budget.check(0, 0)?;
            let symmetry = form.symmetry(&self.veering, face, 0);
            let step = |&at: &usize| Some(symmetry.faces[at]).filter(|&next| next != root);
            let orbit = Vec::from_iter(std::iter::successors(Some(root), step));
            if orbit.len() as i64 == order {
                let word = self.braid(self, &symmetry, budget)?;
                let strands = self.strands() as i64;
                let angle = exponent_sum(&word) * order / (strands * (strands - 1));
                let power = angle.extended_gcd(&order).x.rem_euclid(order);
                let least = form.symmetry(&self.veering, orbit[power as usize], 0);
                return if power == 1 { Ok(word) } else { self.braid(self, &least, budget) };
            }
        }
        Err(Error::internal("the symmetries of a pseudo-Anosov braid are not cyclic"))
    }

    fn form(&self, budget: &Budget) -> Result<&CanonicalForm> {
        if let Some(form) = self.form.get() {
            return Ok(form);
        }
        let form = CanonicalForm::new(&self.veering, budget)?;
        Ok(self.form.get_or_init(|| form))
    }

    /// The braid that an isomorphism onto the triangulation of `other` is, up to full twists.
    ///
    /// The arcs go up from this disc to the layer that becomes the start of a period of `other`,
    /// and down from there to its disc.
    fn braid(&self, other: &Self, map: &Isomorphism, budget: &Budget) -> Result<Vec<i32>> {
        let (from, to) = (&self.marking, &other.marking);
        let mut arcs = Transport::new(from.points.len());
        arcs.flip(&mut from.preperiod.iter(), budget)?;

        // A flip lies below that layer if its image comes before the period `meeting`.
        let meeting = map.shifts.iter().fold(0, |most, &shift| shift.max(most));
        let closing = from.closing_edges();
        let mut edges = from.period.clone();
        for level in 0..meeting - map.shifts.iter().fold(meeting, |least, &shift| shift.min(least))
        {
            let flips = edges.iter().zip(map.shifts.iter().step_by(2));
            let mut below =
                flips.filter(|(_, shift)| level + **shift < meeting).map(|(edge, _)| edge);
            arcs.flip(&mut below, budget)?;
            for edge in &mut edges {
                *edge = closing[*edge];
            }
        }

        // Each edge of the layer is known by the tetrahedron that will flip it.
        let preimages = inverse(&map.faces);
        let mut names = vec![0; Standard(from.points.len()).edges()];
        for (name, &(tetrahedron, level)) in other.veering.ends.iter().enumerate() {
            budget.check(0, 0)?;
            let face = preimages[2 * tetrahedron];
            let periods = meeting + level - map.shifts[face];
            names[(0..periods).fold(from.period[face / 2], |edge, _| closing[edge])] = name;
        }
        arcs.rename(&names);

        let closing = to.closing_edges();
        for _ in 0..meeting {
            arcs.rename(&closing);
            arcs.flip(&mut to.period.iter().rev(), budget)?;
        }
        arcs.flip(&mut to.preperiod.iter().rev(), budget)?;
        arcs.into_braid(from, budget)
    }
}
