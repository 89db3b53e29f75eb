//! The Garside structures: their laws, their sizes, their relations and their input.

mod complex;
mod conversions;
mod counts;
mod describe;
mod input;
mod laws;
mod monoids;
mod relations;
mod twisted;

use garside_core::{Artin, Budget, CoxeterMatrix, DualArtin, Element, Garside, Monoid, Result};

/// Each family, both sides of the limits of the inline forms, products, and other numberings.
const TYPES: &[&str] = &[
    "A1",
    "A2",
    "A3",
    "A8",
    "A9",
    "B2",
    "B3",
    "B9",
    "D4",
    "D5",
    "D12",
    "E6",
    "E7",
    "E8",
    "F4",
    "G2",
    "H3",
    "H4",
    "I2(2)",
    "I2(5)",
    "I2(8)",
    "I2(129)",
    "I2(257)",
    "A2xB3",
    "A1xH3xI2(7)",
    "E8xH4xE7xF4",
    "[[1,2,3,2],[2,1,2,4],[3,2,1,3],[2,4,3,1]]",
    "[[1,2,5,2],[2,1,2,2],[5,2,1,3],[2,2,3,1]]",
    "[[1,3,2,3,3],[3,1,2,2,2],[2,2,1,3,2],[3,2,3,1,2],[3,2,2,2,1]]",
];

fn matrix(name: &str) -> CoxeterMatrix {
    name.parse().unwrap()
}

fn artin(name: &str) -> Artin {
    Artin::new(&matrix(name))
}

fn dual(name: &str) -> DualArtin {
    DualArtin::new(&matrix(name)).unwrap()
}

fn monoid(text: &str) -> Result<Monoid> {
    Monoid::new(&text.parse()?, &Budget::default())
}

/// The presentation with the generators x1, x2, … and these relations.
fn presentation(generators: usize, relations: &[(Vec<i32>, Vec<i32>)]) -> String {
    let spell = |word: &[i32]| word.iter().map(|i| format!("x{i} ")).collect::<String>();
    let relations: Vec<_> = relations.iter().map(|(u, v)| spell(u) + "= " + &spell(v)).collect();
    let names = spell(&(1..=generators as i32).collect::<Vec<_>>());
    format!("<{names}| {}>", relations.join(", "))
}

fn read<G: Garside>(g: &G, word: &[i32]) -> Element<G> {
    Element::from_word(g, word).unwrap()
}
