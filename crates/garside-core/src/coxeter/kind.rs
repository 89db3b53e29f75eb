//! The irreducible spherical types and their diagrams.

use std::fmt;
use std::str::FromStr;

use super::CoxeterMatrix;
use crate::{Error, Result};

/// The type of a finite irreducible Coxeter group.
///
/// The diagram of rank r is the path 1–2–⋯–r, except as each variant says.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CoxeterType {
    /// Rank at least 1.
    A(usize),
    /// Rank at least 2. The last edge has label 4. The names C2, C3, … are read as this type.
    B(usize),
    /// Rank at least 4. Both r − 1 and r hang on r − 2.
    D(usize),
    /// The path 1–3–4–5–6, with 2 hanging on 4.
    E6,
    /// As E6, with the path going on to 7.
    E7,
    /// As E6, with the path going on to 8.
    E8,
    /// The edge 2–3 has label 4.
    F4,
    /// One edge, with label 6.
    G2,
    /// The last edge has label 5.
    H3,
    /// The last edge has label 5.
    H4,
    /// One edge with this label. A matrix calls the labels 3, 4 and 6 A2, B2 and G2.
    I2(u32),
}

use CoxeterType::{A, B, D, E6, E7, E8, F4, G2, H3, H4, I2};

impl CoxeterType {
    /// The number of generators.
    pub fn rank(self) -> usize {
        match self {
            A(rank) | B(rank) | D(rank) => rank,
            G2 | I2(_) => 2,
            H3 => 3,
            F4 | H4 => 4,
            E6 => 6,
            E7 => 7,
            E8 => 8,
        }
    }

    /// The order h of a Coxeter element. There are rank · h roots.
    pub fn coxeter_number(self) -> usize {
        match self {
            A(rank) => rank.saturating_add(1),
            B(rank) => rank.saturating_mul(2),
            D(rank) => rank.saturating_sub(1).saturating_mul(2),
            I2(m) => m as usize,
            G2 => 6,
            H3 => 10,
            E6 | F4 => 12,
            E7 => 18,
            E8 | H4 => 30,
        }
    }

    /// The degrees of the basic invariants.
    pub(crate) fn degrees(self) -> Vec<usize> {
        match self {
            A(rank) => (2..=rank + 1).collect(),
            B(rank) => (1..=rank).map(|k| 2 * k).collect(),
            D(rank) => [B(rank - 1).degrees(), vec![rank]].concat(),
            G2 | I2(_) => vec![2, self.coxeter_number()],
            H3 => vec![2, 6, 10],
            H4 => vec![2, 12, 20, 30],
            F4 => vec![2, 6, 8, 12],
            E6 => vec![2, 5, 6, 8, 9, 12],
            E7 => vec![2, 6, 8, 10, 12, 14, 18],
            E8 => vec![2, 8, 12, 14, 18, 20, 24, 30],
        }
    }

    /// The edges (i, j, label) with i < j, counted from 0.
    pub(crate) fn edges(self) -> impl Iterator<Item = (usize, usize, u32)> {
        let last = self.rank() - 1;
        (1..=last).map(move |j| match (self, j) {
            (B(_), _) if j == last => (j - 1, j, 4),
            (H3 | H4, _) if j == last => (j - 1, j, 5),
            (D(_), _) if j == last => (j - 2, j, 3),
            (E6 | E7 | E8, 1) => (1, 3, 3),
            (E6 | E7 | E8, 2) => (0, 2, 3),
            (F4, 2) => (1, 2, 4),
            (G2, _) => (0, 1, 6),
            (I2(m), _) => (0, 1, m),
            _ => (j - 1, j, 3),
        })
    }
}

impl fmt::Display for CoxeterType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            A(rank) => write!(f, "A{rank}"),
            B(rank) => write!(f, "B{rank}"),
            D(rank) => write!(f, "D{rank}"),
            I2(m) => write!(f, "I2({m})"),
            _ => write!(f, "{self:?}"),
        }
    }
}

impl FromStr for CoxeterType {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let unknown = || {
            Error::input(format!(
                "{name:?} is no spherical Coxeter type: the types are A1, A2, …, B2, B3, …, \
                 D4, D5, …, E6, E7, E8, F4, G2, H3, H4 and I2(m) for m ≥ 2"
            ))
        };
        if let Some(label) = name.strip_prefix("I2(").and_then(|rest| rest.strip_suffix(')')) {
            return number(label)?.filter(|&m| m >= 2).map(I2).ok_or_else(unknown);
        }
        let (family, rank) = name.split_at_checked(1).ok_or_else(unknown)?;
        if !matches!(family, "A" | "B" | "C" | "D") {
            let fixed = [E6, E7, E8, F4, G2, H3, H4];
            return fixed.into_iter().find(|kind| kind.to_string() == name).ok_or_else(unknown);
        }
        match (family, number(rank)?.ok_or_else(unknown)? as usize) {
            ("A", rank @ 1..) => Ok(A(rank)),
            ("B" | "C", rank @ 2..) => Ok(B(rank)),
            ("D", rank @ 4..) => Ok(D(rank)),
            _ => Err(unknown()),
        }
    }
}

/// The value of `text` if it is all digits.
pub(super) fn number(text: &str) -> Result<Option<u32>> {
    if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Ok(None);
    }
    text.parse().map(Some).map_err(|_| {
        Error::limit(format!(
            "{text} is too large: a Coxeter group may have {} generators and {} reflections",
            CoxeterMatrix::MAX_RANK,
            CoxeterMatrix::MAX_REFLECTIONS
        ))
    })
}
