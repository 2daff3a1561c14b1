//! Reads typed values out of the tree, reporting what has the wrong shape.

use super::decode::UNREADABLE;
use super::report::Report;
use super::tree::{Entry, Node, Place, Value};
use crate::file_rule::FileRule;
use crate::names::{fold, nearest, suggest};
use crate::problem::Problem;

/// A value, and where the file states it.
#[derive(Clone, Debug)]
pub(crate) struct Placed<T> {
    pub value: T,
    pub place: Place,
}

impl Node {
    pub fn placed<T>(&self, value: T) -> Placed<T> {
        Placed { value, place: self.place.clone() }
    }

    pub fn text(&self, report: &mut Report) -> Option<&str> {
        match &self.value {
            // Already reported as an encoding problem.
            Value::Text(text) if text.contains(UNREADABLE) => report.already_reported(),
            Value::Text(text) => Some(text),
            _ => self.wrong_shape("a single value", "write it right after the colon", report),
        }
    }

    pub fn parse<T>(
        &self,
        parse: impl FnOnce(&str) -> Result<T, Problem>,
        report: &mut Report,
    ) -> Option<Placed<T>> {
        let result = parse(self.text(report)?);
        report.check(&self.place, result).map(|value| self.placed(value))
    }

    pub fn list(&self, report: &mut Report) -> Option<&[Node]> {
        match &self.value {
            Value::List(items) => Some(items),
            _ => self.wrong_shape("a list", "write it as `[first, second]`", report),
        }
    }

    /// A list, or a lone value standing for a list of one.
    pub fn one_or_many(&self) -> &[Node] {
        match &self.value {
            Value::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    /// Whether this is a map that has `key`.
    pub fn has_key(&self, key: &str) -> bool {
        matches!(&self.value, Value::Map(entries) if entries.iter().any(|e| fold(&e.key) == key))
    }

    /// The entries of a map whose keys the author chooses.
    pub fn entries(&self, report: &mut Report) -> Option<Vec<&Entry>> {
        match &self.value {
            Value::Map(entries) => {
                Some(entries.iter().filter(|e| !matches!(e.node.value, Value::Removed)).collect())
            }
            Value::Empty => Some(Vec::new()),
            _ => self.wrong_shape("a map", "write it as `{ name: value }`", report),
        }
    }

    /// A map whose keys come from `known`.
    pub fn mapping(&self, known: &[&'static str], report: &mut Report) -> Option<Mapping<'_>> {
        let mut mapping = Mapping { place: &self.place, found: Vec::new(), meant: Vec::new() };
        for entry in self.entries(report)? {
            if let Some(key) = known.iter().find(|key| fold(key) == fold(&entry.key)) {
                mapping.found.push((key, entry));
                continue;
            }
            let (written, help) = match entry.key.split_once(':') {
                Some((key, _)) => (key, "put a space after the colon".to_owned()),
                None => (entry.key.as_str(), suggest(&entry.key, known)),
            };
            let meant = nearest(written, known);
            mapping.meant.extend(known.iter().filter(|key| Some(**key) == meant));
            report.add(
                &entry.place,
                FileRule::UnknownKey.broken(format!("unknown key `{}`", entry.key), help),
            );
        }
        Some(mapping)
    }

    fn wrong_shape<T>(&self, expected: &str, help: &str, report: &mut Report) -> Option<T> {
        let found = match &self.value {
            Value::Empty | Value::Removed => "nothing".to_owned(),
            Value::Text(text) => format!("`{text}`"),
            Value::List(_) => "a list".to_owned(),
            Value::Map(_) => "a map".to_owned(),
        };
        let message = format!("expected {expected}, found {found}");
        report.add(&self.place, FileRule::WrongShape.broken(message, help));
        None
    }
}

impl Entry {
    pub fn parse_key<T>(
        &self,
        parse: impl FnOnce(&str) -> Result<T, Problem>,
        report: &mut Report,
    ) -> Option<Placed<T>> {
        Node { value: Value::Text(self.key.clone()), place: self.place.clone() }
            .parse(parse, report)
    }
}

pub(crate) struct Mapping<'a> {
    pub place: &'a Place,
    pub found: Vec<(&'static str, &'a Entry)>,
    /// Keys that were misspelt, and so are not reported as missing as well.
    meant: Vec<&'static str>,
}

impl<'a> Mapping<'a> {
    pub fn get(&self, key: &str) -> Option<&'a Node> {
        self.found.iter().find(|(found, _)| *found == key).map(|(_, entry)| &entry.node)
    }

    /// The value of an optional key. `None` if it is broken.
    pub fn parse_or<T>(
        &self,
        key: &str,
        default: T,
        parse: impl FnOnce(&str) -> Result<T, Problem>,
        report: &mut Report,
    ) -> Option<T> {
        self.get(key).map_or(Some(default), |node| Some(node.parse(parse, report)?.value))
    }

    /// The entries of an optional map.
    pub fn section(&self, key: &str, report: &mut Report) -> Vec<&'a Entry> {
        self.get(key).and_then(|node| node.entries(report)).unwrap_or_default()
    }

    /// `example` shows a value for the key.
    pub fn require(&self, key: &str, example: &str, report: &mut Report) -> Option<&'a Node> {
        self.require_by(FileRule::MissingKey, key, example, None, report)
    }

    /// `instead` is another way out than adding the key.
    pub fn require_or(
        &self,
        key: &str,
        example: &str,
        instead: &str,
        report: &mut Report,
    ) -> Option<&'a Node> {
        self.require_by(FileRule::MissingKey, key, example, Some(instead), report)
    }

    pub fn require_by(
        &self,
        rule: FileRule,
        key: &str,
        example: &str,
        instead: Option<&str>,
        report: &mut Report,
    ) -> Option<&'a Node> {
        match self.get(key) {
            None if self.meant.contains(&key) => report.already_reported(),
            None => {
                let is_built_in = self.place.is_built_in();
                let home = if is_built_in { " to this section in your own file" } else { "" };
                let or = instead.map_or(String::new(), |instead| format!(", or {instead}"));
                let help = format!("add it{home}, for example `{key}: {example}`{or}");
                report.add(self.place, rule.broken(format!("`{key}` is missing here"), help));
                None
            }
            found => found,
        }
    }
}
