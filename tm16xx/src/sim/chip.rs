//! The handle that tests hold.

use core::cell::{RefCell, RefMut};
use core::marker::PhantomData;
use std::io;
use std::rc::Rc;
use std::string::String;
use std::vec::Vec;

use super::bench::{Bench, Line, SharedBench};
use super::decoder::Decoder;
use super::view::View;
use super::{Delay, Pin, Spi, Violation, svg, terminal, vcd};
use crate::{Brightness, Frame, HasDigits, HasKeys, Layout, ThreeWireChip};

/// A chip with its panel, just powered on: off, in no mode, and with `0xA5` in all of its RAM.
///
/// A clone is another handle to the same chip.
#[derive(Clone, Debug)]
pub struct VirtualChip<L> {
    bench: SharedBench,
    index: usize,
    layout: PhantomData<L>,
}

/// Connecting to it.
impl<L: Layout> VirtualChip<L> {
    /// A chip on wires of its own, which idle high.
    #[must_use]
    pub fn new() -> Self {
        Self::on(Rc::new(RefCell::new(Bench::new())))
    }

    /// Another chip on this one's CLK, DIO and time, with its own STB.
    #[must_use]
    pub fn beside<M: ThreeWireChip>(&self) -> VirtualChip<M> {
        VirtualChip::on(self.bench.clone())
    }

    /// The data pin.
    #[must_use]
    pub fn dio(&self) -> Pin {
        Pin { bench: self.bench.clone(), line: Line::Dio }
    }

    /// The clock pin.
    #[must_use]
    pub fn clk(&self) -> Pin {
        Pin { bench: self.bench.clone(), line: Line::Clk }
    }

    /// The strobe pin. A two-wire chip ignores it.
    #[must_use]
    pub fn stb(&self) -> Pin {
        Pin { bench: self.bench.clone(), line: Line::Stb(self.index) }
    }

    /// A delay on the chip's time.
    #[must_use]
    pub fn delay(&self) -> Delay {
        Delay { bench: self.bench.clone() }
    }

    /// An SPI peripheral on CLK and DIO, clocked at `hertz`.
    #[must_use]
    pub fn spi(&self, hertz: u32) -> Spi {
        Spi::new(self.bench.clone(), hertz)
    }

    fn on(bench: SharedBench) -> Self {
        let index = bench.borrow().chips.len();
        bench.borrow_mut().chips.push(Decoder::new::<L>());
        Self { bench, index, layout: PhantomData }
    }

    fn state(&self) -> RefMut<'_, Decoder> {
        RefMut::map(self.bench.borrow_mut(), |bench| &mut bench.chips[self.index])
    }
}

/// Looking at the panel. It is dark while the display is off or in the wrong mode.
impl<L: Layout> VirtualChip<L> {
    /// The digits as text, with their points and a lit colon. A blank digit is a space, and a
    /// shape that is no character is U+FFFD.
    ///
    /// Where characters share a shape, a numeral wins: on seven segments "SOS" reads as "505".
    /// [`shows`](Self::shows) has no such doubt.
    #[must_use]
    pub fn text(&self) -> String {
        self.view().text()
    }

    /// Whether the digits and the colon are what printing `text` on a blank frame gives.
    #[must_use]
    pub fn shows(&self, text: &str) -> bool
    where
        L: HasDigits,
    {
        let mut frame = Frame::<L>::new();
        let printed = frame.print(text).is_ok();
        let (seen, wanted) = (self.view(), View::new::<L>(frame.as_bytes()));
        printed && (seen.digits, seen.colon) == (wanted.digits, wanted.colon)
    }

    /// The LEDs that are shining, as a frame to ask about icons, digits and single LEDs.
    #[must_use]
    pub fn lit(&self) -> Frame<L> {
        let mut frame = Frame::<L>::new();
        frame.ram.as_mut().copy_from_slice(&self.state().registers.lit());
        frame
    }

