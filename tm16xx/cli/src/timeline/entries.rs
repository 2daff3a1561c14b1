//! The entries of the timeline.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;
use tm16xx::Rule;
use tm16xx::sim::engine::{Chip, Panel, Transaction, View};
use tm16xx_chips::Board;

use super::Kind;
use crate::bus::{Meaning, meaning};
use crate::printable::printable;
use crate::units::{Hex, Seconds, counted};

const TIME_WIDTH: usize = 12;

#[derive(Serialize)]
#[serde(tag = "type", rename = "command")]
pub struct CommandEntry<'a> {
    time_ns: u64,
    end_ns: u64,
    name: String,
    fields: BTreeMap<String, String>,
    bytes: &'a [u8],
    #[serde(flatten)]
    keys: Option<Keys<'a>>,
    broken: Vec<String>,
    unacknowledged: bool,
    dropped_bytes: u64,
}

#[derive(Serialize)]
struct Keys<'a> {
    reply: &'a [u8],
    keys: Vec<String>,
}

#[derive(Serialize)]
#[serde(tag = "type", rename = "picture")]
pub struct PictureEntry {
    time_ns: u64,
    on: bool,
    text: String,
    icons: Vec<&'static str>,
    lit: Vec<u8>,
    #[serde(skip)]
    view: View,
}

impl<'a> CommandEntry<'a> {
    pub fn new(board: &Board, chip: &Chip, transaction: &'a Transaction, broken: &[Rule]) -> Self {
        let Transaction { bytes, reply, .. } = transaction;
        let meaning = meaning(&board.chip, bytes);
        let keys = chip.key_scan.filter(|_| matches!(meaning, Meaning::KeyRead)).map(|scan| {
            let down = scan.keys.iter().zip(&board.panel.keys).filter(|it| it.0.is_down(reply));
            Keys { reply, keys: down.map(|(_, (name, _))| name.label()).collect() }
        });
        Self {
            time_ns: transaction.start_ns,
            end_ns: transaction.end_ns,
            name: meaning.name(),
            fields: meaning.fields(&board.chip),
            bytes,
            keys,
            broken: broken.iter().map(|rule| format!("{rule:?}")).collect(),
            unacknowledged: transaction.unacknowledged,
            dropped_bytes: transaction.dropped,
        }
    }

    pub fn kind(&self) -> Kind {
        if self.keys.is_some() { Kind::Keys } else { Kind::Commands }
    }
}

impl fmt::Display for CommandEntry<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:>TIME_WIDTH$}  {}", Seconds(self.time_ns), self.name)?;
        self.fields.iter().try_for_each(|(name, value)| write!(f, " {name}={value}"))?;
        match &self.keys {
            Some(Keys { reply, keys }) => {
                let down = if keys.is_empty() { "none".into() } else { keys.join(",") };
                write!(f, " down={down}  [{} -> {}]", Hex(self.bytes), Hex(reply))?;
            }
            None => write!(f, "  [{}]", Hex(self.bytes))?,
        }
        if self.dropped_bytes > 0 {
            write!(f, " and {}", counted(self.dropped_bytes, "more byte"))?;
        }
        self.broken.iter().try_for_each(|rule| write!(f, "  ! {rule}"))?;
        writeln!(f, "{}", if self.unacknowledged { "  ! no acknowledge" } else { "" })
    }
}

impl PictureEntry {
    pub fn new(time_ns: u64, panel: Panel, lit: &[u8], on: bool) -> Self {
        let view = View::new(panel, lit);
        let is_lit = |&led: &u8| lit[usize::from(led / 8)] >> (led % 8) & 1 == 1;
        let icons = panel.icons.iter().filter(|(_, leds)| leds.iter().all(is_lit));
        let icons = icons.map(|(name, _)| *name).collect();
        Self { time_ns, on, text: printable(&view.text()), icons, lit: lit.to_vec(), view }
    }
}

impl fmt::Display for PictureEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:>TIME_WIDTH$}  picture", Seconds(self.time_ns))?;
        match (self.on, self.text.as_str()) {
            (false, _) => return writeln!(f, " off"),
            (true, "") => writeln!(f)?,
            (true, text) => writeln!(f, " \"{text}\"")?,
        }
        let picture = self.view.picture();
        let indent = |line: &str| if line.is_empty() { 0 } else { TIME_WIDTH + 4 };
        picture.trim_end().lines().try_for_each(|line| writeln!(f, "{:1$}{line}", "", indent(line)))
    }
}
