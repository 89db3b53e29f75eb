//! The ways to know all relations of a centralizer, in any structure.

use garside_core::support::is_central;
use garside_core::{Budget, Element, Garside, Result};

use super::plane::coordinates;
use super::rules::Rules;
use super::word::{Word, bytes, commutator, product};
use crate::periodic::central_power;
use crate::{Centralizer, Route};

/// A generating set of a centralizer of which all relations are known. If the generators commute,
/// they are a basis. The `rules` hold among them, and serve to keep words short.
pub trait Model<G: Garside> {
    /// The generators.
    fn centralizer(&self) -> &Centralizer<G>;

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

/// The standard generators.
struct WholeGroup<G: Garside>(Centralizer<G>);

impl<G: Garside> Model<G> for WholeGroup<G> {
    fn centralizer(&self) -> &Centralizer<G> {
        &self.0
    }

    /// The two ways from 1 to the join of two atoms are all relations (Dehornoy and Paris).
    fn relators(&self, g: &G, rules: &Rules, budget: &Budget) -> Result<Vec<Word>> {
        let mut relators = Vec::new();
        let mut memory = 0;
        for j in 0..g.atom_count() {
            for i in 0..j {
                budget.check(0, memory)?;
                let join = g.join(&g.atom(i), &g.atom(j));
                let mut sides = [Word::new(), Word::new()];
                for (atom, side) in [i, j].into_iter().zip(&mut sides) {
                    g.spell_atom(atom, side);
                    spell_by_atoms(g, g.left_quotient(&g.atom(atom), &join), side);
                }
                let relator = rules.reduced(&product(&[(&sides[0], 1), (&sides[1], -1)]));
                if !relator.is_empty() {
                    memory += bytes(&relator);
                    relators.push(relator);
                }
            }
        }
        Ok(relators)
    }

    fn rewrite(&self, g: &G, z: &Element<G>, _: &Rules, _: &Budget) -> Result<Word> {
        z.word(g)
    }
}

/// Appends the words of the atoms of `s`. A shorter word for `s` might use the very relation that
/// is being written down.
fn spell_by_atoms<G: Garside>(g: &G, mut s: G::Simple, word: &mut Word) {
    while let Some(atom) = g.next_atom(&s, 0) {
        g.spell_atom(atom, word);
        s = g.left_quotient(&g.atom(atom), &s);
    }
}
