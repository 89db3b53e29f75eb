//! The part of a root that lies in the components, once its ribbon is chosen.
//!
//! An orbit of m components under a root r of degree k falls into d = gcd(m, k) orbits under rᵏ,
//! whose first returns are the power k/d of that of r.

use garside_core::support::bytes;
use garside_core::{Budget, Element, Result};
use num_integer::Integer;

use super::colours::{Content, Palette, inverted};
use super::cut::{Cut, Orbit};
use super::general::General;
use super::ribbons::moved;
use super::roots::Verdict;
use super::searches::Elt;
use super::spelled::{Spelled, renamed};

impl General {
    /// A root of the cut with the given ribbon, which is a root of the cut's that keeps the colours.
    pub(super) fn filled(
        &self,
        x: &Cut,
        ribbon: &Elt,
        degree: i64,
        palette: &mut Palette<'_>,
        budget: &Budget,
    ) -> Result<Verdict> {
        let g = &self.g;
        let mut word = Vec::new();
        for orbit in Orbit::all(g, &x.atoms, ribbon)? {
            let factor = palette.factor(orbit.kind)?;
            let inner_degree = degree / degree.gcd(&(orbit.components.len() as i64));
            let letters = x.returning(g, &orbit.components[0], false).swap_remove(0);
            let Some(twist) = orbit.twist() else {
                let own = General::new(orbit.kind, self.searches)?;
                match own.twisted_root(letters, &orbit, inner_degree, palette, budget)? {
                    Verdict::Root(root) => {
                        word.extend(renamed(&root.word(&own.g)?, &orbit.components[0]));
                        continue;
                    }
                    other => return Ok(other),
                }
            };
            // With a twist, the first returns are f·Δ for the root and b·Δᵉ for its e-th power.
            let turns = twist as i64 * inner_degree;
            let power = Spelled { power: turns, letters: orbit.turned(&letters, turns) };
            let Some(root) = factor.engine.root(&power, inner_degree, budget)? else {
                return Ok(Verdict::NoRoot);
            };
            let turns = twist as i64;
            let root =
                Spelled { power: root.power - turns, letters: orbit.turned(&root.letters, turns) };
            word.extend(renamed(&factor.letters(&root, budget)?, &orbit.components[0]));
        }
        let root = Element::from_word(g, &word)?.mul(g, ribbon);
        if ribbon.is_identity() {
            return Ok(Verdict::Root(root));
        }
        let power = Cut::of_element(g, &x.atoms, &root.pow(g, degree)?)?;
        Ok(Verdict::Root(root.conjugate(g, &power.inner_conjugator(g, x, palette, budget)?)))
    }

    /// An f with (f·ψ)ᵉ = b·ψᵉ, for the outer automorphism ψ of an orbit and e = `degree`.
    ///
    /// Some c·ψ commutes with b·ψᵉ. If what commutes with that within the component has rank two
    /// and commutes with c·ψ as well, then f = z·c for a root z there.
    fn twisted_root(
        &self,
        b: Vec<i32>,
        orbit: &Orbit,
        degree: i64,
        palette: &mut Palette<'_>,
        budget: &Budget,
    ) -> Result<Verdict> {
        /// A multiple of the order of each automorphism of a diagram.
        const ORDER: i64 = 6;
        let g = &self.g;
        let element = |word: &[i32]| Element::from_word(g, word);
        let power = element(&b)?;
        if degree == 1 {
            return Ok(Verdict::Root(power));
        }
        let step = inverted(&orbit.monodromy);
        let mut twist = Vec::from_iter(0..step.len());
        for _ in 0..degree % ORDER {
            twist = moved(&twist, &step);
        }
        let content = Content { words: vec![b], twist: (!twist.is_sorted()).then_some(twist) };
        let Some(mut c) =
            palette.conjugator(self.kind, &content, &content.renamed(&step), budget)?
        else {
            return Ok(Verdict::NoRoot);
        };
        let first = element(&c)?;
        let mut generators = Vec::new();
        for word in palette.centralizer(self.kind, &content, budget)? {
            let z = element(&word)?;
            if z.conjugate(g, &first) != element(&renamed(&word, &step))? {
                return Ok(Verdict::Open);
            }
            generators.push(z);
        }
        // (c·ψ)ᵉ is this norm times ψᵉ.
        let mut norm = Element::identity();
        for _ in 0..degree {
            budget.check(0, bytes(g, &norm))?;
            norm = norm.mul(g, &element(&c)?);
            c = renamed(&c, &step);
        }
        Ok(
            match self.root_in_plane(
                &generators,
                &power.mul(g, &norm.inverse(g)),
                degree,
                budget,
            )? {
                Verdict::Root(z) => Verdict::Root(z.mul(g, &first)),
                other => other,
            },
        )
    }
}
