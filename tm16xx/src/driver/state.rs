//! How much the driver knows about the chip and its bus.

/// A set of facts. Every operation first drops the facts that a failure would make untrue, and
/// restores them when it has finished. So an error and a dropped future both leave the truth behind.
// As bits, each change is one instruction on an AVR, where an enum takes 15 B more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State(u8);

/// No transaction is open on the bus.
const BUS_IS_IDLE: u8 = 1;
/// The power-on wait is still to come.
const IS_COLD: u8 = 2;
/// The firmware has switched the display with `send`, and so has started the chip by hand.
const IS_STARTED_BY_HAND: u8 = 4;
/// The chip holds what the driver last sent.
const IS_SYNCED: u8 = 8;
/// The chip is at work in the right mode, and shows a picture that the frame does not have.
const IS_RESUMED: u8 = 16;

impl State {
    /// Nothing is known, and the power-on wait is still to come.
    pub const COLD: Self = Self(IS_COLD);
    /// Nothing is known, and the bus may be in the middle of a transaction.
    pub const LOST: Self = Self(0);
    /// The chip is at work, and the bus may be in the middle of a transaction.
    pub const RESUMING: Self = Self(IS_RESUMED);
    pub const SYNCED: Self = Self(IS_SYNCED | BUS_IS_IDLE);

    pub const fn bus_is_idle(self) -> bool {
        self.0 & BUS_IS_IDLE != 0
    }

    pub const fn is_cold(self) -> bool {
        self.0 & IS_COLD != 0
    }

    pub const fn is_synced(self) -> bool {
        self.0 == Self::SYNCED.0
    }

    pub const fn is_resumed(self) -> bool {
        self.0 & IS_RESUMED != 0
    }

    /// Whether the chip is known to have been started, so that one setting can be sent alone.
    pub const fn is_started(self) -> bool {
        // These are the two highest bits, and an AVR compares in fewer instructions than it masks.
        self.0 >= IS_SYNCED
    }

    pub const fn is_started_by_hand(self) -> bool {
        self.0 & IS_STARTED_BY_HAND != 0
    }

    /// The state after the firmware has sent a control command with `send`.
    pub const fn after_control_by_hand(self) -> Self {
        if self.is_started() { self } else { Self(self.0 | IS_STARTED_BY_HAND) }
    }

    /// What still holds if a command is cut off. A resumed picture does, since the frame could
    /// not put it back.
    pub const fn during_command(self) -> Self {
        Self(self.0 & IS_RESUMED)
    }

    pub const fn with_idle_bus(self) -> Self {
        Self(self.0 | BUS_IS_IDLE)
    }

    pub const fn after_command(self) -> Self {
        Self(self.0 & !IS_COLD).with_idle_bus()
    }

    /// The state in which the next flush sends everything.
    pub const fn with_unknown_contents(self) -> Self {
        Self(self.0 & !(IS_STARTED_BY_HAND | IS_SYNCED | IS_RESUMED))
    }
}
