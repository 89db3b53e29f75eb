//! `cargo xtask bench`: its options, and the choice of workloads and peers.

use std::path::PathBuf;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};
use clap::{ArgAction, ArgMatches, arg, value_parser};
use garside_core::Random;
use serde_json::Value;

use crate::options::{many, one};
use crate::process::{parsed, release_binary, root, target_directory};
use crate::race::{Peer, Race};
use crate::workloads::{self, Generator, brief};
use crate::{families, hard, structures};

pub(crate) fn command() -> clap::Command {
    clap::Command::new("bench").about("Time the workloads, against libbraiding and any other peer").args([
        arg!([workloads] ... "Suites (braids, structures, hard), workloads or families by name, or \
                              files of requests ending in .jsonl")
            .default_value("braids"),
        arg!(--seed <N> "The seed of the workloads").value_parser(value_parser!(u64)).default_value("0"),
        arg!(--brief "Ask for no words in the answers; the hard families always have them"),
        arg!(--binary <PATH> "Time this garside, and build none").value_parser(value_parser!(PathBuf)),
        arg!(--peer <PEER> "A further peer: a program that answers requests as `garside batch` does")
            .value_name("NAME=PROGRAM")
            .value_parser(peer)
            .action(ArgAction::Append),
        arg!(--"no-libbraiding" "Leave libbraiding out"),
        arg!(--kernel <KERNEL> "The kernels to time garside with, each in its own column")
            .value_delimiter(',')
            .action(ArgAction::Append)
            .default_value("auto"),
        arg!(--runs <N> "How often each peer runs; garside runs three times as often, and the median counts")
            .value_parser(value_parser!(u32).range(1..))
            .default_value("3"),
    ])
}

fn peer(text: &str) -> Result<Peer> {
    let (name, program) = text.split_once('=').context("write a peer as NAME=PROGRAM")?;
    Ok(Peer { name: name.into(), program: program.into() })
}

fn libbraiding() -> Result<Option<Peer>> {
    let program = target_directory()?.join("libbraiding-driver");
    let mut compiler = Command::new(std::env::var_os("CXX").unwrap_or("c++".into()));
    compiler.args(["-O3", "-w"]).arg(root().join("benches/peers/libbraiding.cpp"));
    compiler.args(["-lbraiding", "-o"]).arg(&program).stderr(Stdio::null());
    if compiler.status().is_ok_and(|status| status.success()) {
        return Ok(Some(Peer { name: "libbraiding".into(), program }));
    }
    eprintln!(
        "libbraiding is left out, as its driver does not build. On Debian or Ubuntu, \
         `apt install g++ libbraiding-dev` brings it. Add any other peer with --peer NAME=PROGRAM."
    );
    Ok(None)
}

/// The names with each suite replaced by its members.
fn members(names: &[String]) -> Result<Vec<&str>> {
    let suites = [
        ("braids", workloads::NAMES.to_vec()),
        ("structures", structures::names()),
        ("hard", families::NAMES.to_vec()),
    ];
    let mut members = Vec::new();
    for name in names.iter().map(String::as_str) {
        if let Some((_, suite)) = suites.iter().find(|(suite, _)| *suite == name) {
            members.extend(suite);
        } else if name.ends_with(".jsonl") || suites.iter().any(|(_, all)| all.contains(&name)) {
            members.push(name);
        } else {
            let known = suites.map(|(suite, all)| format!("{suite}: {}", all.join(", ")));
            bail!("unknown workload {name:?}. The suites are\n{}", known.join("\n"));
        }
    }
    Ok(members)
}

/// The title and the requests of a workload or a file.
fn workload(name: &str, seed: u64) -> Result<(&str, Vec<Value>)> {
    let Some(stem) = name.strip_suffix(".jsonl") else {
        let mut generator = Generator(Random::new(seed));
        return match structures::find(name) {
            Some(workload) => Ok((name, workload.requests(&mut generator)?)),
            None => Ok((name, generator.workload(name)?)),
        };
    };
    let text = std::fs::read_to_string(name).with_context(|| format!("cannot read {name}"))?;
    let requests = parsed(&text).with_context(|| format!("{name} is not JSON lines"))?;
    ensure!(!requests.is_empty(), "{name} holds no requests");
    ensure!(requests.iter().all(Value::is_object), "a line of {name} is no request");
    Ok((stem.rsplit('/').next().unwrap_or(stem), requests))
}

pub(crate) fn run(options: &ArgMatches) -> Result<()> {
    let names: Vec<String> = many(options, "workloads");
    let seed = one(options, "seed");
    let (families, names): (Vec<_>, Vec<_>) =
        members(&names)?.into_iter().partition(|name| families::NAMES.contains(name));
    let mut workloads = Vec::new();
    for name in names {
        let (title, requests) = workload(name, seed)?;
        workloads.push((title, if options.get_flag("brief") { brief(requests) } else { requests }));
    }
    let binary = match options.get_one::<PathBuf>("binary") {
        Some(binary) => binary.clone(),
        None => release_binary()?,
    };

    let mut faults = Vec::new();
    if !workloads.is_empty() {
        let mut peers: Vec<Peer> = many(options, "peer");
        let mut requests = workloads.iter().flat_map(|(_, requests)| requests);
        let in_braids = |group: &str| group.starts_with("braid:");
        if !options.get_flag("no-libbraiding")
            && requests.any(|request| request["group"].as_str().is_some_and(in_braids))
        {
            peers.extend(libbraiding()?);
        }
        let kernels = many(options, "kernel");
        let race = Race { binary: &binary, kernels, peers, runs: one(options, "runs") };
        faults.extend(race.run(&workloads)?);
    }
    if !families.is_empty() {
        faults.extend(hard::run(&binary, &families, seed)?);
    }
    for fault in faults.iter().take(10) {
        eprintln!("{fault:.400}");
    }
    ensure!(faults.is_empty(), "{} answers are wrong or differ", faults.len());
    println!("All witnesses hold, and no answers differ.");
    Ok(())
}
