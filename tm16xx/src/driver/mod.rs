//! The driver. A `Display` holds the frame and the settings that the chip should have. Its `Link`
//! knows what the chip was last sent, and turns each difference into transactions on a bus. A typed
//! command from a generated `cmd` module reaches the `Display` as an `Action`.

pub mod brightness;
pub mod command;
pub mod display;
mod link;
pub mod stray_bit;
pub mod write;
