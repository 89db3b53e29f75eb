//! `garside draw`.

use std::io;

use clap::Command;
use garside::{Budget, Diagram};

use super::arguments::{Options, flag, option, path, positional};
use super::options::{reading, side};
use super::reader::{Reader, named_group, smallest_group};
use crate::input::Fault;
use crate::run::{Outcome, Session, within};

pub(super) fn declare(command: Command) -> Command {
    let word = positional("word", "WORD", "The braid, which is drawn as it is written");
    let curves = "Draw the canonical reduction system, between a conjugator that makes it round \
                  and its inverse";
    let output = option("output", "PATH", "Write to this file instead of standard output");
    let command = command
        .arg(word.required(true))
        .arg(flag("factors", "Draw the normal form, cut into its factors"))
        .arg(side("Which normal form").requires("factors"))
        .arg(flag("curves", curves).conflicts_with("factors"))
        .arg(option("title", "TEXT", "A title above the diagram"))
        .arg(path(output).short('o'));
    reading(command)
}

pub(super) fn run(options: &Options, session: &Session) -> io::Result<()> {
    let name = options.group()?;
    let mut svg = String::new();
    let drawn = within(&session.limits.budget(), &mut || {
        svg = diagram(options, session, name.as_deref())?.to_string();
        Ok(Budget::current().check(0, svg.len() as u64)?)
    });
    if let (Ok(()), Some(path)) = (&drawn, options.path("output")) {
        std::fs::write(path, std::mem::take(&mut svg)).map_err(|error| {
            io::Error::other(format!("cannot write {}: {error}", path.display()))
        })?;
    }
    session.once(&mut |out| match &drawn {
        Ok(()) => {
            out.push(&svg);
            out.end(&Outcome::Answered);
        }
        Err(fault) => {
            out.retract(fault);
            out.end(&Outcome::Failed(fault.to_string()));
        }
    });
    Ok(())
}

fn diagram(options: &Options, session: &Session, name: Option<&str>) -> Result<Diagram, Fault> {
    let mut groups = session.groups();
    let named = named_group(&mut groups, name)?;
    let words = Reader::new(options).arguments(&options.texts("word"), named.as_ref())?;
    let group = named.map_or_else(|| smallest_group(&mut groups, &words), Ok)?;
    let diagram = if options.flag("factors") {
        Diagram::of_normal_form(&group.evaluate(&words[0])?.normal_form(options.choice("side")))?
    } else if options.flag("curves") {
        Diagram::of_curves(&group.evaluate(&words[0])?)?
    } else {
        Diagram::of_word(&group, &words[0])?
    };
    Ok(diagram.with_title(options.text("title").unwrap_or_default()))
}
