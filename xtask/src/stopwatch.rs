//! The time that a program takes for a workload, without the start of its process.
//!
//! A short workload is sent several times over to one process, so every program does the same
//! requests, however fast it is. The start is a process that answers one trivial request in each
//! group of the workload. Its time is taken off, and the rest is divided by the number of copies.

use std::collections::BTreeSet;
use std::fs::File;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::process::parsed;
use crate::workloads::lines;

/// A run lasts at least so many seconds, which spans many of the scheduler's slices.
const SHORTEST_RUN: f64 = 0.1;
/// A run lasts at least so many starts, so that an error in timing the start hardly counts.
const STARTS_IN_A_RUN: f64 = 4.0;

/// The middle one of some times, or the mean of the middle two.
pub(crate) fn median(times: &[f64]) -> f64 {
    let mut sorted = times.to_vec();
    sorted.sort_by(f64::total_cmp);
    (sorted[(sorted.len() - 1) / 2] + sorted[sorted.len() / 2]) / 2.0
}

/// One program on one workload.
pub(crate) struct Stopwatch {
    command: Command,
    directory: TempDir,
    requests: String,
    trivial: String,
    copies: usize,
    starts: Vec<f64>,
    runs: Vec<f64>,
}

impl Stopwatch {
    /// Has the program answer the requests once, and returns its answers too.
    pub(crate) fn new(command: Command, requests: &[Value]) -> Result<(Self, Vec<Value>)> {
        let groups: BTreeSet<_> = requests.iter().filter_map(|r| r["group"].as_str()).collect();
        let trivial = |group| json!({"op": "normal-form", "group": group, "word": [1]});
        let mut watch = Self {
            command,
            directory: tempfile::tempdir()?,
            requests: lines(requests),
            trivial: lines(&Vec::from_iter(groups.into_iter().map(trivial))),
            copies: 1,
            starts: Vec::new(),
            runs: Vec::new(),
        };
        let seconds = watch.time(watch.requests.clone())?;
        watch.runs.push(seconds);
        let answers = parsed(&std::fs::read_to_string(watch.directory.path().join("out"))?)
            .with_context(|| format!("{:?} wrote no JSON lines", watch.command))?;
        let (asked, given) = (requests.len(), answers.len());
        ensure!(given == asked, "{:?} gave {given} of {asked} answers", watch.command);
        Ok((watch, answers))
    }

    fn time(&mut self, input: String) -> Result<f64> {
        let [from, to] = ["in", "out"].map(|name| self.directory.path().join(name));
        std::fs::write(&from, input)?;
        let command = self.command.stdin(File::open(from)?).stdout(File::create(to)?);
        let start = Instant::now();
        let status = command.status().with_context(|| format!("cannot start {command:?}"))?;
        let seconds = start.elapsed().as_secs_f64();
        ensure!(status.success(), "{command:?} failed: {status}");
        Ok(seconds)
    }

    fn time_start(&mut self) -> Result<()> {
        let seconds = self.time(self.trivial.clone())?;
        self.starts.push(seconds);
        Ok(())
    }

    /// Adds copies until a run is long enough. The last run counts as the first measurement.
    pub(crate) fn calibrate(&mut self) -> Result<()> {
        self.time_start()?;
        self.time_start()?;
        let wanted = SHORTEST_RUN.max(STARTS_IN_A_RUN * self.starts[0].min(self.starts[1]));
        while self.runs[0] < wanted {
            // Aiming a quarter too high saves creeping up on the length.
            self.copies = (1.25 * self.copies as f64 * wanted / self.runs[0]).ceil() as usize;
            self.runs[0] = self.time(self.requests.repeat(self.copies))?;
        }
        Ok(())
    }

    /// Measures until there are this many runs.
    pub(crate) fn measure(&mut self, runs: u32) -> Result<()> {
        while self.runs.len() < runs as usize {
            self.time_start()?;
            let seconds = self.time(self.requests.repeat(self.copies))?;
            self.runs.push(seconds);
        }
        Ok(())
    }

    /// The seconds for one copy of the workload.
    pub(crate) fn seconds(&self) -> f64 {
        let run = median(&self.runs);
        // A start that seems to take most of a run was disturbed: see `STARTS_IN_A_RUN`.
        let start = median(&self.starts).min(run / 2.0);
        (run - start) / self.copies as f64
    }
}
