//! Limits hold for whole calls, and huge powers of Δ break nothing.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use garside::{Error, ErrorKind, Group, Limits, MAX_EXPONENT, Result, SetKind, Side};

fn cancelled() -> Limits {
    Limits::default().with_cancellation(Arc::new(AtomicBool::new(true)))
}

#[test]
fn arithmetic_obeys_the_limits_of_its_group() -> Result<()> {
    let b5 = Group::braids(5)?;
    let (x, y) = (b5.parse("(1 -2 3 -4)^10000")?, b5.parse("(4 -3 2 -1)^10000")?);
    let cases = [
        (cancelled(), ErrorKind::Cancelled),
        (Limits::default().with_timeout(Duration::ZERO), ErrorKind::Limit),
    ];
    for (limits, kind) in cases {
        let group = b5.with_limits(limits);
        let x = group.convert(&x)?;
        let results = [
            x.lcm(&y, Side::Left).map(drop),
            x.mul(&x.inverse()).map(drop),
            x.pow(3).map(drop),
            x.word().map(drop),
            group.element(&[1, -2, 3, -4].repeat(20_000)).map(drop),
            group.parse("1^200000 3^200000").map(drop),
        ];
        for result in results {
            assert_eq!(result.unwrap_err().kind(), kind);
        }
    }
    let small = b5.with_limits(Limits::default().with_max_memory(1 << 20));
    assert!(small.parse("1^10000000").unwrap_err().to_string().contains("memory limit"));
    Ok(())
}

#[test]
fn a_run_reaches_the_methods_that_cannot_fail() -> Result<()> {
    let x = Group::braids(3)?.parse("(1 -2)^10000")?;
    let stopped = cancelled().run(|| Ok(x.normal_form(Side::Right)));
    assert_eq!(stopped.unwrap_err().kind(), ErrorKind::Cancelled);
    // The group of x has no limits, and the run's still hold.
    assert_eq!(cancelled().run(|| x.centralizer()).unwrap_err().kind(), ErrorKind::Cancelled);
    assert_eq!(x.normal_form(Side::Right).inf(), x.inf());
    Ok(())
}

#[test]
fn a_panic_is_an_error_of_its_own_kind() {
    let error: Error = Limits::default().run::<()>(|| panic!("a broken promise")).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Internal);
    assert!(error.to_string().contains("a broken promise"));
}

#[test]
fn an_error_says_how_far_the_work_came() -> Result<()> {
    let budget = Limits::default().with_max_memory(1000).budget();
    budget.check(236_196, 900)?;
    let error = budget.check(0, 1001).unwrap_err();
    assert_eq!(error.progress().map(|reached| reached.vertices), Some(236_196));
    assert!(error.to_string().contains("236196 vertices"));
    Ok(())
}

#[test]
fn two_million_atoms_stay_within_the_memory_limit() -> Result<()> {
    let limits = Limits::default().with_max_memory(10 << 20);
    let identity = "dual-braid:2000".parse::<Group>()?.with_limits(limits).identity();
    assert_eq!(identity.summit_set(SetKind::SlidingCircuits)?.len(), 1);
    let graph = identity.summit_graph(SetKind::SlidingCircuits);
    assert_eq!(graph.unwrap_err().kind(), ErrorKind::Limit);
    Ok(())
}

#[test]
fn huge_central_factors_change_no_answer() -> Result<()> {
    for name in ["braid:11", "dual-braid:4", "artin:D4", "dual-artin:B2xA2", "torus:2,3"] {
        let group: Group = name.parse()?;
        for sign in [1, -1] {
            // A multiple of the order of τ in each of these groups.
            let center = group.delta().pow(sign * (MAX_EXPONENT - 40))?;
            let mut xs = Vec::new();
            for letter in 1..=group.generator_count() as i32 {
                xs.push(center.mul(&group.element(&[letter])?)?);
            }
            let common = group.common_centralizer(&xs)?;
            assert!(!common.generators().is_empty(), "{name}");
            for (z, x) in common.generators().iter().zip(xs.iter().cycle()) {
                assert_eq!(x.conjugate(z)?, *x, "{name}");
            }
            let c = group.element(&[1, -2, 1, 1])?;
            let ys = xs.iter().map(|x| x.conjugate(&c)).collect::<Result<Vec<_>>>()?;
            let found = group.solve_system(&xs, &ys)?.expect("c is a solution");
            assert_eq!(xs[1].conjugate(&found)?, ys[1], "{name}");
            assert_eq!(xs[0].conjugator(&xs[0].inverse())?, None, "{name}");
        }
    }
    Ok(())
}
