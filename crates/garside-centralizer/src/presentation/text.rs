//! Presentations as text for people, and as input for other programs.

use std::fmt;

use super::FinitePresentation;
use super::commutations::commuting_pair;
use super::word::{commutator, inverse, syllables};

/// A program that reads presentations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AlgebraSystem {
    /// GAP.
    Gap,
    /// SageMath. The code is also plain Python.
    Sage,
    /// Magma.
    Magma,
}

/// The name of the generator with this index.
pub(super) fn name(generator: usize) -> String {
    format!("z{}", generator + 1)
}

/// A word with its runs as powers.
fn spelled(word: &[i32], name: &dyn Fn(usize) -> String, times: &str) -> String {
    let mut powers = Vec::new();
    for (generator, exponent) in syllables(word) {
        let base = name(generator);
        powers.push(if exponent == 1 { base } else { format!("{base}^{exponent}") });
    }
    if powers.is_empty() { "1".to_owned() } else { powers.join(times) }
}

/// A word in z1, z2, ….
pub(super) fn plain(word: &[i32]) -> String {
    spelled(word, &name, " ")
}

/// `number` in the ten `digits`.
pub fn in_digits(number: usize, digits: &str) -> String {
    let digit = |byte: u8| digits.chars().nth(usize::from(byte - b'0'));
    number.to_string().bytes().filter_map(digit).collect()
}

/// `base` with a raised exponent, unless that is 1.
pub fn raised(base: &str, exponent: usize) -> String {
    match exponent {
        1 => base.to_owned(),
        _ => format!("{base}{}", in_digits(exponent, "⁰¹²³⁴⁵⁶⁷⁸⁹")),
    }
}

/// The abelian group with these invariant factors.
pub(super) fn abelian_group(factors: &[u64]) -> String {
    let mut parts = Vec::new();
    for equal in factors.chunk_by(|a, b| a == b) {
        parts.push(match equal {
            [0, ..] => raised("ℤ", equal.len()),
            [order] => format!("ℤ/{order}"),
            _ => raised(&format!("(ℤ/{})", equal[0]), equal.len()),
        });
    }
    if parts.is_empty() { "1".to_owned() } else { parts.join(" × ") }
}

/// A relator as an equation.
fn equation(relator: &[i32]) -> String {
    let (left, rest) = relator.split_at(relator.iter().take_while(|&&letter| letter > 0).count());
    if rest.iter().all(|&letter| letter < 0) {
        return format!("{} = {}", plain(left), plain(&inverse(rest)));
    }
    let half = &relator[..relator.len() / 2];
    let fits = |&cut: &usize| {
        relator[half.len()] == -half[cut - 1] && commutator(&half[..cut], &half[cut..]) == relator
    };
    match (1..half.len()).find(fits) {
        Some(cut) => format!("{} commutes with {}", plain(&half[..cut]), plain(&half[cut..])),
        None => format!("{} = 1", plain(relator)),
    }
}

impl FinitePresentation {
    /// The relators as lines to read, such as `z1 commutes with z2, z3` and `z2 z3 z2 = z3 z2 z3`.
    pub fn relations(&self) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        let mut subject = None;
        for relator in self.relators() {
            let pair = commuting_pair(relator);
            match (pair, lines.last_mut()) {
                (Some((i, j)), Some(line)) if subject == Some(i) => {
                    *line += &format!(", {}", name(j))
                }
                (Some((i, j)), _) => lines.push(format!("{} commutes with {}", name(i), name(j))),
                (None, _) => lines.push(equation(relator)),
            }
            subject = pair.map(|(i, _)| i);
        }
        lines
    }

    /// The abelianization to read, such as `ℤ/2 × ℤ³`.
    pub fn abelianization_text(&self) -> String {
        abelian_group(self.abelianization())
    }

    /// Statements that define the free group `F` on z1, z2, … and its quotient `G`.
    pub fn code(&self, system: AlgebraSystem) -> String {
        let count = self.generator_count();
        let names = |quote: &str| {
            Vec::from_iter((0..count).map(|i| format!("{quote}{}{quote}", name(i)))).join(", ")
        };
        let mut relators = Vec::new();
        for relator in self.relators() {
            relators.push(match system {
                AlgebraSystem::Sage => format!("\n  F({relator:?})"),
                _ => format!("\n  {}", spelled(relator, &|i| format!("F.{}", i + 1), "*")),
            });
        }
        let end = if relators.is_empty() { "" } else { "\n" };
        let relators = relators.join(",") + end;
        match system {
            AlgebraSystem::Gap => {
                let names = if count == 0 { "0".to_owned() } else { names("\"") };
                format!("F := FreeGroup({names});;\nG := F / [{relators}];;\n")
            }
            AlgebraSystem::Sage => {
                let names = if count == 0 { "0".to_owned() } else { format!("[{}]", names("'")) };
                format!("F = FreeGroup({names})\nG = F / [{relators}]\n")
            }
            AlgebraSystem::Magma => {
                let names = if count == 0 { String::new() } else { format!("<{}>", names("")) };
                let group = match relators.is_empty() {
                    true => "F".to_owned(),
                    false => format!("quo<F |{relators}>"),
                };
                format!("F := FreeGroup({count});\nG{names} := {group};\n")
            }
        }
    }
}

impl fmt::Display for FinitePresentation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(structure) = self.structure() {
            writeln!(f, "structure: {structure}")?;
        }
        let relations = self.relations();
        writeln!(f, "relations:{}", if relations.is_empty() { " none" } else { "" })?;
        for relation in relations {
            writeln!(f, "  {relation}")?;
        }
        write!(f, "abelianization: {}", self.abelianization_text())?;
        if self.is_proven_smallest() && self.generator_count() > 0 {
            f.write_str(", so no smaller generating set exists")?;
        }
        Ok(())
    }
}
