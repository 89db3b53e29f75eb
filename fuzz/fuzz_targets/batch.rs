//! Any bytes get one line of JSON for each request, with its `id`, and no fault of our own.
#![no_main]

use std::collections::BTreeMap;
use std::io::{Cursor, Write};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use garside::Limits;
use serde_json::value::RawValue;

/// Vertices, bytes and milliseconds. The length of the input chooses a row.
const LIMITS: [[u64; 3]; 5] = [
    [200, 1 << 22, 200],
    [200, 1 << 22, 0],
    [200, 0, 200],
    [1, 1 << 12, 200],
    [u64::MAX, 1 << 26, 2],
];

#[derive(Clone, Default)]
struct Shared(Arc<Mutex<Vec<u8>>>);

impl Write for Shared {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

fn fields(line: &str) -> serde_json::Result<BTreeMap<String, &RawValue>> {
    serde_json::from_str(line)
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    // Large groups and lengths are let through: the limits must stop them, however tight.
    let [vertices, memory, millis] = LIMITS[data.len() % LIMITS.len()];
    let limits = Limits::default().with_max_vertices(vertices).with_max_memory(memory);
    let limits = limits.with_timeout(Duration::from_millis(millis));
    let output = Shared::default();
    let read =
        garside_cli::batch(Box::new(Cursor::new(data.to_vec())), Box::new(output.clone()), limits);
    let output = String::from_utf8(output.0.lock().unwrap().clone()).unwrap();
    let answers: Vec<_> = output.lines().map(|line| fields(line).expect(line)).collect();

    for error in answers.iter().filter_map(|answer| answer.get("error")) {
        assert!(!error.get().starts_with(r#"{"kind":"internal""#), "{error}");
    }

    let text = str::from_utf8(data).ok().filter(|text| !text.contains(['\n', '\r']));
    if let Some(request) = text.and_then(|text| fields(text).ok()) {
        assert!(read.is_ok() && answers.len() == 1);
        // Only malformed JSON has a column.
        assert!(answers[0].get("error").is_none_or(|error| !error.get().contains("\"column\":")));
        if !output.contains("occurs twice") && !output.contains("too many fields") {
            let id =
                |fields: &BTreeMap<String, &RawValue>| fields.get("id").map(|id| id.to_string());
            assert_eq!(id(&answers[0]), id(&request));
        }
    }
});
