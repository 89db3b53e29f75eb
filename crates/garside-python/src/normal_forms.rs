//! The normal forms of an element.

use garside::{Budget, Error, MAX_WORD_LENGTH, Result, Side};
use pyo3::prelude::*;
use pyo3::types::{PyList, PyTuple};

use crate::call::Call;
use crate::element::Element;
use crate::limits::Keywords;

/// The words of `exact_form`, with a look at the budget after each.
fn factor_words(x: &garside::Element) -> Result<Vec<Vec<i32>>> {
    let budget = Budget::current();
    let mut words = Vec::new();
    let mut letters = 0;
    for word in x.normal_form(Side::Left).words() {
        let word = word?;
        letters += word.len();
        if letters > MAX_WORD_LENGTH {
            return Err(Error::limit(format!("the factors have over {MAX_WORD_LENGTH} letters")));
        }
        words.push(word);
        budget.check(0, 0)?;
    }
    Ok(words)
}

impl Element {
    /// The factors and the power of Δ, in the order of their product.
    fn parts<'py>(&self, call: &Call<'py>, side: Side) -> PyResult<Bound<'py, PyTuple>> {
        let x = &self.value;
        let parts = call.compute(x.size(), || {
            let budget = Budget::current();
            let mut parts = vec![x.group().from_exact_form(x.inf(), &[])?];
            for factor in x.normal_form(side).factors() {
                parts.push(factor);
                budget.check(0, size_of_val(&parts[..]) as u64)?;
            }
            if side == Side::Right {
                parts.rotate_left(1);
            }
            Ok(parts)
        })?;
        PyTuple::new(call.py, self.like_all(call, parts)?)
    }

    fn fraction(
        &self,
        py: Python<'_>,
        form: fn(&garside::Element) -> (garside::Element, garside::Element),
    ) -> PyResult<(Self, Self)> {
        let (a, b) = self.compute(py, |x| Ok(form(x)))?;
        Ok((self.like(py, a), self.like(py, b)))
    }
}

#[pymethods]
impl Element {
    /// The tuple (Δ**inf, x1, ..., xl) of the left normal form.
    ///
    ///     >>> BraidGroup(3)([1, 1, 2]).left_normal_form()
    ///     (e, s1, s1 s2)
    #[pyo3(signature = (**limits))]
    fn left_normal_form<'py>(
        &self,
        py: Python<'py>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Bound<'py, PyTuple>> {
        self.parts(&Call::new(py, limits)?, Side::Left)
    }

    /// The tuple (x1, ..., xl, Δ**inf) of the right normal form.
    #[pyo3(signature = (**limits))]
    fn right_normal_form<'py>(
        &self,
        py: Python<'py>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Bound<'py, PyTuple>> {
        self.parts(&Call::new(py, limits)?, Side::Right)
    }

    /// The infimum, and a list of letters for each factor of the left normal form.
    ///
    ///     >>> BraidGroup(3)([-1]).exact_form()
    ///     (-1, [[1, 2]])
    fn exact_form<'py>(&self, py: Python<'py>) -> PyResult<(i64, Vec<Bound<'py, PyList>>)> {
        let (inf, factors) = self.compute(py, |x| Ok((x.inf(), factor_words(x)?)))?;
        let list = |word: Vec<i32>| PyList::new(py, word);
        Ok((inf, Call::plain(py).collect_lists(factors.into_iter().map(Ok), Vec::len, list)?))
    }

    /// The positive (a, b) without a common prefix for which self == ~a * b.
    fn np_form(&self, py: Python<'_>) -> PyResult<(Self, Self)> {
        self.fraction(py, garside::Element::np_form)
    }

    /// The positive (a, b) without a common suffix for which self == a * ~b.
    fn pn_form(&self, py: Python<'_>) -> PyResult<(Self, Self)> {
        self.fraction(py, garside::Element::pn_form)
    }
}
