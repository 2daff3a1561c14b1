//! A virtual chip for host tests. It needs the feature `sim`, and `std`.
//!
//! It hands out pins and a delay that run on virtual time, decodes their edges as the datasheet
//! says the chip would, and records every broken rule. Pins switch in no time, which is the
//! hardest case for timing.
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
//! display.frame_mut().print_time(12, 34)?;
//! display.flush()?;
//!
//! assert_eq!(chip.text(), "12:34");
//! assert_eq!(chip.violations(), []);
//! # Ok(())
//! # }
//! ```

mod bench;
mod chip;
mod decoder;
mod pins;
mod registers;
mod spi;
mod svg;
mod terminal;
mod vcd;
mod view;
mod violation;

pub use chip::VirtualChip;
pub use pins::{Delay, Fault, Pin};
pub use spi::Spi;
pub use violation::{Rule, Violation};
