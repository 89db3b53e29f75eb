//! One call from Python: its limits, its clock, and where its work runs.
//!
//! Most calls are over in microseconds, so all work first has a short trial that costs next to
//! nothing to set up. If that is not enough, it starts again in a way that Ctrl-C can stop. Only
//! Python's main thread sees signals, so the calling thread looks for them: between the steps of
//! arithmetic, or while it waits for the threads of a search.

use std::any::Any;
use std::cell::OnceCell;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use garside::{Budget, Progress, Result};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::error::{self, InternalError, OrRaise};
use crate::limits::{Keywords, Limits};
use crate::threads;

/// The trial of arithmetic holds the GIL, so it must end long before Python would switch threads.
const ARITHMETIC_TRIAL: Duration = Duration::from_micros(200);
/// Arithmetic on more letters than this would not end within its trial.
const TRIAL_LETTERS: usize = 1 << 14;
/// The trial of a search, which is some ten times what it takes to start threads.
const SEARCH_TRIAL: Duration = Duration::from_millis(1);
const SIGNAL_INTERVAL: Duration = Duration::from_millis(20);
/// The Python objects that are read or made between two looks at signals and the clock.
const BLOCK: usize = 1 << 13;

type Answer = Box<dyn Any + Send>;
type Search = Arc<dyn Fn() -> Result<Answer> + Send + Sync>;

pub(crate) struct Call<'py> {
    pub(crate) py: Python<'py>,
    limits: Limits,
    /// Without keywords, it is only made if a trial was not enough.
    watch: OnceCell<Arc<Watch>>,
}

/// What the calling thread shares with the work.
struct Watch {
    budget: Budget,
    cancelled: Arc<AtomicBool>,
    /// The latest progress, until it is passed on.
    report: Arc<Mutex<Option<Progress>>>,
    callback: Option<Py<PyAny>>,
    /// The exception for which arithmetic was cancelled.
    raised: Mutex<Option<PyErr>>,
}

fn replace<T>(slot: &Mutex<Option<T>>, value: Option<T>) -> Option<T> {
    std::mem::replace(&mut slot.lock().unwrap_or_else(PoisonError::into_inner), value)
}

impl Watch {
    fn new(py: Python<'_>, limits: &Limits) -> Self {
        let cancelled = Arc::new(AtomicBool::new(false));
        let report = Arc::new(Mutex::new(None));
        let mut all = limits.space.clone().with_cancellation(cancelled.clone());
        if let Some(timeout) = limits.timeout {
            all = all.with_timeout(timeout);
        }
        if limits.progress.is_some() {
            let report = report.clone();
            all = all.with_progress(move |now| _ = replace(&report, Some(*now)));
        }
        let callback = limits.progress.as_ref().map(|callback| callback.clone_ref(py));
        Self { budget: all.budget(), cancelled, report, callback, raised: Mutex::new(None) }
    }

    /// Runs signal handlers and the progress callback. An exception from them cancels the work.
    fn attend(&self, py: Python<'_>) -> PyResult<()> {
        let attend = || {
            if let (Some(callback), Some(now)) = (&self.callback, replace(&self.report, None)) {
                callback.call1(py, (error::progress(py, &now)?,))?;
            }
            py.check_signals()
        };
        attend().inspect_err(|_| self.cancelled.store(true, Relaxed))
    }

    /// The same, and a look at the clock.
    fn check(&self, py: Python<'_>) -> PyResult<()> {
        self.attend(py)?;
        self.budget.check(0, 0).or_raise()
    }
}

/// Whether a trial of this length ended for lack of time.
fn ran_out<T>(result: &Result<T>, trial: Duration) -> bool {
    result.as_ref().is_err_and(|error| error.progress().is_some_and(|now| now.elapsed >= trial))
}

impl<'py> Call<'py> {
    /// A call whose clock starts now.
    pub(crate) fn new(py: Python<'py>, keywords: Option<&Keywords<'_>>) -> PyResult<Self> {
        let call = Self { py, limits: Limits::read(keywords)?, watch: OnceCell::new() };
        if call.limits.timeout.is_some() {
            call.watch();
        }
        Ok(call)
    }

    /// A call that takes no limits.
    pub(crate) fn plain(py: Python<'py>) -> Self {
        Self { py, limits: Limits::default(), watch: OnceCell::new() }
    }

    fn watch(&self) -> &Arc<Watch> {
        self.watch.get_or_init(|| Arc::new(Watch::new(self.py, &self.limits)))
    }

    fn trial(&self, length: Duration) -> PyResult<Budget> {
        if let Some(watch) = self.watch.get() {
            watch.budget.check(0, 0).or_raise()?;
        }
        Ok(self.limits.space.clone().with_timeout(length).budget())
    }

