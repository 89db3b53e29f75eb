//! Almost round curves whose inner strands do not cross.
//!
//! Such a curve follows arcs between neighbouring inner strands. An arc runs from left to right,
//! and passes in front of or behind each strand in the gap between its ends. In a positive braid
//! the strand that moves right is in front. So a strand that enters the gap from the left is in
//! front of the arc and must leave to the right, and the other way round.

use std::cmp::Ordering;
use std::ops::Range;

use garside_core::{BraidStructure, Budget, Element, Result};
use hashbrown::HashMap;
use petgraph::unionfind::UnionFind;

use super::strands::Strands;

/// Where a strand in the gap is, seen from the arc.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Front,
    Behind,
    /// Behind, as long as nothing forces it to the front.
    Open,
}

/// A curve that becomes round after a simple braid.
pub(super) struct AlmostRound<G: BraidStructure> {
    pub(super) standardizer: G::Simple,
    pub(super) punctures: Range<usize>,
}

/// For a rigid `x`, the arcs with a finite orbit whose ends never cross, joined into curves.
/// `None` if there is no such arc.
///
/// An essential curve of this kind is among those returned: no such arc crosses it, and inside it
/// there is only one arc from left to right between two neighbours.
pub(super) fn almost_round_curves<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Option<Vec<AlmostRound<G>>>> {
    // An odd power of Δ would exchange front and back.
    let strands = Strands::new(g, &x.pow(g, 1 + (x.inf() & 1))?);
    let n = strands.count();
    let mut steps = Vec::new();
    let mut arcs = HashMap::new();
    let mut classes = UnionFind::new(n);
    for pair in strands.steady_pairs(false) {
        if steps.is_empty() {
            steps = factor_images(&strands);
        }
        budget.check(0, (arcs.len() * n) as u64)?;
        for (pair, sides) in strands.orbit(pair).zip(invariant_arc(&strands, &steps, pair)) {
            classes.union(pair.0, pair.1);
            arcs.insert(pair, sides);
        }
    }
    if arcs.is_empty() {
        return Ok(None);
    }
    let mut members = vec![Vec::new(); n];
    for strand in 0..n {
        members[classes.find(strand)].push(strand);
    }
    let mut curves = Vec::new();
    for inner in members.iter().filter(|inner| (2..n).contains(&inner.len())) {
        let chain = inner.windows(2).map(|ends| arcs.get(&(ends[0], ends[1])));
        let Some(chain) = chain.collect::<Option<Vec<_>>>() else { continue };
        let images = standardizer(n, inner, &chain);
        let start = images[inner[0]] as usize;
        curves.push(AlmostRound {
            standardizer: g.simple(&images)?,
            punctures: start..start + inner.len(),
        });
    }
    Ok(Some(curves))
}

/// The permutation that makes a chain of arcs between the `inner` strands straight: strands in
/// front of it leave to the right, and those behind it to the left.
fn standardizer(strands: usize, inner: &[usize], chain: &[&Vec<Side>]) -> Vec<u32> {
    // Where each strand goes, compared with the inner ones.
    let mut places = Vec::from_iter((0..strands).map(|strand| strand.cmp(&inner[0])));
    for (sides, ends) in chain.iter().zip(inner.windows(2)) {
        for (place, &side) in places[ends[0] + 1..].iter_mut().zip(*sides) {
            *place = if side == Side::Front { Ordering::Greater } else { Ordering::Less };
        }
        places[ends[1]] = Ordering::Equal;
    }
    let in_place =
        |place| (0..strands).filter(|&strand| places[strand] == place).collect::<Vec<_>>();
    let order = [Ordering::Less, Ordering::Equal, Ordering::Greater].map(in_place).concat();
    let mut images = vec![0; strands];
    for (strand, image) in order.into_iter().zip(0..) {
        images[strand] = image;
    }
    images
}

/// The permutations of the factors, one after the other.
fn factor_images(strands: &Strands) -> Vec<u16> {
    let n = strands.count();
    let mut steps = vec![0; n * (strands.path(0).len() - 1)];
    for strand in 0..n {
        for (images, step) in steps.chunks_exact_mut(n).zip(strands.path(strand).windows(2)) {
            images[usize::from(step[0])] = step[1];
        }
    }
    steps
}

/// The sides of an invariant arc between each pair in the orbit of `first`, or nothing.
///
/// Each pass round the orbit only moves strands to the front that every such arc has there. So
/// the passes settle on an arc, unless there is none.
fn invariant_arc(strands: &Strands, steps: &[u16], first: (usize, usize)) -> Vec<Vec<Side>> {
    let mut sides = vec![Side::Open; first.1 - first.0 - 1];
    let mut scratch = Vec::new();
    loop {
        let mut arcs = Vec::new();
        let mut valid = true;
        for (mut left, _) in strands.orbit(first) {
            arcs.push(sides.clone());
            for images in steps.chunks_exact(strands.count()) {
                let Some(kept) = push_arc(images, left, &sides, &mut scratch) else {
                    return Vec::new();
                };
                valid &= kept;
                std::mem::swap(&mut sides, &mut scratch);
                left = images[left].into();
            }
        }
        if sides == arcs[0] {
            return if valid { arcs } else { Vec::new() };
        }
    }
}

/// Takes the arc that starts at `left` through a simple braid. Returns whether all `Open` strands
/// could stay behind, or `None` if the image doubles back whatever they do.
fn push_arc(images: &[u16], left: usize, sides: &[Side], next: &mut Vec<Side>) -> Option<bool> {
    let right = left + sides.len() + 1;
    let (low, high) = (images[left], images[right]);
    next.clear();
    next.resize(usize::from(high - low - 1), Side::Open);
    let mut place = |image: u16, side| {
        if low < image && image < high {
            next[usize::from(image - low - 1)] = side;
        }
    };
    for &image in &images[..left] {
        place(image, Side::Front);
    }
    for &image in &images[right + 1..] {
        place(image, Side::Behind);
    }
    // A strand that passes the right end, or a strand in front, is in front itself.
    let mut barrier = high;
    let mut kept = true;
    for (&side, &image) in sides.iter().zip(&images[left + 1..right]).rev() {
        let front = side == Side::Front || image > barrier;
        if front && (side == Side::Behind || image < low) {
            return None;
        }
        if front {
            barrier = barrier.min(image);
            kept &= side == Side::Front;
        }
        place(image, if front { Side::Front } else { side });
    }
    Some(kept)
}
