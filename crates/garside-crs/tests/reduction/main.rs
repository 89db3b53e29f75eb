//! The laws of reduction, and each fast route against a plain one.

mod braids;
mod components;
mod general;
mod generation;
mod krammer;
mod parabolic;
mod roots;
mod samples;
