//! Conjugacy, of elements and of tuples, plain and twisted.

use garside::{Element, Error, Group, Result, Twist};

/// c⁻¹·`words[i]`·F(c) = `others[i]` for all i, where F is the twist or the identity.
pub(crate) struct Equations {
    pub(crate) group: Group,
    pub(crate) words: Vec<Element>,
    pub(crate) others: Vec<Element>,
    pub(crate) twist: Option<Twist>,
    pub(crate) wanted: Wanted,
}

/// Which solutions are wanted.
#[derive(Clone, Copy)]
pub(crate) struct Wanted {
    /// Whether c must be pure.
    pub(crate) pure: bool,
    /// Whether all solutions are wanted.
    pub(crate) coset: bool,
}

pub(crate) struct Solutions {
    pub(crate) conjugator: Element,
    /// If asked for, the generators of the group Z such that the solutions are Z·c.
    pub(crate) centralizer: Option<Vec<Element>>,
    pub(crate) is_twisted: bool,
}

impl Wanted {
    pub(crate) fn check(self, is_twisted: bool) -> Result<()> {
        if self.pure && self.coset {
            return Err(Error::input(r#"ask for "pure" or for "coset", not both"#));
        }
        if self.pure && is_twisted {
            return Err(Error::input("a pure conjugator is only searched for without a twist"));
        }
        Ok(())
    }
}

impl Equations {
    pub(super) fn solve(self) -> Result<Option<Solutions>> {
        let Self { group, words, others, twist, wanted } = self;
        let is_twisted = twist.is_some();
        wanted.check(is_twisted)?;
        let conjugator = match &twist {
            Some(f) => f.solve_system(&words, &others)?,
            None if wanted.pure => group.pure_solution(&words, &others)?,
            None => group.solve_system(&words, &others)?,
        };
        let Some(conjugator) = conjugator else { return Ok(None) };
        let centralizer = match &twist {
            _ if !wanted.coset => None,
            Some(f) => Some(f.common_centralizer(&words)?.into_generators()),
            None => Some(group.common_centralizer(&words)?.into_generators()),
        };
        Ok(Some(Solutions { conjugator, centralizer, is_twisted }))
    }
}
