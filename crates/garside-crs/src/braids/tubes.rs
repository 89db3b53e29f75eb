//! Splits a braid along round curves into a tubular braid and interior braids, and back.

use std::ops::Range;

use garside_core::support::{cycles, sort_by_key};
use garside_core::{BraidStructure, Budget, Element, Product, Result};

use super::strands::{Strands, images, permutation};

/// A braid that permutes disjoint round curves. Each curve sweeps out a tube, and so does each
/// puncture outside them. A tube is named by the position at which it starts.
pub(super) struct Tubes<G: BraidStructure> {
    /// The group with a strand for each tube.
    pub(super) group: G,
    pub(super) tubular: Element<G>,
    /// The group of the strands inside each tube.
    pub(super) fibres: Vec<G>,
    pub(super) interiors: Vec<Element<G>>,
    /// The cycles of the tubular braid.
    pub(super) orbits: Vec<Vec<usize>>,
}

impl<G: BraidStructure> Tubes<G> {
    pub(super) fn new(g: &G, x: &Element<G>, curves: &[Range<usize>]) -> Result<Self> {
        let strands = Strands::new(g, x);
        let tubes = tubes_within(0..g.strands(), curves);
        let group = g.with_strands(tubes.len())?;
        let tubular = strands.keep(&group, &Vec::from_iter(tubes.iter().map(|tube| tube.start)))?;
        let mut fibres = Vec::new();
        let mut interiors = Vec::new();
        for tube in tubes {
            let fibre = g.with_strands(tube.len())?;
            interiors.push(strands.keep(&fibre, &Vec::from_iter(tube))?);
            fibres.push(fibre);
        }
        let orbits = cycles(&permutation(&group, &tubular));
        Ok(Self { group, tubular, fibres, interiors, orbits })
    }

    /// The braid inside the first tube of an orbit, until it comes back.
    pub(super) fn first_return(&self, orbit: &[usize]) -> Element<G> {
        let fibre = &self.fibres[orbit[0]];
        let mut product = Product::default();
        for &tube in orbit {
            product.mul(fibre, &self.interiors[tube]);
        }
        product.finish(fibre)
    }

    /// Carries a conjugator from the first tube of an orbit to the others, so that the conjugate
    /// has a trivial interior braid in all tubes but the last.
    pub(super) fn spread(&self, orbit: &[usize], first: Element<G>, frames: &mut [Element<G>]) {
        let fibre = &self.fibres[orbit[0]];
        frames[orbit[0]] = first;
        for step in orbit.windows(2) {
            frames[step[1]] = self.interiors[step[0]].inverse(fibre).mul(fibre, &frames[step[0]]);
        }
    }

    /// A trivial braid for each tube.
    pub(super) fn trivial(&self) -> Vec<Element<G>> {
        vec![Element::identity(); self.fibres.len()]
    }

    /// The position of the first strand of each tube, after the tubes are permuted.
    pub(super) fn starts_after(&self, images: &[u32]) -> Vec<usize> {
        starts_after(&self.widths(), images)
    }

    fn widths(&self) -> Vec<usize> {
        self.fibres.iter().map(G::strands).collect()
    }

    /// The braid with these parts, whose tubes start as those of `self` do.
    pub(super) fn assemble(
        &self,
        g: &G,
        tubular: &Element<G>,
        interiors: &[Element<G>],
    ) -> Result<Element<G>> {
        // A full twist is one of the tubes and one inside each, so those of `tubular` cost nothing.
        let twists = tubular.inf() & !1;
        let mut product = self.side_by_side(g, interiors, twists)?;
        let mut widths = self.widths();
        let delta = (tubular.inf() != twists).then(|| self.group.delta());
        for s in delta.iter().chain(tubular.factors()) {
            product.push(g, &g.simple(&cable(&images(&self.group, s), &mut widths))?);
        }
        Ok(product.finish(g).shifted(g, twists))
    }

