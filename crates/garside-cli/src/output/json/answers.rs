//! The fields of each kind of answer.

use garside::{Colour, Description, Result};

use super::Json;
use crate::request::{Answer, Divisors, Sorted};

impl Json<'_, '_> {
    pub(super) fn answer(&mut self, answer: &Answer) -> Result<()> {
        match answer {
            Answer::NormalForm(form) => {
                self.number("inf", form.inf());
                self.number("sup", form.sup());
                self.list("factors", &mut |json| {
                    form.for_each_word(&mut |word| json.entry()?.letters(word))
                })?;
            }
            Answer::Word(x) => self.word("word", x)?,
            Answer::Equal(equal) => self.flag("equal", *equal),
            Answer::Divisors(divisors) => self.divisors(divisors)?,
            Answer::Description(found) => self.description(found)?,
            Answer::Conjugate(None) | Answer::ConjugateSubgroups(None) => {
                self.flag("conjugate", false);
            }
            Answer::Conjugate(Some(found)) => {
                self.flag("conjugate", true);
                self.word("conjugator", &found.conjugator)?;
                if let Some(generators) = &found.centralizer {
                    self.words("centralizer", generators)?;
                }
            }
            Answer::ConjugateSubgroups(Some(conjugator)) => {
                self.flag("conjugate", true);
                self.word("conjugator", conjugator)?;
            }
            Answer::SummitSet(set) => {
                self.number("size", set.len());
                self.list("elements", &mut |json| {
                    set.for_each_word(&mut |word| json.entry()?.letters(word))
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
            Answer::Classes(sorted) => self.classes(sorted)?,
            Answer::Centralizer(found) => self.centralizer(found)?,
            Answer::Census(classes) => self.census(classes)?,
            Answer::Expression(expression) => {
                self.flag("member", expression.is_some());
                if let Some((found, formula)) = expression {
                    self.expression(found, formula)?;
                }
            }
            Answer::Root(_, root) => {
                self.flag("exists", root.is_some());
                if let Some(root) = root {
                    self.word("root", root)?;
                }
            }
            Answer::Type(kind, factors) => {
                self.string("type", &kind.to_string());
                if !factors.is_empty() {
                    self.key("factor_types")
                        .strings(&mut factors.iter().map(ToString::to_string))?;
                }
            }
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
            Answer::Dilatation(growth) => self.dilatation(growth)?,
            Answer::Coordinates(lamination) => self.coordinates(lamination)?,
            Answer::Subgroup(found) => self.one_subgroup(found)?,
            Answer::Normalizer(subgroup, generators) => {
                self.one_subgroup(subgroup)?;
                self.number("count", generators.len());
                self.words("generators", generators)?;
            }
            Answer::Tuple(tuple) => self.words("words", tuple)?,
            Answer::Letters(..) if self.brief => {}
            Answer::Letters(_, word) => self.key("word").letters(word)?,
        }
        Ok(())
    }

    fn divisors(&mut self, divisors: &Divisors) -> Result<()> {
        let mut size = if self.brief { divisors.walk(&mut |_| Ok(()))? } else { 0 };
        self.list("elements", &mut |json| {
            size = divisors.walk(&mut |x| json.word_entry(x))?;
            Ok(())
        })?;
        self.number("size", size);
        Ok(())
    }

    fn description(&mut self, found: &Description) -> Result<()> {
        self.number("generator_count", found.generators);
        if let Some(names) = found.delta.group().generator_names() {
            self.key("generator_names").strings(&mut names.iter().cloned())?;
        }
        self.number("atoms", found.atoms);
        self.string("simples", &found.simples);
        self.number("tau_order", found.tau_order);
        if self.brief {
            return Ok(());
        }
        // Too many relations are refused at once, so they go before the spelling of Δ.
        let relations = found.relations()?;
        self.word("delta", &found.delta)?;
        self.list("relations", &mut |json| {
            for (left, right) in &relations {
                json.entry()?.open(b"[]");
                json.entry()?.integers(left)?;
                json.entry()?.integers(right)?;
                json.close();
            }
            Ok(())
        })
    }

    fn classes(&mut self, sorted: &Sorted) -> Result<()> {
        self.number("count", sorted.classes.len());
        self.key("classes").open(b"[]");
        for class in &sorted.classes {
            self.entry()?.integers(class)?;
        }
        self.close();
        if let Some(names) = &sorted.names {
            self.key("names").open(b"[]");
            for class in names {
                self.entry()?.strings(&mut class.iter().cloned())?;
            }
            self.close();
        }
        let Some(conjugators) = &sorted.conjugators else { return Ok(()) };
        self.list("conjugators", &mut |json| {
            for class in conjugators {
                json.entry()?.open(b"[]");
                class.iter().try_for_each(|c| json.word_entry(c))?;
                json.close();
            }
            Ok(())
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
