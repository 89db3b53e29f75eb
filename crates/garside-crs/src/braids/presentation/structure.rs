//! Names for centralizers of braids.

use std::fmt;

use garside_centralizer::presentation::support::{in_digits, raised};

/// A direct product of a free abelian group and of other factors.
pub(super) struct Structure {
    rank: usize,
    /// Equal ones are neighbours.
    factors: Vec<String>,
}

impl Structure {
    pub(super) fn abelian(rank: usize) -> Self {
        Self { rank, factors: Vec::new() }
    }

    /// The mixed braid group with blocks of these sizes. Their order does not matter.
    pub(super) fn mixed(mut sizes: Vec<usize>) -> Self {
        let strands: usize = sizes.iter().sum();
        if strands <= 2 {
            return Self::abelian(strands - 1);
        }
        sizes.sort_unstable();
        let sizes = Vec::from_iter(sizes.iter().rev().map(usize::to_string));
        Self { rank: 0, factors: vec![format!("B({})", sizes.join(","))] }
    }

    /// The split extension by `self` of so many copies of each group, which `self` permutes.
    /// A single copy is a direct factor, as nothing acts on it.
    pub(super) fn extended(self, copies: Vec<(Self, usize)>) -> Self {
        let mut whole = Self::abelian(0);
        let mut permuted = Vec::new();
        for (group, count) in copies {
            match count {
                1 => whole.multiply(group),
                _ => permuted.push((group, count)),
            }
        }
        let top = self.operand();
        let name = match &permuted[..] {
            [] => {
                whole.multiply(self);
                return whole;
            }
            [(group, count)] => {
                format!("{} ≀{} {top}", group.operand(), in_digits(*count, "₀₁₂₃₄₅₆₇₈₉"))
            }
            _ => {
                let powers = permuted.iter().map(|(group, count)| raised(&group.base(), *count));
                format!("({}) ⋊ {top}", Vec::from_iter(powers).join(" × "))
            }
        };
        whole.multiply(Self { rank: 0, factors: vec![name] });
        whole
    }

    fn multiply(&mut self, other: Self) {
        self.rank += other.rank;
        for factor in other.factors {
            let place = self.factors.iter().position(|known| *known == factor);
            self.factors.insert(place.unwrap_or(self.factors.len()), factor);
        }
    }

    /// The name, in brackets unless it is one word.
    fn operand(&self) -> String {
        bracketed(&self.to_string())
    }

    /// The same, to be raised to a power.
    fn base(&self) -> String {
        if self.rank + self.factors.len() > 1 { format!("({self})") } else { self.operand() }
    }
}

fn bracketed(name: &str) -> String {
    if name.contains(' ') { format!("({name})") } else { name.to_owned() }
}

impl fmt::Display for Structure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.rank, &self.factors[..]) {
            (0, []) => return f.write_str("1"),
            (0, [only]) => return f.write_str(only),
            _ => {}
        }
        let mut parts = Vec::from_iter((self.rank > 0).then(|| raised("ℤ", self.rank)));
        for equal in self.factors.chunk_by(|a, b| a == b) {
            parts.push(raised(&bracketed(&equal[0]), equal.len()));
        }
        f.write_str(&parts.join(" × "))
    }
}
