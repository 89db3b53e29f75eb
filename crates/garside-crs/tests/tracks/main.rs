//! Train tracks against sliding circuits, and the routes that use them.

mod circuits;
mod dilatation;
mod large;
mod samples;
