//! Non-crossing partitions, as permutations whose cycles increase.

use std::fmt;

use super::{masks, vector};
use crate::row::Row;

pub(super) type Points = Row<u16, { vector::LANES }>;

/// A simple element of [`DualBraids`](crate::DualBraids).
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NonCrossingPartition(
    /// The next point in each point's block; after the last comes the first.
    pub(super) Points,
);

impl fmt::Debug for NonCrossingPartition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl NonCrossingPartition {
    #[inline]
    pub(super) fn from_fn(points: usize, next: impl Fn(usize) -> usize) -> Self {
        Self(Points::from_fn(points, |i| next(i) as u16))
    }

    /// The permutation with the entries (point, image) for `0..points`.
    #[inline]
    pub(super) fn scattered(points: usize, entry: impl Fn(usize) -> (usize, usize)) -> Self {
        let mut row = Points::zeroed(points);
        let images = &mut row[..];
        for i in 0..points {
            let (point, image) = entry(i);
            images[point] = image as u16;
        }
        Self(row)
    }

    #[inline]
    pub(super) fn next(&self, point: usize) -> usize {
        self.0[point].into()
    }

    /// The pairs (s, t) of neighbours within a block, with s < t.
    pub(super) fn arcs(&self) -> impl DoubleEndedIterator<Item = (usize, usize)> {
        self.0.iter().map(|&t| usize::from(t)).enumerate().filter(|(s, t)| s < t)
    }

    /// The least point of each block.
    pub(super) fn firsts(&self) -> impl Iterator<Item = usize> {
        let steps = self.0.iter().map(|&t| usize::from(t)).enumerate();
        steps.filter_map(|(last, first)| (first <= last).then_some(first))
    }

    /// `point` and the later points of its block.
    pub(super) fn block_from(&self, point: usize) -> impl Iterator<Item = usize> {
        let next = &self.0[..];
        std::iter::successors(Some(point), |&s| Some(usize::from(next[s])).filter(|&t| t > s))
    }

    /// The least point in each point's block.
    fn labels(&self) -> Points {
        let mut row = Points::from_fn(self.0.len(), |i| i as u16);
        let labels = &mut row[..];
        self.arcs().for_each(|(s, t)| labels[t] = labels[s]);
        row
    }

    pub(super) fn refines(&self, other: &Self) -> bool {
        let labels = &other.labels()[..];
        self.arcs().all(|(s, t)| labels[s] == labels[t])
    }

    /// The common refinement, in linear time.
    pub(super) fn meet(&self, other: &Self) -> Self {
        let points = self.0.len();
        if let (Row::Inline(len, a), Row::Inline(_, b)) = (&self.0, &other.0) {
            return Self(Row::Inline(*len, vector::meet(points, a, b)));
        }
        if points > masks::POINTS {
            return self.meet_by_labels(other);
        }
        let mut next = [0; masks::POINTS];
        masks::meet(&self.0, &other.0, &mut next);
        Self(Row::Heap(next[..points].into()))
    }

    fn meet_by_labels(&self, other: &Self) -> Self {
        let points = self.0.len();
        let labels = &other.labels()[..];
        // For each block of `other`: the block of `self` that met it last, counted from 1, and where.
        let seen = &mut Row::<(u16, u16), 16>::zeroed(points)[..];
        let mut row = Points::zeroed(points);
        let next = &mut row[..];
        for (block, first) in (1..).zip(self.firsts()) {
            for point in self.block_from(first) {
                let entry = &mut seen[usize::from(labels[point])];
                let (earlier, last) = std::mem::replace(entry, (block, point as u16));
                next[point] = point as u16;
                if earlier == block {
                    next.swap(point, last.into());
                }
            }
        }
        Self(row)
    }

    /// The least (t − s, s) from `from` on for which s < t share a block, in linear time.
    pub(super) fn next_pair(&self, from: (usize, usize)) -> Option<(usize, usize)> {
        let in_block = |first| {
            // The least partner of s never moves back as s moves on.
            let mut partners = self.block_from(first).peekable();
            self.block_from(first).filter_map(move |s| {
                while partners.next_if(|&t| t < s + from.0 + usize::from(s < from.1)).is_some() {}
                Some((partners.peek()? - s, s))
            })
        };
        self.firsts().flat_map(in_block).min()
    }
}
