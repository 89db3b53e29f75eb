//! Where each strand of a normal form runs.

use std::ops::Range;

use garside_core::support::sort_by_key;
use garside_core::{BraidStructure, Budget, Element, Result};

/// The permutation of a braid: entry i says where the strand that starts at i ends.
pub(super) fn permutation<G: BraidStructure>(g: &G, x: &Element<G>) -> Vec<u32> {
    x.permutation(g).expect(PERMUTATIONS)
}

/// The same for a simple braid.
pub(super) fn images<G: BraidStructure>(g: &G, s: &G::Simple) -> Vec<u32> {
    g.permutation(s).expect(PERMUTATIONS)
}

const PERMUTATIONS: &str = "a braid structure gives the permutations of its simple elements";

/// With fewer positions, all round curves are found within a millisecond, without the budget.
const CHECKED_POSITIONS: usize = 1024;

/// The positions of the strands of Δᵖ·x₁⋯xₗ after Δᵖ and after each factor. A strand is named by
/// the position at which it starts.
pub(super) struct Strands {
    inf: i64,
    count: usize,
    levels: usize,
    positions: Vec<u16>,
}

impl Strands {
    pub(super) fn new<G: BraidStructure>(g: &G, x: &Element<G>) -> Self {
        let count = g.strands();
        let levels = x.canonical_length() + 1;
        let mut positions = vec![0; count * levels];
        let mut now = Vec::from_iter(0..count as u32);
        if x.inf() & 1 == 1 {
            now.reverse();
        }
        for level in 0..levels {
            for strand in 0..count {
                positions[strand * levels + level] = now[strand] as u16;
            }
            if let Some(s) = x.factors().get(level) {
                g.permute(s, &mut now);
            }
        }
        Self { inf: x.inf(), count, levels, positions }
    }

    pub(super) fn count(&self) -> usize {
        self.count
    }

    pub(super) fn path(&self, strand: usize) -> &[u16] {
        &self.positions[strand * self.levels..][..self.levels]
    }

    pub(super) fn end(&self, strand: usize) -> usize {
        self.path(strand)[self.levels - 1].into()
    }

    /// The braid that is left when all other strands are erased. `h` has as many as are `kept`.
    pub(super) fn keep<G: BraidStructure>(&self, h: &G, kept: &[usize]) -> Result<Element<G>> {
        if kept.len() == 1 {
            return Ok(Element::identity());
        }
        let mut simples = Vec::new();
        self.factors_among(kept, &mut |images| h.simple(images).map(|s| simples.push(s)))?;
        Ok(Element::from_simples(h, self.inf, &simples))
    }

    /// Visits the permutation of the `kept` strands in each factor in which some of them cross.
    fn factors_among(
        &self,
        kept: &[usize],
        visit: &mut dyn FnMut(&[u32]) -> Result<()>,
    ) -> Result<()> {
        // The strands from left to right, each with its rank before the factor.
        let mut order: Vec<(usize, usize)> = kept.iter().map(|&strand| (strand, 0)).collect();
        let mut images = vec![0; kept.len()];
        for level in 0..self.levels {
            order.sort_by_key(|&(strand, _)| self.path(strand)[level]);
            for (after, (_, rank)) in order.iter_mut().enumerate() {
                images[*rank] = after as u32;
                *rank = after;
            }
            if level > 0 && !images.is_sorted() {
                visit(&images)?;
            }
        }
        Ok(())
    }

    /// The image of a round curve if it is round: as for [`Self::round_curves`], if the strands
    /// inside stay together.
    pub(super) fn round_image(&self, curve: &Range<usize>) -> Option<Range<usize>> {
        let mut image = curve.clone();
        for level in 0..self.levels {
            let positions = curve.clone().map(|strand| usize::from(self.path(strand)[level]));
            image = positions.clone().min()?..positions.max()? + 1;
            if image.len() != curve.len() {
                return None;
            }
        }
        Some(image)
    }

