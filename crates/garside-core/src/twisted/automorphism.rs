//! Automorphisms of a structure that permute its generators.

use num_integer::Integer;

use crate::budget::spend;
use crate::cycles::Cycles;
use crate::{Budget, Element, Error, Garside, Result};

/// An automorphism F of a Garside structure that permutes the standard generators: it keeps the
/// monoid and Δ. Like an element, it is used with the structure that it was made for.
///
/// ```
/// use garside_core::{Artin, Automorphism, Budget, Element};
///
/// let (d4, budget) = (&Artin::new(&"D4".parse()?), &Budget::default());
/// let triality = Automorphism::new(d4, &[3, 2, 4, 1], budget)?;
/// let x = Element::from_word(d4, &[1, -2])?;
/// assert_eq!(triality.apply(d4, &x, 1).word(d4)?, [3, -2]);
/// assert_eq!(triality.order(), 3);
/// assert!(Automorphism::new(d4, &[2, 1, 3, 4], budget).is_err());
/// # Ok::<(), garside_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Automorphism {
    order: usize,
    action: Action,
}

#[derive(Clone, Debug)]
enum Action {
    /// This power of τ.
    Inner(usize),
    /// How F and τ permute the atoms.
    Outer { atoms: Cycles, tau: Cycles },
}

fn refused(cause: &str) -> Error {
    Error::input(format!("the twist is no automorphism of the Garside structure: {cause}"))
}

/// The images counted from 0, if they are a permutation of the generators.
fn permutation(images: &[i32], count: usize) -> Result<Vec<u32>> {
    let wrong = |cause: String| {
        Err(Error::input(format!("a twist lists each of the {count} generators once, but {cause}")))
    };
    if images.len() != count {
        return wrong(format!("this one has length {}", images.len()));
    }
    let mut seen = vec![false; count];
    for &image in images {
        match seen.get_mut((image as usize).wrapping_sub(1)) {
            None => return wrong(format!("{image} is none of them")),
            Some(true) => return wrong(format!("{image} occurs twice")),
            Some(seen) => *seen = true,
        }
    }
    Ok(images.iter().map(|&image| image as u32 - 1).collect())
}

impl Automorphism {
    /// The automorphism that takes the generator `i + 1` to `images[i]`.
    ///
    /// # Errors
    /// If that is no permutation, breaks a relation or moves Δ, or the budget runs out.
    pub fn new<G: Garside>(g: &G, images: &[i32], budget: &Budget) -> Result<Self> {
        let generators = permutation(images, g.generator_count())?;
        for power in 0..g.tau_order() {
            budget.check(0, 0)?;
            let agrees = |(i, &image): (usize, &u32)| {
                g.tau(&g.atom(i), power as i64) == g.atom(image as usize)
            };
            if generators.iter().enumerate().all(agrees) {
                let order = g.tau_order() / g.tau_order().gcd(&power);
                return Ok(Self { order, action: Action::Inner(power) });
            }
        }
        check_artin_relations(&generators, &|i, j| g.relation_length(i, j), budget)?;
        let atoms = Cycles::new(&atom_images(g, generators, budget)?);
        check_joins(g, &atoms, budget)?;
        let tau = |atom| g.next_atom(&g.tau(&g.atom(atom), 1), 0).unwrap_or(atom) as u32;
        let tau = Cycles::new(&(0..g.atom_count()).map(tau).collect::<Vec<_>>());
        Ok(Self { order: atoms.order(), action: Action::Outer { atoms, tau } })
    }

    /// The least k > 0 for which Fᵏ is the identity.
    pub fn order(&self) -> usize {
        self.order
    }

    /// The least k ≥ 0 for which F is τᵏ, the conjugation by Δᵏ, if there is one.
    pub fn tau_power(&self) -> Option<usize> {
        match self.action {
            Action::Inner(power) => Some(power),
            Action::Outer { .. } => None,
        }
    }

    /// Fᵏ(`x`), for k = `power`.
    pub fn apply<G: Garside>(&self, g: &G, x: &Element<G>, power: i64) -> Element<G> {
        let factors = x.factors().iter().map(|s| self.apply_to_simple(g, s, power)).collect();
        Element::from_normal_form_unchecked(x.inf(), factors)
    }

    /// Fᵏ(`s`), for k = `power`.
    pub fn apply_to_simple<G: Garside>(&self, g: &G, s: &G::Simple, power: i64) -> G::Simple {
        let power = power.rem_euclid(self.order as i64);
        match &self.action {
            _ if power == 0 => s.clone(),
            Action::Inner(step) => g.tau(s, *step as i64 * power),
            Action::Outer { atoms, .. } => {
                let room = room_after_image(g, atoms, power, s);
                g.left_complement(&room.expect("an automorphism keeps the simple elements"))
            }
        }
    }

