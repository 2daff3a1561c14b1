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
//!
//! # Imitating a real board
//!
//! | Call on a [`VirtualChip`] | Imitates |
//! | --- | --- |
//! | `dio().with_rise_time_ns(1200)` | An open-drain line with 10 kΩ and 100 pF |
//! | `hal_delay(DelayKind::AvrHal)` | avr-hal's delay, which returns early. `DelayKind` has other HALs too |
//! | `set_replies_at_rise(true)` | A TM1637 that changes each bit of a key reply when CLK rises |
//! | `uart(baud).with_early_flush()` | A UART whose `flush` returns before its FIFO is empty |
//! | `spi(hertz).with_empty_flush()` | An SPI peripheral whose FIFO keeps sending after a future is dropped |
//! | `spi(hertz).with_runaway_dma()` | An SPI peripheral whose DMA sends garbage after a future is dropped |
//! | `spi(hertz).with_late_polarity()` | An SPI peripheral whose SCK is low until its first transfer |
//! | `i2c(hertz).joining_writes_after_drop()` | An I²C peripheral that loses two writes after a future is dropped |
//! | `i2c(hertz).without_stop_on_drop()` | An I²C peripheral that sends no stop when a future is dropped |
//! | `i2c(hertz).ignoring_acknowledge()` | An I²C peripheral that carries on without an acknowledge |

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
