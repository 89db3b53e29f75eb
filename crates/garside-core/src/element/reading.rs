//! From the layers of a word to its normal form.

use super::regroup::Backlog;
use super::{Element, Product, check_size};
use crate::{Garside, Result, Sign};

/// The bytes by which a normal form may grow between two checks on its size.
const UNCHECKED_BYTES: usize = 1 << 20;
/// Where the sweeps of layers are longer than this on average, batches pay.
const DEEP: usize = 6;
/// The layers of a batch. Its normal form has about a third as many factors.
const BATCH_LAYERS: usize = 40;

/// A product of layers. In large groups a sweep goes far before it dies out, so the layers are
/// first multiplied in batches, and only the fewer factors of each batch go through the whole.
pub(super) struct Reading<G: Garside> {
    product: Product<G>,
    backlog: Backlog<G::Simple>,
    batch: Product<G>,
    batched: usize,
    /// The sweeps through `product`, and their steps.
    sweeps: usize,
    steps: usize,
    unchecked_bytes: usize,
    fits: Result<()>,
}

impl<G: Garside> Reading<G> {
    pub(super) fn new(g: &G, room: usize) -> Self {
        Self {
            product: Product::with_room(g, &Element::identity(), room),
            backlog: Backlog::new(),
            batch: Product::default(),
            batched: 0,
            sweeps: 0,
            steps: 0,
            unchecked_bytes: 0,
            fits: Ok(()),
        }
    }

    /// Multiplies by a layer or its inverse. Once the product is too large, layers are ignored.
    #[inline]
    pub(super) fn push(&mut self, g: &G, s: &G::Simple, sign: Sign) {
        if self.unchecked_bytes > UNCHECKED_BYTES && !self.check(g) {
            return;
        }
        self.unchecked_bytes += g.simple_bytes();
        if self.steps <= DEEP * self.sweeps {
            self.steps += self.product.offer(g, s, sign, &mut self.backlog);
            self.sweeps += usize::from(!self.backlog.is_due());
            return;
        }
        self.batch.push_signed(g, s, sign);
        self.batched += 1;
        if self.batched == BATCH_LAYERS {
            self.flush(g);
        }
    }

    #[inline(never)]
    fn flush(&mut self, g: &G) {
        let (left, factors, right) = self.batch.parts();
        self.product.offer_delta(left, &mut self.backlog);
        for s in factors {
            self.steps += self.product.offer(g, s, Sign::Positive, &mut self.backlog);
            self.sweeps += usize::from(!self.backlog.is_due());
        }
        self.product.offer_delta(right, &mut self.backlog);
        self.batch.set(&Element::identity());
        self.batched = 0;
    }

    /// Whether the product still fits into memory.
    #[inline(never)]
    fn check(&mut self, g: &G) -> bool {
        if self.fits.is_ok() {
            // Catching up may go through the whole product, so as many factors must share the cost.
            if self.backlog.waiting.len() >= self.product.canonical_length() {
                self.product.settle(g, &mut self.backlog);
            }
            let factors = self.product.canonical_length() + self.backlog.waiting.len();
            self.fits = check_size(g, factors + self.batch.canonical_length());
        }
        if self.fits.is_ok() {
            self.unchecked_bytes = 0;
        }
        self.fits.is_ok()
    }

    pub(super) fn has_failed(&self) -> bool {
        self.fits.is_err()
    }

    pub(super) fn finish(mut self, g: &G) -> Result<Element<G>> {
        if self.batched > 0 && self.fits.is_ok() {
            self.flush(g);
        }
        self.fits?;
        self.product.settle(g, &mut self.backlog);
        check_size(g, self.product.canonical_length())?;
        Ok(self.product.finish(g))
    }
}
