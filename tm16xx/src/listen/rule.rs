//! The rules that a chip's bus has.

/// A rule of the protocol or of the timing. The timing rules take their figures from the key of
/// the chip's description that is named beside them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Rule {
    /// A transaction began too soon after power-on: `power_on`.
    PowerOnWait,
    /// CLK rose too soon after its last rise: `max_clock` or `max_read_clock`.
    ClockPeriod,
    /// CLK was not low for long enough: `clock_low`.
    ClockLow,
    /// CLK was not high for long enough: `clock_high`.
    ClockHigh,
    /// Data changed too shortly before CLK rose: `data_setup`.
    DataSetup,
    /// Data changed too soon after CLK rose: `data_hold`.
    DataHold,
    /// STB rose too soon after the last CLK rise: `clock_to_strobe`.
    ClockToStrobe,
    /// STB was not high for long enough: `strobe_high`.
    StrobeHigh,
    /// A two-wire start or stop was too close to another edge: `start_stop` or `bus_free`.
    StartStop,
    /// A reply was clocked too soon after its command: `read_wait`.
    ReadWait,
    /// DIO was sampled before the chip's output was valid: `output_delay`.
    OutputDelay,
    /// A transaction ended in the middle of a byte, or of an LCD's command or word, which is dropped.
    UnfinishedByte,
    /// The chip has no such command. Factory test modes count as this.
    UnknownCommand,
    /// Data followed a command that takes none, or no more.
    UnexpectedData,
    /// An address, or a burst, went past the end of RAM.
    AddressPastRam,
    /// RAM was written with no data command in force, or before the control command that the chip
    /// needs first. It is ignored. A key read ends a data command, and so does any other command
    /// that the chip takes as a data command, such as one that writes a port.
    WriteModeNotSet,
    /// More than one byte followed an address under fixed addressing.
    BurstAtFixedAddress,
    /// More was read than the chip's reply holds.
    ReadPastKeys,
    /// The MCU held DIO low during a bit that was the chip's to send.
    DrivenAgainstChip,
    /// The display was switched on while some LEDs still showed power-on garbage.
    OnWithDirtyRam,
    /// The display was switched on while the chip was not in the layout's mode.
    OnInWrongMode,
    /// A two-wire transfer was started while the last one had not been stopped.
    MissingStop,
    /// A UART character had a wrong parity or stop bit, and is dropped: check `baud` and `parity`.
    /// This is a UART's "framing error", and has nothing to do with an LCD chip's `framing` key.
    Framing,
    /// A UART was idle for too long to continue a transaction, and too briefly to end it: `byte_gap`
    /// and `frame_gap`. Datasheets call such a transaction a frame; it is not a [`Frame`](crate::Frame).
    FrameGap,
    /// CLK fell too soon after STB: `strobe_to_clock`.
    StrobeToClock,
    /// CLK stood still for too long inside a transaction: `max_clock_half`.
    ClockStalled,
    /// The chip was sent a command or data during a standby in which it ignores them.
    SentInStandby,
}
