//! The five sets as spaces to search.

use garside_core::{Budget, Element, Garside, Product, Result};

use super::{Expander, Goal, Moves, Record, Search, Space};
use crate::circuit::NEGLIGIBLE_BYTES;
use crate::minimal::{Conjugators, recurrence};
use crate::orbit::{Shift, Symmetry};
use crate::{Operation, SetKind, is_rigid};

/// How the elements of one set are stored.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Packing {
    pub(crate) kind: SetKind,
    pub(crate) symmetry: Symmetry,
    /// The infimum of all elements. Positive conjugates each carry their own.
    pub(crate) inf: i64,
}

impl Packing {
    /// For the set that holds `member`, one vertex for each orbit or for each element.
    pub(crate) fn new<G: Garside>(g: &G, member: &Element<G>, kind: SetKind, orbits: bool) -> Self {
        let symmetry = match orbits {
            false => Symmetry::None,
            true if recurrence(g, member, kind).is_some() && is_rigid(g, member) => {
                Symmetry::Necklace
            }
            true => Symmetry::Tau,
        };
        Self { kind, symmetry, inf: member.inf() }
    }

    /// Appends the vertex for `x`. Returns the shift to it, and how many elements it stands for.
    pub(crate) fn pack<G: Garside>(
        &self,
        g: &G,
        x: &Element<G>,
        scratch: &mut Vec<G::Simple>,
        bytes: &mut Vec<u8>,
    ) -> (Shift, u64) {
        let (shift, size) = self.symmetry.least(g, x, scratch);
        if self.kind == SetKind::Positive {
            bytes.extend_from_slice(&x.inf().to_le_bytes());
        }
        for index in 0..x.canonical_length() {
            g.pack(&shift.factor(g, x, index), bytes);
        }
        (shift, size)
    }

    /// Reads a vertex, into the memory of `spare`.
    pub(crate) fn unpack<G: Garside>(
        &self,
        g: &G,
        mut bytes: &[u8],
        spare: Element<G>,
    ) -> Element<G> {
        let mut inf = self.inf;
        if let (SetKind::Positive, Some((own, rest))) = (self.kind, bytes.split_first_chunk()) {
            (inf, bytes) = (i64::from_le_bytes(*own), rest);
        }
        let mut factors = spare.into_factors();
        factors.clear();
        while !bytes.is_empty() {
            factors.push(g.unpack(&mut bytes));
        }
        Element::from_normal_form_unchecked(inf, factors)
    }
}

/// The set that holds `member`.
pub(crate) struct SummitSpace<'a, G: Garside> {
    pub(crate) g: &'a G,
    pub(crate) member: &'a Element<G>,
    pub(crate) packing: Packing,
}

impl<G: Garside> SummitSpace<'_, G> {
    /// A search that starts at the vertex of `member`, and the shift to that vertex.
    pub(crate) fn search<'a>(&self, record: Record, goal: Option<Goal<'a>>) -> (Search<'a>, Shift) {
        let mut root = Vec::new();
        let (shift, size) = self.packing.pack(self.g, self.member, &mut Vec::new(), &mut root);
        (Search::new(&root, size, record, goal), shift)
    }

    /// The operations that permute the set, beyond those that the packing identifies.
    fn symmetries(&self) -> &'static [Operation] {
        if self.packing.symmetry != Symmetry::Tau {
            return &[];
        }
        match (recurrence(self.g, self.member, self.packing.kind), self.member.canonical_length()) {
            (None, _) => &[],
            (Some(Operation::Cycling), _) => &[Operation::Cycling],
            (Some(Operation::Sliding), 1) => &[Operation::Sliding],
            // Sliding is then cycling and decycling in either order, so cycling commutes with it.
            (Some(Operation::Sliding), _) => &[Operation::Cycling, Operation::Sliding],
        }
    }
}

impl<G: Garside> Space for SummitSpace<'_, G> {
    fn expander<'a>(&'a self, budget: &'a Budget) -> Box<dyn Expander + 'a> {
        Box::new(SummitExpander {
            g: self.g,
            budget,
            packing: self.packing,
            operations: self.symmetries(),
            conjugators: Conjugators::new(self.g, self.member, self.packing.kind, budget),
            vertex: Element::identity(),
            labels: Vec::new(),
            product: Product::default(),
            target: Element::identity(),
            scratch: Vec::new(),
        })
    }

    fn has_symmetries(&self) -> bool {
        !self.symmetries().is_empty()
    }
}

struct SummitExpander<'a, G: Garside> {
    g: &'a G,
    budget: &'a Budget,
    packing: Packing,
    operations: &'static [Operation],
    conjugators: Conjugators<'a, G>,
    vertex: Element<G>,
    labels: Vec<G::Simple>,
    product: Product<G>,
    target: Element<G>,
    scratch: Vec<G::Simple>,
}

impl<G: Garside> SummitExpander<'_, G> {
    fn load(&mut self, vertex: &[u8]) {
        self.vertex = self.packing.unpack(self.g, vertex, std::mem::take(&mut self.vertex));
    }

    fn follow_labels(&mut self, source: u32, moves: &mut Moves) {
        let g = self.g;
        for label in &self.labels {
            self.product.set(&self.vertex);
            self.product.conjugate(g, label);
            self.product.store(g, &mut self.target);
            let (shift, size) =
                self.packing.pack(g, &self.target, &mut self.scratch, &mut moves.bytes);
            let label_start = moves.bytes.len();
            g.pack(label, &mut moves.bytes);
            moves.push(source, label_start, shift, size);
        }
    }
}

impl<G: Garside> Expander for SummitExpander<'_, G> {
    fn arrows(&mut self, source: u32, vertex: &[u8], moves: &mut Moves) -> Result<()> {
        self.load(vertex);
        self.conjugators.minimal(&self.vertex, &mut self.labels)?;
        // The search asks the budget between vertices, but the moves of one can outgrow it.
        let size = (self.labels.len() * vertex.len()) as u64;
        if size > NEGLIGIBLE_BYTES {
            self.budget.check(0, size)?;
        }
        self.follow_labels(source, moves);
        Ok(())
    }

    fn symmetries(&mut self, source: u32, vertex: &[u8], moves: &mut Moves) {
        self.load(vertex);
        self.labels.clear();
        let conjugator = |operation: &Operation| operation.conjugator(self.g, &self.vertex);
        self.labels.extend(self.operations.iter().map(conjugator));
        self.follow_labels(source, moves);
    }
}
