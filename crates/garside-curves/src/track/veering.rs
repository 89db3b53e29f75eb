//! The triangulation of the mapping torus that a cycle of flips builds, and the proof that it veers.
//!
//! Each flip is a tetrahedron, with two faces below and two on top. The *face* 2i + s lies below
//! the i-th flip, on the side of the half 2e + s of its edge e. The infinite cyclic cover has a copy
//! of each for every period, its *level*.
//!
//! A layered triangulation that veers has a strict angle structure (Hodgson, Rubinstein, Segerman
//! and Tillmann), so its monodromy is pseudo-Anosov, and it is the one that the splitting sequence
//! of that map gives (Agol). This needs no weights.

use super::marking::{Marking, Point, inverse};
use super::triangulation::Triangulation;

/// The face that a triangle becomes, seen from one of its sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Fate {
    pub(super) face: usize,
    /// The periods that pass until then.
    pub(super) level: i64,
    /// The steps round the triangle from that side to the large one, which is flipped.
    pub(super) offset: u8,
}

/// The number of prongs of the invariant foliations at each puncture and singularity.
///
/// With k prongs a point has the index 1 − k/2, and the indices add up to 2.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Prongs {
    /// At each puncture, from left to right.
    pub punctures: Vec<usize>,
    /// At the boundary of the disc.
    pub boundary: usize,
    /// At the other singularities, in ascending order. Each has three or more.
    pub interior: Vec<usize>,
}

#[derive(Clone, Debug)]
pub(super) struct Veering {
    /// For each face, the top face of its tetrahedron on the same side of the edge.
    pub(super) tops: Vec<Fate>,
    /// For each face, what lies opposite its large side: 0 for a puncture, 1 for a singularity, 2 for ∞.
    pub(super) apexes: Vec<u8>,
    /// For each edge of the first layer, the tetrahedron that flips it and the level of that.
    pub(super) ends: Vec<(usize, i64)>,
    /// For each flip, the two branches that run over the new one when the split is folded back.
    pub(super) losers: Vec<[usize; 2]>,
    pub(super) prongs: Prongs,
}

impl Veering {
    /// `None` unless the cycle gives a veering triangulation whose unpunctured points are singular.
    pub(super) fn new(marking: &Marking) -> Option<Self> {
        let start = marking.start();
        let mut triangulation = start.clone();
        let mut rings = Vec::new();
        let mut apexes = Vec::new();
        for &edge in &marking.period {
            rings.push(triangulation.ring(edge));
            for half in [2 * edge, 2 * edge + 1] {
                apexes.push(match marking.points.get(triangulation.apex(half)) {
                    Some(Point::Puncture(_)) => 0,
                    Some(Point::Beside(_)) => 1,
                    None => 2,
                });
            }
            triangulation.flip(edge);
        }

        // A triangle or an edge that outlasts the period goes on as the one that it is a copy of.
        let original = inverse(&marking.closing);
        let mut first = vec![None; original.len()];
        sweep(&marking.period, &rings, &mut first);
        let fates = follow(&first, &original)?;
        let fates = Vec::from_iter(fates.into_iter().map(|(fate, level)| Fate { level, ..fate }));
        let later = |half: &usize| Some(Fate { level: fates[*half].level + 1, ..fates[*half] });
        let tops = sweep(&marking.period, &rings, &mut Vec::from_iter(original.iter().map(later)));

        let mut flipped = vec![None; start.edges()];
        for (i, &edge) in marking.period.iter().enumerate().rev() {
            flipped[edge] = Some(i);
        }
        let ends = follow(&flipped, &inverse(&marking.closing_edges()))?;

        // Veering: on both sides of each new edge the track turns the same way.
        let mut losers = Vec::new();
        for (top, [a, b, c, d]) in tops.chunks_exact(2).zip(rings) {
            losers.push(match (top[0].offset, top[1].offset) {
                (1, 1) => [a / 2, c / 2],
                (2, 2) => [b / 2, d / 2],
                _ => return None,
            });
        }
        let prongs = prongs(&marking.points, &start, &fates)?;
        Some(Self { tops, apexes, ends, losers, prongs })
    }

    pub(super) fn tetrahedra(&self) -> usize {
        self.losers.len()
    }
}

/// Takes the fates of the halves from the end of the period back to its start, and returns those
/// of the top faces that are known.
fn sweep(period: &[usize], rings: &[[usize; 4]], fates: &mut [Option<Fate>]) -> Vec<Fate> {
    let mut tops = Vec::new();
    for (i, (&edge, &[a, b, c, d])) in period.iter().zip(rings).enumerate().rev() {
        tops.extend(fates[2 * edge + 1]);
        tops.extend(fates[2 * edge]);
        for (face, sides) in [(2 * i, [2 * edge, b, a]), (2 * i + 1, [2 * edge + 1, d, c])] {
            for (offset, half) in (0..).zip(sides) {
                fates[half] = Some(Fate { face, level: 0, offset });
            }
        }
    }
    tops.reverse();
    tops
}

/// For each index, the first value along its orbit under `step` and the steps to it.
/// `None` if some orbit has no value.
fn follow<T: Copy>(values: &[Option<T>], step: &[usize]) -> Option<Vec<(T, i64)>> {
    let back = inverse(step);
    let mut found = vec![None; values.len()];
    for (index, value) in values.iter().enumerate() {
        let Some(value) = *value else { continue };
        let mut at = index;
        for steps in 0.. {
            found[at] = Some((value, steps));
            at = back[at];
            if values[at].is_some() {
                break;
            }
        }
    }
    found.into_iter().collect()
}

/// Each triangle has a cusp of the track opposite its large side, and each cusp is a prong.
fn prongs(points: &[Point], start: &Triangulation, fates: &[Fate]) -> Option<Prongs> {
    let mut cusps = vec![0; points.len() + 1];
    for half in (0..fates.len()).filter(|&half| fates[half].offset == 0) {
        cusps[start.apex(half)] += 1;
    }
    let mut prongs =
        Prongs { punctures: Vec::new(), boundary: cusps[points.len()], interior: Vec::new() };
    for (point, &count) in points.iter().zip(&cusps) {
        match point {
            Point::Puncture(_) => prongs.punctures.push(count),
            Point::Beside(_) => prongs.interior.push(count),
        }
    }
    prongs.interior.sort_unstable();
    let singular = prongs.interior.iter().all(|&count| count >= 3);
    (singular && !cusps.contains(&0)).then_some(prongs)
}
