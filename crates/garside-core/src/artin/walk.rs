//! The walk along a greatest common prefix, on which the classical lattice operations rest.

use crate::coxeter::roots::{Frame, Root, RootSystem, positive_root};

/// Up to this many letters, replaying them is cheaper than inverting a frame.
const REPLAYED: usize = 24;

/// The length of the element m that a walk went along, and its first letters.
pub(super) struct Trail {
    pub(super) length: u16,
    letters: [u8; REPLAYED],
}

impl Trail {
    /// Multiplies both frames on the right by each generator that both elements end with, for as
    /// long as there is one. With `grow`, the first element must not end with it instead.
    #[inline]
    pub(super) fn walk(
        roots: &RootSystem,
        grow: bool,
        x: &mut [Root],
        y: &mut [Root],
        mut visit: impl FnMut(usize),
    ) -> Self {
        let mut trail = Self { length: 0, letters: [0; REPLAYED] };
        loop {
            let before = trail.length;
            for start in (0..x.len()).step_by(64) {
                let pairs = x[start..].iter().zip(&y[start..]).take(64).enumerate();
                let mut common = pairs.fold(0, |mask, (i, (&x, &y))| {
                    mask | u64::from((x ^ Root::from(grow)) & y & 1) << i
                });
                // Taking one descent away leaves the others, since their join divides too.
                while common != 0 {
                    let s = start + common.trailing_zeros() as usize;
                    common &= common - 1;
                    roots.step(x, s);
                    roots.step(y, s);
                    visit(s);
                    trail.letters[usize::from(trail.length).min(REPLAYED - 1)] = s as u8;
                    trail.length += 1;
                }
            }
            if trail.length == before {
                return trail;
            }
        }
    }

    /// Given the frame `walked` of w·m, replaces the frame `inverse` of w⁻¹ by that of (w·m)⁻¹.
    #[inline]
    pub(super) fn catch_up(&self, roots: &RootSystem, walked: &Frame, inverse: &mut Frame) {
        if let Some(letters) = self.letters.get(..self.length.into()) {
            let inverse = &mut inverse[..];
            letters.iter().for_each(|&s| roots.reflect_all(positive_root(s.into()), inverse));
        } else {
            *inverse = roots.invert(walked);
        }
    }
}
