//! The groups that recent requests named.

use garside::{Group, Kernel, Limits, Result};

const MOST: usize = 64;

/// Builds a group once for all requests that name it.
pub(crate) struct Groups {
    kernel: Kernel,
    limits: Limits,
    /// The most recently used one is last.
    known: Vec<(String, Group)>,
}

impl Groups {
    pub(crate) fn new(kernel: Kernel, limits: Limits) -> Self {
        Self { kernel, limits, known: Vec::new() }
    }

    pub(crate) fn limits(&self) -> &Limits {
        &self.limits
    }

    pub(crate) fn get(&mut self, name: &str) -> Result<Group> {
        match self.known.iter().rposition(|(known, _)| known == name) {
            Some(index) => self.known[index..].rotate_left(1),
            None => {
                let group = Group::new(name, self.kernel)?.with_limits(self.limits.clone());
                self.known.drain(..self.known.len().saturating_sub(MOST - 1));
                self.known.push((name.to_owned(), group));
            }
        }
        Ok(self.known[self.known.len() - 1].1.clone())
    }
}
