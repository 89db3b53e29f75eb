//! Lists and tables, in many encodings and layouts.

use serde_json::{Value, json};

use crate::{encodings, piped, run};

const WORD: &[&str] = &["word", "--json"];

#[test]
fn a_list_reads_the_same_in_every_encoding() {
    let expected = "{\"group\":\"braid:3\",\"word\":[1,-2]}\n".repeat(4);
    for bytes in encodings("σ₁σ₂⁻¹\n\"1,-2\"\n  [1, -2]  # a remark\n𝜎1 𝜎2^-1\n") {
        assert_eq!(piped(WORD, &bytes).ok(), expected, "{bytes:?}");
    }
}

#[test]
fn a_table_reads_the_same_in_every_layout() {
    let expected = [
        json!({"name": "3_1", "group": "braid:2", "word": [1, 1, 1]}),
        json!({"name": "é, \"x\"", "index": 0, "group": "braid:3", "word": [1, -2]}),
        json!({"name": "é, \"x\"", "index": 1, "group": "braid:4", "word": [3]}),
    ];
    let table = "Name,Braid Notation\n3_1,\"[1,1,1]\"\n\"é, \"\"x\"\"\",\"[[1,-2],[3]]\"\n";
    let layouts = [
        "Name;Braid\n3_1;1,1,1\né, \"x\";[[1,-2],[3]]\n;\n",
        "sep=;\nName;Braid\n3_1;{1;1;1}\né, \"x\";[[1,-2],[3]]\n",
        "Braids\nMy knots, 2024\t\t\n\t\t\n\tword\tname\n\t1 1 1\t3_1\n\t{{1,-2},{3}}\té, \"x\"\n",
        "#,knot,note,braid_word\n1, 3_1 ,\"two\nlines\",[1,1,1]\n2,\"é, \"\"x\"\"\",,[[1,-2],[3]],\n",
        "name|braid\n3_1|s1^3\nname|braid\né, \"x\"|[[1,-2],[3]]\n",
    ];
    for bytes in encodings(table).into_iter().chain(layouts.map(Vec::from)) {
        let run = piped(WORD, &bytes);
        assert_eq!(
            (run.status, &run.json()[..]),
            (0, &expected[..]),
            "{}",
            String::from_utf8_lossy(&bytes)
        );
    }
}

/// The words of a file, each with its name and its number of strands.
#[track_caller]
fn read(options: &[&str], file: impl AsRef<[u8]>) -> String {
    let run = piped(&[WORD, options].concat(), file);
    assert_eq!(run.status, 0, "{}{}", run.out, run.err);
    let row = |answer: &Value| {
        let strands = &answer["group"].as_str().unwrap()["braid:".len()..];
        format!("{}:{strands}:{}", answer["name"].as_str().unwrap_or_default(), answer["word"])
    };
    run.json().iter().map(row).collect::<Vec<_>>().join(" ")
}

#[test]
fn words_wrap_and_come_from_programs() {
    for file in [
        "[\n [\n  1,\n  -2\n ],\n [\n  2,\n  2\n ]\n]",
        "[\n[\n1,\n-2\n],\n[\n2,\n2\n]\n]",
        "BR[3, {1, # the first\n\n  -2}]\n(2\n2)\n",
        "[[ 1 -2]\n [ 2  2]]\n",
        "[ B.1*B.2^-\\\n1, \n  B.2^2 ]\n",
        "1,\n  -2\n2, 2,\n",
        "1,-2,\n2,2,\n",
        "B.1 *\nB.2^-1;\nB.2^2;\n",
        "1.000000000000000000e+00 -2.000000000000000000e+00\n2.0 2.0\n",
        "```text\n1 -2\n2 2\n```\n",
        "- [1, -2]\n- `2 2`\n",
        "braid\n\"[1,\n-2]\"\n\"2,2\"\n",
        "[\"s1 s2^-1\",\n \"\\u03c32^2\"]",
        "{\"count\": 2, \"braids\": [[1, -2], [2, 2]]}",
        "{\"group\":\"braid:3\",\"word\":[1,-2]}\n{\"word\":\"2 2\",\"strands\":null}\n",
    ] {
        assert_eq!(read(&[], file), ":3:[1,-2] :3:[2,2]", "{file}");
    }
    assert_eq!(read(&[], "\tsamples\n0\t[1, -2]\n1\t[2, 2]\n"), "0:3:[1,-2] 1:3:[2,2]");
    assert_eq!(read(&[], "   word\n0  1 -2\n1   2 2\n"), "0:3:[1,-2] 1:3:[2,2]");
}

