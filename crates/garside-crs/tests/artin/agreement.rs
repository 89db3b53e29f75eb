//! Each answer is checked in itself, and against the summit sets wherever those are small.

use garside_centralizer::solver::{Solver, SummitSets, classes, common_centralizer, solve_system};
use garside_core::{Artin, Element, Garside};
use garside_crs::Parabolic;
use garside_crs::artin::Reducer;
use proptest::prelude::*;

use crate::generation::{are_products, assert_is_centralizer};
use crate::groups::{Elt, SMALL, cases, reference};
use crate::samples::{Sampler, budget, element, sampler};

/// An element with the same letters and the same power of Δ, which is often conjugate.
fn similar(s: &mut Sampler, g: &Artin, x: &Elt) -> Elt {
    let mut word = x.word(g).unwrap();
    let rank = g.atom_count() as i32;
    match s.below(3) {
        0 => word.reverse(),
        1 if rank > 1 => {
            for letter in word.iter_mut().filter(|letter| letter.abs() >= rank - 1) {
                *letter = letter.signum() * (2 * rank - 1 - letter.abs());
            }
        }
        _ => word.extend([1 + s.below(rank as usize) as i32, -1 - s.below(rank as usize) as i32]),
    }
    element(g, &word)
}

/// Two or three elements, mostly of one proper subgroup.
fn tuple(s: &mut Sampler, g: &Artin) -> Vec<Elt> {
    let atoms = (0..g.atom_count() as i32).filter(|_| s.below(4) > 0);
    let letters = Vec::from_iter(atoms.map(|atom| element(g, &[atom + 1])));
    let count = 2 + s.below(2);
    let c = s.element(g, 4);
    let mut entries = Vec::new();
    for _ in 0..count {
        let length = 1 + s.below(3);
        entries.push(s.product(g, &letters, length).conjugate(g, &c));
    }
    entries
}

proptest! {
    #![proptest_config(cases(120))]

    #[test]
    fn centralizers_are_whole(mut s in sampler()) {
        let (g, solver) = &s.group(&SMALL);
        let x = s.structured(g);
        let x = &s.hidden(g, &x);
        assert_is_centralizer(g, solver.centralizer(g, x, &budget())?.generators(), x);
    }

    #[test]
    fn conjugacy_is_decided(mut s in sampler()) {
        let (g, solver) = &s.group(&SMALL);
        let x = &s.structured(g);
        let y = &s.hidden(g, x);
        assert_eq!(solver.conjugator(g, x, y, &budget())?.map(|c| x.conjugate(g, &c)).as_ref(), Some(y));
        let y = &similar(&mut s, g, x);
        let found = solver.conjugator(g, x, y, &budget())?;
        assert!(found.as_ref().is_none_or(|c| x.conjugate(g, c) == *y));
        if let Some(plain) = reference(|few| SummitSets.conjugator(g, x, y, few)) {
            assert_eq!(found.is_some(), plain.is_some());
        }
        if found.is_some() {
            assert_eq!(solver.class_key(g, x, &budget())?, solver.class_key(g, y, &budget())?);
        }
    }

    #[test]
    fn roots_are_decided(mut s in sampler()) {
        let (g, solver) = &s.group(&SMALL);
        let degree = [2, 2, -2, 3, 4][s.below(5)];
        let r = s.structured(g);
        let x = &s.hidden(g, &r.pow(g, degree)?);
        let found = solver.root(g, x, degree, &budget());
        let found = found.unwrap_or_else(|error| panic!("{g:?} {:?} {degree}: {error}", r.word(g)));
        assert_eq!(found.map(|r| r.pow(g, degree)).transpose()?.as_ref(), Some(x));
        for x in [&r, &similar(&mut s, g, x)] {
            let found = solver.root(g, x, degree, &budget())?;
            assert!(found.as_ref().is_none_or(|r| r.pow(g, degree).as_ref() == Ok(x)));
            if let Some(plain) = reference(|few| SummitSets.root(g, x, degree, few)) {
                assert_eq!(found.is_some(), plain.is_some());
            }
        }
    }

    #[test]
    fn types_systems_and_periods_agree(mut s in sampler()) {
        let (g, solver) = &s.group(&SMALL);
        let x = s.structured(g);
        let x = &s.hidden(g, &x);
        let system = solver.canonical_reduction_system(g, x, &budget())?;
        assert!(system.is_preserved_by(g, x));
        if let Some(plain) = reference(|few| SummitSets.classify(g, x, few)) {
            assert_eq!(solver.classify(g, x, &budget())?, plain);
        }
        if let Some(plain) = reference(|few| SummitSets.canonical_reduction_system(g, x, few)) {
            assert_eq!(system, plain);
        }
        if let Some(plain) = reference(|few| SummitSets.period(g, x, few)) {
            assert_eq!(solver.period(g, x, &budget())?, plain);
        }
    }

    #[test]
    fn tuples_agree(mut s in sampler()) {
        let (g, solver) = &s.group(&SMALL);
        let xs = &tuple(&mut s, g);
        let found = common_centralizer(solver, g, xs, &budget())?;
        assert!(found.generators().iter().all(|z| xs.iter().all(|x| z.commutes_with(g, x))));
        // With no presentation to fall back on, products are sought in small ranks only.
        if g.atom_count() <= 4
            && let Some(plain) = reference(|few| common_centralizer(&SummitSets, g, xs, few))
        {
            assert!(are_products(g, found.generators(), plain.generators(), 100_000), "{g:?} {found:?}");
        }
        let conjugates = |c: &Elt| Vec::from_iter(xs.iter().map(|x| x.conjugate(g, c)));
        let mut ys = conjugates(&s.element(g, 6));
        assert_eq!(solve_system(solver, g, xs, &ys, &budget())?.map(|c| conjugates(&c)).as_ref(), Some(&ys));
        ys[0] = ys[0].conjugate(g, &s.element(g, 1));
        let found = solve_system(solver, g, xs, &ys, &budget())?;
        assert!(found.as_ref().is_none_or(|c| conjugates(c) == ys));
        if let Some(plain) = reference(|few| solve_system(&SummitSets, g, xs, &ys, few)) {
            assert_eq!(found.is_some(), plain.is_some());
        }
    }

    #[test]
    fn words_spell_their_elements(mut s in sampler()) {
        let (g, solver) = &s.group(&SMALL);
        let x = s.structured(g);
        assert_eq!(Element::from_word(g, &solver.word(g, &x, &budget())?)?, x);
    }
}

