//! The batch protocol.

use std::io::{BufRead, BufReader, Write};

use serde_json::{Value, json};

use crate::{ask, encodings, piped, spawn};

#[test]
fn every_op_answers() {
    let cases = [
        (
            json!({"op": "normal-form", "word": [1, 1, 2]}),
            json!({"inf": 0, "sup": 2, "factors": [[1], [1, 2]]}),
        ),
        (
            json!({"op": "normal-form", "word": [2, 1, 1], "side": "right"}),
            json!({"factors": [[2, 1], [1]]}),
        ),
        (json!({"op": "root", "word": [1.0, 1], "degree": 2.0}), json!({"root": [1]})),
        (json!({"op": "hurwitz", "words": [[], [3]], "braid": []}), json!({"words": [[], [3]]})),
        (json!({"op": "equal", "word": [1, 3], "other": [3, 1]}), json!({"equal": true})),
        (
            json!({"op": "gcd", "word": [1, 2], "other": [3, 2], "side": "right"}),
            json!({"word": [2]}),
        ),
        (json!({"op": "lcm", "word": [1], "other": [2]}), json!({"word": [1, 2, 1]})),
        (json!({"op": "conjugate", "word": [1], "other": [-1]}), json!({"conjugate": false})),
        (
            json!({"op": "conjugate", "word": [1], "other": [2], "pure": true}),
            json!({"conjugate": false}),
        ),
        (
            json!({"op": "conjugate", "words": [[1], [3]], "others": [[3], [1]]}),
            json!({"conjugate": true}),
        ),
        (
            json!({"op": "conjugate", "words": [[1], [3]], "others": [[3], [1]], "pure": true}),
            json!({"conjugate": false}),
        ),
        (
            json!({"op": "conjugate", "words": [[1], [3]], "others": [[1], [2]]}),
            json!({"conjugate": false}),
        ),
        (json!({"op": "summit-set", "word": [1, 2], "set": "super-summit"}), json!({"size": 4})),
        (
            json!({"op": "summit-graph", "word": [1], "set": "positive"}),
            json!({"size": 3, "arrow_count": 9}),
        ),
        (json!({"op": "centralizer", "word": [1]}), json!({"count": 3})),
        (
            json!({"op": "centralizer", "word": [1], "method": "graph", "set": "summit"}),
            json!({"route": "summit-graph"}),
        ),
        (json!({"op": "centralizer", "words": [[1], [2], [3]]}), json!({"count": 1})),
        (json!({"op": "census", "length": 2}), json!({"count": 3})),
        (json!({"op": "root", "word": [1, 1], "degree": 2}), json!({"exists": true, "root": [1]})),
        (json!({"op": "root", "word": [1], "degree": 2}), json!({"exists": false})),
        (json!({"op": "classify", "word": [1, 2, 3]}), json!({"type": "periodic"})),
        (
            json!({"op": "crs", "word": [1]}),
            json!({"count": 1, "subgroups": [{"generators": [1], "conjugator": []}]}),
        ),
        (json!({"op": "period", "word": [1, 2]}), json!({"period": 3, "krammer_period": 3})),
        (
            json!({"op": "parabolic-closure", "word": [1, -2]}),
            json!({"subgroup": {"generators": [1, 2], "conjugator": []}}),
        ),
        (json!({"op": "hurwitz", "words": [[1], [3]], "braid": [1]}), json!({"words": [[3], [1]]})),
        (json!({"op": "random", "length": 0, "seed": 1}), json!({"word": []})),
    ];
    for (mut request, expected) in cases {
        request["group"] = json!("braid:4");
        let answer = ask(request.clone());
        for (field, value) in expected.as_object().unwrap() {
            assert_eq!(&answer[field], value, "{request} gave {answer}");
        }
        request["brief"] = json!(true);
        let brief = ask(request);
        let is_kept = |(field, value): (&String, &Value)| answer[field] == *value;
        assert!(brief.as_object().unwrap().iter().all(is_kept) && !brief.to_string().contains('['));
    }
}

