//! Direct products, which are solved factor by factor.

use garside_centralizer::Route;
use garside_centralizer::solver::ClassKey;
use garside_core::support::sort_by_key;
use garside_core::{
    Artin, ArtinTits, Budget, CoxeterComponent, CoxeterMatrix, CoxeterType, Element, Kernel, Result,
};

use super::engine::{Engine, Subgroup};
use super::spelled::{Spelled, inverse, renamed, restricted};
use crate::diagram::{components, matrix_of};
use crate::{NielsenThurstonType, Parabolic, order};

/// An irreducible type in its standard numbering, with its solver.
pub(super) struct Factor {
    pub(super) kind: CoxeterType,
    pub(super) engine: Box<dyn Engine>,
    /// A word for Δ.
    pub(super) delta: Vec<i32>,
}

pub(super) type EngineMaker = fn(CoxeterType, Kernel) -> Result<Box<dyn Engine>>;

impl Factor {
    pub(super) fn new(kind: CoxeterType, make: EngineMaker, kernel: Kernel) -> Result<Self> {
        Ok(Self { kind, engine: make(kind, kernel)?, delta: longest_word(kind)? })
    }

    /// The letters of `x`, with its power of Δ written out.
    pub(super) fn letters(&self, x: &Spelled, budget: &Budget) -> Result<Vec<i32>> {
        let count = x.power.unsigned_abs();
        budget.check(0, count.saturating_mul(size_of_val(&self.delta[..]) as u64))?;
        let unit = if x.power < 0 { inverse(&self.delta) } else { self.delta.clone() };
        let mut letters = unit.repeat(count as usize);
        letters.extend_from_slice(&x.letters);
        Ok(letters)
    }
}

pub(super) fn standard_matrix(kind: CoxeterType) -> Result<CoxeterMatrix> {
    kind.to_string().parse()
}

/// The diagram is a tree. With u and v the products of its two colour classes, Δ = u·v·u⋯, with
/// as many terms as the Coxeter number.
fn longest_word(kind: CoxeterType) -> Result<Vec<i32>> {
    let matrix = standard_matrix(kind)?;
    let mut classes = [Vec::new(), Vec::new()];
    let mut waiting = vec![(0, 0, 0)];
    while let Some((atom, parent, class)) = waiting.pop() {
        classes[class].push(atom as i32 + 1);
        for next in 0..matrix.rank() {
            if next != parent && matrix.entry(atom, next) > 2 {
                waiting.push((next, atom, 1 - class));
            }
        }
    }
    let mut word = Vec::new();
    for term in 0..kind.coxeter_number() {
        word.extend_from_slice(&classes[term % 2]);
    }
    Ok(word)
}

/// The irreducible factors of `g`: the atoms of each, and the group on them.
pub(crate) fn factor_groups<G: ArtinTits>(g: &G) -> Result<Vec<(Vec<usize>, Artin)>> {
    let mut groups = Vec::new();
    for atoms in components(g, &Vec::from_iter(0..g.atom_count())) {
        let group = Artin::new(&matrix_of(g, &atoms)?);
        groups.push((atoms, group));
    }
    Ok(groups)
}

/// The part of `x` in one of the [`factor_groups`].
pub(crate) fn project<G: ArtinTits>(
    g: &G,
    x: &Element<G>,
    (atoms, group): &(Vec<usize>, Artin),
) -> Result<Element<Artin>> {
    let Spelled { power, letters } = Spelled::new(g, x);
    Spelled { power, letters: restricted(&letters, atoms) }.element(group)
}

/// A subgroup of one of the [`factor_groups`], in `g`.
pub(crate) fn embed<G: ArtinTits>(
    g: &G,
    p: &Parabolic<Artin>,
    (atoms, group): &(Vec<usize>, Artin),
) -> Result<Parabolic<G>> {
    let b = Element::from_word(g, &renamed(&p.standardizer().word(group)?, atoms))?;
    Parabolic::new(g, &Vec::from_iter(p.atoms().iter().map(|&atom| atoms[atom])), &b)
}

/// A factor, and the atoms of the product that are its own.
struct Part {
    factor: Factor,
    atoms: Vec<usize>,
}

impl Part {
    /// Δ of a product is the product of the factors' own.
    fn of(&self, x: &Spelled) -> Spelled {
        Spelled { power: x.power, letters: restricted(&x.letters, &self.atoms) }
    }

    fn of_all(&self, xs: &[Spelled]) -> Vec<Spelled> {
        xs.iter().map(|x| self.of(x)).collect()
    }
}

/// A group in any numbering, as the product of one irreducible factor or more.
pub(super) struct Factors {
    parts: Vec<Part>,
}

impl Factors {
    pub(super) fn new(all: &[CoxeterComponent], make: EngineMaker, kernel: Kernel) -> Result<Self> {
        let mut parts = Vec::new();
        for component in all {
            let factor = Factor::new(component.kind(), make, kernel)?;
            parts.push(Part { factor, atoms: component.generators().to_vec() });
        }
        Ok(Self { parts })
    }

