//! Presentations of centralizers, and words in their generators.
