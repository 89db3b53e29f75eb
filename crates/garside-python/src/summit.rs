//! Summit sets and their graphs.

use garside::{Arrow, Budget, Colour, Operation, Result, SetKind, SummitGraph, SummitSet};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::arguments::named;
use crate::call::Call;
use crate::element::{Element, Elements};
use crate::limits::Keywords;
use crate::twist::Twist;
use crate::{Object, python_item};

fn set(x: &garside::Element, kind: SetKind, twist: &Twist) -> Result<SummitSet> {
    twist.of(x.group())?.map_or_else(|| x.summit_set(kind), |twist| twist.summit_set(x, kind))
}

fn graph(x: &garside::Element, kind: SetKind, twist: &Twist) -> Result<SummitGraph> {
    twist.of(x.group())?.map_or_else(|| x.summit_graph(kind), |twist| twist.summit_graph(x, kind))
}

/// Collects what a search held packed. Its Python objects count towards the limit on memory.
fn unpack<T>(
    items: impl Iterator<Item = T>,
    element: impl Fn(&T) -> &garside::Element,
) -> Result<Vec<T>> {
    /// The bytes of an element without factors, as a Python object.
    const OBJECT: usize = 200;
    let budget = Budget::current();
    let mut all = Vec::new();
    let mut bytes = 0;
    for item in items {
        let x = element(&item);
        bytes += (OBJECT + x.canonical_length() * 4 * x.group().generator_count()) as u64;
        budget.check(0, bytes)?;
        all.push(item);
    }
    Ok(all)
}

