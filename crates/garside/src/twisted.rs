//! Twisted conjugacy.

use std::fmt;
use std::slice;
use std::sync::Arc;

use garside_centralizer::solver::SummitSets;
use garside_centralizer::{Options, twisted};
use garside_conj::{Operation, SetKind};
use garside_core::{Automorphism, Element as Raw, Error, Result};

use crate::conjugacy::AnySet;
use crate::graphs::AnyGraph;
use crate::structures::Other;
use crate::{Arrow, Centralizer, Element, Group, SummitGraph, SummitSet};

/// An automorphism F of a group's structure that permutes the generators, and the conjugacy that
/// it twists: the conjugate of x by c is c⁻¹·x·F(c). It is cheap to clone.
///
/// ```
/// let d4: garside::Group = "artin:D4".parse()?;
/// let triality = d4.twist(&[3, 2, 4, 1])?;
/// // What F fixes is an Artin group of type G2.
/// assert_eq!(triality.centralizer(&d4.identity())?.to_string(), "⟨s2, s1 s3 s4⟩");
/// # Ok::<(), garside::Error>(())
/// ```
#[derive(Clone)]
pub struct Twist(Arc<Inner>);

struct Inner {
    group: Group,
    images: Vec<i32>,
    /// The group's structure in the shared variant, so that all this is compiled once.
    structure: Other,
    f: Automorphism,
}

impl Group {
    /// The automorphism that takes the generator i to `images[i - 1]`.
    ///
    /// # Errors
    /// If that is no automorphism of the Garside structure, or a limit is met.
    pub fn twist(&self, images: &[i32]) -> Result<Twist> {
        let structure = self.shared_structure()?;
        let f = self.run(|budget| Automorphism::new(&structure, images, budget))?;
        Ok(Twist(Arc::new(Inner { group: self.clone(), images: images.to_vec(), structure, f })))
    }
}

impl Twist {
    /// The group, whose limits hold for all that is done here.
    pub fn group(&self) -> &Group {
        &self.0.group
    }

    /// The images of the generators.
    pub fn images(&self) -> &[i32] {
        &self.0.images
    }

    /// F(x).
    ///
    /// # Errors
    /// If an element belongs to another group, or a limit is met.
    pub fn apply(&self, x: &Element) -> Result<Element> {
        let Inner { group, structure, f, .. } = &*self.0;
        group.run(|_| group.of_shared(&f.apply(structure, &group.to_shared(structure, x)?, 1)))
    }

    /// The twisted conjugate c⁻¹·x·F(c).
    ///
    /// # Errors
    /// As for [`apply`](Self::apply).
    pub fn conjugate(&self, x: &Element, c: &Element) -> Result<Element> {
        self.group().own(c)?.inverse().mul(x)?.mul(&self.apply(c)?)
    }

    /// An element c with c⁻¹·x·F(c) = y, if there is one.
    ///
    /// # Errors
    /// As for [`apply`](Self::apply).
    pub fn conjugator(&self, x: &Element, y: &Element) -> Result<Option<Element>> {
        self.solve_system(slice::from_ref(x), slice::from_ref(y))
    }

    /// An element c with c⁻¹·xᵢ·F(c) = yᵢ for all i, if there is one.
    ///
    /// # Errors
    /// As for [`apply`](Self::apply), and if the lists differ in length.
    pub fn solve_system(&self, xs: &[Element], ys: &[Element]) -> Result<Option<Element>> {
        let Inner { group, structure, f, .. } = &*self.0;
        group.run(|budget| {
            if let (Some(xs), Some(ys)) = (self.untwisted(xs)?, self.untwisted(ys)?) {
                return group.solve_system(&xs, &ys);
            }
            let (xs, ys) = (self.shared(xs)?, self.shared(ys)?);
            let found = twisted::conjugator(&SummitSets, structure, f, &xs, &ys, budget)?;
            found.map(|c| group.of_shared(&c)).transpose()
        })
    }

    /// A small generating set for the c with c⁻¹·x·F(c) = x.
    ///
    /// # Errors
    /// As for [`apply`](Self::apply).
    pub fn centralizer(&self, x: &Element) -> Result<Centralizer> {
        self.common_centralizer(slice::from_ref(x))
    }

    /// The same by a chosen method, on a chosen set, or with its raw generators.
    ///
    /// # Errors
    /// As for [`Element::centralizer_with`].
    pub fn centralizer_with(&self, x: &Element, options: &Options) -> Result<Centralizer> {
        match self.untwisted(slice::from_ref(x))? {
            Some(plain) => plain[0].centralizer_with(options),
            None => self.outer_centralizer(slice::from_ref(x), options),
        }
    }

