//! `garside random`.

use std::hash::{BuildHasher, RandomState};
use std::io;

use clap::{ArgGroup, Command};
use garside::Random;

use super::arguments::{Options, flag, option};
use super::options::{group, writing};
use super::{answer_once, required_group, values};
use crate::request::Sample;
use crate::run::Session;

pub(super) fn declare(command: Command) -> Command {
    let length = "A word of this many letters, uniform among the generators and their inverses";
    let factors = "An element with infimum 0 and this many factors";
    let seed = "The same seed gives the same words everywhere \
                [default: a new one, named on standard error]";
    let command = group(command)
        .group(ArgGroup::new("sample").required(true))
        .arg(option("length", "N", length).short('l').group("sample").conflicts_with("bands"))
        .arg(option("canonical-length", "N", factors).group("sample"))
        .arg(flag("simple", "A simple element").group("sample"))
        .arg(option("count", "N", "How many [default: 1]"))
        .arg(option("seed", "N", seed));
    writing(command)
}

pub(super) fn run(options: &Options, session: &Session) -> io::Result<()> {
    let name = options.group()?;
    let word = options.value("length", values::length)?.map(Sample::Word);
    let element = options.value("canonical-length", values::length)?.map(Sample::Element);
    let sample = word.or(element).unwrap_or(Sample::Simple);
    let mut random = options.value("seed", values::natural)?.map(Random::new);
    let mut groups = session.groups();
    for _ in 0..options.value("count", values::natural)?.unwrap_or(1) {
        let answered = answer_once(options, session, &mut |_, _| {
            let group = required_group(&mut groups, name.as_deref())?;
            Ok(sample.draw(&group, random.get_or_insert_with(freshly_seeded))?)
        });
        if !answered {
            break;
        }
    }
    Ok(())
}

fn freshly_seeded() -> Random {
    let seed = RandomState::new().hash_one(()) >> 32;
    crate::complain(&format!("using --seed {seed}"));
    Random::new(seed)
}
