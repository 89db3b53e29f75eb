//! Parabolic subgroups as values.

use std::fmt;
use std::hash::{Hash, Hasher};

use garside_core::support::bytes;
use garside_core::{ArtinTits, Budget, Element, Error, Result};

use crate::artin::{conjugating_ribbon, normalizing_ribbons, shortened};
use crate::diagram;

/// A parabolic subgroup b·A_X·b⁻¹, where a set X of atoms generates A_X.
///
/// It is held with its least positive b, so `==` compares subgroups. In a braid group, a proper
/// irreducible one is a curve, and a standard one is a round curve: the atoms `i..j` surround the
/// punctures `i..=j`.
///
/// ```
/// use garside_core::{Braids, Element};
/// use garside_crs::Parabolic;
///
/// let b4 = Braids::new(4)?;
/// let first = Parabolic::standard(&b4, &[0])?;
/// let second = first.conjugate(&b4, &Element::from_word(&b4, &[2, 1])?);
/// assert_eq!(second, Parabolic::standard(&b4, &[1])?);
/// assert!(!first.is_adjacent_to(&b4, &second));
/// assert!(second.is_subgroup_of(&b4, &Parabolic::standard(&b4, &[0, 1])?));
/// # Ok::<(), garside_core::Error>(())
/// ```
pub struct Parabolic<G: ArtinTits> {
    atoms: Vec<usize>,
    standardizer: Element<G>,
    center: Element<G>,
}

impl<G: ArtinTits> Parabolic<G> {
    /// The subgroup A_X that these atoms generate. Atoms are numbered from 0.
    ///
    /// # Errors
    /// If the group has no such atom.
    pub fn standard(g: &G, atoms: &[usize]) -> Result<Self> {
        if let Some(atom) = atoms.iter().find(|&&atom| atom >= g.atom_count()) {
            return Err(Error::input(format!(
                "there is no atom {atom}: the group has {}, numbered from 0",
                g.atom_count()
            )));
        }
        let mut atoms = atoms.to_vec();
        atoms.sort_unstable();
        atoms.dedup();
        Ok(Self::generated_by(g, atoms))
    }

    /// The subgroup c·A_X·c⁻¹, for c = `conjugator` and X = `atoms`.
    ///
    /// # Errors
    /// If the group has no such atom.
    pub fn new(g: &G, atoms: &[usize], conjugator: &Element<G>) -> Result<Self> {
        Ok(Self::standard(g, atoms)?.conjugate(g, &conjugator.inverse(g)))
    }

    /// A_X for a sorted set of atoms.
    pub(crate) fn generated_by(g: &G, atoms: Vec<usize>) -> Self {
        let delta = garside_element(g, &atoms);
        let commutes = |s: G::Simple| g.left_quotient(&s, &delta) == g.right_quotient(&delta, &s);
        let power = if atoms.iter().all(|&atom| commutes(g.atom(atom))) { 1 } else { 2 };
        let center = Element::from_simples(g, 0, &vec![delta; power]);
        Self { atoms, standardizer: Element::identity(), center }
    }

    /// The sorted atoms X for which this is b·A_X·b⁻¹, with b the
    /// [`standardizer`](Self::standardizer).
    pub fn atoms(&self) -> &[usize] {
        &self.atoms
    }

    /// The minimal standardizer: the least positive b for which b⁻¹·P·b is standard.
    pub fn standardizer(&self) -> &Element<G> {
        &self.standardizer
    }

    /// The element z_P = b·z_X·b⁻¹, where z_X is the least power of Δ_X that is central in A_X.
    /// It determines the subgroup.
    pub fn central_element(&self) -> &Element<G> {
        &self.center
    }

    /// Whether atoms generate it.
    pub fn is_standard(&self) -> bool {
        self.standardizer.is_identity()
    }

    /// Whether it is not the whole group.
    pub fn is_proper(&self, g: &G) -> bool {
        self.atoms.len() < g.atom_count()
    }

    /// Whether it has exactly one of the [`components`](Self::components).
    pub fn is_irreducible(&self, g: &G) -> bool {
        diagram::components(g, &self.atoms).len() == 1
    }

    /// The irreducible parabolic subgroups of which it is the direct product.
    pub fn components(&self, g: &G) -> Vec<Self> {
        let back = self.standardizer.inverse(g);
        let component = |atoms| Self::generated_by(g, atoms).conjugate(g, &back);
        diagram::components(g, &self.atoms).into_iter().map(component).collect()
    }

    /// The conjugate c⁻¹·P·c.
    #[must_use]
    pub fn conjugate(&self, g: &G, c: &Element<G>) -> Self {
        let center = self.center.conjugate(g, c);
        // Cumplido: the denominator of z_P = a·b⁻¹ is the minimal standardizer.
        let standardizer = match center.is_positive() {
            true => Element::identity(),
            false => center.pn_form(g).1,
        };
        Self { atoms: support(g, &center.conjugate(g, &standardizer)), standardizer, center }
    }

