//! `Layout`, and the aliases of the runtime's types for it.

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::records::Wires;
use tm16xx_chips::{Acknowledge, Bus, Role};

use super::{Context, keys, panel, pins, scripts};

pub fn items(context: &Context<'_>) -> TokenStream {
    let Context { rt, chip, .. } = context;
    let bytes = usize::from(chip.ram.bytes);
    let leds = context.chip_record.leds;
    let pins = pins::layout_members(context);
    let keys = keys::layout_members(context);
    let icons = panel::layout_members(context);
    let (chip_record, panel_record) =
        (context.literal(&context.chip_record), context.literal(&context.panel_record));
    let grid_record = context.literal(&context.grid_record);
    let slots = chosen_slots(context);
    let route = route(context);
    let scripts = scripts::layout_members(context);
    let transport =
        takes_a_transport(context).then(|| quote!(impl #rt::TransportChip for Layout {}));
    let bus = bus(context);
    let undimmable = (chip.settings.dimmer.mask == 0).then(|| {
        quote!(impl #rt::__private::Dimming<#rt::__private::ThisChipHasNoBrightness> for Layout {})
    });
    let layout = context.value_type(&quote! {
        /// Stands for this chip, mode and panel in generic types.
        pub struct Layout;
    });
    quote! {
        #layout

        /// An image of the display RAM, to draw on.
        pub type Frame = #rt::Frame<Layout>;

        /// Commands as constant bytes, from `script!`.
        pub type Script = #rt::Script<Layout>;

        /// A script that is safe at power-on, from `startup!`.
        pub type Startup = #rt::Startup<Layout>;

        /// The driver that sends what it is given, on bus `B`.
        pub type Unbuffered<B> = #rt::Unbuffered<Layout, B>;

        #rt::__private::if_async! {
            /// The async twin of [`Unbuffered`].
            pub type AsyncUnbuffered<B> = #rt::AsyncUnbuffered<Layout, B>;
        }

        /// The driver that keeps a frame and the settings, on bus `B`.
        pub type Display<B> = #rt::Display<Layout, B>;

        #rt::__private::if_async! {
            /// The async twin of [`Display`].
            pub type AsyncDisplay<B> = #rt::AsyncDisplay<Layout, B>;
        }

        impl #rt::__private::Generated for Layout {}

        impl #rt::Layout for Layout {
            type Ram = [u8; #bytes];
            const BLANK: Self::Ram = [0; #bytes];
            const LEDS: Self::Ram = [#(#leds),*];
            type Chosen = [::core::option::Option<u8>; #slots];
            const NONE_CHOSEN: Self::Chosen = [::core::option::Option::None; #slots];
            #route
            const CHIP: #rt::__private::Chip = #chip_record;
            const GRIDS: #rt::__private::GridMap = #grid_record;
            const PANEL: #rt::__private::Panel = #panel_record;
            #scripts
            #pins
            #icons
            #keys
        }

        #bus
        #transport
        #undimmable
    }
}

fn takes_a_transport(Context { chip_record, .. }: &Context<'_>) -> bool {
    let protocol = chip_record.protocol;
    let has_clock = !matches!(chip_record.wires, Wires::Uart { .. });
    has_clock && protocol.framing.is_none() && !protocol.has_device_address()
}

/// A `Display` stores the control byte by itself, so most chips need no more room.
fn chosen_slots(Context { chip, chip_record, .. }: &Context<'_>) -> usize {
    let keeps_more = chip.commands.iter().any(|it| it.is_kept && it.role != Role::Control);
    let settings = chip_record.protocol.settings;
    if keeps_more || settings.standby.is_some() { settings.slots().into() } else { 0 }
}

/// The members of `impl Layout` that say how a command reaches the chip.
fn route(Context { rt, chip, .. }: &Context<'_>) -> TokenStream {
    let longest = usize::from(chip.ram.bytes) + 1;
    let (kind, route) = match chip.device_addresses.first() {
        Some(default) => (quote!(Addressed<#longest>), quote!(Addressed::new(#default))),
        None => (quote!(Direct), quote!(Direct)),
    };
    quote! {
        type Route = #rt::__private::#kind;
        const ROUTE: Self::Route = #rt::__private::#route;
    }
}

fn bus(context: &Context<'_>) -> TokenStream {
    let Context { rt, chip, .. } = context;
    let acknowledge = match (chip.bus, chip.acknowledge) {
        (Bus::ThreeWire, _) => return three_wire(context),
        (Bus::Uart, _) => return quote!(impl #rt::UartChip for Layout {}),
        (_, Acknowledge::Never) => quote!(Unchecked),
        (_, Acknowledge::Full | Acknowledge::UntilRise) => quote!(Checked),
    };
    let i2c = (chip.bus == Bus::I2c).then(|| i2c(context));
    quote! {
        impl #rt::TwoWireChip for Layout {
            type Acknowledge = #rt::__private::#acknowledge;
        }

        #i2c
    }
}

fn three_wire(Context { rt, chip, .. }: &Context<'_>) -> TokenStream {
    let (pieces, takes_bytes) = match chip.protocol.framing {
        Some(_) => (quote!(IntoBits<Self>), None),
        None => (quote!(IntoBytes), Some(quote!(impl #rt::ThreeWireChip for Layout {}))),
    };
    quote! {
        impl #rt::HasStrobe for Layout {
            type Pieces = #rt::__private::#pieces;
        }

        #takes_bytes
    }
}

fn i2c(context: &Context<'_>) -> TokenStream {
    let Context { rt, chip, .. } = context;
    let choices = &chip.device_addresses;
    let (addresses, doc) = if choices.is_empty() {
        (
            command_addresses(context),
            "The 7-bit addresses that the chip's commands take on an I²C bus",
        )
    } else {
        (
            choices.clone(),
            "The 7-bit I²C addresses that the chip can be wired to, the default first",
        )
    };
    let listed: Vec<String> = addresses.iter().map(|address| format!("{address:#04X}")).collect();
    let (count, doc) = (addresses.len(), format!("{doc}: {}.", listed.join(", ")));
    quote! {
        impl #rt::I2cChip for Layout {}

        #(
            #[diagnostic::do_not_recommend]
            impl #rt::HasAddress<#choices> for Layout {
                const ROUTE_THERE: Self::Route = #rt::__private::Addressed::new(#choices);
            }
        )*

        #[doc = #doc]
        pub const I2C_ADDRESSES: [u8; #count] = [#(#addresses),*];
    }
}

/// Without a device address, each command byte is an address and a read bit.
fn command_addresses(Context { chip, .. }: &Context<'_>) -> Vec<u8> {
    let is_command = |byte: u8| {
        let mut others = chip.commands.iter().filter(|command| command.role != Role::Address);
        chip.protocol.addresses.contains(&byte)
            || chip.keys.as_ref().is_some_and(|keys| keys.command == byte)
            || others.any(|command| command.starts_with(byte))
    };
    (0..0x80).filter(|address| is_command(address << 1) || is_command(address << 1 | 1)).collect()
}
