//! Products, powers and the lattice.

use garside::{Result, Side};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;

use crate::arguments::{integer, named};
use crate::call::Call;
use crate::element::Element;
use crate::limits::Keywords;
use crate::twist::{self, Twist};
use crate::value::Value;
use crate::written::Written;

type Operation = fn(&garside::Element, &garside::Element, Side) -> Result<garside::Element>;

impl Element {
    /// Does arithmetic on this element and another, which may be a word.
    fn with<T: Send>(
        &self,
        call: &Call<'_>,
        other: &Bound<'_, PyAny>,
        job: impl Fn(&Value, Value) -> Result<T> + Sync,
    ) -> PyResult<T> {
        let (x, y) = (&self.value, self.group().admit(call, other)?);
        call.compute(x.size() + y.size(), || job(x, y.value(x.group())?))
    }

    fn lattice(
        &self,
        other: &Bound<'_, PyAny>,
        side: &str,
        limits: Option<&Keywords<'_>>,
        operation: Operation,
    ) -> PyResult<Self> {
        let (call, side) = (Call::new(other.py(), limits)?, named(side)?);
        let found = self.with(&call, other, |x, y| {
            let found = operation(x, &y, side)?;
            Ok(if found == *y { y.recognize(found) } else { x.recognize(found) })
        })?;
        Ok(self.sibling(call.py, found))
    }
}

#[pymethods]
impl Element {
    /// The greatest common prefix, or with side='right' the greatest common suffix.
    #[pyo3(signature = (other, side = "left", **limits))]
    fn gcd(
        &self,
        other: &Bound<'_, PyAny>,
        side: &str,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Self> {
        self.lattice(other, side, limits, garside::Element::gcd)
    }

    /// The least element with both as prefixes, or with side='right' as suffixes.
    #[pyo3(signature = (other, side = "left", **limits))]
    fn lcm(
        &self,
        other: &Bound<'_, PyAny>,
        side: &str,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Self> {
        self.lattice(other, side, limits, garside::Element::lcm)
    }

    /// Whether this is a prefix of `other`, or with side='right' a suffix.
    #[pyo3(signature = (other, side = "left", **limits))]
    fn divides(
        &self,
        other: &Bound<'_, PyAny>,
        side: &str,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<bool> {
        let side = named(side)?;
        self.with(&Call::new(other.py(), limits)?, other, |x, y| x.divides(&y, side))
    }

    /// Whether self * other == other * self.
    #[pyo3(signature = (other, **limits))]
    fn commutes_with(
        &self,
        other: &Bound<'_, PyAny>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<bool> {
        self.with(&Call::new(other.py(), limits)?, other, |x, y| x.commutes_with(&y))
    }

    /// The conjugate ~c * self * c, or with a `twist` ~c * self * c.twisted(twist).
    #[pyo3(signature = (c, *, twist = None, **limits))]
    fn conjugate(
        &self,
        c: &Bound<'_, PyAny>,
        twist: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Self> {
        let call = Call::new(c.py(), limits)?;
        let twist = Twist::read(&call, twist)?;
        let found = self.with(&call, c, |x, c| match twist.of(x.group())? {
            Some(twist) => twist.conjugate(x, &c),
            None => x.conjugate(&c),
        })?;
        Ok(self.like(call.py, found))
    }

    /// The image under the automorphism that takes the generator i to the letter twist[i - 1].
    ///
    /// It must keep the Garside structure. The keyword `twist` of other methods is the same.
    ///
    ///     >>> ArtinGroup("D4")([1, 2]).twisted([3, 2, 4, 1])
    ///     s3 s2
    #[pyo3(signature = (twist, **limits))]
    fn twisted(&self, twist: &Bound<'_, PyAny>, limits: Option<&Keywords<'_>>) -> PyResult<Self> {
        let call = Call::new(twist.py(), limits)?;
        let (x, images) = (&self.value, twist::read_images(&call, twist)?);
        Ok(self.like(call.py, call.compute(x.size(), || x.group().twist(&images)?.apply(x))?))
    }

    /// The conjugate by Δ**power.
    #[pyo3(signature = (power = 1))]
    fn tau(&self, py: Python<'_>, power: i64) -> PyResult<Self> {
        Ok(self.like(py, self.compute(py, |x| Ok(x.tau(power)))?))
    }

    /// The inverse, which is also ~self.
    fn inverse(&self, py: Python<'_>) -> PyResult<Self> {
        let inverse = self.compute(py, |x| Ok(Value::new(x.inverse(), x.written.inverse())))?;
        Ok(self.sibling(py, inverse))
    }

    /// self**exponent, with limits.
    #[pyo3(signature = (exponent, **limits))]
    fn power(&self, exponent: &Bound<'_, PyAny>, limits: Option<&Keywords<'_>>) -> PyResult<Self> {
        let call = Call::new(exponent.py(), limits)?;
        let (x, exponent) = (&self.value, integer(exponent, "the exponent")?);
        let power = call.compute(x.size(), || x.pow(exponent))?;
        Ok(self.sibling(call.py, Value::new(power, x.written.pow(exponent))))
    }

    /// The element whose word has each letter inverted in its place.
    fn mirror_image(&self, py: Python<'_>) -> PyResult<Self> {
        self.reverse(py)?.inverse(py)
    }

    /// The element whose word has the letters in reverse order.
    fn reverse(&self, py: Python<'_>) -> PyResult<Self> {
        let reverse = self.compute(py, |x| {
            let mut letters = x.tietze()?;
            letters.reverse();
            let reverse = x.group().element(&letters)?;
            Ok(match x.written.exact() {
                Some(_) => Value::new(reverse, x.written.reverse()),
                None => Value::new(reverse, Written::new(&letters).as_bound()),
            })
        })?;
        Ok(self.sibling(py, reverse))
    }

    /// The same element with a short word, which is never longer than the one that it has.
    ///
    /// Apart from that bound, the word depends on the element alone.
    ///
    ///     >>> BraidGroup(3)([1, 2, 1, -2]).shortened()
    ///     s2 s1
    #[pyo3(signature = (**limits))]
    fn shortened(&self, py: Python<'_>, limits: Option<&Keywords<'_>>) -> PyResult<Self> {
        let x = &self.value;
        Ok(self.sibling(py, Call::new(py, limits)?.compute(x.size(), || x.shortened())?))
    }

    fn __invert__(&self, py: Python<'_>) -> PyResult<Self> {
        self.inverse(py)
    }

    fn __mul__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        let (x, y) = (&self.value, self.group().member(other)?);
        let product = Call::plain(py).compute(x.size() + y.size(), || x.mul(y))?;
        Ok(self.sibling(py, Value::new(product, x.written.times(&y.written))))
    }

    fn __truediv__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        self.__mul__(py, &other.inverse(py)?)
    }

    fn __pow__(
        &self,
        exponent: &Bound<'_, PyAny>,
        modulus: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Self> {
        if modulus.is_some() {
            return Err(PyTypeError::new_err("a power of an element has no modulus"));
        }
        self.power(exponent, None)
    }
}
