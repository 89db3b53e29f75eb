//! Checking conjugators, roots and generators of centralizers, with garside's own `equal`.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

use crate::process::{batch, timed};
use crate::workloads::{inverse, lines};

pub(crate) type Word = Vec<i32>;

/// The answers of `binary`, which must all succeed.
pub(crate) fn ask(binary: &Path, requests: &[Value]) -> Result<Vec<Value>> {
    if requests.is_empty() {
        return Ok(Vec::new());
    }
    let (_, answers) = timed(&mut batch(binary, 1), &lines(requests))?;
    ensure!(answers.len() == requests.len(), "garside left requests unanswered");
    Ok(answers)
}

fn word(value: &Value) -> Result<Word> {
    let letter = |letter: &Value| i32::try_from(letter.as_i64()?).ok();
    let letters = value.as_array().and_then(|letters| letters.iter().map(letter).collect());
    letters.with_context(|| format!("{:.80} is no word", value.to_string()))
}

/// The words of a list. A missing list has none.
pub(crate) fn words(list: &Value) -> Result<Vec<Word>> {
    list.as_array().into_iter().flatten().map(word).collect()
}

/// The tuple of a request, whether it is given as one word or as a list.
fn tuple(request: &Value, one: &str, several: &str) -> Result<Vec<Word>> {
    match request.get(one) {
        Some(single) => Ok(vec![word(single)?]),
        None => words(&request[several]),
    }
}

/// c⁻¹·x·F(c), where F is the request's twist or the identity.
fn twisted_conjugate(request: &Value, x: &[i32], c: &[i32]) -> Result<Word> {
    let mut conjugate = [&inverse(c), x].concat();
    let twist = request.get("twist").map(word).transpose()?;
    for &letter in c {
        let image = match &twist {
            Some(images) => images.get((letter.unsigned_abs() as usize).wrapping_sub(1)).copied(),
            None => Some(letter.abs()),
        };
        conjugate.push(letter.signum() * image.context("a letter has no image under the twist")?);
    }
    Ok(conjugate)
}

/// The pairs of words that are equal if the answer's witnesses hold, or `None` if one is missing.
fn equations(request: &Value, answer: &Value) -> Result<Option<Vec<[Word; 2]>>> {
    let field = match request["op"].as_str() {
        _ if request["brief"] == true => return Ok(Some(Vec::new())),
        Some("conjugate") if answer["conjugate"] == true => "conjugator",
        Some("root") if answer["exists"] == true => "root",
        Some("centralizer") => "generators",
        _ => return Ok(Some(Vec::new())),
    };
    let Some(witness) = answer.get(field) else { return Ok(None) };
    let xs = tuple(request, "word", "words")?;
    let mut equations = Vec::new();
    match field {
        "conjugator" => {
            for (x, y) in xs.iter().zip(tuple(request, "other", "others")?) {
                equations.push([twisted_conjugate(request, x, &word(witness)?)?, y]);
            }
        }
        "root" => {
            let degree = request["degree"].as_i64().context("a root has no degree")?;
            let root = if degree < 0 { inverse(&word(witness)?) } else { word(witness)? };
            equations.push([root.repeat(degree.unsigned_abs() as usize), xs.concat()]);
        }
        _ => {
            let generators = words(witness)?;
            // A power of Δ is central and fixed by every twist, so no centralizer is trivial.
            if generators.is_empty() {
                return Ok(None);
            }
            for z in &generators {
                for x in &xs {
                    equations.push([twisted_conjugate(request, x, z)?, x.clone()]);
                }
            }
        }
    }
    Ok(Some(equations))
}

/// Describes each answer whose witness is missing or fails.
///
/// The generators of a centralizer are shown to commute, not to generate.
pub(crate) fn faults(binary: &Path, requests: &[Value], answers: &[Value]) -> Result<Vec<String>> {
    let mut failed = Vec::new();
    let mut checks = Vec::new();
    let mut owners = Vec::new();
    for (index, (request, answer)) in requests.iter().zip(answers).enumerate() {
        let Some(equations) = equations(request, answer)? else {
            failed.push(index);
            continue;
        };
        for [x, y] in equations {
            checks.push(json!({"op": "equal", "group": request["group"], "word": x, "other": y}));
            owners.push(index);
        }
    }
    for (verdict, index) in ask(binary, &checks)?.iter().zip(owners) {
        if verdict["equal"] != true && failed.last() != Some(&index) {
            failed.push(index);
        }
    }
    Ok(failed.iter().map(|&index| format!("no valid witness for {}", requests[index])).collect())
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::equations;

    #[test]
    fn each_witness_gives_its_equations() {
        let request = json!({"op": "conjugate", "word": [1], "other": [2], "twist": [3, 2, 1]});
        let found = equations(&request, &json!({"conjugate": true, "conjugator": [2, -1]}));
        assert_eq!(found.unwrap(), Some(vec![[vec![1, -2, 1, 2, -3], vec![2]]]));
        assert_eq!(equations(&request, &json!({"conjugate": true})).unwrap(), None);

        let request = json!({"op": "root", "word": [1, 1], "degree": 2});
        let found = equations(&request, &json!({"exists": true, "root": [2]}));
        assert_eq!(found.unwrap(), Some(vec![[vec![2, 2], vec![1, 1]]]));

        let request = json!({"op": "centralizer", "words": [[1], [2]]});
        let found = equations(&request, &json!({"generators": [[4]]}));
        assert_eq!(
            found.unwrap(),
            Some(vec![[vec![-4, 1, 4], vec![1]], [vec![-4, 2, 4], vec![2]]])
        );
        assert_eq!(equations(&request, &json!({"generators": []})).unwrap(), None);
    }
}
