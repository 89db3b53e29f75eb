//! The extension module `garside._native`, which the package in `python/` re-exports.
//!
//! Doc comments on methods are their Python docstrings. Their types are in `_native.pyi`.
//! Functions other than `braid` serve the Python part of the package, and are not public.

#![cfg(feature = "python")]
#![allow(unexpected_cfgs, reason = "the macros of inventory name systems that rustc may not know")]

mod arguments;
mod arithmetic;
mod call;
mod centralizers;
mod conjugacy;
mod describe;
mod dynamics;
mod element;
mod equations;
mod error;
mod given;
mod group;
mod limits;
mod normal_forms;
mod parabolic;
mod permutations;
mod random;
mod reduction;
mod summit;
mod text;
mod threads;
mod twist;
mod value;
mod written;

use pyo3::prelude::*;

/// Any Python object, or an exception.
pub(crate) type Object<'py> = PyResult<Bound<'py, PyAny>>;

/// The compiled part of garside.
#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<group::Group>()?;
    module.add_class::<element::Element>()?;
    module.add_class::<dynamics::Growth>()?;
    module.add_function(wrap_pyfunction!(text::braid, module)?)?;
    module.add_function(wrap_pyfunction!(describe::relations, module)?)?;
    module.add_function(wrap_pyfunction!(dynamics::round_curve, module)?)?;
    module.add_function(wrap_pyfunction!(parabolic::conjugate_subgroup, module)?)?;
    module.add_function(wrap_pyfunction!(parabolic::normalizer, module)?)?;
    module.add_function(wrap_pyfunction!(parabolic::subgroup_conjugator, module)?)?;
    module.add_function(wrap_pyfunction!(permutations::factor_words, module)?)
}

/// A class or a function from the Python part of the package, looked up once.
macro_rules! python_item {
    ($py:expr, $module:literal, $name:literal) => {{
        static ITEM: pyo3::sync::PyOnceLock<Py<PyAny>> = pyo3::sync::PyOnceLock::new();
        ITEM.import($py, $module, $name)
    }};
}
pub(crate) use python_item;
