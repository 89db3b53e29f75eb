//! Centralizers, conjugacy classes and the census.

use std::fmt;

use garside_centralizer::{self as centralizer, Options, Route, solver};
use garside_core::{Budget, Result};

use crate::dispatch::{Variant, dispatch};
use crate::{Element, Group};

/// Generators of a centralizer, and the route by which they were found. `Display` writes them
/// as ⟨a, b, …⟩.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Centralizer {
    generators: Vec<Element>,
    route: Route,
}

impl Centralizer {
    pub(crate) fn new(generators: Vec<Element>, route: Route) -> Self {
        Self { generators, route }
    }

    /// The generators.
    pub fn generators(&self) -> &[Element] {
        &self.generators
    }

    /// The generators, by value.
    pub fn into_generators(self) -> Vec<Element> {
        self.generators
    }

    /// The way by which they were found.
    pub fn route(&self) -> Route {
        self.route
    }

    /// No generator that is a power of an input is then longer than that power.
    pub(crate) fn spelled_like(self, inputs: &[&Element], budget: &Budget) -> Result<Self> {
        let spelled = self.generators.into_iter().map(|z| z.spelled_like(inputs, budget));
        Ok(Self { generators: spelled.collect::<Result<_>>()?, ..self })
    }
}

impl fmt::Display for Centralizer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words: Vec<String> = self.generators.iter().map(Element::to_string).collect();
        write!(f, "⟨{}⟩", words.join(", "))
    }
}

/// A conjugacy class of positive elements, in a [census](Group::census).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Class {
    /// A positive element of the class.
    pub representative: Element,
    /// The centralizer of that element.
    pub centralizer: Centralizer,
}

impl Element {
    /// A small generating set of the centralizer, by the fastest route.
    ///
    /// # Errors
    /// If a limit is met.
    pub fn centralizer(&self) -> Result<Centralizer> {
        self.centralizer_with(&Options::default())
    }

    /// The centralizer by a chosen method, on a chosen set, or with its raw generators.
    ///
    /// # Errors
    /// If the method or the set does not apply, or a limit is met.
    pub fn centralizer_with(&self, options: &Options) -> Result<Centralizer> {
        let group = &self.group;
        group.run(|budget| {
            let found =
                dispatch!(group, |g| group.centralizer(if *options == Options::default() {
                    group.solver(g)?.centralizer(g, self.raw(g), budget)?
                } else {
                    centralizer::centralizer_with(g, self.raw(g), options, budget)?
                })?);
            found.spelled_like(&[self], budget)
        })
    }
}

impl Group {
    pub(crate) fn centralizer<G: Variant>(
        &self,
        found: centralizer::Centralizer<G>,
    ) -> Result<Centralizer> {
        let route = found.route();
        Ok(Centralizer { generators: self.checked_all(found.into_generators())?, route })
    }

    /// The conjugacy classes of the products of `length` atoms, with their centralizers.
    ///
    /// # Errors
    /// If the group's relations do not keep length, or a limit is met.
    pub fn census(&self, length: usize) -> Result<Vec<Class>> {
        self.run(|budget| {
            let mut classes = Vec::new();
            dispatch!(self, |g| {
                for class in solver::census(self.solver(g)?, g, length, budget)? {
                    let centralizer = self.centralizer(class.centralizer)?;
                    classes.push(Class {
                        representative: self.wrap(class.representative),
                        centralizer,
                    });
                }
            });
            Ok(classes)
        })
    }

    /// Sorts `elements` into conjugacy classes, without comparing all pairs. A class is an
    /// ascending list of indices, and the classes come in the order of their first members.
    ///
    /// ```
    /// let b3 = garside::Group::braids(3)?;
    /// let xs = [b3.element(&[1])?, b3.element(&[1, 2])?, b3.element(&[2])?];
    /// let classes = b3.classes(&xs)?;
    /// assert_eq!(classes, [vec![0, 2], vec![1]]);
    /// assert_eq!(xs[0].conjugate(&b3.class_conjugators(&xs, &classes)?[0][1])?, xs[2]);
    /// # Ok::<(), garside::Error>(())
    /// ```
    ///
    /// # Errors
    /// If an element belongs to another group, or a limit is met.
    pub fn classes(&self, elements: &[Element]) -> Result<Vec<Vec<usize>>> {
        self.run(|budget| {
            dispatch!(self, |g| {
                solver::classes(self.solver(g)?, g, &self.admit_all(g, elements)?, budget)
            })
        })
    }

    /// For each member y of each of the [`classes`](Self::classes), an element c with
    /// c⁻¹·x·c = y, where x is the first member of the class.
    ///
    /// # Errors
    /// If these are no conjugacy classes of `elements`, or a limit is met.
    pub fn class_conjugators(
        &self,
        elements: &[Element],
        classes: &[Vec<usize>],
    ) -> Result<Vec<Vec<Element>>> {
        let pairs: Vec<(usize, usize)> =
            classes.iter().flat_map(|class| class.iter().map(|&y| (class[0], y))).collect();
        let conjugator = |&(x, y): &(usize, usize)| {
            let found = match (elements.get(x), elements.get(y)) {
                (Some(x), Some(y)) => self.own(x)?.conjugator(y)?,
                _ => None,
            };
            found.ok_or_else(|| {
                crate::Error::input(format!("there are no conjugate elements at {x} and {y}"))
            })
        };
        let found = self.run(|budget| centralizer::parallel::map(&pairs, budget, conjugator))?;
        let mut found = found.into_iter();
        Ok(classes.iter().map(|class| found.by_ref().take(class.len()).collect()).collect())
    }
}
