//! Text and numbers on digits.
//!
//! A value goes from the top of this table to the bottom:
//!
//! | Module | Job |
//! | --- | --- |
//! | `digits`, `shortcuts` | The methods that choose a range of digits and the options for it |
//! | `content` | The kinds of value that `show` takes. A new kind starts here |
//! | `number`, `font` | Turn a number or a text into *cells*, which are indices in the font |
//! | `show` | Finds the best place for the cells, on a panel that may lack LEDs |
//! | `print` | Checks that the cells fit exactly, or returns an error |
//! | `surface` | Looks up each cell's segments, and sets their bits in the frame |
//!
//! `animation` scrolls and blinks, and `read` goes the other way, from lit LEDs to text and numbers.

mod animation;
mod content;
mod digits;
pub(crate) mod font;
mod number;
pub(crate) mod print;
mod read;
mod shortcuts;
mod show;
mod surface;

pub use animation::blink::Blink;
pub use animation::moving_text::MovingText;
pub use animation::scroll::Scroll;
pub use content::fixed::Fixed;
pub use content::integer::{Hex, Integer};
pub use content::time::{Hundredths, Minutes, Seconds, TimeOfDay};
pub use content::{Content, Number};
pub use digits::{Align, Digits, Field};
pub use font::glyph::Glyph;
pub use read::text::Text;
pub use surface::Surface;
pub use surface::chain::across;
#[cfg(feature = "sim")]
pub use surface::recorded::show_text;

/// Stands in for `<[u8]>::contains`, which is not `const` and would link `memchr` into firmware.
pub(crate) const fn contains(mut bytes: &[u8], wanted: u8) -> bool {
    while let [byte, rest @ ..] = bytes {
        if *byte == wanted {
            return true;
        }
        bytes = rest;
    }
    false
}
