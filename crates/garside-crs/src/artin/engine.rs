//! Solvers behind one interface on words, so that their callers are compiled only once.

use garside_centralizer::Route;
use garside_centralizer::solver::{self, ClassKey, Solver};
use garside_core::{BraidStructure, BraidTask, Budget, CoxeterType, Kernel, Result};

use super::general::General;
use super::searches::Searches;
use super::spelled::Spelled;
use super::type_b::TypeB;
use crate::NielsenThurstonType;
use crate::braids::{self, BraidSolver};

/// A parabolic subgroup b·A_X·b⁻¹, as X and b.
pub(super) type Subgroup = (Vec<usize>, Spelled);

/// The solver of one group. One element is a tuple like any other, and `degree` is at least 1.
pub(super) trait Engine: Send + Sync {
    fn centralizer(&self, xs: &[Spelled], budget: &Budget) -> Result<(Vec<Spelled>, Route)>;
    fn conjugator(
        &self,
        xs: &[Spelled],
        ys: &[Spelled],
        budget: &Budget,
    ) -> Result<Option<Spelled>>;
    fn root(&self, x: &Spelled, degree: i64, budget: &Budget) -> Result<Option<Spelled>>;
    fn class_key(&self, x: &Spelled, budget: &Budget) -> Result<Option<ClassKey>>;
    fn word(&self, x: &Spelled, budget: &Budget) -> Result<Vec<i32>>;
    fn classify(&self, x: &Spelled, budget: &Budget) -> Result<NielsenThurstonType>;
    fn system(&self, x: &Spelled, budget: &Budget) -> Result<Vec<Subgroup>>;
    fn period(&self, x: &Spelled, budget: &Budget) -> Result<u64>;
}

/// The engine of an irreducible type in its standard numbering.
///
/// This is `#[inline]`, and is named only by code that is generic or `#[inline]`, so that the
/// algorithms for braids are compiled with the program that uses them.
#[inline]
pub(super) fn engine(kind: CoxeterType, kernel: Kernel) -> Result<Box<dyn Engine>> {
    let braids = |strands| kernel.run(strands, BraidEngine);
    Ok(match kind {
        CoxeterType::A(rank) => braids(rank + 1)?,
        CoxeterType::B(rank) => Box::new(TypeB::new(rank, braids(rank + 1)?, braids(rank + 2)?)),
        _ => Box::new(General::new(kind, Searches::new(kernel))?),
    })
}

struct Adapter<G> {
    g: G,
}

impl<G: BraidStructure> Engine for Adapter<G> {
    fn centralizer(&self, xs: &[Spelled], budget: &Budget) -> Result<(Vec<Spelled>, Route)> {
        let g = &self.g;
        let found =
            solver::common_centralizer(&BraidSolver, g, &Spelled::elements(g, xs)?, budget)?;
        Ok((Spelled::all(g, found.generators()), found.route()))
    }

    fn conjugator(
        &self,
        xs: &[Spelled],
        ys: &[Spelled],
        budget: &Budget,
    ) -> Result<Option<Spelled>> {
        let g = &self.g;
        let (xs, ys) = (Spelled::elements(g, xs)?, Spelled::elements(g, ys)?);
        Ok(solver::solve_system(&BraidSolver, g, &xs, &ys, budget)?.map(|c| Spelled::new(g, &c)))
    }

    fn root(&self, x: &Spelled, degree: i64, budget: &Budget) -> Result<Option<Spelled>> {
        let g = &self.g;
        Ok(BraidSolver.root(g, &x.element(g)?, degree, budget)?.map(|r| Spelled::new(g, &r)))
    }

    fn class_key(&self, x: &Spelled, budget: &Budget) -> Result<Option<ClassKey>> {
        BraidSolver.class_key(&self.g, &x.element(&self.g)?, budget)
    }

    fn word(&self, x: &Spelled, budget: &Budget) -> Result<Vec<i32>> {
        BraidSolver.word(&self.g, &x.element(&self.g)?, budget)
    }

    fn classify(&self, x: &Spelled, budget: &Budget) -> Result<NielsenThurstonType> {
        braids::classify(&self.g, &x.element(&self.g)?, budget)
    }

    fn system(&self, x: &Spelled, budget: &Budget) -> Result<Vec<Subgroup>> {
        let g = &self.g;
        let mut subgroups = Vec::new();
        for p in braids::canonical_reduction_system(g, &x.element(g)?, budget)?.subgroups() {
            subgroups.push((p.atoms().to_vec(), Spelled::new(g, p.standardizer())));
        }
        Ok(subgroups)
    }

    fn period(&self, x: &Spelled, budget: &Budget) -> Result<u64> {
        braids::period(&self.g, &x.element(&self.g)?, budget)
    }
}

/// The task that makes the engine of a braid group.
struct BraidEngine;

impl BraidTask for BraidEngine {
    type Output = Box<dyn Engine>;

    fn run<G: BraidStructure + 'static>(self, g: G) -> Box<dyn Engine> {
        Box::new(Adapter { g })
    }
}
