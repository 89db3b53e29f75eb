//! The routes to a centralizer, and how to choose one.

use std::fmt;
use std::str::FromStr;

use garside_conj::SetKind;
use garside_core::{Error, Result};

/// Which algorithm [`centralizer_with`](crate::centralizer_with) runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The fastest route that applies.
    #[default]
    Auto,
    /// Algorithm 1 of González-Meneses and Valladares: two generators at once if the ultra summit
    /// set is minimal, and else the graph.
    Generic,
    /// Routines 1 and 2 of Franco and González-Meneses: the loops of the summit graph.
    Graph,
}

const METHODS: [(Method, &str); 3] =
    [(Method::Auto, "auto"), (Method::Generic, "generic"), (Method::Graph, "graph")];

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(METHODS[*self as usize].1)
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        METHODS.iter().find(|entry| entry.1 == name).map(|entry| entry.0).ok_or_else(|| {
            let names = METHODS.map(|entry| entry.1).join(", ");
            Error::input(format!("unknown method {name:?}: the methods are {names}"))
        })
    }
}

/// How to compute a centralizer. The default is the fastest route, and a small generating set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Options {
    /// The algorithm.
    pub method: Method,
    /// The set whose graph is used, where one is. With [`Method::Auto`], any set other than the
    /// sliding circuits selects [`Method::Graph`].
    pub set: SetKind,
    /// Whether to return the generators as the algorithm finds them: for a graph, each distinct
    /// loop other than 1. With [`Method::Auto`], this selects [`Method::Graph`].
    pub raw: bool,
}

impl Options {
    /// With this algorithm.
    #[must_use]
    pub fn with_method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// With this set.
    #[must_use]
    pub fn with_set(self, set: SetKind) -> Self {
        Self { set, ..self }
    }

    /// With the raw generators, or the small set.
    #[must_use]
    pub fn with_raw(self, raw: bool) -> Self {
        Self { raw, ..self }
    }
}

/// The way by which a centralizer was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Route {
    /// The element is central, so the standard generators are the answer.
    Central,
    /// The ultra summit set is minimal, and the generators are read off one rigid conjugate.
    MinimalUltraSummitSet,
    /// The loops of the sliding circuits, up to cycling, sliding and τ.
    Orbits,
    /// The loops of the whole graph of this set.
    Graph(SetKind),
    /// The centralizers of a braid's tubular and interior parts.
    Components,
    /// The loops among the simultaneous conjugates of several elements.
    Tuples,
    /// The symmetries of the splitting cycle of a pseudo-Anosov braid's train track.
    TrainTrack,
    /// The centralizers in the factors of a parabolic closure or a direct product, and ribbons.
    ParabolicClosure,
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Central => f.write_str("central"),
            Self::MinimalUltraSummitSet => f.write_str("minimal-ultra-summit-set"),
            Self::Orbits => f.write_str("sliding-circuits-orbits"),
            Self::Graph(set) => write!(f, "{set}-graph"),
            Self::Components => f.write_str("components"),
            Self::Tuples => f.write_str("tuples"),
            Self::TrainTrack => f.write_str("train-track"),
            Self::ParabolicClosure => f.write_str("parabolic-closure"),
        }
    }
}
