//! `Grid` and `Seg`.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use tm16xx_chips::{Kind, Pin, Signal};

use super::{Context, ident};

pub fn items(context: &Context<'_>) -> TokenStream {
    [("Grid", Kind::Grid), ("Seg", Kind::Seg)]
        .into_iter()
        .flat_map(|(name, kind)| {
            [pin_enum, other_jobs, missing_pins].map(|items| items(context, &ident(name), kind))
        })
        .collect()
}

fn variant(signal: Signal) -> Ident {
    let letter = if signal.kind == Kind::Grid { 'G' } else { 'S' };
    ident(&format!("{letter}{}", signal.number))
}

fn variants(context: &Context<'_>, kind: Kind) -> Vec<Ident> {
    context.mode.pins(kind).iter().map(|&number| variant(kind.numbered(number))).collect()
}

fn pin_enum(context: &Context<'_>, name: &Ident, kind: Kind) -> TokenStream {
    let Context { rt, chip, mode, .. } = context;
    let numbers = mode.pins(kind);
    let variants = variants(context, kind);
    let docs = numbers.iter().map(|&number| {
        let signal = kind.numbered(number);
        match chip.pin_of(signal).and_then(|pin| pin.number) {
            Some(pin) => format!("{}, on pin {pin}.", chip.name_of(signal)),
            None => format!("{}.", chip.name_of(signal)),
        }
    });
    let doc = format!("The {kind} pins of this mode: {}.", chip.pin_ranges(kind, numbers));
    let item = context.listed_enum(
        &quote!(#[doc = #doc] #[derive(PartialOrd, Ord)]),
        name,
        &variants.iter().cloned().zip(docs).collect::<Vec<_>>(),
    );
    quote! {
        #item

        impl #name {
            /// The number in the pin's name.
            #[must_use]
            pub const fn number(self) -> u8 {
                match self { #(Self::#variants => #numbers,)* }
            }
        }

        /// From the number in the pin's name.
        impl ::core::convert::TryFrom<u8> for #name {
            type Error = #rt::OutOfRange;

            fn try_from(number: u8) -> ::core::result::Result<Self, #rt::OutOfRange> {
                match number {
                    #(#numbers => ::core::result::Result::Ok(Self::#variants),)*
                    _ => ::core::result::Result::Err(#rt::__private::out_of_range(number)),
                }
            }
        }
    }
}

/// The pins that the chip has and the mode lacks.
fn other_jobs(context: &Context<'_>, name: &Ident, kind: Kind) -> TokenStream {
    let Context { chip, mode, .. } = context;
    let outputs = chip.pins.iter().flat_map(Pin::outputs);
    let label = context.pins_of_mode(kind);
    let refuse = |signal: Signal| {
        let (pin, job) = (chip.name_of(signal), chip.other_job(signal, mode));
        let message = format!("{} has no {pin}: {job}", context.subject());
        refused(name, &[signal], &message, &label)
    };
    outputs.filter(|signal| signal.kind == kind && !mode.has(*signal)).map(refuse).collect()
}

/// The pins that the chip lacks, as far as a user is likely to try them.
fn missing_pins(context: &Context<'_>, name: &Ident, kind: Kind) -> TokenStream {
    const MAX_PIN_ON_RELATED_CHIPS: u8 = 16;
    let chip = context.chip;
    let has = |&number: &u8| chip.pin_of(kind.numbered(number)).is_some();
    let present: Vec<u8> = (0..=u8::MAX).filter(has).collect();
    let next = present.last().map_or(0, |last| last.saturating_add(1));
    let numbers = (0..=next.max(MAX_PIN_ON_RELATED_CHIPS)).filter(|number| !has(number));
    let missing: Vec<Signal> = numbers.map(|number| kind.numbered(number)).collect();
    let message = format!(
        "{} has no {kind}{{NUMBER}}: it has {}",
        chip.name,
        chip.pin_ranges(kind, &present)
    );
    let label = context.pins_of_mode(kind);
    refused(name, &missing, &message, &label)
}

/// For each of `signals`, a constant whose bound never holds. Naming it then fails with our
/// message, where a missing variant would only make the compiler suggest another pin.
fn refused(name: &Ident, signals: &[Signal], message: &str, label: &str) -> TokenStream {
    let constants = signals.iter().map(|&signal| {
        let (constant, number) = (variant(signal), signal.number);
        // The binder defers the check from here to the use.
        quote! {
            impl #name where for<'a> #name: HasPin<#number> {
                #[doc(hidden)]
                pub const #constant: Self = Self::ALL[0];
            }
        }
    });
    quote! {
        const _: () = {
            #[diagnostic::on_unimplemented(message = #message, label = #label)]
            pub trait HasPin<const NUMBER: u8> {}
            #(#constants)*
        };
    }
}

/// The members of `impl Layout` that place a pin's LEDs in RAM.
pub fn layout_members(context: &Context<'_>) -> TokenStream {
    let [grid_bits, seg_bits] = [context.panel_record.grids, context.panel_record.segments]
        .map(|pins| pins.iter().map(|(_, offset)| offset));
    let (grids, segs) = (variants(context, Kind::Grid), variants(context, Kind::Seg));
    quote! {
        type Grid = Grid;
        type Seg = Seg;

        #[inline]
        fn led(grid: Grid, seg: Seg) -> u8 {
            u8::wrapping_add(
                match grid { #(Grid::#grids => #grid_bits,)* },
                match seg { #(Seg::#segs => #seg_bits,)* },
            )
        }
    }
}
