//! Dynnikov coordinates, from text or JSON.

use garside::{BigInt, Budget, Dynnikov, Error, MAX_STRANDS, Result};

/// Reading a number takes quadratic time and cannot be stopped. This many take a tenth of a second.
const MOST_DIGITS: usize = 300_000;

/// Reads a₁, b₁, a₂, b₂, …, as in `(0, 1; 0, 1)`, `0 1 0 1` or `["0","1",0,1]`.
pub(crate) fn coordinates(text: &str) -> Result<Dynnikov> {
    let text = text.trim();
    let inside = |&(open, close): &(char, char)| text.strip_prefix(open)?.strip_suffix(close);
    let text = [('(', ')'), ('[', ']'), ('{', '}')].iter().find_map(inside).unwrap_or(text);
    if text.trim().is_empty() {
        return Err(Error::input("there are no coordinates: each strand needs a pair"));
    }
    let has_semicolons = text.contains(';');
    let mut lists = [Vec::new(), Vec::new()];
    let mut count = 0;
    for pair in text.split(';') {
        let before = count;
        for entry in pair.split(',') {
            if entry.trim().is_empty() {
                return Err(Error::input(format!("coordinate {} is missing", count + 1)));
            }
            for number in entry.split_whitespace() {
                if count == 2 * MAX_STRANDS {
                    let message =
                        format!("the coordinates exceed the limit of {MAX_STRANDS} pairs");
                    return Err(Error::limit(message));
                }
                lists[count % 2].push(integer(number, count + 1)?);
                count += 1;
            }
        }
        if has_semicolons && count - before != 2 {
            return Err(Error::input("semicolons separate the pairs, as in (a1, b1; a2, b2)"));
        }
    }
    if count % 2 == 1 {
        return Err(Error::input(format!("coordinates come in pairs, but there are {count}")));
    }
    let [a, b] = lists;
    Dynnikov::from_coordinates(a, b)
}

fn integer(text: &str, place: usize) -> Result<BigInt> {
    Budget::current().check(0, 0)?;
    let bare = text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(text);
    let digits = bare.strip_prefix(['-', '−']).unwrap_or(bare);
    if digits.len() > MOST_DIGITS {
        return Err(Error::limit(format!("coordinate {place} has over {MOST_DIGITS} digits")));
    }
    let is_number = digits.bytes().all(|byte| byte.is_ascii_digit());
    match is_number.then(|| digits.parse::<BigInt>()) {
        Some(Ok(size)) if digits.len() < bare.len() => Ok(-size),
        Some(Ok(size)) => Ok(size),
        _ => Err(Error::input(format!(
            "coordinate {place} must be a whole number (found {text:.40})"
        ))),
    }
}
