//! What the chip makes of the first byte of a transaction: no byte may mean two things, and some
//! commands count as data commands.

use super::model::{Command, Pattern, Role};
use crate::file_rule::FileRule;
use crate::input::mapping::Placed;
use crate::input::report::Report;
use crate::input::tree::Place;

/// The first bytes of one command, of one of the address's `codes`, or of the key read.
#[derive(Clone)]
pub struct Claim {
    pub name: String,
    /// The bytes that the driver may send.
    pub sent: Pattern,
    /// Where the file gives the opcode.
    pub place: Place,
    /// The bits of the first byte that the chip ignores, if the file gives any.
    pub ignored: Option<Placed<u8>>,
    pub effect: Effect,
}

/// What is at stake if the chip takes one command for another.
#[derive(Clone, Copy, PartialEq)]
pub enum Effect {
    /// The command has one byte, and the driver relies on nothing that it leaves behind.
    Passing,
    /// The driver keeps track of what the command does, or sends more bytes after it.
    Lasting,
    /// The command has a `reply`.
    Query,
}

impl Claim {
    pub fn of(command: &Placed<Command>, ignored_at: Option<&Place>) -> Self {
        let Placed { value: command, place } = command;
        let is_plain = command.argument.is_none() && !command.is_kept;
        let effect = match command.role {
            _ if command.reply_bytes.is_some() => Effect::Query,
            // The driver sends the data command again whenever another may have taken its place.
            Role::Data | Role::Extra if is_plain => Effect::Passing,
            _ => Effect::Lasting,
        };
        let ignored_at = ignored_at.filter(|_| command.argument.is_none());
        Self {
            name: command.name.snake(),
            sent: command.first_bytes(),
            place: place.clone(),
            ignored: ignored_at.map(|at| Placed { value: command.ignored, place: at.clone() }),
            effect,
        }
    }

    pub fn of_byte(name: String, byte: &Placed<u8>, effect: Effect) -> Self {
        let (sent, place) = (Pattern::exactly(byte.value), byte.place.clone());
        Self { name, sent, place, ignored: None, effect }
    }
}

/// Checks that the chip can tell `claim` from each of the `earlier` ones.
pub fn check(claim: &Claim, earlier: &[Claim], report: &mut Report) -> Option<()> {
    if let Some(other) = earlier.iter().find(|other| other.sent.overlaps(claim.sent)) {
        let byte = claim.sent.bits | other.sent.bits;
        let problem = FileRule::OpcodeCollision.broken(
            format!("`{}` and `{}` can both be the byte {byte:#04X}", claim.name, other.name),
            "change an opcode, or narrow a field, so that the chip can tell them apart",
        );
        return report.refuse(&claim.place, problem);
    }
    earlier.iter().try_for_each(|other| {
        check_not_taken_for(claim, other, report)?;
        check_not_taken_for(other, claim, report)
    })
}

/// Checks the command that has `byte` again, once it is known that the driver keeps track of it.
pub fn check_as_lasting(byte: u8, claims: &[Claim], report: &mut Report) -> Option<()> {
    let (own, others): (Vec<Claim>, Vec<Claim>) =
        claims.iter().cloned().partition(|claim| claim.sent.matches(byte));
    own.into_iter()
        .try_for_each(|own| check(&Claim { effect: Effect::Lasting, ..own }, &others, report))
}

/// Checks that `claim` is not `other` with some of the bits set that the chip ignores in `other`.
fn check_not_taken_for(claim: &Claim, other: &Claim, report: &mut Report) -> Option<()> {
    let Some(ignored) = &other.ignored else { return Some(()) };
    let is_harmless = (claim.effect, other.effect) == (Effect::Passing, Effect::Passing);
    // Released files rely on a command overruling an inherited `ignored`, but none has a query.
    let is_overruled =
        is_inherited_by(&ignored.place, &claim.place) && claim.effect != Effect::Query;
    if is_harmless || is_overruled || !other.sent.freeing(ignored.value).overlaps(claim.sent) {
        return Some(());
    }
    let name = &claim.name;
    let bit =
        ((claim.sent.bits ^ other.sent.bits) & claim.sent.mask & ignored.value).trailing_zeros();
    let problem = FileRule::OpcodeCollision.broken(
        format!("the chip would take `{name}` for `{}`, whose bit {bit} it ignores", other.name),
        format!(
            "check the opcode of `{name}`; if it is right, give `{}` an `ignored` without that \
             bit, or `ignored: null`",
            other.name
        ),
    );
    report.refuse(if claim.place.is_built_in() { &ignored.place } else { &claim.place }, problem)
}

/// Whether `ignored` was written for a relative of the chip, which may well ignore bits that this
/// chip heeds.
fn is_inherited_by(ignored: &Place, opcode: &Place) -> bool {
    ignored.is_built_in() || ignored.source != opcode.source && !opcode.is_built_in()
}

/// The first bytes that the chip takes as data commands, if `commands` has any besides `data`.
///
/// A chip sorts a byte by its top bits, and takes as few of them as tell its mode, data, control
/// and address commands apart. `codes` are those of the address command.
pub fn data_group(commands: &[Placed<Command>], codes: &[u8]) -> Option<Pattern> {
    let commands = commands.iter().map(|command| &command.value);
    let data = commands.clone().find(|command| command.role == Role::Data)?;
    let is_other = |command: &&Command| matches!(command.role, Role::Dimming | Role::Extra);
    let sorted = (commands.clone().filter(|command| !is_other(command)))
        .map(|command| (command.role, command.first_bytes()))
        .chain(codes.iter().map(|&code| (Role::Address, Pattern::exactly(code))));
    let tells_apart = |&low_bits: &u8| {
        sorted.clone().all(|(role, bytes)| {
            let mut others = sorted.clone().filter(|&(other, _)| other != role);
            others.all(|(_, other)| !bytes.freeing(low_bits).overlaps(other))
        })
    };
    let low_bits = (1..8).map(|top| u8::MAX >> top).find(tells_apart).unwrap_or(0);
    // An inherited `ignored` may cover a bit by which this chip tells its commands apart.
    let spare = [low_bits | data.ignored, low_bits].into_iter().find(|&spare| {
        let mut others = sorted.clone().filter(|&(role, _)| role != Role::Data);
        others.all(|(_, other)| !data.first_bytes().freeing(spare).overlaps(other))
    })?;
    let group = data.first_bytes().freeing(spare);
    commands.filter(is_other).any(|other| group.overlaps(other.first_bytes())).then_some(group)
}
