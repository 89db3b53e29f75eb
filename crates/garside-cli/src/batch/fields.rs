//! The fields of one JSON request.
//!
//! The object is walked by hand, so that a bad field is named and the `id` survives wherever it
//! stands, and so that plain lists of integers, which are nearly all the input, skip `serde`.

use std::borrow::Cow;
use std::hint::select_unpredictable;
use std::str::FromStr;

use garside::{Error, Result};
use serde_json::value::RawValue;

use crate::input::Fault;

/// More fields than any request can use.
const MOST: usize = 32;

/// The fields of an object that have not been taken yet.
pub(super) struct Fields<'a> {
    fields: Vec<(Cow<'a, str>, Value<'a>)>,
    letters: &'a mut Vec<i32>,
}

struct Value<'a> {
    text: &'a str,
    /// Where the value is in `letters`, if it is a plain list of integers.
    letters: Option<std::ops::Range<usize>>,
}

impl<'a> Fields<'a> {
    pub(super) fn new(letters: &'a mut Vec<i32>) -> Self {
        letters.clear();
        Self { fields: Vec::with_capacity(8), letters }
    }

    /// Reads an object. After a fault, the fields before it are still there.
    pub(super) fn read(&mut self, line: &'a str) -> Result<(), Fault> {
        if self.walk(line).is_some() {
            return Ok(());
        }
        Err(match serde_json::from_str::<&RawValue>(line) {
            Ok(_) if self.fields.len() > MOST => {
                Error::input("the request has too many fields").into()
            }
            Ok(_) => Error::input("a request must be one JSON object on one line").into(),
            Err(error) => {
                let before = line.char_indices().take_while(|&(at, _)| at < error.column());
                Fault::at(before.count().max(1), &format!("malformed JSON: {}", cause(&error)))
            }
        })
    }

    fn walk(&mut self, line: &'a str) -> Option<()> {
        let mut rest = after(line, '{')?;
        if let Some(end) = after(rest, '}') {
            return end.is_empty().then_some(());
        }
        while self.fields.len() <= MOST {
            let key = raw(rest)?;
            rest = after(&rest[key.len()..], ':')?;
            let start = self.letters.len();
            let value = match integers(rest.as_bytes(), self.letters) {
                Some(end) => Value { text: &rest[..end], letters: Some(start..self.letters.len()) },
                None => Value { text: raw(rest)?, letters: None },
            };
            rest = &rest[value.text.len()..];
            self.fields.push((string(key).ok()?, value));
            match after(rest, ',') {
                Some(next) => rest = next,
                None => return after(rest, '}')?.is_empty().then_some(()),
            }
        }
        None
    }

    fn remove(&mut self, name: &str) -> Option<Value<'a>> {
        let index = self.fields.iter().position(|(key, _)| key == name)?;
        Some(self.fields.remove(index).1)
    }

    /// A field that is not `null`.
    fn present(&mut self, name: &str) -> Option<Value<'a>> {
        self.remove(name).filter(|value| value.text != "null")
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.fields.iter().any(|(key, value)| key == name && value.text != "null")
    }

    /// The JSON text of a field.
    pub(super) fn take_raw(&mut self, name: &str) -> Option<&'a str> {
        self.remove(name).map(|value| value.text)
    }

    /// A whole number, whose range `what` describes.
    pub(super) fn take_number<T: FromStr>(&mut self, name: &str, what: &str) -> Result<Option<T>> {
        let Some(Value { text, .. }) = self.present(name) else { return Ok(None) };
        whole(text).map(Some).ok_or_else(|| mistyped(name, what, text))
    }

    pub(super) fn take_flag(&mut self, name: &str) -> Result<bool> {
        match self.present(name).map(|value| value.text) {
            None | Some("false") => Ok(false),
            Some("true") => Ok(true),
            Some(text) => Err(mistyped(name, "true or false", text)),
        }
    }

    pub(super) fn take_string(&mut self, name: &str) -> Result<Option<Cow<'a, str>>> {
        let Some(Value { text, .. }) = self.present(name) else { return Ok(None) };
        string(text).map(Some).map_err(|_| mistyped(name, "a string", text))
    }

    /// A string that names one of several choices.
    pub(super) fn take_choice<T: FromStr<Err = Error>>(&mut self, name: &str) -> Result<Option<T>> {
        self.take_string(name)?.map(|text| text.parse()).transpose()
    }

    pub(super) fn take_word(&mut self, name: &str) -> Result<Option<Cow<'_, [i32]>>> {
        Ok(match self.present(name) {
            None => None,
            Some(Value { letters: Some(range), .. }) => Some(Cow::Borrowed(&self.letters[range])),
            Some(Value { text, .. }) => Some(Cow::Owned(
                word(text).map_err(|found| mistyped(name, "a list of integers", found))?,
            )),
        })
    }

    /// The JSON text of a list.
    pub(super) fn take_list(&mut self, name: &str) -> Result<Option<&'a str>> {
        let Some(Value { text, .. }) = self.present(name) else { return Ok(None) };
        inside(text).map(|_| Some(text)).map_err(|found| mistyped(name, "a list", found))
    }

    pub(super) fn take_words(&mut self, name: &str) -> Result<Option<Vec<Vec<i32>>>> {
        let Some(Value { text, .. }) = self.present(name) else { return Ok(None) };
        let refuse = |found| mistyped(name, "a list of words", found);
        let mut words = Vec::new();
        for entry in inside(text).map_err(refuse)?.split_inclusive(']') {
            words.push(word(entry.trim_start_matches([',', ' ', '\t'])).map_err(refuse)?);
        }
        Ok(Some(words))
    }

    /// A field that nothing has taken.
    pub(super) fn leftover(&self) -> Option<&str> {
        self.fields.iter().find(|(_, value)| value.text != "null").map(|(key, _)| key.as_ref())
    }

    pub(super) fn check_distinct(&self) -> Result<()> {
        for (index, (key, _)) in self.fields.iter().enumerate() {
            if self.fields[..index].iter().any(|(earlier, _)| earlier == key) {
                return Err(Error::input(format!("the field \"{key:.60}\" occurs twice")));
            }
        }
        Ok(())
    }
}