proptest! {
    #![proptest_config(cases(24))]

    /// In D5, Δ acts on D4 by an outer automorphism, and in E6 ribbons permute all its tips.
    #[test]
    fn components_may_come_back_twisted(mut s in sampler()) {
        let (g, solver) = &s.group(&["D5", "E6"]);
        let generators = Parabolic::standard(g, &[1, 2, 3, 4])?.normalizer(g, &budget())?;
        let (atoms, ribbons) = generators.split_at(4);
        let lengths = [s.below(7), 1 + s.below(2)];
        let x = &s.product(g, atoms, lengths[0]).mul(g, &s.product(g, ribbons, lengths[1]));
        assert_is_centralizer(g, solver.centralizer(g, x, &budget())?.generators(), x);
        let y = &s.hidden(g, x);
        assert_eq!(solver.conjugator(g, x, y, &budget())?.map(|c| x.conjugate(g, &c)).as_ref(), Some(y));
        let square = y.pow(g, 2)?;
        if let Some(found) = reference(|few| solver.root(g, &square, 2, few)) {
            assert_eq!(found.map(|r| r.pow(g, 2)), Some(Ok(square)));
        }
    }

    /// Here the summit sets are out of reach, and the laws must do.
    #[test]
    fn answers_are_natural_in_large_groups(mut s in sampler()) {
        let (g, solver) = &s.group(&["B9", "D8", "D9", "E7", "E8", "D6xB5"]);
        let length = 1 + s.below(2 * g.atom_count());
        let x = &s.element(g, length);
        let c = &s.element(g, 10);
        let (y, square) = (&x.conjugate(g, c), &x.pow(g, 2)?);
        let system = solver.canonical_reduction_system(g, x, &budget())?;
        assert_eq!(solver.canonical_reduction_system(g, y, &budget())?, system.conjugate(g, c));
        assert_eq!(solver.canonical_reduction_system(g, square, &budget())?, system);
        for z in solver.centralizer(g, x, &budget())?.generators() {
            assert!(z.commutes_with(g, x) && system.is_preserved_by(g, z));
        }
        let root = solver.root(g, square, 2, &budget())?;
        assert_eq!(root.map(|r| r.pow(g, 2)).transpose()?.as_ref(), Some(square));
        let all = [x.clone(), x.mul(g, &element(g, &[1])), y.clone()];
        assert_eq!(classes(solver, g, &all, &budget())?, [vec![0, 2], vec![1]]);
    }
}
