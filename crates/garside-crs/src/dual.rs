//! The solver for dual structures, which hands its problems to the classical one.

use garside_centralizer::Centralizer;
use garside_centralizer::presentation::support::{Description, commute};
use garside_centralizer::presentation::{Expression, Presented};
use garside_centralizer::solver::{self, ClassKey, Solver, SummitSets};
use garside_core::support::{convert, modulo_center};
use garside_core::{
    Artin, BraidStructure, Budget, CoxeterMatrix, CoxeterType, Element, Garside, Kernel, Result,
};

use crate::artin::ArtinSolver;
use crate::braids::BraidSolver;

/// The vertices for each factor that the dual structure's own sliding circuits are given. Generic
/// and periodic elements need fewer, and are so spared two conversions.
const VERTICES_PER_FACTOR: u64 = 64;

/// The solver for [`DualBraids`](garside_core::DualBraids) and
/// [`DualArtin`](garside_core::DualArtin). It holds the classical structure `H` of the same group.
///
/// ```
/// use garside_core::{Braids, Budget, DualBraids, Element};
/// use garside_crs::DualSolver;
/// use garside_crs::centralizer::Solver;
///
/// let dual = &DualBraids::new(30)?;
/// let solver = DualSolver::for_braids(Braids::new(30)?);
/// let x = Element::from_word(dual, &[1, -2, 5, 6, 9])?;
/// for z in solver.centralizer(dual, &x, &Budget::default())?.generators() {
///     assert!(z.commutes_with(dual, &x));
/// }
/// # Ok::<(), garside_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct DualSolver<H, S> {
    classical: H,
    solver: S,
    /// The h with δʰ = Δ², if there is one.
    coxeter_number: Option<usize>,
    tries_own_circuits: bool,
}

impl<H: BraidStructure> DualSolver<H, BraidSolver> {
    /// For the dual braids on as many strands as `classical` has.
    pub fn for_braids(classical: H) -> Self {
        let coxeter_number = Some(classical.strands());
        Self { classical, solver: BraidSolver, coxeter_number, tries_own_circuits: false }
    }
}

impl DualSolver<Artin, ArtinSolver> {
    /// For the dual structure of `matrix`. Its parts that are braids are computed with `kernel`.
    pub fn for_artin(matrix: &CoxeterMatrix, kernel: Kernel) -> Self {
        // The braid kernels are faster than any dual structure, conversions included.
        let is_type_a =
            matches!(matrix.components(), [only] if matches!(only.kind(), CoxeterType::A(_)));
        Self {
            classical: Artin::new(matrix),
            solver: ArtinSolver::new(matrix, kernel),
            coxeter_number: garside_core::support::common_coxeter_number(matrix),
            tries_own_circuits: !is_type_a,
        }
    }
}

impl<H: Garside, S: Solver<H>> DualSolver<H, S> {
    fn there<G: Garside>(&self, g: &G, x: &Element<G>) -> Result<Element<H>> {
        convert(g, &self.classical, x, self.coxeter_number.map(|h| (h, 2)))
    }

    fn back<G: Garside>(&self, g: &G, x: &Element<H>) -> Result<Element<G>> {
        convert(&self.classical, g, x, self.coxeter_number.map(|h| (2, h)))
    }

    fn common_centralizer<G: Garside>(
        &self,
        g: &G,
        xs: &[Element<G>],
        budget: &Budget,
    ) -> Result<Centralizer<G>> {
        let mut classical = Vec::new();
        for x in xs {
            classical.push(self.there(g, &without_excess(g, x))?);
        }
        let found = solver::common_centralizer(&self.solver, &self.classical, &classical, budget)?;
        let mut generators = Vec::new();
        for z in found.generators() {
            generators.push(self.back(g, z)?);
        }
        Ok(Centralizer::new(generators, found.route()))
    }

    fn solve_system<G: Garside>(
        &self,
        g: &G,
        xs: &[Element<G>],
        ys: &[Element<G>],
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        let Some((xs, ys)) = solver::without_center(g, xs, ys) else { return Ok(None) };
        let (mut left, mut right) = (Vec::new(), Vec::new());
        for (x, y) in xs.iter().zip(&ys) {
            left.push(self.there(g, x)?);
            right.push(self.there(g, y)?);
        }
        let found = solver::solve_system(&self.solver, &self.classical, &left, &right, budget)?;
        found.map(|c| self.back(g, &c)).transpose()
    }

