//! The handle that tests hold.

use core::cell::{RefCell, RefMut};
use core::marker::PhantomData;
use std::io;
use std::rc::Rc;
use std::string::String;
use std::vec::Vec;

use super::picture::view::View;
use super::wire::bench::{Bench, CLK, Line, SharedBench, Socket};
use super::wire::receiver::{Receiver, Transaction};
use super::wire::vcd;
use super::{Delay, DelayKind, HalDelay, I2c, Pin, Spi, Uart, Violation, VirtualTransport};
use crate::{
    Brightness, Frame, HasAddress, HasDigits, HasKeys, I2cAddress, I2cChip, Layout, Query, Setting,
    TransportChip, UartChip,
};

/// A chip with its panel, just powered on: off, in no mode, and with `0xA5` in all of its RAM.
///
/// A clone is another handle to the same chip.
#[derive(Clone, Debug)]
pub struct VirtualChip<L> {
    pub(super) bench: SharedBench,
    index: usize,
    layout: PhantomData<L>,
}

/// Connecting to the chip.
impl<L: Layout> VirtualChip<L> {
    /// A chip on wires of its own, which idle high.
    #[must_use]
    pub fn new() -> Self {
        Self::on(Rc::new(RefCell::new(Bench::new())), None)
    }

    /// Another chip on this one's CLK and time. A three-wire chip shares DIO too, and has its own
    /// STB. A chip on any other bus has its own DIO.
    #[must_use]
    pub fn beside<M: Layout>(&self) -> VirtualChip<M> {
        VirtualChip::on(self.bench.clone(), Some(self.data_line()))
    }

    /// Wires the chip to this 7-bit I²C address, in place of its default. A chip with an address
    /// shares DIO with the chip that it is [`beside`](Self::beside).
    #[must_use]
    pub fn with_address<const ADDRESS: u8>(self) -> Self
    where
        L: HasAddress<ADDRESS>,
    {
        self.state().model.address = Some(ADDRESS);
        self
    }

    /// As [`with_address`](Self::with_address), for an address that is chosen at run time.
    #[must_use]
    pub fn at_address(self, address: I2cAddress<L>) -> Self {
        self.state().model.address = Some(address.into());
        self
    }

    /// The data pin.
    #[must_use]
    pub fn dio(&self) -> Pin {
        Pin { bench: self.bench.clone(), line: self.data_line() }
    }

    /// The clock pin.
    #[must_use]
    pub fn clk(&self) -> Pin {
        Pin { bench: self.bench.clone(), line: CLK }
    }

    /// The strobe pin. A two-wire chip ignores it.
    #[must_use]
    pub fn stb(&self) -> Pin {
        Pin { bench: self.bench.clone(), line: self.socket().stb }
    }

    /// An exact delay on the chip's time.
    #[must_use]
    pub fn delay(&self) -> Delay {
        Delay { bench: self.bench.clone() }
    }

    /// A delay on the chip's time that behaves as a real HAL's does.
    #[must_use]
    pub fn hal_delay(&self, kind: DelayKind) -> HalDelay {
        HalDelay { bench: self.bench.clone(), kind }
    }

    /// An SPI peripheral on CLK and DIO, clocked at `hertz`.
    #[must_use]
    pub fn spi(&self, hertz: u32) -> Spi {
        Spi::new(self.bench.clone(), self.data_line(), hertz)
    }

    /// An I²C peripheral on CLK and DIO, clocked at `hertz`.
    #[must_use]
    pub fn i2c(&self, hertz: u32) -> I2c
    where
        L: I2cChip,
    {
        I2c::new(self.bench.clone(), self.data_line(), hertz)
    }

    /// A UART's transmitter on DIO, at `baud` and with the chip's parity.
    #[must_use]
    pub fn uart(&self, baud: u32) -> Uart
    where
        L: UartChip,
    {
        Uart::new(self.bench.clone(), self.data_line(), baud, L::CHIP.wires)
    }

