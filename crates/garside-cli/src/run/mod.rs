//! Answers a stream of requests in parallel, in order, and in bounded memory.

mod groups;
mod interrupt;
mod out;
mod sink;

use std::io;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use garside::{Kernel, Limits};

pub(crate) use groups::Groups;
pub(crate) use out::{Out, within};
pub(crate) use sink::{Outcome, Sink, Tally};

/// A worker takes several requests at a time only while they take less than this together.
const QUICK: Duration = Duration::from_micros(300);
const MOST_AT_A_TIME: usize = 32;
/// Room for the recursion of the parser and the algorithms, as on a main thread.
const STACK: usize = 8 << 20;

/// Where requests come from.
pub(crate) trait Source: Send {
    /// A request. It is overwritten by the next, so that its buffers are reused.
    type Item: Default;

    /// Whether [`read`](Self::read) would return without waiting.
    fn is_ready(&mut self) -> bool;

    /// Reads one line. Returns whether it held a request, or `None` at the end.
    fn read(&mut self, item: &mut Self::Item) -> io::Result<Option<bool>>;
}

/// What holds for all requests of a run.
pub(crate) struct Session {
    pub(crate) sink: Arc<Sink>,
    pub(crate) kernel: Kernel,
    pub(crate) limits: Limits,
    pub(crate) threads: usize,
    /// The most bytes on one line of input.
    pub(crate) longest_line: usize,
}

impl Session {
    pub(crate) fn groups(&self) -> Groups {
        Groups::new(self.kernel, self.limits.clone())
    }

    /// Writes the output of a run that has one request.
    pub(crate) fn once(&self, write: &mut dyn FnMut(&mut Out<'_>)) {
        let mut out = Out::new(&self.sink);
        out.open();
        write(&mut out);
        out.close();
    }

    /// Answers all requests. Each thread has its own `State`.
    pub(crate) fn serve<S: Source, State>(
        &self,
        source: S,
        start: impl Fn() -> State + Sync,
        answer: impl Fn(&mut State, &S::Item, &mut Out<'_>) + Sync,
    ) -> io::Result<()> {
        let (source, ended) = (Mutex::new((source, Ok(()))), AtomicBool::new(false));
        self.on_each_thread(&|| {
            let (mut state, mut out) = (start(), Out::new(&self.sink));
            let mut items: Vec<S::Item> = (0..MOST_AT_A_TIME).map(|_| S::Item::default()).collect();
            let mut wanted = 1;
            while !ended.load(Relaxed) {
                let mut guard = source.lock().expect("reading does not panic");
                let (source, result) = &mut *guard;
                let mut count = 0;
                while count < wanted && !ended.load(Relaxed) {
                    let item = &mut items[count];
                    let read = match source.is_ready() {
                        true => source.read(item),
                        false if count > 0 => break,
                        false => self.sink.while_waiting(|| source.read(item)),
                    };
                    match read {
                        Ok(Some(found)) => count += usize::from(found),
                        end => {
                            *result = end.map(drop);
                            ended.store(true, Relaxed);
                        }
                    }
                }
                out.open();
                drop(guard);
                let began = Instant::now();
                for item in &items[..count] {
                    answer(&mut state, item, &mut out);
                }
                out.close();
                wanted = if began.elapsed() < QUICK { MOST_AT_A_TIME.min(2 * wanted) } else { 1 };
            }
        });
        source.into_inner().expect("reading does not panic").1
    }

    fn on_each_thread(&self, work: &(dyn Fn() + Sync)) {
        // These threads only wait while a search of theirs runs on rayon's pool. If the system
        // refuses one, the others do its share.
        std::thread::scope(|scope| {
            for _ in 1..self.threads {
                let _ = std::thread::Builder::new().stack_size(STACK).spawn_scoped(scope, work);
            }
            work();
        });
    }
}
