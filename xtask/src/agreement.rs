//! Whether a peer's answers agree with ours.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Result, ensure};
use num_integer::Integer;
use serde_json::{Value, json};

use crate::witnesses::{Word, ask, words};

/// The fields that have only one correct value.
const EXACT: [&str; 8] = ["error", "inf", "sup", "equal", "conjugate", "exists", "size", "type"];

/// Describes each request on which the two differ.
///
/// The factors of a normal form and the elements of a set are compared as elements, by their
/// normal forms from `binary`. Generating sets are not unique, so their invariants are compared.
pub(crate) fn differences(
    binary: &Path,
    requests: &[Value],
    ours: &[Value],
    theirs: &[Value],
) -> Result<Vec<String>> {
    let our_elements = elements(binary, requests, ours)?;
    let their_elements = elements(binary, requests, theirs)?;
    let mut differences = Vec::new();
    for (i, request) in requests.iter().enumerate() {
        let what = if let Some(field) = EXACT.iter().find(|&f| ours[i].get(f) != theirs[i].get(f)) {
            format!("{field} is {} against our {}", theirs[i][field], ours[i][field])
        } else if our_elements[i] != their_elements[i] {
            "other factors or elements than ours".into()
        } else if invariants(request, &ours[i])? != invariants(request, &theirs[i])? {
            "another subgroup than ours".into()
        } else {
            continue;
        };
        differences.push(format!("{what} for {request}"));
    }
    Ok(differences)
}

/// For each answer, the normal forms of its factors in order, or of its elements sorted.
fn elements(binary: &Path, requests: &[Value], answers: &[Value]) -> Result<Vec<Vec<String>>> {
    let mut questions = Vec::new();
    let mut counts = Vec::new();
    for (request, answer) in requests.iter().zip(answers) {
        let words = words(answer.get("factors").unwrap_or(&answer["elements"]))?;
        counts.push(words.len());
        for word in words {
            questions.push(json!({"op": "normal-form", "group": request["group"], "word": word}));
        }
    }
    let mut forms = ask(binary, &questions)?.into_iter().map(|form| form.to_string());
    let mut lists = Vec::new();
    for (answer, count) in answers.iter().zip(counts) {
        let mut list = Vec::from_iter(forms.by_ref().take(count));
        if answer.get("elements").is_some() {
            list.sort();
        }
        lists.push(list);
    }
    Ok(lists)
}

/// Of the subgroup that an answer's generators generate: the gcd of the exponent sums, and in a
/// braid group the orbits on ordered pairs of strands.
fn invariants(request: &Value, answer: &Value) -> Result<Option<(i32, Vec<usize>)>> {
    let Some(generators) = answer.get("generators") else { return Ok(None) };
    let generators = words(generators)?;
    let (family, size) = request["group"].as_str().and_then(|g| g.split_once(':')).unzip();
    let sums = generators.iter().map(|word| word.iter().map(|letter| letter.signum()).sum());
    let gcd = sums.fold(0, |gcd: i32, sum| gcd.gcd(&sum));
    Ok(match family.zip(size) {
        Some(("braid" | "dual-braid", n)) => Some((gcd, orbits(n.parse()?, &generators)?)),
        // Their relations need not keep length, so an element has no exponent sum.
        Some(("torus" | "monoid", _)) => None,
        _ => Some((gcd, Vec::new())),
    })
}

fn orbits(strands: usize, words: &[Word]) -> Result<Vec<usize>> {
    let mut permutations = BTreeSet::new();
    for word in words {
        let mut images: Vec<usize> = (0..strands).collect();
        for i in word.iter().map(|letter| letter.unsigned_abs() as usize) {
            ensure!((1..strands).contains(&i), "{i} is no generator on {strands} strands");
            images.swap(i - 1, i);
        }
        permutations.insert(images);
    }
    // Each pair is named by the least pair in its orbit.
    let mut orbits: Vec<usize> = (0..strands * strands).collect();
    loop {
        let before = orbits.clone();
        for images in &permutations {
            for pair in 0..orbits.len() {
                let image = images[pair / strands] * strands + images[pair % strands];
                orbits[pair] = orbits[pair].min(orbits[image]);
            }
        }
        if orbits == before {
            return Ok(orbits);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use serde_json::json;

    use super::differences;

    #[test]
    fn generating_sets_are_compared_by_their_subgroups() {
        let request = [json!({"group": "braid:4"})];
        let unused = Path::new("garside");
        let count = |ours, theirs| differences(unused, &request, &[ours], &[theirs]).unwrap().len();
        let ours = json!({"generators": [[1], [3], [2, 1, 1, 2]]});
        assert_eq!(count(ours.clone(), json!({"generators": [[1, 3], [-3], [2, 1, 1, 2], []]})), 0);
        assert_eq!(count(ours, json!({"generators": [[1], [2, 1, 1, 2]]})), 1);
        assert_eq!(count(json!({"size": 4}), json!({"size": 5})), 1);
    }
}
