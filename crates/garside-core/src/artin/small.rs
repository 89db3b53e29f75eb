//! Walks in Coxeter groups of rank up to 8, whose frames are eight bytes.

use crate::coxeter::roots::{Frame, Root, RootSystem, positive_root};

const RANK: usize = 8;
/// A root is a byte. That leaves out only long bonds.
const REFLECTIONS: usize = 128;
/// Up to this many letters, replaying them is cheaper than inverting a frame.
const REPLAYED: usize = 16;

/// Entries beyond the rank are positive and stay so.
type Bytes = [u8; RANK];

/// A root system in tables that need no bounds checks.
pub(super) struct SmallRoots {
    rank: usize,
    /// A row of all roots for each reflection.
    table: Box<[[u8; 2 * REFLECTIONS]; REFLECTIONS]>,
    neighbours: [[u8; 3]; RANK],
    /// (s, γ) for each positive root s(γ) that is not simple.
    origins: Vec<[u8; 2]>,
}

/// The letters of a walk.
pub(super) struct Letters {
    pub(super) length: usize,
    letters: [u8; REFLECTIONS],
}

impl SmallRoots {
    pub(super) fn new(roots: &RootSystem) -> Option<Self> {
        let (rank, count) = (roots.rank(), roots.reflection_count());
        if rank > RANK || count > REFLECTIONS {
            return None;
        }
        let mut table = Box::new([[0; 2 * REFLECTIONS]; REFLECTIONS]);
        for (t, row) in table[..count].iter_mut().enumerate() {
            for (root, image) in (0..).zip(&mut row[..2 * count]) {
                *image = roots.reflect(positive_root(t), root) as u8;
            }
        }
        let mut neighbours = [[0; 3]; RANK];
        for (s, row) in neighbours[..rank].iter_mut().enumerate() {
            *row = roots.neighbours(s).map(|j| j as u8);
        }
        let origins = (0..count).filter_map(|t| roots.origin(t)).map(|(s, of)| [s as u8, of as u8]);
        Some(Self { rank, table, neighbours, origins: origins.collect() })
    }

    #[inline(always)]
    fn row(&self, mirror: u8) -> &[u8; 2 * REFLECTIONS] {
        &self.table[usize::from(mirror >> 1)]
    }

    /// [`RootSystem::step`] without a branch: a neighbour that is padding gets the same value twice.
    #[inline(always)]
    fn step(&self, frame: &mut Bytes, s: usize) {
        let mirror = frame[s % RANK];
        let neighbours = self.neighbours[s % RANK].map(|j| usize::from(j) % RANK);
        let images = neighbours.map(|j| self.row(mirror)[usize::from(frame[j])]);
        for (j, image) in neighbours.into_iter().zip(images) {
            frame[j] = image;
        }
        frame[s % RANK] = mirror ^ 1;
    }

    /// [`Trail::walk`](super::walk::Trail::walk).
    #[inline]
    pub(super) fn walk(&self, grow: bool, first: &mut [Root], second: &mut [Root]) -> Letters {
        const SIGNS: u64 = u64::from_le_bytes([1; RANK]);
        let (mut x, mut y) = (narrow(first), narrow(second));
        let flip = if grow { SIGNS } else { 0 };
        let mut walked = Letters { length: 0, letters: [0; REFLECTIONS] };
        loop {
            let mut common = (u64::from_le_bytes(x) ^ flip) & u64::from_le_bytes(y) & SIGNS;
            if common == 0 {
                break;
            }
            while common != 0 {
                let s = common.trailing_zeros() as usize / 8;
                common &= common - 1;
                self.step(&mut x, s);
                self.step(&mut y, s);
                walked.letters[walked.length % REFLECTIONS] = s as u8;
                walked.length += 1;
            }
        }
        widen(x, first);
        widen(y, second);
        walked
    }

    /// Multiplies the frame on the right by the letters.
    pub(super) fn follow(&self, walked: &Letters, frame: &mut [Root]) {
        let mut bytes = narrow(frame);
        for &s in &walked.letters[..walked.length] {
            self.step(&mut bytes, s.into());
        }
        widen(bytes, frame);
    }

    /// [`Trail::catch_up`](super::walk::Trail::catch_up).
    pub(super) fn catch_up(&self, walked: &Letters, frame: &[Root], inverse: &mut [Root]) {
        if walked.length > REPLAYED {
            return widen(self.inverse(frame), inverse);
        }
        let mut bytes = narrow(inverse);
        for &s in &walked.letters[..walked.length] {
            bytes = bytes.map(|root| self.row(2 * s)[usize::from(root)]);
        }
        widen(bytes, inverse);
    }

    pub(super) fn invert(&self, frame: &[Root]) -> Frame {
        let mut inverse = Frame::zeroed(self.rank);
        widen(self.inverse(frame), &mut inverse);
        inverse
    }

    fn inverse(&self, frame: &[Root]) -> Bytes {
        let mut images = [0; 2 * REFLECTIONS];
        let mut sources = [0; REFLECTIONS];
        for (t, &image) in frame.iter().enumerate() {
            images[t] = image as u8;
            sources[usize::from(image as u8 >> 1)] = (2 * t as u8) | (image as u8 & 1);
        }
        for (t, &[s, parent]) in (self.rank as u8..).zip(&self.origins) {
            let image = self.row(images[usize::from(s)])[usize::from(images[usize::from(parent)])];
            images[usize::from(t)] = image;
            sources[usize::from(image >> 1)] = (2 * t) | (image & 1);
        }
        std::array::from_fn(|s| sources[s])
    }
}

#[inline(always)]
fn narrow(frame: &[Root]) -> Bytes {
    std::array::from_fn(|s| frame.get(s).map_or(0, |&root| root as u8))
}

#[inline(always)]
fn widen(bytes: Bytes, frame: &mut [Root]) {
    for (root, byte) in frame.iter_mut().zip(bytes) {
        *root = byte.into();
    }
}
