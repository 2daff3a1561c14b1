//! Text and numbers on digits.
//!
//! Content first becomes a row of cells, which is where most errors show. A field then finds the
//! row its place, checks its glyphs against the wiring, and only then stores them on its surface.
//! So a frame is never left half drawn.

mod arrange;
mod blink;
mod composite;
mod content;
mod field;
mod float;
pub(crate) mod font;
mod glyph;
mod integer;
mod line;
pub(crate) mod literal;
mod number;
mod numerals;
mod read;
mod scroll;
mod shapes;
mod shortcuts;
mod surface;
mod text;
mod time;
mod token;

pub use blink::Blink;
pub use content::Content;
pub use field::{Align, Digits, Field};
pub use glyph::Glyph;
pub use integer::Integer;
pub(crate) use line::contains;
pub use read::Text;
pub use scroll::Scroll;
pub use surface::Surface;
pub use time::{Seconds, TimeOfDay};
