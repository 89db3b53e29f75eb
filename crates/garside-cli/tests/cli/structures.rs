//! Descriptions, divisors, twists, parabolic subgroups, and groups from presentations.

use serde_json::{Value, json};

use crate::{ask, letters, piped, run, same};

const MONOID: &str = "monoid:<a,b | a b a = b b | b b b>";

#[test]
fn a_description_has_true_relations() {
    for (group, atoms, simples, order) in [
        ("braid:4", 3, "24", 2),
        ("dual-braid:4", 6, "14", 4),
        (MONOID, 2, "8", 1),
        ("complex:G24", 14, "30", 7),
    ] {
        let answer = ask(json!({"op": "describe", "group": group}));
        assert_eq!([&answer["atoms"], &answer["tau_order"]], [atoms, order], "{group}");
        assert_eq!(answer["simples"], simples);
        let relation = &answer["relations"][0];
        assert!(relation[0] != relation[1] && same(group, &[&relation[0]], &[&relation[1]]));
        let size = &ask(json!({"op": "prefixes", "group": group, "word": answer["delta"]}))["size"];
        assert_eq!(size.to_string(), simples);
    }
}

#[test]
fn a_huge_group_is_described_without_its_relations() {
    assert!(run(&["describe", "-n", "16384"]).ok().starts_with("16383 generators, 16383 atoms, 1"));
    assert_eq!(run(&["describe", "-n", "16384", "--json", "--brief"]).json()[0]["tau_order"], 2);
}

#[test]
fn divisors_are_streamed_under_the_limits() {
    let of = |op| ask(json!({"op": op, "group": "braid:3", "word": [1, 2]}));
    assert_eq!(of("prefixes"), json!({"elements": [[], [1], [1, 2]], "size": 3}));
    assert_eq!(of("suffixes"), json!({"elements": [[1, 2], [2], []], "size": 3}));
    assert_eq!(run(&["suffixes", "-n", "5", "D", "--brief"]).ok(), "120 suffixes\n");
    run(&["prefixes", "-n", "4", "D", "--max-vertices", "24"]).ok();
    run(&["prefixes", "-n", "4", "D", "--max-vertices", "23"]).fails(1, "limit of 23 vertices");
    run(&["prefixes", "-1"]).fails(1, "positive");
    let request = json!({"op": "prefixes", "group": "braid:3", "word": [1, 2], "max_vertices": 2});
    assert_eq!(ask(request)["error"]["kind"], "limit");
    let cut =
        run(&["prefixes", "-n", "30", "D", "--max-vertices", "3000", "--json"]).json().remove(0);
    assert!(cut["elements"].is_array() && cut["size"].is_null() && cut["error"]["kind"] == "limit");
}

#[test]
fn twisted_answers_satisfy_the_twisted_equation() {
    let (group, images) = ("artin:D4", [3, 2, 4, 1]);
    let twisted = |c: &Value| {
        let image = |letter: i64| letter.signum() * images[letter.unsigned_abs() as usize - 1];
        json!(Vec::from_iter(letters(c).into_iter().map(image)))
    };
    let leads = |x: &Value, c: &Value, y: &Value| same(group, &[x, &twisted(c)], &[c, y]);
    let answer = |arguments: &[&str]| {
        run(&[arguments, &["-g", group, "--twist", "3 2 4 1", "--json"]].concat()).json().remove(0)
    };
    let (x, y) = (json!([1, 2]), json!([2, 3]));
    let found = answer(&["conjugate", "1 2", "2 3", "--coset"]);
    assert!(leads(&x, &found["conjugator"], &y));
    for generators in [&found["centralizer"], &answer(&["centralizer", "1 2"])["generators"]] {
        assert!(generators[0].is_array());
        assert!(generators.as_array().unwrap().iter().all(|z| leads(&x, z, &x)));
    }
    let graph = answer(&["summit-graph", "1 2"]);
    assert_eq!(graph["size"], answer(&["summit-set", "1 2"])["size"]);
    let vertex = |index: &Value| &graph["elements"][index.as_u64().unwrap() as usize];
    for arrow in graph["arrows"].as_array().unwrap().iter().take(8) {
        assert!(leads(vertex(&arrow["from"]), &arrow["label"], vertex(&arrow["to"])));
    }
}

