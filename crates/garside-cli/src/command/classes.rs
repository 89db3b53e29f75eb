//! `garside classes`, which reads all rows before it answers.
//!
//! Words are compared within their group. Those that name none share the smallest braid group that
//! holds them all. A bad row gets its error, and keeps its place in the numbering.

use std::io;

use clap::{ArgAction, Command};
use garside::notation::Word;
use garside::{Element, Group, MAX_STRANDS};

use super::arguments::{Options, flag, positional};
use super::options::{file_of_words, reading, writing};
use super::reader::{Reader, named_group, smallest_group};
use super::table::{self, Counted, place};
use crate::input::{Cell, Fault, Row};
use crate::output::{Label, Writing};
use crate::request::{Answer, Sorted};
use crate::run::{Groups, Out, Session, Source, within};

/// What is held of a word besides its text and letters: its row, its element and its name.
const BYTES_PER_WORD: u64 = 700;
/// A byte of text is held as that, and in letters of a word and of its element.
const BYTES_PER_CHARACTER: u64 = 8;

pub(super) fn declare(command: Command) -> Command {
    let words = positional("words", "WORDS", "The words to sort [default: standard input]");
    let conjugators = "Give each member's conjugator from the first of its class";
    let command = command.arg(words.num_args(1..).action(ArgAction::Append));
    writing(file_of_words(reading(command.arg(flag("conjugators", conjugators)))))
}

pub(super) fn run(options: &Options, session: &Session) -> io::Result<()> {
    let mut sorter = Sorter {
        reader: Reader::new(options),
        writing: options.writing(),
        name: options.group()?,
        groups: session.groups(),
        entries: Vec::new(),
        bytes: 0,
    };
    match sorter.read(options, session)? {
        Ok(()) => session.once(&mut |out| sorter.answer(options.flag("conjugators"), out)),
        Err(fault) => {
            session.once(&mut |out| sorter.writing.fail(out, &Label::default(), fault.clone()));
        }
    }
    Ok(())
}

struct Sorter {
    reader: Reader,
    writing: Writing,
    /// The name of the group, if the options give one.
    name: Option<String>,
    groups: Groups,
    entries: Vec<Entry>,
    /// About how much memory the input takes.
    bytes: u64,
}

/// A row that has been read.
struct Entry {
    /// `None` on the command line.
    number: Option<u64>,
    name: Option<String>,
    cell: Cell,
    warning: Option<String>,
    /// Each word with its group, if it or its row names one.
    words: Result<Vec<(Word, Option<Group>)>, Fault>,
}

/// The good words of one group, with their places in the input and their names.
#[derive(Default)]
struct Pile {
    elements: Vec<Element>,
    places: Vec<usize>,
    names: Vec<String>,
}

impl Sorter {
    /// Reads all rows. The fault is one that spoils the whole run.
    fn read(&mut self, options: &Options, session: &Session) -> io::Result<Result<(), Fault>> {
        let texts = options.texts("words");
        if !texts.is_empty() && options.path("file").is_some() {
            return Err(io::Error::other("give words or --file, not both"));
        }
        let mut group = None;
        let named = within(&session.limits.budget(), &mut || {
            group = named_group(&mut self.groups, self.name.as_deref())?;
            Ok(())
        });
        if named.is_err() {
            return Ok(named);
        }
        if !matches!(texts[..], [] | ["-"]) {
            let row = |text| Row { word: Cell::argument(text), ..Row::default() };
            return Ok(texts.into_iter().try_for_each(|text| self.add(row(text), None)));
        }
        let is_word = |text: &str| self.reader.is_word(text, group.as_ref());
        let mut rows = Counted::open(options, session, !texts.is_empty(), &is_word)?;
        loop {
            let mut item = Default::default();
            let read = match rows.is_ready() {
                true => rows.read(&mut item),
                false => session.sink.while_waiting(|| rows.read(&mut item)),
            };
            let Some(is_row) = read? else { return Ok(Ok(())) };
            if is_row && let Err(fault) = self.add(item.0, item.1) {
                return Ok(Err(fault));
            }
        }
    }

    fn add(&mut self, row: Row, number: Option<u64>) -> Result<(), Fault> {
        let budget = self.groups.limits().budget();
        let mut words = Vec::new();
        let read = within(&budget, &mut || {
            let named = table::group_of(&mut self.groups, self.name.as_deref(), &row)?;
            for word in self.reader.list(&row.word, named.as_ref())? {
                let group = match (&named, word.strands()) {
                    (None, Some(strands)) => Some(self.groups.get(&format!("braid:{strands}"))?),
                    _ => named.clone(),
                };
                words.push((word, group));
            }
            Ok(())
        });
        let characters = row.word.text.len() + row.name.as_ref().map_or(0, String::len);
        self.bytes += BYTES_PER_WORD * words.len().max(1) as u64;
        self.bytes += BYTES_PER_CHARACTER * characters as u64;
        let Row { name, word: cell, warning, .. } = row;
        self.entries.push(Entry { number, name, cell, warning, words: read.map(|()| words) });
        Ok(self.groups.limits().budget().check(0, self.bytes)?)
    }

