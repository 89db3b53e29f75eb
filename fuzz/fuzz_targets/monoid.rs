//! Any text is refused, or is a presentation that reads back. If that is accepted as Garside, its
//! monoid obeys the laws and satisfies the relations.
#![no_main]

use std::time::Duration;

use garside::base::{Budget, Element, ErrorKind, Monoid, Presentation, laws};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(presentation) = text.parse::<Presentation>() else { return };
    assert_eq!(presentation.to_string().parse().as_ref(), Ok(&presentation));
    let budget = Budget::default().with_timeout(Duration::from_millis(50));
    let g = match Monoid::new(&presentation, &budget) {
        Ok(g) => g,
        Err(error) => return assert_ne!(error.kind(), ErrorKind::Internal, "{error}"),
    };
    laws::check(&g, 1, 1).unwrap();
    for (left, right) in presentation.relations() {
        assert_eq!(Element::from_word(&g, &left).unwrap(), Element::from_word(&g, &right).unwrap());
    }
});
