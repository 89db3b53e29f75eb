//! Solvers behind one interface on words, so that their callers are compiled only once.

use garside_centralizer::Route;
use garside_centralizer::solver::{self, ClassKey};
use garside_core::{ArtinTits, BraidStructure, BraidTask, Budget, Result};

use super::Reducer;
use super::spelled::Spelled;
use crate::NielsenThurstonType;
use crate::braids::BraidSolver;

/// A parabolic subgroup b·A_X·b⁻¹, as X and b.
pub(super) type Subgroup = (Vec<usize>, Spelled);

/// A group with a [`Reducer`]. One element is a tuple like any other.
pub(super) trait Engine {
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

struct Adapter<G, R> {
    g: G,
    solver: R,
}

impl<G: ArtinTits, R: Reducer<G>> Engine for Adapter<G, R> {
    fn centralizer(&self, xs: &[Spelled], budget: &Budget) -> Result<(Vec<Spelled>, Route)> {
        let g = &self.g;
        let found =
            solver::common_centralizer(&self.solver, g, &Spelled::elements(g, xs)?, budget)?;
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
        Ok(solver::solve_system(&self.solver, g, &xs, &ys, budget)?.map(|c| Spelled::new(g, &c)))
    }

    fn root(&self, x: &Spelled, degree: i64, budget: &Budget) -> Result<Option<Spelled>> {
        let g = &self.g;
        Ok(self.solver.root(g, &x.element(g)?, degree, budget)?.map(|r| Spelled::new(g, &r)))
    }

    fn class_key(&self, x: &Spelled, budget: &Budget) -> Result<Option<ClassKey>> {
        self.solver.class_key(&self.g, &x.element(&self.g)?, budget)
    }

    fn word(&self, x: &Spelled, budget: &Budget) -> Result<Vec<i32>> {
        self.solver.word(&self.g, &x.element(&self.g)?, budget)
    }

    fn classify(&self, x: &Spelled, budget: &Budget) -> Result<NielsenThurstonType> {
        self.solver.classify(&self.g, &x.element(&self.g)?, budget)
    }

    fn system(&self, x: &Spelled, budget: &Budget) -> Result<Vec<Subgroup>> {
        let g = &self.g;
        let mut subgroups = Vec::new();
        for p in self.solver.canonical_reduction_system(g, &x.element(g)?, budget)?.subgroups() {
            subgroups.push((p.atoms().to_vec(), Spelled::new(g, p.standardizer())));
        }
        Ok(subgroups)
    }

    fn period(&self, x: &Spelled, budget: &Budget) -> Result<u64> {
        self.solver.period(&self.g, &x.element(&self.g)?, budget)
    }
}

/// The task that makes the engine of a braid group.
pub(super) struct BraidEngine;

impl BraidTask for BraidEngine {
    type Output = Box<dyn Engine>;

    fn run<G: BraidStructure + 'static>(self, g: G) -> Box<dyn Engine> {
        Box::new(Adapter { g, solver: BraidSolver })
    }
}
