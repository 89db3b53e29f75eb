//! What `batch` and the subcommands can ask, and what they get.

use garside::{
    Budget, Centralizer, CentralizerOptions, Class, Decomposition, Element, Error, ErrorKind,
    Group, MAX_WORD_LENGTH, NielsenThurstonType, NormalForm, Random, Result, SetKind, Side,
    Subgroup, SummitGraph, SummitSet,
};

pub(crate) enum Request {
    NormalForm(Element, Side),
    Word(Element),
    Equal(Element, Element),
    Gcd(Element, Element, Side),
    Lcm(Element, Element, Side),
    Conjugate(Equations),
    SummitSet(Element, SetKind),
    SummitGraph(Element, SetKind),
    Centralizer(Element, CentralizerOptions),
    CommonCentralizer(Group, Vec<Element>),
    Census(Group, usize),
    Root(Element, i64),
    Classify(Element),
    Crs(Element),
    Period(Element),
    ParabolicClosure(Element),
    Hurwitz(Group, Vec<Element>, Vec<i32>),
    Random(Group, Sample, u64),
}

/// What is drawn at random.
#[derive(Clone, Copy)]
pub(crate) enum Sample {
    Word(usize),
    Simple,
    Element(usize),
}

impl Sample {
    pub(crate) fn draw(self, group: &Group, random: &mut Random) -> Result<Answer> {
        Ok(match self {
            Self::Word(length) => {
                if length <= MAX_WORD_LENGTH {
                    // The letters are held twice while they are written as text.
                    Budget::current().check(0, (2 * length * size_of::<i32>()) as u64)?;
                }
                Answer::Letters(group.clone(), group.random_word(random, length)?)
            }
            Self::Simple => Answer::Word(group.random_simple(random)),
            Self::Element(length) => Answer::Word(group.random_element(random, length)?),
        })
    }
}

/// c⁻¹·`words[i]`·c = `others[i]` for all i.
pub(crate) struct Equations {
    pub(crate) group: Group,
    pub(crate) words: Vec<Element>,
    pub(crate) others: Vec<Element>,
    /// Whether c must be pure.
    pub(crate) pure: bool,
    /// Whether all solutions are wanted.
    pub(crate) coset: bool,
}

pub(crate) enum Answer {
    NormalForm(NormalForm),
    Word(Element),
    Equal(bool),
    /// A conjugator c, and if asked for the generators of Z such that the solutions are Z·c.
    Conjugate(Option<(Element, Option<Vec<Element>>)>),
    SummitSet(SummitSet),
    SummitGraph(SummitGraph),
    Centralizer(Centralizer),
    Census(Vec<Class>),
    Root(i64, Option<Element>),
    Type(NielsenThurstonType),
    System(Vec<Subgroup>),
    Decomposition(Decomposition),
    /// The period, and the Krammer period or why there is none.
    Period(u64, Result<u64, String>),
    Subgroup(Subgroup),
    Tuple(Vec<Element>),
    /// A word that is not to be shortened.
    Letters(Group, Vec<i32>),
}

/// The most generators that the centralizer of a class has.
pub(crate) fn max_generators(classes: &[Class]) -> usize {
    classes.iter().map(|class| class.centralizer.generators().len()).max().unwrap_or(0)
}

impl Request {
    pub(crate) fn answer(self) -> Result<Answer> {
        Ok(match self {
            Self::NormalForm(x, side) => Answer::NormalForm(x.normal_form(side)),
            Self::Word(x) => Answer::Word(x),
            Self::Equal(x, y) => Answer::Equal(x == y),
            Self::Gcd(x, y, side) => Answer::Word(x.gcd(&y, side)?),
            Self::Lcm(x, y, side) => Answer::Word(x.lcm(&y, side)?),
            Self::Conjugate(equations) => equations.solve()?,
            Self::SummitSet(x, kind) => Answer::SummitSet(x.summit_set(kind)?),
            Self::SummitGraph(x, kind) => Answer::SummitGraph(x.summit_graph(kind)?),
            Self::Centralizer(x, options) => Answer::Centralizer(x.centralizer_with(&options)?),
            Self::Census(group, length) => Answer::Census(group.census(length)?),
            Self::CommonCentralizer(group, xs) => {
                Answer::Centralizer(group.common_centralizer(&xs)?)
            }
            Self::Root(x, degree) => Answer::Root(degree, x.root(degree)?),
            Self::Classify(x) => Answer::Type(x.classify()?),
            Self::Crs(x) if x.group().strands().is_some() => {
                Answer::Decomposition(x.decomposition()?)
            }
            Self::Crs(x) => Answer::System(x.canonical_reduction_system()?),
            Self::Period(x) => Answer::Period(x.period()?, krammer_period(&x)?),
            Self::ParabolicClosure(x) => Answer::Subgroup(x.parabolic_closure()?),
            Self::Hurwitz(group, tuple, braid) => Answer::Tuple(group.hurwitz(&tuple, &braid)?),
            Self::Random(group, sample, seed) => sample.draw(&group, &mut Random::new(seed))?,
        })
    }
}

/// The Krammer period of an element that has a period, or why there is none.
fn krammer_period(x: &Element) -> Result<Result<u64, String>> {
    let error = match x.krammer_period() {
        Ok(period) => return Ok(Ok(period)),
        Err(error) => error,
    };
    match (error.kind(), error.progress()) {
        (ErrorKind::Limit, None) => Ok(Err("the Krammer matrices would be too large".to_owned())),
        // The group is a product.
        (ErrorKind::Input, _) => Ok(Err(error.to_string())),
        _ => Err(error),
    }
}

impl Equations {
    fn solve(self) -> Result<Answer> {
        let Self { group, words, others, pure, coset } = self;
        let conjugator = match (pure, coset) {
            (false, _) => group.solve_system(&words, &others)?,
            (true, false) => group.pure_solution(&words, &others)?,
            (true, true) => return Err(Error::input(r#"ask for "pure" or for "coset", not both"#)),
        };
        let Some(conjugator) = conjugator else { return Ok(Answer::Conjugate(None)) };
        let centralizer = coset.then(|| group.common_centralizer(&words)).transpose()?;
        Ok(Answer::Conjugate(Some((conjugator, centralizer.map(Centralizer::into_generators)))))
    }
}
