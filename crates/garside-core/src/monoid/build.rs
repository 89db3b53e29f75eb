//! From a presentation to tables, with a proof of the axioms on the way.
//!
//! Let the divisors of Δ be the same on both sides, cancel, and form a lattice. Then their
//! partial product presents a Garside monoid, which maps onto the given one. The two are equal
//! if the given relations hold in it.

use std::sync::Arc;

use super::divisors::{Balance, Divisors, NONE};
use super::least::least_garside_element;
use super::presentation::Word;
use super::side::Side;
use super::stephen::Relations;
use super::work::Work;
use super::{Monoid, Presentation, SimpleIndex, Tables};
use crate::cycles::Cycles;
use crate::{Budget, Error, Garside, Product, Result};

pub(super) fn from_presentation(presentation: &Presentation, budget: &Budget) -> Result<Monoid> {
    let work = &mut Work::new(&presentation.names, budget);
    for chain in &presentation.chains {
        let shortest = chain.iter().min_by_key(|side| side.len()).unwrap_or(&chain[0]);
        for side in chain {
            check_sides(shortest, side, work)?;
        }
    }
    // What is left of chains of empty words says nothing.
    let mut proper = presentation.clone();
    proper.chains.retain(|chain| !chain[0].is_empty());
    let divisors = match &proper.delta {
        Some(delta) => Relations::new(&proper).divisors(delta, work)?,
        None => least_garside_element(&proper, work)?,
    };
    let monoid = tabled(&divisors, work)?;
    for chain in &proper.chains {
        check_relation(&monoid, chain, &divisors.word(divisors.len() - 1), work)?;
    }
    Ok(monoid)
}

/// The monoid of a germ that is known to be Garside.
pub(crate) fn from_divisors(divisors: &Divisors, budget: &Budget) -> Result<Monoid> {
    let names: Vec<String> = (1..=divisors.letters).map(|letter| letter.to_string()).collect();
    tabled(divisors, &mut Work::new(&names, budget))
}

/// Refuses a relation that shows at a glance that the generators are not the atoms.
fn check_sides(short: &[u8], long: &[u8], work: &Work<'_>) -> Result<()> {
    if short == long {
        return Ok(());
    }
    if short.is_empty() {
        return Err(work.broken("a generator is invertible", "{} = 1", &[long]));
    }
    if long.windows(short.len()).any(|factor| factor == short) {
        let witness = "{} is a proper factor of {}, which it equals";
        return Err(work.broken("it is not atomic", witness, &[short, long]));
    }
    if short.len() == 1 {
        let [generator, word] = [short, long].map(|word| work.show(word));
        return Err(Error::input(format!(
            "the generators must be different atoms, but {generator} = {word}: \
             write {word} for {generator}, and leave that generator out"
        )));
    }
    Ok(())
}

fn check_relation(g: &Monoid, chain: &[Word], delta: &[u8], work: &mut Work<'_>) -> Result<()> {
    let mut first = None;
    for side in chain {
        let mut product = Product::default();
        for &letter in side {
            product.push(g, &g.atom(letter.into()));
            work.spend(product.canonical_length(), 0)?;
        }
        let value = product.finish(g);
        if *first.get_or_insert_with(|| value.clone()) != value {
            return Err(work.broken(
                "it lacks least common multiples or does not cancel",
                "{} = {} does not follow from the relations among the divisors of Δ = {}",
                &[&chain[0], side, delta],
            ));
        }
    }
    Ok(())
}

fn tabled(divisors: &Divisors, work: &mut Work<'_>) -> Result<Monoid> {
    let letters = divisors.letters;
    let count = divisors.len();
    work.hold(2 * (divisors.bytes() + Side::bytes(count, letters)))?;
    let delta = divisors.word(count - 1);
    if let Some(letter) = divisors.right[..letters].iter().position(|&atom| atom == NONE) {
        let witness = "{} is no prefix of Δ = {}";
        let words = [&[letter as u8][..], &delta];
        return Err(work.broken("the divisors of Δ do not generate it", witness, &words));
    }
    let complements = match divisors.balance(work)? {
        Balance::Complements(complements) => complements,
        Balance::Lacks(suffixes) => {
            let witness = "{} is a suffix of Δ = {} but no prefix";
            return Err(work.broken("Δ is not balanced", witness, &[&suffixes[0], &delta]));
        }
    };
    divisors.atom_joins(&divisors.first_letters(), work)?;

    let prefixes = Side::new(letters, &divisors.quotients(&divisors.left));
    work.hold(0)?;
    let suffixes = Side::new(letters, &divisors.quotients(&divisors.right));
    let mut left_complements = vec![SimpleIndex(0); count];
    let mut tau = Vec::with_capacity(count);
    let mut lengths = Vec::with_capacity(count);
    for (s, &complement) in complements.iter().enumerate() {
        left_complements[complement as usize] = SimpleIndex(s as u16);
        tau.push(complements[complement as usize]);
        let first = prefixes.atoms.first_common(s, s, 0);
        lengths.push(first.map_or(0, |atom| 1 + lengths[prefixes.over(s, atom)]));
    }
    let graded = |s: usize| divisors.edges(s).all(|(_, next)| lengths[next] == lengths[s] + 1);
    Ok(Monoid(Arc::new(Tables {
        atoms: divisors.right[..letters].iter().map(|&s| SimpleIndex(s as u16)).collect(),
        complements: complements.iter().map(|&s| SimpleIndex(s as u16)).collect(),
        homogeneous: (0..count).all(graded),
        tau: Cycles::new(&tau),
        prefixes,
        suffixes,
        left_complements,
        lengths,
    })))
}
