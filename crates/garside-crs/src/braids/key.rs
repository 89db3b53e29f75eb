//! Invariants by which braids are sorted into conjugacy classes.

use garside_centralizer::solver::ClassKey;
use garside_core::{BraidStructure, Budget, Element, Result};

/// The Nielsen–Thurston type.
pub(super) fn class_key<G: BraidStructure>(
    g: &G,
    x: &Element<G>,
    budget: &Budget,
) -> Result<ClassKey> {
    Ok(ClassKey::partial(vec![super::classify(g, x, budget)? as i64]))
}
