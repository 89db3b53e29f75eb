//! A group chosen at run time.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;
use std::sync::{Arc, OnceLock};

use garside_centralizer::Solver;
use garside_core::notation::{Notation, Word};
use garside_core::{
    Artin, Budget, CoxeterMatrix, Element as Raw, Error, Garside, Kernel, MAX_EXPONENT, Result,
};
use garside_crs::artin::ArtinSolver;

use crate::dispatch::{AnySolver, Structure, Variant, dispatch};
use crate::spelling::{Given, Spelling};
use crate::structures::{self, Name};
use crate::{Element, Limits};

/// Arithmetic on factors of fewer bytes than this is over in a millisecond or two, and starting a
/// clock for it would cost more than a product of short braids does.
const QUICK_BYTES: usize = 4096;

/// A group with a Garside structure, and the [`Limits`] of the searches in it.
///
/// It is cheap to clone. Two groups are equal when their names are; the kernel and the limits do
/// not count.
///
/// | name | group and structure |
/// | --- | --- |
/// | `braid:N` | braids on N strands, classical structure |
/// | `dual-braid:N` | the same group, Birman–Ko–Lee structure |
/// | `artin:T` | Artin–Tits group of Coxeter type T, such as `E8`, or of a Coxeter matrix |
/// | `dual-artin:T` | the same group, dual structure |
/// | `torus:P,Q` | ⟨x, y ∣ xᴾ = yᵠ⟩ |
/// | `monoid:<a,b \| a b a = b b>` | the group of a Garside monoid, from its presentation |
/// | `complex:G` | braid group of a well-generated complex reflection group such as `G24`, dual structure |
/// | `corran-picantin:E,N` | the complex braid group B(e,e,n), Corran–Picantin structure |
#[derive(Clone)]
pub struct Group(Arc<(Arc<Shared>, Limits)>);

struct Shared {
    name: Name,
    kernel: Kernel,
    structure: Structure,
    /// The dual of a classical structure, or the reverse, once it has been asked for.
    twin: OnceLock<Arc<Shared>>,
    solver: OnceLock<AnySolver>,
    /// In the classical structure of an Artin–Tits group, the solver under its own type.
    artin_solver: OnceLock<ArtinSolver>,
    /// The most factors whose arithmetic needs no clock.
    quick_factors: usize,
}

impl Shared {
    fn new(name: Name, structure: Structure, kernel: Kernel) -> Arc<Self> {
        let quick_factors = QUICK_BYTES / dispatch!(structure, |g| g.simple_bytes()).max(16);
        let (twin, solver, artin_solver) = Default::default();
        Arc::new(Self { name, kernel, structure, twin, solver, artin_solver, quick_factors })
    }
}

impl Group {
    /// The forms of the names, such as `braid:N`.
    pub const NAMES: &[&str] = &structures::NAMES;

    /// The group with this name, computed with this kernel. `name.parse()` takes the fastest.
    ///
    /// # Errors
    /// If the name is unknown, the group is too large, or it needs the kernel and the processor
    /// lacks it.
    pub fn new(name: &str, kernel: Kernel) -> Result<Self> {
        let (name, structure) = Budget::current().run(|| Name::parse(name, kernel))?;
        Ok(Self(Arc::new((Shared::new(name, structure, kernel), Limits::default()))))
    }

    fn build(name: Name, kernel: Kernel) -> Result<Self> {
        let structure = name.structure(kernel)?;
        Ok(Self(Arc::new((Shared::new(name, structure, kernel), Limits::default()))))
    }

    /// The braid group on this many strands, with its classical structure.
    ///
    /// # Errors
    /// If `strands` is 0 or above [`MAX_STRANDS`](crate::MAX_STRANDS).
    pub fn braids(strands: usize) -> Result<Self> {
        Self::build(Name::Braids { strands, dual: false }, Kernel::Auto)
    }

    /// The Artin–Tits group of a Coxeter matrix, with its classical structure.
    pub fn artin(matrix: &CoxeterMatrix) -> Self {
        let name = Name::Artin { matrix: matrix.clone(), dual: false };
        Self::build(name, Kernel::Auto).expect("every Coxeter matrix has a classical structure")
    }

    /// The torus knot group ⟨x, y ∣ xᵖ = yᵠ⟩.
    ///
    /// # Errors
    /// If `p` or `q` is out of range.
    pub fn torus_knot(p: usize, q: usize) -> Result<Self> {
        format!("torus:{p},{q}").parse()
    }

