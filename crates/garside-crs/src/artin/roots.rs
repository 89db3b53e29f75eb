//! Roots of elements that are not periodic.
//!
//! A root normalizes the subgroup of its power, so its ribbon is a root of the power's ribbon that
//! keeps the colours.

use garside_core::support::greatest_root_degree;
use garside_core::{Budget, CoxeterElement, Element, Garside, Result};
use hashbrown::HashSet;
use num_integer::Integer;

use super::colours::Palette;
use super::cut::Cut;
use super::general::General;
use super::graph::Graph;
use super::reducible::Coloured;
use super::ribbons::{action, outer_part, ribbon_of, top_length};
use super::searches::Elt;
use super::shape::{Motion, Reduction, Shape};

/// What a route finds out.
pub(super) enum Verdict {
    Root(Elt),
    NoRoot,
    /// The route does not apply, and the summit sets must decide.
    Open,
}

impl General {
    /// For `degree` ≥ 2.
    pub(super) fn find_root(&self, x: &Elt, degree: i64, budget: &Budget) -> Result<Option<Elt>> {
        let g = &self.g;
        if x.exponent_sum(g).is_some_and(|sum| sum % i128::from(degree) != 0) {
            return Ok(None);
        }
        let shape = self.shape(x, budget)?;
        if matches!(shape, Shape::Irreducible(Motion::Periodic)) {
            return self.periodic_root(x, degree, budget);
        }
        if degree as u64 > greatest_root_degree(g, x) {
            return Ok(None);
        }
        // The central factor that has an evident root is taken off, as far as it is large.
        let order = g.tau_order() as i64;
        let turns = match &shape {
            Shape::Reducible(reduction) => self.outer_turns(x, reduction),
            _ => x.inf() - x.clone().reduced_by_center(g).inf(),
        };
        let center = turns / order / degree * order;
        let x = &x.clone().shifted(g, -center * degree);
        let verdict = match shape {
            Shape::Irreducible(motion) => {
                let generators = self.irreducible_centralizer(x, motion, budget)?;
                self.root_in_plane(generators.generators(), x, degree, budget)?
            }
            Shape::Reducible(reduction) => self.reducible_root(x, &reduction, degree, budget)?,
            Shape::Unknown => Verdict::Open,
        };
        let root = match verdict {
            Verdict::Root(root) => Some(root),
            Verdict::NoRoot => None,
            Verdict::Open => self.searches.summit.root(g, x, degree, budget)?,
        };
        Ok(root.map(|root| root.shifted(g, center)))
    }

    /// The root of `x` in a subgroup that holds `x` and has rank two, if the `generators` are a
    /// basis of it. The exponent sum gives one coordinate of `x` from the other.
    pub(super) fn root_in_plane(
        &self,
        generators: &[Elt],
        x: &Elt,
        degree: i64,
        budget: &Budget,
    ) -> Result<Verdict> {
        let g = &self.g;
        let sum = |z: &Elt| z.exponent_sum(g).unwrap_or_default();
        let (a, b) = match generators {
            [a, b] if a.commutes_with(g, b) => {
                // The steps along the longer one are the fewer.
                let is_first =
                    sum(b) != 0 && (sum(a) == 0 || a.canonical_length() > b.canonical_length());
                if is_first { (a, b) } else { (b, a) }
            }
            _ => return Ok(Verdict::Open),
        };
        let divisor = sum(a).gcd(&sum(b)).max(1);
        if a.pow(g, (sum(b) / divisor) as i64)? == b.pow(g, (sum(a) / divisor) as i64)? {
            return Ok(Verdict::Open);
        }
        let steps = [a.inverse(g), a.clone()];
        let mut rests = [x.clone(), x.clone()];
        let mut count = 0;
        loop {
            budget.check(0, 0)?;
            for ((rest, step), i) in rests.iter_mut().zip(&steps).zip([count, -count]) {
                let (j, remainder) = sum(rest).div_rem(&sum(b));
                let j = j as i64;
                if remainder == 0 && b.pow(g, j)? == *rest {
                    if i % degree != 0 || j % degree != 0 {
                        return Ok(Verdict::NoRoot);
                    }
                    return Ok(Verdict::Root(a.pow(g, i / degree)?.mul(g, &b.pow(g, j / degree)?)));
                }
                *rest = rest.mul(g, step);
            }
            count += 1;
        }
    }

