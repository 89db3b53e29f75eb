//! The workloads in classical braid groups, as `garside batch` requests.

use anyhow::Result;
use garside_core::{Braids, Element, Random};
use serde_json::{Value, json};

pub(crate) const NAMES: [&str; 13] = [
    "normal-form-4",
    "normal-form-16",
    "normal-form-64",
    "normal-form-200",
    "normal-form-long",
    "conjugacy-16",
    "centralizer-8",
    "centralizer-32",
    "centralizer-knots",
    "centralizer-reducible",
    "super-summit",
    "sliding-circuits",
    "classify-knots",
];

/// Strands, letters and number of braids, in about the proportions of a table of knots with up to
/// 13 crossings.
const KNOTS: [(usize, usize, usize); 5] =
    [(3, 12, 30), (4, 13, 700), (5, 14, 1030), (6, 15, 360), (7, 16, 40)];

pub(crate) fn request(op: &str, strands: usize, word: &[i32]) -> Value {
    json!({"op": op, "group": format!("braid:{strands}"), "word": word})
}

/// The same requests, with no words asked for.
pub(crate) fn brief(mut requests: Vec<Value>) -> Vec<Value> {
    for request in &mut requests {
        request["brief"] = true.into();
    }
    requests
}

pub(crate) fn inverse(word: &[i32]) -> Vec<i32> {
    word.iter().rev().map(|letter| -letter).collect()
}

/// c⁻¹·x·c.
pub(crate) fn conjugate(x: &[i32], c: &[i32]) -> Vec<i32> {
    [&inverse(c), x, c].concat()
}

pub(crate) fn lines(requests: &[Value]) -> String {
    requests.iter().map(|request| format!("{request}\n")).collect()
}

/// A seeded source of requests.
pub(crate) struct Generator(pub(crate) Random);

impl Generator {
    pub(crate) fn word(&mut self, strands: usize, letters: usize) -> Result<Vec<i32>> {
        Ok(self.0.word(&Braids::new(strands)?, letters)?)
    }

    fn disguised(&mut self, strands: usize, word: &[i32], letters: usize) -> Result<Vec<i32>> {
        Ok(conjugate(word, &self.word(strands, letters)?))
    }

    pub(crate) fn random(
        &mut self,
        op: &str,
        strands: usize,
        letters: usize,
        count: usize,
    ) -> Result<Vec<Value>> {
        (0..count).map(|_| Ok(request(op, strands, &self.word(strands, letters)?))).collect()
    }

    fn conjugates(&mut self) -> Result<Value> {
        let word = self.word(16, 600)?;
        let mut request = request("conjugate", 16, &word);
        request["other"] = self.disguised(16, &word, 300)?.into();
        Ok(request)
    }

    /// Random braids whose closure is a knot, and which use each generator at least twice.
    fn knots(&mut self, op: &str) -> Result<Vec<Value>> {
        let mut requests = Vec::new();
        for (strands, letters, count) in KNOTS {
            let (group, total) = (Braids::new(strands)?, requests.len() + count);
            while requests.len() < total {
                let word = self.word(strands, letters)?;
                let uses = |i| word.iter().filter(|letter| letter.abs() == i).count();
                let x = Element::from_word(&group, &word)?;
                if (1..strands as i32).any(|i| uses(i) < 2) || x.word(&group)?.len() < letters {
                    continue;
                }
                let images = x.permutation(&group).unwrap_or_default();
                let next = |&strand: &u32| Some(images[strand as usize]).filter(|&end| end != 0);
                if std::iter::successors(Some(0), next).count() == strands {
                    requests.push(request(op, strands, &word));
                }
            }
        }
        Ok(requests)
    }

    fn fixed(
        &mut self,
        op: &str,
        set: Option<&str>,
        braids: &[(usize, &[i32])],
    ) -> Result<Vec<Value>> {
        let one = |&(strands, word): &(usize, &[i32])| {
            let mut request = request(op, strands, &self.disguised(strands, word, 10)?);
            if let Some(set) = set {
                request["set"] = set.into();
            }
            Ok(request)
        };
        braids.iter().map(one).collect()
    }

    /// The workload with this one of the [`NAMES`].
    pub(crate) fn workload(&mut self, name: &str) -> Result<Vec<Value>> {
        match name {
            "normal-form-4" => self.random("normal-form", 4, 100, 5000),
            "normal-form-16" => self.random("normal-form", 16, 1000, 50),
            "normal-form-64" => self.random("normal-form", 64, 2000, 4),
            "normal-form-200" => self.random("normal-form", 200, 2000, 2),
            "normal-form-long" => self.random("normal-form", 8, 10_000, 1),
            "conjugacy-16" => (0..4).map(|_| self.conjugates()).collect(),
            "centralizer-8" => self.random("centralizer", 8, 200, 60),
            "centralizer-32" => self.random("centralizer", 32, 1500, 1),
            "centralizer-knots" => self.knots("centralizer"),
            "classify-knots" => self.knots("classify"),
            "centralizer-reducible" => self.fixed(
                "centralizer",
                None,
                &[(15, &[1, 3, 5, 7]), (13, &[1, -2, 5, 6, 9]), (11, &[1, 1, 3, 3, 3, 3, 5, -7])],
            ),
            "super-summit" => self.fixed(
                "summit-set",
                Some("super-summit"),
                &[
                    (6, &[1, -2, 3, -4, 5, 1, -2, -2, 3, 4, -5, 3]),
                    (6, &[1, -2, 3, -4, 5, 1, -2, 3, 3, -4]),
                ],
            ),
            "sliding-circuits" => self.fixed(
                "summit-set",
                Some("sliding-circuits"),
                &[(14, &Vec::from_iter(1..14)), (7, &[1, -2, 3, -4, 5, -6])],
            ),
            _ => anyhow::bail!("unknown workload {name:?}"),
        }
    }
}
