//! Groups with their solvers, and structured elements.

use garside_core::{Artin, Budget, Element, ErrorKind, Garside, Kernel, Result};
use garside_crs::Parabolic;
use garside_crs::artin::ArtinSolver;
use proptest::prelude::ProptestConfig;

use crate::samples::{Sampler, artin, budget, config, element, power};

pub(crate) type Elt = Element<Artin>;

/// Small enough for the summit sets. The matrices are A3, B3 and D4 in other numberings.
pub(crate) const SMALL: [&str; 16] = [
    "B2",
    "B3",
    "B4",
    "D4",
    "D5",
    "D5",
    "D6",
    "F4",
    "H3",
    "E6",
    "I2(5)",
    "A1xG2",
    "B2xA2",
    "[[1,2,3],[2,1,3],[3,3,1]]",
    "[[1,4,3],[4,1,2],[3,2,1]]",
    "[[1,3,3,3],[3,1,2,2],[3,2,1,2],[3,2,2,1]]",
];

/// This many cases, in proportion to proptest's own number.
pub(crate) fn cases(count: u32) -> ProptestConfig {
    config(count * ProptestConfig::default().cases / 256)
}

pub(crate) fn group(name: &str) -> (Artin, ArtinSolver) {
    let g = artin(name);
    let solver = ArtinSolver::new(g.matrix(), Kernel::Auto);
    (g, solver)
}

/// The answer of the summit sets, unless they are too large for a quick test.
pub(crate) fn reference<T>(search: impl FnOnce(&Budget) -> Result<T>) -> Option<T> {
    match search(&Budget::default().with_max_vertices(1500)) {
        Err(error) if error.kind() == ErrorKind::Limit => None,
        found => Some(found.unwrap()),
    }
}

impl Sampler {
    pub(crate) fn group(&mut self, names: &[&str]) -> (Artin, ArtinSolver) {
        group(names[self.below(names.len())])
    }

    pub(crate) fn subgroup(&mut self, g: &Artin) -> Parabolic<Artin> {
        let atoms = Vec::from_iter((0..g.atom_count()).filter(|_| self.below(2) == 0));
        Parabolic::standard(g, &atoms).unwrap()
    }

    pub(crate) fn product(&mut self, g: &Artin, generators: &[Elt], length: usize) -> Elt {
        let mut x = Element::identity();
        for letter in self.word(generators.len(), length) {
            let step = &generators[letter.unsigned_abs() as usize - 1];
            x = x.mul(g, &step.pow(g, letter.signum().into()).unwrap());
        }
        x
    }

    /// A short word, a periodic element or an element that normalizes a standard subgroup, times a
    /// power of Δ.
    pub(crate) fn structured(&mut self, g: &Artin) -> Elt {
        let rank = g.atom_count();
        let length = 1 + self.below(rank + 2);
        let x = match self.below(6) {
            0 | 1 => self.element(g, length),
            2 => {
                let mut word = Vec::from_iter(1..=rank as i32);
                word.extend(self.word(rank, length % 3));
                element(g, &power(&word, 1 + self.below(4) as i32))
            }
            _ => {
                let generators = self.subgroup(g).normalizer(g, &budget()).unwrap();
                self.product(g, &generators, length)
            }
        };
        x.shifted(g, [0, 0, 0, 1, -1, 2][self.below(6)])
    }

    pub(crate) fn hidden(&mut self, g: &Artin, x: &Elt) -> Elt {
        x.conjugate(g, &self.element(g, 6))
    }
}
