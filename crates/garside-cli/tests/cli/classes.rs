//! Sorting lists and tables into conjugacy classes.

use serde_json::json;

use crate::{ask, letters, piped, run, same};

#[test]
fn conjugators_lead_from_the_first_member() {
    for group in ["braid:4", "dual-artin:A3", "corran-picantin:2,3"] {
        let words = json!([[1], [1, 1], [3], [-3, 2, 3], [2, 2], []]);
        let answer =
            ask(json!({"op": "classes", "group": group, "words": words, "conjugators": true}));
        assert_eq!(answer["classes"], json!([[0, 2, 3], [1, 4], [5]]));
        for class in 0..3 {
            let members = letters(&answer["classes"][class]);
            for (index, &member) in members.iter().enumerate() {
                let c = &answer["conjugators"][class][index];
                assert!(same(
                    group,
                    &[&words[members[0] as usize], c],
                    &[c, &words[member as usize]]
                ));
            }
        }
    }
    let none = ask(json!({"op": "classes", "group": "braid:3", "words": []}));
    assert_eq!(none, json!({"count": 0, "classes": []}));
}

#[test]
fn words_without_a_group_share_one() {
    let text = piped(&["classes"], "1\n1 1\n3\nD\n").ok();
    assert!(
        text.starts_with(
            "# braid:4: 4 elements in 3 classes\n# class 1, 2 members: row 1, row 3\n"
        )
    );
    assert_eq!(piped(&["classes", "--json"], text).json()[0]["classes"], json!([[0], [1], [2]]));
    piped(&["classes"], "D\n").fails(1, "Δ depends on the group");
}

#[test]
fn each_row_is_in_a_class_of_its_group_or_has_an_error() {
    let table = "name,strands,braid\na,3,[1]\nb,4,[1]\nc,3,[5]\nd,x,[1]\ne,3,\"[[2],[1,1]]\"\n\
                 f,,[3]\ng,,[99999]\nh,3,[1;;2]\ni,,\"BR[3,{-1,2,1}]\"\n";
    let run = piped(&["classes", "--json"], table);
    run.fails(1, "4 of 6");
    let answers = run.json();
    let failed = Vec::from_iter(answers[..4].iter().map(|answer| answer["name"].as_str().unwrap()));
    assert_eq!(failed, ["c", "d", "g", "h"]);
    let names = json!([["a", "e (word 1)", "i"], ["e (word 2)"]]);
    let classes = json!([[0, 4, 9], [5]]);
    assert_eq!(
        answers[4],
        json!({"group": "braid:3", "count": 2, "classes": classes, "names": names})
    );
    assert_eq!(answers[5]["classes"], json!([[1, 6]]));
}

#[test]
fn what_spoils_all_rows_is_said_once() {
    let rows = "1 2\n".repeat(5000);
    piped(&["classes", "--max-memory", "1M"], &rows).fails(1, "memory");
    assert_eq!(piped(&["classes", "-g", "B4"], &rows).err.lines().count(), 1);
    run(&["classes", "1", "--file", "-"]).fails(2, "not both");
    run(&["classes", "1", "2 ?"]).fails(1, "(in \"2 ?\")");
    piped(&["classes"], "s0*s1\ns1^2\n").fails(1, "line 2, column 1: some words have s0");
}
