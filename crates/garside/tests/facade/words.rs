//! Words and answers are short, and say what they are.

use garside::notation::Format;
use garside::{Group, Random, Result, Role};

use crate::NAMES;

#[test]
fn no_word_is_longer_than_it_was_given() -> Result<()> {
    for name in NAMES.into_iter().chain(["artin:E6", "artin:B4", "dual-artin:A3"]) {
        let group: Group = name.parse()?;
        for seed in 0..12 {
            let letters = group.random_word(&mut Random::new(seed), 3 + 4 * seed as usize)?;
            let x = group.element(&letters)?;
            let parsed = group.parse(&format!("{letters:?}"))?;
            let cases = [(parsed, 1), (x.inverse(), 1), (x.pow(-3)?, 3), (x.root(1)?.unwrap(), 1)];
            for (y, times) in cases {
                let word = y.word()?;
                assert!(word.len() <= times * letters.len(), "{name} {letters:?}");
                assert_eq!(group.element(&word)?, y, "{name} {letters:?}");
            }
        }
    }
    assert!(Group::braids(5)?.element(&[2, -3, -4, -4, -3, -3, -2])?.word()?.len() <= 7);
    Ok(())
}

#[test]
fn a_generator_that_is_the_input_is_no_longer_than_the_input() -> Result<()> {
    for name in ["braid:8", "dual-braid:6", "artin:E6", "dual-artin:H3"] {
        let group: Group = name.parse()?;
        let letters = group.random_word(&mut Random::new(5), 200)?;
        let x = group.element(&letters)?;
        let found = x.centralizer()?;
        let is_input = |z: &&garside::Element| **z == x || **z == x.inverse();
        let z = found.generators().iter().find(is_input).expect("x is a shortest generator");
        assert!(z.word()?.len() <= letters.len(), "{name}");
    }
    Ok(())
}

#[test]
fn conjugators_are_short_modulo_the_centralizer() -> Result<()> {
    let b6 = Group::braids(6)?;
    for seed in 0..20 {
        let x = b6.element(&[[1, -2, 3, -4, 5], [1, 1, 3, 5, 5], [1, 2, 3, 4, 5]][seed % 3])?;
        let c = b6.element(&b6.random_word(&mut Random::new(seed as u64), 4)?)?;
        let y = x.conjugate(&c)?;
        let found = x.conjugator(&y)?.expect("c is one");
        assert_eq!(x.conjugate(&found)?, y);
        assert!(found.word()?.len() <= 4, "{found} in place of {c}");
    }
    Ok(())
}

#[test]
fn conjugators_of_sparse_braids_are_about_as_short_as_the_one_that_was_used() -> Result<()> {
    let b30 = Group::braids(30)?;
    let mut random = Random::new(1);
    for _ in 0..4 {
        let x = b30.element(&b30.random_word(&mut random, 60)?)?;
        let y = x.conjugate(&b30.element(&b30.random_word(&mut random, 100)?)?)?;
        let found = x.conjugator(&y)?.expect("they are conjugate");
        assert_eq!(x.conjugate(&found)?, y);
        assert!(found.word()?.len() <= 130, "{found}");
    }
    Ok(())
}

#[test]
fn no_answer_keeps_a_full_twist_too_many() -> Result<()> {
    let b16 = Group::braids(16)?;
    let mut random = Random::new(2);
    for _ in 0..6 {
        let x = b16.element(&b16.random_word(&mut random, 300)?)?;
        let c = b16.element(&b16.random_word(&mut random, 300)?)?;
        let found = x.conjugator(&x.conjugate(&c)?)?.expect("c is one");
        assert!(found.word()?.len() <= 250, "{found}");
        let square = x.mul(&x)?.centralizer()?;
        assert!(square.generators()[1].word()?.len() <= 250, "{square:?}");
    }
    Ok(())
}

#[test]
fn the_input_and_the_full_twist_win_a_tie() -> Result<()> {
    let b3 = Group::braids(3)?;
    let x = b3.element(&[1, -2])?;
    assert_eq!(x.centralizer()?.generators(), [x, b3.parse("D^2")?]);
    Ok(())
}

#[test]
fn roles_agree_with_powers() -> Result<()> {
    for name in ["braid:4", "dual-braid:4", "artin:B3", "torus:2,3"] {
        let group: Group = name.parse()?;
        for text in ["1 -2", "1 2", "2 1 1 -2", "-1 -1 2 1 2 1 1", "1"] {
            let x = group.parse(text)?;
            for k in [-7, -2, 2, 3, 12] {
                assert_eq!(x.pow(k)?.roles(&x)?[0], Role::Power(k), "{name} {text}");
                assert_eq!(x.roles(&x.pow(k)?)?[0], Role::Root(k), "{name} {text}");
            }
            assert_eq!(
                x.pow(2)?
                    .roles(&x.pow(5)?)?
                    .first()
                    .filter(|r| matches!(r, Role::Root(_) | Role::Power(_))),
                None
            );
        }
    }
    let b4 = Group::braids(4)?;
    let (x, twist) = (b4.parse("1 -2 3")?, b4.parse("(1 2 3)^4")?);
    assert_eq!(twist.roles(&x)?, [Role::Delta(2)]);
    assert_eq!(twist.format(Format::Text)?, "D^2");
    assert_eq!(twist.mul(&x.inverse())?.roles(&x)?, [Role::TimesCenter(-1, 2)]);
    assert_eq!(b4.parse("2")?.roles(&x)?, []);
    Ok(())
}
