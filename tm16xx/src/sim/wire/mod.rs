//! The virtual wires, and the decoding of their edges into what a chip receives.
//!
//! `bench` holds the lines, the virtual clock and the chips. It passes every edge to each chip's
//! `decoder`, which uses `clocked` for a two- or three-wire bus and `serial` for a UART. Those two
//! check the timing and assemble bits. `receiver` applies the result to the model of the chip, and
//! logs the transactions and the broken rules. `vcd` exports the edges for a waveform viewer.

pub(super) mod bench;
pub(super) mod clocked;
pub(super) mod decoder;
pub(super) mod receiver;
pub(super) mod serial;
pub(super) mod vcd;
