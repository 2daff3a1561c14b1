//! A bus that would break a chip's `max_clock_half` does not build. These are doc tests because the
//! error comes at code generation, which the `compile` tests do not reach.
//!
//! SPI can write to this chip, but its wait before a key reply is too long:
//!
//! ```
//! # use tm16xx_tests::rig::*;
//! tm16xx::tm16xx! { mod it { chip: "chips/restless-spi.yaml" } }
//! # fn main() {
//! let (chip, mut display) = on::<it::Layout, _>(spi_bus);
//! display.init().unwrap();
//! assert_eq!(chip.violations(), []);
//! # }
//! ```
//!
//! ```compile_fail,E0080
//! # use tm16xx_tests::rig::*;
//! tm16xx::tm16xx! { mod it { chip: "chips/restless-spi.yaml" } }
//! # fn main() {
//! let (chip, mut display) = on::<it::Layout, _>(spi_bus);
//! display.read_keys().unwrap();
//! # }
//! ```
//!
//! A two-wire clock is low for two half periods, so 60 µs fits into 125 µs and 70 µs does not:
//!
//! ```
//! # use tm16xx_tests::rig::*;
//! tm16xx::tm16xx! { mod it { chip: "chips/restless-two-wire.yaml" } }
//! # fn main() {
//! let (chip, mut display) = on::<it::Layout, _>(|chip| two_pins(chip).with_half_period::<60_000>());
//! display.read_keys().unwrap();
//! assert_eq!(chip.violations(), []);
//! # }
//! ```
//!
//! ```compile_fail,E0080
//! # use tm16xx_tests::rig::*;
//! tm16xx::tm16xx! { mod it { chip: "chips/restless-two-wire.yaml" } }
//! # fn main() {
//! let (chip, mut display) = on::<it::Layout, _>(|chip| two_pins(chip).with_half_period::<70_000>());
//! display.init().unwrap();
//! # }
//! ```