fn mistyped(name: &str, what: &str, found: &str) -> Error {
    Error::input(format!("\"{name}\" must be {what} (found {found:.60})"))
}

/// An integer, also as `4.0`.
fn whole<T: FromStr>(json: &str) -> Option<T> {
    let (integer, fraction) = json.split_once('.').unwrap_or((json, ""));
    integer.parse().ok().filter(|_| fraction.bytes().all(|digit| digit == b'0'))
}

/// The text between the brackets of a list, or else the value that is none.
fn inside(json: &str) -> Result<&str, &str> {
    Ok(json.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).ok_or(json)?.trim_ascii())
}

/// The letters of a list in valid JSON, or else the part that is no letter.
fn word(json: &str) -> Result<Vec<i32>, &str> {
    let mut letters = Vec::new();
    if integers(json.as_bytes(), &mut letters) != Some(json.len()) {
        letters.clear();
        for entry in inside(json)?.split_terminator(',').map(str::trim_ascii) {
            letters.push(whole(entry).ok_or(entry)?);
        }
    }
    Ok(letters)
}

/// The message of an error, without its position.
fn cause(error: &serde_json::Error) -> String {
    let message = error.to_string();
    message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause).to_owned()
}

/// The text after `token` and the white space around it.
fn after(text: &str, token: char) -> Option<&str> {
    Some(text.trim_ascii_start().strip_prefix(token)?.trim_ascii_start())
}

/// The JSON value at the start.
fn raw(text: &str) -> Option<&str> {
    // Keys and names are short plain strings.
    if let [b'"', rest @ ..] = text.as_bytes()
        && let Some(end) = rest.iter().position(|&byte| matches!(byte, b'"' | b'\\' | ..b' '))
        && rest[end] == b'"'
    {
        return Some(&text[..end + 2]);
    }
    let value = serde_json::Deserializer::from_str(text).into_iter::<&RawValue>().next()?;
    value.ok().map(RawValue::get)
}

fn string(json: &str) -> serde_json::Result<Cow<'_, str>> {
    match json.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(plain) if !plain.contains('\\') => Ok(plain.into()),
        _ => serde_json::from_str::<String>(json).map(Cow::Owned),
    }
}

/// Appends a list of short non-zero integers, as `[1,-2]` or `[1, -2]`, and returns its length
/// in bytes. Any other value takes the slow way.
fn integers(bytes: &[u8], letters: &mut Vec<i32>) -> Option<usize> {
    if bytes.first() != Some(&b'[') {
        return None;
    }
    // Signs and lengths are as good as random, so neither pass branches on a byte.
    let list = &bytes[..=memchr::memchr(b']', bytes)?];
    let fits = |(&before, &byte): (&u8, &u8)| {
        let ends_number = (byte == b',') | (byte == b']');
        matches!(byte, b'1'..=b'9')
            | (before.is_ascii_digit() & (ends_number | (byte == b'0')))
            | (!before.is_ascii_digit() & (before != b'-') & (byte == b'-'))
            | ((before == b',') & (byte == b' '))
    };
    if !list.iter().zip(&list[1..]).fold(true, |all, pair| all & fits(pair)) {
        return None;
    }
    let start = letters.len();
    letters.resize(start + list.len() / 2, 0);
    let (slots, mut count) = (&mut letters[start..], 0);
    let (mut size, mut sign, mut sizes) = (0_i32, 1, 0);
    for &byte in &list[1..] {
        slots[count] = size.wrapping_mul(sign);
        count += usize::from(byte == b',');
        let digit = i32::from(byte) - i32::from(b'0');
        size = select_unpredictable(digit >= 0, size.wrapping_mul(10).wrapping_add(digit), 0);
        sign = select_unpredictable(digit >= 0, sign, 1 - 2 * i32::from(byte == b'-'));
        sizes |= size;
    }
    letters.truncate(start + count + 1);
    // A number that overflows has passed this bound on the way.
    (sizes >> 27 == 0).then_some(list.len())
}
