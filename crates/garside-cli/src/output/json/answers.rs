//! The fields of each kind of answer.

use garside::{Colour, Decomposition, Result, Subgroup};

use super::Json;
use crate::request::{Answer, max_generators};

impl Json<'_, '_> {
    pub(super) fn answer(&mut self, answer: &Answer) -> Result<()> {
        match answer {
            Answer::NormalForm(form) => {
                self.number("inf", form.inf());
                self.number("sup", form.sup());
                self.list("factors", &mut |json| {
                    form.words().try_for_each(|word| json.entry()?.integers(&word?))
                })?;
            }
            Answer::Word(x) => self.word("word", x)?,
            Answer::Equal(equal) => self.flag("equal", *equal),
            Answer::Conjugate(None) => self.flag("conjugate", false),
            Answer::Conjugate(Some((conjugator, centralizer))) => {
                self.flag("conjugate", true);
                self.word("conjugator", conjugator)?;
                if let Some(generators) = centralizer {
                    self.words("centralizer", generators)?;
                }
            }
            Answer::SummitSet(set) => {
                self.number("size", set.len());
                self.list("elements", &mut |json| {
                    set.iter().try_for_each(|x| json.word_entry(&x))
                })?;
            }
            Answer::SummitGraph(graph) => {
                self.number("size", graph.vertices().len());
                self.list("elements", &mut |json| {
                    graph.vertices().try_for_each(|x| json.word_entry(&x))
                })?;
                self.number("arrow_count", graph.arrows().len());
                self.objects("arrows", graph.arrows(), |json, arrow| {
                    json.number("from", arrow.from);
                    json.number("to", arrow.to);
                    json.word("label", &arrow.label)?;
                    if let Some(colour) = arrow.colour {
                        json.string("colour", colour_name(colour));
                    }
                    json.flag("in_tree", arrow.in_tree);
                    Ok(())
                })?;
            }
            Answer::Centralizer(centralizer) => {
                self.number("count", centralizer.generators().len());
                self.words("generators", centralizer.generators())?;
                self.string("route", &centralizer.route().to_string());
            }
            Answer::Census(classes) => {
                self.number("count", classes.len());
                self.number("max_generators", max_generators(classes));
                self.objects("classes", classes, |json, class| {
                    json.word("word", &class.representative)?;
                    json.words("generators", class.centralizer.generators())
                })?;
            }
            Answer::Root(_, root) => {
                self.flag("exists", root.is_some());
                if let Some(root) = root {
                    self.word("root", root)?;
                }
            }
            Answer::Type(kind) => self.string("type", &kind.to_string()),
            Answer::System(system) => self.system(system)?,
            Answer::Decomposition(found) => {
                self.system(&found.system)?;
                self.string("type", &found.kind.to_string());
                if !self.brief {
                    self.key("decomposition").open(b"{}");
                    self.decomposition(found)?;
                    self.close();
                }
            }
            Answer::Period(period, krammer) => {
                self.number("period", *period);
                self.nullable("krammer_period", krammer.as_ref().ok().copied());
            }
            Answer::Subgroup(_) | Answer::Letters(..) if self.brief => {}
            Answer::Subgroup(found) => {
                self.key("subgroup").open(b"{}");
                self.subgroup(found)?;
                self.close();
            }
            Answer::Tuple(tuple) => self.words("words", tuple)?,
            Answer::Letters(_, word) => self.key("word").integers(word)?,
        }
        Ok(())
    }

    fn system(&mut self, system: &[Subgroup]) -> Result<()> {
        self.number("count", system.len());
        self.objects("subgroups", system, Self::subgroup)
    }

    fn subgroup(&mut self, subgroup: &Subgroup) -> Result<()> {
        self.key("generators").integers(&subgroup.generators)?;
        self.word("conjugator", &subgroup.conjugator)
    }

    fn decomposition(&mut self, found: &Decomposition) -> Result<()> {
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
}

fn colour_name(colour: Colour) -> &'static str {
    match colour {
        Colour::Black => "black",
        Colour::Grey => "grey",
        Colour::Bicoloured => "bicoloured",
    }
}
