//! The lines of each kind of answer.

use std::slice::from_ref;

use garside::{Description, Result, Side};

use super::{Page, Style, counted, generators};
use crate::output::printable;
use crate::request::{Answer, Divisors, Solutions, Sorted};

/// Δ and the relations grow with the square of the generators. Nobody reads them beyond this.
const MOST_DESCRIBED_GENERATORS: usize = 100;

impl Page<'_, '_> {
    pub(super) fn answer(&mut self, answer: &Answer) -> Result<()> {
        let Style { format, bands, brief } = self.style;
        match answer {
            Answer::NormalForm(form) => {
                let (inf, sup) = (form.inf(), form.sup());
                self.heading(&format!("inf {inf}, sup {sup}, canonical length {}", sup - inf))?;
                if brief {
                    return Ok(());
                }
                self.line(&if bands { form.format_bands(format)? } else { form.format(format)? })
            }
            Answer::Word(x) => self.words("", from_ref(x)),
            Answer::Equal(equal) => self.verdict(if *equal { "equal" } else { "not equal" }),
            Answer::Divisors(divisors) => self.divisors(divisors),
            Answer::Description(found) => self.description(found),
            Answer::Conjugate(None) | Answer::ConjugateSubgroups(None) => {
                self.verdict("not conjugate")
            }
            Answer::Conjugate(_) | Answer::ConjugateSubgroups(_) if brief => {
                self.verdict("conjugate")
            }
            Answer::Conjugate(Some(solutions)) => self.solutions(solutions),
            Answer::ConjugateSubgroups(Some(conjugator)) => {
                self.words("conjugate: c^-1 P c = Q for this c", from_ref(conjugator))
            }
            Answer::SummitSet(set) => {
                let size = counted(set.len(), "element", "elements");
                self.heading(&format!("{size} ({})", set.kind()))?;
                if brief { Ok(()) } else { set.iter().try_for_each(|x| self.word(&x)) }
            }
            Answer::SummitGraph(graph) => {
                let vertices = counted(graph.vertices().len(), "vertex", "vertices");
                let size =
                    format!("{vertices}, {}", counted(graph.arrows().len(), "arrow", "arrows"));
                if brief {
                    return self.verdict(&size);
                }
                let title = self.titled(&format!("{size} ({})", graph.kind()));
                let dot = graph.to_dot(&title, &|x| self.style.spell(x))?;
                dot.lines().try_for_each(|line| self.line(line))
            }
            Answer::Classes(sorted) => self.classes(sorted),
            Answer::Centralizer(found) => self.centralizer(found),
            Answer::Census(classes) => self.census(classes),
            Answer::Expression(None) => self.verdict("not in the centralizer"),
            Answer::Expression(Some((found, formula))) => self.expression(found, formula),
            Answer::Root(degree, None) => self.verdict(&format!("no root of degree {degree}")),
            Answer::Root(degree, Some(root)) => {
                self.words(&format!("a root of degree {degree}"), from_ref(root))
            }
            Answer::Type(kind, factors) => self.kind(*kind, factors),
            Answer::System(system) => {
                self.heading(&counted(system.len(), "subgroup", "subgroups"))?;
                system.iter().filter(|_| !brief).try_for_each(|found| self.subgroup(found))
            }
            Answer::Decomposition(found) => self.decomposition(found),
            Answer::Period(period, Ok(krammer)) => {
                self.verdict(&format!("period {period}, Krammer period {krammer}"))
            }
            Answer::Period(period, Err(cause)) => {
                self.verdict(&format!("period {period}; {cause}"))
            }
            Answer::Dilatation(growth) => self.dilatation(growth),
            Answer::Coordinates(lamination) => self.coordinates(lamination),
            Answer::Subgroup(found) => self.subgroup(found),
            Answer::Normalizer(subgroup, list) => self.normalizer(subgroup, list),
            Answer::Tuple(tuple) => self.words("", tuple),
            Answer::Letters(group, letters) => {
                self.comment("")?;
                self.line(&self.style.letters(group, letters))
            }
        }
    }

    fn solutions(&mut self, found: &Solutions) -> Result<()> {
        let right = if found.is_twisted { "F(c)" } else { "c" };
        let heading = format!("conjugate: c^-1 x {right} = y for this c");
        self.words(&heading, from_ref(&found.conjugator))?;
        let Some(z) = &found.centralizer else { return Ok(()) };
        self.words(&format!("the solutions are Z c, and Z has {}", generators(z)), z)
    }

    /// Their number is known last.
    fn divisors(&mut self, divisors: &Divisors) -> Result<()> {
        if !self.style.brief {
            self.comment("")?;
        }
        let count = divisors.walk(&mut |x| self.word(x))?;
        self.heading(&match divisors.side {
            Side::Left => counted(count, "prefix", "prefixes"),
            Side::Right => counted(count, "suffix", "suffixes"),
        })
    }

    fn description(&mut self, found: &Description) -> Result<()> {
        let group = found.delta.group();
        let names = group.generator_names().map(|names| format!(" ({})", names.join(", ")));
        self.verdict(&format!(
            "{}{}, {}, {} simple element{}, τ of order {}",
            counted(found.generators, "generator", "generators"),
            names.unwrap_or_default(),
            counted(found.atoms, "atom", "atoms"),
            found.simples,
            if found.simples == "1" { "" } else { "s" },
            found.tau_order
        ))?;
        if self.style.brief {
            return Ok(());
        }
        if found.generators > MOST_DESCRIBED_GENERATORS {
            return self.line(&format!(
                "with over {MOST_DESCRIBED_GENERATORS} generators, only --json writes Δ and the \
                 relations"
            ));
        }
        let delta = match self.style.bands {
            true => self.style.spell(&found.delta)?,
            false => self.style.letters(group, &found.delta.word()?),
        };
        self.line(&format!("Δ = {delta}"))?;
        let relations = found.relations()?;
        self.line(if relations.is_empty() { "relations: none" } else { "relations:" })?;
        for (left, right) in &relations {
            let [left, right] = [left, right].map(|side| self.style.letters(group, side));
            self.line(&format!("  {left} = {right}"))?;
        }
        Ok(())
    }

    /// The words are the first member of each class, or else the conjugators.
    fn classes(&mut self, sorted: &Sorted) -> Result<()> {
        let elements = counted(sorted.classes.iter().map(Vec::len).sum(), "element", "elements");
        let classes = counted(sorted.classes.len(), "class", "classes");
        self.heading(&format!("{elements} in {classes}"))?;
        for (index, class) in sorted.classes.iter().enumerate() {
            let names: Vec<String> = match &sorted.names {
                Some(names) => names[index].iter().map(|name| printable(name)).collect(),
                None => class.iter().map(|place| format!("word {}", place + 1)).collect(),
            };
            let first = &sorted.representatives[index];
            let title =
                format!("class {}, {}", index + 1, counted(class.len(), "member", "members"));
            match &sorted.conjugators {
                Some(conjugators) if !self.style.brief => {
                    let x = self.style.spell(first)?;
                    self.comment(&format!("{title}: c^-1 x c for x = {x} and these c"))?;
                    for (c, name) in conjugators[index].iter().zip(&names) {
                        self.marked_word(c, name)?;
                    }
                }
                _ => self.words(&format!("{title}: {}", names.join(", ")), from_ref(first))?,
            }
        }
        Ok(())
    }
}
