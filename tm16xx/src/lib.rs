//! Drivers for TM16xx LED and LCD chips, checked at compile time, for any panel wiring.
//!
//! [`tm16xx!`] turns the description of a chip and a panel into a module with a [`Display`], a
//! [`Frame`] and typed commands. [`example`] is one such module, to browse.
//!
#![doc = concat!("The [manual](<file://", env!("CARGO_MANIFEST_DIR"), "/../README.md>) is the README")]
//! and the `docs` folder of the repository. Start with its `getting-started.md`.
//!
//! ```
//! tm16xx::tm16xx! {
//!     pub mod front { chip: TM1620, mode: Grid6Seg8 }
//! }
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! // In firmware, the pins come from your HAL, and the delay is `Spin::<CPU_HZ>`.
//! let chip = tm16xx::sim::VirtualChip::<front::Layout>::new();
//! let bus = tm16xx::bus::ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
//!
//! let mut display = front::Display::new(bus);
//! display.init()?;
//! display.show("21.5°C")?;
//! assert_eq!(chip.text(), "21.5°C ");
//! # Ok(())
//! # }
//! ```
//!
//! | Feature | Adds |
//! | --- | --- |
//! | `async` | `AsyncDisplay`, on embedded-hal-async |
//! | `critical-section` | `bus::SyncShared` and `SoftUart::uninterrupted`, for interrupts and tasks |
//! | `defmt` | `defmt::Format` for public and generated types |
//! | `embedded-graphics` | `DrawTarget` for [`Canvas`] and [`Frame`] |
//! | `sim` | `sim`, a virtual chip for host tests; needs `std` |
//!
//! Nothing here has been tried on real hardware.

#![no_std]
// Every AVR build is on nightly, and its inline assembly is not stable yet.
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]
#![deny(clippy::panic, clippy::unwrap_used, clippy::expect_used)]

#[cfg(feature = "sim")]
extern crate std;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod asm;
pub mod bus;
mod draw;
mod driver;
mod error;
mod frame;
pub mod keys;
mod layout;
mod listen;
mod macros;
mod records;
#[cfg(feature = "sim")]
pub mod sim;

#[cfg(doc)]
crate::tm16xx! {
    /// What [`tm16xx!`] generates, shown for a TM1638 with the `LedAndKey` panel. This module
    /// exists only in the documentation.
    pub mod example { chip: TM1638, panel: LedAndKey }
}

pub use draw::{
    Align, Blink, Content, Digits, Field, Fixed, Glyph, Hex, Hundredths, Integer, Minutes,
    MovingText, Number, Scroll, Seconds, Surface, Text, TimeOfDay,
};
pub use driver::brightness::Brightness;
pub use driver::command::{Command, Setting};
#[cfg(feature = "async")]
pub use driver::display::AsyncDisplay;
pub use driver::display::Display;
pub use driver::route::HasAddress;
pub use driver::stray_bit::StrayBit;
pub use driver::write::{GridWrite, RamWrite, SliceWrite};
pub use error::{DrawError, Error, OutOfRange};
pub use frame::{Canvas, Frame, Pixels};
pub use layout::{
    HasDigits, HasKeys, HasStrobe, I2cChip, Layout, ThreeWireChip, TwoWireChip, UartChip,
};
pub use listen::listener::Listener;
pub use listen::rule::Rule;
