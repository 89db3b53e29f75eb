//! The fields that each `op` takes.

use garside::{CentralizerOptions, Dynnikov, Element, Error, Group, Result, Side, Subgroup, Twist};

use super::fields::Fields;
use crate::input::coordinates;
use crate::request::{Equations, Parabolic, Precision, Request, Sample, Wanted, Wishes};
use crate::run::Groups;

const NATURAL: &str = "a whole number that is not negative";

type Reader = fn(&mut Reading<'_, '_>) -> Result<Request>;

const OPS: &[(&str, Reader)] = &[
    ("normal-form", |r| Ok(Request::NormalForm(r.element("word")?, r.choice("side")?))),
    ("word", |r| Ok(Request::Word(r.element("word")?))),
    ("equal", |r| Ok(Request::Equal(r.element("word")?, r.element("other")?))),
    ("gcd", |r| Ok(Request::Gcd(r.element("word")?, r.element("other")?, r.choice("side")?))),
    ("lcm", |r| Ok(Request::Lcm(r.element("word")?, r.element("other")?, r.choice("side")?))),
    ("conjugate", conjugate),
    ("summit-set", |r| Ok(Request::SummitSet(r.element("word")?, r.choice("set")?, r.twist()?))),
    ("summit-graph", |r| {
        Ok(Request::SummitGraph(r.element("word")?, r.choice("set")?, r.twist()?))
    }),
    ("centralizer", centralizer),
    ("census", |r| {
        let length = required("length", r.fields.take_number("length", NATURAL)?)?;
        Ok(Request::Census(r.group.clone(), length, r.fields.take_flag("presentation")?))
    }),
    ("root", |r| {
        let degree = required("degree", r.fields.take_number("degree", "a whole number")?)?;
        Ok(Request::Root(r.element("word")?, degree))
    }),
    ("classify", |r| Ok(Request::Classify(r.element("word")?))),
    ("crs", |r| Ok(Request::Crs(r.element("word")?))),
    ("period", |r| Ok(Request::Period(r.element("word")?))),
    ("parabolic-closure", |r| Ok(Request::ParabolicClosure(r.element("word")?))),
    ("hurwitz", |r| {
        let braid = required("braid", r.fields.take_word("braid")?)?.into_owned();
        Ok(Request::Hurwitz(r.group.clone(), r.elements("words")?, braid))
    }),
    ("random", random),
    ("describe", |r| Ok(Request::Describe(r.group.clone()))),
    ("prefixes", |r| Ok(Request::Divisors(r.element("word")?, Side::Left))),
    ("suffixes", |r| Ok(Request::Divisors(r.element("word")?, Side::Right))),
    ("classes", |r| {
        let conjugators = r.fields.take_flag("conjugators")?;
        Ok(Request::Classes(r.group.clone(), r.elements("words")?, conjugators))
    }),
    ("express", |r| Ok(Request::Express(r.element("word")?, r.element("other")?))),
    ("dilatation", |r| {
        let digits = r.fields.take_number("digits", NATURAL)?;
        let polynomial = r.fields.take_flag("polynomial")?;
        Ok(Request::Dilatation(r.element("word")?, Precision { digits, polynomial }))
    }),
    ("dynnikov", |r| Ok(Request::Dynnikov(r.element("word")?, r.coordinates()?))),
    ("untangle", |r| {
        Ok(Request::Untangle(r.group.clone(), required("coordinates", r.coordinates()?)?))
    }),
    ("parabolic-normalizer", |r| {
        Ok(Request::ParabolicNormalizer(r.parabolic("word", "subgroup")?))
    }),
    ("parabolic-conjugate", |r| {
        let p = r.parabolic("word", "subgroup")?;
        Ok(Request::ParabolicConjugate(p, r.parabolic("other", "other_subgroup")?))
    }),
];

/// The request that the fields make. Any field that it has no use for is an error.
pub(super) fn request(fields: &mut Fields<'_>, groups: &mut Groups) -> Result<Request> {
    let op = required("op", fields.take_string("op")?)?;
    let Some((_, read)) = OPS.iter().find(|(name, _)| *name == op) else {
        let names: Vec<_> = OPS.iter().map(|(name, _)| *name).collect();
        return Err(Error::input(format!(
            "unknown op \"{op:.60}\": the ops are {}",
            names.join(", ")
        )));
    };
    let mut group = groups.get(&required("group", fields.take_string("group")?)?)?;
    if let Some(vertices) = fields.take_number::<u64>("max_vertices", NATURAL)? {
        // A request cannot lift the limit of the command line.
        let vertices = vertices.min(group.limits().max_vertices().unwrap_or(u64::MAX));
        group = group.with_limits(group.limits().clone().with_max_vertices(vertices));
    }
    let request = read(&mut Reading { fields, group: &group })?;
    match fields.leftover() {
        Some(name) => Err(Error::input(format!("this {op} request has no use for \"{name:.60}\""))),
        None => Ok(request),
    }
}

