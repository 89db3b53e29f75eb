//! The class `Group`.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use garside::{ErrorKind, Result};
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::arguments::{integer, letters, named, sequence};
use crate::call::Call;
use crate::element::Element;
use crate::error::{GroupMismatchError, InputError};
use crate::given::Given;
use crate::limits::Keywords;
use crate::value::Value;
use crate::written::Written;
use crate::{Object, python_item};

/// The size of work that cannot be told beforehand, such as building a structure.
pub(crate) const UNKNOWN_SIZE: usize = usize::MAX;

/// A group with a Garside structure. Call it on a word to get an element.
///
/// The name is one of the command line's, such as 'artin:E6'; the error for an unknown name lists
/// all forms. Groups are equal when their names are. The kernel only changes the speed, and the
/// limits hold for building the group.
///
///     >>> Group("braid:4") == BraidGroup(4)
///     True
///     >>> Group("artin:E6")([1, -3])
///     s1 s3^-1
///     >>> Group("monoid:<a,b | a b a = b b>")("b a^-1")
///     b a^-1
#[pyclass(frozen, weakref, module = "garside")]
pub(crate) struct Group {
    pub(crate) inner: garside::Group,
}

/// A group as its elements refer to it.
pub(crate) type Parent<'py> = Bound<'py, Group>;

impl Group {
    fn mismatch(&self, x: &garside::Element) -> PyErr {
        let (there, here) = (x.group(), &self.inner);
        GroupMismatchError::new_err(format!("an element of {there} cannot be used in {here}"))
    }

    /// An argument that stands for an element: one of this very group, or a word.
    pub(crate) fn admit(&self, call: &Call<'_>, value: &Bound<'_, PyAny>) -> PyResult<Given> {
        match value.cast_exact::<Element>() {
            Ok(x) => Ok(Given::Element(self.member(x.get())?.clone())),
            Err(_) => Given::read(call, value),
        }
    }

    pub(crate) fn admit_all(
        &self,
        call: &Call<'_>,
        values: &Bound<'_, PyAny>,
    ) -> PyResult<Vec<Given>> {
        let expected = "a sequence of elements or words is needed";
        let objects = sequence(call, values, expected, |x| Ok(x.clone()))?;
        call.collect_lists(objects.iter().map(|x| self.admit(call, x)), Given::size, Ok)
    }

    pub(crate) fn member<'a>(&self, x: &'a Element) -> PyResult<&'a Value> {
        match *x.value.group() == self.inner {
            true => Ok(&x.value),
            false => Err(self.mismatch(&x.value)),
        }
    }

    pub(crate) fn element(slf: &Parent<'_>, call: &Call<'_>, word: &Given) -> PyResult<Element> {
        let group = &slf.get().inner;
        Ok(Element::new(slf, call.compute(word.size(), || word.value(group))?))
    }

    /// The image of an element of the same group in either structure, or of a braid on fewer
    /// strands.
    fn image(&self, call: &Call<'_>, x: &Value) -> PyResult<Value> {
        let group = &self.inner;
        let image = call.compute(x.size(), || match (x.group().strands(), group.strands()) {
            (Some(few), Some(many)) if few < many => {
                let letters = x.tietze()?;
                let written = match x.written.letters() {
                    Some(_) => x.written.clone(),
                    None => Written::new(&letters).as_bound(),
                };
                Ok(Some(Value::new(group.element(&letters)?, written)))
            }
            _ => match group.convert(x) {
                Err(error) if error.kind() == ErrorKind::Input => Ok(None),
                image => Ok(Some(Value::new(image?, x.written.clone()))),
            },
        })?;
        image.ok_or_else(|| self.mismatch(x))
    }

    fn twin<'py>(
        slf: &Parent<'py>,
        twin: fn(&garside::Group) -> Result<garside::Group>,
    ) -> PyResult<Parent<'py>> {
        let group = &slf.get().inner;
        let inner = Call::plain(slf.py()).compute(UNKNOWN_SIZE, || twin(group))?;
        Bound::new(slf.py(), Self { inner })
    }

    fn generator(slf: &Parent<'_>, index: usize) -> PyResult<Element> {
        Self::element(slf, &Call::plain(slf.py()), &Given::Letters(vec![index as i32 + 1]))
    }
}

pub(crate) fn hash(value: &impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
}

