//! The record of the chip in its mode.

use tm16xx::sim::engine::{
    Acknowledge, Chip, Control, KeyBits, KeyScan, Opcode, Parity, Protocol, Series, Timing, Wires,
};
use tm16xx_chips::{self as model, Board, Bus, Role};

use super::leak;

pub fn chip(board: &Board) -> Chip {
    let Board { chip, mode, panel, .. } = board;
    let opcodes = |role: Role| {
        let commands = chip.commands.iter().filter(move |command| command.role == role);
        commands.map(|it| Opcode {
            byte: it.opcode,
            argument: it.argument,
            fields: it.field_bits(),
        })
    };
    let keys = panel.keys.iter().map(|(_, key)| KeyBits {
        byte: key.byte,
        mask: key.mask,
        values: [key.value, key.also.unwrap_or(key.value)],
    });
    Chip {
        wires: wires(chip),
        timing: timing(&chip.timing),
        protocol: protocol(board),
        leds: leak(chip.ram.image(mode)),
        modes: leak(chip.modes.iter().filter_map(|mode| mode.command)),
        data: opcodes(Role::Data).next(),
        control: opcodes(Role::Control).next().expect("validation requires a control command"),
        address: opcodes(Role::Address).next(),
        extras: leak(opcodes(Role::Extra)),
        key_scan: chip.keys.as_ref().map(|scan| KeyScan {
            command: scan.command,
            bytes: scan.bytes,
            coded: scan.coded,
            keys: leak(keys),
        }),
    }
}

fn wires(chip: &model::Chip) -> Wires {
    let acknowledge = match chip.acknowledge {
        model::Acknowledge::Full => Acknowledge::Full,
        model::Acknowledge::UntilRise => Acknowledge::UntilRise,
        model::Acknowledge::Never => Acknowledge::Never,
    };
    let parity = match chip.parity {
        model::Parity::None => Parity::None,
        model::Parity::Odd => Parity::Odd,
        model::Parity::Even => Parity::Even,
    };
    match chip.bus {
        Bus::ThreeWire => Wires::ThreeWire,
        Bus::Uart => Wires::Uart { parity },
        Bus::TwoWire | Bus::TwoWireAck | Bus::I2c => Wires::TwoWire {
            high_bit_first: chip.bus == Bus::I2c,
            ninth_clock: chip.bus != Bus::TwoWire,
            acknowledge,
        },
    }
}

fn timing(timing: &model::Timing) -> Timing {
    Timing {
        clock_period: timing.clock_period,
        read_clock_period: timing.read_clock_period,
        clock_low: timing.clock_low,
        clock_high: timing.clock_high,
        data_setup: timing.data_setup,
        data_hold: timing.data_hold,
        clock_to_strobe: timing.clock_to_strobe,
        strobe_high: timing.strobe_high,
        start_stop: timing.start_stop,
        read_wait: timing.read_wait,
        output_delay: timing.output_delay,
        power_on: timing.power_on,
        frame_gap: timing.frame_gap,
        byte_gap: timing.byte_gap,
        baud: timing.baud,
    }
}

fn protocol(Board { chip, mode, .. }: &Board) -> Protocol {
    let protocol = &chip.protocol;
    Protocol {
        mode: mode.command,
        auto_increment: protocol.auto_increment,
        fixed_address: protocol.fixed_address,
        addresses: Series::new(leak(protocol.addresses.clone())),
        reach: chip.reach(),
        control_first: protocol.control_first,
        control: Control {
            opcode: protocol.control_opcode,
            initial: protocol.initial_control(mode),
            mode_mask: protocol.mode_mask,
            switch_mask: protocol.switch_mask,
            on: protocol.on,
            off: protocol.off,
            brightness_mask: protocol.brightness_mask,
            steps: Series::new(leak(protocol.steps())),
            levels: leak(protocol.levels.clone()),
        },
    }
}
