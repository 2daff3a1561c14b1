//! `lamps`: rows of LEDs that are set by number.

use super::claims::{Claims, Owner};
use super::model::{Icon, LampRow};
use crate::file_rule::FileRule;
use crate::input::mapping::Mapping;
use crate::input::report::Report;
use crate::input::tree::{Entry, Node, Value};
use crate::names::{Name, suggest};
use crate::problem::Problem;
use crate::signal::Led;
use crate::wiring::lists::{self, check_not_empty};
use crate::wiring::pairs::{LED, is_pair_text};

/// No chip has more LEDs than this, so a longer row only costs time.
const MAX_ROW_LENGTH: usize = 256;
const MAX_ROWS: usize = 64;

struct Reader<'a> {
    rows: Vec<LampRow>,
    icons: &'a [Icon],
    claims: &'a mut Claims,
    report: &'a mut Report,
}

pub fn read(
    file: &Mapping<'_>,
    icons: &[Icon],
    claims: &mut Claims,
    report: &mut Report,
) -> Vec<LampRow> {
    let groups = file.section("lamps", report);
    let mut reader = Reader { rows: Vec::new(), icons, claims, report };
    for group in groups.into_iter().filter(|group| !is_orphan(&group.node, icons)) {
        reader.add_group(group);
    }
    reader.rows
}

/// Whether `group` is a built-in's, and lists an icon that the user's file has removed or changed. Such
/// a group is dropped without an error, since the user need not know of it.
fn is_orphan(group: &Node, icons: &[Icon]) -> bool {
    group.place.is_built_in() && names_lost_icon(group, icons)
}

fn names_lost_icon(node: &Node, icons: &[Icon]) -> bool {
    match &node.value {
        Value::Text(text) => !is_pair_text(text) && icon_led(text, icons).is_err(),
        Value::List(_) if is_one_pair(node, icons) => false,
        Value::List(items) => items.iter().any(|item| names_lost_icon(item, icons)),
        Value::Map(colours) => colours.iter().any(|colour| names_lost_icon(&colour.node, icons)),
        Value::Empty | Value::Removed => false,
    }
}

fn find_icon<'a>(name: &str, icons: &'a [Icon]) -> Option<&'a Icon> {
    icons.iter().find(|icon| icon.name.is(name))
}

/// Whether `node` is the two sides of a pair, and not a list of two lamps.
fn is_one_pair(node: &Node, icons: &[Icon]) -> bool {
    let is_pins = |item: &Node| match &item.value {
        Value::Text(text) => lists::range(text).is_some() && find_icon(text, icons).is_none(),
        _ => false,
    };
    matches!(node.one_or_many(), [first, second] if is_pins(first) && is_pins(second))
}

impl Reader<'_> {
    fn add_group(&mut self, group: &Entry) -> Option<()> {
        let name = group.parse_key(Name::for_type, self.report)?.value;
        if !matches!(group.node.value, Value::Map(_)) {
            return self.add_row(name, group).map(drop);
        }
        let colours = group.node.entries(self.report)?;
        self.report.check(&group.node.place, check_not_empty(colours.len(), "colour"))?;
        let mut first = None;
        for colour in colours {
            let joined = name.joined(&colour.parse_key(Name::parse, self.report)?.value);
            let row = (colour.key.as_str(), self.add_row(joined, colour)?);
            self.report.check(&colour.node.place, check_even(*first.get_or_insert(row), row))?;
        }
        Some(())
    }

    /// Returns the row's length.
    fn add_row(&mut self, name: Name, entry: &Entry) -> Option<usize> {
        self.report.check(&entry.place, check_row_count(self.rows.len()))?;
        self.report.check(&entry.place, check_new_name(&name, &self.rows))?;
        let items = match is_one_pair(&entry.node, self.icons) {
            true => std::slice::from_ref(&entry.node),
            false => entry.node.one_or_many(),
        };
        let mut row = LampRow { name, leds: Vec::new() };
        for item in items {
            self.add_lamps(item, &mut row)?;
            self.report.check(&item.place, check_row_length(row.leds.len()))?;
        }
        let length = row.leds.len();
        self.report.check(&entry.node.place, check_not_empty(length, "lamp"))?;
        self.rows.push(row);
        Some(length)
    }

    fn add_lamps(&mut self, item: &Node, row: &mut LampRow) -> Option<()> {
        match &item.value {
            Value::Text(text) if find_icon(text, self.icons).is_some() || !is_pair_text(text) => {
                // An icon without LEDs is broken, and that has been reported.
                let led = item.parse(|text| icon_led(text, self.icons), self.report)?.value?;
                self.report.check(&item.place, check_new_lamp(text, led, row))?;
                row.leds.push(led);
            }
            _ => {
                for pair in LED.read(item, self.report)? {
                    let owner = Owner::Lamp { row: row.name.snake(), index: row.leds.len() };
                    row.leds.push(self.report.check(&item.place, self.claims.claim(&pair, owner))?);
                }
            }
        }
        Some(())
    }
}

fn icon_led(name: &str, icons: &[Icon]) -> Result<Option<Led>, Problem> {
    let an_led = "write an LED such as `GRID1/SEG9`";
    let Some(icon) = find_icon(name, icons) else {
        let names: Vec<String> = icons.iter().map(|icon| icon.name.snake()).collect();
        let or = if names.is_empty() { String::new() } else { suggest(name, &names) + ", or " };
        let message = format!("`{name}` is neither an icon nor an LED");
        return Err(FileRule::UnknownIcon.broken(message, or + an_led));
    };
    match icon.leds.len() {
        0 | 1 => Ok(icon.leds.first().copied()),
        count => Err(FileRule::UnknownIcon.broken(
            format!("icon `{name}` has {count} LEDs, but a lamp is one"),
            format!("name an icon with one LED, or {an_led}"),
        )),
    }
}

fn check_new_lamp(name: &str, led: Led, row: &LampRow) -> Result<(), Problem> {
    if !row.leds.contains(&led) {
        return Ok(());
    }
    Err(FileRule::LedClaimedTwice.broken(format!("`{name}` is in this row twice"), "list it once"))
}

fn check_new_name(name: &Name, rows: &[LampRow]) -> Result<(), Problem> {
    let variant = name.camel();
    if !rows.iter().any(|row| row.name.is(&variant)) {
        return Ok(());
    }
    let message = format!("this would become `{variant}`, and so does an earlier row of lamps");
    Err(FileRule::NameCollision.broken(message, "rename a group or a colour"))
}

fn check_even(
    (first, expected): (&str, usize),
    (colour, length): (&str, usize),
) -> Result<(), Problem> {
    if length == expected {
        return Ok(());
    }
    Err(FileRule::UnevenColours.broken(
        format!("`{colour}` has {length} lamp(s), but `{first}` has {expected}"),
        "give every colour one LED for each lamp, or make them separate groups",
    ))
}

fn check_row_length(length: usize) -> Result<(), Problem> {
    if length <= MAX_ROW_LENGTH {
        return Ok(());
    }
    let message = format!("this row has more than {MAX_ROW_LENGTH} lamps");
    Err(FileRule::Limit.broken(message, "check the ends of each range"))
}

fn check_row_count(earlier: usize) -> Result<(), Problem> {
    if earlier < MAX_ROWS {
        return Ok(());
    }
    let message = format!("there are more than {MAX_ROWS} rows of lamps");
    Err(FileRule::Limit.broken(message, "keep the ones in use"))
}
