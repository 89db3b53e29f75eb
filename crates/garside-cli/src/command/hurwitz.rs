//! `garside hurwitz`.

use std::io;

use clap::{ArgAction, Command};
use garside::MAX_WORD_LENGTH;

use super::answer_once;
use super::arguments::{Options, option, positional};
use super::options::{reading, writing};
use super::reader::{Reader, named_group, smallest_group};
use crate::input::Fault;
use crate::request::Request;
use crate::run::Session;

pub(super) fn declare(command: Command) -> Command {
    let words = positional("words", "WORDS", "The entries of the tuple");
    let by = "The braid that acts: its letter i turns the entries (a, b) at i, i + 1 into \
              (b, b^-1 a b)";
    let command = command
        .arg(words.num_args(1..).action(ArgAction::Append).required(true))
        .arg(option("by", "BRAID", by).required(true));
    writing(reading(command))
}

pub(super) fn run(options: &Options, session: &Session) -> io::Result<()> {
    let name = options.group()?;
    answer_once(options, session, &mut |label, _| {
        let reader = Reader::new(options);
        let mut groups = session.groups();
        let named = named_group(&mut groups, name.as_deref())?;
        let words = reader.arguments(&options.texts("words"), named.as_ref())?;
        let braid = reader.arguments(&options.texts("by"), None)?.remove(0);
        let group = named.map_or_else(|| smallest_group(&mut groups, &words), Ok)?;
        label.group = name.is_none().then(|| group.to_string());
        let entries = words.len();
        let needed = braid.greatest_generator() + 1;
        if needed > entries {
            let message =
                format!("the braid acts on {needed} entries, and the tuple has {entries}");
            return Err(Fault::new(&message));
        }
        let braid = groups.get(&format!("braid:{entries}"))?.expand(&braid, MAX_WORD_LENGTH)?;
        let mut tuple = Vec::new();
        for word in &words {
            tuple.push(group.evaluate(word)?);
        }
        Ok(Request::Hurwitz(group, tuple, braid).answer()?)
    });
    Ok(())
}