    /// The interior braids next to each other, each times its own Δ to the power −`twists`.
    fn side_by_side(&self, g: &G, interiors: &[Element<G>], twists: i64) -> Result<Product<G>> {
        let parts = || self.fibres.iter().zip(interiors);
        let wide = || parts().filter(|(fibre, _)| fibre.strands() > 1).map(|(_, x)| x);
        let inf = wide().map(Element::inf).fold(twists, i64::min);
        let sup = wide().map(Element::sup).fold(twists, i64::max);
        // Twists in which the parts differ are not central, and each takes two factors.
        Budget::current().check(0, sup.abs_diff(inf).saturating_mul(g.simple_bytes() as u64))?;
        // Each normal form is padded with its Δ at the front and 1 at the back.
        let layer = |level: i64| {
            let mut all = Vec::with_capacity(g.strands());
            for (fibre, x) in parts() {
                let start = all.len() as u32;
                let tube = start..start + fibre.strands() as u32;
                if level < x.inf() {
                    all.extend(tube.rev());
                } else if let Some(s) = x.factors().get((level - x.inf()) as usize) {
                    all.extend(images(fibre, s).iter().map(|image| start + image));
                } else {
                    all.extend(tube);
                }
            }
            g.simple(&all)
        };
        let mut product = Product::default();
        let deltas = layer(inf - 1)?;
        for _ in inf..twists {
            product.push_inverse(g, &deltas);
        }
        for level in inf..sup {
            product.push(g, &layer(level)?);
        }
        Ok(product)
    }
}

/// A short conjugator that makes the same curves round as `c` does, and where it puts each.
///
/// It is `c` without the braids within the tubes, and without that of their middle strands. That
/// depends on the curves alone. If some short word makes them round, it is about as short, which
/// the least positive conjugator is not.
pub(super) fn straightened<G: BraidStructure>(
    g: &G,
    c: &Element<G>,
    curves: &[Range<usize>],
) -> Result<(Element<G>, Vec<Range<usize>>)> {
    if c.is_identity() {
        return Ok((c.clone(), curves.to_vec()));
    }
    let back = c.inverse(g);
    let strands = Strands::new(g, &back);
    let tubes = Tubes::new(g, &back, curves)?;
    let round = tubes_within(0..g.strands(), curves);
    let middles = Vec::from_iter(round.iter().map(|tube| middle(&strands, tube)));
    let tubular = strands.keep(&tubes.group, &middles)?;
    let conjugator = c.mul(g, &tubes.assemble(g, &tubular, &tubes.interiors)?);
    let mut curves = Vec::new();
    for (start, tube) in tubes.starts_after(&permutation(&tubes.group, &tubular)).iter().zip(round)
    {
        if tube.len() > 1 {
            curves.push(*start..start + tube.len());
        }
    }
    Ok((conjugator, curves))
}

/// The strand of a tube that ends in the middle of the others.
fn middle(strands: &Strands, tube: &Range<usize>) -> usize {
    let mut inside = Vec::from_iter(tube.clone());
    sort_by_key(&mut inside, |&strand| strands.end(strand) as u128);
    inside[inside.len() / 2]
}

/// The given disjoint curves from left to right, and the single punctures between them.
pub(super) fn tubes_within(disc: Range<usize>, curves: &[Range<usize>]) -> Vec<Range<usize>> {
    let mut tubes = Vec::new();
    let mut at = disc.start;
    for curve in curves {
        tubes.extend((at..curve.start).map(|i| i..i + 1).chain([curve.clone()]));
        at = curve.end;
    }
    tubes.extend((at..disc.end).map(|i| i..i + 1));
    tubes
}

/// Moves entry i to `images[i]`.
pub(super) fn permuted<T: Clone>(values: &[T], images: &[u32]) -> Vec<T> {
    let mut moved = values.to_vec();
    for (value, &image) in values.iter().zip(images) {
        moved[image as usize] = value.clone();
    }
    moved
}

fn starts_after(widths: &[usize], images: &[u32]) -> Vec<usize> {
    let mut starts = Vec::new();
    let mut at = 0;
    for width in permuted(widths, images) {
        starts.push(at);
        at += width;
    }
    images.iter().map(|&image| starts[image as usize]).collect()
}

/// A permutation with parallel strands in place of each one. The widths are permuted with it.
fn cable(images: &[u32], widths: &mut Vec<usize>) -> Vec<u32> {
    let tubes = starts_after(widths, images).into_iter().zip(widths.iter());
    let all = Vec::from_iter(tubes.flat_map(|(start, width)| start as u32..(start + width) as u32));
    *widths = permuted(widths, images);
    all
}
