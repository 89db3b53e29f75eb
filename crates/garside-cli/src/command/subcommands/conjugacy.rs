//! Conjugators, summit sets, classes and roots.

use std::io;

use clap::{ArgAction, Command};
use garside::{Element, SetKind, Twist};

use super::{Subcommand, one};
use crate::command::arguments::{Options, flag, option};
use crate::command::options::{self, set, twist};
use crate::command::words::{self, Extras};
use crate::command::{classes, values};
use crate::request::{Equations, Request, Wanted};
use crate::run::Session;

pub(super) const SUBCOMMANDS: &[Subcommand] = &[
    Subcommand {
        name: "conjugate",
        about: "Whether c^-1 WORD c = OTHER has a solution c, and one if so",
        example: r#"garside conjugate "1 -2" "-1 2""#,
        declare: declare_conjugate,
        run: conjugate,
    },
    Subcommand {
        name: "classes",
        about: "Sort many words into conjugacy classes",
        example: r#"garside classes --conjugators "1 -2" "1 2" "-1 2""#,
        declare: classes::declare,
        run: classes::run,
    },
    Subcommand {
        name: "summit-set",
        about: "One of the five finite subsets of a conjugacy class",
        example: r#"garside summit-set -n 4 --set super-summit "1 2""#,
        declare: declare_summit,
        run: |o, session| summit(o, session, Request::SummitSet),
    },
    Subcommand {
        name: "summit-graph",
        about: "The graph of such a set, in Graphviz's DOT language",
        example: r#"garside summit-graph -n 4 "1 2" > graph.dot"#,
        declare: declare_summit,
        run: |o, session| summit(o, session, Request::SummitGraph),
    },
    Subcommand {
        name: "root",
        about: "Whether an element has a root of some degree, and one if so",
        example: r#"garside root -n 3 --degree 3 "D^2""#,
        declare: |command| {
            let degree = option("degree", "K", "The k in r^k = WORD").short('k').required(true);
            options::words(command).arg(degree)
        },
        run: |o, session| {
            let degree = o.value("degree", values::integer)?.unwrap_or_default();
            one(o, session, &|x| Request::Root(x, degree))
        },
    },
];

fn declare_conjugate(command: Command) -> Command {
    let and = option("and", "X", "A further equation c^-1 X c = Y for the same c");
    let coset = flag("coset", "Describe all solutions, as a coset Z c of a centralizer");
    options::pairs(command)
        .arg(and.num_args(2).value_names(["X", "Y"]).action(ArgAction::Append))
        .arg(flag("pure", "Look for a pure c"))
        .arg(coset.conflicts_with("pure"))
        .arg(twist())
}

fn conjugate(options: &Options, session: &Session) -> io::Result<()> {
    let wanted = Wanted { pure: options.flag("pure"), coset: options.flag("coset") };
    let twist = options.text("twist");
    wanted.check(twist.is_some()).map_err(io::Error::other)?;
    let extras = Extras { words: options.texts("and"), twist, ..Extras::default() };
    words::each_pair(options, session, extras, &|group, xs, twist| {
        let (words, others) = xs.chunks(2).map(|xy| (xy[0].clone(), xy[1].clone())).unzip();
        Request::Conjugate(Equations { group, words, others, twist, wanted })
    })
}

fn declare_summit(command: Command) -> Command {
    options::words(command).arg(set()).arg(twist())
}

fn summit(
    options: &Options,
    session: &Session,
    request: fn(Element, SetKind, Option<Twist>) -> Request,
) -> io::Result<()> {
    let kind = options.choice("set");
    let extras = Extras { twist: options.text("twist"), ..Extras::default() };
    words::each(options, session, extras, &|_, mut xs, twist| request(xs.remove(0), kind, twist))
}
