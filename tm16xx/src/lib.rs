//! A driver for the TM1616, TM1620, TT1620 and TM1624 LED chips and their many relatives, checked at
//! compile time, for any panel wiring.
//!
//! These chips light an LED between a *grid* pin and a *segment* pin. The chip's *mode* decides how
//! many of each there are. Name the chip and the mode, and [`tm16xx!`] generates a module with typed
//! commands and two drivers for them.
//!
//! | For this module | Write | And use the [`bus`] |
//! | --- | --- | --- |
//! | A TM1616, wired as its datasheet shows | `chip: TM1616` | `ThreeWire` |
//! | A TM1620 with six digits | `chip: TM1620, mode: Grid6Seg8` | `ThreeWire` |
//! | A TM1637 clock module | `chip: TM1637, panel: FourDigitClock` | `TwoWire` |
//! | A TM1638 "LED&KEY" | `chip: TM1638, panel: LedAndKey` | `ThreeWire` |
//! | Adafruit's HT16K33 with four digits | `chip: HT16K33, panel: AdafruitSevenSegment` | `I2c` |
//! | A PDC-6X1 LCD | `chip: HT1621, panel: Pdc6x1` | `ThreeWire` |
//!
//! # Typed commands
//!
//! The generated `cmd` module has a builder for each command of the datasheet. [`startup!`] checks a
//! list of them and makes its bytes at compile time, and the driver [`Unbuffered`] sends them.
//!
//! ```
//! use embedded_hal::digital::OutputPin;
//! use tm16xx::bus::{Spin, ThreeWire};
//!
//! tm16xx::tm16xx! { mod front { chip: TM1620, mode: Grid6Seg8 } }
//! use front::{Grid, Startup, cmd};
//!
//! const BOOT: Startup =
//!     tm16xx::startup!(Startup, [cmd::mode(), cmd::grids([0x40; 6]), cmd::control().on()]);
//!
//! /// Takes three pins from your HAL, on a CPU that runs at 16 MHz.
//! fn run(dio: impl OutputPin, clk: impl OutputPin, stb: impl OutputPin) -> Option<()> {
//!     let mut driver = front::Unbuffered::new(ThreeWire::new(dio, clk, stb, Spin::<16_000_000>));
//!     driver.init_with(BOOT).ok()?;
//!     driver.send(cmd::grid(Grid::G1, 0x79)).ok()
//! }
//! # fn main() {}
//! ```
//!
//! An address, a pin or a length that the mode does not have fails `cargo check`. So does a start-up
//! that would light RAM before it is written.
//!
//! ```compile_fail
//! # tm16xx::tm16xx! { mod front { chip: TM1620, mode: Grid6Seg8 } }
//! # fn main() {
//! // This mode has six grids.
//! let write = front::cmd::grids([1, 2, 3, 4, 5, 6, 7]);
//! # }
//! ```
//!
//! # Showing a value
//!
//! The other driver, [`Display`], draws values for you, sends only what has changed, and repairs the
//! chip after an error. Here it runs on the virtual chip, which tests can use in place of a HAL.
//!
//! ```
//! use tm16xx::{bus::ThreeWire, sim::VirtualChip};
//!
//! tm16xx::tm16xx! { mod front { chip: TM1620, mode: Grid6Seg8 } }
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let chip = VirtualChip::<front::Layout>::new();
//! let bus = ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
//!
//! let mut display = front::Display::new(bus);
//! display.init()?;
//! display.show((21.5, "°C"))?;
//! assert_eq!(chip.text(), " 21.5°C");
//! # Ok(())
//! # }
//! ```
//!
//! # Panels, frames and keys
//!
//! A *panel* says which LEDs form which digits and icons. It is a built-in name, or the path of your
//! own YAML file. A [`Frame`] is a copy of the chip's RAM: draw on it, and then flush it.
//!
//! ```
//! tm16xx::tm16xx! { mod board { chip: TM1638, panel: LedAndKey } }
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! # let chip = tm16xx::sim::VirtualChip::<board::Layout>::new();
//! # let bus = tm16xx::bus::ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
//! # let mut display = board::Display::new(bus);
//! # display.init()?;
//! let is_down = display.read_keys()?.contains(board::Key::S1);
//!
//! let frame = display.frame_mut();
//! frame.digits(..4).show("SEt");
//! frame.digits(4..).show(-42);
//! frame.set_icon(board::Icon::Led1, is_down);
//! display.flush()?;
//! assert!(chip.shows("SEt  -42"));
//! # Ok(())
//! # }
//! ```
//!
//! [`example`] shows everything that the macro generates for that module, and [`keys`] turns reads
//! into presses and releases. The manual, which lists every built-in chip and panel, is in the
//! repository's `docs` folder.
//!
//! # Features
//!
//! | Feature | Adds |
//! | --- | --- |
//! | `async` | Every item whose name starts with `Async`, on embedded-hal-async |
//! | `critical-section` | `bus::SyncShared` and `SoftUart::uninterrupted`, for interrupts and tasks |
//! | `defmt` | `defmt::Format` for public and generated types |
//! | `embedded-graphics` | `DrawTarget` for [`Canvas`] and [`Frame`] |
//! | `sim` | `sim`, a virtual chip for host tests; needs `std` |
//!
//! Nothing here has been tried on real hardware.

#![no_std]
// Every AVR build is on nightly, and its inline assembly is not stable yet.
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]
// Only a nightly rustdoc can mark items by their features, so their docs also say so in words.
#![cfg_attr(docsrs, feature(doc_cfg))]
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
#[cfg(feature = "sim")]
pub mod sim;
mod tables;

use tm16xx_records as records;

#[cfg(doc)]
crate::tm16xx! {
    /// What [`tm16xx!`] generates, shown for a TM1638 with the `LedAndKey` panel. This module
    /// exists only in the documentation.
    pub mod example { chip: TM1638, panel: LedAndKey }
}

pub use draw::{
    Align, Blink, Content, Digits, Field, Fixed, Glyph, Hex, Hundredths, Integer, Minutes,
    MovingText, Number, Scroll, Seconds, Surface, Text, TimeOfDay, across,
};
pub use driver::brightness::Brightness;
pub use driver::command::{Command, Setting};
#[cfg(feature = "async")]
pub use driver::display::AsyncDisplay;
pub use driver::display::Display;
pub use driver::i2c_address::I2cAddress;
pub use driver::query::Query;
pub use driver::route::HasAddress;
pub use driver::script::{Script, Startup};
pub use driver::sendable::Sendable;
pub use driver::stray_bit::StrayBit;
#[cfg(feature = "async")]
pub use driver::unbuffered::AsyncUnbuffered;
pub use driver::unbuffered::Unbuffered;
pub use driver::write::{GridWrite, RamWrite, SliceWrite};
pub use error::{DrawError, Error, OutOfRange};
pub use frame::{Canvas, Frame, Pixels};
pub use layout::{
    HasDigits, HasKeys, HasStrobe, I2cChip, Layout, ThreeWireChip, TransportChip, TwoWireChip,
    UartChip,
};
pub use listen::listener::Listener;
pub use listen::rule::Rule;
