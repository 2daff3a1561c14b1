//! The record of the chip in its mode.

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::{Acknowledge, Bus, Command, Parity, Protocol, Role};

use super::{Context, keys, option, timing};

pub fn record(context: &Context<'_>) -> TokenStream {
    let Context { rt, chip, mode, .. } = context;
    let (wires, timing, protocol) = (wires(context), timing::value(context), protocol(context));
    let leds = chip.ram.image(mode);
    let modes = chip.modes.iter().filter_map(|mode| mode.command);
    let [mut data, control, mut address, extras] =
        [Role::Data, Role::Control, Role::Address, Role::Extra].map(|role| {
            let commands = chip.commands.iter().filter(move |command| command.role == role);
            commands.map(|command| opcode(context, command))
        });
    let (data, address, key_scan) =
        (option(data.next()), option(address.next()), option(keys::scan(context)));
    quote! {
        #rt::__private::Chip {
            wires: #rt::__private::Wires::#wires,
            timing: #timing,
            protocol: #protocol,
            leds: &[#(#leds),*],
            modes: &[#(#modes),*],
            data: #data,
            control: #(#control)*,
            address: #address,
            extras: &[#(#extras),*],
            key_scan: #key_scan,
        }
    }
}

/// The control byte for off, at the dimmest level.
pub fn dark_control(Context { chip, mode, .. }: &Context<'_>) -> u8 {
    let Protocol { control, switch_mask, off, .. } = chip.protocol;
    control | mode.control_bits | chip.protocol.steps()[0] & !switch_mask | off
}

fn opcode(Context { rt, .. }: &Context<'_>, command: &Command) -> TokenStream {
    let (byte, argument, fields) = (command.opcode, option(command.argument), command.field_bits());
    quote!(#rt::__private::Opcode { byte: #byte, argument: #argument, fields: #fields })
}

fn wires(Context { rt, chip, .. }: &Context<'_>) -> TokenStream {
    let acknowledge = match chip.acknowledge {
        Acknowledge::Full => quote!(Full),
        Acknowledge::UntilRise => quote!(UntilRise),
        Acknowledge::Never => quote!(Never),
    };
    let parity = match chip.parity {
        Parity::None => quote!(None),
        Parity::Odd => quote!(Odd),
        Parity::Even => quote!(Even),
    };
    let (high_bit_first, ninth_clock) = (chip.bus == Bus::I2c, chip.bus != Bus::TwoWire);
    match chip.bus {
        Bus::ThreeWire => quote!(ThreeWire),
        Bus::Uart => quote!(Uart { parity: #rt::__private::Parity::#parity }),
        Bus::TwoWire | Bus::TwoWireAck | Bus::I2c => quote! {
            TwoWire {
                high_bit_first: #high_bit_first,
                ninth_clock: #ninth_clock,
                acknowledge: #rt::__private::Acknowledge::#acknowledge,
            }
        },
    }
}

fn protocol(Context { rt, chip, mode, .. }: &Context<'_>) -> TokenStream {
    let protocol = &chip.protocol;
    let Protocol {
        addresses,
        control_first,
        switch_mask,
        on,
        off,
        brightness_mask,
        mode_mask,
        levels,
        ..
    } = protocol;
    let [mode_command, auto_increment, fixed_address, opcode] =
        [mode.command, protocol.auto_increment, protocol.fixed_address, protocol.control_opcode]
            .map(option);
    let (steps, reach) = (protocol.steps(), chip.reach());
    let initial = protocol.initial_control(mode);
    quote! {
        #rt::__private::Protocol {
            mode: #mode_command,
            auto_increment: #auto_increment,
            fixed_address: #fixed_address,
            addresses: #rt::__private::Series::new(&[#(#addresses),*]),
            reach: #reach,
            control_first: #control_first,
            control: #rt::__private::Control {
                opcode: #opcode,
                initial: #initial,
                mode_mask: #mode_mask,
                switch_mask: #switch_mask,
                on: #on,
                off: #off,
                brightness_mask: #brightness_mask,
                steps: #rt::__private::Series::new(&[#(#steps),*]),
                levels: &[#(#levels),*],
            },
        }
    }
}
