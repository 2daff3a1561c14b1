//! `keys`: the read command, and where each key shows in the reply.

use tm16xx_records::MAX_REPLY_BYTES;

use super::bit_fields::read_ignored;
use super::bus::{check_key_fits, check_read_bit};
use super::commands::{Commands, parse_reply_length};
use super::first_bytes::{self, Claim, Effect};
use super::model::{Bus, Key, KeyTable, Pin};
use super::pins::{check_pin_exists, insert_in_order};
use crate::file_rule::FileRule;
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Entry, Node};
use crate::label::Label;
use crate::problem::Problem;
use crate::signal::Kind;
use crate::wiring::pairs::KEY;

/// The runtime keeps a set of keys in at most a `u64`.
const MAX_KEYS: usize = 64;

pub fn read(
    node: &Node,
    bus: Option<Bus>,
    commands: Option<&Commands>,
    pins: Option<&[Pin]>,
    report: &mut Report,
) -> Option<KeyTable> {
    if let Some(bus) = bus {
        report.check(&node.place, check_key_fits("keys", bus, bus != Bus::Uart))?;
    }
    let body = node.mapping(
        &["command", "ignored", "bytes", "bits", "codes", "together", "idle", "rescan"],
        report,
    )?;
    let parse_command = |text: &str| {
        let byte = scalar::byte(text)?;
        check_read_bit(bus, byte).map(|()| byte)
    };
    let command =
        body.require("command", "0x42", report).and_then(|n| n.parse(parse_command, report));
    let ignored = read_ignored(&body, &[], report);
    if let (Some(command), Some(ignored), Some(commands)) = (&command, ignored, commands) {
        let claim = Claim {
            ignored: body.get("ignored").map(|node| node.placed(ignored)),
            ..Claim::of_byte("keys".into(), command, Effect::Passing)
        };
        first_bytes::check(&claim, &commands.claims, report);
    }
    let bytes = body
        .require("bytes", "4", report)
        .and_then(|n| Some(n.parse(parse_reply_length, report)?.value));
    let (table, coded) = match (body.get("bits"), body.get("codes")) {
        (Some(_), Some(codes)) => {
            let help = "keep one; `null` removes the one that is inherited";
            report.add(
                &codes.place,
                FileRule::KeyClash.broken("keys have both `bits` and `codes`", help),
            );
            return None;
        }
        (None, Some(codes)) => (codes, true),
        _ => {
            let instead = "`codes: { K1: { KS1: 0xF7 } }` if the reply is the code of one key";
            (body.require_or("bits", "{ K1: { KS1: 0.0 } }", instead, report)?, false)
        }
    };
    let mut keys = report.flawless(|report| {
        read_table(table, coded, bytes.unwrap_or(MAX_REPLY_BYTES as u8), pins, report)
    })?;
    report.check(&table.place, check_key_count(keys.len()))?;
    if let Some(node) = body.get("together") {
        report.check(&node.place, check_is_coded("together", coded))?;
        for item in node.list(report)? {
            read_together(item, &mut keys, report);
        }
    }
    let parse_idle = |text: &str| {
        let code = scalar::byte(text)?;
        check_is_coded("idle", coded).and(check_key_clash(0, code, &keys)).map(|()| code)
    };
    // A user's file may give a built-in's `idle` code to a key, which is not the user's mistake.
    let is_inherited = body.get("idle").is_some_and(|node| node.place.is_built_in());
    let idle = match is_inherited {
        true => {
            body.parse_or("idle", u8::MAX, parse_idle, &mut Report::default()).unwrap_or(u8::MAX)
        }
        false => body.parse_or("idle", u8::MAX, parse_idle, report)?,
    };
    let rescan = body.parse_or("rescan", 0, scalar::nanoseconds, report)?;
    let (command, ignored, bytes) = (command?.value, ignored?, bytes?);
    Some(KeyTable { command, ignored, bytes, coded, idle, rescan, keys })
}