    /// The panel in a few lines for a terminal: its digits, or else its matrix, then the names of
    /// the icons that are lit.
    #[must_use]
    pub fn picture(&self) -> String {
        terminal::panel(&self.view())
    }

    /// Every LED of the mode in a table of GRID by SEG, for a terminal.
    #[must_use]
    pub fn matrix(&self) -> String {
        terminal::matrix(&self.view())
    }

    /// The panel as an SVG document.
    #[must_use]
    pub fn svg(&self) -> String {
        svg::panel(&self.view())
    }

    fn view(&self) -> View {
        View::new::<L>(self.lit().as_bytes())
    }
}

/// Looking inside it, and at the wires.
impl<L: Layout> VirtualChip<L> {
    /// All of display RAM, from address 0.
    #[must_use]
    pub fn ram(&self) -> Vec<u8> {
        self.state().registers.ram.clone()
    }

    /// The last mode command, if there has been one.
    #[must_use]
    pub fn mode(&self) -> Option<u8> {
        self.state().registers.mode
    }

    /// Whether the display is switched on.
    #[must_use]
    pub fn is_on(&self) -> bool {
        self.state().registers.on
    }

    /// The brightness level.
    #[must_use]
    pub fn brightness(&self) -> Brightness {
        self.state().registers.brightness
    }

    /// Every rule that has been broken so far, in order.
    #[must_use]
    pub fn violations(&self) -> Vec<Violation> {
        self.state().violations.clone()
    }

    /// The bytes that the MCU sent in each transaction that has ended since the last call.
    pub fn take_transactions(&self) -> Vec<Vec<u8>> {
        core::mem::take(&mut self.state().transactions)
    }

    /// The virtual time since power-on.
    #[must_use]
    pub fn elapsed_ns(&self) -> u64 {
        self.bench.borrow().now
    }

    /// How often CLK has risen.
    #[must_use]
    pub fn clocks(&self) -> usize {
        self.bench.borrow().edges.iter().filter(|edge| edge.line == Line::Clk && edge.high).count()
    }

    /// Writes every edge so far as a VCD file, for PulseView or GTKWave. Its signals are `DIO`,
    /// `CLK`, `STB`, `STB2` and so on, and its times are 1 µs later than the chip's.
    pub fn write_vcd(&self, out: impl io::Write) -> io::Result<()> {
        vcd::write(&self.bench.borrow(), out)
    }
}

/// Making things happen to it.
impl<L: Layout> VirtualChip<L> {
    /// Loses its RAM and settings, as in a glitch on the supply. The power-on wait does not start
    /// again.
    pub fn reset(&self) {
        self.state().reset();
        self.bench.borrow_mut().settle();
    }

    /// Unplugs the chip or plugs it back in. Either resets it.
    pub fn set_connected(&self, connected: bool) {
        self.state().connected = connected;
        self.reset();
    }

    /// Lets `operations` more succeed, then fails one with [`Fault`](super::Fault). Setting or
    /// reading a pin is an operation; so is an SPI write, and each byte on SPI. A pin that fails
    /// keeps its level.
    pub fn fail_after(&self, operations: usize) {
        self.bench.borrow_mut().until_fault = Some(operations);
    }

    /// Calls off a failure that has not happened yet.
    pub fn cancel_failure(&self) {
        self.bench.borrow_mut().until_fault = None;
    }

    /// Holds a key down. A chip that reports one key at a time reports the one held longest.
    pub fn press(&self, key: L::Key)
    where
        L: HasKeys,
    {
        self.state().registers.pressed.push(L::key_index(key));
    }

    /// Lets a key go.
    pub fn release(&self, key: L::Key)
    where
        L: HasKeys,
    {
        self.state().registers.pressed.retain(|&index| index != L::key_index(key));
    }
}

impl<L: Layout> Default for VirtualChip<L> {
    fn default() -> Self {
        Self::new()
    }
}
