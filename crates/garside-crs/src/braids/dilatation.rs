//! The dilatation of any braid, through its components.

use garside_core::{BraidStructure, Budget, Element, Result};
pub use garside_curves::track::{Dilatation, Prongs};

use super::decomposition;
use super::pseudo_anosov::Tracker;
use super::search::track_of;
use crate::NielsenThurstonType;
use crate::order::untwisted;

/// The greatest rate at which the powers of `x` lengthen a curve, with the prongs of its foliations
/// if it is pseudo-Anosov.
///
/// A pseudo-Anosov component that comes back after m steps counts with the m-th root of its dilatation.
///
/// ```
/// use garside_core::{Braids, Budget, Element};
/// use garside_crs::braids::dilatation;
///
/// let (b4, budget) = (&Braids::new(4)?, &Budget::default());
/// let found = dilatation(b4, &Element::from_word(b4, &[1, 2, -3])?, budget)?;
/// assert_eq!(found.digits(5, budget)?, "2.29663");
/// assert_eq!(found.prongs().expect("it is pseudo-Anosov").interior, [3]);
/// assert_eq!(dilatation(b4, &Element::from_word(b4, &[1, -3])?, budget)?.entropy(), 0.0);
/// # Ok::<(), garside_core::Error>(())
/// ```
///
/// # Errors
/// If the budget runs out.
pub fn dilatation<G: BraidStructure>(g: &G, x: &Element<G>, budget: &Budget) -> Result<Dilatation> {
    let x = untwisted(g, x);
    if let Some(track) = track_of(g, &x, budget)? {
        let places = track.places(g);
        return Dilatation::of_pseudo_anosov(track.cycle, &places, budget);
    }
    let mut components = Vec::new();
    for part in decomposition(g, &x, budget)?.components() {
        if part.kind == NielsenThurstonType::PseudoAnosov {
            let track = Tracker::new(&part.group, &part.braid, budget)?.finish(budget)?;
            components.push((track.cycle, part.curves.len().max(1) as u32));
        }
    }
    Dilatation::of_components(components, budget)
}
