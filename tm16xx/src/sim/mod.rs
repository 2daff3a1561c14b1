//! **Needs the feature `sim`**, and `std`. A virtual chip for host tests.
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

// A test holds a `VirtualChip` (`chip`), and gives the driver that chip's `peripherals`. They put
// edges on the `wire`, where the edges are checked and decoded into the chip's state. `picture`
// draws that state. `engine` offers the decoder and the pictures to the host tool, which gets its
// edges from a capture.

mod chip;
#[doc(hidden)]
pub mod engine;
#[cfg(feature = "async")]
mod instant_bus;
mod peripherals;
mod picture;
mod violation;
mod wire;

pub use chip::VirtualChip;
#[cfg(feature = "async")]
#[doc(hidden)]
pub use instant_bus::InstantBus;
pub use peripherals::delay::{Delay, DelayKind, HalDelay};
pub use peripherals::i2c::{I2c, I2cFault};
pub use peripherals::pins::{Fault, Pin};
pub use peripherals::spi::Spi;
pub use peripherals::transport::{TransportFault, VirtualTransport};
pub use peripherals::uart::Uart;
pub use violation::Violation;

pub use crate::Rule;
