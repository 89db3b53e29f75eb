//! The solver as users see it.

use garside_centralizer::Centralizer;
use garside_centralizer::solver::{ClassKey, Solver, SummitSets};
use garside_core::{ArtinTits, Budget, CoxeterMatrix, CoxeterType, Element, Kernel, Result};

use super::Reducer;
use super::engine::{BraidEngine, Engine};
use super::spelled::Spelled;
use crate::{NielsenThurstonType, Parabolic, Simplex};

/// The solver for the classical structure of one Artin–Tits group.
#[derive(Clone, Debug)]
pub struct ArtinSolver {
    kernel: Kernel,
    /// In type A, the atoms along the diagram, and the place of each atom.
    path: Option<(Vec<usize>, Vec<usize>)>,
}

impl ArtinSolver {
    /// The solver for the group of `matrix`. Its parts that are braids are computed with `kernel`.
    pub fn new(matrix: &CoxeterMatrix, kernel: Kernel) -> Self {
        let path = match matrix.components() {
            [only] if matches!(only.kind(), CoxeterType::A(_)) => {
                let mut places = vec![0; matrix.rank()];
                for (place, &atom) in only.generators().iter().enumerate() {
                    places[atom] = place;
                }
                Some((only.generators().to_vec(), places))
            }
            _ => None,
        };
        Self { kernel, path }
    }

    fn braids<'a, G: ArtinTits>(&'a self, g: &'a G) -> Result<Option<Path<'a, G>>> {
        let Some((atoms, places)) = &self.path else { return Ok(None) };
        let engine = self.kernel.run(atoms.len() + 1, BraidEngine)?;
        Ok(Some(Path { g, engine, atoms, places }))
    }
}

struct Path<'a, G> {
    g: &'a G,
    engine: Box<dyn Engine>,
    atoms: &'a [usize],
    places: &'a [usize],
}

impl<G: ArtinTits> Path<'_, G> {
    fn there(&self, x: &Element<G>) -> Spelled {
        Spelled::new(self.g, x).renamed(self.places)
    }

    fn all_there(&self, xs: &[Element<G>]) -> Vec<Spelled> {
        xs.iter().map(|x| self.there(x)).collect()
    }

    fn back(&self, x: Spelled) -> Result<Element<G>> {
        x.renamed(self.atoms).element(self.g)
    }

    fn centralizer(&self, xs: &[Element<G>], budget: &Budget) -> Result<Centralizer<G>> {
        let (found, route) = self.engine.centralizer(&self.all_there(xs), budget)?;
        Ok(Centralizer::new(found.into_iter().map(|z| self.back(z)).collect::<Result<_>>()?, route))
    }

    fn conjugator(
        &self,
        xs: &[Element<G>],
        ys: &[Element<G>],
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        let found = self.engine.conjugator(&self.all_there(xs), &self.all_there(ys), budget)?;
        found.map(|c| self.back(c)).transpose()
    }
}

impl<G: ArtinTits> Solver<G> for ArtinSolver {
    fn centralizer(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Centralizer<G>> {
        match self.braids(g)? {
            Some(path) => path.centralizer(std::slice::from_ref(x), budget),
            None => SummitSets.centralizer(g, x, budget),
        }
    }

    fn conjugator(
        &self,
        g: &G,
        x: &Element<G>,
        y: &Element<G>,
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        match self.braids(g)? {
            Some(path) => path.conjugator(std::slice::from_ref(x), std::slice::from_ref(y), budget),
            None => SummitSets.conjugator(g, x, y, budget),
        }
    }

    fn root(
        &self,
        g: &G,
        x: &Element<G>,
        degree: i64,
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        let Some(path) = self.braids(g)? else { return SummitSets.root(g, x, degree, budget) };
        path.engine.root(&path.there(x), degree, budget)?.map(|r| path.back(r)).transpose()
    }

    fn tuple_centralizer(
        &self,
        g: &G,
        xs: &[Element<G>],
        budget: &Budget,
    ) -> Result<Centralizer<G>> {
        match self.braids(g)? {
            Some(path) => path.centralizer(xs, budget),
            None => SummitSets.tuple_centralizer(g, xs, budget),
        }
    }

    fn tuple_conjugator(
        &self,
        g: &G,
        xs: &[Element<G>],
        ys: &[Element<G>],
        budget: &Budget,
    ) -> Result<Option<Element<G>>> {
        match self.braids(g)? {
            Some(path) => path.conjugator(xs, ys, budget),
            None => SummitSets.tuple_conjugator(g, xs, ys, budget),
        }
    }

    fn class_key(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Option<ClassKey>> {
        let Some(path) = self.braids(g)? else { return Ok(None) };
        path.engine.class_key(&path.there(x), budget)
    }

    fn word(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<Vec<i32>> {
        let Some(path) = self.braids(g)? else { return x.word(g) };
        let letters = path.engine.word(&path.there(x), budget)?;
        Ok(Spelled { power: 0, letters }.renamed(path.atoms).letters)
    }
}

impl<G: ArtinTits> Reducer<G> for ArtinSolver {
    fn classify(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<NielsenThurstonType> {
        let Some(path) = self.braids(g)? else { return SummitSets.classify(g, x, budget) };
        path.engine.classify(&path.there(x), budget)
    }

    fn canonical_reduction_system(
        &self,
        g: &G,
        x: &Element<G>,
        budget: &Budget,
    ) -> Result<Simplex<G>> {
        let Some(path) = self.braids(g)? else {
            return SummitSets.canonical_reduction_system(g, x, budget);
        };
        let mut members = Vec::new();
        for (places, b) in path.engine.system(&path.there(x), budget)? {
            let atoms = Vec::from_iter(places.iter().map(|&place| path.atoms[place]));
            members.push(Parabolic::new(g, &atoms, &path.back(b)?)?);
        }
        Ok(Simplex::of_adjacent(members))
    }

    fn period(&self, g: &G, x: &Element<G>, budget: &Budget) -> Result<u64> {
        let Some(path) = self.braids(g)? else { return SummitSets.period(g, x, budget) };
        path.engine.period(&path.there(x), budget)
    }
}
