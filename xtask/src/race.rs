//! garside and its peers on the same requests, in turns, as a table of times and ratios.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use serde_json::Value;

use crate::agreement::differences;
use crate::process::batch;
use crate::stopwatch::Stopwatch;
use crate::witnesses;

/// Our runs for each of a peer's. Ours are the shorter, and so the more easily disturbed.
const OUR_RUNS: u32 = 3;

/// A program that reads requests and writes answers as `garside batch` does. To a request that it
/// does not know it answers `{"error":{"kind":"unsupported"}}`, and sits that workload out.
#[derive(Clone)]
pub(crate) struct Peer {
    pub(crate) name: String,
    pub(crate) program: PathBuf,
}

pub(crate) struct Race<'a> {
    pub(crate) binary: &'a Path,
    pub(crate) kernels: Vec<String>,
    pub(crate) peers: Vec<Peer>,
    pub(crate) runs: u32,
}

impl Race<'_> {
    /// Prints the table, and describes each answer that is wrong or differs.
    pub(crate) fn run(&self, workloads: &[(&str, Vec<Value>)]) -> Result<Vec<String>> {
        let mut header = vec!["workload".to_owned()];
        header.extend(self.kernels.iter().map(|kernel| format!("garside, {kernel} (ms)")));
        for peer in &self.peers {
            header.push(format!("{} (ms)", peer.name));
            header.extend(self.kernels.iter().map(|kernel| format!("÷ {kernel}")));
        }
        println!("| {} |\n|{}", header.join(" | "), " --- |".repeat(header.len()));

        let mut faults = Vec::new();
        let mut rows = Vec::new();
        for (name, requests) in workloads {
            let (row, found) = self.row(requests)?;
            faults.extend(found.iter().map(|fault| format!("{name}, {fault}")));
            let mark = if found.is_empty() { "" } else { " (answers differ)" };
            print_row(&format!("{name}{mark}"), &row);
            rows.push(row);
        }
        let mean = |column: usize| {
            let logarithms = Vec::from_iter(rows.iter().filter_map(|row| row[column]).map(f64::ln));
            let count = logarithms.len() as f64;
            (count > 0.0).then(|| (logarithms.iter().sum::<f64>() / count).exp())
        };
        print_row("geometric mean", &Vec::from_iter((0..header.len() - 1).map(mean)));
        println!();
        Ok(faults)
    }

    /// The cells for one workload, and the faults in its answers.
    fn row(&self, requests: &[Value]) -> Result<(Vec<Option<f64>>, Vec<String>)> {
        let mut faults = Vec::new();
        let mut blame = |who: &str, found: Vec<String>| {
            faults.extend(found.iter().map(|fault| format!("{who}: {fault}")));
        };
        let mut ours = Vec::new();
        let mut expected = Vec::new();
        for kernel in &self.kernels {
            let mut command = batch(self.binary, 1);
            command.args(["--kernel", kernel]);
            let (watch, answers) = Stopwatch::new(command, requests)?;
            blame(kernel, witnesses::faults(self.binary, requests, &answers)?);
            if ours.is_empty() {
                expected = answers;
            } else {
                blame(kernel, differences(self.binary, requests, &expected, &answers)?);
            }
            ours.push(watch);
        }
        let mut theirs = Vec::new();
        for peer in &self.peers {
            let (watch, answers) = Stopwatch::new(Command::new(&peer.program), requests)?;
            let knows = answers.iter().all(|answer| answer["error"]["kind"] != "unsupported");
            if knows {
                blame(&peer.name, witnesses::faults(self.binary, requests, &answers)?);
                blame(&peer.name, differences(self.binary, requests, &expected, &answers)?);
            }
            theirs.push(knows.then_some(watch));
        }

        for watch in ours.iter_mut().chain(theirs.iter_mut().flatten()) {
            watch.calibrate()?;
        }
        // Taking turns spreads a slow spell of the machine over all the programs.
        for turn in 1..=self.runs {
            for watch in &mut ours {
                watch.measure(OUR_RUNS * turn)?;
            }
            for watch in theirs.iter_mut().flatten() {
                watch.measure(turn)?;
            }
        }

        let mut row = Vec::from_iter(ours.iter().map(|watch| Some(1000.0 * watch.seconds())));
        for watch in &theirs {
            let seconds = watch.as_ref().map(Stopwatch::seconds);
            row.push(seconds.map(|seconds| 1000.0 * seconds));
            row.extend(ours.iter().map(|our| Some(seconds? / our.seconds())));
        }
        Ok((row, faults))
    }
}

/// A time or a ratio, to about three digits.
pub(crate) fn figure(value: f64) -> String {
    let decimals = match value {
        ..2.0 => 2,
        ..20.0 => 1,
        _ => 0,
    };
    format!("{value:.decimals$}")
}

fn print_row(name: &str, cells: &[Option<f64>]) {
    let cells = Vec::from_iter(cells.iter().map(|cell| cell.map_or("–".into(), figure)));
    println!("| {name} | {} |", cells.join(" | "));
}
