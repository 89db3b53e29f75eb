//! Well-generated complex reflection groups, by name, and their dual monoids.

mod dual_monomial;
mod exceptional;

use std::fmt;
use std::str::FromStr;

pub use dual_monomial::DualMonomial;

use self::exceptional::Diagram::{self, Real, Triangle};
use crate::CoxeterType::{A, B, E6, E7, E8, F4, H3, H4, I2};
use crate::monomial::Matrices;
use crate::{Budget, Error, Monoid, Result};

/// A well-generated complex reflection group, in the notation of Shephard and Todd: `G4` to `G37`,
/// `G(1,1,n)`, `G(d,1,n)` or `G(e,e,n)`.
///
/// The name of a group that is not well generated is refused, with a Garside monoid for its braid
/// group where one is known.
///
/// ```
/// use garside_core::{Budget, ComplexType, DualMonoid, Garside};
///
/// let name: ComplexType = "G24".parse()?;
/// let DualMonoid::Exceptional(g) = name.dual_monoid(&Budget::default())? else { panic!() };
/// assert_eq!((g.atom_count(), g.simple_count()), (14, "30".to_owned()));
///
/// let refused = "G13".parse::<ComplexType>().unwrap_err();
/// assert!(refused.to_string().ends_with("its braid group is artin:I2(6)"));
/// # Ok::<(), garside_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ComplexType(Name);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Name {
    Exceptional(usize),
    /// G(m,p,n), where p is 1, or p = m and n ≥ 2.
    Monomial([usize; 3]),
}

/// The dual monoid of a [`ComplexType`], in the structure that suits it.
///
/// The first r atoms generate the group, where r is its rank, and Δ is their product from the
/// last to the first.
#[derive(Clone, Debug)]
pub enum DualMonoid {
    /// That of an exceptional group.
    Exceptional(Monoid),
    /// That of a group in the infinite families.
    Monomial(DualMonomial),
}

impl ComplexType {
    /// The dual monoid. Its generators are its atoms.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn dual_monoid(self, budget: &Budget) -> Result<DualMonoid> {
        Ok(match self.0 {
            Name::Exceptional(number) => {
                DualMonoid::Exceptional(diagram(number)?.dual_monoid(budget)?)
            }
            Name::Monomial([m, p, n]) => DualMonoid::Monomial(DualMonomial::new(m, n, p > 1)?),
        })
    }
}

const THREE_LETTERS: &str = "monoid:<a,b,c | a b c = b c a = c a b>";

/// A group with the same dual monoid whose reflections have order 2. The symmetry group of a
/// regular complex polytope shares it with a real group.
fn diagram(number: usize) -> Result<Diagram> {
    let refused = |monoid| Err(not_well_generated(&format!("G{number}"), monoid));
    Ok(match number {
        4 | 8 | 16 => Real(A(2)),
        5 | 10 | 18 => Real(B(2)),
        6 | 9 | 17 => Real(I2(6)),
        14 => Real(I2(8)),
        20 => Real(I2(5)),
        21 => Real(I2(10)),
        23 => Real(H3),
        24 => Triangle { rank: 3, from: 0, order: 7, powers: &[0, 1, 2, 4] },
        25 => Real(A(3)),
        26 => Real(B(3)),
        27 => Triangle { rank: 3, from: 0, order: 15, powers: &[2, 8] },
        28 => Real(F4),
        29 => Triangle { rank: 4, from: 0, order: 4, powers: &[0, 1] },
        30 => Real(H4),
        32 => Real(A(4)),
        33 => Triangle { rank: 5, from: 1, order: 6, powers: &[1] },
        34 => Triangle { rank: 6, from: 1, order: 6, powers: &[1] },
        35 => Real(E6),
        36 => Real(E7),
        37 => Real(E8),
        7 | 11 | 15 | 19 => return refused(Some(THREE_LETTERS)),
        12 => return refused(Some("monoid:<a,b,c | a b c a = b c a b = c a b c>")),
        13 => return refused(Some("artin:I2(6)")),
        22 => return refused(Some("monoid:<a,b,c | a b c a b = b c a b c = c a b c a>")),
        31 => return refused(None),
        _ => return Err(unknown(&format!("G{number}"))),
    })
}

fn not_well_generated(name: &str, monoid: Option<&str>) -> Error {
    let instead = match monoid {
        Some(monoid) => format!("its braid group is {monoid}"),
        None => "no other Garside monoid is on offer for its braid group".to_owned(),
    };
    Error::input(format!("{name} is not well generated, so it has no dual monoid; {instead}"))
}

fn unknown(name: &str) -> Error {
    Error::input(format!(
        "{name:?} is no complex reflection group: the names are G4 to G37, \
         and G(m,p,n) for positive numbers where p divides m"
    ))
}

fn monomial(name: &str, [m, p, n]: [usize; 3]) -> Result<Name> {
    if m.min(p).min(n) == 0 || m % p != 0 {
        return Err(unknown(name));
    }
    // In rank 1 the group is cyclic.
    let [m, p] = if n == 1 { [m / p, 1] } else { [m, p] };
    if p != 1 && p != m {
        // The braid group is the subgroup of index p in that of type B.
        let monoid = if p % 2 == 0 { THREE_LETTERS } else { "artin:B2" };
        return Err(not_well_generated(name, (n == 2).then_some(monoid)));
    }
    Matrices::new(m, n)?;
    Ok(Name::Monomial([m, p, n]))
}

impl FromStr for ComplexType {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let name = text.trim();
        let number = |digits: &str| {
            let digits = digits.trim();
            if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
                return Err(unknown(name));
            }
            digits.parse().map_err(|_| Error::limit(format!("{digits} in {name} is too large")))
        };
        let rest = name.strip_prefix('G').ok_or_else(|| unknown(name))?;
        let Some(list) = rest.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) else {
            let number = number(rest.strip_prefix('_').unwrap_or(rest))?;
            return diagram(number).map(|_| Self(Name::Exceptional(number)));
        };
        let [m, p, n] = list.split(',').collect::<Vec<_>>()[..] else { return Err(unknown(name)) };
        monomial(name, [number(m)?, number(p)?, number(n)?]).map(Self)
    }
}

impl fmt::Display for ComplexType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Name::Exceptional(number) => write!(f, "G{number}"),
            Name::Monomial([m, p, n]) => write!(f, "G({m},{p},{n})"),
        }
    }
}
