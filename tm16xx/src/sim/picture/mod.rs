//! What a person looking at the virtual panel would see.
//!
//! `view` combines the chip's RAM with the panel's wiring to find which digits, icons and pixels
//! are lit. `terminal` draws that view in characters, and `svg` draws it as an image.

mod svg;
mod terminal;
pub(super) mod view;
