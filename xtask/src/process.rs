//! Running other programs.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

pub(crate) fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is inside the workspace")
}

pub(crate) fn cargo() -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(root());
    command
}

/// Runs a command with its output shown.
pub(crate) fn run(command: &mut Command) -> Result<()> {
    let status = command.status().with_context(|| format!("cannot start {command:?}"))?;
    ensure!(status.success(), "{command:?} failed: {status}");
    Ok(())
}

/// Runs a command and returns its standard output.
pub(crate) fn output(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output();
    let output = output.with_context(|| format!("cannot start {command:?}"))?;
    ensure!(output.status.success(), "{command:?} failed: {}", output.status);
    Ok(String::from_utf8(output.stdout)?)
}

pub(crate) fn target_directory() -> Result<PathBuf> {
    let metadata = output(cargo().args(["metadata", "--no-deps", "--format-version", "1"]))?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    Ok(metadata["target_directory"].as_str().context("cargo names no target directory")?.into())
}

/// Builds the `garside` binary as `cargo install` would, and returns its path.
pub(crate) fn release_binary() -> Result<PathBuf> {
    run(cargo().args(["build", "--quiet", "--release", "--package", "garside-cli"]))?;
    Ok(target_directory()?.join("release").join("garside"))
}

/// `garside batch` on this many threads.
pub(crate) fn batch(binary: &Path, threads: usize) -> Command {
    let mut command = Command::new(binary);
    command.args(["batch", "--threads", &threads.to_string()]);
    command
}

/// The seconds that the whole process takes to answer `requests`, and its answers.
pub(crate) fn timed(command: &mut Command, requests: &str) -> Result<(f64, Vec<Value>)> {
    let directory = tempfile::tempdir()?;
    let (input, output) = (directory.path().join("in"), directory.path().join("out"));
    std::fs::write(&input, requests)?;
    command.stdin(File::open(&input)?).stdout(File::create(&output)?);
    let start = Instant::now();
    run(command)?;
    let seconds = start.elapsed().as_secs_f64();
    Ok((seconds, parsed(&std::fs::read_to_string(output)?)?))
}

/// One JSON value for each line.
pub(crate) fn parsed(lines: &str) -> Result<Vec<Value>> {
    Ok(lines.lines().map(serde_json::from_str).collect::<Result<_, _>>()?)
}

/// The same with the median time of some runs.
pub(crate) fn median(
    command: &mut Command,
    requests: &str,
    runs: usize,
) -> Result<(f64, Vec<Value>)> {
    let runs = (0..runs.max(1)).map(|_| timed(command, requests));
    let mut runs = runs.collect::<Result<Vec<_>>>()?;
    runs.sort_by(|a, b| a.0.total_cmp(&b.0));
    Ok(runs.swap_remove(runs.len() / 2))
}
