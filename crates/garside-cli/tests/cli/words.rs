//! Every way to write a word.

use crate::{piped, run};

#[track_caller]
fn assert_reads(options: &[&str], text: &str, letters: &str) {
    let read = run(&[&["normal-form", "-n", "4", "--json", text], options].concat()).ok();
    assert_eq!(read, run(&["normal-form", "-n", "4", "--json", letters]).ok(), "{text}");
}

#[test]
fn all_notations_give_the_same_braid() {
    for text in [
        "1 -2 1",
        "1,-2,1",
        "[1,-2,1]",
        "(1,-2,1)",
        "{1,-2,1}",
        "{3, {1,-2,1}}",
        "BR[3,{1,-2,1}]",
        "s1 s2^-1 s1",
        "σ1σ2⁻¹σ1",
        "σ₁σ₂⁻¹σ₁",
        r"\sigma_1\sigma_{2}^{-1}\sigma_1",
        r"$\sigma_1\sigma_{2}^{-1}\sigma_1$",
        "1 −2 1",
        "s0*s1^-1*s0",
        "a(2,1) a_{3,2}^{-1} a(1,2)",
    ] {
        assert_eq!(
            run(&["word", "--json", text]).ok(),
            "{\"group\":\"braid:3\",\"word\":[1,-2,1]}\n"
        );
    }
    assert_reads(&[], "D", "1 2 3 1 2 1");
    assert_reads(&[], "Δ^-2 1", "(1 2 3)^-4 1");
    assert_reads(&[], "(1 2)^3", "1 2 1 2 1 2");
    assert_reads(&[], "a(4,1)", "3 2 1 -2 -3");
}

#[test]
fn a_leading_minus_is_no_flag() {
    assert_eq!(run(&["word", "-1", "-n", "3", "--format", "plain"]).ok(), "-1\n");
    assert_eq!(run(&["equal", "-1 -2 -1", "-2,-1,-2", "-n", "3"]).ok(), "equal\n");
    assert_eq!(run(&["root", "-n", "2", "-k", "-2", "-1 -1", "--json"]).json()[0]["root"][0], 1);
    run(&["word", "1", "-2", "3"]).fails(2, "needs quotes");
}

#[test]
fn two_readings_need_a_flag() {
    run(&["word", "s1*s2^-1"]).fails(1, "--index-from");
    assert_reads(&["--index-from", "0"], "s1*s2^-1", "2 -3");
    assert_reads(&["--index-from", "1"], "s1*s2^-1", "1 -2");
    run(&["word", "aBa"]).fails(1, "--inverse-case");
    assert_reads(&["--inverse-case", "upper"], "aBa", "1 -2 1");
    assert_reads(&["--inverse-case", "lower"], "aBa", "-1 2 -1");
    run(&["equal", "s0*s1", "s1"]).fails(1, "--index-from");
    piped(&["word"], "s0*s1\ns1^2\n").fails(1, "line 2, column 1: some words have s0");
    run(&["word", "--group", "B4", "1"]).fails(1, "braid:4 for braids on 4 strands, or artin:B4");
    piped(&["word"], "B.1\nB.0\n").fails(1, "line 2, column 1: some words have s0 or B.0");
    assert!(!run(&["word", "Permutation([2,1])"]).err.contains("--inverse-case"));
    run(&["word", "D^2"]).fails(1, "-n or --group");
    run(&["word", "-n", "4", "BR[3,{1}]"]).fails(1, "on 3 strands");
    run(&["word", "-g", "artin:B3", "a(3,1)"]).fails(1, "need a braid group");
}

#[test]
fn the_first_row_decides_the_origin_on_any_number_of_threads() {
    let input = format!("(1 -2)^3000\ns1 s2\n{}", "s0*s1\n".repeat(50));
    let on = |threads| piped(&["word", "--json", "--threads", threads], &input);
    on("1").fails(1, "50 of 52");
    assert_eq!(on("4").out, on("1").out);
}

#[test]
fn a_presentation_lends_its_names() {
    let group = "monoid:<a,b | a b a = b b | b b b>";
    assert_eq!(run(&["equal", "-g", group, "aba", "b^2"]).ok(), "equal\n");
    assert_eq!(piped(&["equal", "-g", group], "word,other\nabab,D\n").ok(), "row 1: equal\n");
    run(&["word", "-g", group, "abc"]).fails(1, "no product of the generators a, b");
}

#[test]
fn whatever_is_printed_is_read_back() {
    for (group, bands) in [("braid:4", false), ("dual-braid:4", true), ("artin:H3", false)] {
        for format in ["text", "latex", "sage", "gap", "magma", "plain"] {
            for command in [&["word"][..], &["normal-form"], &["normal-form", "--side", "right"]] {
                let words = "2 -3 -3 2\n[]\nD^5 1\n";
                let mut arguments = [command, &["-g", group, "--format", format]].concat();
                arguments.extend(bands.then_some("--bands"));
                let printed = piped(&arguments, words).ok();
                let read = |text: &str| piped(&["normal-form", "-g", group, "--json"], text).ok();
                assert_eq!(read(&printed), read(words), "{printed}");
            }
        }
    }
}

#[test]
fn huge_words_are_refused_and_huge_powers_of_delta_are_not() {
    run(&["word", "(1 -2)^999999999999"]).fails(1, "exceeds 100000000 letters");
    piped(&["word"], "(".repeat(100_000)).fails(1, "column 201: brackets nest");
    run(&["word", "-n", "1000000000", "1"]).fails(1, "exceed the limit of 16384");
    run(&["word", "-n", "3", "D^18446744073709551617"]).fails(1, "the powers of Δ exceed");
    let huge = "D^1000000000000000000";
    assert_eq!(run(&["word", "-n", "9", huge]).ok(), format!("{huge}\n"));
    run(&["word", "-n", "2", &format!("{huge} 1")]).fails(1, "the power of Δ exceeds");
    assert_eq!(run(&["word", "-n", "9", "--json", huge]).json()[0]["error"]["kind"], "limit");
    assert_eq!(run(&["classify", "-n", "3", "D^999999999999999998 1 -2"]).ok(), "pseudo-anosov\n");
}
