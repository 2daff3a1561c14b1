//! Commands that a user sends by hand.

use crate::__private::Generated;
use crate::Layout;
use crate::records::Job;

/// The result of a builder in the generated `cmd` module, which either driver can `send`. Only this
/// crate and its macro implement it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a command for this display",
    label = "not made for `{L}`",
    note = "use a builder from the `cmd` module beside `{L}`; an address needs `.burst(..)` or `.fixed(..)`",
    note = "a command that has a reply is given to `read`"
)]
pub trait Command<L: Layout>: Generated {
    #[doc(hidden)]
    fn action(&self) -> Action<'_>;
}

/// A command that the driver keeps, and sends again after an error or in a refresh. `cmd::Control`
/// is one on every chip, and a chip file marks others with `keep: true`.
///
/// [`Display::modify`](crate::Display::modify) and
/// [`Display::with_setting`](crate::Display::with_setting) take one. Only this crate's macro
/// implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a setting that this display keeps",
    label = "not a kept command of `{L}`",
    note = "send a one-off command with `send`; if the chip latches it, give it `keep: true` in the chip file"
)]
pub trait Setting<L: Layout>: Command<L> + Copy {
    #[doc(hidden)]
    const SLOT: u8;
    /// The command with every field at its default.
    #[doc(hidden)]
    const DEFAULT: Self;
    #[doc(hidden)]
    fn from_stored(byte: u8) -> Self;
    #[doc(hidden)]
    fn to_stored(self) -> u8;
}

/// A command's bytes, and what they do to the chip.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub enum Action<'a> {
    /// Any command but a write. `byte` follows `opcode`, or is the whole command if there is none.
    Command { job: Job, opcode: Option<u8>, byte: &'a u8 },
    /// Bytes for successive addresses of RAM.
    Write { data_command: Option<u8>, address: u8, bytes: &'a [u8] },
    /// Values of `width` bytes each, for the grids from the index `first`, where those do not lie
    /// end to end in RAM.
    ScatteredGrids { data_command: Option<u8>, first: u8, width: u8, bytes: &'a [u8] },
}

impl<'a> Action<'a> {
    /// A write of all of RAM.
    pub(super) const fn write_all<L: Layout>(ram: &'a [u8]) -> Self {
        let data_command = const { L::CHIP.protocol.auto_increment };
        Self::Write { data_command, address: 0, bytes: ram }
    }
}
