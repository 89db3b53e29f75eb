//! Declares arguments to `clap`, and takes their values back.
//!
//! All values are strings or paths to `clap`, whose generic parsers are slow to compile.

use std::io;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use clap::builder::{PossibleValuesParser, ValueParser};
use clap::{Arg, ArgAction, ArgMatches, ValueHint};

/// The width of the column of help, so that a line has at most 100 characters.
const WIDTH: usize = 68;

/// Breaks a text of help into lines.
pub(super) fn wrapped(text: &str) -> String {
    let mut lines = String::new();
    let mut width = 0;
    for word in text.split(' ') {
        let length = word.chars().count();
        if width > 0 {
            let fits = width + 1 + length <= WIDTH;
            lines.push(if fits { ' ' } else { '\n' });
            width = if fits { width + 1 } else { 0 };
        }
        lines.push_str(word);
        width += length;
    }
    lines
}

#[inline(never)]
pub(super) fn positional(name: &'static str, value: &'static str, help: &str) -> Arg {
    Arg::new(name).value_name(value).help(wrapped(help))
}

#[inline(never)]
pub(super) fn option(name: &'static str, value: &'static str, help: &str) -> Arg {
    positional(name, value, help).long(name)
}

#[inline(never)]
pub(super) fn flag(name: &'static str, help: &str) -> Arg {
    Arg::new(name).long(name).help(wrapped(help)).action(ArgAction::SetTrue)
}

/// An argument that takes one of these names, which `--help` and the completions then list.
#[inline(never)]
pub(super) fn one_of(argument: Arg, names: &[&'static str]) -> Arg {
    let help = argument.get_help().map(ToString::to_string).unwrap_or_default();
    let help = format!("{}: {}", help.replace('\n', " "), names.join(", "));
    let parser = PossibleValuesParser::new(names.iter().copied());
    argument.help(wrapped(&help)).hide_possible_values(true).value_parser(parser)
}

#[inline(never)]
pub(super) fn path(argument: Arg) -> Arg {
    argument.value_parser(ValueParser::path_buf()).value_hint(ValueHint::FilePath)
}

/// The subcommand and the values of its arguments.
pub(crate) struct Options {
    pub(super) subcommand: String,
    pub(super) matches: ArgMatches,
}

impl Options {
    #[inline(never)]
    pub(super) fn flag(&self, name: &str) -> bool {
        self.matches.get_flag(name)
    }

    #[inline(never)]
    pub(super) fn text(&self, name: &str) -> Option<&str> {
        self.matches.get_one::<String>(name).map(String::as_str)
    }

    #[inline(never)]
    pub(super) fn texts(&self, name: &str) -> Vec<&str> {
        self.matches.get_many::<String>(name).unwrap_or_default().map(String::as_str).collect()
    }

    pub(super) fn path(&self, name: &str) -> Option<&Path> {
        self.matches.get_one::<PathBuf>(name).map(PathBuf::as_path)
    }

    pub(super) fn value<T>(
        &self,
        name: &str,
        parse: fn(&str) -> Result<T, String>,
    ) -> io::Result<Option<T>> {
        let Some(text) = self.text(name) else { return Ok(None) };
        parse(text).map(Some).map_err(|cause| invalid(name, text, &cause))
    }

    /// The value of an argument declared by [`one_of`].
    pub(super) fn choice<T: FromStr + Default>(&self, name: &str) -> T {
        let parse = |text: &str| text.parse().ok().expect("the library knows each listed name");
        self.text(name).map_or_else(T::default, parse)
    }
}

fn invalid(name: &str, text: &str, cause: &str) -> io::Error {
    io::Error::other(format!("invalid value '{text}' for '--{name}': {cause}"))
}
