//! Words, text and pictures.

use garside::notation::{Case, Format, Notation, Origin, Word};
use garside::{Diagram, Error, Result, Side};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::arguments::named;
use crate::call::Call;
use crate::element::Element;
use crate::error::{InputError, unless_too_large};
use crate::given::{self, Given};
use crate::group::{Group, UNKNOWN_SIZE};
use crate::limits::Keywords;
use crate::value::Value;

/// A notebook shows text instead of a picture with more strands or crossings than this.
const NOTEBOOK_STRANDS: usize = 64;
const NOTEBOOK_CROSSINGS: usize = 500;

/// The side of the normal form that `form` names, or `None` for a plain word.
fn side(form: &str, forms: &str) -> PyResult<Option<Side>> {
    let unknown = |_| InputError::new_err(format!("unknown form {form:?}: it is {forms}"));
    (form != "word").then(|| form.parse().map_err(unknown)).transpose()
}

/// The word of `Tietze()` as text. A short word may have Δ as a symbol.
fn text(x: &Value, style: Format) -> Result<String> {
    let Some(letters) = x.written.exact() else { return x.remembering()?.format(style) };
    let names = x.group().generator_names().unwrap_or_default();
    Ok(Word::from(letters.to_vec()).display_named(style, names).to_string())
}

/// The braid of a word, in the smallest braid group that holds it.
///
///     >>> braid([1, -3]).parent()
///     BraidGroup(4)
#[pyfunction]
#[pyo3(signature = (word, **limits))]
pub(crate) fn braid(word: &Bound<'_, PyAny>, limits: Option<&Keywords<'_>>) -> PyResult<Element> {
    let call = Call::new(word.py(), limits)?;
    let given = Given::read(&call, word)?;
    let x = call.compute(given.size(), || {
        let word = given.word(None)?;
        let strands = match (&given, word.strands(), word.greatest_generator()) {
            (Given::Permutation(images), ..) => images.len().max(1),
            (_, Some(strands), _) => strands,
            (_, None, 0) if word.has_delta() => {
                return Err(Error::input("Δ depends on the group: use BraidGroup(n)(word)"));
            }
            (_, None, greatest) => greatest + 1,
        };
        given::of_word(&garside::Group::braids(strands)?, &word)
    })?;
    Ok(Element::new(&Bound::new(call.py, Group { inner: x.group().clone() })?, x))
}

#[pymethods]
impl Group {
    /// The element of a text, with the choices that the text cannot make by itself.
    ///
    /// `origin` is 0 if s0 is the first generator, as in SageMath, and 1 if s1 is. With
    /// `inverse_case`, 'upper' or 'lower', the letters a to z are generators and in that case
    /// their inverses.
    ///
    ///     >>> BraidGroup(4).parse("s1*s2^-1", origin=0)
    ///     s2 s3^-1
    ///     >>> BraidGroup(4).parse("aB", inverse_case="upper")
    ///     s1 s2^-1
    #[pyo3(signature = (text, *, origin = None, inverse_case = None, **limits))]
    fn parse(
        slf: &Bound<'_, Self>,
        text: &str,
        origin: Option<i64>,
        inverse_case: Option<&str>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Element> {
        let call = Call::new(slf.py(), limits)?;
        let notation = match origin {
            None => Notation::default(),
            Some(0) => Notation::default().with_origin(Origin::Zero),
            Some(1) => Notation::default().with_origin(Origin::One),
            Some(_) => return Err(InputError::new_err("origin is 0 or 1")),
        };
        let notation = match inverse_case {
            None => notation,
            Some("lower") => notation.with_inverse_case(Case::Lower),
            Some("upper") => notation.with_inverse_case(Case::Upper),
            Some(_) => return Err(InputError::new_err("inverse_case is 'lower' or 'upper'")),
        };
        Self::element(slf, &call, &Given::Text(text.to_owned(), notation))
    }

    /// The diagram of a braid word as it is written, with nothing cancelled, as SVG.
    #[pyo3(signature = (word, *, title = ""))]
    fn svg(&self, word: &Bound<'_, PyAny>, title: &str) -> PyResult<String> {
        let call = Call::plain(word.py());
        let (group, word) = (&self.inner, self.admit(&call, word)?);
        call.compute(UNKNOWN_SIZE, || {
            let diagram = Diagram::of_word(group, &word.word(group.generator_names())?)?;
            Ok(diagram.with_title(title).to_string())
        })
    }
}

#[pymethods]
impl Element {
    /// A word, as a tuple: i is the i-th standard generator, and -i its inverse.
    ///
    /// It is the word as written, freely reduced, through *, /, ** and ~, up to 10,000 letters.
    /// Any other element has a short word. An answer that equals an input, its inverse or a power
    /// of it has no more letters than that.
    ///
    ///     >>> B = BraidGroup(4)
    ///     >>> (B([1, -2, 3]) / B([1, 3])).Tietze()
    ///     (1, -2, -1)
    #[pyo3(name = "Tietze", signature = (**limits))]
    fn tietze<'py>(
        &self,
        py: Python<'py>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Bound<'py, PyTuple>> {
        let (call, x) = (Call::new(py, limits)?, &self.value);
        match x.written.exact() {
            Some(letters) => call.word(letters),
            None => call.word(&call.compute(x.size(), || x.tietze())?),
        }
    }

