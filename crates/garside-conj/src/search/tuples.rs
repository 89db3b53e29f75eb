//! The simultaneous conjugates of a tuple whose entries stay within bounds, as a space to search.

use garside_core::{Budget, Element, Garside, Result};

use super::{Expander, Moves, Space};
use crate::minimal::collect_minimal;
use crate::orbit::Shift;
use crate::transport::{Chain, keep_infima};

/// The conjugators into this set are closed under meets and joins (González-Meneses 2005).
pub(crate) struct TupleSpace<'a, G> {
    pub(crate) g: &'a G,
    /// For each entry x in turn, the least infimum of x and that of x⁻¹.
    pub(crate) bounds: Vec<i64>,
}

impl<G: Garside> TupleSpace<'_, G> {
    /// For each bound, the entry or its inverse, ready to be kept above that bound.
    pub(crate) fn chains(&self, tuple: &[Element<G>]) -> Vec<Chain<G>> {
        let chain = |(index, &bound): (usize, &i64)| {
            let mut chain = Chain::new();
            match index % 2 {
                0 => chain.set(&tuple[index / 2]),
                _ => chain.set_inverse(self.g, &tuple[index / 2]),
            }
            chain.relax(self.g, bound);
            chain
        };
        self.bounds.iter().enumerate().map(chain).collect()
    }

    /// For each entry, how far its infimum is above the bound, its length, and its factors.
    pub(crate) fn pack(&self, tuple: &[Element<G>], bytes: &mut Vec<u8>) {
        for (x, &least) in tuple.iter().zip(self.bounds.iter().step_by(2)) {
            bytes.extend(((x.inf() - least) as u32).to_le_bytes());
            bytes.extend((x.canonical_length() as u32).to_le_bytes());
            for s in x.factors() {
                self.g.pack(s, bytes);
            }
        }
    }

    fn unpack(&self, mut bytes: &[u8]) -> Vec<Element<G>> {
        let entry = |&least: &i64| {
            let (header, rest) = bytes.split_at(8);
            bytes = rest;
            let [inf, length] = [0, 1].map(|i| u32::from_le_bytes(header.as_chunks().0[i]));
            let factors = (0..length).map(|_| self.g.unpack(&mut bytes)).collect();
            Element::from_normal_form_unchecked(least + i64::from(inf), factors)
        };
        self.bounds.iter().step_by(2).map(entry).collect()
    }
}

impl<G: Garside> Space for TupleSpace<'_, G> {
    fn expander<'a>(&'a self, _: &'a Budget) -> Box<dyn Expander + 'a> {
        Box::new(self)
    }
}

impl<G: Garside> Expander for &TupleSpace<'_, G> {
    fn arrows(&mut self, source: u32, vertex: &[u8], moves: &mut Moves) -> Result<()> {
        let g = self.g;
        let tuple = self.unpack(vertex);
        let chains = self.chains(&tuple);
        let mut labels = Vec::new();
        let next = |from| (from < g.atom_count()).then_some(from);
        collect_minimal(g, next, &mut Vec::new(), &mut labels, |atom, hopeless| {
            Ok(keep_infima(g, &chains, g.atom(atom), |s| hopeless.test(s)))
        })?;
        for label in &labels {
            let target: Vec<_> = tuple.iter().map(|x| x.conjugate_by_simple(g, label)).collect();
            self.pack(&target, &mut moves.bytes);
            let label_start = moves.bytes.len();
            g.pack(label, &mut moves.bytes);
            moves.push(source, label_start, Shift::default(), 1);
        }
        Ok(())
    }
}
