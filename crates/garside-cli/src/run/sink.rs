//! Standard output and error: answers in order, progress, Ctrl-C and closed pipes.

use std::collections::VecDeque;
use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use garside::Progress;

use super::interrupt;

/// Bytes that are worth a system call.
pub(super) const BLOCK: usize = 1 << 16;
/// Bytes of answers that may wait for an earlier one, before their threads wait too.
const MOST_PARKED: usize = 8 << 20;
/// How long an answer may sit in the buffer while others are computed.
const PATIENCE: Duration = Duration::from_millis(50);
/// How long a request runs before its progress is shown.
const LONG: Duration = Duration::from_millis(500);

/// The output of a run. Each job has a ticket, and only the earliest open one is written.
pub(crate) struct Sink {
    state: Mutex<State>,
    turn: Condvar,
    interrupted: Arc<AtomicBool>,
    /// Whether Ctrl-C may end the process on the spot: nothing is unwritten, or it is the second.
    abrupt: Arc<AtomicBool>,
}

struct State {
    output: Box<dyn Write + Send>,
    buffer: Vec<u8>,
    flushed: Instant,
    head: u64,
    /// What waits for each open ticket, from the earliest.
    parked: VecDeque<Parked>,
    parked_bytes: usize,
    waiters: usize,
    awaiting_input: bool,
    /// The width of the line of progress on standard error, or 0.
    shown: usize,
    interrupted: Arc<AtomicBool>,
    tally: Tally,
}

/// How a run went.
#[derive(Default)]
pub(crate) struct Tally {
    pub(crate) answers: u64,
    pub(crate) failures: u64,
    /// The ticket and the cause of the first failure that standard error has not shown.
    pub(crate) unseen: Option<(u64, String)>,
}

/// How a request went.
pub(crate) enum Outcome {
    Answered,
    /// It failed, and its answer holds this cause.
    FailedInAnswer(String),
    /// It failed, and standard error is to show this cause.
    Failed(String),
}

#[derive(Default)]
struct Parked {
    /// Pieces of output, each followed by a message for standard error.
    pieces: Vec<(Vec<u8>, String)>,
    closed: bool,
}

/// The memory that a parked piece takes, with its bookkeeping.
fn weight(bytes: &[u8], message: &str) -> usize {
    bytes.len() + message.len() + 128
}

impl Sink {
    pub(crate) fn new(output: Box<dyn Write + Send>) -> Self {
        let interrupted = Arc::default();
        let state = State {
            output,
            buffer: Vec::new(),
            flushed: Instant::now(),
            head: 0,
            parked: VecDeque::new(),
            parked_bytes: 0,
            waiters: 0,
            awaiting_input: false,
            shown: 0,
            interrupted: Arc::clone(&interrupted),
            tally: Tally::default(),
        };
        Self { state: Mutex::new(state), turn: Condvar::new(), interrupted, abrupt: Arc::default() }
    }

    /// Makes Ctrl-C set the returned flag, and end the run after the last whole answer.
    pub(crate) fn catch_interrupts(&self) -> io::Result<Arc<AtomicBool>> {
        interrupt::catch(&self.interrupted, &self.abrupt)?;
        Ok(self.interrupted.clone())
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Waits until `ticket` is the earliest, or `may_park` holds.
    fn await_turn(&self, ticket: u64, may_park: fn(&State) -> bool) -> MutexGuard<'_, State> {
        let mut state = self.lock();
        while state.head != ticket && !may_park(&state) {
            state.waiters += 1;
            state = self.turn.wait(state).unwrap_or_else(PoisonError::into_inner);
            state.waiters -= 1;
        }
        state
    }

    /// Holds no answer back while `read` waits for a client, who may be waiting for it.
    pub(crate) fn while_waiting<T>(&self, read: impl FnOnce() -> T) -> T {
        let mut state = self.lock();
        state.awaiting_input = true;
        self.settle(&mut state);
        drop(state);
        let result = read();
        self.lock().awaiting_input = false;
        self.abrupt.store(self.interrupted.load(SeqCst), SeqCst);
        result
    }

    fn settle(&self, state: &mut State) {
        if state.awaiting_input {
            state.flush();
            if state.parked.is_empty() {
                self.abrupt.store(true, SeqCst);
                if self.interrupted.load(SeqCst) {
                    state.interrupt("");
                }
            }
        }
    }

    /// A request takes long: writes the answers before it, and shows how far it is.
    pub(crate) fn report(&self, progress: &Progress, visible: bool) {
        let mut state = self.lock();
        state.flush();
        if visible && progress.elapsed >= LONG {
            let line = format!("working: {progress}");
            let width = state.shown.max(line.len());
            let _ = io::stderr().write_all(format!("\r{line:width$}").as_bytes());
            state.shown = width;
        }
    }

