//! What the compiler and cargo make of the macro.

mod formats;
mod mistakes;
mod user_crate;
