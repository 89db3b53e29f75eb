//! The Garside structure of a group, and the divisors of a positive element.

use garside::{BigInt, Error};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::call::Call;
use crate::dynamics::big_integer;
use crate::element::Element;
use crate::error::OrRaise;
use crate::group::{Group, UNKNOWN_SIZE};
use crate::limits::Keywords;
use crate::{Object, python_item};

#[pymethods]
impl Group {
    /// The Description of the Garside structure.
    ///
    ///     >>> found = Group("complex:G24").describe()
    ///     >>> found.atoms, found.simples
    ///     (14, 30)
    #[pyo3(signature = (**limits))]
    fn describe<'py>(slf: &Bound<'py, Self>, limits: Option<&Keywords<'_>>) -> Object<'py> {
        let (py, group) = (slf.py(), &slf.get().inner);
        let (simples, found) = Call::new(py, limits)?.compute(UNKNOWN_SIZE, || {
            let found = group.describe()?;
            let simples = found.simples.parse::<BigInt>();
            Ok((simples.map_err(|_| Error::internal("a count is no number"))?, found))
        })?;
        python_item!(py, "garside", "Description")?.call1((
            found.generators,
            found.atoms,
            big_integer(py, &simples)?,
            Element::new(slf, found.delta),
            found.tau_order,
        ))
    }
}

/// Description.relations.
#[pyfunction]
#[pyo3(signature = (group, **limits))]
pub(crate) fn relations<'py>(
    group: &Bound<'py, Group>,
    limits: Option<&Keywords<'_>>,
) -> PyResult<Vec<Bound<'py, PyTuple>>> {
    let (call, group) = (Call::new(group.py(), limits)?, &group.get().inner);
    let relations = call.compute(UNKNOWN_SIZE, || group.describe()?.relations())?;
    let pair =
        |(a, b): (Vec<i32>, Vec<i32>)| PyTuple::new(call.py, [call.word(&a)?, call.word(&b)?]);
    call.collect(relations.into_iter().map(pair))
}

/// The prefixes or the suffixes of an element, each found when it is asked for.
#[pyclass(module = "garside._native")]
struct Divisors {
    of: Py<Element>,
    rest: Box<dyn Iterator<Item = garside::Element> + Send + Sync>,
    /// The letters handled since other threads last had their turn.
    work: usize,
}

#[pymethods]
impl Divisors {
    fn __iter__(slf: Bound<'_, Self>) -> Bound<'_, Self> {
        slf
    }

    /// `list()` never returns to the interpreter, so signals and other threads are let in here.
    fn __next__(slf: &Bound<'_, Self>) -> PyResult<Option<Element>> {
        /// Some milliseconds of work.
        const TURN: usize = 1 << 13;
        let py = slf.py();
        if slf.borrow().work >= TURN {
            slf.borrow_mut().work = 0;
            Call::plain(py).pause()?;
        }
        let Self { of, rest, work } = &mut *slf.borrow_mut();
        let of = of.get();
        *work += of.value.size() + of.value.group().generator_count();
        let next = garside::Limits::default().run(|| Ok(rest.next())).or_raise()?;
        Ok(next.map(|x| of.like(py, x)))
    }
}

#[pymethods]
impl Element {
    /// An iterator over the positive prefixes of a positive element.
    ///
    ///     >>> sum(1 for _ in BraidGroup(4).delta().prefixes())
    ///     24
    fn prefixes(slf: &Bound<'_, Self>) -> PyResult<Divisors> {
        let rest = Box::new(slf.get().compute(slf.py(), |x| x.prefixes())?);
        Ok(Divisors { of: slf.clone().unbind(), rest, work: 0 })
    }

    /// An iterator over the positive suffixes: what follows each of prefixes(), in their order.
    fn suffixes(slf: &Bound<'_, Self>) -> PyResult<Divisors> {
        let rest = Box::new(slf.get().compute(slf.py(), |x| x.suffixes())?);
        Ok(Divisors { of: slf.clone().unbind(), rest, work: 0 })
    }
}