impl Element {
    fn elements(
        &self,
        py: Python<'_>,
        kind: SetKind,
        twist: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Elements> {
        let call = Call::new(py, limits)?;
        let twist = Twist::read(&call, twist)?;
        let elements = self.search(&call, move |x| unpack(set(x, kind, &twist)?.iter(), |y| y))?;
        self.like_all(&call, elements)
    }

    fn orbits(
        &self,
        py: Python<'_>,
        (kind, operation): (SetKind, Operation),
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Vec<Elements>> {
        let call = Call::new(py, limits)?;
        let orbits = self.search(&call, move |x| x.summit_set(kind)?.orbits(operation))?;
        call.collect_lists(orbits.into_iter().map(Ok), Vec::len, |orbit| {
            self.like_all(&call, orbit)
        })
    }

    fn member(
        &self,
        py: Python<'_>,
        kind: SetKind,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<(Self, Self)> {
        let call = Call::new(py, limits)?;
        Ok(self.conjugate_pair(py, self.search(&call, move |x| x.representative(kind))?))
    }

    fn arrow<'py>(&self, py: Python<'py>, arrow: Arrow) -> Object<'py> {
        let colour = arrow.colour.map(|colour| match colour {
            Colour::Black => pyo3::intern!(py, "black"),
            Colour::Grey => pyo3::intern!(py, "grey"),
            Colour::Bicoloured => pyo3::intern!(py, "bicoloured"),
        });
        let fields = (arrow.from, arrow.to, self.like(py, arrow.label), colour, arrow.in_tree);
        python_item!(py, "garside", "Arrow")?.call1(fields)
    }
}

#[pymethods]
impl Element {
    /// A finite set of conjugates, as a list.
    ///
    /// `kind` is 'positive', 'summit', 'super-summit', 'ultra-summit' or 'sliding-circuits'.
    /// With a `twist`, the conjugates are twisted ones; see twisted().
    #[pyo3(signature = (kind = "sliding-circuits", *, twist = None, **limits))]
    fn summit_set(
        &self,
        py: Python<'_>,
        kind: &str,
        twist: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Elements> {
        self.elements(py, named(kind)?, twist, limits)
    }

    /// len(self.summit_set(kind)), in much less memory.
    #[pyo3(signature = (kind = "sliding-circuits", *, twist = None, **limits))]
    fn summit_set_size(
        &self,
        py: Python<'_>,
        kind: &str,
        twist: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<usize> {
        let kind = named(kind)?;
        let call = Call::new(py, limits)?;
        let twist = Twist::read(&call, twist)?;
        self.search(&call, move |x| Ok(set(x, kind, &twist)?.len()))
    }

    /// The super summit set, as a list.
    ///
    ///     >>> len(BraidGroup(4)([1, 2]).super_summit_set())
    ///     4
    #[pyo3(signature = (*, twist = None, **limits))]
    fn super_summit_set(
        &self,
        py: Python<'_>,
        twist: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Elements> {
        self.elements(py, SetKind::SuperSummit, twist, limits)
    }

    /// The ultra summit set, as a list of its orbits under cycling. Each is a list.
    #[pyo3(signature = (**limits))]
    fn ultra_summit_set(
        &self,
        py: Python<'_>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Vec<Elements>> {
        self.orbits(py, (SetKind::UltraSummit, Operation::Cycling), limits)
    }

    /// The list of the circuits of cyclic sliding in the conjugacy class. Each is a list.
    #[pyo3(signature = (**limits))]
    fn sliding_circuits(
        &self,
        py: Python<'_>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Vec<Elements>> {
        self.orbits(py, (SetKind::SlidingCircuits, Operation::Sliding), limits)
    }

    /// (~c * self * c, c) with the first in summit_set(kind), found without listing the set.
    #[pyo3(signature = (kind = "sliding-circuits", **limits))]
    fn representative(
        &self,
        py: Python<'_>,
        kind: &str,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<(Self, Self)> {
        self.member(py, named(kind)?, limits)
    }

    /// representative('super-summit').
    #[pyo3(signature = (**limits))]
    fn super_summit_set_element(
        &self,
        py: Python<'_>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<(Self, Self)> {
        self.member(py, SetKind::SuperSummit, limits)
    }

    /// representative('ultra-summit').
    #[pyo3(signature = (**limits))]
    fn ultra_summit_set_element(
        &self,
        py: Python<'_>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<(Self, Self)> {
        self.member(py, SetKind::UltraSummit, limits)
    }

    /// representative('sliding-circuits').
    #[pyo3(signature = (**limits))]
    fn sliding_circuits_element(
        &self,
        py: Python<'_>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<(Self, Self)> {
        self.member(py, SetKind::SlidingCircuits, limits)
    }

    /// The least simple elements other than 1 that conjugate self into summit_set(kind), where
    /// it must be.
    #[pyo3(signature = (kind = "sliding-circuits", **limits))]
    fn minimal_simple_elements(
        &self,
        py: Python<'_>,
        kind: &str,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<Elements> {
        let kind = named(kind)?;
        let call = Call::new(py, limits)?;
        self.like_all(&call, self.search(&call, move |x| x.minimal_simple_elements(kind))?)
    }

    /// The SummitGraph of summit_set(kind, twist=twist).
    #[pyo3(signature = (kind = "sliding-circuits", *, twist = None, **limits))]
    fn summit_graph<'py>(
        &self,
        py: Python<'py>,
        kind: &str,
        twist: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> Object<'py> {
        let kind: SetKind = named(kind)?;
        let call = Call::new(py, limits)?;
        let twist = Twist::read(&call, twist)?;
        let (vertices, arrows, root) = self.search(&call, move |x| {
            let graph = graph(x, kind, &twist)?;
            let vertices = unpack(graph.vertices(), |y| y)?;
            let arrows = unpack(graph.arrows(), |arrow| &arrow.label)?;
            Ok((vertices, arrows, graph.conjugator_to(0)))
        })?;
        let arrows = call.collect(arrows.into_iter().map(|arrow| self.arrow(py, arrow)))?;
        python_item!(py, "garside", "SummitGraph")?.call1((
            kind.to_string(),
            PyTuple::new(py, self.like_all(&call, vertices)?)?,
            PyTuple::new(py, arrows)?,
            root.map(|c| self.like(py, c)),
        ))
    }

    /// The same graph in Graphviz's DOT language, with its elements written in `style`.
    #[pyo3(signature = (kind = "sliding-circuits", *, title = "", style = "text", twist = None, **limits))]
    fn summit_graph_dot(
        &self,
        py: Python<'_>,
        kind: &str,
        title: &str,
        style: &str,
        twist: Option<&Bound<'_, PyAny>>,
        limits: Option<&Keywords<'_>>,
    ) -> PyResult<String> {
        let (kind, title, style) = (named(kind)?, title.to_owned(), named(style)?);
        let call = Call::new(py, limits)?;
        let twist = Twist::read(&call, twist)?;
        self.search(&call, move |x| {
            let name = |y: &garside::Element| x.recognize(y.clone()).remembering()?.format(style);
            graph(x, kind, &twist)?.to_dot(&title, &name)
        })
    }
}
