//! The structures that a [`Group`](crate::Group) can be named for.
//!
//! A new structure is added in this file alone: a line in `others!`, and an entry in [`FAMILIES`].

mod name;
mod other;
mod shared;

use garside_core::describe::Relation;
use garside_core::{
    Artin, Braids, Budget, ComplexType, CorranPicantin, DualArtin, DualBraids, DualMonoid,
    DualMonomial, Error, Monoid, Presentation, Result, TorusKnot,
};

pub(crate) use self::name::Name;
use self::name::number;

other::others! {
    Braids,
    DualBraids,
    Artin,
    DualArtin,
    TorusKnot,
    Monoid,
    DualMonomial,
    CorranPicantin,
}

/// Groups whose names are `prefix:argument`, and whose solver searches summit sets.
struct Family {
    /// The name, with capitals for the argument.
    form: &'static str,
    build: fn(argument: &str) -> Result<(Other, Member)>,
}

/// What a [`Family`] knows of one of its groups, besides the structure.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Member {
    /// The canonical form of the argument, to which the prefix is then added.
    name: String,
    /// The number of simple elements, in decimal.
    pub(crate) simples: String,
    /// The names of the generators, if words are written in them.
    pub(crate) generator_names: Option<Vec<String>>,
    /// Defining relations, if they are not to be read off the lattice.
    pub(crate) relations: Option<Vec<Relation>>,
}

impl Member {
    fn new(name: String, simples: String) -> Self {
        Self { name, simples, ..Self::default() }
    }
}

const FAMILIES: &[Family] = &[
    Family { form: "torus:P,Q", build: torus },
    Family { form: "monoid:<a,b | a b a = b b>", build: monoid },
    Family { form: "complex:G", build: complex },
    Family { form: "corran-picantin:E,N", build: corran_picantin },
];

/// The forms of all names: those of braid and Artin–Tits groups, and then the families'.
pub(crate) const NAMES: [&str; 4 + FAMILIES.len()] = {
    let artin_tits = ["braid:N", "dual-braid:N", "artin:T", "dual-artin:T"];
    let mut names = [""; 4 + FAMILIES.len()];
    let mut i = 0;
    while i < names.len() {
        names[i] = if i < 4 { artin_tits[i] } else { FAMILIES[i - 4].form };
        i += 1;
    }
    names
};

fn torus(argument: &str) -> Result<(Other, Member)> {
    let (p, q) = argument
        .split_once(',')
        .ok_or_else(|| Error::input("a torus knot group needs two numbers, as in torus:2,3"))?;
    let (p, q) = (number(p, "P")?, number(q, "Q")?);
    let g = TorusKnot::new(p, q)?;
    Ok((Other::TorusKnot(g), Member::new(format!("{p},{q}"), (p + q).to_string())))
}

fn monoid(argument: &str) -> Result<(Other, Member)> {
    let presentation: Presentation = argument.parse()?;
    let g = Monoid::new(&presentation, &Budget::current())?;
    let member = Member {
        generator_names: Some(presentation.generators().to_vec()),
        relations: Some(presentation.relations()),
        ..Member::new(presentation.to_string(), g.simple_count())
    };
    Ok((Other::Monoid(g), member))
}

fn complex(argument: &str) -> Result<(Other, Member)> {
    let kind: ComplexType = argument.parse()?;
    let (simples, g) = match kind.dual_monoid(&Budget::current())? {
        DualMonoid::Exceptional(g) => (g.simple_count(), Other::Monoid(g)),
        DualMonoid::Monomial(g) => (g.simple_count(), Other::DualMonomial(g)),
    };
    Ok((g, Member::new(kind.to_string(), simples)))
}

fn corran_picantin(argument: &str) -> Result<(Other, Member)> {
    let (e, n) = argument.split_once(',').ok_or_else(|| {
        Error::input("a Corran-Picantin monoid needs two numbers, as in corran-picantin:3,4")
    })?;
    let (e, n) = (number(e, "E")?, number(n, "N")?);
    let g = CorranPicantin::new(e, n)?;
    let member = Member::new(format!("{e},{n}"), g.simple_count());
    Ok((Other::CorranPicantin(g), member))
}
