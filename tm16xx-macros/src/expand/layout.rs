//! `Layout`, and the aliases `Frame` and `Display`.

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::{Bus, Protocol, Role};

use super::{Context, keys, option, panel, pins, timing};

pub fn items(context: &Context<'_>) -> TokenStream {
    let Context { rt, chip, mode, .. } = context;
    let bytes = usize::from(chip.ram.bytes);
    let leds = context.image(mode.leds());
    let blank = (0..bytes).map(|address| if address % 4 == 0 { quote!(zero) } else { quote!(0) });
    let pins = pins::layout_members(context);
    let icons = panel::layout_members(context);
    let (protocol, timing, about) = (protocol(context), timing::value(context), about(context));
    let bus = bus(context);
    let layout = context.value_type(&quote! {
        /// Stands for this chip, mode and panel in generic types.
        pub struct Layout;
    });
    quote! {
        #layout

        /// An image of the display RAM, to draw on.
        pub type Frame = #rt::Frame<Layout>;

        /// The driver, on bus `B`.
        pub type Display<B> = #rt::Display<Layout, B>;

        #rt::__private::if_async! {
            /// The async driver, on bus `B`.
            pub type AsyncDisplay<B> = #rt::AsyncDisplay<Layout, B>;
        }

        impl #rt::__private::Generated for Layout {}

        impl #rt::Layout for Layout {
            type Ram = [u8; #bytes];
            const BLANK: Self::Ram = [0; #bytes];
            const LEDS: Self::Ram = [#(#leds),*];
            const PROTOCOL: #rt::__private::Protocol = #protocol;
            const TIMING: #rt::__private::Timing = #timing;
            const ABOUT: #rt::__private::About = #about;
            #[inline(always)]
            fn blank(zero: u8) -> Self::Ram {
                [#(#blank),*]
            }
            #pins
            #icons
        }

        #bus
    }
}

fn protocol(Context { rt, chip, mode, .. }: &Context<'_>) -> TokenStream {
    let Protocol { auto_increment, fixed_address, on, off, brightness_mask, address, address_mask } =
        chip.protocol;
    let (mode, fixed_address) = (option(mode.command), option(fixed_address));
    quote! {
        #rt::__private::Protocol {
            mode: #mode,
            auto_increment: #auto_increment,
            fixed_address: #fixed_address,
            on: #on,
            off: #off,
            brightness_mask: #brightness_mask,
            address: #address,
            address_mask: #address_mask,
        }
    }
}

fn bus(Context { rt, chip, .. }: &Context<'_>) -> TokenStream {
    let acknowledge = match chip.bus {
        Bus::ThreeWire => return quote!(impl #rt::ThreeWireChip for Layout {}),
        Bus::TwoWire => quote!(Unchecked),
        Bus::TwoWireAck => quote!(Checked),
    };
    quote! {
        impl #rt::TwoWireChip for Layout {
            type Acknowledge = #rt::__private::#acknowledge;
        }
    }
}

fn about(context: &Context<'_>) -> TokenStream {
    let Context { rt, chip, mode, panel } = context;
    let wires = match chip.bus {
        Bus::ThreeWire => quote!(ThreeWire),
        Bus::TwoWire => quote!(TwoWire),
        Bus::TwoWireAck => quote!(TwoWireAck),
    };
    let modes = chip.modes.iter().filter_map(|mode| mode.command);
    let [data, control, extras] = [Role::Data, Role::Control, Role::Extra].map(|role| {
        let commands = chip.commands.iter().filter(|command| command.role == role);
        let (opcodes, fields): (Vec<u8>, Vec<u8>) =
            commands.map(|c| (c.opcode, c.field_bits())).unzip();
        quote!(#((#opcodes, #fields)),*)
    });
    let key_scan = option(keys::scan(context));
    let (grids, segments) = (&mode.grids, &mode.segments);
    let digits =
        option((!panel.digits.is_empty()).then(|| quote!(<Self as #rt::HasDigits>::UPRIGHT)));
    let icons = panel.icons.iter().map(|icon| {
        let (name, leds) = (icon.name.snake(), context.bits(&icon.leds));
        let name = name.trim_start_matches('_');
        quote!((#name, &[#(#leds),*]))
    });
    quote! {
        #rt::__private::About {
            wires: #rt::__private::Wires::#wires,
            modes: &[#(#modes),*],
            data: #data,
            control: #control,
            extras: &[#extras],
            key_scan: #key_scan,
            grids: &[#(#grids),*],
            segments: &[#(#segments),*],
            digits: #digits,
            icons: &[#(#icons),*],
        }
    }
}
