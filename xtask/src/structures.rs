//! The workloads in the other Garside structures: random words in their generators.

use anyhow::Result;
use serde_json::{Value, json};

use crate::workloads::Generator;

#[derive(Clone, Copy)]
enum Question {
    NormalForm,
    SlidingCircuits,
    Centralizer,
}

use Question::{Centralizer, NormalForm, SlidingCircuits};

struct Structure {
    name: &'static str,
    generators: usize,
    twist: &'static [i32],
}

const fn group(name: &'static str, generators: usize) -> Structure {
    Structure { name, generators, twist: &[] }
}

const TRIALITY: Structure = Structure { name: "artin:D4", generators: 4, twist: &[3, 2, 4, 1] };

pub(crate) struct Workload {
    name: &'static str,
    structure: Structure,
    question: Question,
    letters: usize,
    count: usize,
}

const fn row(
    name: &'static str,
    structure: Structure,
    question: Question,
    letters: usize,
    count: usize,
) -> Workload {
    Workload { name, structure, question, letters, count }
}

/// Each takes its peer up to a few seconds. GarCide 1.0.0 is asked for no centralizers: in the dual
/// structures it throws, or gives generators that do not commute with the element.
#[rustfmt::skip]
const WORKLOADS: &[Workload] = &[
    row("dual-braid-normal-form", group("dual-braid:16", 15), NormalForm, 1000, 50),
    row("dual-braid-circuits", group("dual-braid:8", 7), SlidingCircuits, 60, 5),
    row("dual-B-normal-form", group("dual-artin:B8", 8), NormalForm, 1000, 50),
    row("dual-B-circuits", group("dual-artin:B5", 5), SlidingCircuits, 40, 5),
    row("corran-picantin-normal-form", group("corran-picantin:4,8", 10), NormalForm, 1000, 12),
    row("corran-picantin-circuits", group("corran-picantin:3,5", 6), SlidingCircuits, 40, 5),
    row("dual-een-normal-form", group("complex:G(4,4,6)", 40), NormalForm, 1000, 10),
    row("dual-een-circuits", group("complex:G(3,3,4)", 15), SlidingCircuits, 20, 5),
    row("E6-normal-form", group("artin:E6", 6), NormalForm, 1000, 2),
    row("E6-centralizer", group("artin:E6", 6), Centralizer, 40, 6),
    row("E8-normal-form", group("artin:E8", 8), NormalForm, 1000, 1),
    row("E8-centralizer", group("artin:E8", 8), Centralizer, 60, 2),
    row("H4-normal-form", group("artin:H4", 4), NormalForm, 1000, 2),
    row("H4-centralizer", group("artin:H4", 4), Centralizer, 40, 6),
    row("twisted-D4-circuits", TRIALITY, SlidingCircuits, 30, 30),
    row("twisted-D4-centralizer", TRIALITY, Centralizer, 30, 20),
];

pub(crate) fn names() -> Vec<&'static str> {
    WORKLOADS.iter().map(|workload| workload.name).collect()
}

pub(crate) fn find(name: &str) -> Option<&'static Workload> {
    WORKLOADS.iter().find(|workload| workload.name == name)
}

impl Workload {
    pub(crate) fn requests(&self, generator: &mut Generator) -> Result<Vec<Value>> {
        let mut request = match self.question {
            NormalForm => json!({"op": "normal-form"}),
            SlidingCircuits => json!({"op": "summit-set", "set": "sliding-circuits"}),
            Centralizer => json!({"op": "centralizer"}),
        };
        request["group"] = self.structure.name.into();
        if !self.structure.twist.is_empty() {
            request["twist"] = self.structure.twist.into();
        }
        let mut requests = Vec::new();
        for _ in 0..self.count {
            request["word"] = generator.word(self.structure.generators + 1, self.letters)?.into();
            requests.push(request.clone());
        }
        Ok(requests)
    }
}
