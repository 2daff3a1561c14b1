//! Reads a panel: first on its own, then against a chip.

mod claims;
mod digits;
mod fit;
pub mod model;

pub use self::fit::fit;

use self::claims::Claims;
use self::fit::Draft;
use self::model::{Icon, Panel};
use crate::input::fields::{Fields, Placed};
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Entry, Node, Value};
use crate::names::Name;
use crate::rule::Rule;
use crate::signal::{Kind, Signal};

const KEYS: &[&str] = &["format", "extends", "segments", "digits", "icons", "colon_after", "keys"];

pub fn read(node: &Node, report: &mut Report) -> Option<Draft> {
    let file = node.fields(KEYS, report)?;
    let mut claims = Claims::default();
    let digits = digits::read(&file, &mut claims, report);
    let section = |key: &str, report: &mut Report| {
        file.get(key).and_then(|node| node.entries(report)).unwrap_or_default()
    };
    let icon_entries = section("icons", report);
    let icons =
        icon_entries.iter().filter_map(|entry| read_icon(entry, &mut claims, report)).collect();
    let has_colon =
        icon_entries.iter().any(|entry| Name::parse(&entry.key).is_ok_and(|name| name.is("colon")));
    let colon_after = read_colon_after(&file, has_colon, digits.len(), report);
    let keys =
        section("keys", report).into_iter().filter_map(|entry| read_key(entry, report)).collect();
    let panel = Panel { digits, icons, colon_after, keys: Vec::new() };
    Some(Draft { panel, outputs: claims.into_outputs(), keys })
}

fn read_icon(entry: &Entry, claims: &mut Claims, report: &mut Report) -> Option<Icon> {
    let name = entry.parse_key(Name::for_type, report);
    let pairs = match &entry.node.value {
        Value::List(items) if items.iter().any(|item| matches!(item.value, Value::List(_))) => {
            items
        }
        _ => std::slice::from_ref(&entry.node),
    };
    let owner = format!("icon `{}`", entry.key);
    let leds = pairs.iter().filter_map(|pair| claims.claim_pair(pair, &owner, report)).collect();
    Some(Icon { name: name?.value, leds })
}

fn read_key(entry: &Entry, report: &mut Report) -> Option<(Name, [Placed<Signal>; 2])> {
    let name = entry.parse_key(Name::for_type, report);
    let pins = claims::read_pair(&entry.node, [Kind::KeyInput, Kind::KeyScan], report)?;
    Some((name?.value, pins))
}

fn read_colon_after(
    file: &Fields<'_>,
    has_colon: bool,
    digits: usize,
    report: &mut Report,
) -> Vec<u8> {
    let digits = u8::try_from(digits).unwrap_or(u8::MAX);
    let Some(node) = file.get("colon_after") else {
        return has_colon.then_some(digits.saturating_sub(2)).into_iter().collect();
    };
    if !has_colon {
        let help = "add `colon: [GRID1, SEG8]`, with its own pins, under `icons`";
        report.add(&node.place, Rule::MissingKey.broken("there is no icon named `colon`", help));
    }
    let position = |item: &Node| item.parse(|text| scalar::number_in(text, 0..=digits), report);
    node.one_or_many().iter().filter_map(position).map(|position| position.value).collect()
}
