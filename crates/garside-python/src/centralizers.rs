//! The centralizer of one element: its generators, its presentation, and words in it.

use std::slice;

use garside::{AlgebraSystem, Budget, Centralizer, CentralizerOptions, Formula, Result};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::arguments::named;
use crate::call::Call;
use crate::element::{Element, Elements};
use crate::limits::Keywords;
use crate::twist::Twist;
use crate::value::Value;
use crate::{Object, python_item};

const SYSTEMS: [(&str, AlgebraSystem); 3] =
    [("gap", AlgebraSystem::Gap), ("sage", AlgebraSystem::Sage), ("magma", AlgebraSystem::Magma)];

/// A longer expression stays a formula, so that a central power costs nothing.
const SPELLED_LETTERS: u64 = 1_000_000;

fn generators(x: &Value, centralizer: Centralizer) -> Result<Vec<Value>> {
    Value::answers(slice::from_ref(x), centralizer.into_generators())
}

/// The letters of a formula, unless they are too many.
fn spelled(formula: &Formula) -> Option<Vec<i32>> {
    let bytes = SPELLED_LETTERS * size_of::<i32>() as u64;
    formula.word(&Budget::default().with_max_memory(bytes)).ok()
}

#[pymethods]
impl Element {
    /// A short list of generators of the centralizer.
    ///
    /// `method` is 'auto' for the fastest route, 'generic' to try the test for generic braids
    /// first, or 'graph' for the loops of the whole graph of the set `kind`. With `raw` the
    /// generators stay as they are found. With a `twist` they generate the z for which
    /// ~z * self * z.twisted(twist) == self.
    ///
    ///     >>> x = BraidGroup(4)([1])
    ///     >>> all(x.commutes_with(z) for z in x.centralizer())
    ///     True
    #[pyo3(signature = (
        *, method = "auto", kind = "sliding-circuits", raw = false, twist = None, **limits
    ))]
    fn centralizer(
        &self,
        py: Python<'_>,
        method: &str,
        kind: &str,
        raw: bool,
        twist: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Elements> {
        Ok(self.centralizer_with_route(py, method, kind, raw, twist, limits)?.0)
    }

    /// The result of centralizer(), and the name of the route by which it was found.
    #[pyo3(signature = (
        *, method = "auto", kind = "sliding-circuits", raw = false, twist = None, **limits
    ))]
    fn centralizer_with_route(
        &self,
        py: Python<'_>,
        method: &str,
        kind: &str,
        raw: bool,
        twist: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<(Elements, String)> {
        let call = Call::new(py, limits)?;
        let twist = Twist::read(&call, twist)?;
        let options = CentralizerOptions::default().with_method(named(method)?);
        let options = options.with_set(named(kind)?).with_raw(raw);
        let (route, found) = self.search(&call, move |x| {
            let found = match twist.of(x.group())? {
                Some(twist) => twist.centralizer_with(x, &options)?,
                None => x.centralizer_with(&options)?,
            };
            Ok((found.route(), generators(x, found)?))
        })?;
        Ok((self.siblings(&call, found)?, route.to_string()))
    }

    /// The Presentation of the centralizer: generators, and all relations among them.
    ///
    ///     >>> BraidGroup(3)([1, -2]).centralizer_presentation().abelianization
    ///     (0, 0)
    #[pyo3(signature = (**limits))]
    fn centralizer_presentation<'py>(
        &self,
        py: Python<'py>,
        limits: Option<&Keywords<'_>>,
    ) -> Object<'py> {
        let call = Call::new(py, limits)?;
        let (generators, found, text, programs) = self.search(&call, |x| {
            let garside::Presented { centralizer, presentation, .. } =
                x.centralizer_presentation()?;
            let programs = SYSTEMS.map(|(name, system)| (name, presentation.code(system)));
            let text = presentation.to_string();
            Ok((generators(x, centralizer)?, presentation, text, programs))
        })?;
        python_item!(py, "garside", "Presentation")?.call1((
            PyTuple::new(py, self.siblings(&call, generators)?)?,
            PyTuple::new(py, call.words(found.relators())?)?,
            PyTuple::new(py, found.abelianization())?,
            found.structure(),
            found.is_proven_smallest(),
            text,
            PyTuple::new(py, programs)?,
        ))
    }

    /// `other` as an Expression in the generators of centralizer_presentation(), or None if it
    /// does not commute with self.
    ///
    ///     >>> len(BraidGroup(4)([1]).express([3, 1, 3]).word)
    ///     3
    #[pyo3(signature = (other, **limits))]
    fn express<'py>(
        &self,
        other: &Bound<'py, PyAny>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Option<Bound<'py, PyAny>>> {
        let call = Call::new(other.py(), limits)?;
        let y = self.group().admit(&call, other)?;
        let found = self.search(&call, move |x| {
            let y = y.value(x.group())?;
            let Some(found) = x.express(&y)? else { return Ok(None) };
            let generators = generators(x, found.centralizer)?;
            Ok(Some((generators, found.formula.to_string(), spelled(&found.formula))))
        })?;
        let Some((generators, formula, word)) = found else { return Ok(None) };
        let generators = PyTuple::new(call.py, self.siblings(&call, generators)?)?;
        let word = word.map(|word| call.word(&word)).transpose()?;
        python_item!(call.py, "garside", "Expression")?.call1((generators, formula, word)).map(Some)
    }

    /// What this is to `other`, as a list of phrases: a power or a root of it, or a power of Δ.
    ///
    ///     >>> BraidGroup(3)([1, -2]).roles("(1 -2)^3")
    ///     ['a root of the input, of degree 3']
    #[pyo3(signature = (other, **limits))]
    fn roles(
        &self,
        other: &Bound<'_, PyAny>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Vec<String>> {
        let call = Call::new(other.py(), limits)?;
        let y = self.group().admit(&call, other)?;
        let roles = self.search(&call, move |x| x.roles(&*y.value(x.group())?))?;
        Ok(roles.iter().map(ToString::to_string).collect())
    }
}