#[test]
fn names_and_strands_are_found_in_tables_and_json() {
    for file in [
        "name,n_strands,braid\np,4,\"[1,-2]\"\nq,3,2 2\n",
        "name;n;braid\np;4,0;1,-2\nq;3.0;2 2\n",
        "No. of strands,n,braid,name\n4e0,7,B([1,-2]),p\n3,9,[2,\n  2],q\n",
        "name|strands|braid_notation\nName|Strands|Braid Notation\np|4|[1,-2]\nq||[2,2]\n",
        "| name | strands | braid |\n|---|--:|:-:|\n| p | 4 | `1 -2` |\n| q | 3 | $\\sigma_2^2$ |\n",
        "name,strands,braid\nNom,Brins,Tresse\np,4,1 -2\nq,3,2 2\n",
        "name  strands  braid\np     4        1 -2\nq     3        [2, 2]\n",
        "{\"name\":\"p\",\"n\":4,\"word\":[1,-2]}\n{\"word\":[2.0,2.0],\"name\":\"q\"}\n",
        "[\n {\n  \"id\": \"p\",\n  \"strands\": 4.0,\n  \"note\": \"a ] #\",\n  \"braid\": [\n   \
         1,\n   -2\n  ]\n },\n {\"id\": \"q\", \"braid\": \"s2^2\"},\n]",
        "{\"version\": 1, \"knots\": [{\"name\":\"p\",\"word\":\"{4,{1,-2}}\"},{\"name\":\"q\",\"word\":[2,2]}]}",
        "{\"p\": {\"strands\": 4, \"word\": [1, -2]}, \"q\": {\"word\": [2, 2]}}",
    ] {
        assert_eq!(read(&[], file), "p:4:[1,-2] q:3:[2,2]", "{file}");
    }
    let expected = "p:3:[1,-2] q:3:[2,2]";
    assert_eq!(read(&[], "{\"p\": [1, -2], \"q\": [2, 2]}"), expected);
    assert_eq!(
        read(&["--column", "w"], "[{\"id\":\"p\",\"w\":[1,-2]},\n{\"id\":\"q\",\"w\":[2,2]}]"),
        expected
    );
    assert_eq!(read(&["--column", "w"], "A title\nknot w c\np [1, -2] 4\nq [2,2] 5\n"), expected);
    assert_eq!(read(&["--column", "2"], "Some knots\np 1,-2\nq   2 2\n"), expected);
    assert_eq!(read(&["--column", "2"], "Some knots\np,1 -2\nq,2 2\n"), expected);
    assert_eq!(read(&["--column", "2"], "p [1, -2] 4\nq {2,2} 5\n"), expected);
    assert_eq!(read(&["--column", "3", "--inverse-case", "upper"], "p 3 aB\nq 3 bb\n"), expected);
    assert_eq!(read(&[], "n,braid\n1,1 -2\n2,2 2\n"), "1:3:[1,-2] 2:3:[2,2]");
}

#[test]
fn no_part_of_a_row_passes_for_a_word() {
    for (file, cause) in [
        ("1\t[1,-2]\n2\t[1,-2]\n", "row number"),
        ("1,1 -2\n2,2 2\n", "two ways"),
        ("p\t[1,-2]\n", "--column"),
        ("[\"1\", \"-2\"]", "drop the quotes"),
        ("name,braid\np,trefoil\n", "\"trefoil\" is no generator"),
        ("0 1 -2\n1 2 2\n", "numbered"),
        ("id,a,b\n1,2,3\n", "--column"),
        ("name,permutation\np,\"[2,1,3]\"\n", "--column"),
        ("[\n [\n  1,\n  -2\n ],\n [\n  2,\n", "expected ']'"),
        ("[\n {\"word\": [\n  1,\n  2\n", "never closed"),
        ("{\"name\":\"p\",\"permutation\":[2,1,3]}\n", "--column"),
        ("{\"word\":[\"s1\",\"s2\"]}\n", "expected a generator"),
        ("{\"strands\":{\"0\":5},\"braid\":{\"0\":[1]}}\n", "one object for each word"),
        ("name,strands,braid\np,4.5,1\n", "line 2, column 3: the number of strands"),
        ("BR[3, {1,\n\n  2, x}]\n", "line 3, column 6"),
    ] {
        let run = piped(&["word"], file);
        assert!(
            run.status != 0 && run.out.is_empty() && run.err.contains(cause),
            "{file}{}",
            run.err
        );
    }
    piped(&["word", "--column", "3"], "3_1 2 aaa\n").fails(1, "--inverse-case");
    let run = piped(&["word", "-n", "3"], "(1 2\n2\n[1,\n 2\n[2]\n");
    assert_eq!(run.out, "# row 2\ns2\n# row 4\ns2\n");
}

