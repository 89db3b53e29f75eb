//! The solver as users see it.

use std::fmt;
use std::slice::from_ref;
use std::sync::{Arc, OnceLock};

use garside_centralizer::presentation::support::{Description, commute};
use garside_centralizer::presentation::{Expression, Presented};
use garside_centralizer::solver::{ClassKey, Solver, SummitSets};
use garside_centralizer::{Centralizer, root_without_search, small_generating_set};
use garside_conj::preferred_prefix;
use garside_core::support::sort_by_key;
use garside_core::{
    ArtinTits, Budget, CoxeterMatrix, CoxeterType, Element, Error, Kernel, Product, Result,
};

use super::Reducer;
use super::engine::{Engine, engine};
use super::factors::Factors;
use super::presentations::Path;
use super::spelled::Spelled;
use crate::parabolic::support;
use crate::{NielsenThurstonType, Parabolic, Simplex};

/// A rigid element with this many factors and all letters mostly has a few orbits of circuits.
const GENERIC_LENGTH: usize = 8;
/// The vertices that such an element may spend on them for each factor.
const VERTICES_PER_FACTOR: u64 = 8;
/// From this rank on, arithmetic in type B is too slow to compete with that of braids.
const BRAID_RANK: usize = 9;

/// The solver for the classical structure of one Artin–Tits group; see the [module](super).
///
/// Its methods take that structure in any representation, and refuse another group.
#[derive(Clone)]
pub struct ArtinSolver {
    matrix: CoxeterMatrix,
    kernel: Kernel,
    factors: OnceLock<Result<Arc<Factors>>>,
}

impl ArtinSolver {
    /// The solver for the group of `matrix`. Its parts that are braids are computed with `kernel`.
    pub fn new(matrix: &CoxeterMatrix, kernel: Kernel) -> Self {
        Self { matrix: matrix.clone(), kernel, factors: OnceLock::new() }
    }

    /// The type of `x` in each irreducible factor, in the order of [`CoxeterMatrix::components`].
    ///
    /// # Errors
    /// If `g` is another group, or the budget runs out.
    pub fn factor_types<G: ArtinTits>(
        &self,
        g: &G,
        x: &Element<G>,
        budget: &Budget,
    ) -> Result<Vec<NielsenThurstonType>> {
        self.factors(g)?.types(&Spelled::new(g, x), budget)
    }

    fn factors<G: ArtinTits>(&self, g: &G) -> Result<&Factors> {
        let rank = self.matrix.rank();
        let agrees = |i| (0..i).all(|j| g.coxeter_entry(i, j) == self.matrix.entry(i, j));
        if g.atom_count() != rank || !(0..rank).all(agrees) {
            let matrix = &self.matrix;
            return Err(Error::input(format!(
                "the solver is for {matrix}, and the group is another"
            )));
        }
        let new = || Factors::new(self.matrix.components(), engine, self.kernel).map(Arc::new);
        self.factors.get_or_init(new).as_deref().map_err(Clone::clone)
    }

    fn irreducible_type(&self) -> Option<CoxeterType> {
        match self.matrix.components() {
            [only] => Some(only.kind()),
            _ => None,
        }
    }

    /// In type A, the atoms along the diagram.
    fn path<G: ArtinTits>(&self, g: &G) -> Result<Option<&[usize]>> {
        self.factors(g)?;
        let is_path = matches!(self.irreducible_type(), Some(CoxeterType::A(_)));
        Ok(is_path.then(|| self.matrix.components()[0].generators()))
    }

    /// The answer of the summit sets, if `x` looks generic and its circuits are indeed few.
    fn if_generic<G: ArtinTits, T>(
        &self,
        g: &G,
        x: &Element<G>,
        budget: &Budget,
        search: impl FnOnce(&Budget) -> Result<T>,
    ) -> Result<Option<T>> {
        match self.irreducible_type() {
            None | Some(CoxeterType::A(_) | CoxeterType::B(BRAID_RANK..)) => Ok(None),
            _ => match generic_length(g, x) {
                Some(length) => budget.attempt(VERTICES_PER_FACTOR * length as u64, search),
                None => Ok(None),
            },
        }
    }

    fn reduced_centralizer<G: ArtinTits>(
        &self,
        g: &G,
        xs: &[Element<G>],
        budget: &Budget,
    ) -> Result<Centralizer<G>> {
        let (words, route) = self.factors(g)?.centralizer(&Spelled::all(g, xs), budget)?;
        let mut generators = Spelled::elements(g, &words)?;
        if let Some(CoxeterType::B(rank)) = self.irreducible_type() {
            // What is short as a braid need not be so here.
            generators.retain(|z| !z.is_identity());
            if rank < BRAID_RANK {
                generators = small_generating_set(g, generators, budget)?;
            }
            sort_by_key(&mut generators, |z| z.word_length(g).into());
        }
        Ok(Centralizer::new(generators, route))
    }

    fn reduced_conjugator<G: ArtinTits>(
        &self,
        g: &G,
        xs: &[Element<G>],
        ys: &[Element<G>],
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        let (from, to) = (Spelled::all(g, xs), Spelled::all(g, ys));
        let Some(c) = self.factors(g)?.conjugator(&from, &to, budget)? else { return Ok(None) };
        Ok(Some(c.element(g)?.reduced_by_center(g)))
    }
}

