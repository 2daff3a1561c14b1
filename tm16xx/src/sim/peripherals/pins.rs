//! The pins that the virtual chip hands out.

use core::fmt;

use embedded_hal::digital::{self, ErrorType, InputPin, OutputPin};
use embedded_hal::spi;

use crate::sim::wire::bench::{Line, SharedBench};

/// The error that [`fail_after`](crate::sim::VirtualChip::fail_after) injects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Fault;

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("injected fault")
    }
}

impl core::error::Error for Fault {}

impl digital::Error for Fault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Fault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl embedded_io::Error for Fault {
    fn kind(&self) -> embedded_io::ErrorKind {
        embedded_io::ErrorKind::Other
    }
}

/// A pin of the MCU. DIO is open drain with a pull-up, so reading it shows what the chip sends.
#[derive(Clone, Debug)]
pub struct Pin {
    pub(in crate::sim) bench: SharedBench,
    pub(in crate::sim) line: Line,
}

impl Pin {
    /// Makes the pin's wire take `ns` to rise once it is let go, as an open-drain one does. With the
    /// datasheets' 10 kΩ and 100 pF that is 1200.
    #[must_use]
    pub fn with_rise_time_ns(self, ns: u32) -> Self {
        self.bench.borrow_mut().set_rise_time(self.line, ns);
        self
    }

    fn drive(&self, high: bool) -> Result<(), Fault> {
        let mut bench = self.bench.borrow_mut();
        bench.attempt().map(|()| bench.drive(self.line, high))
    }
}

impl ErrorType for Pin {
    type Error = Fault;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Fault> {
        self.drive(false)
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.drive(true)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Fault> {
        let mut bench = self.bench.borrow_mut();
        bench.attempt().map(|()| bench.sample(self.line))
    }

    fn is_low(&mut self) -> Result<bool, Fault> {
        self.is_high().map(|high| !high)
    }
}
