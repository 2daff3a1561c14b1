//! The entries of the timeline.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;
use tm16xx::sim::engine::{self, Framing, Panel, Transaction, View};
use tm16xx_chips::{Board, Mode};

use crate::decode::{Action, Heard, Meaning, StrayBits, is_lit};
use crate::learn::LEGIBLE;
use crate::output::printable::printable;
use crate::output::units::{Hex, Moment, counted};

pub const TIME_WIDTH: usize = 12;

#[derive(Serialize)]
#[serde(tag = "type", rename = "command")]
pub struct CommandEntry<'a> {
    #[serde(flatten)]
    pub moment: Moment,
    end_ns: u64,
    name: String,
    fields: BTreeMap<String, String>,
    bytes: &'a [u8],
    #[serde(skip_serializing_if = "Option::is_none")]
    reply: Option<&'a [u8]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    keys: Option<Vec<String>>,
    broken: Vec<String>,
    unacknowledged: bool,
    dropped_bytes: u64,
    /// The bits of the command that are set, and that the chip ignores.
    #[serde(skip_serializing_if = "Option::is_none")]
    spare_bits: Option<u8>,
    #[serde(skip)]
    framing: Option<Framing>,
    #[serde(skip)]
    stray_bits: Option<StrayBits>,
}

#[derive(Serialize)]
#[serde(tag = "type", rename = "picture")]
pub struct PictureEntry {
    #[serde(flatten)]
    pub moment: Moment,
    on: bool,
    text: String,
    icons: Vec<&'static str>,
    lit: Vec<u8>,
    #[serde(skip)]
    view: View,
    #[serde(skip)]
    legibility: Legibility,
}

#[derive(Clone, Copy, PartialEq)]
enum Legibility {
    Readable,
    /// The wiring is a guess, and has no digits.
    OnlyLeds,
    /// The wiring is a guess, and most of the digits are no character in it.
    Scrambled,
}

impl<'a> CommandEntry<'a> {
    /// `mode` is the mode that the chip is in, which may not be that of `board`.
    pub fn new(
        board: &Board,
        mode: &Mode,
        chip: &engine::Chip,
        heard: Heard<'a>,
        meaning: Meaning<'_>,
    ) -> Self {
        let Heard { transaction, broken, origin, .. } = heard;
        let Transaction { bytes, reply, .. } = transaction;
        let keys = chip.key_scan.filter(|_| meaning.action == Action::KeyRead).map(|scan| {
            let named = scan.keys.iter().zip(&board.panel.keys);
            let down = named.filter(|it| it.0.is_down(reply) && !scan.is_silence(reply));
            down.map(|(_, (name, _))| name.label()).collect()
        });
        Self {
            moment: origin.moment(transaction.start_ns),
            end_ns: transaction.end_ns,
            name: meaning.name(),
            fields: meaning.fields(),
            bytes,
            reply: matches!(meaning.action, Action::KeyRead | Action::Query { .. })
                .then_some(reply),
            keys,
            broken: broken.iter().map(|rule| format!("{rule:?}")).collect(),
            unacknowledged: transaction.unacknowledged,
            dropped_bytes: transaction.dropped,
            spare_bits: Some(meaning.spare_bits()).filter(|&bits| bits != 0),
            framing: chip.protocol.framing,
            stray_bits: StrayBits::of(&board.chip, mode, meaning),
        }
    }
}

impl fmt::Display for CommandEntry<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:>TIME_WIDTH$}  {}", self.moment, self.name)?;
        self.fields.iter().try_for_each(|(name, value)| write!(f, " {name}={value}"))?;
        if let Some(keys) = &self.keys {
            write!(f, " down={}", if keys.is_empty() { "none".into() } else { keys.join(",") })?;
        }
        match (self.reply, self.framing, self.bytes) {
            (Some(reply), ..) => write!(f, "  [{} -> {}]", Hex(self.bytes), Hex(reply))?,
            (_, Some(framing), &[id, ref fields @ ..]) => {
                write!(f, "  [{id:00$b}:", framing.id_bits.into())?;
                for (index, field) in fields.iter().enumerate() {
                    let is_word = id == framing.write_id && index > 0;
                    write!(
                        f,
                        " {field:00$X}",
                        if is_word { usize::from(framing.word_bits / 4) } else { 2 }
                    )?;
                }
                f.write_str("]")?;
            }
            _ => write!(f, "  [{}]", Hex(self.bytes))?,
        }
        if self.dropped_bytes > 0 {
            write!(f, " and {}", counted(self.dropped_bytes, "more byte"))?;
        }
        if let Some(spare) = self.spare_bits {
            let bits: Vec<String> =
                (0..8).filter(|bit| spare >> bit & 1 == 1).map(|it| it.to_string()).collect();
            let (noun, verb) = if bits.len() == 1 { ("bit", "is") } else { ("bits", "are") };
            write!(f, "  (spare {noun} {} {verb} set, and ignored)", bits.join(", "))?;
        }
        self.broken.iter().try_for_each(|rule| write!(f, "  ! {rule}"))?;
        self.stray_bits.iter().try_for_each(|bits| write!(f, "  ! {bits}"))?;
        writeln!(f, "{}", if self.unacknowledged { "  ! no acknowledge" } else { "" })
    }
}

impl PictureEntry {
    /// `is_wired` is whether `panel` is known to be the real one.
    pub fn new(moment: Moment, panel: Panel, is_wired: bool, lit: &[u8], on: bool) -> Self {
        let view = View::new(panel, lit);
        let icons =
            panel.icons.iter().filter(|(_, leds)| leds.iter().all(|&led| is_lit(lit, led.into())));
        let icons = icons.map(|(name, _)| *name).collect();
        let mut text = printable(&view.text());
        let shapes = text.chars().filter(|shape| !" .:".contains(*shape));
        let odd = shapes.clone().filter(|&shape| !LEGIBLE.contains(shape)).count();
        let legibility = match is_wired {
            false if panel.digits.is_empty() => Legibility::OnlyLeds,
            false if 3 * odd > shapes.count() => Legibility::Scrambled,
            _ => Legibility::Readable,
        };
        if !is_wired && text.contains(char::REPLACEMENT_CHARACTER) {
            text = match legibility {
                Legibility::Readable => text.replace(char::REPLACEMENT_CHARACTER, "?"),
                _ => String::new(),
            };
        }
        Self { moment, on, text, icons, lit: lit.to_vec(), view, legibility }
    }

    pub fn is_scrambled(&self) -> bool {
        self.legibility != Legibility::Readable && self.lit.iter().any(|&byte| byte != 0)
    }

    /// What it shows, in one line.
    pub fn caption(&self) -> String {
        let icons: String = self.icons.iter().map(|name| format!(" [{name}]")).collect();
        match self.on {
            false => "off".into(),
            true if self.is_scrambled() || self.text.is_empty() => format!("[{}]", Hex(&self.lit)),
            true => format!("\"{}\"{icons}", self.text),
        }
    }
}

impl fmt::Display for PictureEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:>TIME_WIDTH$}  picture", self.moment)?;
        match self.text.as_str() {
            _ if !self.on || self.legibility == Legibility::Scrambled => {
                return writeln!(f, " {}", self.caption());
            }
            "" => writeln!(f)?,
            text => writeln!(f, " \"{text}\"")?,
        }
        let picture = self.view.picture();
        let indent = |line: &str| if line.is_empty() { 0 } else { TIME_WIDTH + 4 };
        picture.trim_end().lines().try_for_each(|line| writeln!(f, "{:1$}{line}", "", indent(line)))
    }
}
