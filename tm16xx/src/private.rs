//! What generated code needs. None of it is public API.

#![allow(missing_docs)]

#[cfg(feature = "defmt")]
pub use defmt;
pub use tm16xx_macros::generate;

pub use crate::bus::pieces::{IntoBits, IntoBytes};
pub use crate::bus::two_wire::{Checked, Unchecked};
pub use crate::draw::font::{Face, Font};
pub use crate::driver::brightness::{Dimming, ThisChipHasNoBrightness};
pub use crate::driver::command::Action;
pub use crate::keys::debounce::KeyTimer;
pub use crate::records::*;
pub use crate::{
    __derive_format as derive_format, __font as font, __if_async as if_async, __table as table,
};
use crate::{DrawError, Layout, OutOfRange, RamWrite};

/// Marks the types that the macro generates. Implementing it by hand is not supported.
pub trait Generated {}

pub const fn explain(error: DrawError) -> &'static str {
    error.message()
}

pub const fn out_of_range(value: u8) -> OutOfRange {
    OutOfRange { value }
}

pub const fn ram_write<L: Layout, const N: usize>(
    data_command: Option<u8>,
    address: u8,
    bytes: [u8; N],
) -> RamWrite<L, N> {
    RamWrite::new(data_command, address, bytes)
}

pub const fn checked_burst<L: Layout, const N: usize>(
    address: u8,
    bytes: [u8; N],
) -> Result<RamWrite<L, N>, OutOfRange> {
    if N > size_of::<L::Ram>().saturating_sub(address as usize) {
        return Err(out_of_range(address));
    }
    Ok(RamWrite::new(L::CHIP.protocol.auto_increment, address, bytes))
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
