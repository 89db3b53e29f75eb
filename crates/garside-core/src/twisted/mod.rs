//! The Garside structures on the extension of a group by an automorphism.

mod automorphism;
mod memo;

use std::fmt;

pub use automorphism::Automorphism;

use self::memo::Memo;
use crate::budget::reserve;
use crate::{Element, Error, Garside, MAX_EXPONENT, Product, Result};

/// The group G ⋊ ⟨t⟩ in which t·x·t⁻¹ = F(x). There c⁻¹·(x·t)·c = c⁻¹·x·F(c)·t, so twisted
/// conjugacy is conjugacy.
///
/// It has a Garside structure for each integer p, with the Garside element Δᵖ·t. The letter 1 is
/// the new atom u = Δᵖ⁻¹·t, and the letter `i + 1` is the generator `i` of G. A simple element is
/// s·u or s, for a simple element s of G. If x has the infimum p, then x·t has the infimum 1 and
/// its factors lie in G, so cycling and sliding are the twisted cycling and sliding of x.
///
/// ```
/// use garside_core::{Artin, Automorphism, Budget, Element, Twisted};
///
/// let f4 = &Artin::new(&"F4".parse()?);
/// let flip = Automorphism::new(f4, &[4, 3, 2, 1], &Budget::default())?;
/// let extension = &Twisted::new(f4, &flip, 0);
/// let square = extension.lift(&Element::from_word(f4, &[1])?)?.pow(extension, 2)?;
/// assert_eq!(extension.split(&square)?, (Element::from_word(f4, &[1, 4])?, 2));
/// # Ok::<(), garside_core::Error>(())
/// ```
pub struct Twisted<'a, G: Garside> {
    g: &'a G,
    f: &'a Automorphism,
    power: i64,
    /// The order of τ in G, and in the extension.
    orders: [usize; 2],
    /// There is none for a power of τ, which the structure applies itself.
    memo: Option<Memo<G::Simple>>,
}

impl<'a, G: Garside> Twisted<'a, G> {
    /// The structure whose Garside element is Δᵖ·t, for p = `power`.
    pub fn new(g: &'a G, f: &'a Automorphism, power: i64) -> Self {
        let orders = [g.tau_order(), f.order_against_tau(g, power)];
        Self { g, f, power, orders, memo: f.tau_power().is_none().then(Memo::new) }
    }

    /// x·t.
    ///
    /// # Errors
    /// If the infimum of `x` is too far from p: each Δ between them is a factor.
    pub fn lift(&self, x: &Element<G>) -> Result<Element<Self>> {
        let deltas = x.inf().abs_diff(self.power);
        let bytes = deltas.saturating_mul(self.simple_bytes() as u64);
        if bytes > crate::Budget::DEFAULT_MAX_MEMORY {
            return Err(Error::limit(format!("the twisted element would have {deltas} factors")));
        }
        reserve(bytes)?;
        let mut product = Product::from(Element::delta_power(self, 1));
        let delta = (self.g.delta(), false);
        for _ in 0..deltas {
            if x.inf() > self.power {
                product.push(self, &delta);
            } else {
                product.push_inverse(self, &delta);
            }
        }
        for s in x.factors() {
            product.push(self, &(self.apply(s, -1), false));
        }
        Ok(product.finish(self))
    }

    /// The x and k for which `y` = x·tᵏ.
    ///
    /// # Errors
    /// If the power of Δ in x would exceed [`MAX_EXPONENT`].
    pub fn split(&self, y: &Element<Self>) -> Result<(Element<G>, i64)> {
        // Each u moves to the right end, where uᵏ = Δ⁽ᵖ⁻¹⁾ᵏ·tᵏ.
        let mut count = y.inf();
        let mut simples = Vec::with_capacity(y.canonical_length());
        for (s, with_u) in y.factors() {
            simples.push(self.by_u(s, -count));
            count += i64::from(*with_u);
        }
        let last = (i128::from(self.power) - 1) * i128::from(count);
        let inf = last + i128::from(y.inf());
        if inf.abs() > i128::from(MAX_EXPONENT) {
            return Err(Error::exponent_too_large());
        }
        let turns = last.rem_euclid(self.orders[0] as i128) as i64;
        Ok((Element::from_simples(self.g, inf as i64, &simples).tau(self.g, turns), count))
    }

    /// Fᵏ(s), for k = `power`.
    fn apply(&self, s: &G::Simple, power: i64) -> G::Simple {
        let power = power.rem_euclid(self.f.order() as i64);
        let image = || self.f.apply_to_simple(self.g, s, power);
        match &self.memo {
            Some(memo) if power != 0 => memo.get(s, power, &image),
            _ => image(),
        }
    }

    /// The conjugate of s by (Δ^`deltas`·t)ᵏ, for k = `power`.
    fn conjugated(&self, s: &G::Simple, deltas: i64, power: i64) -> G::Simple {
        if power == 0 {
            return s.clone();
        }
        let order = self.orders[0] as i64;
        let back = -(power % self.f.order() as i64);
        self.g.tau(&self.apply(s, back), deltas % order * (power % order))
    }

