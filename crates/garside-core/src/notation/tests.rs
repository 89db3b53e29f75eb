use proptest::prelude::*;

use super::*;
use crate::{Braids, Element, ErrorKind, MAX_EXPONENT};

fn letters(notation: Notation, text: &str) -> Vec<i32> {
    let word = notation.parse(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    let b4 = Braids::new(4).unwrap();
    let letters = word.letters(&b4, 1000).unwrap();
    assert_eq!(word.element(&b4), Element::from_word(&b4, &letters), "{text}");
    letters
}

#[test]
fn reads_powers_bands_and_deltas() {
    let cases: &[(&str, &[i32])] = &[
        ("", &[]),
        ("$e$", &[]),
        ("(1,)", &[1]),
        ("s^-2", &[-1, -1]),
        ("(1 -2)^-2", &[2, -1, 2, -1]),
        ("1,(2,3)^2", &[1, 2, 3, 2, 3]),
        ("[1,(2,3)^2]", &[1, 2, 3, 2, 3]),
        (r"\left(\sigma^{-1}_2\,\sigma_3\right)^{2}", &[-2, 3, -2, 3]),
        ("s2**2*s0", &[3, 3, 1]),
        ("a(4,1)", &[3, 2, 1, -2, -3]),
        ("a_{1,3}^{-1} a₂,₁", &[2, -1, -2, 1]),
        ("δ⁻¹ 2", &[-1, -2, -3, 2]),
        ("D 1", &[1, 2, 1, 3, 2, 1, 1]),
        ("BraidGroup(4)([1, -3])", &[1, -3]),
        ("{2, {}}", &[]),
        ("BR[4, {{1, 3}, {-2}}]", &[1, 3, -2]),
        (r"\Delta_3^2\sigma_1", &[1, 2, 1, 1, 2, 1, 1]),
        ("Δ₃ σ₃ δ^-1_3", &[1, 2, 1, 3, -1, -2]),
        ("1 (2 3) -1", &[1, 2, 3, -1]),
        ("(1,2)(2,3)", &[1, 2, 2, 3]),
        ("s0/(s1*s2)*s0", &[1, -3, -2, 1]),
        ("[1,-2]*2", &[1, -2, 1, -2]),
        ("2*([1] + [-2]*2) + [3]*0 + [3]", &[1, -2, -2, 1, -2, -2, 3]),
        ("B((1,)*2)^-1 * B([2])", &[-1, -1, 2]),
        ("BraidGroup(4)([1..3]*2)", &[1, 2, 3, 1, 2, 3]),
        ("[3,2..1]", &[3, 2, 1]),
        ("[-1..-3 by -2]", &[-1, -3]),
    ];
    for (text, expected) in cases {
        assert_eq!(letters(Notation::default(), text), *expected, "{text}");
    }
}

#[test]
fn reads_what_programs_print() {
    for text in [
        "< 1 -2 >",
        "B(1,-2)",
        "B((1,-2))",
        "Braid[1,-2]",
        "Braid(3, [1, -2])",
        "ClosedBraid(1, -2)",
        "B ! [ 1, -2 ];",
        "$.1 * $.2^-1",
        "F.1/F.2;;",
        "B.0*B.1^-1",
        "x1 x2^-1",
        "x0*x1^-1",
        "s0/s1",
        "c(1L, -2L)",
        "array([ 1, -2], dtype=int8)",
        "np.array([1, -2])",
        "[np.int64(1), np.int64(-2)]",
        "[ 1. -2.]",
        "1.000000000000000000e+00 -0.2e1",
        "1\t-2",
        "[1,\n\t-2,\n]",
        "`1 -2`",
        "'s1 s2^-1'",
        r"\[ \sigma_1 \cdot \bigl(\sigma_2\bigr)^{-1} \]",
        r"\{3, \{1, -2\}\}",
    ] {
        assert_eq!(letters(Notation::default(), text), [1, -2], "{text}");
    }
}

#[test]
fn what_only_looks_like_a_product_is_refused_with_its_cause() {
    for (text, cause) in [
        ("1\t[1,-2]", "row number"),
        ("1 (1 -2)", "row number"),
        ("3,{1,-2}", "number of strands"),
        ("[1]  1 -2", "row number"),
        ("B([2],-1)", "row number"),
        ("7\t1 -2", "two ways"),
        ("7,1 -2", "two ways"),
        ("[1 2; 2 1]", "two ways"),
        ("1. 1 -2", "decimal point"),
        ("s1\ts2", "tab"),
        ("[1,2] [2]", "two words"),
        ("[1,2],[2]", "list of words"),
        (r"[\sigma_1,\sigma_3]", "commutator"),
        ("(B.1*B.2,B.2)", "commutator"),
        ("<s1, s2>", "mixes"),
        ("s1 x2", "mixes"),
        ("(1 2)*3", "or a count"),
        ("{1,2}*3", "or a count"),
        ("array([1,2])*3", "or a count"),
        ("[[1,2]]*3", "or a count"),
        ("D*2", "or a count"),
        ("3*(1 2)", "only lists"),
        ("[1,2]+3", "only lists"),
        ("[1,2]*-1", "how often"),
        ("(1 2)3", "touches"),
        ("1-21", "touches"),
        ("s0/s1 s2", "divides"),
        ("s1^s2", "exponent"),
        ("(1 2)^[1]", "exponent"),
        ("[4..1]", "empty"),
        ("[-1..1]", "0 is no generator"),
        ("[1, 2, ..., 5]", "dots"),
        (r"\sigma_1\cdots\sigma_4", "dots"),
        ("1 2 1 = 2 1 2", "equation"),
        ("B(1)", "identity"),
        ("Permutation([2,1,3])", "Permutation(…)"),
        ("range(1,4)", "range(…)"),
        ("trefoil", "\"trefoil\" is no generator"),
        ("NaN", "\"NaN\" is no generator"),
        ("t1 t2", "\"t1\" is no generator"),
    ] {
        let error = Notation::default().parse_list(text).expect_err(text);
        assert!(error.message().contains(cause) && error.hint().is_none(), "{text}: {error}");
    }
}

#[test]
fn a_missing_choice_is_a_hint() {
    for (text, hint) in [
        ("s1*s2", Hint::Origin),
        ("x1/x2", Hint::Origin),
        ("s_1.s_2", Hint::Origin),
        ("[s1*s2, s2]", Hint::Origin),
        ("aBa", Hint::InverseCase),
        ("(a b^-1)^2", Hint::InverseCase),
    ] {
        let error = Notation::default().parse_list(text).expect_err(text);
        assert!(error.hint() == Some(hint) && !error.message().contains("--"), "{text}: {error}");
    }
}

fn names(list: &str) -> Vec<String> {
    list.split(' ').map(str::to_owned).collect()
}

#[test]
fn reads_a_groups_own_names() {
    let read = |list, text| Notation::default().parse_named(text, &names(list));
    for (list, text, expected) in [
        ("a b", "aba^-1", "1 2 -1"),
        ("a b", "(a*b)²/b D^2", ""),
        ("a b", "(ab)²Δb", "(1 2)^2 D 2"),
        ("a b", "[1, -2]", "1 -2"),
        ("a b", "e", "[]"),
        ("c D e", "c(De)^2 Δ", "1 (2 3)^2 D"),
        ("c D e", "e", "3"),
        ("t0 t1 s3", "t0t_1s_{3}^-1*t₁", "1 2 -3 2"),
        ("t0 t1 s3", "s1", ""),
        ("x_1 x_10", "x_1x_10", "1 2"),
        ("a b ab", "ab a b", "3 1 2"),
        ("a b ab", "aba", ""),
        ("a b", "abc", ""),
        ("a b", "a 2", ""),
    ] {
        let expected = Some(expected).filter(|text| !text.is_empty());
        assert_eq!(read(list, text).ok(), expected.map(|text| text.parse().unwrap()), "{text}");
    }
    let upper = Notation::default().with_inverse_case(Case::Upper);
    assert_eq!(upper.parse_named("xYx", &names("x y")), Ok(Word::from(vec![1, -2, 1])));
}

#[test]
fn counts_letters_without_expanding() {
    let word: Word = "(1 -2 D^-2)^-1000 a(4,1)^2".parse().unwrap();
    assert_eq!(word.letter_count(6), 14_010);
    assert_eq!("D^1000000000000000000".parse::<Word>().unwrap().letter_count(45), u64::MAX);
}

#[test]
fn reading_and_writing_obey_a_running_budget() {
    let limits = crate::Limits::default().with_max_memory(1 << 18);
    let read = limits.run(|| Ok("Δ_16000".parse::<Word>()?));
    let word = Word::from([1, 2].repeat(100_000));
    let written = limits.run(|| Ok(word.to_string()));
    assert!(read.unwrap_err().progress().is_some() && written.unwrap_err().progress().is_some());
}

#[test]
fn a_notation_settles_two_readings() {
    let default = Notation::default();
    assert_eq!(letters(default.with_origin(Origin::Zero), "s1*s2^-1"), [2, -3]);
    assert_eq!(letters(default.with_origin(Origin::One), "s1*s2^-1"), [1, -2]);
    assert_eq!(letters(default.with_inverse_case(Case::Lower), "aB^2"), [-1, 2, 2]);
    assert_eq!(letters(default.with_origin(Origin::Zero), "B.1*B.2^-1"), [2, -3]);
    assert_eq!(letters(default.with_inverse_case(Case::Upper), "s_0.S_1"), [1, -2]);
    assert_eq!(letters(default.with_inverse_case(Case::Upper), "B(ac)^-1"), [-2, -3, -1]);
    assert!(default.with_origin(Origin::One).parse("s0*s1").is_err());
    assert!(default.with_origin(Origin::Zero).parse("1").is_err());
}

#[test]
fn reads_lists() {
    let words = Notation::default().parse_list("{{3, {1}}, {1, 2}, {}}").unwrap();
    let seen: Vec<_> = words.iter().map(|word| (word.strands(), word.to_string())).collect();
    assert_eq!(seen, [(Some(3), "s1".into()), (None, "s1 s2".into()), (None, "e".into())]);
    for text in [
        "[s1^-1, s0*s1]",
        "[ B.2^-1, B.1*B.2 ]",
        "[B([-2]), B([1, 2])]",
        "((-2,), (1, 2))",
        "[[-2]\n [ 1  2]]",
        "array([[-2], [1, 2]])",
        "[[-2], [1..2],]",
    ] {
        let words = Notation::default().parse_list(text).unwrap();
        let letters = |word: &Word| word.letters(&Braids::new(3).unwrap(), 9).unwrap();
        assert_eq!(Vec::from_iter(words.iter().map(letters)), [&[-2][..], &[1, 2]], "{text}");
    }
}

#[test]
fn faults_have_a_kind_and_a_column() {
    use ErrorKind::{Input, Limit};
    let cases = [
        ("1 0", Input, 3),
        ("1,,2", Input, 3),
        ("1 2.0", Input, 3),
        ("1 - 2", Input, 4),
        ("(1 2", Input, 5),
        ("(1 2]", Input, 5),
        ("1^2^3", Input, 4),
        ("σ1−1", Input, 3),
        ("Δ2", Input, 2),
        ("s1*s2", Input, 3),
        ("s0*", Input, 4),
        ("aBa", Input, 1),
        ("a(2,2)", Input, 1),
        ("[3,[1,2]]", Input, 3),
        ("[[1],[2]]", Input, 1),
        ("{2,{1,2}}", Input, 1),
        ("2 (1 -2)^999999999999", Limit, 3),
        ("1 99999999999999999999999", Limit, 3),
        ("D^1000000000000000001", Limit, 1),
        ("(D^4294967296)^4294967296", Limit, 1),
        (&"(".repeat(100_000), Limit, MAX_NESTING + 1),
    ];
    for (text, kind, column) in cases {
        let error = text.parse::<Word>().expect_err(text);
        assert_eq!((error.kind(), error.column()), (kind, column), "{text}: {error}");
    }
}

#[test]
fn huge_powers_of_delta_are_exact() {
    let word: Word = format!("(D^-1000000000)^{}", MAX_EXPONENT / 1_000_000_000).parse().unwrap();
    assert_eq!(word.element(&Braids::new(9).unwrap()).unwrap().inf(), -MAX_EXPONENT);
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        cases: 2000,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_format_is_read_back(
        parts in prop::collection::vec(
            (prop::collection::vec(prop_oneof![-11..0, 1..12], 0..5), -2..3_i64, 0..4),
            0..4,
        )
    ) {
        let mut word = Word::default();
        for (letters, power, kind) in parts {
            match kind {
                0 => word.append(letters.into()),
                1 => word.push_delta(power),
                2 => word.push_band(letters.len() as u16 + 1, 11, power),
                _ => word.push_power(letters.into(), power),
            }
        }
        let g = Braids::new(12).unwrap();
        for names in [vec![], names("a b c B D e t0 t1 t_1 s3 x_12")] {
            for format in ["text", "latex", "sage", "gap", "plain", "magma"] {
                let text = word.display_named(format.parse().unwrap(), &names).to_string();
                let read = Notation::default().parse_named(&text, &names);
                let read = read.unwrap_or_else(|error| panic!("{text}: {error}"));
                prop_assert_eq!(read.letters(&g, 9999), word.letters(&g, 9999), "{}", text);
            }
        }
    }
}
