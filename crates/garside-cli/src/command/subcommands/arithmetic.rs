//! Normal forms, the lattice of an element's divisors, and the structure itself.

use std::io;

use garside::Side;

use super::{Subcommand, one, two};
use crate::command::arguments::Options;
use crate::command::options::{self, side};
use crate::command::{answer_once, required_group};
use crate::request::Request;
use crate::run::Session;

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
        name: "prefixes",
        about: "All positive prefixes of a positive element",
        example: r#"garside prefixes -n 3 "D 1""#,
        declare: options::words,
        run: |o, session| one(o, session, &|x| Request::Divisors(x, Side::Left)),
    },
    Subcommand {
        name: "suffixes",
        about: "All positive suffixes of a positive element",
        example: r#"garside suffixes -n 3 "D 1""#,
        declare: options::words,
        run: |o, session| one(o, session, &|x| Request::Divisors(x, Side::Right)),
    },
    Subcommand {
        name: "describe",
        about: "The atoms, simple elements, Δ, order of τ and relations of a group",
        example: r#"garside describe -g "monoid:<a,b | a b a = b b>""#,
        declare: |command| options::writing(options::group(command)),
        run: describe,
    },
];

fn describe(options: &Options, session: &Session) -> io::Result<()> {
    let name = options.group()?;
    answer_once(options, session, &mut |_, _| {
        let group = required_group(&mut session.groups(), name.as_deref())?;
        Ok(Request::Describe(group).answer()?)
    });
    Ok(())
}