    /// u⁻ᵏ·s·uᵏ, for k = `power`.
    fn by_u(&self, s: &G::Simple, power: i64) -> G::Simple {
        self.conjugated(s, self.power % self.orders[0] as i64 - 1, power)
    }
}

impl<G: Garside> fmt::Debug for Twisted<'_, G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Twisted(Δ^{}·t, t of order {})", self.power, self.f.order())
    }
}

impl<G: Garside> Garside for Twisted<'_, G> {
    /// A simple element of G, and whether u follows it.
    type Simple = (G::Simple, bool);

    fn identity(&self) -> Self::Simple {
        (self.g.identity(), false)
    }

    fn delta(&self) -> Self::Simple {
        (self.g.delta(), true)
    }

    fn atom_count(&self) -> usize {
        self.g.atom_count() + 1
    }

    fn atom(&self, index: usize) -> Self::Simple {
        if index == 0 { (self.g.identity(), true) } else { (self.g.atom(index - 1), false) }
    }

    fn tau_order(&self) -> usize {
        self.orders[1]
    }

    fn starts_with(&self, s: &Self::Simple, atom: usize) -> bool {
        if atom == 0 { s.1 } else { self.g.starts_with(&s.0, atom - 1) }
    }

    fn ends_with(&self, s: &Self::Simple, atom: usize) -> bool {
        if atom == 0 { s.1 } else { self.g.ends_with(&self.by_u(&s.0, s.1.into()), atom - 1) }
    }

    fn product(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        (self.g.product(&a.0, &self.by_u(&b.0, -i64::from(a.1))), a.1 || b.1)
    }

    fn left_quotient(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        (self.by_u(&self.g.left_quotient(&a.0, &b.0), a.1.into()), b.1 && !a.1)
    }

    fn right_quotient(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        let with_u = a.1 && !b.1;
        (self.g.right_quotient(&a.0, &self.by_u(&b.0, -i64::from(with_u))), with_u)
    }

    fn generator_count(&self) -> usize {
        self.g.generator_count() + 1
    }

    fn spell_atom(&self, atom: usize, word: &mut Vec<i32>) {
        let Some(atom) = atom.checked_sub(1) else { return word.push(1) };
        let start = word.len();
        self.g.spell_atom(atom, word);
        for letter in &mut word[start..] {
            *letter += letter.signum();
        }
    }

    fn length(&self, s: &Self::Simple) -> usize {
        match s {
            (s, true) if !self.is_homogeneous() => 1 + self.g.length(&self.by_u(s, 1)),
            (s, with_u) => self.g.length(s) + usize::from(*with_u),
        }
    }

    fn is_homogeneous(&self) -> bool {
        self.g.is_homogeneous()
    }

    fn is_identity(&self, s: &Self::Simple) -> bool {
        !s.1 && self.g.is_identity(&s.0)
    }

    fn is_delta(&self, s: &Self::Simple) -> bool {
        s.1 && self.g.is_delta(&s.0)
    }

    fn next_atom(&self, s: &Self::Simple, from: usize) -> Option<usize> {
        if from == 0 && s.1 {
            return Some(0);
        }
        self.g.next_atom(&s.0, from.saturating_sub(1)).map(|atom| atom + 1)
    }

    fn is_prefix(&self, a: &Self::Simple, b: &Self::Simple) -> bool {
        a.1 <= b.1 && self.g.is_prefix(&a.0, &b.0)
    }

    fn complement(&self, s: &Self::Simple) -> Self::Simple {
        (self.by_u(&self.g.complement(&s.0), s.1.into()), !s.1)
    }

    fn tau(&self, s: &Self::Simple, power: i64) -> Self::Simple {
        (self.conjugated(&s.0, self.power, power), s.1)
    }

    fn meet(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        (self.g.meet(&a.0, &b.0), a.1 && b.1)
    }

    fn suffix_meet(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        let both = a.1 && b.1;
        let [a, b] = [a, b].map(|s| self.by_u(&s.0, (s.1 && !both).into()));
        (self.g.suffix_meet(&a, &b), both)
    }

    fn join(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        (self.g.join(&a.0, &b.0), a.1 || b.1)
    }

    fn left_weight(&self, a: &mut Self::Simple, b: &mut Self::Simple) -> bool {
        if !a.1 && !b.1 {
            return self.g.left_weight(&mut a.0, &mut b.0);
        }
        let mut rest = self.by_u(&b.0, -i64::from(a.1));
        let moved = self.g.left_weight(&mut a.0, &mut rest) || !a.1;
        if moved {
            *b = (self.by_u(&rest, 1), a.1 && b.1);
            a.1 = true;
        }
        moved
    }

    fn pack(&self, s: &Self::Simple, bytes: &mut Vec<u8>) {
        bytes.push(s.1.into());
        self.g.pack(&s.0, bytes);
    }

    fn unpack(&self, bytes: &mut &[u8]) -> Self::Simple {
        let with_u = bytes[0] == 1;
        *bytes = &bytes[1..];
        (self.g.unpack(bytes), with_u)
    }

    fn simple_bytes(&self) -> usize {
        self.g.simple_bytes() + size_of::<Self::Simple>() - size_of::<G::Simple>()
    }
}
