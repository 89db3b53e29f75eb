//! Roots of braids through their components.
//!
//! A root has the same canonical reduction system as its power. So its tubular braid is a root of
//! the tubular braid that keeps the colours. An orbit of m tubes falls into d = gcd(m, k) orbits
//! of the k-th power, each of which holds the power k/d of what it held.

use garside_centralizer::root_without_search;
use garside_core::support::{cycles, greatest_root_degree};
use garside_core::{BraidStructure, Budget, Element, Error, MAX_EXPONENT, Result};
use num_integer::Integer;

use super::regular::{Colour, Regular};
use super::rotation::unit_word;
use super::search::{Shape, shape};
use super::strands::permutation;
use super::tubes::Tubes;
use super::{conjugator, pseudo_anosov};
use crate::order::untwisted;

/// A braid r with rᵏ = `x` for k = `degree`, or `None` if there is none.
///
/// Only pseudo-Anosov components need a search. Their roots are read off their centralizers.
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
        return root_without_search(g, x, degree, budget).map(Option::flatten);
    }
    if degree < 0 {
        return root(g, &x.inverse(g), -degree, budget);
    }
    let sum = x.exponent_sum(g).unwrap_or_default();
    if sum % i128::from(degree) != 0 {
        return Ok(None);
    }
    let candidate = match shape(g, x, budget)? {
        Shape::PseudoAnosov => return pseudo_anosov::root(g, x, degree, budget),
        Shape::Periodic => rotations(g, sum / i128::from(degree)).next().transpose()?,
        shape => reducible(g, x, shape, degree, budget)?,
    };
    let Some(r) = candidate else { return Ok(None) };
    let c = conjugator(g, &r.pow(g, degree)?, x, budget)?;
    let c = c.ok_or_else(|| Error::internal("the power of a root has other components"))?;
    Ok(Some(r.conjugate(g, &c)))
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
    // Assembling a braid spells its power of Δ. So the full twists that have an evident root are
    // set aside, and the others go to the components as mere exponents.
    let (evident, twists) = (x.inf() >> 1).div_rem(&degree);
    let mut palette = Vec::new();
    let Regular { conjugator, tubes, periodic, mut colours } =
        Regular::new(g, &untwisted(g, x), shape, &mut palette, budget)?;
    let outside = tubes.tubular.shifted(&tubes.group, 2 * twists);
    let Some(tubular) = root(&tubes.group, &outside, degree, budget)? else { return Ok(None) };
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
        let fibre = &fibres[orbit[0]];
        if fibre.strands() == 1 {
            continue;
        }
        let pieces = degree.gcd(&(orbit.len() as i64));
        // Each step of the orbit under x adds the full twists to the braid of first return.
        let gathered = (2 * twists).saturating_mul(orbit.len() as i64 / pieces);
        if gathered.unsigned_abs() > MAX_EXPONENT as u64 {
            return Err(Error::limit(format!("the power of Δ exceeds {MAX_EXPONENT}")));
        }
        let inside = braid.clone().shifted(fibre, gathered);
        let Some(found) = root(fibre, &inside, degree / pieces, budget)? else { return Ok(None) };
        interiors[orbit[0]] = found;
    }
    let parts = Tubes { group: tubes.group, tubular, fibres, interiors, orbits };
    let r = parts.assemble(g, &parts.tubular, &parts.interiors)?.shifted(g, 2 * evident);
    // Back on the curves of x, the power is mostly x itself, which spares a conjugacy search.
    Ok(Some(r.conjugate(g, &conjugator.inverse(g))))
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
        for (&place, &tube) in orbit.iter().zip(group) {
            places[place] = tube;
        }
    }
    Some(places)
}
