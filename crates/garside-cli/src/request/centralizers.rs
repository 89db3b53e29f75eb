//! Centralizers, with their presentations and what their generators are.

use garside::{
    Centralizer, CentralizerOptions, Element, Error, ErrorKind, FinitePresentation, Formula, Group,
    Result, Role, Twist,
};

/// How a centralizer is to be found, and what is to be said about it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Wishes {
    pub(crate) options: CentralizerOptions,
    pub(crate) presentation: bool,
    /// Whether JSON is to hold the roles of the generators, which text always shows.
    pub(crate) roles: bool,
}

impl Wishes {
    /// Refuses a presentation where there is none to give.
    pub(crate) fn check(self, is_common: bool, is_twisted: bool) -> Result<()> {
        let cause = if !self.presentation {
            return Ok(());
        } else if is_common {
            "a presentation is only found for the centralizer of one element"
        } else if is_twisted {
            "a presentation is only found for a centralizer without a twist"
        } else if self.options != CentralizerOptions::default() {
            "a presentation comes with its own generators, so it takes no method, set or raw"
        } else {
            return Ok(());
        };
        Err(Error::input(cause))
    }
}

/// The centralizer of some inputs.
pub(crate) struct Generated {
    pub(crate) inputs: Vec<Element>,
    pub(crate) centralizer: Centralizer,
    pub(crate) presentation: Option<Box<FinitePresentation>>,
    pub(crate) wants_roles: bool,
}

impl Generated {
    fn new(inputs: Vec<Element>, centralizer: Centralizer) -> Self {
        Self { inputs, centralizer, presentation: None, wants_roles: false }
    }

    fn presented(x: Element) -> Result<Self> {
        let found = x.centralizer_presentation()?;
        let presentation = Some(Box::new(found.presentation));
        Ok(Self { presentation, ..Self::new(vec![x], found.centralizer) })
    }

    pub(crate) fn generators(&self) -> &[Element] {
        self.centralizer.generators()
    }

    /// What the generator `z` is, in words, or nothing.
    pub(crate) fn role(&self, z: &Element) -> Result<String> {
        let mut phrases = Vec::new();
        for (index, input) in self.inputs.iter().enumerate() {
            let roles = match z.roles(input) {
                // A power that is too large to form is no generator.
                Err(error) if error.kind() == ErrorKind::Limit && error.progress().is_none() => {
                    continue;
                }
                roles => roles?,
            };
            for role in roles.iter().filter(|role| !matches!(role, Role::Delta(_))) {
                phrases.push(match self.inputs.len() {
                    1 => role.to_string(),
                    _ => role.to_string().replace("the input", &format!("input {}", index + 1)),
                });
            }
        }
        if z.canonical_length() == 0 && !z.is_identity() {
            phrases.push(Role::Delta(z.inf()).to_string());
        }
        Ok(phrases.join("; "))
    }
}

pub(super) fn of_one(x: Element, twist: Option<&Twist>, wishes: Wishes) -> Result<Generated> {
    wishes.check(false, twist.is_some())?;
    let found = if wishes.presentation {
        Generated::presented(x)?
    } else {
        let centralizer = match twist {
            Some(f) => f.centralizer_with(&x, &wishes.options)?,
            None => x.centralizer_with(&wishes.options)?,
        };
        Generated::new(vec![x], centralizer)
    };
    Ok(Generated { wants_roles: wishes.roles, ..found })
}

pub(super) fn of_several(
    group: &Group,
    xs: Vec<Element>,
    twist: Option<&Twist>,
    wishes: Wishes,
) -> Result<Generated> {
    wishes.check(true, twist.is_some())?;
    let centralizer = match twist {
        Some(f) => f.common_centralizer(&xs)?,
        None => group.common_centralizer(&xs)?,
    };
    Ok(Generated { wants_roles: wishes.roles, ..Generated::new(xs, centralizer) })
}

pub(super) fn census(group: &Group, length: usize, presentations: bool) -> Result<Vec<Generated>> {
    let mut classes = Vec::new();
    for class in group.census(length)? {
        classes.push(match presentations {
            true => Generated::presented(class.representative)?,
            false => Generated::new(vec![class.representative], class.centralizer),
        });
    }
    Ok(classes)
}

/// The most generators that the centralizer of a class has.
pub(crate) fn max_generators(classes: &[Generated]) -> usize {
    classes.iter().map(|class| class.generators().len()).max().unwrap_or(0)
}

pub(super) fn express(x: Element, y: &Element) -> Result<Option<(Generated, Formula)>> {
    let found = x.express(y)?;
    Ok(found.map(|found| (Generated::new(vec![x], found.centralizer), found.formula)))
}
