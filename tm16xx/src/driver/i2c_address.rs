//! An I²C address that is chosen at run time.

use core::marker::PhantomData;

use crate::__private::out_of_range;
use crate::draw::contains;
use crate::{Layout, OutOfRange};

/// A 7-bit I²C address that the chip of layout `L` can be wired to. Use it through the alias in
/// your generated module, which exists if the chip's file has `device_address`.
///
/// ```
/// use tm16xx::{bus::I2c, sim::VirtualChip};
///
/// tm16xx::tm16xx! { mod pack { chip: HT16K33 } }
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// assert!(pack::I2cAddress::try_from(0x3C).is_err());
/// let address = pack::I2cAddress::try_from(0x72)?;
///
/// let chip = VirtualChip::<pack::Layout>::new().at_address(address);
/// let mut display = pack::Display::new(I2c::new(chip.i2c(400_000), chip.delay())).at_address(address);
/// display.init()?;
/// # Ok(())
/// # }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct I2cAddress<L> {
    address: u8,
    layout: PhantomData<L>,
}

impl<L: Layout> TryFrom<u8> for I2cAddress<L> {
    type Error = OutOfRange;

    fn try_from(address: u8) -> Result<Self, OutOfRange> {
        match contains(const { L::CHIP.protocol.device_addresses }, address) {
            true => Ok(Self { address, layout: PhantomData }),
            false => Err(out_of_range(address)),
        }
    }
}

impl<L> From<I2cAddress<L>> for u8 {
    fn from(address: I2cAddress<L>) -> Self {
        address.address
    }
}

#[cfg(feature = "defmt")]
impl<L> defmt::Format for I2cAddress<L> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "I2cAddress({=u8:#04x})", self.address);
    }
}
