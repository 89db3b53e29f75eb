//! Centralizers, their presentations and words in their generators.

use garside::{Budget, FinitePresentation, Formula, Result};

use super::Json;
use crate::request::{Generated, max_generators};

impl Json<'_, '_> {
    pub(super) fn centralizer(&mut self, found: &Generated) -> Result<()> {
        self.number("count", found.generators().len());
        self.words("generators", found.generators())?;
        self.string("route", &found.centralizer.route().to_string());
        if found.wants_roles {
            self.key("roles").open(b"[]");
            for z in found.generators() {
                self.entry()?.quoted(&found.role(z)?);
            }
            self.close();
        }
        self.presentation(found.presentation.as_deref())
    }

    pub(super) fn census(&mut self, classes: &[Generated]) -> Result<()> {
        self.number("count", classes.len());
        self.number("max_generators", max_generators(classes));
        self.objects("classes", classes, |json, class| {
            json.word("word", &class.inputs[0])?;
            json.words("generators", class.generators())?;
            json.presentation(class.presentation.as_deref())
        })
    }

    pub(super) fn expression(&mut self, found: &Generated, formula: &Formula) -> Result<()> {
        if self.brief {
            return Ok(());
        }
        let expression = formula.word(&Budget::current())?;
        self.words("generators", found.generators())?;
        self.key("expression").letters(&expression)
    }

    fn presentation(&mut self, presentation: Option<&FinitePresentation>) -> Result<()> {
        let Some(presentation) = presentation else { return Ok(()) };
        self.list("relators", &mut |json| {
            presentation.relators().iter().try_for_each(|relator| json.entry()?.integers(relator))
        })?;
        self.key("abelianization").integers(presentation.abelianization())?;
        self.flag("proven_smallest", presentation.is_proven_smallest());
        match presentation.structure() {
            Some(name) => self.string("structure", name),
            None => self.key("structure").out.push("null"),
        }
        Ok(())
    }
}
