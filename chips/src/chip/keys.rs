//! `keys`: the read command, and where each key shows in the reply.

use super::commands::check_opcode;
use super::model::{Command, Key, KeyScan, Pin};
use super::pins::check_pin_exists;
use crate::input::fields::Placed;
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Entry, Node};
use crate::problem::Problem;
use crate::rule::Rule;
use crate::signal::{Kind, Signal};

/// The runtime keeps a set of keys in a `u32`.
const MOST_KEYS: usize = 32;
const LONGEST_REPLY: u8 = 8;

pub fn read(
    node: &Node,
    commands: Option<&[Placed<Command>]>,
    pins: Option<&[Pin]>,
    report: &mut Report,
) -> Option<KeyScan> {
    let body = node.fields(&["command", "bytes", "bits", "codes"], report)?;
    let parse_command = |text: &str| {
        let byte = scalar::byte(text)?;
        check_opcode(commands.unwrap_or_default(), "keys.command", byte, 0).map(|()| byte)
    };
    let command =
        body.require("command", "0x42", report).and_then(|n| n.parse(parse_command, report));
    let bytes = body
        .require("bytes", "4", report)
        .and_then(|node| node.parse(|text| scalar::number_in(text, 1..=LONGEST_REPLY), report))
        .map(|bytes| bytes.value);
    let (table, coded) = match (body.get("bits"), body.get("codes")) {
        (Some(_), Some(codes)) => {
            let help = "keep one; `null` removes the one that is inherited";
            report.add(
                &codes.place,
                Rule::KeyClash.broken("keys have both `bits` and `codes`", help),
            );
            return None;
        }
        (None, Some(codes)) => (codes, true),
        _ => (body.require("bits", "{ K1: { KS1: 0.0 } }", report)?, false),
    };
    let keys = report.flawless(|report| {
        read_table(table, coded, bytes.unwrap_or(LONGEST_REPLY), pins, report)
    })?;
    report.check(&table.place, check_key_count(keys.len()))?;
    Some(KeyScan { command: command?.value, bytes: bytes?, coded, keys })
}

fn read_table(
    table: &Node,
    coded: bool,
    bytes: u8,
    pins: Option<&[Pin]>,
    report: &mut Report,
) -> Option<Vec<Key>> {
    let pin = |entry: &Entry, kind: Kind, report: &mut Report| {
        let parse = |text: &str| {
            let signal = Signal::parse(text, &[kind])?;
            pins.map_or(Ok(()), |pins| check_pin_exists(pins, signal)).map(|()| signal.number)
        };
        entry.parse_key(parse, report).map(|number| number.value)
    };
    let mut keys: Vec<Key> = Vec::new();
    for row in table.entries(report)? {
        let Some(input) = pin(row, Kind::KeyInput, report) else { continue };
        for cell in row.node.entries(report).unwrap_or_default() {
            let Some(scan) = pin(cell, Kind::KeyScan, report) else { continue };
            let parse = |text: &str| {
                let (byte, mask, value) =
                    if coded { (0, u8::MAX, scalar::byte(text)?) } else { parse_bit(text, bytes)? };
                let key = Key { input, scan, byte, mask, value };
                check_key_clash(key, &keys).map(|()| key)
            };
            keys.extend(cell.node.parse(parse, report).map(|key| key.value));
        }
    }
    keys.sort_by_key(|key| (key.input, key.scan));
    Some(keys)
}

/// `byte.bit`, as the byte, mask and value of a key.
fn parse_bit(text: &str, bytes: u8) -> Result<(u8, u8, u8), Problem> {
    let position = text.split_once('.').and_then(|(byte, bit)| {
        Some((scalar::number_in(byte, 0..=bytes - 1).ok()?, scalar::number_in(bit, 0..=7).ok()?))
    });
    position.map(|(byte, bit)| (byte, 1 << bit, 1 << bit)).ok_or_else(|| {
        Rule::BadValue.broken(
            format!("`{text}` is not a bit of the {bytes}-byte reply"),
            format!("write `byte.bit`, from 0.0 to {}.7", bytes - 1),
        )
    })
}

fn check_key_clash(key: Key, earlier: &[Key]) -> Result<(), Problem> {
    let same = |other: &&Key| (other.byte, other.value) == (key.byte, key.value);
    earlier.iter().find(same).map_or(Ok(()), |other| {
        Err(Rule::KeyClash.broken(
            format!("this already means the key on K{} and KS{}", other.input, other.scan),
            "give each key its own bit or code",
        ))
    })
}

fn check_key_count(count: usize) -> Result<(), Problem> {
    match count {
        0 => Err(Rule::MissingKey.broken("there are no keys", "list some, or write `keys: null`")),
        1..=MOST_KEYS => Ok(()),
        _ => Err(Rule::Limit
            .broken(format!("there are more than {MOST_KEYS} keys"), "list only the ones in use")),
    }
}
