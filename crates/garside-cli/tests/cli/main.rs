//! Tests through the real binary.

mod batch;
mod centralizers;
mod classes;
mod commands;
#[cfg(unix)]
mod docs;
mod dynamics;
mod files;
#[cfg(unix)]
mod habits;
mod structures;
mod words;

use std::io::Write;
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

const GARSIDE: &str = env!("CARGO_BIN_EXE_garside");

struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Run {
    /// The output of a run that must have succeeded.
    #[track_caller]
    fn ok(self) -> String {
        assert_eq!(self.status, 0, "{}{}", self.out, self.err);
        self.out
    }

    #[track_caller]
    fn fails(&self, status: i32, cause: &str) {
        assert_eq!(self.status, status, "{}{}", self.out, self.err);
        assert!(self.err.contains(cause), "{cause:?} is not in {:?}", self.err);
    }

    fn json(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).expect(line)).collect()
    }
}

fn spawn(arguments: &[&str]) -> Child {
    let mut command = Command::new(GARSIDE);
    command.args(arguments).env_remove("GARSIDE_KERNEL");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn piped(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    let (mut child, input) = (spawn(arguments), input.as_ref());
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // A run that refuses its input closes the pipe early.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        status: output.status.code().unwrap(),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

fn run(arguments: &[&str]) -> Run {
    piped(arguments, "")
}

/// The answer of `batch` to one request.
fn ask(request: Value) -> Value {
    piped(&["batch"], request.to_string()).json().remove(0)
}

fn letters(word: &Value) -> Vec<i64> {
    serde_json::from_value(word.clone()).unwrap()
}

/// Whether two products of words are the same element.
fn same(group: &str, left: &[&Value], right: &[&Value]) -> bool {
    let [word, other] =
        [left, right].map(|words| Vec::from_iter(words.iter().flat_map(|w| letters(w))));
    ask(json!({"op": "equal", "group": group, "word": word, "other": other}))["equal"] == true
}

/// The same text as different programs save it.
fn encodings(text: &str) -> Vec<Vec<u8>> {
    let (marked, windows) = (format!("\u{feff}{text}"), text.replace('\n', "\r\n"));
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    vec![
        text.into(),
        text.trim_end().into(),
        marked.clone().into(),
        windows.clone().into(),
        text.replace('\n', "\r").into(),
        format!("\n \n# a remark\n{}", text.replace('\n', "\n\n")).into(),
        utf16(&format!("\u{feff}{windows}"), u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
    ]
}
