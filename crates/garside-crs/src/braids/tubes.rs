//! Splits a braid along round curves into a tubular braid and interior braids, and back.

use std::ops::Range;

use garside_core::support::cycles;
use garside_core::{BraidStructure, Element, Product, Result};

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
        let (mut fibres, mut interiors) = (Vec::new(), Vec::new());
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
        let (fibre, mut product) = (&self.fibres[orbit[0]], Product::default());
        orbit.iter().for_each(|&tube| product.mul(fibre, &self.interiors[tube]));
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
        starts_after(&Vec::from_iter(self.fibres.iter().map(G::strands)), images)
    }

    /// The braid with these parts, whose tubes start as those of `self` do.
    pub(super) fn assemble(
        &self,
        g: &G,
        tubular: &Element<G>,
        interiors: &[Element<G>],
    ) -> Result<Element<G>> {
        let mut product = Product::default();
        // The interiors side by side, each padded with its Δ at the front and 1 at the back.
        let parts = || self.fibres.iter().zip(interiors);
        let wide = || parts().filter(|(fibre, _)| fibre.strands() > 1).map(|(_, x)| x);
        let inf = wide().map(Element::inf).min().unwrap_or(0).min(0);
        let layer = |level: i64| {
            let mut all = Vec::with_capacity(g.strands());
            for (fibre, x) in parts() {
                let (start, end) = (all.len() as u32, (all.len() + fibre.strands()) as u32);
                match usize::try_from(level - x.inf()).map(|index| x.factors().get(index)) {
                    Err(_) => all.extend((start..end).rev()),
                    Ok(Some(s)) => all.extend(images(fibre, s).iter().map(|image| start + image)),
                    Ok(None) => all.extend(start..end),
                }
            }
            g.simple(&all)
        };
        let deltas = layer(inf - 1)?;
        (inf..0).for_each(|_| product.push_inverse(g, &deltas));
        for level in inf..wide().map(Element::sup).max().unwrap_or(0) {
            product.push(g, &layer(level)?);
        }

        let mut widths: Vec<usize> = self.fibres.iter().map(G::strands).collect();
        let delta = self.group.delta();
        for _ in tubular.inf()..0 {
            widths.reverse();
            product.push_inverse(g, &cable(g, &images(&self.group, &delta), &mut widths.clone())?);
        }
        let deltas = std::iter::repeat_n(&delta, tubular.inf().max(0) as usize);
        for s in deltas.chain(tubular.factors()) {
            product.push(g, &cable(g, &images(&self.group, s), &mut widths)?);
        }
        Ok(product.finish(g))
    }
}

/// The given disjoint curves from left to right, and the single punctures between them.
pub(super) fn tubes_within(disc: Range<usize>, curves: &[Range<usize>]) -> Vec<Range<usize>> {
    let (mut tubes, mut at) = (Vec::new(), disc.start);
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
    values.iter().zip(images).for_each(|(value, &image)| moved[image as usize] = value.clone());
    moved
}

fn starts_after(widths: &[usize], images: &[u32]) -> Vec<usize> {
    let advance = |at: &mut usize, width| Some(std::mem::replace(at, *at + width));
    let starts: Vec<usize> = permuted(widths, images).into_iter().scan(0, advance).collect();
    images.iter().map(|&image| starts[image as usize]).collect()
}

/// A simple braid with parallel strands in place of each one. The widths are permuted with it.
fn cable<G: BraidStructure>(g: &G, images: &[u32], widths: &mut Vec<usize>) -> Result<G::Simple> {
    let tubes = starts_after(widths, images).into_iter().zip(widths.iter());
    let all = Vec::from_iter(tubes.flat_map(|(start, width)| start as u32..(start + width) as u32));
    *widths = permuted(widths, images);
    g.simple(&all)
}