    /// Writes all that is left.
    pub(crate) fn finish(&self) -> Tally {
        let mut state = self.lock();
        state.hide_progress();
        state.flush();
        if self.is_interrupted() {
            state.interrupt("");
        }
        std::mem::take(&mut state.tally)
    }

    pub(super) fn is_interrupted(&self) -> bool {
        self.interrupted.load(SeqCst)
    }

    /// Takes the next place in the order.
    pub(super) fn open(&self) -> u64 {
        let mut state = self.lock();
        state.parked.push_back(Parked::default());
        state.head + state.parked.len() as u64 - 1
    }

    /// Gives up a place, and writes what was waiting for it.
    pub(super) fn close(&self, ticket: u64) {
        let mut state = self.lock();
        state.waiting(ticket).closed = true;
        while let Some(Parked { pieces, closed }) = state.parked.front_mut().map(std::mem::take) {
            for (bytes, message) in pieces {
                state.parked_bytes -= weight(&bytes, &message);
                state.write(&bytes, &message);
            }
            if !closed {
                break;
            }
            state.parked.pop_front();
            state.head += 1;
        }
        if state.waiters > 0 {
            self.turn.notify_all();
        }
        self.settle(&mut state);
    }

    /// Whether all earlier tickets are closed. With `wait`, this waits until they are.
    pub(super) fn is_first(&self, ticket: u64, wait: bool) -> bool {
        self.await_turn(ticket, if wait { |_| false } else { |_| true }).head == ticket
    }

    /// Writes bytes and a message for standard error, or parks them until it is their turn.
    /// With an outcome, they end an answer.
    pub(super) fn commit(&self, ticket: u64, bytes: &[u8], message: &str, end: Option<&Outcome>) {
        let mut state = self.await_turn(ticket, |state| state.parked_bytes < MOST_PARKED);
        if let Some(outcome) = end {
            state.tally.count(ticket, outcome);
        }
        if state.head == ticket {
            state.write(bytes, message);
            self.settle(&mut state);
        } else {
            state.parked_bytes += weight(bytes, message);
            state.waiting(ticket).pieces.push((bytes.to_vec(), message.to_owned()));
        }
    }

    /// Ends the run once the answers before this ticket are written.
    pub(super) fn interrupt(&self, ticket: u64, detail: &str) -> ! {
        self.await_turn(ticket, |_| false).interrupt(detail)
    }

    /// Ends the run after a panic outside any request.
    pub(super) fn abandon(&self) -> ! {
        self.lock().flush();
        std::process::exit(101)
    }
}

impl Tally {
    fn count(&mut self, ticket: u64, outcome: &Outcome) {
        self.answers += 1;
        self.failures += u64::from(!matches!(outcome, Outcome::Answered));
        if let Outcome::FailedInAnswer(cause) = outcome
            && self.unseen.as_ref().is_none_or(|(first, _)| ticket < *first)
        {
            self.unseen = Some((ticket, cause.clone()));
        }
    }
}

impl State {
    fn waiting(&mut self, ticket: u64) -> &mut Parked {
        &mut self.parked[(ticket - self.head) as usize]
    }

    fn write(&mut self, bytes: &[u8], message: &str) {
        self.buffer.extend_from_slice(bytes);
        if !message.is_empty() {
            self.flush();
            self.hide_progress();
            crate::complain(message);
        } else if self.buffer.len() >= BLOCK || self.flushed.elapsed() >= PATIENCE {
            self.flush();
        }
    }

    fn flush(&mut self) {
        if self.buffer.is_empty() {
            return;
        }
        self.hide_progress();
        match self.output.write_all(&self.buffer).and_then(|()| self.output.flush()) {
            Ok(()) => {}
            // Ctrl-C has reached the whole pipeline.
            Err(_) if self.interrupted.load(SeqCst) => interrupt::die(),
            // The reader has all that it wants.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {
                std::process::exit(i32::from(self.tally.failures > 0))
            }
            Err(error) => {
                crate::complain(&format!("cannot write the answers: {error}"));
                std::process::exit(crate::UNUSABLE.into())
            }
        }
        self.buffer.clear();
        self.flushed = Instant::now();
    }

    fn hide_progress(&mut self) {
        let width = std::mem::take(&mut self.shown);
        if width > 0 {
            let _ = io::stderr().write_all(format!("\r{:width$}\r", "").as_bytes());
        }
    }

    fn interrupt(&mut self, detail: &str) -> ! {
        self.write(&[], &format!("interrupted{detail}"));
        interrupt::die()
    }
}
