//! Random words and elements.

use garside::{Budget, Group, MAX_WORD_LENGTH, Random, Result};

use super::Answer;

/// What is drawn at random.
#[derive(Clone, Copy)]
pub(crate) enum Sample {
    Word(usize),
    Simple,
    Element(usize),
}

impl Sample {
    pub(crate) fn draw(self, group: &Group, random: &mut Random) -> Result<Answer> {
        Ok(match self {
            Self::Word(length) => {
                if length <= MAX_WORD_LENGTH {
                    // The letters are held twice while they are written as text.
                    Budget::current().check(0, (2 * length * size_of::<i32>()) as u64)?;
                }
                Answer::Letters(group.clone(), group.random_word(random, length)?)
            }
            Self::Simple => Answer::Word(group.random_simple(random)),
            Self::Element(length) => Answer::Word(group.random_element(random, length)?),
        })
    }
}
