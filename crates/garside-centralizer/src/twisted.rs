//! Twisted conjugacy: the conjugate of x by c is c⁻¹·x·F(c), for an automorphism F.
//!
//! That is the conjugacy of x·t in the Garside group [`Twisted`], where it is solved. If F is τᵏ
//! it is also the conjugacy of x·Δ⁻ᵏ in the group itself, which goes to the given [`Solver`].
//!
//! ```
//! use garside_centralizer::solver::SummitSets;
//! use garside_centralizer::{Options, twisted};
//! use garside_core::{Artin, Automorphism, Budget, Element};
//!
//! let (d4, budget) = (&Artin::new(&"D4".parse()?), &Budget::default());
//! let triality = &Automorphism::new(d4, &[3, 2, 4, 1], budget)?;
//! // The twisted centralizer of 1 is the subgroup that F fixes, an Artin group of type G2.
//! let one = [Element::identity()];
//! let z = twisted::centralizer(&SummitSets, d4, triality, &one, &Options::default(), budget)?;
//! let words: Result<Vec<_>, _> = z.generators().iter().map(|z| z.word(d4)).collect();
//! assert_eq!(words?, [vec![2], vec![1, 3, 4]]);
//! # Ok::<(), garside_core::Error>(())
//! ```

mod cosets;
mod sets;
mod single;

use garside_conj::SetKind;
use garside_core::support::{bytes, modulo_center};
use garside_core::{Automorphism, Budget, Element, Error, Garside, Result, Twisted};

use self::cosets::Cosets;
pub use self::sets::{Arrow, SummitGraph, representative, summit_set, summit_size};
use crate::solver::{self, Solver};
use crate::{Centralizer, Options, centralizer_with, small_generating_set};

/// The twisted conjugate c⁻¹·x·F(c).
pub fn conjugate<G: Garside>(
    g: &G,
    f: &Automorphism,
    x: &Element<G>,
    c: &Element<G>,
) -> Element<G> {
    c.inverse(g).mul(g, x).mul(g, &f.apply(g, c, 1))
}

/// An element c with c⁻¹·xᵢ·F(c) = yᵢ for all i, or `None` if there is none.
///
/// # Errors
/// If the two lists differ in length, or the budget runs out.
pub fn conjugator<G: Garside>(
    solver: &dyn Solver<G>,
    g: &G,
    f: &Automorphism,
    xs: &[Element<G>],
    ys: &[Element<G>],
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    if let Some(power) = f.tau_power() {
        let [xs, ys] = [xs, ys].map(|tuple| untwisted(g, tuple, power));
        return solver::short_solution(solver, g, &xs, &ys, budget);
    }
    if xs.len() != ys.len() {
        let [left, right] = [xs.len(), ys.len()];
        return Err(Error::input(format!("there are {left} elements, and {right} conjugates")));
    }
    if xs == ys {
        return Ok(Some(Element::identity()));
    }
    check_norms(g, f, xs, budget)?;
    // The centre's powers of Δ are fixed by F, so each equation may lose one on both sides.
    let mut sources = Vec::new();
    let mut targets = Vec::new();
    let mut summits = Vec::new();
    for (x, y) in xs.iter().zip(ys) {
        let from = representative(g, f, x, SetKind::SlidingCircuits, budget)?;
        let to = representative(g, f, y, SetKind::SlidingCircuits, budget)?;
        if (from.0.inf(), from.0.sup()) != (to.0.inf(), to.0.sup()) {
            return Ok(None);
        }
        let central = from.0.inf().rem_euclid(g.tau_order() as i64) - from.0.inf();
        sources.push(x.clone().shifted(g, central));
        targets.push(y.clone().shifted(g, central));
        summits.push([from, to].map(|(summit, c)| (summit.shifted(g, central), c)));
    }
    let found = match &summits[..] {
        [[from, to]] => summit_conjugator(g, f, &from.0, &to.0, budget)?
            .map(|c| without_norms(g, f, &sources[0], from.1.mul(g, &c).mul(g, &to.1.inverse(g)))),
        _ => tuple_conjugator(g, f, &sources, &targets, budget)?,
    };
    let Some(c) = found.map(|c| c.reduced_by_center(g)) else { return Ok(None) };
    if sources.iter().zip(&targets).any(|(x, y)| conjugate(g, f, x, &c) != *y) {
        return Err(Error::internal("a twisted conjugator does not conjugate"));
    }
    Ok(Some(c))
}

