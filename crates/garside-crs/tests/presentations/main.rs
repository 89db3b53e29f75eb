//! Presentations from the components of a braid, against those from its summit graph.

mod components;
#[allow(dead_code)]
#[path = "../reduction/samples.rs"]
mod samples;
mod subgroups;
