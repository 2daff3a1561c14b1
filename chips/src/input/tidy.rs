//! Checks that hold for any one file, and YAML's `<<` merge key.

use std::collections::HashMap;

use super::decode::UNREADABLE;
use super::pin_ranges;
use super::report::Report;
use super::spelling::Section;
use super::tree::{Entry, Node, Place, Value};
use crate::file_rule::FileRule;

/// Leaves every map with unique keys, and text without spaces around it.
pub fn tidy(node: &mut Node, section: Section, report: &mut Report) {
    match &mut node.value {
        Value::Empty | Value::Removed => {}
        Value::Text(text) => {
            *text = text.trim().to_owned();
            check_encoding(text, &node.place, report);
        }
        Value::List(items) => items.iter_mut().for_each(|item| tidy(item, section, report)),
        Value::Map(entries) => {
            for entry in entries.iter_mut() {
                // A space is a character like any other.
                if section != Section::Font {
                    entry.key = entry.key.trim().to_owned();
                }
                check_encoding(&entry.key, &entry.place, report);
                let inner = if entry.key == "<<" { section } else { section.under(&entry.key) };
                tidy(&mut entry.node, inner, report);
            }
            if section == Section::Package {
                *entries = pin_ranges::expand(std::mem::take(entries), report);
            }
            let merges: Vec<Entry>;
            (merges, *entries) = entries.drain(..).partition(|entry| entry.key == "<<");
            let mut seen = HashMap::new();
            entries.retain(|entry| is_unique(entry, section, &mut seen, report));
            for merge in merges {
                for entry in merged_entries(merge.node, report) {
                    if seen.insert(section.canonical(&entry.key), entry.key.clone()).is_none() {
                        entries.push(entry);
                    }
                }
            }
        }
    }
}

fn check_encoding(text: &str, place: &Place, report: &mut Report) {
    if text.contains(UNREADABLE) {
        let message = "this holds a control character, or bytes that are not UTF-8";
        let help = "save the file as UTF-8; other encodings are accepted only in comments";
        report.add(place, FileRule::Encoding.broken(message, help));
    }
}

fn is_unique(
    entry: &Entry,
    section: Section,
    seen: &mut HashMap<String, String>,
    report: &mut Report,
) -> bool {
    let key = &entry.key;
    let Some(earlier) = seen.insert(section.canonical(key), key.clone()) else {
        return true;
    };
    let problem = if earlier == *key {
        FileRule::DuplicateKey.broken(format!("`{key}` is given twice"), "remove one of the two")
    } else {
        FileRule::NameCollision.broken(
            format!("`{key}` and `{earlier}` are the same name"),
            "rename or remove one; letter case and separators do not tell names apart",
        )
    };
    report.add(&entry.place, problem);
    false
}

fn merged_entries(node: Node, report: &mut Report) -> Vec<Entry> {
    match node.value {
        Value::Map(entries) => entries,
        Value::List(maps) => maps.into_iter().flat_map(|map| merged_entries(map, report)).collect(),
        _ => {
            let help = "write `<<: *anchor`, with the anchor on a map";
            report.add(&node.place, FileRule::WrongShape.broken("`<<` merges only maps", help));
            Vec::new()
        }
    }
}
