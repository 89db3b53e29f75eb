//! Ideal triangulations of a sphere with marked points.
//!
//! The edge e has the halves 2e and 2e + 1, which run in opposite directions. Each half belongs to
//! the triangle on its left. The boundary of the disc is one more point, ∞, which comes last.

use num_bigint::BigInt;

/// In the place of the successor of a half: its edge has been collapsed.
const GONE: usize = usize::MAX;

#[derive(Clone, Debug)]
pub(super) struct Triangulation {
    /// The next half counterclockwise round the triangle.
    next: Vec<usize>,
    /// The point at which each half starts.
    origin: Vec<usize>,
}

/// The edges of Dynnikov's triangulation of a disc with this many points on a horizontal line.
#[derive(Clone, Copy)]
pub(super) struct Standard(pub(super) usize);

impl Standard {
    pub(super) fn edges(self) -> usize {
        3 * self.0 - 3
    }

    /// The vertical line between the points i and i + 1.
    pub(super) fn line(self, i: usize) -> usize {
        i
    }

    /// The ray upwards from the point i.
    pub(super) fn up(self, i: usize) -> usize {
        self.0 - 1 + i
    }

    /// The ray downwards. At the first and the last point it is isotopic to the other.
    pub(super) fn down(self, i: usize) -> usize {
        if i == 0 || i == self.0 - 1 { self.up(i) } else { 2 * self.0 - 2 + i }
    }

    /// An extra ray downwards from the first point, which a boundary on the left keeps apart.
    pub(super) fn spare(self) -> usize {
        self.edges()
    }

    /// That boundary, a vertical line left of all points.
    pub(super) fn boundary(self) -> usize {
        self.edges() + 1
    }

    /// The triangulation of the sphere, or with `bounded` that of the disc.
    pub(super) fn triangulation(self, bounded: bool) -> Triangulation {
        let infinity = self.0;
        let halves = 2 * self.edges() + if bounded { 4 } else { 0 };
        let mut t = Triangulation { next: vec![GONE; halves], origin: vec![infinity; halves] };
        for i in 0..self.0 {
            // The halves that run upwards.
            let above = 2 * self.up(i);
            let below = match self.down(i) {
                _ if bounded && i == 0 => 2 * self.spare(),
                edge if edge == self.up(i) => above + 1,
                edge => 2 * edge,
            };
            t.origin[above] = i;
            t.origin[below ^ 1] = i;
            if i > 0 {
                t.link([below, above, 2 * self.line(i - 1) + 1]);
            } else if bounded {
                t.link([below, above, 2 * self.boundary() + 1]);
            }
            if i + 1 < self.0 {
                t.link([2 * self.line(i), above ^ 1, below ^ 1]);
            }
        }
        t
    }
}

impl Triangulation {
    fn link(&mut self, [p, q, r]: [usize; 3]) {
        self.next[p] = q;
        self.next[q] = r;
        self.next[r] = p;
    }

    pub(super) fn edges(&self) -> usize {
        self.next.len() / 2
    }

    pub(super) fn has(&self, edge: usize) -> bool {
        self.next[2 * edge] != GONE
    }

    pub(super) fn next(&self, half: usize) -> usize {
        self.next[half]
    }

    pub(super) fn origin(&self, half: usize) -> usize {
        self.origin[half]
    }

    /// The point of a triangle that lies opposite this side.
    pub(super) fn apex(&self, half: usize) -> usize {
        self.origin[self.next[self.next[half]]]
    }

    /// The sides of the quadrilateral round an edge, counterclockwise from the end of its first half.
    pub(super) fn ring(&self, edge: usize) -> [usize; 4] {
        let a = self.next[2 * edge];
        let c = self.next[2 * edge + 1];
        [a, self.next[a], c, self.next[c]]
    }

    /// Turns an edge counterclockwise into the other diagonal of its quadrilateral.
    pub(super) fn flip(&mut self, edge: usize) {
        let [a, b, c, d] = self.ring(edge);
        self.link([2 * edge, b, c]);
        self.link([2 * edge + 1, d, a]);
        self.origin[2 * edge] = self.origin[d];
        self.origin[2 * edge + 1] = self.origin[b];
    }

    /// How often a lamination with these weights crosses the other diagonal: Ptolemy's relation.
    pub(super) fn diagonal(&self, edge: usize, weights: &[BigInt]) -> BigInt {
        let [a, b, c, d] = self.ring(edge).map(|half| &weights[half / 2]);
        (a + c).max(b + d) - &weights[edge]
    }

    /// Flips an edge, and keeps the weights of a lamination up to date.
    pub(super) fn flip_with(&mut self, edge: usize, weights: &mut [BigInt]) {
        weights[edge] = self.diagonal(edge, weights);
        self.flip(edge);
    }

    /// Shrinks an edge to its end `kept`, which flattens its two triangles. Returns whether that
    /// leaves a triangulation: neither may be folded.
    pub(super) fn collapse(&mut self, edge: usize, kept: usize) -> bool {
        let ends = [self.origin[2 * edge], self.origin[2 * edge + 1]];
        for half in [2 * edge, 2 * edge + 1] {
            let a = self.next[half];
            let b = self.next[a];
            if a / 2 == edge || b / 2 == edge || a / 2 == b / 2 {
                return false;
            }
            let beyond = self.next[b ^ 1];
            self.link([a, beyond, self.next[beyond]]);
            self.next[b] = GONE;
            self.next[b ^ 1] = GONE;
        }
        self.next[2 * edge..][..2].fill(GONE);
        for point in self.origin.iter_mut().filter(|point| ends.contains(point)) {
            *point = kept;
        }
        true
    }

    /// The isomorphism onto `other` that takes the half `root` to `image`, as a map of halves,
    /// if there is one and each half and its image `agree`.
    pub(super) fn isomorphism(
        &self,
        other: &Self,
        [root, image]: [usize; 2],
        agree: &dyn Fn(usize, usize) -> bool,
    ) -> Option<Vec<usize>> {
        let mut map = vec![GONE; self.next.len()];
        let mut taken = vec![false; other.next.len()];
        let mut pending = vec![[root, image]];
        while let Some([half, image]) = pending.pop() {
            if map[half] == image {
                continue;
            }
            if map[half] != GONE || taken[image] || !agree(half, image) {
                return None;
            }
            map[half] = image;
            taken[image] = true;
            pending.extend([[half ^ 1, image ^ 1], [self.next[half], other.next[image]]]);
        }
        Some(map)
    }
}
