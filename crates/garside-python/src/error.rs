//! The library's errors as Python exceptions.

use garside::notation::{Hint, ParseError};
use garside::{Error, ErrorKind, Progress};
use pyo3::prelude::*;

use crate::python_item;

pyo3::import_exception!(garside, InputError);
pyo3::import_exception!(garside, GroupMismatchError);
pyo3::import_exception!(garside, LimitError);
pyo3::import_exception!(garside, InternalError);

/// Turns the error of a result into a Python exception.
pub(crate) trait OrRaise<T> {
    fn or_raise(self) -> PyResult<T>;
}

impl<T, E: Into<Error>> OrRaise<T> for Result<T, E> {
    fn or_raise(self) -> PyResult<T> {
        self.map_err(|error| exception(&error.into()))
    }
}

/// A parser's error, with the keyword that settles a text of two readings.
pub(crate) fn with_hint(error: ParseError) -> Error {
    let keywords = match error.hint() {
        Some(Hint::Origin) => "origin=0 or origin=1",
        Some(Hint::InverseCase) => "inverse_case='upper' or inverse_case='lower'",
        _ => return error.into(),
    };
    Error::input(format!("{error}; choose with {keywords} in Group.parse"))
}

/// `None` if the work met a fixed limit on size, as opposed to the limits of the call.
pub(crate) fn unless_too_large<T>(result: garside::Result<T>) -> garside::Result<Option<T>> {
    match result {
        Err(error) if error.kind() == ErrorKind::Limit && error.progress().is_none() => Ok(None),
        result => result.map(Some),
    }
}

fn exception(error: &Error) -> PyErr {
    let message = error.to_string();
    match (error.kind(), error.progress()) {
        (ErrorKind::Input, _) => InputError::new_err(message),
        (ErrorKind::Internal, _) => InternalError::new_err(message),
        (_, None) => LimitError::new_err(message),
        (_, Some(reached)) => Python::attach(|py| match progress(py, reached) {
            Ok(reached) => LimitError::new_err((message, reached.unbind())),
            Err(error) => error,
        }),
    }
}

pub(crate) fn progress<'py>(py: Python<'py>, reached: &Progress) -> PyResult<Bound<'py, PyAny>> {
    let fields = (reached.vertices, reached.memory, reached.elapsed.as_secs_f64());
    python_item!(py, "garside", "Progress")?.call1(fields)
}