fn read_table(
    table: &Node,
    coded: bool,
    bytes: u8,
    pins: Option<&[Pin]>,
    report: &mut Report,
) -> Option<Vec<Key>> {
    let pin = |entry: &Entry, kinds: &[Kind], report: &mut Report| {
        let parse = |text: &str| {
            let label = Label::parse(text, kinds)?;
            pins.map_or(Ok(()), |pins| check_pin_exists(pins, label)).map(|()| label)
        };
        entry.parse_key(parse, report).map(|label| label.value)
    };
    let [inputs, scans] = KEY.0;
    let mut keys: Vec<Key> = Vec::new();
    for row in table.entries(report)? {
        let Some(input) = pin(row, inputs, report) else { continue };
        for cell in row.node.entries(report).unwrap_or_default() {
            let Some(scan) = pin(cell, scans, report) else { continue };
            let parse = |text: &str| {
                let (byte, mask, value) =
                    if coded { (0, u8::MAX, scalar::byte(text)?) } else { parse_bit(text, bytes)? };
                let key = Key { input, scan, byte, mask, value, also: None };
                check_key_clash(byte, value, &keys).map(|()| key)
            };
            if let Some(key) = cell.node.parse(parse, report) {
                insert_in_order(&mut keys, key.value, |key| (key.input.signal, key.scan.signal));
            }
        }
    }
    Some(keys)
}

/// Reads one entry of `together`, and gives its code to each of the keys that it lists.
fn read_together(node: &Node, keys: &mut [Key], report: &mut Report) -> Option<()> {
    let body = node.mapping(&["code", "keys"], report)?;
    let parse = |text: &str| {
        let code = scalar::byte(text)?;
        check_key_clash(0, code, keys).map(|()| code)
    };
    let code = body.require("code", "0x7C", report).and_then(|node| node.parse(parse, report));
    let list = body.require("keys", "[[K1, KS1], [K2, KS1]]", report)?;
    let (code, items) = (code?.value, list.list(report)?);
    report.check(&list.place, check_several(items.len()))?;
    for item in items {
        let [input, scan] = KEY.read_one(item, report)?;
        let index = report.check(&item.place, find_key(keys, input.value, scan.value))?;
        report.check(&item.place, check_one_combination(&keys[index]))?;
        keys[index].also = Some(code);
    }
    Some(())
}

/// The index in `keys` of the key between `input` and `scan`.
pub fn find_key(keys: &[Key], input: Label, scan: Label) -> Result<usize, Problem> {
    keys.iter().position(|key| key.is_on(input, scan)).ok_or_else(|| {
        let help = keys.first().map_or("its file has no `keys` table".to_owned(), |key| {
            format!("use a pair from its `keys` table, such as `[{}, {}]`", key.input, key.scan)
        });
        FileRule::UnknownPin.broken(format!("the chip reads no key on {input} and {scan}"), help)
    })
}

fn check_is_coded(key: &str, coded: bool) -> Result<(), Problem> {
    if coded {
        return Ok(());
    }
    let help = "remove it: with `bits`, each key that is down has its own bit anyway";
    Err(FileRule::MisplacedKey.broken(format!("`{key}` goes only with `codes`"), help))
}

fn check_several(count: usize) -> Result<(), Problem> {
    match count {
        2.. => Ok(()),
        _ => Err(FileRule::BadValue
            .broken("this lists fewer than two keys", "the code of one key goes under `codes`")),
    }
}

fn check_one_combination(key: &Key) -> Result<(), Problem> {
    key.also.map_or(Ok(()), |code| {
        Err(FileRule::KeyClash.broken(
            format!("the key on {} is already part of code {code:#04X}", key.pins()),
            "list each key at most once under `together`",
        ))
    })
}

/// Reads a position such as `2.7`. Returns the byte, the mask, and the value of a key that is down.
fn parse_bit(text: &str, bytes: u8) -> Result<(u8, u8, u8), Problem> {
    let position = text.split_once('.').and_then(|(byte, bit)| {
        Some((scalar::number_in(byte, 0..=bytes - 1).ok()?, scalar::number_in(bit, 0..=7).ok()?))
    });
    position.map(|(byte, bit)| (byte, 1 << bit, 1 << bit)).ok_or_else(|| {
        FileRule::BadValue.broken(
            format!("`{text}` is not a bit of the {bytes}-byte reply"),
            format!("write `byte.bit`, from 0.0 to {}.7", bytes - 1),
        )
    })
}

fn check_key_clash(byte: u8, value: u8, earlier: &[Key]) -> Result<(), Problem> {
    let same =
        |other: &&Key| (other.byte, other.value) == (byte, value) || other.also == Some(value);
    earlier.iter().find(same).map_or(Ok(()), |other| {
        Err(FileRule::KeyClash.broken(
            format!("this already means the key on {}", other.pins()),
            "give each key its own bit or code",
        ))
    })
}

fn check_key_count(count: usize) -> Result<(), Problem> {
    match count {
        0 => {
            Err(FileRule::MissingKey
                .broken("there are no keys", "list some, or write `keys: null`"))
        }
        1..=MAX_KEYS => Ok(()),
        _ => Err(FileRule::Limit
            .broken(format!("there are more than {MAX_KEYS} keys"), "list only the ones in use")),
    }
}
