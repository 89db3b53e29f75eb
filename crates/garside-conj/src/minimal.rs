//! Minimal simple elements: the least conjugator above each atom that stays in a set.

use garside_core::{Budget, Element, Error, Garside, Result};

use crate::recurrent::Circuit;
use crate::transport::{Chain, keep_infima};
use crate::{Operation, SetKind, is_rigid, representative, trajectory};

/// The minimal simple elements of `x`: those s ≠ 1 that conjugate it into its set, while no
/// proper prefix does. They come in the order of the last atom that each starts with.
///
/// # Errors
/// If `x` is not in the set of this kind, or the budget runs out.
pub fn minimal_simple_elements<G: Garside>(
    g: &G,
    x: &Element<G>,
    kind: SetKind,
    budget: &Budget,
) -> Result<Vec<G::Simple>> {
    let mut minimal = Vec::new();
    Conjugators::checked(g, x, kind, budget)?.minimal(x, &mut minimal)?;
    Ok(minimal)
}

/// The least simple element that has `s` as a prefix and conjugates `x` into its set.
///
/// # Errors
/// If `x` is not in the set of this kind, or the budget runs out.
pub fn least_conjugator<G: Garside>(
    g: &G,
    x: &Element<G>,
    kind: SetKind,
    s: &G::Simple,
    budget: &Budget,
) -> Result<G::Simple> {
    Conjugators::checked(g, x, kind, budget)?.least_above(x, s)
}

/// The operation that must return to each element of the set of `x`, if that says more than
/// being a super summit element.
pub(crate) fn recurrence<G: Garside>(g: &G, x: &Element<G>, kind: SetKind) -> Option<Operation> {
    match (kind, x.canonical_length()) {
        // With one factor, cycling is a power of τ.
        (SetKind::UltraSummit, 0 | 1) | (_, 0) => None,
        // Both sets then consist of the rigid conjugates (Birman, Gebhardt, González-Meneses).
        (SetKind::UltraSummit, _) if is_rigid(g, x) => Some(Operation::Sliding),
        (SetKind::UltraSummit, _) => Some(Operation::Cycling),
        (SetKind::SlidingCircuits, _) => Some(Operation::Sliding),
        _ => None,
    }
}

/// Collects the minimal ones among the least conjugators above the atoms from `next`.
///
/// `least(atom, hopeless)` may give up on a prefix of its result that is `hopeless`: one that
/// starts with a later atom, or with the atom of a conjugator already found. So each minimal
/// element is found once, from the last atom that it starts with (Franco, González-Meneses).
pub(crate) fn collect_minimal<G: Garside>(
    g: &G,
    next: impl Fn(usize) -> Option<usize>,
    atoms: &mut Vec<usize>,
    minimal: &mut Vec<G::Simple>,
    mut least: impl FnMut(usize, &Hopeless<'_, G>) -> Result<Option<G::Simple>>,
) -> Result<()> {
    /// Most structures have fewer atoms than this, and never pay for a look at the budget here.
    const ATOMS_BETWEEN_CHECKS: usize = 256;
    atoms.clear();
    minimal.clear();
    let mut from = 0;
    let mut tried = 0_usize;
    while let Some(atom) = next(from) {
        from = atom + 1;
        tried += 1;
        if tried.is_multiple_of(ATOMS_BETWEEN_CHECKS) {
            Budget::current().check(0, (minimal.len() * g.simple_bytes()) as u64)?;
        }
        if let Some(s) = least(atom, &Hopeless { g, from, found: atoms })? {
            atoms.push(atom);
            minimal.push(s);
        }
    }
    Ok(())
}

/// See [`collect_minimal`].
pub(crate) struct Hopeless<'a, G> {
    g: &'a G,
    from: usize,
    found: &'a [usize],
}

impl<G: Garside> Hopeless<'_, G> {
    pub(crate) fn test(&self, s: &G::Simple) -> bool {
        self.g.next_atom(s, self.from).is_some()
            || self.found.iter().any(|&atom| self.g.starts_with(s, atom))
    }
}

/// What a conjugation by a simple element must not change, to stay in a set.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kept {
    Nothing,
    Inf,
    Sup,
    InfAndSup,
}

impl Kept {
    fn in_set<G: Garside>(kind: SetKind, x: &Element<G>) -> Self {
        match kind {
            // Conjugation by a simple element lowers inf by at most one.
            SetKind::Positive if x.inf() > 0 => Self::Nothing,
            SetKind::Positive | SetKind::Summit => Self::Inf,
            _ => Self::InfAndSup,
        }
    }

    /// Those of x and x⁻¹ whose infimum must not fall, as sup x = −inf x⁻¹.
    fn of<G: Garside>(self, sides: &[Chain<G>; 2]) -> &[Chain<G>] {
        match self {
            Self::Nothing => &[],
            Self::Inf => &sides[..1],
            Self::Sup => &sides[1..],
            Self::InfAndSup => sides,
        }
    }
}

