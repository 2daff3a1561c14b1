//! A TM1637's two-wire bus on a state machine of the RP2040's PIO. Copy this file as it is.
//!
//! The CPU gives the state machine one word for each byte or stop, and waits for one word in
//! answer. The state machine always finishes a word by itself, so a dropped future never leaves half
//! a byte on the wires.

use embassy_rp::Peri;
use embassy_rp::gpio::Level;
use embassy_rp::pio::program::pio_asm;
use embassy_rp::pio::{Common, Config, Direction, Instance, PioPin, ShiftDirection, StateMachine};
use embassy_rp::pio_programs::clock_divider::calculate_pio_clock_divider;
use tm16xx::bus::AsyncTransport;

/// The program waits eight cycles between edges, which at this rate is 160 µs. That suits the common
/// modules with 10 nF on each line. A module without those capacitors can take 2 MHz.
const PIO_HZ: u32 = 50_000;

/// The word that asks for a stop. The word for a byte has bit 0 set, and the byte above that.
const STOP: u32 = 0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// The chip did not acknowledge a byte, so it is missing or unpowered.
    NoAcknowledge,
    /// DIO stays low when released, so it is shorted or has no pull-up.
    DataStuckLow,
}

pub struct PioTwoWire<'d, P: Instance, const SM: usize> {
    machine: StateMachine<'d, P, SM>,
    /// The state machine has been given a word, and its answer has not been taken.
    answer_is_due: bool,
}

impl<'d, P: Instance, const SM: usize> PioTwoWire<'d, P, SM> {
    /// Both pins become open drain, so both lines need pull-ups.
    pub fn new(
        common: &mut Common<'d, P>,
        mut machine: StateMachine<'d, P, SM>,
        dio: Peri<'d, impl PioPin>,
        clk: Peri<'d, impl PioPin>,
    ) -> Self {
        // The pins' levels stay low, so a direction of 1 pulls a line down and 0 releases it.
        // `side` is the direction of CLK, and `pindirs` is the direction of DIO.
        let program = pio_asm!(
            ".side_set 1 opt pindirs",
            ".wrap_target",
            "    pull",
            "    out x, 1",
            "    jmp !x stop",
            "    set pindirs, 1 [7]", // This is a start if CLK is high, as it is after a stop.
            "    set x, 8",
            "bit:",
            "    nop side 1 [7]",
            "    out pindirs, 1 [7]", // The ninth bit is 0, which leaves DIO to the chip.
            "    mov isr, pins",      // The ninth sample is the acknowledge.
            "    jmp x-- bit side 0 [7]",
            "    jmp answer side 1 [7]",
            "stop:",
            "    nop side 1 [7]",
            "    set pindirs, 1 [7]",
            "    nop side 0 [7]",
            "    set pindirs, 0 [7]",
            "    mov isr, pins",
            "answer:",
            "    push",
            ".wrap",
        );
        let (dio, clk) = (common.make_pio_pin(dio), common.make_pio_pin(clk));
        let mut config = Config::default();
        config.use_program(&common.load_program(&program.program), &[&clk]);
        config.set_set_pins(&[&dio]);
        config.set_out_pins(&[&dio]);
        config.set_in_pins(&[&dio]);
        // The chip takes the low bit first.
        config.shift_out.direction = ShiftDirection::Right;
        config.clock_divider = calculate_pio_clock_divider(PIO_HZ);
        machine.set_config(&config);
        machine.set_pin_dirs(Direction::In, &[&dio, &clk]);
        machine.set_pins(Level::Low, &[&dio, &clk]);
        machine.set_enable(true);
        Self { machine, answer_is_due: false }
    }

    /// Has the state machine carry out `word`, and returns whether DIO was high at the end.
    async fn exchange(&mut self, word: u32) -> bool {
        self.machine.tx().push(word);
        self.answer_is_due = true;
        self.take_answer().await
    }

    async fn take_answer(&mut self) -> bool {
        let pins = self.machine.rx().wait_pull().await;
        self.answer_is_due = false;
        pins & 1 == 1
    }

    /// Sends a byte, after a start if it is the first. Returns whether the chip acknowledged it.
    async fn send(&mut self, byte: u8) -> bool {
        // The byte is inverted, since a 1 pulls DIO down.
        !self.exchange(u32::from(!byte) << 1 | 1).await
    }

    async fn stop(&mut self) -> Result<(), Error> {
        // A line that is stuck low would have acknowledged every byte.
        if self.exchange(STOP).await { Ok(()) } else { Err(Error::DataStuckLow) }
    }
}

impl<P: Instance, const SM: usize> AsyncTransport for PioTwoWire<'_, P, SM> {
    type Error = Error;

    async fn write(&mut self, bytes: &[u8]) -> Result<(), Error> {
        for &byte in bytes {
            let is_acknowledged = self.send(byte).await;
            if !is_acknowledged {
                self.stop().await?;
                return Err(Error::NoAcknowledge);
            }
        }
        self.stop().await
    }

    /// Waits for any byte that a dropped future left unfinished, and then sends a stop condition.
    async fn reset(&mut self) -> Result<(), Error> {
        if self.answer_is_due {
            self.take_answer().await;
        }
        self.stop().await
    }
}
