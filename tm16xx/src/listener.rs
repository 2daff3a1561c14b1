//! Following what another MCU sends to a chip.

use core::marker::PhantomData;

use crate::registers::{Expect, Registers};
use crate::{Brightness, Frame, Layout, Rule};

/// Keeps what a chip would show, from the transactions that someone else sends it. With an SPI
/// slave on an appliance's STB, CLK and DIO, firmware can read that appliance's display.
///
/// It can join at any time: it starts as a chip that is on, blank and at full brightness.
///
/// ```
/// tm16xx::tm16xx! { mod oven { chip: TM1616 } }
///
/// # fn main() -> Result<(), tm16xx::Rule> {
/// let mut listener = tm16xx::Listener::<oven::Layout>::new();
/// listener.feed(&[0xC0, 0x06, 0x00, 0x7F, 0x00, 0x3F])?;
/// listener.feed(&[0x8A])?;
/// assert_eq!(listener.frame().text(), "180 ");
/// assert_eq!(listener.brightness().level(), 2);
/// # Ok(())
/// # }
/// ```
#[derive(Clone, Debug)]
pub struct Listener<L> {
    registers: Registers,
    layout: PhantomData<L>,
}

impl<L: Layout> Listener<L> {
    /// One that has heard nothing yet.
    #[must_use]
    pub const fn new() -> Self {
        Self { registers: Registers::running(const { &L::CHIP }), layout: PhantomData }
    }

    /// Takes the bytes of one transaction, the command first, as the datasheet writes them. For a
    /// three-wire chip, set the SPI slave to take the low bit first. A key read is ignored, with or
    /// without its reply.
    ///
    /// # Errors
    ///
    /// The first rule that the transaction breaks. All that could be understood of it has been
    /// applied, so it is fine to carry on.
    pub fn feed(&mut self, transaction: &[u8]) -> Result<(), Rule> {
        let (mut expect, mut outcome) = (Expect::Command, Ok(()));
        for &byte in transaction {
            if expect != Expect::Reply {
                outcome =
                    outcome.and(self.registers.receive(const { &L::CHIP }, byte, &mut expect));
            }
        }
        outcome
    }

    /// What the chip's RAM holds, whether the display is on or not.
    #[must_use]
    pub fn frame(&self) -> Frame<L> {
        Frame::masked(self.registers.ram(const { &L::CHIP }))
    }

    /// The step that is nearest to the level last set.
    #[must_use]
    pub const fn brightness(&self) -> Brightness {
        self.registers.brightness
    }

    /// Whether the display is switched on.
    #[must_use]
    pub const fn is_on(&self) -> bool {
        self.registers.on
    }
}

impl<L: Layout> Default for Listener<L> {
    fn default() -> Self {
        Self::new()
    }
}

#[cfg(feature = "defmt")]
impl<L: Layout> defmt::Format for Listener<L> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Listener({}, {}, on: {=bool})",
            self.frame(),
            self.brightness(),
            self.is_on()
        );
    }
}