    /// The same group with its dual structure.
    ///
    /// # Errors
    /// If it is no braid or Artin–Tits group, or if the group is too large for that structure.
    pub fn dual(&self) -> Result<Self> {
        self.with_dual(true)
    }

    /// The same group with its classical structure.
    ///
    /// # Errors
    /// If it is no braid or Artin–Tits group.
    pub fn classical(&self) -> Result<Self> {
        self.with_dual(false)
    }

    fn with_dual(&self, dual: bool) -> Result<Self> {
        let shared = &self.0.0;
        let name = shared.name.with_dual(dual).ok_or_else(|| {
            Error::input(format!("this needs a braid or Artin-Tits group, and {self} is neither"))
        })?;
        if name == shared.name {
            return Ok(self.clone());
        }
        let twin = match shared.twin.get() {
            Some(twin) => twin,
            None => {
                let built = self.run(|_| Self::build(name, shared.kernel))?;
                shared.twin.get_or_init(|| built.0.0.clone())
            }
        };
        Ok(Self(Arc::new((twin.clone(), self.limits().clone()))))
    }

    /// The braid group on this many strands, with this group's limits.
    pub(crate) fn braids_with(&self, strands: usize, kernel: Kernel) -> Result<Self> {
        let group = Self::build(Name::Braids { strands, dual: false }, kernel)?;
        Ok(group.with_limits(self.limits().clone()))
    }

    /// The same group with other limits. They hold for the elements that it makes.
    #[must_use]
    pub fn with_limits(&self, limits: Limits) -> Self {
        Self(Arc::new((self.0.0.clone(), limits)))
    }

    /// The limits of each search.
    pub fn limits(&self) -> &Limits {
        &self.0.1
    }

    /// The kernel that was asked for.
    pub fn kernel(&self) -> Kernel {
        self.0.0.kernel
    }

    /// The number of strands, in a braid group with either structure.
    pub fn strands(&self) -> Option<usize> {
        match self.0.0.name {
            Name::Braids { strands, .. } => Some(strands),
            _ => None,
        }
    }

    /// Whether the structure is a dual one.
    pub fn is_dual(&self) -> bool {
        self.0.0.name.is_dual()
    }

    /// The number of standard generators.
    pub fn generator_count(&self) -> usize {
        dispatch!(self, |g| g.generator_count())
    }

    /// The names of the generators, in a group that was given by a presentation.
    pub fn generator_names(&self) -> Option<&[String]> {
        match self.name() {
            Name::Other(member) => member.generator_names.as_deref(),
            _ => None,
        }
    }

    /// The neutral element.
    pub fn identity(&self) -> Element {
        dispatch!(self, |g| self.wrap(Raw::delta_power(g, 0)))
    }

    /// The Garside element Δ of the structure.
    pub fn delta(&self) -> Element {
        dispatch!(self, |g| self.wrap(Raw::delta_power(g, 1)))
    }

    /// The element of a word: `i` is the i-th standard generator, `-i` its inverse.
    ///
    /// # Errors
    /// If a letter is no generator, or the normal form would be too large.
    pub fn element(&self, letters: &[i32]) -> Result<Element> {
        let given = Given::Letters(letters.into());
        Ok(self.product(letters)?.spelled(Spelling::Given(given, 1)))
    }

    fn product(&self, letters: &[i32]) -> Result<Element> {
        self.compute(letters.len(), &|| {
            dispatch!(self, |g| Ok(self.wrap(Raw::from_word(g, letters)?)))
        })
    }

    /// The element that a text such as `"(s1 s2^-1)^3 D"` stands for; see [`crate::notation`].
    ///
    /// # Errors
    /// If the text is no word, and as for [`evaluate`](Self::evaluate).
    pub fn parse(&self, text: &str) -> Result<Element> {
        self.run(|_| {
            self.evaluate(&match self.generator_names() {
                Some(names) => Notation::default().parse_named(text, names)?,
                None => text.parse()?,
            })
        })
    }

    /// The element of a parsed word.
    ///
    /// # Errors
    /// If the word does not belong to this group, or the normal form would be too large.
    pub fn evaluate(&self, word: &Word) -> Result<Element> {
        self.check_word(word)?;
        let x = self.run(|_| dispatch!(self, |g| self.checked(word.element(g)?)))?;
        Ok(x.spelled(Spelling::Given(Given::Word(word.clone().into()), 1)))
    }