#[test]
fn a_name_in_a_legacy_code_page_keeps_its_answer() {
    let file = b"name;braid\ntr\xe8fle;[1,-2]\nn\x9cud;1\n";
    assert_eq!(read(&[], file), "tr\u{fffd}fle:3:[1,-2] n\u{fffd}ud:2:[1]");
    let warnings = piped(WORD, file).err;
    assert!(warnings.starts_with("garside: warning: line 2") && warnings.lines().count() == 1);
}

#[test]
fn a_column_can_be_chosen() {
    let first =
        |column, table| piped(&["word", "--json", "--column", column], table).json()[0].clone();
    let expected = json!({"name": "a", "group": "braid:3", "word": [2, 1]});
    assert_eq!(first("Artin word", "id,braid,Artin word\na,1,2 1\n"), expected);
    assert_eq!(first("2", "a,2 1\nb,1\n"), expected);
    assert_eq!(first("2", "id,anything\na,2 1\n"), expected);
    piped(WORD, "name,braid,word\na,1,2\n").fails(2, "choose one with --column");
    piped(&["word", "--column", "w"], "name,braid\na,1\n").fails(2, "no column \"w\"");
    piped(&["word"], "3_1,\"[1,1,1]\"\n").fails(1, "--column");
}

#[test]
fn rows_can_bring_a_group_and_a_second_word() {
    let table = "name,strands,braid,other\na,5,1 2 1,2 1 2\nb,3,1,2\n";
    assert_eq!(piped(&["equal"], table).ok(), "a, braid:5: equal\nb, braid:3: not equal\n");
    let expected = "row 1: equal\nrow 2: not equal\n";
    assert_eq!(piped(&["equal", "-n", "3"], "[[1],[1]]\n[[1],[2]]\n").ok(), expected);
    assert_eq!(piped(&["equal", "-n", "3", "--file", "-", "1"], "1\n2\n").ok(), expected);
}

#[test]
fn a_bad_line_is_reported_and_the_others_are_answered() {
    let run = piped(&["classify", "-n", "3"], b"1 ? 2\n1 2\n\n1 \xe9\n7\n1 -2\n");
    assert_eq!(run.out, "row 2: periodic\nrow 5: pseudo-anosov\n");
    run.fails(1, "line 1, column 3: expected a generator, found '?'");
    run.fails(1, "line 4, column 3: the encoding");
    run.fails(1, "line 5, column 1: the word needs generator 7");

    let run = piped(WORD, "name,braid\na,\"[1,0]\"\nb,1,2\nc,\nd,\"1\ne,2\n");
    let errors: Vec<_> =
        run.json().iter().map(|a| json!([a["error"]["line"], a["error"]["column"]])).collect();
    assert_eq!(json!(errors), json!([[2, 7], [3, 5], [4, 3], [5, 3], [null, null]]));
    run.fails(1, "4 of 5 requests failed, the first at line 2, column 7: 0 is no generator");
}

#[test]
fn files_are_named_when_they_cannot_be_read() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("knots.xlsx");
    let arguments = ["classify", "--file", path.to_str().unwrap()];
    run(&arguments).fails(2, "knots.xlsx");
    std::fs::write(&path, b"PK\x03\x04\0\0").unwrap();
    run(&arguments).fails(2, "save it as CSV");
    std::fs::write(&path, "name,braid\n").unwrap();
    run(&arguments).fails(0, "nothing to answer");
    std::fs::write(&path, "1 -2").unwrap();
    assert_eq!(run(&arguments).ok(), "row 1, braid:3: pseudo-anosov\n");
}
