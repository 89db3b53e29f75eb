//! One thread's end of the sink, with the answer that it is writing.

use garside::{Budget, ErrorKind, Result};

use super::sink::{BLOCK, Outcome, Sink};
use crate::input::Fault;

/// An answer in the making.
///
/// A budget may stop the writer anywhere. What is not handed over yet can then be taken back, and
/// what is handed over ends where the brackets that were open there can be closed.
pub(crate) struct Out<'a> {
    pub(crate) bytes: Vec<u8>,
    sink: &'a Sink,
    ticket: u64,
    /// The closing brackets of those that are open, from the outermost.
    unclosed: Vec<u8>,
    /// The same at the end of what has been handed over, if any has.
    spilled: Option<Vec<u8>>,
}

impl<'a> Out<'a> {
    pub(super) fn new(sink: &'a Sink) -> Self {
        Self { bytes: Vec::new(), sink, ticket: 0, unclosed: Vec::new(), spilled: None }
    }

    /// Takes the next place in the order.
    pub(super) fn open(&mut self) {
        self.ticket = self.sink.open();
    }

    /// Gives up the place.
    pub(super) fn close(&mut self) {
        self.sink.close(self.ticket);
    }

    /// Whether all earlier requests are answered. With `wait`, this waits until they are.
    pub(crate) fn is_first(&self, wait: bool) -> bool {
        self.sink.is_first(self.ticket, wait)
    }

    pub(crate) fn push(&mut self, text: &str) {
        self.bytes.extend_from_slice(text.as_bytes());
    }

    /// Appends a line. A long one is handed over in pieces, but whole: a part of a word would
    /// pass for a word.
    pub(crate) fn push_line(&mut self, text: &str) {
        if text.len() < BLOCK {
            self.push(text);
            return self.push("\n");
        }
        for piece in text.as_bytes().chunks(BLOCK) {
            self.hand_over();
            self.bytes.extend_from_slice(piece);
        }
        self.push("\n");
        self.hand_over();
    }

    pub(crate) fn open_bracket(&mut self, [open, close]: &[u8; 2]) {
        self.bytes.push(*open);
        self.unclosed.push(*close);
    }

    pub(crate) fn close_bracket(&mut self) {
        self.bytes.extend(self.unclosed.pop());
    }

    /// A pause between two entries: hands over a long answer's beginning, so that it never piles
    /// up, if the budget allows more.
    pub(crate) fn breathe(&mut self) -> Result<()> {
        if self.bytes.len() >= BLOCK {
            Budget::current().check(0, 0)?;
            self.hand_over();
        }
        Ok(())
    }

    fn hand_over(&mut self) {
        self.sink.commit(self.ticket, &self.bytes, "", None);
        self.bytes.clear();
        self.spilled = Some(self.unclosed.clone());
    }

    /// Takes a failed answer back, and returns true. If its beginning has been
    /// handed over, this closes the brackets of that instead.
    ///
    /// After Ctrl-C, an answer that can be taken back is none, and the run ends.
    pub(crate) fn retract(&mut self, fault: &Fault) -> bool {
        self.unclosed.clear();
        let Some(unclosed) = &self.spilled else {
            if fault.error.kind() == ErrorKind::Cancelled {
                self.sink.interrupt(self.ticket, &format!(": {}", fault.error));
            }
            self.bytes.clear();
            return true;
        };
        self.bytes.clear();
        self.bytes.extend(unclosed.iter().rev());
        false
    }

    /// Shows a message on standard error, after the earlier answers.
    pub(crate) fn warn(&self, message: &str) {
        self.sink.commit(self.ticket, &[], message, None);
    }

    /// Ends an answer.
    pub(crate) fn end(&mut self, outcome: &Outcome) {
        let message = if let Outcome::Failed(cause) = outcome { cause } else { "" };
        self.sink.commit(self.ticket, &self.bytes, message, Some(outcome));
        self.bytes.clear();
        self.spilled = None;
        if self.sink.is_interrupted() {
            self.sink.interrupt(self.ticket, "");
        }
    }
}

/// A thread that panics never gives up its place, and the others would wait for it for ever.
impl Drop for Out<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            self.sink.abandon();
        }
    }
}

/// Runs a part of a request under its budget. A limit or a panic anywhere in it is its fault.
pub(crate) fn within(
    budget: &Budget,
    work: &mut dyn FnMut() -> Result<(), Fault>,
) -> Result<(), Fault> {
    budget.run(|| Ok(work()))?
}
