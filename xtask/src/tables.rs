//! `cargo xtask tables`: section 6 of Franco and González-Meneses, "Computation of centralizers
//! in braid groups and Garside groups".

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

use crate::process::{release_binary, timed};
use crate::workloads::lines;

/// Strands, the greatest length, the classes, and the paper's most generators. For 5 strands the
/// paper prints 2314 classes.
const CENSUS: [(usize, usize, u64, u64); 6] = [
    (3, 20, 1634, 4),
    (4, 15, 4225, 16),
    (5, 12, 2348, 17),
    (6, 10, 1152, 12),
    (7, 10, 1753, 17),
    (8, 8, 521, 22),
];

fn census(
    binary: &Path,
    strands: usize,
    lengths: std::ops::RangeInclusive<usize>,
    presentation: bool,
) -> Result<(f64, Vec<Value>)> {
    let group = format!("braid:{strands}");
    let request = |length| json!({"op": "census", "group": group, "length": length, "presentation": presentation});
    timed(Command::new(binary).arg("batch"), &lines(&Vec::from_iter(lengths.map(request))))
}

fn spelled(word: &Value) -> Result<String> {
    let letters: Vec<i32> = serde_json::from_value(word.clone())?;
    let syllable = |run: &[i32]| match run.len() as i32 * run[0].signum() {
        1 => format!("s{}", run[0]),
        power => format!("s{}^{power}", run[0].abs()),
    };
    Ok(letters.chunk_by(|a, b| a == b).map(syllable).collect::<Vec<_>>().join(" "))
}

/// The name of a centralizer, or else its relators.
fn structure(class: &Value) -> Result<String> {
    if let Some(name) = class["structure"].as_str() {
        return Ok(name.to_owned());
    }
    let relators = class["relators"].as_array().context("no relators")?;
    let relators = relators.iter().map(spelled).collect::<Result<Vec<_>>>()?;
    Ok(format!("relators {}", relators.join(", ").replace('s', "z")))
}

pub(crate) fn run() -> Result<()> {
    let binary = &release_binary()?;
    for (strands, length) in [(3, 11), (4, 6)] {
        println!("Centralizers of the positive braids of length {length} on {strands} strands\n");
        println!("| class | generators | structure |\n| --- | --- | --- |");
        let (_, answers) = census(binary, strands, length..=length, true)?;
        for class in answers[0]["classes"].as_array().context("no classes")? {
            let generators = class["generators"].as_array().context("no generators")?;
            let generators = generators.iter().map(spelled).collect::<Result<Vec<_>>>()?;
            let structure = structure(class)?;
            println!("| {} | {} | {structure} |", spelled(&class["word"])?, generators.join(", "));
        }
        println!();
    }
    println!("| strands | lengths | classes | most generators | in the paper | s |");
    println!("| --- | --- | --- | --- | --- | --- |");
    let mut total = 0.0;
    for (strands, longest, expected, in_paper) in CENSUS {
        let (seconds, answers) = census(binary, strands, 4..=longest, false)?;
        let field = |name| answers.iter().filter_map(move |answer: &Value| answer[name].as_u64());
        let (classes, most) =
            (field("count").sum::<u64>(), field("max_generators").max().unwrap_or(0));
        println!("| {strands} | 4–{longest} | {classes} | {most} | {in_paper} | {seconds:.2} |");
        ensure!(classes == expected, "{strands} strands should have {expected} classes");
        total += seconds;
    }
    println!("\nThe whole census, with centralizers, took {total:.2} s.");
    Ok(())
}
