//! Limits, cancellation and progress reports.

mod limits;
mod scope;

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

pub use self::limits::Limits;
pub(crate) use self::scope::{reserve, spend, stop};
use crate::error::Overrun;
use crate::{Error, Result};

/// Often enough for a smooth display, and for Ctrl-C to feel prompt where a callback polls it.
const REPORT_MILLIS: u64 = 50;

/// What a computation may spend: [`Limits`] with a running clock. Every search takes one.
///
/// The limits on vertices and memory hold for each search; the clock runs from the moment the
/// budget is made. The default allows [`Budget::DEFAULT_MAX_MEMORY`] and limits nothing else.
///
/// ```
/// use garside_core::{Budget, ErrorKind};
///
/// let budget = Budget::default().with_max_vertices(1000);
/// assert!(budget.check(1000, 0).is_ok());
/// assert_eq!(budget.check(1001, 0).unwrap_err().kind(), ErrorKind::Limit);
/// ```
#[derive(Clone)]
pub struct Budget {
    max_vertices: u64,
    max_memory: u64,
    clock: Arc<Clock>,
}

/// What the clones of a budget share.
struct Clock {
    limits: Limits,
    start: Instant,
    /// The budget of the run within which this one was made.
    outer: Option<Budget>,
    /// The most that any search has reached.
    vertices: AtomicU64,
    memory: AtomicU64,
    reported_millis: AtomicU64,
}

/// How far a computation has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The most vertices that one of its searches has found.
    pub vertices: u64,
    /// The most bytes that one of them has held.
    pub memory: u64,
    /// The time since the budget was made.
    pub elapsed: Duration,
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mebibytes, seconds) = (self.memory as f64 / 1048576.0, self.elapsed.as_secs_f64());
        if self.vertices > 0 {
            write!(f, "{} vertices and ", self.vertices)?;
        }
        write!(f, "{mebibytes:.1} MiB in {seconds:.2} s")
    }
}

impl Default for Budget {
    fn default() -> Self {
        Self::new(Limits::default(), None)
    }
}

impl Budget {
    /// The default limit on a search's memory, in bytes: 2 GiB.
    pub const DEFAULT_MAX_MEMORY: u64 = 2 << 30;

    fn new(limits: Limits, outer: Option<Self>) -> Self {
        Self::started(Instant::now(), limits, outer)
    }

    fn started(start: Instant, limits: Limits, outer: Option<Self>) -> Self {
        let mut max_vertices = limits.max_vertices.unwrap_or(u64::MAX);
        let mut max_memory = limits.max_memory.unwrap_or(Self::DEFAULT_MAX_MEMORY);
        if let Some(outer) = &outer {
            max_vertices = max_vertices.min(outer.max_vertices);
            max_memory = limits.max_memory.unwrap_or(u64::MAX).min(outer.max_memory);
        }
        let [vertices, memory, reported_millis] = [0; 3].map(AtomicU64::new);
        let clock = Clock { limits, start, outer, vertices, memory, reported_millis };
        Self { max_vertices, max_memory, clock: Arc::new(clock) }
    }

    fn limits(&self) -> &Limits {
        &self.clock.limits
    }

    /// The same clock with other limits.
    fn changed(self, change: impl FnOnce(Limits) -> Limits) -> Self {
        let limits = self.limits().clone().with_max_vertices(self.max_vertices);
        Self::started(self.clock.start, change(limits), self.clock.outer.clone())
    }

    /// Stops a search that finds more than this many vertices.
    #[must_use]
    pub fn with_max_vertices(self, vertices: u64) -> Self {
        self.changed(|limits| limits.with_max_vertices(vertices))
    }

    /// Stops a search that holds more than this many bytes.
    #[must_use]
    pub fn with_max_memory(self, bytes: u64) -> Self {
        self.changed(|limits| limits.with_max_memory(bytes))
    }

