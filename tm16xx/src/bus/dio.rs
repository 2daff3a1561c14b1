//! A data line on which the chip answers.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

/// Any `InputPin`, under a name that lets the compiler say why one is wanted.
#[diagnostic::on_unimplemented(
    message = "the chip answers on DIO, so that pin must be open drain and readable",
    label = "its DIO, a `{Self}`, is not an `InputPin`",
    note = "make DIO an open-drain output with a pull-up; a push-pull one would fight the chip",
    note = "if data goes out on one pin and comes in on another, pass `SplitPin::new(output, input)`"
)]
pub trait ReadableDio: InputPin {}

#[diagnostic::do_not_recommend]
impl<D: InputPin> ReadableDio for D {}

/// One DIO made of two pins. It is for a chip that has separate DIN and DOUT pins, or that sits
/// behind one-way level shifters.
///
/// If both pins are wired to one line, `output` must never drive that line high. Use an open-drain
/// output or a diode.
///
/// ```
/// use embedded_hal::digital::{InputPin, OutputPin};
/// use tm16xx::bus::{ReadBus, Spin, SplitPin, ThreeWire};
///
/// tm16xx::tm16xx! { mod front { chip: PT6961, mode: Grid7Seg11 } }
///
/// fn bus<O: OutputPin>(
///     to_din: O,
///     from_dout: impl InputPin<Error = O::Error>,
///     clk: impl OutputPin,
///     stb: impl OutputPin,
/// ) -> impl ReadBus<front::Layout> {
///     ThreeWire::new(SplitPin::new(to_din, from_dout), clk, stb, Spin::<16_000_000>)
/// }
/// # fn main() {}
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SplitPin<O, I> {
    output: O,
    input: I,
}

impl<O: OutputPin, I: InputPin<Error = O::Error>> SplitPin<O, I> {
    /// Data goes to the chip on `output`, and comes from it on `input`.
    pub const fn new(output: O, input: I) -> Self {
        Self { output, input }
    }

    /// Gives back the output and the input.
    pub fn release(self) -> (O, I) {
        (self.output, self.input)
    }
}

impl<O: ErrorType, I> ErrorType for SplitPin<O, I> {
    type Error = O::Error;
}

impl<O: OutputPin, I> OutputPin for SplitPin<O, I> {
    fn set_low(&mut self) -> Result<(), O::Error> {
        self.output.set_low()
    }

    fn set_high(&mut self) -> Result<(), O::Error> {
        self.output.set_high()
    }
}

impl<O: ErrorType, I: InputPin<Error = O::Error>> InputPin for SplitPin<O, I> {
    fn is_high(&mut self) -> Result<bool, O::Error> {
        self.input.is_high()
    }

    fn is_low(&mut self) -> Result<bool, O::Error> {
        self.input.is_low()
    }
}
