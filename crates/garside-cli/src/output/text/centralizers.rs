//! Centralizers, their presentations and words in their generators.

use garside::notation::Format;
use garside::{AlgebraSystem, FinitePresentation, Formula, Result};

use super::{Page, counted, generators};
use crate::request::{Generated, max_generators};

impl Page<'_, '_> {
    pub(super) fn centralizer(&mut self, found: &Generated) -> Result<()> {
        let route = found.centralizer.route();
        self.generated(&format!("{} (route: {route})", generators(found.generators())), found)
    }

    pub(super) fn census(&mut self, classes: &[Generated]) -> Result<()> {
        let count = counted(classes.len(), "class", "classes");
        let most = counted(max_generators(classes), "generator", "generators");
        let heading = format!("{count}, whose centralizers have at most {most}");
        if self.style.brief {
            let is_code =
                self.system().is_some() && classes.iter().any(|z| z.presentation.is_some());
            return if is_code { self.comment(&heading) } else { self.verdict(&heading) };
        }
        self.comment(&heading)?;
        for class in classes {
            let word = self.style.spell(&class.inputs[0])?;
            self.generated(&format!("centralizer of {word}"), class)?;
        }
        Ok(())
    }

    pub(super) fn expression(&mut self, found: &Generated, formula: &Formula) -> Result<()> {
        if self.style.brief {
            return self.verdict("in the centralizer");
        }
        self.comment(&format!("in the centralizer, as {formula}"))?;
        self.marked_generators(found, true)
    }

    /// The program for which a presentation is to be input.
    fn system(&self) -> Option<AlgebraSystem> {
        match self.style.format {
            Format::Gap => Some(AlgebraSystem::Gap),
            Format::Sage => Some(AlgebraSystem::Sage),
            Format::Magma => Some(AlgebraSystem::Magma),
            _ => None,
        }
    }

    fn generated(&mut self, heading: &str, found: &Generated) -> Result<()> {
        let Some(presentation) = &found.presentation else {
            self.heading(heading)?;
            return self.marked_generators(found, false);
        };
        if let Some(system) = self.system() {
            self.comment(heading)?;
            return self.code(found, presentation, system);
        }
        if self.style.brief {
            return self.verdict(&format!("{heading}; {}", summary(presentation)));
        }
        self.comment(heading)?;
        self.marked_generators(found, true)?;
        presentation.to_string().lines().try_for_each(|line| self.comment(line))
    }

    /// The generators with their roles, and if `is_labelled` with their names z1, z2, ….
    fn marked_generators(&mut self, found: &Generated, is_labelled: bool) -> Result<()> {
        if self.style.brief {
            return Ok(());
        }
        for (index, z) in found.generators().iter().enumerate() {
            let role = found.role(z)?;
            let note = match (is_labelled, role.is_empty()) {
                (false, _) => role,
                (true, true) => format!("z{}", index + 1),
                (true, false) => format!("z{}, {role}", index + 1),
            };
            self.marked_word(z, &note)?;
        }
        Ok(())
    }

    /// The words are comments here, as the program has no group for them.
    fn code(
        &mut self,
        found: &Generated,
        presentation: &FinitePresentation,
        system: AlgebraSystem,
    ) -> Result<()> {
        if !self.style.brief {
            for (index, z) in found.generators().iter().enumerate() {
                let role = found.role(z)?;
                let comma = if role.is_empty() { "" } else { ", " };
                self.comment(&format!("z{} = {}{comma}{role}", index + 1, self.style.spell(z)?))?;
            }
        }
        self.comment(&summary(presentation))?;
        presentation.code(system).lines().try_for_each(|line| self.line(line))
    }
}

/// All but the relations, on one line.
fn summary(presentation: &FinitePresentation) -> String {
    let structure = presentation.structure().map(|name| format!("structure: {name}; "));
    let abelianization = presentation.abelianization_text();
    let mut line = format!("{}abelianization: {abelianization}", structure.unwrap_or_default());
    if presentation.is_proven_smallest() && presentation.generator_count() > 0 {
        line += ", so no smaller generating set exists";
    }
    line
}
