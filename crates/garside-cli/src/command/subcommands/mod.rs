//! Each subcommand, with its options and the request that it makes.

mod arithmetic;
mod centralizers;
mod conjugacy;
mod geometry;
mod tools;

use std::io;

use clap::Command;
use garside::Element;

use super::arguments::Options;
use super::words::{self, Extras};
use crate::request::Request;
use crate::run::Session;

pub(super) struct Subcommand {
    pub(super) name: &'static str,
    pub(super) about: &'static str,
    pub(super) example: &'static str,
    pub(super) declare: fn(Command) -> Command,
    pub(super) run: fn(&Options, &Session) -> io::Result<()>,
}

/// All subcommands, in the order of the help.
pub(super) fn all() -> impl Iterator<Item = &'static Subcommand> {
    let topics = [
        arithmetic::SUBCOMMANDS,
        conjugacy::SUBCOMMANDS,
        centralizers::SUBCOMMANDS,
        geometry::SUBCOMMANDS,
        tools::SUBCOMMANDS,
    ];
    topics.into_iter().flatten()
}

fn one(
    options: &Options,
    session: &Session,
    request: &(dyn Fn(Element) -> Request + Sync),
) -> io::Result<()> {
    words::each(options, session, Extras::default(), &|_, mut xs, _| request(xs.remove(0)))
}

fn two(
    options: &Options,
    session: &Session,
    request: &(dyn Fn(Element, Element) -> Request + Sync),
) -> io::Result<()> {
    words::each_pair(options, session, Extras::default(), &|_, mut xs, _| {
        request(xs.remove(0), xs.remove(0))
    })
}
