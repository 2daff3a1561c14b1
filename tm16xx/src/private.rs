//! What generated code needs. None of it is public API.

#![allow(missing_docs)]

#[cfg(feature = "defmt")]
pub use defmt;
pub use tm16xx_macros::generate;

pub use crate::bus::pieces::{IntoBits, IntoBytes};
pub use crate::bus::two_wire::{Checked, Unchecked};
pub use crate::draw::font::{Face, Font, Packing};
pub use crate::driver::brightness::{Dimming, ThisChipHasNoBrightness};
pub use crate::driver::command::Action;
pub use crate::driver::route::{Addressed, Direct};
pub use crate::driver::script::assembler::{Assembler, Draft, Step, room_for};
pub use crate::driver::script::init::{init, room_for_init};
pub use crate::driver::script::{ScriptType, script, startup};
pub use crate::driver::write::{grid_write, ram_write, refuse_address, try_burst, try_burst_from};
use crate::error::Cause;
pub use crate::keys::debounce::KeyTimer;
pub use crate::records::*;
pub use crate::tables::{Table, Wiring};
pub use crate::{
    __derive_format as derive_format, __font as font, __if_async as if_async, __table as table,
};
use crate::{DrawError, OutOfRange};

/// Marks the types that the macro generates. Implementing it by hand is not supported.
pub trait Generated {}

pub const fn explain(error: DrawError) -> &'static str {
    error.message()
}

pub const fn out_of_range(value: u8) -> OutOfRange {
    OutOfRange { value, cause: Cause::NoSuchValue }
}

// A `cfg` in generated code would test the user's features. These macros test ours.

#[cfg(feature = "async")]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_async {
    ($item:item) => {
        $item
    };
}

#[cfg(not(feature = "async"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_async {
    ($item:item) => {};
}

#[cfg(feature = "defmt")]
#[doc(hidden)]
#[macro_export]
macro_rules! __derive_format {
    ($item:item) => {
        #[derive($crate::__private::defmt::Format)]
        #[defmt(crate = $crate::__private::defmt)]
        $item
    };
}

#[cfg(not(feature = "defmt"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __derive_format {
    ($item:item) => {
        $item
    };
}
