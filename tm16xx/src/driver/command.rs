//! Commands that a user sends by hand.

use crate::__private::Generated;
use crate::Layout;

/// Something that [`Display::send`](crate::Display::send) takes: the result of a builder in the
/// generated `cmd` module. Only this crate and its macro implement it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a command for this display",
    label = "not made for `{L}`",
    note = "use a builder from the `cmd` module beside `{L}`; an address needs `.burst(..)` or `.fixed(..)`"
)]
pub trait Command<L: Layout>: Generated {
    #[doc(hidden)]
    fn action(&self) -> Action<'_>;
}

/// A command's bytes, and what they do to the chip.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub enum Action<'a> {
    Mode(u8),
    Data(u8),
    Control(u8),
    Extra {
        opcode: Option<u8>,
        byte: u8,
    },
    Write {
        data_command: Option<u8>,
        address: u8,
        bytes: &'a [u8],
    },
    /// Values of `width` bytes each, for the grids from the index `first`, where those do not lie
    /// end to end in RAM.
    ScatteredGrids {
        data_command: Option<u8>,
        first: u8,
        width: usize,
        bytes: &'a [u8],
    },
}
