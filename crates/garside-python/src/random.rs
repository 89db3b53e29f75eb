//! Seeded random words and elements.

use garside::Random;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::arguments::integer;
use crate::call::Call;
use crate::element::Element;
use crate::group::Group;
use crate::limits::Keywords;
use crate::python_item;

/// Python's generator is the default because it obeys `random.seed` and is reseeded by a fork.
fn source(py: Python<'_>, seed: Option<&Bound<'_, PyAny>>) -> PyResult<Random> {
    Ok(Random::new(match seed {
        Some(seed) => integer(seed, "seed")?,
        None => python_item!(py, "random", "getrandbits")?.call1((64,))?.extract()?,
    }))
}

#[pymethods]
impl Group {
    /// A tuple of `length` letters, each uniform among the generators and their inverses.
    ///
    /// A seed gives the same word everywhere. Without one, Python's `random` module supplies it.
    #[pyo3(signature = (length, *, seed = None))]
    fn random_word<'py>(
        &self,
        length: &Bound<'py, PyAny>,
        seed: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Bound<'py, PyTuple>> {
        let (py, length) = (length.py(), integer::<usize>(length, "length")?);
        let (call, random) = (Call::plain(py), source(py, seed)?);
        call.word(&call.compute(length, || self.inner.random_word(&mut random.clone(), length))?)
    }

    /// A random simple element, which may be 1 or Δ.
    #[pyo3(signature = (*, seed = None))]
    fn random_simple(slf: &Bound<'_, Self>, seed: Option<&Bound<'_, PyAny>>) -> PyResult<Element> {
        let (group, random) = (&slf.get().inner, source(slf.py(), seed)?);
        let draw = || Ok(group.random_simple(&mut random.clone()));
        let simple = Call::plain(slf.py()).compute(group.generator_count().pow(2), draw)?;
        Ok(Element::new(slf, simple))
    }

    /// A random element with infimum 0 and this canonical length.
    #[pyo3(signature = (canonical_length, *, seed = None, **limits))]
    fn random_element(
        slf: &Bound<'_, Self>,
        canonical_length: &Bound<'_, PyAny>,
        seed: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Element> {
        let call = Call::new(slf.py(), limits)?;
        let length = integer::<usize>(canonical_length, "canonical_length")?;
        let (group, random) = (&slf.get().inner, source(slf.py(), seed)?);
        let x = call.compute(length, || group.random_element(&mut random.clone(), length))?;
        Ok(Element::new(slf, x))
    }
}
