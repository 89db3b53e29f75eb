//! Option values with units, and other parsers for them.

use std::time::Duration;

use garside::{Dynnikov, Kernel};

/// A number and the unit after it.
fn quantity(text: &str) -> Option<(f64, String)> {
    let number = text.trim().trim_end_matches(char::is_alphabetic);
    let unit = text.trim()[number.len()..].to_lowercase();
    let number: f64 = number.trim().parse().ok()?;
    (number.is_finite() && number >= 0.0).then_some((number, unit))
}

pub(super) fn bytes(text: &str) -> Result<u64, String> {
    let size = quantity(text).and_then(|(number, unit)| {
        let prefix = unit.strip_suffix("ib").or(unit.strip_suffix('b')).unwrap_or(&unit);
        let power = ["", "k", "m", "g", "t"].iter().position(|known| *known == prefix)?;
        Some((number * 1024_f64.powi(power as i32)) as u64)
    });
    size.ok_or_else(|| "write a number of bytes, or a size such as 500M or 4G".to_owned())
}

pub(super) fn duration(text: &str) -> Result<Duration, String> {
    let duration = quantity(text).and_then(|(number, unit)| {
        let seconds = match &*unit {
            "ms" => 0.001,
            "" | "s" => 1.0,
            "m" | "min" => 60.0,
            "h" => 3600.0,
            _ => return None,
        };
        Duration::try_from_secs_f64(number * seconds).ok()
    });
    duration
        .ok_or_else(|| "write a number of seconds, or a time such as 200ms, 5m or 2h".to_owned())
}

pub(super) fn kernel(text: &str) -> Result<Kernel, String> {
    // An empty variable counts as none.
    let kernel = if text.is_empty() { Ok(Kernel::Auto) } else { text.parse() };
    let (kernel, available) = (kernel.map_err(|error| error.to_string())?, Kernel::available());
    if available.contains(&kernel) {
        return Ok(kernel);
    }
    let names: Vec<_> = available.iter().map(Kernel::to_string).collect();
    Err(format!("this processor can only run {}", names.join(", ")))
}

/// An integer whose minus sign may be the Unicode one.
pub(super) fn integer(text: &str) -> Result<i64, String> {
    text.replace('−', "-").parse().map_err(|_| "write a whole number".to_owned())
}

pub(super) fn natural(text: &str) -> Result<u64, String> {
    text.parse().map_err(|_| "write a whole number that is not negative".to_owned())
}

/// A length. One beyond the address space exceeds every limit, as the greatest does.
pub(super) fn length(text: &str) -> Result<usize, String> {
    Ok(usize::try_from(natural(text)?).unwrap_or(usize::MAX))
}

pub(super) fn coordinates(text: &str) -> Result<Dynnikov, String> {
    crate::input::coordinates(text).map_err(|error| error.to_string())
}

pub(super) fn threads(text: &str) -> Result<usize, String> {
    const MOST: usize = 1024;
    let threads = length(text).ok().filter(|threads| (1..=MOST).contains(threads));
    threads.ok_or_else(|| format!("write a number from 1 to {MOST}"))
}

/// The number of strands in a cell, also as spreadsheets and NumPy save it: `4.0`, `4,0`, `4e+00`.
pub(super) fn strands(text: &str) -> Option<u64> {
    let number: f64 = text.trim().replace(',', ".").parse().ok()?;
    // `1,000` may be a thousand.
    (number.fract() == 0.0 && number >= 1.0 && !text.ends_with(",000")).then_some(number as u64)
}
