//! Commands that a user sends by hand.

use core::marker::PhantomData;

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
    Extra { opcode: Option<u8>, byte: u8 },
    Write { data_command: Option<u8>, address: u8, bytes: &'a [u8] },
}

/// `N` bytes for display RAM, with their address and way of addressing. Made by `burst` or
/// `fixed` on an address from the generated `cmd` module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "a command does nothing until it is sent"]
pub struct RamWrite<L, const N: usize> {
    data_command: Option<u8>,
    address: u8,
    bytes: [u8; N],
    layout: PhantomData<L>,
}

impl<L, const N: usize> RamWrite<L, N> {
    pub(crate) const fn new(data_command: Option<u8>, address: u8, bytes: [u8; N]) -> Self {
        Self { data_command, address, bytes, layout: PhantomData }
    }
}

impl<L, const N: usize> Generated for RamWrite<L, N> {}

#[diagnostic::do_not_recommend]
impl<L: Layout, const N: usize> Command<L> for RamWrite<L, N> {
    fn action(&self) -> Action<'_> {
        Action::Write { data_command: self.data_command, address: self.address, bytes: &self.bytes }
    }
}