#[pymethods]
impl Group {
    #[new]
    #[pyo3(signature = (name, *, kernel = "auto", **limits))]
    fn new(
        py: Python<'_>,
        name: &str,
        kernel: &str,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Self> {
        let (call, kernel) = (Call::new(py, limits)?, named(kernel)?);
        Ok(Self { inner: call.compute(UNKNOWN_SIZE, || garside::Group::new(name, kernel))? })
    }

    /// The element of a word: integers, a string, or any object with a Tietze() method.
    ///
    /// An element is carried over from the other structure, or from fewer strands. One of
    /// SageMath's permutations stands for its permutation braid.
    #[pyo3(signature = (word, **limits))]
    fn __call__(
        slf: &Bound<'_, Self>,
        word: &Bound<'_, PyAny>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Element> {
        let call = Call::new(slf.py(), limits)?;
        match word.cast_exact::<Element>() {
            Ok(x) => Ok(Element::new(slf, slf.get().image(&call, &x.get().value)?)),
            Err(_) => Self::element(slf, &call, &Given::read(&call, word)?),
        }
    }

    /// The name, such as 'dual-braid:4'.
    fn name(&self) -> String {
        self.inner.to_string()
    }

    /// The kernel that was asked for.
    fn kernel(&self) -> String {
        self.inner.kernel().to_string()
    }

    /// The number of strands of a braid group.
    pub(crate) fn strands(&self) -> PyResult<usize> {
        let none = || InputError::new_err(format!("{} is no braid group", self.inner));
        self.inner.strands().ok_or_else(none)
    }

    /// Whether the structure is a dual one.
    fn is_dual(&self) -> bool {
        self.inner.is_dual()
    }

    /// The same group with its dual structure.
    fn dual<'py>(slf: &Bound<'py, Self>) -> PyResult<Parent<'py>> {
        Self::twin(slf, garside::Group::dual)
    }

    /// The same group with its classical structure.
    fn classical<'py>(slf: &Bound<'py, Self>) -> PyResult<Parent<'py>> {
        Self::twin(slf, garside::Group::classical)
    }

    /// The number of standard generators.
    fn ngens(&self) -> usize {
        self.inner.generator_count()
    }

    /// The names of the generators of a group that was given by a presentation, or else None.
    fn generator_names<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyTuple>>> {
        self.inner.generator_names().map(|names| PyTuple::new(py, names)).transpose()
    }

    /// The standard generators, as a tuple.
    fn gens<'py>(slf: &Bound<'py, Self>) -> PyResult<Bound<'py, PyTuple>> {
        let generators = (0..slf.get().ngens()).map(|index| Self::generator(slf, index));
        let call = Call::plain(slf.py());
        PyTuple::new(slf.py(), call.collect_lists(generators, |x| x.value.size(), Ok)?)
    }

    /// gens()[i]: as in SageMath, gen(0) is the generator with the letter 1.
    fn r#gen(slf: &Bound<'_, Self>, i: &Bound<'_, PyAny>) -> PyResult<Element> {
        let (index, count) = (integer::<i128>(i, "the index")?, slf.get().ngens());
        match usize::try_from(index) {
            Ok(index) if index < count => Self::generator(slf, index),
            _ => Err(PyIndexError::new_err(format!("index {index} is not in range({count})"))),
        }
    }

    /// The neutral element.
    fn one(slf: &Bound<'_, Self>) -> Element {
        Element::new(slf, Value::new(slf.get().inner.identity(), Written::new(&[])))
    }

    /// The Garside element of the structure: in the classical braids, the half twist.
    fn delta(slf: &Bound<'_, Self>) -> Element {
        Element::new(slf, slf.get().inner.delta())
    }

    /// delta()**inf times the words in `factors`: the inverse of Element.exact_form().
    fn from_exact_form(
        slf: &Bound<'_, Self>,
        inf: &Bound<'_, PyAny>,
        factors: &Bound<'_, PyAny>,
    ) -> PyResult<Element> {
        let (call, group) = (Call::plain(slf.py()), &slf.get().inner);
        let inf = integer(inf, "inf")?;
        let expected = "the factors must be sequences of integers";
        let factors = sequence(&call, factors, expected, |word| letters(&call, word, expected))?;
        let size = factors.iter().map(Vec::len).sum();
        Ok(Element::new(slf, call.compute(size, || group.from_exact_form(inf, &factors))?))
    }

    fn __contains__(&self, x: &Bound<'_, PyAny>) -> bool {
        x.cast_exact::<Element>().is_ok_and(|x| *x.get().value.group() == self.inner)
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.inner == other.inner
    }

    fn __hash__(&self) -> u64 {
        hash(&self.inner)
    }

    fn __repr__<'py>(&self, py: Python<'py>) -> Object<'py> {
        python_item!(py, "garside._groups", "call_for")?.call1((self.name(),))
    }

    fn __reduce__<'py>(slf: &Bound<'py, Self>) -> Object<'py> {
        python_item!(slf.py(), "garside._stored", "reduce_group")?.call1((slf,))
    }

    fn __copy__<'py>(slf: &Bound<'py, Self>) -> Parent<'py> {
        slf.clone()
    }

    fn __deepcopy__<'py>(slf: &Bound<'py, Self>, _memo: &Bound<'py, PyAny>) -> Parent<'py> {
        slf.clone()
    }
}
