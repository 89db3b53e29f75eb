//! Numbered lines of bounded size.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use garside::Error;

use super::Fault;
use super::decode::Decoder;

/// The most bytes on one line, whatever the limit on memory: 256 MiB.
pub(crate) const MAX_LINE: usize = 256 << 20;
pub(super) const LEGACY: &str = "the encoding is neither UTF-8 nor UTF-16: save the file as UTF-8";

/// The lines of a source. They end with LF, CRLF or CR.
pub(crate) struct Lines {
    name: String,
    decoder: Decoder,
    /// The most bytes on one line.
    pub(super) longest: usize,
    buffer: Vec<u8>,
    /// Where the next line starts, and how far it is known to have no end.
    start: usize,
    searched: usize,
    number: u64,
    after_return: bool,
    /// The rest of a line that was too long is still to be skipped.
    skipping: bool,
    ended: bool,
}

/// A line without its ending.
pub(crate) struct Line<'a> {
    pub(crate) number: u64,
    /// The bytes, or the limit that they exceed.
    bytes: Result<&'a [u8], usize>,
}

impl Lines {
    /// The lines of a file, or of standard input for `-`.
    pub(crate) fn open(path: &Path, longest: usize) -> io::Result<Self> {
        let (name, source): (_, Box<dyn Read + Send>) = if path == Path::new("-") {
            ("standard input".to_owned(), Box::new(io::stdin()))
        } else {
            let name = path.display().to_string();
            let file = File::open(path).map_err(|error| named(&name, &error))?;
            (name, Box::new(file))
        };
        Ok(Self::new(name, source, longest))
    }

    pub(crate) fn new(name: String, source: Box<dyn Read + Send>, longest: usize) -> Self {
        Self {
            name,
            longest,
            decoder: Decoder::new(source),
            buffer: Vec::new(),
            start: 0,
            searched: 0,
            number: 0,
            after_return: false,
            skipping: false,
            ended: false,
        }
    }

    /// Whether [`next`](Self::next) returns without reading from the source.
    pub(crate) fn is_ready(&mut self) -> bool {
        self.line_end().is_some() || self.ended
    }

    fn line_end(&mut self) -> Option<usize> {
        loop {
            if self.after_return && self.start < self.buffer.len() {
                self.start += usize::from(self.buffer[self.start] == b'\n');
                (self.searched, self.after_return) = (self.start, false);
            }
            let found = memchr::memchr2(b'\n', b'\r', &self.buffer[self.searched..]);
            self.searched = found.map_or(self.buffer.len(), |offset| self.searched + offset);
            if !self.skipping {
                return found.map(|_| self.searched);
            }
            self.start = self.searched;
            self.pass(found.map(|_| self.searched)?);
            self.skipping = false;
        }
    }

    fn pass(&mut self, end: usize) {
        self.after_return = self.buffer.get(end) == Some(&b'\r');
        self.start = self.buffer.len().min(end + 1);
        self.searched = self.start;
    }

    pub(crate) fn next(&mut self) -> io::Result<Option<Line<'_>>> {
        let end = loop {
            match self.line_end() {
                Some(end) => break end,
                None if self.ended && self.start == self.buffer.len() => return Ok(None),
                None if self.ended => break self.buffer.len(),
                None if self.buffer.len() - self.start > self.longest => {
                    (self.skipping, self.number) = (true, self.number + 1);
                    return Ok(Some(Line { number: self.number, bytes: Err(self.longest) }));
                }
                None => {
                    self.buffer.drain(..self.start);
                    (self.searched, self.start) = (self.searched - self.start, 0);
                    let more = self.decoder.fill(&mut self.buffer);
                    self.ended = !more.map_err(|error| named(&self.name, &error))?;
                }
            }
        };
        let start = self.start;
        self.pass(end);
        self.number += 1;
        // Joined files have byte-order marks on later lines too.
        let bytes = &self.buffer[start..end];
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        let bytes = if bytes.len() <= self.longest { Ok(bytes) } else { Err(self.longest) };
        Ok(Some(Line { number: self.number, bytes }))
    }
}

fn named(name: &str, error: &io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot read {name}: {error}"))
}

pub(super) fn too_long(longest: usize) -> Fault {
    Error::limit(format!("the line is longer than the limit of {longest} bytes")).into()
}

impl<'a> Line<'a> {
    /// Whether this is blank, the Ctrl-Z that ends a DOS file, a fence of Markdown, or a comment
    /// in any encoding.
    pub(crate) fn is_remark(&self) -> bool {
        self.bytes.is_ok_and(|bytes| match bytes.trim_ascii_start() {
            [] | [0x1a] | [b'#' | b'%', ..] | [b'/', b'/', ..] => true,
            [b'`', b'`', b'`', rest @ ..] | [b'~', b'~', b'~', rest @ ..] => {
                !rest.trim_ascii_end().ends_with(b"```")
            }
            _ => false,
        })
    }

    pub(super) fn bytes(&self) -> Result<&'a [u8], Fault> {
        self.bytes.map_err(too_long)
    }

    pub(crate) fn text(&self) -> Result<&'a str, Fault> {
        let bytes = self.bytes()?;
        std::str::from_utf8(bytes).map_err(|error| {
            let column = String::from_utf8_lossy(&bytes[..error.valid_up_to()]).chars().count() + 1;
            Fault::at(column, LEGACY)
        })
    }
}
