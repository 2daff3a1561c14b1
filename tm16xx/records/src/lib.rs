//! A chip, its mode and its panel as plain data. Depend on `tm16xx`: nothing here is public API.
//!
//! The reader lowers a board to these records, and the macro prints them as constants, so firmware
//! holds no copy of them. The virtual chip and the host tool read the same records at run time.
//!
//! A new field goes in its record here, and gets its value in the reader's `lower`. A few records,
//! such as `Timing`, are part of the reader's model, and are filled in where the file is read.

#![no_std]
#![allow(missing_docs)]
#![deny(clippy::panic, clippy::unwrap_used, clippy::expect_used)]

mod chip;
mod digit_map;
mod framing;
mod grids;
mod limits;
mod literal;
mod number;
mod operation;
mod panel;
mod protocol;
mod settings;

pub use chip::*;
pub use digit_map::*;
pub use framing::*;
pub use grids::*;
pub use limits::*;
pub use literal::Literal;
pub use number::*;
pub use operation::*;
pub use panel::*;
pub use protocol::*;
pub use settings::*;
