//! Commands that were turned into bytes at compile time.
//!
//! `script!` and `startup!` give each command to an `Assembler`, in a constant. For a start-up, the
//! assembler also passes each one to the check in `power_on`. `init` is the script of `Unbuffered::init`.

pub mod assembler;
pub mod init;
mod power_on;

use core::iter;
use core::marker::PhantomData;

use crate::Layout;

/// A sequence of commands as constant bytes, made by [`script!`](crate::script) and sent by
/// [`Unbuffered::send`](crate::Unbuffered::send). Use it through the alias in your generated module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use = "a script does nothing until it is sent"]
pub struct Script<L> {
    /// Each transaction in turn, after a byte that gives its length.
    bytes: &'static [u8],
    layout: PhantomData<fn() -> L>,
}

/// A [`Script`] that is safe to send at power-on, as [`startup!`](crate::startup) has checked. Give it to
/// [`Unbuffered::init_with`](crate::Unbuffered::init_with).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use = "a start-up does nothing until it is sent"]
pub struct Startup<L>(pub(super) Script<L>);

impl<L: Layout> Script<L> {
    pub(super) const fn from_bytes(bytes: &'static [u8]) -> Self {
        Self { bytes, layout: PhantomData }
    }

    /// The bytes of each transaction, as the datasheet has them. On I²C they come without the chip's
    /// device address, if it has one.
    ///
    /// An LCD chip's transactions are not whole bytes. There each item is a command's code, or an
    /// address and then RAM, without the bits that frame them.
    pub fn transactions(&self) -> impl Iterator<Item = &'static [u8]> + Clone + use<L> {
        let mut rest = *self;
        iter::from_fn(move || rest.take_first())
    }

    /// Splits off the first transaction.
    pub(super) fn take_first(&mut self) -> Option<&'static [u8]> {
        let (&length, rest) = self.bytes.split_first()?;
        let (transaction, later) = rest.split_at_checked(length.into())?;
        self.bytes = later;
        Some(transaction)
    }
}

impl<L: Layout> Startup<L> {
    /// The bytes of each transaction, as [`Script::transactions`] gives them. The chip's power-on
    /// wait is yours to add: it is the generated `timing::POWER_ON_NS`.
    pub fn transactions(&self) -> impl Iterator<Item = &'static [u8]> + Clone + use<L> {
        self.0.transactions()
    }
}

impl<L> From<Startup<L>> for Script<L> {
    fn from(Startup(script): Startup<L>) -> Self {
        script
    }
}

#[cfg(feature = "defmt")]
impl<L> defmt::Format for Script<L> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Script({=[u8]:02x})", self.bytes);
    }
}

#[cfg(feature = "defmt")]
impl<L> defmt::Format for Startup<L> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Startup({=[u8]:02x})", self.0.bytes);
    }
}

/// Lets a macro find the layout behind the alias that it is given.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a type of script",
    label = "expected the `Script` or the `Startup` of a generated module"
)]
pub trait ScriptType {
    /// The layout whose commands the script holds.
    type Layout: Layout;
}

impl<L: Layout> ScriptType for Script<L> {
    type Layout = L;
}

impl<L: Layout> ScriptType for Startup<L> {
    type Layout = L;
}

/// For `script!`, whose assembler made `bytes`.
pub const fn script<L: Layout>(bytes: &'static [u8]) -> Script<L> {
    Script::from_bytes(bytes)
}

/// For `startup!`, whose assembler made and checked `bytes`.
pub const fn startup<L: Layout>(bytes: &'static [u8]) -> Startup<L> {
    Startup(Script::from_bytes(bytes))
}
