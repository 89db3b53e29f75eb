//! Roots of braids through their components.
//!
//! A root has the same canonical reduction system as its power. So its tubular braid is a root of
//! the tubular braid that keeps the colours. An orbit of m tubes falls into d = gcd(m, k) orbits
//! of the k-th power, each of which holds the power k/d of what it held.

use garside_core::support::{cycles, greatest_root_degree};
use garside_core::{BraidStructure, Budget, Element, Result};
use num_integer::Integer;

use super::conjugator;
use super::regular::{Colour, Regular};
use super::rotation::unit_word;
use super::search::{Shape, rigid_power, shape};
use super::strands::permutation;
use super::tubes::Tubes;

/// A braid r with rᵏ = `x` for k = `degree`, or `None` if there is none.
///
/// Only pseudo-Anosov components need a search, for which [`garside_centralizer::root`] reads the
/// root off the centralizer.
///
/// # Errors
/// If `degree` is 0, or the budget runs out.
pub fn root<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    degree: i64,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    if matches!(degree, -1..=1 | i64::MIN) || x.is_identity() {
        return garside_centralizer::root(g, x, degree, budget);
    }
    if degree < 0 {
        return root(g, &x.inverse(g), -degree, budget);
    }
    let sum = x.exponent_sum(g).unwrap_or_default();
    if sum % i128::from(degree) != 0 {
        return Ok(None);
    }
    let candidate = match shape(g, x, budget)? {
        Shape::PseudoAnosov => return pseudo_anosov(g, x, degree, budget),
        Shape::Periodic => rotations(g, sum / i128::from(degree)).next().transpose()?,
        shape => reducible(g, x, shape, degree, budget)?,
    };
    let Some(r) = candidate else { return Ok(None) };
    let c = conjugator(g, &r.pow(g, degree)?, x, budget)?;
    Ok(Some(r.conjugate(g, &c.expect("the power has the components of x"))))
}

/// Roots of pseudo-Anosov braids are unique, so a rigid power with two factors has the same ones.
fn pseudo_anosov<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    degree: i64,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    let (x, twists) = without_twists(g, x, degree);
    let (found, exponent) = rigid_power(g, &x, budget)?.expect("x is pseudo-Anosov");
    let exponent = exponent * if found.element.canonical_length() < 2 { 2 } else { 1 };
    let power = found.element.pow(g, exponent)?;
    let r = garside_centralizer::root(g, &power, degree.saturating_mul(exponent), budget)?;
    Ok(r.map(|r| r.conjugate(g, &found.conjugator.inverse(g)).shifted(g, twists)))
}

/// `x` without the full twists that have an evident root, and the power of Δ of that root.
fn without_twists<G: BraidStructure>(g: &G, x: &Element<G>, degree: i64) -> (Element<G>, i64) {
    let twists = x.inf() / degree / 2 * 2;
    (x.clone().shifted(g, -twists * degree), twists)
}

/// The powers of δ = σₙ₋₁⋯σ₁ and of ε = δσ₁ with this exponent sum. Each periodic braid is
/// conjugate to one of them, and its exponent sum fixes its class.
fn rotations<G: BraidStructure>(g: &G, sum: i128) -> impl Iterator<Item = Result<Element<G>>> {
    let n = g.strands() as i128;
    [n - 1, n].into_iter().filter(move |letters| sum % letters == 0).map(move |letters| {
        let unit = unit_word(g.strands(), usize::from(letters == n));
        let (twists, rest) = (sum / letters).div_mod_floor(&(n * (n - 1) / letters));
        Ok(Element::from_word(g, &unit)?.pow(g, rest as i64)?.shifted(g, 2 * twists as i64))
    })
}

/// A braid whose power is conjugate to `x`.
fn reducible<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    shape: Shape<G>,
    degree: i64,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    if degree as u64 > greatest_root_degree(g, x) {
        return Ok(None);
    }
    let (x, twists) = without_twists(g, x, degree);
    budget.check(0, x.inf().unsigned_abs().saturating_mul(g.simple_bytes() as u64))?;
    let mut palette = Vec::new();
    let Regular { tubes, periodic, mut colours, .. } =
        Regular::new(g, &x, shape, &mut palette, budget)?;
    let Some(tubular) = root(&tubes.group, &tubes.tubular, degree, budget)? else {
        return Ok(None);
    };
    let orbits = cycles(&permutation(&tubes.group, &tubular));
    let mut fibres = tubes.fibres;
    if periodic {
        // What commutes with a rotation can arrange its colours at will.
        let Some(places) = arrangement(&colours, &orbits) else { return Ok(None) };
        fibres = places.iter().map(|&tube| fibres[tube].clone()).collect();
        colours = places.iter().map(|&tube| colours[tube]).collect();
    }
    let mut interiors = vec![Element::identity(); fibres.len()];
    for orbit in &orbits {
        let Colour { braid, .. } = &palette[colours[orbit[0]]];
        if orbit.iter().any(|&tube| colours[tube] != colours[orbit[0]]) {
            return Ok(None);
        }
        let inner = degree / degree.gcd(&(orbit.len() as i64));
        let Some(found) = root(&fibres[orbit[0]], braid, inner, budget)? else { return Ok(None) };
        interiors[orbit[0]] = found;
    }
    let parts = Tubes { group: tubes.group, tubular, fibres, interiors, orbits };
    Ok(Some(parts.assemble(g, &parts.tubular, &parts.interiors)?.shifted(g, twists)))
}

/// For each place in the orbits of a rotation, the tube to put there so that each orbit has one
/// colour. All orbits are equally long, but for the axis, which takes the colour that is left over.
fn arrangement(colours: &[usize], orbits: &[Vec<usize>]) -> Option<Vec<usize>> {
    let order = orbits.iter().map(Vec::len).max()?;
    let mut tubes = Vec::from_iter(0..colours.len());
    tubes.sort_by_key(|&tube| colours[tube]);
    let groups =
        tubes.chunk_by(|&a, &b| colours[a] == colours[b]).flat_map(|same| same.chunks(order));
    let (mut full, mut short): (Vec<_>, Vec<_>) = groups.partition(|group| group.len() == order);
    let mut places = vec![0; colours.len()];
    for orbit in orbits {
        let group = if orbit.len() == order { full.pop() } else { short.pop() };
        let group = group.filter(|group| group.len() == orbit.len())?;
        orbit.iter().zip(group).for_each(|(&place, &tube)| places[place] = tube);
    }
    Some(places)
}
