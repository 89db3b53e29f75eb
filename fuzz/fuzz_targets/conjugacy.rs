//! Conjugates are recognized, conjugators conjugate, and centralizers commute and hold the element.
//! That holds with huge powers of Δ too, and under tight limits the only error is a limit.
#![no_main]

use std::time::Duration;

use garside::{ErrorKind, Group, Limits, MAX_EXPONENT, Result, SetKind};
use garside_fuzz::{dynnikov, word};

const GROUPS: [&str; 18] = [
    "braid:2",
    "braid:3",
    "braid:4",
    "braid:5",
    "braid:6",
    "braid:8",
    "braid:17",
    "dual-braid:4",
    "dual-braid:5",
    "artin:B3",
    "artin:D4",
    "artin:I2(5)",
    "dual-artin:H3",
    "torus:3,4",
    "artin:B6",
    "artin:E6",
    "artin:A1xB2xA3",
    "dual-artin:A2xB2",
];

fn check(group: &Group, first: &[i32], second: &[i32]) -> Result<()> {
    let (x, c) = (group.element(first)?, group.element(second)?);
    let y = x.conjugate(&c)?;
    let found = x.conjugator(&y)?.expect("they are conjugate");
    assert_eq!(x.conjugate(&found)?, y);

    let generators = x.centralizer()?.into_generators();
    for z in &generators {
        assert!(z.commutes_with(&x)?);
        if let Some(strands) = group.strands() {
            let z = z.word()?;
            assert_eq!(
                dynnikov(strands, &[&z, first].concat()),
                dynnikov(strands, &[first, &z].concat())
            );
        }
    }
    // What commutes with all generators commutes with the centralizer's known members.
    let member = found.mul(&c.inverse())?;
    if generators.iter().all(|z| z.commutes_with(&c) == Ok(true)) {
        assert!(c.commutes_with(&x)? && c.commutes_with(&member)?);
    }

    // The decision for two unrelated elements agrees with the summit set.
    let summit = x.summit_set(SetKind::SlidingCircuits)?;
    let conjugate = summit.contains(&c.representative(SetKind::SlidingCircuits)?.element);
    assert_eq!(x.conjugator(&c)?.is_some(), conjugate);
    Ok(())
}

/// The same element times a power of Δ near the limit.
fn check_huge(group: &Group, first: &[i32], second: &[i32], seed: u8) -> Result<()> {
    let power = (MAX_EXPONENT >> (seed % 8)) - i64::from(seed) - 100;
    let delta = group.delta().pow(if seed < 128 { power } else { -power })?;
    let (x, c) = (delta.mul(&group.element(first)?)?, group.element(second)?);
    let y = x.conjugate(&c)?;
    assert_eq!(x.conjugate(&x.conjugator(&y)?.expect("they are conjugate"))?, y);
    let (xs, degree) = ([x.clone(), delta.mul(&c)?, y], i64::from(seed % 5) + 2);
    for z in group.common_centralizer(&xs)?.generators() {
        assert_eq!(x.conjugate(z)?, x);
    }
    assert_eq!(group.classes(&xs)?[0].last(), Some(&2));
    if let Some(root) = x.root(degree)? {
        assert_eq!(root.pow(degree)?, x);
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, cut, mode, seed, bytes @ ..] = data else { return };
    let group: Group = GROUPS[usize::from(*choice) % GROUPS.len()].parse().unwrap();
    let limits = Limits::default().with_max_vertices(2000).with_timeout(Duration::from_secs(1));
    let limits = match mode % 8 {
        0 => limits.with_max_vertices((*seed).into()),
        1 => limits.with_max_memory(64 * u64::from(*seed)),
        2 => limits.with_timeout(Duration::from_micros((*seed).into())),
        _ => limits,
    };
    let letters = word(&bytes[..bytes.len().min(40)], group.generator_count());
    let (first, second) = letters.split_at(usize::from(*cut) % (letters.len() + 1));
    let group = group.with_limits(limits);
    let result = match mode / 8 % 4 {
        0 => check_huge(&group, first, second, *seed),
        _ => check(&group, first, second),
    };
    if let Err(error) = result {
        assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
    }
});
