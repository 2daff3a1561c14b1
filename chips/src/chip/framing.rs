//! `framing`: the bits of each kind of transaction, for a chip that does not take whole bytes.

use super::bus::check_key_fits;
use super::model::{Bus, Framing};
use crate::file_rule::FileRule;
use crate::input::mapping::Mapping;
use crate::input::report::Report;
use crate::input::scalar::RANGE_MARKS;
use crate::input::tree::Node;
use crate::problem::Problem;

const COMMAND: &str = "100 C7-C0 X";
const WRITE: &str = "101 A5-A0 D0-D3";
const READ: &str = "110";
/// These limits keep an ID and a command or an address within the 16 bits that the driver shifts out.
const MAX_ID_BITS: usize = 4;
const MAX_TRAILING_BITS: usize = 4;

/// The bits that open a transaction.
#[derive(Clone, Copy)]
struct Id {
    value: u8,
    bits: u8,
}

/// Returns `Some(None)` for a chip without a framing, and `None` if the section has an error.
pub fn read(file: &Mapping<'_>, bus: Option<Bus>, report: &mut Report) -> Option<Option<Framing>> {
    let Some(node) = file.get("framing") else { return Some(None) };
    if let Some(bus) = bus {
        report.check(&node.place, check_key_fits("framing", bus, bus == Bus::ThreeWire))?;
    }
    if let Some(keys) = file.get("keys") {
        report.add(&keys.place, not_with_framing("keys", "the driver reads no keys"));
    }
    read_transactions(node, report).map(Some)
}

fn read_transactions(node: &Node, report: &mut Report) -> Option<Framing> {
    let body = node.mapping(&["command", "write", "read"], report)?;
    let command = body.require("command", COMMAND, report);
    let command = command.and_then(|node| node.parse(parse_command, report));
    let write = body.require("write", WRITE, report)?.parse(parse_write, report)?;
    let ((command_id, trailing_bits), (write_id, address_bits, word_bits)) =
        (command?.value, write.value);
    report.check(&write.place, check_new_id(write_id, &[command_id]))?;
    let parse_read = |text: &str| {
        let (id, _) = split_id(text).ok_or_else(|| not_a_frame(text, READ, "give its ID"))?;
        check_new_id(id, &[command_id, write_id]).map(|()| Some(id.value))
    };
    Some(Framing {
        id_bits: command_id.bits,
        command_id: command_id.value,
        write_id: write_id.value,
        read_id: body.parse_or("read", None, parse_read, report)?,
        trailing_bits,
        address_bits,
        word_bits,
    })
}

pub fn not_with_framing(key: &str, reason: &str) -> Problem {
    FileRule::MisplacedKey.broken(
        format!("with `framing`, {reason}"),
        format!("leave `{key}` out; `{key}: null` removes it if it is inherited"),
    )
}

/// The ID, and how many ignored bits follow the command.
fn parse_command(text: &str) -> Result<(Id, u8), Problem> {
    let parts = split_id(text).and_then(|(id, rest)| {
        let trailing = rest.strip_prefix("C7-C0")?;
        let fits = trailing.len() <= MAX_TRAILING_BITS && trailing.chars().all(|bit| bit == 'X');
        fits.then_some((id, trailing.len() as u8))
    });
    let rule =
        format!("give its ID, C7-C0, and an X for each of up to {MAX_TRAILING_BITS} ignored bits");
    parts.ok_or_else(|| not_a_frame(text, COMMAND, &rule))
}

/// The ID, and the bits of an address and of a word.
fn parse_write(text: &str) -> Result<(Id, u8, u8), Problem> {
    let parts = split_id(text).and_then(|(id, rest)| {
        let (address, word) = rest.strip_prefix('A')?.split_once("-A0D0-D")?;
        match (address.parse::<u8>().ok()?, word.parse::<u8>().ok()?) {
            (address @ 1..=7, word @ (3 | 7)) => Some((id, address + 1, word + 1)),
            _ => None,
        }
    });
    let rule = "give its ID, an address of up to 8 bits from its high bit, and D0-D3 or D0-D7";
    parts.ok_or_else(|| not_a_frame(text, WRITE, rule))
}

/// Splits a transaction into its ID and the rest, which is returned in capitals and without spaces.
fn split_id(text: &str) -> Option<(Id, String)> {
    let text = text.to_ascii_uppercase().replace(RANGE_MARKS, "-").replace([' ', ','], "");
    let rest = text.trim_start_matches(['0', '1']);
    let id = Some(&text[..text.len() - rest.len()]).filter(|id| id.len() <= MAX_ID_BITS)?;
    Some((Id { value: u8::from_str_radix(id, 2).ok()?, bits: id.len() as u8 }, rest.to_owned()))
}

fn not_a_frame(text: &str, example: &str, rule: &str) -> Problem {
    FileRule::BadValue.broken(
        format!("`{text}` is not a transaction that the driver can frame"),
        format!("{rule}, as in `{example}`; an ID has 1 to {MAX_ID_BITS} bits"),
    )
}

fn check_new_id(id: Id, earlier: &[Id]) -> Result<(), Problem> {
    if earlier.iter().all(|other| other.bits == id.bits && other.value != id.value) {
        return Ok(());
    }
    Err(FileRule::OpcodeCollision.broken(
        "the chip could not tell this ID from another",
        "give each kind of transaction its own ID, all of one length",
    ))
}
