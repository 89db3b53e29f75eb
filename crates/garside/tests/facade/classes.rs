//! Conjugacy classes and pure conjugators, in all kinds of structure.

use garside::{Element, Group, Limits, Random, Result};

/// The classes by the definition: each element is compared with the first of each class.
fn by_pairs(elements: &[Element]) -> Result<Vec<Vec<usize>>> {
    let mut classes: Vec<Vec<usize>> = Vec::new();
    'next: for (index, x) in elements.iter().enumerate() {
        for class in &mut classes {
            if elements[class[0]].conjugator(x)?.is_some() {
                class.push(index);
                continue 'next;
            }
        }
        classes.push(vec![index]);
    }
    Ok(classes)
}

#[test]
fn classes_agree_with_comparing_all_pairs() -> Result<()> {
    for name in ["braid:4", "braid:13", "dual-braid:12", "artin:D5", "dual-artin:B3", "torus:3,4"] {
        let (group, mut random): (Group, _) = (name.parse()?, Random::new(1));
        let mut elements = Vec::new();
        for length in (0..30).map(|i| 1 + i % 6) {
            let x = group.element(&group.random_word(&mut random, length)?)?;
            let c = group.element(&group.random_word(&mut random, 8)?)?;
            elements.extend([x.conjugate(&c)?, x.mul(&group.delta().pow(12)?)?, x]);
        }
        let classes = group.classes(&elements)?;
        assert_eq!(classes, by_pairs(&elements)?, "{name}");
        for (class, conjugators) in
            classes.iter().zip(group.class_conjugators(&elements, &classes)?)
        {
            for (&member, c) in class.iter().zip(conjugators) {
                assert_eq!(elements[class[0]].conjugate(&c)?, elements[member], "{name}");
            }
        }
    }
    Ok(())
}

#[test]
fn a_pure_conjugator_is_pure_where_a_central_power_of_delta_is_not() -> Result<()> {
    let b2: Group = "artin:B2".parse()?;
    let found = b2.parse("-1 2")?.pure_conjugator(&b2.parse("1 2 -1 -1")?)?;
    assert!(found.is_none_or(|c| c.permutation() == b2.identity().permutation()));

    let names = ["braid:2", "artin:B2", "artin:H3", "artin:D4", "artin:A1xA2", "dual-artin:B3"];
    for name in names {
        let (group, mut random): (Group, _) = (name.parse()?, Random::new(2));
        for _ in 0..25 {
            let x = group.element(&group.random_word(&mut random, 4)?)?;
            // A word times its reverse is pure.
            let word = group.random_word(&mut random, 5)?;
            let reverse = Vec::from_iter(word.iter().rev().map(|letter| letter.abs()));
            let y = x.conjugate(&group.element(&[word, reverse].concat())?)?;
            let c = x.pure_conjugator(&y)?.expect("there is a pure one");
            assert_eq!(x.conjugate(&c)?, y, "{name}");
            assert_eq!(c.permutation(), group.identity().permutation(), "{name}");
        }
    }
    Ok(())
}

#[test]
fn every_operation_on_braids_goes_through_the_components() -> Result<()> {
    for name in ["braid:30", "dual-braid:30", "artin:A29"] {
        let group = name.parse::<Group>()?.with_limits(Limits::default().with_max_vertices(5000));
        let x = group.parse("δ")?;
        let y = x.conjugate(&group.parse("3 3 -7 -7 12 12")?)?;
        let (xs, ys) = ([x.clone(), x.pow(7)?], [y.clone(), y.pow(7)?]);
        assert_eq!(group.common_centralizer(&[x.clone(), x.clone()])?.generators().len(), 1);
        assert_eq!(group.common_centralizer(&xs)?.generators().len(), 1, "{name}");
        assert!(group.solve_system(&xs, &ys)?.is_some(), "{name}");
        assert!(group.pure_solution(&xs, &ys)?.is_some(), "{name}");
        assert_eq!(group.classes(&[x, y])?, [[0, 1]], "{name}");
    }
    Ok(())
}
