//! The laws of a Garside structure, as a seeded test that any implementation can run.
//!
//! [`check`] tests the required methods against the axioms, then each provided method against
//! its default, then normal forms and the lattice of elements. It samples, so passing is
//! evidence and no proof.
//!
//! ```
//! use garside_core::{TorusKnot, laws};
//!
//! laws::check(&TorusKnot::new(3, 5)?, 1, 20)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

/// Returns a [`BrokenLaw`] that shows the witnesses, unless the condition holds.
macro_rules! law {
    ($name:expr, $holds:expr $(, $witness:ident)*) => {
        if !$holds {
            let witnesses: &[(&str, &dyn std::fmt::Debug)] =
                &[$((stringify!($witness), &$witness)),*];
            return Err($crate::laws::BrokenLaw::new($name, witnesses));
        }
    };
}

mod axioms;
mod elements;
mod overrides;
mod sample;

use std::fmt::{self, Debug};

use self::sample::{Plain, Sampler};
use crate::Garside;

/// A law that a structure breaks, with the values at which it does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BrokenLaw {
    law: &'static str,
    witnesses: String,
}

impl fmt::Display for BrokenLaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "broken law: {}{}", self.law, self.witnesses)
    }
}

impl std::error::Error for BrokenLaw {}

impl BrokenLaw {
    #[cold]
    fn new(law: &'static str, witnesses: &[(&str, &dyn Debug)]) -> Self {
        let shown = witnesses.iter().map(|(name, value)| format!("; {name} = {value:?}"));
        Self { law, witnesses: shown.collect() }
    }

    /// The law, in words. The wording may change between versions.
    pub fn law(&self) -> &str {
        self.law
    }
}

type Verdict<T = ()> = Result<T, BrokenLaw>;

/// Tests every law on `rounds` random samples, which depend on `seed` alone.
///
/// The defaults go atom by atom, so the time for a round grows with the number of atoms times
/// the length of Δ.
///
/// # Errors
/// The first law that is found broken.
///
/// # Panics
/// If a method of `g` does.
pub fn check<G: Garside>(g: &G, seed: u64, rounds: usize) -> Result<(), BrokenLaw> {
    let plain = Plain(g);
    let mut sampler = Sampler::new(&plain, seed);
    // Each stage relies on those before it to terminate.
    axioms::constants(&plain)?;
    (0..rounds).try_for_each(|_| axioms::division(&plain, &mut sampler))?;
    (0..rounds).try_for_each(|_| axioms::lattice(&plain, &mut sampler))?;
    axioms::tau_order(&plain)?;
    for _ in 0..rounds {
        overrides::on_simples(g, &mut sampler)?;
        overrides::on_sequences(g, &mut sampler)?;
    }
    for _ in 0..rounds {
        elements::normal_forms(g, &mut sampler)?;
        elements::spelling(g, &mut sampler)?;
        elements::lattice(g, &mut sampler)?;
        elements::quotients(g, &mut sampler)?;
    }
    Ok(())
}
