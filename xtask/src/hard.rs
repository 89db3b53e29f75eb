//! The hard families: how many requests are answered within a second, each by its own process.

use std::io::{Read, Seek, Write};
use std::path::Path;
use std::process::Stdio;
use std::sync::mpsc;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use serde_json::Value;

use crate::families::{self, Case};
use crate::process::batch;
use crate::race::figure;
use crate::stopwatch::median;
use crate::witnesses;

/// The seconds that a request may take, with the start of the process and the words written.
const ALLOWED: f64 = 1.0;
/// A process that overlooks its own timeout is ended after this long.
const PATIENCE: Duration = Duration::from_secs(3);

/// The seconds that the process took and what it wrote, unless it had to be ended.
fn attempt(binary: &Path, request: &Value) -> Result<Option<(f64, String)>> {
    let mut input = tempfile::tempfile()?;
    input.write_all(format!("{request}\n").as_bytes())?;
    input.rewind()?;
    let mut command = batch(binary, 1);
    command.args(["--timeout", &ALLOWED.to_string()]);
    command.stdin(input).stdout(Stdio::piped()).stderr(Stdio::null());
    let start = Instant::now();
    let mut child = command.spawn().with_context(|| format!("cannot start {command:?}"))?;
    let mut output = child.stdout.take().context("no pipe")?;
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        let mut text = String::new();
        let read = output.read_to_string(&mut text);
        _ = sender.send(read.map(|_| (start.elapsed().as_secs_f64(), text)));
    });
    let outcome = receiver.recv_timeout(PATIENCE).ok();
    if outcome.is_none() {
        child.kill()?;
    }
    child.wait()?;
    Ok(outcome.transpose()?)
}

/// The seconds for one case, which are infinite if it has no right answer in time.
fn seconds(binary: &Path, case: &Case, faults: &mut Vec<String>) -> Result<f64> {
    let request = &case.request;
    let Some((seconds, text)) = attempt(binary, request)? else { return Ok(f64::INFINITY) };
    let found = match serde_json::from_str::<Value>(&text) {
        Err(_) => vec![format!("no answer to {request}")],
        Ok(answer) if answer["error"]["kind"] == "limit" => return Ok(f64::INFINITY),
        Ok(answer) if answer.get("error").is_some() => vec![format!("{answer} for {request}")],
        Ok(answer) if case.certain.is_some_and(|field| answer[field] != true) => {
            vec![format!("a wrong \"no\" to {request}")]
        }
        Ok(answer) => witnesses::faults(binary, std::slice::from_ref(request), &[answer])?,
    };
    let counts = found.is_empty() && seconds <= ALLOWED;
    faults.extend(found);
    Ok(if counts { seconds } else { f64::INFINITY })
}

fn print_row(name: &str, times: &[(f64, String)]) {
    let seconds = Vec::from_iter(times.iter().map(|(seconds, _)| *seconds));
    let answered = seconds.iter().filter(|seconds| seconds.is_finite()).count();
    let cell = |seconds: f64| match seconds {
        f64::INFINITY => format!("over {}", 1000.0 * ALLOWED),
        _ => figure(1000.0 * seconds),
    };
    let Some((greatest, slowest)) = times.iter().max_by(|a, b| a.0.total_cmp(&b.0)) else { return };
    let [middle, greatest] = [median(&seconds), *greatest].map(cell);
    println!("| {name} | {answered} of {} | {middle} | {greatest} | {slowest} |", times.len());
}

/// Prints the table, and describes each wrong answer. A miss is no fault.
pub(crate) fn run(binary: &Path, names: &[&str], seed: u64) -> Result<Vec<String>> {
    println!("| family | answered within a second | median (ms) | greatest (ms) | slowest |");
    println!("|{}", " --- |".repeat(5));
    let mut faults = Vec::new();
    let mut times = Vec::new();
    for name in names {
        let first = times.len();
        for case in families::cases(name, seed)? {
            let [op, group] = ["op", "group"].map(|key| case.request[key].as_str().unwrap_or(""));
            times.push((seconds(binary, &case, &mut faults)?, format!("{op} in {group}")));
        }
        print_row(name, &times[first..]);
    }
    print_row("all", &times);
    println!();
    Ok(faults)
}
