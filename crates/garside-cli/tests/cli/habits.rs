//! Limits, Ctrl-C and closed pipes.

use std::io::{BufRead, BufReader, Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Stdio};
use std::sync::Arc;

use serde_json::Value;

use crate::{GARSIDE, piped, run, spawn};

const SIGINT: i32 = 2;

/// A periodic braid whose super summit set has 2⁵⁸ elements.
fn endless() -> String {
    format!("{:?}", Vec::from_iter(1..60))
}

/// Starts the command so that it heeds Ctrl-C, even if these tests run in the background. A child
/// inherits that the signal is ignored, but not a handler.
fn interruptible(arguments: &[&str]) -> Child {
    signal_hook::flag::register_conditional_default(SIGINT, Arc::new(true.into())).unwrap();
    spawn(arguments)
}

fn interrupt(child: &Child) {
    let kill = format!("kill -INT {}", child.id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
}

#[test]
fn searches_obey_their_limits_and_say_how_far_they_came() {
    for (option, value, cause) in [
        ("--max-vertices", "100", "limit of 100 vertices"),
        ("--max-memory", "20K", "memory limit of 20480 bytes"),
        ("--timeout", "50ms", "time limit of 0.05 s"),
    ] {
        let run = run(&["summit-set", "--set", "super-summit", &endless(), option, value]);
        run.fails(1, cause);
        run.fails(1, "it had reached");
    }
}

#[test]
fn ctrl_c_keeps_the_answers_so_far() {
    for threads in ["1", "2"] {
        let mut child = interruptible(&["summit-set", "--brief", "--threads", threads]);
        let input = format!("1 2\n{}\n1\n", endless());
        child.stdin.as_ref().unwrap().write_all(input.as_bytes()).unwrap();
        let (mut output, mut text) = (BufReader::new(child.stdout.take().unwrap()), String::new());
        output.read_line(&mut text).unwrap();
        interrupt(&child);
        output.read_to_string(&mut text).unwrap();
        assert_eq!(text, "row 1, braid:3: 2 elements (sliding-circuits)\n");
        assert_eq!(child.wait().unwrap().signal(), Some(SIGINT));
    }
}

#[test]
fn ctrl_c_ends_a_wait_for_input() {
    let mut child = interruptible(&["classify"]);
    let mut input = child.stdin.take().unwrap();
    input.write_all(b"1 2\n").unwrap();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    interrupt(&child);
    assert_eq!(child.wait().unwrap().signal(), Some(SIGINT));
}

#[test]
fn ctrl_c_leaves_a_long_answer_valid() {
    let mut child = interruptible(&["random", "-n", "9", "-l", "5000000", "--seed", "1", "--json"]);
    let mut output = child.stdout.take().unwrap();
    let mut bytes = vec![0];
    output.read_exact(&mut bytes).unwrap();
    interrupt(&child);
    output.read_to_end(&mut bytes).unwrap();
    let answer: Value = serde_json::from_slice(&bytes).unwrap();
    assert!(answer["error"]["message"].as_str().unwrap().contains("cancelled"));
    assert_eq!(child.wait().unwrap().signal(), Some(SIGINT));
}

#[test]
#[cfg(target_os = "linux")]
fn an_ignored_ctrl_c_stays_ignored() {
    let mut shell = Command::new("sh");
    shell.args(["-c", r#"trap "" INT; exec "$0" classify -n 3"#, GARSIDE]);
    let mut child = shell.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for row in 1..=2 {
        child.stdin.as_ref().unwrap().write_all(b"1 2\n").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), format!("row {row}: periodic"));
        interrupt(&child);
    }
    assert!(child.wait().unwrap().success());
}

#[test]
fn limits_cover_the_whole_request() {
    for arguments in [
        &["word", "Δ_9000"][..],
        &["normal-form", "(1 -2)^20000000"],
        &["word", "-n", "9", "--format", "plain", "D^2000000"],
        &["hurwitz", "1", "-2", "1 1", "--by", "(1 -2)^1000"],
        &["random", "-n", "9", "--canonical-length", "20000000", "--seed", "1"],
        &["random", "-n", "9", "--length", "1000000", "--seed", "1"],
        &["draw", "--factors", "(1 -2)^20000000"],
    ] {
        run(&[arguments, &["--timeout", "1ms"]].concat()).fails(1, "time limit");
        run(&[arguments, &["--max-memory", "1M"]].concat()).fails(1, "memory limit");
    }
    let lcm = ["lcm", "-n", "5", "(1 -2 3)^1000000", "(4 -3 2)^1000000", "--timeout", "20ms"];
    run(&lcm).fails(1, "time limit");
}

#[test]
fn a_stopped_request_costs_no_other_its_answer() {
    let input = "1 2\n(1 -2)^20000000\n1\n";
    let answers = piped(&["normal-form", "--json", "--max-memory", "1M"], input).json();
    let kinds: Vec<_> = answers.iter().map(|answer| answer["error"]["kind"].as_str()).collect();
    assert_eq!(kinds, [None, Some("limit"), None]);
}

#[test]
fn an_answer_that_runs_out_of_time_says_so() {
    // The pipe is full long before the answer ends, so the time runs out while it is written.
    let begun = ["--json", "--format=text"].map(|format| {
        let mut child = spawn(&["summit-set", "-n", "15", "δ", "--timeout", "4", format]);
        let mut bytes = vec![0];
        child.stdout.as_mut().unwrap().read_exact(&mut bytes).unwrap();
        (child, bytes)
    });
    std::thread::sleep(std::time::Duration::from_secs(4));
    for (child, bytes) in begun {
        let output = child.wait_with_output().unwrap();
        let text = String::from_utf8([bytes, output.stdout].concat()).unwrap();
        let last = text.lines().last().unwrap();
        assert!(output.status.code() == Some(1) && last.contains("time limit"), "{last}");
        assert!(last.starts_with("# error") || serde_json::from_str::<Value>(last).is_ok());
    }
}

#[test]
fn a_closed_pipe_is_no_crash() {
    let mut child =
        spawn(&["random", "-n", "9", "-l", "99", "--seed", "1", "--count", "999999999"]);
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &[][..]));
}

#[test]
fn the_kernel_comes_from_the_environment() {
    let with =
        |kernel| Command::new(GARSIDE).args(["word", "1"]).env("GARSIDE_KERNEL", kernel).output();
    assert!(with("portable").unwrap().status.success());
    assert!(String::from_utf8(with("gpu").unwrap().stderr).unwrap().contains("unknown kernel"));
}
