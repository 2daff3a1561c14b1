//! A virtual chip for host tests. It needs the feature `sim`, and `std`.
//!
//! It hands out pins and a delay that run on virtual time, decodes their edges as the datasheet
//! says the chip would, and records every broken rule. Pins switch in no time, which is the
//! hardest case for timing. For a real board's faults, see [`Pin::with_rise_time_ns`] and
//! [`VirtualChip::hal_delay`].
//!
//! ```
//! use tm16xx::{bus::TwoWire, sim::VirtualChip};
//!
//! tm16xx::tm16xx! { mod clock { chip: TM1637, panel: FourDigitClock } }
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let chip = VirtualChip::<clock::Layout>::new();
//! let mut display = clock::Display::new(TwoWire::new(chip.dio(), chip.clk(), chip.delay()));
//! display.init()?;
//! display.show("12:34")?;
//!
//! assert_eq!(chip.text(), "12:34");
//! assert_eq!(chip.violations(), []);
//! # Ok(())
//! # }
//! ```

mod bench;
mod chip;
mod clocked;
mod decoder;
mod delay;
#[doc(hidden)]
pub mod engine;
mod i2c;
mod pause;
mod pins;
mod receiver;
mod serial;
mod spi;
mod svg;
mod terminal;
mod uart;
mod vcd;
mod view;
mod violation;

pub use chip::VirtualChip;
pub use delay::{Delay, DelayKind, HalDelay};
pub use i2c::{I2c, I2cFault};
pub use pins::{Fault, Pin};
pub use spi::Spi;
pub use uart::Uart;
pub use violation::Violation;

pub use crate::Rule;