    /// A transport on the chip's wires, for a [`Custom`](crate::bus::Custom) bus.
    #[must_use]
    pub fn transport(&self) -> VirtualTransport
    where
        L: TransportChip,
    {
        VirtualTransport::new([self.dio(), self.clk(), self.stb()], self.delay(), &L::CHIP)
    }

    fn on(bench: SharedBench, dio: Option<Line>) -> Self {
        let index = bench.borrow_mut().plug(L::CHIP, dio);
        Self { bench, index, layout: PhantomData }
    }

    fn socket(&self) -> RefMut<'_, Socket> {
        RefMut::map(self.bench.borrow_mut(), |bench| &mut bench.sockets[self.index])
    }

    fn data_line(&self) -> Line {
        self.socket().dio
    }

    pub(super) fn state(&self) -> RefMut<'_, Receiver> {
        RefMut::map(self.socket(), |socket| &mut socket.decoder.receiver)
    }
}

/// Looking at the panel. The panel is dark while the display is off or in the wrong mode.
impl<L: Layout> VirtualChip<L> {
    /// The digits as text, with their points and a lit colon. A blank digit is a space, and a
    /// shape that is no character is U+FFFD.
    ///
    /// Where characters share a shape, a numeral wins: on seven segments "SOS" reads as "505".
    /// [`shows`](Self::shows) compares the shapes themselves.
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
        printed && self.view().reads_as(&View::new(L::PANEL, frame.as_bytes()))
    }

    /// The LEDs that are shining, as a frame to ask about icons, digits and single LEDs.
    #[must_use]
    pub fn lit(&self) -> Frame<L> {
        let is_shining = self.state().is_shining();
        if is_shining { Frame::masked(&self.ram()) } else { Frame::new() }
    }

    /// The panel in a few lines for a terminal: its digits, its matrix and its lamps, then the names
    /// of the icons that are lit.
    #[must_use]
    pub fn picture(&self) -> String {
        self.view().picture()
    }

    /// The panel's `matrix` for a terminal, upright. If the panel has no matrix, this is a table of
    /// every LED of the mode, by GRID and SEG.
    #[must_use]
    pub fn matrix(&self) -> String {
        self.view().matrix()
    }

    /// The panel as an SVG document.
    #[must_use]
    pub fn svg(&self) -> String {
        self.view().svg()
    }

    fn view(&self) -> View {
        View::new(L::PANEL, self.lit().as_bytes())
    }
}

/// Looking inside the chip, and at the wires.
impl<L: Layout> VirtualChip<L> {
    /// All of display RAM, from address 0. Two of an LCD's nibbles share a byte, the first in its
    /// low half.
    #[must_use]
    pub fn ram(&self) -> Vec<u8> {
        self.state().model.ram(&L::CHIP).to_vec()
    }

    /// The last mode command, if there has been one.
    #[must_use]
    pub fn mode(&self) -> Option<u8> {
        self.state().model.mode
    }

    /// Whether the display is switched on.
    #[must_use]
    pub fn is_on(&self) -> bool {
        self.state().model.on
    }

    /// Whether the chip is in standby. A chip that has a command to leave standby is in standby at
    /// power-on.
    #[must_use]
    pub fn is_in_standby(&self) -> bool {
        self.state().model.is_in_standby(&L::CHIP)
    }

    /// The value that the chip last received for a setting, if it has received any. For example,
    /// `chip.setting::<cmd::Control>()` gives the last control command.
    #[must_use]
    pub fn setting<S: Setting<L>>(&self) -> Option<S> {
        self.state().model.setting(&L::CHIP, S::SLOT).map(S::from_stored)
    }

    /// The step of [`Brightness`] that is nearest to the level that the chip was set to.
    #[must_use]
    pub fn brightness(&self) -> Brightness {
        self.state().model.brightness
    }

    /// Every rule that has been broken so far, in order.
    #[must_use]
    pub fn violations(&self) -> Vec<Violation> {
        self.state().violations.clone()
    }