    fn own_centralizer<G: Garside>(
        &self,
        g: &G,
        x: &Element<G>,
        budget: &Budget,
    ) -> Result<Option<Centralizer<G>>> {
        self.directly(x, budget, |budget| SummitSets.centralizer(g, x, budget))
    }

    /// The answer of the dual structure's own sliding circuits, if they are few.
    fn directly<G: Garside, T>(
        &self,
        x: &Element<G>,
        budget: &Budget,
        search: impl FnOnce(&Budget) -> Result<T>,
    ) -> Result<Option<T>> {
        if !self.tries_own_circuits {
            return Ok(None);
        }
        budget.attempt(VERTICES_PER_FACTOR * (x.canonical_length() as u64 + 1), search)
    }
}

/// `x` without the central power of δ that its factors cannot take in, which may be huge.
fn without_excess<G: Garside>(g: &G, x: &Element<G>) -> Element<G> {
    if x.inf() <= 0 && 0 <= x.sup() { x.clone() } else { x.clone().reduced_by_center(g) }
}

impl<G: Garside, H: Garside, S: Solver<H>> Solver<G> for DualSolver<H, S> {
    fn centralizer(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Centralizer<G>> {
        match self.own_centralizer(g, x, budget)? {
            Some(found) => Ok(found),
            None => self.common_centralizer(g, std::slice::from_ref(x), budget),
        }
    }

    fn conjugator(
        &self,
        g: &G,
        x: &Element<G>,
        y: &Element<G>,
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        match self.directly(x, budget, |budget| SummitSets.conjugator(g, x, y, budget))? {
            Some(found) => Ok(found),
            None => self.solve_system(g, std::slice::from_ref(x), std::slice::from_ref(y), budget),
        }
    }

    fn root(
        &self,
        g: &G,
        x: &Element<G>,
        degree: i64,
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        // A central power of δ that has an evident root is not converted.
        let center = x.inf() - modulo_center(g, x.clone()).inf();
        let order = g.tau_order() as i64;
        let share = (center / order).checked_div(degree).unwrap_or(0) * order;
        let rest = self.there(g, &x.clone().shifted(g, -share * degree))?;
        let found = self.solver.root(&self.classical, &rest, degree, budget)?;
        found.map(|r| Ok(self.back(g, &r)?.shifted(g, share))).transpose()
    }

    fn tuple_centralizer(
        &self,
        g: &G,
        xs: &[Element<G>],
        budget: &Budget,
    ) -> Result<Centralizer<G>> {
        self.common_centralizer(g, xs, budget)
    }

    fn tuple_conjugator(
        &self,
        g: &G,
        xs: &[Element<G>],
        ys: &[Element<G>],
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        self.solve_system(g, xs, ys, budget)
    }

    fn presentation(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Presented<G>> {
        if let Some(found) = self.own_centralizer(g, x, budget)? {
            return Description::by_graph(g, x, &found, budget)?.presentation(None, budget);
        }
        let x = self.there(g, &without_excess(g, x))?;
        self.solver.presentation(&self.classical, &x, budget)?.map(|z| self.back(g, z))
    }

    fn express(
        &self,
        g: &G,
        x: &Element<G>,
        z: &Element<G>,
        budget: &Budget,
    ) -> Result<Option<Expression<G>>> {
        if !commute(g, x, z) {
            return Ok(None);
        }
        if let Some(found) = self.own_centralizer(g, x, budget)? {
            return Description::by_graph(g, x, &found, budget)?.express(x, z, budget).map(Some);
        }
        let x = self.there(g, &without_excess(g, x))?;
        let found = self.solver.express(&self.classical, &x, &self.there(g, z)?, budget)?;
        found.map(|found| found.map(|z| self.back(g, z))).transpose()
    }

    fn class_key(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Option<ClassKey>> {
        // The caller compares infima, which tell central factors apart.
        let x = self.there(g, &modulo_center(g, x.clone()))?;
        self.solver.class_key(&self.classical, &x, budget)
    }

    fn word(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Vec<i32>> {
        self.solver.word(&self.classical, &self.there(g, x)?, budget)
    }
}
