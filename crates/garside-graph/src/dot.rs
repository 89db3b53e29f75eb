//! Summit graphs in Graphviz's DOT language.

use garside_core::{Element, Garside, Result};

use crate::{Colour, SummitGraph};

impl<G: Garside> SummitGraph<G> {
    /// The graph in the DOT language, under a title, with elements named by `name`.
    ///
    /// Black arrows are black, grey ones grey and dashed, bi-coloured ones half of each, and
    /// those without a colour blue. Tree arrows are thick and the root has a double border.
    /// The title and the names are escaped, and appear as they are.
    ///
    /// # Errors
    /// The first error of `name`.
    pub fn to_dot(
        &self,
        g: &G,
        title: &str,
        name: impl Fn(&Element<G>) -> Result<String>,
    ) -> Result<String> {
        let mut dot = Dot::new(title);
        for vertex in self.graph().node_indices() {
            dot.vertex(vertex.index(), &name(&self.graph()[vertex])?);
        }
        for edge in self.graph().raw_edges() {
            let label = name(&Element::from_simple(g, &edge.weight.simple))?;
            let ends = (edge.source().index(), edge.target().index());
            dot.arrow(ends, &label, edge.weight.colour, edge.weight.in_tree);
        }
        Ok(dot.finish())
    }
}

/// A graph in the DOT language, as it is written. This is no part of the API.
#[doc(hidden)]
#[derive(Debug)]
pub struct Dot(String);

#[allow(missing_docs)]
impl Dot {
    pub fn new(title: &str) -> Self {
        let head = format!("digraph summit {{\n  label={};\n  labelloc=t;\n", quoted(title));
        Self(head + "  node [shape=box, style=rounded];\n")
    }

    pub fn vertex(&mut self, index: usize, name: &str) {
        let root = if index == 0 { ", peripheries=2" } else { "" };
        self.0 += &format!("  {index} [label={}{root}];\n", quoted(name));
    }

    pub fn arrow(
        &mut self,
        ends: (usize, usize),
        name: &str,
        colour: Option<Colour>,
        in_tree: bool,
    ) {
        let colour = match colour {
            Some(Colour::Black) => "color=black",
            Some(Colour::Grey) => "color=grey55, fontcolor=grey35, style=dashed",
            Some(Colour::Bicoloured) => "color=\"black;0.5:grey55\"",
            None => "color=steelblue",
        };
        let tree = if in_tree { ", penwidth=3" } else { "" };
        let (source, target) = ends;
        self.0 += &format!("  {source} -> {target} [label={}, {colour}{tree}];\n", quoted(name));
    }

    /// The bytes written so far.
    pub fn bytes(&self) -> u64 {
        self.0.len() as u64
    }

    pub fn finish(self) -> String {
        self.0 + "}\n"
    }
}

/// Graphviz reads backslash escapes and HTML entities inside quoted labels.
fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => quoted.extend(['\\', character]),
            '&' => quoted += "&amp;",
            '\n' => quoted += "\\n",
            _ if character.is_control() => quoted.push('\u{fffd}'),
            _ => quoted.push(character),
        }
    }
    quoted + "\""
}
