//! Invariants by which braids are sorted into conjugacy classes.
//!
//! The class of a periodic braid is known by its exponent sum, and that of a pseudo-Anosov braid by
//! its exponent sum and its veering triangulation. The key of any braid is the tree of the classes
//! of its components. It leaves open only where the tubes lie in a pseudo-Anosov component, since
//! what commutes with a rotation can arrange its orbits at will.

use garside_centralizer::solver::ClassKey;
use garside_core::{BraidStructure, Budget, Element, Result};

use super::pseudo_anosov::Tracker;
use super::search::track_of;
use super::{Curve, decomposition};
use crate::NielsenThurstonType;

/// Numbers that conjugate braids share. No sliding circuits are listed for them.
pub(super) fn class_key<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<ClassKey> {
    // The exponent sum, unlike inf, takes the same full twists off all members of a class.
    let twist = (g.strands() * (g.strands() - 1)).max(1) as i128;
    let twists = (x.exponent_sum(g).unwrap_or_default() / twist) as i64;
    let x = x.clone().shifted(g, -2 * twists);
    let sum = |g: &G, x: &Element<G>| x.exponent_sum(g).unwrap_or_default() as i64;
    if let Some(track) = track_of(g, &x, budget)? {
        return Ok(ClassKey::complete(
            [&[0, twists, sum(g, &x)], track.cycle.key(budget)?].concat(),
        ));
    }

    let parts = decomposition(g, &x, budget)?;
    let mut nodes = Vec::new();
    let mut is_complete = true;
    for part in parts.components() {
        let mut node = vec![part.curves.len() as i64, part.tubes.len() as i64];
        node.push(sum(&part.group, &part.braid));
        if part.kind == NielsenThurstonType::PseudoAnosov {
            let track = Tracker::new(&part.group, &part.braid, budget)?.finish(budget)?;
            node.extend(track.cycle.key(budget)?);
            is_complete &= part.tubes.iter().all(|tube| tube.len() == 1);
        }
        nodes.push(node);
    }
    let numbers = [vec![1, twists], tree(nodes, parts.curves())].concat();
    Ok(if is_complete { ClassKey::complete(numbers) } else { ClassKey::partial(numbers) })
}

/// Writes the tree of the components so that it can be read back, whatever their order: a node
/// is its own length, its own numbers, the number of its children, and those in ascending order.
fn tree(nodes: Vec<Vec<i64>>, curves: &[Curve]) -> Vec<i64> {
    let mut parents = vec![0; nodes.len()];
    for curve in curves {
        parents[curve.component] = curve.parent.map_or(0, |parent| curves[parent].component);
    }
    let mut children: Vec<Vec<Vec<i64>>> = vec![Vec::new(); nodes.len()];
    let mut written = Vec::new();
    // A component comes after the one around it, and the outermost is the first.
    for (index, node) in nodes.into_iter().enumerate().rev() {
        let inside = std::mem::take(&mut children[index]);
        written =
            [vec![node.len() as i64], node, vec![inside.len() as i64], inside.concat()].concat();
        let siblings = &mut children[parents[index]];
        siblings.insert(siblings.partition_point(|other| *other < written), written.clone());
    }
    written
}