    fn reducible_root(
        &self,
        x: &Elt,
        reduction: &Reduction,
        degree: i64,
        budget: &Budget,
    ) -> Result<Verdict> {
        let g = &self.g;
        let x = x.conjugate(g, &reduction.conjugator);
        let cut = Cut::of_element(g, &reduction.atoms, &x)?;
        let palette = &mut Palette::new(&self.searches);
        let verdict = if cut.ribbon.is_identity() {
            self.filled(&cut, &cut.ribbon, degree, palette, budget)?
        } else if cut.ribbon.exponent_sum(g).is_some_and(|sum| sum % i128::from(degree) != 0) {
            Verdict::NoRoot
        } else {
            let colouring = cut.colouring(g, palette, budget)?;
            let x = &Coloured { cut, colouring, motion: reduction.motion };
            match reduction.motion {
                Motion::Periodic => self.with_periodic_outer_part(x, degree, palette, budget)?,
                Motion::PseudoAnosov(_) => {
                    let ribbons = self.commuting_ribbons(x, &palette.symmetries, budget)?;
                    match self.root_in_plane(&ribbons, &x.cut.ribbon, degree, budget)? {
                        Verdict::Root(ribbon) => {
                            self.filled(&x.cut, &ribbon, degree, palette, budget)?
                        }
                        other => other,
                    }
                }
            }
        };
        Ok(match verdict {
            Verdict::Root(root) => {
                Verdict::Root(root.conjugate(g, &reduction.conjugator.inverse(g)))
            }
            other => other,
        })
    }

    /// Sliding a power keeps its root a super summit element. So at some vertex a periodic root is
    /// a simple ribbon times a power of Δ, and the exponent sum gives the length of the ribbon.
    fn with_periodic_outer_part(
        &self,
        x: &Coloured,
        degree: i64,
        palette: &mut Palette<'_>,
        budget: &Budget,
    ) -> Result<Verdict> {
        let g = &self.g;
        let top = top_length(g, &x.cut.atoms) as i128;
        let sum = x.cut.ribbon.exponent_sum(g).unwrap_or_default() / i128::from(degree);
        // Short ribbons are fewer, so a long one is found as that of the inverse.
        let sign = if 2 * sum.rem_euclid(top) > top { -1 } else { 1 };
        let (turns, length) = (i128::from(sign) * sum).div_mod_floor(&top);
        let (root, entry) = self.summit(x, 1, &palette.symmetries, budget)?;
        let graph = self.graph((root, None), x.motion, &palette.symmetries, budget)?;
        let mut verdict = Verdict::NoRoot;
        let mut visited = 0;
        for (index, vertex) in graph.vertices.iter().enumerate() {
            let atoms = vertex.colouring.atoms();
            for simple in self.simple_paths(&graph, index, length as usize, &mut visited, budget)? {
                budget.check(0, 0)?;
                let outer =
                    Element::from_simple(g, &simple).mul(g, &Element::delta_power(g, turns as i64));
                let images = action(g, &outer);
                if !atoms.iter().all(|&atom| atoms.contains(&images[atom])) {
                    continue;
                }
                if outer_part(g, &atoms, &outer.pow(g, sign * degree)?) != vertex.outer {
                    continue;
                }
                let ribbon = ribbon_of(g, &atoms, &outer_part(g, &atoms, &outer.pow(g, sign)?))?;
                let images = action(g, &ribbon);
                if vertex.colouring.moved(&images, &palette.symmetries) != vertex.colouring {
                    continue;
                }
                let back = entry.mul(g, &graph.path(g, index)).inverse(g);
                match self.filled(&x.cut, &ribbon.conjugate(g, &back), degree, palette, budget)? {
                    Verdict::NoRoot => {}
                    Verdict::Open => verdict = Verdict::Open,
                    found => return Ok(found),
                }
            }
        }
        Ok(verdict)
    }

    /// The simple ribbons of this length that are paths from a vertex. Each prefix counts as visited.
    fn simple_paths(
        &self,
        graph: &Graph,
        start: usize,
        length: usize,
        visited: &mut u64,
        budget: &Budget,
    ) -> Result<Vec<CoxeterElement>> {
        let g = &self.g;
        let mut seen = HashSet::new();
        let mut waiting = vec![(start, g.identity())];
        let mut found = Vec::new();
        while let Some((vertex, simple)) = waiting.pop() {
            *visited += 1;
            budget.check(*visited, 3 * (seen.len() * g.simple_bytes()) as u64)?;
            if g.length(&simple) == length {
                found.push(simple);
                continue;
            }
            let room = g.complement(&simple);
            for arrow in graph.leaving[vertex].iter().map(|&index| &graph.arrows[index]) {
                let fits = g.length(&simple) + g.length(&arrow.label) <= length;
                if fits && g.is_prefix(&arrow.label, &room) {
                    let longer = g.product(&simple, &arrow.label);
                    if seen.insert(longer.clone()) {
                        waiting.push((arrow.target, longer));
                    }
                }
            }
        }
        Ok(found)
    }
}
