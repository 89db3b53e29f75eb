//! Nielsen–Thurston theory, laminations and parabolic subgroups.

use std::io;

use clap::Command;
use garside::Dynnikov;

use super::{Subcommand, one, two};
use crate::command::arguments::{Options, flag, option};
use crate::command::words::{self, Extras};
use crate::command::{options, untangle, values};
use crate::request::Parabolic::ClosureOf;
use crate::request::{Precision, Request};
use crate::run::Session;

pub(super) const SUBCOMMANDS: &[Subcommand] = &[
    Subcommand {
        name: "classify",
        about: "The Nielsen-Thurston type: periodic, reducible or pseudo-anosov",
        example: r#"garside classify "1 -2""#,
        declare: options::words,
        run: |o, session| one(o, session, &Request::Classify),
    },
    Subcommand {
        name: "crs",
        about: "The canonical reduction system; for a braid also its tubular and interior braids",
        example: r#"garside crs -n 5 "-3 1 -2 4 4 3""#,
        declare: options::words,
        run: |o, session| one(o, session, &Request::Crs),
    },
    Subcommand {
        name: "period",
        about: "The period of the centralizers of the powers, and the Krammer period",
        example: r#"garside period "1 2 4""#,
        declare: options::words,
        run: |o, session| one(o, session, &Request::Period),
    },
    Subcommand {
        name: "dilatation",
        about: "The entropy and dilatation of a braid, and the prongs of its foliations",
        example: r#"garside dilatation --digits 30 --polynomial "1 2 -3""#,
        declare: declare_dilatation,
        run: dilatation,
    },
    Subcommand {
        name: "dynnikov",
        about: "The Dynnikov coordinates of a braid, or its action on given ones",
        example: r#"garside dynnikov "1 -2" --on "(0, -1; 0, 1; 0, 0)""#,
        declare: |command| {
            let on = "The lamination that the braid moves, as a1, b1; a2, b2; … with a pair for \
                      each strand [default: 0, 1 for each]";
            options::words(command).arg(option("on", "COORDINATES", on))
        },
        run: dynnikov,
    },
    Subcommand {
        name: "untangle",
        about: "The braid with given Dynnikov coordinates",
        example: r#"garside untangle "(1, 0; 0, 2)""#,
        declare: untangle::declare,
        run: untangle::run,
    },
    Subcommand {
        name: "parabolic-closure",
        about: "The least parabolic subgroup that holds an element",
        example: r#"garside parabolic-closure -n 5 "-3 1 2 3""#,
        declare: options::words,
        run: |o, session| one(o, session, &Request::ParabolicClosure),
    },
    Subcommand {
        name: "parabolic-normalizer",
        about: "Generators of the normalizer of a word's parabolic closure; that of \"1 2\" is \
                <s1, s2>",
        example: r#"garside parabolic-normalizer -g artin:D4 "1 2""#,
        declare: options::words,
        run: |o, session| one(o, session, &|x| Request::ParabolicNormalizer(ClosureOf(x))),
    },
    Subcommand {
        name: "parabolic-conjugate",
        about: "Whether the parabolic closures of two words are conjugate, and by what",
        example: r#"garside parabolic-conjugate -g artin:E6 "1 3" "5 6""#,
        declare: options::pairs,
        run: |o, session| {
            two(o, session, &|x, y| Request::ParabolicConjugate(ClosureOf(x), ClosureOf(y)))
        },
    },
];

fn declare_dilatation(command: Command) -> Command {
    let digits = "Give this many decimal places, each of them proved; the rest is cut off";
    let polynomial = "Give an integer polynomial whose largest root is the dilatation";
    options::words(command).arg(option("digits", "N", digits)).arg(flag("polynomial", polynomial))
}

fn dilatation(options: &Options, session: &Session) -> io::Result<()> {
    let digits = options.value("digits", values::length)?;
    let precision = Precision { digits, polynomial: options.flag("polynomial") };
    one(options, session, &|x| Request::Dilatation(x, precision))
}

fn dynnikov(options: &Options, session: &Session) -> io::Result<()> {
    let on = options.value("on", values::coordinates)?;
    let extras = Extras { strands: on.as_ref().map(Dynnikov::strands), ..Extras::default() };
    words::each(options, session, extras, &|_, mut xs, _| {
        Request::Dynnikov(xs.remove(0), on.clone())
    })
}
