//! Curves, parabolic subgroups and dilatations.

use garside::{Decomposition, Dynnikov, Result, Subgroup};

use super::Json;
use crate::request::Growth;

impl Json<'_, '_> {
    pub(super) fn system(&mut self, system: &[Subgroup]) -> Result<()> {
        self.number("count", system.len());
        self.objects("subgroups", system, Self::subgroup)
    }

    fn subgroup(&mut self, subgroup: &Subgroup) -> Result<()> {
        self.key("generators").integers(&subgroup.generators)?;
        self.word("conjugator", &subgroup.conjugator)
    }

    pub(super) fn decomposition(&mut self, found: &Decomposition) -> Result<()> {
        self.word("conjugator", &found.conjugator)?;
        self.objects("curves", &found.curves, |json, curve| {
            let punctures = Vec::from_iter(curve.punctures.start + 1..=curve.punctures.end);
            json.key("punctures").integers(&punctures)?;
            json.nullable("parent", curve.parent.map(|parent| parent as u64));
            json.number("image", curve.image);
            Ok(())
        })?;
        self.objects("components", &found.components, |json, component| {
            json.key("curves").integers(&component.curves)?;
            json.number("strands", component.tubes.len());
            json.string("type", &component.kind.to_string());
            json.word("word", &component.braid)
        })
    }

    /// The field `subgroup`.
    pub(super) fn one_subgroup(&mut self, subgroup: &Subgroup) -> Result<()> {
        if !self.brief {
            self.key("subgroup").open(b"{}");
            self.subgroup(subgroup)?;
            self.close();
        }
        Ok(())
    }

    pub(super) fn dilatation(&mut self, growth: &Growth) -> Result<()> {
        self.double("entropy", Some(growth.entropy));
        self.double("dilatation", growth.dilatation);
        if let Some(prongs) = &growth.prongs {
            self.key("prongs").open(b"{}");
            self.key("punctures").integers(&prongs.punctures)?;
            self.number("boundary", prongs.boundary);
            self.key("interior").integers(&prongs.interior)?;
            self.close();
        }
        if let Some([entropy, dilatation]) = &growth.digits {
            self.string("entropy_digits", entropy);
            self.string("dilatation_digits", dilatation);
        }
        let Some(coefficients) = &growth.polynomial else { return Ok(()) };
        self.key("polynomial").strings(&mut coefficients.iter().map(ToString::to_string))
    }

    pub(super) fn coordinates(&mut self, lamination: &Dynnikov) -> Result<()> {
        self.key("coordinates").open(b"[]");
        for (a, b) in lamination.a().iter().zip(lamination.b()) {
            self.entry()?.quoted(&a.to_string());
            self.entry()?.quoted(&b.to_string());
        }
        self.close();
        Ok(())
    }
}
