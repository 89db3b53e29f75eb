//! The Garside structure of a group, and the divisors of a positive element.

use garside_core::describe::{self, Relation};
use garside_core::{Garside, Result, Splittings};

use crate::dispatch::{Variant, dispatch};
use crate::structures::Name;
use crate::{Element, Group};

/// The Garside structure of a [`Group`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Description {
    /// The number of standard generators, in which words are written.
    pub generators: usize,
    /// The number of atoms. A dual structure has more than generators.
    pub atoms: usize,
    /// The number of simple elements, in decimal.
    pub simples: String,
    /// The Garside element Δ.
    pub delta: Element,
    /// The order of τ: the least power of Δ that is central.
    pub tau_order: usize,
}

impl Description {
    /// Pairs of equal words that define the group. There is about one for each two generators.
    ///
    /// # Errors
    /// If a limit is met.
    pub fn relations(&self) -> Result<Vec<Relation>> {
        let group = self.delta.group();
        group.run(|budget| match group.name() {
            Name::Other(member) => match &member.relations {
                Some(relations) => Ok(relations.clone()),
                None => {
                    describe::relations(crate::structures::Other::of(group.structure()), budget)
                }
            },
            _ => dispatch!(group, |g| describe::artin_relations(g, budget)),
        })
    }
}

impl Group {
    /// The numbers of atoms and simple elements, Δ, the order of τ, and the relations.
    ///
    /// ```
    /// let found = "complex:G24".parse::<garside::Group>()?.describe()?;
    /// assert_eq!((found.atoms, &found.simples[..]), (14, "30"));
    /// # Ok::<(), garside::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a limit is met.
    pub fn describe(&self) -> Result<Description> {
        let simples = self.run(|_| match self.name() {
            Name::Braids { strands, dual: false } => describe::braid_simple_count(*strands),
            Name::Braids { strands, dual: true } => describe::dual_braid_simple_count(*strands),
            Name::Artin { matrix, dual: false } => Ok(describe::artin_simple_count(matrix)),
            Name::Artin { matrix, dual: true } => Ok(describe::dual_artin_simple_count(matrix)),
            Name::Other(member) => Ok(member.simples.clone()),
        })?;
        let (atoms, tau_order) = dispatch!(self, |g| (g.atom_count(), g.tau_order()));
        let generators = self.generator_count();
        Ok(Description { generators, atoms, simples, delta: self.delta(), tau_order })
    }
}

type Divisors = Box<dyn Iterator<Item = Element> + Send + Sync>;

impl Element {
    /// The positive prefixes of a positive element, each once and as they are asked for.
    ///
    /// ```
    /// let delta = garside::Group::braids(4)?.delta();
    /// assert_eq!(delta.prefixes()?.count(), 24);
    /// # Ok::<(), garside::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the element is not positive.
    pub fn prefixes(&self) -> Result<impl Iterator<Item = Self> + Send + Sync + use<>> {
        dispatch!(self.group, |g| self.divisors(g, false))
    }

    /// The positive suffixes: what follows each of the [`prefixes`](Self::prefixes), in their order.
    ///
    /// # Errors
    /// If the element is not positive.
    pub fn suffixes(&self) -> Result<impl Iterator<Item = Self> + Send + Sync + use<>> {
        dispatch!(self.group, |g| self.divisors(g, true))
    }

    fn divisors<G: Variant>(&self, g: &G, suffixes: bool) -> Result<Divisors> {
        let (group, mut splittings) = (self.group.clone(), Splittings::new(self.raw(g))?);
        Ok(Box::new(std::iter::from_fn(move || {
            let (prefix, suffix) = splittings.advance(G::of(group.structure()))?;
            Some(group.wrap(if suffixes { suffix } else { prefix }.clone()))
        })))
    }
}
