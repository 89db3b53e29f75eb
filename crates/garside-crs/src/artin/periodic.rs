//! Periodic elements, which have few sliding circuits in the dual structure.

use garside_centralizer::solver::{Solver, SummitSets};
use garside_core::{Artin, Budget, CoxeterType, DualArtin, Element, Error, Garside, Result};
use num_integer::Integer;

use super::general::General;
use super::searches::Elt;

#[derive(Clone, Copy)]
pub(super) enum Question<'a> {
    Centralizer,
    ConjugatorTo(&'a Elt),
    Root(i64),
}

/// The generators, or the answer if there is one, from the summit sets of the dual structure.
#[inline]
pub(super) fn in_dual_structure(
    g: &Artin,
    x: &Elt,
    question: Question<'_>,
    budget: &Budget,
) -> Result<Vec<Elt>> {
    let dual = &DualArtin::new(g.matrix())?;
    let x = &dual.from_classical(g, x)?;
    let found = match question {
        Question::Centralizer => SummitSets.centralizer(dual, x, budget)?.into_generators(),
        Question::ConjugatorTo(y) => {
            Vec::from_iter(SummitSets.conjugator(dual, x, &dual.from_classical(g, y)?, budget)?)
        }
        Question::Root(degree) => {
            let found = garside_centralizer::root_without_search(dual, x, degree, budget)?;
            Vec::from_iter(found.ok_or_else(|| Error::internal("the element is not periodic"))?)
        }
    };
    found.iter().map(|z| dual.to_classical(g, z)).collect()
}

impl General {
    /// Answers a question about a periodic `x` without a large central factor.
    pub(super) fn periodic(
        &self,
        x: &Elt,
        question: Question<'_>,
        budget: &Budget,
    ) -> Result<Vec<Elt>> {
        let (g, summit) = (&self.g, self.searches.summit);
        if g.length(&g.delta()) <= DualArtin::MAX_REFLECTIONS {
            return (self.searches.dual)(g, x, question, budget);
        }
        Ok(match question {
            Question::Centralizer => summit.centralizer(g, x, budget)?.into_generators(),
            Question::ConjugatorTo(y) => Vec::from_iter(summit.conjugator(g, x, y, budget)?),
            Question::Root(degree) => Vec::from_iter(summit.root(g, x, degree, budget)?),
        })
    }

    /// A periodic element whose exponent sum is j/d of that of Δ², in lowest terms, is conjugate to
    /// the j-th power of a d-th root of Δ², and those roots are all conjugate (Bessis).
    pub(super) fn periodic_root(
        &self,
        x: &Elt,
        degree: i64,
        budget: &Budget,
    ) -> Result<Option<Elt>> {
        let g = &self.g;
        let sum = x.exponent_sum(g).unwrap_or_default();
        let whole = 2 * g.length(&g.delta()) as i128 * i128::from(degree);
        let (j, d) = (sum / sum.gcd(&whole), whole / sum.gcd(&whole));
        if d > self.kind.coxeter_number() as i128 {
            return Ok(None);
        }
        let Some(unit) = self.root_of_full_twist(d as usize, budget)? else { return Ok(None) };
        let power = |exponent: i128| {
            let (twists, rest) = exponent.div_mod_floor(&d);
            Ok::<_, Error>((2 * twists as i64, unit.pow(g, rest as i64)?))
        };
        let (center, root) = power(j)?;
        let (twists, model) = power(j * i128::from(degree))?;
        let goal = x.clone().shifted(g, -twists);
        let conjugator = match model == goal {
            true => Some(Element::identity()),
            false => self.periodic(&model, Question::ConjugatorTo(&goal), budget)?.pop(),
        };
        let missing =
            || Error::internal("periodic elements with one exponent sum are not conjugate");
        Ok(Some(root.conjugate(g, &conjugator.ok_or_else(missing)?).shifted(g, center)))
    }

    /// The degrees that exist are the regular numbers. In type D of rank n they are the divisors
    /// of the Coxeter number and of n.
    fn root_of_full_twist(&self, degree: usize, budget: &Budget) -> Result<Option<Elt>> {
        let (g, rank) = (&self.g, self.g.atom_count());
        let coxeter = self.kind.coxeter_number();
        let descending = |end: usize| (1..=end as i32).rev();
        let (word, order) = match self.kind {
            _ if degree <= 2 => return Ok(Some(Element::delta_power(g, 2 / degree as i64))),
            _ if coxeter.is_multiple_of(degree) => (Vec::from_iter(descending(rank)), coxeter),
            CoxeterType::D(_) if rank.is_multiple_of(degree) => {
                let halves = descending(rank - 1).chain([rank as i32]).chain(descending(rank - 2));
                (Vec::from_iter(halves), rank)
            }
            CoxeterType::D(_) | CoxeterType::G2 | CoxeterType::I2(_) => return Ok(None),
            _ => {
                let full_twist = Element::delta_power(g, 2);
                return Ok(self
                    .periodic(&full_twist, Question::Root(degree as i64), budget)?
                    .pop());
            }
        };
        Element::from_word(g, &word)?.pow(g, (order / degree) as i64).map(Some)
    }
}