fn conjugate(r: &mut Reading<'_, '_>) -> Result<Request> {
    let (words, others) = match r.fields.has("words") {
        true => (r.elements("words")?, r.elements("others")?),
        false => (vec![r.element("word")?], vec![r.element("other")?]),
    };
    let wanted = Wanted { pure: r.fields.take_flag("pure")?, coset: r.fields.take_flag("coset")? };
    let twist = r.twist()?;
    Ok(Request::Conjugate(Equations { group: r.group.clone(), words, others, twist, wanted }))
}

fn centralizer(r: &mut Reading<'_, '_>) -> Result<Request> {
    let mut wishes = Wishes {
        presentation: r.fields.take_flag("presentation")?,
        roles: r.fields.take_flag("roles")?,
        ..Wishes::default()
    };
    if r.fields.has("words") {
        let xs = r.elements("words")?;
        return Ok(Request::CommonCentralizer(r.group.clone(), xs, r.twist()?, wishes));
    }
    wishes.options = CentralizerOptions::default()
        .with_method(r.choice("method")?)
        .with_set(r.choice("set")?)
        .with_raw(r.fields.take_flag("raw")?);
    Ok(Request::Centralizer(r.element("word")?, r.twist()?, wishes))
}

fn random(r: &mut Reading<'_, '_>) -> Result<Request> {
    let lengths = (
        r.fields.take_number("length", NATURAL)?,
        r.fields.take_number("canonical_length", NATURAL)?,
    );
    let sample = match (lengths, r.fields.take_flag("simple")?) {
        ((Some(length), None), false) => Sample::Word(length),
        ((None, Some(length)), false) => Sample::Element(length),
        ((None, None), true) => Sample::Simple,
        _ => return Err(Error::input(r#"give one of "length", "canonical_length" and "simple""#)),
    };
    Ok(Request::Random(
        r.group.clone(),
        sample,
        required("seed", r.fields.take_number("seed", NATURAL)?)?,
    ))
}

struct Reading<'r, 'a> {
    fields: &'r mut Fields<'a>,
    group: &'r Group,
}

impl Reading<'_, '_> {
    fn element(&mut self, name: &str) -> Result<Element> {
        let letters = required(name, self.fields.take_word(name)?)?;
        self.group.element(&letters).map_err(|error| within(name, error))
    }

    fn elements(&mut self, name: &str) -> Result<Vec<Element>> {
        let words: Vec<Vec<i32>> = required(name, self.fields.take_words(name)?)?;
        let element = |(index, letters): (usize, &Vec<i32>)| {
            self.group.element(letters).map_err(|error| within(&format!("{name}[{index}]"), error))
        };
        words.iter().enumerate().map(element).collect()
    }

    fn twist(&mut self) -> Result<Option<Twist>> {
        let Some(images) = self.fields.take_word("twist")? else { return Ok(None) };
        self.group.twist(&images).map(Some).map_err(|error| within("twist", error))
    }

    fn coordinates(&mut self) -> Result<Option<Dynnikov>> {
        self.fields.take_list("coordinates")?.map(coordinates).transpose()
    }

    /// The parabolic closure of the field `word`, or the field `subgroup` as answers write it.
    fn parabolic(&mut self, word: &str, subgroup: &str) -> Result<Parabolic> {
        if self.fields.has(word) == self.fields.has(subgroup) {
            return Err(Error::input(format!("give one of \"{word}\" and \"{subgroup}\"")));
        }
        if self.fields.has(word) {
            return self.element(word).map(Parabolic::ClosureOf);
        }
        let json = self.fields.take_raw(subgroup).unwrap_or_default();
        self.subgroup(json).map(Parabolic::Given).map_err(|error| within(subgroup, error))
    }

    fn subgroup(&self, json: &str) -> Result<Subgroup> {
        let mut letters = Vec::new();
        let mut fields = Fields::new(&mut letters);
        let shape = || Error::input(r#"write {"generators": […], "conjugator": […]} and no more"#);
        fields.read(json).map_err(|_| shape())?;
        let generators = fields.take_word("generators")?.ok_or_else(shape)?.into_owned();
        let conjugator =
            self.group.element(&fields.take_word("conjugator")?.unwrap_or_default())?;
        match fields.leftover() {
            Some(_) => Err(shape()),
            None => self.group.parabolic(&generators, &conjugator),
        }
    }

    fn choice<T: std::str::FromStr<Err = Error> + Default>(&mut self, name: &str) -> Result<T> {
        Ok(self.fields.take_choice(name)?.unwrap_or_default())
    }
}

fn required<T>(name: &str, value: Option<T>) -> Result<T> {
    value.ok_or_else(|| Error::input(format!("the request lacks \"{name}\"")))
}

/// Says which of several words is at fault.
fn within(name: &str, error: Error) -> Error {
    match error.kind() {
        garside::ErrorKind::Input if name != "word" => Error::input(format!("in {name}, {error}")),
        _ => error,
    }
}
