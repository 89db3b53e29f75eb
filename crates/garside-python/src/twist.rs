//! The keyword `twist`: an automorphism, given by the images of the generators.

use garside::{Group, Result};
use pyo3::prelude::*;

use crate::arguments::{letters, permutation};
use crate::call::Call;

pub(crate) struct Twist(Option<Vec<i32>>);

impl Twist {
    pub(crate) fn read(call: &Call<'_>, images: Option<&Bound<'_, PyAny>>) -> PyResult<Self> {
        Ok(Self(images.map(|images| read_images(call, images)).transpose()?))
    }

    /// The automorphism, if one was given.
    pub(crate) fn of(&self, group: &Group) -> Result<Option<garside::Twist>> {
        self.0.as_ref().map(|images| group.twist(images)).transpose()
    }
}

pub(crate) fn read_images(call: &Call<'_>, images: &Bound<'_, PyAny>) -> PyResult<Vec<i32>> {
    match permutation(images)? {
        Some(images) => Ok(images.into_iter().map(|image| image as i32).collect()),
        None => letters(call, images, "a twist is the sequence of the images of the generators"),
    }
}