    /// The order of F⁻¹τᵏ, for k = `power`.
    pub(super) fn order_against_tau<G: Garside>(&self, g: &G, power: i64) -> usize {
        let order = g.tau_order() as i64;
        match &self.action {
            Action::Inner(step) => (order / order.gcd(&(power % order - *step as i64))) as usize,
            Action::Outer { atoms, tau } => {
                let image = |atom| atoms.image(tau.image(atom, power), -1) as u32;
                Cycles::new(&(0..g.atom_count()).map(image).collect::<Vec<_>>()).order()
            }
        }
    }
}

/// ∂s′, where s′ is the product of the images of the atoms of `s`, unless that is not simple.
fn room_after_image<G: Garside>(
    g: &G,
    atoms: &Cycles,
    power: i64,
    s: &G::Simple,
) -> Option<G::Simple> {
    let mut rest = s.clone();
    let mut room = g.delta();
    while let Some(atom) = g.next_atom(&rest, 0) {
        spend(g, 1);
        let image = atoms.image(atom, power);
        if !g.starts_with(&room, image) {
            return None;
        }
        rest = g.left_quotient(&g.atom(atom), &rest);
        room = g.left_quotient(&g.atom(image), &room);
    }
    Some(room)
}

/// A quick test that refuses most wrong permutations, and names the bond that they break.
fn check_artin_relations(
    images: &[u32],
    relation: &dyn Fn(usize, usize) -> Option<u32>,
    budget: &Budget,
) -> Result<()> {
    for (j, &second) in images.iter().enumerate() {
        budget.check(0, 0)?;
        for (i, &first) in images[..j].iter().enumerate() {
            if let (Some(own), Some(theirs)) = (relation(i, j), relation(first as _, second as _))
                && own != theirs
            {
                let [i, j, first, second] = [i as u32, j as u32, first, second].map(|s| s + 1);
                return Err(refused(&format!(
                    "the generators {i} and {j} satisfy the Artin relation of length {own}, \
                     and their images {first} and {second} that of length {theirs}"
                )));
            }
        }
    }
    Ok(())
}

/// Extends the images of the generators to the other atoms, through their words.
fn atom_images<G: Garside>(g: &G, mut images: Vec<u32>, budget: &Budget) -> Result<Vec<u32>> {
    for atom in images.len()..g.atom_count() {
        budget.check(0, size_of_val(&images[..]) as u64)?;
        let mut word = Vec::new();
        g.spell_atom(atom, &mut word);
        let moved = |&letter: &i32| {
            letter.signum() * (1 + images[letter.unsigned_abs() as usize - 1] as i32)
        };
        let image = Element::from_word(g, &word.iter().map(moved).collect::<Vec<_>>())?;
        let found = image.factors().first().and_then(|factor| g.next_atom(factor, 0));
        let found = found.filter(|&found| image == Element::from_simple(g, &g.atom(found)));
        let found = found.ok_or_else(|| refused(&format!("it takes the atom {word:?} to none")))?;
        images.push(found as u32);
    }
    let mut seen = vec![false; images.len()];
    if images.iter().any(|&image| std::mem::replace(&mut seen[image as usize], true)) {
        return Err(refused("it takes two atoms to one"));
    }
    Ok(images)
}

/// The relations a·(a⁻¹(a ∨ b)) = b·(b⁻¹(a ∨ b)) between atoms present the monoid.
fn check_joins<G: Garside>(g: &G, atoms: &Cycles, budget: &Budget) -> Result<()> {
    for j in 0..g.atom_count() {
        for i in 0..j {
            budget.check(0, 0)?;
            let join = g.join(&g.atom(i), &g.atom(j));
            let images = [i, j].map(|atom| g.atom(atoms.image(atom, 1)));
            let image = g.join(&images[0], &images[1]);
            for (atom, first) in [i, j].into_iter().zip(&images) {
                let rest = g.left_quotient(&g.atom(atom), &join);
                let wanted = g.complement(&g.left_quotient(first, &image));
                if room_after_image(g, atoms, 1, &rest) != Some(wanted) {
                    let [i, j] = [i + 1, j + 1];
                    return Err(refused(&format!(
                        "it breaks the relation between the atoms {i} and {j}"
                    )));
                }
            }
        }
    }
    if room_after_image(g, atoms, 1, &g.delta()) != Some(g.identity()) {
        return Err(refused("it does not keep Δ"));
    }
    Ok(())
}
