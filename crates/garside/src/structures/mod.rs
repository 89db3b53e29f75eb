//! The structures that a [`Group`](crate::Group) can be named for.
//!
//! A new structure is added in this file alone: a line in `others!`, and an entry in [`FAMILIES`].

mod name;
mod other;

use garside_core::{DualBraids, Error, Result, TorusKnot};

pub(crate) use self::name::Name;
use self::name::number;

other::others! {
    DualBraids,
    TorusKnot,
}

/// Groups whose names are `prefix:argument`, and whose solver searches summit sets.
struct Family {
    /// The name, with capitals for the argument.
    form: &'static str,
    build: fn(argument: &str) -> Result<Built>,
}

/// A structure of a [`Family`].
pub(crate) struct Built {
    structure: Other,
    /// The argument in its canonical form, which decides whether two groups are equal.
    argument: String,
    /// The names of the generators, if words are written in them.
    generator_names: Option<Vec<String>>,
}

const FAMILIES: &[Family] = &[Family { form: "torus:P,Q", build: torus }];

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

fn torus(argument: &str) -> Result<Built> {
    let (p, q) = argument
        .split_once(',')
        .ok_or_else(|| Error::input("a torus knot group needs two numbers, as in torus:2,3"))?;
    let (p, q) = (number(p, "P")?, number(q, "Q")?);
    let structure = Other::TorusKnot(TorusKnot::new(p, q)?);
    Ok(Built { structure, argument: format!("{p},{q}"), generator_names: None })
}