    /// Does arithmetic on about this many `letters`, on the calling thread.
    pub(crate) fn compute<T: Send>(
        &self,
        letters: usize,
        job: impl Fn() -> Result<T> + Sync,
    ) -> PyResult<T> {
        let mut found = None;
        self.compute_any(letters, &mut || job().map(|answer| found = Some(answer)))?;
        found.ok_or_else(lost)
    }

    fn compute_any(
        &self,
        letters: usize,
        job: &mut (dyn FnMut() -> Result<()> + Send),
    ) -> PyResult<()> {
        if letters <= TRIAL_LETTERS {
            let result = self.trial(ARITHMETIC_TRIAL)?.run(&mut *job);
            if !ran_out(&result, ARITHMETIC_TRIAL) {
                return result.or_raise();
            }
        }
        let watch = self.watch();
        let shared = watch.clone();
        let attentive = garside::Limits::default().with_progress(move |_| {
            if let Err(error) = Python::attach(|py| shared.attend(py)) {
                replace(&shared.raised, Some(error));
            }
        });
        let result = self.py.detach(|| watch.budget.run(|| attentive.run(job)));
        replace(&watch.raised, None).map_or_else(|| result.or_raise(), Err)
    }

    /// Does a search, which may use several threads.
    pub(crate) fn search<T: Send + 'static>(
        &self,
        job: impl Fn() -> Result<T> + Send + Sync + 'static,
    ) -> PyResult<T> {
        let answer = self.search_any(Arc::new(move || Ok(Box::new(job()?) as Answer)))?;
        answer.downcast().map(|answer| *answer).map_err(|_| lost())
    }

    fn search_any(&self, job: Search) -> PyResult<Answer> {
        let slot = Arc::new(Mutex::new(None));
        let (budget, attempt, filled) = (self.trial(SEARCH_TRIAL)?, job.clone(), slot.clone());
        let task = move || drop(replace(&filled, Some(budget.run(&*attempt))));
        self.py.detach(|| threads::run_here(Box::new(task)))?;
        let result = replace(&slot, None).ok_or_else(lost)?;
        if !ran_out(&result, SEARCH_TRIAL) {
            return result.or_raise();
        }

        let (sender, mut receiver) = mpsc::channel();
        let watch = self.watch();
        let budget = watch.budget.clone();
        let task = move || drop(sender.send(budget.run(&*job)));
        threads::start(self.limits.threads, Box::new(task))?;
        loop {
            let receiver = &mut receiver;
            match self.py.detach(move || receiver.recv_timeout(SIGNAL_INTERVAL)) {
                Ok(result) => return result.or_raise(),
                Err(RecvTimeoutError::Timeout) => watch.check(self.py)?,
                Err(RecvTimeoutError::Disconnected) => return Err(lost()),
            }
        }
    }

    /// Lets other threads, Ctrl-C and the timeout in, during long work under the GIL.
    pub(crate) fn pause(&self) -> PyResult<()> {
        self.py.detach(|| ());
        self.watch().check(self.py)
    }

    /// Collects items that are read or made under the GIL.
    pub(crate) fn collect<T>(
        &self,
        items: impl IntoIterator<Item = PyResult<T>>,
    ) -> PyResult<Vec<T>> {
        let items = items.into_iter();
        let mut all = Vec::with_capacity(items.size_hint().0.min(BLOCK));
        for item in items {
            all.push(item?);
            if all.len() % BLOCK == 0 {
                self.pause()?;
            }
        }
        Ok(all)
    }

    /// The same for items that each take work in proportion to a `length`, such as lists.
    pub(crate) fn collect_lists<T, U>(
        &self,
        lists: impl IntoIterator<Item = PyResult<T>>,
        length: impl Fn(&T) -> usize,
        mut convert: impl FnMut(T) -> PyResult<U>,
    ) -> PyResult<Vec<U>> {
        let mut since_pause = 0;
        self.collect(lists.into_iter().map(|list| {
            let list = list?;
            since_pause += length(&list);
            if since_pause >= BLOCK {
                since_pause = 0;
                self.pause()?;
            }
            convert(list)
        }))
    }

    /// A word as a tuple.
    pub(crate) fn word(&self, letters: &[i32]) -> PyResult<Bound<'py, PyTuple>> {
        if letters.len() < BLOCK {
            return PyTuple::new(self.py, letters);
        }
        let objects = self.collect(letters.iter().map(|letter| letter.into_py_any(self.py)))?;
        PyTuple::new(self.py, objects)
    }

    /// Words as a list of tuples.
    pub(crate) fn words(&self, words: &[Vec<i32>]) -> PyResult<Vec<Bound<'py, PyTuple>>> {
        self.collect_lists(words.iter().map(Ok), |word| word.len(), |word| self.word(word))
    }
}

fn lost() -> PyErr {
    InternalError::new_err("a fault in garside, please report it: a computation left no answer")
}
