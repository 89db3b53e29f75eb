//! Lines that are read ahead, and words that wrap over several of them.

use std::borrow::Cow;
use std::collections::VecDeque;
use std::io;

use super::header::{DELIMITERS, Layout};
use super::lines::too_long;
use super::{Fault, Lines};

/// How many lines are tried as the rest of a bracket, if nothing in them shows that they are.
/// Each line with a bracket that never closes costs this many.
const MOST_TRIED: usize = 1000;

/// A line that is no remark.
pub(super) struct Held {
    pub(super) number: u64,
    /// Empty if there is a fault. Bytes that are no UTF-8 have become U+FFFD.
    pub(super) text: String,
    pub(super) fault: Option<Fault>,
}

pub(super) struct Lookahead {
    lines: Lines,
    pub(super) held: VecDeque<Held>,
    /// The first line that was in a legacy code page.
    pub(super) legacy: Option<u64>,
}

impl Lookahead {
    pub(super) fn new(lines: Lines) -> Self {
        Self { lines, held: VecDeque::new(), legacy: None }
    }

    /// Reads one more line, and holds it unless it is a remark. Returns false at the end.
    pub(super) fn read(&mut self) -> io::Result<bool> {
        let Some(line) = self.lines.next()? else { return Ok(false) };
        let (text, fault) = match line.bytes() {
            Ok(bytes) => (String::from_utf8_lossy(bytes), None),
            Err(fault) => (Cow::Borrowed(""), Some(fault)),
        };
        // Spreadsheets head a column of row numbers with `#`.
        let is_numbered = text.strip_prefix('#').is_some_and(|rest| rest.starts_with(DELIMITERS))
            && matches!(Layout::of_header(&text, None), Ok(Some(_)));
        if !line.is_remark() || is_numbered {
            if matches!(text, Cow::Owned(_)) {
                self.legacy.get_or_insert(line.number);
            }
            self.held.push_back(Held { number: line.number, text: text.into_owned(), fault });
        }
        Ok(true)
    }

    /// Reads until the line with this index is held. Returns false if the file ends first.
    pub(super) fn reach(&mut self, index: usize) -> io::Result<bool> {
        while self.held.len() <= index && self.read()? {}
        Ok(self.held.len() > index)
    }

    /// Whether the next row is here in full, so that taking it does not wait for the source.
    pub(super) fn is_ready(&mut self) -> bool {
        while self.held.is_empty() && self.lines.is_ready() {
            if !matches!(self.read(), Ok(true)) {
                return true;
            }
        }
        self.held.front().is_some_and(|line| {
            let code = Code::of(&line.text);
            !code.goes_on() && code.quotes_close && !line.text.contains('#')
        })
    }

    /// Joins a line with those that continue it, without their comments. Each line break stays.
    ///
    /// If a bracket never closes, the text takes along the lines that plainly continue it, and
    /// leaves the others to be read on their own.
    pub(super) fn joined(&mut self, first: &Held) -> io::Result<Result<String, Fault>> {
        let mut last = Code::of(&first.text);
        let mut text = first.text[..last.length].to_owned();
        let mut number = first.number;
        let mut depth = last.depth;
        let mut certain = text.len();
        let mut tried = 0;
        let mut fault = None;
        let is_flush = !first.text.starts_with([' ', '\t']);
        while (depth > 0 || last.ends_with_operator() || last.dangles) && self.reach(tried)? {
            let next = &self.held[tried];
            // Without brackets, only a hanging indent shows that a list goes on.
            let hangs = is_flush && next.text.starts_with([' ', '\t']);
            if depth <= 0 && last.dangles && !hangs {
                break;
            }
            let follows = last.ends_with_operator()
                || matches!(last.end, b',' | b';' | b':' | b'(' | b'[' | b'{')
                || next.text.starts_with([' ', '\t', ',', ')', ']', '}', '>']);
            if !follows && (tried >= MOST_TRIED || starts_with_bracket(&next.text)) {
                break;
            }
            if last.end == b'\\' {
                // GAP breaks its lines anywhere, even in a number.
                text.pop();
            } else {
                text.push_str(&"\n".repeat((next.number - number) as usize));
            }
            number = next.number;
            last = Code::of(&next.text);
            depth += last.depth;
            text.push_str(&next.text[..last.length]);
            if text.len() > self.lines.longest || next.fault.is_some() {
                fault = Some(too_long(self.lines.longest));
                text.clear();
            }
            if follows && tried == 0 {
                self.held.pop_front();
                certain = text.len();
            } else {
                tried += 1;
            }
        }
        if depth > 0 && fault.is_none() {
            text.truncate(certain);
        } else {
            self.held.drain(..tried);
        }
        Ok(fault.map_or(Ok(text), Err))
    }
}

/// Whether the line starts as `[1`, `BR[3` or `np.array(` do.
pub(super) fn starts_with_bracket(line: &str) -> bool {
    let is_name = |c: char| c.is_ascii_alphabetic() || c == '.' || c == '!';
    line.trim_start_matches(is_name).starts_with(['(', '[', '{', '<'])
}

/// The part of a line before its comment.
pub(super) struct Code {
    /// Its length in bytes, without white space at the end.
    pub(super) length: usize,
    /// How many more brackets it opens than closes, outside strings.
    pub(super) depth: i64,
    quotes_close: bool,
    /// Whether it ends with a digit and a comma.
    dangles: bool,
    /// Its last byte, or 0.
    end: u8,
}

impl Code {
    pub(super) fn of(line: &str) -> Self {
        let mut length = line.len();
        let mut in_string = false;
        let mut escaped = false;
        let mut outside = 0;
        let mut all = 0;
        for (at, byte) in line.bytes().enumerate() {
            let step = match byte {
                b'(' | b'[' | b'{' | b'<' => 1,
                b')' | b']' | b'}' | b'>' => -1,
                b'#' if !in_string => {
                    length = at;
                    break;
                }
                _ => 0,
            };
            all += step;
            outside += if in_string { 0 } else { step };
            in_string ^= byte == b'"' && !escaped;
            escaped = byte == b'\\' && !escaped;
        }
        // `\\` ends a line of LaTeX.
        let code = line[..length].trim_end();
        let code = code.strip_suffix(r"\\").unwrap_or(code);
        Self {
            length: code.len(),
            // A quote that closes on a later line holds a wrapped word.
            depth: if in_string { all } else { outside },
            quotes_close: !in_string,
            dangles: matches!(code.as_bytes(), [.., b'0'..=b'9', b',']),
            end: code.bytes().next_back().unwrap_or(0),
        }
    }

    fn ends_with_operator(&self) -> bool {
        matches!(self.end, b'*' | b'+' | b'^' | b'\\')
    }

    fn goes_on(&self) -> bool {
        self.depth > 0 || self.ends_with_operator() || self.dangles
    }
}