/// Finds conjugators at the vertices of one set, in memory that is reused from each to the next.
pub(crate) struct Conjugators<'a, G: Garside> {
    g: &'a G,
    kind: SetKind,
    /// x and x⁻¹.
    sides: [Chain<G>; 2],
    /// In the two smallest sets, the circuit of x.
    circuit: Option<Circuit<'a, G>>,
    atoms: Vec<usize>,
}

impl<'a, G: Garside> Conjugators<'a, G> {
    /// For the set that holds `member`.
    pub(crate) fn new(g: &'a G, member: &Element<G>, kind: SetKind, budget: &'a Budget) -> Self {
        let circuit =
            recurrence(g, member, kind).map(|operation| Circuit::new(g, operation, budget));
        Self { g, kind, sides: [Chain::new(), Chain::new()], circuit, atoms: Vec::new() }
    }

    fn checked(g: &'a G, x: &Element<G>, kind: SetKind, budget: &'a Budget) -> Result<Self> {
        if kind != SetKind::Positive && is_rigid(g, x) {
            return Ok(Self::new(g, x, kind, budget));
        }
        let summit = representative(g, x, kind, budget)?;
        let super_summit = || summit.element.canonical_length() == x.canonical_length();
        let member = match kind {
            _ if summit.conjugator.is_identity() => true,
            SetKind::Summit => summit.element.inf() == x.inf(),
            SetKind::SuperSummit => super_summit(),
            SetKind::UltraSummit if super_summit() => {
                trajectory(g, x, Operation::Cycling, budget)?.circuit()[0] == *x
            }
            _ => false,
        };
        if !member {
            return Err(Error::input(format!("the element is not in its {kind} set")));
        }
        Ok(Self::new(g, x, kind, budget))
    }

    fn load(&mut self, x: &Element<G>) -> Kept {
        let kept = Kept::in_set(self.kind, x);
        self.sides[0].set(x);
        if kept == Kept::InfAndSup {
            self.sides[1].set_inverse(self.g, x);
        }
        if let Some(circuit) = &mut self.circuit {
            circuit.unload();
        }
        kept
    }

    fn least_above(&mut self, x: &Element<G>, s: &G::Simple) -> Result<G::Simple> {
        let g = self.g;
        let kept = self.load(x);
        let s = keep_infima(g, kept.of(&self.sides), s.clone(), |_| false);
        let s = s.unwrap_or_else(|| g.delta());
        match &mut self.circuit {
            Some(circuit) => circuit.load(x).map(|()| circuit.least_recurrent_above(s)),
            None => Ok(s),
        }
    }

    /// Replaces `minimal` by the minimal simple elements of `x`, which is in the set.
    pub(crate) fn minimal(&mut self, x: &Element<G>, minimal: &mut Vec<G::Simple>) -> Result<()> {
        match self.load(x) {
            Kept::InfAndSup if x.canonical_length() > 0 => self.black_and_grey(x, minimal),
            kept => self.above_all_atoms(kept, minimal),
        }
    }

    /// Franco and González-Meneses: raise each atom until it keeps what must be kept.
    fn above_all_atoms(&mut self, kept: Kept, minimal: &mut Vec<G::Simple>) -> Result<()> {
        let g = self.g;
        let next_atom = |from| (from < g.atom_count()).then_some(from);
        collect_minimal(g, next_atom, &mut self.atoms, minimal, |atom, hopeless| {
            Ok(keep_infima(g, kept.of(&self.sides), g.atom(atom), |s| hopeless.test(s)))
        })
    }

    /// Birman, Gebhardt and González-Meneses: within the super summit set, a minimal simple
    /// element is black, a prefix of ι(x), or grey, a prefix of ι(x⁻¹). Both of these two
    /// conjugate x into each of the three sets.
    fn black_and_grey(&mut self, x: &Element<G>, minimal: &mut Vec<G::Simple>) -> Result<()> {
        let Self { g, sides, circuit, atoms, .. } = self;
        let g = *g;
        let initial = [sides[0].initial_factor(g), sides[1].initial_factor(g)];
        let [black, grey] = &initial;
        let next_atom = |from| match (g.next_atom(black, from), g.next_atom(grey, from)) {
            (Some(a), Some(b)) => Some(a.min(b)),
            (a, b) => a.or(b),
        };
        collect_minimal(g, next_atom, atoms, minimal, |atom, hopeless| {
            // A black conjugator keeps inf by itself, and a grey one keeps sup.
            let at_risk = match (g.starts_with(black, atom), g.starts_with(grey, atom)) {
                (true, true) => Kept::Nothing,
                (true, false) => Kept::Sup,
                (false, _) => Kept::Inf,
            };
            let raised = keep_infima(g, at_risk.of(sides), g.atom(atom), |s| hopeless.test(s));
            let Some(super_summit) = raised else { return Ok(None) };
            match circuit {
                Some(circuit) if !initial.contains(&super_summit) => {
                    circuit.load(x)?;
                    Ok(circuit.minimal_above(super_summit, &initial, hopeless))
                }
                _ => Ok(Some(super_summit)),
            }
        })
    }
}
