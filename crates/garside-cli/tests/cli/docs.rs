//! Runs every `console` block of the README and the manual, and every example of `--help`.
//!
//! A command starts with `$ `, and what follows it is its output, where `...` stands for any
//! text. `$ cat FILE` of a file that does not exist yet makes it, so a page can show its input.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use crate::{GARSIDE, run};

fn shell(command: &str, folder: &Path) -> Output {
    let binaries = Path::new(GARSIDE).parent().unwrap().display();
    let path = format!("{binaries}:{}", std::env::var("PATH").unwrap());
    // `cargo run … -- ARGUMENTS` is the binary under test.
    let command = match command.split_once(" -- ").filter(|_| command.starts_with("cargo run")) {
        Some((_, arguments)) => format!("garside {arguments}"),
        None => command.to_owned(),
    };
    let mut shell = Command::new("sh");
    shell
        .args(["-c", &format!("exec 2>&1; {command}")])
        .env("PATH", path)
        .env_remove("GARSIDE_KERNEL");
    shell.current_dir(folder).output().unwrap()
}

/// The commands of a page, each with its output.
fn examples(page: &str) -> Vec<(String, String)> {
    let (mut examples, mut inside) = (Vec::<(String, String)>::new(), false);
    for line in page.lines() {
        match (line.strip_prefix("$ "), examples.last_mut()) {
            _ if line.starts_with("```") => inside = line == "```console",
            _ if !inside => {}
            (Some(command), _) => examples.push((command.to_owned(), String::new())),
            (None, Some((command, _))) if command.ends_with('\\') => {
                *command += &format!("\n{line}")
            }
            (None, Some((_, output))) => *output += &format!("{line}\n"),
            (None, None) => panic!("a console block must start with a command: {line}"),
        }
    }
    examples
}

fn fits(output: &str, pattern: &str) -> bool {
    let Some((start, pattern)) = pattern.split_once("...") else { return output == pattern };
    let Some(rest) = output.strip_prefix(start) else { return false };
    (0..=rest.len()).any(|skip| rest.is_char_boundary(skip) && fits(&rest[skip..], pattern))
}

#[test]
fn an_ellipsis_stands_for_any_text() {
    assert!(fits("a\nb\nc\n", "a\n...\n") && fits("abc", "...b..."));
    assert!(!fits("abc", "a...b") && !fits("ab", "a"));
}

#[test]
fn the_manual_shows_true_output() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let pages = fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut pages: Vec<PathBuf> = pages.chain([root.join("README.md")]).collect();
    pages.retain(|path| path.exists() && path.extension().is_some_and(|ending| ending == "md"));
    let (mut count, mut faults) = (0, String::new());
    for page in pages {
        let folder = tempfile::tempdir().unwrap();
        for (command, expected) in examples(&fs::read_to_string(&page).unwrap()) {
            let shown = command.strip_prefix("cat ").filter(|name| !name.contains(' '));
            if let Some(file) = shown.map(|name| folder.path().join(name)).filter(|f| !f.exists()) {
                fs::write(file, &expected).unwrap();
            }
            let output = String::from_utf8(shell(&command, folder.path()).stdout).unwrap();
            if !fits(output.trim_end(), expected.trim_end()) {
                faults += &format!("{}:\n$ {command}\n{output}\n", page.display());
            }
            count += 1;
        }
    }
    assert!(count > 0 && faults.is_empty(), "these commands now print:\n{faults}");
}

#[test]
fn the_pictures_of_the_manual_are_current() {
    let images = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/images");
    let pages = ["../command-line.md", "../tour.md"];
    let page = pages.map(|page| fs::read_to_string(images.join(page)).unwrap()).concat();
    let folder = tempfile::tempdir().unwrap();
    let drawings = examples(&page).into_iter().filter(|(command, _)| command.contains(" > "));
    drawings.for_each(|(command, _)| assert!(shell(&command, folder.path()).status.success()));
    for name in ["factors.svg", "curves.svg", "summit-graph.dot", "tour.svg"] {
        let read = |folder: &Path| fs::read_to_string(folder.join(name)).expect(name);
        assert_eq!(read(folder.path()), read(&images), "{name}");
    }
}

#[test]
fn each_subcommand_has_an_example_that_works() {
    let (help, folder) = (run(&["--help"]).ok(), tempfile::tempdir().unwrap());
    let listing = help.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap();
    let names = listing.lines().filter_map(|line| line[2..].split(' ').next());
    let names: Vec<_> = names.filter(|name| !["", "help"].contains(name)).collect();
    assert!(names.contains(&"batch"));
    for name in names {
        let help = run(&[name, "--help"]).ok();
        let example = help.split("Example:\n").nth(1).expect(name).trim();
        assert!(example.contains(&format!("garside {name}")));
        assert!(shell(example, folder.path()).status.success(), "{example}");
    }
}
