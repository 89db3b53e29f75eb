//! The graph of a summit set, its spanning tree and its fundamental group.
//!
//! The vertices are the elements of one of the sets of [`garside_conj`], and an arrow labelled s
//! goes from x to s⁻¹xs for each minimal simple element s of x. The labels along a loop multiply
//! to an element that commutes with its base point, and every such element arises so (Franco and
//! González-Meneses). One loop for each arrow outside a spanning tree is enough.
//!
//! ```
//! use garside_conj::SetKind;
//! use garside_core::{Braids, Budget, Element};
//! use garside_graph::SummitGraph;
//!
//! let b4 = &Braids::new(4)?;
//! let x = Element::from_word(b4, &[1])?;
//! let summit = SummitGraph::new(b4, &x, SetKind::SuperSummit, &Budget::default())?;
//! assert_eq!((summit.graph().node_count(), summit.graph().edge_count()), (3, 9));
//!
//! // Nine arrows, two of them in the tree: π₁ is free of rank seven.
//! assert_eq!(summit.loops().count(), 7);
//! for path in summit.loops() {
//!     assert!(summit.image(b4, &path).commutes_with(b4, &x));
//! }
//! # Ok::<(), garside_core::Error>(())
//! ```
//!
//! [`SummitGraph::graph`] is a [`petgraph`] graph, open to all of that crate's algorithms.

mod dot;
mod graph;
mod images;

pub use graph::{Colour, Label, SummitGraph};
pub use images::LoopImages;
pub use {garside_conj as conj, garside_core as base, petgraph};

#[doc(hidden)]
pub use dot::Dot;
