//! The reader of presentations.

use super::presentation::{Presentation, Word};
use crate::{Error, Result};

/// Brackets are read by recursion, so their depth is bounded.
const MAX_DEPTH: usize = 32;
/// Names are compared at each place of an unspaced word, so their length is bounded.
const MAX_NAME_BYTES: usize = 64;

struct Reader<'a> {
    text: &'a str,
    rest: &'a str,
    names: Vec<String>,
    letters: usize,
}

pub(super) fn presentation(text: &str) -> Result<Presentation> {
    let mut reader = Reader { text, rest: text, names: Vec::new(), letters: 0 };
    if !reader.take(&['<', '⟨']) {
        return Err(reader.expected("'<', as in <a,b | a b a = b a b>"));
    }
    reader.generators()?;
    let mut chains = Vec::new();
    let mut delta = None;
    let mut follows = "',', '|' or '>'";
    if reader.take(&['|', '∣']) {
        if !matches!(reader.peek(), Some('|' | '∣' | '>' | '⟩')) {
            chains.push(reader.chain()?);
            while reader.take(&[',']) {
                chains.push(reader.chain()?);
            }
        }
        if reader.take(&['|', '∣']) {
            delta = Some(reader.side()?);
            follows = "'>'";
        }
    }
    if !reader.take(&['>', '⟩']) {
        return Err(reader.expected(follows));
    }
    if reader.peek().is_some() {
        return Err(reader.expected("nothing after '>'"));
    }
    Ok(Presentation { names: reader.names, chains, delta })
}

fn too_many(what: &str, most: usize) -> Error {
    Error::limit(format!("the presentation exceeds the limit of {most} {what}"))
}

fn check_length(length: usize) -> Result<()> {
    if length > Presentation::MAX_WORD_LENGTH {
        return Err(too_many("letters in a word", Presentation::MAX_WORD_LENGTH));
    }
    Ok(())
}

impl<'a> Reader<'a> {
    /// The next character after any spaces.
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn take(&mut self, signs: &[char]) -> bool {
        self.peek();
        self.rest.strip_prefix(signs).map(|rest| self.rest = rest).is_some()
    }

    /// The characters of one kind that come next. They stay unread.
    fn run(&mut self, belongs: fn(char) -> bool) -> &'a str {
        self.peek();
        &self.rest[..self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len())]
    }

    fn skip(&mut self, token: &str) {
        self.rest = &self.rest[token.len()..];
    }

    fn fault(&self, cause: &str) -> Error {
        let column = 1 + self.text[..self.text.len() - self.rest.len()].chars().count();
        Error::input(format!("column {column} of the presentation: {cause}"))
    }

    fn expected(&mut self, what: &str) -> Error {
        let found = self.peek().map_or("the end".to_owned(), |c| format!("{c:?}"));
        self.fault(&format!("expected {what}, but found {found}"))
    }

    /// The name that comes next, or several without spaces.
    fn name(&mut self) -> Result<&'a str> {
        if !self.peek().is_some_and(char::is_alphabetic) {
            return Err(self.expected("a generator, whose name starts with a letter"));
        }
        Ok(self.run(|c| c.is_alphanumeric() || c == '_'))
    }

    fn generators(&mut self) -> Result<()> {
        loop {
            let name = self.name()?;
            if self.names.iter().any(|known| known == name) {
                return Err(self.fault(&format!("the generator {name} is listed twice")));
            }
            if name.len() > MAX_NAME_BYTES {
                return Err(too_many("bytes in a name", MAX_NAME_BYTES));
            }
            if self.names.len() == Presentation::MAX_GENERATORS {
                return Err(too_many("generators", Presentation::MAX_GENERATORS));
            }
            self.names.push(name.to_owned());
            self.skip(name);
            if !self.take(&[',']) && !self.peek().is_some_and(char::is_alphabetic) {
                return Ok(());
            }
        }
    }

    fn chain(&mut self) -> Result<Vec<Word>> {
        let mut chain = vec![self.side()?];
        while self.take(&['=']) {
            chain.push(self.side()?);
        }
        if chain.len() == 1 {
            return Err(self.expected("'='"));
        }
        Ok(chain)
    }

    fn side(&mut self) -> Result<Word> {
        let word = self.word(0)?;
        self.letters += word.len().max(1);
        if self.letters > Presentation::MAX_LETTERS {
            return Err(too_many("letters", Presentation::MAX_LETTERS));
        }
        Ok(word)
    }

    fn word(&mut self, depth: usize) -> Result<Word> {
        let mut word = Word::new();
        loop {
            let base = self.factor(&mut word, depth)?;
            if self.take(&['^']) {
                let exponent = self.exponent()?;
                let repeated = word.split_off(base);
                check_length(base.saturating_add(repeated.len().saturating_mul(exponent)))?;
                word.extend(repeated.repeat(exponent));
            }
            check_length(word.len())?;
            let joined = self.take(&['*', '·', '.']);
            if !joined && !self.peek().is_some_and(|c| c.is_alphabetic() || c == '(') {
                return Ok(word);
            }
        }
    }

    /// Appends names, a bracket or 1. Returns where the part starts to which a power applies.
    fn factor(&mut self, word: &mut Word, depth: usize) -> Result<usize> {
        let start = word.len();
        if self.take(&['(']) {
            if depth == MAX_DEPTH {
                return Err(too_many("nested brackets", MAX_DEPTH));
            }
            word.extend(self.word(depth + 1)?);
            return if self.take(&[')']) { Ok(start) } else { Err(self.expected("')'")) };
        }
        if self.run(char::is_alphanumeric) == "1" {
            self.skip("1");
            return Ok(start);
        }
        let token = self.name()?;
        word.extend(self.split(token)?);
        self.skip(token);
        Ok(word.len() - 1)
    }

    fn exponent(&mut self) -> Result<usize> {
        let braced = self.take(&['{']);
        let digits = self.run(|c| c.is_ascii_digit());
        if digits.is_empty() {
            return Err(self.expected("an exponent without a sign (a monoid has no inverses)"));
        }
        self.skip(digits);
        if braced && !self.take(&['}']) {
            return Err(self.expected("'}'"));
        }
        Ok(digits.parse().unwrap_or(usize::MAX))
    }

    /// The generator of this name, or else the only list of generators whose names make it up.
    fn split(&self, token: &str) -> Result<Word> {
        if let Some(letter) = self.names.iter().position(|name| name == token) {
            return Ok(vec![letter as u8]);
        }
        check_length(token.len() / MAX_NAME_BYTES)?;
        // For each place: in how many ways the rest splits, and the first letter of one way.
        let mut ways = vec![(0_u8, 0); token.len() + 1];
        ways[token.len()].0 = 1;
        for at in (0..token.len()).rev() {
            for (letter, name) in self.names.iter().enumerate() {
                let fits = token.as_bytes()[at..].starts_with(name.as_bytes());
                if fits && ways[at + name.len()].0 > 0 {
                    ways[at] = (ways[at].0.saturating_add(ways[at + name.len()].0), letter);
                }
            }
        }
        if ways[0].0 == 0 {
            let known = self.names.join(", ");
            return Err(self.fault(&format!("{token} is no generator: these are {known}")));
        }
        if ways[0].0 > 1 {
            return Err(self.fault(&format!("{token} can be read in several ways: use spaces")));
        }
        let mut word = Word::new();
        let mut at = 0;
        while at < token.len() {
            word.push(ways[at].1 as u8);
            at += self.names[ways[at].1].len();
        }
        Ok(word)
    }
}
