//! The subcommands that read or write something other than one question about words.

use std::io;
use std::path::Path;

use clap_complete::Shell;

use super::Subcommand;
use crate::command::arguments::{Options, one_of, path, positional};
use crate::command::{command, draw, hurwitz, random};
use crate::input::Lines;
use crate::run::{Outcome, Session};

pub(super) const SUBCOMMANDS: &[Subcommand] = &[
    Subcommand {
        name: "hurwitz",
        about: "The Hurwitz action of a braid on a tuple",
        example: r#"garside hurwitz --by "1 1" "s1" "s2""#,
        declare: hurwitz::declare,
        run: hurwitz::run,
    },
    Subcommand {
        name: "random",
        about: "Seeded random words and elements",
        example: "garside random -n 5 --length 20 --count 3 --seed 1",
        declare: random::declare,
        run: random::run,
    },
    Subcommand {
        name: "draw",
        about: "A braid diagram, as SVG",
        example: r#"garside draw --factors "1 -2 3 1" > braid.svg"#,
        declare: draw::declare,
        run: draw::run,
    },
    Subcommand {
        name: "batch",
        about: "Answer JSON requests, one a line",
        example: r#"echo '{"op":"centralizer","group":"braid:4","word":[1]}' | garside batch"#,
        declare: |command| {
            command.arg(path(positional("file", "FILE", "The requests [default: standard input]")))
        },
        run: |o, session| {
            let file = o.path("file").unwrap_or(Path::new("-"));
            crate::batch::run(session, Lines::open(file, session.longest_line)?)
        },
    },
    Subcommand {
        name: "completions",
        about: "A completion script for a shell",
        example: "garside completions bash > garside.bash",
        declare: |command| {
            let shells = ["bash", "elvish", "fish", "powershell", "zsh"];
            command.arg(one_of(positional("shell", "SHELL", "The shell"), &shells).required(true))
        },
        run: completions,
    },
];

fn completions(options: &Options, session: &Session) -> io::Result<()> {
    let shell = options.text("shell").unwrap_or_default();
    let shell: Shell = shell.parse().map_err(io::Error::other)?;
    session.once(&mut |out| {
        clap_complete::generate(shell, &mut command(), "garside", &mut out.bytes);
        out.end(&Outcome::Answered);
    });
    Ok(())
}
