//! A canonical form of a layered veering triangulation, and its symmetries.
//!
//! An isomorphism keeps the orientation, the flow, the kinds of points and the fibration. It lifts
//! to the infinite cyclic cover, and the image of one face fixes it.

use garside_core::{Budget, Result};

use super::veering::Veering;

/// An isomorphism of covers: the face f at level l goes to `faces[f]` at level l + `shifts[f]`.
#[derive(Clone, Debug)]
pub(super) struct Isomorphism {
    pub(super) faces: Vec<usize>,
    pub(super) shifts: Vec<i64>,
}

impl Isomorphism {
    /// The identity, followed by this many periods.
    pub(super) fn periods(veering: &Veering, periods: i64) -> Self {
        let faces = veering.tops.len();
        Self { faces: (0..faces).collect(), shifts: vec![periods; faces] }
    }

    /// The number of tetrahedra by which it advances a layer. On symmetries this is a homomorphism.
    pub(super) fn advance(&self) -> i64 {
        self.shifts.iter().step_by(2).sum()
    }

    /// The same, followed by this many periods.
    pub(super) fn delayed(mut self, periods: i64) -> Self {
        for shift in &mut self.shifts {
            *shift += periods;
        }
        self
    }
}

/// The faces in the order of a breadth-first search from one of them.
#[derive(Clone, Debug)]
pub(super) struct Numbering {
    order: Vec<usize>,
    /// The level at which the search reached each face.
    levels: Vec<i64>,
    /// All that is known of the faces, in their new numbers. It describes the triangulation in full.
    pub(super) code: Vec<i64>,
}

impl Numbering {
    pub(super) fn new(veering: &Veering, root: usize) -> Self {
        let mut numbers = vec![None; veering.tops.len()];
        numbers[root] = Some(0);
        let mut order = vec![root];
        let mut levels = vec![0; veering.tops.len()];
        let mut code = Vec::new();
        let mut done = 0;
        while let Some(&face) = order.get(done) {
            let top = veering.tops[face];
            for (neighbour, rise) in [(face ^ 1, 0), (top.face, top.level)] {
                code.push(*numbers[neighbour].get_or_insert_with(|| {
                    levels[neighbour] = levels[face] + rise;
                    order.push(neighbour);
                    order.len() as i64 - 1
                }));
            }
            code.push(levels[face ^ 1] - levels[face]);
            code.push(
                LABELS * (levels[face] + top.level - levels[top.face]) + label(veering, face),
            );
            done += 1;
        }
        Self { order, levels, code }
    }

    /// The isomorphism that keeps the numbers. The two codes must be equal.
    pub(super) fn onto(&self, other: &Self) -> Isomorphism {
        let mut faces = vec![0; self.order.len()];
        let mut shifts = vec![0; self.order.len()];
        for (&face, &image) in self.order.iter().zip(&other.order) {
            faces[face] = image;
            shifts[face] = other.levels[image] - self.levels[face];
        }
        Isomorphism { faces, shifts }
    }

    pub(super) fn root(&self) -> usize {
        self.order[0]
    }
}

/// More than any label.
const LABELS: i64 = 9;

fn label(veering: &Veering, face: usize) -> i64 {
    i64::from(3 * veering.apexes[face] + veering.tops[face].offset)
}

/// The numbering with the least code, among those from the faces of the rarest look.
#[derive(Clone, Debug)]
pub(super) struct CanonicalForm {
    pub(super) numbering: Numbering,
    /// For each symmetry of the mapping torus, the image of the root, and its advance modulo a period.
    pub(super) symmetries: Vec<(usize, i64)>,
}

impl CanonicalForm {
    pub(super) fn new(veering: &Veering, budget: &Budget) -> Result<Self> {
        let roots = rarest_faces(veering, budget)?;
        let mut best = Numbering::new(veering, roots[0]);
        let mut generators = Vec::new();
        // A root in the orbit of one that was tried gives nothing new.
        let mut tried = vec![(roots[0], 0)];
        let mut seen = close(&mut tried, &generators, veering);
        for &root in &roots {
            if seen[root] {
                continue;
            }
            budget
                .check(0, (generators.len() + 6) as u64 * size_of_val(&best.code[..]) as u64 / 2)?;
            let numbering = Numbering::new(veering, root);
            match numbering.code.cmp(&best.code) {
                std::cmp::Ordering::Less => best = numbering,
                std::cmp::Ordering::Equal => generators.push(best.onto(&numbering)),
                std::cmp::Ordering::Greater => {}
            }
            tried.push((root, 0));
            seen = close(&mut tried, &generators, veering);
        }
        let mut symmetries = vec![(best.root(), 0)];
        close(&mut symmetries, &generators, veering);
        Ok(Self { numbering: best, symmetries })
    }

    /// The symmetry that takes the root to `face` and advances by `advance` tetrahedra.
    pub(super) fn symmetry(&self, veering: &Veering, face: usize, advance: i64) -> Isomorphism {
        let map = self.numbering.onto(&Numbering::new(veering, face));
        let periods = (advance - map.advance()) / veering.tetrahedra() as i64;
        map.delayed(periods)
    }
}

/// Adds all images of the faces under the generators, each with the advance that leads to it.
/// Returns which faces are then in the list.
fn close(
    faces: &mut Vec<(usize, i64)>,
    generators: &[Isomorphism],
    veering: &Veering,
) -> Vec<bool> {
    let advances = Vec::from_iter(generators.iter().map(Isomorphism::advance));
    let mut seen = vec![false; veering.tops.len()];
    for &(face, _) in faces.iter() {
        seen[face] = true;
    }
    let mut done = 0;
    while let Some(&(face, advance)) = faces.get(done) {
        for (generator, step) in generators.iter().zip(&advances) {
            let image = generator.faces[face];
            if !std::mem::replace(&mut seen[image], true) {
                faces.push((image, (advance + step).rem_euclid(veering.tetrahedra() as i64)));
            }
        }
        done += 1;
    }
    seen
}

/// The fewest faces that share a hash of their surroundings. Isomorphisms keep this set, whatever
/// the hash confuses. Each round looks twice as far along the flow, to tell apart a long repetition.
fn rarest_faces(veering: &Veering, budget: &Budget) -> Result<Vec<usize>> {
    let faces = veering.tops.len();
    let mut looks = Vec::from_iter((0..faces).map(|face| label(veering, face) as usize));
    let mut ahead = Vec::from_iter(veering.tops.iter().map(|top| top.face));
    for _ in 0..=faces.ilog2() {
        budget.check(0, 0)?;
        let look = |face: usize| {
            let near = [face, face ^ 1, veering.tops[face].face, ahead[face]];
            near.into_iter().fold(0, |hash, other| mixed(hash, looks[other] as u64)) as usize
        };
        looks = (0..faces).map(look).collect();
        ahead = ahead.iter().map(|&face| ahead[face]).collect();
    }
    let mut sorted = looks.clone();
    sorted.sort_unstable();
    let rarest = sorted.chunk_by(|p, q| p == q).min_by_key(|same| same.len()).map(|same| same[0]);
    Ok((0..faces).filter(|&face| Some(looks[face]) == rarest).collect())
}

/// A hash of two numbers in 32 bits, so that keys are the same on every machine.
pub(super) fn mixed(hash: u64, value: u64) -> u64 {
    /// 2⁶⁴ divided by the golden ratio.
    const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;
    let product = (hash << 32 | value).wrapping_add(1).wrapping_mul(MULTIPLIER);
    (product ^ product >> 29).wrapping_mul(MULTIPLIER) >> 32
}
