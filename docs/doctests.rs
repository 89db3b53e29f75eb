//! Runs the Rust examples of the README and the manual as doctests.

macro_rules! pages {
    ($($name:ident $path:literal)*) => {
        $(#[cfg(doctest)] #[doc = include_str!($path)] mod $name {})*

        #[test]
        fn every_page_with_rust_is_listed() {
            for entry in std::fs::read_dir(env!("CARGO_MANIFEST_DIR")).unwrap().map(Result::unwrap) {
                let name = entry.file_name().into_string().unwrap();
                if name.ends_with(".md") && std::fs::read_to_string(entry.path()).unwrap().contains("```rust") {
                    assert!([$($path),*].contains(&name.as_str()), "{name} is not listed");
                }
            }
        }
    };
}

pages! {
    readme "../README.md"
    adding_a_structure "adding-a-structure.md"
    architecture "architecture.md"
    conventions "conventions.md"
    limits "limits.md"
    presentations "presentations.md"
    reduction "reduction.md"
    structures "structures.md"
}
