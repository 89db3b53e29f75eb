//! The parabolic closure of an element.

use garside_core::support::bytes;
use garside_core::{ArtinTits, Budget, Element, Result};

use crate::parabolic::{garside_element, support};
use crate::{Parabolic, diagram};

/// The least parabolic subgroup that holds `x`. The group need not be irreducible.
///
/// The *swap* takes a reduced fraction a⁻¹·b to its conjugate b·a⁻¹. An element to which swaps
/// return has a standard closure, which its letters generate (González-Meneses and Marin).
///
/// # Errors
/// If the budget runs out. Each swap counts as a vertex.
pub fn parabolic_closure<G: ArtinTits>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<Parabolic<G>> {
    let (mut atoms, back) = recurrent(g, x.clone(), budget)?;
    atoms.sort_unstable();
    Ok(Parabolic::generated_by(g, atoms).conjugate(g, &back))
}

/// The support of a recurrent conjugate of `x`, and the element that conjugates that back to `x`.
/// The element lies in the subgroup that the support of `x` generates.
fn recurrent<G: ArtinTits>(
    g: &G,
    mut x: Element<G>,
    budget: &Budget,
) -> Result<(Vec<usize>, Element<G>)> {
    // Brent's cycle search, in runs of doubling length.
    let (mut back, mut run) = (Element::identity(), 1);
    loop {
        let atoms = support(g, &x);
        if x.inf() >= 0 || x.sup() <= 0 {
            return Ok((atoms, back));
        }
        // The cycle of a direct product is the least common multiple of those of its factors.
        if let ref components @ [_, _, ..] = diagram::components(g, &atoms)[..] {
            let mut atoms = Vec::new();
            for component in components {
                let (more, further) = recurrent(g, projection(g, &x, component), budget)?;
                atoms.extend(more);
                back = further.mul(g, &back);
            }
            return Ok((atoms, back));
        }
        let (saved, mut since) = (x.clone(), Element::identity());
        for swaps in run..2 * run {
            budget.check(swaps, bytes(g, &back) + bytes(g, &since))?;
            let (a, b) = x.np_form(g);
            (x, since) = (b.mul(g, &a.inverse(g)), a.mul(g, &since));
            if x == saved {
                return Ok((atoms, back));
            }
        }
        (back, run) = (since.mul(g, &back), 2 * run);
    }
}

/// The factor of `x` in one of several components of its support.
fn projection<G: ArtinTits>(g: &G, x: &Element<G>, component: &[usize]) -> Element<G> {
    let delta = garside_element(g, component);
    let project = |positive: Element<G>| {
        let factors = Vec::from_iter(positive.factors().iter().map(|s| g.meet(s, &delta)));
        Element::from_simples(g, 0, &factors)
    };
    let (a, b) = x.np_form(g);
    project(a).inverse(g).mul(g, &project(b))
}
