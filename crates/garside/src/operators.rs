//! Equality, order, hashing and `*` for elements.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::ops::{Mul, MulAssign};

use garside_core::Garside;

use crate::Element;
use crate::dispatch::dispatch;

impl PartialEq for Element {
    fn eq(&self, other: &Self) -> bool {
        self.group == other.group && self.value == self.group.value_of(other).value
    }
}

impl Eq for Element {}

impl PartialOrd for Element {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// By group, then by infimum, then by the factors of the normal form. The order does not depend
/// on the kernel, and multiplication does not keep it; the prefix order is [`Element::divides`].
impl Ord for Element {
    fn cmp(&self, other: &Self) -> Ordering {
        self.group.cmp(&other.group).then_with(|| self.value.cmp(&self.group.value_of(other).value))
    }
}

impl Hash for Element {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.inf().hash(state);
        self.fingerprint().hash(state);
    }
}

impl Element {
    /// The factors as bytes, which are the same for equal braids that different kernels hold.
    fn fingerprint(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        let is_braid = self.group.strands().is_some() && !self.group.is_dual();
        dispatch!(self.group, |g| {
            for s in self.raw(g).factors() {
                match is_braid.then(|| g.permutation(s)).flatten() {
                    Some(images) => bytes.extend(images.into_iter().map(|image| image as u8)),
                    None => g.pack(s, &mut bytes),
                }
            }
        });
        bytes
    }
}

macro_rules! products {
    ($($left:ty, $right:ty;)*) => {$(
        /// As [`Element::mul`], but it panics where that returns an error.
        impl Mul<$right> for $left {
            type Output = Element;

            #[track_caller]
            fn mul(self, other: $right) -> Element {
                match Element::mul(&self, &other) {
                    Ok(product) => product,
                    Err(error) => panic!("{error}"),
                }
            }
        }
    )*};
}
products! {
    Element, Element;
    Element, &Element;
    &Element, Element;
    &Element, &Element;
}

impl<T: AsRef<Element>> MulAssign<T> for Element {
    #[track_caller]
    fn mul_assign(&mut self, other: T) {
        *self = &*self * other.as_ref();
    }
}
