//! Powers of a permutation in constant time.

use num_integer::Integer;

/// A permutation of `0..len`, cut into its cycles.
#[derive(Clone, Debug)]
pub(crate) struct Cycles {
    /// The cycles, one after another.
    points: Vec<u32>,
    places: Vec<Place>,
    order: usize,
}

/// Where a point's cycle starts in `points`, its length, and the point's position in it.
#[derive(Clone, Copy, Debug, Default)]
struct Place {
    start: u32,
    length: u32,
    position: u32,
}

impl Cycles {
    pub(crate) fn new(images: &[u32]) -> Self {
        let mut points = Vec::with_capacity(images.len());
        let mut places = vec![Place::default(); images.len()];
        let mut order = 1_usize;
        for first in 0..images.len() {
            if places[first].length > 0 {
                continue;
            }
            let start = points.len();
            points.push(first as u32);
            let mut point = images[first];
            while point as usize != first {
                points.push(point);
                point = images[point as usize];
            }
            let length = points.len() - start;
            for (position, &point) in (0..).zip(&points[start..]) {
                places[point as usize] =
                    Place { start: start as u32, length: length as u32, position };
            }
            order = order.saturating_mul(length / order.gcd(&length));
        }
        Self { points, places, order }
    }

    /// The order, or `usize::MAX` if it is greater.
    #[inline]
    pub(crate) fn order(&self) -> usize {
        self.order
    }

    /// The image of `point` under this power of the permutation.
    #[inline]
    pub(crate) fn image(&self, point: usize, power: i64) -> usize {
        let Place { start, length, position } = self.places[point];
        let ahead = position + power.rem_euclid(length.into()) as u32;
        let wrapped = if ahead >= length { ahead - length } else { ahead };
        self.points[(start + wrapped) as usize] as usize
    }
}