#[test]
fn a_twist_is_read_in_any_notation_or_refused() {
    let set = |group, images| run(&["summit-set", "-g", group, "[1]", "--twist", images]);
    for images in ["[2,1]", "s2 s1", "s2, s1"] {
        assert_eq!(set("braid:3", images).ok(), set("braid:3", "2 1").ok());
    }
    assert!(set("monoid:<a,b | a a = b b>", "b,a").ok().contains("\nb\n"));
    set("braid:4", "2 1 3").fails(1, "(in --twist)");
    assert!(run(&["centralizer", "1", "--twist", "3 2 1"]).ok().starts_with("# braid:4"));
    assert_eq!(piped(&["centralizer", "-n", "4", "--twist", "1"], "1\n2\n").err.lines().count(), 1);
    run(&["conjugate", "1", "2", "--twist", "2 1", "--pure"]).fails(2, "without a twist");
    let request =
        json!({"op": "root", "group": "braid:3", "word": [], "degree": 2, "twist": [2, 1]});
    assert_eq!(ask(request)["error"]["kind"], "input");
}

#[test]
fn parabolic_subgroups_are_named_by_words_or_as_answers_name_them() {
    let group = "artin:E6";
    let closure =
        |word: Value| ask(json!({"op": "parabolic-closure", "group": group, "word": word}));
    let conjugated = |c: &Value| {
        let inverse = Vec::from_iter(letters(c).iter().rev().map(|letter| -letter));
        closure(json!([inverse, vec![1, 3], letters(c)].concat()))["subgroup"].clone()
    };
    let q = closure(json!([4, 5, 6, -4]))["subgroup"].clone();
    let request =
        json!({"op": "parabolic-conjugate", "group": group, "word": [1, 3], "other_subgroup": q});
    assert_eq!(conjugated(&ask(request)["conjugator"]), q);
    assert_eq!(run(&["parabolic-conjugate", "-g", group, "1 3", "1 2"]).ok(), "not conjugate\n");
    let normalizer = ask(json!({"op": "parabolic-normalizer", "group": group, "word": [1, 3]}));
    let generators = normalizer["generators"].as_array().unwrap();
    assert!(
        generators.len() > 2 && generators.iter().all(|z| conjugated(z) == normalizer["subgroup"])
    );
    for subgroup in [json!([1]), json!({"generators": [7]}), json!({"generators": [1], "by": [2]})]
    {
        let request = json!({"op": "parabolic-normalizer", "group": group, "subgroup": subgroup});
        assert_eq!(ask(request)["error"]["kind"], "input");
    }
}

#[test]
fn a_product_has_a_type_in_each_factor() {
    let answer = run(&["classify", "-g", "artin:A2xA2", "1 -2 3 4", "--json"]).json().remove(0);
    assert_eq!(answer["factor_types"], json!(["pseudo-anosov", "periodic"]));
    assert_eq!(
        run(&["classify", "-g", "artin:B2", "1 2", "--json"]).ok(),
        "{\"type\":\"periodic\"}\n"
    );
}

#[test]
fn every_generic_subcommand_works_in_the_other_families() {
    for group in [MONOID, "complex:G(3,3,3)", "corran-picantin:3,3"] {
        for arguments in [
            &["normal-form", "1 -2"][..],
            &["lcm", "1", "2"],
            &["conjugate", "1 2", "2 1", "--coset"],
            &["classes", "1 2", "2 1", "--conjugators"],
            &["summit-graph", "1 2"],
            &["centralizer", "1", "--presentation"],
            &["express", "1", "1 1"],
            &["root", "1 1", "-k", "2"],
            &["prefixes", "1 2"],
            &["hurwitz", "1", "2", "--by", "1"],
            &["random", "--length", "4", "--seed", "1"],
            &["describe"],
        ] {
            let text = run(&[arguments, &["-g", group]].concat()).ok();
            assert!(group != MONOID || !text.contains("s1") && !text.contains("s2"), "{text}");
        }
    }
    let generators = run(&["centralizer", "-g", MONOID, "a"]).ok();
    assert!(generators.contains("\na  # the input\n"), "{generators}");
    let members = piped(&["express", "-g", MONOID, "--file", "-", "a", "--brief"], generators).ok();
    assert!(members.lines().all(|line| line.ends_with(": in the centralizer")), "{members}");
}
