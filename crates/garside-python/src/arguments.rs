//! Python values as integers, names and sequences.

use std::str::FromStr;

use garside::MAX_WORD_LENGTH;
use pyo3::exceptions::{PyOverflowError, PyTypeError};
use pyo3::prelude::*;
use pyo3::types::{PyList, PyTuple};

use crate::call::Call;
use crate::error::{InputError, LimitError, OrRaise};
use crate::python_item;

/// Any object with `__index__`, such as an integer of SageMath or NumPy.
pub(crate) fn integer<T: TryFrom<i128>>(value: &Bound<'_, PyAny>, what: &str) -> PyResult<T> {
    let out_of_range = || InputError::new_err(format!("{what} is out of range"));
    let wide = match value.extract::<i64>() {
        Ok(number) => i128::from(number),
        Err(error) if error.is_instance_of::<PyOverflowError>(value.py()) => {
            value.extract::<u64>().map_err(|_| out_of_range())?.into()
        }
        Err(error) if error.is_instance_of::<PyTypeError>(value.py()) => {
            return Err(wrong_type(value, &format!("{what} must be an integer")));
        }
        Err(error) => return Err(error),
    };
    T::try_from(wide).map_err(|_| InputError::new_err(format!("{what} cannot be {wide}")))
}

/// A choice such as a side or a kind of summit set, by the name it has on the command line.
pub(crate) fn named<T: FromStr<Err = garside::Error>>(name: &str) -> PyResult<T> {
    name.parse().or_raise()
}

fn wrong_type(value: &Bound<'_, PyAny>, expected: &str) -> PyErr {
    match value.get_type().name() {
        Ok(name) => PyTypeError::new_err(format!("{expected}, not {name}")),
        Err(error) => error,
    }
}

/// Whether this is a plain list or tuple, which needs no closer look.
pub(crate) fn is_plain(value: &Bound<'_, PyAny>) -> bool {
    value.is_exact_instance_of::<PyList>() || value.is_exact_instance_of::<PyTuple>()
}

/// The items of an iterable that stands for the list of its items, as a set or a matrix does not.
pub(crate) fn sequence<'py, T>(
    call: &Call<'_>,
    value: &Bound<'py, PyAny>,
    expected: &str,
    mut read: impl FnMut(&Bound<'py, PyAny>) -> PyResult<T>,
) -> PyResult<Vec<T>> {
    if let Ok(list) = value.cast_exact::<PyList>() {
        return call.collect(list.iter().map(|item| read(&item)));
    }
    if let Ok(tuple) = value.cast_exact::<PyTuple>() {
        return call.collect(tuple.iter().map(|item| read(&item)));
    }
    let fit = python_item!(call.py, "garside._foreign", "is_sequence")?.call1((value,))?;
    let items = match value.try_iter() {
        Ok(items) if fit.is_truthy()? => items,
        Err(error) if !error.is_instance_of::<PyTypeError>(call.py) => return Err(error),
        _ => return Err(wrong_type(value, expected)),
    };
    call.collect(items.enumerate().map(|(index, item)| match index {
        MAX_WORD_LENGTH => Err(LimitError::new_err(format!("more than {index} items"))),
        _ => read(&item?),
    }))
}

/// A sequence of letters. All raw letters come through here, so each has an inverse.
pub(crate) fn letters(
    call: &Call<'_>,
    value: &Bound<'_, PyAny>,
    expected: &str,
) -> PyResult<Vec<i32>> {
    sequence(call, value, expected, |item| match integer(item, "a letter")? {
        0 => Err(InputError::new_err("a letter cannot be 0: generators count from 1")),
        i32::MIN => Err(InputError::new_err("a letter is out of range")),
        letter => Ok(letter),
    })
}

/// The images of 1, 2, … under one of SageMath's permutations, or `None` for any other object.
pub(crate) fn permutation(value: &Bound<'_, PyAny>) -> PyResult<Option<Vec<u32>>> {
    if is_plain(value) {
        return Ok(None);
    }
    python_item!(value.py(), "garside._foreign", "permutation")?.call1((value,))?.extract()
}