/// The canonical length of a rigid conjugate that is long and has all letters, if sliding soon
/// leads to one.
fn generic_length<G: ArtinTits>(g: &G, x: &Element<G>) -> Option<usize> {
    let mut slid = Product::from(x.clone());
    let mut idle = 0;
    while slid.canonical_length() >= GENERIC_LENGTH && idle < g.atom_count() {
        let length = slid.canonical_length();
        let ends = vec![slid.factor(g, 0)?, slid.factor(g, length - 1)?];
        let prefix = preferred_prefix(g, &Element::from_normal_form_unchecked(slid.inf(), ends));
        if g.is_identity(&prefix) {
            let rigid = slid.finish(g).reduced_by_center(g);
            return (support(g, &rigid).len() == g.atom_count()).then_some(length);
        }
        slid.conjugate(g, &prefix);
        idle = if slid.canonical_length() < length { 0 } else { idle + 1 };
    }
    None
}

impl<G: ArtinTits> Solver<G> for ArtinSolver {
    fn centralizer(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Centralizer<G>> {
        self.factors(g)?;
        match self.if_generic(g, x, budget, |few| SummitSets.centralizer(g, x, few))? {
            Some(found) => Ok(found),
            None => Ok(self.reduced_centralizer(g, from_ref(x), budget)?.favouring(g, x)),
        }
    }

    fn presentation(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Presented<G>> {
        match self.path(g)? {
            Some(path) => Path::new(g, path, self.kernel)?.presentation(x, budget),
            None => {
                let found = self.centralizer(g, x, budget)?;
                Description::by_graph(g, x, &found, budget)?.presentation(None, budget)
            }
        }
    }

    fn express(
        &self,
        g: &G,
        x: &Element<G>,
        z: &Element<G>,
        budget: &Budget,
    ) -> Result<Option<Expression<G>>> {
        match self.path(g)? {
            Some(path) => Path::new(g, path, self.kernel)?.express(x, z, budget),
            None if !commute(g, x, z) => Ok(None),
            None => {
                let found = self.centralizer(g, x, budget)?;
                Description::by_graph(g, x, &found, budget)?.express(x, z, budget).map(Some)
            }
        }
    }

    fn conjugator(
        &self,
        g: &G,
        x: &Element<G>,
        y: &Element<G>,
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        self.factors(g)?;
        match self.if_generic(g, x, budget, |few| SummitSets.conjugator(g, x, y, few))? {
            Some(found) => Ok(found),
            None => self.reduced_conjugator(g, from_ref(x), from_ref(y), budget),
        }
    }

    fn root(
        &self,
        g: &G,
        x: &Element<G>,
        degree: i64,
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        let factors = self.factors(g)?;
        if matches!(degree, -1..=1 | i64::MIN) {
            return root_without_search(g, x, degree, budget).map(Option::flatten);
        }
        if let Some(Some(found)) =
            self.if_generic(g, x, budget, |few| root_without_search(g, x, degree, few))?
        {
            return Ok(found);
        }
        let Some(root) = factors.root(&Spelled::new(g, x), degree.abs(), budget)? else {
            return Ok(None);
        };
        let root = root.element(g)?;
        Ok(Some(if degree < 0 { root.inverse(g) } else { root }))
    }

    fn tuple_centralizer(
        &self,
        g: &G,
        xs: &[Element<G>],
        budget: &Budget,
    ) -> Result<Centralizer<G>> {
        self.reduced_centralizer(g, xs, budget)
    }

    fn tuple_conjugator(
        &self,
        g: &G,
        xs: &[Element<G>],
        ys: &[Element<G>],
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        self.reduced_conjugator(g, xs, ys, budget)
    }

    fn class_key(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Option<ClassKey>> {
        self.factors(g)?.class_key(&Spelled::new(g, x), budget)
    }

    fn word(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Vec<i32>> {
        let factors = self.factors(g)?;
        match self.irreducible_type() {
            Some(CoxeterType::A(_)) => factors.word(&Spelled::new(g, x), budget),
            Some(CoxeterType::B(_)) => factors
                .word(&Spelled::plain(garside_core::support::unrewritten_word(g, x)?), budget),
            None => factors.word(&Spelled::plain(x.word(g)?), budget),
            Some(_) => x.word(g),
        }
    }
}

impl<G: ArtinTits> Reducer<G> for ArtinSolver {
    fn classify(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<NielsenThurstonType> {
        self.factors(g)?.classify(&Spelled::new(g, x), budget)
    }

    fn canonical_reduction_system(
        &self,
        g: &G,
        x: &Element<G>,
        budget: &Budget,
    ) -> Result<Simplex<G>> {
        let mut members = Vec::new();
        for (atoms, b) in self.factors(g)?.system(&Spelled::new(g, x), budget)? {
            budget.check(0, 0)?;
            members.push(Parabolic::new(g, &atoms, &b.element(g)?)?);
        }
        Ok(Simplex::of_adjacent(members))
    }

    fn period(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<u64> {
        self.factors(g)?.period(&Spelled::new(g, x), budget)
    }
}

impl fmt::Debug for ArtinSolver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ArtinSolver({}, {})", self.matrix, self.kernel)
    }
}
