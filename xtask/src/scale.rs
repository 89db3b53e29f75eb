//! `cargo xtask scale`: growth in letters, vertices, requests and threads.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::Stdio;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use garside_core::Random;
use serde_json::Value;

use crate::process::{batch, median, release_binary, timed};
use crate::workloads::{Generator, brief, lines, request};

/// The seconds and the peak resident MiB for `repeats` copies of the requests, and the last answer.
fn footprint(binary: &Path, requests: &str, repeats: usize) -> Result<(f64, f64, Value)> {
    let start = Instant::now();
    let mut child = batch(binary, 1).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let (mut input, output) = child.stdin.take().zip(child.stdout.take()).context("no pipes")?;
    let (written, last) = std::thread::scope(|scope| {
        let writer =
            scope.spawn(|| (0..repeats).try_for_each(|_| input.write_all(requests.as_bytes())));
        let last = BufReader::new(output).lines().nth(repeats * requests.lines().count() - 1);
        (writer.join(), last)
    });
    let seconds = start.elapsed().as_secs_f64();
    // The process is still waiting for input, so the kernel still knows its peak.
    let status = std::fs::read_to_string(format!("/proc/{}/status", child.id()));
    drop(input);
    ensure!(child.wait()?.success() && matches!(written, Ok(Ok(()))), "garside failed");
    let status = status.context("measuring memory needs Linux")?;
    let peak =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next());
    let kibibytes: f64 = peak.context("the peak is not reported")?.parse()?;
    Ok((seconds, kibibytes / 1024.0, serde_json::from_str(&last.context("no answer")??)?))
}

fn super_summit_set(strands: usize, word: &[i32]) -> String {
    let mut request = request("summit-set", strands, word);
    request["set"] = "super-summit".into();
    lines(&brief(vec![request]))
}

pub(crate) fn run() -> Result<()> {
    let binary = &release_binary()?;
    let mut generator = Generator(Random::new(0));
    println!("| 16 strands | letters | ms | MiB |\n| --- | --- | --- | --- |");
    for (op, shorter) in [("normal-form", 100_000), ("centralizer", 10_000)] {
        for letters in [shorter, 10 * shorter] {
            let requests = lines(&brief(generator.random(op, 16, letters, 1)?));
            let seconds = median(&mut batch(binary, 1), &requests, 9)?.0;
            let peak = footprint(binary, &requests, 1)?.1;
            println!("| {op} | {letters} | {:.1} | {peak:.1} |", 1000.0 * seconds);
        }
    }

    println!("\n| requests | s | MiB |\n| --- | --- | --- |");
    let thousand = lines(&brief(generator.random("normal-form", 8, 30, 1000)?));
    for repeats in [10, 1000] {
        let (seconds, peak, _) = footprint(binary, &thousand, repeats)?;
        println!("| {} | {seconds:.2} | {peak:.1} |", 1000 * repeats);
    }

    // 2²⁴ elements of one factor each.
    let (seconds, peak, answer) =
        footprint(binary, &super_summit_set(26, &Vec::from_iter(1..26)), 1)?;
    let size = answer["size"].as_f64().context("no size")?;
    println!(
        "\nA super summit set of {size} elements on 26 strands: {seconds:.1} s, {peak:.0} MiB, \
         {:.1} bytes an element in all.",
        peak * 1048576.0 / size
    );

    println!("\n| work | 1 thread (s) | 2 threads (s) | ratio |\n| --- | --- | --- | --- |");
    let centralizers = lines(&brief(generator.random("centralizer", 8, 200, 20_000)?));
    let set = super_summit_set(8, &[1, -2, 3, -4, 5, -6, 7, 1, -2, 3]);
    for (name, requests) in
        [("20000 centralizers", centralizers), ("a super summit set of 4 million", set)]
    {
        // The runs alternate, and the best counts: on a shared machine a core can be taken away.
        let (mut one, mut two) = (f64::MAX, f64::MAX);
        for _ in 0..5 {
            let (alone, expected) = timed(&mut batch(binary, 1), &requests)?;
            let (together, answers) = timed(&mut batch(binary, 2), &requests)?;
            ensure!(answers == expected, "two threads answer differently");
            (one, two) = (one.min(alone), two.min(together));
        }
        println!("| {name} | {one:.2} | {two:.2} | {:.2} |", one / two);
    }
    Ok(())
}
