//! `Grid` and `Seg`.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use tm16xx_chips::{Kind, Signal};

use super::{Context, ident};

pub fn items(context: &Context<'_>) -> TokenStream {
    [("Grid", Kind::Grid), ("Seg", Kind::Seg)]
        .into_iter()
        .flat_map(|(name, kind)| {
            [pin_enum(context, &ident(name), kind), unavailable(context, &ident(name), kind)]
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

/// For each pin that the chip has and the mode lacks, a constant whose bound never holds. Naming
/// it then fails with our message, where a missing variant would give only the compiler's.
fn unavailable(context: &Context<'_>, name: &Ident, kind: Kind) -> TokenStream {
    let Context { chip, mode, .. } = context;
    let mut output = TokenStream::new();
    for pin in &chip.pins {
        for signal in pin.outputs().filter(|signal| signal.kind == kind && !mode.has(*signal)) {
            let job = pin
                .outputs()
                .find(|other| mode.has(*other))
                .map_or("unused".into(), |other| chip.name_of(other));
            let place = pin.number.map_or("its pin".to_owned(), |number| format!("pin {number}"));
            let message =
                format!("{} has no {}: {place} is {job}", context.subject(), chip.name_of(signal));
            let label = format!("this mode has {}", chip.pin_ranges(kind, mode.pins(kind)));
            let (constant, bound) =
                (variant(signal), ident(&format!("Has{name}{}", signal.number)));
            output.extend(quote! {
                const _: () = {
                    #[diagnostic::on_unimplemented(message = #message, label = #label)]
                    pub trait #bound {}

                    // The binder defers the check from here to the use.
                    impl #name where for<'a> #name: #bound {
                        #[doc(hidden)]
                        pub const #constant: Self = Self::ALL[0];
                    }
                };
            });
        }
    }
    output
}

/// The members of `impl Layout` that place a pin's LEDs in RAM.
pub fn layout_members(context: &Context<'_>) -> TokenStream {
    let [grid_bits, seg_bits] = [Kind::Grid, Kind::Seg].map(|kind| {
        context
            .mode
            .pins(kind)
            .iter()
            .map(move |&number| context.chip.ram.offset_of(kind.numbered(number)))
    });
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
