//! The names of groups, and the structure and solver that each stands for.

use std::any::Any;
use std::fmt;
use std::num::IntErrorKind;

use garside_centralizer::solver::SummitSets;
use garside_core::{
    Artin, BraidStructure, BraidTask, CoxeterMatrix, DualArtin, DualBraids, Error, Kernel, Result,
    support,
};
use garside_crs::DualSolver;
use garside_crs::artin::ArtinSolver;
use garside_crs::braids::BraidSolver;

use super::{FAMILIES, Member, NAMES, Other};
use crate::dispatch::{AnySolver, Structure, Variant, another_structure, dispatch};

/// A group with a Garside structure, apart from how it is represented.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Name {
    Braids { strands: usize, dual: bool },
    Artin { matrix: CoxeterMatrix, dual: bool },
    Other(Member),
}

impl Name {
    /// Reads a name, and builds its structure.
    pub(crate) fn parse(text: &str, kernel: Kernel) -> Result<(Self, Structure)> {
        let (prefix, argument) = text.trim().split_once(':').unwrap_or_default();
        let dual = prefix.starts_with("dual-");
        let name = match prefix {
            "braid" | "dual-braid" => {
                Self::Braids { strands: number(argument, "the number of strands")?, dual }
            }
            "artin" | "dual-artin" => Self::Artin { matrix: argument.parse()?, dual },
            _ => {
                let family = FAMILIES.iter().find(|f| f.form.split(':').next() == Some(prefix));
                let family = family.ok_or_else(|| unknown(text.trim()))?;
                let (structure, mut member) = (family.build)(argument)?;
                member.name = format!("{prefix}:{}", member.name);
                return Ok((Self::Other(member), Structure::Other(structure)));
            }
        };
        let structure = name.structure(kernel)?;
        Ok((name, structure))
    }

    pub(crate) fn structure(&self, kernel: Kernel) -> Result<Structure> {
        Ok(match self {
            Self::Braids { strands, dual: false } => kernel.run(*strands, AsStructure)?,
            Self::Braids { strands, dual: true } => {
                Structure::Other(Other::DualBraids(DualBraids::new(*strands)?))
            }
            Self::Artin { matrix, dual: false } => Structure::Artin(Artin::new(matrix)),
            Self::Artin { matrix, dual: true } => Structure::DualArtin(DualArtin::new(matrix)?),
            Self::Other(member) => Self::parse(&member.name, kernel)?.1,
        })
    }

    /// The fastest solver for the group, whose structure is given.
    pub(crate) fn solver(&self, structure: &Structure, kernel: Kernel) -> Result<AnySolver> {
        fn for_braids<G: Variant + BraidStructure>(_: &G) -> AnySolver {
            G::wrap_solver(Box::new(BraidSolver))
        }
        Ok(match self {
            Self::Braids { dual: false, .. } => {
                dispatch!(structure, braids |g| for_braids(g), _ => another_structure(),)
            }
            Self::Braids { strands, dual: true } => kernel.run(*strands, AsDualSolver)?,
            Self::Artin { matrix, dual: false } => {
                AnySolver::Artin(Box::new(ArtinSolver::new(matrix, kernel)))
            }
            Self::Artin { matrix, dual: true } => {
                AnySolver::DualArtin(Box::new(DualSolver::for_artin(matrix, kernel)))
            }
            Self::Other(_) => AnySolver::Other(Box::new(SummitSets)),
        })
    }

    /// The same group with its classical or its dual structure.
    pub(crate) fn with_dual(&self, dual: bool) -> Option<Self> {
        match self {
            Self::Braids { strands, .. } => Some(Self::Braids { strands: *strands, dual }),
            Self::Artin { matrix, .. } => Some(Self::Artin { matrix: matrix.clone(), dual }),
            Self::Other(_) => None,
        }
    }

    pub(crate) fn is_dual(&self) -> bool {
        matches!(self, Self::Braids { dual: true, .. } | Self::Artin { dual: true, .. })
    }

    /// The h for which δʰ in the dual structure is Δ² in the classical one, if there is one.
    pub(crate) fn coxeter_number(&self) -> Option<usize> {
        match self {
            Self::Braids { strands, .. } => Some(*strands),
            Self::Artin { matrix, .. } => support::common_coxeter_number(matrix),
            Self::Other(_) => None,
        }
    }
}

struct AsStructure;

impl BraidTask for AsStructure {
    type Output = Structure;

    fn run<G: BraidStructure + 'static>(self, braids: G) -> Structure {
        Structure::holding(&braids as &dyn Any)
    }
}

struct AsDualSolver;

impl BraidTask for AsDualSolver {
    type Output = AnySolver;

    fn run<G: BraidStructure + 'static>(self, braids: G) -> AnySolver {
        AnySolver::Other(Box::new(DualSolver::for_braids(braids)))
    }
}

pub(super) fn number(text: &str, what: &str) -> Result<usize> {
    text.trim().parse().map_err(|error: std::num::ParseIntError| match error.kind() {
        IntErrorKind::PosOverflow => Error::limit(format!("{what} is far above the limit")),
        _ => Error::input(format!("{what} must be a positive whole number, not \"{text:.40}\"")),
    })
}

fn unknown(name: &str) -> Error {
    let rank =
        name.strip_prefix(['B', 'b']).and_then(|n| n.trim_start_matches('_').parse::<u32>().ok());
    let [forms @ .., last] = NAMES;
    Error::input(match rank {
        Some(n) => format!(
            "{name} has two meanings: write braid:{n} for braids on {n} strands, \
             or artin:B{n} for the Artin-Tits group of type B{n}"
        ),
        None if name.parse::<CoxeterMatrix>().is_ok() => {
            format!("unknown group {name:.60}: write artin:{name:.60} for the Artin-Tits group")
        }
        None => {
            let name = format!("{name:.60}");
            format!("unknown group {name:?}: write {} or {last}", forms.join(", "))
        }
    })
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let dual = if self.is_dual() { "dual-" } else { "" };
        match self {
            Self::Braids { strands, .. } => write!(f, "{dual}braid:{strands}"),
            Self::Artin { matrix, .. } => write!(f, "{dual}artin:{matrix}"),
            Self::Other(member) => f.write_str(&member.name),
        }
    }
}
