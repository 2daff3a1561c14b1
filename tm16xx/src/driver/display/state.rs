//! What a `Display` knows about its chip, and how each event changes that.
//!
//! An operation puts the display in the state for [`Event::Failed`] before it touches the bus, and
//! in the state for its own event when it has finished. An operation that ends in an error, or whose
//! future is dropped, therefore leaves the display in a failed state, with no code to handle either.

/// How far the chip can be trusted to hold what the display holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    /// The chip holds the stored settings, and the RAM that it was last sent.
    Synced,
    /// Nothing has failed, but the chip may not have been started, or may have lost its RAM.
    Unknown,
    /// As `Unknown`, but the firmware has since given a control command to `send`.
    StartedByHand,
    /// The chip was at work already. It has the settings, and a picture that the frame does not have.
    Resumed,
    /// An operation was cut off, so the chip could hold anything.
    Failed,
    /// As `Failed`, but the chip's picture must be kept, because the frame could not put it back.
    ResumedAndFailed,
}

/// Something that changes what is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// An operation has begun, and has not been seen to end.
    Failed,
    /// An operation that repairs nothing has ended: a typed write, a one-off command, a read, or the
    /// reset of the bus in `resume`.
    SentCommand,
    /// A change of a setting was sent. After a failure, that means all of the settings.
    SentSettings,
    /// As `SentSettings`, for a control command that the firmware gave to `send`.
    SwitchedByHand,
    /// The chip was sent all that it lacked.
    Flushed,
    /// The chip's RAM can no longer be relied on, as after a mode command.
    RamInDoubt,
    /// The firmware says that the chip is at work already.
    Resumed,
}

impl State {
    /// The table of transitions. A pair that is not listed leaves the state as it is.
    // Inlining lets the compiler leave out the repair, as the top of `display/commands.rs` explains.
    #[inline(always)]
    pub const fn after(self, event: Event) -> Self {
        use State::{Failed, Resumed, ResumedAndFailed, StartedByHand, Synced, Unknown};
        match (event, self) {
            (Event::Failed, Resumed | ResumedAndFailed) => ResumedAndFailed,
            (Event::Failed, _) => Failed,

            (Event::SentSettings | Event::SwitchedByHand, ResumedAndFailed) => Resumed,
            (Event::SwitchedByHand, Unknown) => StartedByHand,

            (Event::Flushed, _) => Synced,

            (Event::RamInDoubt, Failed | ResumedAndFailed) => Failed,
            (Event::RamInDoubt, _) => Unknown,

            (Event::Resumed, Failed | ResumedAndFailed) => ResumedAndFailed,
            (Event::Resumed, _) => Resumed,

            _ => self,
        }
    }

    pub const fn has_failed(self) -> bool {
        matches!(self, Self::Failed | Self::ResumedAndFailed)
    }

    pub const fn is_resumed(self) -> bool {
        matches!(self, Self::Resumed | Self::ResumedAndFailed)
    }

    /// Whether everything must be sent when the firmware changes a setting by this `means`.
    pub const fn needs_flush(self, means: Means) -> bool {
        match self {
            Self::Synced | Self::Resumed | Self::ResumedAndFailed => false,
            Self::Failed => true,
            Self::Unknown => !matches!(means, Means::Send),
            Self::StartedByHand => matches!(means, Means::Shortcut),
        }
    }
}

/// How the firmware changed a setting. This matters only on a chip that `init` has not started.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Means {
    /// With `send`, which never starts the chip by itself, since it may be part of a start-up by hand.
    Send,
    /// With `modify`, which trusts a start-up by hand.
    Modify,
    /// With a method such as `on` or `set_brightness`, which starts the chip.
    Shortcut,
}