    /// The greatest generator of the words without a group, as a word. It decides their group.
    fn widest_word(&self) -> Option<Word> {
        let mut greatest = 0;
        for (word, group) in self.entries.iter().flat_map(|entry| &entry.words).flatten() {
            let generator = word.greatest_generator();
            if group.is_none() && generator < MAX_STRANDS {
                greatest = greatest.max(generator);
            }
        }
        (greatest > 0).then(|| Word::from(vec![greatest as i32]))
    }

    /// Reports the bad rows, and then answers for each group in the order of its first word.
    fn answer(&mut self, conjugators: bool, out: &mut Out<'_>) {
        let has_rows = self.entries.iter().any(|entry| entry.number.is_some());
        let piles = match self.piles(out) {
            Ok(piles) => piles,
            Err(fault) => return self.writing.fail(out, &Label::default(), fault),
        };
        for mut pile in piles {
            let group = pile.elements[0].group();
            let title = self.name.is_none().then(|| group.to_string());
            let label = Label { group: title, ..Label::default() };
            self.writing.respond(out, &self.groups.limits().budget(), label, &mut |_, _| {
                let mut sorted = Sorted::new(group, &pile.elements, conjugators)?;
                let mut names = Vec::new();
                for class in &mut sorted.classes {
                    names.push(class.iter().map(|&i| std::mem::take(&mut pile.names[i])).collect());
                    for member in class {
                        *member = pile.places[*member];
                    }
                }
                Ok(Answer::Classes(Sorted { names: has_rows.then_some(names), ..sorted }))
            });
        }
    }

    fn piles(&mut self, out: &mut Out<'_>) -> Result<Vec<Pile>, Fault> {
        let widest = self.widest_word();
        let mut piles: Vec<Pile> = Vec::new();
        let mut count = 0;
        for Entry { number, name, cell, warning, words } in std::mem::take(&mut self.entries) {
            if let Some(warning) = &warning {
                out.warn(warning);
            }
            let label = Label { line: cell.line, name: name.as_deref(), ..Label::default() };
            let words = words.unwrap_or_else(|fault| {
                self.writing.fail(out, &label, in_argument(&cell, number, fault));
                count += 1;
                Vec::new()
            });
            let has_several = words.len() > 1;
            for (index, (word, group)) in words.into_iter().enumerate() {
                count += 1;
                let x = match self.element(word, group, widest.as_ref(), out) {
                    Ok(x) => x,
                    Err(fault) => {
                        let label = Label { index: has_several.then_some(index), ..label.clone() };
                        let fault = in_argument(&cell, number, place(&cell, fault));
                        self.writing.fail(out, &label, fault);
                        continue;
                    }
                };
                // A simple element takes up to two bytes for each generator.
                self.bytes += (2 * x.canonical_length() * x.group().generator_count()) as u64;
                self.groups.limits().budget().check(0, self.bytes)?;
                let known = piles.iter().position(|pile| pile.elements[0].group() == x.group());
                let at = known.unwrap_or(piles.len());
                piles.extend(known.is_none().then(Pile::default));
                let mut title =
                    name.clone().unwrap_or_else(|| format!("row {}", number.unwrap_or(0)));
                title.extend(has_several.then(|| format!(" (word {})", index + 1)));
                piles[at].elements.push(x);
                piles[at].places.push(count - 1);
                piles[at].names.push(title);
            }
        }
        Ok(piles)
    }

    fn element(
        &mut self,
        word: Word,
        group: Option<Group>,
        widest: Option<&Word>,
        out: &Out<'_>,
    ) -> Result<Element, Fault> {
        let budget = self.groups.limits().budget();
        self.reader.check_origin(std::slice::from_ref(&word), out, true)?;
        budget.run(|| {
            // A word that no group holds is to say so itself.
            let fits = word.greatest_generator() < MAX_STRANDS;
            let decisive = std::slice::from_ref(widest.filter(|_| fits).unwrap_or(&word));
            let group = group.map_or_else(|| smallest_group(&mut self.groups, decisive), Ok);
            Ok(group.and_then(|group| Ok(group.evaluate(&word)?)))
        })?
    }
}

/// A word on the command line has no line to find it by, so its fault quotes it.
fn in_argument(cell: &Cell, number: Option<u64>, fault: Fault) -> Fault {
    match number {
        Some(_) => fault,
        None => fault.with_note(&format!(" (in \"{:.40}\")", cell.text)),
    }
}