    /// The bytes that the MCU sent in each transaction that has ended since the last call.
    ///
    /// An LCD chip's transactions are not whole bytes, so there each number is one part of the
    /// transaction: `[0b100, command]`, or `[0b101, address, nibble, ...]`.
    pub fn take_transactions(&self) -> Vec<Vec<u8>> {
        let own = |it: Transaction| (!it.is_for_another_device).then_some(it.bytes);
        self.state().transactions.drain(..).filter_map(own).collect()
    }

    /// The virtual time since power-on.
    #[must_use]
    pub fn elapsed_ns(&self) -> u64 {
        self.bench.borrow().now()
    }

    /// How long the display has been off or in the wrong mode since power-on.
    #[must_use]
    pub fn dark_ns(&self) -> u64 {
        self.socket().dark_ns
    }

    /// How often CLK has risen.
    #[must_use]
    pub fn clocks(&self) -> usize {
        self.bench.borrow().edges.iter().filter(|edge| edge.line == CLK && edge.high).count()
    }

    /// Drops the edges and transactions recorded so far, which a long run would fill memory with.
    /// [`clocks`](Self::clocks) and [`write_vcd`](Self::write_vcd) start again from here.
    pub fn forget_history(&self) {
        self.state().transactions.clear();
        self.bench.borrow_mut().restart_trace();
    }

    /// Writes every edge so far as a VCD file, for PulseView or GTKWave. Its signals are `DIO`,
    /// `CLK` and `STB`, then `STB2` or `DIO2` and so on for the chips beside the first. Its times
    /// are 1 µs later than the chip's.
    pub fn write_vcd(&self, out: impl io::Write) -> io::Result<()> {
        vcd::write(&self.bench.borrow(), out)
    }
}

/// Making things happen to the chip.
impl<L: Layout> VirtualChip<L> {
    /// Makes the chip lose its RAM and settings, as in a glitch on the supply. The power-on wait
    /// does not start again.
    pub fn reset(&self) {
        self.socket().decoder.reset();
        self.bench.borrow_mut().settle();
    }

    /// Unplugs the chip or plugs it back in. Both reset the chip.
    pub fn set_connected(&self, connected: bool) {
        self.state().connected = connected;
        self.reset();
    }

    /// Lets `operations` more succeed, then fails one with [`Fault`](super::Fault). Setting or
    /// reading a pin is an operation; so is each call to SPI's `write` or to a UART, and each byte
    /// on SPI or I²C. A pin that fails keeps its level.
    pub fn fail_after(&self, operations: usize) {
        self.bench.borrow_mut().until_fault = Some(operations);
    }

    /// Calls off a failure that has not happened yet.
    pub fn cancel_failure(&self) {
        self.bench.borrow_mut().until_fault = None;
    }

    /// Holds a key down. A chip that reports one key at a time reports the one held longest. If
    /// the chip's file has `key_wakes`, the key ends standby.
    pub fn press(&self, key: L::Key)
    where
        L: HasKeys,
    {
        self.state().pressed.push(L::key_index(key));
        self.state().unread.push(L::key_index(key));
        self.state().model.press_key(&L::CHIP);
    }

    /// Chooses the chip's answer to `query` from now on. Until then the chip answers with zeros. A
    /// query that has fields has an answer of its own for each of their values.
    pub fn set_reply<Q: Query<L>>(&self, query: Q, reply: Q::Reply) {
        self.state().replies.insert(query.command(), reply.as_ref().to_vec());
    }

    /// Chooses when the chip presents each bit of a key reply: when CLK rises for `true`, or when
    /// CLK falls, which is the default. The TM1637's datasheet describes both.
    pub fn set_replies_at_rise(&self, at_rise: bool)
    where
        L: HasKeys,
    {
        self.state().replies_at_rise = at_rise;
    }

    /// Lets a key go.
    pub fn release(&self, key: L::Key)
    where
        L: HasKeys,
    {
        self.state().pressed.retain(|&index| index != L::key_index(key));
    }
}

impl<L: Layout> Default for VirtualChip<L> {
    fn default() -> Self {
        Self::new()
    }
}