    /// The element as text, in the style 'text', 'latex', 'sage', 'gap', 'magma' or 'plain'.
    ///
    /// `form` is 'word' for Tietze(), or 'left' or 'right' for a normal form. With `bands`
    /// a braid is written in band generators.
    ///
    ///     >>> BraidGroup(3)([1, -2]).format("gap")
    ///     'B.1*B.2^-1'
    #[pyo3(signature = (style = "text", *, form = "word", bands = false, **limits))]
    fn format(
        &self,
        py: Python<'_>,
        style: &str,
        form: &str,
        bands: bool,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<String> {
        let (call, x) = (Call::new(py, limits)?, &self.value);
        let (style, side) = (named(style)?, side(form, "word, left or right")?);
        call.compute(x.size(), || match (side, bands) {
            (None, false) => text(x, style),
            (None, true) => Ok(x.band_word()?.display(style).to_string()),
            (Some(side), false) => x.normal_form(side).format(style),
            (Some(side), true) => x.normal_form(side).format_bands(style),
        })
    }

    /// The diagram of a braid, as SVG.
    ///
    /// `form` is 'word' for Tietze(), 'left' or 'right' for a normal form cut into its
    /// factors, or 'curves' for the canonical reduction system.
    #[pyo3(signature = (form = "word", *, title = "", **limits))]
    fn svg(
        &self,
        py: Python<'_>,
        form: &str,
        title: &str,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<String> {
        let (curves, title) = (form == "curves", title.to_owned());
        let side = if curves { None } else { side(form, "word, left, right or curves")? };
        self.search(&Call::new(py, limits)?, move |x| {
            let diagram = match side {
                Some(side) => Diagram::of_normal_form(&x.normal_form(side)),
                None if curves => Diagram::of_curves(&*x.remembering()?),
                None => Diagram::of_word(x.group(), &x.tietze()?.into()),
            };
            Ok(diagram?.with_title(&title).to_string())
        })
    }

    /// The picture for a notebook, or None if this is no braid or too large to look at.
    fn _repr_svg_(&self, py: Python<'_>) -> PyResult<Option<String>> {
        let narrow = self.value.group().strands().is_some_and(|n| n <= NOTEBOOK_STRANDS);
        let factors = self.value.inf().unsigned_abs() + self.value.canonical_length() as u64;
        if !narrow || factors > 2 * NOTEBOOK_CROSSINGS as u64 {
            return Ok(None);
        }
        self.compute(py, |x| {
            let word = x.tietze()?;
            let short = word.len() <= NOTEBOOK_CROSSINGS;
            short.then(|| Ok(Diagram::of_word(x.group(), &word.into())?.to_string())).transpose()
        })
    }

    /// The text for SageMath's latex().
    fn _latex_(&self, py: Python<'_>) -> PyResult<String> {
        self.format(py, "latex", "word", false, None)
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        let x = &self.value;
        let found = self.compute(py, |x| unless_too_large(text(x, Format::Text)))?;
        Ok(found
            .unwrap_or_else(|| format!("<too long to write: inf {}, sup {}>", x.inf(), x.sup())))
    }
}
