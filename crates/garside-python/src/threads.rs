//! The thread pools of searches. None outlives its call, and rayon's global pool is never used,
//! because a forked process would inherit a pool without its threads.

use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;
use rayon::{ThreadPoolBuildError, ThreadPoolBuilder};

const STACK_SIZE: usize = 8 << 20;

type Task = Box<dyn FnOnce() + Send>;

/// Does `task` in a pool whose only worker is this thread, so that no thread is started.
///
/// `use_current_thread` would do the same for good, and never free the pool.
pub(crate) fn run_here(task: Task) -> PyResult<()> {
    let mut worker = None;
    let builder = ThreadPoolBuilder::new().num_threads(1).spawn_handler(|thread| {
        worker = Some(thread);
        Ok(())
    });
    // The pool is dropped at once, so its worker returns when the task is done.
    builder.build().map_err(refused)?.spawn(task);
    if let Some(worker) = worker {
        worker.run();
    }
    Ok(())
}

/// Starts `task` in a new pool. With 0 `threads`, rayon chooses their number.
pub(crate) fn start(threads: usize, task: Task) -> PyResult<()> {
    // Without a handler, a panic would abort the interpreter.
    let builder = ThreadPoolBuilder::new().num_threads(threads).panic_handler(drop);
    builder.stack_size(STACK_SIZE).build().map_err(refused)?.spawn(task);
    Ok(())
}

fn refused(error: ThreadPoolBuildError) -> PyErr {
    PyOSError::new_err(format!("cannot start a thread: {error}"))
}
