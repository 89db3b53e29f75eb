//! Maps a list on all threads.

use std::sync::OnceLock;

use garside_conj::parallel::for_each;
use garside_core::{Budget, Result};

/// Enough tasks to keep the threads evenly busy, and few enough for their start to cost nothing.
const TASKS: usize = 1024;

/// Only indices pass to the threads, so that their code is compiled once for all structures.
pub fn map<T: Sync, U: Send + Sync>(
    items: &[T],
    budget: &Budget,
    work: impl Fn(&T) -> Result<U> + Sync,
) -> Result<Vec<U>> {
    let slots: Vec<_> = items.iter().map(|_| OnceLock::new()).collect();
    let portion = items.len().div_ceil(TASKS).max(1);
    for_each(items.len().div_ceil(portion), budget, &|task| {
        for index in task * portion..items.len().min((task + 1) * portion) {
            let _ = slots[index].set(work(&items[index])?);
        }
        Ok(())
    })?;
    Ok(slots.into_iter().filter_map(OnceLock::into_inner).collect())
}
