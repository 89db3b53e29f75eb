//! Any group in the variant [`Other`], for the operations that are compiled only for that.

use garside_core::{BraidStructure, Braids, Element as Raw, Garside, Result};

use super::{Other, OtherSimple};
use crate::dispatch::{Structure, Value, another_structure, dispatch};
use crate::{Element, Group};

impl Group {
    pub(crate) fn shared_structure(&self) -> Result<Other> {
        Ok(dispatch!(
            self,
            braids |g| Other::Braids(Braids::with_kernel(g.strands(), self.kernel())?),
            Structure::Artin(g) => Other::Artin(g.clone()),
            Structure::DualArtin(g) => Other::DualArtin(g.clone()),
            Structure::Other(g) => g.clone(),
        ))
    }

    /// `x` in the group's [`shared_structure`](Self::shared_structure).
    pub(crate) fn to_shared(&self, shared: &Other, x: &Element) -> Result<Raw<Other>> {
        let x = self.admit(x)?;
        let factors = match (&x.value, shared) {
            (Value::Other(x), _) => x.factors().to_vec(),
            (Value::Artin(x), _) => x.factors().iter().cloned().map(OtherSimple::Artin).collect(),
            (Value::DualArtin(x), _) => {
                x.factors().iter().cloned().map(OtherSimple::DualArtin).collect()
            }
            (_, Other::Braids(g)) => {
                let simple = |images: &Vec<u32>| g.simple(images).map(OtherSimple::Braids);
                x.factor_permutations().iter().map(simple).collect::<Result<_>>()?
            }
            _ => another_structure(),
        };
        Ok(Raw::from_normal_form_unchecked(x.inf(), factors))
    }

    /// The way back.
    pub(crate) fn wrap_shared(&self, x: &Raw<Other>) -> Element {
        macro_rules! unwrapped {
            ($name:ident) => {
                x.factors().iter().map(|s| match s {
                    OtherSimple::$name(s) => s.clone(),
                    _ => another_structure(),
                })
            };
        }
        let inf = x.inf();
        let value = match self.structure() {
            Structure::Other(_) => Value::Other(x.clone()),
            Structure::Artin(_) => {
                Value::Artin(Raw::from_normal_form_unchecked(inf, unwrapped!(Artin).collect()))
            }
            Structure::DualArtin(_) => Value::DualArtin(Raw::from_normal_form_unchecked(
                inf,
                unwrapped!(DualArtin).collect(),
            )),
            _ => {
                let g = Braids::new(self.generator_count() + 1).expect("the group exists");
                let images = unwrapped!(Braids).flat_map(|s| g.permutation(&s));
                return self.braid(inf, &Vec::from_iter(images));
            }
        };
        Element { value, ..self.identity() }
    }

    /// The same, with a check on the power of Δ.
    pub(crate) fn of_shared(&self, x: &Raw<Other>) -> Result<Element> {
        crate::group::check_exponents(x.inf(), x.sup()).map(|()| self.wrap_shared(x))
    }
}
