//! The subcommands, beyond what the manual shows.

use crate::{piped, run};

#[test]
fn json_is_what_batch_prints() {
    for (arguments, fields) in [
        (&["centralizer", "1", "--raw"][..], r#""word":[1],"raw":true"#),
        (&["centralizer", "1", "--with", "3"], r#""words":[[1],[3]]"#),
        (
            &["conjugate", "1", "3", "--and", "3", "1", "--coset"],
            r#""words":[[1],[3]],"others":[[3],[1]],"coset":true"#,
        ),
        (&["summit-graph", "1 2"], r#""word":[1,2]"#),
        (&["census", "--length", "3"], r#""length":3"#),
        (&["census", "--length", "2", "--presentation"], r#""length":2,"presentation":true"#),
        (
            &["centralizer", "1", "--presentation", "--roles"],
            r#""word":[1],"presentation":true,"roles":true"#,
        ),
        (&["centralizer", "1", "--twist", "3 2 1"], r#""word":[1],"twist":[3,2,1]"#),
        (&["express", "1", "3 1"], r#""word":[1],"other":[3,1]"#),
        (
            &["classes", "1", "1 2", "3", "--conjugators"],
            r#""words":[[1],[1,2],[3]],"conjugators":true"#,
        ),
        (&["describe"], r#""brief":false"#),
        (&["suffixes", "1 2 2"], r#""word":[1,2,2]"#),
        (
            &["dilatation", "1 2 -3", "--digits", "5", "--polynomial"],
            r#""word":[1,2,-3],"digits":5,"polynomial":true"#,
        ),
        (
            &["dynnikov", "2", "--on", "-1 0 2 3 4 5 6 7"],
            r#""word":[2],"coordinates":[-1,0,2,"3",4,5,6,7]"#,
        ),
        (&["untangle", "(1,0;0,2;0,1;0,1)"], r#""coordinates":[1,0,0,2,0,1,0,1]"#),
        (&["parabolic-normalizer", "1 2"], r#""subgroup":{"generators":[1,2]}"#),
        (&["parabolic-conjugate", "1 2", "3 2"], r#""word":[1,2],"other":[3,2]"#),
        (&["hurwitz", "1", "2", "--by", "-1"], r#""words":[[1],[2]],"braid":[-1]"#),
        (&["random", "--canonical-length", "3", "--seed", "5"], r#""canonical_length":3,"seed":5"#),
    ] {
        let request = format!(r#"{{"op":"{}","group":"braid:4",{fields}}}"#, arguments[0]);
        let answer = run(&[arguments, &["-n", "4", "--json"]].concat()).ok();
        assert_eq!(answer, piped(&["batch"], request).ok());
    }
}

#[test]
fn reduction_needs_an_artin_group_in_either_structure() {
    let crs = |group| run(&["crs", "-g", group, "--json", "-2 1 2"]).json()[0]["subgroups"].clone();
    assert_eq!(crs("dual-braid:4"), crs("braid:4"));
    assert_eq!(crs("dual-artin:A3"), crs("braid:4"));
    assert_eq!(crs("artin:[[1,3,2],[3,1,3],[2,3,1]]"), crs("braid:4"));
    run(&["crs", "-g", "torus:2,3", "1"]).fails(1, "torus:2,3 is neither");
    run(&["word", "-g", "artin:[[1,3,3],[3,1,3],[3,3,1]]", "1"]).fails(1, "spherical");
}

#[test]
fn a_product_has_a_period_and_no_krammer_period() {
    let period = |word| run(&["period", "-g", "artin:A1xA2", "--json", word]).ok();
    assert_eq!(period("1 2 3"), "{\"period\":3,\"krammer_period\":null}\n");
    // All powers of a generator have its centralizer.
    assert_eq!(period("1 2"), "{\"period\":1,\"krammer_period\":null}\n");
}

#[test]
fn wrong_options_are_named() {
    run(&["word", "1", "--timeout", "soon"]).fails(2, "invalid value 'soon' for '--timeout'");
    run(&["word", "1", "--threads", "0"]).fails(2, "from 1 to 1024");
    run(&["word", "1", "-n", "x"]).fails(2, "--strands");
    run(&["word", "1", "--format", "maple"]).fails(2, "magma");
    run(&["draw", "1", "--side", "right"]).fails(2, "--factors");
    run(&["centralizer", "1", "--with", "1", "--raw"]).fails(2, "cannot be used with");
    run(&["random", "-n", "3"]).fails(2, "--simple");
    assert_eq!(run(&["--max-vertices", "9", "word", "-n", "2", "1"]).ok(), "s1\n");
}

#[test]
fn diagrams_show_crossings_factors_and_curves() {
    // Each crossing lifts the pen once, on the strand behind.
    let crossings = |svg: &str| {
        let strands = svg.lines().filter(|line| line.starts_with("<path stroke="));
        strands.map(|path| path.matches('M').count() - 1).collect::<Vec<_>>()
    };
    assert_eq!(crossings(&run(&["draw", "1 -1 2"]).ok()), [0, 2, 1]);
    let factors = run(&["draw", "--factors", "1 -2"]).ok();
    assert!(factors.contains(">Δ⁻¹<") && factors.contains(">x₂<"));
    assert_eq!(crossings(&factors).iter().sum::<usize>(), 6);
    assert_eq!(run(&["draw", "--curves", "-n", "5", "1 3 3"]).ok().matches(" rx=").count(), 4);
    assert!(run(&["draw", "1", "--title", "<a> & b"]).ok().contains(">&lt;a&gt; &amp; b<"));
    run(&["draw", "-n", "3", "D^1000000000000"]).fails(1, "100000 crossings");
    run(&["draw", "-g", "artin:E6", "1"]).fails(1, "only braids");
}

#[test]
fn a_row_name_stays_text() {
    let dot = piped(&["summit-graph"], "name\tbraid\na\"]; \\ \u{1b}\t1\n").ok();
    assert!(dot.contains("label=\"a\\\"]; \\\\ \u{fffd}, braid:2"), "{dot}");
}

#[test]
fn completions_know_the_subcommands() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(run(&["completions", shell]).ok().contains("parabolic-closure"));
    }
}
