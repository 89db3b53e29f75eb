//! Runs a subcommand on its words, from the command line or from a file.

use std::io;

use garside::notation::Word;
use garside::{Element, Group, MAX_WORD_LENGTH, Twist};

use super::arguments::Options;
use super::reader::{Reader, named_group, smallest_group};
use super::table::{self, Counted, place};
use crate::input::{Cell, Fault, Row};
use crate::output::{Label, Writing};
use crate::request::{Answer, Request};
use crate::run::{Groups, Out, Session, within};

/// Makes the request from a row's elements, which those of the extra words follow.
pub(super) type Build<'a> = &'a (dyn Fn(Group, Vec<Element>, Option<Twist>) -> Request + Sync);

/// What the command line adds to each row.
#[derive(Default)]
pub(super) struct Extras<'a> {
    pub(super) words: Vec<&'a str>,
    /// The images of the generators under an automorphism.
    pub(super) twist: Option<&'a str>,
    /// The number of strands, where neither the options nor the row name a group.
    pub(super) strands: Option<usize>,
}

/// Answers a question about one word, and any `extras`.
pub(super) fn each(
    options: &Options,
    session: &Session,
    extras: Extras<'_>,
    build: Build<'_>,
) -> io::Result<()> {
    let word = options.text("word");
    if options.path("file").is_some() && word.is_some() {
        return Err(io::Error::other("give a word or --file, not both"));
    }
    Question::new(options, false, extras, build)?.ask(options, session, word)
}

/// Answers a question about two words, and any `extras`.
pub(super) fn each_pair<'a>(
    options: &'a Options,
    session: &Session,
    mut extras: Extras<'a>,
    build: Build<'_>,
) -> io::Result<()> {
    let (word, other) = match (options.path("file"), options.text("word"), options.text("other")) {
        (Some(_), Some(_), Some(_)) => {
            return Err(io::Error::other("with --file, give only the second word"));
        }
        (Some(_), other, _) => (None, other),
        (None, word, other) => (word, other),
    };
    if let Some(other) = other {
        extras.words.insert(0, other);
    }
    Question::new(options, other.is_none(), extras, build)?.ask(options, session, word)
}

/// What is asked of each row.
struct Question<'a> {
    reader: Reader,
    writing: Writing,
    /// The name of the group, if the options give one.
    group: Option<String>,
    /// Whether each row must bring a second word.
    paired: bool,
    extras: Extras<'a>,
    build: Build<'a>,
}

impl<'a> Question<'a> {
    fn new(
        options: &Options,
        paired: bool,
        extras: Extras<'a>,
        build: Build<'a>,
    ) -> io::Result<Self> {
        let reader = Reader::new(options);
        Ok(Self {
            reader,
            writing: options.writing(),
            group: options.group()?,
            paired,
            extras,
            build,
        })
    }

    fn ask(&self, options: &Options, session: &Session, word: Option<&str>) -> io::Result<()> {
        let answer: table::AnswerRow<'_> =
            &|groups, row, label, out| self.answer_row(groups, row, label, out);
        if let Some(word) = word.filter(|word| *word != "-") {
            table::answer_argument(session, word, answer);
            return Ok(());
        }
        // A fault that would hit every row is reported once.
        let mut group = None;
        let checked = within(&session.limits.budget(), &mut || {
            group = named_group(&mut session.groups(), self.group.as_deref())?;
            let extras = self.extra_words(group.as_ref())?;
            group.as_ref().map_or(Ok(()), |group| self.twist(group, &extras).map(drop))
        });
        if let Err(fault) = checked {
            session.once(&mut |out| self.writing.fail(out, &Label::default(), fault.clone()));
            return Ok(());
        }
        let is_word = |text: &str| self.reader.is_word(text, group.as_ref());
        let rows = Counted::open(options, session, word.is_some(), &is_word)?;
        table::answer_rows(session, rows, answer)
    }

    /// Each word of the row has its own budget. That of the first also pays for the reading.
    fn answer_row(&self, groups: &mut Groups, row: &Row, label: Label<'_>, out: &mut Out<'_>) {
        let mut budget = groups.limits().budget();
        let mut named = None;
        let mut requests = Vec::new();
        let read = within(&budget, &mut || {
            named = table::group_of(groups, self.group.as_deref(), row)?;
            if let (None, Some(strands)) = (&named, self.extras.strands) {
                named = Some(groups.get(&format!("braid:{strands}"))?);
            }
            requests = self.requests(row, named.as_ref())?;
            Ok(())
        });
        if let Err(fault) = read {
            return self.writing.fail(out, &label, fault);
        }
        for (index, words) in requests.iter().enumerate() {
            if index > 0 {
                budget = groups.limits().budget();
            }
            let label = Label { index: (requests.len() > 1).then_some(index), ..label.clone() };
            self.writing.respond(out, &budget, label, &mut |label, out| {
                let in_word = |fault| place(&row.word, fault);
                self.reader.check_origin(words, out, false).map_err(in_word)?;
                let group = named.clone().map_or_else(|| smallest_group(groups, words), Ok)?;
                let answer = self.answer(group.clone(), words, &row.word);
                self.reader.check_origin(words, out, true).map_err(in_word)?;
                label.group = self.group.is_none().then(|| group.to_string());
                answer
            });
        }
    }

    /// The words from the command line. The images of a twist are read as one more, the last.
    fn extra_words(&self, group: Option<&Group>) -> Result<Vec<Word>, Fault> {
        let mut words = self.reader.arguments(&self.extras.words, group)?;
        if let Some(images) = self.extras.twist {
            // In a word, commas between names would have two readings.
            let has_names = images.contains(char::is_alphabetic);
            let images = if has_names { &images.replace([',', '[', ']'], " ") } else { images };
            words.append(&mut self.reader.arguments(&[images], group)?);
        }
        Ok(words)
    }

    /// The twist, if there is one, from words that end with the extra ones.
    fn twist(&self, group: &Group, words: &[Word]) -> Result<Option<Twist>, Fault> {
        let Some(images) = words.last().filter(|_| self.extras.twist.is_some()) else {
            return Ok(None);
        };
        let twist = group.expand(images, MAX_WORD_LENGTH).and_then(|images| group.twist(&images));
        twist.map(Some).map_err(|error| Fault::from(error).with_note(" (in --twist)"))
    }

    /// The words of each request that the row makes.
    fn requests(&self, row: &Row, group: Option<&Group>) -> Result<Vec<Vec<Word>>, Fault> {
        let mut extras = self.extra_words(group)?;
        let words = self.reader.list(&row.word, group)?;
        let mut requests = Vec::new();
        match (self.paired, &row.other) {
            (true, None) if words.len() == 2 => requests.push(words),
            (true, None) => return Err(Fault::new("this needs two words: the second is missing")),
            (paired, other) => {
                if let (true, Some(other)) = (paired, other) {
                    extras.insert(0, self.reader.one(other, group)?);
                }
                for word in words {
                    requests.push(vec![word]);
                }
            }
        }
        for words in &mut requests {
            words.extend_from_slice(&extras);
        }
        Ok(requests)
    }

    fn answer(&self, group: Group, words: &[Word], cell: &Cell) -> Result<Answer, Fault> {
        let twist = self.twist(&group, words)?;
        let mut elements = Vec::new();
        for word in &words[..words.len() - usize::from(twist.is_some())] {
            elements.push(group.evaluate(word).map_err(|error| place(cell, error.into()))?);
        }
        Ok((self.build)(group, elements, twist).answer()?)
    }
}
