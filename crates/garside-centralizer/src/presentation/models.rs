//! The ways to know all relations of a centralizer, in any structure.

use garside_core::support::is_central;
use garside_core::{Budget, Element, Garside, Result};

use super::plane::coordinates;
use super::rules::Rules;
use super::whole_group::WholeGroup;
use super::word::{Word, commutator};
use crate::periodic::central_power;
use crate::{Centralizer, Route};

/// A generating set of a centralizer of which all relations are known. If the generators commute,
/// they are a basis. The `rules` hold among them, and serve to keep words short.
pub trait Model<G: Garside> {
    /// The generators.
    fn centralizer(&self) -> &Centralizer<G>;

    /// Changes to as many other generators if their relations are much plainer, and says whether.
    fn untangle(&mut self, _rules: &Rules, _budget: &Budget) -> Result<bool> {
        Ok(false)
    }

    /// Relators that are complete together with the `rules`.
    fn relators(&self, g: &G, rules: &Rules, budget: &Budget) -> Result<Vec<Word>>;

    /// A word for an element of the centralizer, which has no large power of Δ.
    fn rewrite(&self, g: &G, z: &Element<G>, rules: &Rules, budget: &Budget) -> Result<Word>;
}

/// A model that needs no search, if `x` is central or its centralizer `found` is ℤ or ℤ².
pub fn evident_model<'g, G: Garside + 'g>(
    g: &'g G,
    x: &Element<G>,
    found: &Centralizer<G>,
    budget: &Budget,
) -> Result<Option<Box<dyn Model<G> + 'g>>> {
    if is_central(g, x) {
        return Ok(Some(Box::new(WholeGroup(Centralizer::of_center(g, budget)?))));
    }
    let generic = matches!(found.route(), Route::MinimalUltraSummitSet | Route::TrainTrack);
    // Garside groups have no torsion. Unless x is periodic, it spans a plane with the centre.
    let is_basis = match found.generators() {
        [_] => true,
        [a, b] => generic || (a.commutes_with(g, b) && central_power(g, x, budget)?.is_none()),
        _ => false,
    };
    Ok(if is_basis { Some(Box::new(Plane(found.clone()))) } else { None })
}

/// A basis of ℤ or ℤ².
struct Plane<G: Garside>(Centralizer<G>);

impl<G: Garside> Model<G> for Plane<G> {
    fn centralizer(&self) -> &Centralizer<G> {
        &self.0
    }

    fn relators(&self, _: &G, _: &Rules, _: &Budget) -> Result<Vec<Word>> {
        Ok(vec![commutator(&[1], &[self.0.generators().len() as i32])])
    }

    fn rewrite(&self, g: &G, z: &Element<G>, _: &Rules, budget: &Budget) -> Result<Word> {
        coordinates(g, self.0.generators(), z, budget)
    }
}
