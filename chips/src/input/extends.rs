//! Follows `extends` and merges each file over its base.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::builtin::Shelf;
use super::report::Report;
use super::scalar;
use super::source::{Reference, Source};
use super::spelling::Section;
use super::tidy::tidy;
use super::tree::{Entry, Node, Place, Value};
use super::yaml;
use crate::file_rule::FileRule;
use crate::names::{fold, suggest};
use crate::problem::Problem;

const FORMAT: u32 = 1;
const MAX_CHAINED_FILES: usize = 16;
/// These say what a file is about, so they would be wrong for a file that extends it.
const NOT_INHERITED: &[&str] = &["name", "datasheet", "rank"];

pub(crate) struct Loader<'a> {
    root: &'a Path,
    files: Vec<PathBuf>,
}

impl<'a> Loader<'a> {
    pub fn new(root: &'a Path) -> Self {
        Self { root, files: Vec::new() }
    }

    pub fn into_files(self) -> Vec<PathBuf> {
        self.files
    }

    /// The description with everything it extends merged in.
    pub fn load(
        &mut self,
        shelf: Shelf,
        reference: &Reference,
        report: &mut Report,
    ) -> Option<Node> {
        self.load_link(shelf, reference, None, &mut Vec::new(), report)
    }

    fn load_link(
        &mut self,
        shelf: Shelf,
        reference: &Reference,
        named_at: Option<&Place>,
        chain: &mut Vec<Rc<Source>>,
        report: &mut Report,
    ) -> Option<Node> {
        let source =
            Source::open(self.root, named_at.map(|place| &*place.source), shelf, reference)
                .and_then(|source| check_chain(chain, &source).map(|()| Rc::new(source)))
                .map_err(|problem| report.add_at(named_at, problem))
                .ok()?;
        if source.path.is_some() {
            // The path is kept as it was named, so that the macro can see any link in it.
            self.files.push(self.root.join(&source.name));
        }
        chain.push(source.clone());

        let mut node = yaml::parse(&source, report)?;
        tidy(&mut node, Section::Top, report);
        let Value::Map(entries) = &mut node.value else {
            let message = "this file does not hold a description";
            let help = "write `key: value` lines, with a space after each colon";
            report.add(&node.place, FileRule::WrongShape.broken(message, help));
            return None;
        };
        if named_at.is_none() {
            check_shelf(entries, shelf, &source)
                .map_err(|problem| report.add_at(None, problem))
                .ok()?;
        }
        if let Some(format) = take(entries, "format") {
            format.parse(check_format, report)?;
        }
        let Some(extends) = take(entries, "extends") else {
            return Some(node);
        };
        let reference = Reference::new(extends.text(report)?);
        let mut base =
            self.load_link(shelf.bases(), &reference, Some(&extends.place), chain, report)?;
        if let Value::Map(inherited) = &mut base.value {
            inherited.retain(|entry| !NOT_INHERITED.contains(&fold(&entry.key).as_str()));
        }
        merge(&mut base, node, Section::Top, report);
        Some(base)
    }
}

fn take(entries: &mut Vec<Entry>, key: &str) -> Option<Node> {
    let index = entries.iter().position(|entry| fold(&entry.key) == key)?;
    Some(entries.remove(index).node)
}

/// A file of the other kind would otherwise get an error for each of its keys.
fn check_shelf(entries: &[Entry], shelf: Shelf, source: &Source) -> Result<(), Problem> {
    let has_keys_of = |shelf: Shelf| {
        let mut given = entries.iter().filter(|entry| !matches!(entry.node.value, Value::Removed));
        given.any(|entry| shelf.own_keys().contains(&fold(&entry.key).as_str()))
    };
    // A file that extends one of its own kind has only a stray key.
    let extends_own_kind = entries.iter().any(|entry| match &entry.node.value {
        Value::Text(base) => fold(&entry.key) == "extends" && shelf.bases().find(base).is_ok(),
        _ => false,
    });
    if has_keys_of(shelf.other()) && !has_keys_of(shelf) && !extends_own_kind {
        return Err(shelf.mistaken(&source.name));
    }
    Ok(())
}

fn check_format(text: &str) -> Result<(), Problem> {
    if scalar::number(text) == Ok(FORMAT) {
        return Ok(());
    }
    Err(FileRule::FormatVersion.broken(
        format!("this release reads format {FORMAT}, not `{text}`"),
        format!("update tm16xx, or write `format: {FORMAT}`"),
    ))
}

fn check_chain(chain: &[Rc<Source>], next: &Source) -> Result<(), Problem> {
    if chain.iter().any(|earlier| earlier.is_same_file(next)) {
        let names: Vec<&str> = chain.iter().map(|source| source.name.as_str()).collect();
        return Err(FileRule::ExtendsCycle.broken(
            format!("`extends` goes in a circle: {} -> {}", names.join(" -> "), next.name),
            "make one of these files extend a built-in, or nothing",
        ));
    }
    if chain.len() == MAX_CHAINED_FILES {
        return Err(FileRule::Limit.broken(
            format!("`extends` chains more than {MAX_CHAINED_FILES} files"),
            "fold some of the files into one",
        ));
    }
    Ok(())
}

/// Maps merge key by key. Anything else replaces what it meets.
fn merge(base: &mut Node, over: Node, section: Section, report: &mut Report) {
    match (&mut base.value, over.value) {
        (Value::Map(_), Value::Empty) => {}
        (Value::Map(inherited), Value::Map(entries)) => {
            base.place = over.place;
            let keys: Vec<String> = inherited.iter().map(|entry| entry.key.clone()).collect();
            let index_of: HashMap<String, usize> = keys
                .iter()
                .enumerate()
                .map(|(index, key)| (section.canonical(key), index))
                .collect();
            for entry in entries {
                match index_of.get(&section.canonical(&entry.key)) {
                    Some(&index) => {
                        inherited[index].place = entry.place;
                        merge(
                            &mut inherited[index].node,
                            entry.node,
                            section.under(&entry.key),
                            report,
                        );
                    }
                    None if !matches!(entry.node.value, Value::Removed) => inherited.push(entry),
                    None if report.is_full() => {}
                    None => {
                        let message = format!("there is no inherited `{}` to remove", entry.key);
                        let problem =
                            FileRule::UnknownKey.broken(message, suggest(&entry.key, &keys));
                        report.add(&entry.place, problem);
                    }
                }
            }
        }
        (_, value) => *base = Node { value, place: over.place },
    }
}
