//! Any text is refused with a column inside it, or is a word that every format prints faithfully.
//! Huge powers of it, and tight limits, give an element or a limit's error.
#![no_main]

use std::time::Duration;

use garside::notation::{Case, Format, Notation, Origin, Word};
use garside::{ErrorKind, Group, Limits, MAX_EXPONENT};

const FORMATS: [Format; 6] =
    [Format::Text, Format::Latex, Format::Sage, Format::Gap, Format::Magma, Format::Plain];
const EXPONENTS: [i64; 6] = [1, -100_000, 1 << 32, MAX_EXPONENT, i64::MAX, i64::MIN];

fn limits(memory: u64, millis: u64) -> Limits {
    Limits::default().with_max_memory(memory).with_timeout(Duration::from_millis(millis))
}

fn try_powers(group: &Group, word: &Word, limits: &Limits) {
    for exponent in EXPONENTS {
        let mut power = Word::default();
        power.push_power(word.clone(), exponent);
        if let Err(error) = limits.run(|| group.evaluate(&power)?.format(Format::Text)) {
            assert_eq!(error.kind(), ErrorKind::Limit, "{power}: {error}");
        }
    }
}

fn read_back(group: &Group, word: &Word, names: &[String]) {
    let Ok(letters) = group.expand(word, 2000) else { return };
    assert_eq!(group.evaluate(word), group.element(&letters));
    for format in FORMATS {
        let printed = word.display_named(format, names).to_string();
        match Notation::default().parse_named(&printed, names) {
            Ok(read) => assert_eq!(group.expand(&read, 2000).unwrap(), letters, "{printed}"),
            // The printer's own brackets can exceed the limit on nesting.
            Err(error) => assert_eq!(error.kind(), ErrorKind::Limit, "{printed}: {error}"),
        }
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let plain = Notation::default();
    let names = ["a", "b", "ab", "t0", "x_1", "D", "e"].map(str::to_owned);
    let tight = [limits(1 << 16, 5), limits(0, 5), limits(1 << 20, 0)];
    for (notation, names) in [
        (plain, &[][..]),
        (plain.with_origin(Origin::Zero), &[]),
        (plain.with_inverse_case(Case::Upper), &[]),
        (plain, &names),
    ] {
        let read = limits(1 << 22, 1000).run(|| Ok(notation.parse_list_named(text, names)));
        let words = read.expect("reading does not panic").unwrap_or_else(|error| {
            assert!((1..=text.chars().count() + 1).contains(&error.column()), "{error}");
            Vec::new()
        });
        for word in words.iter().take(4) {
            let strands = word.strands().unwrap_or(word.greatest_generator() + 2);
            let Some(group) = Group::braids(strands).ok().filter(|_| strands < 40) else {
                continue;
            };
            try_powers(&group, word, &tight[text.len() % tight.len()]);
            // Generators beyond the names are written in another way, which a word may not mix in.
            let is_named = strands <= names.len() + 1;
            read_back(&group, word, if is_named { names } else { &[] });
        }
    }
});
