//! From a capture's channels to the transactions on the chip's bus.

mod detect;
mod follower;
mod glitch;
mod leftovers;
mod modes;
mod naming;
mod probes;
mod recording;
mod trial;

pub use self::follower::{Event, loses_bits};
pub use self::leftovers::Leftovers;
pub use self::modes::ModeWatch;
pub use self::naming::{Meaning, meaning};
pub use self::recording::{CaptureArgs, Recording};
