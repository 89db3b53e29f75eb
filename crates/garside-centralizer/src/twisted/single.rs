//! The twisted centralizer of one element.
//!
//! The centralizer of x·t in the extension is the twisted centralizer times ⟨x·t⟩, so the images
//! of its generators in the first factor generate that.

use garside_conj::{Exploration, SetKind};
use garside_core::support::modulo_center;
use garside_core::{Automorphism, Budget, Element, Garside, Result, Twisted};
use garside_graph::LoopImages;

use super::{norm, projected, representative};
use crate::centralizer::carried_back;
use crate::{Options, Route, centralizer_with, small_generating_set};

pub(super) fn centralizer<G: Garside>(
    g: &G,
    f: &Automorphism,
    x: &Element<G>,
    options: &Options,
    budget: &Budget,
) -> Result<(Vec<Element<G>>, Route)> {
    let x = modulo_center(g, x.clone());
    let (summit, c) = representative(g, f, &x, SetKind::SlidingCircuits, budget)?;
    let summit = modulo_center(g, summit);
    let extension = &Twisted::new(g, f, summit.inf());
    let lifted = extension.lift(&summit)?;
    let images = |whole: &[_]| {
        // The projection drops the central powers of t. The norm is the image of the least.
        let mut generators = vec![norm(g, f, &summit)];
        for z in whole {
            generators.push(projected(g, f, &summit, extension.split(z)?));
        }
        if options.raw { Ok(generators) } else { small_generating_set(g, generators, budget) }
    };
    if *options == Options::default()
        && let Some(whole) = by_few_orbits(extension, &lifted, g.tau_order(), budget)?
    {
        // The whole graph has the relations by which a larger set may shrink.
        let generators = images(&whole)?;
        if generators.len() <= 2 {
            return Ok((carried_back(g, generators, &c), Route::Orbits));
        }
    }
    let whole = centralizer_with(extension, &lifted, options, budget)?;
    Ok((carried_back(g, images(whole.generators())?, &c), whole.route()))
}

/// Generators for the centralizer of `y`, if its sliding circuits have no more elements than this
/// many orbits. A generic element has at most one orbit for each power of τ in the base group.
fn by_few_orbits<G: Garside>(
    g: &G,
    y: &Element<G>,
    most: usize,
    budget: &Budget,
) -> Result<Option<Vec<Element<G>>>> {
    if y.canonical_length() < 2 {
        return Ok(None);
    }
    let elements = most.saturating_mul(y.canonical_length()).saturating_mul(g.tau_order());
    let explore = |budget: &Budget| Exploration::of_orbits(g, y, SetKind::SlidingCircuits, budget);
    let Some(orbits) = budget.attempt(elements as u64, explore)? else { return Ok(None) };
    let mut images = LoopImages::new(g, orbits.arrows(), |arrow| orbits.conjugator(g, arrow));
    let mut loops = Vec::new();
    for vertex in 0..orbits.vertex_count() {
        budget.check(orbits.element_count(), images.memory())?;
        loops.extend(carried_back(g, orbits.stabilizer(g, vertex), images.path(vertex)));
    }
    for arrow in orbits.arrows().iter().filter(|arrow| !arrow.in_tree) {
        loops.push(images.image(arrow));
    }
    Ok(Some(carried_back(g, loops, &orbits.root().conjugator)))
}
