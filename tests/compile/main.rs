//! What the compiler and cargo make of the macro.

mod mistakes;
mod own_chip;
mod user_crate;
mod wrapped;
