//! `Layout`, and the aliases of the runtime's types for it.

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::records::{Acknowledge, Job, Wires};

use super::{Context, keys, panel, pins, scripts};

pub fn items(context: &Context<'_>) -> TokenStream {
    let (rt, leds) = (context.rt, context.chip_record.leds);
    let bytes = leds.len();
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
    let undimmable = (context.chip_record.protocol.settings.dimmer.mask == 0).then(|| {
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
fn chosen_slots(Context { chip_record, .. }: &Context<'_>) -> usize {
    let settings = chip_record.protocol.settings;
    let mut jobs = chip_record.commands.iter().map(|command| command.job);
    let keeps_more =
        jobs.any(|job| matches!(job, Job::Setting { slot } if slot != settings.control.slot));
    if keeps_more || settings.standby.is_some() { settings.slots().into() } else { 0 }
}

/// The members of `impl Layout` that say how a command reaches the chip.
fn route(Context { rt, chip_record, .. }: &Context<'_>) -> TokenStream {
    let longest = chip_record.leds.len() + 1;
    let (kind, route) = match chip_record.protocol.device_addresses.first() {
        Some(default) => (quote!(Addressed<#longest>), quote!(Addressed::new(#default))),
        None => (quote!(Direct), quote!(Direct)),
    };
    quote! {
        type Route = #rt::__private::#kind;
        const ROUTE: Self::Route = #rt::__private::#route;
    }
}

fn bus(context: &Context<'_>) -> TokenStream {
    let rt = context.rt;
    let (acknowledge, is_i2c) = match context.chip_record.wires {
        Wires::ThreeWire => return three_wire(context),
        Wires::Uart { .. } => return quote!(impl #rt::UartChip for Layout {}),
        Wires::TwoWire { acknowledge, high_bit_first, .. } => (acknowledge, high_bit_first),
    };
    let acknowledge = match acknowledge {
        Acknowledge::Never => quote!(Unchecked),
        Acknowledge::Full | Acknowledge::UntilRise => quote!(Checked),
    };
    let i2c = is_i2c.then(|| i2c(context));
    quote! {
        impl #rt::TwoWireChip for Layout {
            type Acknowledge = #rt::__private::#acknowledge;
        }

        #i2c
    }
}

fn three_wire(Context { rt, chip_record, .. }: &Context<'_>) -> TokenStream {
    let (pieces, takes_bytes) = match chip_record.protocol.framing {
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
    let Context { rt, chip_record, .. } = context;
    let choices = chip_record.protocol.device_addresses;
    let (addresses, doc) = if choices.is_empty() {
        (
            (0..0x80).filter(|&address| chip_record.occupies(address)).collect(),
            "The 7-bit addresses that the chip's commands take on an I²C bus",
        )
    } else {
        (
            choices.to_vec(),
            "The 7-bit I²C addresses that the chip can be wired to, the default first",
        )
    };
    let listed: Vec<String> = addresses.iter().map(|address| format!("{address:#04X}")).collect();
    let (count, doc) = (addresses.len(), format!("{doc}: {}.", listed.join(", ")));
    let alias = (!choices.is_empty()).then(|| {
        quote! {
            /// One of [`I2C_ADDRESSES`] that is chosen at run time, for a driver's `at_address`.
            pub type I2cAddress = #rt::I2cAddress<Layout>;
        }
    });
    quote! {
        impl #rt::I2cChip for Layout {}

        #alias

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
