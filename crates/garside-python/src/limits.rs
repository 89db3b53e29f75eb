//! The keywords that bound a call.

use std::time::Duration;

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::arguments::integer;
use crate::error::InputError;

const MAX_THREADS: usize = 1024;

/// The `**limits` of a method.
pub(crate) type Keywords<'py> = Bound<'py, PyDict>;

#[derive(Default)]
pub(crate) struct Limits {
    /// The limits on vertices and memory.
    pub(crate) space: garside::Limits,
    pub(crate) timeout: Option<Duration>,
    /// 0 leaves the choice to rayon.
    pub(crate) threads: usize,
    pub(crate) progress: Option<Py<PyAny>>,
}

impl Limits {
    pub(crate) fn read(keywords: Option<&Keywords<'_>>) -> PyResult<Self> {
        let mut limits = Self::default();
        for (name, value) in keywords.into_iter().flatten() {
            let name: &str = name.extract()?;
            match name {
                "max_vertices" | "max_memory" | "timeout" | "threads" | "progress"
                    if value.is_none() => {}
                "max_vertices" => {
                    limits.space = limits.space.with_max_vertices(integer(&value, name)?);
                }
                "max_memory" => limits.space = limits.space.with_max_memory(integer(&value, name)?),
                "timeout" => limits.timeout = Some(seconds(value.extract()?)?),
                "threads" => limits.threads = threads(integer(&value, name)?)?,
                "progress" if value.is_callable() => limits.progress = Some(value.unbind()),
                "progress" => return Err(PyTypeError::new_err("progress must be callable")),
                _ => {
                    return Err(PyTypeError::new_err(format!(
                        "unexpected keyword argument '{name}': the limits are max_vertices, \
                         max_memory, timeout, threads and progress"
                    )));
                }
            }
        }
        Ok(limits)
    }
}

fn seconds(timeout: f64) -> PyResult<Duration> {
    if timeout.is_nan() || timeout < 0.0 {
        return Err(InputError::new_err(format!("timeout must be 0 or more, not {timeout}")));
    }
    Ok(Duration::try_from_secs_f64(timeout).unwrap_or(Duration::MAX))
}

fn threads(count: usize) -> PyResult<usize> {
    if !(1..=MAX_THREADS).contains(&count) {
        let message = format!("threads must be from 1 to {MAX_THREADS}, not {count}");
        return Err(InputError::new_err(message));
    }
    Ok(count)
}
