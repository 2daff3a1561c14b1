//! The driver. A `Display` holds the frame that the chip should show. Its `Link` holds the `Stored`
//! settings and what the chip was last sent, and turns each difference into transactions on a bus.
//! The `Route` puts a device address before each one, if the chip has such an address.
//!
//! A typed command from a generated `cmd` module reaches the `Display` as an `Action`. `write` has
//! the commands that carry RAM, and `stray_bit` checks them.

pub mod brightness;
pub mod command;
pub mod display;
mod image;
mod link;
pub mod route;
mod state;
mod stored;
pub mod stray_bit;
pub mod write;
