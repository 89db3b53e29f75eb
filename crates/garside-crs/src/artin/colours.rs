//! The conjugacy classes of what the components hold, as colours.

use std::rc::Rc;

use garside_core::{Budget, CoxeterType, Result};

use super::factors::Factor;
use super::ribbons::moved;
use super::searches::Searches;
use super::spelled::{Spelled, renamed};

/// What a component holds, in its standard numbering.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Content {
    /// A word b for each entry of a tuple.
    pub(super) words: Vec<Vec<i32>>,
    /// An outer automorphism F of the diagram, if the conjugates of b are the c⁻¹·b·F(c).
    pub(super) twist: Option<Vec<usize>>,
}

impl Content {
    fn spelled(&self) -> Vec<Spelled> {
        self.words.iter().map(|word| Spelled::plain(word.clone())).collect()
    }

    /// The image under an automorphism of the diagram.
    pub(super) fn renamed(&self, automorphism: &[usize]) -> Self {
        let words = self.words.iter().map(|word| renamed(word, automorphism)).collect();
        let conjugate =
            |twist: &Vec<usize>| moved(&moved(&inverted(automorphism), twist), automorphism);
        Self { words, twist: self.twist.as_ref().map(conjugate) }
    }
}

pub(super) fn inverted(permutation: &[usize]) -> Vec<usize> {
    let mut inverse = vec![0; permutation.len()];
    for (point, &image) in permutation.iter().enumerate() {
        inverse[image] = point;
    }
    inverse
}

/// The automorphism that Δ induces on a diagram.
pub(super) fn inner_automorphism(kind: CoxeterType) -> Vec<usize> {
    let rank = kind.rank();
    let mut images = Vec::from_iter(0..rank);
    match kind {
        CoxeterType::A(_) => images.reverse(),
        CoxeterType::I2(label) if label % 2 == 1 => images.reverse(),
        CoxeterType::D(_) if rank % 2 == 1 => images.swap(rank - 2, rank - 1),
        CoxeterType::E6 => images = vec![5, 1, 4, 3, 2, 0],
        _ => {}
    }
    images
}

/// The automorphisms that a ribbon can induce, up to the inner one. The identity is first.
fn outer_automorphisms(kind: CoxeterType) -> Vec<Vec<usize>> {
    let identity = Vec::from_iter(0..kind.rank());
    match kind {
        CoxeterType::D(4) => {
            let tips = [[0, 2, 3], [0, 3, 2], [2, 0, 3], [2, 3, 0], [3, 0, 2], [3, 2, 0]];
            tips.iter().map(|&[a, b, c]| vec![a, 1, b, c]).collect()
        }
        CoxeterType::D(rank) if rank % 2 == 0 => {
            let mut flip = identity.clone();
            flip.swap(rank - 2, rank - 1);
            vec![identity, flip]
        }
        _ => vec![identity],
    }
}

/// The solvers of the components in one problem, the colours that have turned up, and the
/// conjugators that were found on the way.
pub(super) struct Palette<'a> {
    searches: &'a Searches,
    factors: Vec<Rc<Factor>>,
    colours: Vec<(CoxeterType, Content)>,
    /// For each colour, the automorphisms of its diagram that keep its class.
    pub(super) symmetries: Vec<Vec<Vec<usize>>>,
    solved: Vec<Solved>,
}

struct Solved {
    kind: CoxeterType,
    from: Content,
    to: Content,
    conjugator: Option<Vec<i32>>,
}

impl<'a> Palette<'a> {
    pub(super) fn new(searches: &'a Searches) -> Self {
        let (factors, colours, symmetries, solved) = Default::default();
        Self { searches, factors, colours, symmetries, solved }
    }

    pub(super) fn factor(&mut self, kind: CoxeterType) -> Result<Rc<Factor>> {
        if let Some(known) = self.factors.iter().find(|factor| factor.kind == kind) {
            return Ok(known.clone());
        }
        let factor = Rc::new(Factor::new(kind, self.searches.engine, self.searches.kernel)?);
        self.factors.push(factor.clone());
        Ok(factor)
    }

    pub(super) fn conjugator(
        &mut self,
        kind: CoxeterType,
        from: &Content,
        to: &Content,
        budget: &Budget,
    ) -> Result<Option<Vec<i32>>> {
        if from == to {
            return Ok(Some(Vec::new()));
        }
        if from.twist != to.twist {
            return Ok(None);
        }
        let is_same = |known: &&Solved| (known.kind, &known.from, &known.to) == (kind, from, to);
        if let Some(known) = self.solved.iter().find(is_same) {
            return Ok(known.conjugator.clone());
        }
        let factor = self.factor(kind)?;
        let found = match &from.twist {
            None => factor.engine.conjugator(&from.spelled(), &to.spelled(), budget)?,
            Some(twist) => {
                let words = (&from.words[0][..], Some(&to.words[0][..]));
                (self.searches.twisted)(kind, twist, words, budget)?.pop()
            }
        };
        let conjugator = found.map(|c| factor.letters(&c, budget)).transpose()?;
        let (from, to) = (from.clone(), to.clone());
        self.solved.push(Solved { kind, from, to, conjugator: conjugator.clone() });
        Ok(conjugator)
    }

    /// Generators for the elements that conjugate a content to itself.
    pub(super) fn centralizer(
        &mut self,
        kind: CoxeterType,
        content: &Content,
        budget: &Budget,
    ) -> Result<Vec<Vec<i32>>> {
        let factor = self.factor(kind)?;
        let found = match &content.twist {
            None => factor.engine.centralizer(&content.spelled(), budget)?.0,
            Some(twist) => (self.searches.twisted)(kind, twist, (&content.words[0], None), budget)?,
        };
        found.iter().map(|z| factor.letters(z, budget)).collect()
    }

    /// The colour of a content, and the automorphism that takes the colour's own content to a
    /// conjugate of it.
    pub(super) fn colour(
        &mut self,
        kind: CoxeterType,
        content: &Content,
        budget: &Budget,
    ) -> Result<(usize, Vec<usize>)> {
        let automorphisms = outer_automorphisms(kind);
        for (colour, (own_kind, own)) in self.colours.clone().into_iter().enumerate() {
            for automorphism in automorphisms.iter().filter(|_| own_kind == kind) {
                if self.conjugator(kind, &own.renamed(automorphism), content, budget)?.is_some() {
                    return Ok((colour, automorphism.clone()));
                }
            }
        }
        let mut symmetries = vec![inner_automorphism(kind)];
        for automorphism in &automorphisms {
            if self.conjugator(kind, &content.renamed(automorphism), content, budget)?.is_some() {
                symmetries.push(automorphism.clone());
            }
        }
        self.colours.push((kind, content.clone()));
        self.symmetries.push(symmetries);
        Ok((self.colours.len() - 1, automorphisms[0].clone()))
    }
}
