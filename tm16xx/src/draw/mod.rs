//! Text and numbers on a frame.
//!
//! Everything is drawn in two steps. First the input becomes a row of cells, which is where most
//! errors show. Then `Field::place` checks the glyphs against the wiring and stores them, so a
//! frame is never left half drawn.

mod blink;
mod field;
pub(crate) mod font;
mod glyph;
mod integer;
mod number;
mod scroll;
mod shortcuts;
mod text;
pub(crate) mod wiring;

pub use blink::Blink;
pub use field::{Align, Field};
pub use glyph::Glyph;
pub use integer::Integer;
pub use scroll::Scroll;
