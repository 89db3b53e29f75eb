//! Presentations of centralizers through the summit graph, and words in their generators.

mod expressions;
mod relators;
mod writers;

use garside_core::{Element, Garside};

fn element<G: Garside>(g: &G, word: &[i32]) -> Element<G> {
    Element::from_word(g, word).unwrap()
}

/// Multiplies out a word in `generators`.
fn value<G: Garside>(g: &G, generators: &[Element<G>], word: &[i32]) -> Element<G> {
    let mut product = Element::identity();
    for letter in word {
        let z = &generators[letter.unsigned_abs() as usize - 1];
        product = product.mul(g, &z.pow(g, letter.signum().into()).unwrap());
    }
    product
}
