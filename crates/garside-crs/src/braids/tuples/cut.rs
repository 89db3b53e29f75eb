//! A tuple cut along curves that all its entries permute.
//!
//! Each entry is a tubular braid with an interior braid in each tube. The words that bring a tube
//! back to itself act on its strands, and their Schreier generators are its interior tuple.

use std::ops::Range;

use garside_core::support::bytes;
use garside_core::{BraidStructure, Budget, Element, Result};

use super::tuple::Tuple;
use crate::braids::search::Shape;
use crate::braids::strands::{Strands, outermost, permutation};
use crate::braids::system::essential_curves;
use crate::braids::tubes::{Tubes, straightened, tubes_within};

pub(super) struct Cut<G: BraidStructure> {
    /// Makes the curves round. All else describes the conjugate of the tuple by it.
    pub(super) conjugator: Element<G>,
    /// The parts of each entry.
    pub(super) parts: Vec<Tubes<G>>,
    /// The colour of the first strand in each tube.
    pub(super) first_colours: Vec<usize>,
    /// For each tube that has more than one strand.
    pub(super) interiors: Vec<Option<Interior<G>>>,
}

/// The orbit of a tube and all that happens in it, seen from that tube.
pub(super) struct Interior<G: BraidStructure> {
    /// The tubes in the order in which a breadth-first search reaches them.
    pub(super) orbit: Vec<usize>,
    /// The interior braid along the way to each.
    pub(super) paths: Vec<Element<G>>,
    /// How the entries permute the places in `orbit`, and what the colours of `tuple` stand for.
    pub(super) pattern: Vec<usize>,
    /// The Schreier generators. A strand's colour lists those that it has along the `paths`.
    pub(super) tuple: Tuple<G>,
}

impl<G: BraidStructure> Cut<G> {
    /// Cuts along the outermost curves of the largest family in the canonical reduction system of
    /// `x` that all entries permute, unless that is empty.
    ///
    /// If `x` is a word in the entries, a conjugator takes this family to that of the same word.
    pub(super) fn along(
        tuple: &Tuple<G>,
        x: &Element<G>,
        shape: Shape<G>,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let g = &tuple.group;
        let (c, mut waiting) = essential_curves(g, x, shape, budget)?;
        // Curves round as many punctures lie side by side, and an entry keeps that number.
        let mut family = Vec::new();
        while let Some(width) = waiting.iter().map(Range::len).max() {
            let alike = Vec::from_iter(waiting.extract_if(.., |curve| curve.len() == width));
            for curve in permuted_curves(tuple, &c, &alike, budget)? {
                waiting.retain(|other| !curve.contains(&other.start));
                family.push(curve);
            }
        }
        if family.is_empty() {
            return Ok(None);
        }
        let (conjugator, curves) = straightened(g, &c, &outermost(family))?;
        Self::new(tuple, conjugator, &outermost(curves), budget).map(Some)
    }

    fn new(
        tuple: &Tuple<G>,
        conjugator: Element<G>,
        curves: &[Range<usize>],
        budget: &Budget,
    ) -> Result<Self> {
        let g = &tuple.group;
        let mut parts = Vec::new();
        let mut moves = Vec::new();
        for entry in &tuple.entries {
            budget.check(0, 0)?;
            let tubes = Tubes::new(g, &entry.conjugate(g, &conjugator), curves)?;
            moves.push(permutation(&tubes.group, &tubes.tubular));
            parts.push(tubes);
        }
        let colours = tuple.colours_after(&conjugator);
        let tubes = tubes_within(0..g.strands(), curves);
        let contents = Vec::from_iter(tubes.into_iter().map(|tube| &colours[tube]));
        let mut interiors = Vec::new();
        let mut memory = 0;
        for (tube, content) in contents.iter().enumerate() {
            if content.len() == 1 {
                interiors.push(None);
                continue;
            }
            let interior = Interior::new(&parts, &moves, &contents, tube, tuple.depth, budget)?;
            for x in interior.paths.iter().chain(&interior.tuple.entries) {
                memory += bytes(&interior.tuple.group, x);
            }
            memory += 8 * size_of_val(&interior.pattern[..]) as u64;
            budget.check(0, memory)?;
            interiors.push(Some(interior));
        }
        let first_colours = contents.iter().map(|content| content[0]).collect();
        Ok(Self { conjugator, parts, first_colours, interiors })
    }
}

