//! `cmd::grids` and `cmd::grid`.

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::Kind;

use super::docs::example;
use super::{Context, ident};

/// The type of a grid's value.
struct Value {
    name: TokenStream,
    /// Its size in bytes.
    width: usize,
    /// What follows a value to make an array of its bytes.
    to_bytes: TokenStream,
}

impl Value {
    /// The smallest integer that holds `bytes`, or else an array.
    fn holding(bytes: usize) -> Self {
        let width = bytes.next_power_of_two();
        if width > size_of::<u128>() {
            return Self { name: quote!([u8; #bytes]), width: bytes, to_bytes: quote!() };
        }
        let name = ident(&format!("u{}", 8 * width));
        Self { name: quote!(#name), width, to_bytes: quote!(.to_le_bytes()) }
    }
}

/// A command of the chip file keeps its name, and the function of that name is left out.
pub fn items(context: &Context<'_>) -> TokenStream {
    let value = Value::holding(context.grid_record.bytes.len());
    let is_free = |name: &str| context.chip.commands.iter().all(|it| it.name.snake() != name);
    let grids = is_free("grids").then(|| grids(context, &value));
    let grid = is_free("grid").then(|| grid(context, &value));
    quote!(#grids #grid)
}

fn grids(context: &Context<'_>, Value { name, width, to_bytes }: &Value) -> TokenStream {
    let rt = context.rt;
    let values = ["0x01", "0x02"][..context.mode.grids.len().min(2)].join(", ");
    let doc = format!(
        "Writes a value to each grid, from the first. {}{}",
        bits_of_a_value(context),
        example(&format!("display.send(cmd::grids([{values}]))?;"))
    );
    quote! {
        #[doc = #doc]
        pub const fn grids<const COUNT: usize>(values: [#name; COUNT]) -> #rt::GridWrite<super::Layout, COUNT, #width>
        where
            super::Layout: bounds::HasGrids<COUNT>,
        {
            let (mut bytes, mut index) = ([[0; #width]; COUNT], 0);
            while index < COUNT {
                bytes[index] = values[index] #to_bytes;
                index += 1;
            }
            #rt::__private::grid_write(0, bytes)
        }
    }
}

fn grid(context: &Context<'_>, Value { name, width, to_bytes }: &Value) -> TokenStream {
    let rt = context.rt;
    let first = context.mode.grids.first().unwrap_or(&1);
    let doc = format!(
        "Writes a value to one grid. {}{}",
        bits_of_a_value(context),
        example(&format!("display.send(cmd::grid(Grid::G{first}, 0x01))?;"))
    );
    quote! {
        #[doc = #doc]
        pub const fn grid(grid: super::Grid, value: #name) -> #rt::GridWrite<super::Layout, 1, #width> {
            #rt::__private::grid_write(grid as u8, [value #to_bytes])
        }
    }
}

fn bits_of_a_value(Context { chip, mode, grid_record, .. }: &Context<'_>) -> String {
    let place = |&number: &u8| {
        let seg = Kind::Seg.numbered(number);
        let offset = chip.ram.offset_of(seg);
        let byte = grid_record.bytes.iter().position(|byte| byte.offset == offset / 8)?;
        Some(format!("{} is bit {}", chip.name_of(seg), 8 * byte + usize::from(offset % 8)))
    };
    let places: Vec<String> = mode.segments.iter().filter_map(place).collect();
    format!("A value is the grid's bytes of RAM, the low byte first.\n\n{}.", places.join(", "))
}

/// The bound on the number of values, for the `bounds` module.
pub fn bound(context: &Context<'_>) -> TokenStream {
    let message = format!("{} does not have {{COUNT}} grids", context.subject());
    let label = context.pins_of_mode(Kind::Grid);
    let counts = 0..=context.mode.grids.len();
    quote! {
        /// Holds for `Layout` if the mode has at least `COUNT` grids.
        #[diagnostic::on_unimplemented(
            message = #message,
            label = #label,
            note = "give one value for each grid, and not one for each byte",
            note = "if the count is generic, add `where Layout: cmd::bounds::HasGrids<{COUNT}>`"
        )]
        pub trait HasGrids<const COUNT: usize> {}
        #(#[diagnostic::do_not_recommend] impl HasGrids<#counts> for super::super::Layout {})*
    }
}
