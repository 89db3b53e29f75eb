//! The class `Element`: what it is, and how it compares.

use garside::Result;
use pyo3::basic::CompareOp;
use pyo3::prelude::*;
use pyo3::types::PyList;

use crate::call::Call;
use crate::error::{InputError, unless_too_large};
use crate::group::{self, Group, Parent};
use crate::value::Value;
use crate::{Object, python_item};

/// An element of a Group. It is immutable and in normal form, so == solves the word problem.
///
///     >>> s1, s2 = BraidGroup(3).gens()
///     >>> s1 * s2 * s1 == s2 * s1 * s2
///     True
///     >>> ~(s1 / s2**2)
///     s2^2 s1^-1
///
/// A method that takes another element also takes a word. For **limits, see Limits.
///
/// Elements sort by their normal forms. Multiplication does not keep that order; the prefix order
/// is divides().
#[pyclass(frozen, weakref, module = "garside")]
pub(crate) struct Element {
    parent: Py<Group>,
    pub(crate) value: Value,
}

/// Elements that are Python objects already, so that no long work is left when a call returns.
pub(crate) type Elements = Vec<Py<Element>>;

pub(crate) fn wrap_all<T: Into<Value>>(
    call: &Call<'_>,
    parent: &Parent<'_>,
    elements: impl IntoIterator<Item = T>,
) -> PyResult<Elements> {
    call.collect(elements.into_iter().map(|x| Py::new(call.py, Element::new(parent, x))))
}

impl Element {
    pub(crate) fn new(parent: &Parent<'_>, x: impl Into<Value>) -> Self {
        Self { parent: parent.clone().unbind(), value: x.into() }
    }

    pub(crate) fn group(&self) -> &Group {
        self.parent.get()
    }

    /// Another element of the same group.
    pub(crate) fn sibling(&self, py: Python<'_>, x: impl Into<Value>) -> Self {
        Self::new(self.parent.bind(py), x)
    }

    pub(crate) fn siblings<T: Into<Value>>(
        &self,
        call: &Call<'_>,
        elements: impl IntoIterator<Item = T>,
    ) -> PyResult<Elements> {
        wrap_all(call, self.parent.bind(call.py), elements)
    }

    /// The same for an answer that may be this element or its inverse.
    pub(crate) fn like(&self, py: Python<'_>, x: garside::Element) -> Self {
        self.sibling(py, self.value.recognize(x))
    }

    pub(crate) fn like_all(
        &self,
        call: &Call<'_>,
        elements: Vec<garside::Element>,
    ) -> PyResult<Elements> {
        self.siblings(call, elements.into_iter().map(|x| self.value.recognize(x)))
    }

    /// Does arithmetic on this element, in a call that takes no limits.
    pub(crate) fn compute<T: Send>(
        &self,
        py: Python<'_>,
        job: impl Fn(&Value) -> Result<T> + Sync,
    ) -> PyResult<T> {
        let x = &self.value;
        Call::plain(py).compute(x.size(), || job(x))
    }

    pub(crate) fn search<T: Send + 'static>(
        &self,
        call: &Call<'_>,
        job: impl Fn(&Value) -> Result<T> + Send + Sync + 'static,
    ) -> PyResult<T> {
        let x = self.value.clone();
        call.search(move || job(&x))
    }

    fn images(&self, py: Python<'_>) -> PyResult<Vec<u32>> {
        self.compute(py, |x| Ok(x.permutation()))?.ok_or_else(|| {
            InputError::new_err(format!("{} has no permutations", self.value.group()))
        })
    }

    /// The word that a pickle must hold for `Tietze()` to stay as it is, if there is one.
    fn stored_word(&self, py: Python<'_>) -> PyResult<Option<Vec<i32>>> {
        let written = &self.value.written;
        if written.letters() == written.exact() {
            return Ok(written.exact().map(<[i32]>::to_vec));
        }
        self.compute(py, |x| {
            let (word, own) = (x.tietze()?, unless_too_large(x.forgetting().word())?);
            Ok(Some(word).filter(|word| own.as_ref() != Some(word)))
        })
    }
}

