//! A train track exists exactly for pseudo-Anosov braids, and its braids do what it says.
#![no_main]

use std::time::Duration;

use garside::{ErrorKind, Group, Limits, NielsenThurstonType, Result, SetKind};
use garside_curves::base::Budget;
use garside_curves::track::{Dilatation, Search, SplittingCycle};
use garside_fuzz::{dynnikov, inverse, word};

/// Another braid gets only a few attempts, since none can succeed.
fn cycle(
    strands: usize,
    word: &[i32],
    expected: bool,
    budget: &Budget,
) -> Result<Option<SplittingCycle>> {
    let mut search = Search::new(strands, word)?;
    for _ in 0..if expected { 24 } else { 3 } {
        if let Some(found) = search.attempt(budget)? {
            assert!(expected, "a braid that is not pseudo-Anosov has a cycle");
            return Ok(Some(found));
        }
    }
    assert!(!expected, "a pseudo-Anosov braid has no cycle");
    Ok(None)
}

fn check(group: &Group, strands: usize, x: &[i32], c: &[i32]) -> Result<()> {
    let budget = &Budget::default().with_timeout(Duration::from_secs(2));
    let conjugates = |z: &[i32], to: &[i32]| {
        dynnikov(strands, &[x, z].concat()) == dynnikov(strands, &[z, to].concat())
    };
    let expected = group.element(x)?.classify()? == NielsenThurstonType::PseudoAnosov;
    let Some(from) = cycle(strands, x, expected, budget)? else { return Ok(()) };
    let basis = from.centralizer(budget)?;
    assert!(conjugates(&basis.root, x) && conjugates(&basis.rotation, x));

    let y = [&inverse(c), x, c].concat();
    let to = cycle(strands, &y, true, budget)?.unwrap();
    assert!(conjugates(&from.conjugator(&to, budget)?.expect("they are conjugate"), &y));

    // The decision for the reverse agrees with the sliding circuits.
    let reverse = Vec::from_iter(x.iter().rev().copied());
    let back = cycle(strands, &reverse, true, budget)?.unwrap();
    let found = from.conjugator(&back, budget)?;
    let entropy =
        |cycle| Dilatation::of_components(vec![(cycle, 1)], budget)?.entropy_digits(30, budget);
    assert_eq!(entropy(to)?, entropy(back)?);
    let circuits = group.element(x)?.summit_set(SetKind::SlidingCircuits)?;
    let summit = group.element(&reverse)?.representative(SetKind::SlidingCircuits)?;
    assert_eq!(found.is_some(), circuits.contains(&summit.element));
    Ok(())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, cut, bytes @ ..] = data else { return };
    let strands = 3 + usize::from(choice % 10);
    let group: Group = format!("braid:{strands}").parse().unwrap();
    let limits = Limits::default().with_max_vertices(2000).with_timeout(Duration::from_secs(1));
    let letters = word(&bytes[..bytes.len().min(60)], strands - 1);
    let (x, c) = letters.split_at(usize::from(*cut) % (letters.len() + 1));
    let x = x.repeat(1 + usize::from(choice / 128));
    if let Err(error) = check(&group.with_limits(limits), strands, &x, c) {
        assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
    }
});
