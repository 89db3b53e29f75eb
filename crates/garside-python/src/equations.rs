//! Searches on several elements of a group, or on none.

use garside::{Error, MAX_WORD_LENGTH, Result};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList, PyTuple};

use crate::arguments::integer;
use crate::call::Call;
use crate::element::{Element, Elements, wrap_all};
use crate::given::{Given, values};
use crate::group::Group;
use crate::limits::Keywords;
use crate::python_item;
use crate::twist::Twist;
use crate::value::{Value, copies};

/// A conjugator from `xs` to `ys`, if there is one.
pub(crate) fn solution(
    group: &garside::Group,
    xs: Vec<Value>,
    ys: Vec<Value>,
    pure: bool,
    twist: &Twist,
) -> Result<Option<Value>> {
    let (from, to) = (copies(&xs), copies(&ys));
    let found = match (twist.of(group)?, pure) {
        (None, false) => group.solve_system(&from, &to)?,
        (None, true) => group.pure_solution(&from, &to)?,
        (Some(twist), false) => twist.solve_system(&from, &to)?,
        (Some(_), true) => return Err(Error::input("pure and twist cannot be combined")),
    };
    found.map(|c| Value::answer(&[xs, ys].concat(), c)).transpose()
}

#[pymethods]
impl Group {
    /// An element c with ~c * xs[i] * c == ys[i] for all i, or None if there is none.
    ///
    /// All solutions are the z * c with z in common_centralizer(xs). With `pure`, c is pure. With
    /// a `twist`, the equations are ~c * xs[i] * c.twisted(twist) == ys[i].
    ///
    ///     >>> B = BraidGroup(3)
    ///     >>> c = B.solve_system([[1], [2]], [[2], [1]])
    ///     >>> B([1]).conjugate(c), B([2]).conjugate(c)
    ///     (s2, s1)
    #[pyo3(signature = (xs, ys, *, pure = false, twist = None, **limits))]
    fn solve_system(
        slf: &Bound<'_, Self>,
        xs: &Bound<'_, PyAny>,
        ys: &Bound<'_, PyAny>,
        pure: bool,
        twist: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Option<Element>> {
        let (call, group) = (Call::new(slf.py(), limits)?, slf.get().inner.clone());
        let (xs, ys) = (slf.get().admit_all(&call, xs)?, slf.get().admit_all(&call, ys)?);
        let twist = Twist::read(&call, twist)?;
        let found = call.search(move || {
            solution(&group, values(&xs, &group)?, values(&ys, &group)?, pure, &twist)
        })?;
        Ok(found.map(|c| Element::new(slf, c)))
    }

    /// Generators of the subgroup of all that commutes with each of `elements`.
    ///
    /// With a `twist`, it is the subgroup that fixes each of them under twisted conjugation.
    #[pyo3(signature = (elements, *, twist = None, **limits))]
    fn common_centralizer(
        slf: &Bound<'_, Self>,
        elements: &Bound<'_, PyAny>,
        twist: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Elements> {
        let (call, group) = (Call::new(slf.py(), limits)?, slf.get().inner.clone());
        let (xs, twist) = (slf.get().admit_all(&call, elements)?, Twist::read(&call, twist)?);
        let generators = call.search(move || {
            let xs = values(&xs, &group)?;
            let found = match twist.of(&group)? {
                Some(twist) => twist.common_centralizer(&copies(&xs))?,
                None => group.common_centralizer(&copies(&xs))?,
            };
            Value::answers(&xs, found.into_generators())
        })?;
        wrap_all(&call, slf, generators)
    }

    /// Sorts `elements` into conjugacy classes, without comparing all pairs.
    ///
    /// A class is an ascending list of indices, and the classes come in the order of their first
    /// members. With `conjugators`, a class is a dict that has for each of those indices i an
    /// element c with ~c * first * c == elements[i].
    ///
    ///     >>> BraidGroup(3).classes([[1], [1, 2], [2]])
    ///     [[0, 2], [1]]
    #[pyo3(signature = (elements, *, conjugators = false, **limits))]
    fn classes<'py>(
        slf: &Bound<'py, Self>,
        elements: &Bound<'_, PyAny>,
        conjugators: bool,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let (call, group) = (Call::new(slf.py(), limits)?, slf.get().inner.clone());
        let xs = slf.get().admit_all(&call, elements)?;
        let (classes, found) = call.search(move || {
            let xs = copies(&values(&xs, &group)?);
            let classes = group.classes(&xs)?;
            let found = conjugators.then(|| group.class_conjugators(&xs, &classes));
            Ok((classes, found.transpose()?.unwrap_or_default()))
        })?;
        let mut found = found.into_iter();
        call.collect_lists(classes.into_iter().map(Ok), Vec::len, |class| {
            let Some(conjugators) = found.next() else {
                return Ok(PyList::new(call.py, class)?.into_any());
            };
            let by_index = PyDict::new(call.py);
            for (index, c) in class.into_iter().zip(wrap_all(&call, slf, conjugators)?) {
                by_index.set_item(index, c)?;
            }
            Ok(by_index.into_any())
        })
    }

    /// The tuple of `elements` after the Hurwitz action of a braid on as many strands.
    ///
    /// The letter i turns the entries (a, b) at places i and i + 1 into (b, ~b * a * b).
    #[pyo3(signature = (elements, braid, **limits))]
    fn hurwitz<'py>(
        slf: &Bound<'py, Self>,
        elements: &Bound<'_, PyAny>,
        braid: &Bound<'_, PyAny>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Bound<'py, PyTuple>> {
        let (call, group) = (Call::new(slf.py(), limits)?, slf.get().inner.clone());
        let xs = slf.get().admit_all(&call, elements)?;
        let braid = match braid.cast_exact::<Element>().map(Bound::get) {
            Ok(braid) => braid.group().strands().map(|_| Given::Element(braid.value.clone()))?,
            Err(_) => Given::read(&call, braid)?,
        };
        let moved = call.search(move || {
            let xs = values(&xs, &group)?;
            let letters = match &braid {
                Given::Letters(letters) => letters.clone(),
                Given::Element(braid) => braid.tietze()?,
                _ => {
                    garside::Group::braids(xs.len())?.expand(&braid.word(None)?, MAX_WORD_LENGTH)?
                }
            };
            // The entries are conjugates of the given ones, so they are no higher powers of them.
            let known = |y: garside::Element| match xs.iter().find(|x| ***x == y) {
                Some(x) => x.recognize(y),
                None => y.into(),
            };
            Ok(Vec::from_iter(group.hurwitz(&copies(&xs), &letters)?.into_iter().map(known)))
        })?;
        PyTuple::new(call.py, wrap_all(&call, slf, moved)?)
    }

    /// A ConjugacyClass for each class of products of `length` atoms.
    ///
    ///     >>> len(BraidGroup(4).census(2))
    ///     3
    #[pyo3(signature = (length, **limits))]
    fn census<'py>(
        slf: &Bound<'py, Self>,
        length: &Bound<'_, PyAny>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let (call, group) = (Call::new(slf.py(), limits)?, slf.get().inner.clone());
        let length = integer::<usize>(length, "length")?;
        let classes = call.search(move || group.census(length))?;
        let record = python_item!(call.py, "garside", "ConjugacyClass")?;
        call.collect(classes.into_iter().map(|class| {
            let generators = wrap_all(&call, slf, class.centralizer.into_generators())?;
            let representative = Element::new(slf, class.representative);
            record.call1((representative, PyTuple::new(call.py, generators)?))
        }))
    }
}
