//! The options that several subcommands share.

use std::io;
use std::time::Duration;

use clap::{Arg, Command};
use garside::notation::{Case, Notation, Origin};
use garside::{Budget, Group, Kernel};

use super::arguments::{Options, flag, one_of, option, path, positional};
use super::values;
use crate::output::{Style, Writing};

/// What holds for every subcommand.
pub(crate) struct Settings {
    pub(crate) max_vertices: Option<u64>,
    pub(crate) max_memory: u64,
    pub(crate) timeout: Option<Duration>,
    pub(crate) threads: Option<usize>,
    pub(crate) kernel: Kernel,
    pub(crate) quiet: bool,
}

impl Settings {
    pub(crate) fn new(options: &Options) -> io::Result<Self> {
        let max_memory = options.value("max-memory", values::bytes)?;
        Ok(Self {
            max_vertices: options.value("max-vertices", values::natural)?,
            max_memory: max_memory.unwrap_or(Budget::DEFAULT_MAX_MEMORY),
            timeout: options.value("timeout", values::duration)?,
            threads: options.value("threads", values::threads)?,
            kernel: options.value("kernel", values::kernel)?.unwrap_or(Kernel::Auto),
            quiet: options.flag("quiet"),
        })
    }
}

pub(super) fn settings(mut command: Command) -> Command {
    let memory =
        "Stop a request that needs more memory than this, such as 500M or 4G [default: 2G]";
    let threads =
        "The number of threads; the answers do not depend on it [default: one for each core]";
    let kernel = "The instructions for braids: auto, portable, sse4, avx2, avx512 or neon";
    let arguments = [
        option("max-vertices", "N", "Stop a search that finds more vertices than this"),
        option("max-memory", "SIZE", memory),
        option("timeout", "TIME", "Stop a request after this time: seconds, or 200ms, 5m, 2h"),
        option("threads", "N", threads),
        option("kernel", "KERNEL", kernel).env("GARSIDE_KERNEL"),
        flag("quiet", "Show no progress").short('q'),
    ];
    for (argument, order) in arguments.into_iter().zip(90..) {
        let argument = argument.global(true).help_heading("Limits and speed");
        command = command.arg(argument.display_order(order));
    }
    command
}

pub(super) fn group(command: Command) -> Command {
    let names = format!("The group and its Garside structure: {}", Group::NAMES.join(", "));
    let strands = option("strands", "N", "The number of strands: short for --group braid:N");
    command
        .arg(strands.short('n').conflicts_with("group"))
        .arg(option("group", "NAME", &names).short('g'))
}

/// The group, and how words are read.
pub(super) fn reading(command: Command) -> Command {
    let origin = "The number of the first generator in s1*s2 and B.1*B.2";
    let case = "Read words of letters such as aBa, in which this case is the inverse";
    group(command)
        .arg(one_of(option("index-from", "FIRST", origin), &["0", "1"]).help_heading("Input"))
        .arg(
            one_of(option("inverse-case", "CASE", case), &["upper", "lower"]).help_heading("Input"),
        )
}

/// How answers are written.
pub(super) fn writing(command: Command) -> Command {
    let json = flag("json", "Write each answer as one line of JSON, as batch does");
    let formats = ["text", "latex", "sage", "gap", "magma", "plain"];
    let format = one_of(option("format", "FORMAT", "How to write words"), &formats);
    command
        .arg(json.conflicts_with("format").conflicts_with("bands").help_heading("Output"))
        .arg(format.default_value("text").help_heading("Output"))
        .arg(flag("bands", "Write braids in band generators").help_heading("Output"))
        .arg(flag("brief", "Leave out the words").help_heading("Output"))
}

/// A word or a file of words, and what to make of the answers.
pub(super) fn words(command: Command) -> Command {
    let word = r#"A word such as "1 -2 1", "s1 s2^-1" or "(1 2)^3 D^-1" [default: standard input]"#;
    writing(file_of_words(reading(command.arg(positional("word", "WORD", word)))))
}

pub(super) fn file_of_words(command: Command) -> Command {
    let help = "Read one word a line, a table such as CSV, or JSON; - is standard input";
    let column = r#"The heading or number of the column of words [default: "braid" or "word"]"#;
    file(command, help, column)
}

/// A file and its column, each with this help.
pub(super) fn file(command: Command, help: &str, column: &str) -> Command {
    command
        .arg(path(option("file", "PATH", help)).short('f').help_heading("Input"))
        .arg(option("column", "COLUMN", column).help_heading("Input"))
}

pub(super) fn pairs(command: Command) -> Command {
    let other = "The second word. With --file, give this one only, or a column \"other\", \
                 or two words a line";
    words(command).arg(positional("other", "OTHER", other))
}

pub(super) fn side(help: &str) -> Arg {
    one_of(option("side", "SIDE", help), &["left", "right"]).default_value("left")
}

pub(super) fn set() -> Arg {
    let sets = ["positive", "summit", "super-summit", "ultra-summit", "sliding-circuits"];
    one_of(option("set", "SET", "Which subset of the conjugacy class"), &sets)
        .default_value("sliding-circuits")
}

pub(super) fn twist() -> Arg {
    let help = "The images of the generators under an automorphism F, such as \"3 2 1\": the \
                conjugate of x by c is then c^-1 x F(c)";
    option("twist", "IMAGES", help)
}

impl Options {
    /// The name of the group, if the options give one.
    pub(super) fn group(&self) -> io::Result<Option<String>> {
        let strands = self.value("strands", values::natural)?;
        Ok(strands.map(|n| format!("braid:{n}")).or_else(|| self.text("group").map(str::to_owned)))
    }

    pub(super) fn notation(&self) -> Notation {
        let notation = match self.text("index-from") {
            None => Notation::default(),
            Some("0") => Notation::default().with_origin(Origin::Zero),
            Some(_) => Notation::default().with_origin(Origin::One),
        };
        match self.text("inverse-case") {
            None => notation,
            Some("upper") => notation.with_inverse_case(Case::Upper),
            Some(_) => notation.with_inverse_case(Case::Lower),
        }
    }

    pub(super) fn writing(&self) -> Writing {
        let brief = self.flag("brief");
        if self.flag("json") {
            return Writing::Json { brief };
        }
        Writing::Text(Style { format: self.choice("format"), bands: self.flag("bands"), brief })
    }
}
