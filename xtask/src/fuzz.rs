//! `cargo xtask fuzz`: the targets under `fuzz/`, one after the other.

use anyhow::{Context, Result};
use clap::{ArgMatches, Command, arg, value_parser};

use crate::options::{many, one};
use crate::process::{self, cargo, output, root};

pub(crate) fn command() -> Command {
    Command::new("fuzz").about("Run the fuzz targets").args([
        arg!([targets] ... "The targets [default: all]"),
        arg!(--seconds <N> "The seconds for each target")
            .value_parser(value_parser!(u64))
            .default_value("60"),
    ])
}

pub(crate) fn run(options: &ArgMatches) -> Result<()> {
    let targets: Vec<String> = many(options, "targets");
    let seconds: u64 = one(options, "seconds");
    let all = output(cargo().args(["fuzz", "list"]));
    let all = all.context("fuzzing needs cargo-fuzz: cargo install cargo-fuzz")?;
    let all: Vec<_> = all.lines().map(String::from).collect();
    for target in if targets.is_empty() { &all } else { &targets } {
        let fuzz = root().join("fuzz");
        let (corpus, seeds) = (fuzz.join("corpus").join(target), fuzz.join("seeds").join(target));
        std::fs::create_dir_all(&corpus)?;
        // The workspace has no unsafe code, and without a sanitizer stable Rust is enough.
        let mut command = cargo();
        command.args(["fuzz", "run", "--sanitizer", "none", target]).arg(corpus);
        command.args(seeds.is_dir().then_some(seeds));
        command.args(["--", "-timeout=30", "-len_control=0", "-max_len=256"]);
        process::run(command.arg(format!("-max_total_time={seconds}")))?;
    }
    Ok(())
}