    /// The same for the c that fix each of `elements`.
    ///
    /// # Errors
    /// As for [`apply`](Self::apply).
    pub fn common_centralizer(&self, elements: &[Element]) -> Result<Centralizer> {
        match self.untwisted(elements)? {
            Some(plain) => self.group().common_centralizer(&plain),
            None => self.outer_centralizer(elements, &Options::default()),
        }
    }

    fn outer_centralizer(&self, xs: &[Element], options: &Options) -> Result<Centralizer> {
        let Inner { group, structure, f, .. } = &*self.0;
        group.run(|budget| {
            let xs = self.shared(xs)?;
            let found = twisted::centralizer(&SummitSets, structure, f, &xs, options, budget)?;
            Ok(Centralizer::new(self.own(found.generators())?, found.route()))
        })
    }

    /// The set of this kind in the twisted class of `x`. It has no [`orbits`](SummitSet::orbits).
    ///
    /// # Errors
    /// As for [`Element::summit_set`].
    pub fn summit_set(&self, x: &Element, kind: SetKind) -> Result<SummitSet> {
        let Inner { group, structure, f, .. } = &*self.0;
        group.run(|budget| {
            let x = group.to_shared(structure, x)?;
            let members = self.own(&twisted::summit_set(structure, f, &x, kind, budget)?)?;
            Ok(SummitSet::new(group, kind, Arc::new(Listed(members))))
        })
    }

    /// The graph of that set: an arrow labelled s goes from y to s⁻¹·y·F(s).
    ///
    /// # Errors
    /// As for [`Element::summit_set`].
    pub fn summit_graph(&self, x: &Element, kind: SetKind) -> Result<SummitGraph> {
        let Inner { group, structure, f, .. } = &*self.0;
        group.run(|budget| {
            let x = group.to_shared(structure, x)?;
            let graph = twisted::SummitGraph::new(structure, f, &x, kind, budget)?;
            Ok(SummitGraph::new(group, kind, Arc::new(Graph { twist: self.clone(), graph })))
        })
    }

    /// Each x·Δ⁻ᵏ if F is τᵏ. Their plain conjugacy is the twisted one, and has the group's solver.
    fn untwisted(&self, xs: &[Element]) -> Result<Option<Vec<Element>>> {
        let Some(power) = self.0.f.tau_power() else { return Ok(None) };
        let delta = self.group().delta().pow(-(power as i64))?;
        xs.iter().map(|x| self.group().own(x)?.mul(&delta)).collect::<Result<_>>().map(Some)
    }

    fn shared(&self, xs: &[Element]) -> Result<Vec<Raw<Other>>> {
        xs.iter().map(|x| self.group().to_shared(&self.0.structure, x)).collect()
    }

    fn own(&self, xs: &[Raw<Other>]) -> Result<Vec<Element>> {
        xs.iter().map(|x| self.group().of_shared(x)).collect()
    }
}

impl fmt::Debug for Twist {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Twist({:?} of {})", self.images(), self.group())
    }
}

struct Listed(Vec<Element>);

impl AnySet for Listed {
    fn size(&self) -> usize {
        self.0.len()
    }

    fn elements<'a>(&'a self, _: &'a Group) -> Box<dyn Iterator<Item = Element> + 'a> {
        Box::new(self.0.iter().cloned())
    }

    fn holds(&self, x: &Element) -> bool {
        self.0.contains(x)
    }

    fn closed_orbits(&self, _: &Group, _: Operation) -> Result<Vec<Vec<Element>>> {
        Err(Error::input("plain cycling and sliding do not act on a twisted set"))
    }
}

struct Graph {
    twist: Twist,
    graph: twisted::SummitGraph<Other>,
}

impl AnyGraph for Graph {
    fn counts(&self) -> (usize, usize) {
        (self.graph.vertices().len(), self.graph.arrows().len())
    }

    fn vertex(&self, group: &Group, index: usize) -> Element {
        group.wrap_shared(&self.graph.vertices()[index])
    }

    fn arrow(&self, group: &Group, index: usize) -> Arrow {
        let arrow = &self.graph.arrows()[index];
        Arrow {
            from: arrow.source,
            to: arrow.target,
            label: group.wrap_shared(&Raw::from_simple(&self.twist.0.structure, &arrow.label)),
            colour: arrow.colour,
            in_tree: arrow.in_tree,
        }
    }

    fn conjugator(&self, group: &Group, index: usize) -> Element {
        group.wrap_shared(&self.graph.conjugator_to(&self.twist.0.structure, index))
    }
}