    /// Whether `x` lies in it.
    pub fn contains(&self, g: &G, x: &Element<G>) -> bool {
        let support = support(g, &x.conjugate(g, &self.standardizer));
        support.iter().all(|atom| self.atoms.binary_search(atom).is_ok())
    }

    /// Whether it lies in `other`.
    pub fn is_subgroup_of(&self, g: &G, other: &Self) -> bool {
        // P is the parabolic closure of z_P.
        other.contains(g, &self.center)
    }

    /// Whether x⁻¹·P·x = P.
    pub fn is_normalized_by(&self, g: &G, x: &Element<G>) -> bool {
        self.center.commutes_with(g, x)
    }

    /// Generators for the elements x with x⁻¹·P·x = P, the shortest first.
    ///
    /// The normalizer of A_X is generated by X and the *ribbons* that conjugate the set X to itself
    /// (Paris; Godelle).
    ///
    /// ```
    /// use garside_core::{Braids, Budget};
    /// use garside_crs::Parabolic;
    ///
    /// let b4 = &Braids::new(4)?;
    /// let found = Parabolic::standard(b4, &[0])?.normalizer(b4, &Budget::default())?;
    /// let words: Result<Vec<_>, _> = found.iter().map(|z| z.word(b4)).collect();
    /// assert_eq!(words?, [vec![1], vec![3], vec![2, 1, 1, 2]]);
    /// # Ok::<(), garside_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn normalizer(&self, g: &G, budget: &Budget) -> Result<Vec<Element<G>>> {
        let mut words = Vec::from_iter(self.atoms.iter().map(|&atom| vec![atom as i32 + 1]));
        words.extend(normalizing_ribbons(g, &self.atoms, budget)?);
        let back = self.standardizer.inverse(g);
        let mut generators = Vec::new();
        let mut memory = 0;
        for word in &words {
            let z = Element::from_word(g, word)?.conjugate(g, &back);
            memory += bytes(g, &z);
            budget.check(0, memory)?;
            if !z.is_identity() && !generators.contains(&z) {
                generators.push(z);
            }
        }
        shortened(g, generators, budget)
    }

    /// An element c with c⁻¹·P·c = `other`, or `None` if the two subgroups are not conjugate.
    ///
    /// ```
    /// use garside_core::{Artin, Budget};
    /// use garside_crs::Parabolic;
    ///
    /// let (b3, budget) = (&Artin::new(&"B3".parse()?), &Budget::default());
    /// let [first, second, third] = [0, 1, 2].map(|atom| Parabolic::standard(b3, &[atom]).unwrap());
    /// let c = first.conjugator_to(b3, &second, budget)?.expect("their edge has an odd label");
    /// assert_eq!(first.conjugate(b3, &c), second);
    /// assert_eq!(first.conjugator_to(b3, &third, budget)?, None);
    /// # Ok::<(), garside_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn conjugator_to(
        &self,
        g: &G,
        other: &Self,
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        let Some(word) = conjugating_ribbon(g, &self.atoms, &other.atoms, budget)? else {
            return Ok(None);
        };
        let there = self.standardizer.mul(g, &Element::from_word(g, &word)?);
        Ok(Some(there.mul(g, &other.standardizer.inverse(g)).reduced_by_center(g)))
    }

    /// Whether the central elements commute. Curves are adjacent if they are disjoint or equal.
    pub fn is_adjacent_to(&self, g: &G, other: &Self) -> bool {
        self.is_normalized_by(g, &other.center)
    }
}

/// Δ_X, the join of the atoms.
pub(crate) fn garside_element<G: ArtinTits>(g: &G, atoms: &[usize]) -> G::Simple {
    atoms.iter().fold(g.identity(), |join, &atom| g.join(&join, &g.atom(atom)))
}

/// The atoms in the reduced fraction a⁻¹·b of `x`: the least X with `x` in A_X.
pub(crate) fn support<G: ArtinTits>(g: &G, x: &Element<G>) -> Vec<usize> {
    if x.inf() > 0 || x.sup() < 0 {
        return (0..g.atom_count()).collect();
    }
    let (a, b) = x.np_form(g);
    let mut occurs = vec![false; g.atom_count()];
    let mut word = Vec::new();
    for s in a.factors().iter().chain(b.factors()) {
        g.spell(s, &mut word);
        for letter in word.drain(..) {
            occurs[letter as usize - 1] = true;
        }
    }
    (0..g.atom_count()).filter(|&atom| occurs[atom]).collect()
}

impl<G: ArtinTits> Clone for Parabolic<G> {
    fn clone(&self) -> Self {
        let (standardizer, center) = (self.standardizer.clone(), self.center.clone());
        Self { atoms: self.atoms.clone(), standardizer, center }
    }
}

impl<G: ArtinTits> PartialEq for Parabolic<G> {
    fn eq(&self, other: &Self) -> bool {
        self.center == other.center
    }
}

impl<G: ArtinTits> Eq for Parabolic<G> {}

impl<G: ArtinTits> Hash for Parabolic<G> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.center.hash(state);
    }
}

impl<G: ArtinTits> fmt::Debug for Parabolic<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "A{:?} under {:?}", self.atoms, self.standardizer)
    }
}
