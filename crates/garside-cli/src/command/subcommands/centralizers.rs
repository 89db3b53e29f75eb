//! Centralizers, of given elements and of all of one length.

use std::io;

use clap::{ArgAction, Command};
use garside::CentralizerOptions;

use super::{Subcommand, two};
use crate::command::arguments::{Options, flag, one_of, option};
use crate::command::options::{self, set, twist};
use crate::command::words::{self, Extras};
use crate::command::{answer_once, required_group, values};
use crate::request::{Request, Wishes};
use crate::run::Session;

pub(super) const SUBCOMMANDS: &[Subcommand] = &[
    Subcommand {
        name: "centralizer",
        about: "Generators of the centralizer, and on request a presentation",
        example: r#"garside centralizer -n 4 "1 -2 3""#,
        declare: declare_centralizer,
        run: centralizer,
    },
    Subcommand {
        name: "express",
        about: "Whether OTHER commutes with WORD, and if so OTHER in the generators of the \
                centralizer",
        example: r#"garside express -n 4 "1" "D^2""#,
        declare: options::pairs,
        run: |o, session| two(o, session, &Request::Express),
    },
    Subcommand {
        name: "census",
        about: "The conjugacy classes of positive elements of one length, with their centralizers",
        example: "garside census -n 4 --length 3",
        declare: |command| {
            let length = option("length", "N", "The number of letters").short('l').required(true);
            let presentation = flag("presentation", PRESENTATION);
            options::writing(options::group(command).arg(length).arg(presentation))
        },
        run: census,
    },
];

const PRESENTATION: &str = "Give the relations, the abelianization and the structure too; with \
                            --format gap, sage or magma, as input for that system";

fn declare_centralizer(command: Command) -> Command {
    let with = option("with", "WORD", "A further element that the generators must commute with");
    let method = "The fastest route, the test for generic braids first, or the whole summit graph";
    let method = one_of(option("method", "METHOD", method), &["auto", "generic", "graph"]);
    let roles = "Say in JSON too which generators are the input, its roots or powers of Δ";
    options::words(command)
        .arg(with.action(ArgAction::Append).conflicts_with_all(["method", "set", "raw"]))
        .arg(method.default_value("auto"))
        .arg(set())
        .arg(flag("raw", "Keep the generators as they are found, instead of a small set"))
        .arg(flag("presentation", PRESENTATION))
        .arg(twist())
        .arg(flag("roles", roles).help_heading("Output"))
}

fn centralizer(options: &Options, session: &Session) -> io::Result<()> {
    let wishes = Wishes {
        options: CentralizerOptions::default()
            .with_method(options.choice("method"))
            .with_set(options.choice("set"))
            .with_raw(options.flag("raw")),
        presentation: options.flag("presentation"),
        roles: options.flag("roles"),
    };
    let with = options.texts("with");
    let is_common = !with.is_empty();
    let twist = options.text("twist");
    wishes.check(is_common, twist.is_some()).map_err(io::Error::other)?;
    let extras = Extras { words: with, twist, ..Extras::default() };
    words::each(options, session, extras, &|group, mut xs, twist| match is_common {
        true => Request::CommonCentralizer(group, xs, twist, wishes),
        false => Request::Centralizer(xs.remove(0), twist, wishes),
    })
}

fn census(options: &Options, session: &Session) -> io::Result<()> {
    let name = options.group()?;
    let length = options.value("length", values::length)?.unwrap_or_default();
    answer_once(options, session, &mut |_, _| {
        let group = required_group(&mut session.groups(), name.as_deref())?;
        Ok(Request::Census(group, length, options.flag("presentation")).answer()?)
    });
    Ok(())
}