    /// The round curves that stay round under all powers of the braid, in order.
    ///
    /// If a braid takes a round curve to a round one, so does each prefix of its normal form
    /// (Benardete, Gutiérrez and Nitecki). A simple braid does so if it takes the punctures inside
    /// to neighbours. So it is enough to see whether those strands stay together.
    pub(super) fn round_curves(&self, budget: &Budget) -> Result<Vec<Range<usize>>> {
        // The start, the end, and the start of the image; `GONE` once the orbit is known to fail.
        const GONE: u16 = u16::MAX;
        let mut curves: Vec<[u16; 3]> = Vec::new();
        let mut bounds: Vec<(u16, u16)> = Vec::with_capacity(self.levels);
        for start in 0..self.count - 1 {
            bounds.clear();
            bounds.extend(self.path(start).iter().map(|&position| (position, position)));
            for last in start + 1..self.count {
                let mut span = 0;
                for ((low, high), &position) in bounds.iter_mut().zip(self.path(last)) {
                    *low = position.min(*low);
                    *high = position.max(*high);
                    span = span.max(*high - *low);
                }
                // No curve from `start` on is this wide, as none holds all the punctures.
                if usize::from(span) > (self.count - 2).min(self.count - 1 - start) {
                    break;
                }
                if usize::from(span) == last - start {
                    curves.push([start as u16, last as u16 + 1, bounds[self.levels - 1].0]);
                }
            }
            if self.count * self.levels >= CHECKED_POSITIONS {
                // Each curve is returned as a range, which is some three times as large.
                budget.check(0, 4 * size_of_val(&curves[..]) as u64)?;
            }
        }
        // The map on curves is injective, so a walk comes back or falls off.
        let mut periodic = vec![false; curves.len()];
        let mut walk = Vec::new();
        for first in 0..curves.len() {
            let mut at = Some(first);
            while let Some(index) = at.filter(|&index| curves[index][2] != GONE) {
                let [start, end, image] = curves[index];
                curves[index][2] = GONE;
                walk.push(index);
                at = curves
                    .binary_search_by_key(&[image, image + end - start], |c| [c[0], c[1]])
                    .ok();
            }
            for index in walk.drain(..) {
                periodic[index] = at == Some(first);
            }
        }
        let curves = curves.iter().zip(periodic).filter(|(_, periodic)| *periodic);
        Ok(curves.map(|(curve, _)| curve[0].into()..curve[1].into()).collect())
    }

    /// One pair of strands for each orbit of pairs that, under all powers of the braid, cross in
    /// every factor (if `crossing`) or in none.
    pub(super) fn steady_pairs(&self, crossing: bool) -> impl Iterator<Item = (usize, usize)> {
        let steady = move |(p, q): (usize, usize)| {
            let (p, q) = (self.path(p), self.path(q));
            (1..p.len()).all(|i| ((p[i - 1] < q[i - 1]) != (p[i] < q[i])) == crossing)
        };
        let pairs = (0..self.count).flat_map(|p| (p + 1..self.count).map(move |q| (p, q)));
        pairs.filter(move |&first| {
            steady(first) && self.orbit(first).skip(1).all(|pair| pair > first && steady(pair))
        })
    }

    /// The orbit of a sorted pair of strands.
    pub(super) fn orbit(&self, first: (usize, usize)) -> impl Iterator<Item = (usize, usize)> {
        std::iter::successors(Some(first), move |&(p, q)| {
            let (p, q) = (self.end(p), self.end(q));
            Some((p.min(q), p.max(q))).filter(|&pair| pair != first)
        })
    }
}

/// Those of the round curves that no other crosses. A curve of the canonical reduction system
/// crosses no curve with a finite orbit, so none of these is lost.
pub(super) fn uncrossed(curves: &[Range<usize>], strands: usize) -> Vec<Range<usize>> {
    if curves.is_empty() {
        return Vec::new();
    }
    let mut farthest_end = vec![0; strands];
    let mut earliest_start = vec![strands; strands + 1];
    for curve in curves {
        farthest_end[curve.start] = curve.end.max(farthest_end[curve.start]);
        earliest_start[curve.end] = curve.start.min(earliest_start[curve.end]);
    }
    let uncrossed = |curve: &&Range<usize>| {
        (curve.start + 1..curve.end)
            .all(|gap| farthest_end[gap] <= curve.end && earliest_start[gap] >= curve.start)
    };
    curves.iter().filter(uncrossed).cloned().collect()
}

/// Of nested or disjoint round curves, those that lie in no other, from left to right.
pub(super) fn outermost(mut curves: Vec<Range<usize>>) -> Vec<Range<usize>> {
    sort_curves(&mut curves, |curve| curve);
    curves.dedup_by(|inner, outer| inner.end <= outer.end);
    curves
}

/// Sorts from left to right, with each curve before those inside it.
pub(super) fn sort_curves<T>(curves: &mut [T], punctures: impl Fn(&T) -> &Range<usize>) {
    sort_by_key(curves, |curve| {
        let Range { start, end } = *punctures(curve);
        ((start as u128) << u64::BITS) + (usize::MAX - end) as u128
    });
}
