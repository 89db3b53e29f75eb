//! The limits that a user sets, apart from any running clock.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use super::{Budget, Progress, scope};
use crate::Result;

type Callback = Arc<dyn Fn(&Progress) + Send + Sync>;

/// What each call may spend. Unlike a [`Budget`] it has no running clock: the timeout counts
/// from the start of each call. The default allows 2 GiB of memory and limits nothing else.
///
/// ```
/// use std::time::Duration;
///
/// use garside_core::{Braids, Element, ErrorKind, Limits};
///
/// let b3 = Braids::new(3)?;
/// let x = Element::from_word(&b3, &[1, -2])?;
/// let limits = Limits::default().with_timeout(Duration::ZERO);
/// let power = limits.run(|| x.pow(&b3, 1_000_000));
/// assert_eq!(power.unwrap_err().kind(), ErrorKind::Limit);
/// # Ok::<(), garside_core::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Limits {
    pub(super) max_vertices: Option<u64>,
    pub(super) max_memory: Option<u64>,
    pub(super) timeout: Option<Duration>,
    pub(super) cancellation: Option<Arc<AtomicBool>>,
    pub(super) progress: Option<Callback>,
}

impl Limits {
    /// Stops a search that finds more than this many vertices.
    #[must_use]
    pub fn with_max_vertices(self, vertices: u64) -> Self {
        Self { max_vertices: Some(vertices), ..self }
    }

    /// Stops a search, a normal form or a word that takes more than this many bytes.
    #[must_use]
    pub fn with_max_memory(self, bytes: u64) -> Self {
        Self { max_memory: Some(bytes), ..self }
    }

    /// Stops a call this long after it began.
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { timeout: Some(timeout), ..self }
    }

    /// Stops all calls once `flag` is set, from any thread.
    #[must_use]
    pub fn with_cancellation(self, flag: Arc<AtomicBool>) -> Self {
        Self { cancellation: Some(flag), ..self }
    }

    /// Calls `callback` from a working thread, about twenty times a second.
    #[must_use]
    pub fn with_progress(self, callback: impl Fn(&Progress) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Arc::new(callback)), ..self }
    }

    /// The limit on vertices, if there is one.
    pub fn max_vertices(&self) -> Option<u64> {
        self.max_vertices
    }

    /// A budget whose clock starts now. Within [`run`](Self::run), the limits and the clock of
    /// that run hold too.
    pub fn budget(&self) -> Budget {
        match scope::running() {
            // The same timeout from an earlier start ends first, so the run's budget will do.
            Some(outer) if outer.limits().same_as(self) => outer,
            outer => Budget::new(self.clone(), outer),
        }
    }

    /// Does `work` under one budget, so that several calls share a clock; see [`Budget::run`].
    ///
    /// # Errors
    /// Those of `work`, a limit that it meets, and a panic in it.
    pub fn run<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.budget().run(work)
    }

    fn same_as(&self, other: &Self) -> bool {
        let numbers = |limits: &Self| (limits.max_vertices, limits.max_memory, limits.timeout);
        let flag = |limits: &Self| limits.cancellation.as_ref().map(Arc::as_ptr);
        let callback = |limits: &Self| limits.progress.as_ref().map(|f| Arc::as_ptr(f).addr());
        numbers(self) == numbers(other)
            && flag(self) == flag(other)
            && callback(self) == callback(other)
    }
}

impl fmt::Debug for Limits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Limits")
            .field("max_vertices", &self.max_vertices)
            .field("max_memory", &self.max_memory)
            .field("timeout", &self.timeout)
            .finish_non_exhaustive()
    }
}
