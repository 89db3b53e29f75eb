//! Dilatations and Dynnikov coordinates.

use std::sync::{Arc, OnceLock};

use garside::{BigInt, Dilatation, Dynnikov, Result};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyTuple};

use crate::arguments::{integer, sequence};
use crate::call::Call;
use crate::element::Element;
use crate::error::OrRaise;
use crate::group::Group;
use crate::limits::Keywords;
use crate::value::Value;
use crate::written::Written;
use crate::{Object, python_item};

/// Goes through bytes, because Python limits the digits of a decimal.
pub(crate) fn big_integer<'py>(py: Python<'py>, number: &BigInt) -> Object<'py> {
    let bytes = PyBytes::new(py, &number.to_signed_bytes_le());
    python_item!(py, "garside._foreign", "from_bytes")?.call1((bytes,))
}

fn big_integers<'py>(call: &Call<'py>, numbers: &[BigInt]) -> PyResult<Bound<'py, PyTuple>> {
    PyTuple::new(call.py, call.collect(numbers.iter().map(|n| big_integer(call.py, n)))?)
}

fn coordinates<'py>(call: &Call<'py>, found: &Dynnikov) -> Object<'py> {
    let fields = (big_integers(call, found.a())?, big_integers(call, found.b())?);
    python_item!(call.py, "garside", "Dynnikov")?.call1(fields)
}

fn lamination(call: &Call<'_>, record: &Bound<'_, PyAny>) -> PyResult<Dynnikov> {
    if !record.is_instance(python_item!(call.py, "garside", "Dynnikov")?)? {
        return Err(PyTypeError::new_err("coordinates are given as Dynnikov(a, b)"));
    }
    let to_bytes = python_item!(call.py, "garside._foreign", "to_bytes")?;
    let numbers = |name: &str| {
        sequence(call, &record.getattr(name)?, "coordinates are sequences", |number| {
            let bytes = to_bytes.call1((number,))?.cast_into::<PyBytes>()?;
            Ok(BigInt::from_signed_bytes_le(bytes.as_bytes()))
        })
    };
    Dynnikov::from_coordinates(numbers("a")?, numbers("b")?).or_raise()
}

/// Dynnikov.round_curve, around the punctures from `first` to `last`.
#[pyfunction]
pub(crate) fn round_curve<'py>(
    strands: &Bound<'py, PyAny>,
    first: &Bound<'_, PyAny>,
    last: &Bound<'_, PyAny>,
) -> Object<'py> {
    let first: usize = integer(first, "a puncture")?;
    let positions = first.wrapping_sub(1)..integer(last, "a puncture")?;
    let curve = Dynnikov::round_curve(integer(strands, "strands")?, positions).or_raise()?;
    coordinates(&Call::plain(strands.py()), &curve)
}

/// What the dataclass Dilatation computes on request. It finds the train tracks at most once.
#[pyclass(frozen, module = "garside._native")]
pub(crate) struct Growth {
    braid: Value,
    found: Arc<OnceLock<Dilatation>>,
}

impl Growth {
    fn search<T: Send + 'static>(
        &self,
        call: &Call<'_>,
        job: impl Fn(&Dilatation) -> Result<T> + Send + Sync + 'static,
    ) -> PyResult<T> {
        let (braid, found) = (self.braid.clone(), self.found.clone());
        call.search(move || match found.get() {
            Some(dilatation) => job(dilatation),
            None => braid.dilatation().and_then(|made| job(found.get_or_init(|| made))),
        })
    }
}

#[pymethods]
impl Growth {
    #[new]
    fn new(braid: &Element) -> Self {
        Self { braid: braid.value.clone(), found: Arc::default() }
    }

