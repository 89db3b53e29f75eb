//! Euclid's algorithm in a centralizer that is abelian of rank two, as for pseudo-Anosov braids.

use garside_core::support::{is_central, modulo_center};
use garside_core::{Budget, Element, Garside, Product, Result};

use crate::periodic::central_power;

/// How many powers are compared in the search for one relation, beyond those that the
/// order of τ and the rank call for.
const POWERS: usize = 64;

/// A subgroup ⟨a⟩ × ⟨d⟩, where d is a root of the central Δᵉ and no power of a is central.
pub(crate) struct RankTwo<'g, G: Garside> {
    g: &'g G,
    /// a and a⁻¹, modulo the centre.
    steps: [Element<G>; 2],
    /// d¹, d², … up to Δᵉ.
    roots: Vec<Element<G>>,
}

impl<'g, G: Garside> RankTwo<'g, G> {
    /// The subgroup that the centre and `a`, which is not periodic, generate.
    pub(crate) fn new(g: &'g G, a: Element<G>) -> Self {
        let roots = vec![Element::delta_power(g, g.tau_order() as i64)];
        Self { g, steps: steps(g, a), roots }
    }

    /// a and d.
    pub(crate) fn into_basis(mut self) -> [Element<G>; 2] {
        let [a, _] = self.steps;
        [a.reduced_by_center(self.g), self.roots.swap_remove(0)]
    }

    /// The element of the subgroup whose k-th power is `x`, a member, for k = `degree` > 0.
    pub(crate) fn root(&self, x: &Element<G>, degree: i64) -> Result<Option<Element<G>>> {
        let g = self.g;
        let steps = [self.steps[0].inverse(g), self.steps[0].clone()];
        let longest = self.roots.iter().map(Element::canonical_length).max().unwrap_or(0);
        // x = aᵐ·dʲ, and the sign of m is not known.
        let mut rests = [x.clone(), x.clone()].map(Product::from);
        for count in 0.. {
            for (side, m) in [(0, count), (1, -count)] {
                let rest = &mut rests[side];
                if rest.canonical_length() <= longest
                    && let Some(j) = self.periodic_exponent(&rest.clone().finish(g))
                {
                    if m % degree != 0 || j % i128::from(degree) != 0 {
                        return Ok(None);
                    }
                    let (j, period) = (j / i128::from(degree), self.roots.len() as i128);
                    let center = (j / period) as i64 * g.tau_order() as i64;
                    let periodic = self.roots[0].pow(g, (j % period) as i64)?.shifted(g, center);
                    return Ok(Some(self.steps[0].pow(g, m / degree)?.mul(g, &periodic)));
                }
                rest.mul(g, &steps[side]);
            }
        }
        Ok(None)
    }

    /// a, and the powers of d up to the first central one.
    pub(crate) fn parts(&self) -> (&Element<G>, &[Element<G>]) {
        (&self.steps[0], &self.roots)
    }

    /// The j with z = dʲ, if there is one.
    fn periodic_exponent(&self, z: &Element<G>) -> Option<i128> {
        let order = self.g.tau_order() as i64;
        self.roots.iter().zip(1..).find_map(|(root, exponent)| {
            let turns = z.inf() - root.inf();
            (turns % order == 0 && root.factors() == z.factors())
                .then(|| exponent + i128::from(turns / order) * self.roots.len() as i128)
        })
    }

    /// Extends the subgroup by `z`. Returns false, and leaves it in no useful state, if the
    /// result is not seen to have the same shape.
    pub(crate) fn absorb(&mut self, mut z: Element<G>, budget: &Budget) -> Result<bool> {
        let g = self.g;
        loop {
            if self.periodic_exponent(&z).is_some() {
                return Ok(true);
            }
            let Some(next) = self.shorter(&z) else { break };
            z = next;
        }
        let basis = [&self.steps[0], &self.roots[0]];
        if !basis.iter().all(|b| is_central(g, b) || b.commutes_with(g, &z)) {
            return Ok(false);
        }
        let z = modulo_center(g, z);
        // Euclid's step by length.
        if z.canonical_length() < self.steps[0].canonical_length()
            && central_power(g, &z, budget)?.is_none()
        {
            let [a, _] = std::mem::replace(&mut self.steps, steps(g, z));
            return self.absorb(a, budget);
        }
        let Some((m, k)) = self.relation(&z) else { return Ok(false) };
        // Modulo periodic elements, z is k and a is m times some unit.
        let (a, periodic) = euclid(g, (self.steps[0].clone(), m), (z, k))?;
        self.steps = steps(g, a);
        if self.periodic_exponent(&periodic).is_none() {
            self.absorb_periodic(periodic)?;
        }
        Ok(true)
    }

