//! The twisted centralizer of a tuple, as a subgroup of finite index.

use garside_core::{Automorphism, Budget, Element, Garside, Result, Twisted, support};

use crate::{Centralizer, Route, tuples};

/// The centralizer of all xᵢ·t in the extension, by the exponent of t modulo the order of F.
pub(super) struct Cosets<G: Garside> {
    /// For each exponent k, some c for which c·tᵏ is in the centralizer.
    pub(super) transversal: Vec<Option<Element<G>>>,
    /// Generators of the part with the exponent 0, by Schreier's lemma.
    pub(super) kernel: Vec<Element<G>>,
    pub(super) route: Route,
}

impl<G: Garside> Cosets<G> {
    pub(super) fn new(g: &G, f: &Automorphism, xs: &[Element<G>], budget: &Budget) -> Result<Self> {
        let extension = &Twisted::new(g, f, 0);
        let tuple = super::lifted(extension, xs)?;
        // No x·t is central, as F is not inner.
        let whole = match tuple.is_empty() {
            true => Centralizer::of_center(extension, budget)?,
            false => tuples::centralizer(extension, &tuple, budget)?,
        };
        let mut generators = Vec::new();
        for z in whole.generators() {
            generators.push(extension.split(z)?);
        }
        let mut memory = (f.order() as u64).saturating_mul(size_of::<Element<G>>() as u64);
        budget.check(0, memory)?;
        let mut transversal = vec![None; f.order()];
        let mut kernel = Vec::new();
        let mut pending = vec![(Element::identity(), 0)];
        transversal[0] = Some(Element::identity());
        while let Some((c, exponent)) = pending.pop() {
            for (z, turns) in &generators {
                let product = c.mul(g, &f.apply(g, z, exponent));
                let sum = (exponent + turns).rem_euclid(f.order() as i64);
                memory += support::bytes(g, &product);
                budget.check(0, memory)?;
                match &mut transversal[sum as usize] {
                    Some(known) => kernel.push(product.mul(g, &known.inverse(g))),
                    unknown => pending.push((unknown.insert(product).clone(), sum)),
                }
            }
        }
        Ok(Self { transversal, kernel, route: whole.route() })
    }
}
