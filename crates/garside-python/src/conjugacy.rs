//! Cycling, sliding, conjugators and roots of one element.

use std::slice;

use garside::{Conjugate, Operation};
use pyo3::prelude::*;

use crate::arguments::integer;
use crate::call::Call;
use crate::element::{Element, Elements};
use crate::equations;
use crate::error::InputError;
use crate::limits::Keywords;
use crate::twist::Twist;
use crate::value::Value;

impl Element {
    pub(crate) fn conjugate_pair(&self, py: Python<'_>, found: Conjugate) -> (Self, Self) {
        (self.like(py, found.element), self.like(py, found.conjugator))
    }

    fn moved(
        &self,
        py: Python<'_>,
        operation: fn(&garside::Element) -> Conjugate,
    ) -> PyResult<(Self, Self)> {
        Ok(self.conjugate_pair(py, self.compute(py, |x| Ok(operation(x)))?))
    }

    fn solve(
        &self,
        other: &Bound<'_, PyAny>,
        pure: bool,
        twist: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Option<Self>> {
        let call = Call::new(other.py(), limits)?;
        let (y, twist) = (self.group().admit(&call, other)?, Twist::read(&call, twist)?);
        let found = self.search(&call, move |x| {
            let (xs, ys) = (vec![x.clone()], vec![y.value(x.group())?]);
            equations::solution(x.group(), xs, ys, pure, &twist)
        })?;
        Ok(found.map(|c| self.sibling(call.py, c)))
    }
}

#[pymethods]
impl Element {
    /// The first factor of the left normal form, moved to the left of the power of Δ.
    fn initial_factor(&self, py: Python<'_>) -> Self {
        self.like(py, self.value.initial_factor())
    }

    /// The last factor of the left normal form, or Δ if there is none.
    fn final_factor(&self, py: Python<'_>) -> Self {
        self.like(py, self.value.final_factor())
    }

    /// The gcd of the initial factors of self and its inverse.
    fn preferred_prefix(&self, py: Python<'_>) -> PyResult<Self> {
        Ok(self.like(py, self.compute(py, |x| Ok(x.preferred_prefix()))?))
    }

    /// Whether it has factors, and cycling only rotates them.
    fn is_rigid(&self, py: Python<'_>) -> PyResult<bool> {
        self.compute(py, |x| Ok(x.is_rigid()))
    }

    /// How many leading factors stay as they are in self * self.initial_factor().
    fn rigidity(&self, py: Python<'_>) -> PyResult<usize> {
        self.compute(py, |x| Ok(x.rigidity()))
    }

    /// (~c * self * c, c) for the initial factor c.
    fn cycling(&self, py: Python<'_>) -> PyResult<(Self, Self)> {
        self.moved(py, garside::Element::cycling)
    }

    /// (~c * self * c, c) for the inverse c of the final factor.
    fn decycling(&self, py: Python<'_>) -> PyResult<(Self, Self)> {
        self.moved(py, garside::Element::decycling)
    }

    /// (~c * self * c, c) for the simple c that gives tau of the decycling.
    fn twisted_decycling(&self, py: Python<'_>) -> PyResult<(Self, Self)> {
        self.moved(py, garside::Element::twisted_decycling)
    }

    /// (~c * self * c, c) for the preferred prefix c.
    fn cyclic_sliding(&self, py: Python<'_>) -> PyResult<(Self, Self)> {
        self.moved(py, garside::Element::cyclic_sliding)
    }

    /// Self and its images under 'cycling' or 'sliding', up to the first repetition.
    #[pyo3(signature = (operation = "cycling", **limits))]
    fn trajectory(
        &self,
        py: Python<'_>,
        operation: &str,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Elements> {
        let operation = match operation {
            "cycling" => Operation::Cycling,
            "sliding" => Operation::Sliding,
            _ => {
                let message = format!("unknown operation {operation:?}: it is cycling or sliding");
                return Err(InputError::new_err(message));
            }
        };
        let call = Call::new(py, limits)?;
        self.like_all(&call, self.search(&call, move |x| x.trajectory(operation))?)
    }

    /// Whether the two are conjugate, or with a `twist` twisted conjugate.
    #[pyo3(signature = (other, *, twist = None, **limits))]
    fn is_conjugated(
        &self,
        other: &Bound<'_, PyAny>,
        twist: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<bool> {
        Ok(self.solve(other, false, twist, limits)?.is_some())
    }

    /// An element c with ~c * self * c == other, or None if there is none.
    ///
    /// With a `twist`, the equation is ~c * self * c.twisted(twist) == other.
    ///
    ///     >>> s1, s2 = BraidGroup(3).gens()
    ///     >>> c = s1.conjugating_braid(s2)
    ///     >>> ~c * s1 * c == s2
    ///     True
    #[pyo3(signature = (other, *, twist = None, **limits))]
    fn conjugating_braid(
        &self,
        other: &Bound<'_, PyAny>,
        twist: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Option<Self>> {
        self.solve(other, false, twist, limits)
    }

    /// A pure element c with ~c * self * c == other, or None if there is none.
    #[pyo3(signature = (other, **limits))]
    fn pure_conjugating_braid(
        &self,
        other: &Bound<'_, PyAny>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Option<Self>> {
        self.solve(other, true, None, limits)
    }

    /// An element r with r**degree == self, or None if there is none.
    #[pyo3(signature = (degree, **limits))]
    fn root(
        &self,
        degree: &Bound<'_, PyAny>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Option<Self>> {
        let call = Call::new(degree.py(), limits)?;
        let degree = integer(degree, "the degree")?;
        let root = self.search(&call, move |x| {
            x.root(degree)?.map(|root| Value::answer(slice::from_ref(x), root)).transpose()
        })?;
        Ok(root.map(|root| self.sibling(call.py, root)))
    }
}
