//! Each subcommand, with its options and the request that it makes.

use std::io;
use std::path::Path;

use clap::{ArgAction, Command};
use clap_complete::Shell;
use garside::{CentralizerOptions, Element};

use super::arguments::{Options, flag, one_of, option, path, positional};
use super::options::{self, set, side};
use super::{answer_once, draw, hurwitz, random, required_group, values, words};
use crate::input::Lines;
use crate::request::{Equations, Request};
use crate::run::{Outcome, Session};

pub(super) struct Subcommand {
    pub(super) name: &'static str,
    pub(super) about: &'static str,
    pub(super) example: &'static str,
    pub(super) declare: fn(Command) -> Command,
    pub(super) run: fn(&Options, &Session) -> io::Result<()>,
}

const ORDERS: &str = "Prefixes or suffixes";

pub(super) const SUBCOMMANDS: &[Subcommand] = &[
    Subcommand {
        name: "normal-form",
        about: "The left or right normal form",
        example: r#"garside normal-form -n 4 "1 -2 3 1""#,
        declare: |command| options::words(command).arg(side("Which normal form")),
        run: |o, session| {
            let side = o.choice("side");
            one(o, session, &|x| Request::NormalForm(x, side))
        },
    },
    Subcommand {
        name: "word",
        about: "A short word for an element, in any format",
        example: r#"garside word --format latex "1 2 1 -2""#,
        declare: options::words,
        run: |o, session| one(o, session, &Request::Word),
    },
    Subcommand {
        name: "equal",
        about: "Whether two words are the same element",
        example: r#"garside equal "1 2 1" "2 1 2""#,
        declare: options::pairs,
        run: |o, session| two(o, session, &Request::Equal),
    },
    Subcommand {
        name: "gcd",
        about: "The greatest common prefix or suffix",
        example: r#"garside gcd "1 2 1 1" "2 1 1""#,
        declare: |command| options::pairs(command).arg(side(ORDERS)),
        run: |o, session| two(o, session, &|x, y| Request::Gcd(x, y, o.choice("side"))),
    },
    Subcommand {
        name: "lcm",
        about: "The least common multiple, with both as prefixes or as suffixes",
        example: r#"garside lcm --side right "1 2" "3""#,
        declare: |command| options::pairs(command).arg(side(ORDERS)),
        run: |o, session| two(o, session, &|x, y| Request::Lcm(x, y, o.choice("side"))),
    },
    Subcommand {
        name: "conjugate",
        about: "Whether c^-1 WORD c = OTHER has a solution c, and one if so",
        example: r#"garside conjugate "1 -2" "-1 2""#,
        declare: declare_conjugate,
        run: conjugate,
    },
    Subcommand {
        name: "summit-set",
        about: "One of the five finite subsets of a conjugacy class",
        example: r#"garside summit-set -n 4 --set super-summit "1 2""#,
        declare: |command| options::words(command).arg(set()),
        run: |o, session| one(o, session, &|x| Request::SummitSet(x, o.choice("set"))),
    },
    Subcommand {
        name: "summit-graph",
        about: "The graph of such a set, in Graphviz's DOT language",
        example: r#"garside summit-graph -n 4 "1 2" > graph.dot"#,
        declare: |command| options::words(command).arg(set()),
        run: |o, session| one(o, session, &|x| Request::SummitGraph(x, o.choice("set"))),
    },
    Subcommand {
        name: "centralizer",
        about: "Generators of the centralizer",
        example: r#"garside centralizer -n 4 "1 -2 3""#,
        declare: declare_centralizer,
        run: centralizer,
    },
    Subcommand {
        name: "census",
        about: "The conjugacy classes of positive elements of one length, with their centralizers",
        example: "garside census -n 4 --length 3",
        declare: |command| {
            let length = option("length", "N", "The number of letters").short('l').required(true);
            options::writing(options::group(command).arg(length))
        },
        run: census,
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
        name: "parabolic-closure",
        about: "The least parabolic subgroup that holds an element",
        example: r#"garside parabolic-closure -n 5 "-3 1 2 3""#,
        declare: options::words,
        run: |o, session| one(o, session, &Request::ParabolicClosure),
    },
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

fn one(
    options: &Options,
    session: &Session,
    request: &(dyn Fn(Element) -> Request + Sync),
) -> io::Result<()> {
    words::each(options, session, &[], &|_, mut xs| request(xs.remove(0)))
}

fn two(
    options: &Options,
    session: &Session,
    request: &(dyn Fn(Element, Element) -> Request + Sync),
) -> io::Result<()> {
    words::each_pair(options, session, &[], &|_, mut xs| request(xs.remove(0), xs.remove(0)))
}

fn declare_conjugate(command: Command) -> Command {
    let and = option("and", "X", "A further equation c^-1 X c = Y for the same c");
    let coset = flag("coset", "Describe all solutions, as a coset Z c of a centralizer");
    options::pairs(command)
        .arg(and.num_args(2).value_names(["X", "Y"]).action(ArgAction::Append))
        .arg(flag("pure", "Look for a pure c"))
        .arg(coset.conflicts_with("pure"))
}

fn conjugate(options: &Options, session: &Session) -> io::Result<()> {
    let pure = options.flag("pure");
    let coset = options.flag("coset");
    words::each_pair(options, session, &options.texts("and"), &|group, xs| {
        let (words, others) = xs.chunks(2).map(|xy| (xy[0].clone(), xy[1].clone())).unzip();
        Request::Conjugate(Equations { group, words, others, pure, coset })
    })
}

fn declare_centralizer(command: Command) -> Command {
    let with = option("with", "WORD", "A further element that the generators must commute with");
    let method = "The fastest route, the test for generic braids first, or the whole summit graph";
    let method = one_of(option("method", "METHOD", method), &["auto", "generic", "graph"]);
    options::words(command)
        .arg(with.action(ArgAction::Append).conflicts_with_all(["method", "set", "raw"]))
        .arg(method.default_value("auto"))
        .arg(set())
        .arg(flag("raw", "Keep the generators as they are found, instead of a small set"))
}

fn centralizer(options: &Options, session: &Session) -> io::Result<()> {
    let with = options.texts("with");
    if !with.is_empty() {
        return words::each(options, session, &with, &Request::CommonCentralizer);
    }
    let chosen = CentralizerOptions::default()
        .with_method(options.choice("method"))
        .with_set(options.choice("set"))
        .with_raw(options.flag("raw"));
    one(options, session, &|x| Request::Centralizer(x, chosen))
}

fn census(options: &Options, session: &Session) -> io::Result<()> {
    let name = options.group()?;
    let length = options.value("length", values::length)?.unwrap_or_default();
    answer_once(options, session, &mut |_, _| {
        let group = required_group(&mut session.groups(), name.as_deref())?;
        Ok(Request::Census(group, length).answer()?)
    });
    Ok(())
}

fn completions(options: &Options, session: &Session) -> io::Result<()> {
    let shell = options.text("shell").unwrap_or_default();
    let shell: Shell = shell.parse().map_err(io::Error::other)?;
    session.once(&mut |out| {
        clap_complete::generate(shell, &mut super::command(), "garside", &mut out.bytes);
        out.end(&Outcome::Answered);
    });
    Ok(())
}