/// A small generating set for the elements c with c⁻¹·xᵢ·F(c) = xᵢ for all i. The options choose
/// the route for a single element.
///
/// # Errors
/// If the budget runs out.
pub fn centralizer<G: Garside>(
    solver: &dyn Solver<G>,
    g: &G,
    f: &Automorphism,
    xs: &[Element<G>],
    options: &Options,
    budget: &Budget,
) -> Result<Centralizer<G>> {
    let automatic = *options == Options::default();
    if let Some(power) = f.tau_power() {
        return match &untwisted(g, xs, power)[..] {
            [x] if !automatic => centralizer_with(g, x, options, budget),
            xs => solver::common_centralizer(solver, g, xs, budget),
        };
    }
    check_norms(g, f, xs, budget)?;
    let (mut generators, route) = if let [x] = xs {
        single::centralizer(g, f, x, options, budget)?
    } else {
        let xs: Vec<_> = xs.iter().map(|x| modulo_center(g, x.clone())).collect();
        let cosets = Cosets::new(g, f, &xs, budget)?;
        (cosets.kernel, cosets.route)
    };
    generators.retain(|z| !z.is_identity());
    let generators =
        if options.raw { generators } else { small_generating_set(g, generators, budget)? };
    Ok(Centralizer::new(generators, route))
}

/// Each x·Δ⁻ᵏ, for k = `power`.
fn untwisted<G: Garside>(g: &G, tuple: &[Element<G>], power: usize) -> Vec<Element<G>> {
    let delta = Element::delta_power(g, -(power as i64));
    tuple.iter().map(|x| x.mul(g, &delta)).collect()
}

/// A conjugator between two elements of twisted sliding circuits, with the same infimum.
fn summit_conjugator<G: Garside>(
    g: &G,
    f: &Automorphism,
    x: &Element<G>,
    y: &Element<G>,
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    let extension = &Twisted::new(g, f, x.inf());
    let [from, to] = [extension.lift(x)?, extension.lift(y)?];
    let Some(c) = garside_conj::conjugator(extension, &from, &to, budget)? else { return Ok(None) };
    Ok(Some(projected(g, f, x, extension.split(&c)?)))
}

/// The solutions in the extension are a coset of the centralizer, which must meet G.
fn tuple_conjugator<G: Garside>(
    g: &G,
    f: &Automorphism,
    xs: &[Element<G>],
    ys: &[Element<G>],
    budget: &Budget,
) -> Result<Option<Element<G>>> {
    let extension = &Twisted::new(g, f, 0);
    let [from, to] = [lifted(extension, xs)?, lifted(extension, ys)?];
    let Some(c) = crate::tuples::conjugator(extension, &from, &to, budget)? else {
        return Ok(None);
    };
    let (c, turns) = extension.split(&c)?;
    let missing = (-turns).rem_euclid(f.order() as i64);
    if missing == 0 {
        return Ok(Some(c));
    }
    let cosets = Cosets::new(g, f, xs, budget)?;
    Ok(cosets.transversal[missing as usize].as_ref().map(|z| z.mul(g, &f.apply(g, &c, missing))))
}

fn lifted<'a, G: Garside>(
    extension: &Twisted<'a, G>,
    tuple: &[Element<G>],
) -> Result<Vec<Element<Twisted<'a, G>>>> {
    tuple.iter().map(|x| extension.lift(x)).collect()
}

/// The part in G of (x·t)ᵏ·c, for k = `turns`.
fn raised<G: Garside>(
    g: &G,
    f: &Automorphism,
    x: &Element<G>,
    mut c: Element<G>,
    turns: i64,
) -> Element<G> {
    for _ in 0..turns {
        c = x.mul(g, &f.apply(g, &c, 1));
    }
    for _ in turns..0 {
        c = f.apply(g, &x.inverse(g).mul(g, &c), -1);
    }
    c
}

/// The norm x·F(x)·F²(x)⋯, over the powers of F. It lies in the twisted centralizer of x.
fn norm<G: Garside>(g: &G, f: &Automorphism, x: &Element<G>) -> Element<G> {
    raised(g, f, x, Element::identity(), f.order() as i64)
}

/// Answers can be as long as a norm, and F can have a huge order in a product of many groups.
fn check_norms<G: Garside>(
    g: &G,
    f: &Automorphism,
    xs: &[Element<G>],
    budget: &Budget,
) -> Result<()> {
    let longest = xs.iter().map(|x| bytes(g, x)).max().unwrap_or(0);
    budget.check(0, longest.saturating_mul(f.order() as u64))
}

/// An element of G that conjugates x·t as c·tᵏ does: the central powers of t are dropped, and the
/// nearest power of x·t cancels the rest.
fn projected<G: Garside>(
    g: &G,
    f: &Automorphism,
    x: &Element<G>,
    (c, turns): (Element<G>, i64),
) -> Element<G> {
    let order = f.order() as i64;
    let missing = (-turns).rem_euclid(order);
    raised(g, f, x, c, if 2 * missing > order { missing - order } else { missing })
}

/// Takes off the powers of the norm of x that make a conjugator longer.
fn without_norms<G: Garside>(g: &G, f: &Automorphism, x: &Element<G>, c: Element<G>) -> Element<G> {
    let norm = norm(g, f, x);
    let mut best = c.reduced_by_center(g);
    for step in [norm.inverse(g), norm] {
        loop {
            let next = step.mul(g, &best).reduced_by_center(g);
            if next.word_length(g) >= best.word_length(g) {
                break;
            }
            best = next;
        }
    }
    best
}
