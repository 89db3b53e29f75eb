//! Proves that braids generate a centralizer, by writing its elements as words in them.

use std::time::Duration;

use garside_centralizer::{Centralizer, Solver};
use garside_core::{Braids64, Budget, Element, Result};

use crate::samples::budget;

/// A solver that knows one centralizer.
struct Given<'a>(&'a Centralizer<Braids64>);

impl Solver<Braids64> for Given<'_> {
    fn centralizer(
        &self,
        _: &Braids64,
        _: &Element<Braids64>,
        _: &Budget,
    ) -> Result<Centralizer<Braids64>> {
        Ok(self.0.clone())
    }
}

/// Each of `members` is a product of the generators that the solver gives for `x`, which are `found`.
pub(crate) fn assert_expressed(
    solver: &dyn Solver<Braids64>,
    g: &Braids64,
    x: &Element<Braids64>,
    found: &Centralizer<Braids64>,
    members: &[Element<Braids64>],
) {
    // The search in a basis of too small a group has no end.
    let budget = &budget().with_timeout(Duration::from_secs(120));
    for z in members {
        let expression = solver.express(g, x, z, budget).unwrap().expect("it commutes");
        let mut product = Element::identity();
        for letter in expression.formula().word(budget).unwrap() {
            let generator = &found.generators()[letter.unsigned_abs() as usize - 1];
            product = product.mul(g, &generator.pow(g, letter.signum().into()).unwrap());
        }
        assert_eq!(product, *z);
    }
}

/// The same for any generators, through the summit graph of `x` unless they are two that commute.
/// Returns false, and proves nothing, if `express` finds no way to them from its own.
#[must_use]
pub(crate) fn is_proven_generated(
    g: &Braids64,
    x: &Element<Braids64>,
    found: &Centralizer<Braids64>,
    members: &[Element<Braids64>],
) -> bool {
    let one = Given(found).express(g, x, &Element::identity(), &budget()).unwrap().unwrap();
    let is_adopted = one.centralizer().generators() == found.generators();
    if is_adopted {
        assert_expressed(&Given(found), g, x, found, members);
    }
    is_adopted
}
