//! Answers for people. Where an answer has words, all else is a comment, so it is a list of
//! words that `--file` reads.

use std::slice::from_ref;

use garside::notation::{Format, Word};
use garside::{Decomposition, Element, Result, Subgroup};

use super::{Label, printable};
use crate::input::Fault;
use crate::request::{Answer, max_generators};
use crate::run::{Out, Outcome};

/// How words are written.
#[derive(Clone, Copy)]
pub(crate) struct Style {
    pub(crate) format: Format,
    pub(crate) bands: bool,
    pub(crate) brief: bool,
}

impl Style {
    fn spell(self, x: &Element) -> Result<String> {
        match self.bands {
            true => Ok(x.band_word()?.display(self.format).to_string()),
            false => x.format(self.format),
        }
    }

    /// Writes the answer under a title, which may be empty.
    pub(super) fn answer(
        self,
        out: &mut Out<'_>,
        label: &Label<'_>,
        answer: &Answer,
    ) -> Result<()> {
        Page { out, style: self, title: printable(&title(label)) }.answer(answer)
    }

    /// The error goes to standard error. An answer that `is_begun` also says that it broke off.
    pub(super) fn error(
        self,
        out: &mut Out<'_>,
        label: &Label<'_>,
        fault: &Fault,
        is_begun: bool,
    ) -> Outcome {
        if is_begun {
            let cause = printable(&fault.to_string());
            out.push_line(&format!("{} error, the answer is incomplete: {cause}", self.mark()));
        }
        let name = label.name.map(|name| format!(" ({name})")).unwrap_or_default();
        Outcome::Failed(format!("{fault}{name}"))
    }

    /// What starts a comment.
    fn mark(self) -> &'static str {
        match self.format {
            Format::Latex => "%",
            Format::Magma => "//",
            _ => "#",
        }
    }
}

fn title(label: &Label<'_>) -> String {
    let row = label.name.map(str::to_owned).or(label.row.map(|row| format!("row {row}")));
    let word = label.index.map(|index| format!("word {}", index + 1));
    let mut title = String::new();
    for part in [&row, &word, &label.group].into_iter().flatten() {
        title += if title.is_empty() { "" } else { ", " };
        title += part;
    }
    title
}

struct Page<'o, 'a> {
    out: &'o mut Out<'a>,
    style: Style,
    title: String,
}

fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

fn generators(list: &[Element]) -> String {
    counted(list.len(), "generator", "generators")
}

impl Page<'_, '_> {
    fn line(&mut self, text: &str) -> Result<()> {
        self.out.breathe()?;
        self.out.push_line(text);
        Ok(())
    }

    /// The text after the title, the first time that there is one.
    fn titled(&mut self, text: &str) -> String {
        let title = std::mem::take(&mut self.title);
        let colon = if title.is_empty() || text.is_empty() { "" } else { ": " };
        format!("{title}{colon}{text}")
    }

    /// An answer without words.
    fn verdict(&mut self, text: &str) -> Result<()> {
        let line = self.titled(text);
        self.line(&line)
    }

    fn comment(&mut self, text: &str) -> Result<()> {
        let mark = self.style.mark();
        match self.titled(text) {
            line if line.is_empty() => Ok(()),
            line => self.line(&format!("{mark} {line}")),
        }
    }

    /// The line above some words, which is the whole answer if they are left out.
    fn heading(&mut self, text: &str) -> Result<()> {
        if self.style.brief { self.verdict(text) } else { self.comment(text) }
    }

    fn word(&mut self, x: &Element) -> Result<()> {
        if self.style.brief { Ok(()) } else { self.line(&self.style.spell(x)?) }
    }

    fn words(&mut self, heading: &str, xs: &[Element]) -> Result<()> {
        self.heading(heading)?;
        xs.iter().try_for_each(|x| self.word(x))
    }

    fn answer(&mut self, answer: &Answer) -> Result<()> {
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
            Answer::Conjugate(None) => self.verdict("not conjugate"),
            Answer::Conjugate(Some(_)) if brief => self.verdict("conjugate"),
            Answer::Conjugate(Some((conjugator, centralizer))) => {
                self.words("conjugate: c^-1 x c = y for this c", from_ref(conjugator))?;
                centralizer.iter().try_for_each(|z| {
                    self.words(&format!("the solutions are Z c, and Z has {}", generators(z)), z)
                })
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
            Answer::Centralizer(centralizer) => {
                let list = centralizer.generators();
                self.words(&format!("{} (route: {})", generators(list), centralizer.route()), list)
            }
            Answer::Census(classes) => {
                let count = counted(classes.len(), "class", "classes");
                let most = counted(max_generators(classes), "generator", "generators");
                self.heading(&format!("{count}, whose centralizers have at most {most}"))?;
                classes.iter().filter(|_| !brief).try_for_each(|class| {
                    let word = self.style.spell(&class.representative)?;
                    self.words(&format!("centralizer of {word}"), class.centralizer.generators())
                })
            }
            Answer::Root(degree, None) => self.verdict(&format!("no root of degree {degree}")),
            Answer::Root(degree, Some(root)) => {
                self.words(&format!("a root of degree {degree}"), from_ref(root))
            }
            Answer::Type(kind) => self.verdict(&kind.to_string()),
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
            Answer::Subgroup(found) => self.subgroup(found),
            Answer::Tuple(tuple) => self.words("", tuple),
            Answer::Letters(group, letters) => {
                self.comment("")?;
                let names = group.generator_names().unwrap_or_default();
                self.line(&Word::from(letters.clone()).display_named(format, names).to_string())
            }
        }
    }

    fn subgroup(&mut self, found: &Subgroup) -> Result<()> {
        let name = |&letter: &i32| Word::from(vec![letter]).display(self.style.format).to_string();
        let standard = found.generators.iter().map(name).collect::<Vec<_>>().join(", ");
        let ending = if self.style.brief { "some g" } else { "this g" };
        self.words(&format!("g <{standard}> g^-1 for {ending}"), from_ref(&found.conjugator))
    }

    fn decomposition(&mut self, found: &Decomposition) -> Result<()> {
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
}
