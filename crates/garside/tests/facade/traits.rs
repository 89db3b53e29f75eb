//! The standard traits.

use std::collections::{BTreeSet, HashSet};

use garside::{Group, Kernel, Result, Side};

use crate::{NAMES, sample};

#[test]
fn the_operator_is_the_product() -> Result<()> {
    let b4 = Group::braids(4)?;
    let (x, y) = (b4.parse("1 2")?, b4.parse("-3 1")?);
    let mut product = &x * &y * &x;
    product *= y.clone();
    assert_eq!(product, b4.parse("(1 2 -3 1)^2")?);
    Ok(())
}

#[test]
#[should_panic(expected = "cannot be used in braid:4")]
fn the_operator_refuses_another_group() {
    let _ = Group::braids(4).unwrap().delta() * Group::braids(5).unwrap().delta();
}

#[test]
fn the_order_is_total_and_the_same_on_all_kernels() -> Result<()> {
    let mut all = Vec::new();
    for name in NAMES {
        let group: Group = name.parse()?;
        all.extend((0..12).map(|seed| sample(&group, seed % 8)));
    }
    #[expect(clippy::mutable_key_type, reason = "the order ignores a group's limits and tables")]
    let sorted = BTreeSet::from_iter(all.iter().cloned());
    assert_eq!(sorted.len(), all.iter().collect::<HashSet<_>>().len());
    for kernel in Kernel::available() {
        let group = Group::new("braid:4", kernel)?;
        for (x, y) in all[..12].iter().flat_map(|x| all[..12].iter().map(move |y| (x, y))) {
            assert_eq!(group.convert(x)?.cmp(y), x.cmp(y));
            assert_eq!(group.convert(x)?.cmp(&group.convert(y)?), y.cmp(x).reverse());
        }
    }
    Ok(())
}

#[test]
fn results_are_displayed() -> Result<()> {
    let x = Group::braids(4)?.parse("1")?;
    assert_eq!(x.centralizer()?.to_string(), "⟨s1, s3, s2 s1^2 s2⟩");
    assert_eq!(x.parabolic_closure()?.to_string(), "⟨s1⟩");
    assert_eq!(x.group().parse(&x.inverse().normal_form(Side::Right).to_string())?, x.inverse());
    Ok(())
}

#[cfg(debug_assertions)]
#[test]
#[should_panic(expected = "the structure of another group")]
fn a_core_element_knows_its_structure_in_a_debug_build() {
    use garside::base::{Braids, Element};
    let (b4, b5) = (Braids::new(4).unwrap(), Braids::new(5).unwrap());
    let _ = Element::from_word(&b4, &[1]).unwrap().inverse(&b5);
}

#[cfg(feature = "serde")]
#[test]
fn the_stored_form_is_read_back() -> Result<()> {
    for name in NAMES {
        let x = sample(&name.parse()?, 3);
        let text = serde_json::to_string(&(x.group(), &x)).unwrap();
        let (group, y): (Group, garside::Element) = serde_json::from_str(&text).unwrap();
        assert_eq!((&group, &y), (x.group(), &x));
    }
    let stored = r#"{"version":1,"group":"braid:3","inf":-1,"factors":[[2],[2,1]]}"#;
    let x = Group::braids(3)?.parse("1 -2")?;
    assert_eq!(serde_json::from_str::<garside::Element>(stored).unwrap(), x);
    assert_eq!(serde_json::to_string(&x).unwrap(), stored);
    for bad in [stored.replace("1,\"g", "2,\"g"), stored.replace("[2]", "[0]")] {
        assert!(serde_json::from_str::<garside::Element>(&bad).is_err());
    }
    Ok(())
}
