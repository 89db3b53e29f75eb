//! The one place that knows of threads. Without the `rayon` feature all runs on the caller's.
//!
//! Each task runs under its budget, and a thread that waits runs under none.

use garside_core::{Budget, Result};
#[cfg(feature = "rayon")]
use rayon::prelude::*;

/// Whether there is more than one thread to share work with.
pub(crate) fn has_threads() -> bool {
    #[cfg(feature = "rayon")]
    return rayon::current_num_threads() > 1;
    #[cfg(not(feature = "rayon"))]
    false
}

/// Does `task` for each index below `count`, and stops soon after the first error.
///
/// # Errors
/// That of a task.
pub fn for_each(
    count: usize,
    budget: &Budget,
    task: &(dyn Fn(usize) -> Result<()> + Sync),
) -> Result<()> {
    #[cfg(feature = "rayon")]
    if count > 1 {
        let indices = (0..count).into_par_iter().with_max_len(1);
        return Budget::suspended(|| indices.try_for_each(|index| budget.run(|| task(index))));
    }
    budget.run(|| (0..count).try_for_each(task))
}

type Job<'a> = &'a mut (dyn FnMut() -> Result<()> + Send);

/// Does two jobs, side by side if a thread is free.
pub(crate) fn join(budget: &Budget, first: Job<'_>, second: Job<'_>) -> (Result<()>, Result<()>) {
    #[cfg(feature = "rayon")]
    return Budget::suspended(|| rayon::join(|| budget.run(first), || budget.run(second)));
    #[cfg(not(feature = "rayon"))]
    (budget.run(first), budget.run(second))
}

/// Moves a loop of parallel rounds into the pool, so that no round waits for a wake-up.
pub(crate) fn in_pool(job: Job<'_>) -> Result<()> {
    #[cfg(feature = "rayon")]
    return Budget::suspended(|| rayon::scope(|_| job()));
    #[cfg(not(feature = "rayon"))]
    job()
}
