//! The job for an AVR with a slow clock, and two chips whose limit is near 100 kHz.

use tm16xx::bus::Bus;
use tm16xx::{Display, Layout};

tm16xx::tm16xx! {
    pub mod fd628 { chip: FD628, mode: Grid7Seg10 }
    pub mod ch455 { chip: CH455, mode: Grid4Seg8 }
}

/// Starts the chip with every LED lit. The pins cannot fail, and no acknowledge is checked.
#[inline(always)]
pub fn light_all<L: Layout>(bus: impl Bus<L>) {
    let mut display = Display::<L, _>::new(bus);
    display.frame_mut().fill();
    let _ = display.flush();
}