    pub(crate) fn check_word(&self, word: &Word) -> Result<()> {
        match word.strands() {
            Some(n) if self.strands() != Some(n) => {
                Err(Error::input(format!("the word is on {n} strands, but the group is {self}")))
            }
            _ if self.strands().is_none() && word.has_bands() => {
                Err(Error::input(format!("band generators need a braid group, not {self}")))
            }
            _ => Ok(()),
        }
    }

    /// The element with this [`exact_form`](Element::exact_form): Δ to the power `inf`, times
    /// the words.
    ///
    /// # Errors
    /// If a letter is no generator, or the normal form would be too large.
    pub fn from_exact_form(&self, inf: i64, factors: &[Vec<i32>]) -> Result<Element> {
        let rest = self.product(&factors.concat())?;
        let inf = inf.clamp(-2 * MAX_EXPONENT, 2 * MAX_EXPONENT);
        dispatch!(self, |g| self.checked(rest.raw(g).clone().shifted(g, inf)))
    }

    pub(crate) fn structure(&self) -> &Structure {
        &self.0.0.structure
    }

    pub(crate) fn name(&self) -> &Name {
        &self.0.0.name
    }

    /// The group's solver. `g` is its structure, and only settles the type.
    pub(crate) fn solver<G: Variant>(&self, _g: &G) -> Result<&dyn Solver<G>> {
        self.any_solver().map(G::solver)
    }

    /// The same for the group of `g`, which also does reduction.
    pub(crate) fn artin_solver(&self, g: &Artin) -> &ArtinSolver {
        self.0.0.artin_solver.get_or_init(|| ArtinSolver::new(g.matrix(), self.kernel()))
    }

    fn any_solver(&self) -> Result<&AnySolver> {
        let Shared { name, kernel, structure, solver, .. } = &*self.0.0;
        match solver.get() {
            Some(solver) => Ok(solver),
            None => name.solver(structure, *kernel).map(|made| solver.get_or_init(|| made)),
        }
    }

    /// Does one call's work under the group's limits.
    pub(crate) fn run<T>(&self, work: impl FnOnce(&Budget) -> Result<T>) -> Result<T> {
        let budget = self.limits().budget();
        budget.run(|| work(&budget))
    }

    /// The same for arithmetic on this many factors.
    pub(crate) fn compute<T>(&self, factors: usize, work: &dyn Fn() -> Result<T>) -> Result<T> {
        if factors <= self.0.0.quick_factors { work() } else { self.run(|_| work()) }
    }

    pub(crate) fn wrap<G: Variant>(&self, x: Raw<G>) -> Element {
        Element { group: self.clone(), value: G::wrap(x), spelling: Spelling::Short }
    }

    pub(crate) fn wrap_all<G: Variant>(&self, elements: &[Raw<G>]) -> Vec<Element> {
        elements.iter().map(|x| self.wrap(x.clone())).collect()
    }

    /// Keeps powers of Δ so small that no product of a few elements overflows.
    pub(crate) fn checked<G: Variant>(&self, x: Raw<G>) -> Result<Element> {
        check_exponents(x.inf(), x.sup())?;
        Ok(self.wrap(x))
    }

    pub(crate) fn checked_all<G: Variant>(&self, elements: Vec<Raw<G>>) -> Result<Vec<Element>> {
        let mut checked = Vec::with_capacity(elements.len());
        for x in elements {
            checked.push(self.checked(x)?);
        }
        Ok(checked)
    }
}

pub(crate) fn check_exponents(inf: i64, sup: i64) -> Result<()> {
    if inf > MAX_EXPONENT || sup < -MAX_EXPONENT {
        return Err(Error::exponent_too_large());
    }
    Ok(())
}

impl FromStr for Group {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Self::new(name, Kernel::Auto)
    }
}

impl PartialEq for Group {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0.0, &other.0.0) || self.0.0.name == other.0.0.name
    }
}

impl Eq for Group {}

impl PartialOrd for Group {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Braid groups by their strands, after all others; and then by name.
impl Ord for Group {
    fn cmp(&self, other: &Self) -> Ordering {
        let key = |group: &Self| (group.strands(), group.to_string());
        if self == other { Ordering::Equal } else { key(self).cmp(&key(other)) }
    }
}

impl Hash for Group {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.0.name.hash(state);
    }
}

impl fmt::Display for Group {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.0.name.fmt(f)
    }
}

impl fmt::Debug for Group {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Group({self})")
    }
}
