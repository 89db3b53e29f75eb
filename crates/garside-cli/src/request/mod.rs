//! What `batch` and the subcommands can ask.

mod answer;
mod centralizers;
mod dilatation;
mod equations;
mod sample;

use garside::{
    Dynnikov, Element, ErrorKind, Group, Random, Result, SetKind, Side, Subgroup, Twist,
};

pub(crate) use self::answer::{Answer, Divisors, Sorted};
pub(crate) use self::centralizers::{Generated, Wishes, max_generators};
pub(crate) use self::dilatation::{Growth, Precision};
pub(crate) use self::equations::{Equations, Solutions, Wanted};
pub(crate) use self::sample::Sample;

pub(crate) enum Request {
    NormalForm(Element, Side),
    Word(Element),
    Equal(Element, Element),
    Gcd(Element, Element, Side),
    Lcm(Element, Element, Side),
    /// The prefixes (on the left) or the suffixes.
    Divisors(Element, Side),
    Describe(Group),
    Conjugate(Equations),
    SummitSet(Element, SetKind, Option<Twist>),
    SummitGraph(Element, SetKind, Option<Twist>),
    /// With whether conjugators are wanted.
    Classes(Group, Vec<Element>, bool),
    Centralizer(Element, Option<Twist>, Wishes),
    CommonCentralizer(Group, Vec<Element>, Option<Twist>, Wishes),
    /// With whether presentations are wanted.
    Census(Group, usize, bool),
    Express(Element, Element),
    Root(Element, i64),
    Classify(Element),
    Crs(Element),
    Period(Element),
    Dilatation(Element, Precision),
    /// The image of a lamination, by default of the standard one.
    Dynnikov(Element, Option<Dynnikov>),
    Untangle(Group, Dynnikov),
    ParabolicClosure(Element),
    ParabolicNormalizer(Parabolic),
    ParabolicConjugate(Parabolic, Parabolic),
    Hurwitz(Group, Vec<Element>, Vec<i32>),
    Random(Group, Sample, u64),
}

/// How a request names a parabolic subgroup.
pub(crate) enum Parabolic {
    ClosureOf(Element),
    Given(Subgroup),
}

impl Parabolic {
    fn subgroup(self) -> Result<Subgroup> {
        match self {
            Self::ClosureOf(x) => x.parabolic_closure(),
            Self::Given(subgroup) => Ok(subgroup),
        }
    }
}

impl Request {
    pub(crate) fn answer(self) -> Result<Answer> {
        Ok(match self {
            Self::NormalForm(x, side) => Answer::NormalForm(x.normal_form(side)),
            Self::Word(x) => Answer::Word(x),
            Self::Equal(x, y) => Answer::Equal(x == y),
            Self::Gcd(x, y, side) => Answer::Word(x.gcd(&y, side)?),
            Self::Lcm(x, y, side) => Answer::Word(x.lcm(&y, side)?),
            Self::Divisors(of, side) => Answer::Divisors(Divisors { of, side }),
            Self::Describe(group) => Answer::Description(group.describe()?),
            Self::Conjugate(equations) => Answer::Conjugate(equations.solve()?),
            Self::SummitSet(x, kind, None) => Answer::SummitSet(x.summit_set(kind)?),
            Self::SummitSet(x, kind, Some(f)) => Answer::SummitSet(f.summit_set(&x, kind)?),
            Self::SummitGraph(x, kind, None) => Answer::SummitGraph(x.summit_graph(kind)?),
            Self::SummitGraph(x, kind, Some(f)) => Answer::SummitGraph(f.summit_graph(&x, kind)?),
            Self::Classes(group, xs, conjugators) => {
                Answer::Classes(Sorted::new(&group, &xs, conjugators)?)
            }
            Self::Centralizer(x, twist, wishes) => {
                Answer::Centralizer(centralizers::of_one(x, twist.as_ref(), wishes)?)
            }
            Self::CommonCentralizer(group, xs, twist, wishes) => {
                Answer::Centralizer(centralizers::of_several(&group, xs, twist.as_ref(), wishes)?)
            }
            Self::Census(group, length, presentations) => {
                Answer::Census(centralizers::census(&group, length, presentations)?)
            }
            Self::Express(x, y) => Answer::Expression(centralizers::express(x, &y)?),
            Self::Root(x, degree) => Answer::Root(degree, x.root(degree)?),
            Self::Classify(x) => classify(&x)?,
            Self::Crs(x) if x.group().strands().is_some() => {
                Answer::Decomposition(x.decomposition()?)
            }
            Self::Crs(x) => Answer::System(x.canonical_reduction_system()?),
            Self::Period(x) => Answer::Period(x.period()?, krammer_period(&x)?),
            Self::Dilatation(x, precision) => Answer::Dilatation(Growth::new(&x, precision)?),
            Self::Dynnikov(x, None) => Answer::Coordinates(x.dynnikov_coordinates()?),
            Self::Dynnikov(x, Some(lamination)) => Answer::Coordinates(x.act_on(&lamination)?),
            Self::Untangle(group, coordinates) => Answer::Word(group.untangle(&coordinates)?),
            Self::ParabolicClosure(x) => Answer::Subgroup(x.parabolic_closure()?),
            Self::ParabolicNormalizer(p) => {
                let p = p.subgroup()?;
                let generators = p.normalizer()?;
                Answer::Normalizer(p, generators)
            }
            Self::ParabolicConjugate(p, q) => {
                Answer::ConjugateSubgroups(p.subgroup()?.conjugator(&q.subgroup()?)?)
            }
            Self::Hurwitz(group, tuple, braid) => Answer::Tuple(group.hurwitz(&tuple, &braid)?),
            Self::Random(group, sample, seed) => sample.draw(&group, &mut Random::new(seed))?,
        })
    }
}

fn classify(x: &Element) -> Result<Answer> {
    let factors = x.factor_types()?;
    Ok(match factors[..] {
        [kind] => Answer::Type(kind, Vec::new()),
        _ => Answer::Type(x.classify()?, factors),
    })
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