    /// The element with these parts.
    fn assemble(&self, pieces: Vec<Spelled>, budget: &Budget) -> Result<Spelled> {
        let power = pieces.iter().map(|piece| piece.power).min_by_key(|power| power.unsigned_abs());
        let mut whole = Spelled { power: power.unwrap_or(0), letters: Vec::new() };
        for (part, mut piece) in self.parts.iter().zip(pieces) {
            piece.power -= whole.power;
            whole.letters.extend(renamed(&part.factor.letters(&piece, budget)?, &part.atoms));
        }
        Ok(whole)
    }

    /// An element of the factor with this index, in the product.
    fn embed(&self, index: usize, x: Spelled, budget: &Budget) -> Result<Spelled> {
        let mut pieces = vec![Spelled::default(); self.parts.len()];
        pieces[index] = x;
        self.assemble(pieces, budget)
    }

    /// The element whose parts `solve` finds, if it finds them all.
    fn in_each(
        &self,
        solve: &dyn Fn(&Part) -> Result<Option<Spelled>>,
        budget: &Budget,
    ) -> Result<Option<Spelled>> {
        let mut pieces = Vec::new();
        for part in &self.parts {
            let Some(piece) = solve(part)? else { return Ok(None) };
            pieces.push(piece);
        }
        self.assemble(pieces, budget).map(Some)
    }

    pub(super) fn types(&self, x: &Spelled, budget: &Budget) -> Result<Vec<NielsenThurstonType>> {
        self.parts.iter().map(|part| part.factor.engine.classify(&part.of(x), budget)).collect()
    }
}

impl Engine for Factors {
    fn centralizer(&self, xs: &[Spelled], budget: &Budget) -> Result<(Vec<Spelled>, Route)> {
        let mut generators = Vec::new();
        let mut route = Route::Central;
        for (index, part) in self.parts.iter().enumerate() {
            let (found, own) = part.factor.engine.centralizer(&part.of_all(xs), budget)?;
            for z in found {
                generators.push(self.embed(index, z, budget)?);
            }
            if own != Route::Central {
                route = if self.parts.len() == 1 { own } else { Route::ParabolicClosure };
            }
        }
        if self.parts.len() > 1 {
            sort_by_key(&mut generators, |z| z.letters.len() as u128);
        }
        Ok((generators, route))
    }

    fn conjugator(
        &self,
        xs: &[Spelled],
        ys: &[Spelled],
        budget: &Budget,
    ) -> Result<Option<Spelled>> {
        let solve =
            |part: &Part| part.factor.engine.conjugator(&part.of_all(xs), &part.of_all(ys), budget);
        self.in_each(&solve, budget)
    }

    fn root(&self, x: &Spelled, degree: i64, budget: &Budget) -> Result<Option<Spelled>> {
        self.in_each(&|part| part.factor.engine.root(&part.of(x), degree, budget), budget)
    }

    fn class_key(&self, x: &Spelled, budget: &Budget) -> Result<Option<ClassKey>> {
        let mut numbers = Vec::new();
        let mut complete = true;
        for part in &self.parts {
            let own = part.of(x);
            let Some(key) = part.factor.engine.class_key(&own, budget)? else { return Ok(None) };
            numbers.push(key.numbers().len() as i64);
            numbers.extend_from_slice(key.numbers());
            complete &= key.is_complete();
        }
        Ok(Some(if complete { ClassKey::complete(numbers) } else { ClassKey::partial(numbers) }))
    }

    fn word(&self, x: &Spelled, budget: &Budget) -> Result<Vec<i32>> {
        let mut word = Vec::new();
        for part in &self.parts {
            word.extend(renamed(&part.factor.engine.word(&part.of(x), budget)?, &part.atoms));
        }
        Ok(word)
    }

    fn classify(&self, x: &Spelled, budget: &Budget) -> Result<NielsenThurstonType> {
        Ok(NielsenThurstonType::of_product(&self.types(x, budget)?))
    }

    fn system(&self, x: &Spelled, budget: &Budget) -> Result<Vec<Subgroup>> {
        let mut members = Vec::new();
        for (index, part) in self.parts.iter().enumerate() {
            for (atoms, b) in part.factor.engine.system(&part.of(x), budget)? {
                let atoms = atoms.iter().map(|&atom| part.atoms[atom]).collect();
                members.push((atoms, self.embed(index, b, budget)?));
            }
        }
        Ok(members)
    }

    fn period(&self, x: &Spelled, budget: &Budget) -> Result<u64> {
        let mut periods = Vec::new();
        for part in &self.parts {
            periods.push(part.factor.engine.period(&part.of(x), budget)? as usize);
        }
        Ok(order::lcm(periods)? as u64)
    }
}
