//! The stored form of groups and elements, for `serde`. It holds what a Python pickle holds.
//!
//! ```json
//! {"version": 1, "name": "braid:3"}
//! {"version": 1, "group": "braid:3", "inf": -1, "factors": [[2], [2, 1]]}
//! ```
//!
//! A new form takes a new version, and the old ones stay readable.

use std::cell::RefCell;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use crate::{Element, Error, Group, Result};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
#[serde(rename = "Group")]
struct StoredGroup {
    version: u32,
    name: String,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Element")]
struct StoredElement {
    version: u32,
    group: String,
    inf: i64,
    factors: Vec<Vec<i32>>,
}

fn group(version: u32, name: &str) -> Result<Group> {
    thread_local! {
        /// Elements that arrive one by one share their group, which can be costly to build.
        static LAST: RefCell<Option<Group>> = const { RefCell::new(None) };
    }
    if version != VERSION {
        return Err(Error::input(format!(
            "this data has form {version}, and this garside reads only form {VERSION}"
        )));
    }
    LAST.with_borrow_mut(|last| match last {
        Some(group) if group.to_string() == name => Ok(group.clone()),
        _ => Ok(last.insert(name.parse()?).clone()),
    })
}

/// The name; the kernel and the limits are not stored.
impl Serialize for Group {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        StoredGroup { version: VERSION, name: self.to_string() }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Group {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = StoredGroup::deserialize(deserializer)?;
        group(stored.version, &stored.name).map_err(de::Error::custom)
    }
}

/// The group's name and the [`exact_form`](Element::exact_form).
impl Serialize for Element {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (inf, factors) = self.exact_form().map_err(ser::Error::custom)?;
        let group = self.group.to_string();
        StoredElement { version: VERSION, group, inf, factors }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Element {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = StoredElement::deserialize(deserializer)?;
        let group = group(stored.version, &stored.group).map_err(de::Error::custom)?;
        group.from_exact_form(stored.inf, &stored.factors).map_err(de::Error::custom)
    }
}
