//! The `timing` module.

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::records::{Timing, Wires};

use super::{Context, ident};

/// Each figure's name, value in nanoseconds and meaning.
fn figures(timing: &Timing) -> [(&'static str, u32, &'static str); 17] {
    [
        ("clock_period", timing.clock_period, "From one CLK rise to the next."),
        (
            "read_clock_period",
            timing.read_clock_period,
            "From one CLK rise to the next, in a read.",
        ),
        ("clock_low", timing.clock_low, "How long CLK stays low."),
        ("clock_high", timing.clock_high, "How long CLK stays high."),
        (
            "max_clock_half",
            timing.max_clock_half,
            "The longest that CLK may stand still in a transaction.",
        ),
        ("data_setup", timing.data_setup, "From a data change to the CLK rise."),
        ("data_hold", timing.data_hold, "From the CLK rise to a data change."),
        ("strobe_to_clock", timing.strobe_to_clock, "From the STB fall to the first CLK fall."),
        ("clock_to_strobe", timing.clock_to_strobe, "From the last CLK rise to the STB rise."),
        ("strobe_high", timing.strobe_high, "How long STB stays high between transactions."),
        ("start_stop", timing.start_stop, "Before and after a two-wire start or stop condition."),
        ("bus_free", timing.bus_free, "From a two-wire stop to the next start."),
        ("read_wait", timing.read_wait, "From a read command's last CLK rise to the next fall."),
        ("output_delay", timing.output_delay, "From a CLK fall until the chip's output is valid."),
        ("power_on", timing.power_on, "From power-on to the first command."),
        ("frame_gap", timing.frame_gap, "How long a UART must be idle to end a transaction."),
        ("byte_gap", timing.byte_gap, "The longest that a UART may be idle inside a transaction."),
    ]
}

pub fn module(Context { chip_record, .. }: &Context<'_>) -> TokenStream {
    let timing = &chip_record.timing;
    let constants = figures(timing).map(|(name, ns, doc)| {
        let name = ident(&format!("{}_NS", name.to_uppercase()));
        quote!(#[doc = #doc] pub const #name: u32 = #ns;)
    });
    let rate = if matches!(chip_record.wires, Wires::Uart { .. }) {
        baud(timing)
    } else {
        max_clock(timing)
    };
    quote! {
        /// The chip's times, in nanoseconds. Each is a minimum unless it says otherwise, and is 0 if
        /// it does not apply to this chip.
        pub mod timing {
            #rate
            #(#constants)*
        }
    }
}

fn baud(Timing { baud, .. }: &Timing) -> TokenStream {
    quote! {
        /// The bits per second to set the UART to.
        pub const BAUD: u32 = #baud;
    }
}

fn max_clock(timing: &Timing) -> TokenStream {
    let max_clock = 1_000_000_000 / timing.square_wave_period();
    quote! {
        /// The fastest square-wave clock that meets all of the chip's times, for setting up SPI or I²C.
        pub const MAX_CLOCK_HZ: u32 = #max_clock;
    }
}
