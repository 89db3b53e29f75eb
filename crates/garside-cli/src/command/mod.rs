//! The command line.

mod arguments;
mod classes;
mod draw;
mod hurwitz;
mod options;
mod random;
mod reader;
mod subcommands;
mod table;
mod untangle;
mod values;
mod words;

use std::ffi::OsString;
use std::io;

use clap::Command;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use garside::Group;

use self::arguments::{Options, wrapped};
pub(crate) use self::options::Settings;
use crate::input::Fault;
use crate::output::{Label, Work};
use crate::run::{Groups, Session};

const EPILOGUE: &str = "\
Words may be written as 1 -2 1, [1,-2,1], s1 s2^-1 s1, σ₁σ₂⁻¹σ₁, \\sigma_1\\sigma_2^{-1},
BR[3,{1,-2,1}] or (1 2)^3 D^-1, among others. Without -n or --group, the group is the
smallest braid group that holds them. The conjugate of x by c is c^-1 x c.

Example:
  garside centralizer -n 4 \"1 -2 3\"";

fn command() -> Command {
    let mut command = Command::new("garside")
        .about("Exact computation in braid groups and other Garside groups")
        .version(env!("CARGO_PKG_VERSION"))
        .after_help(EPILOGUE)
        .subcommand_required(true)
        .arg_required_else_help(true);
    for subcommand in subcommands::all() {
        // Building the options of all subcommands would take longer than many requests do.
        let declared = Command::new(subcommand.name)
            .about(wrapped(subcommand.about))
            .after_help(format!("Example:\n  {}", subcommand.example))
            .defer(subcommand.declare);
        command = command.subcommand(declared);
    }
    options::settings(command)
}

/// The arguments of the process. One that starts like a negative number is never a flag.
pub(crate) fn options() -> Options {
    let protect = |argument: OsString| match argument.to_str().and_then(|a| a.strip_prefix('-')) {
        Some(rest) if rest.starts_with(|c: char| c.is_ascii_digit()) => format!("−{rest}").into(),
        _ => argument,
    };
    let parsed = command().try_get_matches_from(std::env::args_os().map(protect));
    let mut matches = parsed.unwrap_or_else(|mut error| {
        let stray = error.get(ContextKind::InvalidArg).map(ToString::to_string);
        if error.kind() == ErrorKind::UnknownArgument && stray.is_some_and(|a| !a.starts_with('-'))
        {
            let tip = "a word with spaces needs quotes, as in \"1 -2 3\"".into();
            error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip]));
        }
        error.exit()
    });
    let (subcommand, matches) = matches.remove_subcommand().expect("a subcommand is required");
    Options { subcommand, matches }
}

pub(crate) fn run(options: &Options, session: &Session) -> io::Result<()> {
    let subcommand = subcommands::all().find(|known| known.name == options.subcommand);
    (subcommand.expect("only these are declared").run)(options, session)
}

/// Answers a request that belongs to no row. Returns whether there was an answer.
fn answer_once(options: &Options, session: &Session, work: Work<'_, '_>) -> bool {
    let mut answered = false;
    session.once(&mut |out| {
        answered = options.writing().respond(out, &session.limits.budget(), Label::default(), work);
    });
    answered
}

/// The group, for a subcommand that has no word to take it from.
fn required_group(groups: &mut Groups, name: Option<&str>) -> Result<Group, Fault> {
    Ok(groups.get(name.ok_or_else(|| Fault::new("name the group, with -n or --group"))?)?)
}
