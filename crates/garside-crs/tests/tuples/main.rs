//! Tuples of braids, cut along their curves, against the search among all their conjugates.

#[allow(dead_code)]
#[path = "../../../garside-centralizer/tests/centralizer/brute.rs"]
mod brute;
mod large;
mod reference;
#[allow(dead_code)]
#[path = "../reduction/samples.rs"]
mod samples;
mod subgroups;