    /// Decimal places of the dilatation, or of the `entropy`.
    #[pyo3(signature = (places, entropy, **limits))]
    fn digits(
        &self,
        places: &Bound<'_, PyAny>,
        entropy: bool,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<String> {
        let call = Call::new(places.py(), limits)?;
        let places = integer(places, "places")?;
        let digits = if entropy { Dilatation::entropy_digits } else { Dilatation::digits };
        self.search(&call, move |found| digits(found, places))
    }

    /// The coefficients, from the constant one upwards.
    #[pyo3(signature = (**limits))]
    fn polynomial<'py>(
        &self,
        py: Python<'py>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Bound<'py, PyTuple>> {
        let call = Call::new(py, limits)?;
        big_integers(&call, &self.search(&call, Dilatation::polynomial)?)
    }
}

#[pymethods]
impl Element {
    /// The Dilatation of a braid, with its entropy and prongs.
    ///
    ///     >>> found = BraidGroup(3)([1, -2]).dilatation()
    ///     >>> found.digits(10), found.polynomial()
    ///     ('2.6180339887', (1, -3, 1))
    #[pyo3(signature = (**limits))]
    fn dilatation<'py>(slf: &Bound<'py, Self>, limits: Option<&Keywords<'_>>) -> Object<'py> {
        let (py, growth) = (slf.py(), Growth::new(slf.get()));
        let summary = |found: &Dilatation| Ok((found.entropy(), found.prongs().cloned()));
        let (entropy, prongs) = growth.search(&Call::new(py, limits)?, summary)?;
        let prongs = prongs.map(|prongs| {
            let punctures = PyTuple::new(py, prongs.punctures)?;
            let fields = (punctures, prongs.boundary, PyTuple::new(py, prongs.interior)?);
            python_item!(py, "garside", "Prongs")?.call1(fields)
        });
        let fields = (slf, entropy, prongs.transpose()?);
        let record = python_item!(py, "garside", "Dilatation")?.call1(fields)?;
        // This fills the record's cached property.
        record.getattr("__dict__")?.set_item("_growth", growth)?;
        Ok(record)
    }

    /// The Dynnikov coordinates of a braid: act_on(Dynnikov.standard(strands)).
    ///
    /// They determine the braid, and Group.untangle() finds it.
    #[pyo3(signature = (**limits))]
    fn dynnikov_coordinates<'py>(
        &self,
        py: Python<'py>,
        limits: Option<&Keywords<'_>>,
    ) -> Object<'py> {
        let (call, x) = (Call::new(py, limits)?, &self.value);
        coordinates(&call, &call.compute(x.size(), || x.dynnikov_coordinates())?)
    }

    /// The image of a lamination, given by its Dynnikov coordinates, under a braid.
    ///
    ///     >>> curve = Dynnikov.round_curve(3, range(1, 3))
    ///     >>> BraidGroup(3)([2, 1]).act_on(curve) == Dynnikov.round_curve(3, range(2, 4))
    ///     True
    #[pyo3(signature = (lamination, **limits))]
    fn act_on<'py>(
        &self,
        lamination: &Bound<'py, PyAny>,
        limits: Option<&Keywords<'_>>,
    ) -> Object<'py> {
        let (call, x) = (Call::new(lamination.py(), limits)?, &self.value);
        let lamination = self::lamination(&call, lamination)?;
        coordinates(&call, &call.compute(x.size(), || x.act_on(&lamination))?)
    }
}

#[pymethods]
impl Group {
    /// The braid whose dynnikov_coordinates() these are.
    #[pyo3(signature = (coordinates, **limits))]
    fn untangle(
        slf: &Bound<'_, Self>,
        coordinates: &Bound<'_, PyAny>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Element> {
        let (call, group) = (Call::new(slf.py(), limits)?, &slf.get().inner);
        let coordinates = lamination(&call, coordinates)?;
        let x = call.compute(coordinates.strands(), || {
            let x = group.untangle(&coordinates)?;
            let written = Written::new(&x.word()?);
            Ok(Value::new(x, written))
        })?;
        Ok(Element::new(slf, x))
    }
}
