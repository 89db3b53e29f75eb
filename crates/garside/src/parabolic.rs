//! Parabolic subgroups, their normalizers and their conjugacy.

use std::fmt;

use garside_core::{ArtinTits, Element as Raw, Error, Kernel, Result};
use garside_crs::Parabolic;

use crate::dispatch::{Structure, Variant, another_structure};
use crate::{Element, Group};

/// The parabolic subgroup g·A_X·g⁻¹. In a braid group, a proper irreducible one is a curve.
///
/// ```
/// let e6: garside::Group = "artin:E6".parse()?;
/// let p = e6.parabolic(&[1, 3], &e6.identity())?;
/// let q = e6.parabolic(&[5, 6], &e6.parse("4 -2")?)?;
/// let c = p.conjugator(&q)?.expect("both are of type A2");
/// assert_eq!(p.conjugate(&c)?, q);
/// for z in p.normalizer()? {
///     assert_eq!(p.conjugate(&z)?, p);
/// }
/// # Ok::<(), garside::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Subgroup {
    /// The standard generators X, in order and counted from 1.
    pub generators: Vec<i32>,
    /// The least positive g, in the classical structure.
    pub conjugator: Element,
}

/// Evaluates the body under the limits of `$group`, with `g` the structure of its
/// [`plain`](Group::plain) form.
macro_rules! in_classical {
    ($group:expr, |$g:ident, $budget:ident| $body:expr) => {{
        let plain = $group.plain()?;
        $group.run(|$budget| match plain.structure() {
            Structure::Braids($g) => $body,
            Structure::Artin($g) => $body,
            _ => another_structure(),
        })
    }};
}
pub(crate) use in_classical;

impl Group {
    /// The parabolic subgroup g·A_X·g⁻¹, for g = `conjugator` and the standard generators X.
    ///
    /// # Errors
    /// If this is no Artin–Tits group, it lacks a generator or the element, or a limit is met.
    pub fn parabolic(&self, generators: &[i32], conjugator: &Element) -> Result<Subgroup> {
        let given = Subgroup { generators: generators.to_vec(), conjugator: conjugator.clone() };
        in_classical!(self, |g, _budget| {
            let found = self.typed(g, &given)?;
            Ok(Subgroup::new(found.atoms(), self.of_plain(found.standardizer().clone())?))
        })
    }

    fn typed<G: Variant + ArtinTits>(&self, g: &G, p: &Subgroup) -> Result<Parabolic<G>> {
        let atoms = atoms(&p.generators, self.generator_count())?;
        Parabolic::new(g, &atoms, self.plain()?.convert(&self.own(&p.conjugator)?)?.raw(g))
    }

    /// The classical structure, with braids in the representation for any number of strands. What
    /// spends its time elsewhere than in products of braids is compiled for that alone.
    pub(crate) fn plain(&self) -> Result<Self> {
        match self.strands() {
            Some(strands) => self.braids_with(strands, Kernel::Portable),
            None => self.classical(),
        }
    }

    fn of_plain<G: Variant>(&self, x: Raw<G>) -> Result<Element> {
        self.convert(&self.plain()?.checked(x)?)
    }
}

fn atoms(generators: &[i32], count: usize) -> Result<Vec<usize>> {
    let atom = |&letter: &i32| match usize::try_from(letter) {
        Ok(letter) if (1..=count).contains(&letter) => Ok(letter - 1),
        _ => Err(Error::input(format!("{letter} is none of the standard generators 1 to {count}"))),
    };
    generators.iter().map(atom).collect()
}

impl Subgroup {
    pub(crate) fn new(atoms: &[usize], conjugator: Element) -> Self {
        Self { generators: atoms.iter().map(|&atom| atom as i32 + 1).collect(), conjugator }
    }

    /// The conjugate c⁻¹·P·c.
    ///
    /// # Errors
    /// If the groups differ, or a limit is met.
    pub fn conjugate(&self, c: &Element) -> Result<Self> {
        let group = self.conjugator.group();
        group.parabolic(&self.generators, &group.own(c)?.inverse().mul(&self.conjugator)?)
    }

    /// Generators for the elements x with x⁻¹·P·x = P, the shortest first.
    ///
    /// # Errors
    /// If a limit is met.
    pub fn normalizer(&self) -> Result<Vec<Element>> {
        let group = self.conjugator.group();
        in_classical!(group, |g, budget| {
            let mut generators = Vec::new();
            for z in group.typed(g, self)?.normalizer(g, budget)? {
                generators.push(group.of_plain(z)?);
            }
            Ok(generators)
        })
    }

    /// An element c with c⁻¹·P·c = `other`, if there is one.
    ///
    /// # Errors
    /// If the groups differ, or a limit is met.
    pub fn conjugator(&self, other: &Self) -> Result<Option<Element>> {
        let group = self.conjugator.group();
        in_classical!(group, |g, budget| {
            let found = group.typed(g, self)?.conjugator_to(g, &group.typed(g, other)?, budget)?;
            found.map(|c| group.of_plain(c)).transpose()
        })
    }
}

/// It is written as g ⟨s1, s2⟩ g⁻¹.
impl fmt::Display for Subgroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<String> = self.generators.iter().map(|i| format!("s{i}")).collect();
        match &self.conjugator {
            g if g.is_identity() => write!(f, "⟨{}⟩", names.join(", ")),
            g => write!(f, "({g}) ⟨{}⟩ ({g})⁻¹", names.join(", ")),
        }
    }
}
