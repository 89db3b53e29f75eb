//! What a request gets, before it is written.

use garside::{
    Decomposition, Description, Dynnikov, Element, Formula, Group, NielsenThurstonType, NormalForm,
    Result, Side, Subgroup, SummitGraph, SummitSet,
};

use super::{Generated, Growth, Solutions};

pub(crate) enum Answer {
    NormalForm(NormalForm),
    Word(Element),
    Equal(bool),
    Divisors(Divisors),
    Description(Description),
    Conjugate(Option<Solutions>),
    SummitSet(SummitSet),
    SummitGraph(SummitGraph),
    Classes(Sorted),
    Centralizer(Generated),
    /// The centralizer of one element of each class.
    Census(Vec<Generated>),
    Expression(Option<(Generated, Formula)>),
    Root(i64, Option<Element>),
    /// The type, and in a direct product that in each factor.
    Type(NielsenThurstonType, Vec<NielsenThurstonType>),
    System(Vec<Subgroup>),
    Decomposition(Decomposition),
    /// The period, and the Krammer period or why there is none.
    Period(u64, Result<u64, String>),
    Dilatation(Growth),
    Coordinates(Dynnikov),
    Subgroup(Subgroup),
    Normalizer(Subgroup, Vec<Element>),
    ConjugateSubgroups(Option<Element>),
    Tuple(Vec<Element>),
    /// A word that is not to be shortened.
    Letters(Group, Vec<i32>),
}

/// The prefixes (on the left) or the suffixes of an element, which are found as they are written.
pub(crate) struct Divisors {
    pub(crate) of: Element,
    pub(crate) side: Side,
}

impl Divisors {
    /// Visits each, and returns their number. Each counts as a vertex.
    pub(crate) fn walk(&self, visit: &mut dyn FnMut(&Element) -> Result<()>) -> Result<usize> {
        let divisors: &mut dyn Iterator<Item = Element> = match self.side {
            Side::Left => &mut self.of.prefixes()?,
            Side::Right => &mut self.of.suffixes()?,
        };
        let budget = self.of.group().limits().budget();
        let mut count = 0;
        for divisor in divisors {
            count += 1;
            budget.check(count as u64, 0)?;
            visit(&divisor)?;
        }
        Ok(count)
    }
}

/// A list of elements, sorted into conjugacy classes.
pub(crate) struct Sorted {
    /// The places of the members in the input.
    pub(crate) classes: Vec<Vec<usize>>,
    /// The first member of each class.
    pub(crate) representatives: Vec<Element>,
    /// From the first member of each class to each member.
    pub(crate) conjugators: Option<Vec<Vec<Element>>>,
    /// What a file calls the members of each class.
    pub(crate) names: Option<Vec<Vec<String>>>,
}

impl Sorted {
    pub(crate) fn new(group: &Group, xs: &[Element], conjugators: bool) -> Result<Self> {
        let classes = group.classes(xs)?;
        let conjugators = conjugators.then(|| group.class_conjugators(xs, &classes)).transpose()?;
        let representatives = classes.iter().map(|class| xs[class[0]].clone()).collect();
        Ok(Self { classes, representatives, conjugators, names: None })
    }
}
