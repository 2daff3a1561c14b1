//! What a test hands to the driver in place of a HAL: pins, delays, SPI, I²C and a UART.
//!
//! Each type implements an embedded-hal or embedded-io trait. It turns the driver's calls into
//! edges on the lines of the [`wire`](super::wire) module, and advances the virtual clock. None of
//! them decodes anything, so the chip checks a peripheral's edges exactly as it checks a pin's.

pub(super) mod delay;
pub(super) mod i2c;
pub(super) mod pause;
pub(super) mod pins;
pub(super) mod spi;
pub(super) mod transport;
pub(super) mod uart;
