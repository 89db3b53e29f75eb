//! Presentations, expressions and the marks on generators.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::{ask, letters, piped, run, same};

/// The element that a word in the generators is.
fn evaluated(expression: &Value, generators: &Value) -> Value {
    let mut word = Vec::new();
    for index in letters(expression) {
        let z = letters(&generators[index.unsigned_abs() as usize - 1]);
        match index > 0 {
            true => word.extend(z),
            false => word.extend(z.iter().rev().map(|letter| -letter)),
        }
    }
    json!(word)
}

#[test]
fn relators_hold_and_give_the_abelianization() {
    for (group, word, abelianization) in [
        ("braid:4", json!([1]), json!([0, 0, 0])),
        ("braid:3", json!([1, -2]), json!([0, 0])),
        ("artin:B3", json!([]), json!([0, 0])),
        ("monoid:<a,b | a b a = b b>", json!([]), json!([0])),
    ] {
        let mut request =
            json!({"op": "centralizer", "group": group, "word": word, "presentation": true});
        let answer = ask(request.clone());
        assert_eq!(answer["abelianization"], abelianization, "{answer}");
        assert_eq!(answer["proven_smallest"], answer["count"] == letters(&abelianization).len());
        let relators = answer["relators"].as_array().unwrap();
        assert!(!relators.is_empty());
        for relator in relators {
            assert!(same(group, &[&evaluated(relator, &answer["generators"])], &[]));
        }
        request["brief"] = json!(true);
        let brief = ask(request);
        assert!(brief["abelianization"] == abelianization && brief["relators"].is_null());
    }
}

#[test]
fn an_expression_is_the_element() {
    let express = |other: &Value| {
        ask(json!({"op": "express", "group": "braid:4", "word": [1], "other": other}))
    };
    let other = json!([-3, 2, 1, 1, 2, -1, 3, 3]);
    let answer = express(&other);
    assert!(same(
        "braid:4",
        &[&evaluated(&answer["expression"], &answer["generators"])],
        &[&other]
    ));
    assert_eq!(express(&json!([2])), json!({"member": false}));
    assert!(run(&["express", "-n", "3", "1", "D^2000000000000"]).ok().contains("^1000000000000"));
    assert_eq!(run(&["express", "-n", "3", "1", "1 1", "--brief"]).ok(), "in the centralizer\n");
}

#[test]
fn marked_generators_are_still_a_list_of_words() {
    let read = |text: &str| piped(&["normal-form", "-n", "3", "--json"], text).ok();
    let centralizer =
        |more: &[&str]| run(&[&["centralizer", "-n", "3", "(1 -2)^3"], more].concat());
    let generators = &centralizer(&["--json"]).json()[0]["generators"];
    let expected = read(&format!("{}\n{}\n", generators[0], generators[1]));
    for format in ["text", "latex", "sage", "gap", "magma", "plain"] {
        let text = centralizer(&["--format", format]).ok();
        assert!(text.contains("a root of the input, of degree"), "{text}");
        assert_eq!(read(&text), expected, "{text}");
    }
    let presented = centralizer(&["--presentation"]).ok();
    assert!(presented.contains("# structure: ℤ²") && presented.contains("no smaller generating"));
    assert_eq!(read(&presented).lines().count(), 2);
    let roles = &run(&["centralizer", "1 1 1", "--json", "--roles"]).json()[0]["roles"];
    assert_eq!(roles, &json!(["a root of the input, of degree 3; Δ"]));
    assert!(run(&["centralizer", "-n", "4", "1", "--with", "3"]).ok().contains("s3  # input 2"));
}

#[test]
fn a_presentation_for_a_program_is_code_and_comments() {
    for (format, mark, start) in [
        ("gap", "#", "F := FreeGroup(\"z1\""),
        ("sage", "#", "F = Free"),
        ("magma", "//", "F := Free"),
    ] {
        for brief in [&[][..], &["--brief"]] {
            let arguments = ["centralizer", "1 3", "--presentation", "--format", format];
            let text = run(&[&arguments, brief].concat()).ok();
            let mut code = text.lines().filter(|line| !line.starts_with(mark));
            assert!(code.next().unwrap().starts_with(start), "{text}");
            assert!(code.all(|line| line.starts_with(['G', ' ', ']', '>'])), "{text}");
        }
    }
}

#[test]
fn gap_finds_the_same_abelian_invariants() {
    let mut script = String::new();
    let mut expected = String::new();
    for (group, word) in [
        ("braid:1", "[]"),
        ("braid:4", "1"),
        ("braid:4", "1 2 3 1 2 3"),
        ("braid:6", "1 3 5"),
        ("dual-braid:5", "1 -2 4"),
        ("artin:D4", "2"),
        ("torus:4,6", "D"),
        ("monoid:<a,b | a b a = b b>", "a"),
    ] {
        let arguments = ["centralizer", "--presentation", "-g", group, word];
        script += &run(&[&arguments[..], &["--format", "gap"]].concat()).ok();
        script += "for n in AbelianInvariants(G) do Print(n, \" \"); od; Print(\"\\n\");\n";
        let answer = run(&[&arguments[..], &["--json"]].concat()).json().remove(0);
        // GAP sorts them, and splits them into prime powers. Those here are prime.
        let mut invariants = letters(&answer["abelianization"]);
        invariants.sort_unstable();
        expected.extend(invariants.iter().map(|factor| format!("{factor} ")));
        expected += "\n";
    }
    script += &run(&["census", "-n", "3", "-l", "3", "--presentation", "--format", "gap"]).ok();
    let mut gap = Command::new("gap");
    gap.args(["-q", "-A", "--quitonbreak"]);
    let Ok(mut gap) =
        gap.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()
    else {
        assert!(std::env::var_os("GARSIDE_REQUIRE_GAP").is_none(), "GAP is not installed");
        return eprintln!("skipped: GAP is not installed");
    };
    gap.stdin.take().unwrap().write_all(script.as_bytes()).unwrap();
    let output = gap.wait_with_output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    assert_eq!(String::from_utf8_lossy(&output.stdout), expected);
    assert!(expected.contains("0 2 "), "one case has torsion");
}

#[test]
fn a_census_names_each_structure() {
    let answer =
        ask(json!({"op": "census", "group": "braid:3", "length": 3, "presentation": true}));
    let classes = answer["classes"].as_array().unwrap();
    let mut names: Vec<_> = classes.iter().map(|z| z["structure"].as_str().unwrap()).collect();
    names.sort_unstable();
    assert_eq!(names, ["ℤ", "ℤ²"]);
}

#[test]
fn a_presentation_that_is_not_found_is_refused_with_the_cause() {
    let refused = |more: &[&str], cause| {
        run(&[&["centralizer", "-n", "3", "1", "--presentation"], more].concat()).fails(2, cause);
    };
    refused(&["--with", "2"], "of one element");
    refused(&["--twist", "2 1"], "without a twist");
    refused(&["--raw"], "its own generators");
    let request =
        json!({"op": "centralizer", "group": "braid:3", "words": [[1], [2]], "presentation": true});
    assert_eq!(ask(request)["error"]["kind"], "input");
}