    /// Stops all searches this long after the budget was made.
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        self.changed(|limits| limits.with_timeout(timeout))
    }

    /// Stops all searches once `flag` is set, from any thread.
    #[must_use]
    pub fn with_cancellation(self, flag: Arc<AtomicBool>) -> Self {
        self.changed(|limits| limits.with_cancellation(flag))
    }

    /// Calls `callback` from a searching thread, about twenty times a second.
    #[must_use]
    pub fn with_progress(self, callback: impl Fn(&Progress) + Send + Sync + 'static) -> Self {
        self.changed(|limits| limits.with_progress(callback))
    }

    /// The limit on vertices.
    pub fn max_vertices(&self) -> u64 {
        self.max_vertices
    }

    /// Does `work` with this budget running on the thread. It then also holds for the operations
    /// that take no budget, such as products and normal forms.
    ///
    /// Those are stopped by unwinding to here, so `work` should hold no lock across them. In a
    /// program built with `panic = "abort"` they run to their end.
    ///
    /// # Errors
    /// Those of `work`; a limit that it meets; and [`Internal`](crate::ErrorKind::Internal) if it
    /// panics.
    pub fn run<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let (mut work, mut result) = (Some(work), None);
        scope::run(self, &mut || result = work.take().map(|work| work()))?;
        result.expect("the work has run")
    }

    /// The budget of the innermost [`run`](Self::run) on this thread, or else the default.
    pub fn current() -> Self {
        scope::running().unwrap_or_default()
    }

    /// Waits for a thread pool with no budget running. A waiting thread may take up the tasks of
    /// other computations, which must not come under this one's limits.
    #[doc(hidden)]
    pub fn suspended<T>(wait: impl FnOnce() -> T) -> T {
        let _running = scope::Replaced::by(None);
        wait()
    }

    /// Runs a shortcut that may visit at most `vertices`, and gives `None` if it needs more.
    ///
    /// # Errors
    /// Any other error of the shortcut, such as a limit on memory or time.
    pub fn attempt<T>(
        &self,
        vertices: u64,
        shortcut: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<Option<T>> {
        match shortcut(&Self { max_vertices: vertices.min(self.max_vertices), ..self.clone() }) {
            Err(error) if error.is_out_of_vertices() => Ok(None),
            result => result.map(Some),
        }
    }

    /// Tells the budget that a search has found `vertices` and holds `memory` bytes.
    ///
    /// # Errors
    /// If the search must stop. The error says why, and how far the work came.
    pub fn check(&self, vertices: u64, memory: u64) -> Result<()> {
        self.clock.record(vertices, memory);
        let overrun = if vertices > self.max_vertices {
            Some(Overrun::Vertices(self.max_vertices))
        } else if memory > self.max_memory {
            Some(Overrun::Memory(self.max_memory))
        } else {
            self.clock.overrun()
        };
        overrun.map_or(Ok(()), |overrun| Err(Error::stopped(overrun, self.clock.progress())))
    }
}

impl Clock {
    fn outer(&self) -> Option<&Self> {
        self.outer.as_ref().map(|outer| &*outer.clock)
    }

    fn record(&self, vertices: u64, memory: u64) {
        for (most, now) in [(&self.vertices, vertices), (&self.memory, memory)] {
            // Reading first keeps threads from passing the cache line back and forth.
            if most.load(Relaxed) < now {
                most.fetch_max(now, Relaxed);
            }
        }
        if let Some(outer) = self.outer() {
            outer.record(vertices, memory);
        }
    }

    /// That of the outermost run, which has seen all the work.
    fn progress(&self) -> Progress {
        self.outer().map_or_else(|| self.own_progress(), Self::progress)
    }

    fn own_progress(&self) -> Progress {
        let (vertices, memory) = (self.vertices.load(Relaxed), self.memory.load(Relaxed));
        Progress { vertices, memory, elapsed: self.start.elapsed() }
    }

    /// Reports progress if it is due, and says whether time is up or the work is cancelled.
    fn overrun(&self) -> Option<Overrun> {
        let Limits { timeout, cancellation, progress, .. } = &self.limits;
        if timeout.is_some() || progress.is_some() {
            let now = self.own_progress();
            if let Some(timeout) = timeout.filter(|&timeout| now.elapsed >= timeout) {
                return Some(Overrun::Time(timeout));
            }
            let millis = now.elapsed.as_millis() as u64;
            if let Some(report) = progress
                && millis >= self.reported_millis.load(Relaxed) + REPORT_MILLIS
            {
                self.reported_millis.store(millis, Relaxed);
                Budget::suspended(|| report(&now));
            }
        }
        if cancellation.as_ref().is_some_and(|flag| flag.load(Relaxed)) {
            return Some(Overrun::Cancelled);
        }
        self.outer()?.overrun()
    }
}

impl fmt::Debug for Budget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Budget")
            .field("max_vertices", &self.max_vertices)
            .field("max_memory", &self.max_memory)
            .field("timeout", &self.limits().timeout)
            .finish_non_exhaustive()
    }
}