    /// A shorter product of `z` and a power of a. Squaring takes off a high power in few steps, and
    /// gets past the steps that change nothing when a is worth less than one factor.
    fn shorter(&self, z: &Element<G>) -> Option<Element<G>> {
        let (g, length) = (self.g, z.canonical_length());
        let square =
            |step: &Element<G>| (4 * step.canonical_length() <= length).then(|| step.mul(g, step));
        let mut powers = self.steps.clone();
        let mut best: Option<Element<G>> = None;
        loop {
            for next in powers.iter().map(|step| z.mul(g, step)) {
                if next.canonical_length() < best.as_ref().unwrap_or(z).canonical_length() {
                    best = Some(next);
                }
            }
            let Some(higher) = square(&powers[0]) else { return best };
            powers = steps(g, higher);
        }
    }

    /// Exponents m > 0 and k with zᵐ = aᵏ modulo the centre.
    fn relation(&self, z: &Element<G>) -> Option<(i64, i64)> {
        let g = self.g;
        let next = |power: &Element<G>, base| modulo_center(g, power.mul(g, base));
        let mut of_z = vec![z.clone()];
        let mut of_a = vec![[Element::identity(), Element::identity()], self.steps.clone()];
        let find = |m: usize, k: usize, of_z: &[Element<G>], of_a: &[[Element<G>; 2]]| {
            let side = of_a[k].iter().position(|power| *power == of_z[m])?;
            Some((m as i64 + 1, if side == 0 { k as i64 } else { -(k as i64) }))
        };
        let mut found = (0..2).find_map(|k| find(0, k, &of_z, &of_a));
        while found.is_none()
            && of_z.len() + of_a.len() < POWERS + 4 * g.tau_order() + 8 * g.generator_count()
        {
            let (m, k) = (of_z.len(), of_a.len());
            found = if of_z[m - 1].canonical_length() <= of_a[k - 1][0].canonical_length() {
                of_z.push(next(&of_z[m - 1], z));
                (0..k).find_map(|k| find(m, k, &of_z, &of_a))
            } else {
                of_a.push(steps(g, of_a[k - 1][0].mul(g, &self.steps[0])));
                (0..m).find_map(|m| find(m, k, &of_z, &of_a))
            };
        }
        found
    }

    /// Commuting periodic elements generate a cyclic group, as there is no torsion.
    fn absorb_periodic(&mut self, z: Element<G>) -> Result<()> {
        let (g, order) = (self.g, self.g.tau_order() as i64);
        let z = modulo_center(g, z);
        let powers = powers_up_to_center(g, &z);
        let turns = powers[powers.len() - 1].inf() / order;
        // With Δᵉ as 1, z is turns ÷ powers.len() and d is 1 ÷ roots.len().
        let d = (self.roots[0].clone(), powers.len() as i64);
        let (root, _) = euclid(g, d, (z, turns * self.roots.len() as i64))?;
        self.roots = powers_up_to_center(g, &root);
        Ok(())
    }
}

fn steps<G: Garside>(g: &G, a: Element<G>) -> [Element<G>; 2] {
    let inverse = a.inverse(g);
    [a, inverse].map(|step| modulo_center(g, step))
}

/// z, z², … up to the first central one, for a periodic z.
fn powers_up_to_center<G: Garside>(g: &G, z: &Element<G>) -> Vec<Element<G>> {
    let next = |power: &Element<G>| (!is_central(g, power)).then(|| power.mul(g, z));
    std::iter::successors(Some(z.clone()), next).collect()
}

/// For commuting elements with integer coordinates, of which the first is positive: two
/// generators of the same group, with the positive gcd and with 0 as their coordinates.
fn euclid<G: Garside>(
    g: &G,
    mut a: (Element<G>, i64),
    mut b: (Element<G>, i64),
) -> Result<(Element<G>, Element<G>)> {
    loop {
        b = (b.0.mul(g, &a.0.pow(g, -b.1.div_euclid(a.1))?), b.1.rem_euclid(a.1));
        if b.1 == 0 {
            return Ok((a.0, b.0));
        }
        std::mem::swap(&mut a, &mut b);
    }
}
