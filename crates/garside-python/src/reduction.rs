//! Nielsen–Thurston types, reduction systems and periods.

use std::ops::Range;

use garside::{Component, Curve, NielsenThurstonType as Type};
use pyo3::prelude::*;
use pyo3::types::{PyRange, PyTuple};

use crate::call::Call;
use crate::element::Element;
use crate::group::Group;
use crate::limits::Keywords;
use crate::parabolic::subgroup;
use crate::value::Value;
use crate::{Object, python_item};

fn tuple<'py>(py: Python<'py>, items: impl Iterator<Item = Object<'py>>) -> Object<'py> {
    Ok(PyTuple::new(py, items.collect::<PyResult<Vec<_>>>()?)?.into_any())
}

/// Punctures count from 1, like the strands of a permutation.
fn punctures(py: Python<'_>, range: Range<usize>) -> Object<'_> {
    Ok(PyRange::new(py, range.start as isize + 1, range.end as isize + 1)?.into_any())
}

fn curve(py: Python<'_>, curve: Curve) -> Object<'_> {
    let fields = (punctures(py, curve.punctures)?, curve.parent, curve.image, curve.component);
    python_item!(py, "garside", "Curve")?.call1(fields)
}

fn component<'py>(py: Python<'py>, x: &Value, part: Component) -> Object<'py> {
    let parent = Bound::new(py, Group { inner: part.braid.group().clone() })?;
    // Without curves, the one component is x, in the classical structure.
    let is_whole = part.curves.is_empty() && Some(part.tubes.len()) == x.group().strands();
    let written = if is_whole { x.written.as_bound() } else { Default::default() };
    python_item!(py, "garside", "Component")?.call1((
        PyTuple::new(py, part.curves)?,
        tuple(py, part.tubes.into_iter().map(|tube| punctures(py, tube)))?,
        Element::new(&parent, Value::new(part.braid, written)),
        part.kind.to_string(),
    ))
}

impl Element {
    fn classify(&self, py: Python<'_>, limits: Option<&Keywords<'_>>) -> PyResult<Type> {
        self.search(&Call::new(py, limits)?, |x| x.classify())
    }
}

#[pymethods]
impl Element {
    /// The Nielsen-Thurston type: 'periodic', else 'reducible', else 'pseudo-anosov'.
    ///
    ///     >>> BraidGroup(3)([1, -2]).thurston_type()
    ///     'pseudo-anosov'
    #[pyo3(signature = (**limits))]
    fn thurston_type(&self, py: Python<'_>, limits: Option<&Keywords<'_>>) -> PyResult<String> {
        Ok(self.classify(py, limits)?.to_string())
    }

    /// The list of the types in the irreducible factors of the group, by their first generators.
    ///
    ///     >>> ArtinGroup("A1xA2")([1, 2, -3]).factor_types()
    ///     ['periodic', 'pseudo-anosov']
    #[pyo3(signature = (**limits))]
    fn factor_types(&self, py: Python<'_>, limits: Option<&Keywords<'_>>) -> PyResult<Vec<String>> {
        let types = self.search(&Call::new(py, limits)?, |x| x.factor_types())?;
        Ok(types.iter().map(Type::to_string).collect())
    }

    /// Whether thurston_type() is 'periodic'.
    #[pyo3(signature = (**limits))]
    fn is_periodic(&self, py: Python<'_>, limits: Option<&Keywords<'_>>) -> PyResult<bool> {
        Ok(self.classify(py, limits)? == Type::Periodic)
    }

    /// Whether thurston_type() is 'reducible'.
    #[pyo3(signature = (**limits))]
    fn is_reducible(&self, py: Python<'_>, limits: Option<&Keywords<'_>>) -> PyResult<bool> {
        Ok(self.classify(py, limits)? == Type::Reducible)
    }

    /// Whether thurston_type() is 'pseudo-anosov'.
    #[pyo3(signature = (**limits))]
    fn is_pseudoanosov(&self, py: Python<'_>, limits: Option<&Keywords<'_>>) -> PyResult<bool> {
        Ok(self.classify(py, limits)? == Type::PseudoAnosov)
    }

    /// The canonical reduction system, as a list of Subgroup. Only a reducible element has any.
    #[pyo3(signature = (**limits))]
    fn canonical_reduction_system<'py>(
        &self,
        py: Python<'py>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let system = self.search(&Call::new(py, limits)?, |x| x.canonical_reduction_system())?;
        system.into_iter().map(|found| subgroup(&self.parent(py), found)).collect()
    }

    /// The Decomposition of a braid into its tubular and interior braids.
    #[pyo3(signature = (**limits))]
    fn decomposition<'py>(&self, py: Python<'py>, limits: Option<&Keywords<'_>>) -> Object<'py> {
        let found = self.search(&Call::new(py, limits)?, |x| x.decomposition())?;
        python_item!(py, "garside", "Decomposition")?.call1((
            found.kind.to_string(),
            tuple(py, found.system.into_iter().map(|each| subgroup(&self.parent(py), each)))?,
            self.like(py, found.conjugator),
            tuple(py, found.curves.into_iter().map(|each| curve(py, each)))?,
            tuple(py, found.components.into_iter().map(|each| component(py, &self.value, each)))?,
        ))
    }

    /// The period of the sequence of the centralizers of self, self**2, self**3, ...
    #[pyo3(signature = (**limits))]
    fn period(&self, py: Python<'_>, limits: Option<&Keywords<'_>>) -> PyResult<u64> {
        self.search(&Call::new(py, limits)?, |x| x.period())
    }

    /// The multiple of period() that the Krammer representation gives.
    #[pyo3(signature = (**limits))]
    fn krammer_period(&self, py: Python<'_>, limits: Option<&Keywords<'_>>) -> PyResult<u64> {
        self.search(&Call::new(py, limits)?, |x| x.krammer_period())
    }

    /// The least parabolic Subgroup that holds this element.
    #[pyo3(signature = (**limits))]
    fn parabolic_closure<'py>(
        &self,
        py: Python<'py>,
        limits: Option<&Keywords<'_>>,
    ) -> Object<'py> {
        subgroup(&self.parent(py), self.search(&Call::new(py, limits)?, |x| x.parabolic_closure())?)
    }
}
