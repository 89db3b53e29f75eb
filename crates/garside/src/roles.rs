//! What a generator of a centralizer is, where that can be said in a few words.

use std::fmt;

use garside_centralizer::logarithm;
use garside_core::{Garside, Result};

use crate::Element;
use crate::dispatch::dispatch;

/// How an element stands to an input x. `Display` says it in words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// It is x to this power: 1 for x itself, and −1 for its inverse.
    Power(i64),
    /// Its power with this exponent, which is not ±1, is x.
    Root(i64),
    /// It is x to the first power, which is ±1, times the second power of Δ, which is central.
    TimesCenter(i64, i64),
    /// It is this power of the structure's Δ.
    Delta(i64),
}

impl Element {
    /// Whether this is a power or a root of `input`, and whether it is a power of Δ.
    ///
    /// ```
    /// use garside::{Group, Role};
    ///
    /// let b3 = Group::braids(3)?;
    /// let x = b3.parse("(1 -2)^3")?;
    /// assert_eq!(b3.parse("1 -2")?.roles(&x)?, [Role::Root(3)]);
    /// assert_eq!(b3.parse("(1 2)^3")?.roles(&x)?, [Role::Delta(2)]);
    /// # Ok::<(), garside::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the groups differ, or a limit is met.
    pub fn roles(&self, input: &Self) -> Result<Vec<Role>> {
        let mut roles = Vec::new();
        if self.is_identity() {
            return self.group.admit(input).map(|_| roles);
        }
        if let Some(exponent) = self.logarithm(input)? {
            roles.push(Role::Power(exponent));
        } else if let Some(degree) = input.logarithm(self)?.filter(|&degree| degree != 0) {
            roles.push(Role::Root(degree));
        } else if self.canonical_length() > 0 {
            let order = dispatch!(self.group, |g| g.tau_order()) as i64;
            for sign in [1, -1] {
                let x = self.group.own(input)?.pow(sign)?;
                let twists = self.inf() - x.inf();
                let same = dispatch!(self.group, |g| self.raw(g).factors() == x.raw(g).factors());
                roles.extend(
                    (same && twists % order == 0).then_some(Role::TimesCenter(sign, twists)),
                );
            }
            roles.truncate(1);
        }
        roles.extend((self.canonical_length() == 0).then(|| Role::Delta(self.inf())));
        Ok(roles)
    }

    fn logarithm(&self, base: &Self) -> Result<Option<i64>> {
        let base = self.group.admit(base)?;
        self.group
            .run(|budget| dispatch!(self.group, |g| logarithm(g, self.raw(g), base.raw(g), budget)))
    }
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Power(1) => f.write_str("the input"),
            Self::Power(-1) => f.write_str("the inverse of the input"),
            Self::Power(exponent) => write!(f, "the input to the power {exponent}"),
            Self::Root(degree) => write!(f, "a root of the input, of degree {degree}"),
            Self::TimesCenter(sign, twists) => {
                write!(f, "{} times {}", Self::Power(sign), Self::Delta(twists))
            }
            Self::Delta(1) => f.write_str("Δ"),
            Self::Delta(power) => write!(f, "Δ^{power}"),
        }
    }
}