impl<G: BraidStructure> Interior<G> {
    /// `moves` are the permutations of the tubes, and `contents` the colours in each.
    fn new(
        parts: &[Tubes<G>],
        moves: &[Vec<u32>],
        contents: &[&[usize]],
        first: usize,
        depth: usize,
        budget: &Budget,
    ) -> Result<Self> {
        let fibre = &parts[0].fibres[first];
        let (orbit, mut pattern) = orbit_table(moves, first);
        let mut paths = vec![Element::identity()];
        let mut generators = Vec::new();
        for (place, targets) in pattern.chunks(parts.len()).enumerate() {
            budget.check(0, 0)?;
            for (part, &target) in parts.iter().zip(targets) {
                let path = paths[place].mul(fibre, &part.interiors[orbit[place]]);
                match paths.get(target) {
                    Some(known) => generators.push(path.mul(fibre, &known.inverse(fibre))),
                    None => paths.push(path),
                }
            }
        }
        let mut lists = vec![Vec::new(); fibre.strands()];
        for (&tube, path) in orbit.iter().zip(&paths) {
            for (list, end) in lists.iter_mut().zip(permutation(fibre, path)) {
                list.push(contents[tube][end as usize]);
            }
        }
        let (colours, palette) = ranked(&lists);
        pattern.push(orbit.len());
        pattern.extend(palette.concat());
        let tuple = Tuple::new(fibre, generators, colours, depth + 1, budget)?;
        Ok(Self { orbit, paths, pattern, tuple })
    }
}

/// The largest family that all entries permute, among curves side by side that `c` has made round.
fn permuted_curves<G: BraidStructure>(
    tuple: &Tuple<G>,
    c: &Element<G>,
    curves: &[Range<usize>],
    budget: &Budget,
) -> Result<Vec<Range<usize>>> {
    let g = &tuple.group;
    let (short, round) = straightened(g, c, curves)?;
    let mut kept = vec![true; curves.len()];
    let mut maps = Vec::new();
    for entry in &tuple.entries {
        budget.check(0, (maps.len() * size_of_val(curves)) as u64)?;
        maps.push(round_images(&Strands::new(g, &entry.conjugate(g, &short)), &round));
        drop_strays(&maps, &mut kept);
        if !kept.contains(&true) {
            break;
        }
    }
    Ok((0..curves.len()).filter(|&index| kept[index]).map(|index| curves[index].clone()).collect())
}

/// For each round curve, the index of its image if that is among them.
fn round_images(strands: &Strands, curves: &[Range<usize>]) -> Vec<Option<usize>> {
    let index = |image| curves.iter().position(|curve| *curve == image);
    curves.iter().map(|curve| strands.round_image(curve).and_then(index)).collect()
}

/// Drops curves until each of these partial maps permutes those that are kept.
fn drop_strays(maps: &[Vec<Option<usize>>], kept: &mut [bool]) {
    // The earlier maps have been through this, so they matter only once a curve goes.
    let mut unsettled = &maps[maps.len() - 1..];
    let strays = |maps: &[Vec<Option<usize>>], kept: &[bool], curve: usize| {
        kept[curve] && !maps.iter().all(|map| map[curve].is_some_and(|image| kept[image]))
    };
    while let Some(curve) = (0..kept.len()).find(|&curve| strays(unsettled, kept, curve)) {
        kept[curve] = false;
        unsettled = maps;
    }
}

/// The orbit of `first`, breadth first, and for each of its points the place of each image.
pub(super) fn orbit_table(moves: &[Vec<u32>], first: usize) -> (Vec<usize>, Vec<usize>) {
    let mut places = vec![None; moves[0].len()];
    places[first] = Some(0);
    let mut orbit = vec![first];
    let mut table = Vec::new();
    let mut done = 0;
    while let Some(&point) = orbit.get(done) {
        for images in moves {
            let image = images[point] as usize;
            let place = *places[image].get_or_insert(orbit.len());
            if place == orbit.len() {
                orbit.push(image);
            }
            table.push(place);
        }
        done += 1;
    }
    (orbit, table)
}

/// The rank of each list, and the different lists in order.
pub(super) fn ranked(lists: &[Vec<usize>]) -> (Vec<usize>, Vec<Vec<usize>>) {
    let mut palette = lists.to_vec();
    palette.sort_unstable();
    palette.dedup();
    (lists.iter().map(|list| palette.partition_point(|other| other < list)).collect(), palette)
}
