//! Braid diagrams: what is drawn.

mod svg;

use std::ops::Range;

use garside_core::notation::Word;
use garside_core::{Error, Result};

use crate::{Element, Group, NormalForm, Side};

/// A braid diagram. `Display` writes it as SVG.
///
/// The braid runs from left to right with strand 1 on top. In σᵢ the descending strand is in
/// front, which makes the crossing positive. Crossings that commute share a column.
///
/// ```
/// use garside::{Diagram, Group};
///
/// let svg = Diagram::of_word(&Group::braids(3)?, &"(1 -2)^2".parse()?)?.to_string();
/// assert!(svg.starts_with("<svg"));
/// # Ok::<(), garside::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Diagram {
    strands: usize,
    title: String,
    sections: Vec<Section>,
}

#[derive(Clone, Debug, Default)]
struct Section {
    label: String,
    letters: Vec<i32>,
    /// The strands inside each round curve, which is drawn at both ends.
    curves: Vec<Range<usize>>,
}

impl Diagram {
    /// The most crossings that are drawn.
    pub const MAX_CROSSINGS: usize = 100_000;

    fn new(group: &Group) -> Result<Self> {
        let strands = group.strands().ok_or_else(|| {
            Error::input(format!("only braids can be drawn, and {group} is no braid group"))
        })?;
        Ok(Self { strands, title: String::new(), sections: Vec::new() })
    }

    fn push(&mut self, group: &Group, label: String, word: &Word) -> Result<()> {
        let drawn: usize = self.sections.iter().map(|section| section.letters.len()).sum();
        let letters = group.expand(word, Self::MAX_CROSSINGS - drawn).map_err(|error| {
            let most = Self::MAX_CROSSINGS;
            let too_many = || Error::limit(format!("the diagram would exceed {most} crossings"));
            if error.kind() == crate::ErrorKind::Limit && error.progress().is_none() {
                too_many()
            } else {
                error
            }
        })?;
        self.sections.push(Section { label, letters, curves: Vec::new() });
        Ok(())
    }

    /// A word as it is written, with nothing cancelled.
    ///
    /// # Errors
    /// If it is no word of a braid group, or has more than [`Self::MAX_CROSSINGS`] crossings.
    pub fn of_word(group: &Group, word: &Word) -> Result<Self> {
        let mut diagram = Self::new(group)?;
        diagram.push(group, String::new(), word).map(|()| diagram)
    }

    /// A normal form, cut into its power of Δ and its factors.
    ///
    /// # Errors
    /// As for [`of_word`](Self::of_word).
    pub fn of_normal_form(form: &NormalForm) -> Result<Self> {
        let (group, mut delta) = (form.group(), Word::default());
        let mut diagram = Self::new(group)?;
        if form.inf() != 0 {
            delta.push_delta(form.inf());
            let power = if form.inf() == 1 { String::new() } else { script(form.inf(), RAISED) };
            diagram.push(group, format!("Δ{power}"), &delta)?;
        }
        for (index, factor) in (1..).zip(form.words()) {
            diagram.push(group, format!("x{}", script(index, LOWERED)), &factor?.into())?;
        }
        if form.inf() != 0 && form.side() == Side::Right {
            diagram.sections.rotate_left(1);
        }
        Ok(diagram)
    }

    /// A braid as c·(c⁻¹·x·c)·c⁻¹, with its reduction curves drawn where c has made them round.
    ///
    /// # Errors
    /// As for [`of_word`](Self::of_word) and [`Element::decomposition`].
    pub fn of_curves(x: &Element) -> Result<Self> {
        let (group, mut diagram) = (x.group(), Self::new(x.group())?);
        let found = x.decomposition()?;
        let c = found.conjugator;
        let mut parts = vec![(found.kind.to_string(), x.clone())];
        if !c.is_identity() {
            parts = vec![("c".into(), c.clone()), ("c⁻¹xc".into(), x.conjugate(&c)?)];
            parts.push(("c⁻¹".into(), c.inverse()));
        }
        let middle = parts.len() / 2;
        for (label, part) in parts {
            diagram.push(group, label, &part.word()?.into())?;
        }
        diagram.sections[middle].curves = found.curves.into_iter().map(|c| c.punctures).collect();
        Ok(diagram)
    }

    /// The same under a title, which appears as it is.
    #[must_use]
    pub fn with_title(self, title: &str) -> Self {
        Self { title: title.to_owned(), ..self }
    }
}

const RAISED: [char; 11] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻'];
const LOWERED: [char; 11] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉', '₋'];

fn script(number: i64, glyphs: [char; 11]) -> String {
    number.to_string().chars().map(|c| glyphs[c.to_digit(10).unwrap_or(10) as usize]).collect()
}
