//! Dilatations and Dynnikov coordinates.

use serde_json::json;

use crate::{ask, piped, run};

#[test]
fn the_simplest_pseudo_anosov_braid_stretches_by_the_golden_ratio_squared() {
    let answer =
        run(&["dilatation", "-n", "3", "1 -2", "--json", "--digits", "25", "--polynomial"]);
    assert_eq!(
        answer.ok(),
        concat!(
            r#"{"entropy":0.9624236501192069,"dilatation":2.618033988749895,"#,
            r#""prongs":{"punctures":[1,1,1],"boundary":1,"interior":[]},"#,
            r#""entropy_digits":"0.9624236501192068949955178","#,
            r#""dilatation_digits":"2.6180339887498948482045868","polynomial":["1","-3","1"]}"#,
            "\n"
        )
    );
}

#[test]
fn other_braids_have_no_prongs() {
    let of = |word| ask(json!({"op": "dilatation", "group": "braid:5", "word": word}));
    assert_eq!(of(json!([1, 2, 3, 4])), json!({"entropy": 0.0, "dilatation": 1.0}));
    assert_eq!(of(json!([1, -2, 4]))["dilatation"].to_string(), "2.618033988749895");
    assert!(of(json!([1, -2, 4]))["prongs"].is_null());
    run(&["dilatation", "-g", "artin:E6", "1"]).fails(1, "only braids");
}

#[test]
fn large_dilatations_keep_their_digits() {
    let answer = run(&["dilatation", "(1 -2)^800", "--json"]).json().remove(0);
    assert!(answer["dilatation"].is_null());
    assert!((answer["entropy"].as_f64().unwrap() / 800.0 - 0.9624236501192069).abs() < 1e-15);
    // The trace is the Lucas number L(100).
    let text = run(&["dilatation", "(1 -2)^50", "--polynomial", "--format", "gap"]).ok();
    assert!(text.contains("x^2 - 792070839848372253127*x + 1"), "{text}");
    assert!(
        text.contains(&format!("dilatation {:e}\n", 792070839848372253127_u128 as f64)),
        "{text}"
    );
}

#[test]
fn coordinates_are_read_back_and_give_the_braid() {
    let words = "1 -2 3\n[]\n(1 -2)^60\n";
    let normal = |text: &str| piped(&["normal-form", "-n", "4", "--json"], text).ok();
    for format in ["text", "latex", "magma"] {
        let coordinates = piped(&["dynnikov", "-n", "4", "--format", format], words).ok();
        assert_eq!(normal(&piped(&["untangle"], coordinates).ok()), normal(words));
    }
    let coordinates = piped(&["dynnikov", "-n", "4", "--json"], words).ok();
    let braids = piped(&["untangle", "--column", "coordinates"], coordinates).ok();
    assert_eq!(normal(&braids), normal(words));
    let table = "name;coordinates\np;\"(1, 0; 0, 2)\"\n";
    assert_eq!(piped(&["untangle", "--column", "2"], table).ok(), "# p, braid:2\ns1\n");
}

#[test]
fn a_braid_moves_a_curve() {
    let moved = run(&["dynnikov", "2 1", "--on", "(0, -1; 0, 1; 0, 0)"]).ok();
    assert_eq!(moved, "# braid:3\n(0, 0; 0, -1; 0, 1)\n");
    assert!(run(&["dynnikov", "1", "--on", "0 0 0 0 0 -1 0 1"]).ok().starts_with("# braid:4"));
}

#[test]
fn bad_coordinates_are_named() {
    for (text, cause) in [
        ("0 1 0", "come in pairs"),
        ("(0, 0, 0; 1, 1, 1)", "semicolons separate the pairs"),
        ("[[0,0],[1,1]]", "coordinate 1 must be a whole number"),
        ("0,,1", "coordinate 2 is missing"),
        ("0 1_0", "coordinate 2 must be"),
        ("0 --1", "coordinate 2 must be"),
        ("()", "no coordinates"),
        ("0 0 0 0", "braid"),
    ] {
        run(&["untangle", text]).fails(1, cause);
    }
    piped(&["untangle"], "0 1 0\n0 1\n").fails(1, "line 1, column 1: coordinates come in pairs");
    run(&["dynnikov", "-n", "3", "1", "--on", "0 1 0 1"]).fails(1, "3 pairs");
    run(&["dynnikov", "1", "--on", "x"]).fails(2, "--on");
    let request = json!({"op": "untangle", "group": "braid:1", "coordinates": "0 1"});
    assert_eq!(ask(request)["error"]["kind"], "input");
}
