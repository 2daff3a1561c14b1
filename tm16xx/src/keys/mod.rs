//! Keys, for the chips that scan them.
//!
//! `Display::read_keys` returns the [`Keys`] that are down. Give each result to a [`Debouncer`] to
//! get an [`Event`] for every press and release.
//!
//! ```
//! use tm16xx::keys::{Debouncer, Event};
//!
//! tm16xx::tm16xx! { mod board { chip: TM1638, panel: LedAndKey } }
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! # let chip = tm16xx::sim::VirtualChip::<board::Layout>::new();
//! # let bus = tm16xx::bus::ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
//! # let mut display = board::Display::new(bus);
//! # display.init()?;
//! # chip.press(board::Key::S1);
//! // Polled every 10 ms: a key changes after two equal reads, and a long press takes one second.
//! let mut debouncer = Debouncer::new(2, 100);
//! # for _ in 0..2 {
//! for event in debouncer.update(display.read_keys()?) {
//!     if event == Event::Pressed(board::Key::S1) {
//!         display.frame_mut().toggle_icon(board::Icon::Led1);
//!     }
//! }
//! # }
//! # assert!(display.frame().icon(board::Icon::Led1));
//! # Ok(())
//! # }
//! ```

// `set` decodes a chip's reply into `Keys`. `debounce` turns a series of those into events, and
// `clicks` adds clicks to the events. All three work on the integer that `mask` defines.

mod clicks;
pub(crate) mod debounce;
pub(crate) mod mask;
mod set;

pub use clicks::ClickDebouncer;
pub use debounce::{Debouncer, Event, Events};
pub use set::{Iter, Keys};