#[test]
fn a_bad_request_keeps_its_id_and_the_run_goes_on() {
    let cases = [
        (r#""word":[4]"#, "input", "no generator"),
        (r#""word":[1.5]"#, "input", "\"word\" must be a list of integers"),
        (r#""word":[4294967297]"#, "input", "\"word\" must be"),
        (r#""word":"1 2""#, "input", "\"word\" must be"),
        (r#""word":[1],"word":[2]"#, "input", "occurs twice"),
        (r#""word":[1],"sets":"summit""#, "input", "no use for \"sets\""),
        (r#""word":[1],"set":"all""#, "input", "unknown set"),
        (r#""word":[1],"brief":1"#, "input", "true or false"),
        (r#""word":[1],"max_vertices":-1"#, "input", "not negative"),
        (r#""word":[1],"max_vertices":2"#, "limit", "limit of 2 vertices"),
        (r#""word":null"#, "input", "lacks \"word\""),
    ];
    let line = |fields| {
        format!(r#"{{"op":"summit-set","group":"braid:4",{fields},"id":[1e400, "é"]}}"#) + "\n"
    };
    let run = piped(&["batch"], cases.map(|case| line(case.0)).concat() + &line(r#""word":[ 1 ]"#));
    let mut lines =
        run.out.lines().map(|line| line.strip_prefix(r#"{"id":[1e400, "é"],"#).expect(line));
    for (_, kind, cause) in cases {
        let answer: Value = serde_json::from_str(&format!("{{{}", lines.next().unwrap())).unwrap();
        assert_eq!(answer["error"]["kind"], kind);
        assert!(answer["error"]["message"].as_str().unwrap().contains(cause), "{answer}");
    }
    assert!(lines.next().unwrap().starts_with("\"size\":3"));
    run.fails(1, "11 of 12");
}

#[test]
fn malformed_json_is_placed() {
    let deep = format!("{{\"id\":{}", "[".repeat(100_000));
    let answers =
        piped(&["batch"], format!("\n{{\"id\":7,\"word\":[1,,2]}}\n[1]\n{deep}\n")).json();
    assert_eq!(answers[0]["id"], 7);
    assert_eq!(
        (&answers[0]["error"]["line"], &answers[0]["error"]["column"]),
        (&json!(2), &json!(19))
    );
    assert!(answers.len() == 3 && answers.iter().all(|answer| answer["error"]["kind"] == "input"));
}

#[test]
fn every_encoding_gives_the_same_answers() {
    let request =
        "{\"id\": \"σ\", \"op\": \"word\", \"group\": \"braid:200\", \"word\": [123, -45, 6]}\n";
    let expected = piped(&["batch"], request).ok().repeat(1000);
    for bytes in encodings(&request.repeat(1000)) {
        assert_eq!(piped(&["batch"], bytes).ok(), expected);
    }
}

#[test]
fn threads_and_kernels_do_not_change_the_output() {
    let request = |i: i32| {
        let word: Vec<_> =
            (0..i % 9).map(|j| (1 + (i + j * j) % 4) * (1 - (i + j) % 3 / 2 * 2)).collect();
        let op = ["normal-form", "summit-set", "centralizer", "crs", "nonsense"][i as usize % 5];
        json!({"id": i, "op": op, "group": "braid:5", "word": word}).to_string() + "\n"
    };
    let large = json!({"op": "summit-set", "group": "braid:13", "word": Vec::from_iter(1..13)});
    let input = format!("{large}\n{}{large}\n", String::from_iter((0..200).map(request)));
    let single = piped(&["batch", "--threads", "1"], &input);
    assert_eq!(single.json().len(), 202);
    assert_eq!(piped(&["batch", "--threads", "4"], &input).out, single.out);
    assert_eq!(piped(&["batch", "--kernel", "portable"], &input).out, single.out);
}

#[test]
fn a_client_that_waits_gets_its_answer() {
    for (arguments, request) in [
        (["batch", "--threads", "1"], r#"{"op":"classify","group":"braid:3","word":[1]}"#),
        (["batch", "--threads", "3"], r#"{"op":"classify","group":"braid:3","word":[1]}"#),
        (["classify", "-n", "3"], "1"),
    ] {
        let mut child = spawn(&arguments);
        let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
        for ending in ["\n", "\r\n\n", "\n"] {
            child
                .stdin
                .as_ref()
                .unwrap()
                .write_all(format!("{request}{ending}").as_bytes())
                .unwrap();
            assert!(answers.next().unwrap().unwrap().contains("reducible"));
        }
        assert!(child.wait().unwrap().success());
    }
}
