//! Starting the chip, or taking over one that is at work already.

use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::AsyncDisplay;
use super::state::Event;
use crate::Layout;
#[blocking_and_async]
use crate::bus::AsyncBus;
use crate::driver::port::Needs;

#[blocking_and_async]
impl<L: Layout, B: AsyncBus<L>> AsyncDisplay<L, B> {
    /// Waits out the chip's power-on time if it has one, sets the mode, clears all of its RAM, sends
    /// the stored settings and switches the display on. The frame is kept, and shows at the next
    /// flush.
    pub async fn init(&mut self) -> Result<(), B::Error> {
        self.link.port.needs = Needs::PowerOnWait;
        self.link.stored.switch_on();
        self.link.shown = L::BLANK;
        self.link.send_all::<true>().await
    }

    /// Takes the place of [`init`](Self::init) for a chip that is at work already, as when the MCU
    /// wakes from deep sleep and the chip kept its supply. It neither waits nor clears anything.
    ///
    /// The driver cannot read the chip, so it assumes that the display is on and has the settings
    /// that this `Display` was made with. If the firmware left the display off or in standby, call
    /// [`resume_off`](Self::resume_off) or [`resume_standby`](Self::resume_standby) instead.
    ///
    /// What the chip shows stays until the first flush, which is a [`refresh`](Self::refresh). A
    /// setting that is changed before then takes effect at once, and an error does not wipe the
    /// picture. The exception is a chip that may lose its RAM in standby, as LCD chips may: there
    /// a change of setting flushes too.
    pub async fn resume(&mut self) -> Result<(), B::Error> {
        let may_have_lost_ram =
            const { matches!(L::CHIP.protocol.settings.standby, Some(it) if it.loses_ram) };
        self.link.note(if may_have_lost_ram { Event::RamInDoubt } else { Event::Resumed });
        self.link.port.needs = Needs::Reset;
        let operation = self.link.open();
        self.link.port.settle().await?;
        self.link.close(operation, Event::SentCommand);
        Ok(())
    }

    /// As [`resume`](Self::resume), for firmware that left the display off. The display stays dark
    /// until [`on`](Self::on).
    pub async fn resume_off(&mut self) -> Result<(), B::Error> {
        self.link.stored.switch_off();
        self.resume().await
    }

    /// As [`resume`](Self::resume), for firmware that left the chip in [`standby`](Self::standby).
    /// The chip stays in standby until [`on`](Self::on).
    pub async fn resume_standby(&mut self) -> Result<(), B::Error> {
        self.link.stored.enter_standby();
        self.resume().await
    }
}