#[pymethods]
impl Element {
    /// The group that it belongs to.
    pub(crate) fn parent<'py>(&self, py: Python<'py>) -> Parent<'py> {
        self.parent.bind(py).clone()
    }

    /// The number of strands of a braid.
    fn strands(&self) -> PyResult<usize> {
        self.group().strands()
    }

    /// The infimum: the greatest power of Δ that is a prefix.
    fn inf(&self) -> i64 {
        self.value.inf()
    }

    /// The supremum: the least power of Δ of which this is a prefix.
    fn sup(&self) -> i64 {
        self.value.sup()
    }

    /// The number of factors of the normal form, without the power of Δ.
    fn canonical_length(&self) -> usize {
        self.value.canonical_length()
    }

    /// Whether this is the neutral element.
    fn is_one(&self) -> bool {
        self.value.is_identity()
    }

    /// Whether this is a product of atoms of the structure.
    fn is_positive(&self) -> bool {
        self.value.is_positive()
    }

    /// The exponent sum of any word, in a group whose relations keep length.
    fn exponent_sum(&self, py: Python<'_>) -> PyResult<i128> {
        self.compute(py, |x| Ok(x.exponent_sum()))?.ok_or_else(|| {
            let group = self.value.group();
            InputError::new_err(format!("the relations of {group} do not keep the exponent sum"))
        })
    }

    /// Where each strand ends, counting from 1, as a list; or W of that list, if W is given.
    ///
    /// In an Artin-Tits group it is the permutation of the roots.
    ///
    ///     >>> BraidGroup(4)([1, 2]).permutation()
    ///     [3, 1, 2, 4]
    #[pyo3(signature = (W = None))]
    #[allow(non_snake_case, reason = "the keyword is SageMath's")]
    fn permutation<'py>(
        &self,
        py: Python<'py>,
        W: Option<&Bound<'py, PyAny>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let images = PyList::new(py, self.images(py)?.into_iter().map(|image| image + 1))?;
        match W {
            Some(group) => group.call1((images,)),
            None => Ok(images.into_any()),
        }
    }

    /// Whether the permutation is the identity.
    fn is_pure(&self, py: Python<'_>) -> PyResult<bool> {
        Ok(self.images(py)?.is_sorted())
    }

    /// The number of components of the link that closes a braid.
    fn components_in_closure(&self, py: Python<'_>) -> PyResult<usize> {
        let (mut seen, images) = (vec![false; self.strands()?], self.images(py)?);
        let mut cycles = 0;
        for mut strand in 0..seen.len() {
            cycles += usize::from(!seen[strand]);
            while !std::mem::replace(&mut seen[strand], true) {
                strand = images[strand] as usize;
            }
        }
        Ok(cycles)
    }

    fn __richcmp__(&self, other: &Self, operator: CompareOp) -> bool {
        match operator {
            CompareOp::Eq => *self.value == *other.value,
            CompareOp::Ne => *self.value != *other.value,
            _ => operator.matches(garside::Element::cmp(&self.value, &other.value)),
        }
    }

    fn __hash__(&self) -> u64 {
        group::hash(&*self.value)
    }

    fn __reduce__<'py>(slf: &Bound<'py, Self>) -> Object<'py> {
        let word = slf.get().stored_word(slf.py())?;
        python_item!(slf.py(), "garside._stored", "reduce_element")?.call1((slf, word))
    }

    fn __copy__<'py>(slf: &Bound<'py, Self>) -> Bound<'py, Self> {
        slf.clone()
    }

    fn __deepcopy__<'py>(slf: &Bound<'py, Self>, _memo: &Bound<'py, PyAny>) -> Bound<'py, Self> {
        slf.clone()
    }
}
