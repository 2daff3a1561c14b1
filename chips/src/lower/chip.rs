//! The record of the chip in its mode.

use tm16xx_records::{self as records, Job, KeyBits, KeyScan, Opcode, Protocol, Series, Wires};

use crate::board::Board;
use crate::chip::model::{self, Bus, Command, Role, Standby};
use crate::leak::leak;

impl Board {
    /// The record of the chip in its mode.
    pub fn chip_record(&self) -> records::Chip {
        let Board { chip, mode, panel, .. } = self;
        let keys = panel.keys.iter().map(|(_, key)| KeyBits {
            byte: key.byte,
            mask: key.mask,
            values: [key.value, key.also.unwrap_or(key.value)],
        });
        records::Chip {
            wires: wires(chip),
            timing: chip.timing,
            protocol: protocol(self),
            leds: leak(chip.ram.image(mode)),
            modes: leak(chip.modes.iter().filter_map(|mode| mode.command)),
            commands: leak(opcodes(self)),
            key_scan: chip.keys.as_ref().map(|scan| KeyScan {
                command: scan.command,
                bytes: scan.bytes,
                coded: scan.coded,
                idle: scan.idle,
                rescan: scan.rescan,
                keys: leak(keys),
            }),
        }
    }
}

/// The driver's own commands come first, so that a byte with ignored bits set is taken for one of
/// them before it is taken for another.
fn opcodes(board: &Board) -> impl Iterator<Item = Opcode> {
    let with_role = move |role: Role| {
        let commands = board.chip.commands.iter().filter(move |command| command.role == role);
        commands.map(move |command| opcode(command, job(board, command)))
    };
    let key_read = board.chip.keys.iter().map(|scan| Opcode {
        byte: scan.command,
        argument: None,
        fields: 0,
        ignored: scan.ignored,
        job: Job::ReadKeys,
    });
    let own = [Role::Mode, Role::Data, Role::Control, Role::Dimming, Role::Address];
    own.into_iter().flat_map(with_role).chain(key_read).chain(with_role(Role::Extra))
}

pub(super) fn job(board: &Board, command: &Command) -> Job {
    let is_standby = |it: Standby| command.starts_with(it.enter) || command.starts_with(it.leave);
    if let Some(reply_bytes) = command.reply_bytes {
        return Job::Query { command: command.opcode, reply_bytes };
    }
    match (command.role, board.slot_of(command)) {
        (Role::Mode, _) => Job::Mode,
        (Role::Data, _) => Job::Data,
        (Role::Address, _) => Job::Write { address: 0 },
        (_, Some(slot)) => Job::Setting { slot },
        _ if board.chip.settings.standby.is_some_and(is_standby) => Job::Standby,
        _ => Job::OneOff,
    }
}

fn opcode(command: &Command, job: Job) -> Opcode {
    let (byte, argument, fields) = (command.opcode, command.argument, command.field_bits());
    match argument {
        // Nothing is told apart by its second byte, so there an ignored bit is one more that varies.
        Some(argument) => {
            let argument = Some(argument & !command.ignored);
            Opcode { byte, argument, fields: fields | command.ignored, ignored: 0, job }
        }
        None => Opcode { byte, argument, fields, ignored: command.ignored, job },
    }
}

fn wires(chip: &model::Chip) -> Wires {
    match chip.bus {
        Bus::ThreeWire => Wires::ThreeWire,
        Bus::Uart => Wires::Uart { parity: chip.parity },
        Bus::TwoWire | Bus::TwoWireAck | Bus::I2c => Wires::TwoWire {
            high_bit_first: chip.bus == Bus::I2c,
            ninth_clock: chip.bus != Bus::TwoWire,
            acknowledge: chip.acknowledge,
        },
    }
}

fn protocol(board: &Board) -> Protocol {
    let Board { chip, mode, .. } = board;
    let protocol = &chip.protocol;
    Protocol {
        framing: protocol.framing,
        device_addresses: leak(chip.device_addresses.clone()),
        mode: mode.command,
        mode_blanks: chip.settings.mode_blanks,
        auto_increment: protocol.auto_increment,
        fixed_address: protocol.fixed_address,
        data_group: protocol.data_group,
        addresses: Series::new(leak(protocol.addresses.clone())),
        max_burst_step: max_burst_step(chip),
        wraps: chip.ram.wraps,
        control_first: chip.settings.control_first,
        settings: board.settings_record(),
        init: board.init_sequence(),
        refresh: board.refresh_sequence(),
    }
}

/// A new transaction costs an address command, any device address, and on a UART a gap too.
fn max_burst_step(chip: &model::Chip) -> u8 {
    if let Some(framing) = chip.protocol.framing {
        return 1 + (framing.id_bits + framing.address_bits) / framing.word_bits;
    }
    let gap_bits = u64::from(chip.timing.frame_gap) * u64::from(chip.timing.baud) / 1_000_000_000;
    let overhead = 1 + u64::from(!chip.device_addresses.is_empty()) + gap_bits / 11;
    if chip.ram.burst { u8::try_from(1 + overhead).unwrap_or(u8::MAX) } else { 0 }
}
