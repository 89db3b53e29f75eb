//! Types, curves, parabolic subgroups and dilatations.

use std::slice::from_ref;

use garside::notation::Format;
use garside::{BigInt, Decomposition, Dynnikov, Element, NielsenThurstonType, Result, Subgroup};

use super::{Page, counted, generators};
use crate::request::Growth;

/// Below this, a double needs no exponent to show no more digits than it has.
const PLAIN_DOUBLES: f64 = 1e16;

impl Page<'_, '_> {
    pub(super) fn kind(
        &mut self,
        kind: NielsenThurstonType,
        factors: &[NielsenThurstonType],
    ) -> Result<()> {
        if factors.is_empty() {
            return self.verdict(&kind.to_string());
        }
        let factors: Vec<String> = factors.iter().map(ToString::to_string).collect();
        self.verdict(&format!("{kind}; in the factors: {}", factors.join(", ")))
    }

    /// The standard subgroup to which this one is conjugate.
    fn standard(&self, found: &Subgroup) -> String {
        let name = |&letter: &i32| self.style.letters(found.conjugator.group(), &[letter]);
        format!("<{}>", found.generators.iter().map(name).collect::<Vec<_>>().join(", "))
    }

    pub(super) fn subgroup(&mut self, found: &Subgroup) -> Result<()> {
        let ending = if self.style.brief { "some g" } else { "this g" };
        let heading = format!("g {} g^-1 for {ending}", self.standard(found));
        self.words(&heading, from_ref(&found.conjugator))
    }

    pub(super) fn normalizer(&mut self, subgroup: &Subgroup, list: &[Element]) -> Result<()> {
        let standard = self.standard(subgroup);
        let name = match &subgroup.conjugator {
            g if g.is_identity() => standard,
            _ if self.style.brief => format!("a conjugate of {standard}"),
            g => format!("g {standard} g^-1, with g = {}", self.style.spell(g)?),
        };
        self.words(&format!("{} for the normalizer of {name}", generators(list)), list)
    }

    pub(super) fn decomposition(&mut self, found: &Decomposition) -> Result<()> {
        let summary = format!("{}, {}", found.kind, counted(found.curves.len(), "curve", "curves"));
        if found.curves.is_empty() || self.style.brief {
            return self.verdict(&summary);
        }
        self.words(
            &format!("{summary}, round in c^-1 x c for this c"),
            from_ref(&found.conjugator),
        )?;
        for (index, curve) in found.curves.iter().enumerate() {
            let (first, last) = (curve.punctures.start + 1, curve.punctures.end);
            let mut line = format!("curve {} surrounds punctures {first} to {last}", index + 1);
            line.extend(curve.parent.map(|parent| format!(", inside curve {}", parent + 1)));
            line.extend(
                (curve.image != index).then(|| format!(", goes to curve {}", curve.image + 1)),
            );
            self.comment(&line)?;
        }
        found.components.iter().try_for_each(|part| {
            let inside = |curve: &usize| format!("interior braid of curve {}", curve + 1);
            let place = part.curves.first().map_or_else(|| "tubular braid".to_owned(), inside);
            let (strands, word) = (part.tubes.len(), self.style.spell(&part.braid)?);
            self.comment(&format!("{place}: {word}, {} on {strands} strands", part.kind))
        })
    }

    pub(super) fn dilatation(&mut self, growth: &Growth) -> Result<()> {
        let entropy = growth.entropy;
        self.verdict(&match (&growth.digits, growth.dilatation) {
            (Some([entropy, dilatation]), _) => {
                format!("entropy {entropy}, dilatation {dilatation}")
            }
            (None, Some(dilatation)) if dilatation < PLAIN_DOUBLES => {
                format!("entropy {entropy}, dilatation {dilatation}")
            }
            (None, Some(dilatation)) => format!("entropy {entropy}, dilatation {dilatation:e}"),
            (None, None) => format!("entropy {entropy}"),
        })?;
        if let Some(prongs) = growth.prongs.as_ref().filter(|_| !self.style.brief) {
            let list = |counts: &[usize]| {
                counts.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
            };
            let punctures = list(&prongs.punctures);
            let mut line = format!("  prongs: {punctures} at the punctures, ");
            line += &format!("{} at the boundary", prongs.boundary);
            if !prongs.interior.is_empty() {
                line += &format!(", {} in the interior", list(&prongs.interior));
            }
            self.line(&line)?;
        }
        let Some(coefficients) = &growth.polynomial else { return Ok(()) };
        self.line(&format!("  polynomial: {}", polynomial(coefficients, self.style.format)))
    }

    pub(super) fn coordinates(&mut self, lamination: &Dynnikov) -> Result<()> {
        self.comment("")?;
        let (open, between, close) = match self.style.format {
            Format::Gap | Format::Sage | Format::Magma => ("[", ", ", "]"),
            _ => ("(", "; ", ")"),
        };
        let mut pairs = Vec::new();
        for (a, b) in lamination.a().iter().zip(lamination.b()) {
            garside::Budget::current().check(0, 0)?;
            pairs.push(format!("{a}, {b}"));
        }
        self.line(&format!("{open}{}{close}", pairs.join(between)))
    }
}

/// A monic polynomial in x, from the leading term down.
fn polynomial(coefficients: &[BigInt], format: Format) -> String {
    let mut text = String::new();
    for (degree, coefficient) in coefficients.iter().enumerate().rev() {
        let signed = coefficient.to_string();
        let size = signed.trim_start_matches('-');
        if size == "0" {
            continue;
        }
        if !text.is_empty() {
            text += if signed.starts_with('-') { " - " } else { " + " };
        }
        if size != "1" || degree == 0 {
            text += size;
            if degree > 0 && matches!(format, Format::Gap | Format::Sage | Format::Magma) {
                text += "*";
            }
        }
        text += &match (degree, format) {
            (0, _) => String::new(),
            (1, _) => "x".to_owned(),
            (_, Format::Latex) => format!("x^{{{degree}}}"),
            _ => format!("x^{degree}"),
        };
    }
    text
}
