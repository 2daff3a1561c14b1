//! Turns a file's levels or sniffed bytes into transactions, and names what each one does.
//!
//! A `Recording` is a file together with a way to read it: the channel of each line (`probes`), or
//! the way that a sniffer wrote the bytes (`spelling`). Playing it sends the levels through the
//! `glitch` filter to the virtual chip (`follower`), which reports an `Event` for each transaction
//! and each broken rule. `Meaning` names a transaction in the words of the chip file. Every pass
//! also keeps `Examples` of the traffic, so that other chips can be tried without another pass.

mod args;
mod candidate;
mod event;
mod examples;
mod follower;
mod glitch;
mod leftovers;
mod meaning;
mod modes;
mod probes;
mod ram;
mod recording;
mod spelling;
mod stray_bits;
mod updates;

pub use self::args::{CaptureArgs, list};
pub use self::candidate::{Candidate, builtins};
pub use self::event::{Event, Heard, Origin};
pub use self::examples::{Count, Examples};
pub use self::follower::Follower;
pub use self::leftovers::{Leftovers, Strays};
pub use self::meaning::{Action, Meaning};
pub use self::modes::ModeWatch;
pub use self::probes::{Levels, Line, Probes, levels, lines};
pub use self::ram::{is_fill, is_lit, is_numeral, lit_leds};
pub use self::recording::{Recording, Sampling, Tap};
pub use self::spelling::{Spelling, Words};
pub use self::stray_bits::StrayBits;
pub use self::updates::{SETTLE_NS, Updates};
