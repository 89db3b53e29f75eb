//! How a braid moves curves: Dynnikov coordinates and the dilatation.

use std::fmt;

use garside_core::Result;
use garside_crs::braids::{self, Prongs};
use garside_curves::{BigInt, Dynnikov};

use crate::dispatch::{another_structure, dispatch};
use crate::{Element, Group};

/// The dilatation λ of a braid: the greatest rate at which its powers lengthen a curve. It is 1
/// unless the braid has a pseudo-Anosov component. Its methods obey the limits of the braid's group.
#[derive(Clone)]
pub struct Dilatation {
    group: Group,
    found: braids::Dilatation,
}

impl Dilatation {
    /// The entropy ln λ, to full precision.
    pub fn entropy(&self) -> f64 {
        self.found.entropy()
    }

    /// The prongs of the invariant foliations, if the braid is pseudo-Anosov.
    pub fn prongs(&self) -> Option<&Prongs> {
        self.found.prongs()
    }

    /// The decimal expansion of the entropy, cut off after this many places. Each digit is proved.
    ///
    /// # Errors
    /// If a limit is met.
    pub fn entropy_digits(&self, places: usize) -> Result<String> {
        self.group.run(|budget| self.found.entropy_digits(places, budget))
    }

    /// The same for λ.
    ///
    /// # Errors
    /// If a limit is met.
    pub fn digits(&self, places: usize) -> Result<String> {
        self.group.run(|budget| self.found.digits(places, budget))
    }

    /// A monic integer polynomial whose largest root is λ, from the constant coefficient upwards.
    /// If λ is not 1, it has no cyclotomic factor.
    ///
    /// # Errors
    /// If a limit is met.
    pub fn polynomial(&self) -> Result<Vec<BigInt>> {
        self.group.run(|budget| self.found.polynomial(budget))
    }
}

impl fmt::Debug for Dilatation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Dilatation")
            .field("entropy", &self.entropy())
            .field("prongs", &self.prongs())
            .finish_non_exhaustive()
    }
}

impl Element {
    /// The dilatation of a braid, with its entropy and prongs.
    ///
    /// ```
    /// let found = garside::Group::braids(3)?.parse("1 -2")?.dilatation()?;
    /// assert_eq!(found.digits(10)?, "2.6180339887");
    /// assert_eq!(found.polynomial()?, [1, -3, 1].map(Into::into));
    /// # Ok::<(), garside::Error>(())
    /// ```
    ///
    /// # Errors
    /// If this is no braid, or a limit is met.
    pub fn dilatation(&self) -> Result<Dilatation> {
        let x = self.classical_braid("a dilatation")?;
        let found = self.group.run(|budget| {
            dispatch!(x.group, braids |g| braids::dilatation(g, x.raw(g), budget), _ => another_structure(),)
        })?;
        Ok(Dilatation { group: self.group.clone(), found })
    }

    /// The Dynnikov coordinates of a braid: those of the image of [`Dynnikov::standard`]. They
    /// determine the braid, and [`Group::untangle`] finds it.
    ///
    /// # Errors
    /// If this is no braid, or a limit is met.
    pub fn dynnikov_coordinates(&self) -> Result<Dynnikov> {
        self.act_on(&Dynnikov::standard(self.group.strands_for(COORDINATES)?)?)
    }

    /// The image of a lamination under a braid.
    ///
    /// # Errors
    /// If this is no braid on as many strands as the lamination has, or a limit is met.
    pub fn act_on(&self, lamination: &Dynnikov) -> Result<Dynnikov> {
        self.group.check_lamination(lamination)?;
        self.group.run(|budget| {
            let mut image = lamination.clone();
            image.act(&self.word()?, budget)?;
            Ok(image)
        })
    }
}

const COORDINATES: &str = "Dynnikov coordinates";

impl Group {
    /// The braid with these [`dynnikov_coordinates`](Element::dynnikov_coordinates).
    ///
    /// # Errors
    /// If no braid of this group has them, or a limit is met.
    pub fn untangle(&self, coordinates: &Dynnikov) -> Result<Element> {
        self.check_lamination(coordinates)?;
        self.run(|budget| self.element(&garside_curves::untangle(coordinates, budget)?))
    }

    fn check_lamination(&self, lamination: &Dynnikov) -> Result<()> {
        match (self.strands_for(COORDINATES)?, lamination.strands()) {
            (strands, pairs) if strands == pairs => Ok(()),
            (strands, pairs) => Err(crate::Error::input(format!(
                "a braid on {strands} strands acts on {strands} pairs of coordinates, not on {pairs}"
            ))),
        }
    }
}
