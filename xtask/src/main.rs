//! Tasks around the workspace: `cargo xtask --help` lists them.

mod agreement;
mod bench;
mod families;
mod fuzz;
mod hard;
mod install;
mod options;
mod process;
mod race;
mod scale;
mod stopwatch;
mod structures;
mod tables;
mod witnesses;
mod workloads;

use clap::Command;

fn command() -> Command {
    let task = |name, about| Command::new(name).about(about);
    Command::new("xtask")
        .bin_name("cargo xtask")
        .about("Benchmarks, tables, fuzzing and release checks for garside")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([
            bench::command(),
            task(
                "scale",
                "Measure how time and memory grow with letters, vertices, requests and threads",
            ),
            task(
                "tables",
                "Reproduce section 6 of Franco and González-Meneses: two tables and the census",
            ),
            fuzz::command(),
            task(
                "install",
                "Install the committed state in every supported way, outside the checkout",
            ),
        ])
}

fn main() -> anyhow::Result<()> {
    match command().get_matches().subcommand() {
        Some(("bench", options)) => bench::run(options),
        Some(("scale", _)) => scale::run(),
        Some(("tables", _)) => tables::run(),
        Some(("fuzz", options)) => fuzz::run(options),
        Some(("install", _)) => install::run(),
        _ => unreachable!("clap requires one of the tasks"),
    }
}
