//! Euclid's algorithm in a centralizer that is abelian of rank two, as for pseudo-Anosov braids.

use garside_core::support::{is_central, modulo_center};
use garside_core::{Budget, Element, Garside, Product, Result};

use crate::periodic::central_power;

/// How many powers are compared in the search for one relation; past that, the graph decides.
///
/// The exponents are multiples of the order of a symmetry, which is at most about the order of τ or
/// the number of strands. The factors and the constant leave room for remainders of a few steps.
fn most_powers<G: Garside>(g: &G) -> usize {
    64 + 4 * g.tau_order() + 8 * g.generator_count()
}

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
        let order = self.g.tau_order() as i128;
        self.roots.iter().zip(1..).find_map(|(root, exponent)| {
            let turns = i128::from(z.inf()) - i128::from(root.inf());
            (root.factors() == z.factors() && turns % order == 0)
                .then(|| exponent + turns / order * self.roots.len() as i128)
        })
    }

    /// Extends the subgroup by `z`. Returns false, and leaves it in no useful state, if the
    /// result is not seen to have the same shape.
    ///
    /// Modulo its periodic elements, a group of this shape is ℤ. So this is Euclid's algorithm on
    /// a and z: by canonical length while that tells them apart, and then by a relation zᵐ = aᵏ.
    pub(crate) fn absorb(&mut self, mut z: Element<G>, budget: &Budget) -> Result<bool> {
        let g = self.g;
        loop {
            let Some(remainder) = self.remainder(z) else { return Ok(true) };
            if !self.commutes_with(&remainder) {
                return Ok(false);
            }
            let is_shorter = remainder.canonical_length() < self.steps[0].canonical_length();
            if !is_shorter || central_power(g, &remainder, budget)?.is_some() {
                return self.absorb_by_relation(remainder);
            }
            // The remainder becomes the divisor.
            let [a, _] = std::mem::replace(&mut self.steps, steps(g, remainder));
            z = a;
        }
    }

    /// `z` divided by powers of a while that shortens it, or `None` if it proves to be a member.
    fn remainder(&self, mut z: Element<G>) -> Option<Element<G>> {
        while self.periodic_exponent(&z).is_none() {
            match self.shorter(&z) {
                Some(shorter) => z = shorter,
                None => return Some(modulo_center(self.g, z)),
            }
        }
        None
    }

    fn commutes_with(&self, z: &Element<G>) -> bool {
        let commutes = |b: &Element<G>| is_central(self.g, b) || b.commutes_with(self.g, z);
        commutes(&self.steps[0]) && commutes(&self.roots[0])
    }

    /// If zᵐ = aᵏ modulo the centre, then a and z are m and k times some unit modulo periodic
    /// elements. Their gcd is the new a, and what is left over is periodic.
    fn absorb_by_relation(&mut self, z: Element<G>) -> Result<bool> {
        let Some((m, k)) = self.relation(&z) else { return Ok(false) };
        let (a, periodic) = euclid(self.g, (self.steps[0].clone(), m), (z, k))?;
        self.steps = steps(self.g, a);
        if self.periodic_exponent(&periodic).is_none() {
            self.absorb_periodic(periodic)?;
        }
        Ok(true)
    }

    /// A shorter product of `z` and a power of a. Squaring takes off a high power in few steps, and
    /// gets past the steps that change nothing when a is worth less than one factor.
    fn shorter(&self, z: &Element<G>) -> Option<Element<G>> {
        let g = self.g;
        let mut powers = self.steps.clone();
        let mut best: Option<Element<G>> = None;
        loop {
            for power in &powers {
                let next = z.mul(g, power);
                if next.canonical_length() < best.as_ref().unwrap_or(z).canonical_length() {
                    best = Some(next);
                }
            }
            // The square is up to twice as long, and is worth a try while z holds it twice.
            if 4 * powers[0].canonical_length() > z.canonical_length() {
                return best;
            }
            powers = steps(g, powers[0].mul(g, &powers[0]));
        }
    }

    /// Exponents m > 0 and k with zᵐ = aᵏ modulo the centre. Of the two lists of powers, the one
    /// whose last is shorter grows, and each new power is looked up in the other list.
    fn relation(&self, z: &Element<G>) -> Option<(i64, i64)> {
        let g = self.g;
        // The powers z¹, z², …, and the pairs (aᵏ, a⁻ᵏ) from k = 0 on.
        let mut of_z = vec![z.clone()];
        let mut of_a = vec![[Element::identity(), Element::identity()], self.steps.clone()];
        let (mut new_z, mut new_a) = (0..1, 0..2);
        loop {
            for m in new_z {
                for k in new_a.clone() {
                    if let Some(side) = of_a[k].iter().position(|power| *power == of_z[m]) {
                        return Some((m as i64 + 1, [k as i64, -(k as i64)][side]));
                    }
                }
            }
            let (m, k) = (of_z.len(), of_a.len());
            if m + k >= most_powers(g) {
                return None;
            }
            if of_z[m - 1].canonical_length() <= of_a[k - 1][0].canonical_length() {
                of_z.push(modulo_center(g, of_z[m - 1].mul(g, z)));
                (new_z, new_a) = (m..m + 1, 0..k);
            } else {
                of_a.push(steps(g, of_a[k - 1][0].mul(g, &self.steps[0])));
                (new_z, new_a) = (0..m, k..k + 1);
            }
        }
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
